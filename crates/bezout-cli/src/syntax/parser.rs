//! The grammar of expressions: `3x^2 - x + 1/2`, `3*x**2`, `(y + 1)(x - y)^3`, `Mod(1, 2)*x`.

use super::expression::{Expression, Node};
use super::lexer::{NAMED_RINGS, SIZED_RINGS, generator_length, literal_length, run};
use super::number::{Natural, Number};
use crate::error::Problem;
use crate::limits::{BRACKET_DEPTH, EXPONENT};

type Parsed<'a, T = Expression<'a>> = Result<T, Problem<'a>>;

impl<'a> Expression<'a> {
    pub fn parse(text: &'a str) -> Parsed<'a> {
        let mut parser = Parser { text, rest: text, depth: 0 };
        let expression = parser.sum()?;
        match parser.peek() {
            None => Ok(expression),
            Some(_) => Err(parser.expected("+, - or *")),
        }
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    depth: u64,
}

impl<'a> Parser<'a> {
    /// The next byte that is in no space or comment.
    fn peek(&mut self) -> Option<u8> {
        self.rest = self.rest.trim_ascii_start();
        while self.rest.starts_with('#') {
            let end = self.rest.find(['\n', '\r']).unwrap_or(self.rest.len());
            self.rest = self.rest[end..].trim_ascii_start();
        }
        self.rest.bytes().next()
    }

    fn eat(&mut self, symbol: &str) -> bool {
        self.peek();
        let after = self.rest.strip_prefix(symbol);
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn mark(&mut self) -> &'a str {
        self.peek();
        self.rest
    }

    fn since(&self, mark: &'a str) -> &'a str {
        mark[..mark.len() - self.rest.len()].trim_ascii_end()
    }

    fn expected(&self, what: &str) -> Problem<'a> {
        match self.rest.split(['\n', '\r']).next() {
            Some("") | None => Problem::new(self.text.trim_ascii(), format!("ends before {what}")),
            Some(found) => Problem::new(found, format!("stands where {what} should be")),
        }
    }

    fn join(
        &self,
        mark: &'a str,
        mut parts: Vec<Expression<'a>>,
        node: fn(Vec<Expression<'a>>) -> Node<'a>,
    ) -> Expression<'a> {
        if parts.len() == 1 {
            return parts.remove(0);
        }
        Expression { text: self.since(mark), node: node(parts) }
    }

    fn sum(&mut self) -> Parsed<'a> {
        let mark = self.mark();
        let mut terms = vec![self.signed(Self::product)?];
        while matches!(self.peek(), Some(b'+' | b'-')) {
            terms.push(self.signed(Self::product)?);
        }
        Ok(self.join(mark, terms, Node::Sum))
    }

    fn signed(&mut self, unsigned: fn(&mut Self) -> Parsed<'a>) -> Parsed<'a> {
        let mark = self.mark();
        let mut negative = false;
        while let Some(sign @ (b'+' | b'-')) = self.peek() {
            negative ^= sign == b'-';
            self.rest = &self.rest[1..];
        }
        let inner = unsigned(self)?;
        if !negative {
            return Ok(inner);
        }
        Ok(Expression { text: self.since(mark), node: Node::Negative(Box::new(inner)) })
    }

    fn product(&mut self) -> Parsed<'a> {
        let mark = self.mark();
        let mut factors = vec![self.power()?];
        loop {
            if self.eat("*") {
                factors.push(self.signed(Self::power)?);
            } else if self.eat("/") {
                self.divide(mark, &mut factors)?;
            } else if self.peek() == Some(b'(') || generator_length(self.rest) > 0 {
                let factor = self.power()?;
                // `y y^2` and `x^2⏎x` are likelier two terms than one product.
                let repeated = name_of(&factor)
                    .is_some_and(|v| factors.iter().any(|other| name_of(other) == Some(v)));
                if repeated {
                    return Err(Problem::new(self.since(mark), "lacks an operator or a comma"));
                }
                factors.push(factor);
            } else {
                return Ok(self.join(mark, factors, Node::Product));
            }
        }
    }

    /// Reads a divisor, and makes a fraction of it and the integer before it, or of it alone.
    fn divide(&mut self, mark: &'a str, factors: &mut Vec<Expression<'a>>) -> Parsed<'a, ()> {
        let divisor = self.power()?;
        let text = self.since(mark);
        let Some(below) = natural_of(&divisor) else {
            return Err(Problem::new(text, "divides by more than a plain positive integer"));
        };
        let above = factors.last().and_then(natural_of);
        if above.is_some() {
            factors.pop();
        }
        let fraction = Number::ratio(false, above.unwrap_or(Natural::Word(1)), below)
            .map_err(|cause| Problem::new(text, cause))?;
        factors.push(Expression { text, node: Node::Number(fraction) });
        Ok(())
    }

