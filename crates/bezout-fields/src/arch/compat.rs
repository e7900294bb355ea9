//! What the standard library has only after Rust 1.85, the oldest that these crates support.

use core::slice;

/// `as_chunks` and `as_chunks_mut`.
pub(crate) trait Arrays<T> {
    /// The whole arrays of `N` elements, and what is left.
    fn arrays<const N: usize>(&self) -> (&[[T; N]], &[T]);
    fn arrays_mut<const N: usize>(&mut self) -> (&mut [[T; N]], &mut [T]);
}

#[allow(unsafe_code)]
impl<T> Arrays<T> for [T] {
    #[inline(always)]
    fn arrays<const N: usize>(&self) -> (&[[T; N]], &[T]) {
        let count = self.len() / N;
        let (whole, rest) = self.split_at(count * N);
        // SAFETY: `whole` is `count` runs of `N` elements, and an array is laid out as such a run.
        (unsafe { slice::from_raw_parts(whole.as_ptr().cast(), count) }, rest)
    }

    #[inline(always)]
    fn arrays_mut<const N: usize>(&mut self) -> (&mut [[T; N]], &mut [T]) {
        let count = self.len() / N;
        let (whole, rest) = self.split_at_mut(count * N);
        // SAFETY: as above, and the borrow of `whole` passes to the result.
        (unsafe { slice::from_raw_parts_mut(whole.as_mut_ptr().cast(), count) }, rest)
    }
}

/// A choice that is a coin toss, on which a branch would be mispredicted.
#[inline(always)]
#[allow(clippy::incompatible_msrv, reason = "the build script has found a later compiler")]
pub(crate) fn select_unpredictable<T>(condition: bool, if_so: T, if_not: T) -> T {
    #[cfg(has_select_unpredictable)]
    return core::hint::select_unpredictable(condition, if_so, if_not);
    #[cfg(not(has_select_unpredictable))]
    if condition { if_so } else { if_not }
}
