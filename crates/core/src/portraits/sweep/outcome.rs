//! One number that sums up a run.

use crate::analysis::{Stability, equilibria, outbreak, r0};
use crate::solve::{evenly, solve};
use crate::{Instance, Method, Options, Run, Status};
use serde::{Deserialize, Serialize};

const COARSE_POINTS: f64 = 120.0;
const FINE_POINTS: usize = 65;

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// The value at the end of the range.
    #[default]
    Final,
    /// The largest value in the range, and when it is reached.
    Peak,
    PeakTime,
    /// The asymptotically stable equilibrium; of several, the one that the solution comes nearest.
    Equilibrium,
    /// All who are ever infected.
    FinalSize,
    R0,
    /// Not one number, but the whole solution.
    Curve,
}

/// Measures one series of a run, which is a variable or a helper.
pub struct Gauge {
    pub outcome: Outcome,
    pub series: usize,
    pub options: Options,
}

impl Gauge {
    fn run(&self, instance: &Instance, report: Options) -> Option<Run> {
        let Options { method, step, rtol, atol, budget, seed, .. } = self.options;
        solve(instance, &Options { method, step, rtol, atol, budget, seed, unchecked: true, ..report }).ok()
    }

    fn finished(&self, instance: &Instance, report: Options) -> Option<Run> {
        self.run(instance, report).filter(|run| run.status == Status::Ok)
    }

    /// As far as it goes.
    pub fn curve(&self, instance: &Instance, times: &[f64]) -> Vec<f64> {
        self.run(instance, Options::at(times)).map_or(vec![], |mut run| run.series.0.swap_remove(self.series).1.0)
    }

    /// `None` where the run stops early, or the outcome does not exist.
    pub fn measure(&self, instance: &Instance) -> Option<f64> {
        match self.outcome {
            Outcome::Peak => Some(self.peak(instance)?[1]),
            Outcome::PeakTime => Some(self.peak(instance)?[0]),
            Outcome::Equilibrium => self.equilibrium(instance),
            Outcome::FinalSize => Some(outbreak(instance)?.final_size?.infected),
            Outcome::R0 => r0(instance),
            _ => self.finished(instance, Options::at(&[instance.end]))?.series.0[self.series].1.first().copied(),
        }
    }

    /// The time and the value.
    fn peak(&self, instance: &Instance) -> Option<[f64; 2]> {
        let window = Some([instance.values.start, instance.end]);
        let coarse = self.finished(instance, Options { window, points: Some(COARSE_POINTS), ..Options::default() })?;
        let values = &coarse.series.0[self.series].1;
        let top = highest(values)?;
        let seen = [coarse.t[top], values[top]];
        let earlier = coarse.t.iter().rfind(|t| **t < seen[0]).unwrap_or(&seen[0]);
        let later = coarse.t.iter().find(|t| **t > seen[0]).unwrap_or(&seen[0]);
        if instance.model.discrete || self.options.method != Method::Auto {
            return Some(seen);
        }
        let mut shorter = instance.clone();
        shorter.end = *later;
        let fine = self.finished(&shorter, Options::at(&evenly(*earlier, *later, FINE_POINTS)))?;
        let values = &fine.series.0[self.series].1;
        let top = highest(values)?;
        let mut best = [fine.t[top], values[top]];
        if let Some(&[a, b, c]) =
            top.checked_sub(1).and_then(|first| values.get(first..first + 3)).filter(|_| fine.events.is_empty())
        {
            // The top of the parabola through the three highest points.
            let shift = Some(0.5 * (a - c) / (a - 2.0 * b + c)).filter(|shift| shift.abs() <= 0.5).unwrap_or(0.0);
            best = [best[0] + shift * (fine.t[1] - fine.t[0]), b - 0.25 * (a - c) * shift];
        }
        Some(if best[1] >= seen[1] - 1e-6 * seen[1].abs() { best } else { seen })
    }

    fn equilibrium(&self, instance: &Instance) -> Option<f64> {
        let (model, n) = (&instance.model, instance.model.variables.len());
        let is_candidate = |point: &&crate::analysis::Equilibrium| {
            point.stability == Stability::AsymptoticallyStable && (point.feasible || !model.flows_are_written)
        };
        let points = equilibria(instance).points;
        let mut states: Vec<Vec<f64>> =
            points.iter().filter(is_candidate).map(|point| point.state.iter().map(|(_, x)| *x).collect()).collect();
        if states.len() > 1 {
            let mut longer = instance.clone();
            longer.end += 50.0 * (instance.end - instance.values.start);
            let end = self.finished(&longer, Options::at(&[longer.end]))?.state(0, n);
            let gap = |state: &Vec<f64>| state.iter().zip(&end).map(|(a, b)| (a - b).abs()).sum::<f64>();
            crate::sort::by(&mut states, |a, b| gap(a) < gap(b));
            // A start that is still between them, as on a separatrix, belongs to neither.
            (gap(&states[0]) < 0.1 * gap(&states[1])).then_some(())?;
        }
        let state = states.first()?;
        let Some(helper) = self.series.checked_sub(n) else { return Some(state[self.series]) };
        let varying = model.helpers.iter().filter(|helper| helper.varies).map(|helper| helper.node);
        Some(
            instance.evaluator::<f64>(&model.tape("varying helpers", &|_| varying.clone().collect())).all(0.0, state)
                [helper],
        )
    }
}

/// The first of the largest.
pub fn highest(values: &[f64]) -> Option<usize> {
    let numbers = (0..values.len()).filter(|index| !values[*index].is_nan());
    numbers.reduce(|best, index| if values[index] > values[best] { index } else { best })
}
