//! The prime factors of an integer of up to 128 bits, with bounded effort.

use alloc::{vec, vec::Vec};

/// The bases of the Miller–Rabin test. The first 13 make it exact below 2⁸¹, and no composite below
/// 2¹²⁸ is known to pass even the first 20.
const SMALL_PRIMES: [u8; 25] = [
    2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83, 89, 97,
];

/// Steps of Pollard's rho that find a factor of about 44 bits, which 2¹⁰¹ − 1 needs.
pub(crate) const FULL_EFFORT: u64 = 1 << 23;

/// Steps between two gcds.
const BATCH: u64 = 128;

/// The primes that divide `n`, in rising order, each with its exponent. It is `None` for zero, and
/// for a number above 2⁶⁴ that is too hard to split.
pub(crate) fn prime_factors(n: u128) -> Option<Vec<(u128, u32)>> {
    factors_within(n, &mut { FULL_EFFORT })
}

/// The same, where the parts above 2⁶⁴ take their steps out of `effort`.
pub(crate) fn factors_within(mut n: u128, effort: &mut u64) -> Option<Vec<(u128, u32)>> {
    if n == 0 {
        return None;
    }
    let mut primes = Vec::new();
    for prime in SMALL_PRIMES.map(u128::from) {
        while n % prime == 0 {
            primes.push(prime);
            n /= prime;
        }
    }
    let mut parts = if n == 1 { Vec::new() } else { vec![n] };
    while let Some(part) = parts.pop() {
        let (modulus, root) = (Montgomery::new(part), part.isqrt());
        if modulus.is_prime() {
            primes.push(part);
            continue;
        }
        let factor = match part >> 64 {
            _ if root * root == part => root,
            0 => modulus.proper_factor(&mut { u64::MAX })?,
            _ => modulus.proper_factor(effort)?,
        };
        parts.extend([factor, part / factor]);
    }
    primes.sort_unstable();
    Some(primes.chunk_by(|a, b| a == b).map(|run| (run[0], run.len() as u32)).collect())
}

/// The greatest common divisor.
pub(crate) fn integer_gcd(mut a: u128, mut b: u128) -> u128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// Arithmetic modulo a number with no small prime factor, on residues times 2¹²⁸.
struct Montgomery {
    modulus: u128,
    /// 1/modulus modulo 2¹²⁸.
    inverse: u128,
}

impl Montgomery {
    fn new(modulus: u128) -> Self {
        let newton = |x: u128, _| x.wrapping_mul(2_u128.wrapping_sub(modulus.wrapping_mul(x)));
        Self { modulus, inverse: (0..6).fold(modulus, newton) }
    }

    fn sub(&self, a: u128, b: u128) -> u128 {
        if a >= b { a - b } else { self.modulus - (b - a) }
    }

    fn mul(&self, a: u128, b: u128) -> u128 {
        let quotient = a.wrapping_mul(b).wrapping_mul(self.inverse);
        self.sub(high_product(a, b), high_product(quotient, self.modulus))
    }

    fn is_prime(&self) -> bool {
        let one = self.modulus.wrapping_neg() % self.modulus;
        let (minus_one, twos) = (self.modulus - one, (self.modulus - 1).trailing_zeros());
        SMALL_PRIMES.into_iter().all(|base| {
            let base = (0..base).fold(0, |sum, _| self.sub(sum, minus_one));
            let mut power = base;
            for bit in (twos..self.modulus.ilog2()).rev() {
                power = self.mul(power, power);
                if self.modulus >> bit & 1 == 1 {
                    power = self.mul(power, base);
                }
            }
            let squares = core::iter::successors(Some(power), |&x| Some(self.mul(x, x)));
            power == one || squares.take(twos as usize).any(|square| square == minus_one)
        })
    }

    /// Pollard's rho, with Brent's search for the cycle. The modulus must be composite.
    fn proper_factor(&self, effort: &mut u64) -> Option<u128> {
        let mut constant = 0;
        loop {
            constant += 1;
            let next = |x: u128| self.sub(self.mul(x, x), constant % self.modulus);
            let (mut anchor, mut walker, mut steps, mut batch) = (2_u128, 2, 0_u64, BATCH);
            loop {
                *effort = effort.checked_sub(batch)?;
                let (start, mut product) = (walker, 1);
                for _ in 0..batch {
                    walker = next(walker);
                    product = self.mul(product, anchor.abs_diff(walker));
                }
                match integer_gcd(self.modulus, product) {
                    1 => steps += batch,
                    factor if factor < self.modulus => return Some(factor),
                    // Every factor came up in one batch, so go through it again step by step.
                    _ if batch > 1 => (walker, batch) = (start, 1),
                    _ => break,
                }
                if batch > 1 && steps.is_power_of_two() {
                    anchor = walker;
                }
            }
        }
    }
}

/// ⌊a·b / 2¹²⁸⌋.
fn high_product(a: u128, b: u128) -> u128 {
    let low = |x: u128| u128::from(x as u64);
    let middle = (a >> 64) * low(b) + ((low(a) * low(b)) >> 64);
    let other = low(a) * (b >> 64) + low(middle);
    (a >> 64) * (b >> 64) + (middle >> 64) + (other >> 64)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn small_numbers_agree_with_trial_division() {
        for n in (1..200).chain(10_000..12_000).chain([101 * 101 * 101, 101 * 103 * 107]) {
            let (mut rest, mut expected) = (n, Vec::new());
            for prime in 2..=n.min(12_000) {
                let mut exponent = 0;
                while rest % prime == 0 {
                    (rest, exponent) = (rest / prime, exponent + 1);
                }
                expected.extend((exponent > 0).then_some((prime, exponent)));
            }
            assert_eq!(prime_factors(n), Some(expected));
        }
    }

    #[test]
    fn published_factors() {
        let fermat = [3, 5, 17, 257, 641, 65_537, 274_177, 6_700_417, 67_280_421_310_721];
        assert_eq!(prime_factors(u128::MAX), Some(fermat.map(|prime| (prime, 1)).to_vec()));
        assert_eq!(prime_factors(u128::MAX >> 1), Some(vec![(u128::MAX >> 1, 1)]));
        // A strong pseudoprime to the first nine prime bases.
        let factors = vec![(149_491, 1), (747_451, 1), (34_233_211, 1)];
        assert_eq!(prime_factors(3_825_123_056_546_413_051), Some(factors));
    }

    #[test]
    fn effort_limits_only_what_is_above_a_word() {
        let (p, q) = ((1 << 32) - 17, (1 << 32) - 5);
        assert_eq!(factors_within(p * q, &mut 0), Some(vec![(p, 1), (q, 1)]));
        assert_eq!(factors_within(((1 << 61) - 1) * ((1 << 64) - 59), &mut 1000), None);
        assert_eq!(prime_factors(0), None);
    }
}
