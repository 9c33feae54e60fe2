//! The `auto` method for differential equations.
//!
//! `driver` takes steps with `explicit` or, where the model is stiff, `rosenbrock`. Both see a smooth `system`, in
//! which each of the model's `switches` is held still; `locate` finds where in a step one of them, or a `when`,
//! would have changed, and the step is cut there. `pulses` finds smooth but brief changes in time beforehand. Where
//! steps shrink to nothing, `impasse` finds a way on or the reason why there is none. `doubt` tests
//! whether a finished run can be trusted.

mod control;
mod doubt;
mod driver;
mod explicit;
mod impasse;
pub mod kernel;
mod locate;
mod pulses;
mod report;
mod rosenbrock;
mod segment;
mod switches;
mod system;
mod tableau;

pub use control::spectral_radius;

use super::output::Output;
use super::problems::{LOST_TRACK, SENSITIVE};
use super::{Options, Run, Status, Stop};
use crate::Result;
use crate::model::Instance;
use driver::Driver;

const DEFAULT_RTOL: f64 = 1e-9;

pub fn solve(instance: &Instance, options: &Options) -> Result<Run> {
    let output = Output::new(instance, options, options.even_times(instance))?;
    let mut driver = Driver::new(instance, options, output)?;
    let mut ending = driver.run();
    let doubted_from = doubt::first_doubt(instance, options, &driver.report, ending.as_ref().err());
    let mut output = driver.report.output;
    output.run.events = driver.events.fired;
    output.run.stats.evaluations = driver.system.evaluations;
    match (&mut ending, doubted_from) {
        (Ok(()), Some(time)) => output.run.warnings.push(SENSITIVE.with("time", doubt::roughly(time))),
        (Err(stop), Some(time)) => {
            *stop = Stop::new(Status::Undefined, time, LOST_TRACK.notice());
            output.cut_after(time);
            output.run.events.retain(|event| event.t <= time);
        }
        // The time of a blow-up is itself uncertain, so values just before it mean nothing.
        (Err(stop), None) if stop.status == Status::BlowUp => {
            let margin = 1e3 * options.rtol.unwrap_or(DEFAULT_RTOL).min(1e-5);
            output.cut_after(stop.time - margin * (stop.time - instance.values.start));
        }
        _ => {}
    }
    Ok(output.finish(ending))
}
