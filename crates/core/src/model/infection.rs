//! Which compartments are infected and which flows are new infections, read from the shape of the flows.

use super::Model;
use crate::expr::{Binary, Input, Node, Uses};
use crate::tape::{Evaluator, Tape, Values};
use serde::Serialize;

#[derive(Clone, Debug)]
pub struct Infection {
    pub infected: Vec<usize>,
    /// The flows, by index, that add to the infected as a whole and that need an infected to happen.
    pub transmissions: Vec<usize>,
    pub incidence: Option<Incidence>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Incidence {
    /// βSI
    MassAction,
    /// βSI/N
    Frequency,
}

/// Asks what the flows do when only some compartments are occupied.
struct Probe<'a> {
    model: &'a Model,
    rates: Evaluator,
}

impl Probe<'_> {
    fn rates(&mut self, amount: impl Fn(usize) -> f64) -> Vec<f64> {
        let state: Vec<f64> = (0..self.model.variables.len()).map(amount).collect();
        self.rates.set_next(&state);
        self.rates.all(self.model.start, &state)
    }

    fn acts(&mut self, flow: usize, occupied: &[usize]) -> bool {
        self.rates(|variable| if occupied.contains(&variable) { 0.3 } else { 0.0 })[flow].abs() > 0.0
    }

    /// The compartments that individuals in `from` can go on to, or have come from, without passing through `barred`.
    fn reach(&self, from: &[usize], barred: &[usize], direction: f64) -> Vec<usize> {
        let n = self.model.variables.len();
        let mut reached = from.to_vec();
        let mut next = 0;
        while let Some(&here) = reached.get(next) {
            for flow in self.model.flows.iter().filter(|flow| flow.change(here) * direction < 0.0) {
                let onward = (0..n).filter(|other| flow.change(*other) * direction > 0.0 && !barred.contains(other));
                reached.extend(onward.filter(|other| !reached.contains(other)).collect::<Vec<_>>());
            }
            next += 1;
        }
        reached
    }

    /// The compartments from which an individual goes on to infect others.
    fn infer_infected(&mut self) -> Vec<usize> {
        let (model, n) = (self.model, self.model.variables.len());
        let (mut susceptible, mut newly_infected, mut infectious) = (vec![], vec![], vec![]);
        for (index, flow) in model.flows.iter().enumerate().take(200) {
            let (losses, gains): (Vec<_>, Vec<_>) = flow.changes().into_iter().partition(|(_, change)| *change < 0.0);
            let ([(source, -1.0)], [_, ..]) = (&losses[..], &gains[..]) else { continue };
            let source = *source;
            let causes: Vec<usize> = (0..n).filter(|cause| self.acts(index, &[source, *cause])).collect();
            if !causes.is_empty() && !causes.contains(&source) {
                susceptible.push(source);
                newly_infected.extend(gains.iter().map(|(target, _)| *target));
                infectious.extend(causes);
            }
        }
        // Predators that eat one prey for each birth look the same, but prey breed and are not called S.
        let breeds = |prey: &usize| {
            let is_birth =
                |flow: &super::Flow| flow.changes() == [(*prey, 1.0)] && model.graph.uses(flow.rate, Uses::STATE);
            model.flows.iter().any(is_birth) && !model.variables[*prey].name.starts_with(['S', 's'])
        };
        if susceptible.iter().any(breeds) {
            return vec![];
        }
        let (after, before) =
            (self.reach(&newly_infected, &susceptible, 1.0), self.reach(&infectious, &susceptible, -1.0));
        let is_infected =
            |variable: &usize| after.contains(variable) && before.contains(variable) && !susceptible.contains(variable);
        let (infected, healthy): (Vec<usize>, Vec<usize>) = (0..n).partition(is_infected);
        // A food chain or a chemical reaction has such terms too. In an epidemic nobody falls ill where nobody is ill,
        // and those who catch it are not the next to be eaten.
        let adds = |flow: &usize| infected.iter().any(|variable| model.flows[*flow].change(*variable) > 0.0);
        let arises = (0..model.flows.len()).filter(adds).any(|flow| self.acts(flow, &healthy));
        let is_chain = newly_infected.iter().any(|variable| susceptible.contains(variable));
        let is_named = infected.iter().any(|variable| model.variables[*variable].name.starts_with('I'));
        if (arises || is_chain) && !is_named { vec![] } else { infected }
    }

    fn incidence(&mut self, flow: usize, defaults: &Values) -> Option<Incidence> {
        let (model, total) = (self.model, defaults.initial.iter().sum::<f64>());
        let divides_by_total =
            model.graph.reachable(&[model.flows[flow].rate]).into_iter().any(|id| match model.graph.node(id) {
                Node::Binary(Binary::Divide, _, divisor) if !model.graph.uses(divisor, Uses::VARYING) => {
                    let named_n = model
                        .parameter("N")
                        .is_some_and(|n| model.graph.node(divisor) == Node::Input(Input::Parameter(n)));
                    let value = Evaluator::new(&Tape::new(&model.graph, &[divisor], 0), defaults).all(0.0, &[])[0];
                    named_n || (value - total).abs() <= 0.02 * total
                }
                _ => false,
            });
        let growth = self.rates(|_| 0.6)[flow] / self.rates(|_| 0.3)[flow];
        match () {
            _ if divides_by_total || (growth - 2.0).abs() < 1e-9 => Some(Incidence::Frequency),
            _ => ((growth - 4.0).abs() < 1e-9).then_some(Incidence::MassAction),
        }
    }
}

pub fn find(model: &Model, defaults: &Values, declared: Vec<usize>) -> Option<Infection> {
    let n = model.variables.len();
    // A rate that is switched off by a parameter at zero is still a way to infect.
    let parameters = defaults.parameters.iter().map(|value| if *value == 0.0 { 0.37 } else { *value }).collect();
    let rates: Vec<_> = model.flows.iter().map(|flow| flow.rate).collect();
    let rates = Evaluator::new(&Tape::new(&model.graph, &rates, n), &Values { parameters, ..defaults.clone() });
    let mut probe = Probe { model, rates };
    let infected =
        if declared.is_empty() { probe.infer_infected() } else { (0..n).filter(|i| declared.contains(i)).collect() };
    let healthy: Vec<usize> = (0..n).filter(|variable| !infected.contains(variable)).collect();
    let adds = |flow: &usize| infected.iter().map(|variable| model.flows[*flow].change(*variable)).sum::<f64>() > 0.0;
    let mut transmissions: Vec<usize> =
        (0..model.flows.len()).filter(adds).filter(|flow| !probe.acts(*flow, &healthy)).collect();
    // Beside infections of the healthy, one infected class feeding another is shedding, as of virus by cells.
    let sheds = |flow: &usize| {
        let flow = &model.flows[*flow];
        let is_other_infected = |input: &Input| !matches!(input, Input::State(i) | Input::Next(i) if !infected.contains(i) || flow.change(*i) != 0.0);
        model.graph.inputs(&[flow.rate]).iter().all(is_other_infected)
    };
    if !transmissions.iter().all(sheds) {
        transmissions.retain(|flow| !sheds(flow));
    }
    let incidence = transmissions.iter().find(|flow| !model.flows[**flow].from.is_empty()).or(transmissions.first());
    let incidence = incidence.and_then(|flow| probe.incidence(*flow, defaults));
    (!infected.is_empty()).then_some(Infection { infected, transmissions, incidence })
}
