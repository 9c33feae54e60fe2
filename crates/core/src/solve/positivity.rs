//! Which variables the equations keep from going negative, and a watch on the populations that they don't.

use super::problems::GOES_NEGATIVE;
use crate::Notice;
use crate::model::{Instance, Model};
use crate::tape::{Evaluator, Interval, Scalar, Values};

/// A variable can't cross zero where its derivative at zero is provably not negative, given the same of the others.
pub fn kept_non_negative(
    model: &Model,
    values: &Values,
    times: Interval,
    is_non_negative: &dyn Fn(usize) -> bool,
) -> Vec<bool> {
    let mut rules = Evaluator::<Interval>::new(&model.tape("rules", &|_| model.rules.clone()), values);
    let range = |variable| if is_non_negative(variable) { Interval::NON_NEGATIVE } else { Interval::ALL };
    let mut ranges: Vec<Interval> = (0..model.variables.len()).map(range).collect();
    let mut settled = false;
    while !std::mem::replace(&mut settled, true) {
        for variable in 0..ranges.len() {
            if ranges[variable].low == 0.0 {
                ranges[variable] = Interval::exactly(0.0);
                rules.run(times, &ranges);
                let holds = rules.output(variable).low >= 0.0;
                ranges[variable] = if holds { Interval::NON_NEGATIVE } else { Interval::ALL };
                settled &= holds;
            }
        }
    }
    ranges.iter().map(|range| range.low == 0.0).collect()
}

/// The variables that count something: all those of written flows, and those that inferred flows drain, if every
/// such flow runs one way only.
pub fn populations(instance: &Instance) -> Vec<bool> {
    let (model, n) = (&instance.model, instance.model.variables.len());
    if model.flows_are_written || model.flows.is_empty() {
        return vec![model.flows_are_written; n];
    }
    let mut rates =
        instance.evaluator(&model.tape("flow rates", &|_| model.flows.iter().map(|flow| flow.rate).collect()));
    rates.set_next(&vec![1.0; n]);
    let rates = rates.all(Interval::between(instance.values.start, instance.end), &vec![Interval::NON_NEGATIVE; n]);
    let one_way = rates.iter().all(|rate| rate.low >= 0.0);
    (0..n).map(|variable| one_way && model.flows.iter().any(|flow| flow.change(variable) < 0.0)).collect()
}

/// Warns once for each population that goes below zero by more than rounding.
pub struct NegativeWatch<'a> {
    model: &'a Model,
    pub watched: Vec<bool>,
    peaks: Vec<f64>,
    crossed_at: Vec<Option<f64>>,
}

impl<'a> NegativeWatch<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let (peaks, watched) = (instance.values.initial.clone(), populations(instance));
        Self { model: &instance.model, crossed_at: vec![None; watched.len()], watched, peaks }
    }

    /// Takes a variable's next value. `crossing` gives the time at which it passed zero since the one before.
    pub fn see(&mut self, variable: usize, value: f64, crossing: impl FnOnce() -> f64) -> Option<Notice> {
        if value >= 0.0 || !self.watched[variable] {
            (self.peaks[variable], self.crossed_at[variable]) = (self.peaks[variable].max(value), None);
            return None;
        }
        let time = *self.crossed_at[variable].get_or_insert_with(crossing);
        let rounding = 1e-9 * self.peaks[variable] + 1e-14 * self.peaks.iter().copied().fold(0.0, f64::max);
        self.watched[variable] = value >= -rounding;
        (value < -rounding).then(|| GOES_NEGATIVE.with("name", &self.model.variables[variable].name).with("time", time))
    }
}
