//! The smooth equations that a stepper sees.
//!
//! Two things set them apart from the model's. A population that has become tiny is carried as its logarithm, so that
//! it keeps its digits however far it falls. And where both sides of a switch push towards its threshold, the two
//! sides' equations are blended so that the solution slides along it (Filippov's rule).

use super::switches::Switched;
use super::tableau::STAGES;
use crate::model::Instance;
use crate::tape::{Blurred, Evaluator, Scalar, Values, Wide};
use std::rc::Rc;

pub struct Slide {
    switch: usize,
    /// The modes on the side where this switch is the lower, and on the other.
    sides: [Vec<f64>; 2],
    drifts: Evaluator,
}

pub struct System {
    pub switched: Rc<Switched>,
    pub values: Values,
    pub modes: Vec<f64>,
    pub rules: Evaluator,
    tests: Evaluator,
    /// Which variables are carried as logarithms. `wide` is present while any is.
    logged: Vec<bool>,
    wide: Option<Evaluator<Wide>>,
    slide: Option<Slide>,
    pub evaluations: u32,
    /// In the budget's units.
    pub work: f64,
    cost: f64,
}

pub fn same(a: f64, b: f64) -> bool {
    a == b || a.is_nan() && b.is_nan()
}

impl System {
    pub fn new(instance: &Instance) -> Self {
        let (switched, n) = (Switched::of(&instance.model), instance.model.variables.len());
        Self {
            values: instance.values.clone(),
            modes: vec![f64::NAN; switched.tests.outputs()],
            rules: instance.evaluator(&switched.rules),
            tests: instance.evaluator(&switched.tests),
            logged: vec![false; n],
            wide: None,
            slide: None,
            evaluations: 0,
            work: 0.0,
            cost: (switched.rules.cost() + 8 * n + 10) as f64,
            switched,
        }
    }

    pub fn set_values(&mut self, values: &Values) {
        self.values.clone_from(values);
        self.rules.set_values(values);
        self.tests.set_values(values);
        self.wide.iter_mut().for_each(|wide| wide.set_values(values));
    }

    /// An evaluator of one of the switched model's tapes, with the present values and modes.
    pub fn evaluator<T: Scalar>(&self, tape: &Rc<crate::tape::Tape>) -> Evaluator<T> {
        let mut evaluator = Evaluator::new(tape, &self.values);
        evaluator.set_modes(&self.modes);
        evaluator
    }

    pub fn is_logged(&self, variable: usize) -> bool {
        self.logged[variable]
    }

    pub fn is_sliding(&self) -> bool {
        self.slide.is_some()
    }

    /// Changes how a variable is carried, and converts its value in `z`.
    pub fn set_logged(&mut self, variable: usize, logged: bool, z: &mut [f64]) {
        z[variable] = if logged { z[variable].ln() } else { z[variable].exp() };
        self.logged[variable] = logged;
        self.wide = self.logged.contains(&true).then(|| self.evaluator(&self.switched.rules));
    }

    /// The model's state, in which a positive population never rounds to zero.
    pub fn state(&self, z: &[f64]) -> Vec<f64> {
        z.iter()
            .zip(&self.logged)
            .map(|(z, logged)| if *logged { z.exp().max(f64::MIN_POSITIVE) } else { *z })
            .collect()
    }

    pub fn wide_state(&self, z: &[f64]) -> Vec<Wide> {
        z.iter()
            .zip(&self.logged)
            .map(|(z, logged)| if *logged { Wide::from_ln(*z) } else { Wide::exactly(*z) })
            .collect()
    }

    pub fn set_wide_state(&mut self, state: &[Wide], z: &mut [f64]) {
        for (variable, value) in state.iter().enumerate() {
            if self.logged[variable] && !value.is_positive() {
                self.set_logged(variable, false, z);
            }
            z[variable] = if self.logged[variable] { value.ln() } else { value.narrow() };
        }
    }

