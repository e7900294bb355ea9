//! What can go wrong with a code.

/// Why a code cannot be made, or cannot do what was asked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CodeError {
    /// No codeword is within reach.
    #[error("there are too many errors: the limit is {limit}")]
    #[non_exhaustive]
    TooManyErrors {
        /// How many could be found, beside the erasures.
        limit: usize,
    },
    /// Too little of the word is left.
    #[error("there are {count} erasures, and the code can fill {limit}")]
    #[non_exhaustive]
    TooManyErasures {
        /// How many different places were erased.
        count: usize,
        /// The number of parity symbols.
        limit: usize,
    },
    /// A sketch holds more elements than can be read from it.
    #[error("the sketch holds more elements than its capacity, {capacity}")]
    #[non_exhaustive]
    OverCapacity {
        /// How many could be read.
        capacity: usize,
    },
    /// A parameter or a value is outside its range.
    #[error("{name} must be from {least} to {most}, not {given}")]
    #[non_exhaustive]
    OutOfRange {
        /// What it is, in words.
        name: &'static str,
        /// Its value.
        given: u64,
        /// The least that makes sense.
        least: u64,
        /// The greatest that makes sense.
        most: u64,
    },
    /// A word, a message or a stored sketch is not as long as the parameters say.
    #[error("{name} must have length {expected}, not {given}")]
    #[non_exhaustive]
    WrongLength {
        /// What it is, in words.
        name: &'static str,
        /// Its length.
        given: usize,
        /// The right length.
        expected: usize,
    },
    /// The code is longer than its generator has different powers, so two places would look alike.
    #[error("the length {length} is above {order}, the order of the generator {generator}")]
    #[non_exhaustive]
    ShortCycle {
        /// The length that was asked for.
        length: usize,
        /// The generator, which for a BCH code is α = 2.
        generator: u64,
        /// How many different powers it has.
        order: usize,
    },
    /// A byte is not an element of a field that is smaller than GF(2⁸).
    #[error("byte {place} is {symbol}, which is not in GF(2^{bits})")]
    #[non_exhaustive]
    Symbol {
        /// Its index.
        place: usize,
        /// Its value.
        symbol: u8,
        /// The degree of the field.
        bits: u32,
    },
    /// Two points of an [`EvaluationCode`](super::EvaluationCode) are equal.
    #[error("points {first} and {second} are equal")]
    #[non_exhaustive]
    RepeatedPoint {
        /// The index of one.
        first: usize,
        /// The index of the other.
        second: usize,
    },
    /// Two sketches hold elements of different sizes.
    #[error("a sketch of {ours}-bit elements cannot be merged with one of {theirs}-bit elements")]
    #[non_exhaustive]
    DifferentBits {
        /// The size in the sketch that was to change.
        ours: u32,
        /// The size in the other.
        theirs: u32,
    },
}

impl CodeError {
    /// Whether the call made sense, and the data was too damaged to decode.
    pub fn is_beyond_repair(&self) -> bool {
        matches!(
            self,
            Self::TooManyErrors { .. } | Self::TooManyErasures { .. } | Self::OverCapacity { .. }
        )
    }
}

pub(super) fn check_range(
    name: &'static str,
    given: usize,
    least: usize,
    most: usize,
) -> Result<(), CodeError> {
    let [given, least, most] = [given, least, most].map(|value| value as u64);
    let error = CodeError::OutOfRange { name, given, least, most };
    (least..=most).contains(&given).then_some(()).ok_or(error)
}

pub(super) fn check_length(
    name: &'static str,
    given: usize,
    expected: usize,
) -> Result<(), CodeError> {
    (given == expected).then_some(()).ok_or(CodeError::WrongLength { name, given, expected })
}

/// Sets the flag of each erased place, and counts them, each once.
pub(super) fn mark_erasures(
    flags: &mut [bool],
    erasures: &[usize],
    limit: usize,
) -> Result<usize, CodeError> {
    let mut count = 0;
    for &place in erasures {
        check_range("the place of an erasure", place, 0, flags.len() - 1)?;
        count += usize::from(!core::mem::replace(&mut flags[place], true));
    }
    (count <= limit).then_some(count).ok_or(CodeError::TooManyErasures { count, limit })
}
