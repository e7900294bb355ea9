//! Values as elements of GF(2).

use bezout_fields::Gf2;

use super::numbers::of_numbers;
use super::unpacked::Unpacked;
use super::window::{check_window, window};
use super::words::{of_bytes, of_units};
use crate::error::{Error, Notes, Result};
use crate::input::layout::page::{Reading, Values};
use crate::input::options::Options;
use crate::input::text::Text;
use crate::limits::BITS;
use crate::rings::reader::Reader;

/// The bits of a sequence. `text` holds whatever text the reading has.
pub(crate) fn bits(
    reading: Reading,
    text: &Text,
    options: &Options,
    notes: &mut Notes,
) -> Result<Unpacked> {
    let locate = |problem| text.locate(problem);
    if let Some((name, size)) = reading.ring.as_ref().filter(|_| !options.takes_integers_apart()) {
        Reader::new(&Gf2::new()).check_ring(name, size).map_err(locate)?;
    }
    if let Some(width) = options.word {
        BITS.check("the sequence", width.saturating_mul(reading.values.len() as u64))?;
    }
    let Unpacked { bits, width, is_reduced } = match reading.values {
        Values::Bits(_) if options.takes_integers_apart() => {
            return Err(Error::input("the input is bits already; leave out --bit and --word"));
        }
        Values::Bits(bits) => bits.into(),
        Values::Bytes(bytes) => of_bytes(&bytes, options, notes)?,
        Values::Units(bytes, size) => of_units(&bytes, size, options)?,
        ref values => of_numbers(values, &reading, options, notes).map_err(locate)?,
    };
    if let Some(doubt) = reading.doubt {
        return Err(locate(doubt));
    }
    if options.bit_order.is_some() && width.is_none() {
        notes.note("--bit-order has no effect here; it orders the bits of bytes, and of --word");
    }
    check_window(options, bits.len(), notes)?;
    let window = window(options, bits.len());
    BITS.check("the input", window.len() as u64)?;
    let width = width.filter(|width| window.start.is_multiple_of(*width));
    let bits = if window.len() == bits.len() { bits } else { bits.slice(window) };
    Ok(Unpacked { bits, width, is_reduced })
}
