//! The Python package: its environment, its checks and its benchmark.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::Command;
use std::{env, fs};

use crate::Result;
use crate::process::{run, target_folder, workspace};
use crate::tools::{self, Tool};

const FOR_PYTHON: &[Tool] = &[
    Tool { package: "python3", probe: "python3 --version" },
    Tool { package: "python3-venv", probe: "python3 -m ensurepip --version" },
];

/// Runs `python`, `python bench` or `python wheel`. Other arguments go to pytest or the benchmark.
pub(crate) fn task(arguments: &[OsString]) -> Result {
    tools::require(tools::FOR_GMP)?;
    tools::require(FOR_PYTHON)?;
    match arguments.first().and_then(|first| first.to_str()) {
        Some("bench") => bench(&arguments[1..]),
        Some("wheel") => wheel(),
        _ => test(arguments),
    }
}

fn test(arguments: &[OsString]) -> Result {
    let environment = Environment::with_group("test")?;
    environment.install(&["--profile", "dev"])?;
    // The workspace has Python outside the package too.
    let ruff = |command: &[&str]| {
        run(environment.module("ruff").args(command).arg("--no-cache").arg(workspace()))
    };
    ruff(&["check"])?;
    ruff(&["format", "--check"])?;
    run(environment.module("mypy").args(["python", "tests", "benches"]))?;
    run(environment.module("mypy.stubtest").args(["--mypy-config-file=pyproject.toml", "bezout"]))?;
    run(environment.module("pytest").args(["-p", "no:cacheprovider"]).args(arguments))
}

fn bench(arguments: &[OsString]) -> Result {
    let environment = Environment::with_group("bench")?;
    environment.install(&["--release", "--features", "stopwatch"])?;
    run(environment.python().arg("benches/compare.py").args(arguments))
}

/// Builds the source distribution, and the wheel from that.
fn wheel() -> Result {
    let environment = Environment::with_group("test")?;
    let folder = target_folder().join("wheels");
    run(environment.module("maturin").args(["build", "--release", "--sdist", "--out"]).arg(folder))
}

/// A virtual environment in the target folder.
struct Environment {
    folder: PathBuf,
}

impl Environment {
    /// Makes it if need be, and installs a dependency group of pyproject.toml.
    fn with_group(group: &str) -> Result<Self> {
        let environment = Self { folder: target_folder().join("python") };
        if !environment.programs().exists() {
            run(Command::new("python3").args(["-m", "venv"]).arg(environment.folder.join("venv")))?;
        }
        run(environment.pip_install().arg("pip>=25.1"))?;
        run(environment.pip_install().args(["--group", group]))?;
        Ok(environment)
    }

    /// Builds a wheel and installs it, so that what is tested is what users get.
    fn install(&self, options: &[&str]) -> Result {
        let wheels = self.folder.join("wheels");
        // An older wheel, if there is one, must not be chosen.
        let _ = fs::remove_dir_all(&wheels);
        run(self.module("maturin").arg("build").args(options).arg("--out").arg(&wheels))?;
        let fresh = ["--force-reinstall", "--no-index", "bezout", "--find-links"];
        run(self.pip_install().args(fresh).arg(&wheels))
    }

    fn programs(&self) -> PathBuf {
        self.folder.join("venv").join(if cfg!(windows) { "Scripts" } else { "bin" })
    }

    fn pip_install(&self) -> Command {
        let mut command = self.module("pip");
        command.args(["install", "--quiet", "--disable-pip-version-check"]);
        command
    }

    fn module(&self, name: &str) -> Command {
        let mut command = self.python();
        command.args(["-m", name]);
        command
    }

    /// The interpreter, in the package's folder, where it leaves no caches.
    fn python(&self) -> Command {
        let mut command = Command::new(self.programs().join("python"));
        command.current_dir(workspace().join("crates/bezout-python"));
        command.env("CARGO_TARGET_DIR", target_folder());
        command.env("PYTHONPYCACHEPREFIX", self.folder.join("bytecode"));
        command.env("MYPY_CACHE_DIR", self.folder.join("mypy"));
        let path = env::var_os("PATH").unwrap_or_default();
        let folders = [self.programs()].into_iter().chain(env::split_paths(&path));
        command.envs(env::join_paths(folders).map(|path| ("PATH", path)));
        command
    }
}
