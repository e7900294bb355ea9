use bezout_apps::codes::{Bch, Buffers};
use bezout_fields::BinaryField;

use crate::support::random_words;

fn code(bits: u32, length: usize, errors: usize) -> Bch {
    Bch::new(&BinaryField::new(bits).unwrap(), length, errors).unwrap()
}

fn packed(value: u32, length: usize) -> Vec<u8> {
    (value << (32 - length)).to_be_bytes()[..length.div_ceil(8)].to_vec()
}

#[test]
fn every_word_of_a_small_code_agrees_with_brute_force() {
    // The generator polynomials are the textbooks'. The first is that of a QR code's format bits.
    for (bits, length, errors, generator) in
        [(4, 15, 3, 0x537_u32), (4, 11, 2, 0x1d1), (3, 7, 1, 0xb), (2, 3, 1, 7)]
    {
        let (code, parity) = (code(bits, length, errors), generator.ilog2() as usize);
        let multiple = |m: u32| (0..8).fold(0, |sum, i| sum ^ ((m >> i & 1) * (generator << i)));
        let codewords: Vec<u32> = (0..1 << (length - parity)).map(multiple).collect();
        for &codeword in &codewords {
            let message = packed(codeword >> parity, length - parity);
            assert_eq!(code.encode(&message).unwrap(), packed(codeword, length));
        }
        for received in 0..1 << length {
            let nearest =
                codewords.iter().find(|&&c| (c ^ received).count_ones() as usize <= errors);
            let places = |c: &u32| {
                (0..length).filter(|i| (c ^ received) >> (length - 1 - i) & 1 == 1).collect()
            };
            let mut word = packed(received, length);
            assert_eq!(code.decode(&mut word).ok(), nearest.map(places));
            assert_eq!(word, packed(*nearest.unwrap_or(&received), length));
        }
    }
}

#[test]
fn long_codes_decode_without_allocating() {
    let words = &mut random_words(1);
    for (bits, length, errors, message_length) in
        [(8, 255, 18, 131), (13, 4200, 8, 4096), (16, 7392, 12, 7200)]
    {
        let (code, mut buffers) = (code(bits, length, errors), Buffers::new());
        assert_eq!(code.message_length(), message_length);
        let message: Vec<u8> = (0..message_length.div_ceil(8)).map(|_| words() as u8).collect();
        let mut sent = code.encode(&message).unwrap();
        assert_eq!(code.decode_with(&mut sent, &mut buffers), Ok(&[][..]));
        for count in [1, errors, errors + 1] {
            let places: Vec<_> =
                (0..count).map(|i| length - 1 - (count - 1 - i) * (length / count)).collect();
            let mut word = sent.clone();
            places.iter().for_each(|place| word[place / 8] ^= 0x80 >> (place % 8));
            let expected = if count <= errors { sent.clone() } else { word.clone() };
            let used = allocation_counter::measure(|| {
                let found = code.decode_with(&mut word, &mut buffers).ok();
                assert_eq!(found, (count <= errors).then_some(&places[..]));
            });
            assert_eq!((used.count_total, word), (0, expected));
        }
    }
}

#[test]
fn nonsense_is_named() {
    let error = |bits, length, errors| {
        Bch::new(&BinaryField::new(bits).unwrap(), length, errors).unwrap_err().to_string()
    };
    assert_eq!(error(17, 99, 1), "the degree of the field must be from 2 to 16, not 17");
    assert_eq!(error(4, 16, 1), "the length must be from 5 to 15, not 16");
    assert_eq!(error(4, 4, 1), "the length must be from 5 to 15, not 4");
    assert_eq!(error(4, 10, 0), "the number of errors must be from 1 to 2, not 0");
    assert_eq!(error(4, 15, 8), "the number of errors must be from 1 to 7, not 8");
    assert!(error(4, 10, usize::MAX).starts_with("the number of errors must be from 1 to 2"));
    let short = code(4, 15, 3).decode(&mut [0]).unwrap_err();
    assert_eq!(short.to_string(), "the word, in bytes, must have length 2, not 1");
    assert!(code(4, 15, 3).encode(&[]).is_err());
}
