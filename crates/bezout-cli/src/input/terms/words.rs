//! Bytes and words as bits: all of them in some order, or one of each.

use bezout_fields::Bits;
use num_bigint::{BigInt, BigUint, Sign};

use super::bytes::{Samples, packed};
use super::unpacked::Unpacked;
use crate::error::{Error, Notes, Result};
use crate::input::layout::packer::Packer;
use crate::input::layout::page::units;
use crate::input::options::{BitOrder, Options};
use crate::syntax::number::{Natural, Number};

pub(super) fn of_bytes(bytes: &[u8], options: &Options, notes: &mut Notes) -> Result<Unpacked> {
    match (options.bit, options.word) {
        (Some(8..), _) => Err(Error::input("--bit is 0 to 7 here, since each term is a byte")),
        (Some(bit), _) => {
            Ok(bytes.iter().map(|byte| byte >> bit & 1 == 1).collect::<Bits>().into())
        }
        (_, Some(9..)) => Err(Error::input("--word is 1 to 8 here, since each term is a byte")),
        (_, Some(1..=7)) => of_units(bytes, 1, options),
        (_, None)
            if !options.as_is
                && let Some(samples) = Samples::of(bytes, true) =>
        {
            Ok(samples.bits(bytes, notes).into())
        }
        _ => Ok(Unpacked::of_words(packed(bytes, options.bit_order), 8)),
    }
}

/// The words of a dump, which have `size` bytes.
pub(super) fn of_units(bytes: &[u8], size: usize, options: &Options) -> Result<Unpacked> {
    let Some(width) = options.word else {
        let plane = |bit: u64| {
            units(bytes, size).into_iter().map(move |word| bit < 64 && word >> bit & 1 == 1)
        };
        return Ok(match options.bit {
            Some(bit) => plane(bit).collect::<Bits>().into(),
            None => Unpacked::of_words(packed(bytes, options.bit_order), 8),
        });
    };
    let mut packer = Packer::default();
    for word in units(bytes, size) {
        push_word(&mut packer, &word.into(), width, options)
            .map_err(|cause| Error::Input(format!("the value {word} {cause}")))?;
    }
    Ok(Unpacked::of_words(packer.finish(), width as usize))
}

pub(super) fn integer(number: &Number) -> Option<BigInt> {
    let sign = if number.negative { Sign::Minus } else { Sign::Plus };
    number
        .denominator
        .is_none()
        .then(|| BigInt::from_biguint(sign, BigUint::from(&number.numerator)))
}

/// Appends the `width` bits of an integer, in two's complement if it is negative.
pub(super) fn push_word(
    packer: &mut Packer,
    number: &Number,
    width: u64,
    options: &Options,
) -> Result<(), String> {
    let is_reversed = options.bit_order != Some(BitOrder::Lsb);
    if let Number { negative: false, numerator: Natural::Word(word), denominator: None } = *number
        && (width == 64 || (width < 64 && word >> width == 0))
    {
        packer.push(
            if is_reversed { word.reverse_bits() >> (64 - width) } else { word },
            width as usize,
        );
        return Ok(());
    }
    let value = integer(number).ok_or("is not an integer, which --word needs")?;
    let needed = if value.sign() == Sign::Minus { (&value + 1u8).bits() + 1 } else { value.bits() };
    if needed > width {
        return Err(format!("has {needed} bits, more than --word {width}"));
    }
    for place in 0..width {
        packer.push(value.bit(if is_reversed { width - 1 - place } else { place }).into(), 1);
    }
    Ok(())
}
