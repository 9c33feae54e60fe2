//! A step's notes → its question: a choice, a number or a challenge.

use super::measure::{Measure, constant};
use super::notes::{Note, single, twice};
use super::problems::*;
use super::prose::{Prose, Writer};
use super::scene::{Scene, Slider, assignment};
use crate::language::lexer::{Kind as Sign, Token, split_outside};
use crate::language::notes::Localized;
use crate::language::statement::{items, line_tokens};
use crate::notice::Place;
use crate::{Params, Result};
use serde::Serialize;
use std::cell::OnceCell;

pub const MOST_SLIDERS: usize = 3;
const MOST_GOALS: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Choice,
    Number,
    Challenge,
}

#[derive(Debug, Serialize)]
pub struct Question {
    pub kind: Kind,
    /// Whether the sliders wait for a first answer.
    pub predict: bool,
    pub prompt: Prose,
    /// What to do once the prediction is made.
    pub experiment: Prose,
    pub choices: Vec<Choice>,
    pub unit: Localized,
    pub goals: Vec<Goal>,
    pub hints: Vec<Prose>,
    pub why: Prose,
    #[serde(skip)]
    pub(super) answer: Option<(Measure, Tolerance)>,
    #[serde(skip)]
    pub(super) solution: Option<(Params, Place)>,
    /// Where the answer or the first goal is written.
    #[serde(skip)]
    pub(super) place: Place,
    #[serde(skip)]
    pub(super) best: OnceCell<Option<(Params, f64)>>,
}

#[derive(Debug, Serialize)]
pub struct Choice {
    pub text: Prose,
    pub right: bool,
}

#[derive(Debug, Serialize)]
pub struct Goal {
    /// `goal`, `least` or `most`.
    pub kind: &'static str,
    /// As it was typed, for a goal with no label.
    pub text: String,
    pub label: Prose,
    /// The number that the student watches.
    #[serde(skip)]
    pub(super) value: Measure,
    #[serde(skip)]
    pub(super) test: Test,
}

#[derive(Debug)]
pub(super) enum Test {
    Holds(Box<Measure>),
    /// The value times `sign` must be as small as it can be.
    Best {
        sign: f64,
        tolerance: Tolerance,
    },
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Tolerance {
    Absolute(f64),
    Relative(f64),
}

impl Tolerance {
    /// How far from `reference` a value may be. The last term forgives rounding at the very edge.
    pub fn around(self, reference: f64) -> f64 {
        let width = match self {
            Self::Absolute(width) => width,
            Self::Relative(fraction) => fraction * reference.abs(),
        };
        width + 1e-9 * reference.abs()
    }
}

const PARTS: [&str; 12] =
    ["try", "right", "wrong", "answer", "unit", "goal", "least", "most", "solution", "hint", "why", "cover"];

pub fn read(notes: &[Note], writer: &Writer, scene: &Scene, sliders: &[Slider]) -> Result<Option<Question>> {
    let first = |keys: &[&str]| notes.iter().find(|note| keys.contains(&note.key.name));
    let Some(prompt) = first(&["ask", "predict"]) else {
        return first(&PARTS).map_or(Ok(None), |note| Err(MISSING.at(note.place).with("name", "ask")));
    };
    if let Some(other) = first(&[if prompt.is("ask") { "predict" } else { "ask" }]) {
        return Err(twice(other, prompt));
    }
    let kinds = [
        first(&["right", "wrong"]).map(|note| (Kind::Choice, note)),
        first(&["answer"]).map(|note| (Kind::Number, note)),
        first(&["goal", "least", "most"]).map(|note| (Kind::Challenge, note)),
    ];
    let mut kinds = kinds.into_iter().flatten();
    let (kind, deciding) = kinds.next().ok_or(NO_ANSWER.at(prompt.place))?;
    if let Some((_, note)) = kinds.next() {
        return Err(CLASH.at(note.place));
    }
    let predict = prompt.is("predict") && kind != Kind::Challenge;
    if let Some(note) = first(&["cover", "try"]).filter(|_| !predict) {
        return Err(MISSING.at(note.place).with("name", "predict"));
    }
    if let Some(key) = ["right", "wrong"].into_iter().find(|key| kind == Kind::Choice && first(&[key]).is_none()) {
        return Err(MISSING.at(deciding.place).with("name", key));
    }
    if kind == Kind::Challenge && !scene.is_network && !(1..=MOST_SLIDERS).contains(&sliders.len()) {
        return Err(SLIDER_COUNT.at(deciding.place).with("limit", MOST_SLIDERS));
    }
    if let Some(note) = first(&["least", "most", "solution"]).filter(|_| scene.is_network) {
        return Err(NOT_ON_NETWORK.at(note.place).with("name", note.key.name));
    }
    let choice = |group: &Vec<&Note>| Ok(Choice { text: writer.translations(group)?, right: group[0].is("right") });
    Ok(Some(Question {
        kind,
        predict,
        prompt: writer.prose(notes, prompt.key.name)?,
        experiment: writer.prose(notes, "try")?,
        choices: groups(notes, &["right", "wrong"]).iter().map(choice).collect::<Result<_>>()?,
        unit: writer.plain(notes, "unit")?,
        goals: goals(notes, writer, scene)?,
        hints: groups(notes, &["hint"]).iter().map(|group| writer.translations(group)).collect::<Result<_>>()?,
        why: writer.prose(notes, "why")?,
        answer: single(notes, "answer")?.map(|note| within(note, scene, 0.01)).transpose()?,
        solution: single(notes, "solution")?.map(|note| solution(note, sliders)).transpose()?,
        place: deciding.place,
        best: OnceCell::new(),
    }))
}

/// The notes under `keys`, each with its translations: those right after it, under its key, in other languages.
fn groups<'a>(notes: &'a [Note], keys: &[&str]) -> Vec<Vec<&'a Note>> {
    let mut groups: Vec<Vec<&Note>> = Vec::new();
    for note in notes.iter().filter(|note| keys.contains(&note.key.name)) {
        let is_translation = |group: &&mut Vec<&Note>| {
            note.language != "any"
                && group.iter().all(|other| other.is(note.key.name) && other.language != note.language)
        };
        match groups.last_mut().filter(is_translation) {
            Some(group) => group.push(note),
            None => groups.push(vec![note]),
        }
    }
    groups
}

