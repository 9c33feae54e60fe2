//! Finds a model's equilibria.
//!
//! `symbolic` solves for them once per model, in the parameters. Where its formulas do not hold for the present
//! values, as when a rate is zero or two roots meet, it solves again with those values put in. `search` does what is
//! left numerically, `family` cuts a line of equilibria into pieces that behave alike, and `judge` gives each verdict.

mod family;
mod judge;
pub mod search;
mod symbolic;

use super::{Complex, Reason, Reduced, Stability, Type, structure};
use crate::Named;
use crate::algebra::{Rational, Tidy};
use crate::expr::{Expr, Graph, Id, Input, Mark, Uses};
use crate::model::{Instance, Model};
use crate::print::Formula;
use crate::tape::{Blurred, Evaluator, Interval, Tape};
pub use family::Family;
use judge::{Judge, middle};
use serde::Serialize;
use std::rc::Rc;
use symbolic::{Branch, Solution};

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Equilibrium {
    /// Every variable of the model. Of a line or surface, this is one of its points.
    pub state: Named<f64>,
    pub isolated: bool,
    /// Whether no variable is negative.
    pub feasible: bool,
    /// These, the Jacobian and the eigenvectors are of the reduced system. Empty where linearising has no meaning.
    pub eigenvalues: Vec<Complex>,
    #[serde(rename = "type")]
    pub kind: Type,
    pub stability: Stability,
    pub reason: Reason,
    pub jacobian: Vec<Vec<f64>>,
    pub eigenvectors: Vec<Eigenvector>,
    pub trace: Option<f64>,
    pub determinant: Option<f64>,
    pub spectral_radius: Option<f64>,
    pub jury: Option<Jury>,
    /// In an epidemic, whether nobody is infected.
    pub disease_free: Option<bool>,
    /// In one dimension, where the linearisation does not decide.
    pub phase_line: Option<PhaseLine>,
    /// `S* = …` for each variable that is not free.
    pub formulas: Option<Named<Formula>>,
    pub family: Option<Family>,
    #[serde(skip)]
    pub reduced_state: Vec<f64>,
}

/// For a recurrence in two variables: |trace| < 1 + det < 2.
#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Jury {
    pub absolute_trace: f64,
    pub middle: f64,
    pub holds: bool,
}

#[derive(Clone, Debug, Serialize)]
pub struct Eigenvector {
    pub value: Complex,
    pub vector: Vec<Complex>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum PhaseLine {
    Attracts,
    Repels,
    AttractsFromBelow,
    AttractsFromAbove,
}

#[derive(Debug)]
pub struct Equilibria {
    /// Feasible ones first. Where the equations depend on the time, these are the constant solutions.
    pub points: Vec<Equilibrium>,
    /// False where some of the search was numerical and may have missed some.
    pub complete: bool,
    pub reduced: Reduced,
    solution: Rc<Solution>,
    /// For each point, the branch whose formulas give it.
    sources: Vec<Option<usize>>,
}

/// What must vanish at an equilibrium.
fn residuals(model: &Model, graph: &mut Graph) -> Vec<Id> {
    let at_rest = graph.substitute(&model.written_rules, &|graph, input| {
        if let Input::Next(i) = input { Some(graph.input(Input::State(i))) } else { None }
    });
    let residual = |(variable, rule): (usize, Id)| {
        let present = if model.discrete { graph.input(Input::State(variable)) } else { graph.constant(0.0) };
        graph.subtract(rule, present)
    };
    at_rest.into_iter().enumerate().map(residual).collect()
}

/// The simple fraction or short decimal that a parameter's value is, to within rounding.
fn exact_value(graph: &mut Graph, value: f64) -> Id {
    let short = crate::notice::rounded(value, 12)
        .parse()
        .ok()
        .filter(|short: &f64| (short - value).abs() <= 4.0 * f64::EPSILON * value.abs());
    let bottom = (2..=1000)
        .map(f64::from)
        .find(|bottom| ((value * bottom).round() / bottom - value).abs() <= 4.0 * f64::EPSILON * value.abs());
    match (short.filter(|short| Rational::from_decimal(*short).is_some()), bottom) {
        (None, Some(bottom)) => {
            let (top, bottom) = (graph.constant((value * bottom).round()), graph.constant(bottom));
            graph.divide(top, bottom)
        }
        (short, _) => graph.constant(short.unwrap_or(value)),
    }
}

/// The most general solution that holds for these values, and whether its formulas still have the parameters in them.
fn solution(instance: &Instance) -> (Rc<Solution>, bool) {
    let (model, parameters) = (&instance.model, &instance.values.parameters);
    let with = |known: &dyn Fn(f64) -> bool, solve: fn(Graph, &[Id]) -> Solution| {
        let mut graph = model.graph.clone();
        let equations = residuals(model, &mut graph);
        let equations = graph.substitute(&equations, &|graph, input| match input {
            Input::Parameter(index) if known(parameters[index]) => Some(exact_value(graph, parameters[index])),
            _ => None,
        });
        solve(graph, &equations)
    };
    let holds = |solution: &Rc<Solution>| {
        let assumed = instance.evaluator::<Blurred>(&Tape::new(&solution.graph, &solution.assumed, 0));
        (0..solution.assumed.len())
            .map(|i| assumed.output(i).0)
            .all(|range| range == Interval::ALL || !range.widened(4.0 * range.width()).contains(0.0))
    };
    let general = Some(model.derived("equilibria", || with(&|_| false, symbolic::solve))).filter(holds);
    let with_zeros = || Some(Rc::new(with(&|value| value == 0.0, symbolic::solve))).filter(holds);
    let with_all = || Some(Rc::new(with(&|_| true, symbolic::solve))).filter(holds);
    match general.or_else(with_zeros) {
        Some(solution) => (solution, true),
        None => (with_all().unwrap_or_else(|| Rc::new(with(&|_| false, symbolic::unsolved))), false),
    }
}

/// Evaluates branches and checks the results against the equations themselves.
struct Checker<'a> {
    instance: &'a Instance,
    residuals: (Evaluator, Evaluator<Blurred>),
    /// An equilibrium must hold at each of these.
    times: Vec<f64>,
    sizes: Vec<f64>,
}

