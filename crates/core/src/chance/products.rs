//! The quick way through a run, for the commonest models: each rate is a constant times at most two counts, and each
//! flow changes at most two. A total that no flow changes, such as N in βSI/N, is part of the constant.

use super::process::{Report, Walk};
use crate::expr::{Binary, Graph, Id, Input, Node, Uses};
use crate::model::Model;
use crate::tape::{Evaluator, Tape, Values};
use std::rc::Rc;

/// Past the variables: a slot that holds 1, for a missing factor, and one that takes a missing change.
const ONE: u8 = 254;
const SPARE: u8 = 255;
const MOST_FACTORS_SEEN: usize = 64;

#[derive(Clone, Copy)]
pub struct Product {
    constant: f64,
    factors: [u8; 2],
    targets: [u8; 2],
    changes: [f64; 2],
    /// The sum of the rates up to and including this one.
    reach: f64,
    pub jumps: u64,
}

pub struct Products {
    flows: Vec<Product>,
    constants: Rc<Tape>,
}

/// Which nodes stay as they are between one event and the next.
fn steady_nodes(model: &Model) -> Vec<bool> {
    let graph = &model.graph;
    let nodes = graph.reachable(&model.flows.iter().map(|flow| flow.rate).collect::<Vec<_>>());
    let mut steady = vec![true; graph.size()];
    // What one jump adds to each node; NaN where that depends on the state or the time.
    let mut added = vec![0.0; graph.size()];
    for flow in &model.flows {
        for id in &nodes {
            added[id.index()] = match graph.node(*id) {
                Node::Input(Input::State(variable)) => flow.change(variable),
                Node::Binary(Binary::Add, a, b) => added[a.index()] + added[b.index()],
                Node::Binary(Binary::Subtract, a, b) => added[a.index()] - added[b.index()],
                _ if graph.uses(*id, Uses::TIME) => f64::NAN,
                node if node.operands().all(|operand| added[operand.index()] == 0.0) => 0.0,
                _ => f64::NAN,
            };
            steady[id.index()] &= added[id.index()] == 0.0;
        }
    }
    steady
}

fn factorise(graph: &mut Graph, steady: &[bool], rate: Id) -> Option<(Id, [u8; 2])> {
    let (mut constant, mut factors, mut found) = (graph.constant(1.0), [ONE; 2], 0);
    let mut pending = vec![rate];
    for _ in 0..MOST_FACTORS_SEEN {
        let Some(id) = pending.pop() else { return Some((constant, factors)) };
        match graph.node(id) {
            _ if steady[id.index()] => constant = graph.multiply(constant, id),
            Node::Input(Input::State(variable)) => {
                *factors.get_mut(found)? = variable as u8;
                found += 1;
            }
            Node::Binary(Binary::Multiply, a, b) => pending.extend([a, b]),
            Node::Binary(Binary::Power, a, b) if graph.value(b) == Some(2.0) => pending.extend([a, a]),
            Node::Binary(Binary::Divide, a, b) if steady[b.index()] => {
                constant = graph.divide(constant, b);
                pending.push(a);
            }
            _ => return None,
        }
    }
    None
}

impl Products {
    /// `None` where the model is not of this form.
    pub fn of(model: &Model) -> Option<Self> {
        let variables = model.variables.len();
        if variables >= usize::from(ONE) || model.flows.len() * model.graph.size() > 4_000_000 {
            return None;
        }
        let (steady, mut graph) = (steady_nodes(model), model.graph.clone());
        let (mut flows, mut constants) = (vec![], vec![]);
        for flow in &model.flows {
            let (constant, factors) = factorise(&mut graph, &steady, flow.rate)?;
            let (mut targets, mut changes) = ([SPARE; 2], [0.0; 2]);
            for (place, (variable, change)) in flow.changes().into_iter().enumerate() {
                *targets.get_mut(place)? = variable as u8;
                changes[place] = change;
                // The loop never checks that there is someone to take, so the rate itself must see to that.
                if change < -1.0 || (change < 0.0 && !factors.contains(&(variable as u8))) {
                    return None;
                }
            }
            constants.push(constant);
            flows.push(Product { constant: 0.0, factors, targets, changes, reach: 0.0, jumps: 0 });
        }
        Some(Self { flows, constants: Tape::new(&graph, &constants, variables) })
    }

    /// The flows with their constants for counts at this scale; `None` if one is negative or has no value.
    pub fn bind(&self, values: &Values, amounts: &[f64], scale: f64) -> Option<Vec<Product>> {
        let mut constants = Evaluator::<f64>::new(&self.constants, values);
        constants.run(values.start, amounts);
        let mut flows = self.flows.clone();
        for (index, flow) in flows.iter_mut().enumerate() {
            let counted = flow.factors.iter().filter(|factor| **factor != ONE);
            flow.constant = counted.fold(constants.output(index) * scale, |constant, _| constant / scale);
        }
        flows.iter().all(|flow| (0.0..1e200).contains(&flow.constant)).then_some(flows)
    }
}

/// Jumps until the time `until`, or until the allowance is spent.
pub fn advance(flows: &mut [Product], walk: &mut Walk, until: f64, report: &mut Report) {
    // A byte can't index past this array, so no access to it is checked.
    let mut counts = [1.0; 256];
    let variables = walk.counts.len();
    counts[..variables].copy_from_slice(&walk.counts);
    let cost = 2.0 + flows.len() as f64;
    let (mut random, mut t, mut left) = (walk.random.clone(), walk.t, (walk.allowance / cost) as i64);
    let mut pause = report.due().min(until);
    while left > 0 {
        let mut total = 0.0;
        for flow in flows.iter_mut() {
            total += flow.constant * counts[usize::from(flow.factors[0])] * counts[usize::from(flow.factors[1])];
            flow.reach = total;
        }
        t += random.wait() / total;
        if !(t < pause) {
            if !(t < until) {
                t = until;
                break;
            }
            report.before(t, &counts[..variables]);
            pause = report.due().min(until);
        }
        let pick = random.uniform() * total;
        if let Some(flow) = flows.iter_mut().find(|flow| pick < flow.reach) {
            counts[usize::from(flow.targets[0])] += flow.changes[0];
            counts[usize::from(flow.targets[1])] += flow.changes[1];
            flow.jumps += 1;
        }
        left -= 1;
    }
    walk.counts.copy_from_slice(&counts[..variables]);
    (walk.random, walk.t, walk.allowance) = (random, t, left as f64 * cost);
}
