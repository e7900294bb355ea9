//! The passes of a number-theoretic transform.
//!
//! Block b of any layer is a polynomial modulo xⁿ − w², where w is twiddle b. A butterfly splits it
//! into blocks 2b and 2b + 1, modulo x^(n/2) − w and x^(n/2) + w. Block 0 is the cyclic one. The
//! way back is the transpose of the way forward, so it shares the twiddles, and leaves coefficient
//! i, times n, at index −i.

/// The least length of a transform: four vectors of the widest kind.
pub(crate) const LEAST_SIZE: usize = 64;
/// A block of this many bytes fits the first-level cache, and is done layer by layer.
const CACHED_BYTES: usize = 16 << 10;

/// Arithmetic on vectors of residues, with a table of twiddles. With `FORWARD` off, each butterfly
/// is its transpose.
pub(super) trait Butterflies: Copy {
    type Value: Copy + Default;
    type Vector: Copy;
    type Twiddle: Copy;
    const WIDTH: usize;
    /// The length of the blocks that are left to [`inner_layers`](Self::inner_layers).
    const INNER: usize = Self::WIDTH;

    /// Runs `work`, which must be marked `#[inline(always)]`, with the instructions enabled.
    fn run(self, work: impl FnOnce());
    fn load(self, values: &[Self::Value]) -> Self::Vector;
    fn store(self, values: &mut [Self::Value], vector: Self::Vector);
    /// The same, with only `count` twiddles from `first` on.
    fn window(self, first: usize, count: usize) -> Self;
    fn twiddle(self, index: usize) -> Self::Twiddle;

    fn radix_two<const FORWARD: bool>(
        self,
        pair: [Self::Vector; 2],
        twiddle: Self::Twiddle,
    ) -> [Self::Vector; 2];

    /// Two layers. The twiddles are those of the whole block and of its halves.
    #[inline(always)]
    fn radix_four<const FORWARD: bool>(
        self,
        [a, b, c, d]: [Self::Vector; 4],
        [whole, low, high]: [Self::Twiddle; 3],
    ) -> [Self::Vector; 4] {
        if FORWARD {
            let [a, c] = self.radix_two::<true>([a, c], whole);
            let [b, d] = self.radix_two::<true>([b, d], whole);
            let [a, b] = self.radix_two::<true>([a, b], low);
            let [c, d] = self.radix_two::<true>([c, d], high);
            [a, b, c, d]
        } else {
            let [a, b] = self.radix_two::<false>([a, b], low);
            let [c, d] = self.radix_two::<false>([c, d], high);
            let [a, c] = self.radix_two::<false>([a, c], whole);
            let [b, d] = self.radix_two::<false>([b, d], whole);
            [a, b, c, d]
        }
    }

    /// The layers of a block whose butterflies are less than [`INNER`](Self::INNER) apart. The values
    /// stay in whatever order is cheapest, which does not matter to a pointwise product.
    fn inner_layers<const FORWARD: bool>(self, data: &mut [Self::Value], block: usize);
}

/// Transforms `data` as block `block` of its layer, or with `FORWARD` off applies the transpose.
pub(super) fn transform<B: Butterflies, const FORWARD: bool>(
    kernel: B,
    data: &mut [B::Value],
    block: usize,
) {
    let length = data.len();
    if size_of_val(data) <= CACHED_BYTES {
        return kernel.run(
            #[inline(always)]
            move || in_cache::<B, FORWARD>(kernel, data, block),
        );
    }
    let outer_layers = |data: &mut [B::Value]| {
        kernel.run(
            #[inline(always)]
            move || two_layers::<B, FORWARD>(kernel, data, length, block),
        );
    };
    if FORWARD {
        outer_layers(data);
    }
    for index in 0..4 {
        let quarter = &mut data[index * (length / 4)..][..length / 4];
        transform::<B, FORWARD>(kernel, quarter, 4 * block + index);
    }
    if !FORWARD {
        outer_layers(data);
    }
}

/// Every layer of a block. The passes are kept short, because the processor overlaps the turns of a
/// loop only if they are.
#[inline(always)]
fn in_cache<B: Butterflies, const FORWARD: bool>(kernel: B, data: &mut [B::Value], block: usize) {
    let total = data.len();
    let first_block = |length: usize| block << (total.trailing_zeros() - length.trailing_zeros());
    let upper_layers = (total / (4 * B::INNER)).ilog2();
    let (passes, has_odd_layer) = (upper_layers / 2, upper_layers % 2 == 1);
    if !FORWARD {
        kernel.inner_layers::<FORWARD>(data, block);
        two_layers::<B, FORWARD>(kernel, data, 4 * B::INNER, first_block(4 * B::INNER));
    } else if has_odd_layer {
        one_layer::<B, FORWARD>(kernel, data, block);
    }
    for pass in 0..passes {
        let length = (4 * B::INNER) << (2 * if FORWARD { passes - pass } else { pass + 1 });
        two_layers::<B, FORWARD>(kernel, data, length, first_block(length));
    }
    if FORWARD {
        two_layers::<B, FORWARD>(kernel, data, 4 * B::INNER, first_block(4 * B::INNER));
        kernel.inner_layers::<FORWARD>(data, block);
    } else if has_odd_layer {
        one_layer::<B, FORWARD>(kernel, data, block);
    }
}

#[inline(always)]
fn one_layer<B: Butterflies, const FORWARD: bool>(kernel: B, data: &mut [B::Value], block: usize) {
    let twiddle = kernel.twiddle(block);
    let (low, high) = data.split_at_mut(data.len() / 2);
    for (low, high) in low.chunks_exact_mut(B::WIDTH).zip(high.chunks_exact_mut(B::WIDTH)) {
        let [a, b] = kernel.radix_two::<FORWARD>([kernel.load(low), kernel.load(high)], twiddle);
        kernel.store(low, a);
        kernel.store(high, b);
    }
}

/// Two layers, on each run of `length` values. The first run is block `first_block`.
#[inline(always)]
fn two_layers<B: Butterflies, const FORWARD: bool>(
    kernel: B,
    data: &mut [B::Value],
    length: usize,
    first_block: usize,
) {
    let count = data.len() >> length.trailing_zeros();
    let wholes = kernel.window(first_block, count);
    let halves = kernel.window(2 * first_block, 2 * count);
    let mut rest = data;
    for index in 0..count {
        let (low, high);
        (low, rest) = rest.split_at_mut(length / 2);
        (high, rest) = rest.split_at_mut(length / 2);
        let twiddles =
            [wholes.twiddle(index), halves.twiddle(2 * index), halves.twiddle(2 * index + 1)];
        let ((a, b), (c, d)) = (low.split_at_mut(length / 4), high.split_at_mut(length / 4));
        let low = a.chunks_exact_mut(B::WIDTH).zip(b.chunks_exact_mut(B::WIDTH));
        let high = c.chunks_exact_mut(B::WIDTH).zip(d.chunks_exact_mut(B::WIDTH));
        for ((a, b), (c, d)) in low.zip(high) {
            let vectors = [kernel.load(a), kernel.load(b), kernel.load(c), kernel.load(d)];
            let vectors = kernel.radix_four::<FORWARD>(vectors, twiddles);
            for (values, vector) in [a, b, c, d].into_iter().zip(vectors) {
                kernel.store(values, vector);
            }
        }
    }
}
