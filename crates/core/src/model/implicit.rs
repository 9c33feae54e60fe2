//! Recurrences whose right sides use next terms. Where each is linear in its own next term, they are solved in
//! symbols, once, and every later stage sees an ordinary recurrence.

use super::Model;
use crate::expr::{Binary, Graph, Id, Input, Node, Unary, Uses};

const MAX_NODES: usize = 50_000;

pub fn solve_for_next_terms(model: &mut Model) {
    model.rules = model.written_rules.clone();
    if !model.is_implicit() {
        return;
    }
    // Helpers may use next terms too, so they ride along behind the rules.
    let mut roots: Vec<Id> =
        model.rules.iter().copied().chain(model.helpers.iter().map(|helper| helper.node)).collect();
    let graph = &mut model.graph;
    for variable in 0..model.rules.len() {
        let next = Input::Next(variable);
        let Some(solved) = isolated(graph, roots[variable], next).filter(|_| graph.size() < MAX_NODES) else { return };
        roots[variable] = solved;
        roots = graph.substitute(&roots, &|_, input| (input == next).then_some(solved));
    }
    let helpers = roots.split_off(model.rules.len());
    model.helpers.iter_mut().zip(helpers).for_each(|(helper, node)| helper.node = node);
    model.rules = roots;
}

/// x = a + b·x becomes a/(1 − b).
fn isolated(graph: &mut Graph, rule: Id, next: Input) -> Option<Id> {
    if !graph.depends_on(rule, next) {
        return Some(rule);
    }
    let jumps = |id: &Id| match graph.node(*id) {
        Node::Unary(Unary::Floor, _) | Node::If(..) => true,
        Node::Binary(operation, ..) => matches!(operation, Binary::Mod | Binary::Less | Binary::AtMost | Binary::Equal),
        _ => false,
    };
    let switches: Vec<Id> =
        graph.reachable(&[rule]).into_iter().filter(jumps).filter(|id| graph.uses(*id, Uses::NEXT)).collect();
    let slope = graph.derivatives(&[rule], next)[0];
    if graph.depends_on(slope, next) || graph.inputs(&switches).contains(&next) {
        return None;
    }
    let (zero, one) = (graph.constant(0.0), graph.constant(1.0));
    let rest = graph.substitute(&[rule], &|_, input| (input == next).then_some(zero))[0];
    let divisor = graph.subtract(one, slope);
    Some(graph.divide(rest, divisor))
}
