//! When events are due, and what they change. Every driver shares this.

use super::problems::*;
use super::{Fired, Status, Stop, diagnose};
use crate::expr::{Binary, Graph, Id, Input, Node};
use crate::model::{Event, Instance, Model, Trigger};
use crate::tape::{Evaluator, Scalar, Values, Wide};
use crate::{Result, notice::Place};

/// More firings than this end the run, as each is kept and drawn.
const MAX_FIRINGS: usize = 100_000;
/// A `when` that fires this often with no time to speak of in between will not stop.
const MAX_HURRIED: u32 = 4;

#[derive(Clone, Copy, Debug, Default)]
struct Watch {
    /// For `at` and `every`: the time or period, and the next time that it is due.
    given: f64,
    due: f64,
    fired: f64,
    /// For `when`: what it watches as last seen, when it last fired, and how often in a hurry.
    held: f64,
    last: f64,
    hurried: u32,
    /// For a crossing: the side that it last fired from.
    side: f64,
}

pub struct Events<'a> {
    model: &'a Model,
    /// With the changes that events have made.
    pub values: Values,
    watches: Vec<Watch>,
    conditions: Option<Evaluator>,
    pub fired: Vec<Fired>,
}

/// What a `when` watches. In continuous time a smooth quantity equals a value only in passing, so `when x = 5` watches
/// the sign of x − 5, and fires when that leaves 1 or −1.
pub fn condition(model: &Model, graph: &mut Graph, event: &Event) -> Id {
    match graph.node(event.node) {
        Node::Binary(Binary::Equal, a, b) if watches_crossing(model, event) => {
            let (above, below) = (graph.binary(Binary::Less, b, a), graph.binary(Binary::Less, a, b));
            graph.subtract(above, below)
        }
        _ => event.node,
    }
}

fn watches_crossing(model: &Model, event: &Event) -> bool {
    let steps = |id: Id| matches!(model.graph.node(id), Node::Unary(crate::expr::Unary::Floor, _));
    !model.discrete
        && matches!(model.graph.node(event.node), Node::Binary(Binary::Equal, a, b) if !steps(a) && !steps(b))
}

impl<'a> Events<'a> {
    pub fn new(instance: &'a Instance) -> Result<Self> {
        let (model, start) = (&*instance.model, instance.values.start);
        let mut this =
            Self { model, values: instance.values.clone(), watches: vec![], conditions: None, fired: vec![] };
        if model.events.is_empty() {
            return Ok(this);
        }
        let triggers = |graph: &mut Graph| model.events.iter().map(|event| condition(model, graph, event)).collect();
        let triggers: Evaluator = instance.evaluator(&model.tape("triggers", &triggers));
        for (index, event) in model.events.iter().enumerate() {
            let given = triggers.output(index);
            let place = Place { line: event.line, column: 1, length: 2 };
            let due = match event.trigger {
                Trigger::At if given.is_nan() => {
                    return Err(crate::language::problems::NOT_FINITE
                        .at(place)
                        .with("name", event.written.to_string()));
                }
                Trigger::At if given >= start => given,
                Trigger::Every if given > 0.0 => start + given,
                Trigger::Every => return Err(BAD_PERIOD.at(place)),
                _ => f64::INFINITY,
            };
            this.watches.push(Watch { given, due, last: f64::NEG_INFINITY, ..Watch::default() });
        }
        this.conditions = model.events.iter().any(|event| event.trigger == Trigger::When).then_some(triggers);
        Ok(this)
    }

    /// When the next `at` or `every` is due; infinite if never.
    pub fn next_time(&self) -> f64 {
        self.watches.iter().map(|watch| watch.due).fold(f64::INFINITY, f64::min)
    }

    /// When the last `at` is due.
    pub fn last_time(&self) -> f64 {
        self.watches.iter().map(|watch| watch.due).filter(|due| due.is_finite()).fold(f64::NEG_INFINITY, f64::max)
    }

    pub fn has_conditions(&self) -> bool {
        self.conditions.is_some()
    }

    /// Fires all that is due at `t`, and all that this sets off in turn. Says whether anything fired.
    pub fn settle(&mut self, t: f64, state: &mut [f64]) -> std::result::Result<bool, Stop> {
        if self.watches.is_empty() {
            return Ok(false);
        }
        let mut wide: Vec<Wide> = state.iter().map(|value| Wide::exactly(*value)).collect();
        let fired = self.settle_wide(t, &mut wide)?;
        if fired {
            state.iter_mut().zip(wide).for_each(|(value, wide)| *value = wide.narrow());
        }
        Ok(fired)
    }

