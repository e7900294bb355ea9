//! The threads that long calls run on.
//!
//! A thread of a rayon pool runs that pool's other jobs while it waits. In the caller's pool those
//! are the caller's own, and may want a lock that it holds across the call. So work moves to a
//! private pool, as large as the caller's, which serves one call at a time. Other calls meanwhile
//! stay on their own threads, which are then keeping the cores busy anyway.

use std::cell::Cell;
use std::sync::{Mutex, TryLockError};
use std::{panic, thread};

use rayon::{ThreadPool, ThreadPoolBuilder};

use super::progress::carrying_observer;

static POOL: Mutex<Option<ThreadPool>> = Mutex::new(None);

std::thread_local! {
    static IS_IN_POOL: Cell<bool> = const { Cell::new(false) };
}

/// `work(true)` in the pool, or `work(false)` here if the pool is not to be had.
pub(super) fn run<T: Send>(work: impl FnOnce(bool) -> T + Send) -> T {
    if IS_IN_POOL.get() {
        return work(true);
    }
    let (mut work, mut result) = (Some(work), None);
    let mut run_once = |is_shared| result = work.take().map(|work| work(is_shared));
    if !try_in_pool(&mut || run_once(true)) {
        run_once(false);
    }
    result.expect("the work has run, in the pool or here")
}

/// Whether `work` was run.
fn try_in_pool(work: &mut (dyn FnMut() + Send)) -> bool {
    let threads = rayon::current_num_threads();
    if threads == 1 {
        return false;
    }
    let mut slot = match POOL.try_lock() {
        Ok(slot) => slot,
        // A job's panic leaves the pool as it was.
        Err(TryLockError::Poisoned(poisoned)) => poisoned.into_inner(),
        Err(TryLockError::WouldBlock) => return false,
    };
    if slot.as_ref().is_none_or(|pool| pool.current_num_threads() != threads) {
        let builder = ThreadPoolBuilder::new().num_threads(threads);
        *slot = builder.start_handler(|_| IS_IN_POOL.set(true)).build().ok();
    }
    let Some(pool) = slot.as_ref() else { return false };
    let work = carrying_observer(work);
    if rayon::current_thread_index().is_none() {
        pool.install(work);
        return true;
    }
    // Even waiting for another pool would run this one's jobs, so a plain thread does the waiting.
    thread::scope(|scope| {
        let waiting = thread::Builder::new().spawn_scoped(scope, || pool.install(work));
        waiting
            .map(|thread| thread.join().unwrap_or_else(|cause| panic::resume_unwind(cause)))
            .is_ok()
    })
}
