//! Puts into words why an equation had no value.

use super::problems::*;
use super::{Status, Stop};
use crate::expr::{Binary, Unary};
use crate::model::Model;
use crate::tape::{Evaluator, Operation};

/// For an evaluator that has just been run and whose `output` is not finite.
pub fn no_value(evaluator: &Evaluator, output: usize, name: &str, t: f64, state: &[f64]) -> Stop {
    let code = match evaluator.culprit(output) {
        Some((Operation::Unary(Unary::Sqrt), _)) => UNDEFINED_ROOT,
        Some((Operation::Unary(Unary::Ln | Unary::Log10), _)) => UNDEFINED_LOGARITHM,
        Some((Operation::Divide | Operation::Binary(Binary::Mod), [_, 0.0])) => DIVISION_BY_ZERO,
        Some((Operation::Binary(Binary::Power), [0.0, _])) => DIVISION_BY_ZERO,
        Some((Operation::Binary(Binary::Power), [..0.0, exponent])) if exponent.fract() != 0.0 => UNDEFINED_POWER,
        _ if evaluator.output(output).is_infinite() || state.iter().any(|value| value.abs() > 1e100) => OVERFLOW,
        _ => UNDEFINED_VALUE,
    };
    Stop::new(if code == OVERFLOW { Status::BlowUp } else { Status::Undefined }, t, code.with("name", name))
}

/// Runs `rules`, whose outputs are the variables' equations, and explains the first that has no value.
pub fn check_rules(model: &Model, rules: &mut Evaluator, t: f64, state: &[f64]) -> Result<(), Stop> {
    rules.run(t, state);
    match (0..state.len()).find(|variable| !rules.output(*variable).is_finite()) {
        Some(variable) => Err(no_value(rules, variable, &model.variables[variable].name, t, state)),
        None => Ok(()),
    }
}
