//! Recovers a secret from ten of Shamir's shares, three of which are lies, over a field of ark-ff.

use ark_bls12_381::Fr;
use bezout_apps::codes::{CodeError, EvaluationCode};
use bezout_fields::{Ark, Polynomial};

fn main() -> Result<(), CodeError> {
    let field = Ark::<Fr>::new();
    let holders: Vec<Fr> = (1..=10).map(Fr::from).collect();
    let code = EvaluationCode::new(&field, &holders, 4)?;

    // The secret is the constant term. A real dealer draws the other three at random.
    let secret = Fr::from(1_234_567);
    let dealt = Polynomial::new(&field, vec![secret, Fr::from(31), Fr::from(41), Fr::from(59)]);
    let mut shares = code.encode(&dealt)?;
    for liar in [1, 4, 8] {
        shares[liar] += Fr::from(1);
    }

    let found = code.decode(&shares, &[])?;
    println!("the secret is {}, and {:?} lied", found.message.coefficient(0), found.corrected);
    assert_eq!((found.message.coefficient(0), found.corrected), (secret, vec![1, 4, 8]));
    Ok(())
}

#[test]
fn runs() -> Result<(), CodeError> {
    main()
}
