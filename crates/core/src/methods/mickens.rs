//! The scheme of `solve::mickens` in symbols: X[n+1] = (X + h·gains)/(1 + h·losses).

use super::renaming::times;
use crate::algebra::{Polynomial, Speller};
use crate::expr::{Expr, Function, Input, Mark, Relation, Uses};
use crate::model::Flow;
use crate::{Instance, Model, Run};

/// What enters one variable, and what leaves it for each unit of it.
#[derive(Clone, Default)]
pub struct Balance {
    pub gains: Vec<Expr>,
    pub losses: Vec<Expr>,
}

/// `run`, the scheme's own, shows which way each flow goes.
pub fn balances(instance: &Instance, run: &Run) -> Vec<Balance> {
    let (model, n) = (&*instance.model, instance.model.variables.len());
    let mut balances = vec![Balance::default(); n];
    let mut flows: Vec<(&Flow, [bool; 2])> = model.flows.iter().zip(directions(instance, run)).collect();
    // Lower degrees first, then in the order of the parameters: 1 + μ + βI.
    let rank = |flow: &Flow| {
        let inputs = model.graph.inputs(&[flow.rate]);
        let degree = inputs.iter().filter(|input| matches!(input, Input::State(_))).count();
        (degree, inputs.into_iter().min())
    };
    crate::sort::by(&mut flows, |a, b| rank(a.0) < rank(b.0));
    for (flow, [forwards, backwards]) in flows {
        for (sign, _) in [(1.0, forwards || !backwards), (-1.0, backwards)].into_iter().filter(|(_, runs)| *runs) {
            let changes: Vec<(usize, f64)> = flow.changes().iter().map(|(i, change)| (*i, sign * change)).collect();
            let directed = |rate: Expr| {
                let rate = if sign < 0.0 { rate.negated() } else { rate };
                if forwards && backwards { Expr::Call(Function::Max, vec![rate, Expr::Number(0.0)]) } else { rate }
            };
            let donors: Vec<(usize, f64)> = changes.iter().copied().filter(|(_, change)| *change < 0.0).collect();
            if donors.is_empty() {
                let gain = |change: f64| times(Expr::Number(change), directed(flow.written.clone()));
                changes.iter().for_each(|(i, change)| balances[*i].gains.push(gain(*change)));
            }
            for &(donor, _) in &donors {
                let name = &model.variables[donor].symbol;
                let next = Expr::marked(name, Mark::Shift(1));
                let per_capita = if_scarcest(model, &donors, donor, directed(per_capita(model, flow, donor)));
                let in_place = with_factor(&flow.written, name, &next).filter(|_| !backwards && donors.len() == 1);
                let amount = in_place.unwrap_or_else(|| Expr::Product(vec![per_capita.clone(), next]));
                for &(i, change) in &changes {
                    let size = Expr::Number(change.abs());
                    match i == donor {
                        true => balances[i].losses.push(times(size, per_capita.clone())),
                        false if change < 0.0 => balances[i].gains.push(times(size, amount.clone()).negated()),
                        false => balances[i].gains.push(times(size, amount.clone())),
                    }
                }
            }
        }
    }
    balances
}

/// For each flow, whether its rate is ever positive, and ever negative.
fn directions(instance: &Instance, run: &Run) -> Vec<[bool; 2]> {
    let model = &instance.model;
    let mut rates =
        instance.evaluator::<f64>(&model.tape("flow rates", &|_| model.flows.iter().map(|flow| flow.rate).collect()));
    let mut seen = vec![[false; 2]; model.flows.len()];
    for row in 0..run.t.len() {
        rates.run(run.t[row], &run.state(row, model.variables.len()));
        for (flow, [forwards, backwards]) in seen.iter_mut().enumerate() {
            *forwards |= rates.output(flow) > 0.0;
            *backwards |= rates.output(flow) < 0.0;
        }
    }
    seen
}

/// Of several donors, only the first of those that would run out soonest sets the pace.
fn if_scarcest(model: &Model, donors: &[(usize, f64)], donor: usize, rate: Expr) -> Expr {
    let stock = |(i, change): (usize, f64)| match Expr::name(&model.variables[i].symbol) {
        name if change == -1.0 => name,
        name => name.over(Expr::Number(-change)),
    };
    let own = donors.iter().copied().find(|(i, _)| *i == donor).map_or(Expr::Number(0.0), stock);
    donors.iter().filter(|(i, _)| *i != donor).fold(rate, |rate, other| {
        let relation = if other.0 < donor { Relation::Less } else { Relation::AtMost };
        Expr::Call(Function::If, vec![own.clone().related(relation, stock(*other)), rate, Expr::Number(0.0)])
    })
}

/// The rate over the donor, cancelled wherever it can be so that an empty compartment is no division by zero.
fn per_capita(model: &Model, flow: &Flow, donor: usize) -> Expr {
    let name = &model.variables[donor].symbol;
    let multiplied_out = || {
        let mut graph = model.graph.clone();
        let own = graph.input(Input::State(donor));
        let rate = Polynomial::expand(&graph, &[flow.rate], &[]).pop()?;
        let cancels = graph.uses(flow.rate, Uses::STATE) && rate.0.iter().all(|(term, _)| term.power_of(own) > 0);
        let quotient = rate.times(&Polynomial::atom(own).reciprocal()?).filter(|_| cancels)?;
        Speller { model, graph: &graph }.polynomial(&quotient)
    };
    with_factor(&flow.written, name, &Expr::Number(1.0))
        .or_else(multiplied_out)
        .unwrap_or_else(|| flow.written.clone().over(Expr::name(name)))
}

/// `expr` with one factor `name` replaced, if it has one.
fn with_factor(expr: &Expr, name: &str, replacement: &Expr) -> Option<Expr> {
    let inner = |part: &Expr| with_factor(part, name, replacement);
    let product = |factors: Vec<Expr>| {
        let flat = |factor| if let Expr::Product(parts) = factor { parts } else { vec![factor] };
        Expr::product(factors.into_iter().flat_map(flat).filter(|factor| *factor != Expr::Number(1.0)).collect())
    };
    match expr {
        Expr::Symbol(_) if *expr == Expr::name(name) => Some(replacement.clone()),
        Expr::Negate(inside) => Some(inner(inside)?.negated()),
        Expr::Quotient(top, bottom) => Some(inner(top)?.over((**bottom).clone())),
        Expr::Product(factors) => {
            let (index, changed) = factors.iter().enumerate().find_map(|(i, factor)| Some((i, inner(factor)?)))?;
            Some(product([&factors[..index], &[changed], &factors[index + 1..]].concat()))
        }
        Expr::Power(base, exponent) if **base == Expr::name(name) => {
            let rest = match **exponent {
                Expr::Number(2.0) => (**base).clone(),
                Expr::Number(power) if power > 1.0 => (**base).clone().to_the(Expr::Number(power - 1.0)),
                _ => return None,
            };
            Some(product(vec![rest, replacement.clone()]))
        }
        _ => None,
    }
}
