//! Bytes as bits: eight in each, or one in each sample as radio software writes them.

use bezout_fields::Bits;

use crate::error::Notes;
use crate::input::options::BitOrder;

/// A way to spend whole bytes on one bit.
pub(crate) struct Samples {
    zero: &'static [u8],
    one: &'static [u8],
    told: &'static str,
}

const FLOAT_ONE: &[u8] = &1f32.to_le_bytes();
const SAMPLES: [Samples; 5] = [
    Samples { zero: &[0], one: &[1], told: "every byte is 0 or 1, so each is one bit" },
    Samples { zero: &[0], one: &[255], told: "every byte is 0 or 255, so each is one bit" },
    Samples { zero: &[1], one: &[255], told: "every byte is +1 or -1, read as the bit 0 or 1" },
    Samples { zero: &[0; 4], one: FLOAT_ONE, told: "every float is 0 or 1, so each is one bit" },
    Samples {
        zero: FLOAT_ONE,
        one: &(-1f32).to_le_bytes(),
        told: "every float is +1 or -1, read as the bit 0 or 1",
    },
];

/// The most bytes that a sample takes.
pub(crate) const LONGEST_SAMPLE: u64 = 4;

impl Samples {
    /// The way that all of `bytes` keep to. If they `may_be_packed`, sparse or few bytes do not count.
    pub(crate) fn of(bytes: &[u8], may_be_packed: bool) -> Option<&'static Self> {
        SAMPLES.iter().find(|way| {
            let (samples, mut ones) = (bytes.len() / way.one.len(), 0);
            let fits = bytes.chunks(way.one.len()).all(|sample| {
                let is_one = sample.iter().eq(way.one);
                ones += usize::from(is_one);
                is_one || sample.iter().eq(way.zero)
            });
            let rarer = ones.min(samples - ones.min(samples));
            fits && if may_be_packed { samples >= 16 && 8 * rarer >= samples } else { ones > 0 }
        })
    }

    pub(crate) fn bits(&self, bytes: &[u8], notes: &mut Notes) -> Bits {
        notes.note(format!("{}; --format raw --as-is reads eight bits from each byte", self.told));
        bytes.chunks(self.one.len()).map(|sample| sample.iter().eq(self.one)).collect()
    }
}

pub(super) fn packed(bytes: &[u8], order: Option<BitOrder>) -> Bits {
    let order = match order {
        Some(BitOrder::Lsb) => bezout_fields::BitOrder::LeastSignificantFirst,
        _ => bezout_fields::BitOrder::MostSignificantFirst,
    };
    Bits::from_bytes(bytes, order)
}

/// Warns of raw bytes that spell bits or numbers.
pub(crate) fn warn_of_text(sample: &[u8], notes: &mut Notes) {
    let all = |belongs: fn(&u8) -> bool| {
        sample.iter().all(|byte| belongs(byte) || b" \t\r\n,".contains(byte))
    };
    let (what, remedy) = match () {
        () if sample.len() < 8 => return,
        () if all(|byte| b"01".contains(byte)) => ("the characters 0 and 1", "--format bits"),
        () if all(|byte| byte.is_ascii_digit() || *byte == b'-') => ("numbers", "--format terms"),
        () if all(|byte| byte.is_ascii_hexdigit() || b"x:".contains(byte)) => {
            ("hex digits", "--format hex")
        }
        () if sample.len() >= 64 && all(u8::is_ascii_graphic) => ("words", "--format auto"),
        () => return,
    };
    notes.warn(format!(
        "the input is a text of {what}, and --format raw reads their character codes; \
         {remedy} reads what they spell"
    ));
}
