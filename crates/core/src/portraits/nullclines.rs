//! Where each of two variables stands still, and where both do.
//!
//! A rate is split into its factors and each is contoured alone. That finds branches along which the sign does not
//! change, and keeps crossings sharp.

use super::contour::contour;
use super::plane::Plane;
use super::{Curve, Point, Range};
use crate::Model;
use crate::algebra::{Polynomial, Rational};
use crate::expr::{Binary, Graph, Id, Input, Node, Unary, Uses};
use crate::tape::Tape;
use serde::Serialize;
use std::rc::Rc;

const CELLS: [usize; 2] = [56, 44];
const MOST_FACTORS: usize = 8;

/// A stretch of a curve made of equilibria.
#[derive(Debug, Serialize)]
pub struct RestCurve {
    pub curve: Curve,
    /// Whether orbits beside it come closer.
    pub attracts: bool,
}

/// The factors that can make `root` zero.
fn factors(graph: &mut Graph, root: Id) -> Vec<Id> {
    let (mut pending, mut found) = (vec![root], Vec::new());
    for _ in 0..200 {
        let Some(id) = pending.pop() else { break };
        match graph.node(id) {
            _ if !graph.uses(id, Uses::STATE) || found.contains(&id) => {}
            Node::Unary(Unary::Exp, _) => {}
            Node::Unary(Unary::Negate | Unary::Abs | Unary::Sqrt, a) | Node::Binary(Binary::Divide, a, _) => {
                pending.push(a)
            }
            Node::Binary(Binary::Multiply, a, b) => pending.extend([a, b]),
            Node::Binary(Binary::Power, a, b) if graph.value(b).is_some_and(|power| power > 0.0) => pending.push(a),
            Node::Binary(Binary::Add | Binary::Subtract, ..) => match without_common_factor(graph, id) {
                Some((common, rest)) => {
                    pending.extend(common);
                    found.push(rest);
                }
                None => found.push(id),
            },
            _ => found.push(id),
        }
    }
    if pending.is_empty() && found.len() <= MOST_FACTORS { found } else { vec![root] }
}

/// The atoms that every term of a sum has, and what is left without them.
fn without_common_factor(graph: &mut Graph, sum: Id) -> Option<(Vec<Id>, Id)> {
    let terms = Polynomial::expand(graph, &[sum], &[]).pop()?;
    let first = terms.0.first()?.0.clone();
    let common = terms.0.iter().fold(first, |common, (term, _)| common.combine(term, |a, b| a.min(b).max(0)));
    let common = common.only(|atom| graph.uses(atom, Uses::STATE) && atom != sum);
    let atoms: Vec<Id> = common.0.iter().map(|(atom, _)| *atom).collect();
    let rest = terms.times(&Polynomial::term(common, Rational::ONE).reciprocal()?)?;
    (!atoms.is_empty()).then(|| (atoms, rest.to_graph(graph)))
}

/// For each variable, a tape for each factor of its rate of change.
fn factor_tapes(model: &Model) -> Rc<Vec<Vec<Rc<Tape>>>> {
    model.derived("factors of the rates", || {
        let mut graph = model.graph.clone();
        let tapes = |(variable, rule): (usize, &Id)| {
            let own = graph.input(Input::State(variable));
            let rate = if model.discrete { graph.subtract(*rule, own) } else { *rule };
            factors(&mut graph, rate).iter().map(|factor| Tape::new(&graph, &[*factor], model.rules.len())).collect()
        };
        model.rules.iter().enumerate().map(tapes).collect()
    })
}

/// Every branch of the nullcline of the plane's first or second variable.
pub fn nullcline(plane: &mut Plane, which: usize, window: [Range; 2]) -> Vec<Vec<Point>> {
    let instance = plane.instance;
    if instance.model.is_implicit() {
        return contour(&mut |point| plane.velocity(point)[which], window, CELLS);
    }
    let mut branches = Vec::new();
    for tape in &factor_tapes(&instance.model)[plane.axes[which]] {
        let mut factor = instance.evaluator::<f64>(tape);
        let mut value = |point| {
            factor.run(instance.values.start, plane.state_at(point));
            factor.output(0)
        };
        for branch in contour(&mut value, window, CELLS) {
            // A factor's zero is no zero of the whole where another factor has no value.
            let defined = branch.split(|point| !plane.velocity(*point)[which].is_finite());
            branches.extend(defined.filter(|piece| piece.len() > 1).map(<[Point]>::to_vec));
        }
    }
    branches
}

/// The stretches of one variable's nullcline on which the other stands still too. `speed` is typical of that other.
pub fn rest_curves(plane: &mut Plane, which: usize, branches: &[Vec<Point>], speed: f64) -> Vec<RestCurve> {
    let mut found = Vec::new();
    for branch in branches {
        let stretches: Vec<&[Point]> =
            branch.split(|point| !(plane.velocity(*point)[1 - which].abs() <= 1e-9 * speed)).collect();
        for stretch in stretches.into_iter().filter(|stretch| stretch.len() > 4) {
            let mut piece = vec![stretch[0]];
            let mut before = repulsion(plane, stretch[0]);
            for pair in stretch.windows(2) {
                let now = repulsion(plane, pair[1]);
                if (now < 0.0) != (before < 0.0) {
                    let turn = [0, 1].map(|k| pair[0][k] + (pair[1][k] - pair[0][k]) * before / (before - now));
                    piece.push(turn);
                    found.push(RestCurve { curve: Curve::through(&piece), attracts: before < 0.0 });
                    piece = vec![turn];
                }
                piece.push(pair[1]);
                before = now;
            }
            found.push(RestCurve { curve: Curve::through(&piece), attracts: before < 0.0 });
        }
    }
    found
}

/// Negative where a curve of equilibria attracts. One eigenvalue is neutral, so the trace gives the other.
fn repulsion(plane: &mut Plane, point: Point) -> f64 {
    let [a, _, _, d] = plane.jacobian(point);
    if plane.instance.model.discrete { (a + d - 1.0).abs() - 1.0 } else { a + d }
}
