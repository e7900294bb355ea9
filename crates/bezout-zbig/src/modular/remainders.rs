//! The Chinese remainder theorem, for many values modulo the same primes.

use rug::Integer;

use super::primes;
use crate::cutoffs;

/// A tree of products of distinct primes, with the weights that turn residues into an integer.
pub(super) struct Basis {
    modulus: Integer,
    parts: Parts,
}

enum Parts {
    Halves(Box<[Basis; 2]>),
    /// The primes, and the product of all the others for each pair of them.
    Primes(Vec<Weight>, Vec<Integer>),
}

/// A factor modulo a prime, with Shoup's quotient ⌊2³²·factor/prime⌋ to multiply by it.
#[derive(Default)]
struct Weight {
    prime: u64,
    factor: u64,
    quotient: u64,
}

impl Weight {
    /// `factor·residue` modulo the prime, below twice the prime.
    fn times(&self, residue: u32) -> u64 {
        let residue = u64::from(residue);
        self.factor * residue - ((self.quotient * residue) >> 32) * self.prime
    }
}

impl Basis {
    /// A basis for [`combine`](Self::combine), which will multiply each value by `scale`.
    pub(super) fn new(primes: &[u32], scale: &Integer) -> Self {
        let mut basis = Self::tree(primes);
        basis.weigh(scale, &1.into());
        basis
    }

    fn tree(primes: &[u32]) -> Self {
        if primes.len() > cutoffs::LEAF_PRIMES {
            let (first, second) = primes.split_at(primes.len() / 2);
            let halves = Box::new([first, second].map(Self::tree));
            let modulus = (&halves[0].modulus * &halves[1].modulus).into();
            return Self { modulus, parts: Parts::Halves(halves) };
        }
        let modulus = primes::product(primes);
        let weights = primes.iter().map(|&p| Weight { prime: p.into(), ..Weight::default() });
        let others =
            primes.chunks(2).map(|pair| modulus.div_exact_ref(&primes::product(pair)).into());
        let parts = Parts::Primes(weights.collect(), others.collect());
        Self { modulus, parts }
    }

    /// Gives each prime p the weight scale/(M/p), where M is the modulus at the root, and `outside`
    /// is congruent to M over the modulus here.
    fn weigh(&mut self, scale: &Integer, outside: &Integer) {
        let [scale, outside] = [scale, outside].map(|value| Integer::from(value % &self.modulus));
        match &mut self.parts {
            Parts::Halves(halves) => {
                let [first, second] = &mut **halves;
                first.weigh(&scale, &(&outside * &second.modulus).into());
                second.weigh(&scale, &(&outside * &first.modulus).into());
            }
            Parts::Primes(weights, _) => {
                for weight in weights {
                    let (prime, word) = (weight.prime, weight.prime as u32);
                    let residue = |value: &Integer| u64::from(value.mod_u(word));
                    let inside = residue(&self.modulus.div_exact_u_ref(word).into());
                    let inverse = Integer::from(inside * residue(&outside)).invert(&word.into());
                    let inverse = inverse.expect("the primes are distinct");
                    weight.factor = residue(&scale) * residue(&inverse) % prime;
                    weight.quotient = (weight.factor << 32) / prime;
                }
            }
        }
    }

    /// The product of the primes.
    pub(super) fn modulus(&self) -> &Integer {
        &self.modulus
    }

    /// The integer nearest to zero that is the scale times these residues, one for each prime.
    pub(super) fn combine(&self, mut residues: impl Iterator<Item = u32>) -> Integer {
        self.sum(&mut residues).div_rem_round(self.modulus.clone()).1
    }

    fn sum(&self, residues: &mut impl Iterator<Item = u32>) -> Integer {
        match &self.parts {
            Parts::Halves(halves) => {
                let [first, second] = &**halves;
                let mut sum = Integer::from(&first.sum(residues) * &second.modulus);
                sum += &second.sum(residues) * &first.modulus;
                sum
            }
            Parts::Primes(weights, others) => {
                let mut sum = Integer::with_capacity(32 * weights.len() + 128);
                for (pair, others) in weights.chunks(2).zip(others) {
                    // Two primes fill a word, which halves the passes over `others`.
                    let mut next = |weight: &Weight| weight.times(residues.next().unwrap_or(0));
                    let word = match pair {
                        [a, b] => next(a) * b.prime + next(b) * a.prime,
                        _ => next(&pair[0]),
                    };
                    sum += others * word;
                }
                sum
            }
        }
    }
}
