//! What a page, a post or a session puts around data. Lines keep their numbers.

use super::lines::{head, lines};
use crate::error::{Notes, Quoted};

/// The prompts of Sage, Python, IPython, PARI, Magma, Maple and the shell.
const PROMPTS: [&str; 8] = ["sage:", ">>>", "In [", "gp >", "? ", "> ", "$ ", "julia>"];

pub(super) fn remove(mut text: String, notes: &mut Notes) -> String {
    // Only the head is searched, so that a long text is not passed over once for each.
    let has = |text: &str, mark: fn(&str) -> bool| lines(head(text)).map(str::trim_ascii).any(mark);
    if has(&text, is_fence) {
        text = unfenced(&text, notes);
    }
    // A dump's characters may look like a prompt, but stand to the right of its offsets.
    let is_prompt =
        |line: &str| !line.starts_with("       ") && prompted(line.trim_ascii()).is_some();
    if lines(head(&text)).any(is_prompt) {
        text = without_prompts(&text, notes);
    }
    if has(&text, is_foreign_comment) {
        text = rewritten(&text, |line| if is_foreign_comment(line) { "" } else { line }.into());
    }
    if has(&text, |line| is_rule(line) && line.contains('|')) {
        text = rewritten(&text, table_row);
    }
    if has(&text, |line| continued(line).is_some()) {
        text = joined(&text);
    }
    text
}

/// Each line, without the spaces around it, as `rewrite` has it.
fn rewritten(text: &str, mut rewrite: impl FnMut(&str) -> String) -> String {
    let mut plain = String::with_capacity(text.len());
    for line in text.split_inclusive(['\n', '\r']) {
        let content = line.trim_end_matches(['\n', '\r']);
        plain.extend([&rewrite(content.trim_matches(' ')), &line[content.len()..]]);
    }
    plain
}

fn is_fence(line: &str) -> bool {
    let language = line.strip_prefix("```").or_else(|| line.strip_prefix("~~~"));
    language.is_some_and(|language| !language.contains([' ', ',']))
}

/// Markdown's fences go, and so does the prose around a single block.
fn unfenced(text: &str, notes: &mut Notes) -> String {
    let is_one_block = lines(text).filter(|line| is_fence(line.trim_ascii())).count() == 2;
    let (mut is_inside, mut prose) = (false, None);
    let plain = rewritten(text, |line| {
        is_inside ^= is_fence(line);
        let is_prose = is_one_block && !is_inside && line.starts_with(char::is_alphabetic);
        if is_prose {
            prose.get_or_insert_with(|| Quoted(line).to_string());
        }
        if is_prose || is_fence(line) { "" } else { line }.into()
    });
    if let Some(prose) = prose {
        notes.note(format!("skipped {prose}, and any other prose outside the fenced block"));
    }
    plain
}

/// What follows a prompt.
fn prompted(line: &str) -> Option<&str> {
    let prompt = PROMPTS.iter().find(|prompt| line.starts_with(**prompt))?;
    let rest = &line[prompt.len()..];
    if *prompt == "In [" { Some(rest.split_once("]:")?.1) } else { Some(rest) }
}

/// A session's commands go, if it shows their output. Otherwise what was typed is the data.
fn without_prompts(text: &str, notes: &mut Notes) -> String {
    let has_output = lines(text).last().is_some_and(|line| prompted(line.trim_ascii()).is_none());
    let mut command = None;
    let plain = rewritten(text, |line| match prompted(line) {
        Some(typed) if has_output && typed.contains(char::is_alphabetic) && !is_open(typed) => {
            command.get_or_insert_with(|| Quoted(line).to_string());
            String::new()
        }
        typed => typed.unwrap_or(line).into(),
    });
    if let Some(command) = command {
        notes.note(format!("skipped {command}, and any other command at a prompt"));
    }
    plain
}

/// Whether a list goes on in the next line.
fn is_open(line: &str) -> bool {
    line.matches(['[', '(', '{']).count() > line.matches([']', ')', '}']).count()
}

/// A line of comment in C and Magma, in PARI, or in sigrok's CSV.
fn is_foreign_comment(line: &str) -> bool {
    line.starts_with("//")
        || line.starts_with("\\\\ ")
        || line.strip_prefix("; ").is_some_and(|rest| rest.starts_with(char::is_uppercase))
}

/// The line under the header of a Markdown table.
fn is_rule(line: &str) -> bool {
    line.contains("--") && line.bytes().all(|byte| b"|-+: ".contains(&byte))
}

fn table_row(line: &str) -> String {
    if is_rule(line) {
        return String::new();
    }
    let inside = line.strip_prefix('|').and_then(|row| row.strip_suffix('|')).unwrap_or(line);
    inside.split('|').map(str::trim_ascii).collect::<Vec<_>>().join("\t")
}

/// Magma, Maple, Mathematica and bc break a long number with a backslash.
fn continued(line: &str) -> Option<&str> {
    line.strip_suffix('\\').filter(|rest| rest.ends_with(|c: char| c.is_ascii_digit()))
}

fn joined(text: &str) -> String {
    let (mut plain, mut held_line_ends) = (String::with_capacity(text.len()), 0);
    for line in text.lines() {
        let line = if held_line_ends > 0 { line.trim_ascii_start() } else { line };
        plain.push_str(continued(line).unwrap_or(line));
        held_line_ends += 1;
        if continued(line).is_none() {
            plain.extend(std::iter::repeat_n('\n', std::mem::take(&mut held_line_ends)));
        }
    }
    plain
}
