//! The phase plane of any two variables.

use super::nullclines::{RestCurve, nullcline, rest_curves};
use super::plane::{Plane, Section};
use super::problems::*;
use super::streams::Streams;
use super::{Curve, Point, Range, frame, span};
use crate::analysis::{Equilibria, Equilibrium, Stability, is_linear};
use crate::{Floats, Instance, Named, Notice, Result, Run};
use serde::{Deserialize, Serialize};

const MOST_STARTS: usize = 24;
const MOST_SADDLES: usize = 12;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct PhaseOptions {
    pub x: Option<String>,
    pub y: Option<String>,
    pub x_range: Option<Range>,
    pub y_range: Option<Range>,
    /// Where further orbits start.
    pub starts: Vec<Point>,
    /// How many arrows across and up.
    pub columns: Option<f64>,
    pub rows: Option<f64>,
    /// Also give a spread of whole orbits.
    pub fill: bool,
}

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct PhasePlane {
    pub x: String,
    pub y: String,
    pub x_range: Range,
    pub y_range: Range,
    pub section: Section,
    /// The variables that a slice holds still, with their values.
    pub held: Named<f64>,
    pub field: Arrows,
    pub nullclines: Named<Vec<Curve>>,
    /// The isolated ones.
    pub equilibria: Vec<Equilibrium>,
    /// Whether they are surely all.
    pub complete: bool,
    /// Whether there are also lines or surfaces of equilibria. Outside a slice, `rest_curves` has those in sight.
    pub has_families: bool,
    pub rest_curves: Vec<RestCurve>,
    pub separatrices: Vec<Separatrix>,
    /// From the initial values, and then from each further start.
    pub orbits: Vec<Curve>,
    pub filling: Vec<Curve>,
    /// Of the first orbit.
    pub warnings: Vec<Notice>,
}

#[derive(Debug, Default, Serialize)]
pub struct Arrows {
    pub x: Floats,
    pub y: Floats,
    pub dx: Floats,
    pub dy: Floats,
}

#[derive(Debug, Serialize)]
pub struct Separatrix {
    pub curve: Curve,
    /// Whether it runs into its saddle.
    pub stable: bool,
}

pub fn phase_plane(instance: &Instance, options: &PhaseOptions) -> Result<PhasePlane> {
    let model = &*instance.model;
    if model.variables.len() < 2 {
        return Err(NEEDS_TWO_VARIABLES.notice());
    }
    let x = span::variable(model, &options.x, 0)?;
    let y = span::variable(
        model,
        &options.y,
        Some(span::main_variable(model)).filter(|y| *y != x).unwrap_or(usize::from(x == 0)),
    )?;
    let (axes, name) = ([x, y], |variable: usize| model.variables[variable].name.clone());
    if x == y {
        return Err(SAME_TWICE.with("name", name(x)));
    }
    if options.starts.len() > MOST_STARTS || options.starts.iter().flatten().any(|value| !value.is_finite()) {
        return Err(crate::solve::problems::BAD_OPTION.with("name", "starts"));
    }
    let counts =
        [span::count("columns", options.columns, 20, [0, 200])?, span::count("rows", options.rows, 15, [0, 200])?];

    let Equilibria { points: mut equilibria, complete, reduced, .. } = crate::analysis::equilibria(instance);
    let weights = |total: &[crate::algebra::Rational]| total.iter().map(|weight| weight.value()).collect();
    let totals: Vec<Vec<f64>> = reduced.totals.iter().map(|total| weights(&total.weights)).collect();
    let has_families = equilibria.iter().any(|point| !point.isolated);
    // With a total conserved in the plane itself, each of these is one point of a curve of equilibria.
    equilibria.retain(|point| point.isolated && (model.variables.len() > 2 || totals.is_empty()));
    let (run, mut plane) = (frame::orbit(instance)?, Plane::new(instance, axes, totals));
    let fitted = window(&plane, &run, &equilibria);
    let window = [
        span::checked("xRange", options.x_range.unwrap_or(fitted[0]))?,
        span::checked("yRange", options.y_range.unwrap_or(fitted[1]))?,
    ];
    let is_steady = plane.section != Section::Slice && !model.uses_time();
    equilibria.retain(|equilibrium| equilibrium.feasible || plane.section != Section::Slice);

    let field = arrows(&mut plane, window, counts);
    let branches = [0, 1].map(|which| nullcline(&mut plane, which, window));
    let rest_curves = if is_steady { resting(&mut plane, window, &branches) } else { vec![] };
    let mut orbits = vec![projected(&run, axes)];
    for start in &options.starts {
        let mut moved = instance.clone();
        moved.values.initial = plane.state_at(*start).to_vec();
        orbits.push(projected(&frame::orbit(&moved)?, axes));
    }
    let mut streams = Streams { plane: &mut plane, window };
    let places = equilibria.iter().filter(|_| is_steady).map(|point| axes.map(|axis| point.state.0[axis].1));
    let halves: Vec<_> = places.flat_map(|place| streams.separatrices(place)).take(4 * MOST_SADDLES).collect();
    let seeds = grid(window, [4, 3]).filter(|_| options.fill && is_steady && !model.discrete);
    let filling = seeds.map(|seed| Curve::through(&streams.through(seed))).collect();

    let curves = |branches: &Vec<Vec<Point>>| branches.iter().map(|branch| Curve::through(branch)).collect();
    Ok(PhasePlane {
        x: name(x),
        y: name(y),
        x_range: window[0],
        y_range: window[1],
        section: plane.section,
        held: plane.held.iter().map(|held| (name(*held), instance.values.initial[*held])).collect(),
        field,
        nullclines: axes.into_iter().map(name).zip(branches.iter().map(curves)).collect(),
        equilibria,
        complete,
        has_families: has_families || !rest_curves.is_empty(),
        rest_curves,
        separatrices: halves
            .iter()
            .map(|(stable, half)| Separatrix { curve: Curve::through(half), stable: *stable })
            .collect(),
        orbits,
        filling,
        warnings: run.warnings,
    })
}

