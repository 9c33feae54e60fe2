//! Gillespie's direct method: wait an exponential time at the total rate, then let one flow act, chosen by its share.

use super::counts;
use super::problems::*;
use super::products::{self, Products};
use super::random::Random;
use super::thinning::Ceiling;
use crate::expr::{Graph, Input, Uses};
use crate::model::{Instance, Trigger};
use crate::solve::events::{Events, condition};
use crate::solve::{Fired, Status, Stop, diagnose};
use crate::tape::{Evaluator, Values};
use crate::{Notice, Result};
use std::rc::Rc;

pub type Ending = std::result::Result<(), Stop>;
/// Takes the index of a wanted time, with the counts and the parameters then.
pub type Sink<'a> = &'a mut dyn FnMut(usize, &[f64], &Values);

/// An evaluation on intervals costs about as much as this many on numbers.
const INTERVAL_COST: f64 = 4.0;

/// Hands the counts to a sink as a run passes each wanted time.
pub struct Report<'a> {
    times: &'a [f64],
    row: usize,
    values: Values,
    sink: Sink<'a>,
}

impl Report<'_> {
    pub fn due(&self) -> f64 {
        self.times.get(self.row).copied().unwrap_or(f64::INFINITY)
    }

    /// The counts have held until just before `t`.
    #[inline(never)]
    pub fn before(&mut self, t: f64, counts: &[f64]) {
        while self.due() < t {
            (self.sink)(self.row, counts, &self.values);
            self.row += 1;
        }
    }
}

/// What changes during a run.
pub struct Walk {
    pub t: f64,
    pub counts: Vec<f64>,
    pub random: Random,
    /// The work that it may still do.
    pub allowance: f64,
}

pub struct Process<'a> {
    instance: &'a Instance,
    /// Individuals for each unit of the model's variables.
    scale: f64,
    pub start: Vec<f64>,
    changes: Vec<Vec<(usize, f64)>>,
    products: Rc<Option<Products>>,
    /// The rates, then the conditions that events watch.
    rates: Evaluator,
    /// Only where a rate or a condition uses the time.
    ceiling: Option<Ceiling>,
    /// The counts in the model's units.
    amounts: Vec<f64>,
    /// The running sum of the rates.
    reach: Vec<f64>,
    /// Of the last run: how often each flow acted, the events, the counts at its end and the work done.
    pub acted: Vec<u64>,
    pub fired: Vec<Fired>,
    pub last: Vec<f64>,
    pub spent: f64,
    /// Of all runs, one of each kind.
    pub warnings: Vec<Notice>,
}

impl<'a> Process<'a> {
    pub fn new(instance: &'a Instance, scale: Option<f64>) -> Result<Self> {
        let model = &*instance.model;
        if model.discrete {
            return Err(NEEDS_TIME.notice());
        }
        if model.flows.is_empty() {
            return Err(NEEDS_FLOWS.notice());
        }
        let watched = || model.events.iter().filter(|event| event.trigger == Trigger::When);
        let rates = || model.flows.iter().map(|flow| flow.rate);
        let roots = |graph: &mut Graph| rates().chain(watched().map(|event| condition(model, graph, event))).collect();
        let tape = model.tape("rates and conditions", &roots);
        let is_timed = rates().chain(watched().map(|event| event.node)).any(|id| model.graph.uses(id, Uses::TIME));
        let range = [instance.values.start, instance.end];
        Ok(Self {
            instance,
            scale: scale.unwrap_or(1.0),
            start: counts::at_start(instance, scale)?,
            changes: model.flows.iter().map(|flow| flow.changes()).collect(),
            products: model.derived("products", || Products::of(model).filter(|_| !is_timed && watched().count() == 0)),
            rates: instance.evaluator(&tape),
            ceiling: is_timed.then(|| Ceiling::new(instance.evaluator(&tape), model.flows.len(), range)),
            amounts: instance.values.initial.clone(),
            reach: vec![0.0; model.flows.len()],
            acted: vec![0; model.flows.len()],
            fired: vec![],
            last: vec![],
            spent: 0.0,
            warnings: vec![],
        })
    }

    pub fn jumps(&self) -> u64 {
        self.acted.iter().sum()
    }

