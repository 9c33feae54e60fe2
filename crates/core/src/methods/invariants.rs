//! Conserved quantities of the form Σ aᵢxᵢ + bᵢ ln xᵢ + cᵢⱼxᵢxⱼ.
//!
//! Each candidate term's rate of change is sampled at scattered states. One that is a combination of the earlier ones
//! gives an invariant, which is kept if it is also constant along the solution and says something new.

use super::spelling;
use crate::model::Field;
use crate::print::Formula;
use crate::{Floats, Instance, Run};
use rand::{Rng, SeedableRng};
use serde::Serialize;

const MOST_VARIABLES_FOR_LOGARITHMS: usize = 30;
const MOST_VARIABLES_FOR_PRODUCTS: usize = 8;
const MOST_INVARIANTS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Term {
    Linear(usize),
    Logarithm(usize),
    Product(usize, usize),
}

impl Term {
    fn value(self, x: &dyn Fn(usize) -> f64) -> f64 {
        match self {
            Self::Linear(i) => x(i),
            Self::Logarithm(i) => x(i).ln(),
            Self::Product(i, j) => x(i) * x(j),
        }
    }

    fn rate(self, x: &[f64], velocity: &[f64]) -> f64 {
        match self {
            Self::Linear(i) => velocity[i],
            Self::Logarithm(i) => velocity[i] / x[i],
            Self::Product(i, j) => x[i] * velocity[j] + x[j] * velocity[i],
        }
    }
}

/// Terms with their coefficients, the first of which is 1.
pub type Combination = Vec<(Term, f64)>;

#[derive(Debug, Serialize)]
pub struct Invariant {
    pub formula: Formula,
    pub linear: bool,
    /// Along the solution.
    pub value: f64,
    #[serde(skip)]
    terms: Combination,
}

impl Invariant {
    /// NaN where it has no value, as when a population under a logarithm is negative.
    pub fn drift(&self, run: &Run) -> Floats {
        let change = |row| match parts(&self.terms, run, row) {
            (value, size) if (value - self.value).abs() > 1e-12 * size => value - self.value,
            (value, _) if value.is_finite() => 0.0,
            _ => f64::NAN,
        };
        (0..run.t.len()).map(change).collect()
    }
}

/// The value in one row of a run, and the size of the terms that add up to it.
fn parts(terms: &Combination, run: &Run, row: usize) -> (f64, f64) {
    let values = terms.iter().map(|(term, weight)| weight * term.value(&|i| run.series.0[i].1[row]));
    values.fold((0.0, 0.0), |(sum, size), value| (sum + value, size + value.abs()))
}

/// Independent quantities that the equations conserve and that `accurate`, their solution, keeps.
pub fn invariants(instance: &Instance, accurate: &Run) -> Vec<Invariant> {
    let n = instance.model.variables.len();
    let sizes: Vec<f64> = super::sizes(accurate, n).iter().map(|size| if *size > 0.0 { *size } else { 1.0 }).collect();
    let mut terms: Vec<Term> = (0..n).map(Term::Linear).collect();
    terms.extend((0..n).filter(|_| n <= MOST_VARIABLES_FOR_LOGARITHMS).map(Term::Logarithm));
    for i in (0..n).filter(|_| n <= MOST_VARIABLES_FOR_PRODUCTS) {
        terms.extend((i..n).map(|j| Term::Product(i, j)));
    }
    let somewhere: Vec<f64> = (0..n).map(|i| sizes[i] * (0.3 + 0.11 * (i as f64).sqrt())).collect();
    let mut gradients = Span::default();
    let mut found = Vec::new();
    for combination in conserved(instance, &terms, &sizes) {
        let slope = |i: usize| -> f64 {
            let direction: Vec<f64> = (0..n).map(|j| if i == j { sizes[i] } else { 0.0 }).collect();
            combination.iter().map(|(term, weight)| weight * term.rate(&somewhere, &direction)).sum()
        };
        if found.len() < MOST_INVARIANTS
            && is_constant(&combination, accurate)
            && gradients.express((0..n).map(slope).collect(), 1e-7).is_none()
        {
            let own_terms: Vec<Term> = combination.iter().map(|(term, _)| *term).collect();
            let again = |changed: &Instance| conserved(changed, &own_terms, &sizes).pop();
            let (expr, terms) = spelling::spell(instance, combination, &again);
            found.push(Invariant {
                formula: instance.model.style().formula(&expr),
                linear: terms.iter().all(|(term, _)| matches!(term, Term::Linear(_))),
                value: parts(&terms, accurate, 0).0,
                terms,
            });
        }
    }
    found
}

