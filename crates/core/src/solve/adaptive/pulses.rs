//! Finds smooth but brief changes in time, such as exp(−(t − 50)²/0.01), which a long step would never sample.
//!
//! For each part of the equations that depends on the time alone, the range is halved until interval arithmetic shows
//! that each piece only rises, only falls, or is too gentle to hide anything from a few samples. Steps then end at
//! each turning point, so that none holds a whole rise and fall.

use crate::expr::{Binary, Graph, Id, Input, Node, Unary, Uses};
use crate::model::Model;
use crate::tape::{Evaluator, Interval, Scalar, Values};

const SAMPLES: u32 = 4;
const MAX_PARTS: usize = 20;
const MAX_PIECES: u32 = 20_000;
const MAX_DEPTH: u32 = 45;

/// The largest parts of the rules that use the time but no variable, and the humps inside them, which a larger
/// neighbour could mask. Their derivatives follow.
fn forcings(model: &Model, graph: &mut Graph) -> Vec<Id> {
    let nodes = graph.reachable(&model.rules);
    let largest = nodes.iter().filter(|id| graph.uses(**id, Uses::STATE)).flat_map(|id| graph.node(*id).operands());
    let is_hump = |id: &Id| match graph.node(*id) {
        Node::Unary(operation, _) => operation == Unary::Exp,
        Node::Binary(Binary::Divide, _, varying) | Node::Binary(Binary::Power, varying, _) => {
            graph.uses(varying, Uses::TIME)
        }
        _ => false,
    };
    let mut parts: Vec<Id> = Vec::new();
    for part in largest.chain(model.rules.iter().copied()).chain(nodes.iter().copied().filter(is_hump)) {
        let is_forcing = graph.uses(part, Uses::TIME) && !graph.uses(part, Uses::STATE);
        if is_forcing
            && !matches!(graph.node(part), Node::Input(_))
            && !parts.contains(&part)
            && parts.len() < MAX_PARTS
        {
            parts.push(part);
        }
    }
    parts.extend(graph.derivatives(&parts, Input::Time));
    parts
}

/// The times at which a step must end, latest first, and the work that finding them took.
pub fn cuts(model: &Model, values: &Values, from: f64, to: f64) -> (Vec<f64>, f64) {
    if !model.uses_time() {
        return (vec![], 0.0);
    }
    let tape = model.tape("forcings", &|graph| forcings(model, graph));
    let (mut cuts, mut work) = (Vec::new(), 0.0);
    for part in 0..tape.outputs() / 2 {
        let (points, bounds) = (Evaluator::new(&tape, values), Evaluator::new(&tape, values));
        let mut scan = Scan { points, bounds, part, samples: Vec::new() };
        let allowance = MAX_PIECES.min(2_000_000 / tape.cost() as u32 + 2 * MAX_DEPTH);
        work += f64::from(allowance - scan.explore(from, to, 0, allowance) + 1) * 10.0 * tape.cost() as f64;
        for cut in turning_points(&scan.samples).into_iter().rev() {
            cuts.insert(cuts.partition_point(|other| *other > cut), cut);
        }
    }
    (cuts, work)
}

/// Where the samples turn by more than rounding.
fn turning_points(samples: &[(f64, f64)]) -> Vec<f64> {
    let (mut turns, mut direction) = (Vec::new(), 0.0);
    let Some(&(mut when, mut extreme)) = samples.first() else { return turns };
    for &(t, value) in samples {
        let change = value - extreme;
        if change * direction > 0.0 {
            (when, extreme) = (t, value);
        } else if change.abs() > 1e-10 * extreme.abs() + 1e-15 {
            turns.extend((direction != 0.0).then_some(when));
            (when, extreme, direction) = (t, value, change.signum());
        }
    }
    turns
}

struct Scan {
    points: Evaluator,
    bounds: Evaluator<Interval>,
    part: usize,
    /// Times and values, in order.
    samples: Vec<(f64, f64)>,
}

impl Scan {
    /// Samples a piece finely enough, and returns how much is left of its `allowance` of halvings.
    fn explore(&mut self, from: f64, to: f64, depth: u32, allowance: u32) -> u32 {
        let (known, mut sampled) = (self.samples.len(), Interval { low: f64::INFINITY, high: f64::NEG_INFINITY });
        for t in (0..=SAMPLES).map(|k| from + (to - from) * f64::from(k) / f64::from(SAMPLES)) {
            self.points.run(t, &[]);
            let value = self.points.output(self.part);
            if value.is_finite() {
                sampled = sampled.hull(Interval::exactly(value));
                self.samples.push((t, value));
            }
        }
        self.bounds.run(Interval::between(from, to), &[]);
        let slope = self.bounds.output(self.part + self.bounds.tape().outputs() / 2);
        let is_monotone = slope.low >= 0.0 || slope.high <= 0.0;
        let is_gentle = slope.magnitude() * (to - from) <= 8.0 * sampled.width() + 1e-9 * sampled.magnitude();
        if is_monotone || is_gentle || self.samples.len() == known || depth == MAX_DEPTH || allowance == 0 {
            return allowance;
        }
        self.samples.truncate(known);
        // The left may not use up what the right needs.
        let (middle, reserved) = (0.5 * (from + to), (allowance / 2).min(2 * (MAX_DEPTH - depth)).max(allowance / 8));
        let spare = self.explore(from, middle, depth + 1, allowance - 1 - reserved);
        self.explore(middle, to, depth + 1, spare + reserved)
    }
}
