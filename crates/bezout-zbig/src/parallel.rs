//! Work that is shared between threads with the `parallel` feature, and done in order without it.

/// `items.map(work)` in order, on several threads if the work is `large` enough to pay for them.
pub(crate) fn map<S: Send, T: Send>(
    large: bool,
    items: Vec<S>,
    work: impl Fn(S) -> T + Send + Sync,
) -> Vec<T> {
    bezout_core::with_threads(large, |is_shared| match is_shared {
        #[cfg(feature = "parallel")]
        true => {
            use rayon::prelude::*;
            items.into_par_iter().map(work).collect()
        }
        _ => items.into_iter().map(work).collect(),
    })
}
