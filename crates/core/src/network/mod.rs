//! Epidemics on a contact network.
//!
//! A `Source` (a family of graphs, a list of edges, or text) becomes a sparse `Graph`. With a `Scenario`, that gives
//! exact random outbreaks, the equations for each node's probability, and a comparison of ways to vaccinate.

mod cells;
mod contagion;
mod equations;
mod families;
mod graph;
mod layout;
mod matrix;
mod outbreak;
mod problems;
mod read;
mod scenario;
mod spectrum;
mod stepper;
mod vaccination;

pub use equations::{Equations, equations};
pub use families::Kind;
pub use graph::{MAX_EDGES, MAX_NODES};
pub use outbreak::{Outbreak, outbreak};
pub use scenario::{Disease, Scenario, Strategy};
pub use vaccination::{Comparison, compare_vaccination};

use crate::solve::problems::BAD_OPTION;
use crate::{Floats, Notice, Result};
use graph::Graph;
use serde::{Deserialize, Serialize};

/// Hears the fraction of the work that is done.
pub type Progress<'a> = &'a mut dyn FnMut(f64);

/// One of: `text`; `from` and `to`, with `nodes` where some have no edge; a `kind` with its settings.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Source {
    pub text: Option<String>,
    pub from: Option<Floats>,
    pub to: Option<Floats>,
    pub kind: Option<Kind>,
    pub nodes: Option<f64>,
    /// The mean number of contacts.
    pub degree: Option<f64>,
    /// The share of a small world's edges that are moved.
    pub rewiring: Option<f64>,
    pub seed: Option<f64>,
}

impl Source {
    fn graph(&self) -> Result<Graph> {
        match (&self.text, &self.from, &self.to, self.kind) {
            (Some(text), ..) => read::read(text),
            (_, Some(from), Some(to), _) => Graph::listed(self.nodes, from, to),
            (.., Some(kind)) => families::generate(kind, self),
            _ => Err(BAD_OPTION.with("name", "kind")),
        }
    }
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Network {
    pub nodes: usize,
    /// Where the text gave them.
    pub names: Option<Vec<String>>,
    pub from: Floats,
    pub to: Floats,
    pub degree: Floats,
    pub mean_degree: f64,
    pub components: usize,
    /// The largest of the adjacency matrix, and its eigenvector, of length 1.
    pub eigenvalue: f64,
    pub centrality: Floats,
    pub layout: Option<layout::Layout>,
    pub warnings: Vec<Notice>,
}

pub fn network(source: &Source, with_layout: bool, progress: Progress) -> Result<Network> {
    let graph = source.graph()?;
    let leading = spectrum::leading(&graph);
    let ends = |end: usize| graph.edges.iter().map(|edge| f64::from(edge[end])).collect();
    let kind = source.kind.filter(|_| source.text.is_none() && source.from.is_none());
    Ok(Network {
        nodes: graph.nodes(),
        from: ends(0),
        to: ends(1),
        degree: (0..graph.nodes()).map(|node| graph.neighbours(node).len() as f64).collect(),
        mean_degree: graph.mean_degree(),
        components: graph.components(),
        eigenvalue: leading.value,
        layout: with_layout.then(|| layout::of(&graph, kind, progress)),
        warnings: graph.warnings.iter().cloned().chain(leading.doubt()).collect(),
        centrality: leading.vector.into(),
        names: graph.names,
    })
}

/// An option that must lie in a range.
fn within(name: &str, given: Option<f64>, default: f64, range: std::ops::RangeInclusive<f64>) -> Result<f64> {
    given.map_or(Ok(default), |value| range.contains(&value).then_some(value).ok_or(BAD_OPTION.with("name", name)))
}

fn whole(name: &str, given: Option<f64>, default: f64, range: std::ops::RangeInclusive<f64>) -> Result<usize> {
    let value = within(name, given, default, range)?;
    if value.fract() == 0.0 { Ok(value as usize) } else { Err(BAD_OPTION.with("name", name)) }
}
