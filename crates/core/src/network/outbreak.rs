//! Statistics of random outbreaks on a graph, and the story of the first.

use super::contagion::Contagion;
use super::scenario::{Health, Scenario, Setup};
use super::{Progress, Source, whole};
use crate::chance::FEWER_RUNS;
use crate::chance::random::Random;
use crate::chance::tally::Tally;
use crate::solve::{Status, Stop};
use crate::{Floats, Named, Notice, Result};
use serde::Serialize;

const MOST_CHANGES_KEPT: usize = 1_000_000;
pub const STATES: [&str; 3] = ["S", "I", "R"];

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Outbreak {
    pub t: Floats,
    /// The numbers susceptible, infected and recovered: over the runs, their 5 % and 95 % quantiles, and in the first.
    pub mean: Named<Floats>,
    pub sd: Named<Floats>,
    pub low: Named<Floats>,
    pub high: Named<Floats>,
    pub first: Named<Floats>,
    /// The mean number of nodes ever infected, with its standard error.
    pub cases: f64,
    pub cases_error: f64,
    /// The share of the runs in which each node was ever infected.
    pub risk: Floats,
    pub history: Option<History>,
    pub nodes: usize,
    pub vaccinated: Floats,
    pub runs: usize,
    pub status: Status,
    pub warnings: Vec<Notice>,
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct History {
    pub t: Floats,
    pub node: Floats,
    /// What it became: 0 susceptible, 1 infected, 2 recovered.
    pub state: Floats,
    /// Who infected it, or −1.
    pub source: Floats,
    /// The time up to which no change is missing.
    pub end: f64,
}

pub fn outbreak(source: &Source, scenario: &Scenario, progress: Progress) -> Result<Outbreak> {
    let graph = source.graph()?;
    let setup = Setup::vaccinated(&graph, scenario)?;
    let (wanted, times) = (whole("runs", scenario.runs, 1.0, 1.0..=1e7)?, &setup.times);
    let mut contagion = Contagion::new(&graph, &setup);
    let (mut tallies, mut cases) = (Tally::many(3 * times.len()), Tally::new(16));
    let (mut risk, mut first) = (vec![0.0; graph.nodes()], vec![]);
    let mut history = scenario.history.then(|| History { end: setup.end(), ..History::default() });
    let (mut runs, mut stop, mut next_report) = (0, None, 0.0);
    // A run that was begun is finished, or the long ones would be the ones left out. Only the first can be cut short.
    while runs < wanted && contagion.work <= setup.allowance {
        let (mut random, mut row) = (Random::new(setup.seed, runs as u64), 0);
        contagion.restart(&[]);
        while row < times.len() {
            let counts = contagion.counts;
            let change = contagion.advance(&mut random);
            let t = change.as_ref().map_or(f64::INFINITY, |change| change.t);
            while times.get(row).is_some_and(|due| *due < t) {
                tallies[3 * row..].iter_mut().zip(counts).for_each(|(tally, count)| tally.add(count));
                first.extend(counts.iter().filter(|_| runs == 0));
                row += 1;
            }
            let Some(change) = change else { break };
            if let Some(history) = history.as_mut().filter(|history| runs == 0 && t <= history.end) {
                history.t.push(t);
                history.node.push(change.node.into());
                history.state.push((change.health as u8).into());
                history.source.push(change.source.map_or(-1.0, f64::from));
                history.end = if history.t.len() == MOST_CHANGES_KEPT { t } else { history.end };
            }
            if contagion.work >= next_report {
                progress(
                    ((runs as f64 + t / setup.end()) / wanted as f64).max(contagion.work / setup.allowance).min(1.0),
                );
                next_report = contagion.work + 1e6;
            }
            if contagion.work > setup.allowance && (runs == 0 || contagion.work > 3.0 * setup.allowance) {
                stop = Some((row, Stop::out_of_budget(t)));
                break;
            }
        }
        contagion.work += 10.0 * times.len() as f64;
        cases.add(contagion.cases);
        risk.iter_mut().enumerate().for_each(|(node, risk)| *risk += f64::from(contagion.was_infected(node)));
        runs += 1;
    }
    let rows = stop.as_ref().map_or(times.len(), |(rows, _)| *rows);
    let columns = |cell: &dyn Fn(usize) -> f64| -> Named<Floats> {
        (0..3).map(|k| (STATES[k], (0..rows).map(|row| cell(3 * row + k)).collect())).collect()
    };
    if let (Some(history), Some((_, stop))) = (&mut history, &stop) {
        history.end = history.end.min(stop.time);
    }
    let fewer = (runs < wanted).then(|| FEWER_RUNS.with("done", runs).with("runs", wanted));
    let shortfall = stop.map(|(_, stop)| stop.cause).or(fewer);
    Ok(Outbreak {
        t: times[..rows].to_vec().into(),
        mean: columns(&|cell| tallies[cell].mean()),
        sd: columns(&|cell| tallies[cell].sd()),
        low: columns(&|cell| tallies[cell].quantile(0.05)),
        high: columns(&|cell| tallies[cell].quantile(0.95)),
        first: columns(&|cell| first[cell]),
        cases: cases.mean(),
        cases_error: cases.error(),
        risk: risk.iter().map(|times| times / runs as f64).collect(),
        history,
        nodes: graph.nodes(),
        vaccinated: setup.nodes_that_are(Health::Vaccinated).into_iter().map(f64::from).collect(),
        runs,
        status: if shortfall.is_some() { Status::Budget } else { Status::Ok },
        warnings: graph.warnings.iter().cloned().chain(shortfall).collect(),
    })
}
