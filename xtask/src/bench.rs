//! The tasks that run the programs in benches/.

use std::ffi::OsString;
use std::path::Path;
use std::process::Command;
use std::{env, thread};

use crate::Result;
use crate::process::{cargo, folder_from, hand_over, run, target_folder, workspace};
use crate::tools::{self, Tool};

/// Names the peers' folder, so that several checkouts can share one build of them.
const PEERS_VARIABLE: &str = "BEZOUT_PEERS";

const FOR_PEERS: &[Tool] = &[
    Tool { package: "g++", probe: "g++ --version" },
    Tool { package: "make", probe: "make --version" },
    Tool { package: "dpkg-dev", probe: "dpkg-source --version" },
    Tool { package: "libgmp-dev", probe: "cc -E -include gmp.h -xc /dev/null" },
    Tool { package: "libmpfr-dev", probe: "cc -E -include mpfr.h -xc /dev/null" },
    Tool { package: "autoconf", probe: "autoreconf --version" },
    Tool { package: "automake", probe: "automake --version" },
    Tool { package: "libtool", probe: "libtoolize --version" },
    Tool { package: "libfec-dev", probe: "cc -E -include fec.h -xc /dev/null" },
    Tool { package: "pari-gp", probe: "gp --version" },
];

pub(crate) fn bench(arguments: &[OsString]) -> Result {
    let mut command = benchmark("tables", arguments)?;
    let wants_peers = |argument: &OsString| argument.as_encoded_bytes().starts_with(b"--peers");
    if arguments.iter().any(wants_peers) {
        let folder = folder_from(PEERS_VARIABLE).unwrap_or_else(|| target_folder().join("peers"));
        set_up_peers(&folder)?;
        command.env(PEERS_VARIABLE, folder);
    }
    hand_over(&mut command)
}

pub(crate) fn tune(arguments: &[OsString]) -> Result {
    // The cut-offs can be set only in this build, which has its own folder so as not to spoil others.
    let flags = env::var("RUSTFLAGS").unwrap_or_default() + " --cfg bezout_tune";
    let mut command = benchmark("tune", arguments)?;
    hand_over(command.env("RUSTFLAGS", flags).env("CARGO_TARGET_DIR", target_folder().join("tune")))
}

fn benchmark(name: &str, arguments: &[OsString]) -> Result<Command> {
    let (for_cargo, arguments): (Vec<_>, Vec<_>) =
        arguments.iter().partition(|argument| *argument == "--no-default-features");
    if for_cargo.is_empty() {
        tools::require(tools::FOR_GMP)?;
    }
    let mut command = cargo("bench");
    command.args(["--package", "bezout-benches", "--bench", name]);
    command.args(for_cargo).arg("--").args(arguments);
    Ok(command)
}

fn set_up_peers(folder: &Path) -> Result {
    if !Path::new("/etc/debian_version").exists() {
        return Err("the peers are built from Debian's packages, and this system has none".into());
    }
    if folder.to_string_lossy().contains(char::is_whitespace) {
        return Err(format!(
            "NTL cannot be built in `{}`: set {PEERS_VARIABLE} to a folder with no spaces in its path",
            folder.display()
        ));
    }
    tools::require(FOR_PEERS)?;
    let jobs = thread::available_parallelism().map_or(1, usize::from);
    run(Command::new("make")
        .current_dir(workspace().join("benches/peers"))
        .args(["--silent", &format!("--jobs={jobs}")])
        .arg(format!("PEERS={}", folder.display())))
}
