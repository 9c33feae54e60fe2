//! An instance → its values over time.
//!
//! `simulate` checks the options and picks a driver (`adaptive`, `fixed` or `recurrence`). A driver writes into an
//! `Output` as it goes, so a run that has to stop still returns what it solved.

mod adaptive;
pub mod diagnose;
pub mod events;
mod fixed;
mod mickens;
mod options;
pub mod output;
pub mod positivity;
pub mod problems;
mod recurrence;

pub use adaptive::kernel;
pub use options::{MAX_POINTS, Method, Options, evenly};

use crate::model::{Instance, Params};
use crate::{Floats, Named, Notice, Result};
use serde::Serialize;

#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Run {
    pub t: Floats,
    /// Each variable, in the model's order, then each helper that varies.
    pub series: Named<Floats>,
    pub status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopped_at: Option<f64>,
    /// Where the run stopped early, the last one gives the cause.
    pub warnings: Vec<Notice>,
    pub events: Vec<Fired>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub exact: Option<Named<Floats>>,
    pub stats: Stats,
}

impl Run {
    /// The first `variables` series at one of the times.
    pub fn state(&self, row: usize, variables: usize) -> Vec<f64> {
        self.series.0[..variables].iter().map(|(_, values)| values[row]).collect()
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    #[default]
    Ok,
    BlowUp,
    Undefined,
    Budget,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Fired {
    pub t: f64,
    /// Which of the model's events.
    pub index: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Stats {
    pub steps: u32,
    pub rejected: u32,
    pub evaluations: u32,
    pub stiff_steps: u32,
}

/// Why a run ended before its time.
#[derive(Clone, Debug)]
pub struct Stop {
    pub status: Status,
    pub time: f64,
    pub cause: Notice,
}

impl Stop {
    pub fn new(status: Status, time: f64, cause: Notice) -> Self {
        Self { status, time, cause: cause.with("time", time) }
    }

    pub fn out_of_budget(time: f64) -> Self {
        Self::new(Status::Budget, time, problems::OUT_OF_BUDGET.notice())
    }
}

/// Runs a catalogue model, given by its id, or a model's text.
pub fn simulate(model: &str, params: &Params, options: &Options) -> Result<Run> {
    solve(&options.instance(model, params)?, options)
}

/// Runs an instance over its own range; `options.start` and `options.end` play no part.
pub fn solve(instance: &Instance, options: &Options) -> Result<Run> {
    match options.method {
        Method::Auto => solve_by_default(instance, options),
        Method::Gillespie => options.check(instance).and_then(|()| crate::chance::path(instance, options)),
        _ => options.check(instance).and_then(|()| fixed::solve(instance, options)),
    }
}

/// `solve` for the method `auto` alone, so that a small build can leave the others out.
pub fn solve_by_default(instance: &Instance, options: &Options) -> Result<Run> {
    options.check(instance)?;
    match options.method {
        Method::Auto if instance.model.discrete => recurrence::solve(instance, options),
        Method::Auto => adaptive::solve(instance, options),
        _ => Err(problems::METHOD_NOT_LOADED.notice()),
    }
}
