//! Bounded least squares: the values of a model that bring it closest to observations.
//!
//! request → `problem` (what is free, what was seen, and the residuals of any values) → `search` (several starts,
//! each run downhill by `descent`) → `uncertainty` (what the data do and do not determine).

mod descent;
pub mod estimate;
mod problem;
mod problems;
mod sample;
mod search;
mod seeds;
mod student;
mod uncertainty;

use crate::model::{Instance, Params};
use crate::{Floats, Named, Notice, Result, Status};
use problem::{Accuracy, Problem};
use problems::*;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Scale {
    #[default]
    Linear,
    /// Residuals are differences of natural logarithms, so that each point counts by its relative error.
    Log,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Options {
    /// In any order, and with repeats. A row whose time is NaN is left out.
    pub t: Floats,
    /// By variable or helper. NaN is a gap.
    pub observed: Named<Floats>,
    /// Parameters, and variables for their initial values. With none, the given values are only measured.
    pub free: Vec<String>,
    /// `None` keeps the default for that side; an infinite bound opens it.
    pub bounds: Named<[Option<f64>; 2]>,
    pub scale: Scale,
    /// Where the initial values hold. The default is the model's own start.
    pub start: Option<f64>,
    pub starts: Option<f64>,
    /// As a multiple of the default.
    pub budget: Option<f64>,
}

#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Fit {
    /// The given values with the fitted ones over them: what `simulate` needs to draw the fit.
    pub params: Params,
    /// Infinite for a value that the data do not determine, and NaN where no points are left to measure the noise.
    pub standard_errors: Named<f64>,
    /// At 95 %, cut at the bounds.
    pub intervals: Named<[f64; 2]>,
    /// The constant helpers that follow from the fitted values, such as K = a/k.
    pub derived: Named<Estimate>,
    pub bounds: Named<[f64; 2]>,
    pub sse: f64,
    pub rmse: f64,
    pub aic: f64,
    pub points: usize,
    /// How many independent combinations of the free values the data determine.
    pub determined: usize,
    /// Observed minus fitted, on the scale of the fit, in the rows of `t`.
    pub residuals: Named<Floats>,
    pub fitted: Named<Floats>,
    pub status: Status,
    pub warnings: Vec<Notice>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Estimate {
    pub value: f64,
    pub standard_error: f64,
    pub interval: [f64; 2],
}

/// Fits a catalogue model, given by its id, or a model's text. `progress` hears the fraction done.
pub fn fit(model: &str, params: &Params, options: &Options, progress: &dyn Fn(f64)) -> Result<Fit> {
    let (problem, mut warnings) = Problem::new(Instance::load(model, params, options.start, None)?, params, options)?;
    let (values, settled) =
        if problem.unknowns.is_empty() { (vec![], true) } else { search::best(&problem, progress)? };
    let fitted = problem.fitted(&values, &problem.sample, Accuracy::Full)?;
    let mut fit = Fit {
        params: problem.params(&values),
        bounds: problem.unknowns.iter().map(|unknown| (&unknown.name, [unknown.low, unknown.high])).collect(),
        points: fitted.len(),
        status: if settled { Status::Ok } else { Status::Budget },
        ..Fit::default()
    };
    let blank = || problem.series.iter().map(|name| (name, Floats(vec![f64::NAN; options.t.len()]))).collect();
    (fit.fitted, fit.residuals) = (blank(), blank());
    for (point, value) in problem.sample.points.iter().zip(fitted) {
        let residual = problem.residual(point, value);
        fit.fitted.0[point.series].1[point.row] = value;
        fit.residuals.0[point.series].1[point.row] = residual;
        fit.sse += residual * residual;
    }
    if !settled {
        warnings.push(UNSETTLED.notice());
    }
    fit.warnings = warnings;
    uncertainty::describe(&problem, &values, &mut fit);
    let points = fit.points as f64;
    fit.rmse = (fit.sse / points).sqrt();
    // The variance of the noise is estimated too, and so counts as one more value.
    fit.aic = points * (fit.sse / points).ln() + 2.0 * (fit.determined + 1) as f64;
    Ok(fit)
}
