//! What other programs put around a polynomial: `f := …;`, `Poly(x + 1, GF(7))`, `Pol([1, 2])`.

use num_bigint::BigUint;

use crate::syntax::ring_name::RingName;

/// A function's name, and whether a list in it has its leading coefficient first.
const CONSTRUCTORS: [(&str, bool); 11] = [
    ("Poly", true),
    ("galois.Poly", true),
    ("sympy.Poly", true),
    ("Pol", true),
    ("poly1d", true),
    ("np.poly1d", true),
    ("Polrev", false),
    ("Polynomial", false),
    ("Ser", false),
    ("R", false),
    ("P", false),
];

pub(super) struct Unwrapped<'a> {
    pub(super) inside: &'a str,
    pub(super) is_constructed: bool,
    /// The constructor's name, if it lists the leading coefficient first.
    pub(super) leading_first: Option<&'static str>,
    /// The size of the ring that it names, and where it does so.
    pub(super) ring: Option<(&'a str, BigUint)>,
}

pub(super) fn unwrap(text: &str) -> Unwrapped<'_> {
    let text = without_label(text).trim_end_matches([';', ':']).trim_ascii();
    let call = CONSTRUCTORS.iter().find_map(|&(name, is_reversed)| {
        let rest = text.strip_prefix(name)?;
        let arguments = match rest.strip_prefix('!') {
            Some(list) if list.starts_with('[') => vec![list],
            _ => arguments(rest.strip_prefix('(')?.strip_suffix(')')?)?,
        };
        let ring = arguments[1..].iter().find_map(|&argument| Some((argument, size(argument)?)));
        Some(Unwrapped {
            inside: arguments[0],
            is_constructed: true,
            leading_first: is_reversed.then_some(name),
            ring,
        })
        // galois can be told to list the other way.
        .filter(|_| !arguments.iter().any(|argument| argument.starts_with("order=")))
    });
    call.unwrap_or_else(|| {
        // Maple's `x + 1 mod 7`.
        let reduced = text.rsplit_once(" mod ");
        let reduced = reduced.and_then(|(inside, ring)| Some((inside, (ring, size(ring)?))));
        let (inside, ring) = reduced.map_or((text, None), |(inside, ring)| (inside, Some(ring)));
        Unwrapped { inside, is_constructed: false, leading_first: None, ring }
    })
}

/// What follows `f =`, `g(x) :=` or `%1 =`.
fn without_label(text: &str) -> &str {
    let is_name = |name: &str| {
        let name = name.trim_end_matches([':', ' ']);
        let name = name.strip_suffix("(x)").unwrap_or(name);
        name.starts_with(|c: char| c.is_alphabetic() || c == '%')
            && name.chars().all(|c| c.is_alphanumeric() || "_%[]".contains(c))
    };
    text.split_once('=').filter(|(name, _)| is_name(name)).map_or(text, |(_, rest)| rest)
}

/// Splits at the commas outside brackets, or declines if a bracket closes too early.
fn arguments(text: &str) -> Option<Vec<&str>> {
    let (mut arguments, mut start, mut depth) = (Vec::new(), 0, 0usize);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth = depth.checked_sub(1)?,
            b',' if depth == 0 => {
                arguments.push(text[start..at].trim_ascii());
                start = at + 1;
            }
            _ => {}
        }
    }
    arguments.push(text[start..].trim_ascii());
    Some(arguments)
}

/// The size that `GF(7)`, `modulus=7` or `domain='GF(7)'` names.
fn size(argument: &str) -> Option<BigUint> {
    let ring = argument.rsplit('=').next()?.trim_matches(['\'', '"']);
    RingName::parse(ring.trim_start_matches("galois.")).ok()?.size().cloned()
}
