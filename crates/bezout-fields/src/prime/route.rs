//! The choice among the transforms modulo a word-size prime, as one type, so that the driver is
//! compiled once for them all.

use alloc::vec::Vec;
use core::ops::Range;

use bezout_core::driver::Transform;

use super::Words;
use super::auxiliary::{self, Auxiliary};
use super::butterflies::LEAST_SIZE;
use super::circle::{self, Circle};
#[cfg(double_kernels)]
use super::doubles::{self, InDoubles};
use super::ntt::{Ntt, Sizes};
use crate::arch::buffer::Buffer;
#[cfg(double_kernels)]
use crate::arch::doubles::DoubleModulus;
use crate::arch::{Instructions, Lanes, Word};

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// The prime's own roots of unity, in its own lanes.
    Own,
    /// The roots of unity of GF(p²), for a prime such as 2³¹ − 1.
    Circle,
    /// Primes of 30 bits.
    Narrow,
    /// The prime's own roots, in doubles.
    #[cfg(double_kernels)]
    OwnDoubles,
    /// Primes of 50 bits.
    #[cfg(double_kernels)]
    Doubles,
}

/// What a caller needs of the coefficients that pass the size of a transform.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wrap {
    /// They are added to the first ones.
    Cyclic,
    /// They may be subtracted instead, which serves a whole product or its middle just as well.
    EitherSign,
}

/// A [`Route`] whose tables have yet to be made.
#[derive(Clone, Copy)]
pub(super) struct Plan {
    kind: Kind,
    /// How many primes are transformed.
    pub(super) primes: usize,
    /// The greatest size, which is short of the length only if no transform reaches that.
    pub(super) greatest: usize,
}

impl Plan {
    /// The cheapest way to products of up to `length` coefficients.
    pub(super) fn new<L: Lanes>(
        lanes: L,
        instructions: Instructions,
        length: usize,
        wrap: Wrap,
    ) -> Self {
        let prime: u64 = lanes.modulus().value.into();
        let size = length.next_power_of_two().max(LEAST_SIZE);
        let own = 1usize.checked_shl((prime - 1).trailing_zeros()).unwrap_or(usize::MAX);
        let costs = instructions.butterfly_costs();
        let offer = |kind, primes: usize, reach: usize, cost: usize| {
            (Self { kind, primes, greatest: size.min(reach) }, primes * cost)
        };
        let needed = |primes: &[u64], reach: usize| primes_needed(primes, prime, size.min(reach));
        let narrow_primes = needed(&auxiliary::PRIMES.map(u64::from), auxiliary::GREATEST_SIZE);
        let has_circle = size >= circle::LEAST_SIZE && (prime + 1).trailing_zeros() > size.ilog2();
        let in_lanes = if L::Word::BITS == 32 { costs.narrow } else { costs.word };
        let offers = [
            Some(offer(Kind::Own, 1, own, if L::WIDTH > 1 { 0 } else { costs.word })),
            #[cfg(double_kernels)]
            DoubleModulus::new(instructions, prime)
                .map(|_| offer(Kind::OwnDoubles, 1, own, costs.double - 1)),
            #[cfg(double_kernels)]
            DoubleModulus::new(instructions, doubles::PRIMES[0]).map(|_| {
                let primes = needed(&doubles::PRIMES, doubles::GREATEST_SIZE);
                offer(Kind::Doubles, primes, doubles::GREATEST_SIZE, costs.double)
            }),
            Some(offer(Kind::Narrow, narrow_primes, auxiliary::GREATEST_SIZE, costs.narrow)),
            // It takes seven instructions where a transform modulo p itself takes four.
            (has_circle && wrap == Wrap::EitherSign)
                .then(|| offer(Kind::Circle, 1, size, in_lanes * 7 / 4)),
        ];
        let offers = offers.into_iter().flatten();
        let best = offers.min_by_key(|(plan, cost)| (size / plan.greatest, *cost));
        best.expect("every prime has two offers").0
    }

    /// What it costs to make the tables, in those of a 30-bit prime.
    pub(super) fn preparation(self) -> usize {
        if matches!(self.kind, Kind::Own | Kind::Narrow) { self.primes } else { self.primes + 1 }
    }

    pub(super) fn is_in_own_lanes(self) -> bool {
        self.kind == Kind::Own
    }

    /// Whether it needs no other primes.
    pub(super) fn is_modulo_p(self) -> bool {
        #[cfg(double_kernels)]
        if self.kind == Kind::OwnDoubles {
            return true;
        }
        matches!(self.kind, Kind::Own | Kind::Circle)
    }

