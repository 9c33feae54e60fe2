//! The exact random process on a graph. Every edge between an infected and a susceptible node transmits at the rate β,
//! and every infected node recovers at the rate γ.
//!
//! Such edges are listed as they arise. One that has lapsed stays listed until it is drawn, and then does nothing. That
//! is still exact, and it spares a large graph the jumps about memory that finding it again would take.

use super::graph::Graph;
use super::scenario::{Disease, Health, Setup};
use crate::chance::random::Random;

struct Exposure {
    source: u32,
    target: u32,
    /// The sum of their counts of changes when it arose. It has lapsed once that differs.
    stamp: u32,
}

impl Exposure {
    fn between(source: u32, target: u32, changes: &[u32]) -> Self {
        Self { source, target, stamp: changes[source as usize].wrapping_add(changes[target as usize]) }
    }

    fn holds(&self, changes: &[u32]) -> bool {
        Self::between(self.source, self.target, changes).stamp == self.stamp
    }
}

pub struct Change {
    pub t: f64,
    pub node: u32,
    pub health: Health,
    /// Who passed the infection on.
    pub source: Option<u32>,
}

pub struct Contagion<'a> {
    graph: &'a Graph,
    setup: &'a Setup,
    health: Vec<Health>,
    /// How often each node has changed in this run.
    changes: Vec<u32>,
    exposures: Vec<Exposure>,
    infected: Vec<u32>,
    t: f64,
    /// The susceptible, infected and recovered.
    pub counts: [f64; 3],
    /// How many nodes have been infected in this run.
    pub cases: f64,
    /// Over all runs.
    pub work: f64,
}

impl<'a> Contagion<'a> {
    pub fn new(graph: &'a Graph, setup: &'a Setup) -> Self {
        Self {
            graph,
            setup,
            health: setup.health.clone(),
            changes: vec![0; graph.nodes()],
            exposures: vec![],
            infected: vec![],
            t: 0.0,
            counts: [0.0; 3],
            cases: 0.0,
            work: 0.0,
        }
    }

    /// Begins a run, with these nodes vaccinated besides the setup's.
    pub fn restart(&mut self, vaccinated: &[u32]) {
        for (health, start) in self.health.iter_mut().zip(&self.setup.health) {
            *health = if *start == Health::Infected { Health::Susceptible } else { *start };
        }
        vaccinated.iter().for_each(|node| self.health[*node as usize] = Health::Vaccinated);
        self.exposures.clear();
        self.infected.clear();
        self.changes.fill(0);
        let susceptible = self.health.iter().filter(|health| **health == Health::Susceptible).count();
        (self.t, self.cases, self.counts) = (0.0, 0.0, [susceptible as f64, 0.0, 0.0]);
        self.work += self.health.len() as f64 + 100.0;
        for node in self.setup.nodes_that_are(Health::Infected) {
            self.set(node, Health::Infected);
        }
    }

    pub fn was_infected(&self, node: usize) -> bool {
        self.changes[node] > 0
    }

    fn set(&mut self, node: u32, health: Health) {
        let index = node as usize;
        let before = std::mem::replace(&mut self.health[index], health);
        self.counts[before as usize] -= 1.0;
        self.counts[health as usize] += 1.0;
        self.cases += f64::from(!self.was_infected(index));
        self.changes[index] = self.changes[index].wrapping_add(1);
        self.work += 20.0;
        if health == Health::Recovered {
            return;
        }
        if self.exposures.len() > 2 * self.graph.edges.len() {
            self.exposures.retain(|exposure| exposure.holds(&self.changes));
        }
        let (falls_ill, neighbours) = (health == Health::Infected, self.graph.neighbours(index));
        let opposite = if falls_ill { Health::Susceptible } else { Health::Infected };
        for &other in neighbours.iter().filter(|other| self.health[**other as usize] == opposite) {
            let (source, target) = if falls_ill { (node, other) } else { (other, node) };
            self.exposures.push(Exposure::between(source, target, &self.changes));
        }
        self.infected.extend(falls_ill.then_some(node));
        self.work += 8.0 * neighbours.len() as f64;
    }

    /// Makes the next change, unless it falls after the end.
    pub fn advance(&mut self, random: &mut Random) -> Option<Change> {
        loop {
            let infecting = self.setup.beta * self.exposures.len() as f64;
            let total = infecting + self.setup.gamma * self.infected.len() as f64;
            self.t += random.wait() / total;
            if self.infected.is_empty() || !(total > 0.0 && self.t <= self.setup.end()) {
                return None;
            }
            let (node, health, source) = if self.setup.gamma == 0.0 || random.uniform() * total < infecting {
                let exposure = self.exposures.swap_remove(random.below(self.exposures.len()));
                if !exposure.holds(&self.changes) {
                    continue;
                }
                (exposure.target, Health::Infected, Some(exposure.source))
            } else {
                let after = if self.setup.disease == Disease::Sis { Health::Susceptible } else { Health::Recovered };
                (self.infected.swap_remove(random.below(self.infected.len())), after, None)
            };
            self.set(node, health);
            return Some(Change { t: self.t, node, health, source });
        }
    }
}
