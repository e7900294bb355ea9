//! Strings a dump's rows together, and checks a guess at their fields against their offsets.

use super::characters;
use super::fields::Fields;
use super::rows::rows;
use crate::error::Problem;
use crate::limits::BITS;

/// The dumped bytes, if every offset agrees with them.
pub(super) fn bytes(body: &str, fields: Fields, radix: u32) -> Result<Vec<u8>, Problem<'_>> {
    let (mut bytes, mut start) = (Vec::new(), None);
    let (mut row_start, mut repeats) = (0, None);
    let spaced_row = (fields == Fields::Characters).then(|| characters::row_length(body));
    for row in rows(body) {
        if row.offset == "*" {
            repeats = Some(row.offset);
            continue;
        }
        let cause = "is not the offset that the rows above it lead to; supply the missing rows";
        let astray = || Problem::new(row.offset, cause);
        let offset = usize::from_str_radix(row.offset, radix).map_err(|_| astray())?;
        let length = offset.checked_sub(*start.get_or_insert(offset)).ok_or_else(astray)?;
        if let Some(full) = spaced_row {
            // Spaces at the end of a row cannot be seen.
            bytes.resize(length.min(row_start + full).max(bytes.len()), b' ');
        }
        let last_row = row_start..bytes.len();
        if repeats.take().is_some() && !last_row.is_empty() {
            if length as u64 > BITS.most / 8 {
                return Err(Problem::new(row.offset, BITS.exceeded()));
            }
            while bytes.len() < length {
                bytes.extend_from_within(last_row.clone());
            }
        }
        // The last offset shows how much of the last field is padding.
        let padding = if row.cells.is_empty() { fields.word_size() - 1 } else { 0 };
        bytes.len().checked_sub(length).filter(|&extra| extra <= padding).ok_or_else(astray)?;
        bytes.truncate(length);
        row_start = length;
        fields.push(&row, &mut bytes)?;
    }
    let endless = |star| Err(Problem::new(star, "repeats a row, but no offset says how often"));
    repeats.map_or(Ok(bytes), endless)
}
