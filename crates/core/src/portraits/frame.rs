//! The stretch of a variable's axis that shows an orbit and the equilibria near it. Its ends are round numbers, so that
//! it holds still while a slider moves a little.

use super::{Range, round_up};
use crate::solve::solve;
use crate::{Instance, Options, Result, Run};

/// A margin, so that what lies on an axis is in sight.
const MARGIN: f64 = 0.03;
/// As a multiple of the default: an orbit that needs more is drawn in part, and says so.
const BUDGET: f64 = 0.05;

/// The run from the instance's own start, for drawing.
pub fn orbit(instance: &Instance) -> Result<Run> {
    let window = Some([instance.values.start, instance.end]);
    let drawing = Options { window, points: Some(240.0), rtol: Some(1e-7), ..Options::default() };
    solve(instance, &Options { budget: Some(BUDGET), unchecked: true, ..drawing })
}

/// `None` where all is zero. `start` is the whole initial state. With `centred`, the range reaches as far below zero
/// as above.
pub fn fitting(orbit: &[f64], equilibria: &[f64], start: &[f64], centred: bool) -> Option<Range> {
    let largest = |values: &[f64]| values.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
    let (peak, anchor) = (largest(orbit), largest(equilibria).max(largest(start)));
    // An orbit that is far out and still growing fast would leave all else as one dot.
    let runs_away = anchor > 0.0 && peak > 100.0 * anchor && peak > 1.3 * largest(&orbit[..orbit.len() * 9 / 10]);
    let reach = if runs_away { 4.0 * anchor } else { peak };
    let near = equilibria.iter().filter(|value| value.abs() <= 1e3 * reach || reach == 0.0).map(|value| 1.2 * value);
    let shown = orbit.iter().map(|value| 1.04 * value.clamp(-reach, reach)).chain(near);
    let [below, above] = shown.fold([0.0_f64; 2], |[below, above], value| [below.max(-value), above.max(value)]);
    let size = Some(below.max(above)).filter(|size| (1e-290..1e290).contains(size))?;
    let end = |extent: f64| match extent {
        _ if centred => round_up(size),
        _ if extent > MARGIN * size => round_up(extent),
        _ => MARGIN * round_up(size),
    };
    Some([-end(below), end(above)])
}

pub const UNIT: Range = [-MARGIN, 1.0];
