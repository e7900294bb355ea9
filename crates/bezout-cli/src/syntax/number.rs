//! Exact number literals: `-5`, `3.0`, `0x1F`, `1/2`, `0.25`.

use std::fmt;

use num_bigint::{BigInt, BigUint, Sign};

use super::decimal::leading_word;
use crate::error::Problem;

/// An unsigned literal. A long one stays as digits, which each ring converts in its own way.
#[derive(Clone, Debug, PartialEq)]
pub enum Natural {
    Word(u64),
    Long { digits: String, radix: u32 },
}

impl Natural {
    fn in_radix(digits: &str, radix: u32) -> Option<Self> {
        if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
            return None;
        }
        Some(match u64::from_str_radix(digits, radix) {
            Ok(word) => Self::Word(word),
            Err(_) => {
                let digits = digits.trim_start_matches('0').to_owned();
                Self::Long { digits, radix }
            }
        })
    }

    fn parse(text: &str) -> Option<Self> {
        match text.as_bytes() {
            [b'0', b'x' | b'X', ..] => Self::in_radix(&text[2..], 16),
            [b'0', b'b' | b'B', ..] => Self::in_radix(&text[2..], 2),
            [b'0', b'o', ..] => Self::in_radix(&text[2..], 8),
            _ => Self::in_radix(text, 10),
        }
    }

    /// The remainder modulo a number from 1 to 2⁶⁴.
    pub fn remainder(&self, modulus: u128) -> u64 {
        match self {
            Self::Word(word) if u128::from(*word) < modulus => *word,
            Self::Word(word) => word % modulus as u64,
            Self::Long { digits, radix } => digits.as_bytes().chunks(15).fold(0, |high, chunk| {
                let digits = chunk.iter().filter_map(|&digit| char::from(digit).to_digit(*radix));
                let append = |value, digit| value * u128::from(*radix) + u128::from(digit);
                (digits.fold(u128::from(high), append) % modulus) as u64
            }),
        }
    }

    /// An upper bound on the base-2 logarithm.
    pub fn log2(&self) -> f64 {
        match self {
            Self::Word(word) => (*word.max(&1) as f64).log2(),
            Self::Long { digits, radix } => digits.len() as f64 * f64::from(*radix).log2(),
        }
    }
}

impl From<&Natural> for BigUint {
    fn from(natural: &Natural) -> Self {
        match natural {
            Natural::Word(word) => Self::from(*word),
            Natural::Long { digits, radix } => {
                Self::parse_bytes(digits.as_bytes(), *radix).expect("the digits were checked")
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Number {
    pub negative: bool,
    pub numerator: Natural,
    /// Never zero. In lowest terms, and absent if 1, when both parts are words.
    pub denominator: Option<Natural>,
}

impl From<u64> for Number {
    fn from(word: u64) -> Self {
        Self { negative: false, numerator: Natural::Word(word), denominator: None }
    }
}

impl From<&BigInt> for Number {
    fn from(integer: &BigInt) -> Self {
        let long = |_| Natural::Long { digits: integer.magnitude().to_str_radix(16), radix: 16 };
        let numerator = u64::try_from(integer.magnitude()).map_or_else(long, Natural::Word);
        Self { negative: integer.sign() == Sign::Minus, numerator, denominator: None }
    }
}

impl fmt::Display for Natural {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) => write!(f, "{word}"),
            Self::Long { digits, radix: 2 } => write!(f, "0b{digits}"),
            Self::Long { digits, radix: 8 } => write!(f, "0o{digits}"),
            Self::Long { digits, radix: 16 } => write!(f, "0x{digits}"),
            Self::Long { digits, .. } => f.write_str(digits),
        }
    }
}

impl Number {
    /// The byte that `text` begins with, if it is written as in `{0b}`.
    pub fn braced_byte(text: &str) -> Option<Self> {
        let digits = text.get(..4)?.strip_prefix('{')?.strip_suffix('}')?;
        Some(Self { negative: false, numerator: Natural::in_radix(digits, 16)?, denominator: None })
    }

    pub fn parse(text: &str) -> Result<Self, Problem<'_>> {
        Self::parse_exactly(text).map_err(|cause| Problem::new(text, cause))
    }

