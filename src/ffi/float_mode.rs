//! Rust and HiGHS assume that floats round to nearest and never trap; hosts do not always agree.
//! A solve's threads inherit the mode of the thread that starts them.

use std::ffi::c_void;

unsafe extern "C" {
    fn mspacs_float_mode_enter(host: *mut c_void);
    fn mspacs_float_mode_leave(host: *const c_void);
}

/// Keeps the default mode in force, and gives the host its own mode and flags back when dropped.
#[repr(C, align(16))]
pub(super) struct DefaultFloatMode {
    host: [u8; 64],
}

impl DefaultFloatMode {
    pub fn enter() -> Self {
        let mut mode = Self { host: [0; 64] };
        mode.save_host();
        mode
    }

    /// Runs the host's code in the host's mode, which that code may change.
    pub fn suspend<T>(&mut self, host_code: impl FnOnce() -> T) -> T {
        self.restore_host();
        let value = host_code();
        self.save_host();
        value
    }

    fn save_host(&mut self) {
        // SAFETY: float_mode.c compiles only where an `fenv_t` fits the buffer.
        unsafe { mspacs_float_mode_enter(self.host.as_mut_ptr().cast()) }
    }

    fn restore_host(&self) {
        // SAFETY: `save_host` filled the buffer.
        unsafe { mspacs_float_mode_leave(self.host.as_ptr().cast()) }
    }
}

impl Drop for DefaultFloatMode {
    fn drop(&mut self) {
        self.restore_host();
    }
}
