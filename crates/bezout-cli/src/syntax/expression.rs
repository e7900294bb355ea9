//! Polynomial expressions, with bounds on their size once multiplied out.

use super::number::Number;
use crate::error::Problem;
use crate::limits::{DEGREE_IN_Y, EXPANDED_BITS, Limit};

#[derive(Debug)]
pub enum Node<'a> {
    Number(Number),
    /// A variable or a field's generator, whose name is the expression's text.
    Name,
    /// A value, and the size or the polynomial of the ring that it is said to be in.
    Residue(Box<[Expression<'a>; 2]>),
    Negative(Box<Expression<'a>>),
    Sum(Vec<Expression<'a>>),
    Product(Vec<Expression<'a>>),
    Power(Box<Expression<'a>>, u64),
}

#[derive(Debug)]
pub struct Expression<'a> {
    pub text: &'a str,
    pub node: Node<'a>,
}

/// Upper bounds on a multiplied-out expression, and on every part of it.
#[derive(Clone, Copy)]
struct Size {
    degree_in_x: f64,
    degree_in_y: f64,
    /// How many powers of x occur.
    powers_of_x: f64,
    /// The base-2 logarithm of a coefficient over the rationals.
    height: f64,
}

impl Size {
    const ONE: Self = Self { degree_in_x: 0.0, degree_in_y: 0.0, powers_of_x: 1.0, height: 0.0 };

    fn plus(self, other: Self) -> Self {
        Self {
            degree_in_x: self.degree_in_x.max(other.degree_in_x),
            degree_in_y: self.degree_in_y.max(other.degree_in_y),
            powers_of_x: self.powers_of_x + other.powers_of_x,
            height: self.height.max(other.height),
        }
    }

    fn times(self, other: Self) -> Self {
        Self {
            degree_in_x: self.degree_in_x + other.degree_in_x,
            degree_in_y: self.degree_in_y + other.degree_in_y,
            powers_of_x: self.powers_of_x * other.powers_of_x,
            height: self.height + other.height,
        }
    }
}

impl<'a> Expression<'a> {
    /// Refuses an expression that is too large to multiply out, or over a `degree`, in a ring whose elements have
    /// `element_bits` bits, or any number of them.
    pub fn check_size(&self, element_bits: Option<u64>, degree: Limit) -> Result<(), Problem<'a>> {
        let size = self.size();
        let bits = element_bits.map_or(size.height + 64.0, |bits| bits as f64);
        let powers_of_x = size.powers_of_x.min(size.degree_in_x + 1.0);
        let expanded = powers_of_x * (size.degree_in_y + 1.0) * bits;
        for (limit, size) in
            [(degree, size.degree_in_x), (DEGREE_IN_Y, size.degree_in_y), (EXPANDED_BITS, expanded)]
        {
            if size > limit.most as f64 {
                return Err(Problem::new(self.text, limit.exceeded()));
            }
        }
        Ok(())
    }

    /// Whether a name that is `wanted` occurs outside `Mod(…)`.
    pub fn has_name(&self, wanted: &dyn Fn(&str) -> bool) -> bool {
        match &self.node {
            Node::Name => wanted(self.text),
            Node::Number(_) | Node::Residue(_) => false,
            Node::Negative(inner) | Node::Power(inner, _) => inner.has_name(wanted),
            Node::Sum(parts) | Node::Product(parts) => {
                parts.iter().any(|part| part.has_name(wanted))
            }
        }
    }

    /// An upper bound on the bits of a constant expression, and of every part of it.
    pub fn height(&self) -> f64 {
        self.size().height
    }

    fn size(&self) -> Size {
        let mut size = Size::ONE;
        match &self.node {
            Node::Number(number) => {
                let below = number.denominator.as_ref().map_or(0.0, |d| d.log2());
                size.height = number.numerator.log2() + below;
            }
            Node::Name if self.text.eq_ignore_ascii_case("y") => size.degree_in_y = 1.0,
            Node::Name => size.degree_in_x = 1.0,
            Node::Residue(parts) => size = parts[0].size(),
            Node::Negative(inner) => size = inner.size(),
            Node::Sum(terms) => {
                size = terms.iter().map(Self::size).reduce(Size::plus).unwrap_or(size);
                size.height += (terms.len() as f64).log2();
            }
            Node::Product(factors) => size = factors.iter().map(Self::size).fold(size, Size::times),
            Node::Power(base, exponent) => {
                // The base is multiplied out even when the exponent is zero.
                let (base, exponent) = (base.size(), *exponent.max(&1) as f64);
                size = Size {
                    degree_in_x: base.degree_in_x * exponent,
                    degree_in_y: base.degree_in_y * exponent,
                    powers_of_x: base.powers_of_x.powf(exponent),
                    height: base.height * exponent,
                };
            }
        }
        size
    }
}
