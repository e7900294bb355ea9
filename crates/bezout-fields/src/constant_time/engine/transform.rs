//! A block's matrix times a row over a prime field, by way of convolutions of integers.

use alloc::{vec, vec::Vec};
use core::array;

use super::arithmetic::{Arithmetic, Pair};
use super::convolution::{Convolution, MOST_BITS, Spectrum};
use super::memory::Wiped;
use super::public;
use super::scalars::{Integers, Scalars};
use crate::arch::Instructions;

pub(super) struct Transform<'a, A: Arithmetic> {
    arithmetic: &'a A,
    integers: &'a dyn Integers<A::Value>,
    convolution: Convolution,
}

/// The transforms of a matrix's entries, by rows.
pub(super) struct Spectra<'a, A: Arithmetic> {
    transform: &'a Transform<'a, A>,
    rows: [[Spectrum; 2]; 2],
    size: usize,
}

impl<'a, A: Arithmetic> Transform<'a, A> {
    /// For runs of up to `steps`, or `None` if the modulus is even or too wide.
    pub(super) fn new<S: Scalars<Element = A::Value>>(
        arithmetic: &'a A,
        scalars: &S,
        integers: &'a dyn Integers<A::Value>,
        instructions: Instructions,
        steps: usize,
    ) -> Option<Self> {
        let bits = Some(integers.bits()).filter(|bits| (2..=MOST_BITS).contains(bits))?;
        let encode = |value| {
            let mut words = vec![0; bits.div_ceil(64) as usize];
            integers.encode(value, &mut words);
            words
        };
        let negate = |value| scalars.sub(scalars.zero(), value);
        let mut modulus = encode(negate(scalars.one()));
        if modulus[0] & 1 == 1 {
            return None;
        }
        modulus[0] += 1;

        let times = |value, factor: u64| {
            (0..u64::BITS - factor.leading_zeros()).rev().fold(scalars.zero(), |sum, bit| {
                let double = scalars.add(sum, sum);
                if factor >> bit & 1 == 1 { scalars.add(double, value) } else { double }
            })
        };
        let (size, primes) = public::auxiliary_primes(bits, steps.next_power_of_two());
        // Suffix products of the primes, and then prefix products, which start from 2⁶⁴.
        let mut after = vec![scalars.one(); primes.len()];
        for index in (1..primes.len()).rev() {
            after[index - 1] = times(after[index], primes[index].into());
        }
        let mut before = times(times(scalars.one(), 1 << 32), 1 << 32);
        let mut cofactors = Vec::with_capacity(primes.len());
        for (&prime, after) in primes.iter().zip(after) {
            cofactors.push(encode(scalars.multiply(scalars.times_radix(before), after)));
            before = times(before, prime.into());
        }
        let basis =
            public::Basis { bits, modulus, size, primes, cofactors, wrap: encode(negate(before)) };
        Some(Self { arithmetic, integers, convolution: public::convolution(basis, instructions) })
    }

    pub(super) fn greatest_size(&self) -> usize {
        self.convolution.greatest_size
    }

    /// The spectra of a matrix that is given by columns.
    pub(super) fn matrix(&self, columns: [&[Pair<A>]; 2], size: usize) -> Spectra<'_, A> {
        let rows = array::from_fn(|row| columns.map(|column| self.forward(column, row, 0, size)));
        Spectra { transform: self, rows, size }
    }

    /// The spectrum of one row, times z^`power`.
    fn forward(&self, pairs: &[Pair<A>], row: usize, power: usize, size: usize) -> Spectrum {
        let (words, length) = (self.convolution.words(), pairs.len() * A::WIDTH + power);
        let mut integers = Wiped::new(0, length * words);
        for (index, pair) in pairs.iter().enumerate() {
            let value = self.arithmetic.unpack(pair[row]);
            for lane in 0..A::WIDTH {
                let start = (index * A::WIDTH + lane + power) * words;
                self.integers.encode(value(lane), &mut integers[start..][..words]);
            }
        }
        self.convolution.forward(&integers, length, size)
    }

    /// Fills one row of `target` from word `start` on of the sum of two cyclic products.
    fn backward(
        &self,
        pairs: [[&Spectrum; 2]; 2],
        start: usize,
        target: &mut [Pair<A>],
        row: usize,
        size: usize,
    ) {
        let range = start * A::WIDTH..(start + target.len()) * A::WIDTH;
        let (words, integers) =
            (self.convolution.words(), self.convolution.backward(pairs, range, size));
        for (index, pair) in target.iter_mut().enumerate() {
            let integer = |lane| &integers[(index * A::WIDTH + lane) * words..][..words];
            pair[row] = self.arithmetic.pack(|lane| self.integers.decode(integer(lane)));
        }
    }
}

impl<A: Arithmetic> Spectra<'_, A> {
    /// Fills `target` from word `start` on of the cyclic product with `input`.
    pub(super) fn multiply<'t>(
        &self,
        input: &[Pair<A>],
        start: usize,
        target: &'t mut [Pair<A>],
    ) -> &'t [Pair<A>] {
        let [x, y] = [0, 1].map(|row| self.transform.forward(input, row, 0, self.size));
        for (row, [a, b]) in self.rows.iter().enumerate() {
            self.transform.backward([[a, &x], [b, &y]], start, target, row, self.size);
        }
        target
    }

    /// Writes up to `words` of each column of the matrix of these steps and the `later` ones. The
    /// factor z that the second row lacks goes to the later matrix's second column.
    pub(super) fn followed_by(
        &self,
        later: [&[Pair<A>]; 2],
        words: usize,
        mut columns: [&mut [Pair<A>]; 2],
    ) {
        for row in 0..2 {
            let [a, b] =
                [0, 1].map(|column| self.transform.forward(later[column], row, column, self.size));
            for (index, column) in
                columns.iter_mut().enumerate().filter(|(_, column)| !column.is_empty())
            {
                let (pairs, words) = (
                    [[&a, &self.rows[0][index]], [&b, &self.rows[1][index]]],
                    words.min(column.len()),
                );
                self.transform.backward(pairs, 0, &mut column[..words], row, self.size);
            }
        }
    }
}
