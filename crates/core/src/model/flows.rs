//! Flows → the terms of equations, and back: a loss that matches a gain elsewhere is a flow between the two.

use super::{Flow, Model};
use crate::algebra::{Monomial, Polynomial, Rational, Speller};
use crate::expr::{Binary, Expr, Id, Input, Node, Uses};
use crate::tape::{Evaluator, Tape, Values};

/// What each flow adds to one variable's equation.
pub fn terms(flows: &[Flow], variable: usize) -> impl Iterator<Item = Expr> {
    flows.iter().filter_map(move |flow| {
        let change = Some(flow.change(variable)).filter(|change| *change != 0.0)?;
        let rate = flow.written.clone();
        let size = if change.abs() == 1.0 { rate } else { Expr::Product(vec![Expr::Number(change.abs()), rate]) };
        Some(if change < 0.0 { size.negated() } else { size })
    })
}

/// Replaces the model's flows by those that its equations imply, or by none.
pub fn infer(model: &mut Model, defaults: &Values) {
    model.flows = inferred(model, defaults).unwrap_or_default();
}

fn inferred(model: &mut Model, defaults: &Values) -> Option<Vec<Flow>> {
    let is_higher_order = model.variables.iter().any(|variable| variable.shift > 0 || variable.name.ends_with('\''));
    if is_higher_order || defaults.initial.iter().any(|value| !(*value >= 0.0)) {
        return None;
    }
    let mut table: Vec<(Monomial, Vec<(usize, Rational)>)> = Vec::new();
    for (variable, change) in changes(model)?.into_iter().enumerate() {
        for (monomial, coefficient) in change.0 {
            match table.iter_mut().find(|(other, _)| *other == monomial) {
                Some((_, shares)) => shares.push((variable, coefficient)),
                None => table.push((monomial, vec![(variable, coefficient)])),
            }
        }
    }
    if table.len() > 1000 {
        return None;
    }
    let mut flows = Vec::new();
    for (monomial, mut shares) in table {
        // With a negative parameter in it, `a*x` is a loss at the rate −a·x.
        let fixed = Polynomial::term(monomial.only(|atom| !model.graph.uses(atom, Uses::VARYING)), Rational::ONE)
            .to_graph(&mut model.graph);
        let is_reversed = Evaluator::new(&Tape::new(&model.graph, &[fixed], 0), defaults).all(0.0, &[])[0] < 0.0;
        if is_reversed {
            shares.iter_mut().for_each(|(_, share)| *share = share.negated());
        }
        for (from, to, amount) in pair_up(shares)? {
            let amount = if is_reversed { amount.negated() } else { amount };
            let rate = Polynomial::term(monomial.clone(), amount).to_graph(&mut model.graph);
            let written = Speller { model, graph: &model.graph }.term(&monomial, amount)?;
            // A loss that others cause even when there is nothing to lose, as in x′ = −y, is not one of a population.
            let inputs = model.graph.inputs(&[rate]);
            let involves = |variable: &usize| {
                inputs.contains(&Input::State(*variable)) || inputs.contains(&Input::Next(*variable))
            };
            if model.graph.uses(rate, Uses::VARIABLES) && !from.iter().all(involves) {
                return None;
            }
            let once = |variables: Vec<usize>| variables.into_iter().map(|variable| (variable, 1)).collect();
            flows.push(Flow { from: once(from), to: once(to), rate, written });
        }
    }
    Some(flows)
}

/// Each variable's change per unit of time or per step, multiplied out.
fn changes(model: &mut Model) -> Option<Vec<Polynomial>> {
    let graph = &mut model.graph;
    // A total such as N = S + I + R stays whole, so that births μN are one flow.
    let is_total = |node: &Id| {
        let parts = graph.reachable(&[*node]);
        parts.len() > 1
            && parts
                .iter()
                .all(|id| matches!(graph.node(*id), Node::Binary(Binary::Add, ..) | Node::Input(Input::State(_))))
    };
    let totals: Vec<Id> = model.helpers.iter().take(50).map(|helper| helper.node).filter(is_total).collect();
    if !model.discrete {
        return Some(Polynomial::expand(graph, &model.written_rules, &totals));
    }
    let change = |(variable, rule): (usize, &Id)| {
        // X[n+1] = (X + gains)/(1 + losses) is X[n+1] − X = gains − losses·X[n+1].
        let (top, bottom) = match graph.node(*rule) {
            Node::Binary(Binary::Divide, top, bottom) => (top, bottom),
            _ => (*rule, graph.constant(1.0)),
        };
        let (present, next) = (graph.input(Input::State(variable)), graph.input(Input::Next(variable)));
        let parts = Polynomial::expand(graph, &[top, bottom], &totals);
        let without =
            |whole: &Polynomial, part: Polynomial| whole.0.contains(&part.0[0]).then(|| whole.minus(&part))?;
        let (gains, losses) = (without(&parts[0], Polynomial::atom(present))?, without(&parts[1], Polynomial::one())?);
        gains.minus(&losses.times(&Polynomial::atom(next))?)
    };
    model.written_rules.iter().enumerate().map(change).collect()
}

/// Sources, targets and the coefficient of the rate.
type Transfer = (Vec<usize>, Vec<usize>, Rational);

/// Divides one term's gains and losses into flows.
fn pair_up(shares: Vec<(usize, Rational)>) -> Option<Vec<Transfer>> {
    let size = shares[0].1.abs();
    let is_one_reaction = shares.iter().all(|(_, share)| share.abs() == size);
    let (mut losses, mut gains): (Vec<_>, Vec<_>) = shares.into_iter().partition(|(_, share)| share.is_negative());
    if is_one_reaction && !losses.is_empty() && !gains.is_empty() {
        let variables = |side: Vec<(usize, Rational)>| side.into_iter().map(|(variable, _)| variable).collect();
        return Some(vec![(variables(losses), variables(gains), size)]);
    }
    let mut flows = Vec::new();
    for (source, loss) in &mut losses {
        for (target, gain) in &mut gains {
            let moved = if gain.value() < -loss.value() { *gain } else { loss.abs() };
            if moved != Rational::ZERO {
                (*loss, *gain) = (loss.plus(moved)?, gain.plus(moved.negated())?);
                flows.push((vec![*source], vec![*target], moved));
            }
        }
    }
    flows.extend(losses.into_iter().map(|(source, loss)| (vec![source], vec![], loss.abs())));
    flows.extend(gains.into_iter().map(|(target, gain)| (vec![], vec![target], gain)));
    flows.retain(|(.., amount)| *amount != Rational::ZERO);
    Some(flows)
}