    fn power(&mut self) -> Parsed<'a> {
        let mark = self.mark();
        let base = self.atom()?;
        if !(self.eat("^") || self.eat("**")) {
            return Ok(base);
        }
        let close = [("(", ")"), ("{", "}")].into_iter().find(|pair| self.eat(pair.0));
        self.peek();
        let length = self.rest.bytes().take_while(u8::is_ascii_digit).count();
        if length == 0 || self.rest[length..].starts_with('.') {
            return Err(self.expected("an exponent (0, 1, 2, …)"));
        }
        let exponent = self.rest[..length].parse().unwrap_or(u64::MAX);
        self.rest = &self.rest[length..];
        if close.is_some_and(|pair| !self.eat(pair.1)) {
            return Err(self.expected("a closing bracket"));
        }
        let text = self.since(mark);
        if exponent > EXPONENT.most {
            return Err(Problem::new(text, EXPONENT.exceeded()));
        }
        Ok(Expression { text, node: Node::Power(Box::new(base), exponent) })
    }

    fn atom(&mut self) -> Parsed<'a> {
        let mark = self.mark();
        let node = match self.peek() {
            Some(b'(') => return self.bracketed(),
            Some(b'0'..=b'9' | b'.') => {
                let (literal, rest) = mark.split_at(literal_length(mark.as_bytes()));
                self.rest = rest;
                Node::Number(Number::parse(literal)?)
            }
            // FIPS 197 writes a byte as {0b}.
            Some(b'{') if let Some(byte) = Number::braced_byte(mark) => {
                self.rest = &mark[4..];
                Node::Number(byte)
            }
            _ if let Some(value) = self.in_ring()? => return Ok(value),
            _ if let length @ 1.. = generator_length(mark) => {
                self.rest = &mark[length..];
                Node::Name
            }
            _ => return Err(self.expected("a number or a variable")),
        };
        Ok(Expression { text: self.since(mark), node })
    }

    /// `Mod(3, 7)`, `GF(3, order=7)`, `GF(7)(3)`, `GF(7)!3`, `F(3)` or `F!3`.
    fn in_ring(&mut self) -> Parsed<'a, Option<Expression<'a>>> {
        let mark = self.mark();
        let (name, after) = mark.split_at(run(mark.as_bytes(), 0, u8::is_ascii_alphabetic));
        let is_sized = SIZED_RINGS.contains(&name) && after.starts_with('(');
        if !(is_sized || (NAMED_RINGS.contains(&name) && after.starts_with(['(', '!']))) {
            return Ok(None);
        }
        self.rest = after;
        let parts = self.nested(|parser| {
            if parser.eat("!") {
                return Ok((parser.signed(Self::power)?, None));
            }
            parser.eat("(");
            let first = parser.sum()?;
            let has_size = is_sized && parser.eat(",");
            let size = has_size.then(|| (parser.eat("order="), parser.sum()).1).transpose()?;
            parser.close()?;
            if is_sized && !has_size && (parser.eat("!") || parser.rest.starts_with('(')) {
                return Ok((parser.signed(Self::atom)?, Some(first)));
            }
            Ok((first, size))
        })?;
        Ok(Some(match parts {
            (value, None) => value,
            (value, Some(size)) => {
                Expression { text: self.since(mark), node: Node::Residue(Box::new([value, size])) }
            }
        }))
    }

    fn bracketed(&mut self) -> Parsed<'a> {
        self.nested(|parser| {
            parser.eat("(");
            let inner = parser.sum()?;
            parser.close().map(|()| inner)
        })
    }

    fn close(&mut self) -> Parsed<'a, ()> {
        if self.eat(")") { Ok(()) } else { Err(self.expected("a closing bracket")) }
    }

    fn nested<T>(&mut self, inside: impl FnOnce(&mut Self) -> Parsed<'a, T>) -> Parsed<'a, T> {
        if self.depth == BRACKET_DEPTH.most {
            return Err(Problem::new(self.rest, BRACKET_DEPTH.exceeded()));
        }
        self.depth += 1;
        let parsed = inside(self);
        self.depth -= 1;
        parsed
    }
}

fn name_of<'a>(expression: &Expression<'a>) -> Option<&'a str> {
    match &expression.node {
        Node::Name => Some(expression.text),
        Node::Power(base, _) => name_of(base),
        _ => None,
    }
}

fn natural_of(expression: &Expression) -> Option<Natural> {
    match &expression.node {
        Node::Number(Number { negative: false, numerator, denominator: None }) => {
            Some(numerator.clone())
        }
        _ => None,
    }
}