fn goals(notes: &[Note], writer: &Writer, scene: &Scene) -> Result<Vec<Goal>> {
    let mut goals = Vec::new();
    let mut best: Option<&Note> = None;
    for group in groups(notes, &["goal", "least", "most"]) {
        let note = group[0];
        if note.has_words() || goals.len() == MOST_GOALS {
            return Err(note.misread());
        }
        let (value, test) = if note.is("goal") {
            condition(note, scene)?
        } else if let Some(earlier) = best.replace(note) {
            return Err(twice(note, earlier));
        } else {
            let (value, tolerance) = within(note, scene, 0.05)?;
            (value, Test::Best { sign: if note.is("least") { 1.0 } else { -1.0 }, tolerance })
        };
        let text = note.text.split(" within ").next().unwrap_or_default().to_owned();
        goals.push(Goal { kind: note.key.name, text, label: writer.translations(&group[1..])?, value, test });
    }
    Ok(goals)
}

fn condition(note: &Note, scene: &Scene) -> Result<(Measure, Test)> {
    let tokens = note.tokens()?;
    let sides = split_outside(&tokens, |sign| matches!(sign, Sign::Relation(_) | Sign::Equals | Sign::And | Sign::Or));
    let measures = sides.iter().map(|side| Measure::read(side, Some(scene), note)).collect::<Result<Vec<_>>>()?;
    let watched = measures.into_iter().find(|side| !side.is_constant()).filter(|_| sides.len() > 1);
    Ok((watched.ok_or_else(|| note.misread())?, Test::Holds(Box::new(Measure::read(&tokens, Some(scene), note)?))))
}

/// `max(I) within 5%`, or within the fraction `usual` where it does not say.
fn within(note: &Note, scene: &Scene, usual: f64) -> Result<(Measure, Tolerance)> {
    let percent = note.text.strip_suffix('%');
    let tokens = line_tokens(&(" ".repeat(note.indent) + percent.unwrap_or(&note.text)), note.place.line)?;
    let parts: Vec<&[Token]> = tokens.split(|token| token.is_name("within")).collect();
    let tolerance = match (&parts[1..], percent) {
        ([], None) => Tolerance::Relative(usual),
        ([width], None) => Tolerance::Absolute(constant(width, note)?.abs()),
        ([width], Some(_)) => Tolerance::Relative(constant(width, note)?.abs() / 100.0),
        _ => return Err(note.misread()),
    };
    Ok((Measure::read(parts[0], Some(scene), note)?, tolerance))
}

fn solution(note: &Note, sliders: &[Slider]) -> Result<(Params, Place)> {
    let values = items(&note.tokens()?).map(|item| assignment(item, note)).collect::<Result<Params>>()?;
    let stranger = values.iter().find(|(name, _)| sliders.iter().all(|slider| slider.name != *name));
    match stranger.map(|(name, _)| NOT_A_SLIDER.at(note.place).with("name", name)) {
        Some(notice) => Err(notice),
        None => Ok((values, note.place)),
    }
}
