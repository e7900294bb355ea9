//! Where the literals and names of an expression end.

/// Letters that systems spell out.
const SPELLED: [&str; 6] = ["alpha", "beta", "gamma", "omega", "theta", "zeta"];

/// What brings a value into a ring whose size it states, as in `Mod(3, 7)` and `GF(7)(3)`.
pub(super) const SIZED_RINGS: [&str; 8] =
    ["Mod", "mod", "GF", "FF", "FiniteField", "Zmod", "Integers", "IntegerModRing"];

/// The usual names of a ring that was defined elsewhere, as in `F(3)` and `K!3`.
pub(super) const NAMED_RINGS: [&str; 8] = ["F", "K", "R", "Fp", "Fq", "ZZ", "QQ", "Integer"];

pub(super) fn run(bytes: &[u8], from: usize, belongs: fn(&u8) -> bool) -> usize {
    from + bytes[from..].iter().take_while(|byte| belongs(byte)).count()
}

pub(super) fn literal_length(bytes: &[u8]) -> usize {
    match bytes {
        // `0x^2` is a zero coefficient.
        [b'0', b'x' | b'X', digit, ..] if digit.is_ascii_hexdigit() => {
            run(bytes, 2, u8::is_ascii_hexdigit)
        }
        [b'0', b'b' | b'B' | b'o', b'0'..=b'9', ..] => run(bytes, 2, u8::is_ascii_digit),
        _ => {
            let end = run(bytes, 0, |byte| byte.is_ascii_digit() || *byte == b'.');
            match bytes[end..] {
                [b'e' | b'E', b'0'..=b'9', ..] | [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => {
                    run(bytes, end + 2, u8::is_ascii_digit)
                }
                _ => end,
            }
        }
    }
}

/// The length of the name that `text` begins with, or 0: a letter, `alpha`, Sage's `z8`, or Magma's
/// `$.1` and `F.1`. Letters run together only with x and y, as in `ax` and `xy`.
pub(super) fn generator_length(text: &str) -> usize {
    let bytes = text.as_bytes();
    match bytes {
        [b'z', b'1'..=b'9', ..] => return run(bytes, 1, u8::is_ascii_digit),
        [b'$' | b'A'..=b'Z', b'.', b'1', ..] => return 3,
        [b'_', b'Z', ..] => return 2,
        _ => {}
    }
    if let Some(word) = SPELLED.iter().find(|word| text.starts_with(**word)) {
        return word.len();
    }
    let mut letters = text.chars().take_while(|c| c.is_alphabetic());
    match letters.next() {
        Some(first) if !"xyXY".contains(first) && is_call(&text[first.len_utf8()..]) => 0,
        Some(first) if letters.take(8).all(|c| "xyXY".contains(c)) => first.len_utf8(),
        _ => 0,
    }
}

/// Whether a function's argument follows, as in `f(3)` and GAP's `Z(2^8)`, rather than a factor.
fn is_call(rest: &str) -> bool {
    let end = |inside: &str| inside.chars().find(|&c| c == ')' || c.is_alphabetic());
    rest.strip_prefix('(').and_then(end) == Some(')')
}
