//! The exact random process on a graph. Every edge between an infected and a susceptible node transmits at the rate β,
//! and every infected node recovers at the rate γ. Both are kept in lists, so a change costs only its node's edges.

use super::graph::Graph;
use super::scenario::{Disease, Health, Setup};
use crate::chance::random::Random;

/// Adds, removes and draws numbers in constant time.
struct Pool {
    members: Vec<u32>,
    places: Vec<u32>,
}

impl Pool {
    fn new(size: usize) -> Self {
        Self { members: vec![], places: vec![0; size] }
    }

    fn set(&mut self, member: u32, is_in: bool) {
        if is_in {
            self.places[member as usize] = self.members.len() as u32;
            self.members.push(member);
        } else {
            let place = self.places[member as usize];
            self.members.swap_remove(place as usize);
            if let Some(moved) = self.members.get(place as usize) {
                self.places[*moved as usize] = place;
            }
        }
    }

    fn draw(&self, random: &mut Random) -> u32 {
        self.members[random.below(self.members.len())]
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
    exposed_edges: Pool,
    infected: Pool,
    t: f64,
    /// The susceptible, infected and recovered.
    pub counts: [f64; 3],
    /// Whether each node has been infected in this run, and how many have.
    pub touched: Vec<bool>,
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
            exposed_edges: Pool::new(graph.edges.len()),
            infected: Pool::new(graph.nodes()),
            t: 0.0,
            counts: [0.0; 3],
            touched: vec![false; graph.nodes()],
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
        self.exposed_edges.members.clear();
        self.infected.members.clear();
        self.touched.fill(false);
        let susceptible = self.health.iter().filter(|health| **health == Health::Susceptible).count();
        (self.t, self.cases, self.counts) = (0.0, 0.0, [susceptible as f64, 0.0, 0.0]);
        self.work += self.health.len() as f64 + 100.0;
        for node in self.setup.nodes_that_are(Health::Infected) {
            self.set(node, Health::Infected);
        }
    }

    fn set(&mut self, node: u32, health: Health) {
        let index = node as usize;
        let before = std::mem::replace(&mut self.health[index], health);
        let falls_ill = health == Health::Infected;
        let neighbours = self.graph.neighbours(index);
        for (other, edge) in neighbours.iter().zip(self.graph.incident(index)) {
            match self.health[*other as usize] {
                Health::Susceptible => self.exposed_edges.set(*edge, falls_ill),
                Health::Infected if health != Health::Recovered => self.exposed_edges.set(*edge, !falls_ill),
                _ => {}
            }
        }
        self.infected.set(node, falls_ill);
        self.counts[before as usize] -= 1.0;
        self.counts[health as usize] += 1.0;
        self.cases += f64::from(!std::mem::replace(&mut self.touched[index], true));
        self.work += 20.0 + 4.0 * neighbours.len() as f64;
    }

    /// Makes the next change, unless it falls after the end.
    pub fn advance(&mut self, random: &mut Random) -> Option<Change> {
        let infecting = self.setup.beta * self.exposed_edges.members.len() as f64;
        let total = infecting + self.setup.gamma * self.infected.members.len() as f64;
        self.t += random.wait() / total;
        if !(total > 0.0 && self.t <= self.setup.end()) {
            return None;
        }
        let (node, health, source) = if random.uniform() * total < infecting {
            let [a, b] = self.graph.edges[self.exposed_edges.draw(random) as usize];
            let (source, node) = if self.health[a as usize] == Health::Infected { (a, b) } else { (b, a) };
            (node, Health::Infected, Some(source))
        } else {
            let after = if self.setup.disease == Disease::Sis { Health::Susceptible } else { Health::Recovered };
            (self.infected.draw(random), after, None)
        };
        self.set(node, health);
        Some(Change { t: self.t, node, health, source })
    }
}
