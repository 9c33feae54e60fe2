//! Where to draw each node. Rings and lattices have their own shapes. Any other graph is placed so that distances on
//! the page follow distances along its edges (stress, lowered one pair at a time), and then its nodes are moved apart.

use super::Progress;
use super::families::{Kind, lattice_columns};
use super::graph::{Graph, UNREACHED};
use crate::Floats;
use crate::chance::random::Random;
use serde::Serialize;
use std::f64::consts::TAU;

/// Each round takes the distances from some nodes (pivots): as many as give this many pairs, or visit this many edges.
const PAIRS: usize = 400_000;
const VISITS: f64 = 3e6;
const ROUNDS: usize = 24;
/// A larger small world is too crowded on its circle.
const LARGEST_CIRCLE: usize = 80;

type Point = [f64; 2];

/// Within the square from −1 to 1.
#[derive(Clone, Debug, Serialize)]
pub struct Layout {
    pub x: Floats,
    pub y: Floats,
    /// About how far apart the closest nodes are.
    pub spacing: f64,
}

pub fn of(graph: &Graph, kind: Option<Kind>, progress: Progress) -> Layout {
    let n = graph.nodes();
    // With every other node set in, an edge that skips a neighbour does not hide behind it.
    let skips = kind != Some(Kind::Complete) && graph.mean_degree() > 2.5;
    let inset = if skips { (1.7 * TAU / n as f64).min(0.3) } else { 0.0 };
    let on_circle = |node: usize| {
        Point::from((TAU * node as f64 / n as f64).sin_cos()).map(|at| at * (1.0 - inset * (node % 2) as f64))
    };
    let (mut points, spacing): (Vec<Point>, f64) = match kind {
        Some(Kind::Lattice) => {
            let columns = lattice_columns(n as u32) as usize;
            ((0..n).map(|node| [(node % columns) as f64, -((node / columns) as f64)]).collect(), 1.0)
        }
        Some(Kind::Ring | Kind::Complete) => ((0..n).map(on_circle).collect(), TAU / n as f64),
        Some(Kind::SmallWorld) if n <= LARGEST_CIRCLE => ((0..n).map(on_circle).collect(), TAU / n as f64),
        _ => {
            let mut points = by_stress(graph, progress);
            lay_flat(&mut points);
            let spacing = move_apart(&mut points);
            (points, spacing)
        }
    };
    let shrink = fit(&mut points);
    let column = |axis: usize| points.iter().map(|point| point[axis]).collect();
    Layout { x: column(0), y: column(1), spacing: (spacing * shrink).min(1.0) }
}

/// Centres and scales into the square, and returns the factor.
fn fit(points: &mut [Point]) -> f64 {
    let ends = |axis: usize| {
        points.iter().fold([f64::MAX, f64::MIN], |[low, high], point| [low.min(point[axis]), high.max(point[axis])])
    };
    let sides = [ends(0), ends(1)];
    let factor = 2.0 / sides.iter().fold(1e-9, |longest, [low, high]| f64::max(longest, high - low));
    for point in points {
        *point = [0, 1].map(|axis| (point[axis] - 0.5 * (sides[axis][0] + sides[axis][1])) * factor);
    }
    factor
}

/// How far to move `a` for the given share of the way to being `wanted` from `b`.
fn correction(a: Point, b: Point, wanted: f64, share: f64) -> Point {
    let gap = [a[0] - b[0] + 1e-9, a[1] - b[1]];
    let length = (gap[0] * gap[0] + gap[1] * gap[1]).sqrt().max(1e-12);
    gap.map(|part| part * share * (wanted - length) / length)
}

fn shift(point: &mut Point, by: Point, sign: f64) {
    *point = [point[0] + sign * by[0], point[1] + sign * by[1]];
}

