//! From a model's amounts to whole individuals.

use super::problems::*;
use super::random::Random;
use crate::model::Instance;
use crate::{Notice, Result};

/// An `f64` counts exactly to about nine times this.
const MOST: f64 = 1e15;

fn is_whole(value: f64) -> bool {
    (value - value.round()).abs() <= 1e-9 + 4.0 * f64::EPSILON * value.abs()
}

pub fn impossible(instance: &Instance, counts: &[f64]) -> Option<Notice> {
    let index = counts.iter().position(|count| !(-1e-9..=MOST).contains(count))?;
    Some(IMPOSSIBLE_COUNT.with("name", &instance.model.variables[index].name).with("value", counts[index]))
}

/// The counts at the start. With a scale, in individuals for each unit, they are rounded; with none they must be whole.
pub fn at_start(instance: &Instance, scale: Option<f64>) -> Result<Vec<f64>> {
    let counts: Vec<f64> = instance.values.initial.iter().map(|value| value * scale.unwrap_or(1.0)).collect();
    impossible(instance, &counts).map_or(Ok(()), Err)?;
    for (&count, variable) in counts.iter().zip(&instance.model.variables) {
        let code = match scale {
            None if !is_whole(count) || (count > 0.0 && count < 0.5) => FRACTIONAL_COUNT,
            Some(_) if count > 0.0 && count < 0.5 => LESS_THAN_ONE,
            _ => continue,
        };
        return Err(code.with("name", &variable.name).with("value", count));
    }
    Ok(counts.iter().map(|count| count.round().abs()).collect())
}

/// 1 where the amounts look like counts; else the power of ten that gives a hundred individuals, and one of each kind.
pub fn fitting_scale(initial: &[f64]) -> f64 {
    let total: f64 = initial.iter().sum();
    let least = initial.iter().copied().filter(|value| *value > 0.0).fold(f64::INFINITY, f64::min);
    if least >= 1.0 && (total >= 5.0 || initial.iter().all(|value| is_whole(*value))) {
        return 1.0;
    }
    let powers = std::iter::successors(Some(1.0), |scale| Some(scale * 10.0)).take(13);
    powers.into_iter().find(|scale| total * scale > 99.9 && least * scale > 0.999).unwrap_or(1.0)
}

/// Rounds each count up or down so that its mean is kept. One draw serves them all, so a whole total is kept too.
/// Says whether there was anything to round.
pub fn round_at_random(counts: &mut [f64], random: &mut Random) -> bool {
    let mut carried = None;
    for count in counts {
        if is_whole(*count) {
            *count = count.round().abs();
        } else {
            let sum = count.fract() + carried.unwrap_or_else(|| random.uniform());
            (*count, carried) = (count.floor() + sum.floor(), Some(sum.fract()));
        }
    }
    carried.is_some()
}
