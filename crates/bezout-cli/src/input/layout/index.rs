//! A column that counts up by one, as in an OEIS b-file.

use super::doubts::AS_IS;
use crate::error::Problem;
use crate::syntax::grammar::Cell;
use crate::syntax::number::{Natural, Number};

#[derive(Default)]
pub(crate) struct Index<'a> {
    rows: usize,
    first: Option<i128>,
    last: Option<i128>,
    steps_of_one: usize,
    falls: usize,
    /// The first cell that is out of step, and what it should be.
    gap: Option<(&'a str, Option<i128>)>,
}

impl<'a> Index<'a> {
    pub(crate) fn of(cells: impl IntoIterator<Item = &'a str>) -> Self {
        let mut index = Self::default();
        cells.into_iter().for_each(|cell| index.push(Cell::new(cell)));
        index
    }

    pub(crate) fn first(&self) -> Option<i128> {
        self.first
    }

    /// Whether there are steps, and every one is of one.
    pub(crate) fn is_exact(&self) -> bool {
        self.rows > 1 && self.gap.is_none()
    }

    #[inline]
    pub(crate) fn push(&mut self, cell: Cell<'a>) {
        let value = cell.word.map(i128::from).or_else(|| small_integer(cell.text));
        let due = self.last.map(|last| last + 1);
        if value.is_some() && value == due {
            self.steps_of_one += 1;
        } else if self.rows > 0 || value.is_none() {
            self.gap.get_or_insert((cell.text, due));
        }
        self.falls += usize::from(value.is_some() && value < self.last);
        if self.rows == 0 {
            self.first = value;
        }
        self.last = value;
        self.rows += 1;
    }

    /// Whether at least half the steps are of one, and few go back, as those of a clock do.
    pub(crate) fn is_likely(&self) -> bool {
        self.steps_of_one > 2 * self.falls && 2 * self.steps_of_one >= self.rows - 1
    }

    /// Whether at least three steps in four are of one.
    pub(crate) fn is_evident(&self) -> bool {
        self.steps_of_one > 2 && 4 * self.steps_of_one >= 3 * (self.rows - 1)
    }

    pub(crate) fn check(&self) -> Result<(), Problem<'a>> {
        let Some((cell, due)) = self.gap else {
            return Ok(());
        };
        if small_integer(cell).is_none() {
            let what = if cell.is_empty() { "is an empty cell" } else { "is not an integer" };
            let cause =
                format!("{what}, in the column of indices; fill that gap, or remove the row");
            return Err(Problem::new(cell, cause));
        }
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
