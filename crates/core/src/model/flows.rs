//! Flows → the terms of equations, and back: a loss that matches a gain elsewhere is a flow between the two.

use super::{Flow, Model};
use crate::algebra::{Monomial, Polynomial, Rational, Speller};
use crate::expr::{Binary, Expr, Graph, Id, Input, Node, Uses};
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

/// A flow in the making.
struct Transfer {
    from: Vec<usize>,
    to: Vec<usize>,
    rate: Polynomial,
}

/// The nodes that are not multiplied out.
struct Whole {
    /// Such as N = S + I + R, so that births μN are one flow.
    totals: Vec<Id>,
    /// Those, and factors such as 1 − u or 1 + a·cos t, which scale one flow and are not two opposite ones.
    all: Vec<Id>,
}

impl Whole {
    fn of(model: &Model) -> Self {
        let graph = &model.graph;
        let is_total = |node: &Id| {
            let is_summand =
                |id: &Id| matches!(graph.node(*id), Node::Binary(Binary::Add, ..) | Node::Input(Input::State(_)));
            matches!(graph.node(*node), Node::Binary(..)) && graph.reachable(&[*node]).iter().all(is_summand)
        };
        let nodes = graph.reachable(&model.written_rules);
        let is_scaling = |id: &Id| match graph.node(*id) {
            _ if graph.uses(*id, Uses::VARIABLES) => false,
            Node::Binary(Binary::Subtract, left, _) if graph.value(left) == Some(1.0) => true,
            Node::Binary(Binary::Add | Binary::Subtract, ..) => graph.uses(*id, Uses::TIME),
            _ => false,
        };
        let factors = nodes
            .iter()
            .filter(|id| matches!(graph.node(**id), Node::Binary(Binary::Multiply, ..)))
            .flat_map(|id| graph.node(*id).operands());
        let totals: Vec<Id> = model.helpers.iter().take(50).map(|helper| helper.node).filter(is_total).collect();
        Self { all: factors.filter(is_scaling).take(200).chain(totals.iter().copied()).collect(), totals }
    }

    /// With its factors multiplied out after all.
    fn opened(&self, graph: &mut Graph, polynomial: &Polynomial) -> Polynomial {
        let node = polynomial.to_graph(graph);
        Polynomial::expand(graph, &[node], &self.totals).remove(0)
    }
}

