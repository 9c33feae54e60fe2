//! A step's figure. It is kept as the fields of a link, so that a step can show whatever a link can.

use super::measure::constant;
use super::notes::{Note, single};
use super::problems::*;
use crate::language::lexer::{Kind, Token, cut};
use crate::language::names::canonical;
use crate::language::statement::items;
use crate::model::describe;
use crate::notice::{Place, shortest};
use crate::{Instance, Method, Model, Named, Options, Params, Result, link};
use serde::Serialize;

const METHODS: [(&str, Method); 6] = [
    ("auto", Method::Auto),
    ("euler", Method::Euler),
    ("heun", Method::Heun),
    ("rk4", Method::Rk4),
    ("mickens", Method::Mickens),
    ("gillespie", Method::Gillespie),
];
const MOST_PINS: usize = 3;
/// The name of the slider for a method's step.
pub const STEP: &str = "step";

type Fields = Named<String>;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Slider {
    pub name: String,
    pub value: f64,
    pub min: f64,
    pub max: f64,
}

#[derive(Clone, Debug)]
pub struct Scene {
    pub instance: Instance,
    pub options: Options,
    pub is_network: bool,
}

impl Scene {
    /// `model` is the id or text that the step inherits, and that it leaves to the next.
    pub fn read(notes: &[Note], model: &mut Option<String>, step: Place) -> Result<(Self, String)> {
        let mut fields = Fields::default();
        if let Some(note) = single(notes, "link")? {
            let link = link::read(note.text.split_once('#').ok_or_else(|| note.misread())?.1);
            if let Some(warning) = link.warnings.into_iter().next() {
                return Err(warning.at(note.place));
            }
            fields = link.fields;
            *model = Some(fields.get("text").or(fields.get("model")).map_or("sir", String::as_str).to_owned());
            Model::load(model.as_deref().unwrap_or_default()).map_err(|notice| notice.at(note.place))?;
        }
        if let Some(note) = single(notes, "model")? {
            *model = Some(read_model(note)?);
        }
        let source = model.as_deref().ok_or(MISSING.at(step).with("name", "model"))?;
        fields.0.retain(|(key, _)| !matches!(key.as_str(), "model" | "text"));
        fields.set(if crate::catalogue::find(source).is_some() { "model" } else { "text" }, source.to_owned());

        let mut scene = Self::of(&fields).map_err(|notice| notice.at(step))?;
        for key in ["preset", "set", "method", "view"] {
            if let Some(note) = single(notes, key)? {
                apply(note, &mut fields)?;
                scene = Self::of(&fields).map_err(|notice| notice.at(note.place))?;
            }
        }
        let is_run = |key: &str| key.starts_with("p.") || !(key.contains('.') || key == "view");
        let plain: Fields = fields.iter().filter(|(key, _)| is_run(key)).map(|(k, v)| (k, v.clone())).collect();
        for (index, note) in notes.iter().filter(|note| note.is("pin")).enumerate() {
            let mut pin = plain.clone();
            apply(note, &mut pin)?;
            Self::of(&pin).map_err(|notice| notice.at(note.place))?;
            if index == MOST_PINS {
                return Err(note.misread());
            }
            for (key, value) in pin.iter().filter(|(key, _)| !PAGE_KEYS.contains(key)) {
                fields.set(&format!("pin{}.{key}", index + 1), value.clone());
            }
        }
        fields.0.retain(|(key, _)| !PAGE_KEYS.contains(&key.as_str()));
        Ok((scene, link::write(&fields).map_err(|notice| notice.at(step))?))
    }

    fn of(fields: &Fields) -> Result<Self> {
        let number = |key: &str| fields.get(key).and_then(|text| text.parse::<f64>().ok());
        let mut source = fields.get("text").or(fields.get("model")).cloned().unwrap_or_default();
        let (mut params, mut options) = (Params::default(), Options::default());
        if let Some(id) = fields.get("preset") {
            let model = Model::load(&source)?;
            let preset = model.presets.iter().find(|preset| preset.id == *id).ok_or(UNKNOWN_PRESET.with("name", id))?;
            (params, options.start, options.end) = (preset.params.clone(), preset.start, preset.end);
            source = preset.model.clone().unwrap_or(source);
        }
        for (key, _) in fields.iter() {
            if let Some((name, value)) = key.strip_prefix("p.").zip(number(key)) {
                params.set(name, value);
            }
        }
        options.start = number("start").or(options.start);
        options.end = number("end").or(options.end);
        options.step = number(STEP);
        options.method = fields.get("method").and_then(|name| method(name)).unwrap_or_default();
        let instance = options.instance(&source, &params)?;
        options.check(&instance)?;
        Ok(Self { instance, options, is_network: fields.get("view").is_some_and(|view| view == "network") })
    }

