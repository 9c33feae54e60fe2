//! Pictures of a model's behaviour as a whole: phase plane and line, cobweb, bifurcation and orbit diagrams, sweeps.
//! Each gives numbers to draw, and none draws.

mod orbit_diagram;
mod problems;
mod span;

pub use orbit_diagram::{OrbitDiagram, OrbitOptions, orbit_diagram};

use crate::{Model, Run};

pub type Range = [f64; 2];

pub(crate) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

pub(crate) fn norm(vector: &[f64]) -> f64 {
    dot(vector, vector).sqrt()
}

pub(crate) fn state_in(run: &Run, row: usize, model: &Model) -> Vec<f64> {
    run.series.0[..model.variables.len()].iter().map(|(_, column)| column[row]).collect()
}

/// The least round number that is not below `value`, which is positive.
pub(crate) fn round_up(value: f64) -> f64 {
    let round = |digits: &str| format!("{digits}e{}", value.log10().floor()).parse().unwrap_or(value);
    let candidates = ["1", "1.2", "1.5", "2", "2.5", "3", "4", "5", "6", "8", "10"].map(round);
    candidates.into_iter().find(|round| *round >= value * (1.0 - 1e-12)).unwrap_or(value)
}
