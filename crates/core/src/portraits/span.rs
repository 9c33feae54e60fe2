//! Reads the options that several pictures share: which variable, which parameter, over what range, how many values.

use super::Range;
use super::problems::*;
use crate::language::names::canonical;
use crate::model::describe;
use crate::solve::problems::BAD_OPTION;
use crate::{Instance, Model, Result};

/// The variable that is named, or else number `default`.
pub fn variable(model: &Model, name: &Option<String>, default: usize) -> Result<usize> {
    let Some(name) = name else { return Ok(default) };
    model.variable(&canonical(name)).ok_or_else(|| NOT_A_VARIABLE.with("name", name))
}

/// The variable that a reader most wants to follow: in an epidemic, the infectious.
pub fn main_variable(model: &Model) -> usize {
    model.infection.as_ref().and_then(|infection| infection.infected.last().copied()).unwrap_or(0)
}

pub fn checked(name: &str, range: Range) -> Result<Range> {
    let is_usable = range[0] < range[1] && (range[1] - range[0]).is_finite();
    if is_usable { Ok(range) } else { Err(BAD_OPTION.with("name", name)) }
}

pub fn count(name: &str, given: Option<f64>, default: usize, [least, most]: [usize; 2]) -> Result<usize> {
    match given {
        None => Ok(default),
        Some(count) if count.fract() == 0.0 && (least as f64..=most as f64).contains(&count) => Ok(count as usize),
        Some(_) => Err(BAD_OPTION.with("name", name)),
    }
}

/// A parameter or initial value by its proper name, with the range given or else its slider's.
pub fn varied(instance: &Instance, name: &str, range: Option<Range>) -> Result<(String, Range)> {
    let (description, proper) = (describe(instance), canonical(name));
    let mut adjustable = description.parameters.iter().chain(&description.variables);
    let slider =
        adjustable.find(|quantity| quantity.name == proper).ok_or_else(|| NOT_ADJUSTABLE.with("name", name))?;
    let own = [slider.min, slider.max].map(Option::unwrap_or_default);
    Ok((proper, checked("range", range.unwrap_or(own))?))
}
