//! The progress callback, and what it sees.

use std::ffi::{c_int, c_void};
use std::ops::ControlFlow;

use super::error::{Failure, MSPACS_ERROR_NOT_FOUND, mspacs_result};
use super::guard::{attempt, inspect};
use super::pointers::{Handle, borrow, fill};
use crate::Progress;

/// The state of a running solve. It lasts until the callback returns: do not keep or free it.
pub struct mspacs_progress<'a> {
    state: Progress<'a>,
    tasks: u32,
}

impl Handle for mspacs_progress<'_> {
    const NAME: &'static str = "the progress";
}

/// Runs on the thread that called the solve: on improvements (thinned out), and at least twice a
/// second. Return 0 to go on, or anything else to end the solve with its best schedule so far.
/// It may call the library, and even free the handles that the solve was given. It must return:
/// no exception or `longjmp` may leave it.
pub type mspacs_progress_callback =
    Option<unsafe extern "C" fn(progress: *const mspacs_progress, user_data: *mut c_void) -> c_int>;

/// A callback that is not null, with its data.
#[derive(Clone, Copy)]
pub(super) struct Listener {
    callback: unsafe extern "C" fn(*const mspacs_progress, *mut c_void) -> c_int,
    user_data: *mut c_void,
}

impl Listener {
    pub fn new(callback: mspacs_progress_callback, user_data: *mut c_void) -> Option<Self> {
        Some(Self { callback: callback?, user_data })
    }

    pub unsafe fn call(self, state: &Progress, tasks: u32) -> ControlFlow<()> {
        match (self.callback)(&mspacs_progress { state: *state, tasks }, self.user_data) {
            0 => ControlFlow::Continue(()),
            _ => ControlFlow::Break(()),
        }
    }
}

/// The time since the solve began.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mspacs_progress_seconds(progress: *const mspacs_progress) -> f64 {
    inspect(progress, f64::NAN, |progress| Some(progress.state.seconds))
}

/// The rounds that the search has finished.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mspacs_progress_iterations(progress: *const mspacs_progress) -> u64 {
    inspect(progress, 0, |progress| Some(progress.state.iterations))
}

/// The value of the best schedule so far, or NaN before the first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mspacs_progress_npv(progress: *const mspacs_progress) -> f64 {
    inspect(progress, f64::NAN, |progress| progress.state.npv)
}

/// No schedule is worth more than this.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mspacs_progress_upper_bound(progress: *const mspacs_progress) -> f64 {
    inspect(progress, f64::NAN, |progress| Some(progress.state.upper_bound))
}

/// The gap between the two, as in `mspacs_solution_gap`, or NaN before the first schedule.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mspacs_progress_gap(progress: *const mspacs_progress) -> f64 {
    inspect(progress, f64::NAN, |progress| progress.state.gap())
}

/// 1 if the best schedule is better than at the previous call, else 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mspacs_progress_improved(progress: *const mspacs_progress) -> i32 {
    inspect(progress, 0, |progress| Some(progress.state.improved.into()))
}

/// The number of tasks in the instance.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mspacs_progress_task_count(progress: *const mspacs_progress) -> u32 {
    inspect(progress, 0, |progress| Some(progress.tasks))
}

/// Copies the starts of the best schedule so far, or fails with MSPACS_ERROR_NOT_FOUND before the
/// first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn mspacs_progress_starts(
    progress: *const mspacs_progress,
    starts: *mut i32,
    length: u32,
) -> mspacs_result {
    attempt(|| {
        let none = || Failure::new(MSPACS_ERROR_NOT_FOUND, "the solve has no schedule yet");
        fill(starts, length, borrow(progress)?.state.starts.ok_or_else(none)?.iter().copied())
    })
}
