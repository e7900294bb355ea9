//! Conversions to and from ark-poly's polynomials.

use ark_poly::DenseUVPolynomial;
use ark_poly::univariate::DensePolynomial;
use bezout_core::Polynomial;

use super::Ark;

impl<F: ark_ff::Field> Ark<F> {
    /// Takes over the coefficients of an ark-poly polynomial, without copying them.
    ///
    /// ```
    /// use ark_bls12_381::Fr;
    /// use ark_poly::{DenseUVPolynomial, univariate::DensePolynomial};
    /// use bezout_fields::Ark;
    ///
    /// let dense = DensePolynomial::from_coefficients_vec(vec![Fr::from(-1), Fr::from(1)]);
    /// let ours = Ark::from_dense(dense.clone());
    /// assert_eq!(ours.to_string(), "x - 1");
    /// assert_eq!(Ark::into_dense(&ours * &ours), &dense * &dense);
    /// ```
    pub fn from_dense(polynomial: DensePolynomial<F>) -> Polynomial<Self> {
        Polynomial::new(&Self::new(), polynomial.coeffs)
    }

    /// Hands the coefficients to an ark-poly polynomial, without copying them.
    pub fn into_dense(polynomial: Polynomial<Self>) -> DensePolynomial<F> {
        DensePolynomial::from_coefficients_vec(polynomial.into_coefficients())
    }
}
