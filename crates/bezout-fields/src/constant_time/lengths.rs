//! What can be wrong with a call's public lengths.

/// Why the lengths or the buffers of a call make no problem. They are public.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LengthError {
    /// The modulus has fewer than two coefficients.
    #[error("the modulus is a constant: it needs at least two coefficients")]
    ConstantModulus,
    /// The polynomial is not shorter than the modulus.
    #[error("the polynomial has {length} coefficients, but the modulus allows only {degree}")]
    #[non_exhaustive]
    NotReduced {
        /// The number of coefficients of the polynomial.
        length: usize,
        /// The degree of the modulus.
        degree: usize,
    },
    /// The output buffer is too short for the result.
    #[error("the output has room for {length} coefficients, but needs {needed}")]
    #[non_exhaustive]
    ShortOutput {
        /// The length of the buffer.
        length: usize,
        /// The least length that would do.
        needed: usize,
    },
    /// The scratch buffer is shorter than [`scratch_length`](super::scratch_length) asks.
    #[error("the scratch buffer has {length} words, but needs {needed}")]
    #[non_exhaustive]
    ShortScratch {
        /// The length of the buffer.
        length: usize,
        /// The least length that would do.
        needed: usize,
    },
    /// The buffers' integers cannot hold every element of the field.
    #[error("the field's elements do not fit in {bits} bits")]
    #[non_exhaustive]
    NarrowCoefficients {
        /// The width of those integers.
        bits: u32,
    },
}

/// The degree of a modulus of `modulus` coefficients, if `length` of them can be a residue.
pub(super) fn degree_of_modulus(length: usize, modulus: usize) -> Result<usize, LengthError> {
    match modulus.saturating_sub(1) {
        0 => Err(LengthError::ConstantModulus),
        degree if length > degree => Err(LengthError::NotReduced { length, degree }),
        degree => Ok(degree),
    }
}
