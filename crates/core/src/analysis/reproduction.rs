//! The basic reproduction number, as the spectral radius of the next-generation matrix FV⁻¹.
//!
//! F holds the new infections and V every other flow in and out of the infected classes, both linearised where nobody
//! is infected (van den Driessche and Watmough). A recurrence's flows give the same matrices, per step.

use super::outbreak::{prolonged, quietly};
use super::{Reduced, Spectrum, Stability, equilibria};
use crate::algebra::Tidy;
use crate::expr::{Expr, Graph, Id, Input, Unary};
use crate::lu::Lu;
use crate::model::{Infection, Instance, Model};
use crate::print::Formula;
use crate::tape::Tape;
use crate::{Named, Options, Status};
use serde::Serialize;
use std::rc::Rc;

const MAX_SIZE_FOR_SYMBOLS: usize = 6;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Reproduction {
    pub value: f64,
    /// `R0 = …`
    pub formula: Option<Formula>,
    pub basis: Basis,
    /// The state with nobody infected at which it is taken.
    pub at: Named<f64>,
    /// F, V and FV⁻¹, by the infected classes.
    pub new_infections: Vec<Vec<f64>>,
    pub transitions: Vec<Vec<f64>>,
    pub next_generation: Vec<Vec<f64>>,
    /// F and V in symbols, in terms of the state above.
    pub symbols: Option<[Vec<Vec<Formula>>; 2]>,
    /// In a closed population with one susceptible class.
    pub threshold: Option<Threshold>,
    /// The share that must be immune to stop an outbreak, 1 − 1/R₀, where that formula applies.
    pub herd_immunity: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Basis {
    EveryoneSusceptible,
    DiseaseFreeEquilibrium,
    /// The model's text gives it.
    Stated,
}

#[derive(Clone, Debug, Serialize)]
pub struct Threshold {
    /// The susceptible class, and the size above which the infection spreads.
    pub variable: String,
    pub value: f64,
    pub formula: Option<Formula>,
    /// The reproduction number at the start, when not all are susceptible.
    pub effective: f64,
}

/// The classes that new infections are taken from.
pub fn susceptible(model: &Model, infection: &Infection) -> Vec<usize> {
    let loses =
        |variable: &usize| infection.transmissions.iter().any(|flow| model.flows[*flow].change(*variable) < 0.0);
    (0..model.variables.len()).filter(|variable| !infection.infected.contains(variable)).filter(loses).collect()
}

/// F and then V, row by row.
fn matrices(model: &Model, infection: &Infection, graph: &mut Graph) -> Vec<Id> {
    let zero = graph.constant(0.0);
    let mut sums = vec![zero; 2 * infection.infected.len()];
    for (index, flow) in model.flows.iter().enumerate() {
        for (row, variable) in infection.infected.iter().enumerate() {
            let is_new = infection.transmissions.contains(&index) && flow.change(*variable) > 0.0;
            let (at, sign) = if is_new { (row, 1.0) } else { (infection.infected.len() + row, -1.0) };
            let change = graph.constant(sign * flow.change(*variable));
            let share = graph.multiply(change, flow.rate);
            sums[at] = graph.add(sums[at], share);
        }
    }
    let at_rest = graph.substitute(&sums, &|graph, input| {
        if let Input::Next(i) = input { Some(graph.input(Input::State(i))) } else { None }
    });
    let slopes = graph.jacobian(&at_rest, &infection.infected.iter().map(|i| Input::State(*i)).collect::<Vec<_>>());
    graph.substitute(&slopes, &|_, input| {
        matches!(input, Input::State(i) if infection.infected.contains(&i)).then_some(zero)
    })
}

/// Each group of connected classes with all its members moved to its susceptible ones, in their present proportions.
fn everyone_susceptible(instance: &Instance, infection: &Infection, susceptible: &[usize]) -> Vec<f64> {
    let (initial, n) = (&instance.values.initial, instance.values.initial.len());
    let mut groups: Vec<usize> = (0..n).collect();
    for flow in &instance.model.flows {
        // A flow may also feed a counter, which holds nobody.
        let (losses, gains): (Vec<_>, Vec<_>) = flow.changes().into_iter().partition(|(_, change)| *change < 0.0);
        let target = gains.iter().find(|(variable, _)| infection.infected.contains(variable)).or(gains.first());
        if let ([(a, _)], Some((b, _))) = (&losses[..], target) {
            let (from, to) = (groups[*a], groups[*b]);
            groups.iter_mut().filter(|group| **group == from).for_each(|group| *group = to);
        }
    }
    let value = |i: usize| {
        let (members, open) =
            ((0..n).filter(|j| groups[*j] == groups[i]), susceptible.iter().filter(|j| groups[**j] == groups[i]));
        let (total, present, count) =
            (members.map(|j| initial[j]).sum::<f64>(), open.clone().map(|j| initial[*j]).sum::<f64>(), open.count());
        match susceptible.contains(&i) {
            true => total * if present > 0.0 { initial[i] / present } else { 1.0 / count as f64 },
            false if count == 0 && !infection.infected.contains(&i) => initial[i],
            false => 0.0,
        }
    };
    (0..n).map(value).collect()
}

/// A state with nobody infected: its values, a graph grown from the model's, and its formulas there if it has any.
type Healthy = (Vec<f64>, Graph, Option<Vec<Id>>);

/// The one equilibrium that the population would settle at with no disease.
fn disease_free(instance: &Instance, infection: &Infection) -> Option<Healthy> {
    let (model, n) = (&instance.model, instance.model.variables.len());
    let healthy: Vec<usize> = (0..n).filter(|variable| !infection.infected.contains(variable)).collect();
    if healthy.is_empty() {
        return Some((vec![0.0; n], model.graph.clone(), Some(vec![])));
    }
    let without: Rc<Model> =
        model.derived("without disease", || model.restricted(&healthy, vec![], &|graph, _, _| graph.constant(0.0)));
    let mut without = instance.of_variant(without, &healthy, &[]);
    let found = equilibria(&without);
    let attracting =
        |i: &usize| found.points[*i].feasible && found.points[*i].stability == Stability::AsymptoticallyStable;
    let mut state = vec![0.0; n];
    let [only] = (0..found.points.len()).filter(attracting).collect::<Vec<_>>()[..] else {
        // Of a whole line of them, the one that is reached with everyone susceptible.
        found.points.iter().find(|point| !point.isolated)?;
        let start = everyone_susceptible(instance, infection, &susceptible(model, infection));
        without.values.initial = healthy.iter().map(|variable| start[*variable]).collect();
        let run = quietly(&prolonged(&without, 1000.0), Options { points: Some(3.0), ..Options::default() })?;
        let [middle, end] = [run.t.len() / 2, run.t.len() - 1].map(|row| run.state(row, healthy.len()));
        let size = end.iter().fold(0.0, |size: f64, value| size.max(value.abs()));
        let is_at_rest = run.status == Status::Ok && middle.iter().zip(&end).all(|(a, b)| (a - b).abs() <= 1e-8 * size);
        healthy
            .iter()
            .zip(end)
            .for_each(|(variable, value)| state[*variable] = if value.abs() < 1e-12 * size { 0.0 } else { value });
        return is_at_rest.then(|| (state, model.graph.clone(), None));
    };
    healthy.iter().zip(found.points[only].state.iter()).for_each(|(variable, (_, value))| state[*variable] = *value);
    let uses_own_parameters = |(graph, nodes): &(&Graph, &[Id])| {
        graph.inputs(nodes).iter().all(|input| *input < Input::Parameter(model.parameters.len()))
    };
    Some(match found.nodes(only).filter(|_| found.reduced.totals.is_empty()).filter(uses_own_parameters) {
        Some((graph, nodes)) => (state, graph.clone(), Some(nodes.to_vec())),
        None => (state, model.graph.clone(), None),
    })
}

/// The spectral radius of FV⁻¹ in symbols, where all new infections enter one class or two classes infect each other.
fn radius_in_symbols(graph: &mut Graph, m: usize, entries: &[Id]) -> Option<Id> {
    let zero = graph.constant(0.0);
    // Column operations that make V the identity make F into FV⁻¹.
    let mut rows: Vec<Vec<Id>> = entries.chunks(m).map(<[Id]>::to_vec).collect();
    for k in 0..m {
        let pivot_row = rows[m + k].clone();
        for row in rows.iter_mut().filter(|row| row[k] != zero) {
            row[k] = graph.divide(row[k], pivot_row[k]);
            for j in (0..m).filter(|j| *j != k) {
                let share = graph.multiply(row[k], pivot_row[j]);
                row[j] = graph.subtract(row[j], share);
            }
        }
    }
    match (0..m).filter(|i| rows[*i].iter().any(|entry| *entry != zero)).collect::<Vec<_>>()[..] {
        [only] => Some(rows[only][only]),
        [a, b] if rows[a][a] == zero && rows[b][b] == zero => {
            Some(graph.multiply(rows[a][b], rows[b][a])).map(|square| graph.unary(Unary::Sqrt, square))
        }
        _ => None,
    }
}

/// The R₀ that a recurrence's text gives.
pub fn stated(instance: &Instance) -> Option<(f64, Option<Formula>)> {
    let model = Some(&instance.model).filter(|model| model.discrete)?;
    let Some(helper) = model.helpers.iter().find(|helper| matches!(&helper.name[..], "R0" | "R_0") && !helper.varies)
    else {
        return Some((instance.values.parameters[model.parameter("R0")?], None));
    };
    let value: f64 = instance.evaluator(&Tape::new(&model.graph, &[helper.node], 0)).output(0);
    value.is_finite().then(|| (value, Some(model.style().formula(&Expr::name("R0").equals(helper.written.clone())))))
}

pub fn reproduction(instance: &Instance, with_formulas: bool) -> Option<Reproduction> {
    let mut found = next_generation(instance, with_formulas);
    if let Some((value, formula)) = stated(instance)
        .filter(|(value, _)| found.as_ref().is_none_or(|found| (found.value - value).abs() > 1e-9 * value))
    {
        let (at, new_infections, transitions, next_generation) = Default::default();
        found = Some(Reproduction {
            value,
            formula,
            basis: Basis::Stated,
            at,
            new_infections,
            transitions,
            next_generation,
            symbols: None,
            threshold: None,
            herd_immunity: None,
        });
    }
    found
}

fn next_generation(instance: &Instance, with_formulas: bool) -> Option<Reproduction> {
    let model = &*instance.model;
    let infection =
        model.infection.as_ref().filter(|infection| !infection.transmissions.is_empty() && !model.uses_time())?;
    let (m, susceptible, totals) =
        (infection.infected.len(), susceptible(model, infection), Reduced::of(instance).totals);
    let has_births = model
        .flows
        .iter()
        .any(|flow| flow.changes().iter().all(|(i, change)| *change > 0.0 && !infection.infected.contains(i)));
    let is_counted = |variable: &usize| totals.iter().any(|total| total.weights[*variable].top != 0);
    let closed = !susceptible.is_empty() && (!has_births || susceptible.iter().all(is_counted));
    let (state, graph, nodes) = if closed {
        (everyone_susceptible(instance, infection, &susceptible), model.graph.clone(), None)
    } else {
        disease_free(instance, infection)?
    };

    let numbers: Vec<f64> = instance
        .evaluator(&model.tape("next generation", &|graph| matrices(model, infection, graph)))
        .all(instance.values.start, &state);
    let (f, v) = numbers.split_at(m * m);
    // Infections that never end would make it infinite.
    let transposed = Lu::of(m, &(0..m * m).map(|k| v[k % m * m + k / m]).collect::<Vec<_>>())?;
    Spectrum::of(m, v, &[])
        .filter(|spectrum| spectrum.values.iter().all(|value| value.re > 0.0) && f.iter().all(|entry| *entry >= 0.0))?;
    let rows = |matrix: &[f64]| {
        matrix.chunks(m).map(|row| row.iter().map(|entry| entry + 0.0).collect()).collect::<Vec<Vec<f64>>>()
    };
    let mut next_generation = rows(f);
    next_generation.iter_mut().for_each(|row| transposed.solve(row));
    let radius = Spectrum::of(m, &next_generation.concat(), &[])?.radius();
    let value = if (radius - 1.0).abs() < 1e-13 { 1.0 } else { radius };

    let only = Some(&susceptible[..])
        .and_then(|all| <[usize; 1]>::try_from(all).ok())
        .map(|[only]| only)
        .filter(|only| state[*only] > 0.0);
    let threshold = only.filter(|_| closed && value > 0.0 && infection.incidence.is_some()).map(|only| Threshold {
        variable: model.variables[only].name.clone(),
        value: state[only] / value,
        formula: None,
        effective: value * instance.values.initial[only] / state[only],
    });
    let enters_one_way =
        f.chunks(m).enumerate().all(|(i, row)| row.iter().all(|entry| *entry == 0.0) || next_generation[i][i] > 0.0);
    let mut found = Reproduction {
        value,
        formula: None,
        basis: if closed { Basis::EveryoneSusceptible } else { Basis::DiseaseFreeEquilibrium },
        at: model.variables.iter().map(|variable| &variable.name).zip(state.iter().copied()).collect(),
        new_infections: rows(f),
        transitions: rows(v),
        next_generation,
        symbols: None,
        threshold,
        herd_immunity: (only.is_some() && enters_one_way && value > 1.0 && infection.incidence.is_some())
            .then(|| 1.0 - 1.0 / value),
    };
    if with_formulas && m <= MAX_SIZE_FOR_SYMBOLS {
        add_formulas(
            &mut found,
            model,
            infection,
            (state, graph, nodes),
            only.filter(|_| closed),
            &instance.values.parameters,
        );
    }
    Some(found)
}

/// `everyone` is the one susceptible class of a closed population, which is then written as the total.
fn add_formulas(
    found: &mut Reproduction,
    model: &Model,
    infection: &Infection,
    (state, graph, nodes): Healthy,
    everyone: Option<usize>,
    parameters: &[f64],
) -> Option<()> {
    let (n, m, style) = (state.len(), infection.infected.len(), model.style().bare());
    let mut tidy = Tidy::new(model, graph);
    let entries = matrices(model, infection, &mut tidy.graph);
    let healthy: Vec<usize> = (0..n).filter(|variable| !infection.infected.contains(variable)).collect();
    // A parameter N that is the total cancels against it.
    let own_total =
        model.parameter("N").filter(|index| everyone.is_some_and(|variable| state[variable] == parameters[*index]));
    let entries = tidy.graph.substitute(&entries, &|graph, input| match (input, &nodes) {
        (Input::State(variable), Some(nodes)) => Some(nodes[healthy.iter().position(|other| *other == variable)?]),
        (Input::Parameter(index), _) if Some(index) == own_total => {
            everyone.map(|variable| graph.input(Input::State(variable)))
        }
        (Input::State(variable), None) => (state[variable] == 0.0).then(|| graph.constant(0.0)),
        _ => None,
    });
    let all = super::reduce::Total { name: String::new(), weights: vec![crate::algebra::Rational::ONE; n], removed: 0 };
    let total = if own_total.is_some() { "N".to_owned() } else { super::reduce::name_for(model, &all, &[]) };
    let spell = |tidy: &mut Tidy, node: Id| {
        Some(tidy.expr(node)?.replace(&|symbol| {
            let variable = model.variable(&symbol.name)?;
            Some(if Some(variable) == everyone {
                Expr::name(&total)
            } else {
                Expr::marked(&symbol.name, crate::expr::Mark::Star)
            })
        }))
    };
    let mut matrix = |entries: &[Id]| {
        entries
            .chunks(m)
            .map(|row| row.iter().map(|entry| Some(style.formula(&spell(&mut tidy, *entry)?))).collect())
            .collect::<Option<Vec<_>>>()
    };
    found.symbols = Some([matrix(&entries[..m * m])?, matrix(&entries[m * m..])?]);
    let radius = radius_in_symbols(&mut tidy.graph, m, &entries)?;
    let written = match tidy.graph.node(radius) {
        crate::expr::Node::Unary(Unary::Sqrt, square) => {
            Expr::Call(crate::expr::Function::Sqrt, vec![spell(&mut tidy, square)?])
        }
        _ => spell(&mut tidy, radius)?,
    };
    found.formula = Some(style.formula(&Expr::name("R0").equals(written)));
    let (threshold, size) = (found.threshold.as_mut()?, tidy.graph.input(Input::State(everyone?)));
    let level = tidy.graph.divide(size, radius);
    threshold.formula =
        Some(style.formula(
            &Expr::name(&threshold.variable).related(crate::expr::Relation::Greater, spell(&mut tidy, level)?),
        ));
    Some(())
}
