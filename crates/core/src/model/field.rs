//! The right side of a model as a function that can be called: the derivative, or the next state of a recurrence.
//! It knows nothing of events.

use super::{Instance, Model};
use crate::expr::{Graph, Input};
use crate::lu::Lu;
use crate::tape::{Evaluator, Values};
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Field {
    model: Rc<Model>,
    values: Values,
    implicit: bool,
    pub rules: Evaluator,
    /// By the state and then, where a step is implicit, by the next state. Made on first use.
    slopes: Option<Evaluator>,
}

impl Field {
    pub fn new(instance: &Instance) -> Self {
        let model = instance.model.clone();
        let rules = instance.evaluator(&model.tape("rules", &|_| model.rules.clone()));
        Self { implicit: model.is_implicit(), values: instance.values.clone(), model, rules, slopes: None }
    }

    pub fn values(&self) -> &Values {
        &self.values
    }

    pub fn set_values(&mut self, values: &Values) {
        self.values.clone_from(values);
        self.refresh();
    }

    pub fn set_parameter(&mut self, index: usize, value: f64) {
        self.values.parameters[index] = value;
        self.refresh();
    }

    fn refresh(&mut self) {
        self.rules.set_values(&self.values);
        self.slopes.iter_mut().for_each(|slopes| slopes.set_values(&self.values));
    }

    /// NaN where the rule has no value, or an implicit step has no solution near `state`.
    #[inline]
    pub fn eval(&mut self, t: f64, state: &[f64], out: &mut [f64]) {
        if !self.implicit {
            self.rules.eval(t, state, out);
        } else if self.solve_step(t, state, out).is_none() {
            out.fill(f64::NAN);
        }
    }

    pub fn at(&mut self, t: f64, state: &[f64]) -> Vec<f64> {
        let mut out = vec![0.0; state.len()];
        self.eval(t, state, &mut out);
        out
    }

    /// The exact Jacobian of `eval`, row by row.
    pub fn jacobian(&mut self, t: f64, state: &[f64], out: &mut [f64]) {
        if !self.implicit {
            return self.slopes().eval(t, state, out);
        }
        let (n, next) = (state.len(), self.at(t, state));
        let Some((lu, slopes)) = self.linearised(t, state, &next) else { return out.fill(f64::NAN) };
        for column in 0..n {
            let mut response: Vec<f64> = (0..n).map(|row| slopes[row * n + column]).collect();
            lu.solve(&mut response);
            (0..n).for_each(|row| out[row * n + column] = response[row]);
        }
    }

    fn slopes(&mut self) -> &mut Evaluator {
        let model = &self.model;
        let roots = |graph: &mut Graph| {
            let mut roots = graph.jacobian(&model.rules, &model.states());
            if model.is_implicit() {
                roots
                    .extend(graph.jacobian(&model.rules, &(0..model.rules.len()).map(Input::Next).collect::<Vec<_>>()));
            }
            roots
        };
        self.slopes.get_or_insert_with(|| Evaluator::new(&model.tape("jacobian", &roots), &self.values))
    }

    /// The factors of I − ∂rule/∂next, and ∂rule/∂state.
    fn linearised(&mut self, t: f64, state: &[f64], next: &[f64]) -> Option<(Lu, Vec<f64>)> {
        let n = state.len();
        self.slopes().set_next(next);
        let mut by_state = self.slopes().all(t, state);
        let by_next = by_state.split_off(n * n);
        let matrix: Vec<f64> =
            by_next.iter().enumerate().map(|(k, slope)| f64::from(k % (n + 1) == 0) - slope).collect();
        Some((Lu::of(n, &matrix)?, by_state))
    }

    /// Newton's method, from the present state.
    fn solve_step(&mut self, t: f64, state: &[f64], next: &mut [f64]) -> Option<()> {
        next.copy_from_slice(state);
        for _ in 0..60 {
            self.rules.set_next(next);
            let mut correction = self.rules.all(t, state);
            correction.iter_mut().zip(&*next).for_each(|(value, guess)| *value -= guess);
            self.linearised(t, state, next)?.0.solve(&mut correction);
            next.iter_mut().zip(&correction).for_each(|(guess, change)| *guess += change);
            if (0..next.len()).all(|i| correction[i].abs() <= 1e-12 * next[i].abs().max(1e-3 * state[i].abs())) {
                return Some(());
            }
        }
        None
    }
}
