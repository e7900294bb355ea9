//! A polynomial argument: a file, an expression, coefficients in brackets, or a hex string.

use std::ffi::OsString;

use bezout_fields::Bits;

use super::bits::Packer;
use super::cells::{Caution, Cells};
use super::grammar::{from, is_comment, lines, without_comment};
use super::sinks::Terms;
use super::source::{Source, Text};
use super::survey::AS_IS;
use super::{Cell, Grammar};
use crate::error::{Problem, Result};

pub(crate) struct Operand(pub(crate) Text);

impl Operand {
    pub(crate) fn read(argument: &OsString) -> Result<Self> {
        Source::new(std::slice::from_ref(argument)).text("").map(Self)
    }

    /// The text from its first line that is no comment.
    pub(crate) fn body(&self) -> &str {
        let text = self.0.content.as_str();
        let first = lines(text).find(|line| !is_comment(line));
        first.map_or(text, |line| from(text, line)).trim_ascii()
    }

    /// The coefficients, if they are given in brackets.
    pub(crate) fn coefficients<T>(
        &self,
        grammar: Grammar,
        convert: impl FnMut(Cell<'_>) -> Result<T, Problem<'_>>,
    ) -> Result<Option<Vec<T>>, Problem<'_>> {
        if !self.body().starts_with(['[', '{']) {
            return Ok(None);
        }
        if let Some(at) = self.body().find("..") {
            return Err(Problem::new(
                &self.body()[at..],
                "stands for coefficients that are left out",
            ));
        }
        let mut sink = Terms::new(0..u64::MAX, grammar, convert);
        let read = Cells::find(self.body(), grammar, None, false)?.read(Caution::Full, &mut sink);
        // Operands have no such option.
        let spacing = "put a space after each comma between coefficients";
        let read =
            read.map_err(|doubt| Problem::new(doubt.text, doubt.cause.replace(AS_IS, spacing)));
        sink.fault.map_or(read, Err)?;
        Ok(Some(sink.terms))
    }

    /// The bits, if the text is one hex number, wrapped or not.
    pub(crate) fn hex_bits(&self) -> Option<Bits> {
        let joined: String =
            lines(self.body()).map(|line| without_comment(line).trim_ascii()).collect();
        let number = joined.trim_matches('"');
        let digits = number.strip_prefix("0x").or_else(|| number.strip_prefix("0X"))?;
        let mut bits = Packer::default();
        for digit in digits.chars().rev() {
            bits.push(digit.to_digit(16)?.into(), 4);
        }
        (!digits.is_empty()).then(|| bits.finish())
    }
}
