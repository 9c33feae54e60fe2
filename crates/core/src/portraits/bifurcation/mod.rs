//! Branches of equilibria and of cycles over one parameter, with the points at which they change.
//!
//! `seeds` finds places to start, `trace` follows each branch through the equations of `system`, and this module
//! names the special points and cuts the branches into pieces that are alike.

mod seeds;
mod system;
mod trace;

use super::problems::*;
use super::{Range, norm, span};
use crate::analysis::{Stability, r0};
use crate::lu::Lu;
use crate::{Floats, Instance, Named, Notice, Result};
use seeds::LONGEST_PERIOD;
use serde::{Deserialize, Serialize};
use system::{Node, System, along_parameter};
use trace::{Trace, distance, moved};

const MOST_BRANCHES: usize = 60;
/// Special points closer than this, in scales, are one.
const SAME_PLACE: f64 = 1e-5;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct BifurcationOptions {
    pub parameter: String,
    pub range: Option<Range>,
}

#[derive(Debug, Serialize)]
pub struct Bifurcation {
    pub parameter: String,
    pub range: Range,
    /// For each variable, a range that shows the branches well.
    pub frames: Named<Range>,
    pub branches: Vec<Branch>,
    /// In the order of the parameter.
    pub points: Vec<SpecialPoint>,
    pub warnings: Vec<Notice>,
}

/// A stretch of one stability. A cycle has one for each of its points.
#[derive(Debug, Serialize)]
pub struct Branch {
    /// 1 for equilibria.
    pub period: usize,
    pub stability: Stability,
    /// Whether no variable is negative.
    pub feasible: bool,
    pub values: Floats,
    pub states: Named<Floats>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Fold,
    Transcritical,
    Pitchfork,
    Hopf,
    Flip,
    NeimarkSacker,
    /// The number of unstable directions changes in some other way.
    Other,
}

#[derive(Debug, Serialize)]
pub struct SpecialPoint {
    #[serde(rename = "type")]
    pub kind: Kind,
    pub value: f64,
    pub period: usize,
    /// The equilibrium, or each point of the cycle.
    pub states: Vec<Named<f64>>,
    pub feasible: bool,
    /// Whether something stable begins or ends here.
    #[serde(rename = "changesStability")]
    pub changes_stability: bool,
    pub r0: Option<f64>,
}

pub fn bifurcation(instance: &Instance, options: &BifurcationOptions, progress: &dyn Fn(f64)) -> Result<Bifurcation> {
    let model = &*instance.model;
    if !model.is_autonomous() {
        return Err(NEEDS_AUTONOMY.notice());
    }
    let (parameter, range) = span::varied(instance, &options.parameter, options.range)?;
    let survey = seeds::survey(instance, &parameter, range, progress);
    let frames: Vec<Range> = (0..model.variables.len()).map(|variable| survey.frame(instance, variable)).collect();
    let sizes: Vec<f64> = frames.iter().map(|[low, high]| high - low).collect();
    let mut system = System::new(instance, &parameter, range, &sizes);

    let mut traces: Vec<Trace> = Vec::new();
    for seed in &survey.seeds {
        let place = system.place(&seed.state, seed.value);
        let first = system.corrected(&place, &along_parameter(place.len()), seed.period);
        let mut pending: Vec<(Node, usize)> = first.map(|node| (node, seed.period)).into_iter().collect();
        while let Some((node, period)) = pending.pop() {
            if traces.len() < MOST_BRANCHES && !is_known(&mut system, &traces, &node, period) {
                let trace = Trace::through(&mut system, node, period);
                let flips =
                    trace.nodes.iter().filter(|(_, kind)| *kind == Some(Kind::Flip) && 2 * period <= LONGEST_PERIOD);
                pending.extend(flips.filter_map(|(flip, _)| Some((doubled(&mut system, flip, period)?, 2 * period))));
                traces.push(trace);
            }
        }
    }
    let is_cut_short = system.is_spent() || traces.len() == MOST_BRANCHES;
    let warnings = [(survey.has_families, FAMILIES_LEFT_OUT), (is_cut_short, BRANCHES_CUT_SHORT)];
    Ok(Bifurcation {
        frames: model.variables.iter().map(|variable| &variable.name).zip(frames).collect(),
        branches: traces.iter().flat_map(|trace| pieces(&mut system, trace, &sizes)).collect(),
        points: special_points(&mut system, &traces, &sizes),
        warnings: warnings.into_iter().filter(|(applies, _)| *applies).map(|(_, code)| code.notice()).collect(),
        parameter,
        range,
    })
}

/// The places of all the points of a cycle.
fn phases(system: &mut System, node: &Node, period: usize) -> Vec<Vec<f64>> {
    let value = system.value(&node.place);
    system.states(&node.place, period).iter().map(|state| system.place(state, value)).collect()
}

fn is_known(system: &mut System, traces: &[Trace], node: &Node, period: usize) -> bool {
    let places = phases(system, node, period);
    let same_period = traces.iter().filter(|trace| trace.period == period);
    same_period.into_iter().any(|trace| places.iter().any(|place| trace.passes_through(place)))
}

