//! Models made from a model: with fewer variables, with a counter added, or with the time taken out.

use super::{Instance, Model, Parameter, Variable};
use crate::expr::{Graph, Id, Input, Uses};
use crate::tape::Values;
use std::rc::Rc;

/// `Input::State` or `Input::Next`.
type Term = fn(usize) -> Input;

impl Model {
    /// The equations of the `kept` variables alone. `replacement` gives each other variable in terms of those, and may
    /// use `extra` parameters, numbered after the model's own; the old starting values follow as parameters too.
    /// Nodes of this model's graph stay valid in the new one.
    pub fn restricted(
        &self,
        kept: &[usize],
        extra: Vec<Parameter>,
        replacement: &dyn Fn(&mut Graph, usize, Term) -> Id,
    ) -> Self {
        let (mut graph, first_initial) = (self.graph.clone(), self.parameters.len() + extra.len());
        let roots: Vec<Id> =
            [&self.rules, &self.written_rules].into_iter().flat_map(|rules| kept.iter().map(|i| rules[*i])).collect();
        let mut rules = graph.substitute(&roots, &|graph, input| {
            let (variable, kind): (usize, Term) = match input {
                Input::State(variable) => (variable, Input::State),
                Input::Next(variable) => (variable, Input::Next),
                Input::Initial(variable) => return Some(graph.input(Input::Parameter(first_initial + variable))),
                _ => return None,
            };
            Some(match kept.iter().position(|other| *other == variable) {
                Some(position) => graph.input(kind(position)),
                None => replacement(graph, variable, kind),
            })
        });
        let written_rules = rules.split_off(kept.len());
        let defaults = self.default_values().initial;
        let variable = |i: &usize| Variable { initial: graph.constant(defaults[*i]), ..self.variables[*i].clone() };
        let variables = kept.iter().map(variable).collect();
        let initial = |(variable, value): (&Variable, f64)| Parameter {
            name: format!("{}_0", variable.name),
            value,
            range: None,
        };
        let parameters = self
            .parameters
            .iter()
            .cloned()
            .chain(extra)
            .chain(self.variables.iter().zip(defaults).map(initial))
            .collect();
        let Self { discrete, time, start, end, .. } = *self;
        let forcings = self.forcings();
        let helpers = self.helpers.iter().filter(|helper| forcings.contains(&helper.node)).cloned().collect();
        Self {
            discrete,
            time,
            start,
            end,
            variables,
            parameters,
            helpers,
            graph,
            rules,
            written_rules,
            ..Self::default()
        }
    }

    /// With one more variable, which starts at zero and adds up `rate`.
    pub fn with_counter(&self, rate: &dyn Fn(&mut Graph) -> Id) -> Self {
        let (mut graph, n) = (self.graph.clone(), self.variables.len());
        let (rate, count, zero) = (rate(&mut graph), graph.input(Input::State(n)), graph.constant(0.0));
        let solved = |_: &mut Graph, input| if let Input::Next(i) = input { Some(self.rules[i]) } else { None };
        let rate = if self.is_implicit() { rate } else { graph.substitute(&[rate], &solved)[0] };
        let rules: Vec<Id> =
            self.rules.iter().copied().chain([if self.discrete { graph.add(count, rate) } else { rate }]).collect();
        let counter = Variable { name: "#".to_owned(), initial: zero, ..self.variables[0].clone() };
        let Self { discrete, time, start, end, .. } = *self;
        let variables = self.variables.iter().cloned().chain([counter]).collect();
        let (parameters, events) = (self.parameters.clone(), self.events.clone());
        Self {
            discrete,
            time,
            start,
            end,
            variables,
            parameters,
            graph,
            written_rules: rules.clone(),
            rules,
            events,
            ..Self::default()
        }
    }
}

impl Instance {
    /// The same instance with no time in its equations, where the present values switch that off, as a seasonal
    /// amplitude of 0 does. Only the parameters that are needed for it are put in.
    pub fn without_idle_time(&self) -> Option<Self> {
        let (model, values) = (&self.model, &self.values.parameters);
        if !model.uses_time() || !model.events.is_empty() {
            return None;
        }
        let mut graph = model.graph.clone();
        let put = |graph: &mut Graph, roots: &[Id], known: &[usize]| {
            graph.substitute(roots, &|graph, input| match input {
                Input::Parameter(index) if known.contains(&index) => Some(graph.constant(values[index])),
                _ => None,
            })
        };
        let mut is_enough =
            |known: &[usize]| !put(&mut graph, &model.rules, known).iter().any(|rule| graph.uses(*rule, Uses::TIME));
        let mut known: Vec<usize> =
            (0..values.len()).filter(|i| values[*i] == 0.0 || values[*i] == 1.0).take(20).collect();
        if !is_enough(&known) {
            return None;
        }
        for index in known.clone() {
            let fewer: Vec<usize> = known.iter().copied().filter(|other| *other != index).collect();
            known = if is_enough(&fewer) { fewer } else { known };
        }
        let mut steady = Model::clone(model);
        steady.rules = put(&mut graph, &model.rules, &known);
        steady.written_rules = put(&mut graph, &model.written_rules, &known);
        let rates = put(&mut graph, &model.flows.iter().map(|flow| flow.rate).collect::<Vec<_>>(), &known);
        steady.flows.iter_mut().zip(rates).for_each(|(flow, rate)| flow.rate = rate);
        steady.graph = graph;
        Some(Self::with_values(Rc::new(steady), self.values.clone(), self.end))
    }

    /// A model made from this one, over the same range. The initial values of `kept` come first in its state, and any
    /// others are zero.
    pub fn of_variant(&self, model: Rc<Model>, kept: &[usize], extra: &[f64]) -> Self {
        let mut initial: Vec<f64> = kept.iter().map(|i| self.values.initial[*i]).collect();
        initial.resize(model.variables.len(), 0.0);
        let values = Values {
            parameters: [&self.values.parameters, extra, &self.values.initial].concat(),
            initial,
            start: self.values.start,
        };
        Self::with_values(model, values, self.end)
    }
}
