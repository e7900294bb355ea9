//! The locator of a short block's errors, found in memory that is kept between blocks.

use alloc::vec::Vec;
use core::mem;

use super::logarithms::Logarithms;

/// The memory that [`ReedSolomon`](super::ReedSolomon) and [`Bch`](super::Bch) decode in.
///
/// It grows on its first use with a code. After that, decoding with it does not allocate.
#[derive(Clone, Debug, Default)]
pub struct Buffers {
    /// As logarithms.
    pub(super) syndromes: Vec<u32>,
    /// Π (1 − X·z) over the wrong and the erased places X, constant term first.
    pub(super) locator: Vec<u16>,
    /// The logarithms of the locator's coefficients.
    pub(super) logarithms: Vec<u32>,
    /// Those of another polynomial.
    pub(super) other: Vec<u32>,
    pub(super) register: Vec<u64>,
    pub(super) places: Vec<usize>,
}

impl Buffers {
    /// Buffers that have yet to allocate.
    pub fn new() -> Self {
        Self::default()
    }

    /// Empties them, with room for a word of this many syndromes, whatever its errors.
    pub(super) fn reset(&mut self, syndromes: usize) {
        fn empty<T>(buffer: &mut Vec<T>, capacity: usize) {
            buffer.clear();
            buffer.reserve(capacity);
        }
        empty(&mut self.syndromes, syndromes);
        empty(&mut self.locator, syndromes + 1);
        empty(&mut self.logarithms, syndromes + 1);
        empty(&mut self.other, syndromes + 1);
        empty(&mut self.places, syndromes);
        self.locator.push(1);
    }

    /// Turns the locator of the erasures into that of the errors too, and says whether they are few
    /// enough for the syndromes to determine it.
    ///
    /// These are the recursion's steps on μ read backwards. They are here, in place, because the
    /// driver allocates what it returns.
    pub(super) fn locate(&mut self, field: &Logarithms) -> bool {
        let Self { syndromes, locator, logarithms, other: previous, .. } = self;
        let take_logarithms = |target: &mut Vec<u32>, locator: &[u16]| {
            target.clear();
            target.extend(locator.iter().map(|&coefficient| field.log(coefficient)));
        };
        take_logarithms(logarithms, locator);
        previous.clone_from(logarithms);
        let (erased, mut shift, mut previous_inverse) = (locator.len() - 1, 1, 0);
        for step in erased..syndromes.len() {
            let terms = logarithms.iter().zip(syndromes[..=step].iter().rev());
            let discrepancy = terms.fold(0, |sum, (a, b)| sum ^ field.exp(a + b));
            if discrepancy != 0 {
                let (degree, discrepancy) = (locator.len() - 1, field.log(discrepancy));
                let is_jump = 2 * degree <= step + erased;
                if is_jump {
                    locator.resize(step + erased + 2 - degree, 0);
                }
                let factor = field.sum(discrepancy, previous_inverse);
                for (coefficient, other) in locator[shift..].iter_mut().zip(&*previous) {
                    *coefficient ^= field.exp(factor + other);
                }
                if is_jump {
                    mem::swap(previous, logarithms);
                    (previous_inverse, shift) = (field.negative(discrepancy), 0);
                }
                take_logarithms(logarithms, locator);
            }
            shift += 1;
        }
        2 * (locator.len() - 1) <= syndromes.len() + erased
    }
}
