//! The checks that run under memcheck.

use std::hint::black_box;
use std::slice;

use bezout_core::{FiniteField, Polynomial, Sequence, Vector};
use bezout_fields::constant_time::{
    Coefficient, ConstantTimeField, SecretPolynomial, Verdict, scratch_length,
};
use rand::SeedableRng;
use rand_xoshiro::Xoshiro256PlusPlus;

use crate::constant_time_calls as calls;
use crate::inputs::{Layout, monic};
use crate::memcheck::{Events, is_secret, mark_secret, watch};

/// Below every field's cut-offs, with something left over in any word.
const SHORT: usize = 45;

/// A residue of `degree` coefficients, its modulus, and a sequence of twice as many terms.
fn inputs<F: FiniteField>(field: &F, degree: usize) -> [F::Vector; 3] {
    let mut generator = Xoshiro256PlusPlus::seed_from_u64(0);
    [degree, degree + 1, 2 * degree].map(|length| monic(field, length, &mut generator))
}

pub(crate) fn check<F, C>(
    field: &F,
    layout: &Layout<F, C>,
    cutoffs: &[usize],
) -> Vec<(bool, String)>
where
    F: ConstantTimeField + FiniteField,
    C: Coefficient<F::Word>,
{
    // An inverse of degree d takes 2d − 1 steps, and the sequence 2d.
    let sides = cutoffs.iter().flat_map(|steps| [steps / 2 - 1, steps / 2 + 1]);
    let finding = |degree| {
        let faults =
            [on_the_heap(field, layout, degree), in_buffers(field, layout, degree)].concat();
        let summary = if faults.is_empty() {
            "all four functions are silent".into()
        } else {
            faults.join("; ")
        };
        (faults.is_empty(), format!("degree {degree}: {summary}"))
    };
    [SHORT].into_iter().chain(sides).map(finding).collect()
}

/// Names what is wrong with a call. Silence counts only if the secret reached the result.
fn faults(call: &str, events: &Events, is_tracked: bool, others: &[(bool, &str)]) -> Vec<String> {
    let reports = format!("{} branches or addresses depend on a secret", events.reports);
    let all = [(events.reports > 0, &*reports), (!is_tracked, "memcheck lost the secret")];
    let found = all.into_iter().chain(others.iter().copied()).filter(|(is_found, _)| *is_found);
    found.map(|(_, fault)| format!("{call}: {fault}")).collect()
}

fn on_the_heap<F: ConstantTimeField + FiniteField, C>(
    field: &F,
    layout: &Layout<F, C>,
    degree: usize,
) -> Vec<String> {
    type Call<'a, F, V> = &'a dyn Fn(&[V; 3]) -> Option<SecretPolynomial<F>>;
    let (public, secret) = (inputs(field, degree), inputs(field, degree));
    secret.iter().for_each(|vector| mark_secret((layout.memory)(vector)));
    let check = |name: &str, call: Call<'_, F, F::Vector>| {
        let mut is_tracked = false;
        let events = watch(|| {
            let result = call(black_box(&secret));
            is_tracked = result
                .as_ref()
                .is_some_and(|result| is_secret((layout.memory)(result.coefficients())));
        });
        let frees_secrets = events.undefined_frees > 0
            && events.undefined_frees > watch(|| call(&public)).undefined_frees;
        faults(name, &events, is_tracked, &[(frees_secrets, "a block is freed unwiped")])
    };
    [
        check("minimal_polynomial", &|[.., terms]| calls::minimal(field, terms.as_terms(), degree)),
        check("inverse_mod", &|[a, modulus, _]| {
            calls::inverse(field, [a.as_terms(), modulus.as_terms()])
        }),
    ]
    .concat()
}

fn in_buffers<F, C>(field: &F, layout: &Layout<F, C>, degree: usize) -> Vec<String>
where
    F: ConstantTimeField + FiniteField,
    C: Coefficient<F::Word>,
{
    type Call<'a, C, W> = &'a dyn Fn(&mut [C], &mut [W]) -> Option<Verdict>;
    let vectors = inputs(field, degree);
    let [a, modulus, terms] = vectors.each_ref().map(|vector| {
        let buffer: Vec<C> = vector.terms().map(layout.coefficient).collect();
        mark_secret(&buffer);
        black_box(buffer)
    });
    let check = |name: &str, call: Call<'_, C, F::Word>| {
        let mut output = vec![(layout.coefficient)(&field.zero()); degree + 1];
        let mut scratch =
            vec![(layout.memory)(&vectors[0])[0]; scratch_length(layout.order, 2 * degree)];
        let mut verdict = None;
        let events = watch(|| verdict = call(&mut output, &mut scratch));
        let is_tracked =
            verdict.as_ref().is_some_and(|verdict| is_secret(slice::from_ref(verdict)))
                && is_secret(&output);
        let dropped = watch(|| verdict.map(Box::new));
        let others = [
            (dropped.undefined_frees > 0, "the verdict is dropped unwiped"),
            (events.allocations > 0, "it allocates"),
            (is_secret(&scratch), "the scratch is left unwiped"),
        ];
        faults(name, &events, is_tracked, &others)
    };
    [
        check("minimal_polynomial_into", &|output, scratch| {
            calls::minimal_into(field, &terms, output, scratch)
        }),
        check("inverse_mod_into", &|output, scratch| {
            calls::inverse_into(field, [&a, &modulus], output, scratch)
        }),
    ]
    .concat()
}

/// What must be noticed, which shows that [`check`] can fail.
pub(crate) fn controls<F: ConstantTimeField + FiniteField, C>(
    field: &F,
    layout: &Layout<F, C>,
) -> Vec<(bool, String)> {
    let vectors = inputs(field, SHORT);
    vectors.iter().for_each(|vector| mark_secret((layout.memory)(vector)));
    let [a, modulus, terms] = black_box(&vectors);
    let polynomial = |vector: &F::Vector| Polynomial::new(field, vector.clone());
    let minimal = watch(|| bezout_core::minimal_polynomial(field, terms.as_terms())).reports;
    let xgcd = watch(|| bezout_apps::xgcd(field, &polynomial(a), &polynomial(modulus))).reports;
    let Events { allocations, undefined_frees, .. } = watch(|| terms.clone());
    let line = format!(
        "as expected, {minimal} reports for the ordinary minimal polynomial and {xgcd} for xgcd; a copy \
         makes {allocations} allocation and frees {undefined_frees} unwiped"
    );
    vec![(minimal > 0 && xgcd > 0 && allocations > 0 && undefined_frees > 0, line)]
}
