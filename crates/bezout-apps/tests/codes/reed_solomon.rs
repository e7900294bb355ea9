use bezout_apps::codes::{Buffers, CodeError, ReedSolomon};
use bezout_core::{Domain, Polynomial};
use bezout_fields::{BinaryField, Instructions};

use crate::support::{random_words, rows};

fn differences(a: &[u8], b: &[u8]) -> Vec<usize> {
    (0..a.len()).filter(|&place| a[place] != b[place]).collect()
}

/// Changes `count` different places, and returns them in the order chosen.
fn damage(word: &mut [u8], count: usize, words: &mut impl FnMut() -> u64) -> Vec<usize> {
    let mut places: Vec<_> = (0..word.len()).collect();
    places.sort_by_cached_key(|_| words());
    places.truncate(count);
    places.iter().for_each(|&place| word[place] ^= 1 + (words() % 255) as u8);
    places
}

#[test]
fn every_word_of_a_small_code_agrees_with_brute_force() {
    let bytes = |row: Vec<u64>| -> Vec<u8> { row.into_iter().map(|symbol| symbol as u8).collect() };
    type Erasures = &'static [&'static [usize]];
    let cases: [(u32, usize, usize, u8, u32, Erasures); 3] = [
        (2, 3, 1, 3, 2, &[&[], &[1], &[0, 2]]),
        (3, 4, 1, 2, 0, &[&[], &[3], &[0, 2], &[0, 1, 3]]),
        (3, 5, 1, 5, 11, &[&[]]),
    ];
    for (bits, length, message_length, generator, first_root, patterns) in cases {
        let field = BinaryField::new(bits).unwrap();
        let code =
            ReedSolomon::with_roots(&field, length, message_length, generator, first_root).unwrap();
        let codewords: Vec<_> =
            rows(1 << bits, message_length).map(|row| code.encode(&bytes(row)).unwrap()).collect();
        for (codeword, j) in
            codewords.iter().flat_map(|c| (0..length - message_length).map(move |j| (c, j)))
        {
            let polynomial =
                Polynomial::new(&field, codeword.iter().rev().map(|&byte| byte.into()).collect());
            assert_eq!(
                polynomial
                    .evaluate(&field.pow(&generator.into(), u64::from(first_root) + j as u64)),
                0
            );
        }
        for received in rows(1 << bits, length).map(bytes) {
            for &erasures in patterns {
                let nearest = codewords.iter().find(|codeword| {
                    let wrong = (0..length)
                        .filter(|&i| codeword[i] != received[i] && !erasures.contains(&i));
                    2 * wrong.count() + erasures.len() <= length - message_length
                });
                let mut word = received.clone();
                let found =
                    code.decode(&mut word, erasures).map_err(|error| error.is_beyond_repair());
                assert_eq!(
                    found,
                    nearest.map(|codeword| differences(codeword, &received)).ok_or(true)
                );
                assert_eq!(&word, nearest.unwrap_or(&received));
            }
        }
    }
}

#[test]
fn words_of_the_reed_solomon_crate_decode() {
    let words = &mut random_words(1);
    for instructions in Instructions::available() {
        let field = BinaryField::new(8).unwrap().with_instructions(instructions);
        for (length, parity) in [(255, 32), (255, 4), (204, 16), (100, 67), (2, 1)] {
            let code = ReedSolomon::with_roots(&field, length, length - parity, 2, 0).unwrap();
            let message: Vec<u8> = (parity..length).map(|_| words() as u8).collect();
            let sent = reed_solomon::Encoder::new(parity).encode(&message).to_vec();
            assert_eq!(code.encode(&message).unwrap(), sent);
            for erased in 0..=parity {
                let mut word = sent.clone();
                let places = damage(&mut word, erased + (parity - erased) / 2, words);
                let expected = differences(&word, &sent);
                assert_eq!(code.decode(&mut word, &places[..erased].repeat(2)), Ok(expected));
                assert_eq!(word, sent);
            }
        }
    }
}

