//! Searches this program's own machine code for divisions, which memcheck does not report.
//!
//! It looks at every function that the constant-time code can reach. It cannot tell a secret operand
//! from a public one, so that code keeps its public divisions in one module, which is left out.

use std::collections::{BTreeSet, HashMap};
use std::hint::black_box;
use std::process::Command;

/// Where the search starts. The second is reached only through pointers.
const ROOTS: [&str; 2] = ["constant_time", "secret_words"];
/// What is given no secret: the public constants, the allocator, and panics with their messages.
const PUBLIC: [&str; 10] = [
    "constant_time::engine::public::",
    "__rust",
    "alloc::alloc::",
    "alloc::raw_vec::",
    "core::fmt::",
    "core::option::expect_failed",
    "core::panicking::",
    "core::result::unwrap_failed",
    "core::slice::index::",
    "std::",
];

#[derive(Default)]
struct Function {
    name: String,
    divides: bool,
    /// The addresses that it names: of functions, or of their entries in the offset table.
    references: Vec<u64>,
}

struct Program {
    functions: HashMap<u64, Function>,
    /// What the loader writes at an address.
    relocations: HashMap<u64, u64>,
}

pub(crate) fn check() -> Vec<(bool, String)> {
    black_box(planted_caller as fn(u64, u64) -> u64);
    let listing = std::env::current_exe().and_then(|path| {
        Command::new("objdump")
            .args(["-dC", "--no-show-raw-insn"])
            .arg(&path)
            .output()
            .and_then(|code| Ok([code, Command::new("objdump").arg("-R").arg(path).output()?]))
    });
    let program = match listing {
        Ok([code, table]) => Program::read(
            &String::from_utf8_lossy(&code.stdout),
            &String::from_utf8_lossy(&table.stdout),
        ),
        Err(error) => return vec![(false, format!("cannot run objdump: {error}"))],
    };
    let (count, dividers) = program.search(&ROOTS);
    let is_planted_one_found = !program.search(&["planted_caller"]).1.is_empty();
    let mut findings: Vec<_> =
        dividers.iter().map(|name| (false, format!("{name} divides"))).collect();
    findings.push((
        count > 0,
        format!("{count} functions searched, of which {} divide", dividers.len()),
    ));
    findings.push((is_planted_one_found, "the search for a planted division".into()));
    findings
}

#[inline(never)]
fn planted_caller(secret: u64, modulus: u64) -> u64 {
    planted_division(secret, modulus) ^ 1
}

#[inline(never)]
fn planted_division(secret: u64, modulus: u64) -> u64 {
    secret % modulus
}

fn address(word: &str) -> Option<u64> {
    u64::from_str_radix(word, 16).ok()
}

impl Program {
    /// Reads objdump's disassembly, and its table of relocations.
    fn read(code: &str, table: &str) -> Self {
        let (mut functions, mut start) = (HashMap::<u64, Function>::new(), 0);
        for line in code.lines() {
            if let Some((place, name)) =
                line.strip_suffix(">:").and_then(|line| line.split_once(" <"))
            {
                start = address(place).unwrap_or(0);
                functions.entry(start).or_default().name = name.into();
            } else if let Some((_, instruction)) = line.split_once(":\t") {
                let function = functions.entry(start).or_default();
                let mnemonic = instruction.split_whitespace().next().unwrap_or_default();
                // The compiler's routines for 128 bits have such an instruction too, and are followed.
                function.divides |= mnemonic.contains("div");
                let target = instruction
                    .split_once(" <")
                    .and_then(|(before, _)| before.split_whitespace().last());
                function.references.extend(target.and_then(address));
            }
        }
        let relocation = |line: &str| {
            let (place, value) = (line.split(' ').next()?, line.split_once("*ABS*+0x")?.1);
            address(place).zip(address(value.trim()))
        };
        Self { functions, relocations: table.lines().filter_map(relocation).collect() }
    }

    /// How many functions can be reached from those whose names contain one of `roots`, and the
    /// names of those that divide.
    fn search(&self, roots: &[&str]) -> (usize, BTreeSet<&str>) {
        let is_root = |function: &Function| roots.iter().any(|root| function.name.contains(root));
        let is_public = |function: &Function| {
            let name = function.name.trim_start_matches("bezout_fields::");
            PUBLIC.iter().any(|prefix| name.starts_with(prefix))
        };
        let mut pending: Vec<u64> = self
            .functions
            .iter()
            .filter(|(_, function)| is_root(function))
            .map(|(&start, _)| start)
            .collect();
        let (mut seen, mut dividers) = (BTreeSet::new(), BTreeSet::new());
        while let Some(place) = pending.pop() {
            let start = self.relocations.get(&place).unwrap_or(&place);
            let Some(function) = self.functions.get(start).filter(|function| !is_public(function))
            else {
                continue;
            };
            if seen.insert(*start) {
                pending.extend(&function.references);
                dividers.extend(function.divides.then_some(&*function.name));
            }
        }
        (seen.len(), dividers)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn calls_are_followed_through_the_offset_table_but_not_into_public_code() {
        let code = "\
0000000000000010 <bezout_fields::constant_time::step>:
      10:\tcall   *0x80(%rip)        # 90 <_DYNAMIC+0x8>
      16:\tcall   30 <bezout_fields::constant_time::engine::public::divide>
0000000000000020 <__umodti3>:
      20:\tdiv    %rcx
0000000000000030 <bezout_fields::constant_time::engine::public::divide>:
      30:\tdiv    %rcx
0000000000000040 <elsewhere>:
      40:\tidiv   %ecx";
        let program =
            Program::read(code, "0000000000000090 R_X86_64_RELATIVE  *ABS*+0x0000000000000020");
        assert_eq!(program.search(&ROOTS), (2, ["__umodti3"].into()));
    }
}
