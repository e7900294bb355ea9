//! What constant time costs.

use bezout_apps::inverse_mod;
use bezout_benches::baselines::Stepwise;
use bezout_benches::harness::{Cell, Session, Target, Timer, Trial};
use bezout_benches::{cells, inputs};
use bezout_core::{Field, Polynomial, minimal_polynomial};
use bezout_fields::{BinaryField, PrimeField, constant_time};

pub(crate) fn table(session: &mut Session) {
    session.table(
        "Constant time",
        "The quadratic path is the ordinary recursion on the field's slice kernels. The default is what \
         `minimal_polynomial` and `inverse_mod` choose.",
        &["job", "constant time", "default", "quadratic", "÷ default", "÷ quadratic", "target"],
    );
    session.row("constant-time/mceliece", |timer| {
        let field = BinaryField::new(13).expect("the degree is at most 64");
        let stepwise = Stepwise(field.clone());
        // 256 random terms have the complexity of a syndrome of 128 errors.
        let terms = inputs::terms(&field, 256, 0);
        row(
            timer,
            "error locator, GF(2¹³), 128 errors",
            [
                &|| constant_time::minimal_polynomial(&field, &terms, 128).coefficients().clone(),
                &|| minimal_polynomial(&field, &terms).into_coefficients(),
                &|| minimal_polynomial(&stepwise, &terms).into_coefficients(),
            ],
        )
    });
    session.row("constant-time/ntru-prime", |timer| {
        let field = PrimeField::new(4591).expect("the modulus is prime");
        let modulus =
            Polynomial::one(&field).shifted(761) - Polynomial::from_integers(&field, [1, 1]);
        let (secret, modulus) = (&inputs::integers(&field, 761, 1, 0), modulus.coefficients());
        let in_constant_time =
            || constant_time::inverse_mod(&field, secret, modulus).expect("the lengths fit");
        row(
            timer,
            "inverse modulo x⁷⁶¹ − x − 1 and 4591",
            [
                &|| in_constant_time().coefficients().clone(),
                &|| inverse(&field, secret, modulus),
                &|| inverse(&Stepwise(field), secret, modulus),
            ],
        )
    });
}

fn inverse<F: Field<Element = u64, Vector = Vec<u64>>>(
    field: &F,
    a: &[u64],
    modulus: &[u64],
) -> Vec<u64> {
    let [a, modulus] = [a, modulus].map(|coefficients| Polynomial::from_terms(field, coefficients));
    inverse_mod(field, &a, &modulus).expect("the modulus is irreducible").into_coefficients()
}

fn row(
    timer: &mut Timer,
    title: &str,
    [secret, default, quadratic]: [&dyn Fn() -> Vec<u64>; 3],
) -> Vec<Cell> {
    let ways = [("constant-time", secret), ("default", default), ("quadratic", quadratic)];
    let [secret, default, quadratic] =
        timer.compare(ways.map(|(name, work)| (name, Trial::new(work))));
    let ratio = secret / quadratic;
    cells![
        title,
        secret,
        default,
        quadratic,
        secret / default,
        ratio,
        Target::AtMost(2.0).judge(ratio)
    ]
}
