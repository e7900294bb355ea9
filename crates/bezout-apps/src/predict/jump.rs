//! Jumping ahead in every sequence that obeys one recurrence.

use bezout_core::{DivisionError, Domain, Polynomial, Sequence, Vector};

/// The polynomial that moves a generator K steps ahead: x^K modulo its minimal polynomial.
///
/// With its coefficients jᵢ, every sequence that `polynomial` annihilates has s_{n+K} = Σ jᵢ·s_{n+i}.
/// `steps` is K in base 2⁶⁴ with the lowest digit first, so `&[0, 1]` is 2⁶⁴. Each bit of it takes
/// three polynomial products.
///
/// ```
/// # let field = bezout_fields::PrimeField::new(101)?;
/// let fibonacci = bezout_core::Polynomial::from_integers(&field, [-1, -1, 1]);
/// assert_eq!(bezout_apps::jump_polynomial(&fibonacci, &[9])?.to_string(), "34x + 21");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the polynomial is zero, or its leading coefficient has no inverse in the domain.
///
/// # Panics
/// Over an infinite domain, if the coefficients do not fit in memory. They are about as large as the
/// term at K: see [`Predictor::size_bound`](super::Predictor::size_bound).
pub fn jump_polynomial<D: Domain>(
    polynomial: &Polynomial<D>,
    steps: &[u64],
) -> Result<Polynomial<D>, DivisionError> {
    let (domain, degree) = (polynomial.domain(), polynomial.degree().ok_or(DivisionError::ByZero)?);
    // ⌊x^2d / polynomial⌋, which turns each division into two products.
    let reciprocal =
        polynomial.reversed(degree + 1).inverse_series(degree + 1)?.reversed(degree + 1);
    let high_part = |p: &Polynomial<D>| {
        Polynomial::new(domain, p.coefficients().window(degree..p.coefficients().len()))
    };
    let reduced = |p: Polynomial<D>| &p - high_part(&(high_part(&p) * &reciprocal)) * polynomial;

    let bits = steps.iter().rev().flat_map(|digit| (0..64).rev().map(move |bit| digit >> bit & 1));
    let one = reduced(Polynomial::one(domain));
    Ok(bits
        .skip_while(|&bit| bit == 0)
        .fold(one, |power, bit| reduced((&power * &power).shifted(bit as usize))))
}
