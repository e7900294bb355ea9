//! Commas, spaces and points that may lie inside a number rather than between two.

use crate::error::Problem;
use crate::input::layout::doubts::AS_IS;
use crate::input::text::lines::span;
use crate::syntax::grammar::Cell;

type Pair<'a> = (&'a str, &'a str);

/// The gaps of one kind between neighbouring cells.
#[derive(Default)]
struct Gaps<'a> {
    count: usize,
    first: Option<Pair<'a>>,
    /// Some gap cannot be a thousands separator.
    surely_separate: bool,
}

impl<'a> Gaps<'a> {
    #[inline]
    fn push(&mut self, before: &'a str, after: &'a str) {
        if !self.surely_separate {
            self.first.get_or_insert((before, after));
            self.surely_separate = !splits_thousands(before, after);
        }
        self.count += 1;
    }
}

#[derive(Default)]
pub(crate) struct Grouping<'a> {
    /// Commas with no space beside them.
    commas: Gaps<'a>,
    /// Single spaces.
    spaces: Gaps<'a>,
    /// The cell after the latest such comma, and whether any cell stands between two.
    after_comma: &'a str,
    has_comma_run: bool,
    semicolons: usize,
    other_gaps: usize,
    /// The first such gap as in `1,000`.
    zero_group: Option<Pair<'a>>,
    /// The first such cell as `1.234`.
    dotted: Option<&'a str>,
    has_short_integer: bool,
    /// Some cell shows that points do not group thousands.
    points_are_decimal: bool,
}

impl<'a> Grouping<'a> {
    #[inline]
    pub(crate) fn gap(
        &mut self,
        before: &'a str,
        separator: Option<u8>,
        length: usize,
        after: &'a str,
    ) {
        match (separator, length) {
            (None, 1) => self.spaces.push(before, after),
            (Some(b','), 1) => {
                self.commas.push(before, after);
                self.has_comma_run |= std::ptr::eq(before, self.after_comma);
                self.after_comma = after;
                let is_zero_group = after.len() == 3 && after.starts_with('0');
                if is_zero_group && !before.starts_with('0') && splits_thousands(before, after) {
                    self.zero_group.get_or_insert((before, after));
                }
            }
            (Some(b';'), _) => self.semicolons += 1,
            _ => self.other_gaps += 1,
        }
    }

    #[inline]
    pub(crate) fn cell(&mut self, cell: Cell<'a>) {
        if self.points_are_decimal {
            return;
        }
        let unsigned = cell.text.trim_start_matches('-');
        match cell.word.map_or_else(|| unsigned.split_once('.'), |_| None) {
            None if unsigned.len() <= 3 => self.has_short_integer = true,
            Some((whole, places)) if !whole.starts_with('0') && splits_thousands(whole, places) => {
                self.dotted.get_or_insert(cell.text);
            }
            _ => self.points_are_decimal = true,
        }
    }

    /// Whether no cells are spaced apart, as in a spreadsheet's export.
    pub(crate) fn is_tight(&self) -> bool {
        self.spaces.count + self.other_gaps == 0
    }

    pub(crate) fn check_cells(&self) -> Result<(), Problem<'a>> {
        match self.dotted {
            Some(cell) if self.has_short_integer && !self.points_are_decimal => {
                Err(thousands(cell, "a decimal fraction"))
            }
            _ => Ok(()),
        }
    }

    pub(crate) fn check_zero_groups(&self, body: &'a str) -> Result<(), Problem<'a>> {
        self.zero_group.map_or(Ok(()), |pair| Err(two_or_one(body, pair)))
    }

    /// Refuses `1 000` where the first column might pass for an index.
    pub(crate) fn check_spaced_zero_group(&self, body: &'a str) -> Result<(), Problem<'a>> {
        match self.spaces.first {
            Some(pair) if !self.spaces.surely_separate && pair.1.starts_with('0') => {
                Err(two_or_one(body, pair))
            }
            _ => Ok(()),
        }
    }

    /// Refuses commas that only ever join two cells, if spaces or line ends separate terms too.
    pub(crate) fn check_decimal_commas(
        &self,
        body: &'a str,
        lines_separate: bool,
    ) -> Result<(), Problem<'a>> {
        let is_doubtful = !self.has_comma_run && (lines_separate || self.spaces.count > 0);
        match self.commas.first.filter(|_| is_doubtful) {
            Some((before, after)) => {
                let cause = format!("may have a decimal comma; write a point for it, or {AS_IS}");
                Err(Problem::new(span(body, before, after), cause))
            }
            None => Ok(()),
        }
    }

    /// Refuses a kind of gap that could group thousands wherever it occurs, if something else
    /// separates terms too. For spaces and for commas, line ends may count as something else.
    pub(crate) fn check_gaps(
        &self,
        body: &'a str,
        lines_separate: bool,
        commas_end_lines: bool,
    ) -> Result<(), Problem<'a>> {
        self.check_zero_groups(body)?;
        let all = self.commas.count + self.spaces.count + self.semicolons + self.other_gaps;
        for (gaps, lines_separate) in
            [(&self.commas, !commas_end_lines), (&self.spaces, lines_separate)]
        {
            let is_doubtful = !gaps.surely_separate && (gaps.count < all || lines_separate);
            if let Some(pair) = gaps.first.filter(|_| is_doubtful) {
                return Err(two_or_one(body, pair));
            }
        }
        match self.commas.first {
            Some((before, after)) if self.semicolons > 0 => {
                let cause = format!(
                    "is among semicolons, so it may have a decimal comma; \
                     write a point for it, or {AS_IS}"
                );
                Err(Problem::new(span(body, before, after), cause))
            }
            _ => Ok(()),
        }
    }
}

fn splits_thousands(before: &str, after: &str) -> bool {
    let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let before = before.trim_start_matches(['-', '+']);
    let after = after.split('.').next().unwrap_or(after);
    (1..=3).contains(&before.len())
        && after.len() == 3
        && before != "0"
        && is_digits(before)
        && is_digits(after)
}

fn two_or_one<'a>(body: &'a str, (before, after): Pair<'a>) -> Problem<'a> {
    thousands(span(body, before, after), "two terms")
}

fn thousands<'a>(text: &'a str, otherwise: &str) -> Problem<'a> {
    let cause = format!(
        "may have a thousands separator, or be {otherwise}; remove thousands separators, or {AS_IS}"
    );
    Problem::new(text, cause)
}
