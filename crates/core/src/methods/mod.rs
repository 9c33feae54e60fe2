//! What fixed-step methods make of a model: their runs beside the accurate one, their orders, what they fail to
//! conserve, and the recurrences that they are.

mod compare;
mod convergence;
mod discretize;
mod invariants;
mod mickens;
mod renaming;
mod spelling;

pub use compare::{Comparison, Trial, compare};
pub use convergence::{Convergence, Errors, convergence};
pub use discretize::{Recurrence, discretize};
pub use invariants::{Invariant, invariants};

use crate::solve::problems::METHOD_NEEDS_DERIVATIVES;
use crate::solve::solve;
use crate::{Instance, Method, Options, Result, Run};

/// The methods that can run on a model.
fn methods_for(instance: &Instance) -> Result<Vec<Method>> {
    if instance.model.discrete {
        return Err(METHOD_NEEDS_DERIVATIVES.notice());
    }
    let mickens = (!instance.model.flows.is_empty()).then_some(Method::Mickens);
    Ok([Method::Euler, Method::Heun, Method::Rk4].into_iter().chain(mickens).collect())
}

/// The step that was asked for, or a round one at which the methods can be told apart.
fn step_of(instance: &Instance, options: &Options) -> f64 {
    options.step.unwrap_or_else(|| crate::portraits::round_up((instance.end - instance.values.start) / 50.0))
}

fn reference(instance: &Instance, times: &[f64], rtol: f64, budget: Option<f64>) -> Result<Run> {
    solve(instance, &Options { rtol: Some(rtol), budget, unchecked: true, ..Options::at(times) })
}

/// The largest size that each variable reaches, which its errors are measured against.
fn sizes(run: &Run, variables: usize) -> Vec<f64> {
    let peak = |column: &[f64]| column.iter().fold(0.0, |peak: f64, value| peak.max(value.abs()));
    run.series.0[..variables].iter().map(|(_, column)| peak(column)).collect()
}

/// The largest gap between `run` and every `stride`th row of `truth`, as a fraction of that variable's size.
fn largest_error(run: &Run, truth: &Run, stride: usize, sizes: &[f64]) -> f64 {
    let mut largest = 0.0_f64;
    for (variable, size) in sizes.iter().enumerate().filter(|(_, size)| **size > 0.0) {
        let pairs = run.series.0[variable].1.iter().zip(truth.series.0[variable].1.iter().step_by(stride));
        largest = pairs.fold(largest, |largest, (value, exact)| largest.max((value - exact).abs() / size));
    }
    largest
}
