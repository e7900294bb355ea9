//! Work that is shared between threads with the `parallel` feature, and done in order without it.

/// Runs both closures, at the same time if they are `large` enough to pay for that.
pub(crate) fn join<A: Send, B: Send>(
    large: bool,
    first: impl FnOnce() -> A + Send,
    second: impl FnOnce() -> B + Send,
) -> (A, B) {
    match large {
        #[cfg(feature = "parallel")]
        true if rayon::current_num_threads() > 1 => rayon::join(first, second),
        _ => (first(), second()),
    }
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

/// Runs `work` on a thread of the pool if it is `large`. A [`join`] from there costs no hand-over.
pub(crate) fn in_pool<T: Send>(large: bool, work: impl FnOnce() -> T + Send) -> T {
    match large {
        #[cfg(feature = "parallel")]
        true if rayon::current_num_threads() > 1 => rayon::scope(|_| work()),
        _ => work(),
    }
}
