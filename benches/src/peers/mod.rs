//! Runs NTL, FLINT and PARI on our inputs, and checks their answers against ours.

mod driver;
mod problem;
mod schemes;
mod shared;
mod specialists;

use std::env;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Duration;

use regex::Regex;

use crate::harness::{Cell, Seconds, TURNS, Timer, Trial};
use driver::Driver;
pub use problem::{FAR_INDEX, Job, Problem};
pub use shared::{Family, Shared};

/// A peer is stopped once it has taken this many times as long as the fastest one so far…
const PATIENCE: f64 = 1.25;
/// …but never before this, so that short rows show every peer's time.
const LEAST_LIMIT: Seconds = Seconds(2.0);

#[derive(Clone, Copy)]
enum Peer {
    NtlFft,
    NtlPlain,
    Flint,
    FlintGeneric,
    Pari,
}

impl Peer {
    /// The likely winners come first, so that the others can be stopped early.
    const ALL: [Self; 5] =
        [Self::NtlFft, Self::NtlPlain, Self::FlintGeneric, Self::Flint, Self::Pari];

    fn name(self) -> &'static str {
        ["ntl-fft", "ntl-plain", "flint", "flint-gr", "pari"][self as usize]
    }

    /// Its place among NTL, FLINT and PARI.
    fn library(self) -> usize {
        self as usize / 2
    }

    fn has_routine_for(self, problem: &Problem) -> bool {
        match (self, problem.job, &problem.family) {
            (Self::Pari, Job::Roots | Job::Factor, _) => false,
            (Self::Pari, Job::Product | Job::Term | Job::Gcd, _) => false,
            (Self::Pari, ..) => true,
            (Self::FlintGeneric, Job::Minpoly | Job::Xgcd | Job::Product, family) => match family {
                Family::Prime(prime) => prime.parse::<u64>().is_err(),
                Family::Binary(_) => true,
                Family::Integers => false,
            },
            (Self::FlintGeneric, ..) | (_, Job::Minpoly, Family::Integers) => false,
            (Self::Flint, Job::Minpoly | Job::Product, Family::Binary(_)) => false,
            _ => true,
        }
    }

    fn command(self, folder: &Path, problem: &Problem) -> Command {
        let (family, modulus) = match &problem.family {
            Family::Prime(prime) => ("prime", prime.clone()),
            Family::Binary(modulus) => ("binary", modulus.to_string()),
            Family::Integers => ("integers", "0".into()),
        };
        let settings = [problem.job.to_string(), family.into(), modulus];
        let mut command = Command::new(match self {
            Self::Pari => "gp".into(),
            _ => folder.join(self.name()),
        });
        command.current_dir(Path::new(env!("CARGO_MANIFEST_DIR")).join("peers"));
        match self {
            Self::Pari => command
                .args("-q -f -D parisize=1G -D parisizemax=8G -D debugmem=0 -D nbthreads=1 -D recover=0 pari.gp".split(' '))
                .envs(["JOB", "FAMILY", "MODULUS"].into_iter().zip(settings)),
            _ => command.args(settings),
        };
        command
    }
}

/// How a peer did. The order is from best to worst.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Outcome {
    /// It gave our answer in this time.
    Took(Seconds),
    /// It was stopped after this long, when another peer had already done better.
    Stopped(Seconds),
    /// It has no routine for the job, or was not asked for.
    Absent,
}

impl From<Outcome> for Cell {
    fn from(outcome: Outcome) -> Self {
        Cell::optional(match outcome {
            Outcome::Took(time) => Some(time.to_string()),
            Outcome::Stopped(limit) => Some(format!("> {limit}")),
            Outcome::Absent => None,
        })
    }
}

impl Outcome {
    /// The better of two outcomes.
    pub fn min(self, other: Self) -> Self {
        if other < self { other } else { self }
    }

    /// The time, if the peer finished.
    pub fn time(self) -> Option<Seconds> {
        match self {
            Self::Took(time) => Some(time),
            Self::Stopped(_) | Self::Absent => None,
        }
    }
}

/// The peers that were asked for, and where they are built.
pub struct Peers {
    folder: PathBuf,
    wanted: Regex,
}

impl Peers {
    /// The peers whose name matches `wanted`.
    ///
    /// # Panics
    ///
    /// If the benchmark was not started by `cargo xtask`, which sets the peers up.
    pub fn new(wanted: Regex) -> Self {
        let folder =
            env::var_os("BEZOUT_PEERS").expect("`cargo xtask bench --peers` sets the peers up");
        Self { folder: folder.into(), wanted }
    }

    /// Our time, and the best outcome of each of NTL, FLINT and PARI.
    ///
    /// We and the best build of each library then take more turns, so that a slow spell cannot fall
    /// on one alone.
    pub fn race<T>(
        &self,
        timer: &mut Timer,
        problem: &Problem,
        mut ours: Trial<T>,
    ) -> (Seconds, [Outcome; 3]) {
        let mut our_time = timer.time("bezout", &mut ours);
        let (mut outcomes, mut leaders) = ([Outcome::Absent; 3], [None, None, None]);
        for peer in Peer::ALL {
            let best = outcomes.into_iter().fold(Outcome::Absent, Outcome::min);
            let limit = best.time().map(|best| Seconds(LEAST_LIMIT.0.max(PATIENCE * best.0)));
            let mut entrant = self.enter(peer, timer, problem, limit);
            let outcome = entrant.as_mut().map_or_else(|out| *out, |entrant| entrant.time(timer));
            if outcome < outcomes[peer.library()] {
                (outcomes[peer.library()], leaders[peer.library()]) = (outcome, entrant.ok());
            }
        }
        for _ in 1..TURNS {
            our_time = our_time.min(timer.time("bezout", &mut ours));
            for leader in leaders.iter_mut().flatten() {
                let outcome = &mut outcomes[leader.peer.library()];
                *outcome = outcome.min(leader.time(timer));
            }
        }
        (our_time, outcomes)
    }

    /// Starts a peer and checks its first answer, or says why it is out of the race.
    fn enter(
        &self,
        peer: Peer,
        timer: &Timer,
        problem: &Problem,
        limit: Option<Seconds>,
    ) -> Result<Entrant, Outcome> {
        if !self.wanted.is_match(peer.name()) || !peer.has_routine_for(problem) {
            return Err(Outcome::Absent);
        }
        let mut driver = Driver::start(peer.command(&self.folder, problem), &problem.input);
        let wait = limit.map_or(Duration::MAX, |limit| Duration::from_secs_f64(limit.0));
        let first = driver.run(1, wait).ok_or(Outcome::Stopped(Seconds(wait.as_secs_f64())))?;
        timer.check(peer.name(), problem.answer.iter().all(|ours| *ours == driver.receive()));
        Ok(Entrant { peer, driver, first })
    }
}

/// A running peer whose answer was right.
struct Entrant {
    peer: Peer,
    driver: Driver,
    first: Duration,
}

impl Entrant {
    fn time(&mut self, timer: &mut Timer) -> Outcome {
        let mut batch = |calls| self.driver.run(calls, Duration::MAX).expect("there is no limit");
        Outcome::Took(timer.time_batches(self.peer.name(), self.first, &mut batch))
    }
}
