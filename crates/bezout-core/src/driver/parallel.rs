//! Work that is shared between threads with the `parallel` feature, and done in order without it.
//!
//! Shared work is passed on behind a pointer. Otherwise rayon would be compiled again for each join
//! of each domain.

#[cfg(feature = "parallel")]
use super::{polling, pool};

/// Runs `work`, and tells it whether it may use rayon. It may only if it is `large` and has been
/// moved to a pool that holds nobody else's jobs.
pub fn with_threads<T: Send>(large: bool, work: impl FnOnce(bool) -> T + Send) -> T {
    match large {
        #[cfg(feature = "parallel")]
        true => erased(work, pool::run),
        _ => work(false),
    }
}

/// Like [`with_threads`], and keeps a second thread ready for the joins of `work`.
pub(crate) fn with_helper<T: Send>(large: bool, work: impl FnOnce(bool) -> T + Send) -> T {
    match large {
        #[cfg(feature = "parallel")]
        true => erased(work, polling::attend),
        _ => work(false),
    }
}

/// Runs both closures, at the same time if they are `large` enough to pay for that.
pub(crate) fn join<A: Send, B: Send>(
    large: bool,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    match large {
        #[cfg(feature = "parallel")]
        true => {
            let mut other = None;
            let run = |first: pool::Work<'_>| {
                other = Some(erased(|_| second(), |second| polling::join(first, second)));
            };
            (erased(|_| first(), run), other.expect("both closures have run"))
        }
        _ => (first(), second()),
    }
}

/// The result of `work`, which `run` must call once.
#[cfg(feature = "parallel")]
fn erased<T: Send>(work: impl FnOnce(bool) -> T + Send, run: impl FnOnce(pool::Work<'_>)) -> T {
    let (mut work, mut result) = (Some(work), None);
    run(&mut |is_shared| result = work.take().map(|work| work(is_shared)));
    result.expect("the work has run once")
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
