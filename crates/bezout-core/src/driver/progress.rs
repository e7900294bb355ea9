//! Progress reports from long runs.

#[cfg(feature = "std")]
pub(crate) use reports::Reporter;
#[cfg(feature = "parallel")]
pub(super) use reports::carrying_observer;
#[cfg(feature = "std")]
pub use reports::{Progress, with_progress};

/// Without `std` nobody can listen.
#[cfg(not(feature = "std"))]
pub(crate) struct Reporter;

#[cfg(not(feature = "std"))]
impl Reporter {
    pub(crate) fn new(_total: usize) -> Self {
        Self
    }

    pub(crate) fn report(&self, _done: usize) {}
}

#[cfg(feature = "std")]
mod reports {
    use std::{cell::RefCell, sync::Arc};

    /// How far one run of the recursion has come.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    #[non_exhaustive]
    pub struct Progress {
        /// The steps taken.
        pub done: usize,
        /// The steps in this run.
        pub total: usize,
    }

    type Observer = Arc<dyn Fn(Progress) + Send + Sync>;

    std::thread_local! {
        static OBSERVER: RefCell<Option<Observer>> = const { RefCell::new(None) };
    }

    /// Calls `observer` at least once a block of steps, in every run that `work` starts on this thread.
    ///
    /// The calls come every few microseconds, so the observer should do little. One computation
    /// may take several runs, each counted from zero: a multi-modular one takes a run per prime.
    pub fn with_progress<T>(
        observer: impl Fn(Progress) + Send + Sync + 'static,
        work: impl FnOnce() -> T,
    ) -> T {
        observed_by(Some(Arc::new(observer)), work)
    }

    /// `work`, to be run on another thread under this thread's observer.
    #[cfg(feature = "parallel")]
    pub(crate) fn carrying_observer(work: impl FnOnce() + Send) -> impl FnOnce() + Send {
        let observer = OBSERVER.with_borrow(Clone::clone);
        || observed_by(observer, work)
    }

    fn observed_by<T>(observer: Option<Observer>, work: impl FnOnce() -> T) -> T {
        /// Puts the outer observer back, also when `work` panics.
        struct Restore(Option<Observer>);
        impl Drop for Restore {
            fn drop(&mut self) {
                OBSERVER.set(self.0.take());
            }
        }
        let _restore = Restore(OBSERVER.replace(observer));
        work()
    }

    /// One run's line to the observer of the thread that started it.
    pub(crate) struct Reporter {
        observer: Option<Observer>,
        total: usize,
    }

    impl Reporter {
        pub(crate) fn new(total: usize) -> Self {
            Self { observer: OBSERVER.with_borrow(Clone::clone), total }
        }

        pub(crate) fn report(&self, done: usize) {
            if let Some(observer) = &self.observer {
                observer(Progress { done, total: self.total });
            }
        }
    }
}
