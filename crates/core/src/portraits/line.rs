//! Models with one variable: the phase line of a differential equation, and the cobweb of a recurrence.

use super::contour::zero_between;
use super::problems::*;
use super::{Curve, Point, Range, frame, span};
use crate::analysis::Equilibrium;
use crate::model::Field;
use crate::solve::evenly;
use crate::{Floats, Instance, Notice, Result, Run};
use serde::{Deserialize, Serialize};

const SAMPLES: usize = 400;
const HIGHEST_ITERATE: usize = 8;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct LineOptions {
    pub range: Option<Range>,
    /// For a cobweb: how many times the rule is applied in each step.
    pub iterate: Option<f64>,
}

#[derive(Debug, Serialize)]
pub struct PhaseLine {
    pub range: Range,
    /// The derivative against the variable.
    pub graph: Curve,
    pub equilibria: Vec<Equilibrium>,
    /// The range, cut wherever the variable changes direction or stops.
    pub stretches: Vec<Stretch>,
}

#[derive(Debug, PartialEq, Serialize)]
pub struct Stretch {
    pub from: f64,
    pub to: f64,
    /// 1 where the variable rises, −1 where it falls, 0 where it rests and NaN where it has no derivative.
    pub direction: f64,
}

#[derive(Debug, Serialize)]
pub struct Cobweb {
    pub range: Range,
    /// The rule applied `iterate` times.
    pub graph: Curve,
    /// Every `iterate`th term of the orbit.
    pub terms: Floats,
    /// From the diagonal to the graph and back, two corners a step.
    pub path: Curve,
    pub equilibria: Vec<Equilibrium>,
    /// Where the graph crosses the diagonal other than at an equilibrium.
    pub periodic: Vec<PeriodicPoint>,
    pub warnings: Vec<Notice>,
}

#[derive(Debug, Serialize)]
pub struct PeriodicPoint {
    pub x: f64,
    pub period: usize,
    /// Of its cycle, which attracts where this is between −1 and 1.
    pub multiplier: f64,
}

fn survey(instance: &Instance, options: &LineOptions) -> Result<(Run, Vec<Equilibrium>, Range)> {
    if instance.model.variables.len() != 1 {
        return Err(NEEDS_ONE_VARIABLE.notice());
    }
    if !instance.model.is_autonomous() {
        return Err(NEEDS_AUTONOMY.notice());
    }
    let (run, mut equilibria) = (frame::orbit(instance)?, crate::analysis::equilibria(instance).points);
    equilibria.retain(|point| point.isolated);
    let is_shown =
        |point: &&Equilibrium| point.feasible || !(instance.model.discrete || instance.model.flows_are_written);
    let marks: Vec<f64> = equilibria.iter().filter(is_shown).map(place).collect();
    let fitted = frame::fitting(&run.series.0[0].1, &marks, &instance.values.initial, false).unwrap_or(frame::UNIT);
    Ok((run, equilibria, span::checked("range", options.range.unwrap_or(fitted))?))
}

fn place(equilibrium: &Equilibrium) -> f64 {
    equilibrium.state.0[0].1
}

fn rule(field: &mut Field, x: f64) -> f64 {
    let mut value = [0.0];
    field.eval(0.0, &[x], &mut value);
    value[0]
}

/// Samples of `f`, with a gap at each jump or pole so that no line is drawn across it.
fn graph(f: &mut dyn FnMut(f64) -> f64, [from, to]: Range, samples: usize) -> Vec<Point> {
    let points: Vec<Point> = evenly(from, to, samples + 1).into_iter().map(|x| [x, f(x)]).collect();
    let rise = |k: usize| (points[k + 1][1] - points[k][1]).abs();
    let mut broken = vec![points[0]];
    for k in 0..samples {
        let stands_out = rise(k) > 1.5 * rise(k.max(1) - 1).min(rise((k + 1).min(samples - 1)));
        let (mut a, mut b) = (points[k], points[k + 1]);
        // A continuous rise shrinks as its interval is halved.
        for _ in (0..12).take_while(|_| stands_out) {
            let middle = [(a[0] + b[0]) / 2.0, f((a[0] + b[0]) / 2.0)];
            if (middle[1] - a[1]).abs() > (b[1] - middle[1]).abs() { b = middle } else { a = middle }
        }
        if stands_out && (b[1] - a[1]).abs() > 0.5 * rise(k) {
            broken.push([a[0], f64::NAN]);
        }
        broken.push(points[k + 1]);
    }
    broken
}