    /// One run. A rate that is negative from the very start is an error; later trouble only ends the run.
    pub fn run(&mut self, random: Random, times: &[f64], end: f64, allowance: f64, sink: Sink) -> Result<Ending> {
        let start = self.instance.values.start;
        let mut events = Events::new(self.instance)?;
        let mut walk = Walk { t: start, counts: self.start.clone(), random, allowance };
        let mut report = Report { times, row: 0, values: events.values.clone(), sink };
        self.acted.fill(0);
        self.ceiling.iter_mut().for_each(|ceiling| ceiling.length = self.instance.end - start);
        let ending = self.follow(&mut walk, &mut events, end, &mut report);
        (self.fired, self.last, self.spent) = (events.fired, walk.counts, allowance - walk.allowance);
        match ending {
            Err(stop) if stop.time <= self.first_instant() && stop.cause.code() == NEGATIVE_RATE.id => {
                Err(stop.cause.with("time", start))
            }
            ending => Ok(ending),
        }
    }

    /// Rates such as 1/√t have no value at the start itself.
    fn first_instant(&self) -> f64 {
        self.instance.values.start + self.ceiling.as_ref().map_or(0.0, |ceiling| ceiling.instant)
    }

    fn follow(&mut self, walk: &mut Walk, events: &mut Events, end: f64, report: &mut Report) -> Ending {
        loop {
            // Times this close are the same, so that `every 0.1` has fired in the counts reported at 0.3.
            let slack = 16.0 * f64::EPSILON * walk.t.abs().max(events.values.start.abs());
            report.before(walk.t - slack, &walk.counts);
            self.settle(walk, events)?;
            report.values.clone_from(&events.values);
            report.before(walk.t.next_up(), &walk.counts);
            if walk.t >= end {
                return Ok(());
            }
            if walk.allowance <= 0.0 {
                return Err(Stop::new(Status::Budget, walk.t, TOO_MANY_JUMPS.notice()));
            }
            walk.allowance -= 200.0;
            let until = events.next_time().min(end);
            match (*self.products).as_ref().and_then(|all| all.bind(&events.values, &self.amounts, self.scale)) {
                Some(mut flows) => {
                    products::advance(&mut flows, walk, until, report);
                    self.acted.iter_mut().zip(flows).for_each(|(acted, flow)| *acted += flow.jumps);
                }
                None => self.advance(walk, &events.values, until, report)?,
            }
        }
    }

    fn measure(&mut self, counts: &[f64]) {
        self.amounts.iter_mut().zip(counts).for_each(|(amount, count)| *amount = count / self.scale);
    }

    /// Fires the events that are due, and leaves `amounts` up to date.
    fn settle(&mut self, walk: &mut Walk, events: &mut Events) -> Ending {
        self.measure(&walk.counts);
        while events.settle(walk.t, &mut self.amounts)? {
            walk.counts.iter_mut().zip(&self.amounts).for_each(|(count, amount)| *count = amount * self.scale);
            if let Some(cause) = counts::impossible(self.instance, &walk.counts) {
                return Err(Stop::new(Status::Undefined, walk.t, cause));
            }
            if counts::round_at_random(&mut walk.counts, &mut walk.random) {
                self.warn(ROUNDED_EVENT.id, &|| ROUNDED_EVENT.notice());
            }
            self.measure(&walk.counts);
        }
        Ok(())
    }

