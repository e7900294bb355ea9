//! Python's values as elements.

use std::array;
use std::ops::BitOr;

use bezout_cli::error::{Notes, Problem, Quoted};
use bezout_cli::limits::{BITS, TERMS};
use bezout_cli::rings::reader::Reader;
use bezout_cli::rings::written::Written;
use bezout_cli::syntax::grammar::Cell;
use bezout_cli::syntax::number::Number;
use bezout_cli::{input, limits::Limit};
use bezout_core::Vector;
use bezout_fields::{BitOrder, Bits};
use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyInt, PyList, PyString};

use crate::errors::{raised, warn};
use crate::row::Row;

/// What a row is read from.
pub(crate) enum Source<'a, 'py> {
    /// Objects, and the function that turns one of an unknown type into an integer or text.
    List(&'a Bound<'py, PyList>, &'a dyn Fn(&Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>>),
    /// An array's bytes, with the kind of its items as NumPy names it, and their size.
    Array(&'a [u8], char, usize),
    PackedBits(&'a [u8]),
    Sequence(&'a str),
    Polynomial(&'a str),
}

pub(crate) fn row<'py, R: Written>(
    py: Python<'py>,
    ring: &R,
    source: Source<'_, 'py>,
) -> PyResult<Row> {
    let (mut elements, mut notes) = (Elements { ring, was_reduced: false }, Notes::default());
    let check = |count: usize| {
        let limit: &Limit = if R::FROM_BITS.is_some() { &BITS } else { &TERMS };
        limit.check("the input", count as u64).map_err(raised)
    };
    let vector = match source {
        Source::List(list, plain) => {
            check(list.len())?;
            let mut reader = Reader::new(ring);
            let mut vector = R::Vector::default();
            for (index, value) in list.iter().enumerate() {
                let element = match elements.object(&value, &mut reader)? {
                    Some(element) => element,
                    None => elements.object(&plain(&value)?, &mut reader)?.ok_or_else(|| {
                        PyTypeError::new_err(format!("at index {index}: not a number"))
                    })?,
                };
                vector.push(element.map_err(|cause| refusal(index, &cause))?);
                if index % 65536 == 65535 {
                    py.check_signals()?;
                }
            }
            vector
        }
        Source::Array(bytes, kind, size) => {
            check(bytes.len() / size.max(1))?;
            elements.array(bytes, kind, size)?
        }
        Source::PackedBits(bytes) => {
            check(bytes.len().saturating_mul(8))?;
            let from_bits = R::FROM_BITS.ok_or_else(|| PyValueError::new_err("bits need GF(2)"))?;
            from_bits(Bits::from_bytes(bytes, BitOrder::MostSignificantFirst))
        }
        Source::Sequence(text) => input::sequence::parse(ring, text, &mut notes).map_err(raised)?,
        Source::Polynomial(text) => {
            input::polynomial::parse(ring, text, &mut notes).map_err(raised)?.into_coefficients()
        }
    };
    warn(py, notes)?;
    let mut row = Row::new(ring, vector);
    row.was_reduced = elements.was_reduced;
    Ok(row)
}

fn refusal(index: usize, cause: &str) -> PyErr {
    PyValueError::new_err(format!("at index {index}: {cause}"))
}

/// An element, or a sentence on why there is none.
type Read<R> = Result<<R as bezout_core::Domain>::Element, String>;

struct Elements<'r, R> {
    ring: &'r R,
    was_reduced: bool,
}

impl<R: Written> Elements<'_, R> {
    /// `None` for a type that is not built in.
    fn object(
        &mut self,
        value: &Bound<PyAny>,
        reader: &mut Reader<R>,
    ) -> PyResult<Option<Read<R>>> {
        let mut text = |text: &str| {
            let element = reader.element(Cell::new(text.trim()));
            element.map_err(|problem: Problem| problem.to_string())
        };
        Ok(Some(if let Ok(integer) = value.cast::<PyInt>() {
            match integer.extract::<i128>() {
                Ok(small) if small.unsigned_abs() >> 64 == 0 => self.integer(small),
                _ => {
                    self.was_reduced = true;
                    let format = value.py().get_type::<PyInt>().getattr("__format__")?;
                    text(format.call1((integer, "#x"))?.extract()?)
                }
            }
        } else if let Ok(float) = value.cast::<PyFloat>() {
            self.float(float.value(), f64::MANTISSA_DIGITS)
        } else if let Ok(string) = value.cast::<PyString>() {
            text(&string.to_string_lossy())
        } else {
            return Ok(None);
        }))
    }

    /// An integer whose magnitude fits in a word.
    #[inline]
    fn integer(&mut self, value: i128) -> Read<R> {
        if let Some(element) =
            u64::try_from(value).ok().and_then(|word| self.ring.reduced_word(word))
        {
            return Ok(element);
        }
        self.was_reduced |= !(0..=1).contains(&value);
        let number = Number { negative: value < 0, ..(value.unsigned_abs() as u64).into() };
        self.ring.number(&number).map_err(|cause| format!("{} {cause}", Quoted(&value.to_string())))
    }

    fn float(&mut self, value: f64, digits: u32) -> Read<R> {
        if value.fract() != 0.0 {
            return Err(format!(
                "the float {value:?} is not a whole number, and a recurrence needs exact values; \
                 give a Fraction, or text such as '1/10'"
            ));
        }
        if value.abs() >= (1_u64 << digits) as f64 {
            return Err(format!(
                "the float {value:?} is too large to hold every digit, and a recurrence needs \
                 exact values; keep the terms as integers from the start"
            ));
        }
        self.integer(value as i128)
    }

    fn array(&mut self, bytes: &[u8], kind: char, size: usize) -> PyResult<R::Vector> {
        macro_rules! integers {
            ($item:ty) => {
                self.integers(bytes, <$item>::from_ne_bytes)
            };
        }
        match (kind, size) {
            ('u', 1) => integers!(u8),
            ('u', 2) => integers!(u16),
            ('u', 4) => integers!(u32),
            ('u', 8) => integers!(u64),
            ('i', 1) => integers!(i8),
            ('i', 2) => integers!(i16),
            ('i', 4) => integers!(i32),
            ('i', 8) => integers!(i64),
            ('f', 4) => each(bytes, |item| {
                self.float(f32::from_ne_bytes(item).into(), f32::MANTISSA_DIGITS)
            }),
            ('f', 8) => {
                each(bytes, |item| self.float(f64::from_ne_bytes(item), f64::MANTISSA_DIGITS))
            }
            _ => Err(PyTypeError::new_err("the array's items are not numbers")),
        }
    }

    fn integers<const SIZE: usize, T: Copy + Default + Into<i128> + BitOr<Output = T>>(
        &mut self,
        bytes: &[u8],
        value: impl Fn([u8; SIZE]) -> T,
    ) -> PyResult<R::Vector> {
        let Some(from_bits) = R::FROM_BITS else {
            return each(bytes, |item| self.integer(value(item).into()));
        };
        let (items, mut union) = (bytes.as_chunks::<SIZE>().0, T::default());
        let mut pack = |chunk: &[[u8; SIZE]; 64]| {
            union = chunk.iter().fold(union, |union, &item| union | value(item));
            lowest_bits(&array::from_fn(|index| value(chunk[index]).into() as u8))
        };
        let (chunks, rest) = items.as_chunks();
        let mut words: Vec<_> = chunks.iter().map(&mut pack).collect();
        if !rest.is_empty() {
            words.push(pack(&array::from_fn(|index| *rest.get(index).unwrap_or(&[0; SIZE]))));
        }
        self.was_reduced = union.into() >> 1 != 0;
        Ok(from_bits(Bits::from_words(words, items.len())))
    }
}

fn lowest_bits(bytes: &[u8; 64]) -> u64 {
    // The product gathers bit 0 of each byte in its top byte.
    let gather =
        |eight: u64| (eight & 0x0101_0101_0101_0101).wrapping_mul(0x0102_0408_1020_4080) >> 56;
    let eights = bytes.as_chunks().0.iter().rev();
    eights.fold(0, |word, &eight| word << 8 | gather(u64::from_le_bytes(eight)))
}

fn each<const SIZE: usize, E, V: FromIterator<E>>(
    bytes: &[u8],
    mut read: impl FnMut([u8; SIZE]) -> Result<E, String>,
) -> PyResult<V> {
    let items = bytes.as_chunks().0.iter().enumerate();
    items.map(|(index, &item)| read(item).map_err(|cause| refusal(index, &cause))).collect()
}
