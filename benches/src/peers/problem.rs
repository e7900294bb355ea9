//! A job, with its input and our answer as the drivers read and print them.

use std::fmt::{self, Display, Write};

use bezout_core::Sequence;

use super::{Family, Shared};

/// The index of the term that [`Job::Term`] finds. The drivers have it too.
pub const FAR_INDEX: u128 = 10u128.pow(18);

/// What is computed. The drivers know it by its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Job {
    /// The minimal polynomial of a sequence whose complexity is at most half its length.
    Minpoly,
    /// The extended gcd of two polynomials, which over the integers are coprime.
    Xgcd,
    /// The product of two polynomials.
    Product,
    /// A far term modulo a word-size prime, from a characteristic polynomial and the first terms.
    Term,
    /// The gcd of two polynomials over the integers.
    Gcd,
    /// The roots, in order, of a product of distinct linear factors modulo a word-size prime.
    Roots,
    /// The factors of a monic polynomial there: their coefficients end to end, in dictionary order.
    Factor,
}

impl Display for Job {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&format!("{self:?}").to_lowercase())
    }
}

/// One question for the peers.
pub struct Problem {
    pub(super) job: Job,
    pub(super) family: Family,
    pub(super) input: Vec<String>,
    pub(super) answer: Vec<String>,
}

impl Problem {
    /// The lists are those of the [`Job`].
    pub fn new<D: Shared>(
        domain: &D,
        job: Job,
        input: &[&D::Vector],
        answer: &[&D::Vector],
    ) -> Self {
        let list = |row: &&D::Vector| {
            let mut text = String::new();
            for term in row.terms() {
                let _ = write!(text, "{},", D::decimal(term));
            }
            format!("[{}]", text.trim_end_matches(','))
        };
        let [input, answer] = [input, answer].map(|rows| rows.iter().map(list).collect());
        Self { job, family: domain.family(), input, answer }
    }
}
