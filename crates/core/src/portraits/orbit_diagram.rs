//! Where a recurrence ends up for each value of a parameter, and its largest Lyapunov exponent there.

use super::problems::*;
use super::{Range, span};
use crate::expr::Input;
use crate::solve::evenly;
use crate::tape::Tape;
use crate::tape::lanes::{LANES, Lane, Lanes};
use crate::{Floats, Instance, Model, Result};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const MOST_POINTS: usize = 20_000_000;
/// In tape instructions: some seconds.
const MOST_WORK: f64 = 2e10;
/// So few steps can't take a tangent vector out of the range of an `f64`, except at a superstable point.
const STEPS_BETWEEN_RESCALING: usize = 8;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct OrbitOptions {
    pub parameter: String,
    pub range: Option<Range>,
    pub variable: Option<String>,
    /// How many values of the parameter.
    pub count: Option<f64>,
    /// How many terms to pass over, and how many to keep after them.
    pub skip: Option<f64>,
    pub keep: Option<f64>,
    /// Keeps only terms in this range, and looks through up to 32 times as many to find them.
    pub within: Option<Range>,
    pub lyapunov: bool,
}

#[derive(Debug, Serialize)]
pub struct OrbitDiagram {
    pub values: Floats,
    pub keep: usize,
    /// `keep` terms for each value in turn. NaN or infinite where there is none, as when the orbit escapes.
    pub terms: Floats,
    pub lyapunov: Option<Floats>,
}

/// The rules, followed where `tangent` is set by those of a small displacement, which are further variables.
fn tape(model: &Model, tangent: bool) -> Rc<Tape> {
    if !tangent {
        return model.tape("rules", &|_| model.rules.clone());
    }
    let make = || {
        let (mut graph, n) = (model.graph.clone(), model.variables.len());
        let (zero, displacement): (_, Vec<_>) =
            (graph.constant(0.0), (n..2 * n).map(|i| graph.input(Input::State(i))).collect());
        let velocity = |input| if let Input::State(i) = input { displacement[i] } else { zero };
        let images = graph.derivatives_along(&model.rules, &velocity);
        Tape::new(&graph, &[model.rules.clone(), images].concat(), 2 * n)
    };
    Rc::clone(&*model.derived("rules and tangent", make))
}

pub fn orbit_diagram(instance: &Instance, options: &OrbitOptions, progress: &dyn Fn(f64)) -> Result<OrbitDiagram> {
    let (model, n) = (&*instance.model, instance.model.variables.len());
    if !model.discrete || model.is_implicit() || !model.events.is_empty() {
        return Err(NEEDS_RECURRENCE.notice());
    }
    let (parameter, [from, to]) = span::varied(instance, &options.parameter, options.range)?;
    let variable = span::variable(model, &options.variable, span::main_variable(model))?;
    let count = span::count("count", options.count, 1000, [2, 100_000])?;
    let skip = span::count("skip", options.skip, 1000, [0, 10_000_000])?;
    let keep = span::count("keep", options.keep, 300, [1, 10_000_000])?;
    let within = options.within.map(|within| span::checked("within", within)).transpose()?;
    let (tape, searched) = (tape(model, options.lyapunov), if within.is_some() { 32 * keep } else { keep });
    let work = count.next_multiple_of(LANES) as f64 * (skip + searched) as f64 * tape.cost() as f64;
    if count.saturating_mul(keep) > MOST_POINTS || work > MOST_WORK {
        return Err(TOO_MUCH_WORK.notice());
    }

    let (values, mut varied, uses_time) = (evenly(from, to, count), instance.clone(), model.uses_time());
    let (mut lanes, mut terms, mut exponents) = (Lanes::new(&tape, &instance.values), Vec::new(), Vec::new());
    terms.reserve_exact(count * keep);
    for batch in values.chunks(LANES) {
        progress(terms.len() as f64 / (count * keep) as f64);
        for (lane, value) in batch.iter().enumerate() {
            let has_start = varied.set(&parameter, *value).is_ok();
            lanes.set_values(lane, &varied.values);
            for (i, register) in lanes.state().iter_mut().enumerate() {
                let start = varied.values.initial.get(i).copied().unwrap_or_else(|| some_direction(i));
                register[lane] = if has_start { start } else { f64::NAN };
            }
        }
        let first = terms.len();
        terms.resize(first + batch.len() * keep, f64::NAN);
        let (columns, mut filled, mut growth) = (&mut terms[first..], [0; LANES], [0.0; LANES]);
        for step in 0..skip + searched {
            lanes.advance(instance.values.start + step as f64, uses_time);
            let (state, done) = (lanes.state(), step + 1);
            if options.lyapunov && (done % STEPS_BETWEEN_RESCALING == 0 || done == skip || done == skip + searched) {
                rescale(&mut state[n..], &mut growth);
                if done == skip {
                    growth = [0.0; LANES];
                }
            }
            let Some(row) = step.checked_sub(skip) else { continue };
            let pairs = columns.chunks_exact_mut(keep).zip(&state[variable]);
            let Some([low, high]) = within else {
                pairs.for_each(|(column, term)| column[row] = *term);
                continue;
            };
            for ((column, term), filled) in pairs.zip(&mut filled) {
                if *filled < keep && (low..=high).contains(term) {
                    column[*filled] = *term;
                    *filled += 1;
                }
            }
        }
        let state = &lanes.state()[..n];
        let is_bounded = |lane: usize| state.iter().all(|values| values[lane].abs() < 1e100);
        let exponent = |lane: usize| if is_bounded(lane) { growth[lane] / searched as f64 } else { f64::NAN };
        exponents.extend((0..batch.len()).map(exponent));
    }
    let lyapunov = options.lyapunov.then(|| exponents.into());
    Ok(OrbitDiagram { values: values.into(), keep, terms: terms.into(), lyapunov })
}

/// A component of a direction that no model is likely to single out.
fn some_direction(index: usize) -> f64 {
    (1.0 + index as f64).sin()
}

/// Brings each lane's displacement back to length 1, adding the logarithm of its length to `growth`.
fn rescale(displacement: &mut [Lane], growth: &mut Lane) {
    for lane in 0..LANES {
        let length: f64 = displacement.iter().map(|component| component[lane].abs()).sum();
        growth[lane] += length.ln();
        for (i, component) in displacement.iter_mut().enumerate() {
            component[lane] = if length == 0.0 { some_direction(i) } else { component[lane] / length };
        }
    }
}
