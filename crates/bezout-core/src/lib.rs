//! Minimal polynomials of finite sequences over any integral domain, with their Bézout identity.
