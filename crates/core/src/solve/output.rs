//! Collects what a driver reports, and turns it into a `Run`.

use super::problems::TOO_MANY_VALUES;
use super::{MAX_POINTS, Options, Run, Stop};
use crate::model::{Helper, Instance};
use crate::tape::{Evaluator, Values};
use crate::{Floats, Result};

/// 400 MB, which a phone may still give.
const MAX_VALUES: usize = 50_000_000;

pub struct Output<'a> {
    instance: &'a Instance,
    wanted: Vec<f64>,
    /// How many of the wanted times are written.
    written: usize,
    window: Option<[f64; 2]>,
    /// The most rows that `trace` may add.
    spare_rows: usize,
    with_exact: bool,
    /// The variables, then the helpers that vary, which are filled in later.
    columns: Vec<Vec<f64>>,
    helpers: Option<Evaluator>,
    /// Drivers add to its warnings, events and counts.
    pub run: Run,
}

fn varying(instance: &Instance) -> impl Iterator<Item = &Helper> {
    instance.model.helpers.iter().filter(|helper| helper.varies)
}

impl<'a> Output<'a> {
    pub fn new(instance: &'a Instance, options: &Options, wanted: Vec<f64>) -> Result<Self> {
        let (model, helpers) = (&instance.model, varying(instance).count());
        let width = model.variables.len() + helpers;
        if wanted.len().saturating_mul(width) > MAX_VALUES {
            return Err(TOO_MANY_VALUES.with("limit", MAX_VALUES));
        }
        let tape = || model.tape("varying helpers", &|_| varying(instance).map(|helper| helper.node).collect());
        let t = Vec::with_capacity(wanted.len()).into();
        Ok(Self {
            instance,
            written: 0,
            window: options.window,
            spare_rows: (MAX_POINTS / width).min(MAX_POINTS.saturating_sub(wanted.len())),
            with_exact: options.exact,
            columns: (0..width).map(|_| Vec::with_capacity(wanted.len())).collect(),
            helpers: (helpers > 0).then(|| instance.evaluator(&tape())),
            run: Run { t, warnings: model.warnings.clone(), ..Run::default() },
            wanted,
        })
    }

    /// Times this close count as the same, so that `every 0.1` has fired in the value reported at 0.3.
    pub fn slack(&self, t: f64) -> f64 {
        if self.instance.model.discrete {
            0.0
        } else {
            16.0 * f64::EPSILON * t.abs().max(self.instance.values.start.abs())
        }
    }

    /// The next wanted time, if it is clearly before `t`.
    pub fn due_before(&self, t: f64) -> Option<f64> {
        self.wanted.get(self.written).copied().filter(|due| *due < t - self.slack(t))
    }

    /// Writes all wanted times clearly before `t`. `extend` adds one variable's values at those times to its column.
    pub fn fill_before(&mut self, t: f64, extend: impl Fn(usize, &[f64], &mut Vec<f64>)) {
        let (limit, rest) = (t - self.slack(t), &self.wanted[self.written..]);
        let times = &rest[..rest.partition_point(|due| *due < limit)];
        if !times.is_empty() {
            // A time that waited for a jump a rounding after it must not go back before the rows that trace the jump.
            let (first, latest) = (self.run.t.len(), self.run.t.last().copied().unwrap_or(f64::NEG_INFINITY));
            self.run.t.extend_from_slice(times);
            self.run.t[first..].iter_mut().take_while(|time| **time < latest).for_each(|time| *time = latest);
            (0..self.instance.model.variables.len()).for_each(|i| extend(i, times, &mut self.columns[i]));
            self.written += times.len();
        }
    }

    /// Writes `state` at each wanted time up to `t`.
    pub fn reach(&mut self, t: f64, state: &[f64]) {
        while let Some(&due) = self.wanted.get(self.written).filter(|due| **due <= t + self.slack(t)) {
            self.push(due, state);
            self.written += 1;
        }
    }

    /// Whether the stretch is so short that the wanted times of a drawing could miss its shape.
    pub fn wants_trace(&self, from: f64, to: f64) -> bool {
        let Some([left, right]) = self.window else { return false };
        to >= left && from <= right && self.wanted.get(self.written + 8).is_none_or(|later| *later > to)
    }

    /// Adds a row that was not asked for, where the run is for drawing.
    pub fn trace(&mut self, t: f64, state: &[f64]) {
        if self.spare_rows > 0 && self.window.is_some_and(|[left, right]| (left..=right).contains(&t)) {
            self.spare_rows -= 1;
            self.push(t, state);
        }
    }

    fn push(&mut self, t: f64, state: &[f64]) {
        let in_order = self.run.t.last().map_or(t, |last| last.max(t));
        self.run.t.push(in_order);
        self.columns.iter_mut().zip(state).for_each(|(column, value)| column.push(*value));
    }

    /// Call when an event has changed a parameter: later rows' helpers use the new values.
    pub fn set_values(&mut self, values: &Values) {
        self.fill_helpers();
        self.helpers.iter_mut().for_each(|helpers| helpers.set_values(values));
    }

    fn fill_helpers(&mut self) {
        let Some(evaluator) = &self.helpers else { return };
        let (variables, helpers) = self.columns.split_at_mut(self.instance.model.variables.len());
        evaluator.tabulate(&self.run.t, variables, helpers);
    }

    /// Takes back the rows after `t`.
    pub fn cut_after(&mut self, t: f64) {
        let rows = self.run.t.partition_point(|time| *time <= t);
        self.run.t.truncate(rows);
        self.columns.iter_mut().for_each(|column| column.truncate(rows));
    }

    pub fn finish(mut self, ending: std::result::Result<(), Stop>) -> Run {
        self.fill_helpers();
        let (model, mut run) = (&self.instance.model, self.run);
        let names =
            model.variables.iter().map(|variable| &variable.name).chain(varying(self.instance).map(|h| &h.name));
        run.series = names.zip(self.columns).map(|(name, column)| (name, Floats(column))).collect();
        if self.with_exact {
            let forms = model.tape("exact", &|_| model.exact.iter().map(|form| form.node).collect());
            let mut columns = vec![Vec::new(); model.exact.len()];
            self.instance.evaluator(&forms).tabulate(&run.t, &[], &mut columns);
            let names = model.exact.iter().map(|form| &model.variables[form.variable].name);
            run.exact = Some(names.zip(columns.into_iter().map(Floats)).collect());
        }
        if let Err(Stop { status, time, cause }) = ending {
            (run.status, run.stopped_at) = (status, Some(time));
            run.warnings.push(cause);
        }
        run
    }
}
