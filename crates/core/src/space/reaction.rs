//! The model at work in each place on its own, events included.

use super::diffusion::NEGLIGIBLE;
use crate::Result;
use crate::expr::Input;
use crate::model::{Field, Instance};
use crate::solve::events::Events;
use crate::solve::problems::{BLOW_UP, TOO_STEEP};
use crate::solve::{Status, Stop, diagnose};

type Ending<T = ()> = std::result::Result<T, Stop>;

const TOLERANCE: f64 = 1e-5;
/// In tape instructions: some seconds.
const ALLOWANCE: f64 = 3e9;
const EVENT_COST: f64 = 300.0;

/// The model's rule, which where nobody lives takes its limit: P·ln(K/P) is then 0.
pub fn rule(field: &mut Field, t: f64, u: f64) -> f64 {
    let mut out = [0.0];
    field.eval(t, &[u], &mut out);
    if out[0].is_nan() && u == 0.0 {
        field.eval(t, &[NEGLIGIBLE], &mut out);
        return if out[0].abs() < 1e-20 { 0.0 } else { out[0] };
    }
    out[0]
}

pub struct Reaction<'a> {
    instance: &'a Instance,
    field: Field,
    /// One for each cell, where the model has events: a `when` fires in each place at its own time.
    events: Vec<Events<'a>>,
    changes_parameters: bool,
    /// The value where nobody lives, which a step may overshoot on its way there.
    floor: f64,
    cost: f64,
    allowance: f64,
}

impl<'a> Reaction<'a> {
    pub fn new(instance: &'a Instance, cells: usize, floor: f64, budget: f64) -> Result<Self> {
        let (model, field) = (&instance.model, Field::new(instance));
        let watched = if model.events.is_empty() { 0 } else { cells };
        let mut changes = model.events.iter().flat_map(|event| &event.changes);
        Ok(Self {
            instance,
            events: (0..watched).map(|_| Events::new(instance)).collect::<Result<_>>()?,
            changes_parameters: changes.any(|change| matches!(change.target, Input::Parameter(_))),
            floor,
            cost: (field.rules.tape().cost() + 4) as f64 * if model.is_implicit() { 100.0 } else { 1.0 },
            field,
            allowance: budget * ALLOWANCE,
        })
    }

    pub fn is_discrete(&self) -> bool {
        self.instance.model.discrete
    }

    pub fn settle(&mut self, u: &mut [f64], t: f64) -> Ending {
        for (events, value) in self.events.iter_mut().zip(u) {
            if events.has_conditions() || events.next_time() <= t + 16.0 * f64::EPSILON * t.abs() {
                let fired = events.settle(t, std::slice::from_mut(value))?;
                self.allowance -= if fired { EVENT_COST } else { 0.1 * EVENT_COST };
            }
        }
        if self.allowance > 0.0 { Ok(()) } else { Err(Stop::out_of_budget(t)) }
    }

    /// Applies `change` to each cell. Long stretches hold one value, which is worked out once.
    fn each_cell(&mut self, u: &mut [f64], change: &dyn Fn(&mut Self, f64) -> Ending<f64>) -> Ending {
        let (mut before, mut after) = (f64::NAN, f64::NAN);
        for (cell, value) in u.iter_mut().enumerate() {
            if self.changes_parameters && self.events[cell].values != *self.field.values() {
                self.field.set_values(&self.events[cell].values);
                before = f64::NAN;
            }
            if *value != before {
                (before, after) = (*value, change(self, *value)?);
            }
            *value = after;
        }
        Ok(())
    }

    /// One step of a recurrence, from `n`.
    pub fn generation(&mut self, u: &mut [f64], n: f64) -> Ending {
        self.each_cell(u, &|this, value| {
            this.allowance -= this.cost;
            let next = rule(&mut this.field, n, value);
            if next.abs() < 1e290 { Ok(next) } else { Err(this.failure(n, value)) }
        })?;
        self.settle(u, n + 1.0)
    }

    pub fn advance(&mut self, u: &mut [f64], mut from: f64, to: f64) -> Ending {
        while from < to {
            let until = self.events.first().map_or(to, |events| events.next_time().min(to)).max(from);
            self.each_cell(u, &|this, value| this.follow(value, from, until))?;
            self.settle(u, until)?;
            from = until;
        }
        Ok(())
    }

    /// One place from `t` to `end`, by Bogacki and Shampine's pair of orders 3 and 2.
    fn follow(&mut self, mut u: f64, mut t: f64, end: f64) -> Ending<f64> {
        let (floor, mut step) = (self.floor, end - t);
        let shortest = 1e-12 * step + 8.0 * f64::EPSILON * t.abs();
        let mut first = rule(&mut self.field, t, u);
        // A rate such as 1/√t has no value at the start itself.
        if !first.is_finite() {
            first = rule(&mut self.field, t + shortest, u);
        }
        while t < end {
            self.allowance -= 4.0 * self.cost;
            if self.allowance <= 0.0 {
                return Err(Stop::out_of_budget(t));
            }
            step = step.min(end - t);
            let second = rule(&mut self.field, t + 0.5 * step, u + 0.5 * step * first);
            let third = rule(&mut self.field, t + 0.75 * step, u + 0.75 * step * second);
            let next = u + step * (2.0 * first + 3.0 * second + 4.0 * third) / 9.0;
            let last = rule(&mut self.field, t + step, next);
            let error = (step * (-5.0 * first + 6.0 * second + 8.0 * third - 9.0 * last) / 72.0).abs();
            let allowed = TOLERANCE * u.abs().max(next.abs()) + NEGLIGIBLE;
            let is_shortest = step <= shortest;
            // Across a jump in the rule, or out of zero, no step meets a relative tolerance.
            if next.abs() < 1e290 && (error <= allowed || (is_shortest && error <= 1e-3 * (u.abs() + 1e-3))) {
                (u, t, first) = (next, if step == end - t { end } else { t + step }, last);
                step *= if error < 0.1 * allowed || is_shortest { 2.0 } else { 1.0 };
            } else if !is_shortest {
                step *= 0.35;
            } else if first < 0.0 && u + 1e3 * step * first <= floor && rule(&mut self.field, t, floor) == 0.0 {
                // A loss such as √u empties a place in a finite time, and has no value beyond.
                return Ok(floor);
            } else {
                return Err(self.failure(t, if error.is_nan() && first.is_finite() { u + step * first } else { u }));
            }
        }
        Ok(u)
    }

    fn failure(&mut self, t: f64, u: f64) -> Stop {
        let model = &self.instance.model;
        let name = &model.variables[0].name;
        let is_huge = u.abs() > 1e3 * self.instance.values.initial[0].abs();
        diagnose::check_rules(model, &mut self.field.rules, t, &[u]).err().unwrap_or_else(|| match is_huge {
            true if u.abs() > 1e200 => diagnose::no_value(&self.field.rules, 0, name, t, &[u]),
            true => Stop::new(Status::BlowUp, t, BLOW_UP.with("name", name)),
            false => Stop::new(Status::Undefined, t, TOO_STEEP.with("name", name)),
        })
    }
}
