//! Totals that the equations conserve, and the smaller system that is left once each is used to remove a variable.

use super::is_linear;
use crate::algebra::{Monomial, Polynomial, Rational};
use crate::expr::{Graph, Id, Input};
use crate::model::{Instance, Model, Parameter};
use std::rc::Rc;

#[derive(Clone, Debug)]
pub struct Total {
    pub name: String,
    /// A weight for each variable; that of `removed` is 1, and those that other totals remove are 0.
    pub weights: Vec<Rational>,
    pub removed: usize,
}

impl Total {
    pub fn value(&self, state: &[f64]) -> f64 {
        self.weights.iter().zip(state).map(|(weight, value)| weight.value() * value).sum()
    }

    pub fn polynomial(&self, graph: &mut Graph) -> Polynomial {
        let mut sum = Polynomial::default();
        for (variable, weight) in self.weights.iter().enumerate() {
            sum.add_term(Monomial(vec![(graph.input(Input::State(variable)), 1)]), *weight);
        }
        sum
    }
}

/// An instance on the level set of its conserved totals. With none, it has the same equations.
#[derive(Clone, Debug)]
pub struct Reduced {
    /// It has no events or flows. Its parameters are the model's, then the totals.
    pub instance: Instance,
    /// The model's variables that remain.
    pub kept: Vec<usize>,
    pub totals: Vec<Total>,
    /// Each total's value, from the initial state.
    pub levels: Vec<f64>,
}

impl Reduced {
    pub fn of(instance: &Instance) -> Self {
        let shape = instance.model.derived("reduced", || reduce(&instance.model));
        let (model, kept, totals) = &*shape;
        let levels: Vec<f64> = totals.iter().map(|total| total.value(&instance.values.initial)).collect();
        Self {
            instance: instance.of_variant(model.clone(), kept, &levels),
            kept: kept.clone(),
            totals: totals.clone(),
            levels,
        }
    }

    /// The model's whole state, from that of the reduced system.
    pub fn lift(&self, reduced: &[f64]) -> Vec<f64> {
        let mut state = vec![0.0; self.kept.len() + self.totals.len()];
        self.kept.iter().zip(reduced).for_each(|(variable, value)| state[*variable] = *value);
        for (total, level) in self.totals.iter().zip(&self.levels) {
            let rest = level - total.value(&state);
            state[total.removed] = if rest.abs() <= 64.0 * f64::EPSILON * level.abs() { 0.0 } else { rest };
        }
        state
    }

    /// The same in symbols, in a graph that has grown from the reduced model's.
    pub fn lift_nodes(&self, graph: &mut Graph, reduced: &[Id]) -> Vec<Id> {
        let first_total = self.instance.model.parameters.len() - self.kept.len() - 2 * self.totals.len();
        let node = |variable: usize| match self.kept.iter().position(|kept| *kept == variable) {
            Some(position) => reduced[position],
            None => remainder(graph, &self.totals, &self.kept, first_total, variable, reduced),
        };
        (0..self.kept.len() + self.totals.len()).map(node).collect()
    }
}

/// A removed variable: its total, less the kept variables.
fn remainder(
    graph: &mut Graph,
    totals: &[Total],
    kept: &[usize],
    first_total: usize,
    removed: usize,
    nodes: &[Id],
) -> Id {
    let index = totals.iter().position(|total| total.removed == removed).unwrap_or(0);
    let level = graph.input(Input::Parameter(first_total + index));
    kept.iter().zip(nodes).fold(level, |rest, (variable, node)| {
        let weight = Polynomial::constant(totals[index].weights[*variable]).to_graph(graph);
        let share = graph.multiply(weight, *node);
        graph.subtract(rest, share)
    })
}

fn reduce(model: &Model) -> (Rc<Model>, Vec<usize>, Vec<Total>) {
    let totals = conserved(model).unwrap_or_default();
    let kept: Vec<usize> =
        (0..model.variables.len()).filter(|i| totals.iter().all(|total| total.removed != *i)).collect();
    let defaults = model.default_values().initial;
    let extra =
        totals.iter().map(|total| Parameter { name: total.name.clone(), value: total.value(&defaults), range: None });
    let reduced = model.restricted(&kept, extra.collect(), &|graph, removed, kind| {
        let nodes: Vec<Id> = (0..kept.len()).map(|position| graph.input(kind(position))).collect();
        remainder(graph, &totals, &kept, model.parameters.len(), removed, &nodes)
    });
    (Rc::new(reduced), kept, totals)
}

