//! What kind of equations a model has, and its Jacobian in symbols.

use crate::algebra::{Monomial, Polynomial, Rational, Speller, Tidy};
use crate::expr::{Binary, Graph, Id, Input, Node, Unary, Uses};
use crate::model::{Instance, Model};
use crate::print::{Formula, Style};
use crate::tape::{Interval, Scalar};
use serde::Serialize;

const MAX_SIZE_FOR_SYMBOLS: usize = 8;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Structure {
    pub linear: bool,
    /// A few of the terms that make it non-linear.
    pub nonlinear_terms: Vec<Formula>,
    /// Whether the time appears in no equation.
    pub autonomous: bool,
    /// Whether that is so only for the present values.
    pub idle_time: bool,
    pub coupling: Coupling,
    /// The variables that no other equation uses.
    pub followers: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Coupling {
    Single,
    Uncoupled,
    /// The equations can be solved one after another.
    OneWay,
    Coupled,
}

/// The quantities whose passing zero makes a rule jump or turn a corner as the state changes.
fn corners(graph: &mut Graph, rules: &[Id]) -> Vec<Id> {
    let mut corners = Vec::new();
    for id in graph.reachable(rules).into_iter().filter(|id| graph.uses(*id, Uses::VARIABLES)).collect::<Vec<_>>() {
        let stair = match graph.node(id) {
            Node::Unary(Unary::Abs, a) => {
                corners.push(a);
                continue;
            }
            Node::Binary(Binary::Less | Binary::AtMost | Binary::Equal | Binary::Min | Binary::Max, a, b) => {
                // The `min` that joins two comparisons adds no corner to theirs.
                let is_test =
                    |id: Id| matches!(graph.node(id), Node::Binary(Binary::Less | Binary::AtMost | Binary::Equal, ..));
                if !is_test(a) && !is_test(b) {
                    corners.push(graph.subtract(a, b));
                }
                continue;
            }
            Node::Unary(Unary::Floor, a) => a,
            Node::Binary(Binary::Mod, a, b) => graph.divide(a, b),
            _ => continue,
        };
        let pi = graph.input(Input::Pi);
        let angle = graph.multiply(pi, stair);
        corners.push(graph.unary(Unary::Sin, angle));
    }
    corners
}

pub fn has_corner(instance: &Instance, state: &[Interval]) -> bool {
    let tape = instance.model.tape("corners", &|graph| corners(graph, &instance.model.rules));
    let blurred: Vec<_> = state.iter().copied().map(crate::tape::Blurred).collect();
    let margins = instance.evaluator(&tape).all(Scalar::exactly(instance.values.start), &blurred);
    margins.iter().any(|margin| margin.0.contains(0.0))
}

/// Whether each rule is a constant plus a multiple of each variable; those may depend on the time.
pub fn is_linear(model: &Model) -> bool {
    *model.derived("linear", || {
        let mut graph = model.graph.clone();
        let slopes = graph.jacobian(&model.rules, &model.states());
        !model.is_implicit()
            && corners(&mut graph, &model.rules).is_empty()
            && !slopes.iter().any(|slope| graph.uses(*slope, Uses::VARIABLES))
    })
}

fn nonlinear_terms(model: &Model) -> Vec<Formula> {
    let rates: Vec<Id> = model.flows.iter().map(|flow| flow.rate).collect();
    let (roots, mut terms) =
        (if rates.is_empty() { model.written_rules.clone() } else { rates }, Vec::<Monomial>::new());
    for (monomial, _) in Polynomial::expand(&model.graph, &roots, &[]).into_iter().flat_map(|rule| rule.0) {
        let moving = monomial.only(|atom| model.graph.uses(atom, Uses::VARIABLES));
        let is_linear = matches!(moving.0[..], [] | [(_, 1)])
            && moving.0.iter().all(|(atom, _)| matches!(model.graph.node(*atom), Node::Input(_)));
        if !is_linear && !terms.contains(&moving) && terms.len() < 3 {
            terms.push(moving);
        }
    }
    let speller = Speller { model, graph: &model.graph };
    terms.iter().filter_map(|term| Some(model.style().formula(&speller.term(term, Rational::ONE)?))).collect()
}

pub fn structure(model: &Model) -> Structure {
    let n = model.variables.len();
    let inputs: Vec<Vec<Input>> = model.written_rules.iter().map(|rule| model.graph.inputs(&[*rule])).collect();
    let uses =
        |i: usize, j: usize| i != j && (inputs[i].contains(&Input::State(j)) || inputs[i].contains(&Input::Next(j)));
    let mut unsolved: Vec<usize> = (0..n).collect();
    while let Some(at) = unsolved.iter().position(|i| !unsolved.iter().any(|j| uses(*i, *j))) {
        unsolved.remove(at);
    }
    let is_used = |j: usize| (0..n).any(|i| uses(i, j));
    let coupling = match n {
        1 => Coupling::Single,
        _ if !(0..n).any(is_used) => Coupling::Uncoupled,
        _ if unsolved.is_empty() => Coupling::OneWay,
        _ => Coupling::Coupled,
    };
    let followers = (0..n)
        .filter(|j| coupling == Coupling::Coupled && !is_used(*j))
        .map(|j| model.variables[j].name.clone())
        .collect();
    let linear = is_linear(model);
    Structure {
        linear,
        nonlinear_terms: if linear { vec![] } else { nonlinear_terms(model) },
        autonomous: !model.uses_time(),
        idle_time: false,
        coupling,
        followers,
    }
}

/// A rule cut into the parts that a person would treat apart: its polynomial part, and that of each function or
/// divisor in it.
pub fn parts(model: &Model, graph: &mut Graph, rule: Id) -> Vec<Id> {
    let mut groups: Vec<(Monomial, Polynomial)> = Vec::new();
    for (monomial, value) in Polynomial::expand(graph, &[rule], &model.forcings()).remove(0).0 {
        let shape =
            monomial.only(|atom| graph.uses(atom, Uses::VARIABLES) && !matches!(graph.node(atom), Node::Input(_)));
        match groups.iter_mut().find(|(other, _)| *other == shape) {
            Some((_, group)) => group.0.push((monomial, value)),
            None => groups.push((shape, Polynomial::term(monomial, value))),
        }
    }
    groups.iter().map(|(_, group)| group.to_graph(graph)).collect()
}

/// Row by row. An entry is `None` where it is too long to read; the whole is, for a large or an implicit system.
pub fn jacobian(model: &Model, style: &Style) -> Option<Vec<Vec<Option<Formula>>>> {
    if model.variables.len() > MAX_SIZE_FOR_SYMBOLS || model.is_implicit() {
        return None;
    }
    let mut tidy = Tidy::new(model, model.graph.clone());
    let row = |rule: &Id| {
        let parts = parts(model, &mut tidy.graph, *rule);
        let entry = |by: Input| {
            let slopes = tidy.graph.derivatives(&parts, by);
            Some(style.formula(&tidy.sum(&slopes)?))
        };
        model.states().into_iter().map(entry).collect()
    };
    Some(model.rules.iter().map(row).collect())
}
