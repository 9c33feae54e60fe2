//! What a caller can ask of a run, and the times that it reports.

use super::problems::*;
use crate::language::problems::FRACTIONAL_RANGE;
use crate::model::{Instance, Model, Params};
use crate::{Floats, Result};
use serde::{Deserialize, Serialize};

pub const MAX_POINTS: usize = 1_000_000;
const DEFAULT_POINTS: usize = 1001;
/// In tape instructions, or other work of their size: about a second.
const DEFAULT_BUDGET: f64 = 4e8;

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Method {
    #[default]
    Auto,
    Euler,
    Heun,
    Rk4,
    Mickens,
    Gillespie,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Options {
    pub start: Option<f64>,
    pub end: Option<f64>,
    pub points: Option<f64>,
    pub times: Option<Floats>,
    pub method: Method,
    pub step: Option<f64>,
    pub rtol: Option<f64>,
    pub atol: Option<f64>,
    pub seed: Option<f64>,
    /// Also evaluate the closed forms.
    pub exact: bool,
    /// Report for drawing this stretch of the run: even points, the solver's own steps and both sides of each jump.
    pub window: Option<[f64; 2]>,
    /// As a multiple of the default.
    pub budget: Option<f64>,
    /// Leaves out the second run that tests for chaos, for callers that run a model many times.
    #[serde(skip)]
    pub unchecked: bool,
}

impl Options {
    pub fn until(end: f64) -> Self {
        Self { end: Some(end), ..Self::default() }
    }

    pub fn at(times: &[f64]) -> Self {
        Self { times: Some(times.to_vec().into()), ..Self::default() }
    }

    /// The model over the range that these options ask for. Given times, it ends at the last of them.
    pub fn instance(&self, source: &str, params: &Params) -> Result<Instance> {
        let model = Model::load(source)?;
        let start = self.start.unwrap_or(model.start);
        let last = self.times.as_ref().and_then(|times| times.last().copied()).filter(|last| *last > start);
        Instance::new(model, params, self.start, self.end.or(last))
    }

    pub fn check(&self, instance: &Instance) -> Result<()> {
        let positive = |value: Option<f64>| value.is_none_or(|value| value > 0.0 && value.is_finite());
        let checks = [
            ("points", self.points.is_none_or(|points| points >= 2.0 && points.fract() == 0.0)),
            ("step", positive(self.step)),
            ("rtol", self.rtol.is_none_or(|rtol| rtol > 0.0 && rtol < 1.0)),
            ("atol", self.atol == Some(0.0) || positive(self.atol)),
            ("budget", positive(self.budget)),
            ("window", self.window.is_none_or(|[from, to]| from < to)),
        ];
        if let Some((name, _)) = checks.into_iter().find(|(_, usable)| !usable) {
            return Err(BAD_OPTION.with("name", name));
        }
        let (start, end, discrete) = (instance.values.start, instance.end, instance.model.discrete);
        if discrete && !matches!(self.method, Method::Auto | Method::Gillespie) {
            return Err(METHOD_NEEDS_DERIVATIVES.notice());
        }
        let times: &[f64] = self.times.as_ref().map_or(&[], |times| times);
        if !times.is_sorted() || times.iter().any(|time| !(start..=end).contains(time)) {
            return Err(BAD_TIMES.with("start", start).with("end", end));
        }
        match times.iter().find(|time| discrete && time.fract() != 0.0) {
            Some(time) => Err(FRACTIONAL_RANGE.with("value", *time)),
            None => within_limit(self.points.unwrap_or(0.0).max(times.len() as f64)),
        }
    }

    /// The work that the run may do.
    pub fn allowance(&self) -> f64 {
        DEFAULT_BUDGET * self.budget.unwrap_or(1.0).min(1e3)
    }

    /// The given times, or else even ones over the window or the range.
    pub fn even_times(&self, instance: &Instance) -> Vec<f64> {
        if let Some(times) = &self.times {
            return times.0.clone();
        }
        let [from, to] = self.window.unwrap_or([f64::NEG_INFINITY, f64::INFINITY]);
        let (from, to) = (from.max(instance.values.start), to.min(instance.end));
        if from < to { evenly(from, to, self.points.map_or(DEFAULT_POINTS, |points| points as usize)) } else { vec![] }
    }

    /// The given times, or else every step.
    pub fn step_times(&self, instance: &Instance, step: f64) -> Result<Vec<f64>> {
        if let Some(times) = &self.times {
            return Ok(times.0.clone());
        }
        let (start, end) = (instance.values.start, instance.end);
        let steps = ((end - start) / step * (1.0 - 1e-15) - 1e-9).ceil().max(1.0);
        within_limit(steps + 1.0)?;
        Ok((0..steps as usize).map(|k| start + k as f64 * step).chain([end]).collect())
    }
}

fn within_limit(points: f64) -> Result<()> {
    if points > MAX_POINTS as f64 { Err(TOO_MANY_POINTS.with("limit", MAX_POINTS)) } else { Ok(()) }
}

/// Dividing last makes a time such as 0.3 come out as the number that a person would type.
pub fn evenly(from: f64, to: f64, count: usize) -> Vec<f64> {
    let (span, intervals) = (to - from, (count - 1) as f64);
    let (span, intervals) = if span > 1e300 { (span / intervals, 1.0) } else { (span, intervals) };
    let mut times: Vec<f64> = (0..count as i32).map(|k| from + span * f64::from(k) / intervals).collect();
    times[count - 1] = to;
    times
}
