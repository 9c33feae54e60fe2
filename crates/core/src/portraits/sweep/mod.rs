//! Runs a model for many values of one parameter, or of two, and keeps one outcome of each run.

mod landmarks;
mod outcome;

pub use landmarks::Trend;
pub use outcome::Outcome;

use super::contour::contour;
use super::problems::*;
use super::{Curve, Range, span};
use crate::analysis::r0;
use crate::language::names::canonical;
use crate::solve::evenly;
use crate::{Floats, Instance, Options, Result};
use outcome::Gauge;
use serde::{Deserialize, Serialize};

const MOST_RUNS: usize = 250_000;
const MOST_RESULTS: usize = 20_000_000;
/// As multiples of the default budget: for one run, and for all of them together.
const RUN_BUDGET: f64 = 0.5;
const WHOLE_BUDGET: f64 = 200.0;
const CURVE_POINTS: f64 = 301.0;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct SweptOptions {
    pub parameter: String,
    pub range: Option<Range>,
    pub count: Option<f64>,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct SweepOptions {
    pub x: SweptOptions,
    pub y: Option<SweptOptions>,
    pub outcome: Outcome,
    /// A variable, or a helper that varies.
    pub variable: Option<String>,
    /// Also find the trend, and where R₀ is 1.
    pub landmarks: bool,
}

#[derive(Debug, Default, Serialize)]
pub struct Sweep {
    pub x: Floats,
    pub y: Option<Floats>,
    /// For curves, their times.
    pub t: Option<Floats>,
    /// For each y, each x, and for a curve each time. NaN where a run stopped early or the outcome does not exist.
    pub results: Floats,
    pub trend: Option<Trend>,
    /// Where R₀ crosses 1: values of x, or over two parameters, curves.
    pub thresholds: Vec<f64>,
    pub contours: Vec<Curve>,
}

/// The variable or varying helper that is named, as its place among a run's series.
fn series(instance: &Instance, name: &Option<String>) -> Result<usize> {
    let (model, proper) = (&*instance.model, name.as_deref().map(canonical));
    let mut helpers = model.helpers.iter().filter(|helper| helper.varies);
    match helpers.position(|helper| Some(&helper.name) == proper.as_ref()) {
        Some(helper) => Ok(model.variables.len() + helper),
        None => span::variable(model, name, span::main_variable(model)),
    }
}

fn swept(instance: &Instance, options: &SweptOptions, default: usize) -> Result<(String, Vec<f64>)> {
    let (name, [from, to]) = span::varied(instance, &options.parameter, options.range)?;
    Ok((name, evenly(from, to, span::count("count", options.count, default, [2, MOST_RUNS])?)))
}

/// `solving` gives the method and tolerances of each run, and a curve's times.
pub fn sweep(instance: &Instance, options: &SweepOptions, solving: &Options, progress: &dyn Fn(f64)) -> Result<Sweep> {
    let (model, outcome) = (&*instance.model, options.outcome);
    match outcome {
        Outcome::FinalSize | Outcome::R0 if model.infection.is_none() => return Err(NEEDS_EPIDEMIC.notice()),
        Outcome::Equilibrium if !model.is_autonomous() => return Err(NEEDS_AUTONOMY.notice()),
        _ => solving.check(instance)?,
    }
    let is_curve = outcome == Outcome::Curve;
    let default = if is_curve {
        7
    } else if options.y.is_some() {
        41
    } else {
        101
    };
    let (across, xs) = swept(instance, &options.x, default)?;
    let second = options.y.as_ref().map(|y| swept(instance, y, default)).transpose()?;
    if second.as_ref().is_some_and(|(up, _)| *up == across) {
        return Err(SAME_TWICE.with("name", across));
    }
    let times = match is_curve {
        true if model.discrete => Some(solving.step_times(instance, 1.0)?),
        true => Some(Options { points: solving.points.or(Some(CURVE_POINTS)), ..solving.clone() }.even_times(instance)),
        false => None,
    };
    let ys = second.as_ref().map_or(&[f64::NAN][..], |(_, ys)| ys);
    let runs = xs.len().saturating_mul(ys.len());
    if runs > MOST_RUNS || runs.saturating_mul(times.as_ref().map_or(1, Vec::len)) > MOST_RESULTS {
        return Err(TOO_MUCH_WORK.notice());
    }

    let budget = solving.budget.or(Some(RUN_BUDGET.min(WHOLE_BUDGET / runs as f64)));
    let gauge =
        Gauge { outcome, series: series(instance, &options.variable)?, options: Options { budget, ..solving.clone() } };
    let mut varied = instance.clone();
    let mut at = |x: f64, y: f64, read: &mut dyn FnMut(&Instance) -> Option<f64>| {
        // Only the second setting can tell whether the pair gives finite initial values.
        let _ = second.as_ref().map(|(up, _)| varied.set(up, y));
        let is_set = varied.set(&across, x).is_ok();
        is_set.then(|| read(&varied)).flatten().unwrap_or(f64::NAN)
    };
    let mut found = Sweep::default();
    for run in 0..runs {
        progress(run as f64 / runs as f64);
        let (x, y) = (xs[run % xs.len()], ys[run / xs.len()]);
        let Some(times) = &times else {
            found.results.push(at(x, y, &mut |instance| gauge.measure(instance)));
            continue;
        };
        at(x, y, &mut |instance| {
            found.results.extend(gauge.curve(instance, times));
            None
        });
        found.results.resize((run + 1) * times.len(), f64::NAN);
    }

    if options.landmarks && second.is_none() && !is_curve {
        found.trend =
            landmarks::trend(&xs, &found.results, &mut |x| at(x, 0.0, &mut |instance| gauge.measure(instance)));
    }
    if options.landmarks && model.infection.is_some() && model.events.is_empty() {
        let mut excess = |[x, y]: [f64; 2]| at(x, y, &mut r0) - 1.0;
        // A rate at zero often makes R₀ infinite, so the search keeps just inside the range.
        let inside = |values: &[f64]| {
            let (from, to) = (values[0], values[values.len() - 1]);
            [from + 1e-6 * (to - from), to - 1e-6 * (to - from)]
        };
        let [from, to] = inside(&xs);
        match second {
            None => found.thresholds = landmarks::zeros(&evenly(from, to, 61), &mut |x| excess([x, 0.0])),
            _ => {
                found.contours = contour(&mut excess, [[from, to], inside(ys)], [30, 30])
                    .iter()
                    .map(|line| Curve::through(line))
                    .collect()
            }
        }
    }
    Ok(Sweep { x: xs.into(), y: second.map(|(_, ys)| ys.into()), t: times.map(Floats), ..found })
}
