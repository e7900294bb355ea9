//! The extended gcd against the paper's algorithm as printed, and against Euclid's.

use std::path::Path;

use bezout_apps::{xgcd, xgcd_as_printed};
use bezout_benches::baselines::{Counting, euclid};
use bezout_benches::harness::{Cell, Ratio, Session, Target, Trial, count};
use bezout_benches::rings::{Ring, Rings};
use bezout_benches::{cells, inputs};
use bezout_core::{Field, FiniteField, Polynomial};

use crate::plot::{self, Point};

const DEGREES: [usize; 6] = [8, 32, 128, 1000, 10_000, 100_000];

/// The greatest degree at which each algorithm runs, and the target at each degree.
#[derive(Clone, Copy)]
struct Plan {
    ours: usize,
    printed: usize,
    euclid: usize,
    target: fn(usize) -> Target,
}

impl Plan {
    fn up_to(ours: usize, quadratic: usize) -> Self {
        Self { ours, printed: 1000, euclid: quadratic, target: |_| Target::None }
    }
}

fn keeps_up(degree: usize) -> Target {
    if degree >= 128 { Target::AtLeast(1.0) } else { Target::None }
}

fn pulls_ahead(degree: usize) -> Target {
    if degree == 10_000 { Target::AtLeast(10.0) } else { keeps_up(degree) }
}

pub(crate) fn times(session: &mut Session, rings: &Rings) {
    session.table(
        "Extended gcd against Euclid",
        "Random polynomials of degrees d and d − 1. Euclid wins where its ratio is below 1.",
        &[
            "field",
            "d",
            "`xgcd`",
            "as printed",
            "Euclid",
            "printed ÷ `xgcd`",
            "Euclid ÷ `xgcd`",
            "target",
        ],
    );
    let mut points = Vec::new();
    let table = &mut Table { session, points: &mut points };
    let words = Plan::up_to(100_000, 10_000);
    finite_rows(table, &rings.gf2, Plan { target: keeps_up, ..Plan::up_to(100_000, 100_000) });
    finite_rows(table, &rings.ntt, Plan { target: pulls_ahead, ..words });
    for ring in [&rings.p31, &rings.p60, &rings.goldilocks] {
        finite_rows(table, ring, Plan { target: keeps_up, ..words });
    }
    for ring in [&rings.binary8, &rings.binary32] {
        finite_rows(table, ring, words);
    }
    #[cfg(feature = "adapters")]
    {
        finite_rows(table, &rings.bls, Plan::up_to(100_000, 1000));
        let ff = Ring::new("ff", "BLS12-381, ff", bezout_fields::Ff::<bls12_381::Scalar>::new());
        finite_rows(table, &ff, Plan::up_to(10_000, 1000));
    }
    #[cfg(feature = "gmp")]
    {
        use bezout_zbig::{BigPrimeField, Rationals, rug::Integer};

        let field =
            BigPrimeField::new((Integer::from(1) << 255) - 19).expect("the modulus is prime");
        finite_rows(table, &Ring::new("p255", "2²⁵⁵ − 19, GMP", field), Plan::up_to(10_000, 1000));

        let rationals = Ring::new("rationals", "ℚ, one digit", Rationals::default());
        let monic = |degree, seed| {
            let field = &rationals.field;
            Polynomial::one(field).shifted(degree)
                + Polynomial::new(field, inputs::integers(field, degree, 9, seed))
        };
        // As printed, the numbers grow exponentially with the degree.
        let plan = Plan { printed: 8, ..Plan::up_to(128, 32) };
        rows(table, &rationals, plan, &|degree| [monic(degree, 1), monic(degree - 1, 2)]);
    }
    if !points.is_empty() {
        let path = Path::new(crate::SCRATCH).join("euclid.svg");
        session.mention(match plot::draw(&path, &points) {
            Ok(()) => format!("The plot of time against degree is in {}", path.display()),
            Err(error) => format!("Cannot save the plot in {}: {error}", path.display()),
        });
    }
}

struct Table<'a> {
    session: &'a mut Session,
    points: &'a mut Vec<Point>,
}

