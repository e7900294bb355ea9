//! Carry-less products of words, four at a time.

use core::array;

/// Four words in memory.
pub(crate) type Quad = [u64; 4];

/// Operations on four 64-bit lanes, each a polynomial over GF(2).
pub(crate) trait Carryless: Copy {
    /// Four words in registers.
    type Vector: Copy;
    /// Four 128-bit products, in whatever order is cheapest.
    type Products: Copy;

    /// Runs `work`, which must be marked `#[inline(always)]`, with these instructions enabled.
    fn run<T>(self, work: impl FnOnce() -> T) -> T;

    fn load(self, words: &Quad) -> Self::Vector;
    fn store(self, vector: Self::Vector) -> Quad;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn shift_left<const BITS: i32>(self, a: Self::Vector) -> Self::Vector;
    fn shift_right<const BITS: i32>(self, a: Self::Vector) -> Self::Vector;
    /// The last lane of `below`, then the first three of `above`.
    fn carry(self, below: Self::Vector, above: Self::Vector) -> Self::Vector;

    fn zero_products(self) -> Self::Products;
    fn mul(self, a: Self::Vector, b: Self::Vector) -> Self::Products;
    fn add_products(self, a: Self::Products, b: Self::Products) -> Self::Products;
    /// The low words and the high words.
    fn split(self, products: Self::Products) -> [Self::Vector; 2];

    #[inline(always)]
    fn splat(self, word: u64) -> Self::Vector {
        self.load(&[word; 4])
    }

    /// Reduces products modulo t⁶⁴ + (t + 1)(t³ + 1), the polynomial of the additive FFT's field.
    #[inline(always)]
    fn reduce(self, products: Self::Products) -> Self::Vector {
        let [low, high] = self.split(products);
        let high =
            self.xor(high, self.xor(self.shift_right::<60>(high), self.shift_right::<61>(high)));
        let high = self.xor(high, self.shift_left::<1>(high));
        self.xor(self.xor(low, high), self.shift_left::<3>(high))
    }

    /// a ← a + w·b and then b ← a + b, in that field. `FORWARD` off undoes it.
    #[inline(always)]
    fn butterfly<const FORWARD: bool>(
        self,
        low: &mut Quad,
        high: &mut Quad,
        twiddles: Self::Vector,
    ) {
        let (a, b) = (self.load(low), self.load(high));
        let b = if FORWARD { b } else { self.xor(a, b) };
        let a = self.xor(a, self.reduce(self.mul(b, twiddles)));
        (*low, *high) = (self.store(a), self.store(if FORWARD { self.xor(a, b) } else { b }));
    }

    /// Two of them, which a wider register can do at once.
    #[inline(always)]
    fn two_butterflies<const FORWARD: bool>(
        self,
        low: &mut [Quad; 2],
        high: &mut [Quad; 2],
        twiddles: Self::Vector,
    ) {
        self.butterfly::<FORWARD>(&mut low[0], &mut high[0], twiddles);
        self.butterfly::<FORWARD>(&mut low[1], &mut high[1], twiddles);
    }
}

/// [`Carryless`] in plain Rust.
#[derive(Clone, Copy)]
pub(crate) struct PortableCarryless;

impl PortableCarryless {
    /// The low word of a carry-less product, from integer products.
    ///
    /// With only every fourth bit of each factor, the carries of a column stop short of the next.
    #[inline]
    fn low_word(a: u64, b: u64) -> u64 {
        let every_fourth = |word: u64, phase: usize| word & (0x1111_1111_1111_1111 << (phase % 4));
        (0..4).fold(0, |result, phase| {
            let product =
                |i: usize| every_fourth(a, i).wrapping_mul(every_fourth(b, 4 + phase - i));
            result | every_fourth(product(0) ^ product(1) ^ product(2) ^ product(3), phase)
        })
    }

    /// The low and the high word of a carry-less product.
    #[inline]
    pub(crate) fn word_product(a: u64, b: u64) -> [u64; 2] {
        [
            Self::low_word(a, b),
            Self::low_word(a.reverse_bits(), b.reverse_bits()).reverse_bits() >> 1,
        ]
    }
}

impl Carryless for PortableCarryless {
    type Vector = Quad;
    type Products = [Quad; 2];

    #[inline]
    fn run<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    #[inline]
    fn load(self, words: &Quad) -> Quad {
        *words
    }

    #[inline]
    fn store(self, vector: Quad) -> Quad {
        vector
    }

    #[inline]
    fn xor(self, a: Quad, b: Quad) -> Quad {
        [a[0] ^ b[0], a[1] ^ b[1], a[2] ^ b[2], a[3] ^ b[3]]
    }

    #[inline]
    fn shift_left<const BITS: i32>(self, a: Quad) -> Quad {
        a.map(|word| word << BITS)
    }

    #[inline]
    fn shift_right<const BITS: i32>(self, a: Quad) -> Quad {
        a.map(|word| word >> BITS)
    }

    #[inline]
    fn carry(self, below: Quad, above: Quad) -> Quad {
        [below[3], above[0], above[1], above[2]]
    }

    #[inline]
    fn zero_products(self) -> [Quad; 2] {
        [[0; 4]; 2]
    }

    fn mul(self, a: Quad, b: Quad) -> [Quad; 2] {
        let products: [_; 4] = array::from_fn(|lane| Self::word_product(a[lane], b[lane]));
        [products.map(|[low, _]| low), products.map(|[_, high]| high)]
    }

    #[inline]
    fn add_products(self, a: [Quad; 2], b: [Quad; 2]) -> [Quad; 2] {
        [self.xor(a[0], b[0]), self.xor(a[1], b[1])]
    }

    #[inline]
    fn split(self, products: [Quad; 2]) -> [Quad; 2] {
        products
    }
}