fn inferred(model: &mut Model, defaults: &Values) -> Option<Vec<Flow>> {
    let is_higher_order = model.variables.iter().any(|variable| variable.shift > 0 || variable.name.ends_with('\''));
    if is_higher_order || defaults.initial.iter().any(|value| !(*value >= 0.0)) {
        return None;
    }
    let whole = Whole::of(model);
    let mut table: Vec<(Monomial, Vec<(usize, Rational)>)> = Vec::new();
    for (variable, change) in changes(model, &whole)?.into_iter().enumerate() {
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
    let mut transfers = Vec::new();
    for (monomial, shares) in table {
        // With a negative parameter in it, `a*x` is a loss at the rate −a·x.
        let fixed = monomial.only(|atom| !model.graph.uses(atom, Uses::VARYING));
        let fixed = Polynomial::term(fixed, Rational::ONE).to_graph(&mut model.graph);
        let is_reversed = Evaluator::new(&Tape::new(&model.graph, &[fixed], 0), defaults).all(0.0, &[])[0] < 0.0;
        transfers.extend(pair_up(&monomial, shares, is_reversed)?);
    }
    if whole.all.len() > whole.totals.len() && transfers.len() < 200 {
        join_shares(&mut model.graph, &whole, &mut transfers)?;
    }
    let flow = |Transfer { from, to, rate }: Transfer| {
        let node = rate.to_graph(&mut model.graph);
        // A loss that others cause even when there is nothing to lose, as in x′ = −y, is not one of a population.
        let inputs = model.graph.inputs(&[node]);
        let involves =
            |variable: &usize| inputs.contains(&Input::State(*variable)) || inputs.contains(&Input::Next(*variable));
        if model.graph.uses(node, Uses::VARIABLES) && !from.iter().all(involves) {
            return None;
        }
        let once = |variables: Vec<usize>| variables.into_iter().map(|variable| (variable, 1)).collect();
        Some(Flow {
            from: once(from),
            to: once(to),
            rate: node,
            written: Speller { model, graph: &model.graph }.polynomial(&rate)?,
        })
    };
    transfers.into_iter().filter(|transfer| !transfer.rate.is_zero()).map(flow).collect()
}

/// Each variable's change per unit of time or per step, multiplied out.
fn changes(model: &mut Model, whole: &Whole) -> Option<Vec<Polynomial>> {
    let graph = &mut model.graph;
    if !model.discrete {
        return Some(Polynomial::expand(graph, &model.written_rules, &whole.all));
    }
    let change = |(variable, rule): (usize, &Id)| {
        // X[n+1] = (X + gains)/(1 + losses) is X[n+1] − X = gains − losses·X[n+1].
        let (top, bottom) = match graph.node(*rule) {
            Node::Binary(Binary::Divide, top, bottom) => (top, bottom),
            _ => (*rule, graph.constant(1.0)),
        };
        let (present, next) = (graph.input(Input::State(variable)), graph.input(Input::Next(variable)));
        let [mut top, bottom] =
            <[Polynomial; 2]>::try_from(Polynomial::expand(graph, &[top, bottom], &whole.all)).ok()?;
        let without =
            |whole: &Polynomial, part: Polynomial| whole.0.contains(&part.0[0]).then(|| whole.minus(&part))?;
        if without(&top, Polynomial::atom(present)).is_none() {
            // The present term is inside one such as (1 − μ)·X.
            let is_own = |(monomial, _): &(Monomial, Rational)| {
                monomial.only(|atom| graph.uses(atom, Uses::VARIABLES)).0 == [(present, 1)]
            };
            let (own, others) = top.0.into_iter().partition(is_own);
            top = whole.opened(graph, &Polynomial(own)).plus(&Polynomial(others))?;
        }
        let (gains, losses) = (without(&top, Polynomial::atom(present))?, without(&bottom, Polynomial::one())?);
        gains.minus(&losses.times(&Polynomial::atom(next))?)
    };
    model.written_rules.iter().enumerate().map(change).collect()
}

/// Divides one term's gains and losses into flows.
fn pair_up(monomial: &Monomial, mut shares: Vec<(usize, Rational)>, is_reversed: bool) -> Option<Vec<Transfer>> {
    let signed = |value: Rational| if is_reversed { value.negated() } else { value };
    let transfer = |from, to, amount| Transfer { from, to, rate: Polynomial::term(monomial.clone(), signed(amount)) };
    shares.iter_mut().for_each(|(_, share)| *share = signed(*share));
    let size = shares[0].1.abs();
    let is_one_reaction = shares.iter().all(|(_, share)| share.abs() == size);
    let (mut losses, mut gains): (Vec<_>, Vec<_>) = shares.into_iter().partition(|(_, share)| share.is_negative());
    if is_one_reaction && !losses.is_empty() && !gains.is_empty() {
        let variables = |side: Vec<(usize, Rational)>| side.into_iter().map(|(variable, _)| variable).collect();
        return Some(vec![transfer(variables(losses), variables(gains), size)]);
    }
    let mut transfers = Vec::new();
    for (source, loss) in &mut losses {
        for (target, gain) in &mut gains {
            let moved = if gain.value() < -loss.value() { *gain } else { loss.abs() };
            (*loss, *gain) = (loss.plus(moved)?, gain.plus(moved.negated())?);
            transfers.extend((moved != Rational::ZERO).then(|| transfer(vec![*source], vec![*target], moved)));
        }
    }
    transfers.extend(losses.into_iter().map(|(source, loss)| transfer(vec![source], vec![], loss.abs())));
    transfers.extend(gains.into_iter().map(|(target, gain)| transfer(vec![], vec![target], gain)));
    Some(transfers)
}

/// Finds where shares come from: gains (1 − f)γI and fγI that no loss matches are together the loss γI.
fn join_shares(graph: &mut Graph, whole: &Whole, transfers: &mut [Transfer]) -> Option<()> {
    let mut opened: Vec<Polynomial> = transfers.iter().map(|transfer| whole.opened(graph, &transfer.rate)).collect();
    // Each join may leave a rest that an earlier gain matches.
    for gain in (0..2).flat_map(|_| 0..opened.len()).collect::<Vec<_>>() {
        let covers = |loss: &usize| {
            let mut positive = opened[gain].0.iter().filter(|(_, value)| !value.is_negative()).peekable();
            let is_open = transfers[gain].from.is_empty()
                && transfers[*loss].to.is_empty()
                && transfers[*loss].from != transfers[gain].to;
            is_open && positive.peek().is_some() && positive.all(|term| opened[*loss].0.contains(term))
        };
        if let Some(loss) = (0..opened.len()).find(covers) {
            opened[loss] = opened[loss].minus(&opened[gain])?;
            (transfers[gain].from, transfers[loss].rate) = (transfers[loss].from.clone(), opened[loss].clone());
        }
    }
    Some(())
}
