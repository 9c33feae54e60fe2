//! Statements → a checked model, and a model with values → an instance that can be solved.

mod assemble;
mod declare;
mod describe;
mod field;
mod flows;
mod implicit;
mod infection;
mod initial;
mod instance;
mod lower;
mod presets;
mod variant;

pub use describe::{Description, describe};
pub use field::Field;
pub use infection::{Incidence, Infection};
pub use instance::{Instance, Params};
pub use presets::Preset;

pub use crate::language::statement::Trigger;

use crate::expr::{Expr, Graph, Id, Input, Uses};
use crate::language::notes::{Localized, Notes};
use crate::print::Style;
use crate::tape::Tape;
use crate::{Notice, Result};
use std::any::Any;
use std::cell::RefCell;
use std::rc::Rc;

#[derive(Clone, Debug, Default)]
pub struct Model {
    pub discrete: bool,
    /// `t` or `n`.
    pub time: &'static str,
    pub start: f64,
    pub end: f64,
    pub variables: Vec<Variable>,
    pub parameters: Vec<Parameter>,
    pub helpers: Vec<Helper>,
    /// As written, or added up from the flows.
    pub equations: Vec<Expr>,
    pub graph: Graph,
    /// Each variable's derivative or next term. They use `Input::Next` only where `is_implicit`.
    pub rules: Vec<Id>,
    /// The rules before any next terms on their right sides were solved for.
    pub written_rules: Vec<Id>,
    /// Empty where the model is not made of flows. In a recurrence a rate may use `Input::Next`.
    pub flows: Vec<Flow>,
    pub flows_are_written: bool,
    pub events: Vec<Event>,
    pub exact: Vec<ClosedForm>,
    /// Declared or inferred; `None` where the model is not an epidemic.
    pub infection: Option<Infection>,
    pub theorems: Vec<Theorem>,
    pub presets: Vec<Preset>,
    pub notes: Notes,
    pub warnings: Vec<Notice>,
    derived: Derived,
}

