//! A disease on a graph: its rates, who starts infected and who is vaccinated.

use super::graph::{Graph, node_index};
use super::problems::INFECTED_AND_VACCINATED;
use super::{spectrum, whole, within};
use crate::chance::random::{self, Random};
use crate::solve::evenly;
use crate::{Floats, Result};
use serde::Deserialize;
use std::collections::BinaryHeap;

const CHOICE_STREAM: u64 = 2 << 40;
/// In entries of the matrix visited: some seconds.
const DEFAULT_BUDGET: f64 = 3e9;

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Disease {
    Si,
    Sis,
    #[default]
    Sir,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Strategy {
    #[default]
    Random,
    Central,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Scenario {
    pub disease: Disease,
    /// The rate of infection along one edge.
    pub beta: Option<f64>,
    pub gamma: Option<f64>,
    pub end: Option<f64>,
    pub points: Option<f64>,
    pub infected: Option<Floats>,
    pub vaccinated: Floats,
    /// So many more are vaccinated, chosen by `strategy`.
    pub doses: Option<f64>,
    pub strategy: Strategy,
    pub seed: Option<f64>,
    pub runs: Option<f64>,
    pub budget: Option<f64>,
    /// For an outbreak: keep every change of the first run.
    pub history: bool,
    /// For the equations: the step Δt, each node's probability at the start, and whether to report each node's.
    pub step: Option<f64>,
    pub start: Option<Floats>,
    #[serde(rename = "byNode")]
    pub by_node: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Health {
    Susceptible,
    Infected,
    Recovered,
    Vaccinated,
}

/// A scenario that has been checked against a graph.
pub struct Setup {
    pub disease: Disease,
    pub beta: f64,
    pub gamma: f64,
    pub times: Vec<f64>,
    pub health: Vec<Health>,
    pub seed: u64,
    pub allowance: f64,
}

impl Setup {
    /// With no doses given out yet.
    pub fn new(graph: &Graph, scenario: &Scenario) -> Result<Self> {
        let mut health = vec![Health::Susceptible; graph.nodes()];
        let first = if scenario.start.is_some() { &[][..] } else { &[0.0] };
        for node in scenario.infected.as_ref().map_or(first, |given| given) {
            health[node_index(*node, graph.nodes())? as usize] = Health::Infected;
        }
        for node in scenario.vaccinated.iter() {
            let health = &mut health[node_index(*node, graph.nodes())? as usize];
            if std::mem::replace(health, Health::Vaccinated) == Health::Infected {
                return Err(INFECTED_AND_VACCINATED.with("node", *node));
            }
        }
        let gamma = within("gamma", scenario.gamma, 0.2, 0.0..=1e12)?;
        let end = within("end", scenario.end, 20.0, 1e-12..=1e12)?;
        Ok(Self {
            disease: scenario.disease,
            beta: within("beta", scenario.beta, 0.5, 0.0..=1e12)?,
            gamma: if scenario.disease == Disease::Si { 0.0 } else { gamma },
            times: evenly(0.0, end, whole("points", scenario.points, 101.0, 2.0..=1e5)?),
            health,
            seed: random::seed(scenario.seed)?,
            allowance: DEFAULT_BUDGET * within("budget", scenario.budget, 1.0, 1e-12..=1e3)?,
        })
    }

    /// With the scenario's doses given out.
    pub fn vaccinated(graph: &Graph, scenario: &Scenario) -> Result<Self> {
        let mut setup = Self::new(graph, scenario)?;
        let doses = whole("doses", scenario.doses, 0.0, 0.0..=1e9)?;
        let mut queue = setup.nodes_that_are(Health::Susceptible);
        match scenario.strategy {
            Strategy::Central if doses > 0 => queue = most_central_first(graph, &queue),
            _ => Random::new(setup.seed, CHOICE_STREAM).shuffle(&mut queue, doses),
        }
        queue.iter().take(doses).for_each(|node| setup.health[*node as usize] = Health::Vaccinated);
        Ok(setup)
    }

    pub fn end(&self) -> f64 {
        self.times[self.times.len() - 1]
    }

    pub fn nodes_that_are(&self, health: Health) -> Vec<u32> {
        (0..self.health.len() as u32).filter(|node| self.health[*node as usize] == health).collect()
    }
}

/// By eigenvector centrality; among equals, by the number of contacts and then in order.
pub fn most_central_first(graph: &Graph, nodes: &[u32]) -> Vec<u32> {
    let centrality = spectrum::leading(graph).vector;
    let rank = |&node: &u32| {
        let digits = (centrality[node as usize] * 1e9).round() as u32;
        (digits, graph.neighbours(node as usize).len() as u32, !node)
    };
    let mut heap: BinaryHeap<_> = nodes.iter().map(rank).collect();
    std::iter::from_fn(|| heap.pop()).map(|(.., node)| !node).collect()
}
