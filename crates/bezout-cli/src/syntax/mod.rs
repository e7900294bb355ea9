//! Numbers, polynomial expressions and ring names, as people write them.

pub mod characters;
pub mod decimal;
pub mod expression;
pub mod grammar;
pub mod integer;
mod lexer;
pub mod number;
mod parser;
pub mod ring_name;
pub mod sum;
