//! Each kernel on rows of elements against its default.

use alloc::{vec, vec::Vec};

use super::plain::{Plain, pack, unpack};
use super::{Source, Violation, require};
use crate::domain::{Domain, Vector};

/// Pairs of lengths on both sides of the usual vector widths and cut-offs.
#[rustfmt::skip]
const LENGTHS: [(usize, usize); 20] = [
    (0, 0), (0, 3), (3, 0), (1, 1), (1, 9), (2, 2), (3, 5), (4, 4), (8, 7), (8, 8),
    (15, 17), (16, 16), (33, 31), (32, 33), (64, 64), (63, 130), (65, 2), (129, 129), (300, 40), (5, 300),
];
/// Tried only in a finite domain, where a product of elements has a bounded cost.
const LONG_LENGTHS: [(usize, usize); 2] = [(256, 257), (700, 450)];

pub(super) fn check<D: Domain>(source: &mut Source<'_, D>) -> Result<(), Violation> {
    scalars(source)?;
    let long = if source.is_finite { &LONG_LENGTHS[..] } else { &[] };
    for &(first, second) in LENGTHS.iter().chain(long) {
        let rows = [source.row(first), source.row(second)];
        let scalars = [source.nonzero(), source.nonzero()];
        slices(source, &rows, &scalars)?;
        vectors(source, &rows, &scalars)?;
    }
    // Rows of one extreme value overflow a delayed reduction that random ones do not.
    for seed in source.seeds.clone() {
        let rows = [vec![seed.clone(); 70], vec![seed.clone(); 67]];
        let scalars = [seed, source.element()];
        slices(source, &rows, &scalars)?;
        vectors(source, &rows, &scalars)?;
    }
    Ok(())
}

fn scalars<D: Domain>(source: &Source<'_, D>) -> Result<(), Violation> {
    let Source { domain, plain, .. } = source;
    for value in [0, 1, -1, 2, -7, 256, 1 << 32, i64::MAX, i64::MIN] {
        let holds = domain.integer(value) == plain.integer(value);
        require(holds, "`integer` agrees with its default", value)?;
    }
    let large = source.is_finite.then_some(u64::MAX);
    for a in &source.seeds {
        let holds = domain.neg(a) == plain.neg(a);
        require(holds, "`neg` agrees with its default", format_args!("{a:?}"))?;
        for exponent in [0, 1, 2, 5].into_iter().chain(large) {
            let holds = domain.pow(a, exponent) == plain.pow(a, exponent);
            require(holds, "`pow` agrees with its default", format_args!("{a:?}^{exponent}"))?;
        }
    }
    Ok(())
}

fn changed<T: Clone>(original: &T, change: impl FnOnce(&mut T)) -> T {
    let mut copy = original.clone();
    change(&mut copy);
    copy
}

/// The methods of [`Domain`].
fn slices<D: Domain>(
    source: &Source<'_, D>,
    [a, b]: &[Vec<D::Element>; 2],
    [scale, factor]: &[D::Element; 2],
) -> Result<(), Violation> {
    let Source { domain, plain, .. } = source;
    let law =
        |holds, name| require(holds, name, format_args!("lengths {} and {}", a.len(), b.len()));
    law(domain.dot(a, b) == plain.dot(a, b), "`dot` agrees with its default")?;
    law(
        changed(a, |a| domain.scale(a, scale)) == changed(a, |a| plain.scale(a, scale)),
        "`scale` agrees with its default",
    )?;
    law(
        changed(a, |a| domain.add_multiple(a, factor, b))
            == changed(a, |a| plain.add_multiple(a, factor, b)),
        "`add_multiple` agrees with its default",
    )?;
    law(
        changed(a, |a| domain.combine(a, scale, factor, b))
            == changed(a, |a| plain.combine(a, scale, factor, b)),
        "`combine` agrees with its default",
    )?;
    let product = plain.product(a, b);
    law(domain.product(a, b) == product, "`product` agrees with its default")?;
    law(
        unpack(&pack::<D>(a).product(domain, &pack::<D>(b))) == product,
        "`Vector::product` agrees with that of `Vec`",
    )
}

/// The methods of [`Vector`], which a packed domain implements itself.
fn vectors<D: Domain>(
    source: &mut Source<'_, D>,
    [a, b]: &[Vec<D::Element>; 2],
    [scale, factor]: &[D::Element; 2],
) -> Result<(), Violation> {
    let (shift, length) = (source.below(a.len() + 3), source.below(2 * b.len() + 1));
    let (domain, plain) = (source.domain, &source.plain);
    let (packed_a, packed_b) = (pack::<D>(a), pack::<D>(b));
    let law = |holds, name| {
        require(holds, name, format_args!("lengths {} and {}, shift {shift}", a.len(), b.len()))
    };
    macro_rules! compare {
        ($method:ident($($packed:expr),*) == ($($unpacked:expr),*)) => {
            law(
                changed(&packed_a, |a| a.$method($($packed),*))
                    == pack::<D>(&changed(a, |a| Vector::<Plain<D>>::$method(a, $($unpacked),*))),
                concat!("`Vector::", stringify!($method), "` agrees with that of `Vec`"),
            )?
        };
    }
    law(unpack(&packed_a) == *a, "a `Vector` holds the elements it was made from")?;
    law(
        packed_a.window(shift..shift + length)
            == pack::<D>(&Vector::<Plain<D>>::window(a, shift..shift + length)),
        "`Vector::window` agrees with that of `Vec`",
    )?;
    law(
        packed_a.first_nonzero(domain) == a.first_nonzero(plain),
        "`Vector::first_nonzero` agrees with that of `Vec`",
    )?;
    law(
        packed_a.dot(domain, &packed_b, shift) == a.dot(plain, b, shift),
        "`Vector::dot` agrees with that of `Vec`",
    )?;
    compare!(push(scale.clone()) == (scale.clone()));
    compare!(set_length(domain, length) == (plain, length));
    compare!(reverse_terms() == ());
    compare!(trim(domain) == (plain));
    compare!(scale(domain, scale) == (plain, scale));
    compare!(add_shifted(domain, &packed_b, shift) == (plain, b, shift));
    compare!(add_multiple(domain, factor, &packed_b, shift) == (plain, factor, b, shift));
    compare!(combine(domain, scale, factor, &packed_b, shift) == (plain, scale, factor, b, shift));
    Ok(())
}
