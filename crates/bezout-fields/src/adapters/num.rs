//! Types with num-traits' `Zero` and `One` and the arithmetic operators.

use alloc::vec::Vec;
use core::ops::{Div, Sub};
use core::{fmt, marker::PhantomData};

use bezout_core::scaling::{FractionFree, Monic, Unscaled};
use bezout_core::{Domain, ExactDivision, Field, cutoffs};
use num_traits::{One, Zero};

/// Defines an adapter whose arithmetic is that of `T`'s operators.
macro_rules! adapter {
    ($(#[$doc:meta])* $name:ident<T $(: $division:path)?>, $scaling:ty, { $($kernels:item)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name<T>(PhantomData<T>);

        impl<T> $name<T> {
            /// The domain of all values of `T`.
            pub const fn new() -> Self {
                Self(PhantomData)
            }
        }

        impl<T> Default for $name<T> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<T> Domain for $name<T>
        where
            T: Zero + One + Sub<Output = T> + Clone + fmt::Debug + PartialEq + Send + Sync,
            $(T: $division,)?
        {
            type Element = T;
            type Vector = Vec<T>;
            type Scaling = $scaling;

            fn zero(&self) -> T {
                T::zero()
            }

            fn one(&self) -> T {
                T::one()
            }

            fn add(&self, a: &T, b: &T) -> T {
                a.clone() + b.clone()
            }

            fn sub(&self, a: &T, b: &T) -> T {
                a.clone() - b.clone()
            }

            fn mul(&self, a: &T, b: &T) -> T {
                a.clone() * b.clone()
            }

            fn is_zero(&self, a: &T) -> bool {
                a.is_zero()
            }

            $($kernels)*
        }
    };
}

adapter! {
    /// A field whose elements have `Zero`, `One`, `+`, `-`, `*` and `/`. Results are monic.
    /// Nothing more is asked of the type, so a polynomial prints its coefficients' `Debug` forms.
    ///
    /// **Floats and machine integers compile here, but they are not domains**, and the answers
    /// would be wrong. `f64` rounds, so a discrepancy that should be zero is not. `Wrapping<u64>`
    /// has zero divisors, and `i64` overflows within a few terms.
    ///
    /// | in place of | use |
    /// |---|---|
    /// | floats that stand for exact values | `Rationals` |
    /// | floats that carry noise | a least-squares fit, such as Prony's method; not this crate |
    /// | `i64`, `i128` | `Integers` of `bezout-zbig`, or `BigInts` |
    /// | integers modulo a prime | `PrimeField` |
    ///
    /// ```
    /// use bezout_fields::{NumField, minimal_polynomial};
    /// use num_rational::BigRational;
    ///
    /// let halves = ["1", "1/2", "1/4", "1/8"].map(|term| term.parse::<BigRational>().unwrap());
    /// let found = minimal_polynomial(&NumField::new(), &halves);
    /// assert_eq!(found.coefficients(), &["-1/2".parse()?, "1".parse()?]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    NumField<T: Div<Output = T>>, Monic, {
        // The field may be infinite.
        const IS_FRACTION_FREE: bool = true;

        fn block_length(&self) -> usize {
            cutoffs::DEFAULT_BLOCK_STEPS.get()
        }
    }
}

impl<T> Field for NumField<T>
where
    T: Zero + One + Sub<Output = T> + Div<Output = T>,
    T: Clone + fmt::Debug + PartialEq + Send + Sync,
{
    fn inverse(&self, a: &T) -> Option<T> {
        (!a.is_zero()).then(|| T::one() / a.clone())
    }
}

adapter! {
    /// An integral domain whose `/` gives the quotient whenever there is one, such as the Gaussian
    /// integers `Complex<BigInt>`. Results are [fraction-free](bezout_core::scaling).
    ///
    /// **Floats and machine integers are not domains**: [`NumField`] says what to use instead.
    NumExact<T: Div<Output = T>>, FractionFree, {}
}

impl<T> ExactDivision for NumExact<T>
where
    T: Zero + One + Sub<Output = T> + Div<Output = T>,
    T: Clone + fmt::Debug + PartialEq + Send + Sync,
{
    fn divide_exact(&self, a: &T, b: &T) -> Option<T> {
        let quotient = (!b.is_zero()).then(|| a.clone() / b.clone())?;
        (self.mul(&quotient, b) == *a).then_some(quotient)
    }
}

adapter! {
    /// An integral domain whose elements have only `Zero`, `One`, `+`, `-` and `*`.
    ///
    /// Results are the paper's own values, which in an infinite domain **grow exponentially** and
    /// limit it to a few dozen terms. If the type has `/`, use [`NumField`] or [`NumExact`].
    ///
    /// **Floats and machine integers are not domains**: [`NumField`] says what to use instead.
    NumDomain<T>, Unscaled, {}
}
