//! The notes that hold mathematics: presets and the conditions of theorems. A faulty note is left out with a warning.

use super::lower::Lowering;
use super::{Model, Theorem};
use crate::Named;
use crate::expr::{Expr, Input, Uses};
use crate::language::lexer::{Kind, cut};
use crate::language::names::canonical;
use crate::language::notes::{Localized, NoteLine};
use crate::language::parser::parse;
use crate::language::problems::BAD_NOTE;
use crate::language::scope::{Role, Scope};
use crate::language::statement::{Body, items, line_tokens};
use serde::Serialize;

#[derive(Clone, Debug, Default, Serialize)]
pub struct Preset {
    pub id: String,
    pub title: Localized,
    pub params: Named<f64>,
    pub start: Option<f64>,
    pub end: Option<f64>,
    pub units: Named<Localized>,
    /// The catalogue model that it switches to.
    pub model: Option<String>,
}

pub fn read(model: &mut Model, lowering: &mut Lowering, closed_scope: &Scope) {
    for note in model.notes.0.clone().iter().filter(|note| note.language.is_none()) {
        let understood = match note.key.as_str() {
            "preset" => preset(model, lowering, note).map(|preset| model.presets.push(preset)),
            "theorem" => theorem(model, lowering, closed_scope, note).map(|theorem| model.theorems.push(theorem)),
            _ => Some(()),
        };
        if understood.is_none() {
            model.warnings.push(BAD_NOTE.at(note.place));
        }
    }
}

fn preset(model: &Model, lowering: &mut Lowering, note: &NoteLine) -> Option<Preset> {
    let id = note.subject.clone();
    let mut preset = Preset { title: model.notes.localized("preset", &id), id, ..Preset::default() };
    for unit in model.notes.0.iter().filter(|unit| unit.key == "unit") {
        if let Some((_, name)) = unit.subject.split_once('/').filter(|(id, _)| *id == preset.id) {
            preset.units.set(name, model.notes.localized("unit", &unit.subject));
        }
    }
    if let Some(other) = note.text.strip_prefix("model ") {
        preset.model = Some(crate::catalogue::find(other.trim())?.0.to_owned());
        return Some(preset);
    }
    let mut number = |tokens| {
        let expr = parse(&Body::new(tokens, note.place), &lowering.declarations.scope, &mut vec![]).ok()?;
        lowering.number(&expr, note.place).ok().filter(|value| value.is_finite())
    };
    let tokens = line_tokens(&note.text, note.place.line).ok()?;
    for item in items(&tokens) {
        if let Some((_, ends)) = cut(item, Kind::In) {
            let (start, end) = cut(ends, Kind::Dots)?;
            (preset.start, preset.end) = (Some(number(start)?), Some(number(end)?));
        } else {
            let (left, value) = cut(item, Kind::Equals)?;
            let name = canonical(&left.iter().map(|token| token.text.as_str()).collect::<String>());
            // A name that has since been edited out of the model is no fault of the rest.
            if model.parameter(&name).or(model.variable(&name)).is_some() {
                preset.params.set(&name, number(value)?);
            }
        }
    }
    (!preset.id.is_empty()).then_some(preset)
}

fn theorem(model: &Model, lowering: &mut Lowering, closed_scope: &Scope, note: &NoteLine) -> Option<Theorem> {
    let mut scope = closed_scope.clone();
    scope.roles.insert("R0".to_owned(), Role::Parameter);
    let r0 = lowering.graph.input(Input::Parameter(model.parameters.len()));
    lowering.known.insert("R0".to_owned(), r0);
    let tokens = line_tokens(&note.text, note.place.line).ok()?;
    let condition = |tokens| {
        let expr = parse(&Body::new(tokens, note.place), &scope, &mut vec![]).ok()?;
        let Expr::Compare(sides, _) = &expr else { return None };
        let sides = sides.iter().map(|side| lowering.lower(side, 0).ok()).collect::<Option<Vec<_>>>()?;
        sides.iter().all(|side| !lowering.graph.uses(*side, Uses::VARYING)).then_some((expr, sides))
    };
    let conditions = items(&tokens).map(condition).collect::<Option<_>>()?;
    Some(Theorem { id: note.subject.clone(), statement: model.notes.localized("theorem", &note.subject), conditions })
}
