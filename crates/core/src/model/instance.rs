//! A model with the values of one run.

use super::Model;
use crate::expr::Uses;
use crate::language::names::canonical;
use crate::language::problems::*;
use crate::tape::{Evaluator, Scalar, Tape, Values};
use crate::{Named, Result};
use std::rc::Rc;

/// Overrides: parameters by name, and initial values by the variable's name.
pub type Params = Named<f64>;

#[derive(Clone, Debug)]
pub struct Instance {
    pub model: Rc<Model>,
    pub values: Values,
    pub end: f64,
    /// The initial values that were given from outside, and so no longer follow the parameters.
    given: Vec<Option<f64>>,
}

impl Instance {
    /// `source` is a catalogue id or a model's text.
    pub fn load(source: &str, params: &Params, start: Option<f64>, end: Option<f64>) -> Result<Self> {
        Self::new(Model::load(source)?, params, start, end)
    }

    pub fn new(model: Rc<Model>, params: &Params, start: Option<f64>, end: Option<f64>) -> Result<Self> {
        let start = start.unwrap_or(model.start);
        // A start past the model's own end keeps the length of its range.
        let end = end.unwrap_or(if start < model.end { model.end } else { start + (model.end - model.start) });
        check_range(model.discrete, [start, end])?;
        let parameters = model.parameters.iter().map(|parameter| parameter.value).collect();
        let values = Values { parameters, initial: vec![], start };
        let mut instance = Self { given: vec![None; model.variables.len()], model, values, end };
        for (name, value) in params.iter() {
            instance.assign(name, *value)?;
        }
        instance.refresh()?;
        Ok(instance)
    }

    pub(super) fn with_values(model: Rc<Model>, values: Values, end: f64) -> Self {
        Self { given: values.initial.iter().copied().map(Some).collect(), model, values, end }
    }

    /// Changes one parameter or initial value.
    pub fn set(&mut self, name: &str, value: f64) -> Result<()> {
        self.assign(name, value)?;
        self.refresh()
    }

    pub fn get(&self, name: &str) -> Option<f64> {
        let parameter = self.model.parameter(name).map(|index| self.values.parameters[index]);
        parameter.or_else(|| Some(self.values.initial[self.model.variable(name)?]))
    }

    pub fn evaluator<T: Scalar>(&self, tape: &Rc<Tape>) -> Evaluator<T> {
        Evaluator::new(tape, &self.values)
    }

    fn assign(&mut self, typed: &str, value: f64) -> Result<()> {
        let (model, name) = (&self.model, canonical(typed));
        match (model.parameter(&name), model.variable(&name)) {
            (Some(index), _) => self.values.parameters[index] = value,
            (_, Some(index)) => self.given[index] = Some(value),
            _ if model.helpers.iter().any(|helper| helper.name == name) => {
                return Err(DERIVED_PARAMETER.with("name", name));
            }
            _ => {
                let names = model
                    .parameters
                    .iter()
                    .map(|p| p.name.as_str())
                    .chain(model.variables.iter().map(|v| v.name.as_str()));
                return Err(UNKNOWN_PARAMETER
                    .with("name", typed)
                    .with("names", names.take(30).collect::<Vec<_>>().join(", ")));
            }
        }
        if value.is_finite() { Ok(()) } else { Err(VALUE_NOT_FINITE.with("name", name)) }
    }

    fn refresh(&mut self) -> Result<()> {
        let model = &self.model;
        let tape = model.tape("initial values", &|_| model.variables.iter().map(|variable| variable.initial).collect());
        fill_initial(model, &tape, &mut self.values, &self.given);
        match self.values.initial.iter().position(|value| !value.is_finite()) {
            Some(index) => Err(NOT_FINITE.at(model.variables[index].place).with("name", &model.variables[index].name)),
            None => Ok(()),
        }
    }
}

fn fill_initial(model: &Model, tape: &Rc<Tape>, values: &mut Values, given: &[Option<f64>]) {
    values.initial = given.iter().map(|value| value.unwrap_or(f64::NAN)).collect();
    // Each pass settles at least one more of the values that depend on others.
    let dependent = model.variables.iter().filter(|variable| model.graph.uses(variable.initial, Uses::INITIAL)).count();
    for _ in 0..=dependent {
        let worked_out = Evaluator::<f64>::new(tape, values);
        (0..given.len()).for_each(|index| values.initial[index] = given[index].unwrap_or(worked_out.output(index)));
    }
}

pub fn default_values(model: &Model) -> Values {
    let parameters = model.parameters.iter().map(|parameter| parameter.value).collect();
    let mut values = Values { parameters, initial: vec![], start: model.start };
    let roots: Vec<_> = model.variables.iter().map(|variable| variable.initial).collect();
    fill_initial(model, &Tape::new(&model.graph, &roots, 0), &mut values, &vec![None; roots.len()]);
    values
}

pub fn check_range(discrete: bool, [start, end]: [f64; 2]) -> Result<()> {
    if !(start < end && (end - start).is_finite()) {
        return Err(EMPTY_TIME_RANGE.with("start", start).with("end", end));
    }
    match [start, end].into_iter().find(|value| discrete && (value.fract() != 0.0 || value.abs() > 1e15)) {
        Some(value) => Err(FRACTIONAL_RANGE.with("value", value)),
        None => Ok(()),
    }
}
