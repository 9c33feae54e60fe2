//! The equations for each node's probability of being infected, xᵢ′ = β sᵢ Σⱼ Aᵢⱼ xⱼ − γ xᵢ, and their simpler
//! relatives: the same in steps of Δt, the well-mixed model, and the linear approximation of the early days.
//!
//! They treat neighbours as independent, and so overstate an outbreak.

use super::graph::{Graph, UNREACHED};
use super::outbreak::STATES;
use super::problems::STEP_LEAVES_RANGE;
use super::scenario::{Disease, Health, Scenario, Setup};
use super::stepper::integrate;
use super::{Progress, Source, spectrum, within};
use crate::solve::problems::{BAD_OPTION, TOO_MANY_VALUES};
use crate::solve::{Status, Stop};
use crate::{Floats, Named, Notice, Result};
use serde::Serialize;

const MAX_VALUES: usize = 20_000_000;
const MOST_STEPS: f64 = 1e5;
/// The linear approximation is followed until it has this many times more cases than there are nodes.
const ABSURD: f64 = 10.0;

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Equations {
    pub t: Floats,
    /// The sums of the nodes' probabilities of being susceptible, infected and recovered.
    pub total: Named<Floats>,
    /// Time by time, each with every node's probability of being infected.
    pub by_node: Option<Floats>,
    pub stepped: Stepped,
    /// Everyone with the mean number of contacts, drawn afresh at each moment.
    pub mixed: Named<Floats>,
    /// The infected by x′ = (βA − γ)x, and by its leading term alone. They end once they are far past the nodes.
    pub linear: Floats,
    pub leading: Floats,
    /// The nodes that the infection can reach, and the largest eigenvalue of the graph among them.
    pub reachable: usize,
    pub eigenvalue: f64,
    /// The infection can only decline where β/γ is below this, which is 1/λ₁.
    pub threshold: f64,
    /// βλ₁ − γ
    pub growth: f64,
    pub status: Status,
    pub warnings: Vec<Notice>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Stepped {
    pub step: f64,
    pub t: Floats,
    pub total: Named<Floats>,
    /// Why it ends early, if it does.
    pub warning: Option<Notice>,
}

/// Turns the pressure Σⱼ Aᵢⱼ xⱼ in the first half of `out` into the slopes of a state: every x, then every s.
fn apply_pressure(setup: &Setup, state: &[f64], out: &mut [f64]) {
    let n = state.len() / 2;
    let returning = if setup.disease == Disease::Sis { setup.gamma } else { 0.0 };
    for i in 0..n {
        let infecting = setup.beta * state[n + i] * out[i];
        (out[i], out[n + i]) = (infecting - setup.gamma * state[i], returning * state[i] - infecting);
    }
}

/// Columns of susceptible, infected and recovered.
struct Totals {
    columns: [Floats; 3],
    /// The susceptible that the state leaves out, and the nodes that it covers.
    apart: f64,
    covered: f64,
    immunises: bool,
}

impl Totals {
    fn new(setup: &Setup, apart: f64, covered: f64) -> Self {
        Self { columns: Default::default(), apart, covered, immunises: setup.disease == Disease::Sir }
    }

    fn add(&mut self, state: &[f64]) {
        let (x, s) = state.split_at(state.len() / 2);
        let [x, s] = [x, s].map(|part| part.iter().sum::<f64>().max(0.0).min(self.covered));
        let recovered = if self.immunises { (self.covered - x - s).max(0.0) } else { 0.0 };
        self.columns.iter_mut().zip([s + self.apart, x, recovered]).for_each(|(column, value)| column.push(value));
    }

    fn named(self) -> Named<Floats> {
        STATES.into_iter().zip(self.columns).collect()
    }
}

/// The largest of 1, 2 and 5 times a power of ten that is at most `value`.
fn round_down(value: f64) -> f64 {
    let exponent = value.log10().floor() as i32;
    let times_power =
        |digit: f64| if exponent < 0 { digit / 10f64.powi(-exponent) } else { digit * 10f64.powi(exponent) };
    [5.0, 2.0].map(times_power).into_iter().find(|round| *round <= value).unwrap_or(times_power(1.0))
}

fn stepped(part: &Graph, setup: &Setup, step: Option<f64>, mut state: Vec<f64>, mut totals: Totals) -> Result<Stepped> {
    let (n, end) = (part.nodes(), setup.end());
    let most_contacts = (0..n).map(|node| part.neighbours(node).len()).max().unwrap_or(0);
    let safe = round_down((1.0 / (setup.beta * most_contacts as f64).max(setup.gamma)).min(end));
    let step = within("step", step, safe.min(round_down(end / 20.0)), 1e-300..=f64::MAX)?;
    let (wanted, allowed) = ((end / step + 1e-9).floor(), (0.25 * setup.allowance / part.cost()).min(MOST_STEPS));
    let mut warning = (wanted > allowed).then(|| Stop::out_of_budget(allowed.floor() * step).cause);
    let (mut slopes, mut t) = (state.clone(), Floats::default());
    for k in 0..=wanted.min(allowed) as usize {
        let now = k as f64 * step;
        if state.iter().any(|chance| !(-1e-9..=1.0 + 1e-9).contains(chance)) {
            warning = Some(STEP_LEAVES_RANGE.with("step", step).with("time", now).with("safe", safe));
            break;
        }
        t.push(now);
        totals.add(&state);
        part.multiply(&state[..n], &mut slopes[..n]);
        apply_pressure(setup, &state, &mut slopes);
        state.iter_mut().zip(&slopes).for_each(|(chance, slope)| *chance += step * slope);
    }
    Ok(Stepped { step, t, total: totals.named(), warning })
}

fn well_mixed(graph: &Graph, setup: &Setup, infected: f64, unvaccinated: f64) -> Named<Floats> {
    let contacts_per_node = graph.mean_degree() / graph.nodes() as f64;
    let slope = |state: &[f64], out: &mut [f64]| {
        out[0] = contacts_per_node * state[0];
        apply_pressure(setup, state, out);
    };
    let mut totals = Totals::new(setup, 0.0, unvaccinated);
    // If the steps run out the columns are short, which says so.
    let _ = integrate(&slope, vec![infected, unvaccinated - infected], &setup.times, 1e-9, 1e6, &mut |state| {
        totals.add(state);
        true
    });
    totals.named()
}

fn linear(part: &Graph, setup: &Setup, start: &[f64], ceiling: f64) -> Floats {
    let slope = |state: &[f64], out: &mut [f64]| {
        part.multiply(state, out);
        out.iter_mut().zip(state).for_each(|(out, x)| *out = setup.beta * *out - setup.gamma * x);
    };
    let (mut sums, steps) = (Floats::default(), (0.03 * setup.allowance / (part.cost() + 100.0)).min(MOST_STEPS));
    let _ = integrate(&slope, start.to_vec(), &setup.times, 1e-8, steps, &mut |state| {
        let sum: f64 = state.iter().sum();
        sums.push(sum.max(0.0));
        sum <= ceiling
    });
    sums
}

fn starting_chances(setup: &Setup, scenario: &Scenario) -> Result<Vec<f64>> {
    let given = scenario.start.as_ref().map_or(vec![0.0; setup.health.len()], |given| given.to_vec());
    if given.len() != setup.health.len() || given.iter().any(|chance| !(0.0..=1.0).contains(chance)) {
        return Err(BAD_OPTION.with("name", "start"));
    }
    let chance = |(given, health): (&f64, &Health)| match health {
        Health::Infected => 1.0,
        Health::Susceptible => *given,
        _ => 0.0,
    };
    Ok(given.iter().zip(&setup.health).map(chance).collect())
}

pub fn equations(source: &Source, scenario: &Scenario, progress: Progress) -> Result<Equations> {
    let graph = source.graph()?;
    let setup = Setup::vaccinated(&graph, scenario)?;
    let (nodes, times) = (graph.nodes(), &setup.times);
    if scenario.by_node && nodes.saturating_mul(times.len()) > MAX_VALUES {
        return Err(TOO_MANY_VALUES.with("limit", MAX_VALUES));
    }
    let chances = starting_chances(&setup, scenario)?;
    let sources: Vec<u32> = (0..nodes as u32).filter(|node| chances[*node as usize] > 0.0).collect();
    let mut barred: Vec<u32> =
        setup.health.iter().map(|health| if *health == Health::Vaccinated { 0 } else { UNREACHED }).collect();
    let unvaccinated = barred.iter().filter(|distance| **distance == UNREACHED).count() as f64;
    let reached = graph.explore(&sources, &mut barred);
    let (part, n) = (graph.among(&reached), reached.len());
    let x: Vec<f64> = reached.iter().map(|node| chances[*node as usize]).collect();
    let start: Vec<f64> = x.iter().copied().chain(x.iter().map(|x| 1.0 - x)).collect();
    let totals = || Totals::new(&setup, unvaccinated - n as f64, n as f64);
    let stepped = stepped(&part, &setup, scenario.step, start.clone(), totals())?;

    let slope = |state: &[f64], out: &mut [f64]| {
        part.multiply(&state[..n], &mut out[..n]);
        apply_pressure(&setup, state, out);
    };
    let (mut total, mut by_node, mut rows) = (totals(), scenario.by_node.then(Floats::default), 0);
    let steps = setup.allowance / (6.0 * part.cost() + 30.0 * n as f64 + 500.0);
    let ending = integrate(&slope, start, times, if n > 2000 { 1e-6 } else { 1e-9 }, steps, &mut |state| {
        total.add(state);
        if let Some(all) = &mut by_node {
            all.resize((rows + 1) * nodes, 0.0);
            reached.iter().zip(state).for_each(|(node, x)| all[rows * nodes + *node as usize] = x.clamp(0.0, 1.0));
        }
        rows += 1;
        progress(rows as f64 / times.len() as f64);
        true
    });

    let top = spectrum::leading(&part);
    let (growth, ceiling) = (setup.beta * top.value - setup.gamma, ABSURD * nodes as f64);
    let weight = top.vector.iter().zip(&x).map(|(v, x)| v * x).sum::<f64>() * top.vector.iter().sum::<f64>();
    let cause = ending.err().map(|time| Stop::out_of_budget(time).cause);
    Ok(Equations {
        t: times[..rows].to_vec().into(),
        total: total.named(),
        by_node,
        stepped,
        mixed: well_mixed(&graph, &setup, x.iter().sum(), unvaccinated),
        linear: linear(&part, &setup, &x, ceiling),
        leading: times.iter().map(|t| weight * (growth * t).exp()).take_while(|sum| *sum <= ceiling).collect(),
        reachable: n,
        eigenvalue: top.value.abs(),
        threshold: 1.0 / top.value.abs(),
        growth,
        status: if cause.is_some() { Status::Budget } else { Status::Ok },
        warnings: graph.warnings.iter().cloned().chain(cause).collect(),
    })
}
