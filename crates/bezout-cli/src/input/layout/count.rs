//! A first line that counts the values below it, as contest judges write it.

use super::page::{Page, Reading};
use crate::error::Problem;
use crate::input::text::lines::{first_line, head, lines};

/// With fewer values, the count is too likely to match by chance.
const FEWEST_VALUES: usize = 4;

/// Notes a lone count, and doubts a line of a count and other parameters.
pub(super) fn check<'a>(page: &Page<'a>, mut reading: Reading<'a>) -> Reading<'a> {
    let body = page.preamble.body.trim_ascii();
    let header = first_line(head(body)).trim_ascii_end();
    let fields: Option<Vec<u128>> = header.split(' ').map(|field| field.parse().ok()).collect();
    let is_first = |text: &str| text.as_ptr() == header.as_ptr();
    let Some(fields) = fields.filter(|fields| fields.len() <= 4 && page.options.skip == 0) else {
        return reading;
    };
    if page.options.column.is_some() || !reading.values.texts().next().is_some_and(is_first) {
        return reading;
    }
    let below = reading.values.len().saturating_sub(fields.len());
    let next_line = lines(&body[header.len()..]).next().unwrap_or("");
    let next_width = || next_line.split([' ', ',', '\t']).filter(|cell| !cell.is_empty()).count();
    let counts = |count: usize| count >= FEWEST_VALUES && fields.contains(&(count as u128));
    if fields.len() == 1 {
        if fields[0] == below as u128 && (below >= FEWEST_VALUES || next_width() > 1) {
            reading.notes.push(format!(
                "the first line, {header}, is read as a term; if it counts the others, add --skip 1"
            ));
        }
        return reading;
    }
    // A wrapped list never has a short line before a longer one, and a table has even rows.
    let width = next_width();
    let is_header =
        (width > fields.len() && (counts(below) || counts(width))) || (width == 1 && counts(below));
    if is_header && !page.options.as_is {
        let cause = format!(
            "may be a header with a count, or the first terms; --skip {} leaves it out, \
             and --as-is takes it as terms",
            fields.len()
        );
        reading.doubt = Some(Problem::new(header, cause));
    }
    reading
}
