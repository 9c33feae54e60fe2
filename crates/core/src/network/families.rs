//! The standard graphs.

use super::graph::{Edge, Graph, check_size};
use super::{Source, whole, within};
use crate::Result;
use crate::chance::random::{self, Random};
use serde::Deserialize;
use std::collections::HashSet;

/// A tree with a triangle at one end, small enough to work by hand.
const EXAMPLE: [Edge; 6] = [[0, 1], [1, 2], [1, 3], [3, 4], [3, 5], [4, 5]];
/// Apart from the streams of the runs, which may have the same seed.
const STREAM: u64 = 1 << 40;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Complete,
    Ring,
    Lattice,
    /// Erdős and Rényi's, with a fixed number of edges.
    Random,
    /// Watts and Strogatz's.
    SmallWorld,
    /// Barabási and Albert's.
    ScaleFree,
    Example,
}

pub fn generate(kind: Kind, source: &Source) -> Result<Graph> {
    if kind == Kind::Example {
        return Ok(Graph::new(6, EXAMPLE.to_vec()));
    }
    let nodes = whole("nodes", source.nodes, 100.0, 1.0..=f64::MAX)?;
    let most = nodes as f64 - 1.0;
    let degree = within("degree", source.degree, if kind == Kind::Ring { 2.0 } else { 4.0 }, 0.0..=f64::MAX)?.min(most);
    let rewiring = within("rewiring", source.rewiring, 0.1, 0.0..=1.0)?;
    let each_side = (degree / 2.0).round();
    let edges = match kind {
        Kind::Complete => nodes as f64 * most / 2.0,
        Kind::Lattice => 0.0,
        Kind::Random => (nodes as f64 * degree / 2.0).round(),
        _ => nodes as f64 * each_side.min(most / 2.0),
    };
    check_size(nodes, edges)?;
    let mut random = Random::new(random::seed(source.seed)?, STREAM);
    let count = nodes as u32;
    let edges = match kind {
        Kind::Complete => complete(count),
        Kind::Lattice => lattice(count),
        Kind::Random => uniform(count, edges as usize, &mut random),
        Kind::ScaleFree => preferential(count, each_side as u32, &mut random),
        Kind::SmallWorld => rewired(count, ring(count, each_side as u32), rewiring, &mut random),
        _ => ring(count, each_side as u32),
    };
    Ok(Graph::new(nodes, edges))
}

fn complete(nodes: u32) -> Vec<Edge> {
    (0..nodes).flat_map(|a| (a + 1..nodes).map(move |b| [a, b])).collect()
}

fn ring(nodes: u32, each_side: u32) -> Vec<Edge> {
    if 2 * each_side >= nodes {
        return complete(nodes);
    }
    (0..nodes).flat_map(|a| (1..=each_side).map(move |step| [a, (a + step) % nodes])).collect()
}

pub fn lattice_columns(nodes: u32) -> u32 {
    f64::from(nodes).sqrt().ceil() as u32
}

fn lattice(nodes: u32) -> Vec<Edge> {
    let columns = lattice_columns(nodes);
    let across = (1..nodes).filter(|node| node % columns != 0).map(|node| [node - 1, node]);
    across.chain((columns..nodes).map(|node| [node - columns, node])).collect()
}

/// Walks through all the pairs, taking each with one small chance, and then keeps just `edges` of those taken.
fn uniform(nodes: u32, edges: usize, random: &mut Random) -> Vec<Edge> {
    let pairs = f64::from(nodes) * f64::from(nodes - 1) / 2.0;
    let chance = ((edges as f64 + 5.0 * (edges as f64).sqrt() + 10.0) / pairs).min(1.0);
    let (mean_gap, mut taken) = (-1.0 / (-chance).ln_1p(), Vec::new());
    // Fewer than one walk in a million takes too few.
    for _ in 0..10 {
        taken.clear();
        let (mut low, mut high) = (0u64, 1u64);
        while high < nodes.into() {
            low += (random.wait() * mean_gap) as u64;
            while low >= high {
                (low, high) = (low - high, high + 1);
            }
            taken.extend((high < nodes.into()).then_some([low as u32, high as u32]));
            low += 1;
        }
        if taken.len() >= edges {
            break;
        }
    }
    let (mut wanted, mut left) = (edges, taken.len());
    taken.retain(|_| {
        let is_kept = random.below(left) < wanted;
        (wanted, left) = (wanted - usize::from(is_kept), left - 1);
        is_kept
    });
    taken
}

fn rewired(nodes: u32, mut edges: Vec<Edge>, share: f64, random: &mut Random) -> Vec<Edge> {
    let key = |[a, b]: Edge| u64::from(a.min(b)) << 32 | u64::from(a.max(b));
    let mut taken: HashSet<u64> = edges.iter().map(|edge| key(*edge)).collect();
    for edge in &mut edges {
        if random.uniform() < share {
            // A node that is joined to nearly all others may find no new partner, and keeps the old one.
            let mut tries = (0..20).map(|_| [edge[0], random.below(nodes as usize) as u32]);
            if let Some(moved) = tries.find(|moved| moved[0] != moved[1] && taken.insert(key(*moved))) {
                taken.remove(&key(std::mem::replace(edge, moved)));
            }
        }
    }
    edges
}

/// Each newcomer joins `links` others, each chosen in proportion to the contacts that it has.
fn preferential(nodes: u32, links: u32, random: &mut Random) -> Vec<Edge> {
    let founders = (links + 1).min(nodes);
    let mut edges = complete(founders);
    let mut chosen_by = vec![0; nodes as usize];
    for newcomer in founders..nodes {
        let (before, mut draws) = (edges.len(), 0);
        while edges.len() < before + links as usize && draws < 100 * links {
            let other = edges.as_flattened()[random.below(2 * before)];
            if std::mem::replace(&mut chosen_by[other as usize], newcomer) != newcomer {
                edges.push([other, newcomer]);
            }
            draws += 1;
        }
    }
    edges
}
