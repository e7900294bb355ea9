//! [`Lanes`] on AVX2: eight residues modulo a prime below 2³¹.

use core::arch::x86_64::*;

use super::Avx2;
use crate::Instructions;
use crate::arch::Lanes;
use crate::prime::{Modulus, Multiplier, Twiddles};

/// With `LAZY`, for p < 2³⁰, butterflies leave residues below 4p going forward and below 2p going
/// back, as Harvey showed. That makes one 13 instructions instead of 16.
#[derive(Clone, Copy)]
pub(crate) struct Avx2Lanes<const LAZY: bool> {
    avx2: Avx2,
    modulus: Modulus<u32>,
}

/// Shoup's multipliers. The quotients are in the even lanes, where `vpmuludq` reads them.
#[derive(Clone, Copy)]
pub(crate) struct Twiddle {
    values: __m256i,
    even_quotients: __m256i,
    odd_quotients: __m256i,
}

/// Declares methods whose bodies only call AVX2 intrinsics on registers.
macro_rules! register_methods {
    ($($(#[$doc:meta])* fn $name:ident $(<const $constant:ident: usize>)? ($this:ident $(, $argument:tt: $type:ty)* $(,)?) -> $result:ty $body:block)*) => {$(
        $(#[$doc])*
        #[inline(always)]
        fn $name $(<const $constant: usize>)? ($this $(, $argument: $type)*) -> $result {
            // SAFETY: the receiver holds an `Avx2`, which proves AVX2.
            unsafe { $body }
        }
    )*};
}

impl<const LAZY: bool> Avx2Lanes<LAZY> {
    /// `None` without AVX2, or if the prime is too large.
    pub(crate) fn new(instructions: Instructions, modulus: Modulus<u32>) -> Option<Self> {
        let fits = modulus.value < if LAZY { 1 << 30 } else { 1 << 31 };
        Avx2::new(instructions).filter(|_| fits).map(|avx2| Self { avx2, modulus })
    }

    #[inline(always)]
    fn multiple(self, count: u32) -> __m256i {
        self.splat(count * self.modulus.value)
    }

    register_methods! {
        /// From [0, 2·bound) to [0, bound).
        fn lower(self, a: __m256i, bound: __m256i) -> __m256i {
            _mm256_min_epu32(a, _mm256_sub_epi32(a, bound))
        }

        /// From (−p, p) to [0, p).
        fn raise(self, a: __m256i) -> __m256i {
            _mm256_min_epu32(a, _mm256_add_epi32(a, self.multiple(1)))
        }

        /// Copies the odd lanes to the even ones.
        fn odd(self, a: __m256i) -> __m256i {
            _mm256_shuffle_epi32::<0xf5>(a)
        }

        /// The high halves of the 64-bit products of the even and of the odd lanes, in order.
        fn high_halves(self, even: __m256i, odd: __m256i) -> __m256i {
            _mm256_blend_epi32::<0xaa>(self.odd(even), odd)
        }

        /// w·a in [0, 2p), for any a.
        fn shoup(self, a: __m256i, twiddle: Twiddle) -> __m256i {
            let quotient = self.high_halves(
                _mm256_mul_epu32(a, twiddle.even_quotients),
                _mm256_mul_epu32(self.odd(a), twiddle.odd_quotients),
            );
            _mm256_sub_epi32(_mm256_mullo_epi32(a, twiddle.values), _mm256_mullo_epi32(quotient, self.multiple(1)))
        }

        /// Montgomery's reduction of sums of `N` products, to (−p, p) in the high halves.
        fn reduce<const N: usize>(self, sums: __m256i) -> __m256i {
            let sums = if LAZY || N <= 2 { sums } else {
                self.lower(sums, _mm256_slli_epi64::<32>(self.multiple(1)))
            };
            let quotient = _mm256_mul_epu32(sums, self.splat(self.modulus.inverse));
            _mm256_sub_epi64(sums, _mm256_mul_epu32(quotient, self.multiple(1)))
        }

        /// Swaps the odd runs of `RUN` lanes in one vector with the even runs in the other. It is its
        /// own inverse, and lines up the halves of every block of 2·`RUN` residues.
        fn exchange<const RUN: usize>(self, [a, b]: [__m256i; 2]) -> [__m256i; 2] {
            match RUN {
                4 => [_mm256_permute2x128_si256::<0x20>(a, b), _mm256_permute2x128_si256::<0x31>(a, b)],
                2 => [_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b)],
                _ => [_mm256_blend_epi32::<0xaa>(a, _mm256_slli_epi64::<32>(b)), self.high_halves(a, b)],
            }
        }

        /// The twiddles from `first` on, each repeated `RUN` times.
        fn twiddles<const RUN: usize>(self, table: &Twiddles<u32>, first: usize) -> Twiddle {
            let (values, quotients) = (self.load(&table.values[first..]), self.load(&table.companions[first..]));
            let spread = match RUN {
                1 => return Twiddle { values, even_quotients: quotients, odd_quotients: self.odd(quotients) },
                2 => _mm256_setr_epi32(0, 0, 1, 1, 2, 2, 3, 3),
                _ => _mm256_setr_epi32(0, 0, 0, 0, 1, 1, 1, 1),
            };
            let quotients = _mm256_permutevar8x32_epi32(quotients, spread);
            Twiddle { values: _mm256_permutevar8x32_epi32(values, spread), even_quotients: quotients, odd_quotients: quotients }
        }
    }

    #[inline(always)]
    fn forward_layer<const RUN: usize>(
        self,
        [a, b, c, d]: [__m256i; 4],
        table: &Twiddles<u32>,
        block: usize,
    ) -> [__m256i; 4] {
        let first = block * (4 / RUN);
        let [a, b] = self.forward(self.exchange::<RUN>([a, b]), self.twiddles::<RUN>(table, first));
        let [c, d] = self
            .forward(self.exchange::<RUN>([c, d]), self.twiddles::<RUN>(table, first + 8 / RUN));
        [a, b, c, d]
    }

    #[inline(always)]
    fn backward_layer<const RUN: usize>(
        self,
        [a, b, c, d]: [__m256i; 4],
        table: &Twiddles<u32>,
        block: usize,
    ) -> [__m256i; 4] {
        let first = block * (4 / RUN);
        let [a, b] =
            self.exchange::<RUN>(self.backward([a, b], self.twiddles::<RUN>(table, first)));
        let [c, d] = self
            .exchange::<RUN>(self.backward([c, d], self.twiddles::<RUN>(table, first + 8 / RUN)));
        [a, b, c, d]
    }

    #[inline(always)]
    fn canonical(self, a: __m256i) -> __m256i {
        if LAZY { self.lower(self.lower(a, self.multiple(2)), self.multiple(1)) } else { a }
    }
}

impl<const LAZY: bool> Lanes for Avx2Lanes<LAZY> {
    type Word = u32;
    type Vector = __m256i;
    type Twiddle = Twiddle;
    const WIDTH: usize = 8;

    #[inline(always)]
    fn modulus(self) -> Modulus<u32> {
        self.modulus
    }

    #[inline(always)]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        self.avx2.run(work)
    }

    #[inline(always)]
    fn load(self, words: &[u32]) -> __m256i {
        // SAFETY: `self` proves AVX2, and the slicing checks that there are 32 bytes to read.
        unsafe { _mm256_loadu_si256(words[..8].as_ptr().cast()) }
    }

    #[inline(always)]
    fn store(self, words: &mut [u32], vector: __m256i) {
        // SAFETY: `self` proves AVX2, and the slicing checks that there are 32 bytes to write.
        unsafe { _mm256_storeu_si256(words[..8].as_mut_ptr().cast(), vector) }
    }

    register_methods! {
        fn splat(self, word: u32) -> __m256i {
            _mm256_set1_epi32(word.cast_signed())
        }

        fn reverse(self, vector: __m256i) -> __m256i {
            _mm256_permutevar8x32_epi32(vector, _mm256_setr_epi32(7, 6, 5, 4, 3, 2, 1, 0))
        }

        fn add(self, a: __m256i, b: __m256i) -> __m256i {
            self.lower(_mm256_add_epi32(a, b), self.multiple(1))
        }

        fn sum_of_products<const N: usize>(self, pairs: [[__m256i; 2]; N]) -> __m256i {
            let (mut even, mut odd) = (_mm256_setzero_si256(), _mm256_setzero_si256());
            for [a, b] in pairs {
                even = _mm256_add_epi64(even, _mm256_mul_epu32(a, b));
                odd = _mm256_add_epi64(odd, _mm256_mul_epu32(self.odd(a), self.odd(b)));
            }
            self.raise(self.high_halves(self.reduce::<N>(even), self.reduce::<N>(odd)))
        }

        fn forward(self, [a, b]: [__m256i; 2], twiddle: Twiddle) -> [__m256i; 2] {
            if LAZY {
                let (a, product) = (self.lower(a, self.multiple(2)), self.shoup(b, twiddle));
                [_mm256_add_epi32(a, product), _mm256_sub_epi32(_mm256_add_epi32(a, self.multiple(2)), product)]
            } else {
                let product = self.scale(b, twiddle);
                [self.add(a, product), self.raise(_mm256_sub_epi32(a, product))]
            }
        }

        fn backward(self, [a, b]: [__m256i; 2], twiddle: Twiddle) -> [__m256i; 2] {
            let bound = self.multiple(if LAZY { 2 } else { 1 });
            let product = self.shoup(_mm256_sub_epi32(_mm256_add_epi32(a, bound), b), twiddle);
            [self.lower(_mm256_add_epi32(a, b), bound), if LAZY { product } else { self.lower(product, bound) }]
        }
    }

    #[inline(always)]
    fn twiddle(self, multiplier: Multiplier<u32>) -> Twiddle {
        let quotients = self.splat(multiplier.companion);
        Twiddle {
            values: self.splat(multiplier.value),
            even_quotients: quotients,
            odd_quotients: quotients,
        }
    }

    #[inline(always)]
    fn scale(self, a: __m256i, twiddle: Twiddle) -> __m256i {
        self.lower(self.shoup(a, twiddle), self.multiple(1))
    }

    #[inline(always)]
    fn forward_within(
        self,
        vectors: [__m256i; 4],
        table: &Twiddles<u32>,
        block: usize,
    ) -> [__m256i; 4] {
        let vectors = self.forward_layer::<4>(vectors, table, block);
        let vectors = self.forward_layer::<2>(vectors, table, block);
        let [a, b, c, d] = self.forward_layer::<1>(vectors, table, block);
        [self.canonical(a), self.canonical(b), self.canonical(c), self.canonical(d)]
    }

    #[inline(always)]
    fn backward_within(
        self,
        vectors: [__m256i; 4],
        table: &Twiddles<u32>,
        block: usize,
    ) -> [__m256i; 4] {
        let vectors = self.backward_layer::<1>(vectors, table, block);
        let vectors = self.backward_layer::<2>(vectors, table, block);
        self.backward_layer::<4>(vectors, table, block)
    }
}
