//! Addition with carry. On x86-64 the compiler keeps a long chain in the flags only if it is
//! written with the intrinsic, which halves the cost of a product of several words.

/// `a + b + carry`, and the carry out.
#[inline(always)]
pub(crate) fn add_with_carry(a: u64, b: u64, carry: bool) -> (u64, bool) {
    #[cfg(target_arch = "x86_64")]
    {
        let mut sum = 0;
        let carry = core::arch::x86_64::_addcarry_u64(carry.into(), a, b, &mut sum);
        (sum, carry != 0)
    }
    #[cfg(not(target_arch = "x86_64"))]
    a.carrying_add(b, carry)
}
