//! A checked request, and the residuals that any values of its unknowns give.

use super::descent::{Residuals, Unknown};
use super::problems::*;
use super::sample::{Point, Sample};
use super::{Options, Scale};
use crate::language::names::canonical;
use crate::model::{Field, Instance, Model, Params};
use crate::solve::problems::BAD_OPTION;
use crate::solve::{MAX_POINTS, solve};
use crate::table::order_of;
use crate::{Notice, Result, Status};
use std::cell::Cell;

const MAX_FREE: usize = 40;
/// Of the matrix of slopes: 160 MB.
const MAX_CELLS: usize = 20_000_000;
const DEFAULT_STARTS: f64 = 12.0;
/// In tape instructions, as for a run: a few seconds.
const DEFAULT_ALLOWANCE: f64 = 2e9;

#[derive(Clone, Copy, PartialEq)]
pub enum Accuracy {
    /// For trying values, which if wild should fail fast.
    Rough,
    Full,
}

#[derive(Clone)]
pub struct Problem {
    /// With the given values.
    pub instance: Instance,
    given: Params,
    pub unknowns: Vec<Unknown>,
    pub series: Vec<String>,
    pub sample: Sample,
    pub scale: Scale,
    pub starts: usize,
    pub allowance: f64,
    pub work: Cell<f64>,
    /// What a run at each accuracy may do, as a multiple of a run's default.
    pub run_budgets: Cell<[f64; 2]>,
    cost: f64,
}

impl Problem {
    pub fn new(instance: Instance, params: &Params, options: &Options) -> Result<(Self, Vec<Notice>)> {
        let (starts, budget) = (options.starts.unwrap_or(DEFAULT_STARTS), options.budget.unwrap_or(1.0));
        if !((1.0..=1000.0).contains(&starts) && starts.fract() == 0.0) {
            return Err(BAD_OPTION.with("name", "starts"));
        }
        if !(budget > 0.0) {
            return Err(BAD_OPTION.with("name", "budget"));
        }
        let mut warnings = Vec::new();
        let series = series(&instance.model, options)?;
        let sample = sample(&instance, options, &mut warnings)?;
        let unknowns = unknowns(&instance, options)?;
        let (free, points) = (unknowns.len(), sample.points.len());
        if free > points {
            return Err(TOO_FEW_POINTS.with("free", free).with("points", points));
        }
        if free > MAX_FREE || free * points > MAX_CELLS {
            return Err(TOO_LARGE.with("free", MAX_FREE).with("cells", MAX_CELLS));
        }
        let problem = Self {
            given: params.iter().map(|(name, value)| (canonical(name), *value)).collect(),
            scale: options.scale,
            starts: starts as usize,
            allowance: DEFAULT_ALLOWANCE * budget.min(1e3),
            work: Cell::new(0.0),
            run_budgets: Cell::new([budget.min(1e3); 2]),
            cost: (Field::new(&instance).rules.tape().cost() + 20) as f64,
            instance,
            unknowns,
            series,
            sample,
        };
        if options.start.is_none() && problem.begins_late() {
            warnings.push(LATE_DATA.with("first", problem.sample.first()).with("start", problem.start()));
        }
        Ok((problem, warnings))
    }

    pub fn start(&self) -> f64 {
        self.instance.values.start
    }

    /// As when the times are years and the model starts at 0.
    pub fn begins_late(&self) -> bool {
        let (first, last) = (self.sample.first(), self.sample.last());
        first > self.instance.end && first - self.start() > last - first
    }

    pub fn params(&self, values: &[f64]) -> Params {
        let mut params = self.given.clone();
        self.unknowns.iter().zip(values).for_each(|(unknown, value)| params.set(&unknown.name, *value));
        params
    }

    pub fn instance_with(&self, values: &[f64], end: f64) -> Result<Instance> {
        let end = if end > self.start() { end } else { self.start() + 1.0 };
        Instance::new(self.instance.model.clone(), &self.params(values), Some(self.start()), Some(end))
    }

    /// The model's value at each point.
    pub fn fitted(&self, values: &[f64], sample: &Sample, accuracy: Accuracy) -> Result<Vec<f64>> {
        let options = crate::Options {
            rtol: Some(if accuracy == Accuracy::Rough { 1e-6 } else { 1e-10 }),
            budget: Some(self.run_budgets.get()[accuracy as usize]),
            unchecked: true,
            ..crate::Options::at(&sample.times)
        };
        let run = self.instance_with(values, sample.last()).and_then(|instance| solve(&instance, &options));
        let evaluations = run.as_ref().map_or(0.0, |run| f64::from(run.stats.evaluations));
        self.work.set(self.work.get() + 3000.0 + evaluations * self.cost + 30.0 * sample.points.len() as f64);
        let (run, failure) = (run?, || NO_RUN.with("time", sample.last()));
        if run.status != Status::Ok {
            return Err(failure());
        }
        let columns: Vec<&[f64]> = self.series.iter().map(|name| &run.series[name][..]).collect();
        let value =
            |(point, slot): (&Point, &usize)| columns[point.series].get(*slot).copied().filter(|v| v.is_finite());
        sample.points.iter().zip(&sample.slots).map(value).collect::<Option<_>>().ok_or_else(failure)
    }

    pub fn residual(&self, point: &Point, fitted: f64) -> f64 {
        match self.scale {
            Scale::Linear => point.value - fitted,
            Scale::Log => point.value.ln() - fitted.max(f64::MIN_POSITIVE).ln(),
        }
    }

