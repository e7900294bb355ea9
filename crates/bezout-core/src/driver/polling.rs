//! An idle thread of the pool sleeps within microseconds, and waking it takes longer than most of a
//! run's transforms. So a thread that waits polls for jobs instead.

use core::hint::spin_loop;
use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::pool::{self, Work};

/// If no other thread has taken the work by then, they are busy, and the helper does it itself.
const PATIENCE: Duration = Duration::from_micros(300);
/// With more threads than cores, the thread that is waited for may need this one's core.
const POLLS_BEFORE_YIELDING: u32 = 256;

/// How far some work has come that another thread may be doing.
#[derive(Default)]
struct Watch {
    started: AtomicBool,
    finished: AtomicBool,
}

impl Watch {
    fn run(&self, work: Work<'_>) {
        /// Raises its flag when dropped, so also after a panic.
        struct RaiseOnDrop<'a>(&'a AtomicBool);
        impl Drop for RaiseOnDrop<'_> {
            fn drop(&mut self) {
                self.0.store(true, Relaxed);
            }
        }
        let _finished = RaiseOnDrop(&self.finished);
        self.started.store(true, Relaxed);
        work(true);
    }

    fn poll_until_finished(&self) {
        let mut idle_polls = 0;
        while !self.finished.load(Relaxed) {
            if rayon::yield_now() == Some(rayon::Yield::Executed) {
                idle_polls = 0;
            } else if idle_polls < POLLS_BEFORE_YIELDING {
                idle_polls += 1;
                (0..4).for_each(|_| spin_loop());
            } else {
                idle_polls = 0;
                std::thread::yield_now();
            }
        }
    }
}

/// Runs both, in the pool if it is to be had.
pub(super) fn join(first: Work<'_>, second: Work<'_>) {
    pool::run(&mut |is_shared| {
        if !is_shared {
            first(false);
            return second(false);
        }
        let watch = Watch::default();
        let first = || {
            first(true);
            if watch.started.load(Relaxed) {
                watch.poll_until_finished();
            }
        };
        rayon::join(first, || watch.run(second));
    });
}

/// Like [`pool::run`], and one thread of the pool polls until `work` is over.
pub(super) fn attend(work: Work<'_>) {
    pool::run(&mut |is_shared| {
        if !is_shared {
            return work(false);
        }
        let watch = Watch::default();
        let poll = || {
            let start = Instant::now();
            while !watch.started.load(Relaxed) && start.elapsed() < PATIENCE {
                spin_loop();
            }
            watch.poll_until_finished();
        };
        // Only the second closure can be stolen, so polling never blocks a thread that others need.
        rayon::join(poll, || watch.run(work));
    });
}
