//! The transform modulo one prime that fits in a double.

use alloc::vec::Vec;
use core::array;

use super::butterflies::DoubleButterflies;
use crate::arch::buffer::Buffer;
use crate::arch::compat::Arrays;
use crate::arch::doubles::{DoubleModulus, LANES, to_double};
use crate::arch::{Modulus, Word};
use crate::prime::butterflies::{LEAST_SIZE, transform};
use crate::prime::truncated::Rows;
use crate::prime::twiddles::{generators, twiddle_at};

pub(super) struct DoubleNtt {
    pub(super) modulus: DoubleModulus,
    /// The same prime, for work on single values.
    pub(super) words: Modulus<u64>,
    generators: Vec<u64>,
    twiddles: Buffer<f64>,
}

impl DoubleNtt {
    /// The transforms up to `size`, from a root of that order in Montgomery form.
    pub(super) fn new(modulus: DoubleModulus, words: Modulus<u64>, root: u64, size: usize) -> Self {
        let generators = generators(words, root, size);
        let value = |word| modulus.centred(words.mul(word, 1));
        let mut twiddles = Buffer::zeros(size / 2);
        for (index, twiddle) in twiddles[..LANES].iter_mut().enumerate() {
            *twiddle = value(twiddle_at(words, &generators, index));
        }
        modulus.run(
            #[inline(always)]
            || {
                for (level, &root) in generators.iter().enumerate().skip(LANES.ilog2() as usize) {
                    let (known, next) = twiddles.split_at_mut(1 << level);
                    let root = modulus.splat(value(root));
                    for (next, known) in next.chunks_exact_mut(LANES).zip(known.chunks_exact(LANES))
                    {
                        modulus.store(next, modulus.reduce(modulus.mul(modulus.load(known), root)));
                    }
                }
            },
        );
        Self { modulus, words, generators, twiddles }
    }

    /// The plain value of a Montgomery word.
    pub(super) fn value(&self, word: u64) -> f64 {
        self.modulus.centred(self.words.mul(word, 1))
    }

    pub(super) fn transform<const FORWARD: bool>(&self, data: &mut [f64], block: usize) {
        let kernel = DoubleButterflies { modulus: self.modulus, twiddles: &self.twiddles };
        transform::<_, FORWARD>(kernel, data, block);
    }

    /// Fills `row` with residues of `words` and then zeros. Unless `is_wide`, they fit in a double.
    pub(super) fn load<W: Word>(&self, row: &mut [f64], words: &[W], is_wide: bool) {
        let modulus = self.modulus;
        let (row, zeros) = row.split_at_mut(words.len().next_multiple_of(LANES));
        zeros.fill(0.0);
        row[words.len()..].fill(0.0);
        modulus.run(
            #[inline(always)]
            move || {
                if W::BITS == 32 || !is_wide {
                    let pairs = row.iter_mut().zip(words);
                    return pairs.for_each(|(value, &word)| *value = to_double(word.into()));
                }
                let (whole, rest) = words.arrays::<LANES>();
                let mut last = [W::default(); LANES];
                last[..rest.len()].copy_from_slice(rest);
                let (row, end) = row.split_at_mut(LANES * whole.len());
                for (row, words) in [(row, whole), (end, &[last])] {
                    for (values, words) in row.chunks_exact_mut(LANES).zip(words) {
                        let (mut low, mut high) = ([0.0; LANES], [0.0; LANES]);
                        for lane in 0..LANES {
                            low[lane] = to_double(words[lane].into() & u64::from(u32::MAX));
                            high[lane] = to_double(words[lane].into() >> 32);
                        }
                        let high =
                            modulus.times(modulus.load(&high), modulus.splat((1u64 << 32) as f64));
                        modulus
                            .store(values, modulus.plus(modulus.reduce(high), modulus.load(&low)));
                    }
                }
            },
        );
    }

    /// Fills `row`, which is the end of a spectrum of `size` values, with the transform of `words`.
    pub(super) fn forward<W: Word>(
        &self,
        row: &mut [f64],
        size: usize,
        words: &[W],
        is_wide: bool,
    ) {
        // Above the polynomial's own length, a layer only copies it.
        let length = words.len().next_power_of_two().max(LEAST_SIZE);
        let first_block = (size - row.len()) / length;
        let Some((first, copies)) = row.split_at_mut_checked(length) else { return };
        self.load(first, words, is_wide);
        for (copy, block) in copies.chunks_exact_mut(length).zip(first_block + 1..) {
            copy.copy_from_slice(first);
            self.transform::<true>(copy, block);
        }
        self.transform::<true>(first, first_block);
    }

    /// `target` ← the sum of the products of one or two pairs of rows.
    pub(super) fn pointwise(
        &self,
        target: &mut [f64],
        first: [&[f64]; 2],
        second: Option<[&[f64]; 2]>,
    ) {
        let modulus = self.modulus;
        modulus.run(
            #[inline(always)]
            move || {
                let rows = target.chunks_exact_mut(LANES).zip(vectors(first));
                let Some(second) = second else {
                    for (target, (a, b)) in rows {
                        modulus.store(target, modulus.mul(modulus.load(a), modulus.load(b)));
                    }
                    return;
                };
                for ((target, (a, b)), (c, d)) in rows.zip(vectors(second)) {
                    let product = modulus.mul(modulus.load(a), modulus.load(b));
                    modulus
                        .store(target, modulus.mul_add(modulus.load(c), modulus.load(d), product));
                }
            },
        );
    }
}

#[inline(always)]
fn vectors([a, b]: [&[f64]; 2]) -> impl Iterator<Item = (&[f64], &[f64])> {
    a.chunks_exact(LANES).zip(b.chunks_exact(LANES))
}

impl Rows for DoubleNtt {
    type Word = u64;
    type Value = f64;

    fn modulus(&self) -> Modulus<u64> {
        self.words
    }

    fn generators(&self) -> &[u64] {
        &self.generators
    }

    fn add_multiple(&self, target: &mut [f64], factor: u64, source: &[f64]) {
        let (modulus, factor) = (self.modulus, self.value(factor));
        modulus.run(
            #[inline(always)]
            move || {
                for (target, source) in
                    target.chunks_exact_mut(LANES).zip(source.chunks_exact(LANES))
                {
                    let (source, factor) = (modulus.load(source), modulus.splat(factor));
                    modulus.store(target, modulus.mul_add(source, factor, modulus.load(target)));
                }
            },
        );
    }

    fn reverse(&self, target: &mut [f64], factor: u64, source: &[f64]) {
        let (modulus, factor) = (self.modulus, self.value(factor));
        modulus.run(
            #[inline(always)]
            move || {
                for (target, source) in
                    target.chunks_exact_mut(LANES).zip(source.rchunks_exact(LANES))
                {
                    let reversed: [f64; LANES] = array::from_fn(|lane| source[LANES - 1 - lane]);
                    let source = modulus.load(&reversed);
                    modulus.store(target, modulus.mul(source, modulus.splat(factor)));
                }
            },
        );
    }

    fn convolve(&self, a: &mut [f64], b: &mut [f64], block: usize) {
        self.transform::<true>(a, block);
        self.transform::<true>(b, block);
        let modulus = self.modulus;
        modulus.run(
            #[inline(always)]
            || {
                for (a, b) in a.chunks_exact_mut(LANES).zip(b.chunks_exact(LANES)) {
                    modulus.store(a, modulus.mul(modulus.load(a), modulus.load(b)));
                }
            },
        );
        self.transform::<false>(a, block);
    }
}