/// The values of a branch, with their rounding.
struct Formulas(Evaluator, Evaluator<Blurred>);

/// A state, and the ranges that hold its true values.
type Point = (Vec<f64>, Vec<Interval>);

impl Checker<'_> {
    fn formulas(&self, graph: &Graph, branch: &Branch) -> Formulas {
        let tape = Tape::new(graph, &branch.values, self.sizes.len());
        Formulas(self.instance.evaluator(&tape), self.instance.evaluator(&tape))
    }

    /// The equilibrium that a branch gives for these values of its free variables, if it does give one.
    fn point(&mut self, formulas: &mut Formulas, free: &[Interval]) -> Option<Point> {
        let values = formulas.0.all(self.times[0], &free.iter().map(middle).collect::<Vec<_>>());
        let ranges =
            formulas.1.all(Blurred::about(self.times[0]), &free.iter().copied().map(Blurred).collect::<Vec<_>>());
        let ranges: Vec<Blurred> =
            ranges.into_iter().map(|Blurred(range)| Blurred(range.widened(range.width()))).collect();
        let state: Vec<f64> = values
            .iter()
            .zip(&ranges)
            .map(|(value, range)| if range.0.contains(0.0) { 0.0 * value.abs() } else { *value })
            .collect();
        let holds = |t: &f64| {
            let is_defined = self.residuals.0.all(*t, &state).iter().chain(&state).all(|value| value.is_finite());
            is_defined
                && self
                    .residuals
                    .1
                    .all(Blurred::about(*t), &ranges)
                    .iter()
                    .all(|Blurred(r)| r.widened(2.0 * r.width()).contains(0.0))
        };
        (ranges.iter().all(|range| range.0.width().is_finite()) && self.times.iter().all(holds))
            .then(|| (state, ranges.iter().map(|range| range.0).collect()))
    }
}

fn coincide(a: &Point, b: &Point) -> bool {
    (0..a.0.len()).all(|i| (a.0[i] - b.0[i]).abs() <= a.1[i].width() + b.1[i].width() + 1e-12 * a.0[i].abs())
}

pub fn equilibria(instance: &Instance) -> Equilibria {
    if let Some(steady) = instance.without_idle_time() {
        return equilibria(&steady);
    }
    let reduced = Reduced::of(instance);
    let (system, model) = (&reduced.instance, &*reduced.instance.model);
    let (solution, is_general) = solution(system);
    let tape = model.tape("residuals", &|graph| residuals(model, graph));
    let largest = instance.values.initial.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
    let sizes = system
        .values
        .initial
        .iter()
        .map(|value| if largest == 0.0 { 1.0 } else { value.abs().max(0.1 * largest) })
        .collect();
    let (start, span) = (instance.values.start, instance.end - instance.values.start);
    let moment = |k: u32| start + span * (0.381_966 * f64::from(k)).fract();
    let times = (1..=if model.uses_time() { 200 } else { 1 })
        .map(|k| if model.discrete { moment(k).round() } else { moment(k) })
        .collect();
    let mut checker =
        Checker { instance: system, residuals: (system.evaluator(&tape), system.evaluator(&tape)), times, sizes };
    let mut judge = Judge::new(instance, &reduced);

    // Larger families first, so that what lies inside one is not listed again.
    let mut order: Vec<usize> = (0..solution.branches.len()).collect();
    let dimension =
        |index: &usize| Some(&solution.branches[*index]).filter(|b| b.leftover.is_empty()).map_or(0, |b| b.free.len());
    crate::sort::by(&mut order, |a, b| dimension(a) > dimension(b));
    let (mut found, mut seen, mut families) = (Vec::new(), Vec::<Point>::new(), Vec::<Formulas>::new());
    let mut complete = true;
    for index in order {
        let branch = &solution.branches[index];
        if branch.values.iter().any(|value| solution.graph.uses(*value, Uses::TIME)) && branch.free.is_empty() {
            continue;
        }
        let source = Some(index).filter(|_| is_general && branch.leftover.is_empty());
        let mut formulas = checker.formulas(&solution.graph, branch);
        let mut is_known = |checker: &mut Checker, point: &Point| {
            seen.iter().any(|other| coincide(other, point))
                || families
                    .iter_mut()
                    .any(|family| checker.point(family, &point.1).is_some_and(|other| coincide(&other, point)))
        };
        if dimension(&index) > 0 {
            if family::typical_point(&mut checker, &mut formulas).is_some_and(|point| !is_known(&mut checker, &point)) {
                let pieces = family::pieces(&mut checker, &mut judge, &mut formulas, branch, instance);
                found.extend(pieces.into_iter().map(|piece| (piece, source)));
                families.push(formulas);
            }
            continue;
        }
        let (roots, all) = roots(&checker, &solution.graph, branch);
        complete &= all;
        let mut fresh = Vec::new();
        for (root, has_neighbours) in roots {
            if let Some(point) = checker.point(&mut formulas, &root).filter(|point| !is_known(&mut checker, point)) {
                let mut equilibrium = judge.equilibrium(&point.1, &point.0, 0);
                equilibrium.isolated = !has_neighbours;
                found.push((equilibrium, source));
                fresh.push(point);
            }
        }
        seen.extend(fresh);
    }
    let key = |point: &Equilibrium| {
        let values: Vec<f64> = point.state.iter().map(|(_, value)| *value).collect();
        (
            !point.feasible,
            point.disease_free == Some(false),
            values.iter().filter(|v| **v != 0.0).count() * usize::from(point.isolated),
            values,
        )
    };
    crate::sort::by(&mut found, |a, b| key(&a.0) < key(&b.0));
    let (points, sources) = found.into_iter().unzip();
    Equilibria { points, complete, reduced, solution, sources }
}

