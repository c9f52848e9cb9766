//! The threads of one solve.

use std::panic::{self, AssertUnwindSafe};
use std::thread::{self, JoinHandle};

use rayon::{ThreadPool, ThreadPoolBuilder};

use crate::model::{Error, ErrorKind, Result};

/// HiGHS recurses; the pages are only touched when it does.
const STACK_BYTES: usize = 16 << 20;

/// A rayon pool whose threads have ended by the time it is dropped.
pub(super) struct Workers {
    // Fields drop in this order: the pool tells its threads to end, and then they are joined.
    pool: ThreadPool,
    _threads: Threads,
}

#[derive(Default)]
struct Threads(Vec<JoinHandle<()>>);

impl Drop for Threads {
    fn drop(&mut self) {
        // A worker's panic is caught around its job, and reported from there.
        self.0.drain(..).for_each(|thread| drop(thread.join()));
    }
}

impl Workers {
    /// Starts `wanted` threads, or as many as the system allows.
    pub fn start(wanted: usize) -> Result<Self> {
        let mut count = wanted;
        loop {
            let mut threads = Threads::default();
            let pool = ThreadPoolBuilder::new().num_threads(count).spawn_handler(|worker| {
                let builder = thread::Builder::new().name("mspacs".into()).stack_size(STACK_BYTES);
                threads.0.push(builder.spawn(|| worker.run())?);
                Ok(())
            });
            match pool.build() {
                Ok(pool) => return Ok(Self { pool, _threads: threads }),
                Err(_) if !threads.0.is_empty() => count = threads.0.len().min(count - 1),
                Err(error) => {
                    let message = format!(
                        "could not start a thread ({error}); raise the process's limits on threads or memory"
                    );
                    return Err(Error::new(ErrorKind::Internal, message));
                }
            }
        }
    }

    pub fn count(&self) -> usize {
        self.pool.current_num_threads()
    }

    /// Runs `work` in the pool and `watch` on this thread, and waits for both.
    pub fn run(&self, work: impl FnOnce() + Send, watch: impl FnOnce()) {
        self.pool.in_place_scope(|scope| {
            scope.spawn(|_| work());
            watch();
        });
    }
}

/// Turns a panic into an error.
pub(super) fn catching<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let text = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message");
        Err(Error::new(ErrorKind::Internal, format!("a worker panicked: {text}")))
    })
}
