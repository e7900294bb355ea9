//! Work that is shared between threads with the `parallel` feature, and done in order without it.

/// Runs `work`, and tells it whether it may use rayon. It may only if it is `large` and has been
/// moved to a pool that holds nobody else's jobs.
pub fn with_threads<T: Send>(large: bool, work: impl FnOnce(bool) -> T + Send) -> T {
    match large {
        #[cfg(feature = "parallel")]
        true => super::pool::run(work),
        _ => work(false),
    }
}

/// Runs both closures, at the same time if they are `large` enough to pay for that.
pub(crate) fn join<A: Send, B: Send>(
    large: bool,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    with_threads(large, |is_shared| match is_shared {
        #[cfg(feature = "parallel")]
        true => polling::join(first, second),
        _ => (first(), second()),
    })
}

/// `[make(0), make(1)]`, through [`join`].
pub(crate) fn both<T: Send>(large: bool, make: impl Fn(usize) -> T + Sync) -> [T; 2] {
    join(large, || make(0), || make(1)).into()
}

/// `pair.map(change)`, with the index, through [`join`].
pub(crate) fn map_both<S: Send, T: Send>(
    large: bool,
    pair: [S; 2],
    change: impl Fn(usize, S) -> T + Sync,
) -> [T; 2] {
    let [first, second] = pair;
    join(large, || change(0, first), || change(1, second)).into()
}

/// Like [`with_threads`], and keeps a second thread ready for the joins of `work`.
pub(crate) fn with_helper<T: Send>(large: bool, work: impl FnOnce(bool) -> T + Send) -> T {
    with_threads(large, |is_shared| match is_shared {
        #[cfg(feature = "parallel")]
        true => polling::attend(|| work(true)),
        _ => work(false),
    })
}

/// An idle thread of the pool sleeps within microseconds, and waking it takes longer than most of a
/// run's transforms. So a thread that waits polls for jobs instead.
#[cfg(feature = "parallel")]
mod polling {
    use core::hint::spin_loop;
    use core::sync::atomic::{AtomicBool, Ordering::Relaxed};
    use std::time::{Duration, Instant};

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
        fn run<T>(&self, work: impl FnOnce() -> T) -> T {
            /// Raises its flag when dropped, so also after a panic.
            struct RaiseOnDrop<'a>(&'a AtomicBool);
            impl Drop for RaiseOnDrop<'_> {
                fn drop(&mut self) {
                    self.0.store(true, Relaxed);
                }
            }
            let _finished = RaiseOnDrop(&self.finished);
            self.started.store(true, Relaxed);
            work()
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

    pub(super) fn join<A: Send, B: Send>(
        first: impl FnOnce() -> A + Send,
        second: impl FnOnce() -> B + Send,
    ) -> (A, B) {
        let watch = Watch::default();
        let first = || {
            let result = first();
            if watch.started.load(Relaxed) {
                watch.poll_until_finished();
            }
            result
        };
        rayon::join(first, || watch.run(second))
    }

    /// One thread polls until `work` is over.
    pub(super) fn attend<T: Send>(work: impl FnOnce() -> T + Send) -> T {
        let watch = Watch::default();
        let poll = || {
            let start = Instant::now();
            while !watch.started.load(Relaxed) && start.elapsed() < PATIENCE {
                spin_loop();
            }
            watch.poll_until_finished();
        };
        // Only the second closure can be stolen, so polling never blocks a thread that others need.
        rayon::join(poll, || watch.run(work)).1
    }
}
