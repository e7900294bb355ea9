//! Which kernels serve an extension, by the size of its characteristic.

use alloc::{boxed::Box, vec::Vec};

use bezout_core::driver::{self, Block, Matrix, Problem, Transition};
use bezout_core::{Domain, cutoffs, default_product};

use super::base::{BaseField, Coordinates};
use super::kronecker::Kronecker;
use super::layout::Layout;
use super::on_planes::OnPlanes;
use super::ring::Ring;
use super::side_by_side::SideBySide;
use super::table::Table;
use super::{wide_block, word_block};
use crate::arch::{Modulus, Word};
use crate::prime::Convolution;
use crate::prime::planes::{PlaneKernels, narrow_kernels, wide_kernels};
use crate::wide_prime::{Montgomery, at_width};

/// [`Domain`]'s last three kernels, for a field with this layout.
pub(crate) struct Routes<'a, D, S = D> {
    pub(super) field: &'a D,
    /// The form in which the driver holds the field's elements.
    pub(super) stored: &'a S,
    pub(super) layout: &'a Layout,
}

/// Calls `$word` with a word-size modulus and its kernels, or `$wide` at a width. It is `None` in
/// characteristic 2, which has no Montgomery form, and beyond the greatest width.
macro_rules! by_characteristic {
    ($this:ident, $word:ident, $wide:ident, $argument:expr) => {
        if const { D::PRIME_BITS > 64 } {
            let is_odd = $this.layout.prime != [2];
            if is_odd { at_width!(D::PRIME_BITS, $this.$wide($argument)) } else { None }
        } else {
            let instructions = $this.field.prime_instructions();
            match $this.layout.word_field.map_or(2, |field| field.modulus()) {
                2 => None,
                prime if prime < 1 << 31 => {
                    let modulus = Modulus::new(prime);
                    Some($this.$word(modulus, &*narrow_kernels(modulus, instructions), $argument))
                }
                prime if const { D::PRIME_BITS > 31 } => {
                    let modulus = Modulus::new(prime);
                    Some($this.$word(modulus, &*wide_kernels(modulus, instructions), $argument))
                }
                _ => None,
            }
        }
    };
}

/// Whether [`Routes::block`] can do better than the default.
pub(crate) fn has_block<D: BaseField>(field: &D, steps: usize) -> bool {
    steps >= cutoffs::EXTENSION_WORD_LENGTH.get()
        && (D::PRIME_BITS <= 64 || field.extension_degree() <= wide_block::GREATEST_DEGREE)
}

impl<'a, D: BaseField> Routes<'a, D> {
    pub(crate) fn new(field: &'a D, layout: &'a Layout) -> Self {
        Self { field, stored: field, layout }
    }

    pub(crate) fn product(&self, a: &[D::Element], b: &[D::Element]) -> Vec<D::Element> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let least_length = match self.layout.prime[..] {
            // Each bit takes a word here, and the field's own products have them packed.
            [2] => cutoffs::EXTENSION_WORD_LENGTH.get() * self.layout.degree(),
            [_] => cutoffs::EXTENSION_WORD_LENGTH.get(),
            _ => cutoffs::EXTENSION_WIDE_LENGTH.get(),
        };
        let product = if short.len() < least_length.max(1) {
            None
        } else if let Some(field) = self.layout.word_field {
            Some(self.product_over(field, long, short))
        } else if const { D::PRIME_BITS > 64 } {
            at_width!(D::PRIME_BITS, self.product_wide(long, short))
        } else {
            None
        };
        product.unwrap_or_else(|| default_product(self.field, a, b))
    }

    fn product_wide<const N: usize>(
        &self,
        long: &[D::Element],
        short: &[D::Element],
    ) -> Vec<D::Element> {
        self.product_over(self.montgomery::<N>(), long, short)
    }

    fn product_over<R: Ring + Domain<Element = R::Word>>(
        &self,
        ring: R,
        long: &[D::Element],
        short: &[D::Element],
    ) -> Vec<D::Element> {
        let table = self.table(ring);
        let [long, mut short] = [long, short].map(|factor| table.planes(self.field, factor));
        // A product divides by R, so one factor is multiplied by it first.
        ring.scale(&mut short, &table.squared_radix);
        let product = ring.product(&table.spread(&long), &table.spread(&short));
        table.elements(self.field, &table.fold(&product))
    }
}

