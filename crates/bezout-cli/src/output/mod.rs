//! Results, as JSON or as text for people. Nothing here depends on the ring's type.

mod echo;
mod json;
pub mod plot;
pub(crate) mod progress;
mod report;
pub(crate) mod sheet;
mod text;
pub(crate) mod value;
