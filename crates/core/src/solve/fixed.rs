//! Euler, Heun, RK4 and Mickens at a fixed step, just as a textbook gives them: their faults are the lesson.
//!
//! A step is cut short only to land on a timed event or on the end. A time between steps is reported by a shorter step
//! from the one before, which does not change the steps that follow.

use super::events::Events;
use super::mickens::Mickens;
use super::output::Output;
use super::positivity::{NegativeWatch, kept_non_negative};
use super::problems::*;
use super::{Method, Options, Run, Status, Stop, diagnose};
use crate::model::{Field, Incidence, Instance};
use crate::tape::Interval;
use crate::{Notice, Result};

const DEFAULT_STEPS: f64 = 1000.0;

/// For each stage, how far into the step it looks along the stage before, and its weight.
fn stages(method: Method) -> &'static [(f64, f64)] {
    match method {
        Method::Heun => &[(0.0, 0.5), (1.0, 0.5)],
        Method::Rk4 => &[(0.0, 1.0 / 6.0), (0.5, 1.0 / 3.0), (0.5, 1.0 / 3.0), (1.0, 1.0 / 6.0)],
        _ => &[(0.0, 1.0)],
    }
}

struct Stepper {
    stages: &'static [(f64, f64)],
    field: Field,
    mickens: Option<Mickens>,
    trial: Vec<f64>,
    slope: Vec<f64>,
}

impl Stepper {
    /// Says whether the result is finite.
    fn step(&mut self, t: f64, state: &[f64], step: f64, next: &mut [f64]) -> bool {
        if let Some(mickens) = &mut self.mickens {
            mickens.step(t, state, step, next);
        } else {
            next.fill(0.0);
            self.slope.fill(0.0);
            for &(ahead, weight) in self.stages {
                (0..state.len()).for_each(|i| self.trial[i] = state[i] + ahead * step * self.slope[i]);
                self.field.eval(t + ahead * step, &self.trial, &mut self.slope);
                (0..state.len()).for_each(|i| next[i] += weight * self.slope[i]);
            }
            (0..state.len()).for_each(|i| next[i] = state[i] + step * next[i]);
        }
        next.iter().all(|value| value.is_finite())
    }
}

pub fn solve(instance: &Instance, options: &Options) -> Result<Run> {
    if options.method == Method::Mickens && instance.model.flows.is_empty() {
        return Err(MICKENS_NEEDS_FLOWS.notice());
    }
    let step = options.step.unwrap_or((instance.end - instance.values.start) / DEFAULT_STEPS);
    let wanted = match (options.points, options.window) {
        (Some(_), None) => options.even_times(instance),
        _ => options.step_times(instance, step)?,
    };
    let mut output = Output::new(instance, options, wanted)?;
    let mut events = Events::new(instance)?;
    let mut ending = march(instance, options, step, &mut events, &mut output);
    if let Err(stop) = &mut ending
        && stop.status != Status::Budget
        && !options.unchecked
        && let Some(suggestion) = safe_step(instance, options, stop.time + step, step)
    {
        output.run.warnings.extend(divide_by_population(instance));
        *stop = Stop::new(stop.status, stop.time, STEP_TOO_LARGE.with("step", step).with("suggestion", suggestion));
    }
    output.run.events = events.fired;
    Ok(output.finish(ending))
}

