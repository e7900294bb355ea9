//! Polynomials as people write them: `x^3 - 2x + 1`, `x^2 - 5/6*x`, `(y + 1)*x`.

use alloc::string::String;
use core::fmt::{self, Write};

use super::Polynomial;
use crate::domain::{Domain, Sequence, written};

impl<D: Domain> Polynomial<D> {
    /// Prints the polynomial in another variable than x.
    pub fn display_in<'a>(&'a self, variable: &'a str) -> impl fmt::Display + 'a {
        written(move |out| self.write_in(variable, out))
    }

    fn write_in(&self, variable: &str, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Some(degree) = self.degree() else { return out.write_str("0") };
        let one = self.domain.one();
        let mut text = String::new();
        for (power, coefficient) in self.coefficients.terms().enumerate().rev() {
            if self.domain.is_zero(coefficient) {
                continue;
            }
            text.clear();
            if *coefficient == one {
                text.push('1');
            } else {
                write!(text, "{}", written(|out| self.domain.write(coefficient, out)))?;
            }
            let needs_brackets = power > 0 && is_sum(&text);
            let magnitude = text.strip_prefix('-').filter(|_| !needs_brackets);
            out.write_str(match (power == degree, magnitude.is_some()) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            })?;
            match magnitude.unwrap_or(&text) {
                factor if power == 0 => out.write_str(factor)?,
                "1" => {}
                factor if needs_brackets => write!(out, "({factor})*")?,
                factor if factor.bytes().all(|byte| byte.is_ascii_digit()) => {
                    out.write_str(factor)?
                }
                factor => write!(out, "{factor}*")?,
            }
            match power {
                0 => {}
                1 => out.write_str(variable)?,
                _ => write!(out, "{variable}^{power}")?,
            }
        }
        Ok(())
    }
}

/// Whether a printed coefficient has a `+` or `-` between two terms, outside all brackets.
fn is_sum(text: &str) -> bool {
    let mut depth = 0;
    text.bytes().enumerate().any(|(index, byte)| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0 && index > 0 && matches!(byte, b'+' | b'-')
    })
}

impl<D: Domain> fmt::Display for Polynomial<D> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Padding would take a precision as a length to cut the text to.
        if out.width().is_some() && out.precision().is_none() {
            out.pad(&alloc::format!("{}", self.display_in("x")))
        } else {
            self.write_in("x", out)
        }
    }
}
