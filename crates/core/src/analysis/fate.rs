//! Where the solution from the initial values is heading, seen by following it well past the end of the range.

use super::outbreak::{prolonged, quietly};
use super::{Cycle, Equilibrium, Stability};
use crate::model::{Field, Instance, Trigger};
use crate::notice::Argument;
use crate::solve::problems::{BLOW_UP, GOES_NEGATIVE, SENSITIVE};
use crate::solve::{evenly, solve};
use crate::{Named, Options, Run, Status};
use serde::Serialize;

const POINTS: usize = 4000;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Fate {
    /// It starts at an equilibrium.
    Rests {
        state: Named<f64>,
    },
    Settles {
        state: Named<f64>,
    },
    /// It tends to one of the analysis's cycles.
    Cycles {
        period: usize,
    },
    /// It keeps swinging, with no gain or loss of size. The period is given where there is a single one.
    Oscillates {
        period: Option<f64>,
    },
    /// It stays bounded, but the slightest change grows until it shows.
    Chaos,
    /// It outgrows any size, by rising if `upwards`, and otherwise by falling or swinging.
    Grows {
        variable: String,
        upwards: bool,
    },
    BlowsUp {
        time: f64,
    },
    /// A population goes below zero, after which the model means nothing.
    GoesNegative {
        variable: String,
        time: f64,
    },
    Unknown,
}

fn extent(values: &[f64]) -> (f64, f64) {
    values.iter().fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| (low.min(*value), high.max(*value)))
}

fn size(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |size, value| value.abs().max(size))
}

pub fn fate(instance: &Instance, equilibria: &[Equilibrium], cycles: &[Cycle]) -> Fate {
    let seen = follow(instance, equilibria, cycles);
    let Fate::Grows { variable, upwards } = &seen else { return seen };
    // Growth that was only slow to level off is no growth without limit.
    let start = instance.get(variable).unwrap_or(0.0);
    let is_ahead = |point: &&Equilibrium| {
        *upwards && point.stability == Stability::AsymptoticallyStable && point.state[variable] > start
    };
    match equilibria.iter().find(is_ahead) {
        Some(point) if point.state.0.len() == 1 && !instance.model.discrete => {
            Fate::Settles { state: point.state.clone() }
        }
        Some(_) => Fate::Unknown,
        None => seen,
    }
}

fn follow(instance: &Instance, equilibria: &[Equilibrium], cycles: &[Cycle]) -> Fate {
    let (model, initial) = (&instance.model, &instance.values.initial);
    let named =
        |state: &[f64]| model.variables.iter().map(|variable| &variable.name).zip(state.iter().copied()).collect();
    let at_rest = if model.discrete { initial.clone() } else { vec![0.0; initial.len()] };
    if model.is_autonomous() && Field::new(instance).at(instance.values.start, initial) == at_rest {
        return Fate::Rests { state: named(initial) };
    }
    if let Some(cycle) = cycles.iter().find(|cycle| cycle.reached) {
        return Fate::Cycles { period: cycle.period };
    }
    let mut seen = Fate::Unknown;
    for factor in [8.0, 200.0] {
        let longer = prolonged(instance, factor);
        let Some(run) = quietly(&longer, Options { points: Some(POINTS as f64), ..Options::default() }) else { break };
        if let Some(warning) = run.warnings.iter().find(|warning| warning.code() == GOES_NEGATIVE.id)
            && let (Some(Argument::Text(name)), Some(Argument::Number(time))) =
                (warning.argument("name"), warning.argument("time"))
        {
            return Fate::GoesNegative { variable: name.clone(), time: *time };
        }
        let cause = run.warnings.last().filter(|_| run.status == Status::BlowUp);
        seen = match (run.stopped_at, cause.map(|cause| (cause.code(), cause.argument("name")))) {
            (Some(time), Some((code, _))) if code == BLOW_UP.id => return Fate::BlowsUp { time },
            (_, Some((_, Some(Argument::Text(name))))) => return grows(&run, name),
            (Some(_), _) => break,
            _ => match limit(instance, &run, equilibria) {
                Some(state) => return Fate::Settles { state: named(&state) },
                None => restless(&longer, &run),
            },
        };
        // Slow growth may yet level off, so only a longer run can confirm it.
        if matches!(seen, Fate::Chaos | Fate::Oscillates { period: Some(_) }) {
            break;
        }
    }
    seen
}

fn grows(run: &Run, name: &str) -> Fate {
    let upwards = run
        .series
        .get(name)
        .is_some_and(|values| values[values.len() / 2..].is_sorted() && values.last() > values.first());
    Fate::Grows { variable: name.to_owned(), upwards }
}

