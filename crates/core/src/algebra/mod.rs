//! Exact algebra on the graph: polynomials whose unknowns ("atoms") are inputs or nodes that can't be opened.
//!
//! Every operation returns `None` where a coefficient or the number of terms would pass its limit, and callers then
//! fall back on numbers.

mod factor;
mod fraction;
mod polynomial;
mod rational;
mod spell;
mod tidy;

pub use fraction::{Failure, Fraction, Fractions};
pub use polynomial::{Monomial, Polynomial};
pub use rational::Rational;
pub use spell::Speller;
pub use tidy::Tidy;
