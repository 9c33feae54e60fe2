//! The equations of an equilibrium, or of a cycle, with the parameter as one more unknown.
//!
//! A place is the reduced state followed by the parameter, each divided by its scale, so that lengths and angles mean
//! the same at any size of population.

use crate::Instance;
use crate::analysis::{Complex, Reduced, Stability, eigenvalues};
use crate::lu::Lu;
use crate::model::Field;
use crate::portraits::{Range, dot, norm};

/// In tape instructions: some seconds.
const BUDGET: f64 = 3e9;

pub struct System {
    pub instance: Instance,
    parameter: String,
    pub range: Range,
    pub scales: Vec<f64>,
    /// How many scales make the size of the states: more than 1 in a close-up.
    pub magnification: f64,
    reduced: Reduced,
    field: Field,
    work: f64,
}

/// A place on a branch.
#[derive(Clone, Debug)]
pub struct Node {
    pub place: Vec<f64>,
    pub tangent: Vec<f64>,
    /// Each eigenvalue's real part, or its modulus less 1, with the eigenvalue. The largest is first.
    pub growths: Vec<(f64, Complex)>,
    /// A growth smaller than this is rounding.
    pub noise: f64,
}

impl Node {
    pub fn unstable_directions(&self) -> usize {
        self.growths.iter().filter(|(growth, _)| *growth > self.noise).count()
    }

    pub fn stability(&self) -> Stability {
        match self.growths[0].0 {
            growth if growth > self.noise => Stability::Unstable,
            growth if growth < -self.noise => Stability::AsymptoticallyStable,
            _ => Stability::Undetermined,
        }
    }
}

impl System {
    pub fn new(instance: &Instance, parameter: &str, range: Range, sizes: &[f64]) -> Self {
        let reduced = Reduced::of(instance);
        // Near a bifurcation the state moves as the square root of the parameter.
        let magnification = (range[0].abs().max(range[1].abs()) / (range[1] - range[0])).max(1.0).sqrt();
        let scales = reduced.kept.iter().map(|variable| sizes[*variable] / magnification).collect();
        let (field, parameter) = (Field::new(&reduced.instance), parameter.to_owned());
        Self { instance: instance.clone(), parameter, range, scales, magnification, reduced, field, work: 0.0 }
    }

    pub fn is_discrete(&self) -> bool {
        self.instance.model.discrete
    }

    pub fn is_spent(&self) -> bool {
        self.work > BUDGET
    }

    pub fn value(&self, place: &[f64]) -> f64 {
        self.range[0] + place[self.scales.len()] * (self.range[1] - self.range[0])
    }

    /// From a state of the whole model.
    pub fn place(&self, state: &[f64], value: f64) -> Vec<f64> {
        let scaled = self.reduced.kept.iter().zip(&self.scales).map(|(variable, scale)| state[*variable] / scale);
        scaled.chain([(value - self.range[0]) / (self.range[1] - self.range[0])]).collect()
    }

    fn set_value(&mut self, value: f64) -> Option<()> {
        self.instance.set(&self.parameter, value).ok()?;
        self.reduced = Reduced::of(&self.instance);
        self.field.set_values(&self.reduced.instance.values);
        Some(())
    }

    /// The reduced state at a place, and what the rule makes of it `steps` times over.
    fn orbit(&mut self, place: &[f64], steps: usize) -> Vec<Vec<f64>> {
        self.work += (steps * (self.field.rules.tape().cost() + 50) + 300) as f64;
        let mut orbit: Vec<Vec<f64>> = vec![place.iter().zip(&self.scales).map(|(x, scale)| x * scale).collect()];
        (0..steps).for_each(|k| orbit.push(self.field.at(0.0, &orbit[k])));
        orbit
    }

    /// The whole model's state at each point of the cycle.
    pub fn states(&mut self, place: &[f64], period: usize) -> Vec<Vec<f64>> {
        let _ = self.set_value(self.value(place));
        let mut orbit = self.orbit(place, period - 1);
        for (value, scale) in orbit.iter_mut().flat_map(|state| state.iter_mut().zip(&self.scales)) {
            if value.abs() < 1e-12 * scale {
                *value = 0.0;
            }
        }
        orbit.iter().map(|state| self.reduced.lift(state)).collect()
    }

    /// From a place to its image so many steps on, in scales.
    pub fn displacement(&mut self, place: &[f64], steps: usize) -> Vec<f64> {
        let _ = self.set_value(self.value(place));
        self.residual(place, steps)
    }