/// A start on the cycle of twice the period, which leaves a flip along the eigenvector for −1.
fn doubled(system: &mut System, flip: &Node, period: usize) -> Option<Node> {
    let (n, mut matrix) = (system.scales.len(), system.jacobian(&flip.place, period)?);
    (0..n).for_each(|i| matrix[i * (n + 1)] += 1.0 + 1e-6);
    let (lu, mut direction) = (Lu::of(n, &matrix)?, (1..=n).map(|i| (i as f64).sin()).collect::<Vec<_>>());
    (0..2).for_each(|_| lu.solve(&mut direction));
    direction.push(0.0);
    let direction = moved(&vec![0.0; n + 1], &direction, 1.0 / norm(&direction));
    [2e-3, 5e-4, 1.5e-4].map(|reach| reach / period as f64).into_iter().find_map(|reach| {
        let node = system.corrected(&moved(&flip.place, &direction, reach), &direction, 2 * period)?;
        let is_open = norm(&system.displacement(&node.place, period)) > reach;
        // In a linear recurrence the cycles all sit at the flip's own value, and form no branch over the parameter.
        let is_isolated = node.growths.iter().all(|(growth, _)| growth.abs() > node.noise);
        (is_open
            && is_isolated
            && (0.0..=1.0).contains(&node.place[n])
            && distance(&node.place, &flip.place) < 10.0 * reach)
            .then_some(node)
    })
}

fn is_feasible(states: &[Vec<f64>], sizes: &[f64]) -> bool {
    states.iter().all(|state| state.iter().zip(sizes).all(|(value, size)| *value >= -1e-6 * size))
}

fn pieces(system: &mut System, trace: &Trace, sizes: &[f64]) -> Vec<Branch> {
    let states: Vec<_> = trace.nodes.iter().map(|(node, _)| system.states(&node.place, trace.period)).collect();
    let class = |segment: usize| {
        let ends = trace.nodes[segment..segment + 2].iter().filter(|(_, kind)| kind.is_none());
        let stability = ends.map(|(node, _)| node.stability()).find(|verdict| *verdict != Stability::Undetermined);
        let feasible = is_feasible(&states[segment], sizes) && is_feasible(&states[segment + 1], sizes);
        (stability.unwrap_or(Stability::Undetermined), feasible)
    };
    let segments: Vec<usize> = (0..trace.nodes.len() - 1).collect();
    let mut branches = Vec::new();
    for alike in segments.chunk_by(|a, b| class(*a) == class(*b)) {
        let (rows, (stability, feasible)) = (alike[0]..=alike[alike.len() - 1] + 1, class(alike[0]));
        for phase in 0..trace.period {
            let names = system.instance.model.variables.iter().map(|variable| &variable.name);
            let column = |variable: usize| rows.clone().map(|row| states[row][phase][variable]).collect();
            let values = rows.clone().map(|row| system.value(&trace.nodes[row].0.place)).collect();
            let states = names.zip((0..sizes.len()).map(column)).collect();
            branches.push(Branch { period: trace.period, stability, feasible, values, states });
        }
    }
    branches
}

fn special_points(system: &mut System, traces: &[Trace], sizes: &[f64]) -> Vec<SpecialPoint> {
    let mut found: Vec<(Vec<Vec<f64>>, SpecialPoint)> = Vec::new();
    for trace in traces {
        for (index, (node, kind)) in trace.nodes.iter().enumerate() {
            // Whatever happens at an end of the range is seen from one side only.
            let Some(mut kind) = kind.filter(|_| (1e-7..1.0 - 1e-7).contains(&node.place[node.place.len() - 1])) else {
                continue;
            };
            let is_stable = |beside: usize| {
                trace.nodes[beside].1.is_none() && trace.nodes[beside].0.stability() == Stability::AsymptoticallyStable
            };
            let changes_stability = is_stable(index - 1) || is_stable(index + 1);
            let places = phases(system, node, trace.period);
            let is_here = |other: &Vec<f64>| distance(other, &node.place) < SAME_PLACE;
            if let Some((_, point)) =
                found.iter_mut().find(|(others, point)| point.period == trace.period && others.iter().any(is_here))
            {
                point.changes_stability |= changes_stability;
                if (point.kind, kind) == (Kind::Other, Kind::Other) {
                    point.kind = Kind::Transcritical;
                }
                continue;
            }
            let turns_here = |other: &Trace| {
                other.period == trace.period && other.passes_through(&node.place) && other.turns_at(&node.place)
            };
            if kind == Kind::Other && traces.iter().filter(|other| !std::ptr::eq(*other, trace)).any(turns_here) {
                kind = Kind::Pitchfork;
            }
            let states = system.states(&node.place, trace.period);
            let names = || system.instance.model.variables.iter().map(|variable| &variable.name);
            let point = SpecialPoint {
                kind,
                value: Some(system.value(&node.place))
                    .filter(|value| value.abs() > 1e-8 * (system.range[1] - system.range[0]))
                    .unwrap_or(0.0),
                period: trace.period,
                feasible: is_feasible(&states, sizes),
                states: states.into_iter().map(|state| names().zip(state).collect()).collect(),
                changes_stability,
                r0: r0(&system.instance),
            };
            found.push((places, point));
        }
    }
    let mut points: Vec<SpecialPoint> = found.into_iter().map(|(_, point)| point).collect();
    crate::sort::by(&mut points, |a, b| a.value < b.value);
    points
}
