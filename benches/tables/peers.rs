//! Bezout beside NTL, FLINT and PARI.

use bezout_apps::{Predictor, xgcd};
use bezout_benches::harness::{Cell, Session, Target, Timer, Trial, count};
use bezout_benches::peers::{FAR_INDEX, Job, Outcome, Peers, Problem, Shared};
use bezout_benches::rings::{Ring, Rings};
use bezout_benches::{cells, inputs};
use bezout_core::{FiniteField, Lfsr, Polynomial, Sequence, Vector, minimal_polynomial};
use bezout_fields::PrimeField;

/// A size n, the target against NTL and PARI, and the target against FLINT.
type Goal = (usize, f64, f64);

pub(crate) fn tables(session: &mut Session, rings: &Rings, peers: &Peers) {
    let mut table = Table { session, peers, job: Job::Minpoly };
    let note = "n random terms. Each library has the time of its fastest build and call. A peer \
        marked > was stopped, having lost; – means that it has no routine for the job.";
    table.start(Job::Minpoly, "Minimal polynomial", note);
    table.euclidean_rows(rings);
    table.start(Job::Xgcd, "Extended gcd", "The degrees are n/2 and one less.");
    table.euclidean_rows(rings);

    table.start(Job::Product, "Product", "The degrees are n/2 and one less.");
    table.rows(&rings.ntt, &[(1000, 1.0, 1.0), (150_000, 1.0, 1.0), (1_000_000, 1.0, 1.5)]);
    let Rings { three, p31, plain31, p50, p60, goldilocks, .. } = rings;
    for ring in [three, p31, plain31, p50, p60, goldilocks] {
        table.rows(ring, &[(1000, 1.0, 1.0), (100_000, 1.0, 1.0)]);
    }
    table.rows(&rings.gf2, &[(1_000_000, 1.0, 1.0)]);
    #[cfg(feature = "adapters")]
    table.rows(&rings.bls, &[(100_000, 1.0, 1.0)]);
    #[cfg(feature = "gmp")]
    table.row(["integers", "ℤ, 32-bit"], (100_000, 1.0, 1.0), &|row| {
        row.of_pair(&crate::infinite::wide_pair(row.goal.0 / 2), |a, b| [a * b])
    });

    table.start(Job::Term, "The term at index 10¹⁸", "The recurrence has order n.");
    table.term_rows(&rings.ntt, &[(1000, 1.0, 1.0), (100_000, 1.0, 5.0)]);
    table.term_rows(&rings.p60, &[(10_000, 1.0, 1.0)]);

    #[cfg(feature = "gmp")]
    table.gcd_rows();
}

struct Table<'a> {
    session: &'a mut Session,
    peers: &'a Peers,
    job: Job,
}

