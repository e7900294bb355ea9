//! The bytes that a dump's fields hold, under one guess at how they are written.

use super::rows::{Row, rows};
use crate::error::Problem;
use crate::limits::BITS;

#[derive(Clone, Copy)]
pub(super) struct Fields {
    pub(super) radix: u32,
    /// How many digits each has, or 0 for any number.
    digits: usize,
    /// How many bytes each holds.
    pub(super) size: usize,
}

/// Where several fit, the first is the likeliest.
const KINDS: [(u32, usize, usize); 13] = [
    (16, 2, 1),
    (16, 4, 2),
    (2, 8, 1),
    (16, 8, 4),
    (16, 16, 8),
    (8, 3, 1),
    (8, 6, 2),
    (8, 11, 4),
    (10, 5, 2),
    (10, 0, 1),
    (10, 0, 2),
    (10, 0, 4),
    (10, 0, 8),
];

impl Fields {
    /// The kinds that a first row may have.
    pub(super) fn of(first: &Row) -> impl Iterator<Item = Self> {
        let width = first.fields().next().map_or(0, str::len);
        let kinds = KINDS.into_iter().map(|(radix, digits, size)| Self { radix, digits, size });
        kinds.filter(move |kind| kind.digits == width || (kind.digits == 0 && !first.has_colon))
    }

    /// The dumped bytes, if every offset agrees with them.
    pub(super) fn bytes(self, body: &str, offset_radix: u32) -> Result<Vec<u8>, Problem<'_>> {
        let (mut bytes, mut start) = (Vec::new(), None);
        let (mut last_row, mut repeats) = (0..0, None);
        for row in rows(body) {
            if row.offset == "*" {
                repeats = Some(row.offset).filter(|_| !last_row.is_empty());
                continue;
            }
            let cause = "is not the offset that the rows above it lead to; supply the missing rows";
            let astray = || Problem::new(row.offset, cause);
            let offset = usize::from_str_radix(row.offset, offset_radix).map_err(|_| astray())?;
            let length = offset.checked_sub(*start.get_or_insert(offset)).ok_or_else(astray)?;
            if repeats.take().is_some() {
                if length as u64 > BITS.most / 8 {
                    return Err(Problem::new(row.offset, BITS.exceeded()));
                }
                while bytes.len() < length {
                    bytes.extend_from_within(last_row.clone());
                }
            }
            // The last offset shows how much of the last field is padding.
            let padding = if row.fields().next().is_none() { self.size - 1 } else { 0 };
            bytes.len().checked_sub(length).filter(|&extra| extra <= padding).ok_or_else(astray)?;
            bytes.truncate(length);
            for text in row.fields() {
                let cause = "is not a field of a dump in hex, octal or decimal; correct it";
                self.push(text, row.has_colon, &mut bytes)
                    .ok_or_else(|| Problem::new(text, cause))?;
            }
            last_row = length..bytes.len();
            self.check_order(&row, &bytes[last_row.clone()])?;
        }
        let endless = |star| Err(Problem::new(star, "repeats a row, but no offset says how often"));
        repeats.map_or(Ok(bytes), endless)
    }

    fn push(self, text: &str, is_xxd: bool, bytes: &mut Vec<u8>) -> Option<()> {
        // xxd cuts its last field short.
        let is_cut =
            is_xxd && self.radix == 16 && text.len() < self.digits && text.len().is_multiple_of(2);
        let size = if is_cut { text.len() / 2 } else { self.size };
        let least = if self.digits == 0 { -(1 << (8 * size - 1)) } else { 0 };
        let value = i128::from_str_radix(text, self.radix).ok()?;
        let is_whole = self.digits == 0 || is_cut || text.len() == self.digits;
        (is_whole && (least..1 << (8 * size)).contains(&value)).then(|| {
            let field = &mut value.to_le_bytes()[..size];
            if is_xxd {
                field.reverse();
            }
            bytes.extend_from_slice(field);
        })
    }

    /// Only its text shows that a row of `xxd -e` has the bytes of each field reversed.
    fn check_order<'a>(self, row: &Row<'a>, bytes: &[u8]) -> Result<(), Problem<'a>> {
        let Some(text) = row.text.filter(|_| row.has_colon) else { return Ok(()) };
        let shown = |&byte: &u8| if (b' '..=b'~').contains(&byte) { char::from(byte) } else { '.' };
        let forwards: String = bytes.iter().map(shown).collect();
        let reversed: String =
            bytes.chunks(self.size).flat_map(|f| f.iter().rev()).map(shown).collect();
        if text != forwards.trim() && text == reversed.trim() {
            let cause =
                "shows each field's bytes in reverse, as `xxd -e` prints them; leave out -e";
            return Err(Problem::new(text, cause));
        }
        Ok(())
    }
}
