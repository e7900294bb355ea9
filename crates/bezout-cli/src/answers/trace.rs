//! Every step of the unscaled recursion.

use bezout_core::{Polynomial, Recursion, Sequence, Terms};

use crate::error::{Error, Result};
use crate::limits::{GENERATED_BITS, TRACE_BITS, TRACE_TERMS};
use crate::rings::written::Ring;

/// The state after one term.
pub struct Step<R: Ring> {
    pub discrepancy: R::Element,
    pub exponent: isize,
    /// μ, μ₂, μ′ and μ₂′.
    pub polynomials: [Polynomial<R>; 4],
    pub nabla: R::Element,
}

pub fn trace<R: Ring>(ring: &R, terms: &Terms<R>, epsilon: R::Element) -> Result<Vec<Step<R>>> {
    TRACE_TERMS.check("the sequence to trace", terms.len() as u64)?;
    let mut recursion = Recursion::unscaled(ring, epsilon);
    let (mut steps, mut total_bits) = (Vec::new(), 0);
    for term in terms.terms() {
        let discrepancy = recursion.push(term.clone()).discrepancy;
        let (current, previous) = (recursion.current(), recursion.previous());
        let polynomials = [
            current.polynomial(),
            current.numerator(),
            previous.polynomial(),
            previous.numerator(),
        ];
        let values = polynomials.iter().flat_map(|p| p.coefficients().terms());
        let sizes: Vec<_> =
            values.chain([recursion.nabla()]).map(|value| ring.size(value)).collect();
        total_bits += sizes.iter().sum::<u64>();
        GENERATED_BITS.check("the trace", total_bits)?;
        if sizes.iter().any(|&bits| bits > TRACE_BITS.most) {
            return Err(Error::Input(format!(
                "at term {} an unscaled value {}; they grow exponentially over {}, so trace fewer \
                 terms with --take, or use minpoly, which keeps them small",
                steps.len() + 1,
                TRACE_BITS.exceeded(),
                ring.name(),
            )));
        }
        steps.push(Step {
            discrepancy,
            exponent: recursion.exponent(),
            polynomials: polynomials.map(Polynomial::clone),
            nabla: recursion.nabla().clone(),
        });
    }
    Ok(steps)
}
