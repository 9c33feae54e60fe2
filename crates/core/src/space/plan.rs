//! Options → the line, the grid and the steps of one run.

use super::theory::Shape;
use crate::Result;
use crate::model::{Instance, Params};
use crate::solve::evenly;
use crate::solve::problems::{BAD_OPTION, TOO_MANY_POINTS};
use serde::{Deserialize, Serialize};

/// The places reported. The grid has a whole number of intervals between two of them.
pub const COLUMNS: usize = 401;
const MOST_FRAMES: usize = 10_000;
const MOST_REFINEMENT: f64 = 25.0;
/// Cells times steps.
const MOST_WORK: f64 = 4e7;
/// In units of the front's thickness, and of the time that it takes to form.
const SPACING: f64 = 0.25;
const STEP: f64 = 0.1;
/// A pulled front is within about 2 % of its final speed after this many of those times.
const LONG_RUN: f64 = 48.0;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct SpaceOptions {
    pub start: Option<f64>,
    pub end: Option<f64>,
    /// How many times to report.
    pub points: Option<f64>,
    pub diffusion: Option<f64>,
    pub length: Option<f64>,
    /// The model's initial value holds from 0 to `patch`, and `background` beyond.
    pub patch: Option<f64>,
    pub background: Option<f64>,
    /// As a multiple of the default.
    pub budget: Option<f64>,
}

pub struct Plan {
    pub diffusion: f64,
    pub length: f64,
    pub patch: f64,
    pub background: f64,
    pub times: Vec<f64>,
    pub intervals: usize,
    pub steps_per_frame: usize,
    pub step: f64,
    /// Whether the grid and the step are fine enough for the front.
    pub is_resolved: bool,
}

fn round_up(value: f64) -> f64 {
    let power = 10f64.powf(value.log10().floor());
    [1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0].into_iter().find(|digits| digits * power >= value).unwrap_or(10.0) * power
}

/// Room for the patch and for all that the front travels.
fn fitting_length(shape: &Shape, diffusion: f64, span: f64) -> f64 {
    let width = shape.width(diffusion);
    let guess = if shape.floor_is_steady { 2.0 * width * shape.rate } else { 0.0 };
    let speed = shape.theory(diffusion).map_or(guess, |theory| theory.speed);
    let travel = if speed < 0.0 { -6.0 * speed * span } else { speed * span };
    Some(round_up(1.25 * (travel + 12.0 * width))).filter(|length| (1e-100..1e100).contains(length)).unwrap_or(100.0)
}

impl Plan {
    pub fn new(instance: &Instance, shape: &Shape, options: &SpaceOptions) -> Result<Self> {
        let checks = [
            ("points", options.points.is_none_or(|points| points >= 2.0 && points.fract() == 0.0)),
            ("diffusion", options.diffusion.is_none_or(|diffusion| (0.0..1e100).contains(&diffusion))),
            ("length", options.length.is_none_or(|length| (1e-100..1e100).contains(&length))),
            ("budget", options.budget.is_none_or(|budget| budget > 0.0 && budget <= 1e3)),
            ("patch", options.patch.is_none_or(|patch| patch > 0.0)),
            ("background", options.background.is_none_or(|value| value.abs() < 1e100)),
        ];
        if let Some((name, _)) = checks.into_iter().find(|(_, usable)| !usable) {
            return Err(BAD_OPTION.with("name", name));
        }
        let (start, span, discrete) =
            (instance.values.start, instance.end - instance.values.start, instance.model.discrete);
        let frames = if discrete { span } else { options.points.unwrap_or(201.0) - 1.0 };
        if frames >= MOST_FRAMES as f64 {
            return Err(TOO_MANY_POINTS.with("limit", MOST_FRAMES));
        }
        let diffusion = options.diffusion.unwrap_or(1.0);
        let length = options.length.unwrap_or_else(|| fitting_length(shape, diffusion, span));
        let (width, columns) = (shape.width(diffusion), (COLUMNS - 1) as f64);
        let refinement = if diffusion > 0.0 { (length / (SPACING * width * columns)).ceil() } else { 1.0 };
        let intervals = columns * refinement.clamp(1.0, MOST_REFINEMENT);
        let wanted = (span * shape.rate / STEP).max(400.0).min(MOST_WORK / intervals);
        let steps_per_frame = if discrete { 1.0 } else { (wanted / frames).ceil() };
        let step = span / (frames * steps_per_frame);
        Ok(Self {
            diffusion,
            length,
            patch: options.patch.unwrap_or(length / 6.0).min(length),
            background: options.background.unwrap_or(shape.floor),
            times: evenly(start, instance.end, frames as usize + 1),
            intervals: intervals as usize,
            steps_per_frame: steps_per_frame as usize,
            step,
            is_resolved: length / intervals <= 3.0 * SPACING * width && (discrete || step * shape.rate <= 5.0 * STEP),
        })
    }
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Suggestion {
    pub duration: f64,
    pub length: f64,
}

/// A time long enough for a front to settle, and a line that it then just fits on.
pub fn suggest(source: &str, params: &Params, options: &SpaceOptions) -> Result<Suggestion> {
    let instance = super::load(source, params, options)?;
    let (shape, diffusion) = (Shape::of(&instance), options.diffusion.unwrap_or(1.0));
    let settles = shape.theory(diffusion).is_some_and(|theory| theory.capacity.is_some());
    let long_run = round_up(LONG_RUN / shape.rate).ceil();
    let duration = if settles { long_run } else { instance.end - instance.values.start };
    Ok(Suggestion { duration, length: fitting_length(&shape, diffusion, duration) })
}
