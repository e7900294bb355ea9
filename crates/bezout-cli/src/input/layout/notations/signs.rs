//! A code's chips as `+` and `-`, as in `+++--+-`.

use crate::input::layout::page::{Page, Reading, Values, Verdict};

pub(crate) fn read<'a>(page: &Page<'a>) -> Verdict<'a> {
    let body = page.preamble.body;
    let is_chip = |byte: u8| b"+-, []\r\n".contains(&byte);
    if !(page.wants_bits() && body.bytes().all(is_chip) && body.contains('+')) {
        return None;
    }
    let bits = body.matches(['+', '-']).map(|sign| sign == "-").collect();
    let reading = Reading::of(Values::Bits(bits)).noting("+ is read as 0, and - as 1");
    Some(Ok(reading.below(&page.preamble.titles)))
}
