//! A first column that counts up by one, as in an OEIS b-file.

use super::survey::AS_IS;
use super::tokens::Cell;
use crate::error::Problem;
use crate::syntax::{Natural, Number};

#[derive(Default)]
pub(super) struct Index<'a> {
    rows: usize,
    last: Option<i128>,
    steps_of_one: usize,
    falls: usize,
    /// The first cell that is out of step, and what it should be.
    gap: Option<(&'a str, Option<i128>)>,
}

impl<'a> Index<'a> {
    #[inline]
    pub(super) fn push(&mut self, cell: Cell<'a>) {
        let value = cell.word.map(i128::from).or_else(|| small_integer(cell.text));
        let due = self.last.map(|last| last + 1);
        if value.is_some() && value == due {
            self.steps_of_one += 1;
        } else if self.rows > 0 || value.is_none() {
            self.gap.get_or_insert((cell.text, due));
        }
        self.falls += usize::from(value.is_some() && value < self.last);
        self.last = value;
        self.rows += 1;
    }

    /// Whether at least half the steps are of one, and few go back, as those of a clock do.
    pub(super) fn is_likely(&self) -> bool {
        self.steps_of_one > 2 * self.falls && 2 * self.steps_of_one >= self.rows - 1
    }

    /// Whether at least three steps in four are of one.
    pub(super) fn is_evident(&self) -> bool {
        self.steps_of_one > 2 && 4 * self.steps_of_one >= 3 * (self.rows - 1)
    }

    pub(super) fn check(&self) -> Result<(), Problem<'a>> {
        let Some((cell, due)) = self.gap else {
            return Ok(());
        };
        let due = due.map_or(String::new(), |due| format!(", where {due} is due"));
        let cause = format!(
            "leaves a gap in the index{due}; supply the missing rows or remove the stray ones, or, \
             with --column N, {AS_IS}"
        );
        Err(Problem::new(cell, cause))
    }
}

fn small_integer(text: &str) -> Option<i128> {
    // A long number is no index, and is not worth parsing twice.
    match Some(text).filter(|text| text.len() < 32).and_then(|text| Number::parse(text).ok())? {
        Number { negative, numerator: Natural::Word(word), denominator: None } => {
            Some(if negative { -i128::from(word) } else { word.into() })
        }
        _ => None,
    }
}
