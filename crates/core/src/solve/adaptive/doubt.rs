//! Tests a run by solving again with the state shaken by the tolerance at each step.
//!
//! Each step can be accurate and the whole still wrong: in chaos, or where a population comes closer to an equilibrium
//! than its digits can tell, and a season or an event then turns that equilibrium unstable.

use super::DEFAULT_RTOL;
use super::driver::Driver;
use super::report::Report;
use crate::model::Instance;
use crate::solve::output::Output;
use crate::solve::{Options, Status, Stop};

/// Under unchanging equations, errors need many steps to grow from the tolerance to a visible size.
const STEPS_BEFORE_DOUBT: u32 = 300;

pub fn roughly(time: f64) -> f64 {
    format!("{time:.2e}").parse().unwrap_or(time)
}

/// The last time at which the two runs agree, if they then part.
pub fn first_doubt(instance: &Instance, options: &Options, report: &Report, stop: Option<&Stop>) -> Option<f64> {
    let (Report { checkpoints, peaks, .. }, rtol) = (report, options.rtol.unwrap_or(DEFAULT_RTOL));
    let is_long = report.output.run.stats.steps > STEPS_BEFORE_DOUBT && peaks.len() > 1 && stop.is_none();
    let is_cut_short = stop.is_some_and(|stop| stop.status == Status::Budget);
    if options.unchecked || rtol > 1e-5 || is_cut_short || !is_long && instance.model.is_autonomous() {
        return None;
    }
    let times: Vec<f64> = checkpoints.iter().map(|(t, _)| *t).collect();
    let looser = Options {
        rtol: Some(10.0 * rtol),
        atol: options.atol,
        budget: options.budget,
        unchecked: true,
        ..Options::default()
    };
    let mut driver = Driver::new(instance, &looser, Output::new(instance, &looser, times.clone()).ok()?).ok()?;
    driver.shake = rtol;
    let other_stop = driver.run().err();
    let again = driver.report.output.finish(Ok(()));
    let ends = [stop, other_stop.as_ref()].map(|stop| stop.map_or(instance.end, |stop| stop.time));
    let ends_alike = (ends[0] - ends[1]).abs() <= 1e-3 * (ends[0] - instance.values.start);
    if stop.is_some() && ends_alike {
        return None;
    }

    let mut sizes = if stop.is_some() { vec![0.0; peaks.len()] } else { peaks.clone() };
    let rounding = 1e-10 * sizes.iter().copied().fold(0.0, f64::max);
    let differs = |row: &usize| {
        let state = &checkpoints[*row].1;
        sizes.iter_mut().zip(state).for_each(|(size, value)| *size = size.max(value.abs()));
        (0..state.len()).any(|i| (again.series.0[i].1[*row] - state[i]).abs() > 0.01 * sizes[i] + rounding)
    };
    let parted: Vec<usize> = (0..again.t.len()).filter(differs).collect();
    let is_ended_apart = !ends_alike && other_stop.is_none_or(|other| other.status != Status::Budget);
    // One or two may only have landed on a sharp jump.
    let first = parted.first().copied().unwrap_or(again.t.len());
    (parted.len() > 2 || is_ended_apart).then(|| first.checked_sub(1).map_or(instance.values.start, |row| times[row]))
}