pub fn phase_line(instance: &Instance, options: &LineOptions) -> Result<PhaseLine> {
    if instance.model.discrete {
        return Err(NEEDS_DERIVATIVE.notice());
    }
    let ((_, equilibria, range), mut field) = (survey(instance, options)?, Field::new(instance));
    let points = graph(&mut |x| rule(&mut field, x), range, SAMPLES);
    let stops: Vec<f64> = equilibria.iter().map(place).filter(|x| range[0] < *x && *x < range[1]).collect();
    let apart = |x: &f64| stops.iter().all(|stop| (stop - x).abs() > 1e-4 * (range[1] - range[0]));
    let mut cuts: Vec<f64> = points.iter().map(|point| point[0]).filter(apart).chain(stops.iter().copied()).collect();
    crate::sort::by(&mut cuts, |a, b| a < b);
    let mut stretches: Vec<Stretch> = Vec::new();
    for pair in cuts.windows(2) {
        let rate = rule(&mut field, (pair[0] + pair[1]) / 2.0);
        let direction = if rate == 0.0 { 0.0 } else { rate.signum() };
        match stretches.last_mut() {
            Some(last) if last.direction.total_cmp(&direction).is_eq() && !stops.contains(&pair[0]) => {
                last.to = pair[1]
            }
            _ => stretches.push(Stretch { from: pair[0], to: pair[1], direction }),
        }
    }
    Ok(PhaseLine { range, graph: Curve::through(&points), equilibria, stretches })
}

pub fn cobweb(instance: &Instance, options: &LineOptions) -> Result<Cobweb> {
    if !instance.model.discrete {
        return Err(NEEDS_RECURRENCE.notice());
    }
    let iterate = span::count("iterate", options.iterate, 1, [1, HIGHEST_ITERATE])?;
    let ((run, equilibria, range), mut field) = (survey(instance, options)?, Field::new(instance));
    let mut repeated = |x: f64| (0..iterate).fold(x, |x, _| rule(&mut field, x));
    let points = graph(&mut repeated, range, SAMPLES << (iterate / 2));

    let above = |[x, y]: Point| [x, y - x];
    let is_crossing = |pair: &&[Point]| iterate > 1 && above(pair[0])[1] * above(pair[1])[1] < 0.0;
    let crossing = |pair: &[Point]| zero_between(&mut |x| repeated(x) - x, above(pair[0]), above(pair[1]));
    let crossings: Vec<f64> = points.windows(2).filter(is_crossing).filter_map(crossing).collect();
    let periodic = crossings.into_iter().filter_map(|x| cycle_through(&mut field, x, iterate, range[1] - range[0]));

    let terms: Floats = run.series.0[0].1.iter().copied().step_by(iterate).collect();
    let corners = terms.windows(2).flat_map(|pair| [[pair[0], pair[1]], [pair[1], pair[1]]]);
    let path: Vec<Point> = terms.first().map(|first| [*first; 2]).into_iter().chain(corners).collect();
    Ok(Cobweb {
        range,
        graph: Curve::through(&points),
        periodic: periodic.filter(|point| point.period > 1 && point.multiplier.abs() != 1.0).collect(),
        path: Curve::through(&path),
        terms,
        equilibria,
        warnings: run.warnings,
    })
}

fn cycle_through(field: &mut Field, x: f64, longest: usize, scale: f64) -> Option<PeriodicPoint> {
    let (mut term, mut multiplier, mut slope) = (x, 1.0, [0.0]);
    (1..=longest).find_map(|period| {
        field.jacobian(0.0, &[term], &mut slope);
        (term, multiplier) = (rule(field, term), multiplier * slope[0]);
        ((term - x).abs() <= 1e-7 * scale.max(x.abs())).then_some(PeriodicPoint { x, period, multiplier })
    })
}
