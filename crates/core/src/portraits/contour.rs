//! Where a function of two variables is zero, by marching squares.

use super::{Curve, Point, Range};
use crate::solve::evenly;

const UNLINKED: usize = usize::MAX;

/// A zero of `f` between two places, given with their values of opposite sign. `None` where the change of sign is a
/// pole or a jump. The method is regula falsi, with the Illinois rule.
pub fn zero_between(f: &mut dyn FnMut(f64) -> f64, [mut a, mut fa]: Point, [mut b, mut fb]: Point) -> Option<f64> {
    let size = (fa - fb).abs();
    for _ in 0..40 {
        let x = if fa == 0.0 { a } else { b - fb * (b - a) / (fb - fa) };
        let fx = f(x);
        if fx.abs() <= 1e-11 * size || fx.is_nan() {
            return (fx.is_finite()).then_some(x);
        }
        if (fx > 0.0) == (fb > 0.0) {
            fa /= 2.0
        } else {
            (a, fa) = (b, fb)
        }
        (b, fb) = (x, fx);
    }
    (fb.abs() <= 1e-4 * size).then_some(b)
}

/// Each piece of the zero set that changes the sign of `f` on a grid of so many cells.
pub fn contour(
    f: &mut dyn FnMut(Point) -> f64,
    [across, up]: [Range; 2],
    [columns, rows]: [usize; 2],
) -> Vec<Vec<Point>> {
    let (xs, ys, width) = (evenly(across[0], across[1], columns + 1), evenly(up[0], up[1], rows + 1), columns + 1);
    let place = |node: usize| [xs[node % width], ys[node / width]];
    let values: Vec<f64> = (0..width * (rows + 1)).map(|node| f(place(node))).collect();

    // Edge 2k leaves node k to the right and edge 2k + 1 upwards.
    let (mut points, mut point_on) = (Vec::new(), vec![UNLINKED; 2 * values.len()]);
    for edge in 0..point_on.len() {
        let (from, axis) = (edge / 2, edge % 2);
        let to = from + [1, width][axis];
        let is_inside = to < values.len() && (axis == 1 || to % width != 0);
        if is_inside && (values[from] > 0.0) != (values[to] > 0.0) && (values[from] - values[to]).is_finite() {
            let along = |at: f64| if axis == 0 { [at, place(from)[1]] } else { [place(from)[0], at] };
            let ends = [from, to].map(|node| [place(node)[axis], values[node]]);
            if let Some(at) = zero_between(&mut |at| f(along(at)), ends[0], ends[1]) {
                point_on[edge] = points.len();
                points.push(along(at));
            }
        }
    }

    let mut links = vec![[UNLINKED; 2]; points.len()];
    let mut link = |a: usize, b: usize| {
        for (from, to) in [(a, b), (b, a)] {
            let slot = usize::from(links[from][0] != UNLINKED);
            links[from][slot] = to;
        }
    };
    for node in (0..rows * width).filter(|node| node % width != columns) {
        let sides = [2 * node, 2 * (node + 1) + 1, 2 * (node + width), 2 * node + 1].map(|edge| point_on[edge]);
        let mut crossed = sides.into_iter().filter(|point| *point != UNLINKED);
        match [(); 4].map(|()| crossed.next()) {
            [Some(a), Some(b), None, _] => link(a, b),
            [Some(bottom), Some(right), Some(top), Some(left)] => {
                let middle = f([0, 1].map(|axis| (place(node)[axis] + place(node + width + 1)[axis]) / 2.0));
                let (first, second) =
                    if (middle > 0.0) == (values[node] > 0.0) { (right, left) } else { (left, right) };
                link(bottom, first);
                link(top, second);
            }
            _ => {}
        }
    }
    chains(&points, links)
}

/// Follows the links: first from each loose end, and then round the loops that are left.
fn chains(points: &[Point], mut links: Vec<[usize; 2]>) -> Vec<Vec<Point>> {
    let ends: Vec<usize> = (0..points.len()).filter(|point| links[*point][1] == UNLINKED).collect();
    let mut found = Vec::new();
    for mut here in ends.into_iter().chain(0..points.len()) {
        let mut chain = vec![points[here]];
        while let Some(slot) = links[here].iter().position(|next| *next != UNLINKED) {
            let next = std::mem::replace(&mut links[here][slot], UNLINKED);
            links[next].iter_mut().filter(|back| **back == here).for_each(|back| *back = UNLINKED);
            chain.push(points[next]);
            here = next;
        }
        if chain.len() > 1 {
            found.push(chain);
        }
    }
    found
}

impl Curve {
    pub(super) fn through(points: &[Point]) -> Self {
        let column = |axis: usize| points.iter().map(|point| point[axis]).collect();
        Self { x: column(0), y: column(1) }
    }
}
