//! Statistics of many random runs, gathered as they finish.

use super::problems::FEWER_RUNS;
use super::process::Process;
use super::random::{self, Random};
use super::tally::{Histogram, Tally};
use super::{branching, counts};
use crate::model::{Instance, Params};
use crate::solve::problems::{BAD_OPTION, TOO_MANY_VALUES};
use crate::solve::{Method, Options, Status, Stop, solve};
use crate::{Floats, Named, Notice, Result};
use serde::{Deserialize, Serialize};

const DEFAULT_RUNS: f64 = 100.0;
const DEFAULT_POINTS: f64 = 101.0;
const DEFAULT_QUANTILES: [f64; 5] = [0.05, 0.25, 0.5, 0.75, 0.95];
const MAX_RUNS: f64 = 1e7;
const MAX_TALLIES: usize = 1_000_000;
const MAX_KEPT: usize = 20_000_000;
/// All the runs together may do the work of this many of the longest.
const ALLOWANCES: f64 = 25.0;
/// With `at_most`: the work after which no more runs are begun, once there are so many.
const ENOUGH_WORK: f64 = 1e9;
const ENOUGH_RUNS: f64 = 20.0;
/// An outbreak is large once it has infected this share of those who were healthy.
const LARGE_OUTBREAK: f64 = 0.1;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct EnsembleOptions {
    pub runs: Option<f64>,
    /// How many of the first runs to keep whole.
    pub paths: Option<f64>,
    pub quantiles: Option<Floats>,
    /// Individuals for each unit of the model's variables.
    pub scale: Option<f64>,
    /// Chooses the scale, where none is given.
    pub fit_scale: bool,
    /// Also solve the equations from the same start.
    pub deterministic: bool,
    /// Makes `runs` only the most: where runs are long, a few seconds' worth will do.
    pub at_most: bool,
}

/// Every amount is in individuals.
#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Ensemble {
    pub t: Floats,
    pub mean: Named<Floats>,
    pub sd: Named<Floats>,
    pub quantiles: Vec<Quantile>,
    /// The share of the runs with none left.
    pub extinct: Named<Floats>,
    /// The counts at the last time in `t`.
    pub last: Named<Histogram>,
    pub paths: Vec<Named<Floats>>,
    /// Shorter than `t` where the equations' solution ends early.
    pub deterministic: Option<Named<Floats>>,
    /// For an epidemic that starts with a case, where every run reached the end.
    pub outbreaks: Option<Outbreaks>,
    pub runs: f64,
    pub jumps: f64,
    pub scale: f64,
    pub flows_are_inferred: bool,
    pub status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopped_at: Option<f64>,
    pub warnings: Vec<Notice>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Quantile {
    pub probability: f64,
    pub series: Named<Floats>,
}

#[derive(Clone, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Outbreaks {
    /// All the cases of a run, with the first ones.
    pub sizes: Histogram,
    /// An outbreak with at least this many cases is large.
    pub threshold: f64,
    /// The share of the runs in which the infection died out short of that.
    pub early_extinction: f64,
    /// The share in which it was still there at the end, short of that.
    pub undecided: f64,
    /// The mean size of the large ones.
    pub large_mean: Option<f64>,
    /// The chance of dying out in a population so large that the healthy never run short.
    pub branching: Option<f64>,
}

struct OutbreakTally<'a> {
    infected: &'a [usize],
    /// The flows that infect, with the cases that each jump adds.
    transmissions: Vec<(usize, f64)>,
    first_cases: f64,
    threshold: f64,
    sizes: Tally,
    large: Tally,
    early: f64,
    undecided: f64,
    branching: Option<f64>,
}

impl<'a> OutbreakTally<'a> {
    fn new(instance: &'a Instance, start: &[f64], scale: f64) -> Option<Self> {
        let model = &instance.model;
        let infection = model.infection.as_ref()?;
        let infected = &infection.infected[..];
        let first_cases: f64 = infected.iter().map(|variable| start[*variable]).sum();
        let added = |flow: &usize| (*flow, infected.iter().map(|k| model.flows[*flow].change(*k)).sum());
        let transmissions: Vec<(usize, f64)> = infection.transmissions.iter().map(added).collect();
        let is_source = |k: &usize| transmissions.iter().any(|(flow, _)| model.flows[*flow].change(*k) < 0.0);
        let healthy: f64 = (0..start.len()).filter(is_source).map(|variable| start[variable]).sum();
        // Where the healthy are not among the variables, a tenfold growth makes an outbreak large.
        let further = if healthy > 0.0 { (LARGE_OUTBREAK * healthy).ceil() } else { (9.0 * first_cases).max(50.0) };
        (first_cases > 0.0 && !transmissions.is_empty()).then(|| Self {
            infected,
            transmissions,
            first_cases,
            threshold: first_cases + further,
            sizes: Tally::new(4096),
            large: Tally::new(16),
            early: 0.0,
            undecided: 0.0,
            branching: branching::extinction(instance, start, scale),
        })
    }

