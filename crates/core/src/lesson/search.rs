//! Where a challenge's sliders do best: a grid over their ranges, then finer grids around its best point.
//!
//! Goals jump and have plateaus, which rules out methods that follow a slope.

use super::question::{MOST_SLIDERS, Question, Test};
use super::{Reading, Slider, Step};
use crate::Params;
use crate::notice::rounded;

/// Intervals along each slider in the first grid and in the finer ones, by the number of sliders.
const INTERVALS: [(usize, usize); MOST_SLIDERS] = [(400, 20), (40, 16), (12, 8)];
const REFINEMENTS: usize = 2;
/// For each run, as a multiple of the solver's default; and for all of them, a few seconds of work.
const RUN_BUDGET: f64 = 0.02;
const TOTAL_WORK: f64 = 4e8;

pub fn is_feasible(readings: &[Reading]) -> bool {
    readings.iter().all(|reading| reading.met.unwrap_or(reading.value.is_finite()))
}

/// The values, and their score: what `least` asks for, minus what `most` asks for, or else the distance moved.
pub fn best(step: &Step, question: &Question) -> Option<(Params, f64)> {
    let mut best: Option<(Params, f64)> = None;
    let mut work = 0.0;
    let mut consider = |values: Params, best: &mut Option<(Params, f64)>| {
        let Some(trial) = step.trial(&values, RUN_BUDGET).ok().filter(|_| work < TOTAL_WORK) else { return };
        let readings = step.read_goals(&trial);
        work += trial.work.get();
        let asked = question.goals.iter().zip(&readings).find_map(|(goal, reading)| match goal.test {
            Test::Best { sign, .. } => Some(sign * reading.value),
            Test::Holds(_) => None,
        });
        let moved = |slider: &Slider| {
            values.get(&slider.name).map_or(0.0, |to| (to - slider.value).abs() / (slider.max - slider.min))
        };
        let score = asked.unwrap_or_else(|| step.sliders.iter().map(moved).sum());
        if is_feasible(&readings) && best.as_ref().is_none_or(|(_, least)| score < *least) {
            *best = Some((values, score));
        }
    };
    if let Some((values, _)) = &question.solution {
        consider(values.clone(), &mut best);
    }
    let (mut intervals, finer) = INTERVALS[step.sliders.len() - 1];
    let mut ranges: Vec<[f64; 2]> = step.sliders.iter().map(|slider| [slider.min, slider.max]).collect();
    for _ in 0..=REFINEMENTS {
        for point in 0..(intervals + 1).pow(ranges.len() as u32) {
            let along = |axis: usize| {
                let ([from, to], place) = (ranges[axis], point / (intervals + 1).pow(axis as u32) % (intervals + 1));
                typeable(from + (to - from) * place as f64 / intervals as f64)
            };
            let values = step.sliders.iter().enumerate().map(|(axis, slider)| (slider.name.as_str(), along(axis)));
            consider(values.collect(), &mut best);
        }
        let (values, _) = best.as_ref()?;
        for (range, slider) in ranges.iter_mut().zip(&step.sliders) {
            let centre = values.get(&slider.name).copied().unwrap_or(slider.value);
            let reach = (range[1] - range[0]) / intervals as f64;
            *range = [slider.min.max(centre - reach), slider.max.min(centre + reach)];
        }
        intervals = finer;
    }
    best
}

/// A solution is printed on the worksheet, and must pass when it is typed back.
fn typeable(value: f64) -> f64 {
    rounded(value, 5).parse().unwrap_or(value)
}
