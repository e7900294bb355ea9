//! Reads decimal digits eight at a time.

/// The value of the decimal digits that `bytes` begins with, and their count. Stops before the
/// value would overflow, or after 20.
#[inline]
pub fn leading_word(bytes: &[u8]) -> (u64, usize) {
    let (mut value, mut length) = (0u64, 0);
    while length < 16
        && let Some(eight) = bytes[length..].first_chunk()
    {
        let digits = u64::from_le_bytes(*eight) ^ 0x3030_3030_3030_3030;
        let others = (digits | digits.wrapping_add(0x7676_7676_7676_7676)) & 0x8080_8080_8080_8080;
        let count = others.trailing_zeros() as usize / 8;
        if count == 0 {
            return (value, length);
        }
        // Shifting pads with leading zeros; then neighbours merge, in ones, twos and fours.
        let ones = digits << (64 - 8 * count);
        let twos = (ones.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
        let fours = (twos.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
        value = value * POWERS_OF_TEN[count] + (fours.wrapping_mul(10_000 << 32 | 1) >> 32);
        length += count;
        if count < 8 {
            return (value, length);
        }
    }
    while length < 20
        && let Some(digit @ b'0'..=b'9') = bytes.get(length)
        && let Some(longer) =
            value.checked_mul(10).and_then(|v| v.checked_add((digit - b'0').into()))
    {
        value = longer;
        length += 1;
    }
    (value, length)
}

const POWERS_OF_TEN: [u64; 9] =
    [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];
