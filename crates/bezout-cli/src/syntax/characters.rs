//! Typographic characters, and the ASCII that they stand for.

use std::borrow::Cow;

/// Respells minus signs, ellipses, quotes, spaces and line ends, so that the parsers need know
/// only ASCII. A fixed space inside a number stays, to be refused as a thousands separator.
pub fn normalise(text: Cow<'_, str>) -> Cow<'_, str> {
    if text.is_ascii() {
        return text;
    }
    let mut plain = String::with_capacity(text.len());
    let mut in_superscript = false;
    for (at, character) in text.char_indices() {
        let superscript = superscript_digit(character);
        match character {
            _ if character.is_ascii() => plain.push(character),
            _ if superscript.is_some() => {
                plain.extend((!in_superscript).then_some('^'));
                plain.extend(superscript);
            }
            '\u{2212}' | '\u{2010}'..='\u{2013}' => plain.push('-'),
            // The full-width forms of East Asian keyboards.
            '！'..='～' => plain.push(char::from((u32::from(character) - 0xfee0) as u8)),
            '…' | '⋯' => plain.push_str("..."),
            '“' | '”' | '„' => plain.push('"'),
            '‘' | '’' => plain.push('\''),
            '·' | '×' | '⋅' => plain.push('*'),
            '\u{85}' | '\u{2028}' | '\u{2029}' => plain.push('\n'),
            '\u{feff}' | '\u{200b}' => {}
            _ if character.is_whitespace() => {
                let after = text[at + character.len_utf8()..].bytes();
                let groups_thousands = plain.ends_with(|c: char| c.is_ascii_digit())
                    && after.take(4).take_while(u8::is_ascii_digit).count() == 3;
                plain.push(if groups_thousands { '\u{a0}' } else { ' ' });
            }
            _ => plain.push(character),
        }
        in_superscript = superscript.is_some();
    }
    Cow::Owned(plain)
}

fn superscript_digit(character: char) -> Option<char> {
    let mut digits = "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().zip('0'..='9');
    digits.find_map(|(raised, digit)| (raised == character).then_some(digit))
}

/// The control character that a backslash and this letter stand for, as in C.
pub fn escaped(letter: u8) -> Option<u8> {
    Some(7 + b"abtnvfr".iter().position(|&known| known == letter)? as u8)
}
