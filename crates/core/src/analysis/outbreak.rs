//! What one outbreak does, measured on its solution: the peak, the final size and the duration.

use super::reproduction::susceptible;
use crate::expr::Graph;
use crate::model::{Field, Infection, Instance, Model, Trigger};
use crate::solve::{evenly, solve};
use crate::{Options, Run, Status};
use serde::Serialize;
use std::rc::Rc;

#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Outbreak {
    /// The infected class that the peak is of.
    pub variable: String,
    /// Whether that class ever rises above its starting value.
    pub grows: bool,
    /// `None` where it never rises, or is still rising at the end.
    pub peak: Option<Peak>,
    /// Where nobody becomes susceptible again and the infection dies out, if need be after the end of the range.
    pub final_size: Option<FinalSize>,
    pub duration: Option<Duration>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Peak {
    pub time: f64,
    pub value: f64,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct FinalSize {
    /// All who were ever infected, the first cases included, and their share of the population.
    pub infected: f64,
    pub fraction: f64,
    /// Those still susceptible in the end.
    pub susceptible: f64,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Duration {
    /// From the start until the infected are fewer than `level` for good: one individual, or 1 % of the peak where the
    /// model does not count individuals.
    pub length: f64,
    pub level: f64,
}

pub(super) fn quietly(instance: &Instance, options: Options) -> Option<Run> {
    solve(instance, &Options { budget: Some(0.01), unchecked: true, ..options }).ok()
}

/// The instance over a range so many times as long.
pub(super) fn prolonged(instance: &Instance, factor: f64) -> Instance {
    let mut longer = instance.clone();
    longer.end = instance.values.start + (instance.end - instance.values.start) * factor;
    if instance.model.discrete {
        longer.end = longer.end.min(instance.end.max(instance.values.start + 20_000.0));
    }
    longer
}

fn drawn(instance: &Instance) -> Option<Run> {
    quietly(
        instance,
        Options { window: Some([instance.values.start, instance.end]), points: Some(200.0), ..Options::default() },
    )
}

/// Where `measure` of the state falls through zero between two times.
fn crossing(
    instance: &Instance,
    [from, to]: [f64; 2],
    mut measure: impl FnMut(f64, &[f64]) -> f64,
) -> Option<(f64, Vec<f64>)> {
    let (n, mut shorter) = (instance.model.variables.len(), instance.clone());
    shorter.end = Some(to).filter(|to| from < *to && !instance.model.discrete)?;
    let run = quietly(&shorter, Options::at(&evenly(from, to, 1500)))?;
    let values: Vec<f64> = (0..run.t.len()).map(|row| measure(run.t[row], &run.state(row, n))).collect();
    let row = values.windows(2).position(|pair| pair[0] > 0.0 && pair[1] <= 0.0)?;
    let share = values[row] / (values[row] - values[row + 1]);
    Some((run.t[row] + share * (run.t[row + 1] - run.t[row]), run.state(row + usize::from(share > 0.5), n)))
}

fn peak(instance: &Instance, run: &Run, variable: usize) -> Option<Peak> {
    let values = &run.series.0[variable].1;
    let top = (0..values.len()).fold(0, |best, row| if values[row] > values[best] { row } else { best });
    // A curve that only levels off has no peak, whatever its last digits do.
    if top == 0 || !values[top..].iter().any(|later| *later < values[top] * (1.0 - 1e-6)) {
        return None;
    }
    let seen = Peak { time: run.t[top], value: values[top] };
    let around = [run.t[top.saturating_sub(2)], run.t[(top + 2).min(values.len() - 1)]];
    let mut field = Field::new(instance);
    let refined = if run.events.iter().any(|event| event.t <= around[1]) {
        let fine = quietly(instance, Options { window: Some(around), points: Some(2000.0), ..Options::default() });
        fine.and_then(|fine| {
            fine.t
                .iter()
                .copied()
                .zip(fine.series.0[variable].1.iter().copied())
                .reduce(|a, b| if b.1 > a.1 { b } else { a })
        })
    } else {
        crossing(instance, around, |t, state| field.at(t, state)[variable]).map(|(time, state)| (time, state[variable]))
    };
    Some(
        refined
            .map(|(time, value)| Peak { time, value })
            .filter(|refined| refined.value >= seen.value * (1.0 - 1e-7))
            .unwrap_or(seen),
    )
}

/// The run, with a count of infections, until the infected have all but gone.
fn until_over(instance: &Instance, infection: &Infection) -> Option<(Instance, Run)> {
    let (model, n) = (&instance.model, instance.model.variables.len());
    let new_cases = |graph: &mut Graph| {
        let zero = graph.constant(0.0);
        infection.transmissions.iter().fold(zero, |sum, flow| graph.add(sum, model.flows[*flow].rate))
    };
    let counting: Rc<Model> = model.derived("counting infections", || model.with_counter(&new_cases));
    let counting = instance.of_variant(counting, &(0..n).collect::<Vec<_>>(), &[]);
    let last_event = crate::solve::events::Events::new(instance).ok()?.last_time();
    for factor in [4.0, 64.0, 4096.0] {
        let longer = prolonged(&counting, factor);
        let run = drawn(&longer).filter(|run| run.status == Status::Ok)?;
        let infected = |row: usize| infection.infected.iter().map(|i| run.series.0[*i].1[row]).sum::<f64>();
        let (last, most) = (run.t.len() - 1, (0..run.t.len()).map(infected).fold(0.0, f64::max));
        if infected(last) <= 1e-11 * most
            && infected(last) <= infected(last - 1)
            && longer.end > last_event
            && infected(last) >= 0.0
        {
            return Some((longer, run));
        }
    }
    None
}

pub fn outbreak(instance: &Instance) -> Option<Outbreak> {
    let (model, initial) = (&*instance.model, &instance.values.initial);
    let infection = model.infection.as_ref()?;
    let infected = |state: &[f64]| infection.infected.iter().map(|i| state[*i]).sum::<f64>();
    let susceptible = susceptible(model, infection);
    let is_refilled = susceptible.iter().any(|i| model.flows.iter().any(|flow| flow.change(*i) > 0.0));
    let can_end = !susceptible.is_empty()
        && !is_refilled
        && infected(initial) > 0.0
        && model.events.iter().all(|event| event.trigger != Trigger::Every);
    let over = if can_end { until_over(instance, infection) } else { None };
    let (solved, run) = over.clone().or_else(|| Some((instance.clone(), drawn(instance)?)))?;
    if run.series.0[..initial.len()].iter().any(|(_, values)| values.iter().any(|value| *value < 0.0)) {
        return None;
    }
    let highest = |class: &usize| run.series.0[*class].1.iter().copied().fold(0.0, f64::max);
    let rises = |class: &usize| highest(class) > initial[*class] * (1.0 + 1e-9);
    // The class called I, unless another grows where it does not; else the one that gets largest.
    let standing = |class: &usize| (rises(class), model.variables[*class].name.starts_with('I'), highest(class));
    let main = infection
        .infected
        .iter()
        .copied()
        .reduce(|best, class| if standing(&class) > standing(&best) { class } else { best })?;
    let grows = rises(&main);
    let mut found = Outbreak {
        variable: model.variables[main].name.clone(),
        grows,
        peak: peak(&solved, &run, main),
        ..Outbreak::default()
    };
    if over.is_some() {
        let (n, total) = (initial.len(), initial.iter().sum::<f64>());
        let end = run.state(run.t.len() - 1, n + 1);
        let ever = end[n] + infected(initial);
        found.final_size = Some(FinalSize {
            infected: ever,
            fraction: ever / total,
            susceptible: susceptible.iter().map(|i| end[*i]).sum(),
        });
        let counts: Vec<f64> = (0..run.t.len()).map(|row| infected(&run.state(row, n))).collect();
        let most = counts.iter().copied().fold(0.0, f64::max);
        let level = if total >= 10.0 && most > 1.0 { 1.0 } else { most / 100.0 };
        found.duration =
            counts.iter().rposition(|count| *count > level).filter(|row| row + 1 < counts.len()).map(|row| {
                let refined = crossing(&solved, [run.t[row], run.t[row + 1]], |_, state| infected(state) - level);
                Duration { length: refined.map_or(run.t[row + 1], |(time, _)| time) - instance.values.start, level }
            });
    }
    Some(found)
}