impl Table<'_> {
    fn start(&mut self, job: Job, title: &str, note: &str) {
        self.job = job;
        let times = ["ring", "n", "Bezout", "NTL", "FLINT", "PARI"];
        let ratios = ["NTL or PARI ÷ Bezout", "target", "FLINT ÷ Bezout", "target"];
        let columns = [&times[..], &ratios].concat();
        self.session.table(&format!("{title} against the peers"), note, &columns);
    }

    fn euclidean_rows(&mut self, rings: &Rings) {
        let is_minpoly = self.job == Job::Minpoly;
        let by_job = |minpoly, xgcd| if is_minpoly { minpoly } else { xgcd };
        let gf2 = [(500, 2.0), (10_000, 5.0), (1_000_000, 5.0), (10_000_000, 10.0)];
        self.rows(&rings.gf2, &gf2.map(|(size, target)| (size, target, 1.0)));
        self.rows(&rings.three, &[(100_000, 1.0, by_job(5.0, 1.0))]);
        let ntt = [(64, 3.0), (1000, 5.0), (100_000, 5.0), (1_000_000, 5.0)];
        self.rows(&rings.ntt, &ntt.map(|(size, target)| (size, target, 1.0)));
        self.rows(&rings.p31, &[(1000, 4.0, 1.0), (100_000, 2.5, by_job(7.0, 1.0))]);
        self.rows(&rings.plain31, &[(100_000, 2.5, 1.0)]);
        self.rows(&rings.p50, &[(100_000, 1.0, by_job(1.0, 5.0))]);
        self.rows(&rings.p60, &[(1000, 2.0, by_job(1.0, 3.0)), (100_000, 4.0, by_job(5.0, 1.0))]);
        self.rows(&rings.goldilocks, &[(100_000, 10.0, by_job(8.0, 1.0))]);
        #[cfg(feature = "adapters")]
        self.rows(
            &rings.bls,
            &[(64, 3.0, by_job(1.0, 3.0)), (1000, 1.5, 1.0), (100_000, 1.5, 1.0)],
        );
        self.rows(&rings.binary8, &[(32, 10.0, 1.0)]);
        self.rows(&rings.binary32, &[(4096, by_job(10.0, 2.0), 1.0)]);
        #[cfg(feature = "gmp")]
        self.integer_rows();
    }

    fn row(&mut self, [name, title]: [&str; 2], goal: Goal, race: &dyn Fn(&mut Row) -> Vec<Cell>) {
        let (peers, job) = (self.peers, self.job);
        self.session.row(&format!("{job}/{name}/{}", count(goal.0)), |timer| {
            race(&mut Row { title, timer, peers, job, goal })
        });
    }

    fn rows<F: FiniteField + Shared>(&mut self, ring: &Ring<F>, goals: &[Goal]) {
        let field = &ring.field;
        for &goal @ (size, ..) in goals {
            self.row([ring.name, ring.title], goal, &|row| match row.job {
                // Over GF(2), about one random sequence in three is too complex.
                Job::Minpoly => (0..)
                    .find_map(|seed| row.minpoly(field, &inputs::terms(field, size, seed)))
                    .expect("the seeds never run out"),
                Job::Product => row.of_pair(&inputs::pair(field, size / 2), |a, b| [a * b]),
                _ => row.xgcd(&inputs::pair(field, size / 2)),
            });
        }
    }

    fn term_rows(&mut self, ring: &Ring<PrimeField>, goals: &[Goal]) {
        for &goal @ (order, ..) in goals {
            self.row([ring.name, ring.title], goal, &|row| {
                let (polynomial, start) =
                    (inputs::monic(&ring.field, order, 1), ring.random_terms(order));
                let register = Lfsr::new(&polynomial, &start).expect("there are terms enough");
                let predictor = Predictor::from(register);
                let ours = Trial::new(|| vec![predictor.term_at(FAR_INDEX)]);
                let input = [polynomial.coefficients(), &start];
                row.race(&Problem::new(&ring.field, Job::Term, &input, &[&ours.answer]), ours)
            });
        }
    }

    #[cfg(feature = "gmp")]
    fn integer_rows(&mut self) {
        use crate::infinite::{recurrence, wide_pair};

        if self.job == Job::Minpoly {
            return self.row(["integers", "ℤ, order 400"], (802, 20.0, 1.0), &|row| {
                let cells = row.minpoly(&bezout_zbig::Integers, &recurrence().1);
                cells.expect("the terms determine the recurrence")
            });
        }
        for goal in [(20, 1.0, 1.0), (40, 1.0, 1.0), (800, 3.0, 1.0)] {
            self.row(["integers", "ℤ, 32-bit"], goal, &|row| row.xgcd(&wide_pair(goal.0 / 2)));
        }
    }

    #[cfg(feature = "gmp")]
    fn gcd_rows(&mut self) {
        use crate::infinite::{wide, wide_pair};

        let note = "The degrees are n/2 and one less. The factors have 32-bit coefficients.";
        self.start(Job::Gcd, "Gcd over ℤ", note);
        let race = |row: &mut Row, pair| {
            row.of_pair(&pair, |a, b| [bezout_apps::gcd(&bezout_zbig::Integers, a, b)])
        };
        for size in [40, 800] {
            self.row(["coprime", "coprime"], (size, 1.0, 1.0), &|row| {
                race(row, wide_pair(size / 2))
            });
        }
        for size in [40, 400, 8000] {
            self.row(["common", "common factor of degree n/4"], (size, 1.0, 1.0), &|row| {
                race(row, wide_pair(size / 4).map(|cofactor| cofactor * wide(size / 4, 3)))
            });
        }
    }
}

struct Row<'a, 'b> {
    title: &'a str,
    timer: &'a mut Timer<'b>,
    peers: &'a Peers,
    job: Job,
    goal: Goal,
}

impl Row<'_, '_> {
    /// `None` if the complexity is above half the length, which the peers do not allow.
    fn minpoly<D: Shared>(&mut self, domain: &D, terms: &D::Vector) -> Option<Vec<Cell>> {
        let ours = Trial::new(|| minimal_polynomial(domain, terms.as_terms()));
        if 2 * ours.answer.degree()? > terms.len() {
            return None;
        }
        let problem = Problem::new(domain, Job::Minpoly, &[terms], &[ours.answer.coefficients()]);
        Some(self.race(&problem, ours))
    }

    fn xgcd<D: Shared>(&mut self, input: &[Polynomial<D>; 2]) -> Vec<Cell> {
        self.of_pair(input, |a, b| {
            let found = xgcd(a.domain(), a, b);
            [found.gcd, found.s, found.t]
        })
    }

    fn of_pair<D: Shared, const N: usize>(
        &mut self,
        [a, b]: &[Polynomial<D>; 2],
        work: impl Fn(&Polynomial<D>, &Polynomial<D>) -> [Polynomial<D>; N],
    ) -> Vec<Cell> {
        let ours = Trial::new(|| work(a, b));
        let answer = ours.answer.each_ref().map(Polynomial::coefficients);
        let input = [a, b].map(Polynomial::coefficients);
        self.race(&Problem::new(a.domain(), self.job, &input, &answer), ours)
    }

    fn race<T>(&mut self, problem: &Problem, ours: Trial<T>) -> Vec<Cell> {
        let (ours, [ntl, flint, pari]) = self.peers.race(self.timer, problem, ours);
        let (size, for_others, for_flint) = self.goal;
        let mut cells = cells![self.title, count(size), ours, ntl, flint, pari];
        for (outcome, target) in [(ntl.min(pari), for_others), (flint, for_flint)] {
            let judge = |time| Target::AtLeast(target).judge(time / ours);
            cells.extend(match outcome {
                Outcome::Took(time) => cells![time / ours, judge(time)],
                Outcome::Stopped(limit) => cells![format!("> {}", limit / ours), judge(limit)],
                Outcome::Absent => cells!["–", ""],
            });
        }
        cells
    }
}