    fn add(&mut self, process: &Process) {
        let caused = self.transmissions.iter().map(|(flow, cases)| process.acted[*flow] as f64 * cases);
        let size = self.first_cases + caused.sum::<f64>();
        self.sizes.add(size);
        if size >= self.threshold {
            self.large.add(size);
        } else if self.infected.iter().all(|variable| process.last[*variable] == 0.0) {
            self.early += 1.0;
        } else {
            self.undecided += 1.0;
        }
    }

    fn summary(&self, runs: f64) -> Outbreaks {
        Outbreaks {
            sizes: self.sizes.histogram(),
            threshold: self.threshold,
            early_extinction: self.early / runs,
            undecided: self.undecided / runs,
            large_mean: Some(self.large.mean()).filter(|mean| mean.is_finite()),
            branching: self.branching,
        }
    }
}

struct Gathered<'a> {
    instance: &'a Instance,
    times: &'a [f64],
    probabilities: &'a [f64],
    /// Time by time, each with every variable; and so is each path.
    tallies: Vec<Tally>,
    paths: Vec<Vec<f64>>,
    deterministic: Option<Named<Floats>>,
    outbreaks: Option<OutbreakTally<'a>>,
    runs: f64,
    jumps: f64,
    scale: f64,
    /// The earliest that any run stopped. Later times would describe only the runs that got there, so they are left out.
    stop: Option<Stop>,
    rows: usize,
}

impl Gathered<'_> {
    fn summary(&self, warnings: &[Notice]) -> Ensemble {
        let (model, rows) = (&self.instance.model, self.rows);
        let width = model.variables.len();
        let names = || model.variables.iter().map(|variable| &variable.name).enumerate();
        let columns = |cell: &dyn Fn(usize) -> f64| -> Named<Floats> {
            names().map(|(k, name)| (name, (0..rows).map(|row| cell(row * width + k)).collect())).collect()
        };
        let quantile = |&probability: &f64| Quantile {
            probability,
            series: columns(&|cell| self.tallies[cell].quantile(probability)),
        };
        let last = |k: usize| rows.checked_sub(1).map(|row| self.tallies[row * width + k].histogram());
        let cause = self.stop.as_ref().map(|stop| &stop.cause);
        Ensemble {
            t: self.times[..rows].to_vec().into(),
            mean: columns(&|cell| self.tallies[cell].mean()),
            sd: columns(&|cell| self.tallies[cell].sd()),
            quantiles: self.probabilities.iter().map(quantile).collect(),
            extinct: columns(&|cell| self.tallies[cell].share_of_zeros()),
            last: names().map(|(k, name)| (name, last(k).unwrap_or_default())).collect(),
            paths: self.paths.iter().map(|path| columns(&|cell| path[cell])).collect(),
            deterministic: self.deterministic.clone(),
            outbreaks: self.outbreaks.as_ref().filter(|_| self.stop.is_none()).map(|tally| tally.summary(self.runs)),
            runs: self.runs,
            jumps: self.jumps,
            scale: self.scale,
            flows_are_inferred: !model.flows_are_written,
            status: self.stop.as_ref().map_or(Status::Ok, |stop| stop.status),
            stopped_at: self.stop.as_ref().map(|stop| stop.time),
            warnings: model.warnings.iter().chain(warnings).chain(cause).cloned().collect(),
        }
    }
}

fn deterministic(instance: &Instance, start: &[f64], scale: f64, times: &[f64]) -> Result<Named<Floats>> {
    let mut rounded = instance.clone();
    rounded.values.initial = start.iter().map(|count| count / scale).collect();
    let mut series = solve(&rounded, &Options { unchecked: true, ..Options::at(times) })?.series;
    series.0.truncate(start.len());
    series.0.iter_mut().flat_map(|(_, column)| column.iter_mut()).for_each(|amount| *amount *= scale);
    Ok(series)
}

