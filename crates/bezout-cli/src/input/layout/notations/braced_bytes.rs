//! Bytes as FIPS 197 writes them: `{57} {83} {c1}`.

use crate::input::layout::page::{Page, Reading, Values, Verdict};
use crate::syntax::grammar::Grammar;
use crate::syntax::number::Number;

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let body = page.preamble.body.trim_ascii().trim_start_matches('[').trim_end_matches(']');
    if page.grammar != Grammar::Elements || Number::braced_byte(body).is_none() {
        return None;
    }
    let cells = body.split([' ', ',', '\n', '\r']).filter(|cell| !cell.is_empty());
    let bytes =
        cells.map(|cell| Number::braced_byte(cell).filter(|_| cell.len() == 4).map(|_| cell));
    let cells: Vec<_> = bytes.collect::<Option<_>>()?;
    // One pair of braces is a list.
    (cells.len() > 1).then(|| Ok(Reading::of(Values::Cells(cells)).below(&page.preamble.titles)))
}
