//! Values from which to start a descent, when the given ones may be far from the data.

use super::descent::{Residuals, Trial, Unknown};
use super::problem::Problem;
use super::sample::Sample;
use super::search::roll;
use crate::model::{Field, Instance, Params};
use crate::solve::solve;
use crate::{Options, sort};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

/// How many scattered values are tried for each one that is descended from.
const TRIES_PER_START: usize = 30;

/// With each free initial value at its variable's first observation.
pub fn anchored(problem: &Problem, values: &[f64]) -> Vec<f64> {
    let first_seen = |unknown: &Unknown| {
        let series = problem.series.iter().position(|name| *name == unknown.name)?;
        problem.sample.values_of(series).find(|value| *value != 0.0)
    };
    problem.unknowns.iter().zip(values).map(|(unknown, value)| first_seen(unknown).unwrap_or(*value)).collect()
}

/// The values whose rates, at the observed states, best explain the observed changes. This needs no solution, so it
/// has few false minima even where the model oscillates or is chaotic. A variable that was not observed is taken to
/// stay where it starts.
pub fn matched_to_changes(problem: &Problem, sample: &Sample, from: &[f64]) -> Option<Vec<f64>> {
    let model = &problem.instance.model;
    let variables: Vec<Option<usize>> = problem.series.iter().map(|name| model.variable(name)).collect();
    let observed: Vec<usize> = variables.iter().flatten().copied().collect();
    let mut states = vec![problem.instance.values.initial.clone(); sample.times.len()];
    states.iter_mut().for_each(|state| observed.iter().for_each(|index| state[*index] = f64::NAN));
    for (point, slot) in sample.points.iter().zip(&sample.slots) {
        variables[point.series].iter().for_each(|index| states[*slot][*index] = point.value);
    }
    let rows: Vec<(f64, Vec<f64>)> = sample
        .times
        .iter()
        .copied()
        .zip(states)
        .filter(|(_, state)| state.iter().all(|value| value.is_finite()))
        .collect();
    let pairs: Vec<_> = rows.windows(2).filter(|pair| !model.discrete || pair[1].0 == pair[0].0 + 1.0).collect();

    let at = |values: &[f64]| {
        let mut field = Field::new(&problem.instance_with(values, sample.last()).ok()?);
        let mut misses = Vec::new();
        for pair in &pairs {
            let ((t0, before), (t1, after)) = (&pair[0], &pair[1]);
            let (early, late) = (field.at(*t0, before), field.at(*t1, after));
            let reached =
                |i: usize| if model.discrete { early[i] } else { before[i] + (t1 - t0) * (early[i] + late[i]) / 2.0 };
            misses.extend(observed.iter().map(|i| after[*i] - reached(*i)));
        }
        Some(misses)
    };
    let size = pairs.iter().flat_map(|pair| observed.iter().map(|i| (pair[1].1[*i] - pair[0].1[*i]).powi(2))).sum();
    let misses = Residuals { at: Box::new(at), unknowns: &problem.unknowns, size, step: 1e-5, centred: false };
    Some(roll(&misses, misses.trial(from).filter(|_| size > 0.0)?, 60).values)
}

/// The best of many values scattered over orders of magnitude. The data may be in other units than the model's
/// values, so many tries are also scaled by how much longer and larger the data are than the model's own run.
pub fn scattered(problem: &Problem, rough: &Residuals, centre: &[f64], count: usize) -> Vec<Vec<f64>> {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    let mut uniform = move || random.random::<f64>();
    let (faster, larger) = scales(problem).unwrap_or((1.0, 1.0));
    let mut best: Vec<Trial> = Vec::new();
    for _ in 0..count * TRIES_PER_START {
        let (decades, rescaled, pace) = (0.3 + 2.0 * uniform(), uniform() < 0.6, 4_f64.powf(2.0 * uniform() - 1.0));
        let mut draw = |(unknown, centre): (&Unknown, &f64)| {
            let centre = if *centre == 0.0 { unknown.typical } else { *centre };
            let (low, high) = (unknown.low, unknown.high);
            if problem.series.contains(&unknown.name) && problem.sample.first() == problem.start() {
                return centre;
            }
            if (high - low).is_finite() && uniform() < 0.5 {
                return low + (high - low) * uniform();
            }
            let units = match (rescaled, unknown.variable) {
                (false, _) => 1.0,
                (_, Some(_)) => [1.0, larger][usize::from(uniform() < 0.5)],
                _ => [pace * faster, pace * faster, pace * faster / larger, larger, 1.0][(5.0 * uniform()) as usize],
            };
            let sign = if low < 0.0 && high > 0.0 && uniform() < 0.25 { -1.0 } else { 1.0 };
            sign * centre * units * 10_f64.powf((if rescaled { 0.5 } else { decades }) * (2.0 * uniform() - 1.0))
        };
        best.extend(rough.trial(&problem.unknowns.iter().zip(centre).map(&mut draw).collect::<Vec<_>>()));
        sort::by(&mut best, |a, b| a.sse < b.sse);
        best.truncate(count);
    }
    best.into_iter().map(|trial| trial.values).collect()
}

/// How many times shorter and how many times larger the data are than the model with its own values and range.
fn scales(problem: &Problem) -> Option<(f64, f64)> {
    let model = &problem.instance.model;
    let own = Instance::new(model.clone(), &Params::default(), None, None).ok()?;
    let run =
        solve(&own, &Options { points: Some(50.0), budget: Some(0.01), unchecked: true, ..Options::default() }).ok()?;
    let peak = |values: &mut dyn Iterator<Item = f64>| values.fold(0.0, |peak: f64, value| peak.max(value.abs()));
    let larger = peak(&mut problem.sample.values_of(0)) / peak(&mut run.series[&problem.series[0]].iter().copied());
    let faster = (model.end - model.start) / (problem.sample.last() - problem.start());
    (larger.is_normal() && faster.is_normal()).then_some((faster, larger))
}

/// The state at an earlier time, by the classical Runge–Kutta method with a negative step.
pub fn carried_back(instance: &Instance, to: f64) -> Vec<f64> {
    const STEPS: u32 = 10_000;
    let (mut field, mut state) = (Field::new(instance), instance.values.initial.clone());
    let step = (to - instance.values.start) / f64::from(STEPS);
    for _ in 0..STEPS {
        let (before, mut slope) = (state.clone(), vec![0.0; state.len()]);
        let mut stage = before.clone();
        for (weight, reach) in [(1.0, 0.5), (2.0, 0.5), (2.0, 1.0), (1.0, 0.0)] {
            field.eval(to, &stage, &mut slope);
            for i in 0..state.len() {
                state[i] += step * weight * slope[i] / 6.0;
                stage[i] = before[i] + step * reach * slope[i];
            }
        }
    }
    state
}
