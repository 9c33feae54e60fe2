//! From several starts to the best fit: rough descents on a thinned sample, then an accurate one on all the data.

use super::descent::{Residuals, Steps, Trial};
use super::problem::{Accuracy, Problem};
use super::problems::NO_RUN;
use super::sample::Sample;
use super::seeds;
use crate::Result;

const MOST_POINTS_IN_SEARCH: usize = 150;
/// The share of the work and of the progress that goes to the rough descents.
const SEARCH_SHARE: f64 = 0.6;

/// The best values found, and whether the last descent settled.
pub fn best(problem: &Problem, progress: &dyn Fn(f64)) -> Result<(Vec<f64>, bool)> {
    let sample = problem.sample.thinned(problem.series.len(), MOST_POINTS_IN_SEARCH);
    let accurate = problem.objective(&problem.sample, Accuracy::Full, f64::INFINITY);
    let candidates = explore(problem, &sample, progress);
    let before = problem.work.get();
    let found = candidates.iter().find_map(|candidate| accurate.trial(&candidate.values));
    let mut best = found.ok_or_else(|| NO_RUN.with("time", problem.sample.last()))?;

    // However large the table, there is time for some steps on all of it.
    let some_steps = (problem.work.get() - before) * (20 * problem.unknowns.len()) as f64;
    let until =
        problem.work.get() + some_steps.clamp((1.0 - SEARCH_SHARE) * problem.allowance, 4.0 * problem.allowance);
    let accurate = problem.objective(&problem.sample, Accuracy::Full, until);
    for (done, steps) in [(0.7, Steps::Logarithmic), (0.85, Steps::Plain)] {
        progress(done);
        best = accurate.descend(best, steps, 100, 1e-11);
    }
    Ok((best.values, best.settled && problem.work.get() < until))
}

/// Where each start ends up, the best first.
fn explore(problem: &Problem, sample: &Sample, progress: &dyn Fn(f64)) -> Vec<Trial> {
    let given: Vec<f64> = problem.unknowns.iter().map(|unknown| unknown.given).collect();
    set_run_budgets(problem, sample, &given);
    let until = problem.work.get() + SEARCH_SHARE * problem.allowance;
    let rough = problem.objective(sample, Accuracy::Rough, until);
    let mut found: Vec<Trial> = rough.trial(&given).into_iter().collect();

    let anchored = seeds::anchored(problem, &given);
    let mut starts = vec![(given, false)];
    if problem.starts > 1 {
        starts.extend(from_the_first_observation(problem, sample).map(|values| (values, false)));
        for values in seeds::matched_to_changes(problem, sample, &anchored).into_iter().chain([anchored.clone()]) {
            starts.extend([(values.clone(), false), (values, true)]);
        }
        starts.dedup();
        let scattered = seeds::scattered(problem, &rough, &anchored, problem.starts.saturating_sub(starts.len()));
        starts.extend(scattered.into_iter().enumerate().map(|(index, values)| (values, index % 2 == 1)));
        starts.truncate(problem.starts);
    }
    for (index, (values, in_stages)) in starts.iter().enumerate() {
        progress(SEARCH_SHARE * index as f64 / starts.len() as f64);
        let values =
            if *in_stages { through_growing_stretches(problem, sample, values, until) } else { values.clone() };
        let Some(end) = rough.trial(&values).map(|start| roll(&rough, start, 40)) else { continue };
        // Of two that are as good the earlier stays ahead, being nearer to the values that were given.
        let is_beaten = |other: &Trial| end.sse < (1.0 - 1e-4) * other.sse - 1e-11 * rough.size;
        found.insert(found.iter().position(is_beaten).unwrap_or(found.len()), end);
        if found[0].sse < 1e-11 * rough.size {
            break;
        }
    }
    found
}

/// Lets a run do several times the work that the given values need, and no more, so that wild values fail fast.
fn set_run_budgets(problem: &Problem, sample: &Sample, given: &[f64]) {
    let [_, most] = problem.run_budgets.get();
    let suffices = |budget: &f64| {
        problem.run_budgets.set([*budget, most]);
        problem.fitted(given, sample, Accuracy::Rough).is_ok()
    };
    let needed = [5e-5, 4e-4, 3e-3, 0.03, 0.2, 1.0].into_iter().find(suffices).unwrap_or(4e-4);
    problem.run_budgets.set([6.0 * needed, most]);
}

/// A rough descent. Only plain steps can change a sign.
pub fn roll(residuals: &Residuals, start: Trial, most_steps: usize) -> Trial {
    let end = residuals.descend(start, Steps::Logarithmic, most_steps, 1e-4);
    if residuals.unknowns.iter().any(|unknown| unknown.low < 0.0) {
        residuals.descend(end, Steps::Plain, most_steps / 2, 1e-4)
    } else {
        end
    }
}

/// A curve that oscillates has a false minimum for each cycle by which it can slip. Its first stretch has few.
fn through_growing_stretches(problem: &Problem, sample: &Sample, values: &[f64], until: f64) -> Vec<f64> {
    let counts = [sample.points.len() / 6, sample.points.len() / 3, sample.points.len() * 3 / 5];
    counts.into_iter().filter(|count| *count > values.len()).fold(values.to_vec(), |values, count| {
        let stretch = sample.earliest(count);
        let residuals = problem.objective(&stretch, Accuracy::Rough, until);
        residuals.trial(&values).map_or(values, |start| roll(&residuals, start, 8).values)
    })
}

/// Where the data begin long after the model does, the initial values that fit may be 10⁻¹⁹ or so, which no search
/// would come upon. They are found by fitting from the first observation and then running the model backwards.
fn from_the_first_observation(problem: &Problem, sample: &Sample) -> Option<Vec<f64>> {
    let model = &problem.instance.model;
    let free_variables = problem.unknowns.iter().filter(|unknown| unknown.variable.is_some()).count();
    if !problem.begins_late() || model.discrete || !model.is_autonomous() || free_variables < model.variables.len() {
        return None;
    }
    let mut later = problem.clone();
    later.instance.values.start = sample.first();
    later.instance.end = sample.last();
    let values = explore(&later, sample, &|_| ()).into_iter().next()?.values;
    let state = seeds::carried_back(&later.instance_with(&values, sample.last()).ok()?, problem.start());
    let value =
        |(unknown, value): (&super::descent::Unknown, f64)| unknown.variable.map_or(value, |index| state[index]);
    Some(problem.unknowns.iter().zip(values).map(value).collect())
}
