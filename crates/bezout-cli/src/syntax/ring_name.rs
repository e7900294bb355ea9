//! The values of `--over`.

use num_bigint::BigUint;

use super::characters::normalise;
use super::integer::integer;
use crate::error::{Error, Quoted, Result};

#[derive(Clone, Debug, PartialEq)]
pub enum RingName {
    Integers,
    Rationals,
    /// A bare number, which must turn out to be prime.
    Prime(BigUint),
    /// GF(q), where q must turn out to be a power of a prime.
    Field(BigUint),
    /// Z/m.
    Residues(BigUint),
    /// Polynomials in y.
    Polynomials(Box<RingName>),
}

const NAMED_PRIMES: [(&str, &str); 4] = [
    ("goldilocks", "2^64 - 2^32 + 1"),
    ("babybear", "15 * 2^27 + 1"),
    ("bn254", "0x30644e72e131a029b85045b68181585d2833e84879b9709143e1f593f0000001"),
    ("bls12-381", "0x73eda753299d7d483339d80809a1d80553bda402fffe5bfeffffffff00000001"),
];

/// What may stand before the size of a field, and of Z/m. A longer word comes before its prefix.
const FIELD_WORDS: [&str; 7] =
    ["finitefieldofsize", "finitefield", "galoisfield", "gf", "ff", "fp", "f"];
const RESIDUE_WORDS: [&str; 13] = [
    "ringofintegersmodulo",
    "residueclassring",
    "integermodring",
    "integersmodulo",
    "integersmod",
    "integerring",
    "integers",
    "modulo",
    "mod",
    "zmod",
    "zz/",
    "z/",
    "z",
];

impl RingName {
    pub fn parse(name: &str) -> Result<Self> {
        let plain = plain_letters(name);
        let parsed = match plain.strip_suffix("[y]") {
            Some(base) => Self::scalars(base).map(|base| Self::Polynomials(Box::new(base))),
            None => Self::scalars(&plain),
        };
        parsed.map_err(|cause| Error::Input(format!("--over {}: {cause}", Quoted(name))))
    }

    /// The number of elements, if it is finite.
    pub fn size(&self) -> Option<&BigUint> {
        match self {
            Self::Prime(size) | Self::Field(size) | Self::Residues(size) => Some(size),
            _ => None,
        }
    }

    fn scalars(name: &str) -> Result<Self, String> {
        match name.trim_end_matches("()") {
            "z" | "zz" | "integers" | "integerring" => return Ok(Self::Integers),
            "q" | "qq" | "rationals" | "rationalfield" => return Ok(Self::Rationals),
            _ => {}
        }
        let after = |words: &[&str]| words.iter().find_map(|word| name.strip_prefix(word));
        // Sage prints "Finite Field in a of size 2^8".
        let printed = name.strip_prefix("finitefieldin").and_then(|rest| rest.split_once("ofsize"));
        if let Some(order) = printed.map(|(_, order)| order).or_else(|| after(&FIELD_WORDS)) {
            field_size(unwrapped(order)).map(Self::Field)
        } else if let Some(modulus) = after(&RESIDUE_WORDS) {
            size(unwrapped(modulus.trim_end_matches('z'))).map(Self::Residues)
        } else {
            size(name).map(Self::Prime)
        }
    }
}

/// Lower case, without spaces, and with ordinary letters for blackboard bold and TeX.
fn plain_letters(name: &str) -> String {
    let mut plain = String::new();
    for character in normalise(name.into()).chars().filter(|&c| !c.is_whitespace() && c != '$') {
        match character {
            'ℤ' => plain.push('z'),
            'ℚ' => plain.push('q'),
            '𝔽' => plain.push('f'),
            '₀'..='₉' => plain.extend(char::from_digit(u32::from(character) - 0x2080, 10)),
            _ => plain.extend(character.to_lowercase()),
        }
    }
    ["z", "q", "f"].iter().fold(plain, |plain, c| plain.replace(&format!("\\mathbb{{{c}}}"), c))
}

/// `7` from `(7)`, `_7`, `_{7}` or `[7]`, but `(2^3)*5` as it is.
fn unwrapped(text: &str) -> &str {
    let text = text.strip_prefix('_').unwrap_or(text);
    let inside = [('(', ')'), ('{', '}'), ('[', ']')]
        .into_iter()
        .find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close));
    let is_balanced = |inside: &&str| inside.find('(') <= inside.find(')');
    inside.filter(is_balanced).unwrap_or(text)
}

/// `9`, `3^2`, `3,2` as Magma and galois take it, or Sage's `9,'a'`.
fn field_size(arguments: &str) -> Result<BigUint, String> {
    match arguments.split_once(',') {
        Some((order, name)) if name.trim_start_matches("name=").starts_with(['\'', '"']) => {
            if name.contains(',') {
                return Err("give the field's size alone, and its polynomial with --modulus".into());
            }
            size(order)
        }
        // A degree of three digits would pass for thousands.
        Some((prime, degree)) if !degree.contains(',') && (degree.len() < 3 || prime == "2") => {
            size(&format!("({prime})^{degree}"))
        }
        _ => size(arguments),
    }
}

fn size(text: &str) -> Result<BigUint, String> {
    let named = NAMED_PRIMES.iter().find(|(name, _)| *name == text.replace('_', "-"));
    let text = named.map_or(text, |(_, prime)| prime);
    if !text.starts_with(|c: char| c.is_ascii_digit() || c == '(' || c == '-') {
        return Err("no such ring; try Z, Q, a prime such as 2, 998244353 or 2^61-1, goldilocks, \
                    babybear, bn254, bls12-381, GF(p^k), Z/m, Z[y] or GF(p)[y]"
            .into());
    }
    integer(text)
}
