//! The threads of one solve, all of which have ended when it returns.

use std::panic::{self, AssertUnwindSafe};
use std::thread::{self, JoinHandle};

use rayon::ThreadPoolBuilder;

use crate::model::{Error, ErrorKind, Result};

/// HiGHS recurses; the pages are only touched when it does.
const STACK_BYTES: usize = 16 << 20;

/// Runs `work` on a thread of its own and `watch` on this one, and waits for both.
///
/// This thread must not wait on the pool itself: if it is a worker of the host's own rayon pool,
/// it would take up the host's jobs meanwhile.
pub(super) fn beside(work: impl FnOnce() -> Result<()> + Send, watch: impl FnOnce()) -> Result<()> {
    thread::scope(|scope| {
        let worker = builder().spawn_scoped(scope, work).map_err(refused)?;
        watch();
        worker.join().unwrap_or_else(|payload| panic::resume_unwind(payload))
    })
}

/// Runs `work` in a new pool of `wanted` threads, or of as many as the system allows.
pub(super) fn in_pool(wanted: usize, work: impl FnOnce() -> Result<()> + Send) -> Result<()> {
    let mut count = wanted;
    loop {
        // Declared first, so joined after the pool has told them to end.
        let mut threads = Threads(Vec::new());
        let pool = ThreadPoolBuilder::new().num_threads(count).spawn_handler(|worker| {
            threads.0.push(builder().stack_size(STACK_BYTES).spawn(|| worker.run())?);
            Ok(())
        });
        match pool.build() {
            Ok(pool) => return pool.install(work),
            Err(error) if threads.0.is_empty() => return Err(refused(error)),
            Err(_) => count = threads.0.len(),
        }
    }
}

/// Turns a panic into an error.
pub(super) fn catching<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    let outcome = panic::catch_unwind(AssertUnwindSafe(work));
    outcome.unwrap_or_else(|payload| Err(Error::from_panic(&*payload)))
}

struct Threads(Vec<JoinHandle<()>>);

impl Drop for Threads {
    fn drop(&mut self) {
        // A worker's panic is caught around its job, and reported from there.
        self.0.drain(..).for_each(|thread| drop(thread.join()));
    }
}

fn builder() -> thread::Builder {
    thread::Builder::new().name("mspacs".into())
}

fn refused(cause: impl std::fmt::Display) -> Error {
    let message = format!(
        "could not start a thread ({cause}); raise the process's limits on threads or memory"
    );
    Error::new(ErrorKind::Internal, message)
}
