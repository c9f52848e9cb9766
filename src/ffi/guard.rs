//! What surrounds every call: no panic gets out, and floats behave as Rust expects.

use std::hint::black_box;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::error::{Failure, MSPACS_OK, Outcome, mspacs_result};
use super::float_mode::DefaultFloatMode;
use super::pointers::{Handle, Output, borrow};
use crate::Error;

/// Runs a call that has no output, or that writes its outputs itself.
pub(super) fn attempt(body: impl FnOnce() -> Outcome<()>) -> mspacs_result {
    attempt_with_mode(|_| body())
}

/// Like [`attempt`], for a call that calls the host back.
pub(super) fn attempt_with_mode(
    body: impl FnOnce(&mut DefaultFloatMode) -> Outcome<()>,
) -> mspacs_result {
    guarded(body).err().unwrap_or(MSPACS_OK)
}

/// Runs a call with one output, which is checked before and written after.
pub(super) unsafe fn produce<T>(
    output: *mut T,
    body: impl FnOnce() -> Outcome<T>,
) -> mspacs_result {
    attempt(|| {
        Output::new(output)?.write(body()?);
        Ok(())
    })
}

/// Runs a getter that returns its value directly, or else `absent`.
pub(super) unsafe fn inspect<H: Handle, T>(
    handle: *const H,
    absent: T,
    get: impl FnOnce(&H) -> Option<T>,
) -> T {
    guarded(|_| Ok(get(borrow(handle)?))).ok().flatten().unwrap_or(absent)
}

fn guarded<T>(body: impl FnOnce(&mut DefaultFloatMode) -> Outcome<T>) -> Result<T, mspacs_result> {
    let mut mode = DefaultFloatMode::enter();
    let outcome = panic::catch_unwind(AssertUnwindSafe(|| {
        silence_panics();
        // The compiler does not know of the mode, and must not move arithmetic out of it.
        black_box(black_box(body)(&mut mode))
    }));
    let outcome = outcome.unwrap_or_else(|payload| Err(Error::from_panic(&*payload).into()));
    outcome.map_err(Failure::record)
}

/// The default hook prints. The shared library has its own copy of it, so no host is affected.
fn silence_panics() {
    static SILENCED: Once = Once::new();
    if !cfg!(test) {
        SILENCED.call_once(|| panic::set_hook(Box::new(|_| {})));
    }
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;

    use super::super::error::{MSPACS_ERROR_INTERNAL, mspacs_last_error};
    use super::*;

    #[test]
    fn a_panic_becomes_an_error_and_writes_no_output() {
        let mut output = 7;
        // SAFETY: the output is a live local.
        let result = unsafe { produce(&raw mut output, || panic!("out of {}", black_box("tea"))) };
        assert_eq!((result, output), (MSPACS_ERROR_INTERNAL, 7));
        // SAFETY: the message lasts until this thread's next failure.
        let message = unsafe { CStr::from_ptr(mspacs_last_error()) };
        assert_eq!(message, c"a fault in mspacs: out of tea");
    }
}
