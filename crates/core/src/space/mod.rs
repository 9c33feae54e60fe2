//! A one-variable model spread along a line: uₜ = D uₓₓ + f(t, u), with no flux at the ends.
//!
//! Each step lets the population react where it is and then diffuse (Strang splitting). Reaction adapts its own steps
//! and diffusion makes no new highs or lows at any step, so no choice of values can make the scheme unstable.

mod diffusion;
mod front;
mod plan;
mod reaction;
mod theory;

pub use front::Outcome;
pub use plan::{SpaceOptions, Suggestion, suggest};
pub use theory::{Theory, Wave};

use crate::model::{Instance, Params};
use crate::solve::{Status, Stop, evenly};
use crate::{Code, Floats, Notice, Result};
use diffusion::Diffusion;
use plan::{COLUMNS, Plan};
use reaction::Reaction;
use serde::Serialize;
use theory::Shape;

const NEEDS_ONE_VARIABLE: Code = Code::new(
    "space-needs-one-variable",
    "Diffusion can be added to a model of one variable, and this one has {count}.",
);
const COARSE: Code = Code::new(
    "space-too-coarse",
    "The front is too thin or too quick for so long a line or time. The picture is rough, and its speed is not measured. Try a shorter line or time, or more diffusion.",
);
const NO_SPEED_LIMIT: Code = Code::new(
    "space-no-speed-limit",
    "In this model a rare population grows at an unlimited rate per head, so a front has no steady speed. Far from the start, the picture is only indicative.",
);

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Spread {
    pub x: Floats,
    pub t: Floats,
    /// Time by time, each with the value at every x.
    pub u: Floats,
    /// The integral of u along the line, at each time.
    pub total: Floats,
    /// The furthest place at which u falls through `level`, at each time; NaN where there is none.
    pub front: Floats,
    pub level: f64,
    /// The front's slope over the times `measuredOver`, late in the run and clear of the ends.
    pub speed: Option<f64>,
    pub measured_over: Option<[f64; 2]>,
    pub theory: Option<Theory>,
    pub outcome: Outcome,
    pub diffusion: f64,
    /// How far the starting patch reaches, and the value outside it.
    pub patch: f64,
    pub background: f64,
    pub status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopped_at: Option<f64>,
    pub warnings: Vec<Notice>,
}

fn load(source: &str, params: &Params, options: &SpaceOptions) -> Result<Instance> {
    let instance = Instance::load(source, params, options.start, options.end)?;
    match instance.model.variables.len() {
        1 => Ok(instance),
        count => Err(NEEDS_ONE_VARIABLE.with("count", count)),
    }
}

/// Takes `u` from one reported time to the next.
fn advance(
    u: &mut [f64],
    [from, to]: [f64; 2],
    plan: &Plan,
    reaction: &mut Reaction,
    diffusion: &mut Diffusion,
) -> std::result::Result<(), Stop> {
    let time = |steps: f64| from + (to - from) * steps / plan.steps_per_frame as f64;
    for step in (0..plan.steps_per_frame).map(|step| step as f64) {
        if reaction.is_discrete() {
            reaction.generation(u, time(step).round())?;
        } else {
            // The second half step of one reaction and the first of the next are taken as one.
            reaction.advance(u, time((step - 0.5).max(0.0)), time(step + 0.5))?;
        }
        diffusion.step(u);
    }
    if reaction.is_discrete() { Ok(()) } else { reaction.advance(u, time(plan.steps_per_frame as f64 - 0.5), to) }
}

pub fn diffuse(source: &str, params: &Params, options: &SpaceOptions, progress: &mut dyn FnMut(f64)) -> Result<Spread> {
    let instance = load(source, params, options)?;
    let shape = Shape::of(&instance);
    let plan = Plan::new(&instance, &shape, options)?;
    let (height, spacing) = (instance.values.initial[0], plan.length / plan.intervals as f64);
    // The cell that the patch's edge crosses holds its share, so that the total does not depend on the grid.
    let inside = |cell: usize| {
        if plan.patch >= plan.length { 1.0 } else { (plan.patch / spacing - cell as f64 + 0.5).clamp(0.0, 1.0) }
    };
    let mut u: Vec<f64> =
        (0..=plan.intervals).map(|cell| plan.background + (height - plan.background) * inside(cell)).collect();
    let mut reaction = Reaction::new(&instance, u.len(), plan.background, options.budget.unwrap_or(1.0))?;
    let mut diffusion = Diffusion::new(u.len(), plan.diffusion * plan.step / (spacing * spacing));
    let level = 0.5 * (plan.background + shape.capacity.unwrap_or(height));

    let (mut t, mut frames, mut total, mut front) = <(Floats, Floats, Floats, Floats)>::default();
    let mut ending = reaction.settle(&mut u, plan.times[0]);
    for (row, &now) in plan.times.iter().enumerate() {
        if row > 0 {
            ending = advance(&mut u, [plan.times[row - 1], now], &plan, &mut reaction, &mut diffusion);
        }
        if ending.is_err() {
            break;
        }
        t.push(now);
        frames.extend(u.iter().step_by(plan.intervals / (COLUMNS - 1)));
        total.push(spacing * (u.iter().sum::<f64>() - 0.5 * (u[0] + u[plan.intervals])));
        front.push(spacing * front::position(&u, level));
        progress((row + 1) as f64 / plan.times.len() as f64);
    }

    let is_usual = plan.background == shape.floor;
    let has_front =
        is_usual && shape.floor_is_steady && !shape.is_unlimited && plan.is_resolved && plan.diffusion > 0.0;
    let margin = (4.0 * shape.width(plan.diffusion)).min(0.15 * plan.length);
    let measured = front::speed(&t, &front, [margin, plan.length - margin]).filter(|_| has_front);
    let stop = ending.err();
    let doubts = [(COARSE, !plan.is_resolved), (NO_SPEED_LIMIT, shape.is_unlimited && is_usual)];
    let doubts =
        doubts.into_iter().filter(|(_, applies)| *applies && plan.diffusion > 0.0).map(|(code, _)| code.notice());
    let cause = stop.as_ref().map(|stop| stop.cause.clone());
    Ok(Spread {
        x: evenly(0.0, plan.length, COLUMNS).into(),
        outcome: Outcome::of(&frames, COLUMNS, &shape, plan.background, level, measured.map(|(speed, _)| speed)),
        t,
        u: frames,
        total,
        front,
        level,
        speed: measured.map(|(speed, _)| speed),
        measured_over: measured.map(|(_, times)| times),
        theory: shape.theory(plan.diffusion).filter(|_| is_usual),
        diffusion: plan.diffusion,
        patch: plan.patch,
        background: plan.background,
        status: stop.as_ref().map_or(Status::Ok, |stop| stop.status),
        stopped_at: stop.map(|stop| stop.time),
        warnings: instance.model.warnings.iter().cloned().chain(doubts).chain(cause).collect(),
    })
}
