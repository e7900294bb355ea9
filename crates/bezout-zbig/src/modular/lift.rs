//! From the residues of a row to a likely row of integers.

use rug::Integer;

use super::reconstruction::{GUARD_BITS, reconstruct};
use super::remainders::Basis;
use crate::kronecker::bits;
use crate::{cutoffs, parallel};

/// The bits in a weight of the probe.
const WEIGHT_BITS: usize = 12;
/// What the modulus must have beyond a numerator and a denominator for the probe to find them, with
/// room for a sum of a few million terms.
pub(super) const PROBE_BITS: usize = GUARD_BITS + WEIGHT_BITS + 24;

/// One row modulo several primes.
#[derive(Default)]
pub(super) struct Residues {
    primes: Vec<u32>,
    rows: Vec<Vec<u32>>,
    /// A fixed pseudo-random combination of the row. Its denominator is nearly that of the whole
    /// row, so reconstructing this one value tells whether the primes are enough.
    probes: Vec<u32>,
}

/// Integers that, modulo each prime of `modulus`, are a multiple of the row modulo that prime.
pub(super) struct Lift {
    pub(super) coefficients: Vec<Integer>,
    pub(super) modulus: Integer,
}

impl Residues {
    pub(super) fn push(&mut self, prime: u32, row: Vec<u32>) {
        let (mut state, mut sum) = (1u64, 0u128);
        for &residue in &row {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            sum += u128::from(((state >> (64 - WEIGHT_BITS)) + 1) * u64::from(residue));
        }
        self.probes.push((sum % u128::from(prime)) as u32);
        self.primes.push(prime);
        self.rows.push(row);
    }

    /// The likely row, or `None` if it needs more primes. If there are primes enough, the modulus
    /// has `spare_bits` more than the coefficients.
    pub(super) fn lift(&self, spare_bits: usize) -> Option<Lift> {
        let basis = Basis::new(&self.primes, &1.into());
        let probe = basis.combine(self.probes.iter().copied());
        let (numerator, denominator) = reconstruct(probe, basis.modulus())?;

        // With the denominator known the coefficients are integers, and half the primes will do.
        let enough = bits(&numerator).max(bits(&denominator)) + PROBE_BITS + spare_bits;
        let count = self.primes.len().min(1 + self.primes.len() * enough / bits(basis.modulus()));
        self.lift_from(count, &denominator).or_else(|| {
            (count < self.primes.len()).then(|| self.lift_from(self.primes.len(), &denominator))?
        })
    }

    /// Lifts `denominator` times the row from the first `count` primes.
    fn lift_from(&self, count: usize, denominator: &Integer) -> Option<Lift> {
        let basis = Basis::new(&self.primes[..count], denominator);
        let (modulus, length) = (basis.modulus(), self.rows.first()?.len());
        let large = length * bits(modulus) >= cutoffs::THREAD_BITS;
        let values = parallel::map(large, (0..length).collect(), |index| {
            basis.combine(self.rows[..count].iter().map(|row| row[index]))
        });

        // A factor of the denominator that cancelled in the probe turns up here.
        let mut missing = Integer::from(1);
        let mut coefficients: Vec<Integer> = Vec::with_capacity(length);
        for mut value in values {
            if missing != 1 {
                value = (value * &missing).div_rem_round(modulus.clone()).1;
            }
            let (numerator, factor) = reconstruct(value, modulus)?;
            if factor != 1 {
                coefficients.iter_mut().for_each(|earlier| *earlier *= &factor);
                missing *= factor;
            }
            coefficients.push(numerator);
        }
        Some(Lift { coefficients, modulus: modulus.clone() })
    }
}