/// The equilibrium that the last part of a run stays at.
fn limit(instance: &Instance, run: &Run, equilibria: &[Equilibrium]) -> Option<Vec<f64>> {
    let (n, rows) = (instance.model.variables.len(), run.t.len());
    let columns = || run.series.0[..n].iter().map(|(_, values)| values);
    let stays_near = |state: &[f64], share: f64| {
        columns().zip(state).all(|(values, at)| {
            values[rows * 3 / 4..]
                .iter()
                .all(|value| (value - at).abs() <= share * if *at == 0.0 { size(values) } else { at.abs() })
        })
    };
    let state_of = |point: &Equilibrium| point.state.iter().map(|(_, value)| *value).collect::<Vec<f64>>();
    let attractors =
        equilibria.iter().filter(|point| point.isolated && point.stability == Stability::AsymptoticallyStable);
    if let Some(state) = attractors.map(state_of).find(|state| stays_near(state, 1e-3)) {
        return Some(state);
    }
    // With no attractor to name, it must have stopped moving, and nothing that has dwindled may be on its way back.
    let end = run.state(rows - 1, n);
    let swept: Vec<f64> =
        columns().zip(&end).map(|(values, last)| if last.abs() < 1e-9 * size(values) { 0.0 } else { *last }).collect();
    let time = run.t[rows - 1];
    let regrows = |i: usize| {
        let mut seeded = swept.clone();
        seeded[i] = 1e-100;
        let change = Field::new(instance).at(time, &seeded)[i] - if instance.model.discrete { 1e-100 } else { 0.0 };
        swept[i] == 0.0 && size(&run.series.0[i].1) > 0.0 && change > 0.0
    };
    let is_returning = (0..n).any(|i| {
        instance.model.is_autonomous() && regrows(i)
            || swept[i] == 0.0 && end[i].abs() > run.series.0[i].1[rows * 3 / 4].abs()
    });
    let jumps_on = instance.model.events.iter().any(|event| event.trigger != Trigger::At)
        && run.events.last().is_some_and(|event| event.t > run.t[rows / 2]);
    (stays_near(&swept, 1e-7) && !is_returning && !jumps_on).then_some(swept)
}

fn restless(instance: &Instance, run: &Run) -> Fate {
    let (n, rows) = (instance.model.variables.len(), run.t.len());
    for (name, values) in &run.series.0[..n] {
        let [second, third, fourth] =
            [1, 2, 3].map(|quarter| size(&values[rows * quarter / 4..rows * (quarter + 1) / 4]));
        if fourth > 50.0 * size(&values[..rows / 200 + 1])
            && fourth - third > 0.98 * (third - second)
            && third > 1.2 * second
        {
            return grows(run, name);
        }
    }
    let halves = |values: &[f64]| {
        [extent(&values[rows / 2..rows * 3 / 4]), extent(&values[rows * 3 / 4..])].map(|(low, high)| high - low)
    };
    let Some((_, values)) =
        run.series.0[..n].iter().find(|(_, values)| halves(values)[1] > 1e-3 * size(&values[rows / 2..]))
    else {
        return Fate::Unknown;
    };
    let (low, high) = extent(&values[rows / 2..]);
    let level = 0.5 * (low + high);
    let rises = (rows / 2..rows - 1).filter(|row| values[*row] < level && values[row + 1] >= level);
    let times: Vec<f64> = rises
        .map(|row| run.t[row] + (run.t[row + 1] - run.t[row]) * (level - values[row]) / (values[row + 1] - values[row]))
        .collect();
    let [before, after] = halves(values);
    if times.len() < 4 || !(0.7..1.4).contains(&(after / before)) {
        return Fate::Unknown;
    }
    let checked = Options { budget: Some(0.01), ..Options::at(&evenly(instance.values.start, instance.end, 2)) };
    if solve(instance, &checked).is_ok_and(|run| run.warnings.iter().any(|warning| warning.code() == SENSITIVE.id)) {
        return Fate::Chaos;
    }
    let period = (times[times.len() - 1] - times[0]) / (times.len() - 1) as f64;
    let is_regular = times.windows(2).all(|pair| (pair[1] - pair[0] - period).abs() < 1e-2 * period)
        && period > 16.0 * (run.t[1] - run.t[0]);
    match (after / before - 1.0).abs() < 2e-3 {
        true => Fate::Oscillates { period: Some(period).filter(|_| is_regular && !instance.model.discrete) },
        false => Fate::Unknown,
    }
}
