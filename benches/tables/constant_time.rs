//! What constant time costs, beside the ordinary path and beside the schemes' own code.

use bezout_apps::xgcd;
use bezout_benches::harness::{Cell, Seconds, Session, Target, Timer, Trial, count};
use bezout_benches::peers::Peers;
use bezout_benches::{cells, inputs};
use bezout_core::{FiniteField, Polynomial, Vector};
use bezout_fields::constant_time::{
    self, Coefficient, ConstantTimeField, inverse_mod_into, minimal_polynomial_into, scratch_length,
};
use bezout_fields::{BinaryField, Gf2, PrimeField};

pub(crate) fn table(session: &mut Session) {
    session.table(
        "Constant time",
        "An inverse in constant time, beside the ordinary extended gcd of the same polynomials.",
        &["field", "degree", "constant time", "xgcd", "xgcd ÷ constant time", "target"],
    );
    let instructions = session.instructions();
    session.row("constant-time/bike", |timer| {
        let field = Gf2::new().with_instructions(instructions);
        let modulus = Polynomial::one(&field).shifted(12_323) + Polynomial::one(&field);
        beside_xgcd(timer, "GF(2), as in BIKE", &field, &modulus, Some(0.33))
    });
    for (modulus, degree) in [(4591, 761), (4591, 65_536), (998_244_353, 65_536)] {
        session.row(&format!("constant-time/{modulus}/{degree}"), |timer| {
            let field = PrimeField::new(modulus).expect("the modulus is prime");
            let field = field.with_instructions(instructions);
            beside_xgcd(
                timer,
                &modulus.to_string(),
                &field,
                &inputs::monic(&field, degree, 0),
                None,
            )
        });
    }
    #[cfg(feature = "adapters")]
    session.row("constant-time/bls12-381", |timer| {
        let field = bezout_fields::Ff::<bls12_381::Scalar>::new();
        beside_xgcd(timer, "BLS12-381, ff", &field, &inputs::monic(&field, 4096, 0), Some(0.25))
    });
}

fn beside_xgcd<F: ConstantTimeField + FiniteField>(
    timer: &mut Timer,
    title: &str,
    field: &F,
    modulus: &Polynomial<F>,
    target: Option<f64>,
) -> Vec<Cell> {
    let degree = modulus.degree().expect("the modulus is not zero");
    let mut residues = (1..).map(|seed| inputs::monic(field, degree - 1, seed));
    let secret = residues.find(|secret| xgcd(field, secret, modulus).gcd.degree() == Some(0));
    let secret = secret.expect("the seeds never run out");
    let [a, m] = [&secret, modulus].map(|polynomial| polynomial.coefficients().as_terms());
    let in_constant_time = || {
        let inverse = constant_time::inverse_mod(field, a, m).expect("the lengths fit");
        Polynomial::new(field, inverse.coefficients().clone())
    };
    let [ours, ordinary] = timer.compare([
        ("constant-time", Trial::new(in_constant_time)),
        ("xgcd", Trial::new(|| xgcd(field, &secret, modulus).s)),
    ]);
    let verdict = target.map(|target| Target::AtLeast(target).judge(ordinary / ours));
    cells![title, count(degree), ours, ordinary, ordinary / ours, Cell::optional(verdict)]
}

pub(crate) fn beside_schemes(session: &mut Session, peers: &Peers) {
    session.table(
        "Constant time against the schemes' own code",
        "The peers are PQClean's AVX2 code, built for this processor. Bezout works in buffers of `u16` \
         or `u8`, and its time includes packing them; McEliece's input is already bit-sliced.",
        &["job", "Bezout", "peer", "peer ÷ Bezout", "target"],
    );
    session.row("constant-time/sntrup761-4591", |timer| {
        row("sntrup761: inverse modulo 4591", ntru_prime::<u16>(timer, peers, 4591), 1.2)
    });
    session.row("constant-time/sntrup761-3", |timer| {
        row("sntrup761: inverse modulo 3", ntru_prime::<u8>(timer, peers, 3), 1.0)
    });
    session.row("constant-time/mceliece", |timer| {
        let field = BinaryField::with_modulus(0x201b).expect("the modulus is irreducible");
        // 256 random terms have the complexity of a syndrome of 128 errors.
        let syndromes = narrow::<u16>(&inputs::terms(&field, 256, 0));
        let locate = Trial::new(|| {
            let (mut locator, mut scratch) = ([0; 129], [0; scratch_length(1 << 13, 256)]);
            let verdict = minimal_polynomial_into(&field, &syndromes, &mut locator, &mut scratch);
            verdict.map(|_| locator).expect("the lengths fit")
        });
        let times = peers.race_scheme(timer, "mceliece", &syndromes, locate);
        row("Classic McEliece: locator for 128 errors", times, 1.2)
    });
}

fn ntru_prime<C>(timer: &mut Timer, peers: &Peers, prime: u64) -> (Seconds, Option<Seconds>)
where
    C: Coefficient<u64> + TryFrom<u64> + Into<u64> + Default,
{
    let field = PrimeField::new(prime).expect("the modulus is prime");
    let modulus = Polynomial::one(&field).shifted(761) - Polynomial::from_integers(&field, [1, 1]);
    let (secret, modulus) =
        (narrow::<C>(&inputs::integers(&field, 761, 1, 0)), narrow(modulus.coefficients()));
    let mut scratch = vec![0; scratch_length(prime, 762)];
    let invert = Trial::new(|| {
        let mut inverse = [C::default(); 761];
        let verdict = inverse_mod_into(&field, &secret, &modulus, &mut inverse, &mut scratch);
        verdict.map(|_| inverse).expect("the lengths fit")
    });
    peers.race_scheme(timer, &format!("sntrup761-{prime}"), &secret, invert)
}

fn narrow<C: TryFrom<u64>>(values: &[u64]) -> Vec<C> {
    values.iter().map(|&value| value.try_into().ok().expect("the elements fit")).collect()
}

fn row(title: &str, (ours, theirs): (Seconds, Option<Seconds>), target: f64) -> Vec<Cell> {
    let ratio = theirs.map(|theirs| theirs / ours);
    let verdict = ratio.map(|ratio| Target::AtLeast(target).judge(ratio));
    cells![title, ours, Cell::optional(theirs), Cell::optional(ratio), Cell::optional(verdict)]
}