    /// Makes the tables. No factor shorter than `least_length` will be transformed.
    pub(super) fn route<L: Lanes>(
        self,
        lanes: L,
        instructions: Instructions,
        least_length: usize,
    ) -> Route<L> {
        let (modulus, sizes) = (lanes.modulus(), Sizes { least_length, greatest: self.greatest });
        match self.kind {
            Kind::Own => Route::Own(Ntt::new(lanes, sizes)),
            Kind::Circle => Route::Circle(Circle::new(lanes, sizes)),
            Kind::Narrow => {
                Route::Narrow(Auxiliary::new(modulus, instructions, self.primes, sizes))
            }
            #[cfg(double_kernels)]
            Kind::OwnDoubles | Kind::Doubles => {
                let count = if self.is_modulo_p() { 0 } else { self.primes };
                let transform = InDoubles::new(modulus, instructions, count, sizes);
                Route::Doubles(transform.expect("the plan has found the instructions"))
            }
        }
    }
}

/// How many of `primes` it takes to tell apart the sums of 2·`size` products of residues.
fn primes_needed(primes: &[u64], modulus: u64, size: usize) -> usize {
    // The margin covers the rounding here, and that of the estimate of Σ yᵢ/qᵢ.
    let mut bound = 2.03 * size as f64 * modulus as f64 * modulus as f64;
    let suffices = |&prime: &u64| {
        bound /= prime as f64;
        bound < 1.0
    };
    primes.iter().position(suffices).map_or(primes.len(), |last| last + 1)
}

/// Declares the routes, each with its transform and the values of its spectrum.
macro_rules! routes {
    ($($(#[$built:meta])? $route:ident($transform:ty), $part:ident: $value:ty;)*) => {
        pub(super) enum Route<L: Lanes> {
            $($(#[$built])? $route($transform),)*
        }

        /// Every part is empty but that of the route.
        #[derive(Default)]
        pub(super) struct Spectrum<W> {
            $($(#[$built])? $part: Buffer<$value>,)*
        }

        impl<L: Lanes> Route<L> {
            /// A product of plain residues that fits the greatest size.
            pub(super) fn truncated_product(self, a: &[u64], b: &[u64]) -> Vec<u64> {
                match self {
                    $($(#[$built])? Self::$route(inner) => inner.truncated_product(a, b),)*
                }
            }
        }

        impl<L: Lanes> Transform<Words<L>> for Route<L> {
            type Spectrum = Spectrum<L::Word>;
            const IS_CYCLIC: bool = false;
            const HAS_MIDDLE_PRODUCT: bool = true;

            fn size(&self, a: usize, b: usize) -> Option<usize> {
                match self {
                    $($(#[$built])? Self::$route(inner) => Transform::<Words<L>>::size(inner, a, b),)*
                }
            }

            fn forward(&self, source: &Vec<L::Word>, range: Range<usize>, size: usize) -> Self::Spectrum {
                match self {
                    $($(#[$built])? Self::$route(inner) => Spectrum {
                        $part: Transform::<Words<L>>::forward(inner, source, range, size),
                        ..Spectrum::default()
                    },)*
                }
            }

            fn multiply(&self, pairs: &[[&Self::Spectrum; 2]]) -> Self::Spectrum {
                match self {
                    $($(#[$built])? Self::$route(inner) => {
                        let parts = [0, pairs.len() - 1].map(|index| pairs[index].map(|whole| &whole.$part));
                        let $part = Transform::<Words<L>>::multiply(inner, &parts[..pairs.len()]);
                        Spectrum { $part, ..Spectrum::default() }
                    })*
                }
            }

            fn inverse(&self, product: Self::Spectrum, range: Range<usize>) -> Vec<L::Word> {
                match self {
                    $($(#[$built])? Self::$route(inner) => {
                        Transform::<Words<L>>::inverse(inner, product.$part, range)
                    })*
                }
            }

            fn keep(&self, product: &Self::Spectrum) -> Option<Self::Spectrum> {
                match self {
                    $($(#[$built])? Self::$route(inner) => Some(Spectrum {
                        $part: Transform::<Words<L>>::keep(inner, &product.$part)?,
                        ..Spectrum::default()
                    }),)*
                }
            }

            fn extend(&self, kept: Self::Spectrum, source: &Vec<L::Word>, size: usize) -> Self::Spectrum {
                match self {
                    $($(#[$built])? Self::$route(inner) => Spectrum {
                        $part: Transform::<Words<L>>::extend(inner, kept.$part, source, size),
                        ..Spectrum::default()
                    },)*
                }
            }

            fn is_worth_a_thread(&self, size: usize) -> bool {
                match self {
                    $($(#[$built])? Self::$route(inner) => {
                        Transform::<Words<L>>::is_worth_a_thread(inner, size)
                    })*
                }
            }
        }
    };
}

routes! {
    Own(Ntt<L>), own: W;
    Circle(Circle<L>), circle: W;
    Narrow(Auxiliary<L::Word>), narrow: u32;
    #[cfg(double_kernels)]
    Doubles(InDoubles<L::Word>), doubles: f64;
}
