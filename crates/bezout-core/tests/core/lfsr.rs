//! The register form of a recurrence, and the way back to its terms.

use bezout_core::{Lfsr, LfsrError, Polynomial};
use bezout_fields::{Bits, Gf2, PrimeField};

use crate::minimality::{least_degree, short_sequences};

#[test]
fn the_shortest_register_regenerates_every_short_sequence() {
    for (field, terms) in short_sequences() {
        let register = Lfsr::shortest(&field, &terms);
        assert_eq!(register.length(), least_degree(field.modulus(), &terms));
        assert_eq!(register.generate(terms.len()).as_ref(), Ok(&terms));

        let (connection, state) = (register.connection_polynomial(), register.initial_state());
        let series = connection * Polynomial::from_terms(&field, &terms);
        assert_eq!(series.truncated(terms.len()), register.series_numerator());
        assert_eq!(Lfsr::from_connection(connection, state).as_ref(), Ok(&register));
        assert_eq!(Lfsr::new(&register.characteristic_polynomial(), &terms), Ok(register));
    }
}

#[test]
fn prbs7_has_its_published_taps_and_period() {
    let field = Gf2::new();
    let connection = Polynomial::from_integers(&field, [1, 0, 0, 0, 0, 0, 1, 1]);
    let register = Lfsr::from_connection(&connection, &Bits::from_iter([true; 7])).unwrap();
    assert_eq!(register.characteristic_polynomial().to_string(), "x^7 + x + 1");
    assert!(register.taps().eq([6, 7]));

    let bits = register.generate(254).unwrap();
    assert_eq!((bits.slice(0..127), bits.count_ones()), (bits.slice(127..254), 128));
    assert_eq!(Lfsr::shortest(&field, &bits), register);
}

#[test]
fn a_register_needs_feedback_and_a_full_state() {
    let field = PrimeField::new(7).unwrap();
    let [zero, x, long] =
        [[0, 0, 0], [0, 1, 0], [1, 0, 1]].map(|row| Polynomial::from_integers(&field, row));
    assert_eq!(Lfsr::new(&zero, &[1]), Err(LfsrError::NoFeedback));
    assert_eq!(Lfsr::from_connection(&x, &[1]), Err(LfsrError::NoFeedback));
    for result in [Lfsr::new(&long, &[1]), Lfsr::from_connection(&long, &[1])] {
        assert!(matches!(result, Err(LfsrError::ShortState { needed: 2, given: 1, .. })));
    }
}