/// The values of a branch's free variables that solve what is left, whether each has other roots next to it, and
/// whether these are surely all.
fn roots(checker: &Checker, graph: &Graph, branch: &Branch) -> (Vec<(Vec<Interval>, bool)>, bool) {
    let (instance, n) = (checker.instance, checker.sizes.len());
    if branch.free.is_empty() {
        return (vec![(vec![Interval::between(0.0, 0.0); n], false)], true);
    }
    let mut system =
        search::System::new(graph, &branch.leftover, &branch.free, &instance.values, &checker.sizes, checker.times[0]);
    let coefficients = instance.evaluator(&Tape::new(graph, &branch.coefficients, 0)).all(checker.times[0], &[]);
    if !coefficients.is_empty() && coefficients.iter().all(|value: &f64| value.is_finite()) {
        let state = |root: f64| (0..n).map(|i| if i == branch.free[0] { root } else { 0.0 }).collect::<Vec<_>>();
        return (
            search::real_roots(&coefficients).into_iter().map(|root| (system.uncertain(&state(root)), false)).collect(),
            true,
        );
    }
    let options = crate::Options { points: Some(5.0), budget: Some(0.005), unchecked: true, ..Default::default() };
    let visited = crate::solve::solve(instance, &options).ok().filter(|_| branch.free.len() > 1);
    let hints: Vec<Vec<f64>> = visited
        .iter()
        .flat_map(|run| (0..run.t.len()).rev().take(5).map(|row| run.state(row, n)))
        .chain([vec![0.0; n]])
        .collect();
    let mut roots: Vec<(Vec<Interval>, bool)> = Vec::new();
    for root in system.roots(&hints) {
        let has_neighbours = system.has_neighbours(&root);
        // A few points are enough to show that there is a whole curve of them.
        if !has_neighbours || roots.iter().filter(|(_, has)| *has).count() < 3 {
            roots.push((system.uncertain(&root), has_neighbours));
        }
    }
    let is_only_one = structure::is_linear(&instance.model) && matches!(roots[..], [(_, false)]);
    (roots, is_only_one)
}

impl Equilibria {
    /// The formulas of a point's variables in the reduced system, with the graph that they are in.
    pub fn nodes(&self, point: usize) -> Option<(&Graph, &[Id])> {
        Some((&self.solution.graph, &self.solution.branches[self.sources[point]?].values))
    }

    /// Fills in each point's formulas, typeset in the style of the whole model.
    pub fn add_formulas(&mut self, whole: &Model) {
        let mut tidy = Tidy::new(&self.reduced.instance.model, self.solution.graph.clone());
        for (point, source) in self.points.iter_mut().zip(&self.sources) {
            let Some(branch) = source.map(|index| &self.solution.branches[index]) else { continue };
            let nodes = self.reduced.lift_nodes(&mut tidy.graph, &branch.values);
            let is_free = |variable: usize| branch.free.iter().any(|free| self.reduced.kept[*free] == variable);
            let formula = |(index, variable): (usize, &crate::model::Variable)| {
                let equation = Expr::marked(&variable.symbol, Mark::Star).equals(tidy.expr(nodes[index])?);
                Some((variable.name.clone(), whole.style().bare().formula(&equation)))
            };
            point.formulas =
                whole.variables.iter().enumerate().filter(|(index, _)| !is_free(*index)).map(formula).collect();
        }
    }
}
