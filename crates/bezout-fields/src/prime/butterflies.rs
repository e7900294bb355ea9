//! The passes of a number-theoretic transform.
//!
//! Block b of any layer is a polynomial modulo xⁿ − w², where w is twiddle b. A butterfly splits it
//! into blocks 2b and 2b + 1, modulo x^(n/2) − w and x^(n/2) + w. Block 0 is the cyclic one. The
//! way back is the transpose of the way forward, so it shares the twiddles, and leaves coefficient
//! i, times n, at index −i.

use alloc::{vec, vec::Vec};

use super::{Multiplier, Word};
use crate::arch::Lanes;

/// The least length of a transform: four vectors of the widest kind.
pub(super) const LEAST_SIZE: usize = 32;
/// A block of this many bytes fits the first-level cache, and is done layer by layer.
const CACHED_BYTES: usize = 16 << 10;

/// The roots of unity in bit-reversed order, as the two halves of their [`Multiplier`]s.
pub(crate) struct Twiddles<W> {
    pub(crate) values: Vec<W>,
    pub(crate) companions: Vec<W>,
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
                    let multiplier = value.multiplier(modulus);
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
}

/// Transforms `data` as block `block` of its layer, or with `FORWARD` off applies the transpose.
pub(super) fn transform<L: Lanes, const FORWARD: bool>(
    lanes: L,
    table: &Twiddles<L::Word>,
    data: &mut [L::Word],
    block: usize,
) {
    if size_of_val(data) <= CACHED_BYTES {
        return in_cache::<L, FORWARD>(lanes, table, data, block);
    }
    let length = data.len();
    if FORWARD {
        two_layers::<L, FORWARD>(lanes, table, data, length, block);
    }
    for (index, quarter) in data.chunks_exact_mut(length / 4).enumerate() {
        transform::<L, FORWARD>(lanes, table, quarter, 4 * block + index);
    }
    if !FORWARD {
        two_layers::<L, FORWARD>(lanes, table, data, length, block);
    }
}

fn in_cache<L: Lanes, const FORWARD: bool>(
    lanes: L,
    table: &Twiddles<L::Word>,
    data: &mut [L::Word],
    block: usize,
) {
    let total = data.len();
    let upper_layers = (total / (4 * L::WIDTH)).ilog2();
    let has_odd_layer = upper_layers % 2 == 1;
    let lengths = (1..=upper_layers / 2).map(|pass| (4 * L::WIDTH) << (2 * pass));
    let first_block = |length: usize| block << (total.ilog2() - length.ilog2());
    if FORWARD {
        if has_odd_layer {
            one_layer::<L, FORWARD>(lanes, table, data, block);
        }
        lengths.rev().for_each(|length| {
            two_layers::<L, FORWARD>(lanes, table, data, length, first_block(length))
        });
        last_layers::<L, FORWARD>(lanes, table, data, first_block(4 * L::WIDTH));
    } else {
        last_layers::<L, FORWARD>(lanes, table, data, first_block(4 * L::WIDTH));
        lengths.for_each(|length| {
            two_layers::<L, FORWARD>(lanes, table, data, length, first_block(length))
        });
        if has_odd_layer {
            one_layer::<L, FORWARD>(lanes, table, data, block);
        }
    }
}

fn one_layer<L: Lanes, const FORWARD: bool>(
    lanes: L,
    table: &Twiddles<L::Word>,
    data: &mut [L::Word],
    block: usize,
) {
    lanes.run(
        #[inline(always)]
        move || {
            let twiddle = lanes.twiddle(table.get(block));
            let (low, high) = data.split_at_mut(data.len() / 2);
            for (low, high) in low.chunks_exact_mut(L::WIDTH).zip(high.chunks_exact_mut(L::WIDTH)) {
                let pair = [lanes.load(low), lanes.load(high)];
                let [a, b] = if FORWARD {
                    lanes.forward(pair, twiddle)
                } else {
                    lanes.backward(pair, twiddle)
                };
                lanes.store(low, a);
                lanes.store(high, b);
            }
        },
    );
}

/// Two layers, on each run of `length` words. The first run is block `first_block`.
fn two_layers<L: Lanes, const FORWARD: bool>(
    lanes: L,
    table: &Twiddles<L::Word>,
    data: &mut [L::Word],
    length: usize,
    first_block: usize,
) {
    lanes.run(
        #[inline(always)]
        move || {
            for (index, run) in data.chunks_exact_mut(length).enumerate() {
                let twiddles = family(lanes, table, first_block + index);
                let (low, high) = run.split_at_mut(length / 2);
                let ((a, b), (c, d)) =
                    (low.split_at_mut(length / 4), high.split_at_mut(length / 4));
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
        },
    );
}

/// All the layers that fall within four vectors.
fn last_layers<L: Lanes, const FORWARD: bool>(
    lanes: L,
    table: &Twiddles<L::Word>,
    data: &mut [L::Word],
    first_block: usize,
) {
    lanes.run(
        #[inline(always)]
        move || {
            for (index, run) in data.chunks_exact_mut(4 * L::WIDTH).enumerate() {
                let (block, width) = (first_block + index, L::WIDTH);
                let twiddles = family(lanes, table, block);
                let vectors = [
                    lanes.load(run),
                    lanes.load(&run[width..]),
                    lanes.load(&run[2 * width..]),
                    lanes.load(&run[3 * width..]),
                ];
                let vectors = if FORWARD {
                    lanes.forward_within(
                        radix_four::<L, FORWARD>(lanes, vectors, twiddles),
                        table,
                        4 * block,
                    )
                } else {
                    radix_four::<L, FORWARD>(
                        lanes,
                        lanes.backward_within(vectors, table, 4 * block),
                        twiddles,
                    )
                };
                for (words, vector) in run.chunks_exact_mut(width).zip(vectors) {
                    lanes.store(words, vector);
                }
            }
        },
    );
}

/// The twiddles of a block and of its two halves.
#[inline(always)]
fn family<L: Lanes>(lanes: L, table: &Twiddles<L::Word>, block: usize) -> [L::Twiddle; 3] {
    [
        lanes.twiddle(table.get(block)),
        lanes.twiddle(table.get(2 * block)),
        lanes.twiddle(table.get(2 * block + 1)),
    ]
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
