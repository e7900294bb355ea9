//! The Padé approximant of a series.

use bezout_apps::RationalFunction;
use bezout_core::Terms;

use crate::error::{Error, Result};
use crate::limits::DEGREE_IN_X;
use crate::rings::written::Ring;

/// How many coefficients determine a fraction of these degrees.
pub fn coefficients_needed([above, below]: [u64; 2]) -> Result<usize> {
    DEGREE_IN_X.check("the sum of --degrees", above.saturating_add(below))?;
    Ok((above + below + 1) as usize)
}

/// The fraction with at most these degrees above and below.
pub fn pade<R: Ring>(
    ring: &R,
    series: &Terms<R>,
    degrees: [u64; 2],
) -> Result<RationalFunction<R>> {
    coefficients_needed(degrees)?;
    let [above, below] = degrees.map(|degree| degree as usize);
    bezout_apps::pade(ring, series, above, below).map_err(|error| match error {
        bezout_apps::FractionError::NoFraction { .. } => {
            Error::Input(format!("there is no such Padé approximant: {error}"))
        }
        _ => Error::input(error),
    })
}
