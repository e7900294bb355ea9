//! The integer instructions that [`VectorLanes`](super::VectorLanes) need.

/// Operations on a register of 32-bit lanes. Those named `wide` work on pairs of lanes.
pub(crate) trait Registers: Copy + Send + Sync + 'static {
    type Vector: Copy;
    const WIDTH: usize;

    fn run<T>(self, work: impl FnOnce() -> T) -> T;
    fn load(self, words: &[u32]) -> Self::Vector;
    fn store(self, words: &mut [u32], vector: Self::Vector);
    fn splat(self, word: u32) -> Self::Vector;
    fn splat_wide(self, word: u64) -> Self::Vector;
    /// The first lanes, each `RUN` times.
    fn spread<const RUN: usize>(self, a: Self::Vector) -> Self::Vector;
    fn reverse(self, a: Self::Vector) -> Self::Vector;
    /// Puts each odd lane in the even one below it. The odd lanes may hold anything.
    fn odd(self, a: Self::Vector) -> Self::Vector;
    /// The odd lanes of `a` and of `b`, in turn.
    fn odd_of_both(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// See [`Lanes::exchange`](super::Lanes::exchange).
    fn exchange<const RUN: usize>(self, a: Self::Vector, b: Self::Vector) -> [Self::Vector; 2];

    fn add(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn min(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn add_wide(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn sub_wide(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The 64-bit products of the even lanes.
    fn mul_wide(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
}

/// Declares methods that work on registers alone.
macro_rules! on_registers {
    ($(fn $name:ident $(<$run:ident>)? ($($argument:ident: $type:ty),*) -> $result:ty $body:block)*) => {$(
        #[inline(always)]
        #[allow(unused_unsafe, reason = "it depends on the instruction and on the compiler")]
        fn $name $(<const $run: usize>)? (self, $($argument: $type),*) -> $result {
            // SAFETY: `self` proves that the processor has these instructions. Whatever is
            // transmuted is plain numbers, for which any bytes are valid.
            unsafe { $body }
        }
    )*};
}
pub(super) use on_registers;
