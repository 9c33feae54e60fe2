//! A model as the page shows it: typeset, labelled, and with a range for each slider.

use super::{Incidence, Instance, Model, Preset, Trigger, instance};
use crate::expr::{Expr, Mark};
use crate::language::names::{canonical, glyph};
use crate::language::notes::Localized;
use crate::print::Formula;
use crate::{Named, Notice};
use serde::Serialize;

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Description {
    pub kind: &'static str,
    pub title: Localized,
    pub about: Localized,
    pub time: Quantity,
    pub start: f64,
    pub end: f64,
    pub autonomous: bool,
    pub variables: Vec<Quantity>,
    pub parameters: Vec<Quantity>,
    pub helpers: Vec<Quantity>,
    pub equations: Vec<Formula>,
    pub exact: Named<Formula>,
    pub events: Vec<DescribedEvent>,
    pub flows: Vec<DescribedFlow>,
    pub flows_inferred: bool,
    pub infected: Vec<String>,
    pub incidence: Option<Incidence>,
    pub half_steps: Named<String>,
    pub presets: Vec<Preset>,
    pub warnings: Vec<Notice>,
}

#[derive(Debug, Default, Serialize)]
pub struct Quantity {
    pub name: String,
    pub symbol: Formula,
    pub glyph: String,
    pub label: Localized,
    pub unit: Localized,
    pub value: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub definition: Option<Formula>,
    pub shown: bool,
}

#[derive(Debug, Serialize)]
pub struct DescribedEvent {
    pub kind: Trigger,
    pub trigger: Formula,
    pub changes: Vec<Formula>,
}

#[derive(Debug, Serialize)]
pub struct DescribedFlow {
    pub from: Named<f64>,
    pub to: Named<f64>,
    pub rate: Formula,
}

/// From zero to a round number that leaves the default near the middle.
fn slider_range(default: f64, if_zero: f64) -> [f64; 2] {
    let wanted = if default.abs() > 1e-300 { 2.0 * default.abs() } else { if_zero }.min(1e308);
    let round = |step: u8| format!("{step}e{}", wanted.log10().floor()).parse().unwrap_or(wanted);
    let top = [1, 2, 5, 10].map(round).into_iter().find(|top| *top >= wanted).unwrap_or(wanted).max(default.abs());
    [if default < 0.0 { -top } else { 0.0 }, top]
}

fn quantity(model: &Model, name: &str) -> Quantity {
    let (label, unit) = (model.notes.localized("label", name), model.notes.localized("unit", name));
    let symbol = model.derived("style", || model.style().bare()).symbol(name.split('[').next().unwrap_or(name));
    Quantity { name: name.to_owned(), symbol, glyph: glyph(name), label, unit, ..Quantity::default() }
}

fn adjustable(model: &Model, name: &str, value: f64, [min, max]: [f64; 2]) -> Quantity {
    Quantity { value: Some(value), min: Some(min), max: Some(max), ..quantity(model, name) }
}

fn variables(instance: &Instance) -> Vec<Quantity> {
    let (model, defaults) = (&instance.model, instance::default_values(&instance.model).initial);
    let largest = defaults.iter().fold(0.0, |largest: f64, value| largest.max(value.abs()));
    let variable = |(index, variable): (usize, &super::Variable)| {
        let range =
            variable.range.unwrap_or_else(|| slider_range(defaults[index], if largest > 0.0 { largest } else { 1.0 }));
        let mut quantity = adjustable(model, &variable.name, instance.values.initial[index], range);
        quantity.shown = variable.shift == 0;
        if variable.shift > 0 {
            quantity.symbol = model.style().formula(&Expr::marked(&variable.symbol, Mark::Shift(variable.shift)));
        }
        quantity
    };
    model.variables.iter().enumerate().map(variable).collect()
}

fn helpers(instance: &Instance) -> Vec<Quantity> {
    let model = &instance.model;
    let values = instance
        .evaluator::<f64>(&model.tape("helpers", &|_| model.helpers.iter().map(|helper| helper.node).collect()));
    let plotted: Vec<String> =
        model.notes.plain("plot").flat_map(|note| note.text.split([',', ' '])).map(canonical).collect();
    let helper = |(index, helper): (usize, &super::Helper)| Quantity {
        definition: Some(model.style().formula(&Expr::name(&helper.name).equals(helper.written.clone()))),
        value: (!helper.varies).then(|| values.output(index)),
        shown: plotted.contains(&helper.name),
        ..quantity(model, &helper.name)
    };
    model.helpers.iter().enumerate().map(helper).collect()
}

pub fn describe(instance: &Instance) -> Description {
    let (model, style) = (&*instance.model, instance.model.style());
    let bare = style.bare();
    let name = |variable: usize| model.variables[variable].name.clone();
    let side = |side: &[(usize, u32)]| {
        let mut counts = Named::default();
        for (variable, count) in side {
            counts.set(&name(*variable), counts.get(&name(*variable)).unwrap_or(&0.0) + f64::from(*count));
        }
        counts
    };
    let parameter = |(parameter, value): (&super::Parameter, &f64)| {
        adjustable(
            model,
            &parameter.name,
            *value,
            parameter.range.unwrap_or_else(|| slider_range(parameter.value, 1.0)),
        )
    };
    let event = |event: &super::Event| DescribedEvent {
        kind: event.trigger,
        trigger: style.bare().formula(&event.written),
        changes: event.changes.iter().map(|change| style.bare().assignment(&change.written)).collect(),
    };
    let flow = |flow: &super::Flow| DescribedFlow {
        from: side(&flow.from),
        to: side(&flow.to),
        rate: bare.formula(&flow.written),
    };
    let closed_form = |form: &super::ClosedForm| {
        (name(form.variable), style.formula(&Expr::name(&name(form.variable)).equals(form.written.clone())))
    };
    let half_steps = model.notes.plain("halfstep").map(|note| (note.subject.clone(), canonical(&note.text)));
    let is_series = |name: &str| model.helpers.iter().any(|helper| helper.name == name && helper.varies);
    Description {
        kind: if model.discrete { "discrete" } else { "continuous" },
        title: model.notes.localized("title", ""),
        about: model.notes.localized("about", ""),
        time: quantity(model, model.time),
        start: instance.values.start,
        end: instance.end,
        autonomous: model.is_autonomous(),
        variables: variables(instance),
        parameters: model.parameters.iter().zip(&instance.values.parameters).map(parameter).collect(),
        helpers: helpers(instance),
        equations: model.equations.iter().map(|equation| style.formula(equation)).collect(),
        exact: model.exact.iter().map(closed_form).collect(),
        events: model.events.iter().map(event).collect(),
        flows: model.flows.iter().map(flow).collect(),
        flows_inferred: !model.flows_are_written,
        infected: model
            .infection
            .iter()
            .flat_map(|infection| &infection.infected)
            .map(|variable| name(*variable))
            .collect(),
        incidence: model.infection.as_ref().and_then(|infection| infection.incidence),
        half_steps: half_steps
            .filter(|(variable, helper)| model.variable(variable).is_some() && is_series(helper))
            .collect(),
        presets: model.presets.clone(),
        warnings: model.warnings.clone(),
    }
}
