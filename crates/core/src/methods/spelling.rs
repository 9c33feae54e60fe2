//! Writes an invariant as a textbook would. Its coefficients were found as numbers; doubling each parameter in turn
//! shows the power of it that they hold.

use super::invariants::{Combination, Term};
use crate::Instance;
use crate::expr::{Expr, Function};
use crate::notice::rounded;

const MOST_PARAMETERS: usize = 24;

type Finder<'a> = &'a dyn Fn(&Instance) -> Option<Combination>;

/// The formula, and the combination scaled as it is written. `again` finds it anew for other parameter values.
pub fn spell(instance: &Instance, mut combination: Combination, again: Finder) -> (Expr, Combination) {
    let (model, values) = (&instance.model, &instance.values.parameters);
    let mut powers = powers(instance, &combination, again).unwrap_or_else(|| vec![vec![]; combination.len()]);
    // P + (α/γ)Q − (c/γ) ln P is better as γP + αQ − c ln P.
    for parameter in 0..powers[0].len() {
        if powers.len() > 1 && powers[1..].iter().all(|row| row[parameter] < 0) {
            powers.iter_mut().for_each(|row| row[parameter] += 1);
            combination.iter_mut().for_each(|(_, weight)| *weight *= values[parameter]);
        }
    }
    let variable = |i: usize| Expr::name(&model.variables[i].symbol);
    let term = |((term, weight), powers): (&(Term, f64), &Vec<i32>)| {
        let number = weight / monomial(values, powers);
        let size: f64 = rounded(number.abs(), 6).parse().unwrap_or(number.abs());
        let mut parts = [if size == 1.0 { vec![] } else { vec![Expr::Number(size)] }, vec![]];
        for (parameter, power) in model.parameters.iter().zip(powers).filter(|(_, power)| **power != 0) {
            parts[usize::from(*power < 0)].push(raised(Expr::name(&parameter.name), power.abs()));
        }
        let [mut factors, below] = parts;
        if !below.is_empty() {
            factors = vec![Expr::product(factors).over(Expr::product(below))];
        }
        match *term {
            Term::Linear(i) => factors.push(variable(i)),
            Term::Logarithm(i) => factors.push(Expr::Call(Function::Ln, vec![variable(i)])),
            Term::Product(i, j) if i == j => factors.push(raised(variable(i), 2)),
            Term::Product(i, j) => factors.extend([variable(i), variable(j)]),
        }
        if number < 0.0 { Expr::product(factors).negated() } else { Expr::product(factors) }
    };
    (Expr::sum(combination.iter().zip(&powers).map(term).collect()), combination)
}

fn raised(base: Expr, power: i32) -> Expr {
    if power == 1 { base } else { base.to_the(Expr::Number(f64::from(power))) }
}

fn monomial(values: &[f64], powers: &[i32]) -> f64 {
    values.iter().zip(powers).map(|(value, power)| value.powi(*power)).product()
}

/// For each term, each parameter's power in its coefficient, if every coefficient is such a product.
fn powers(instance: &Instance, combination: &Combination, again: Finder) -> Option<Vec<Vec<i32>>> {
    let count = instance.values.parameters.len();
    let growth = |factors: &[f64]| -> Option<Vec<f64>> {
        let mut changed = instance.clone();
        changed.values.parameters.iter_mut().zip(factors).for_each(|(value, factor)| *value *= factor);
        let other = again(&changed).filter(|other| other.len() == combination.len())?;
        Some(other.iter().zip(combination).map(|((_, new), (_, old))| new / old).collect())
    };
    let mut powers = vec![vec![0; count]; combination.len()];
    for parameter in 0..(count <= MOST_PARAMETERS).then_some(count)? {
        let doubled: Vec<f64> = (0..count).map(|other| if other == parameter { 2.0 } else { 1.0 }).collect();
        for (row, ratio) in powers.iter_mut().zip(growth(&doubled)?) {
            row[parameter] = ratio.log2().round().clamp(-9.0, 9.0) as i32;
        }
    }
    let all_changed: Vec<f64> = (0..count).map(|parameter| (1.7 + parameter as f64).sqrt()).collect();
    let holds = |(row, ratio): (&Vec<i32>, f64)| (monomial(&all_changed, row) / ratio - 1.0).abs() < 1e-8;
    powers.iter().zip(growth(&all_changed)?).all(holds).then_some(powers)
}
