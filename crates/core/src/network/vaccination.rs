//! Vaccinating at random against vaccinating the most central, dose for dose.

use super::contagion::Contagion;
use super::scenario::{Health, Scenario, Setup, most_central_first};
use super::{Progress, Source, whole};
use crate::chance::FEWER_RUNS;
use crate::chance::random::Random;
use crate::chance::tally::Tally;
use crate::solve::Stop;
use crate::{Floats, Notice, Result};
use serde::Serialize;

/// The doses tried are these many even steps up to half of those who could be vaccinated, and the scenario's own.
const STEPS: usize = 10;

#[derive(Clone, Debug, Serialize)]
pub struct Comparison {
    pub doses: Floats,
    /// With a new choice of nodes in each run.
    pub random: Cases,
    pub central: Cases,
    pub runs: usize,
    pub warnings: Vec<Notice>,
}

/// The mean number of nodes ever infected for each number of doses, and its standard error.
#[derive(Clone, Debug, Serialize)]
pub struct Cases {
    pub mean: Floats,
    pub error: Floats,
}

pub fn compare_vaccination(source: &Source, scenario: &Scenario, progress: Progress) -> Result<Comparison> {
    let graph = source.graph()?;
    let setup = Setup::new(&graph, scenario)?;
    let wanted = whole("runs", scenario.runs, 200.0, 1.0..=1e7)?;
    let mut shuffled = setup.nodes_that_are(Health::Susceptible);
    let central = most_central_first(&graph, &shuffled);
    let most = central.len().div_ceil(2);
    let mut doses: Vec<usize> = (0..=STEPS).map(|step| most * step / STEPS).collect();
    doses.push(whole("doses", scenario.doses, 0.0, 0.0..=1e9)?.min(central.len()));
    crate::sort::by(&mut doses, |a, b| a < b);
    doses.dedup();

    let mut contagion = Contagion::new(&graph, &setup);
    let mut tallies = [(); 2].map(|()| vec![Tally::new(16); doses.len()]);
    let mut runs = 0;
    while runs < wanted && contagion.work <= setup.allowance {
        let mut random = Random::new(setup.seed, runs as u64);
        random.shuffle(&mut shuffled, doses[doses.len() - 1]);
        for (queue, tallies) in [&shuffled, &central].into_iter().zip(&mut tallies) {
            for (count, tally) in doses.iter().zip(tallies) {
                // The same luck for each, so that they differ by the vaccines alone where they can.
                let mut luck = random.clone();
                contagion.restart(&queue[..*count]);
                while let Some(change) = contagion.advance(&mut luck) {
                    if contagion.work > 3.0 * setup.allowance {
                        return Err(Stop::out_of_budget(change.t).cause);
                    }
                }
                tally.add(contagion.cases);
            }
        }
        runs += 1;
        progress((runs as f64 / wanted as f64).max(contagion.work / setup.allowance).min(1.0));
    }
    let [random, central] = tallies.map(|tallies| Cases {
        mean: tallies.iter().map(Tally::mean).collect(),
        error: tallies.iter().map(Tally::error).collect(),
    });
    let fewer = (runs < wanted).then(|| FEWER_RUNS.with("done", runs).with("runs", wanted));
    let warnings = graph.warnings.iter().cloned().chain(fewer).collect();
    Ok(Comparison { doses: doses.iter().map(|count| *count as f64).collect(), random, central, runs, warnings })
}
