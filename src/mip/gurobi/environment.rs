//! A quiet, licensed Gurobi environment.

use std::ffi::{CStr, c_int};
use std::sync::Arc;
use std::time::Duration;

use super::api::{Api, RawEnv};
use crate::model::{Error, Result};

const NO_LICENCE: c_int = 10009;
const TOO_LARGE_FOR_LICENCE: c_int = 10010;

pub(super) struct Environment {
    pub api: Arc<Api>,
    pub raw: *mut RawEnv,
}

// SAFETY: Gurobi lets any thread use an environment, one at a time. The type is not `Sync`.
unsafe impl Send for Environment {}

impl Environment {
    pub fn start(api: &Arc<Api>, longest_queue: Duration) -> Result<Self> {
        // Even a failed call may leave an environment, which holds the message and must be freed.
        let mut this = Self { api: Arc::clone(api), raw: std::ptr::null_mut() };
        let code = api.empty_env(&mut this.raw);
        // SAFETY: `raw` is null or live, and each call is reached only if it is live.
        unsafe {
            check(api, this.raw, "make an environment", code)?;
            // Before the start, which prints the licence's terms.
            let code = (api.functions.set_int_parameter)(this.raw, c"OutputFlag".as_ptr(), 0);
            check(api, this.raw, "set OutputFlag", code)?;
            let seconds = longest_queue.as_secs_f64();
            let code = (api.functions.set_parameter)(this.raw, c"CSQueueTimeout".as_ptr(), seconds);
            check(api, this.raw, "set CSQueueTimeout", code)?;
            check(api, this.raw, "start", (api.functions.start_env)(this.raw))?;
        }
        Ok(this)
    }
}

impl Drop for Environment {
    fn drop(&mut self) {
        if !self.raw.is_null() {
            // SAFETY: it is live, and a model would still borrow it.
            unsafe { (self.api.functions.free_env)(self.raw) }
        }
    }
}

/// Turns an error code into an error with Gurobi's own words.
///
/// # Safety
///
/// `env` is null or live, and no other thread is using it.
pub(super) unsafe fn check(api: &Api, env: *mut RawEnv, action: &str, code: c_int) -> Result<()> {
    if code == 0 {
        return Ok(());
    }
    // SAFETY: a live environment owns its message, which is copied before the next call.
    let words = unsafe {
        let text = (!env.is_null()).then(|| (api.functions.error_message)(env));
        let text = text.filter(|text| !text.is_null());
        text.map_or("no message".into(), |text| CStr::from_ptr(text).to_string_lossy())
    };
    let cause = format!("error {code}: {}", words.trim());
    Err(Error::solver(match code {
        NO_LICENCE => format!(
            "{api} has no licence for its C API ({cause}); set GRB_LICENSE_FILE to a licence \
             file, or choose the MIP solver highs"
        ),
        TOO_LARGE_FOR_LICENCE => format!(
            "the licence of {api} is for smaller models ({cause}); use a full licence, or choose \
             the MIP solver highs"
        ),
        _ => format!("{api} could not {action} ({cause})"),
    }))
}