    #[inline]
    pub fn slope(&mut self, t: f64, z: &[f64], out: &mut [f64]) {
        self.evaluations += 1;
        self.work += self.cost;
        if self.slide.is_some() {
            self.sliding_slope(t, z, out);
        } else if self.wide.is_some() {
            self.logged_slope(t, z, out);
        } else {
            self.rules.eval(t, z, out);
        }
    }

    /// Works out the stages of an explicit step in compiled code, if there is such code and the equations are plain.
    pub fn run_kernel(&mut self, data: &mut [f64]) -> bool {
        let is_plain = self.slide.is_none() && self.wide.is_none();
        let Some(kernel) = self.switched.kernel().filter(|_| is_plain) else { return false };
        kernel(self.rules.registers(), data);
        self.evaluations += STAGES as u32 - 1;
        self.work += (STAGES - 1) as f64 * self.cost;
        true
    }

    fn logged_slope(&mut self, t: f64, z: &[f64], out: &mut [f64]) {
        let state = self.wide_state(z);
        let Some(wide) = &mut self.wide else { return self.rules.eval(t, z, out) };
        self.work += 4.0 * self.cost;
        wide.run(Wide::exactly(t), &state);
        for i in 0..z.len() {
            out[i] = if self.logged[i] { wide.output(i).divide(state[i]) } else { wide.output(i) }.narrow();
        }
    }

    fn sliding_slope(&mut self, t: f64, z: &[f64], out: &mut [f64]) {
        let [below, above] = self.drifts(t, z);
        let Some(slide) = self.slide.take() else { return };
        let share = below / (below - above);
        let mut upper = vec![0.0; z.len()];
        self.hold(&slide.sides[1]);
        self.logged_slope(t, z, &mut upper);
        self.hold(&slide.sides[0]);
        self.logged_slope(t, z, out);
        for (slope, upper) in out.iter_mut().zip(upper) {
            let blend = *slope + share * (upper - *slope);
            // What is left of two slopes that cancel is rounding.
            *slope = if blend.abs() < 8.0 * f64::EPSILON * slope.abs().max(upper.abs()) { 0.0 } else { blend };
        }
        self.slide = Some(slide);
        self.work += 4.0 * self.cost;
    }

    fn drifts(&mut self, t: f64, z: &[f64]) -> [f64; 2] {
        let state = self.state(z);
        let Some(slide) = &mut self.slide else { return [0.0; 2] };
        [0, 1].map(|side| {
            slide.drifts.set_modes(&slide.sides[side]);
            slide.drifts.run(t, &state);
            slide.drifts.output(slide.switch)
        })
    }

    /// Whether a slide has ended, as one side no longer pushes.
    pub fn leaves_slide(&mut self, t: f64, z: &[f64]) -> bool {
        self.is_sliding() && !matches!(self.drifts(t, z), [below, above] if below > 0.0 && above < 0.0)
    }

    fn hold(&mut self, modes: &[f64]) {
        self.modes.copy_from_slice(modes);
        self.rules.set_modes(modes);
        self.tests.set_modes(modes);
        self.wide.iter_mut().for_each(|wide| wide.set_modes(modes));
    }

    /// Whether a mode follows its test, as all do but those of the threshold that the solution slides on.
    pub fn is_free(&self, mode: usize) -> bool {
        let is_number = !self.modes[mode].is_nan();
        self.slide.as_ref().is_none_or(|slide| !is_number || slide.sides[0][mode] == slide.sides[1][mode])
    }

    pub fn has_switched(&mut self, t: f64, z: &[f64]) -> bool {
        let state = self.state(z);
        self.work += self.cost + self.tests.tape().cost() as f64;
        self.tests.run(t, &state);
        (0..self.modes.len()).any(|mode| self.is_free(mode) && !same(self.tests.output(mode), self.modes[mode]))
            || self.leaves_slide(t, z)
    }

