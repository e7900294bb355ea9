//! The `bezout` program.

mod memory;

fn main() -> std::process::ExitCode {
    memory::watch_gmp();
    bezout_cli::commands::main()
}