fn finite_rows<F: FiniteField>(table: &mut Table, ring: &Ring<F>, plan: Plan) {
    rows(table, ring, plan, &|degree| inputs::pair(&ring.field, degree));
}

fn rows<F: Field>(
    Table { session, points }: &mut Table,
    ring: &Ring<F>,
    plan: Plan,
    input: &dyn Fn(usize) -> [Polynomial<F>; 2],
) {
    let field = &ring.field;
    for degree in DEGREES.into_iter().filter(|&degree| degree <= plan.ours) {
        session.row(&ring.row("euclid", degree), |timer| {
            let [a, b] = &input(degree);
            let mut ours = Trial::new(|| ours(field, a, b));
            let [gcd, s, t] = &ours.answer;
            timer.check("xgcd", s * a + t * b == *gcd);
            let mut rival = |name, reach, algorithm: Algorithm<F>| {
                let mut trial =
                    (degree <= reach).then(|| Trial::new(move || algorithm(field, a, b)))?;
                timer.check(name, trial.answer == ours.answer);
                Some(timer.time(name, &mut trial))
            };
            let times =
                [rival("printed", plan.printed, printed), rival("euclid", plan.euclid, euclid)];
            let ours = timer.time("xgcd", &mut ours);
            points.push(Point { field: ring.title, degree, times: [Some(ours), times[1]] });
            let ratios = times.map(|time| Some(time? / ours));

            let mut row = cells![ring.title, count(degree), ours];
            row.extend(times.map(Cell::optional));
            row.extend(ratios.map(Cell::optional));
            row.push(ratios[1].map_or("".into(), |ratio| (plan.target)(degree).judge(ratio)));
            row
        });
    }
}

pub(crate) fn operations(session: &mut Session, rings: &Rings) {
    session.table(
        "Operations in an extended gcd",
        "Multiplications, as a multiple of d², and inversions, modulo 998244353. The counting field has \
         the default kernels, so its products are Karatsuba's. The printed algorithm leaves its result \
         unscaled.",
        &["d", "`xgcd`", "inversions", "as printed", "inversions", "Euclid", "inversions", "printed ÷ Euclid"],
    );
    let field = &Counting::new(rings.ntt.field);
    for degree in [8, 32, 128, 1000, 4000] {
        session.row(&rings.ntt.row("operations", degree), |timer| {
            let [a, b] = &inputs::pair(&rings.ntt.field, degree)
                .map(|polynomial| Polynomial::new(field, polynomial.into_coefficients()));
            field.take();
            let (answer, by_ours) = (ours(field, a, b), field.take());
            let (baseline, by_euclid) = (euclid(field, a, b), field.take());
            let (_, by_printed) = (xgcd_as_printed(field, a, b), field.take());
            timer.check("euclid", baseline == answer);
            timer.check("printed", printed(field, a, b) == answer);

            let mut row = cells![degree];
            for counts in [by_ours, by_printed, by_euclid] {
                let multiple = counts.multiplications as f64 / (degree * degree) as f64;
                row.extend(cells![format!("{multiple:.2}"), counts.inversions]);
            }
            row.push(
                Ratio(by_printed.multiplications as f64 / by_euclid.multiplications as f64).into(),
            );
            row
        });
    }
}

/// A way to `[gcd, s, t]`.
type Algorithm<F> = fn(&F, &Polynomial<F>, &Polynomial<F>) -> [Polynomial<F>; 3];

pub(crate) fn ours<F: Field>(
    field: &F,
    a: &Polynomial<F>,
    b: &Polynomial<F>,
) -> [Polynomial<F>; 3] {
    let found = xgcd(field, a, b);
    [found.gcd, found.s, found.t]
}

/// The paper's algorithm, and the one division that makes its result Euclid's.
fn printed<F: Field>(field: &F, a: &Polynomial<F>, b: &Polynomial<F>) -> [Polynomial<F>; 3] {
    let found = xgcd_as_printed(field, a, b).expect("a is monic and of the greater degree");
    let scale =
        field.inverse(&found.combination.normalising_factor()).expect("the gcd is not zero");
    [found.combination, found.s, found.t].map(|polynomial| polynomial.scaled(&scale))
}
