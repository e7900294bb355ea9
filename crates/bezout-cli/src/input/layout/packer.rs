//! Bits, packed as they are read.

use bezout_fields::Bits;

use crate::input::text::lines::{first_line, starts_comment};

/// Gathers bits several at a time.
#[derive(Default)]
pub(crate) struct Packer {
    words: Vec<u64>,
    length: usize,
}

impl Packer {
    /// Appends the low `count` bits of `value`, which has no others. `count` is 1 to 64.
    #[inline]
    pub(crate) fn push(&mut self, value: u64, count: usize) {
        let used = self.length % 64;
        match self.words.last_mut() {
            Some(last) if used > 0 => {
                *last |= value << used;
                if used + count > 64 {
                    self.words.push(value >> (64 - used));
                }
            }
            _ => self.words.push(value),
        }
        self.length += count;
    }

    /// Appends a text of 0, 1, spaces and line ends. Returns false on meeting anything else.
    pub(crate) fn push_text(&mut self, text: &str) -> bool {
        let mut rest = text.as_bytes();
        while let Some(&byte) = rest.first() {
            let (value, count) = leading_bits(rest);
            match byte {
                b' ' | b'\n' | b'\r' => {}
                b'0' | b'1' => self.push(value, count),
                _ => return false,
            }
            rest = &rest[count.max(1)..];
        }
        true
    }

    pub(crate) fn finish(self) -> Bits {
        Bits::from_words(self.words, self.length)
    }
}

/// The value of up to 64 characters 0 and 1 at the start of `text`, and how many they are.
#[inline]
fn leading_bits(text: &[u8]) -> (u64, usize) {
    const ONES: u64 = 0x0101_0101_0101_0101;
    let Some(chunk) = text.first_chunk::<64>() else {
        let digits = text.iter().take_while(|&&byte| matches!(byte, b'0' | b'1'));
        return digits.fold((0, 0), |(value, count), byte| {
            (value | u64::from(byte & 1) << count, count + 1)
        });
    };
    let mut value = 0;
    for (index, &eight) in chunk.as_chunks().0.iter().enumerate() {
        let digits = u64::from_le_bytes(eight) ^ (ONES * u64::from(b'0'));
        // The product gathers the low bit of each byte in the top byte.
        value |= (digits & ONES).wrapping_mul(0x0102_0408_1020_4080) >> 56 << (8 * index);
        if digits & !ONES != 0 {
            let count = 8 * index + (digits & !ONES).trailing_zeros() as usize / 8;
            return (value & ((1 << count) - 1), count);
        }
    }
    (value, 64)
}

/// Whether `text` has no digits but 0 and 1 outside its comments.
pub(crate) fn has_only_binary_digits(mut text: &str) -> bool {
    while let Some(at) = text.bytes().position(|byte| matches!(byte, b'2'..=b'9' | b'#')) {
        if !starts_comment(text, at) {
            return false;
        }
        text = &text[at + first_line(&text[at..]).len()..];
    }
    true
}