fn by_stress(graph: &Graph, progress: Progress) -> Vec<Point> {
    let (n, mut random) = (graph.nodes(), Random::new(0, 0));
    let pivots = (PAIRS / n).min((VISITS / graph.cost()) as usize).max(4).min(n);
    let (stands_for, rounds) = (n as f64 / pivots as f64, if n < 200 { 2 * ROUNDS } else { ROUNDS });
    let mut distances = vec![UNREACHED; n];
    for node in 0..n {
        if distances[node] == UNREACHED {
            graph.explore(&[node as u32], &mut distances);
        }
    }
    // Parts with no path between them are kept in sight of each other.
    let unlinked = f64::from(distances.iter().fold(1, |longest, steps| longest.max(*steps))) + 1.0;
    let mut points: Vec<Point> = (0..n).map(|_| [random.uniform(), random.uniform()]).collect();
    let (mut order, first_rate): (Vec<u32>, _) = ((0..n as u32).collect(), 2.0 * unlinked * unlinked);
    for round in 0..rounds {
        let rate = first_rate * (0.03 / first_rate).powf(round as f64 / (rounds - 1) as f64);
        // New pivots each round, or they would drift apart from the other nodes.
        random.shuffle(&mut order, pivots);
        for &pivot in &order[..pivots] {
            distances.fill(UNREACHED);
            graph.explore(&[pivot], &mut distances);
            let pivot = pivot as usize;
            for (node, &steps) in distances.iter().enumerate().filter(|(_, steps)| **steps > 0) {
                let wanted = if steps == UNREACHED { unlinked } else { f64::from(steps) };
                let share = (rate * stands_for.min(wanted) / (wanted * wanted)).min(1.0);
                let by = correction(points[node], points[pivot], wanted, 0.5 * share);
                shift(&mut points[node], by, 1.0);
                shift(&mut points[pivot], by, -1.0 / stands_for);
            }
        }
        for &[a, b] in graph.edges.iter().filter(|_| pivots < n) {
            let by = correction(points[a as usize], points[b as usize], 1.0, 0.5 * (rate / stands_for.sqrt()).min(1.0));
            shift(&mut points[a as usize], by, 1.0);
            shift(&mut points[b as usize], by, -1.0);
        }
        progress((round + 1) as f64 / rounds as f64);
    }
    points
}

/// Turns the drawing so that its longest direction runs from left to right, starting near the first node.
fn lay_flat(points: &mut [Point]) {
    let centre = [0, 1].map(|axis| points.iter().map(|point| point[axis]).sum::<f64>() / points.len() as f64);
    points.iter_mut().for_each(|point| shift(point, centre, -1.0));
    let [cos, sin] = points.iter().fold([0.0; 2], |[cos, sin], [x, y]| [cos + x * x - y * y, sin + 2.0 * x * y]);
    let (sin, cos) = (0.5 * f64::atan2(sin, cos)).sin_cos();
    let turn = |[x, y]: Point| [cos * x + sin * y, cos * y - sin * x];
    let [across, up] = turn(points[0]).map(f64::signum);
    points.iter_mut().for_each(|point| *point = [-across * turn(*point)[0], up * turn(*point)[1]]);
}

/// Separates nodes that are much closer than an even spread would put them, and returns that least distance.
fn move_apart(points: &mut [Point]) -> f64 {
    fit(points);
    let n = points.len();
    let height = points.iter().fold(0.3, |most, point| point[1].abs().max(most));
    let least = 1.4 * (height / n as f64).sqrt();
    let side = (3.0 / least) as usize + 3;
    let cell = |point: Point| point.map(|at| (((at + 1.5) / least) as usize).clamp(1, side - 2));
    let (mut heads, mut next) = (vec![UNREACHED; side * side], vec![UNREACHED; n]);
    for _ in 0..(600_000 / n).clamp(8, 150) {
        heads.fill(UNREACHED);
        for node in 0..n {
            let [column, row] = cell(points[node]);
            for near in (0..9).map(|k| (row + k / 3 - 1) * side + column + k % 3 - 1) {
                let listed = |other: u32| (other != UNREACHED).then_some(other as usize);
                for other in std::iter::successors(listed(heads[near]), |other| listed(next[*other])).take(12) {
                    let [a, b] = [points[node], points[other]];
                    if (a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2) < least * least {
                        let by = correction(a, b, least, 0.5);
                        shift(&mut points[node], by, 1.0);
                        shift(&mut points[other], by, -1.0);
                    }
                }
            }
            next[node] = std::mem::replace(&mut heads[row * side + column], node as u32);
        }
    }
    least
}
