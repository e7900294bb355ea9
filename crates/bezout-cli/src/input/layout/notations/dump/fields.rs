//! The ways that a dump's fields may be written.

use super::rows::{Row, faulty_field, has_repeats, rows};
use super::{characters, xxd};
use crate::error::Problem;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Fields {
    /// Numbers of `size` bytes, lowest first. `digits` is 0 if they are not padded with zeros.
    Numbers { radix: u32, digits: usize, size: usize },
    /// xxd's runs of whole bytes.
    Runs { radix: u32 },
    /// The words of `xxd -e`.
    Reversed { size: usize },
    /// The cells of `od -c` and `hexdump -c`.
    Characters,
}

/// The radix, digits and size of numbers. Where several fit, the first is the likeliest.
const NUMBERS: [(u32, usize, usize); 14] = [
    (16, 2, 1),
    (16, 4, 2),
    (2, 8, 1),
    (16, 8, 4),
    (16, 16, 8),
    (8, 3, 1),
    (8, 6, 2),
    (8, 11, 4),
    (8, 22, 8),
    (10, 5, 2),
    (10, 0, 1),
    (10, 0, 2),
    (10, 0, 4),
    (10, 0, 8),
];

impl Fields {
    /// The ways that a dump with this first row may be written, the likeliest first.
    pub(super) fn of(first: &Row, body: &str) -> impl Iterator<Item = Self> {
        let width = first.fields().next().map_or(0, str::len);
        let runs = [Self::Runs { radix: 2 }, Self::Runs { radix: 16 }];
        let xxd = runs.into_iter().chain([Self::Reversed { size: width / 2 }]);
        let mut numbers = NUMBERS;
        if first.is_padded_like_decimal() && !has_repeats(body) {
            numbers.sort_by_key(|&(_, digits, _)| digits > 0);
        }
        let numbers = numbers
            .into_iter()
            .filter(move |&(_, digits, size)| match first.has_colon {
                true => digits == width && size == 1,
                false => digits == width || digits == 0,
            })
            .map(|(radix, digits, size)| Self::Numbers { radix, digits, size });
        // Cells of digits alone are numbers, if faulty ones.
        let has_character =
            |row: Row| row.cells.contains(|c: char| c != ' ' && !c.is_ascii_digit());
        let characters = std::iter::once(Self::Characters)
            .filter(move |_| !first.has_colon && rows(body).any(has_character));
        xxd.filter(|_| first.has_colon).chain(numbers).chain(characters)
    }

    /// How many bytes a field holds, if they are written as one word.
    pub(super) fn word_size(self) -> usize {
        match self {
            Self::Numbers { size, .. } | Self::Reversed { size: size @ (2 | 4 | 8) } => size,
            _ => 1,
        }
    }

    /// The radixes that the offsets may have, the likeliest first.
    pub(super) fn offset_radixes(self) -> [u32; 3] {
        // Too large a radix would pass for spaces at the end of a row of characters.
        if self == Self::Characters { [8, 10, 16] } else { [16, 8, 10] }
    }

    pub(super) fn is_decimal(self) -> bool {
        matches!(self, Self::Numbers { radix: 10, .. })
    }

    /// Appends the bytes of a row.
    pub(super) fn push<'a>(self, row: &Row<'a>, bytes: &mut Vec<u8>) -> Result<(), Problem<'a>> {
        match self {
            Self::Runs { radix } => xxd::push_runs(row, radix, bytes),
            Self::Reversed { .. } => xxd::push_reversed(row, bytes),
            Self::Characters => characters::push(row, bytes),
            Self::Numbers { radix, digits, size } => row.fields().try_for_each(|text| {
                let value = number(text, radix, digits, size).ok_or_else(|| faulty_field(text))?;
                bytes.extend_from_slice(&value.to_le_bytes()[..size]);
                Ok(())
            }),
        }
    }
}

fn number(text: &str, radix: u32, digits: usize, size: usize) -> Option<i128> {
    let (least, is_whole) = match digits {
        0 => (-(1 << (8 * size - 1)), text == "0" || !text.starts_with('0')),
        _ => (0, text.len() == digits),
    };
    let value = i128::from_str_radix(text, radix).ok()?;
    (is_whole && (least..1 << (8 * size)).contains(&value)).then_some(value)
}