    pub fn sliders(&self, note: &Note) -> Result<Vec<Slider>> {
        let described = describe(&self.instance);
        let slider = |item: &[Token]| {
            let (name, range) = cut(item, Kind::In).map_or((item, None), |(name, range)| (name, Some(range)));
            let name = name_of(name);
            let range = range.map(|range| read_range(range, note)).transpose()?;
            let own = described.parameters.iter().chain(&described.variables).find(|quantity| quantity.name == name);
            let (value, [min, max]) = match (own, self.options.step) {
                (Some(own), _) => {
                    let value = self.instance.get(&name).unwrap_or_default();
                    (value, range.unwrap_or([own.min.unwrap_or(value), own.max.unwrap_or(value)]))
                }
                (None, Some(step)) if name == STEP => (step, range.unwrap_or([step / 10.0, step * 10.0])),
                _ => return Err(UNKNOWN_NAME.at(note.place).with("name", name)),
            };
            Ok(Slider { min: min.min(value), max: max.max(value), name, value })
        };
        items(&note.tokens()?).map(slider).collect()
    }

    /// The scene with its sliders moved.
    pub fn with(&self, values: &Params) -> Result<Self> {
        let mut scene = self.clone();
        for (name, value) in values.iter() {
            match name {
                STEP if scene.instance.get(name).is_none() => scene.options.step = Some(*value),
                _ => scene.instance.set(name, *value)?,
            }
        }
        Ok(scene)
    }
}

/// The fields of a pasted link that are about the page it came from, and not about its figure.
const PAGE_KEYS: [&str; 7] = ["page", "embed", "edit", "level", "theme", "lang", "sliders"];

fn method(name: &str) -> Option<Method> {
    METHODS.iter().find(|(known, _)| *known == name).map(|(_, method)| *method)
}

/// A catalogue id, or the text between `@model` and `@end`.
pub fn read_model(note: &Note) -> Result<String> {
    let is_block = note.text.contains('\n');
    if !is_block && note.text.contains(char::is_whitespace) {
        return Err(note.misread());
    }
    match Model::load(&note.text) {
        Ok(_) => Ok(note.text.clone()),
        Err(notice) => {
            let inside = notice.place().filter(|_| is_block);
            Err(notice.at(inside.map_or(note.place, |place| Place { line: place.line + note.place.line, ..place })))
        }
    }
}

fn apply(note: &Note, fields: &mut Fields) -> Result<()> {
    let mut put = |key: &str, value: &str| {
        // Written and read back, a field gets the checks and the spelling of any link's.
        let written = link::write(&[(key, value.to_owned())].into()).map_err(|_| note.misread())?;
        let standard = link::read(&written).fields.get(key).cloned();
        standard.map(|value| fields.set(key, value)).ok_or_else(|| note.misread())
    };
    match note.key.name {
        "preset" => put("preset", &note.text),
        "method" => note.text.split_whitespace().enumerate().try_for_each(|(index, word)| match index {
            0 => put("method", word),
            1 => put(STEP, word),
            _ => Err(note.misread()),
        }),
        "view" => {
            let (view, settings) = note.text.split_once(':').unwrap_or((&note.text, ""));
            put("view", view.trim())?;
            settings.split(';').filter(|setting| !setting.trim().is_empty()).try_for_each(|setting| {
                let (key, value) = setting.split_once('=').ok_or_else(|| note.misread())?;
                put(&format!("{}.{}", view.trim(), key.trim()), value.trim())
            })
        }
        _ => items(&note.tokens()?).try_for_each(|item| match cut(item, Kind::In) {
            Some((_, range)) => {
                let [start, end] = read_range(range, note)?;
                put("start", &shortest(start)).and_then(|()| put("end", &shortest(end)))
            }
            None => assignment(item, note).and_then(|(name, value)| put(&format!("p.{name}"), &shortest(value))),
        }),
    }
}

/// `beta = 1/14`, `S = 50` or `S(0) = 50`.
pub fn assignment(item: &[Token], note: &Note) -> Result<(String, f64)> {
    let (name, value) = cut(item, Kind::Equals).ok_or_else(|| note.misread())?;
    Ok((name_of(name), constant(value, note)?))
}

fn name_of(tokens: &[Token]) -> String {
    let name = tokens.iter().take_while(|token| token.kind != Kind::Open);
    canonical(&name.map(|token| token.text.as_str()).collect::<String>())
}

fn read_range(tokens: &[Token], note: &Note) -> Result<[f64; 2]> {
    let (from, to) = cut(tokens, Kind::Dots).ok_or_else(|| note.misread())?;
    let [from, to] = [constant(from, note)?, constant(to, note)?];
    if from < to && (to - from).is_finite() { Ok([from, to]) } else { Err(note.misread()) }
}
