//! Models made of flows, run as individuals: each flow moves one at a time, at random, at its rate.
//!
//! A `Process` makes exact paths. `path` reports one, and `ensemble` keeps statistics of many.

mod branching;
mod counts;
mod ensemble;
mod problems;
mod process;
mod products;
pub mod random;
pub mod tally;
mod thinning;

pub use ensemble::{Ensemble, EnsembleOptions, Outbreaks, ensemble};
pub(crate) use problems::FEWER_RUNS;

use crate::Result;
use crate::model::Instance;
use crate::solve::output::Output;
use crate::solve::{Options, Run};
use process::Process;
use random::Random;

/// One exact random path: the first run of the ensemble with the same seed.
pub fn path(instance: &Instance, options: &Options) -> Result<Run> {
    let mut process = Process::new(instance, None)?;
    let times = options.even_times(instance);
    let mut output = Output::new(instance, options, times.clone())?;
    let mut values = instance.values.clone();
    let random = Random::new(random::seed(options.seed)?, 0);
    let ending = process.run(random, &times, instance.end, options.allowance(), &mut |row, counts, now| {
        if now.parameters != values.parameters {
            values.clone_from(now);
            output.set_values(now);
        }
        output.reach(times[row], counts);
    })?;
    output.run.stats.steps = process.jumps() as u32;
    output.run.events = process.fired;
    output.run.warnings.extend(process.warnings);
    Ok(output.finish(ending))
}
