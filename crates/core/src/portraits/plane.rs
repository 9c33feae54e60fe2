//! A model as seen in the plane of two of its variables. The others follow from conserved totals where they can, and
//! are otherwise held at their initial values.

use super::Point;
use crate::Instance;
use crate::expr::Input;
use crate::model::Field;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Section {
    /// There are no other variables.
    Whole,
    /// The two equations use no other variable.
    Closed,
    /// Those that they use follow from conserved totals.
    Reduced,
    /// They use others, so the field is a slice and orbits are projections.
    Slice,
}

pub struct Plane<'a> {
    pub instance: &'a Instance,
    pub axes: [usize; 2],
    pub section: Section,
    /// The variables that a slice holds still.
    pub held: Vec<usize>,
    /// How the whole state changes with each of the two coordinates.
    shifts: [Vec<f64>; 2],
    field: Field,
    state: Vec<f64>,
    rules: Vec<f64>,
}

impl<'a> Plane<'a> {
    /// Each of `totals` gives the weights of a conserved sum.
    pub fn new(instance: &'a Instance, axes: [usize; 2], mut totals: Vec<Vec<f64>>) -> Self {
        let (model, n) = (&instance.model, instance.model.variables.len());
        let mut shifts = axes.map(|axis| (0..n).map(|i| f64::from(i == axis)).collect::<Vec<f64>>());
        let mut solved: Vec<(usize, usize)> = Vec::new();
        for other in (0..n).rev().filter(|other| !axes.contains(other)) {
            let is_free = |row: &usize| totals[*row][other].abs() > 1e-9 && solved.iter().all(|(used, _)| used != row);
            let Some(row) = (0..totals.len()).find(is_free) else { continue };
            let pivot: Vec<f64> = totals[row].iter().map(|weight| weight / totals[row][other]).collect();
            for total in &mut totals {
                let factor = total[other];
                total.iter_mut().zip(&pivot).for_each(|(weight, unit)| *weight -= factor * unit);
            }
            totals[row] = pivot;
            solved.push((row, other));
        }
        for (row, other) in &solved {
            (0..2).for_each(|k| shifts[k][*other] = -totals[*row][axes[k]]);
        }

        let inputs = model.graph.inputs(&axes.map(|axis| model.rules[axis]));
        let is_used = |i: usize| model.is_implicit() || inputs.contains(&Input::State(i));
        let matters = |i: &usize| {
            let through_total = |(row, other): &(usize, usize)| is_used(*other) && totals[*row][*i].abs() > 1e-9;
            is_used(*i) || solved.iter().any(through_total)
        };
        let others: Vec<usize> = (0..n).filter(|i| !axes.contains(i)).filter(matters).collect();
        let held: Vec<usize> = others.iter().copied().filter(|i| solved.iter().all(|(_, other)| other != i)).collect();
        let section = match () {
            _ if n == 2 => Section::Whole,
            _ if others.is_empty() => Section::Closed,
            _ if held.is_empty() => Section::Reduced,
            _ => Section::Slice,
        };
        let (field, state, rules) = (Field::new(instance), vec![0.0; n], vec![0.0; n]);
        Self { instance, axes, section, held, shifts, field, state, rules }
    }

    /// The whole state at a point.
    pub fn state_at(&mut self, [x, y]: Point) -> &[f64] {
        let initial = &self.instance.values.initial;
        let (right, up) = (x - initial[self.axes[0]], y - initial[self.axes[1]]);
        for i in 0..initial.len() {
            self.state[i] = initial[i] + right * self.shifts[0][i] + up * self.shifts[1][i];
        }
        (self.state[self.axes[0]], self.state[self.axes[1]]) = (x, y);
        &self.state
    }

    /// The derivative, or the next point of a recurrence, at the start of the range.
    pub fn rule(&mut self, point: Point) -> Point {
        self.state_at(point);
        self.field.eval(self.instance.values.start, &self.state, &mut self.rules);
        self.axes.map(|axis| self.rules[axis])
    }

    /// The derivative, or the change in one step.
    pub fn velocity(&mut self, point: Point) -> Point {
        let rule = self.rule(point);
        if self.instance.model.discrete { [rule[0] - point[0], rule[1] - point[1]] } else { rule }
    }

    /// Of `rule`, row by row.
    pub fn jacobian(&mut self, point: Point) -> [f64; 4] {
        let n = self.state_at(point).len();
        let mut whole = vec![0.0; n * n];
        self.field.jacobian(self.instance.values.start, &self.state, &mut whole);
        let entry = |row: usize, shift: &[f64]| -> f64 {
            (0..n).filter(|i| shift[*i] != 0.0).map(|i| whole[row * n + i] * shift[i]).sum()
        };
        [0, 1, 2, 3].map(|k| entry(self.axes[k / 2], &self.shifts[k % 2]))
    }
}
