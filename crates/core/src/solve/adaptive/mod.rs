//! The `auto` method for differential equations.
//!
//! `driver` takes steps with `explicit` or, where the model is stiff, `rosenbrock`. Both see a smooth `system`, in
//! which each of the model's `switches` is held still; `locate` finds where in a step one of them, or a `when`,
//! would have changed, and the step is cut there. `pulses` finds smooth but brief changes in time beforehand. Where
//! steps shrink to nothing, `impasse` finds a way on or the reason why there is none.

mod control;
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
use super::problems::SENSITIVE;
use super::{Options, Run, Status};
use crate::model::Instance;
use crate::{Notice, Result};
use driver::Driver;

const DEFAULT_RTOL: f64 = 1e-9;
/// Errors need many steps to grow from the tolerance to a visible size.
const STEPS_BEFORE_DOUBT: u32 = 300;

pub fn solve(instance: &Instance, options: &Options) -> Result<Run> {
    let output = Output::new(instance, options, options.even_times(instance))?;
    let mut driver = Driver::new(instance, options, output)?;
    let ending = driver.run();
    let report = driver.report;
    let mut output = report.output;
    output.run.events = driver.events.fired;
    output.run.stats.evaluations = driver.system.evaluations;
    match &ending {
        Ok(()) if output.run.stats.steps > STEPS_BEFORE_DOUBT && !options.unchecked => {
            output.run.warnings.extend(sensitivity(instance, options, &report.checkpoints, &report.peaks));
        }
        // The time of a blow-up is itself uncertain, so values just before it mean nothing.
        Err(stop) if stop.status == Status::BlowUp => {
            output.cut_after(
                stop.time - 1e3 * options.rtol.unwrap_or(DEFAULT_RTOL).min(1e-5) * (stop.time - instance.values.start),
            );
        }
        _ => {}
    }
    Ok(output.finish(ending))
}

/// Solves again a little less carefully. Where the two runs part, the model is chaotic or too long to trust.
fn sensitivity(
    instance: &Instance,
    options: &Options,
    checkpoints: &[(f64, Vec<f64>)],
    peaks: &[f64],
) -> Option<Notice> {
    if peaks.len() < 2 || options.rtol.is_some_and(|rtol| rtol > 1e-5) {
        return None;
    }
    let times: Vec<f64> = checkpoints.iter().map(|(t, _)| *t).collect();
    let rtol = Some(10.0 * options.rtol.unwrap_or(DEFAULT_RTOL));
    let again = solve(
        instance,
        &Options { rtol, atol: options.atol, budget: options.budget, unchecked: true, ..Options::at(&times) },
    )
    .ok()?;
    let rounding = 1e-10 * peaks.iter().copied().fold(0.0, f64::max);
    let differs = |row: &usize| {
        (0..peaks.len())
            .any(|i| (again.series.0[i].1[*row] - checkpoints[*row].1[i]).abs() > 0.01 * peaks[i] + rounding)
    };
    // One or two may only have landed on a sharp jump.
    let parted: Vec<usize> = (0..again.t.len()).filter(differs).collect();
    (parted.len() > 2)
        .then(|| SENSITIVE.with("time", format!("{:.1e}", times[parted[0]]).parse().unwrap_or(times[parted[0]])))
}