fn is_constant(terms: &Combination, run: &Run) -> bool {
    let rows: Vec<(f64, f64)> = (0..run.t.len()).map(|row| parts(terms, run, row)).collect();
    let size = rows.iter().fold(0.0, |largest: f64, (_, size)| largest.max(*size));
    size.is_finite() && rows.len() > 1 && rows.iter().all(|(value, _)| (value - rows[0].0).abs() <= 1e-5 * size)
}

/// The combinations of `terms` whose rate of change is zero at states scattered up to `sizes`.
fn conserved(instance: &Instance, terms: &[Term], sizes: &[f64]) -> Vec<Combination> {
    let (mut field, mut random) = (Field::new(instance), rand_xoshiro::Xoshiro256PlusPlus::seed_from_u64(1));
    let (start, wanted) = (instance.values.start, 2 * terms.len() + 16);
    let mut columns = vec![Vec::new(); terms.len()];
    for _ in 0..8 * wanted {
        let state: Vec<f64> = sizes.iter().map(|size| size * (0.05 + random.random::<f64>())).collect();
        let velocity = field.at(start + (instance.end - start) * random.random::<f64>(), &state);
        // Every sample counts alike, however fast the flow is there.
        let speed: f64 = velocity.iter().zip(sizes).map(|(rate, size)| rate.abs() / size).sum();
        if speed.is_finite() && columns[0].len() < wanted {
            let weight = if speed > 0.0 { speed } else { 1.0 };
            columns.iter_mut().zip(terms).for_each(|(column, term)| column.push(term.rate(&state, &velocity) / weight));
        }
        if columns[0].len() == wanted {
            break;
        }
    }
    let (mut span, mut independent, mut found) = (Span::default(), Vec::new(), Vec::new());
    for (column, term) in columns.into_iter().zip(terms).filter(|(column, _)| column.len() == wanted) {
        let Some(weights) = span.express(column, 1e-11) else {
            independent.push(*term);
            continue;
        };
        let earlier = independent.iter().copied().zip(weights).filter(|(_, weight)| *weight != 0.0);
        let combination: Combination = earlier.chain([(*term, -1.0)]).collect();
        found.push(combination.iter().map(|(term, weight)| (*term, weight / combination[0].1)).collect());
    }
    found
}

/// Vectors taken one at a time, by Gram–Schmidt.
#[derive(Default)]
struct Span {
    basis: Vec<Vec<f64>>,
    /// Each vector's length, and its coordinates in the basis once it is scaled to length 1.
    taken: Vec<(f64, Vec<f64>)>,
}

impl Span {
    /// The weights that make `vector` from those taken so far. Where there are none, it is taken too.
    fn express(&mut self, mut vector: Vec<f64>, tolerance: f64) -> Option<Vec<f64>> {
        use crate::portraits::{dot, norm};
        let (length, count) = (norm(&vector), self.basis.len());
        if length == 0.0 {
            return Some(vec![0.0; count]);
        }
        vector.iter_mut().for_each(|value| *value /= length);
        let mut weights = vec![0.0; count];
        // The second pass removes what rounding left of the first.
        for k in (0..count).chain(0..count) {
            let along = dot(&vector, &self.basis[k]);
            weights[k] += along;
            vector.iter_mut().zip(&self.basis[k]).for_each(|(value, unit)| *value -= along * unit);
        }
        let rest = norm(&vector);
        if !(rest <= tolerance) {
            self.basis.push(vector.iter().map(|value| value / rest).collect());
            weights.push(rest);
            self.taken.push((length, weights));
            return None;
        }
        for k in (0..count).rev() {
            let later: f64 = (k + 1..count).map(|j| self.taken[j].1[k] * weights[j]).sum();
            weights[k] = (weights[k] - later) / self.taken[k].1[k];
        }
        let rescaled = |k: usize| if weights[k].abs() < 1e-9 { 0.0 } else { weights[k] * length / self.taken[k].0 };
        Some((0..count).map(rescaled).collect())
    }
}
