//! Writes sums as the parser reads them.

/// Builds `3x^2 - x + 1/2` or `(y + 1)*a(n-1)`, term by term.
#[derive(Default)]
pub struct Sum(String);

impl Sum {
    /// Adds a coefficient times a symbol, which is empty for a constant.
    pub fn push(&mut self, coefficient: &str, symbol: &str) {
        let needs_brackets = !symbol.is_empty() && coefficient.contains(' ');
        let magnitude = coefficient.strip_prefix('-').filter(|_| !needs_brackets);
        self.0 += match (self.0.is_empty(), magnitude.is_some()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let factor = magnitude.unwrap_or(coefficient);
        let is_power = symbol.starts_with(['x', 'y']) || symbol == "a" || symbol.starts_with("a^");
        let is_plain = is_power && factor.bytes().all(|b| b.is_ascii_digit());
        let parts = match factor {
            _ if symbol.is_empty() || (is_plain && factor != "1") => ["", factor, "", symbol],
            "1" => ["", "", "", symbol],
            _ if needs_brackets => ["(", factor, ")*", symbol],
            _ => ["", factor, "*", symbol],
        };
        self.0.extend(parts);
    }

    pub fn power(variable: char, power: usize) -> String {
        match power {
            0 => String::new(),
            1 => variable.into(),
            _ => format!("{variable}^{power}"),
        }
    }

    pub fn finish(self) -> String {
        if self.0.is_empty() { "0".into() } else { self.0 }
    }
}
