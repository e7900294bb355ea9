//! Numbers, polynomial expressions and ring names, as people write them.

mod characters;
mod expression;
mod number;
mod parser;
mod ring_name;

pub(crate) use characters::normalise;
pub(crate) use expression::{Expression, Node, Variable};
pub(crate) use number::{Natural, Number, leading_word};
pub(crate) use ring_name::{RingName, integer};
