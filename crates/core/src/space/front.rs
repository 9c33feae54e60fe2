//! Finds a front in the profiles, measures its speed, and says what became of the population.

use super::theory::Shape;
use serde::Serialize;

const FEWEST_FRAMES: usize = 9;

/// In cells: the last place at which `u` falls through `level`. NaN where the far end is above it, or nothing is.
pub fn position(u: &[f64], level: f64) -> f64 {
    match u.iter().rposition(|value| *value > level) {
        Some(cell) if cell + 1 < u.len() => cell as f64 + (u[cell] - level) / (u[cell] - u[cell + 1]),
        _ => f64::NAN,
    }
}

/// The least-squares slope over the last third of the longest spell that the front spends inside `clear`, with the
/// times that this covers.
pub fn speed(t: &[f64], front: &[f64], clear: [f64; 2]) -> Option<(f64, [f64; 2])> {
    let (mut longest, mut begun) = (0..0, 0);
    for (row, place) in front.iter().enumerate() {
        if !(clear[0]..=clear[1]).contains(place) {
            begun = row + 1;
        } else if row + 1 - begun > longest.len() {
            longest = begun..row + 1;
        }
    }
    let rows = longest.end - longest.len() / 3..longest.end;
    let (t, front) = (&t[rows.clone()], &front[rows]);
    let mean = |values: &[f64]| values.iter().sum::<f64>() / values.len() as f64;
    let (mean_time, mean_place) = (mean(t), mean(front));
    let rise: f64 = t.iter().zip(front).map(|(t, place)| (t - mean_time) * (place - mean_place)).sum();
    let run: f64 = t.iter().map(|t| (t - mean_time).powi(2)).sum();
    (longest.len() >= FEWEST_FRAMES).then(|| (rise / run, [t[0], t[t.len() - 1]]))
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    /// A front was measured moving into the empty part, or back from it.
    Advances,
    Retreats,
    /// Nowhere is more than a hundredth of the start left.
    DiesOut,
    /// Empty places change by themselves, so there is no front to follow.
    Everywhere,
    /// None of these can be said.
    Spreads,
}

impl Outcome {
    pub(super) fn of(
        frames: &[f64],
        columns: usize,
        shape: &Shape,
        background: f64,
        level: f64,
        speed: Option<f64>,
    ) -> Self {
        let excess =
            |frame: Option<&[f64]>| frame.into_iter().flatten().fold(0.0, |most, u| (u - background).abs().max(most));
        let (first, last) = (excess(frames.chunks(columns).next()), excess(frames.chunks(columns).last()));
        match speed {
            _ if !shape.floor_is_steady || background != shape.floor => Self::Everywhere,
            Some(speed) if speed < 0.0 && shape.capacity.is_some() && first > level - background => Self::Retreats,
            _ if last <= 0.01 * first.min(2.0 * (level - background).abs()) => Self::DiesOut,
            Some(speed) if speed > 0.0 => Self::Advances,
            Some(speed) if speed < 0.0 => Self::Retreats,
            _ => Self::Spreads,
        }
    }
}