    fn residual(&mut self, place: &[f64], period: usize) -> Vec<f64> {
        let (orbit, own) = (self.orbit(place, period), f64::from(self.is_discrete()));
        (0..self.scales.len()).map(|i| (orbit[period][i] - own * orbit[0][i]) / self.scales[i]).collect()
    }

    /// The Jacobian of the rule taken `period` times, in scales.
    pub fn jacobian(&mut self, place: &[f64], period: usize) -> Option<Vec<f64>> {
        self.set_value(self.value(place))?;
        let n = self.scales.len();
        let (mut product, mut step) = (Vec::new(), vec![0.0; n * n]);
        for state in self.orbit(place, period - 1) {
            self.work += (n * (4 * n * n + self.field.rules.tape().cost()) + 50) as f64;
            self.field.jacobian(0.0, &state, &mut step);
            step.iter_mut().enumerate().for_each(|(k, entry)| *entry *= self.scales[k % n] / self.scales[k / n]);
            let entry = |k: usize| (0..n).map(|j| step[k / n * n + j] * product[j * n + k % n]).sum::<f64>();
            product = if product.is_empty() { step.clone() } else { (0..n * n).map(entry).collect::<Vec<f64>>() };
        }
        Some(product)
    }

    /// The residual, and the factors of its derivative with `normal` as a last row.
    fn linearised(&mut self, place: &[f64], normal: &[f64], period: usize) -> Option<(Vec<f64>, Lu)> {
        let (n, jacobian) = (self.scales.len(), self.jacobian(place, period)?);
        let (residual, value, width) = (self.residual(place, period), self.value(place), self.range[1] - self.range[0]);
        let nudge = 1e-8 * value.abs().max(0.01 * width) * if place[n] < 0.5 { 1.0 } else { -1.0 };
        self.set_value(value + nudge)?;
        let (nudged, mut matrix) = (self.residual(place, period), Vec::with_capacity((n + 1) * (n + 1)));
        for row in 0..n {
            matrix.extend((0..n).map(|i| jacobian[row * n + i] - f64::from(i == row && self.is_discrete())));
            matrix.push((nudged[row] - residual[row]) / nudge * width);
        }
        matrix.extend(normal);
        Some((residual, Lu::of(n + 1, &matrix)?))
    }

    /// The branch's place in the plane through `guess` at right angles to `normal`, by Newton's method.
    pub fn corrected(&mut self, guess: &[f64], normal: &[f64], period: usize) -> Option<Node> {
        let mut place = guess.to_vec();
        let tolerance = 1e-10 * norm(guess).max(1.0) + 1e-14 * self.magnification.powi(2);
        for _ in 0..10 {
            let (mut step, lu) = self.linearised(&place, normal, period)?;
            step.push(dot(normal, &place) - dot(normal, guess));
            lu.solve(&mut step);
            place.iter_mut().zip(&step).for_each(|(value, step)| *value -= step);
            if norm(&step) <= tolerance {
                let mut tangent = along_parameter(place.len());
                lu.solve(&mut tangent);
                let length = Some(norm(&tangent)).filter(|length| length.is_finite())?;
                return self.judged(place, tangent.iter().map(|x| x / length).collect(), period);
            }
        }
        None
    }

    pub fn judged(&mut self, place: Vec<f64>, tangent: Vec<f64>, period: usize) -> Option<Node> {
        let jacobian = self.jacobian(&place, period)?;
        let values = eigenvalues(self.scales.len(), &jacobian)?;
        let growth = |value: &Complex| (if self.is_discrete() { value.abs() - 1.0 } else { value.re }, *value);
        let mut growths: Vec<(f64, Complex)> = values.iter().map(growth).collect();
        crate::sort::by(&mut growths, |a, b| a.0 > b.0);
        let size = values.iter().fold(f64::from(self.is_discrete()), |size, value| size.max(value.abs()));
        // Where every eigenvalue is zero, only the matrix tells how large rounding is. Variables on very
        // different scales make its entries huge, and then tell nothing.
        let entries = jacobian.iter().fold(0.0, |largest: f64, entry| largest.max(entry.abs()));
        Some(Node { place, tangent, growths, noise: 1e-12 * size + 1e-14 * entries.min(100.0) })
    }
}

pub fn along_parameter(length: usize) -> Vec<f64> {
    (1..=length).map(|i| f64::from(i == length)).collect()
}
