//! Addition with carry. On x86-64 the compiler keeps a long chain in the flags only if it is
//! written with the intrinsic, which halves the cost of a product of several words.

/// `a + b + carry`, and the carry out.
#[inline(always)]
pub(crate) fn add_with_carry(a: u64, b: u64, carry: bool) -> (u64, bool) {
    #[cfg(target_arch = "x86_64")]
    {
        let mut sum = 0;
        #[allow(unsafe_code, unused_unsafe, reason = "later compilers know that it is safe")]
        // SAFETY: every x86-64 processor has this instruction.
        let carry = unsafe { core::arch::x86_64::_addcarry_u64(carry.into(), a, b, &mut sum) };
        (sum, carry != 0)
    }
    #[cfg(not(target_arch = "x86_64"))]
    {
        let sum = u128::from(a) + u128::from(b) + u128::from(carry);
        (sum as u64, sum >> 64 != 0)
    }
}

/// `a − b − borrow`, and the borrow out.
#[inline(always)]
pub(crate) fn sub_with_borrow(a: u64, b: u64, borrow: bool) -> (u64, bool) {
    let (difference, first) = a.overflowing_sub(b);
    let (difference, second) = difference.overflowing_sub(borrow.into());
    (difference, first | second)
}
