//! The passes of a number-theoretic transform.
//!
//! Block b of any layer is a polynomial modulo xⁿ − w², where w is twiddle b. A butterfly splits it
//! into blocks 2b and 2b + 1, modulo x^(n/2) − w and x^(n/2) + w. Block 0 is the cyclic one. The
//! way back is the transpose of the way forward, so it shares the twiddles, and leaves coefficient
//! i, times n, at index −i.

use alloc::{vec, vec::Vec};

use crate::arch::{Lanes, Multiplier, Word};

/// The least length of a transform: four vectors of the widest kind.
pub(crate) const LEAST_SIZE: usize = 64;
/// A block of this many bytes fits the first-level cache, and is done layer by layer.
const CACHED_BYTES: usize = 16 << 10;

/// The roots of unity in bit-reversed order, as the two halves of their [`Multiplier`]s.
pub(super) struct Twiddles<W> {
    values: Vec<W>,
    companions: Vec<W>,
}

impl<W: Word> Twiddles<W> {
    /// The table for transforms up to `size`, from a root of that order in Montgomery form.
    pub(super) fn new<L: Lanes<Word = W>>(lanes: L, root: W, size: usize) -> Self {
        let modulus = lanes.modulus();
        let mut roots = vec![root];
        for _ in 2..size.ilog2() {
            roots.extend(roots.last().map(|&root| modulus.mul(root, root)));
        }
        let (mut values, mut companions) =
            (vec![W::default(); size / 2], vec![W::default(); size / 2]);
        values[0] = modulus.one();
        lanes.run(
            #[inline(always)]
            || {
                for (level, root) in roots.iter().rev().enumerate() {
                    let (known, next) = values.split_at_mut(1 << level);
                    let root = root.multiplier(modulus);
                    next.iter_mut()
                        .zip(known)
                        .for_each(|(next, known)| *next = known.times(root, modulus));
                }
                for (value, companion) in values.iter_mut().zip(&mut companions) {
                    let multiplier = lanes.multiplier(*value);
                    (*value, *companion) = (multiplier.value, multiplier.companion);
                }
            },
        );
        Self { values, companions }
    }

    #[inline(always)]
    fn get(&self, block: usize) -> Multiplier<W> {
        Multiplier { value: self.values[block], companion: self.companions[block] }
    }

    #[inline(always)]
    fn run(&self, first: usize, count: usize) -> (&[W], &[W]) {
        (&self.values[first..][..count], &self.companions[first..][..count])
    }
}

/// Transforms `data` as block `block` of its layer, or with `FORWARD` off applies the transpose.
pub(super) fn transform<L: Lanes, const FORWARD: bool>(
    lanes: L,
    table: &Twiddles<L::Word>,
    data: &mut [L::Word],
    block: usize,
) {
    let length = data.len();
    if size_of_val(data) <= CACHED_BYTES {
        return lanes.run(
            #[inline(always)]
            move || in_cache::<L, FORWARD>(lanes, table, data, block),
        );
    }
    let outer_layers = |data: &mut [L::Word]| {
        lanes.run(
            #[inline(always)]
            move || two_layers::<L, FORWARD>(lanes, table, data, length, block),
        );
    };
    if FORWARD {
        outer_layers(data);
    }
    for (index, quarter) in data.chunks_exact_mut(length / 4).enumerate() {
        transform::<L, FORWARD>(lanes, table, quarter, 4 * block + index);
    }
    if !FORWARD {
        outer_layers(data);
    }
}

/// Every layer of a block. The passes are kept short, because the processor overlaps the turns of a
/// loop only if they are.
#[inline(always)]
fn in_cache<L: Lanes, const FORWARD: bool>(
    lanes: L,
    table: &Twiddles<L::Word>,
    data: &mut [L::Word],
    block: usize,
) {
    let total = data.len();
    let first_block = |length: usize| block << (total.trailing_zeros() - length.trailing_zeros());
    let upper_layers = (total / (4 * L::WIDTH)).ilog2();
    let (passes, has_odd_layer) = (upper_layers / 2, upper_layers % 2 == 1);
    if !FORWARD {
        within_vectors::<L, FORWARD, 1>(lanes, table, data, block);
        within_vectors::<L, FORWARD, 2>(lanes, table, data, block);
        within_vectors::<L, FORWARD, 4>(lanes, table, data, block);
        within_vectors::<L, FORWARD, 8>(lanes, table, data, block);
        two_layers::<L, FORWARD>(lanes, table, data, 4 * L::WIDTH, first_block(4 * L::WIDTH));
    } else if has_odd_layer {
        one_layer::<L, FORWARD>(lanes, table, data, block);
    }
    for pass in 0..passes {
        let length = (4 * L::WIDTH) << (2 * if FORWARD { passes - pass } else { pass + 1 });
        two_layers::<L, FORWARD>(lanes, table, data, length, first_block(length));
    }
    if FORWARD {
        two_layers::<L, FORWARD>(lanes, table, data, 4 * L::WIDTH, first_block(4 * L::WIDTH));
        within_vectors::<L, FORWARD, 8>(lanes, table, data, block);
        within_vectors::<L, FORWARD, 4>(lanes, table, data, block);
        within_vectors::<L, FORWARD, 2>(lanes, table, data, block);
        within_vectors::<L, FORWARD, 1>(lanes, table, data, block);
    } else if has_odd_layer {
        one_layer::<L, FORWARD>(lanes, table, data, block);
    }
}

