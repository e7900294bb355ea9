//! Runs the rows that the filter picks, and ends with their tables.

mod fresh;
mod table;
mod timer;

use std::path::Path;
use std::{fs, thread};

use bezout_fields::Instructions;
use clap::Parser;
use criterion::Criterion;
use regex::Regex;

pub use fresh::Bytes;
pub use table::{Cell, Ratio, Target, count};
pub(crate) use timer::TURNS;
pub use timer::{Seconds, Timer, Trial};

use table::Table;

/// Times Bezout, and prints tables of times and ratios in Markdown.
#[derive(Parser)]
#[command(bin_name = "cargo xtask bench")]
#[command(
    after_help = "--no-default-features leaves out the rows that need GMP or ark-ff, and builds sooner."
)]
struct Options {
    /// Run the rows whose name matches every one of these regular expressions, instead of the
    /// comparison with Euclid's algorithm
    filters: Vec<Regex>,
    /// Run every table but the peers', which takes more than ten minutes
    #[arg(long)]
    all: bool,
    /// Compare with NTL, FLINT and PARI, or with those whose name matches: --peers=ntl
    #[arg(long, num_args = 0..=1, require_equals = true, default_missing_value = "", value_name = "NAME")]
    peers: Option<Regex>,
    /// Hold GF(2), GF(2^m) and the word primes to these kernels, such as avx2 or portable
    #[arg(long, value_name = "NAME", value_parser = instructions_named)]
    kernels: Option<Instructions>,
    /// List the rows' names, and run nothing
    #[arg(long)]
    list: bool,
    /// Cargo passes this to every benchmark.
    #[arg(long, hide = true)]
    bench: bool,
}

fn instructions_named(name: &str) -> Result<Instructions, String> {
    let is_named =
        |set: &Instructions| set.to_string().to_lowercase().contains(&name.to_lowercase());
    Instructions::available().find(is_named).ok_or_else(|| {
        let names: Vec<_> = Instructions::available().map(|set| set.to_string()).collect();
        format!("this processor runs {}", names.join(", "))
    })
}

/// One run of a benchmark program.
pub struct Session {
    options: Options,
    criterion: Criterion,
    tables: Vec<Table>,
    mentions: Vec<String>,
}

impl Session {
    /// Runs `tables` on one thread, then prints them and saves them in `report`.
    pub fn run(report: &Path, tables: impl FnOnce(&mut Session) + Send) {
        let options = Options::parse();
        on_threads(1).install(|| {
            let criterion = Criterion::default().sample_size(10).nresamples(2000).without_plots();
            let mut session =
                Session { options, criterion, tables: Vec::new(), mentions: Vec::new() };
            tables(&mut session);
            session.finish(report);
        });
    }

    /// The names of the peers, if the run is to compare with them.
    pub fn peers(&self) -> Option<Regex> {
        self.options.peers.clone()
    }

    /// Whether the run names no rows, and so is a newcomer's.
    pub fn is_plain(&self) -> bool {
        let Options { filters, all, list, .. } = &self.options;
        filters.is_empty() && !all && !list && fresh::row_to_measure().is_none()
    }

    /// Keeps a line for the end of the run, where it will be seen.
    pub fn mention(&mut self, line: String) {
        self.mentions.push(line);
    }

    /// The kernels that the run is to use.
    pub fn instructions(&self) -> Instructions {
        self.options.kernels.unwrap_or_else(Instructions::detect)
    }

    /// Starts a table, which is printed if any of its rows runs.
    pub fn table(&mut self, title: &str, note: &str, columns: &[&str]) {
        self.tables.push(Table::new(title, note, columns));
    }

    /// Adds a row to the latest table, if the filter picks its name.
    pub fn row(&mut self, name: &str, measure: impl FnOnce(&mut Timer) -> Vec<Cell>) {
        if !self.picks(name) {
            return;
        }
        let cells = if self.options.list {
            println!("{name}");
            Vec::new()
        } else {
            measure(&mut Timer::new(&mut self.criterion, name))
        };
        if let Some(table) = self.tables.last_mut() {
            table.push(cells);
        }
    }

    fn picks(&self, name: &str) -> bool {
        match fresh::row_to_measure() {
            Some(only) => only == name,
            None => self.options.filters.iter().all(|filter| filter.is_match(name)),
        }
    }

    fn finish(mut self, report: &Path) {
        self.tables.retain(|table| !table.is_empty());
        if self.tables.is_empty() {
            eprintln!("error: no row matches the filter; --list shows their names");
            std::process::exit(2);
        }
        if self.options.list {
            return;
        }
        let tables: String = self.tables.iter().map(|table| format!("{table}\n")).collect();
        let verdicts: Vec<bool> = self.tables.iter().flat_map(Table::verdicts).collect();
        let met = verdicts.iter().filter(|&&met| met).count();
        let mut text = format!(
            "{tables}Measured on {}, with the kernels for {}.",
            machine(),
            self.instructions()
        );
        if !verdicts.is_empty() {
            text += &format!(" Targets met: {met} of {}.", verdicts.len());
        }
        println!("\n{text}");
        match fs::write(report, text + "\n") {
            Ok(()) => eprintln!("\nThe tables are also in {}", report.display()),
            Err(error) => eprintln!("\nCannot save the tables in {}: {error}", report.display()),
        }
        self.mentions.iter().for_each(|line| eprintln!("{line}"));
    }
}

/// A pool that holds the libraries to this many threads.
///
/// # Panics
///
/// If the system refuses to start them.
pub fn on_threads(threads: usize) -> rayon::ThreadPool {
    let builder = rayon::ThreadPoolBuilder::new().num_threads(threads);
    builder.build().expect("the system starts the threads")
}

/// The processor, and how many of its cores we have.
fn machine() -> String {
    let about = fs::read_to_string("/proc/cpuinfo").unwrap_or_default();
    let model = about.lines().find_map(|line| line.strip_prefix("model name")?.split_once(':'));
    let cores = thread::available_parallelism().map_or(1, usize::from);
    format!("{} ({cores} cores)", model.map_or(std::env::consts::ARCH, |(_, name)| name.trim()))
}
