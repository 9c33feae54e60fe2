//! The largest eigenvalue of the adjacency matrix and its eigenvector, by Lanczos's method. Power iteration would
//! need as many steps as a lattice has nodes; this needs about the square root of that.

use super::graph::Graph;
use super::problems::ROUGH_CENTRALITY;
use crate::Notice;

const MOST_WORK: f64 = 2e9;
const TOLERANCE: f64 = 1e-11;

pub struct Leading {
    pub value: f64,
    /// Of length 1, with no negative entry.
    pub vector: Vec<f64>,
    converged: bool,
}

impl Leading {
    pub fn doubt(&self) -> Option<Notice> {
        (!self.converged).then(|| ROUGH_CENTRALITY.notice())
    }
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn normalise(vector: &mut [f64]) {
    let length = dot(vector, vector).sqrt();
    vector.iter_mut().for_each(|entry| *entry /= length);
}

/// Shows `visit` each basis vector, and returns the tridiagonal matrix: each diagonal entry with the one after it.
fn lanczos(graph: &Graph, start: &[f64], steps: usize, visit: &mut dyn FnMut(usize, &[f64])) -> Vec<[f64; 2]> {
    let (mut current, mut previous, mut next) = (start.to_vec(), vec![0.0; start.len()], vec![0.0; start.len()]);
    let (mut rows, mut coupling) = (Vec::new(), 0.0);
    for step in 0..steps {
        visit(step, &current);
        graph.multiply(&current, &mut next);
        let diagonal = dot(&current, &next);
        (0..next.len()).for_each(|i| next[i] -= diagonal * current[i] + coupling * previous[i]);
        coupling = dot(&next, &next).sqrt();
        rows.push([diagonal, coupling]);
        if coupling <= TOLERANCE * rows[0][0] {
            break;
        }
        next.iter_mut().for_each(|entry| *entry /= coupling);
        (previous, current, next) = (current, next, previous);
    }
    rows
}

/// The pivots of shift·I − T, if they are all positive: that is, if the shift is above every eigenvalue.
fn pivots(rows: &[[f64; 2]], shift: f64) -> Option<Vec<f64>> {
    let mut owed = 0.0;
    let pivot = |[diagonal, coupling]: &[f64; 2]| {
        let pivot = shift - diagonal - owed;
        owed = coupling * coupling / pivot;
        (pivot > 0.0).then_some(pivot)
    };
    rows.iter().map(pivot).collect()
}

/// The tridiagonal matrix's leading eigenvector, by bisection and then inverse iteration.
fn top_vector(rows: &[[f64; 2]]) -> Vec<f64> {
    let (mut low, mut high) = (0.0, 1.0 + 3.0 * rows.as_flattened().iter().fold(0.0, |most, x| x.abs().max(most)));
    for _ in 0..60 {
        let middle = 0.5 * (low + high);
        *if pivots(rows, middle).is_some() { &mut high } else { &mut low } = middle;
    }
    let mut vector = vec![0.0; rows.len()];
    vector[0] = 1.0;
    let Some(pivots) = pivots(rows, high * (1.0 + 1e-13)) else { return vector };
    for _ in 0..3 {
        (1..rows.len()).for_each(|i| vector[i] += rows[i - 1][1] / pivots[i - 1] * vector[i - 1]);
        let mut after = 0.0;
        for i in (0..rows.len()).rev() {
            after = (vector[i] + rows[i][1] * after) / pivots[i];
            vector[i] = after;
        }
        normalise(&mut vector);
    }
    vector
}

pub fn leading(graph: &Graph) -> Leading {
    let (mut vector, mut image) = (vec![1.0; graph.nodes()], vec![0.0; graph.nodes()]);
    let (mut steps, mut work) = (16, 0.0);
    loop {
        normalise(&mut vector);
        graph.multiply(&vector, &mut image);
        let value = dot(&vector, &image);
        let residual = image.iter().zip(&vector).map(|(image, entry)| (image - value * entry).powi(2)).sum::<f64>();
        let converged = residual.sqrt() <= TOLERANCE * value;
        work += 2.0 * steps as f64 * (graph.cost() + 500.0);
        if converged || work > MOST_WORK {
            // What is left in a part of the graph that does not lead is rounding.
            vector.iter_mut().for_each(|entry| *entry = if *entry < 1e-10 { 0.0 } else { *entry });
            return Leading { value, vector, converged };
        }
        // The basis is made twice rather than kept.
        let weights = top_vector(&lanczos(graph, &vector, steps, &mut |_, _| {}));
        image.fill(0.0);
        lanczos(graph, &vector, weights.len(), &mut |step, basis| {
            image.iter_mut().zip(basis).for_each(|(sum, entry)| *sum += weights[step] * entry);
        });
        std::mem::swap(&mut vector, &mut image);
        steps = (2 * steps).min(graph.nodes());
    }
}
