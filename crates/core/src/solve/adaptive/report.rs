//! Passes each accepted step on: to the output, to the watch for negative populations, and to the check for chaos.

use super::segment::{Segment, polynomial};
use super::system::System;
use crate::model::Instance;
use crate::solve::Options;
use crate::solve::output::Output;
use crate::solve::positivity::NegativeWatch;

const CHECKPOINTS: f64 = 211.0;
/// Short runs of unchanging equations are never checked, so they need not pay for checkpoints.
const STEPS_BEFORE_CHECKPOINTS: u32 = 100;
/// Points that a drawing gets in a step too short for the even ones.
const TRACES: u32 = 4;

pub struct Report<'a> {
    instance: &'a Instance,
    pub output: Output<'a>,
    watch: NegativeWatch<'a>,
    /// The largest size that each variable has had.
    pub peaks: Vec<f64>,
    /// Which variables provably never go below zero.
    pub kept: Vec<bool>,
    pub checkpoints: Vec<(f64, Vec<f64>)>,
    steps_before_checkpoints: u32,
}

impl<'a> Report<'a> {
    pub fn new(instance: &'a Instance, options: &Options, output: Output<'a>) -> Self {
        let n = instance.model.variables.len();
        Self {
            instance,
            output,
            watch: NegativeWatch::new(instance),
            peaks: vec![0.0; n],
            kept: vec![false; n],
            checkpoints: vec![],
            steps_before_checkpoints: match instance.model.is_autonomous() {
                _ if options.unchecked => u32::MAX,
                autonomous => STEPS_BEFORE_CHECKPOINTS * u32::from(autonomous),
            },
        }
    }

    pub fn note_peaks(&mut self, system: &System, z: &[f64]) {
        for i in (0..z.len()).filter(|i| !system.is_logged(*i)) {
            self.peaks[i] = self.peaks[i].max(z[i].abs());
        }
    }

    /// The state as it is reported, in which what is too small to hold is zero.
    pub fn shown(&self, system: &System, z: &[f64]) -> Vec<f64> {
        (0..z.len())
            .map(|i| {
                if system.is_logged(i) {
                    z[i].exp()
                } else if self.kept[i] {
                    z[i].max(0.0)
                } else {
                    z[i]
                }
            })
            .collect()
    }

    fn state(&self, system: &System, segment: &Segment, t: f64) -> Vec<f64> {
        let mut z = vec![0.0; self.peaks.len()];
        segment.state(t, &mut z);
        self.shown(system, &z)
    }

    /// Reports the segment up to, but not at, the time `until`.
    pub fn cover(&mut self, system: &System, segment: &Segment, until: f64) {
        let from = segment.start;
        if self.output.wants_trace(from, until) {
            for k in 1..TRACES {
                let t = from + (until - from) * f64::from(k) / f64::from(TRACES - 1);
                self.fill(system, segment, t);
                self.output.trace(t, &self.state(system, segment, t));
            }
        }
        self.fill(system, segment, until);
        for variable in 0..self.kept.len() {
            if self.watch.watched[variable] && !self.kept[variable] && !system.is_logged(variable) {
                self.watch_variable(variable, segment, until);
            }
        }
        if self.output.run.stats.steps > self.steps_before_checkpoints {
            let (start, spacing) =
                (self.instance.values.start, (self.instance.end - self.instance.values.start) / CHECKPOINTS);
            let [first, last] = [from, until].map(|t| ((t - start) / spacing) as u32);
            for due in (first + 1..=last).map(|k| (start + f64::from(k) * spacing).clamp(from, until)) {
                self.checkpoints.push((due, self.state(system, segment, due)));
            }
        }
    }

    fn fill(&mut self, system: &System, segment: &Segment, until: f64) {
        let (start, per_time, kept) = (segment.start, 1.0 / segment.length, &self.kept);
        self.output.fill_before(until, |variable, times, column| {
            let (terms, first) = (segment.terms[variable], column.len());
            column.extend(times.iter().map(|t| polynomial(&terms, (t - start) * per_time)));
            if times[0] < start {
                column[first..]
                    .iter_mut()
                    .zip(times)
                    .filter(|(_, t)| **t < start)
                    .for_each(|(value, _)| *value = terms[0]);
            }
            if system.is_logged(variable) {
                column[first..].iter_mut().for_each(|value| *value = value.exp());
            } else if kept[variable] && terms[0] <= terms[1].abs() {
                // Rising from zero, the polynomial may dip where the solution provably does not.
                column[first..].iter_mut().for_each(|value| *value = value.max(0.0));
            }
        });
    }

    fn watch_variable(&mut self, variable: usize, segment: &Segment, until: f64) {
        let mut before = segment.start;
        for k in 0..=8 {
            let t = segment.start + (until - segment.start) * f64::from(k) / 8.0;
            let crossing = || {
                let halve = |(above, below): (f64, f64), _| match 0.5 * (above + below) {
                    middle if segment.value(variable, middle) < 0.0 => (above, middle),
                    middle => (middle, below),
                };
                (0..60).fold((before, t), halve).0
            };
            self.output.run.warnings.extend(self.watch.see(variable, segment.value(variable, t), crossing));
            before = t;
        }
    }
}