    /// As `settle`, for a state that may be too small for an `f64`.
    pub fn settle_wide(&mut self, t: f64, state: &mut [Wide]) -> std::result::Result<bool, Stop> {
        let before = self.fired.len();
        while let Some(index) = self.triggered(t, state)?.or_else(|| self.timed(t)) {
            if self.fired.len() == MAX_FIRINGS {
                return Err(Stop::out_of_budget(t));
            }
            self.fired.push(Fired { t, index });
            self.apply(index, t, state)?;
        }
        Ok(self.fired.len() > before)
    }

    /// The earliest timed event that is due; of several at one time, the one written first.
    fn timed(&mut self, t: f64) -> Option<usize> {
        let slack = 16.0 * f64::EPSILON * t.abs().max(self.values.start.abs());
        let earliest = self.next_time();
        let index = self.watches.iter().position(|watch| watch.due <= earliest + slack && watch.due <= t + slack)?;
        let watch = &mut self.watches[index];
        watch.fired += 1.0;
        watch.due = match self.model.events[index].trigger {
            Trigger::Every => self.values.start + (watch.fired + 1.0) * watch.given,
            _ => f64::INFINITY,
        };
        Some(index)
    }

    /// The first `when` whose condition has become true. One that holds at the start fires there.
    fn triggered(&mut self, t: f64, state: &[Wide]) -> std::result::Result<Option<usize>, Stop> {
        let Some(conditions) = &mut self.conditions else { return Ok(None) };
        let narrow =
            |value: &Wide| if value.is_positive() { value.narrow().max(f64::MIN_POSITIVE) } else { value.narrow() };
        conditions.run(t, &state.iter().map(narrow).collect::<Vec<f64>>());
        let mut first = None;
        for (index, event) in self.model.events.iter().enumerate().filter(|(_, event)| event.trigger == Trigger::When) {
            let (watch, now) = (&mut self.watches[index], conditions.output(index));
            let in_a_hurry = t - watch.last <= 1e-9 * (t - self.values.start) + 1e3 * f64::EPSILON * t.abs();
            // An event that turns the motion round must not fire again as its own overshoot is undone.
            let is_undoing = in_a_hurry && watch.held == -watch.side;
            let fires = if watches_crossing(self.model, event) {
                watch.held.abs() == 1.0 && now != watch.held && !now.is_nan() && !is_undoing
            } else {
                now == 1.0 && watch.held != 1.0
            };
            // One that has to wait its turn stays as it was, to be found again.
            if fires && first.is_some() {
                continue;
            }
            watch.side = if fires { watch.held } else { watch.side };
            // A crossing is taken afresh after its own changes, which are jumps and not crossings.
            watch.held = if fires && watches_crossing(self.model, event) { 0.0 } else { now };
            if fires {
                (watch.last, watch.hurried) = (t, if in_a_hurry { watch.hurried + 1 } else { 0 });
                if watch.hurried == MAX_HURRIED {
                    return Err(Stop::new(Status::Budget, t, ENDLESS_EVENT.with("line", event.line as usize)));
                }
                first = Some(index);
            }
        }
        Ok(first)
    }

    fn apply(&mut self, index: usize, t: f64, state: &mut [Wide]) -> std::result::Result<(), Stop> {
        let model = self.model;
        let all_changes =
            |_: &mut Graph| model.events.iter().flat_map(|event| &event.changes).map(|change| change.node).collect();
        let tape = model.tape("changes", &all_changes);
        let first: usize = model.events[..index].iter().map(|event| event.changes.len()).sum();
        let results = Evaluator::<Wide>::new(&tape, &self.values).all(Wide::exactly(t), state);
        let changes = &model.events[index].changes;
        if let Some(failed) = (0..changes.len()).find(|i| !results[first + i].narrow().is_finite()) {
            let mut plain = Evaluator::new(&tape, &self.values);
            let state: Vec<f64> = state.iter().map(|value| value.narrow()).collect();
            plain.run(t, &state);
            let name = &changes[failed].written.symbols()[0].name;
            return Err(diagnose::no_value(&plain, first + failed, name, t, &state));
        }
        for (change, result) in changes.iter().zip(&results[first..]) {
            match change.target {
                Input::State(variable) => state[variable] = *result,
                Input::Parameter(parameter) => self.values.parameters[parameter] = result.narrow(),
                _ => {}
            }
        }
        self.conditions.iter_mut().for_each(|conditions| conditions.set_values(&self.values));
        Ok(())
    }
}