fn march(
    instance: &Instance,
    options: &Options,
    step: f64,
    events: &mut Events,
    output: &mut Output,
) -> std::result::Result<(), Stop> {
    let (model, start, end) = (&*instance.model, instance.values.start, instance.end);
    let (mut t, mut state) = (start, instance.values.initial.clone());
    let (n, mut next, mut before) = (state.len(), state.clone(), state.clone());
    let mickens = (options.method == Method::Mickens).then(|| Mickens::new(instance));
    let solving = if mickens.is_some() { 200 + n * n * n / 3 } else { 0 };
    let mut stepper = Stepper {
        stages: stages(options.method),
        field: Field::new(instance),
        mickens,
        trial: state.clone(),
        slope: state.clone(),
    };
    let most_evaluations = options.allowance() / (stepper.field.rules.tape().cost() + 4 * n + solving + 10) as f64;
    let mut watch = NegativeWatch::new(instance);
    let mut kept = Vec::new();
    let mut whole_steps = 0.0;
    loop {
        before.copy_from_slice(&state);
        let jumped = events.settle(t, &mut state)?;
        if jumped {
            output.trace(t, &before);
            output.set_values(&events.values);
            output.trace(t, &state);
            stepper.field.set_values(&events.values);
            stepper.mickens.iter_mut().for_each(|mickens| mickens.rates.set_values(&events.values));
        }
        if jumped || t == start {
            kept = kept_non_negative(model, &events.values, Interval::between(t, end), &|i| state[i] >= 0.0);
        }
        output.reach(t, &state);
        if let Some(variable) = (0..n).find(|i| kept[*i] && state[*i] < 0.0) {
            output
                .run
                .warnings
                .push(METHOD_GOES_NEGATIVE.with("name", &model.variables[variable].name).with("time", t));
            kept.fill(false);
            watch.watched.fill(false);
        }
        output.run.warnings.extend((0..n).filter_map(|i| watch.see(i, state[i], || t)));
        if t >= end {
            return Ok(());
        }
        if f64::from(output.run.stats.evaluations) > most_evaluations {
            return Err(Stop::out_of_budget(t));
        }
        let (on_grid, barrier) = (start + (whole_steps + 1.0) * step, events.next_time().min(end));
        let slack = 1e-9 * step.min(end - start);
        let arrival = if on_grid < barrier - slack { on_grid } else { barrier };
        whole_steps += f64::from(on_grid <= arrival + slack);
        loop {
            let due = output.due_before(arrival);
            output.run.stats.evaluations += stepper.stages.len() as u32;
            if !stepper.step(t, &state, due.unwrap_or(arrival) - t, &mut next) {
                diagnose::check_rules(model, &mut stepper.field.rules, t, &state)?;
                diagnose::check_rules(model, &mut stepper.field.rules, arrival, &stepper.trial)
                    .map_err(|stop| Stop::new(stop.status, t, stop.cause))?;
                let variable = next.iter().position(|value| !value.is_finite()).unwrap_or(0);
                return Err(Stop::new(Status::BlowUp, t, OVERFLOW.with("name", &model.variables[variable].name)));
            }
            let Some(due) = due else { break };
            output.reach(due, &next);
        }
        std::mem::swap(&mut state, &mut next);
        t = arrival;
        output.run.stats.steps += 1;
    }
}

/// Where the true solution goes on past `failure`, a round step that keeps up with its fastest rate.
fn safe_step(instance: &Instance, options: &Options, failure: f64, step: f64) -> Option<f64> {
    let window = Some([instance.values.start, instance.end]);
    let accurate = super::solve(
        instance,
        &Options { window, points: Some(50.0), budget: options.budget, unchecked: true, ..Options::default() },
    )
    .ok()?;
    if accurate.stopped_at.is_some_and(|time| time <= failure) {
        return None;
    }
    let (n, mut field) = (instance.model.variables.len(), Field::new(instance));
    let mut jacobian = vec![0.0; n * n];
    let fastest = (0..accurate.t.len()).step_by(accurate.t.len() / 500 + 1).fold(0.0, |fastest: f64, row| {
        field.jacobian(accurate.t[row], &accurate.state(row, n), &mut jacobian);
        fastest.max(super::adaptive::spectral_radius(&jacobian, &vec![1.0; n]))
    });
    let safe = (1.0 / fastest).min(step / 2.0);
    format!("1e{}", safe.log10().floor()).parse().ok()
}

/// A β meant for βSI/N but used in βSI makes each case infect N times too many.
fn divide_by_population(instance: &Instance) -> Option<Notice> {
    let (model, state) = (&instance.model, &instance.values.initial);
    let infection = model.infection.as_ref().filter(|infection| infection.incidence == Some(Incidence::MassAction))?;
    let rates = Mickens::new(instance).rates.all(instance.values.start, state);
    let cases: f64 = infection.infected.iter().map(|variable| state[*variable]).sum();
    let count = infection.transmissions.iter().map(|flow| rates[*flow]).sum::<f64>() / cases;
    let total: f64 = state.iter().sum();
    (total > 10.0 && count > 0.01 * total && count > 10.0)
        .then(|| DIVIDE_BY_POPULATION.with("count", count).with("total", total))
}
