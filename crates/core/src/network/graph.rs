//! An undirected graph with no loops or repeated edges, stored by rows so that memory and work follow its edges.

use super::problems::*;
use super::whole;
use crate::solve::problems::BAD_OPTION;
use crate::{Notice, Result};

pub const MAX_NODES: usize = 100_000;
pub const MAX_EDGES: usize = 1_000_000;
pub const UNREACHED: u32 = u32::MAX;

pub type Edge = [u32; 2];

#[derive(Debug)]
pub struct Graph {
    pub edges: Vec<Edge>,
    /// Node i has the neighbours from `starts[i]` up to `starts[i + 1]`.
    starts: Vec<u32>,
    neighbours: Vec<u32>,
    pub names: Option<Vec<String>>,
    pub warnings: Vec<Notice>,
}

pub fn check_size(nodes: usize, edges: f64) -> Result<()> {
    match () {
        _ if nodes == 0 => Err(EMPTY.notice()),
        _ if nodes > MAX_NODES => Err(TOO_MANY_NODES.with("limit", MAX_NODES)),
        _ if edges > MAX_EDGES as f64 => Err(TOO_MANY_EDGES.with("limit", MAX_EDGES)),
        _ => Ok(()),
    }
}

pub fn node_index(node: f64, nodes: usize) -> Result<u32> {
    let exists = node >= 0.0 && node < nodes as f64 && node.fract() == 0.0;
    if exists { Ok(node as u32) } else { Err(NO_SUCH_NODE.with("node", node).with("last", nodes - 1)) }
}

impl Graph {
    /// From edges that are known to be distinct.
    pub fn new(nodes: usize, edges: Vec<Edge>) -> Self {
        let mut starts = vec![0; nodes + 1];
        edges.as_flattened().iter().for_each(|node| starts[*node as usize + 1] += 1);
        (0..nodes).for_each(|node| starts[node + 1] += starts[node]);
        let mut next = starts.clone();
        let mut neighbours = vec![0; 2 * edges.len()];
        for &[a, b] in &edges {
            for (node, other) in [(a, b), (b, a)] {
                let entry = &mut next[node as usize];
                neighbours[*entry as usize] = other;
                *entry += 1;
            }
        }
        Self { edges, starts, neighbours, names: None, warnings: vec![] }
    }

    /// From any edges: loops and repeats are left out, with a warning.
    pub fn tidied(nodes: usize, mut edges: Vec<Edge>) -> Result<Self> {
        check_size(nodes, 0.0)?;
        let given = edges.len();
        edges.retain(|[a, b]| a != b);
        let (loops, untidy) = (given - edges.len(), Self::new(nodes, edges));
        let (mut last_seen_from, mut distinct) = (vec![UNREACHED; nodes], Vec::new());
        for node in 0..nodes as u32 {
            for &other in untidy.neighbours(node as usize).iter().filter(|other| **other > node) {
                if std::mem::replace(&mut last_seen_from[other as usize], node) != node {
                    distinct.push([node, other]);
                }
            }
        }
        check_size(nodes, distinct.len() as f64)?;
        let counted = [(REPEATED_EDGES, untidy.edges.len() - distinct.len()), (SELF_LOOPS, loops)];
        let warnings = counted.iter().filter(|(_, count)| *count > 0).map(|(code, count)| code.with("count", *count));
        Ok(Self { warnings: warnings.collect(), ..Self::new(nodes, distinct) })
    }

    pub fn listed(nodes: Option<f64>, from: &[f64], to: &[f64]) -> Result<Self> {
        if from.len() != to.len() {
            return Err(BAD_OPTION.with("name", "to"));
        }
        let highest = from.iter().chain(to).fold(-1.0, |highest, node| node.floor().max(highest));
        let nodes = whole("nodes", nodes, highest.min(1e9) + 1.0, 0.0..=f64::MAX)?;
        check_size(nodes, 0.0)?;
        let edge = |(a, b): (&f64, &f64)| Ok([node_index(*a, nodes)?, node_index(*b, nodes)?]);
        Self::tidied(nodes, from.iter().zip(to).map(edge).collect::<Result<_>>()?)
    }

    pub fn nodes(&self) -> usize {
        self.starts.len() - 1
    }

    pub fn neighbours(&self, node: usize) -> &[u32] {
        &self.neighbours[self.starts[node] as usize..self.starts[node + 1] as usize]
    }

    pub fn mean_degree(&self) -> f64 {
        self.neighbours.len() as f64 / self.nodes() as f64
    }

    /// The work of one `multiply`.
    pub fn cost(&self) -> f64 {
        (self.neighbours.len() + 4 * self.nodes()) as f64
    }

    /// The adjacency matrix times a vector.
    pub fn multiply(&self, vector: &[f64], out: &mut [f64]) {
        for (node, sum) in out.iter_mut().enumerate() {
            *sum = self.neighbours(node).iter().fold(0.0, |sum, other| sum + vector[*other as usize]);
        }
    }

    /// Writes the distance from `sources` into each `UNREACHED` entry that a path through such entries leads to.
    /// Returns those nodes, the nearest first.
    pub fn explore(&self, sources: &[u32], distances: &mut [u32]) -> Vec<u32> {
        let mut found = sources.to_vec();
        sources.iter().for_each(|source| distances[*source as usize] = 0);
        let mut next = 0;
        while let Some(&node) = found.get(next) {
            for &other in self.neighbours(node as usize) {
                if distances[other as usize] == UNREACHED {
                    distances[other as usize] = distances[node as usize] + 1;
                    found.push(other);
                }
            }
            next += 1;
        }
        found
    }

    pub fn components(&self) -> usize {
        let mut distances = vec![UNREACHED; self.nodes()];
        let mut is_new =
            |node: u32| distances[node as usize] == UNREACHED && !self.explore(&[node], &mut distances).is_empty();
        (0..self.nodes() as u32).filter(|node| is_new(*node)).count()
    }

    /// The graph among these nodes alone, numbered in their order.
    pub fn among(&self, nodes: &[u32]) -> Self {
        let mut numbers = vec![UNREACHED; self.nodes()];
        nodes.iter().enumerate().for_each(|(number, node)| numbers[*node as usize] = number as u32);
        let renumbered = self.edges.iter().map(|edge| edge.map(|node| numbers[node as usize]));
        Self::new(nodes.len(), renumbered.filter(|edge| !edge.contains(&UNREACHED)).collect())
    }
}