/// For each flow or kind of term, how it changes each variable.
fn changes(model: &Model) -> Option<Vec<Vec<Rational>>> {
    let (n, mut graph) = (model.variables.len(), model.graph.clone());
    let change = |(variable, rule): (usize, &Id)| {
        let present = if model.discrete { graph.input(Input::State(variable)) } else { graph.constant(0.0) };
        graph.subtract(*rule, present)
    };
    let roots: Vec<Id> = model.written_rules.iter().enumerate().map(change).collect();
    if model.discrete && !model.flows.is_empty() && model.written_rules != model.rules {
        return model
            .flows
            .iter()
            .map(|flow| (0..n).map(|i| Rational::from_decimal(flow.change(i))).collect())
            .collect();
    }
    // Births μN balance deaths μS + μI + μR only once N is opened, so terms tell more than flows do.
    let mut table: Vec<(Monomial, Vec<Rational>)> = Vec::new();
    for (variable, polynomial) in Polynomial::expand(&graph, &roots, &[]).into_iter().enumerate() {
        for (monomial, value) in polynomial.0 {
            let row = table.iter().position(|(other, _)| *other == monomial).unwrap_or(table.len());
            if row == table.len() {
                table.push((monomial, vec![Rational::ZERO; n]));
            }
            table[row].1[variable] = value;
        }
    }
    Some(table.into_iter().map(|(_, row)| row).collect())
}

/// The null space of `changes`, exactly. Healthy and late variables are the first to be removed, as R is in SIR.
fn conserved(model: &Model) -> Option<Vec<Total>> {
    let (n, mut rows) = (model.variables.len(), changes(model)?);
    let is_infected = |i: &usize| model.infection.as_ref().is_some_and(|infection| infection.infected.contains(i));
    let mut pivots: Vec<usize> = Vec::new();
    for column in (0..n).filter(is_infected).chain((0..n).filter(|i| !is_infected(i))) {
        let Some(row) = (pivots.len()..rows.len()).find(|row| rows[*row][column] != Rational::ZERO) else { continue };
        rows.swap(row, pivots.len());
        let pivot = rows[pivots.len()]
            .iter()
            .map(|entry| entry.over(rows[pivots.len()][column]))
            .collect::<Option<Vec<_>>>()?;
        for other in rows.iter_mut().filter(|other| other[column] != Rational::ZERO) {
            let factor = other[column].negated();
            *other = other.iter().zip(&pivot).map(|(a, b)| a.plus(b.times(factor)?)).collect::<Option<_>>()?;
        }
        rows[pivots.len()] = pivot;
        pivots.push(column);
    }
    let mut totals: Vec<Total> = Vec::new();
    for removed in (0..n).filter(|column| !pivots.contains(column)) {
        let mut weights = vec![Rational::ZERO; n];
        weights[removed] = Rational::ONE;
        pivots.iter().zip(&rows).for_each(|(column, row)| weights[*column] = row[removed].negated());
        // A variable that merely stands still is no total. Differences count where flows conserve them, as in a
        // reaction; but a linear system typed as such keeps its line of equilibria, unless individuals only move.
        let counted: Vec<Rational> = weights.iter().copied().filter(|weight| *weight != Rational::ZERO).collect();
        let is_total = match model.flows.is_empty() {
            _ if model.flows_are_written => true,
            no_flows if is_linear(model) => !no_flows && counted.iter().all(|weight| *weight == Rational::ONE),
            no_flows => !no_flows || !counted.iter().any(|weight| weight.is_negative()),
        };
        if counted.len() > 1 && is_total {
            let mut total = Total { name: String::new(), weights, removed };
            total.name = name_for(model, &total, &totals);
            totals.push(total);
        }
    }
    Some(totals)
}

/// The model's own name for this sum, or else a letter that it does not use.
pub fn name_for(model: &Model, total: &Total, others: &[Total]) -> String {
    let mut graph = model.graph.clone();
    let sum = total.polynomial(&mut graph);
    let mut helpers = model.helpers.iter().filter(|helper| helper.varies).take(50);
    if let Some(helper) = helpers.find(|helper| Polynomial::expand(&graph, &[helper.node], &[])[0] == sum) {
        return helper.name.clone();
    }
    let is_free = |name: &String| {
        model.variable(name).or(model.parameter(name)).is_none()
            && model.helpers.iter().all(|helper| helper.name != *name)
            && others.iter().all(|other| other.name != *name)
    };
    ["N", "T"].map(String::from).into_iter().chain((1..).map(|k| format!("N{k}"))).find(is_free).unwrap_or_default()
}