    fn parse_exactly(text: &str) -> Result<Self, &'static str> {
        let (negative, unsigned) = split_sign(text);
        if let (word, length @ 1..) = leading_word(unsigned.as_bytes())
            && length == unsigned.len()
        {
            return Ok(Self { negative, ..word.into() });
        }
        if let Some(numerator) = Natural::parse(unsigned) {
            return Self::ratio(negative, numerator, Natural::Word(1));
        }
        if let Some((above, below)) = split_fraction(text) {
            let (negative, above) = split_sign(above.trim_ascii());
            let (flipped, below) = split_sign(below.trim_ascii());
            if let (Some(above), Some(below)) = (Natural::parse(above), Natural::parse(below)) {
                return Self::ratio(negative != flipped, above, below);
            }
        }
        let typed = without_suffix(unsigned).and_then(Natural::parse);
        if let Some(numerator) = typed.or(truth_value(text).map(Natural::Word)) {
            return Self::ratio(negative, numerator, Natural::Word(1));
        }
        match decimal(unsigned)? {
            Some((above, below)) => Self::ratio(negative, above, below),
            None => Err(diagnose(unsigned)),
        }
    }

    pub fn ratio(
        negative: bool,
        mut numerator: Natural,
        mut denominator: Natural,
    ) -> Result<Self, &'static str> {
        match (&mut numerator, &mut denominator) {
            (_, Natural::Word(0)) => return Err("divides by zero"),
            (Natural::Word(above), Natural::Word(below @ 2..)) => {
                let common = num_integer::gcd(*above, *below);
                (*above, *below) = (*above / common, *below / common);
            }
            _ => {}
        }
        Ok(Self {
            negative,
            numerator,
            denominator: (denominator != Natural::Word(1)).then_some(denominator),
        })
    }
}

fn split_sign(text: &str) -> (bool, &str) {
    match text.strip_prefix('-') {
        Some(unsigned) => (true, unsigned),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// `1/2`, or Python's `Fraction(1, 2)`.
fn split_fraction(text: &str) -> Option<(&str, &str)> {
    match text.strip_prefix("Fraction(") {
        Some(arguments) => arguments.strip_suffix(')')?.split_once(','),
        None => text.split_once('/'),
    }
}

/// The numerator and denominator of a number with a decimal point or an exponent.
fn decimal(text: &str) -> Result<Option<(Natural, Natural)>, &'static str> {
    /// A double holds every integer with this many digits.
    const EXACT_DIGITS: usize = 15;

    let (mantissa, exponent) = match text.split_once(['e', 'E']) {
        Some((mantissa, exponent)) => (mantissa, Some(exponent)),
        None => (text, None),
    };
    let (whole, places) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let significant = places.trim_end_matches('0');
    if Natural::in_radix(&[whole, places].concat(), 10).is_none() {
        return Ok(None);
    }
    let Some(exponent) = exponent else {
        let above = Natural::in_radix(&["0", whole, significant].concat(), 10);
        let below = Natural::in_radix(&["1", &"0".repeat(significant.len())].concat(), 10);
        return Ok(above.zip(below));
    };
    let Ok(exponent) = exponent.parse::<i128>() else {
        return Ok(None);
    };
    // Only an integer with every digit written, as NumPy's `savetxt` has it, is surely exact.
    match usize::try_from(exponent) {
        Ok(shift)
            if (significant.len()..=places.len()).contains(&shift)
                && whole.len() + shift <= EXACT_DIGITS =>
        {
            let digits = ["0", whole, &places[..shift]].concat();
            Ok(Natural::in_radix(&digits, 10).zip(Some(Natural::Word(1))))
        }
        _ => Err("is in scientific notation, so it may have been rounded, as spreadsheets do; \
                  export the values with every digit"),
    }
}

#[cold]
fn diagnose(text: &str) -> &'static str {
    let groups = text.split([',', '.', '_', '\'', ' ', '\u{a0}']);
    let is_digits = |group: &str| Natural::in_radix(group, 10).is_some();
    let bracketed = || text.strip_prefix('(')?.strip_suffix(')');
    if groups.clone().all(is_digits) {
        "has thousands separators or a decimal comma, or is several terms in one; \
         write each term without them, as in 1234567 or 0.25"
    } else if text.strip_suffix('-').or_else(bracketed).is_some_and(is_digits) {
        "may be a negative number; write its minus sign first, with no brackets"
    } else if text == "*" {
        "may stand for repeated rows of a dump, which `od -v` and `hexdump -v` print in full"
    } else if text.len() > 1 && Natural::in_radix(text, 16).is_some() {
        "is not a number; a hex integer begins with 0x, \
         and a stream of hex bytes needs --format hex"
    } else {
        "is not a number; correct or remove it, or put # before a comment"
    }
}

/// Python's and JSON's names for 1 and 0.
fn truth_value(text: &str) -> Option<u64> {
    ["false", "true"].iter().position(|name| text.eq_ignore_ascii_case(name)).map(|bit| bit as u64)
}

/// C and Python 2 mark an integer's type after its digits.
fn without_suffix(text: &str) -> Option<&str> {
    ["ULL", "ull", "UL", "ul", "LL", "L", "U", "u"].iter().find_map(|end| text.strip_suffix(end))
}