fn projected(run: &Run, [x, y]: [usize; 2]) -> Curve {
    Curve { x: run.series.0[x].1.clone(), y: run.series.0[y].1.clone() }
}

fn window(plane: &Plane, run: &Run, equilibria: &[Equilibrium]) -> [Range; 2] {
    let (model, axes) = (&*plane.instance.model, plane.axes);
    // A linear system that counts nothing is seen best from its origin.
    let centred = is_linear(model)
        && !model.flows_are_written
        && equilibria.iter().all(|point| point.state.iter().all(|(_, value)| *value == 0.0));
    let size = |row: usize| super::norm(&axes.map(|axis| run.series.0[axis].1[row]));
    let escapes = centred && equilibria.iter().any(|point| point.stability == Stability::Unstable);
    let rows = (0..run.t.len()).position(|row| escapes && size(row) > 4.0 * size(0)).map_or(run.t.len(), |row| row + 1);
    let [x, y] = axes.map(|axis| {
        let orbit = &run.series.0[axis].1[..rows];
        // In a projection, an equilibrium far from the orbit is not worth the room.
        let is_wanted = |mark: &f64| plane.section != Section::Slice || orbit.iter().any(|value| *mark <= 2.0 * value);
        let marks: Vec<f64> = equilibria
            .iter()
            .filter(|point| point.feasible)
            .map(|point| point.state.0[axis].1)
            .filter(is_wanted)
            .collect();
        frame::fitting(orbit, &marks, &plane.instance.values.initial, centred)
    });
    // An axis that the orbit barely leaves would otherwise be magnified out of all proportion.
    let is_slight =
        |own: Range, other: Option<Range>| centred && other.is_some_and(|other| own[1] < other[1]) && escapes;
    [x.filter(|x| !is_slight(*x, y)).or(y), y.filter(|y| !is_slight(*y, x)).or(x)]
        .map(|range| range.unwrap_or(if centred { [-1.0, 1.0] } else { frame::UNIT }))
}

/// The centres of a grid's cells.
fn grid([across, up]: [Range; 2], [columns, rows]: [usize; 2]) -> impl Iterator<Item = Point> {
    let centre =
        |[low, high]: Range, index: usize, count: usize| low + (high - low) * (index as f64 + 0.5) / count as f64;
    (0..columns * rows).map(move |cell| [centre(across, cell % columns, columns), centre(up, cell / columns, rows)])
}

fn arrows(plane: &mut Plane, window: [Range; 2], counts: [usize; 2]) -> Arrows {
    let mut arrows = Arrows::default();
    for point in grid(window, counts) {
        let [dx, dy] = plane.velocity(point);
        for (column, value) in
            [(&mut arrows.x, point[0]), (&mut arrows.y, point[1]), (&mut arrows.dx, dx), (&mut arrows.dy, dy)]
        {
            column.push(value);
        }
    }
    arrows
}

fn resting(plane: &mut Plane, window: [Range; 2], branches: &[Vec<Vec<Point>>; 2]) -> Vec<RestCurve> {
    let mut speeds = [vec![], vec![]];
    for velocity in grid(window, [5, 5]).map(|point| plane.velocity(point)) {
        (0..2).filter(|k| velocity[*k].is_finite()).for_each(|k| speeds[k].push(velocity[k].abs()));
    }
    // The median, as one corner of the window may be vastly faster than the rest.
    let [first, second] = speeds.map(|mut speeds| {
        crate::sort::by(&mut speeds, |a, b| a < b);
        speeds.get(speeds.len() / 2).copied().unwrap_or(0.0)
    });
    if first > 0.0 { rest_curves(plane, 0, &branches[0], second) } else { rest_curves(plane, 1, &branches[1], first) }
}
