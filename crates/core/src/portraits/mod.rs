//! Pictures of a model's behaviour as a whole: phase plane and line, cobweb, bifurcation and orbit diagrams, sweeps.
//! Each gives numbers to draw, and none draws.

mod bifurcation;
mod contour;
mod frame;
mod line;
mod nullclines;
mod orbit_diagram;
mod phase;
mod plane;
mod problems;
mod span;
mod streams;
mod sweep;

pub use bifurcation::{Bifurcation, BifurcationOptions, Branch, Kind, SpecialPoint, bifurcation};
pub use line::{Cobweb, LineOptions, PhaseLine, cobweb, phase_line};
pub use orbit_diagram::{OrbitDiagram, OrbitOptions, orbit_diagram};
pub use phase::{PhaseOptions, PhasePlane, phase_plane};
pub use plane::Section;
pub use sweep::{Outcome, Sweep, SweepOptions, SweptOptions, Trend, sweep};

use crate::Floats;
use serde::Serialize;

pub type Range = [f64; 2];
pub type Point = [f64; 2];

/// A NaN is a gap.
#[derive(Debug, Serialize)]
pub struct Curve {
    pub x: Floats,
    pub y: Floats,
}

pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub(crate) fn norm(vector: &[f64]) -> f64 {
    dot(vector, vector).sqrt()
}

/// The least round number that is not below `value`, which is positive.
pub(crate) fn round_up(value: f64) -> f64 {
    let round = |digits: &str| format!("{digits}e{}", value.log10().floor()).parse().unwrap_or(value);
    let candidates = ["1", "1.2", "1.5", "2", "2.5", "3", "4", "5", "6", "8", "10"].map(round);
    candidates.into_iter().find(|round| *round >= value * (1.0 - 1e-12)).unwrap_or(value)
}
