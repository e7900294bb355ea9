//! The fields that the tables share.

use bezout_core::FiniteField;
use bezout_fields::{BinaryField, Gf2, Instructions, PrimeField};

use crate::harness::count;
use crate::inputs;

/// The scalar field of BLS12-381, through ark-ff.
#[cfg(feature = "adapters")]
pub type Bls = bezout_fields::Ark<ark_bls12_381::Fr>;

/// A field with its names.
pub struct Ring<F> {
    /// Its name in the names of rows.
    pub name: &'static str,
    /// Its name in tables.
    pub title: &'static str,
    /// The field itself.
    pub field: F,
}

impl<F> Ring<F> {
    /// Names a field.
    pub fn new(name: &'static str, title: &'static str, field: F) -> Self {
        Self { name, title, field }
    }

    /// The name of this ring's row for one size.
    pub fn row(&self, table: &str, size: usize) -> String {
        format!("{table}/{}/{}", self.name, count(size))
    }
}

impl<F: FiniteField> Ring<F> {
    /// The random sequence that the tables share.
    pub fn random_terms(&self, length: usize) -> F::Vector {
        inputs::terms(&self.field, length, 0)
    }
}

/// A field for each kind of kernel.
pub struct Rings {
    /// Packed bits.
    pub gf2: Ring<Gf2>,
    /// A narrow prime with transforms of its own.
    pub ntt: Ring<PrimeField>,
    /// A narrow prime whose transforms are in GF(p²).
    pub p31: Ring<PrimeField>,
    /// A narrow prime with neither kind.
    pub plain31: Ring<PrimeField>,
    /// A prime whose products need only a few bits.
    pub three: Ring<PrimeField>,
    /// A prime that fits in a double, and has transforms of its own.
    pub p50: Ring<PrimeField>,
    /// A wider prime without transforms of its own.
    pub p60: Ring<PrimeField>,
    /// A wide prime with them.
    pub goldilocks: Ring<PrimeField>,
    /// A binary field whose elements fit in a byte.
    pub binary8: Ring<BinaryField>,
    /// A binary field on carry-less products.
    pub binary32: Ring<BinaryField>,
    /// A field of the caller's.
    #[cfg(feature = "adapters")]
    pub bls: Ring<Bls>,
}

impl Rings {
    /// Our own fields use `instructions`. The adapters always choose for themselves.
    ///
    /// # Panics
    ///
    /// If one of the fixed moduli is refused.
    pub fn new(instructions: Instructions) -> Self {
        let prime = |modulus| {
            PrimeField::new(modulus).expect("the modulus is prime").with_instructions(instructions)
        };
        let binary = |degree| {
            BinaryField::new(degree)
                .expect("the degree is at most 64")
                .with_instructions(instructions)
        };
        Self {
            gf2: Ring::new("gf2", "GF(2)", Gf2::new().with_instructions(instructions)),
            ntt: Ring::new("998244353", "998244353", prime(998_244_353)),
            p31: Ring::new("p31", "2³¹ − 1", prime((1 << 31) - 1)),
            plain31: Ring::new("plain31", "2³¹ − 19", prime((1 << 31) - 19)),
            three: Ring::new("three", "3", prime(3)),
            p50: Ring::new("p50", "63·2⁴⁴ + 1", prime((63 << 44) + 1)),
            p60: Ring::new("p60", "2⁶⁰ − 93", prime((1 << 60) - 93)),
            goldilocks: Ring::new("goldilocks", "Goldilocks", prime(0xffff_ffff_0000_0001)),
            binary8: Ring::new("binary8", "GF(2⁸)", binary(8)),
            binary32: Ring::new("binary32", "GF(2³²)", binary(32)),
            #[cfg(feature = "adapters")]
            bls: Ring::new("ark", "BLS12-381, ark-ff", Bls::new()),
        }
    }

    /// The four primes below 2⁶⁴ that most tables use.
    pub fn word_primes(&self) -> [&Ring<PrimeField>; 4] {
        [&self.ntt, &self.p31, &self.p60, &self.goldilocks]
    }
}
