//! Which kernels serve an extension, by the size of its characteristic.

use alloc::{boxed::Box, vec::Vec};
use core::ops::Range;

use bezout_core::driver::{self, Block, Matrix, NoTransform, Problem, Transform, Transition};
use bezout_core::{Domain, cutoffs, default_product};

use super::base::BaseField;
use super::kronecker::Kronecker;
use super::layout::Layout;
use super::ring::Ring;
use super::side_by_side::SideBySide;
use super::table::Table;
use super::{wide_block, word_block};
use crate::arch::{Modulus, Word};
use crate::prime::{Convolution, PlaneKernels, Spectrum, narrow_kernels, wide_kernels};
use crate::wide_prime::{Montgomery, at_width};

/// [`Domain`]'s last three kernels, for a field with this layout.
pub(crate) struct Routes<'a, D>(pub(crate) &'a D, pub(crate) &'a Layout);

/// Calls `$word` with a word-size modulus and its kernels, or `$wide` at a width. It is `None` in
/// characteristic 2, which has no Montgomery form, and beyond the greatest width.
macro_rules! by_characteristic {
    ($this:ident, $word:ident, $wide:ident, $argument:expr) => {
        if const { D::PRIME_BITS > 64 } {
            let is_odd = $this.1.prime != [2];
            if is_odd { at_width!(D::PRIME_BITS, $this.$wide($argument)) } else { None }
        } else {
            let instructions = $this.0.prime_instructions();
            match $this.1.word_field.map_or(2, |field| field.modulus()) {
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

impl<D: BaseField> Routes<'_, D> {
    pub(crate) fn solve(&self, problem: &Problem<'_, D>) -> Transition<D> {
        let is_long = problem.steps() > self.0.block_length() * 5 / 4;
        let solved =
            if is_long { by_characteristic!(self, solve_words, solve_wide, problem) } else { None };
        solved.unwrap_or_else(|| driver::drive(self.0, &NoTransform, problem))
    }

    pub(crate) fn block(&self, block: Block<'_, D>) -> Matrix<D> {
        let is_tuned = has_block(self.0, block.steps);
        let mut block = Some(block);
        let matrix = if is_tuned {
            by_characteristic!(self, block_words, block_wide, &mut block)
        } else {
            None
        };
        matrix
            .flatten()
            .or_else(|| Some(block?.run(self.0)))
            .expect("one base case takes the block")
    }

    pub(crate) fn product(&self, a: &[D::Element], b: &[D::Element]) -> Vec<D::Element> {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let least_length = match self.1.prime[..] {
            // Each bit takes a word here, and the field's own products have them packed.
            [2] => cutoffs::EXTENSION_WORD_LENGTH.get() * self.1.degree(),
            [_] => cutoffs::EXTENSION_WORD_LENGTH.get(),
            _ => cutoffs::EXTENSION_WIDE_LENGTH.get(),
        };
        let product = if short.len() < least_length.max(1) {
            None
        } else if let Some(field) = self.1.word_field {
            Some(self.product_over(field, long, short))
        } else if const { D::PRIME_BITS > 64 } {
            at_width!(D::PRIME_BITS, self.product_wide(long, short))
        } else {
            None
        };
        product.unwrap_or_else(|| default_product(self.0, a, b))
    }

    fn table<R: Ring>(&self, ring: R) -> Table<'_, R> {
        Table::new(ring, self.1, self.0.prime_instructions())
    }

    fn montgomery<const N: usize>(&self) -> Montgomery<N> {
        Montgomery::new(Montgomery::<N>::read(&self.1.prime), self.0.prime_instructions())
    }

    fn solve_words<W: Word>(
        &self,
        modulus: Modulus<W>,
        kernels: &dyn PlaneKernels<W>,
        problem: &Problem<'_, D>,
    ) -> Transition<D> {
        let (table, length) = (&self.table(modulus), longest_product(problem));
        let own = self.1.is_side_by_side.then(|| kernels.own_transform(length)).flatten();
        let planes: Box<dyn Convolution<W>> = match own {
            Some(inner) => Box::new(SideBySide { table, kernels, inner }),
            None => Box::new(Kronecker { table, inner: kernels.transform(length * self.1.slots) }),
        };
        driver::drive(self.0, &OnPlanes { field: self.0, table, planes: &*planes }, problem)
    }

    fn solve_wide<const N: usize>(&self, problem: &Problem<'_, D>) -> Transition<D> {
        let table = &self.table(self.montgomery::<N>());
        let inner = table.ring.boxed_transform(longest_product(problem) * self.1.slots);
        let planes = &Kronecker { table, inner };
        driver::drive(self.0, &OnPlanes { field: self.0, table, planes }, problem)
    }

    fn block_words<W: Word>(
        &self,
        modulus: Modulus<W>,
        kernels: &dyn PlaneKernels<W>,
        block: &mut Option<Block<'_, D>>,
    ) -> Option<Matrix<D>> {
        Some(word_block::run(self.0, &self.table(modulus), kernels, block.take()?))
    }

    fn block_wide<const N: usize>(&self, block: &mut Option<Block<'_, D>>) -> Option<Matrix<D>> {
        Some(wide_block::run(self.0, &self.table(self.montgomery::<N>()), block.take()?))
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
        let [long, mut short] = [long, short].map(|factor| table.planes(self.0, factor));
        // A product divides by R, so one factor is multiplied by it first.
        ring.scale(&mut short, &table.squared_radix);
        let product = ring.product(&table.spread(&long), &table.spread(&short));
        table.elements(self.0, &table.fold(&product))
    }
}

/// Entries have degree about steps/2. Longer ones fall back on [`Routes::product`].
fn longest_product<D: Domain>(problem: &Problem<'_, D>) -> usize {
    problem.steps() / 2 + problem.steps() / 128 + 4
}

/// A transform of planes as one of elements. Its products are all divided by R, which only scales
/// the driver's rows.
struct OnPlanes<'a, D, R: Ring> {
    field: &'a D,
    table: &'a Table<'a, R>,
    planes: &'a dyn Convolution<R::Word>,
}

impl<D: BaseField, R: Ring> Transform<D> for OnPlanes<'_, D, R> {
    type Spectrum = Spectrum;
    const IS_CYCLIC: bool = false;
    const HAS_MIDDLE_PRODUCT: bool = true;

    fn size(&self, a: usize, b: usize) -> Option<usize> {
        (a.min(b) >= cutoffs::ADAPTER_MATRIX_NTT_LENGTH.get()).then(|| self.planes.size(a, b))?
    }

    fn forward(&self, source: &D::Vector, range: Range<usize>, size: usize) -> Spectrum {
        self.planes.forward(self.table.planes(self.field, &source[range]), size, false)
    }

    fn forward_middle(&self, source: &D::Vector, range: Range<usize>, size: usize) -> Spectrum {
        self.planes.forward(self.table.planes(self.field, &source[range]), size, true)
    }

    fn multiply(&self, pairs: &[[&Spectrum; 2]]) -> Spectrum {
        self.planes.multiply(pairs)
    }

    fn inverse(&self, product: Spectrum, range: Range<usize>) -> D::Vector {
        self.table.elements(self.field, &self.planes.inverse(product, range, false))
    }

    fn inverse_middle(&self, product: Spectrum, range: Range<usize>) -> D::Vector {
        self.table.elements(self.field, &self.planes.inverse(product, range, true))
    }

    fn keep(&self, product: &Spectrum) -> Option<Spectrum> {
        self.planes.keep(product)
    }

    fn extend(&self, kept: Spectrum, source: &D::Vector, size: usize) -> Spectrum {
        self.planes.extend(kept, self.table.planes(self.field, source), size)
    }

    fn is_worth_a_thread(&self, size: usize) -> bool {
        self.planes.is_worth_a_thread(size)
    }
}

/// [`Domain`]'s last kernels and [`FiniteField`](bezout_core::FiniteField)'s counts, for a type
/// with the methods `base`, `degree` and `layout`.
macro_rules! on_routes {
    (Domain) => {
        fn product(&self, a: &[Self::Element], b: &[Self::Element]) -> Vec<Self::Element> {
            Routes(self, self.layout()).product(a, b)
        }

        fn block_length(&self) -> usize {
            self.layout().block_length()
        }

        fn block(&self, block: Block<'_, Self>) -> Matrix<Self> {
            Routes(self, self.layout()).block(block)
        }

        fn solve(&self, problem: &Problem<'_, Self>) -> Transition<Self> {
            Routes(self, self.layout()).solve(problem)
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
