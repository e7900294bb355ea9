//! The kit passes what is right, and names what is wrong.

use bezout_core::conformance::{check, check_finite};
use bezout_core::driver::{self, Block, Matrix, NoTransform, Problem, Transition};
use bezout_core::{Domain, Field, scaling::Monic};

#[derive(Clone, Copy, PartialEq)]
enum Fault {
    None,
    UnreducedSum,
    SwappedDifference,
    OneWrongProduct,
    WrongInverse,
    InverseOfZero,
    OverflowingDot,
    CombineSkipsTail,
    LongProductDropsTop,
    BlockLosesShift,
    LongSolveStopsEarly,
}

/// The integers modulo a number, claimed to be a field, with one fault built in.
#[derive(Clone)]
struct Modular(u64, Fault);

const PRIME: u64 = (1 << 31) - 1;

impl Domain for Modular {
    type Element = u64;
    type Vector = Vec<u64>;
    type Scaling = Monic;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        1 % self.0
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        if self.1 == Fault::UnreducedSum && a + b == self.0 { self.0 } else { (a + b) % self.0 }
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        let (a, b) = if self.1 == Fault::SwappedDifference { (b, a) } else { (a, b) };
        (a + self.0 - b) % self.0
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        if self.1 == Fault::OneWrongProduct && (*a, *b) == (2, 3) { 7 } else { a * b % self.0 }
    }

    fn is_zero(&self, a: &u64) -> bool {
        a % self.0 == 0
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        let products = a.iter().zip(b).map(|(a, b)| a * b);
        if self.1 == Fault::OverflowingDot {
            products.fold(0, u64::wrapping_add) % self.0
        } else {
            products.map(|product| product % self.0).sum::<u64>() % self.0
        }
    }

    fn combine(&self, target: &mut [u64], scale: &u64, factor: &u64, source: &[u64]) {
        let length = target.len().min(source.len());
        let skipped = usize::from(self.1 == Fault::CombineSkipsTail && length % 16 == 15);
        for (element, other) in target[..length - skipped].iter_mut().zip(source) {
            *element = (scale * *element + factor * other) % self.0;
        }
    }

    fn product(&self, a: &[u64], b: &[u64]) -> Vec<u64> {
        let mut product = bezout_core::karatsuba(self, a, b, 1, &|long, short| {
            long.iter().map(|coefficient| self.mul(coefficient, &short[0])).collect()
        });
        if self.1 == Fault::LongProductDropsTop && product.len() > 1024 {
            product[1024] = 0;
        }
        product
    }

    fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
        let matrix = block.run(self);
        let lost = usize::from(self.1 == Fault::BlockLosesShift && matrix.shift() > 2);
        Matrix::new(self, matrix.rows().clone(), matrix.shift() - lost)
    }

    fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
        let lost = usize::from(self.1 == Fault::LongSolveStopsEarly && problem.steps() > 100);
        let (series, steps) = (problem.series(self), problem.steps() - lost);
        driver::drive_series(self, &NoTransform, series, steps, problem.wanted())
    }
}

impl Field for Modular {
    fn inverse(&self, a: &u64) -> Option<u64> {
        let exponent = self.0 - if self.1 == Fault::WrongInverse { 1 } else { 2 };
        (*a != 0 || self.1 == Fault::InverseOfZero).then(|| self.pow(a, exponent))
    }
}

fn broken_law(modulus: u64, fault: Fault) -> &'static str {
    check_finite(&Modular(modulus, fault), &[]).unwrap_err().law()
}

#[test]
fn passes_correct_fields() {
    for modulus in [2, 3, 101, PRIME] {
        assert_eq!(check_finite(&Modular(modulus, Fault::None), &[]), Ok(()));
        assert_eq!(check(&Modular(modulus, Fault::None), &[modulus / 2]), Ok(()));
    }
}

#[test]
fn catches_a_broken_field() {
    assert_eq!(broken_law(1, Fault::None), "one is not zero");
    assert_eq!(broken_law(101, Fault::UnreducedSum), "subtraction undoes addition");
    assert_eq!(broken_law(PRIME, Fault::SwappedDifference), "subtraction undoes addition");
    assert!(broken_law(PRIME, Fault::OneWrongProduct).starts_with("multiplication"));
    assert_eq!(broken_law(PRIME, Fault::WrongInverse), "an element times its inverse is one");
    assert_eq!(broken_law(PRIME, Fault::InverseOfZero), "nothing divides by zero");
}

#[test]
fn catches_zero_divisors() {
    for modulus in [4, 6, 35, 31 * 37, 1 << 31] {
        assert_eq!(broken_law(modulus, Fault::None), "there are no zero divisors", "{modulus}");
    }
    let violation = check(&Modular(10_007 * 10_009, Fault::None), &[10_007, 10_009]).unwrap_err();
    assert_eq!(
        violation.to_string(),
        "the law \"there are no zero divisors\" fails for a = 10007, b = 10009"
    );
}

#[test]
fn catches_a_wrong_kernel() {
    for (fault, kernel) in [
        (Fault::OverflowingDot, "dot"),
        (Fault::CombineSkipsTail, "combine"),
        (Fault::LongProductDropsTop, "product"),
        (Fault::BlockLosesShift, "block"),
        (Fault::LongSolveStopsEarly, "solve"),
    ] {
        assert_eq!(broken_law(PRIME, fault), format!("`{kernel}` agrees with its default"));
    }
}