    /// The residuals over a sample, as a function of the unknowns. It has no value once `until` work has been done.
    pub fn objective<'a>(&'a self, sample: &'a Sample, accuracy: Accuracy, until: f64) -> Residuals<'a> {
        let at = move |values: &[f64]| {
            let fitted = (self.work.get() < until).then(|| self.fitted(values, sample, accuracy).ok())??;
            Some(sample.points.iter().zip(fitted).map(|(point, value)| self.residual(point, value)).collect())
        };
        let size = |point: &Point| if self.scale == Scale::Log { 1.0 } else { point.value * point.value };
        Residuals {
            at: Box::new(at),
            unknowns: &self.unknowns,
            size: sample.points.iter().map(size).sum(),
            // A recurrence has no solver's noise to rise above, and may be very sensitive.
            step: if self.instance.model.discrete { 1e-7 } else { 1e-4 },
            centred: accuracy == Accuracy::Full,
        }
    }
}

fn series(model: &Model, options: &Options) -> Result<Vec<String>> {
    let helpers = model.helpers.iter().filter(|helper| helper.varies).map(|helper| helper.name.as_str());
    let known: Vec<&str> = model.variables.iter().map(|variable| variable.name.as_str()).chain(helpers).collect();
    let check = |(typed, values): (&str, &crate::Floats)| match canonical(typed) {
        name if !known.contains(&name.as_str()) => {
            Err(UNKNOWN_SERIES.with("name", typed).with("names", known.join(", ")))
        }
        name if values.len() != options.t.len() => {
            Err(UNEVEN.with("name", name).with("times", options.t.len()).with("values", values.len()))
        }
        name if values.iter().any(|value| value.abs() > 1e150) => Err(INFINITE.with("name", name)),
        name => Ok(name),
    };
    options.observed.iter().map(check).collect()
}

fn sample(instance: &Instance, options: &Options, warnings: &mut Vec<Notice>) -> Result<Sample> {
    let mut points = Vec::new();
    for row in order_of(&options.t).into_iter().filter(|row| !options.t[*row].is_nan()) {
        let point = |(series, (_, values)): (usize, (&str, &crate::Floats))| Point {
            time: options.t[row],
            series,
            value: values[row],
            row,
        };
        points.extend(options.observed.iter().enumerate().map(point).filter(|point| !point.value.is_nan()));
    }
    let count = points.len();
    points.retain(|point| options.scale == Scale::Linear || point.value > 0.0);
    if points.len() < count {
        warnings.push(NOT_POSITIVE.with("count", count - points.len()));
    }
    let (sample, start) = (Sample::of(points), instance.values.start);
    match sample.times[..] {
        [] => Err(NOTHING_OBSERVED.notice()),
        [first, ..] if first < start => Err(BEFORE_START.with("first", first).with("start", start)),
        _ if sample.last() > 1e15 => Err(INFINITE.with("name", instance.model.time)),
        _ if sample.times.len() > MAX_POINTS => Err(crate::solve::problems::TOO_MANY_POINTS.with("limit", MAX_POINTS)),
        _ => match sample.times.iter().find(|time| instance.model.discrete && time.fract() != 0.0) {
            Some(time) => Err(FRACTIONAL_TIME.with("time", *time)),
            None => Ok(sample),
        },
    }
}

fn unknowns(instance: &Instance, options: &Options) -> Result<Vec<Unknown>> {
    let model = &instance.model;
    let value_of = |typed: &str| match instance.get(&canonical(typed)) {
        Some(value) => Ok(value),
        // Trying to set it gives the usual refusal, with the names that there are.
        None => instance.clone().set(typed, 0.0).map(|()| 0.0),
    };
    options.bounds.iter().try_for_each(|(typed, _)| value_of(typed).map(drop))?;
    let mut unknowns: Vec<Unknown> = Vec::new();
    for typed in &options.free {
        let (name, value) = (canonical(typed), value_of(typed)?);
        let (parameter, variable) = (model.parameter(&name), model.variable(&name));
        let range =
            parameter.and_then(|i| model.parameters[i].range).or(variable.and_then(|i| model.variables[i].range));
        // A slider's range is a matter of taste, but one that stops at zero tells of a rate or a population.
        let is_amount = value >= 0.0 && range.map_or(model.flows_are_written, |[low, _]| low >= 0.0);
        let [low, high] =
            options.bounds.iter().find(|(other, _)| canonical(other) == name).map_or([None; 2], |(_, own)| *own);
        let high = high.unwrap_or(f64::INFINITY);
        let low = low.unwrap_or(if is_amount && high > 0.0 { 0.0 } else { f64::NEG_INFINITY });
        if !(low < high) {
            return Err(BAD_BOUNDS.with("name", name));
        }
        let given = value.clamp(low, high);
        let sizes =
            [given, parameter.map_or(0.0, |i| model.parameters[i].value), range.map_or(0.0, |[_, top]| top / 10.0)];
        let typical = sizes.into_iter().map(f64::abs).find(|size| *size > 1e-4 * sizes[1].abs()).unwrap_or(1.0);
        if unknowns.iter().all(|unknown| unknown.name != name) {
            unknowns.push(Unknown { name, variable, given, typical, low, high });
        }
    }
    Ok(unknowns)
}
