//! Seeded properties of the parsers.

use std::sync::LazyLock;

use bezout_fields::{BinaryField, Gf2, PrimeField};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::layout::packer::Packer;
use super::options::{Format, Options};
use super::polynomial::operands;
use super::sequence::{Content, Sized};
use super::text::encoding::decode;
use super::text::{Origin, Text};
use crate::error::{Notes, Result};
use crate::rings::written::Written;
use crate::syntax::decimal::leading_word;
use crate::syntax::ring_name::RingName;

/// Pieces that mean something to a parser, so that random text gets past the first byte.
const PIECES: &[&str] = &[
    "0",
    "1",
    "2",
    "3",
    "234",
    "000",
    "99999999999999999999",
    "-",
    "+",
    ".",
    "...",
    "/",
    "e",
    "E+",
    "0x",
    "0b",
    ",",
    ",",
    ";",
    " ",
    " ",
    "\t",
    "\n",
    "\n",
    "\r",
    "#",
    " # ",
    "\"",
    "'",
    "[",
    "]",
    "(",
    ")",
    "{",
    "}",
    "x",
    "y",
    "^",
    "*",
    "a",
    "=",
    ":",
    "é",
    "−",
    "²",
    "\u{a0}",
    "…",
    "#N/A",
    "array(",
    "Fraction(",
    "{\"a\":",
    "\x0c",
    "```\n",
    "|",
    "|---|\n",
    "sage: ",
    "\\",
    "b'",
    "GF(",
    "Mod(",
    "Poly(",
    "order=",
    "!",
    "<",
    ">",
    "{0b}",
    "α",
    " + ",
    "A000045 ,",
    "%S ",
    "(list;",
    "0000000 ",
    "0000002",
    "ff ",
    "D0:",
    "numbit: ",
    "Time [s],D\n",
];

fn bytes() -> impl Strategy<Value = Vec<u8>> {
    let pieces = prop::collection::vec(prop::sample::select(PIECES), 0..24);
    prop_oneof![9 => pieces.prop_map(|pieces| pieces.concat().into_bytes()), 1 => any::<Vec<u8>>()]
}

static BYTES: LazyLock<BinaryField> = LazyLock::new(|| BinaryField::new(8).unwrap());

fn text(bytes: &[u8]) -> Text {
    Text::new(decode(bytes.to_vec()), Origin::Named("input".into()), &mut Notes::default())
}

fn read<R: Written>(ring: &R, bytes: &[u8], options: &Options) -> Result<R::Vector> {
    let mut content = Content::Text(text(bytes));
    Ok(content.terms(ring, options, Sized::EveryBit, &mut Notes::default())?.0)
}

/// What is said of `bytes` as a sequence under several options, and as a polynomial.
fn refusals<R: Written>(ring: &R, bytes: &[u8]) -> Vec<String> {
    let column = |name: &str| Options { column: name.parse().ok(), ..Options::default() };
    let hex = Options { format: Format::Hex, ..Options::default() };
    let sequences = [Options::default(), column("2"), column("a"), hex];
    let sequences = sequences.iter().filter_map(|options| read(ring, bytes, options).err());
    let polynomial = operands(ring, &[text(bytes)], false, &mut Notes::default()).err();
    sequences.chain(polynomial).map(|error| error.to_string()).collect()
}

proptest! {
    #![proptest_config(Config {
        cases: 4_000,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn no_bytes_make_a_parser_panic(bytes in bytes(), ring in 0..4) {
        let prime = PrimeField::new(7).unwrap();
        let messages = match ring {
            0 => refusals(&prime, &bytes),
            1 => refusals(&Gf2::new(), &bytes),
            2 => refusals(&*BYTES, &bytes),
            _ => refusals(&bezout_core::PolynomialRing::new(&prime), &bytes),
        };
        let _ = RingName::parse(&text(&bytes).content);
        for message in messages {
            prop_assert!(!message.contains(char::is_control), "{:?}", message);
        }
    }

    /// However a list is wrapped, it is read whole, or refused, or is an index with its values.
    #[test]
    fn no_term_is_dropped_or_changed(
        terms in prop::collection::vec(prop_oneof![0..4u64, 0..1200u64, any::<u64>()], 1..12),
        separator in prop::sample::select(&[" ", ",", ", ", "\t", ";"][..]),
        per_line in 1..13usize,
    ) {
        let line = |row: &[u64]| row.iter().map(u64::to_string).collect::<Vec<_>>().join(separator);
        let text = terms.chunks(per_line).map(line).collect::<Vec<_>>().join("\n");
        let is_indexed = per_line == 2 && terms.len() > 2 && terms.len() % 2 == 0
            && terms.windows(3).step_by(2).all(|three| three[2] == three[0].wrapping_add(1));
        let expected = terms.iter().skip(is_indexed.into()).step_by(1 + usize::from(is_indexed));
        let (prime, options) = (u64::MAX - 58, Options { format: Format::Terms, ..Options::default() });
        match read(&PrimeField::new(prime).unwrap(), text.as_bytes(), &options) {
            Ok(found) => prop_assert!(found.into_iter().eq(expected.map(|&term| term % prime))),
            Err(problem) => prop_assert!(per_line > 1 && per_line < terms.len(), "{}", problem),
        }
    }

    #[test]
    fn words_parse_as_the_standard_library_has_it(
        digits in "[012]?[0-9]{1,19}",
        rest in "([^0-9].{0,9})?",
    ) {
        let fitting = &digits[..digits.len() - usize::from(digits.parse::<u64>().is_err())];
        let found = leading_word((digits.clone() + &rest).as_bytes());
        prop_assert_eq!(found, (fitting.parse().unwrap(), fitting.len()));
    }

    #[test]
    fn packed_bits_match_bits_one_by_one(text in "([01]{1,140}[ \n]{0,2}){1,8}") {
        let bits = text.bytes().filter(u8::is_ascii_digit).map(|byte| byte == b'1');
        let mut packer = Packer::default();
        prop_assert!(packer.push_text(&text));
        prop_assert_eq!(packer.finish(), bits.collect::<bezout_fields::Bits>());
    }
}