    /// Sets each mode by its test, after a jump.
    pub fn reset_modes(&mut self, t: f64, z: &[f64]) {
        self.slide = None;
        self.update_modes(t, z);
    }

    /// Sets each free mode by its test, just past a switch, and starts or ends a slide.
    pub fn cross(&mut self, t: f64, z: &[f64]) {
        if self.leaves_slide(t, z) {
            let is_rising = self.drifts(t, z)[0] > 0.0;
            if let Some(slide) = self.slide.take() {
                self.hold(&slide.sides[usize::from(is_rising)]);
            }
            return;
        }
        let before = self.modes.clone();
        self.update_modes(t, z);
        let changed: Vec<usize> = (0..before.len()).filter(|mode| !same(before[*mode], self.modes[*mode])).collect();
        if let Some(slide) = &mut self.slide {
            changed.iter().for_each(|mode| slide.sides.iter_mut().for_each(|side| side[*mode] = self.modes[*mode]));
            return;
        }
        for switch in changed {
            let sides = if before[switch] < self.modes[switch] {
                [before.clone(), self.modes.clone()]
            } else {
                [self.modes.clone(), before.clone()]
            };
            self.slide = Some(Slide { switch, drifts: self.evaluator(self.switched.drifts()), sides: sides.clone() });
            if !self.leaves_slide(t, z) {
                return self.hold(&sides[0]);
            }
        }
        self.slide = None;
    }

    fn update_modes(&mut self, t: f64, z: &[f64]) {
        let state = self.state(z);
        // Each pass settles one more level of nested switches.
        for _ in 0..self.modes.len() {
            self.work += self.cost + self.tests.tape().cost() as f64;
            self.tests.run(t, &state);
            let modes: Vec<f64> = (0..self.modes.len())
                .map(|m| if self.is_free(m) { self.tests.output(m) } else { self.modes[m] })
                .collect();
            let settled = modes.iter().zip(&self.modes).all(|(a, b)| same(*a, *b));
            self.hold(&modes);
            if settled {
                break;
            }
        }
    }

    /// The exact derivatives of `slope` by the state, row by row, and then by the time. One that has no value counts
    /// as zero, which costs accuracy that the error control then makes up for.
    pub fn jacobian(&mut self, t: f64, z: &[f64]) -> Vec<f64> {
        let (n, tape) = (z.len(), self.switched.jacobian().clone());
        self.work += (tape.cost() + 8 * n * n + 100) as f64;
        let mut entries = if self.wide.is_none() {
            self.evaluator::<f64>(&tape).all(t, z)
        } else {
            let state = self.wide_state(z);
            let scale = |i: usize| if self.logged[i] { state[i] } else { Wide::exactly(1.0) };
            let (plain, rules) = (
                self.evaluator(&tape).all(Wide::exactly(t), &state),
                self.evaluator(&self.switched.rules).all(Wide::exactly(t), &state),
            );
            let entry = |(k, slope): (usize, &Wide)| match (k / n, k % n) {
                (row, column) if row == n => slope.divide(scale(column)),
                (row, column) if row == column && self.logged[row] => slope.subtract(rules[row].divide(state[row])),
                (row, column) => slope.multiply(scale(column)).divide(scale(row)),
            };
            plain.iter().enumerate().map(entry).map(Wide::narrow).collect()
        };
        entries.iter_mut().filter(|entry| !entry.is_finite()).for_each(|entry| *entry = 0.0);
        entries
    }

    /// How much each slope is blurred by the rounding of the time and the state.
    pub fn noise(&mut self, t: f64, z: &[f64]) -> Vec<f64> {
        self.work += 6.0 * self.cost;
        let state: Vec<Blurred> = self.state(z).into_iter().map(Blurred::about).collect();
        self.evaluator(&self.switched.rules)
            .all(Blurred::about(t), &state)
            .iter()
            .map(|slope| slope.0.width())
            .collect()
    }
}
