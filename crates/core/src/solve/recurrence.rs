//! Runs a recurrence, term by term.

use super::events::Events;
use super::output::Output;
use super::positivity::NegativeWatch;
use super::problems::*;
use super::{Options, Run, Status, Stop, diagnose};
use crate::model::{Field, Instance};
use crate::{Notice, Result};

pub fn solve(instance: &Instance, options: &Options) -> Result<Run> {
    let every_term = Options { window: None, ..options.clone() };
    let mut output = Output::new(instance, &every_term, options.step_times(instance, 1.0)?)?;
    let mut events = Events::new(instance)?;
    if instance.model.is_implicit() {
        output.run.warnings.push(NEAREST_NEXT_TERM.notice());
    }
    let ending = iterate(instance, options, &mut events, &mut output);
    output.run.events = events.fired;
    Ok(output.finish(ending))
}

fn iterate(
    instance: &Instance,
    options: &Options,
    events: &mut Events,
    output: &mut Output,
) -> std::result::Result<(), Stop> {
    let (model, mut field) = (&*instance.model, Field::new(instance));
    let (mut n, mut state) = (instance.values.start, instance.values.initial.clone());
    let mut next = state.clone();
    let mut watch = NegativeWatch::new(instance);
    let mut shadow = (!options.unchecked).then(|| Shadow {
        state: state.clone(),
        next: state.clone(),
        sizes: vec![0.0; state.len()],
    });
    let mut underflow = None;
    let solving = if model.is_implicit() { 200 + 2 * state.len().pow(3) } else { 0 };
    let most_steps = options.allowance() / (2 * (field.rules.tape().cost() + solving) + 20) as f64;
    loop {
        next.copy_from_slice(&state);
        if events.settle(n, &mut state)? {
            field.set_values(&events.values);
            output.set_values(&events.values);
            shadow.iter_mut().for_each(|shadow| shadow.follow_jump(&next, &state));
        }
        output.reach(n, &state);
        output.run.warnings.extend((0..state.len()).filter_map(|i| watch.see(i, state[i], || n)));
        if n >= instance.end {
            return Ok(());
        }
        if f64::from(output.run.stats.steps) > most_steps {
            return Err(Stop::out_of_budget(n));
        }
        field.eval(n, &state, &mut next);
        if !next.iter().all(|value| value.is_finite()) {
            field.rules.set_next(&state);
            diagnose::check_rules(model, &mut field.rules, n, &state)?;
            return Err(Stop::new(Status::Undefined, n, NO_NEXT_TERM.notice()));
        }
        if let Some(warning) = shadow.as_mut().and_then(|shadow| shadow.step(&mut field, n, &next)) {
            output.run.warnings.push(warning);
            shadow = None;
        }
        // Dying out is no news; it matters only if the lost population would have come back.
        underflow =
            underflow.or((0..state.len()).find(|i| state[*i] != 0.0 && state[*i].abs() < 1e-300).map(|i| (i, n)));
        if let Some((variable, time)) = underflow.filter(|_| n + 1.0 >= instance.end || n % 16.0 == 0.0)
            && would_regrow(&mut field, n, &state, variable)
            && !output.run.warnings.iter().any(|warning| warning.code() == UNDERFLOW.id)
        {
            output.run.warnings.push(UNDERFLOW.with("name", &model.variables[variable].name).with("time", time));
        }
        std::mem::swap(&mut state, &mut next);
        n += 1.0;
        output.run.stats.steps += 1;
        output.run.stats.evaluations += 1;
    }
}

fn would_regrow(field: &mut Field, n: f64, state: &[f64], variable: usize) -> bool {
    let mut seeded = state.to_vec();
    seeded[variable] = 1e-100;
    state[variable].abs() < 1e-300 && field.at(n, &seeded)[variable] > 1.000_001e-100
}

/// A second orbit that suffers a different rounding at each step. Where it parts from the first, neither is exact.
struct Shadow {
    state: Vec<f64>,
    next: Vec<f64>,
    sizes: Vec<f64>,
}

impl Shadow {
    fn follow_jump(&mut self, before: &[f64], after: &[f64]) {
        for i in (0..after.len()).filter(|i| before[*i] != after[*i]) {
            self.state[i] = if before[i] == 0.0 { after[i] } else { after[i] * (self.state[i] / before[i]) };
        }
    }

    fn step(&mut self, field: &mut Field, n: f64, actual: &[f64]) -> Option<Notice> {
        field.eval(n, &self.state, &mut self.next);
        let mut parted = false;
        for i in 0..actual.len() {
            self.sizes[i] = self.sizes[i].max(actual[i].abs());
            // Whole numbers, halves and quarters are held exactly.
            let is_exact = (self.next[i] * 1024.0).fract() == 0.0;
            self.state[i] = self.next[i] * if is_exact { 1.0 } else { 1.0 + f64::EPSILON };
        }
        let rounding = 1e-10 * self.sizes.iter().copied().fold(0.0, f64::max);
        (0..actual.len())
            .for_each(|i| parted |= !((self.next[i] - actual[i]).abs() <= 0.01 * self.sizes[i] + rounding));
        parted.then(|| SENSITIVE.with("time", n + 1.0))
    }
}