impl<D: BaseField, S: Coordinates> Routes<'_, D, S> {
    /// `None` if no transform serves the characteristic.
    pub(super) fn drive(&self, problem: &Problem<'_, S>) -> Option<Transition<S>> {
        by_characteristic!(self, solve_words, solve_wide, problem)
    }

    pub(crate) fn block(&self, block: Block<'_, S>) -> Matrix<S> {
        let is_tuned = has_block(self.field, block.steps);
        let mut block = Some(block);
        let matrix = if is_tuned {
            by_characteristic!(self, block_words, block_wide, &mut block)
        } else {
            None
        };
        matrix
            .flatten()
            .or_else(|| Some(block?.run(self.stored)))
            .expect("one base case takes the block")
    }

    fn table<R: Ring>(&self, ring: R) -> Table<'_, R> {
        Table::new(ring, self.layout, self.field.prime_instructions())
    }

    fn montgomery<const N: usize>(&self) -> Montgomery<N> {
        Montgomery::new(Montgomery::<N>::read(&self.layout.prime), self.field.prime_instructions())
    }

    fn solve_words<W: Word>(
        &self,
        modulus: Modulus<W>,
        kernels: &dyn PlaneKernels<W>,
        problem: &Problem<'_, S>,
    ) -> Transition<S> {
        let (table, length) = (&self.table(modulus), longest_product(problem));
        let own = self.layout.is_side_by_side.then(|| kernels.own_transform(length)).flatten();
        let planes: Box<dyn Convolution<W>> = match own {
            Some(inner) => Box::new(SideBySide::new(table, inner)),
            None => {
                Box::new(Kronecker { table, inner: kernels.transform(length * self.layout.slots) })
            }
        };
        driver::drive(
            self.stored,
            &OnPlanes { field: self.stored, table, planes: &*planes },
            problem,
        )
    }

    fn solve_wide<const N: usize>(&self, problem: &Problem<'_, S>) -> Transition<S> {
        let table = &self.table(self.montgomery::<N>());
        let inner = table.ring.boxed_transform(longest_product(problem) * self.layout.slots);
        let planes = &Kronecker { table, inner };
        driver::drive(self.stored, &OnPlanes { field: self.stored, table, planes }, problem)
    }

    fn block_words<W: Word>(
        &self,
        modulus: Modulus<W>,
        kernels: &dyn PlaneKernels<W>,
        block: &mut Option<Block<'_, S>>,
    ) -> Option<Matrix<S>> {
        Some(word_block::run(self.field, self.stored, &self.table(modulus), kernels, block.take()?))
    }

    fn block_wide<const N: usize>(&self, block: &mut Option<Block<'_, S>>) -> Option<Matrix<S>> {
        Some(wide_block::run(
            self.field,
            self.stored,
            &self.table(self.montgomery::<N>()),
            block.take()?,
        ))
    }
}

/// Entries have degree about steps/2. Longer ones fall back on [`Routes::product`].
fn longest_product<D: Domain>(problem: &Problem<'_, D>) -> usize {
    problem.steps() / 2 + problem.steps() / 128 + 4
}

/// [`Domain`]'s last kernels and [`FiniteField`](bezout_core::FiniteField)'s counts, for a type
/// with the methods `base`, `degree` and `layout`.
macro_rules! on_routes {
    (Domain) => {
        fn product(&self, a: &[Self::Element], b: &[Self::Element]) -> Vec<Self::Element> {
            Routes::new(self, self.layout()).product(a, b)
        }

        fn block_length(&self) -> usize {
            self.layout().block_length()
        }

        fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
            Routes::new(self, self.layout()).block(block)
        }

        fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
            Routes::new(self, self.layout()).solve(problem)
        }
    };
    (FiniteField) => {
        fn order(&self) -> Option<u128> {
            self.base().order()?.checked_pow(self.degree().try_into().ok()?)
        }

        fn characteristic(&self) -> Option<Vec<u64>> {
            self.base().characteristic()
        }

        fn extension_degree(&self) -> usize {
            self.degree() * self.base().extension_degree()
        }
    };
}
pub(super) use on_routes;
