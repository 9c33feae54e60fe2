//! Every method at one step, beside the accurate solution.

use super::{Invariant, invariants, largest_error, methods_for, reference, sizes, step_of};
use crate::solve::problems::METHOD_GOES_NEGATIVE;
use crate::solve::solve;
use crate::{Floats, Instance, Method, Options, Result, Run, Status};
use serde::Serialize;

#[derive(Debug, Serialize)]
pub struct Comparison {
    pub step: f64,
    pub accurate: Run,
    pub methods: Vec<Trial>,
    pub invariants: Vec<Invariant>,
}

#[derive(Debug, Serialize)]
pub struct Trial {
    pub method: Method,
    pub run: Run,
    /// The largest error at any step, as a fraction of the largest value of that variable. `None` if the run broke down.
    pub error: Option<f64>,
    /// Where it first takes below zero a variable that the equations keep from it.
    pub negative: Option<Negative>,
    /// For each invariant, its change from the start at each step.
    pub drift: Vec<Floats>,
}

#[derive(Debug, Serialize)]
pub struct Negative {
    pub variable: String,
    pub t: f64,
}

pub fn compare(instance: &Instance, options: &Options) -> Result<Comparison> {
    let (methods, step, budget) = (methods_for(instance)?, step_of(instance, options), options.budget);
    let stepping = Options { step: Some(step), budget, unchecked: true, ..Options::default() };
    stepping.check(instance)?;
    let window = Some([instance.values.start, instance.end]);
    let accurate = solve(instance, &Options { window, points: Some(400.0), budget, ..Options::default() })?;
    let truth = reference(instance, &stepping.step_times(instance, step)?, 1e-12, budget)?;
    let sizes = sizes(&accurate, instance.model.variables.len());
    let invariants = invariants(instance, &accurate);
    let trial = |method| {
        let run = solve(instance, &Options { method, ..stepping.clone() })?;
        let is_comparable = run.status == Status::Ok && truth.status == Status::Ok;
        Ok(Trial {
            method,
            error: is_comparable.then(|| largest_error(&run, &truth, 1, &sizes)),
            negative: first_negative(&run),
            drift: invariants.iter().map(|invariant| invariant.drift(&run)).collect(),
            run,
        })
    };
    let methods = methods.into_iter().map(trial).collect::<Result<_>>()?;
    Ok(Comparison { step, accurate, methods, invariants })
}

fn first_negative(run: &Run) -> Option<Negative> {
    use crate::notice::Argument::{Number, Text};
    let warning = run.warnings.iter().find(|warning| warning.code() == METHOD_GOES_NEGATIVE.id)?;
    match (warning.argument("name")?, warning.argument("time")?) {
        (Text(variable), Number(t)) => Some(Negative { variable: variable.clone(), t: *t }),
        _ => None,
    }
}
