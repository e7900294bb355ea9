//! The threads that long calls run on.
//!
//! A thread of a rayon pool runs that pool's other jobs while it waits. In the caller's pool those
//! are the caller's own, and may want a lock that it holds across the call. So work moves to a
//! private pool, as large as the caller's, which serves one call at a time. Other calls meanwhile
//! stay on their own threads, which are then keeping the cores busy anyway.

use std::cell::Cell;
use std::sync::{Mutex, TryLockError};
use std::{mem, panic, process, thread};

use rayon::{ThreadPool, ThreadPoolBuilder};

use super::progress::carrying_observer;

/// Work to be called once, with whether it may use rayon.
pub(super) type Work<'a> = &'a mut (dyn FnMut(bool) + Send);

/// With the process that made it.
static POOL: Mutex<Option<(ThreadPool, u32)>> = Mutex::new(None);

std::thread_local! {
    static IS_IN_POOL: Cell<bool> = const { Cell::new(false) };
}

/// `work(true)` in the pool, or `work(false)` here if the pool is not to be had.
pub(super) fn run(work: Work<'_>) {
    if IS_IN_POOL.get() {
        work(true);
    } else if !try_in_pool(&mut || work(true)) {
        work(false);
    }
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
    // A forked process has none of the threads, and would wait for them for ever.
    mem::forget(slot.take_if(|(_, owner)| *owner != process::id()));
    if slot.as_ref().is_none_or(|(pool, _)| pool.current_num_threads() != threads) {
        let builder = ThreadPoolBuilder::new().num_threads(threads);
        let pool = builder.start_handler(|_| IS_IN_POOL.set(true)).build();
        *slot = pool.ok().map(|pool| (pool, process::id()));
    }
    let Some((pool, _)) = slot.as_ref() else { return false };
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
