//! What starting, reading and printing add to the library's time.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use bezout_benches::cells;
use bezout_benches::harness::{Session, Target, Trial, count};
use bezout_benches::peers::Shared;
use bezout_benches::rings::{Ring, Rings};
use bezout_core::{FiniteField, Sequence, Vector, minimal_polynomial};

use crate::SCRATCH;

const LENGTH: usize = 1_000_000;

/// Built only if a row needs it.
static PROGRAM: LazyLock<PathBuf> = LazyLock::new(|| {
    let build = Command::new(env!("CARGO"))
        .args(["build", "--release", "--package", "bezout-cli"])
        .status();
    assert!(build.is_ok_and(|status| status.success()), "the program does not build");
    Path::new(SCRATCH).with_file_name("release").join("bezout")
});

pub(crate) fn table(session: &mut Session, rings: &Rings) {
    session.table(
        "The program",
        "`bezout minpoly --threads 1 --json` on a text file of n random terms, against the library. \
        Like the program, a first call pays for touching new memory.",
        &["field", "n", "program", "first call", "later calls", "program ÷ first call", "target"],
    );
    row(session, &rings.gf2, "2", "");
    row(session, &rings.ntt, "998244353", "\n");
}

fn row<F: FiniteField + Shared>(
    session: &mut Session,
    ring: &Ring<F>,
    over: &str,
    separator: &str,
) {
    session.row(&ring.row("program", LENGTH), |timer| {
        let terms = ring.random_terms(LENGTH);
        let library = || minimal_polynomial(&ring.field, terms.as_terms());
        let first_call = timer.first_call(library);
        let file = Path::new(SCRATCH).join("terms.txt");
        let text: String =
            terms.terms().map(|term| format!("{}{separator}", F::decimal(term))).collect();
        fs::write(&file, text).expect("the scratch folder is writable");

        let mut command = Command::new(&*PROGRAM);
        command.args(["minpoly", "--threads", "1", "--json", "--over", over]).arg(file);
        let mut program = || command.output().expect("the program starts").stdout;
        let printed: serde_json::Value = serde_json::from_slice(&program()).unwrap_or_default();
        timer.check("program", printed["linear_complexity"] == library().coefficients().len() - 1);

        let [program, library] = timer.alternate([
            ("program", Trial::new(|| drop(program()))),
            ("library", Trial::new(|| drop(library()))),
        ]);
        let ratio = program / first_call;
        cells![
            ring.title,
            count(LENGTH),
            program,
            first_call,
            library,
            ratio,
            Target::AtMost(1.25).judge(ratio)
        ]
    });
}
