//! Error against step, and the order that it shows.

use super::{largest_error, methods_for, reference, sizes};
use crate::solve::{evenly, solve};
use crate::{Floats, Instance, Method, Options, Result, Status};
use serde::Serialize;

const FEWEST_STEPS: usize = 4;
const HALVINGS: usize = 14;
/// Errors are read at the steps, or at this many of them.
const CHECKPOINTS: usize = 128;
const ROUNDING: f64 = 1e-12;
/// Successive halvings whose orders differ by less than this are in the asymptotic range.
const AGREEMENT: f64 = 0.15;

#[derive(Debug, Serialize)]
pub struct Convergence {
    /// Each half the one before.
    pub steps: Floats,
    /// Errors below this can't be told from rounding, or from the accurate solution's own.
    pub floor: f64,
    /// Errors are measured up to here: the end of the range, or short of where the solution stops.
    pub end: f64,
    pub methods: Vec<Errors>,
}

#[derive(Debug, Serialize)]
pub struct Errors {
    pub method: Method,
    /// For each step; NaN where the run broke down or was not needed.
    pub errors: Floats,
    pub order: Option<f64>,
    /// The smallest and largest step that the order was measured over.
    pub range: Option<[f64; 2]>,
    /// Whether the method solves this model to within rounding at every step.
    pub exact: bool,
}

pub fn convergence(instance: &Instance, options: &Options, progress: &dyn Fn(f64)) -> Result<Convergence> {
    let (methods, start, budget) = (methods_for(instance)?, instance.values.start, options.budget);
    let mut instance = instance.clone();
    if let Some(stop) = reference(&instance, &[instance.end], 1e-13, budget)?.stopped_at.filter(|stop| *stop > start) {
        instance.end = start + 0.9 * (stop - start);
    }
    let times = evenly(start, instance.end, CHECKPOINTS + 1);
    let truth = reference(&instance, &times, 1e-13, budget)?;
    let sizes = sizes(&truth, instance.model.variables.len());
    let floor = largest_error(&reference(&instance, &times, 1e-11, budget)?, &truth, 1, &sizes).max(ROUNDING);
    let steps: Floats = (0..HALVINGS).map(|k| (instance.end - start) / (FEWEST_STEPS << k) as f64).collect();

    let mut measured = Vec::new();
    for &method in &methods {
        let mut errors = vec![f64::NAN; HALVINGS];
        for k in (0..HALVINGS).take_while(|_| truth.status == Status::Ok) {
            progress((measured.len() as f64 + 0.5_f64.powi((HALVINGS - k) as i32)) / methods.len() as f64);
            let stride = (CHECKPOINTS / (FEWEST_STEPS << k)).max(1);
            let read_at: Vec<f64> = times.iter().copied().step_by(stride).collect();
            let stepping = Options { method, step: Some(steps[k]), budget, unchecked: true, ..Options::at(&read_at) };
            let run = solve(&instance, &stepping)?;
            match run.status {
                Status::Ok => errors[k] = largest_error(&run, &truth, stride, &sizes),
                Status::Budget => break,
                _ => {}
            }
            if k >= 5 && errors[k - 1] < floor && errors[k] < floor {
                break;
            }
        }
        let fitted = asymptotic_range(&errors, floor);
        measured.push(Errors {
            method,
            order: fitted.map(|[first, last]| (errors[first] / errors[last]).log2() / (last - first) as f64),
            range: fitted.map(|[first, last]| [steps[last], steps[first]]),
            exact: errors[..6].iter().all(|error| *error < floor.min(1e-10)),
            errors: errors.into(),
        });
    }
    Ok(Convergence { steps, floor, end: instance.end, methods: measured })
}

/// The last three or four errors above the floor, if they are small and each halving divides them alike.
fn asymptotic_range(errors: &[f64], floor: f64) -> Option<[usize; 2]> {
    let last = errors.iter().rposition(|error| *error > floor)?;
    let order = |k: usize| (errors[k] / errors[k + 1]).log2();
    let agrees = |k: &usize| errors[*k] < 0.5 && order(*k) > 0.1 && (order(*k) - order(last - 1)).abs() < AGREEMENT;
    let halvings = (0..last).rev().take(3).take_while(agrees).count();
    (halvings >= 2).then(|| [last - halvings, last])
}
