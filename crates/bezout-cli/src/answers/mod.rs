//! What each command computes, within the limits, as values. Nothing here prints.

pub mod factor;
pub mod inverse;
pub mod nist;
pub mod pade;
pub mod plcp;
pub mod predict;
pub mod recurrence;
pub mod remarks;
pub mod trace;