    /// Jumps until the time `until`, until a watched condition changes, or until the allowance is spent.
    fn advance(&mut self, walk: &mut Walk, values: &Values, until: f64, report: &mut Report) -> Ending {
        self.rates.set_values(values);
        self.ceiling.iter_mut().for_each(|ceiling| ceiling.ranges.set_values(values));
        let (flows, cost) = (self.changes.len(), self.rates.tape().cost() as f64);
        let held = self.rates.all(walk.t, &self.amounts).split_off(flows);
        walk.t = walk.t.max(self.first_instant()).min(until);
        // The bound under which the present time was proposed for a jump.
        let mut proposed = None;
        while walk.t < until && walk.allowance > 0.0 {
            self.rates.run(walk.t, &self.amounts);
            if held.iter().enumerate().any(|(k, held)| held.total_cmp(&self.rates.output(flows + k)).is_ne()) {
                break;
            }
            walk.allowance -= cost;
            let total = self.add_rates(walk)?;
            if proposed.take().is_some_and(|bound| self.jump(walk, bound)) {
                continue;
            }
            let mut bounded = 0.0;
            let (horizon, bound) = match &mut self.ceiling {
                Some(ceiling) => ceiling.over(walk.t, until, &self.amounts, self.scale, &mut bounded),
                None => (until, total),
            };
            walk.allowance -= bounded * INTERVAL_COST * cost;
            walk.t = (walk.t + walk.random.wait() / bound).min(horizon);
            if walk.t < until && report.due() < walk.t {
                report.before(walk.t, &walk.counts);
            }
            if walk.t < horizon && self.ceiling.is_some() {
                proposed = Some(bound);
            } else if walk.t < horizon {
                self.jump(walk, total);
            }
        }
        Ok(())
    }

    fn add_rates(&mut self, walk: &Walk) -> std::result::Result<f64, Stop> {
        let mut total = 0.0;
        for flow in 0..self.reach.len() {
            let rate = self.rates.output(flow) * self.scale;
            total += if (0.0..1e300).contains(&rate) { rate } else { self.unusual_rate(flow, rate, walk)? };
            self.reach[flow] = total;
        }
        Ok(total)
    }

    #[cold]
    fn unusual_rate(&self, index: usize, rate: f64, walk: &Walk) -> std::result::Result<f64, Stop> {
        let model = &self.instance.model;
        let flow = &model.flows[index];
        if rate < 0.0 && rate.is_finite() {
            let is_rounding = rate * (self.instance.end - self.instance.values.start) > -1e-9;
            return match () {
                _ if is_rounding => Ok(0.0),
                // The user wrote a term of an equation, not a direction.
                _ if !model.flows_are_written => Ok(-rate),
                _ => {
                    let cause = NEGATIVE_RATE.with("flow", flow.written.to_string()).with("rate", rate);
                    Err(Stop::new(Status::Undefined, walk.t, cause))
                }
            };
        }
        // With nobody left, βSI/N is 0/0 and P·ln(K/P) is 0·∞, and nothing happens.
        let is_occupied = |input: &Input| matches!(input, Input::State(variable) if walk.counts[*variable] > 0.0);
        let is_deserted = flow.from.iter().any(|(source, _)| walk.counts[*source] == 0.0)
            || (model.graph.uses(flow.rate, Uses::STATE) && !model.graph.inputs(&[flow.rate]).iter().any(is_occupied));
        if rate.is_nan() && is_deserted {
            return Ok(0.0);
        }
        Err(diagnose::no_value(&self.rates, index, &flow.written.to_string(), walk.t, &self.amounts))
    }

    /// Lets each flow act with the chance rate ÷ `bound`. Says whether one did.
    #[inline]
    fn jump(&mut self, walk: &mut Walk, bound: f64) -> bool {
        let pick = walk.random.uniform() * bound;
        let Some(flow) = self.reach.iter().position(|reach| pick < *reach) else { return false };
        let model = &self.instance.model;
        let written = || model.flows[flow].written.to_string();
        let mut direction = 1.0;
        if self.rates.output(flow) < 0.0 {
            direction = -1.0;
            self.warn(REVERSED_FLOW.id, &|| REVERSED_FLOW.with("flow", written()));
        }
        let overdraws = |(variable, change): &&(usize, f64)| walk.counts[*variable] + direction * change < 0.0;
        if let Some(&(empty, _)) = self.changes[flow].iter().find(overdraws) {
            let name = &model.variables[empty].name;
            self.warn(EMPTY_SOURCE.id, &|| EMPTY_SOURCE.with("flow", written()).with("name", name));
            return false;
        }
        for &(variable, change) in &self.changes[flow] {
            walk.counts[variable] += direction * change;
            self.amounts[variable] = walk.counts[variable] / self.scale;
        }
        self.acted[flow] += 1;
        true
    }

    #[cold]
    fn warn(&mut self, code: &str, notice: &dyn Fn() -> Notice) {
        if self.warnings.iter().all(|known| known.code() != code) {
            self.warnings.push(notice());
        }
    }
}
