use bezout_apps::codes::EvaluationCode;
use bezout_core::{FiniteField, Polynomial};
use bezout_fields::BinaryField;

use crate::support::{field, random_polynomial, random_words, rows};

#[test]
fn every_word_of_a_small_code_agrees_with_brute_force() {
    let field = field(5);
    let cases: [(&[u64], usize, &[usize]); 6] = [
        (&[3, 0, 1, 4, 2], 1, &[]),
        (&[3, 0, 1, 4], 2, &[]),
        (&[3, 0, 1, 4], 1, &[]),
        (&[3, 0, 1, 9], 1, &[2]),
        (&[1, 2], 2, &[]),
        (&[0], 1, &[]),
    ];
    for (points, message_length, erasures) in cases {
        let (code, length) =
            (EvaluationCode::new(&field, points, message_length).unwrap(), points.len());
        let messages: Vec<_> =
            rows(5, message_length).map(|row| Polynomial::new(&field, row)).collect();
        for word in rows(5, length) {
            let expected = messages.iter().find_map(|message| {
                let places: Vec<_> =
                    (0..length).filter(|&i| message.evaluate(&points[i]) != word[i]).collect();
                let wrong = places.iter().filter(|place| !erasures.contains(place)).count();
                (2 * wrong + erasures.len() <= length - message_length)
                    .then(|| (message.clone(), places))
            });
            let found = code.decode(&word, erasures).ok();
            assert_eq!(found.map(|found| (found.message, found.corrected)), expected);
        }
    }
}

fn check_long<F: FiniteField>(field: &F, length: usize, message_length: usize, erased: usize) {
    let points: Vec<_> = (0..length).map(|index| field.nth(index as u128)).collect();
    let code = EvaluationCode::new(field, &points, message_length).unwrap();
    let message = random_polynomial(field, message_length - 1, &mut random_words(1));
    let mut word = code.encode(&message).unwrap();
    assert!(word.iter().zip(&points).all(|(value, point)| *value == message.evaluate(point)));

    let count = erased + (length - message_length - erased) / 2;
    let places: Vec<_> = (0..count).map(|index| 2 * index).collect();
    places.iter().for_each(|&place| word[place] = field.add(&word[place], &field.one()));
    let found = code.decode(&word, &places[..erased]).unwrap();
    assert_eq!((found.message, &found.corrected), (message, &places));
    word[1] = field.add(&word[1], &field.nth(7));
    assert!(code.decode(&word, &places[..erased]).unwrap_err().is_beyond_repair());
}

#[test]
fn long_codes_reach_their_radius() {
    check_long(&field(998_244_353), 601, 200, 0);
    check_long(&field(998_244_353), 128, 60, 20);
    check_long(&BinaryField::new(16).unwrap(), 300, 100, 0);
}

#[test]
fn nonsense_is_named() {
    let field = field(7);
    let error = |points: &[u64], length| {
        EvaluationCode::new(&field, points, length).unwrap_err().to_string()
    };
    assert_eq!(error(&[1, 2, 3, 9], 2), "points 1 and 3 are equal");
    assert_eq!(error(&[1, 2], 3), "the length of a message must be from 1 to 2, not 3");
    assert!(error(&[], 0).starts_with("the number of points must be from 1"));
    let code = EvaluationCode::new(&field, &[1, 2, 3], 1).unwrap();
    assert_eq!(
        code.decode(&[1], &[]).unwrap_err().to_string(),
        "the word must have length 3, not 1"
    );
    assert!(code.decode(&[1; 3], &[0, 1, 2]).unwrap_err().is_beyond_repair());
    assert!(!code.decode(&[1; 3], &[3]).unwrap_err().is_beyond_repair());
    assert!(code.encode(&Polynomial::from_integers(&field, [0, 1])).is_err());
}
