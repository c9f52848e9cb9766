//! The one environment of a solve, at which its threads take turns.
//!
//! An environment may cost a licence token or a place on a Compute Server, and a full server makes
//! its start wait instead of fail. Nothing can interrupt that wait, so it has a thread of its own.

use std::ops::{Deref, DerefMut};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::api::Api;
use super::environment::Environment;
use crate::model::{Error, Result};

/// How often a waiting thread asks whether to give up.
const POLL: Duration = Duration::from_millis(20);
/// How long a start may wait for a server.
const LONGEST_QUEUE: Duration = Duration::from_secs(60);

enum State {
    Starting,
    Refused(Error),
    Idle(Environment),
    Lent,
}

struct Monitor {
    state: Mutex<State>,
    changed: Condvar,
}

impl Monitor {
    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn set(&self, state: State) {
        *self.state() = state;
        self.changed.notify_all();
    }
}

pub(super) struct SharedEnvironment {
    monitor: Arc<Monitor>,
    began: Instant,
    starter: Option<JoinHandle<()>>,
}

impl SharedEnvironment {
    /// Begins to start the environment.
    pub fn ask_for(api: Api) -> Result<Self> {
        let monitor =
            Arc::new(Monitor { state: Mutex::new(State::Starting), changed: Condvar::new() });
        let remote = Arc::clone(&monitor);
        let start = move || {
            let started = Environment::start(&Arc::new(api), LONGEST_QUEUE);
            remote.set(started.map_or_else(State::Refused, State::Idle));
        };
        let starter = thread::Builder::new().name("mspacs-gurobi".into()).spawn(start);
        let starter = starter.map_err(|cause| {
            Error::solver(format!("could not start a thread for Gurobi ({cause})"))
        })?;
        Ok(Self { monitor, began: Instant::now(), starter: Some(starter) })
    }

    pub fn is_starting(&self) -> bool {
        matches!(*self.monitor.state(), State::Starting)
    }

    /// Waits for the environment; `None` if `give_up` comes first.
    pub fn borrow(&self, give_up: impl Fn() -> bool) -> Result<Option<BorrowedEnvironment<'_>>> {
        while !give_up() {
            let mut state = self.monitor.state();
            match std::mem::replace(&mut *state, State::Lent) {
                State::Idle(environment) => {
                    return Ok(Some(BorrowedEnvironment {
                        monitor: &self.monitor,
                        environment: Some(environment),
                    }));
                }
                other => *state = other,
            }
            match &*state {
                State::Refused(error) => return Err(error.clone()),
                State::Starting if self.began.elapsed() > LONGEST_QUEUE => {
                    return Err(Error::solver(
                        "Gurobi did not start in a minute; its server may be full",
                    ));
                }
                _ => drop(self.monitor.changed.wait_timeout(state, POLL)),
            }
        }
        Ok(None)
    }
}

impl Drop for SharedEnvironment {
    /// A start that still waits is left to end by itself, and then frees what it got.
    fn drop(&mut self) {
        if !self.is_starting() {
            drop(self.starter.take().map(JoinHandle::join));
        }
    }
}

/// An environment that goes back to its owner when dropped.
pub(super) struct BorrowedEnvironment<'a> {
    monitor: &'a Monitor,
    environment: Option<Environment>,
}

impl Deref for BorrowedEnvironment<'_> {
    type Target = Environment;

    fn deref(&self) -> &Environment {
        self.environment.as_ref().expect("only drop takes the environment")
    }
}

impl DerefMut for BorrowedEnvironment<'_> {
    fn deref_mut(&mut self) -> &mut Environment {
        self.environment.as_mut().expect("only drop takes the environment")
    }
}

impl Drop for BorrowedEnvironment<'_> {
    fn drop(&mut self) {
        self.monitor.set(self.environment.take().map_or(State::Lent, State::Idle));
    }
}