#[test]
fn the_blocks_of_qr_codes_decode() {
    // Version 1-M: "01234567", the example of ISO/IEC 18004, and "HELLO WORLD".
    let digits = [
        0x10, 0x20, 0x0c, 0x56, 0x61, 0x80, 0xec, 0x11, 0xec, 0x11, 0xec, 0x11, 0xec, 0x11, 0xec,
        0x11, 0xa5, 0x24, 0xd4, 0xc1, 0xed, 0x36, 0xc7, 0x87, 0x2c, 0x55,
    ];
    let hello = [
        32, 91, 11, 120, 209, 114, 220, 77, 67, 64, 236, 17, 236, 17, 236, 17, 196, 35, 39, 119,
        235, 215, 231, 226, 93, 23,
    ];
    let code = ReedSolomon::new(26, 16).unwrap();
    for block in [digits, hello] {
        assert_eq!(code.encode(&block[..16]).unwrap(), block);
        let mut word = block;
        damage(&mut word, 5, &mut random_words(2));
        assert_eq!(code.decode(&mut word, &[]).unwrap().len(), 5);
        assert_eq!(word, block);
    }
}

#[test]
fn used_buffers_do_not_allocate() {
    let (code, mut buffers) = (ReedSolomon::new(255, 223).unwrap(), Buffers::new());
    code.decode_with(&mut [0; 255], &[], &mut buffers).unwrap();
    for (wrong, erased) in [(0, 0), (16, 0), (32, 32), (20, 8), (17, 0), (200, 3)] {
        let mut word = [0; 255];
        let places = damage(&mut word, wrong, &mut random_words(3));
        let used = allocation_counter::measure(|| {
            let found = code.decode_with(&mut word, &places[..erased], &mut buffers);
            assert_eq!(found.is_ok(), 2 * wrong - erased <= 32);
        });
        assert_eq!(used.count_total, 0);
    }
}

#[test]
fn nonsense_is_named() {
    let [gf16, gf512] = [4, 9].map(|bits| BinaryField::new(bits).unwrap());
    let aes = BinaryField::with_modulus(0x11b).unwrap();
    let code = ReedSolomon::with_roots(&gf16, 4, 2, 2, u32::MAX).unwrap();
    let errors: [(Option<CodeError>, &str); 12] = [
        (ReedSolomon::new(256, 9).err(), "the length must be from 2 to 255, not 256"),
        (ReedSolomon::new(9, 9).err(), "the length of a message must be from 1 to 8, not 9"),
        (ReedSolomon::new(9, 0).err(), "the length of a message must be from 1 to 8, not 0"),
        (
            ReedSolomon::with_roots(&gf512, 9, 5, 2, 0).err(),
            "the number of bits in a symbol must be from 2 to 8, not 9",
        ),
        (
            ReedSolomon::with_roots(&gf16, 9, 5, 16, 0).err(),
            "the generator must be from 1 to 15, not 16",
        ),
        (
            ReedSolomon::with_roots(&aes, 52, 5, 2, 0).err(),
            "the length 52 is above 51, the order of the generator 2",
        ),
        (
            ReedSolomon::with_roots(&aes, 2, 1, 1, 0).err(),
            "the length 2 is above 1, the order of the generator 1",
        ),
        (code.encode(&[1]).err(), "the message must have length 2, not 1"),
        (code.decode(&mut [], &[]).err(), "the word must have length 4, not 0"),
        (code.decode(&mut [0, 0, 16, 0], &[]).err(), "byte 2 is 16, which is not in GF(2^4)"),
        (
            code.decode(&mut [0; 4], &[4]).err(),
            "the place of an erasure must be from 0 to 3, not 4",
        ),
        (
            code.decode(&mut [0; 4], &[0, 1, 2]).err(),
            "there are 3 erasures, and the code can fill 2",
        ),
    ];
    for (error, message) in errors {
        assert_eq!(error.unwrap().to_string(), message);
    }
}