impl EnsembleOptions {
    fn check(&self, method: Method) -> Result<()> {
        let whole = |value: f64, least: f64| (least..=MAX_RUNS).contains(&value) && value.fract() == 0.0;
        let are_shares = |all: &Floats| all.len() <= 100 && all.iter().all(|share| (0.0..=1.0).contains(share));
        let checks = [
            ("runs", self.runs.is_none_or(|runs| whole(runs, 1.0))),
            ("paths", self.paths.is_none_or(|paths| whole(paths, 0.0))),
            ("quantiles", self.quantiles.as_ref().is_none_or(are_shares)),
            ("scale", self.scale.is_none_or(|scale| scale > 0.0 && scale.is_finite())),
            ("method", matches!(method, Method::Auto | Method::Gillespie)),
        ];
        checks.into_iter().find(|(_, usable)| !usable).map_or(Ok(()), |(name, _)| Err(BAD_OPTION.with("name", name)))
    }
}

/// `progress` hears the fraction done now and then, and may ask for the statistics so far.
pub fn ensemble(
    source: &str,
    params: &Params,
    options: &Options,
    wanted: &EnsembleOptions,
    progress: &mut dyn FnMut(f64, &dyn Fn() -> Ensemble),
) -> Result<Ensemble> {
    let instance = options.instance(source, params)?;
    wanted.check(options.method)?;
    options.check(&instance)?;
    let (seed, runs) = (random::seed(options.seed)?, wanted.runs.unwrap_or(DEFAULT_RUNS));
    let scale = wanted.scale.or(wanted.fit_scale.then(|| counts::fitting_scale(&instance.values.initial)));
    let mut process = Process::new(&instance, scale)?;
    let (scale, width) = (scale.unwrap_or(1.0), process.start.len());
    let times = Options { points: options.points.or(Some(DEFAULT_POINTS)), ..options.clone() }.even_times(&instance);
    let probabilities = wanted.quantiles.as_ref().map_or(&DEFAULT_QUANTILES[..], |given| given);
    let (cells, paths) = (times.len() * width, wanted.paths.unwrap_or(0.0).min(runs) as usize);
    if cells > MAX_TALLIES {
        return Err(TOO_MANY_VALUES.with("limit", MAX_TALLIES));
    }
    if (cells + 16 * width).saturating_mul(paths + probabilities.len()) > MAX_KEPT {
        return Err(TOO_MANY_VALUES.with("limit", MAX_KEPT));
    }
    let smooth = || deterministic(&instance, &process.start, scale, &times);
    let mut all = Gathered {
        instance: &instance,
        times: &times,
        probabilities,
        tallies: Tally::many(cells),
        paths: vec![],
        deterministic: wanted.deterministic.then(smooth).transpose()?,
        outbreaks: OutbreakTally::new(&instance, &process.start, scale),
        runs: 0.0,
        jumps: 0.0,
        scale,
        stop: None,
        rows: times.len(),
    };
    let (mut spent, mut next_report) = (0.0, 0.0);
    while all.runs < runs && spent < ALLOWANCES * options.allowance() {
        let (mut path, mut rows) = (vec![], 0);
        let keeps_path = all.paths.len() < paths;
        let end = all.stop.as_ref().map_or(instance.end, |stop| stop.time);
        let random = Random::new(seed, all.runs as u64);
        let ending = process.run(random, &times[..all.rows], end, options.allowance(), &mut |row, counts, _| {
            all.tallies[row * width..].iter_mut().zip(counts).for_each(|(tally, count)| tally.add(*count));
            if keeps_path {
                path.extend_from_slice(counts);
            }
            rows = row + 1;
        })?;
        all.paths.extend(keeps_path.then_some(path));
        all.outbreaks.iter_mut().for_each(|outbreaks| outbreaks.add(&process));
        (all.runs, all.jumps, all.rows) = (all.runs + 1.0, all.jumps + process.jumps() as f64, rows);
        spent += process.spent + 2.0 * cells as f64 + 200.0;
        if let Err(stop) = ending
            && all.stop.insert(stop).status == Status::Budget
        {
            break;
        }
        let enough = if wanted.at_most { (spent / ENOUGH_WORK).min(all.runs / ENOUGH_RUNS) } else { 0.0 };
        if enough >= 1.0 {
            return Ok(all.summary(&process.warnings));
        }
        if spent >= next_report {
            progress(enough.max(all.runs / runs), &|| all.summary(&process.warnings));
            next_report = spent + 1e5;
        }
    }
    let mut result = all.summary(&process.warnings);
    if all.runs < runs && result.status == Status::Ok {
        result.status = Status::Budget;
        result.warnings.push(FEWER_RUNS.with("done", all.runs).with("runs", runs));
    }
    Ok(result)
}
