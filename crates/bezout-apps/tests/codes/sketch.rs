use std::collections::HashMap;

use bezout_apps::codes::Sketch;

use crate::support::random_words;

fn sketch(bits: u32, capacity: usize, elements: &[u64]) -> Sketch {
    let mut sketch = Sketch::new(bits, capacity).unwrap();
    elements.iter().for_each(|&element| sketch.add(element).unwrap());
    sketch
}

/// Each line has the bits, the capacity, what `minisketch_serialize` wrote, and the elements.
#[test]
fn the_bytes_are_those_of_minisketch() {
    let lines = include_str!("minisketch.txt").lines();
    assert_eq!(lines.clone().count(), 64);
    for line in lines {
        let words: Vec<_> = line.split(' ').collect();
        let (bits, capacity) = (words[0].parse().unwrap(), words[1].parse().unwrap());
        let byte = |index| u8::from_str_radix(&words[2][index..index + 2], 16).unwrap();
        let bytes: Vec<u8> = (0..words[2].len()).step_by(2).map(byte).collect();
        let elements: Vec<u64> = words[3..].iter().map(|word| word.parse().unwrap()).collect();
        assert_eq!(sketch(bits, capacity, &elements).to_bytes(), bytes, "{bits} bits");
        assert_eq!(Sketch::from_bytes(&bytes, bits, capacity).unwrap().decode(), Ok(elements));
    }
}

#[test]
fn every_small_sketch_agrees_with_brute_force() {
    for (bits, capacity) in [(2, 1), (2, 4), (3, 2), (3, 4), (4, 3)] {
        let sets =
            (0..1_u32 << ((1 << bits) - 1)).filter(|set| set.count_ones() as usize <= capacity);
        let sets = sets
            .map(|set| (1..1 << bits).filter(|i| set >> (i - 1) & 1 == 1).collect::<Vec<u64>>());
        let known: HashMap<_, _> =
            sets.map(|set| (sketch(bits, capacity, &set).to_bytes(), set)).collect();
        let length = bits as usize * capacity;
        for value in 0..1_u16 << length {
            let bytes = &value.to_le_bytes()[..length.div_ceil(8)];
            let found = Sketch::from_bytes(bytes, bits, capacity).unwrap().decode();
            assert_eq!(found.as_ref().ok(), known.get(bytes));
        }
    }
}

#[test]
fn merged_sketches_give_the_difference_or_say_that_it_is_too_large() {
    let words = &mut random_words(1);
    for (bits, capacity) in [(30, 128), (64, 33), (32, 600)] {
        let mut elements: Vec<_> = (0..capacity + 20).map(|_| words() >> (64 - bits)).collect();
        let mut merged = sketch(bits, capacity + 3, &elements[..capacity / 2 + 20]);
        merged.merge(&sketch(bits, capacity, &elements[capacity / 2..])).unwrap();
        elements.drain(capacity / 2..capacity / 2 + 20);
        elements.sort_unstable();
        assert_eq!(merged.decode(), Ok(elements));
        merged.add(1).unwrap();
        assert!(merged.decode().unwrap_err().is_beyond_repair());
    }
}

#[test]
fn nonsense_is_named() {
    let mut sketch = sketch(12, 2, &[5]);
    let before = sketch.clone();
    let errors = [
        (Sketch::new(1, 2).err(), "the number of bits in an element must be from 2 to 64, not 1"),
        (Sketch::new(65, 2).err(), "the number of bits in an element must be from 2 to 64, not 65"),
        (Sketch::new(8, 0).err(), "the capacity must be from 1 to 16777216, not 0"),
        (
            Sketch::from_bytes(&[], 8, 1 << 30).err(),
            "the capacity must be from 1 to 16777216, not 1073741824",
        ),
        (
            Sketch::from_bytes(&[0; 4], 12, 2).err(),
            "the sketch, in bytes, must have length 3, not 4",
        ),
        (sketch.add(0).err(), "an element must be from 1 to 4095, not 0"),
        (sketch.add(4096).err(), "an element must be from 1 to 4095, not 4096"),
        (
            sketch.merge(&Sketch::new(13, 1).unwrap()).err(),
            "a sketch of 12-bit elements cannot be merged with one of 13-bit elements",
        ),
    ];
    for (error, message) in errors {
        assert_eq!(error.unwrap().to_string(), message);
    }
    assert_eq!(sketch, before);
}