#[inline(always)]
fn one_layer<L: Lanes, const FORWARD: bool>(
    lanes: L,
    table: &Twiddles<L::Word>,
    data: &mut [L::Word],
    block: usize,
) {
    let twiddle = lanes.twiddle(table.get(block));
    let (low, high) = data.split_at_mut(data.len() / 2);
    for (low, high) in low.chunks_exact_mut(L::WIDTH).zip(high.chunks_exact_mut(L::WIDTH)) {
        let pair = [lanes.load(low), lanes.load(high)];
        let [a, b] =
            if FORWARD { lanes.forward(pair, twiddle) } else { lanes.backward(pair, twiddle) };
        lanes.store(low, a);
        lanes.store(high, b);
    }
}

/// Two layers, on each run of `length` words. The first run is block `first_block`.
#[inline(always)]
fn two_layers<L: Lanes, const FORWARD: bool>(
    lanes: L,
    table: &Twiddles<L::Word>,
    data: &mut [L::Word],
    length: usize,
    first_block: usize,
) {
    let count = data.len() >> length.trailing_zeros();
    let (values, companions) = table.run(first_block, count);
    let (low_values, low_companions) = table.run(2 * first_block, 2 * count);
    let mut rest = data;
    for index in 0..count {
        let (low, high);
        (low, rest) = rest.split_at_mut(length / 2);
        (high, rest) = rest.split_at_mut(length / 2);
        let twiddles = [
            lanes.twiddle(Multiplier { value: values[index], companion: companions[index] }),
            lanes.twiddle(Multiplier {
                value: low_values[2 * index],
                companion: low_companions[2 * index],
            }),
            lanes.twiddle(Multiplier {
                value: low_values[2 * index + 1],
                companion: low_companions[2 * index + 1],
            }),
        ];
        let ((a, b), (c, d)) = (low.split_at_mut(length / 4), high.split_at_mut(length / 4));
        let low = a.chunks_exact_mut(L::WIDTH).zip(b.chunks_exact_mut(L::WIDTH));
        let high = c.chunks_exact_mut(L::WIDTH).zip(d.chunks_exact_mut(L::WIDTH));
        for ((a, b), (c, d)) in low.zip(high) {
            let vectors = [lanes.load(a), lanes.load(b), lanes.load(c), lanes.load(d)];
            let vectors = radix_four::<L, FORWARD>(lanes, vectors, twiddles);
            for (words, vector) in [a, b, c, d].into_iter().zip(vectors) {
                lanes.store(words, vector);
            }
        }
    }
}

/// The layer whose butterflies are `RUN` words apart, if that is less than a vector. The values
/// stay in the order that the exchanges leave, which does not matter to a pointwise product.
#[inline(always)]
fn within_vectors<L: Lanes, const FORWARD: bool, const RUN: usize>(
    lanes: L,
    table: &Twiddles<L::Word>,
    data: &mut [L::Word],
    block: usize,
) {
    if RUN >= L::WIDTH {
        return;
    }
    let (count, step) = (data.len() / (2 * RUN), L::WIDTH / RUN);
    let (values, companions) = table.run(block * count, count + L::WIDTH - step);
    for (index, pair) in data.chunks_exact_mut(2 * L::WIDTH).enumerate() {
        let twiddle = lanes.twiddles::<RUN>(&values[index * step..], &companions[index * step..]);
        let (low, high) = pair.split_at_mut(L::WIDTH);
        let vectors = [lanes.load(low), lanes.load(high)];
        let [a, b] = match (FORWARD, RUN) {
            (true, 1) => lanes.last_forward(lanes.exchange::<RUN>(vectors), twiddle),
            (true, _) => lanes.forward(lanes.exchange::<RUN>(vectors), twiddle),
            (false, _) => lanes.exchange::<RUN>(lanes.backward(vectors, twiddle)),
        };
        lanes.store(low, a);
        lanes.store(high, b);
    }
}

#[inline(always)]
fn radix_four<L: Lanes, const FORWARD: bool>(
    lanes: L,
    [a, b, c, d]: [L::Vector; 4],
    [whole, low, high]: [L::Twiddle; 3],
) -> [L::Vector; 4] {
    if FORWARD {
        let ([a, c], [b, d]) = (lanes.forward([a, c], whole), lanes.forward([b, d], whole));
        let ([a, b], [c, d]) = (lanes.forward([a, b], low), lanes.forward([c, d], high));
        [a, b, c, d]
    } else {
        let ([a, b], [c, d]) = (lanes.backward([a, b], low), lanes.backward([c, d], high));
        let ([a, c], [b, d]) = (lanes.backward([a, c], whole), lanes.backward([b, d], whole));
        [a, b, c, d]
    }
}
