//! Lends each solving thread an environment of its own, since one is not thread-safe.

use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::api::Api;
use super::environment::Environment;
use crate::model::Result;

/// How often a waiting thread asks whether to give up.
const POLL: Duration = Duration::from_millis(20);

pub(super) struct Pool {
    api: Arc<Api>,
    idle: Mutex<Vec<Environment>>,
    returned: Condvar,
    /// Gurobi refused one more. Each may cost a licence token, so threads then take turns.
    full: AtomicBool,
}

impl Pool {
    /// Starts the first environment, which shows whether there is a licence.
    pub fn start(api: Api) -> Result<Self> {
        let api = Arc::new(api);
        let idle = Mutex::new(vec![Environment::start(&api)?]);
        Ok(Self { api, idle, returned: Condvar::new(), full: AtomicBool::new(false) })
    }

    /// An idle environment, a new one, or the next to come back; none if `give_up` comes first.
    pub fn borrow(&self, give_up: impl Fn() -> bool) -> Option<Loan<'_>> {
        while !give_up() {
            let mut idle = self.idle();
            let mut environment = idle.pop();
            if environment.is_none() && self.full.load(Ordering::Relaxed) {
                drop(self.returned.wait_timeout(idle, POLL));
                continue;
            }
            // A start may wait on a licence server.
            drop(idle);
            environment = environment.or_else(|| Environment::start(&self.api).ok());
            if environment.is_some() {
                return Some(Loan { pool: self, environment });
            }
            self.full.store(true, Ordering::Relaxed);
        }
        None
    }

    fn idle(&self) -> MutexGuard<'_, Vec<Environment>> {
        self.idle.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// An environment that goes back to its pool when dropped.
pub(super) struct Loan<'a> {
    pool: &'a Pool,
    environment: Option<Environment>,
}

impl Deref for Loan<'_> {
    type Target = Environment;

    fn deref(&self) -> &Environment {
        self.environment.as_ref().expect("only drop takes the environment")
    }
}

impl DerefMut for Loan<'_> {
    fn deref_mut(&mut self) -> &mut Environment {
        self.environment.as_mut().expect("only drop takes the environment")
    }
}

impl Drop for Loan<'_> {
    fn drop(&mut self) {
        self.pool.idle().extend(self.environment.take());
        self.pool.returned.notify_one();
    }
}
