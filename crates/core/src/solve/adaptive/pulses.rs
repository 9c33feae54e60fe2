//! Finds smooth but brief changes in time, such as exp(−(t − 50)²/0.01), which a long step would never sample.
//!
//! Each part of the equations that depends on the time alone is bounded by interval arithmetic. Where the bound goes
//! well beyond what a few samples show, the range is halved; where that does bring something to light, the cuts are
//! kept as times at which a step must end.

use crate::expr::{Graph, Id, Node, Uses};
use crate::model::Model;
use crate::tape::{Evaluator, Interval, Scalar, Values};

const SAMPLES: u32 = 4;
const MAX_CUTS: u32 = 4000;
const MAX_DEPTH: u32 = 40;

/// The largest parts of the rules that use the time but no variable, other than the time itself.
fn forcings(model: &Model, graph: &mut Graph) -> Vec<Id> {
    let mixed = graph.reachable(&model.rules).into_iter().filter(|id| graph.uses(*id, Uses::STATE));
    let mut parts: Vec<Id> = Vec::new();
    for part in mixed.flat_map(|id| graph.node(id).operands()).chain(model.rules.iter().copied()) {
        let is_forcing = graph.uses(part, Uses::TIME) && !graph.uses(part, Uses::STATE);
        if is_forcing && !matches!(graph.node(part), Node::Input(_)) && !parts.contains(&part) {
            parts.push(part);
        }
    }
    parts
}

/// The times at which a step must end, latest first, and the work that finding them took.
pub fn cuts(model: &Model, values: &Values, from: f64, to: f64) -> (Vec<f64>, f64) {
    if !model.uses_time() {
        return (vec![], 0.0);
    }
    let tape = model.tape("forcings", &|graph| forcings(model, graph));
    let (points, bounds) = (Evaluator::new(&tape, values), Evaluator::new(&tape, values));
    let mut scan = Scan { points, bounds, part: 0, cuts: Vec::new(), pieces: 0 };
    let mut all: Vec<f64> = Vec::new();
    for part in 0..tape.outputs().min(20) {
        scan.part = part;
        scan.explore(from, to, 0, MAX_CUTS);
        for cut in scan.cuts.drain(..) {
            all.insert(all.partition_point(|other| *other > cut), cut);
        }
    }
    (all, f64::from(scan.pieces) * 10.0 * tape.cost() as f64)
}

struct Scan {
    points: Evaluator,
    bounds: Evaluator<Interval>,
    part: usize,
    cuts: Vec<f64>,
    pieces: u32,
}

impl Scan {
    /// Returns the values that were actually met, and how much of the `allowance` of cuts is left.
    fn explore(&mut self, from: f64, to: f64, depth: u32, allowance: u32) -> (Interval, u32) {
        self.pieces += 1;
        let mut sampled = Interval { low: f64::INFINITY, high: f64::NEG_INFINITY };
        for k in 0..=SAMPLES {
            self.points.run(from + (to - from) * f64::from(k) / f64::from(SAMPLES), &[]);
            let value = self.points.output(self.part);
            sampled = sampled.hull(Interval { low: value, high: value });
        }
        self.bounds.run(Interval::exactly(from).hull(Interval::exactly(to)), &[]);
        let margin = 0.5 * sampled.width() + 1e-7 * sampled.magnitude();
        let goes_beyond = |range: Interval| range.high > sampled.high + margin || range.low < sampled.low - margin;
        if depth == MAX_DEPTH || allowance == 0 || !goes_beyond(self.bounds.output(self.part)) {
            return (sampled, allowance);
        }
        // Off centre, so that the samples of a periodic forcing do not all fall on one phase.
        let (cut, known) = (from + 0.4839 * (to - from), self.cuts.len());
        // The left may not use up what the right needs to reach any depth.
        let reserved = (allowance / 2).min(2 * (MAX_DEPTH - depth)).max(allowance / 8);
        let (left, spare) = self.explore(from, cut, depth + 1, allowance - 1 - reserved);
        let (right, spare) = self.explore(cut, to, depth + 1, spare + reserved);
        let met = sampled.hull(left).hull(right);
        if goes_beyond(met) || self.cuts.len() > known {
            self.cuts.push(cut);
        }
        (met, spare)
    }
}