/// What has been worked out from a model. A copy starts empty, since a model is copied only to be changed.
#[derive(Debug, Default)]
struct Derived(RefCell<Vec<(&'static str, Rc<dyn Any>)>>);

impl Clone for Derived {
    fn clone(&self) -> Self {
        Self::default()
    }
}

#[derive(Clone, Debug)]
pub struct Variable {
    /// The key in parameters and results: `S`, or `x'` and `u[n+1]` for the extra state of a higher order.
    pub name: String,
    /// With `shift`, how it is written: `u[n+1]` is `u` shifted by 1.
    pub symbol: String,
    pub shift: i32,
    /// In terms of parameters and other initial values.
    pub initial: Id,
    /// Where the initial value is written.
    pub place: crate::notice::Place,
    pub range: Option<[f64; 2]>,
}

#[derive(Clone, Debug)]
pub struct Parameter {
    pub name: String,
    pub value: f64,
    pub range: Option<[f64; 2]>,
}

#[derive(Clone, Debug)]
pub struct Helper {
    pub name: String,
    pub written: Expr,
    pub node: Id,
    /// Through the time, a variable, or a parameter that an event changes.
    pub varies: bool,
}

/// Variables by index, each with how many of it take part.
#[derive(Clone, Debug)]
pub struct Flow {
    pub from: Vec<(usize, u32)>,
    pub to: Vec<(usize, u32)>,
    pub rate: Id,
    pub written: Expr,
}

impl Flow {
    /// How much a variable changes each time that the flow acts.
    pub fn change(&self, variable: usize) -> f64 {
        let count = |side: &[(usize, u32)]| {
            side.iter().filter(|(i, _)| *i == variable).map(|(_, k)| f64::from(*k)).sum::<f64>()
        };
        count(&self.to) - count(&self.from)
    }

    /// The variables that it changes, with how much.
    pub fn changes(&self) -> Vec<(usize, f64)> {
        let mut touched: Vec<usize> = self.from.iter().chain(&self.to).map(|(variable, _)| *variable).collect();
        crate::sort::by(&mut touched, |a, b| a < b);
        touched.dedup();
        touched
            .into_iter()
            .map(|variable| (variable, self.change(variable)))
            .filter(|(_, change)| *change != 0.0)
            .collect()
    }
}

#[derive(Clone, Debug)]
pub struct Event {
    pub trigger: Trigger,
    /// The time, the period or the condition.
    pub node: Id,
    pub written: Expr,
    /// Made all at once, from the values before the event.
    pub changes: Vec<Change>,
    pub line: u32,
}

#[derive(Clone, Debug)]
pub struct Change {
    /// A `State` or a `Parameter`.
    pub target: Input,
    pub node: Id,
    pub written: Expr,
}

#[derive(Clone, Debug)]
pub struct ClosedForm {
    pub variable: usize,
    pub node: Id,
    pub written: Expr,
}

/// A known result that the model file states, with its conditions.
#[derive(Clone, Debug)]
pub struct Theorem {
    pub id: String,
    pub statement: Localized,
    /// Each side of each comparison has its node. `R0` in them is the parameter after the model's last.
    pub conditions: Vec<(Expr, Vec<Id>)>,
}

impl Model {
    pub fn parse(text: &str) -> Result<Self> {
        assemble::model(crate::language::statement::read(text)?)
    }

    /// A catalogue id or a model's text. The last few are remembered, as a slider asks for the same one many times.
    pub fn load(source: &str) -> Result<Rc<Self>> {
        const REMEMBERED: usize = 12;
        thread_local!(static RECENT: RefCell<Vec<(String, Rc<Model>)>> = const { RefCell::new(Vec::new()) });
        if let Some(model) =
            RECENT.with_borrow(|recent| Some(recent.iter().find(|(known, _)| known == source)?.1.clone()))
        {
            return Ok(model);
        }
        let model = Rc::new(Self::parse(crate::catalogue::text_of(source)?)?);
        RECENT.with_borrow_mut(|recent| {
            recent.truncate(REMEMBERED - 1);
            recent.insert(0, (source.to_owned(), model.clone()));
        });
        Ok(model)
    }

    /// Something that follows from the model alone, such as a tape. It is made on first use and then kept.
    pub fn derived<T: 'static>(&self, key: &'static str, make: impl FnOnce() -> T) -> Rc<T> {
        let known = self.derived.0.borrow().iter().find(|(other, _)| *other == key).map(|(_, value)| value.clone());
        known.and_then(|value| value.downcast().ok()).unwrap_or_else(|| {
            let value = Rc::new(make());
            self.derived.0.borrow_mut().push((key, value.clone()));
            value
        })
    }

    /// A kept tape for the nodes that `roots` picks, or adds to a copy of the graph.
    pub fn tape(&self, key: &'static str, roots: &dyn Fn(&mut Graph) -> Vec<Id>) -> Rc<Tape> {
        let make = || {
            let mut graph = self.graph.clone();
            let roots = roots(&mut graph);
            Tape::new(&graph, &roots, self.variables.len())
        };
        Rc::clone(&*self.derived(key, make))
    }

    pub fn default_values(&self) -> crate::tape::Values {
        instance::default_values(self)
    }

    pub fn variable(&self, name: &str) -> Option<usize> {
        self.variables.iter().position(|variable| variable.name == name)
    }

    pub fn parameter(&self, name: &str) -> Option<usize> {
        self.parameters.iter().position(|parameter| parameter.name == name)
    }

    pub fn states(&self) -> Vec<Input> {
        (0..self.variables.len()).map(Input::State).collect()
    }

    pub fn uses_time(&self) -> bool {
        self.rules.iter().any(|rule| self.graph.uses(*rule, Uses::TIME))
    }

    /// The helpers that depend on the time but on no variable, such as a seasonal rate. Formulas keep their names.
    pub fn forcings(&self) -> Vec<Id> {
        let is_forcing = |node: &Id| self.graph.uses(*node, Uses::TIME) && !self.graph.uses(*node, Uses::VARIABLES);
        self.helpers.iter().map(|helper| helper.node).filter(is_forcing).take(50).collect()
    }

    pub fn is_autonomous(&self) -> bool {
        !self.uses_time() && self.events.is_empty()
    }

    /// Whether a step of the recurrence is a non-linear system, to be solved numerically.
    pub fn is_implicit(&self) -> bool {
        self.rules.iter().any(|rule| self.graph.uses(*rule, Uses::NEXT))
    }

    pub fn style(&self) -> Style {
        let variables = self.variables.iter().map(|variable| variable.symbol.clone()).collect();
        Style { variables, index: self.discrete.then_some(self.time), subscripts: true }
    }
}
