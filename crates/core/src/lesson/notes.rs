//! A lesson's text → its notes: each `@key.language` line, with the lines that continue it.

use super::problems::*;
use super::{MAX_STEPS, MAX_TEXT, VERSION};
use crate::language::lexer::Token;
use crate::language::names::nearest;
use crate::language::statement::line_tokens;
use crate::notice::Place;
use crate::{Notice, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Home {
    Head,
    Step,
    Anywhere,
}

#[derive(Clone, Copy, PartialEq)]
enum Content {
    /// In a language, and over any number of lines.
    Words,
    /// One line, the same in every language.
    Line,
    /// A line with no language, or words in one.
    Labelled,
}

pub struct Key {
    pub name: &'static str,
    pub home: Home,
    content: Content,
    example: &'static str,
}

const fn key(name: &'static str, home: Home, content: Content, example: &'static str) -> Key {
    Key { name, home, content, example }
}

const KEYS: &[Key] = &[
    key("lesson", Home::Head, Content::Line, "1"),
    key("title", Home::Anywhere, Content::Words, "…"),
    key("about", Home::Head, Content::Words, "…"),
    key("level", Home::Head, Content::Line, "school | university"),
    key("minutes", Home::Head, Content::Line, "15"),
    key("words", Home::Head, Content::Words, "infetados = infectados; ecrã = tela"),
    key("step", Home::Step, Content::Line, "peak"),
    key("model", Home::Anywhere, Content::Line, "sir"),
    key("link", Home::Step, Content::Line, "index.html#v=1&model=sir"),
    key("preset", Home::Step, Content::Line, "school"),
    key("set", Home::Step, Content::Line, "beta = 0.5; t in 0..50"),
    key("pin", Home::Step, Content::Line, "beta = 0.5"),
    key("method", Home::Step, Content::Line, "euler 0.5"),
    key("view", Home::Step, Content::Line, "phase: x = S; y = I"),
    key("sliders", Home::Step, Content::Line, "beta; gamma in 0..1"),
    key("show", Home::Step, Content::Line, "equations, diagram, crowd, board"),
    key("cover", Home::Step, Content::Line, ""),
    key("text", Home::Step, Content::Words, "…"),
    key("ask", Home::Step, Content::Words, "…"),
    key("predict", Home::Step, Content::Words, "…"),
    key("try", Home::Step, Content::Words, "…"),
    key("right", Home::Step, Content::Words, "…"),
    key("wrong", Home::Step, Content::Words, "…"),
    key("answer", Home::Step, Content::Line, "max(I) within 5%"),
    key("unit", Home::Step, Content::Words, "…"),
    key("goal", Home::Step, Content::Labelled, "max(I) < 200"),
    key("least", Home::Step, Content::Labelled, "p within 0.01"),
    key("most", Home::Step, Content::Labelled, "final(C) within 1%"),
    key("solution", Home::Step, Content::Line, "p = 0.3"),
    key("hint", Home::Step, Content::Words, "…"),
    key("why", Home::Step, Content::Words, "…"),
];

pub struct Note {
    pub key: &'static Key,
    /// `en`, `pt`, `pt-BR`, or `any` where none was given.
    pub language: &'static str,
    /// One line for each line of the file, the first without its tag.
    pub text: String,
    pub place: Place,
    /// How many characters of the first line come before the text.
    pub indent: usize,
}

impl Note {
    pub fn is(&self, name: &str) -> bool {
        self.key.name == name
    }

    pub fn has_words(&self) -> bool {
        self.key.content == Content::Words || self.language != "any"
    }

    pub fn misread(&self) -> Notice {
        let tag = if self.is("words") { "words.pt-BR" } else { self.key.name };
        BAD_FORM.at(self.place).with("example", format!("@{tag} {}", self.key.example).trim_end())
    }

    pub fn tokens(&self) -> Result<Vec<Token>> {
        line_tokens(&(" ".repeat(self.indent) + &self.text), self.place.line)
    }
}

/// The first note under `name`. A second is an error.
pub fn single<'a>(notes: &'a [Note], name: &str) -> Result<Option<&'a Note>> {
    let mut found = notes.iter().filter(|note| note.is(name) && !note.has_words());
    match (found.next(), found.next()) {
        (Some(first), Some(second)) => Err(twice(second, first)),
        (first, _) => Ok(first),
    }
}

pub fn twice(note: &Note, earlier: &Note) -> Notice {
    TWICE.at(note.place).with("name", note.key.name).with("other", earlier.place.line as usize)
}

pub fn cut(text: &str) -> Result<Vec<Note>> {
    let too_long = || TOO_LONG.with("size", MAX_TEXT / 1024).with("steps", MAX_STEPS);
    if text.len() > MAX_TEXT {
        return Err(too_long());
    }
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let mut lines = text.split('\n').zip(1..);
    let mut notes: Vec<Note> = Vec::new();
    while let Some((whole, line)) = lines.next() {
        let place = Place { line, column: 1, length: whole.trim_end().chars().count() as u32 };
        let trimmed = whole.trim();
        if notes.is_empty() && !trimmed.is_empty() && !trimmed.starts_with('#') {
            check_version(trimmed, place)?;
        }
        if trimmed.starts_with('@') {
            let mut note = open(whole, place)?;
            if note.is("model") && note.text.is_empty() {
                note.text = model_text(&mut lines).ok_or(OPEN_MODEL.at(place))?;
            } else if note.has_words() && note.text.is_empty() {
                // The words may start on the next line.
                note.indent = 0;
            }
            notes.push(note);
        } else if let Some(note) = notes.last_mut().filter(|note| note.has_words()) {
            // A comment keeps its line, so that later lines keep their numbers.
            note.text += "\n";
            note.text += if trimmed.starts_with('#') { "#" } else { whole };
        } else if !trimmed.is_empty() && !trimmed.starts_with('#') {
            return Err(STRAY_TEXT.at(place));
        }
    }
    match notes.iter().filter(|note| note.is("step")).nth(MAX_STEPS) {
        Some(step) => Err(too_long().at(step.place)),
        None if notes.is_empty() => Err(NOT_A_LESSON.at(Place { line: 1, column: 1, length: 1 })),
        None => Ok(notes),
    }
}

fn check_version(first: &str, place: Place) -> Result<()> {
    match first.to_ascii_lowercase().strip_prefix("@lesson").and_then(|rest| rest.trim().parse::<u32>().ok()) {
        Some(1..=VERSION) => Ok(()),
        Some(version @ 1..) => Err(NEWER.at(place).with("version", version as usize)),
        _ => Err(NOT_A_LESSON.at(place)),
    }
}

fn open(whole: &str, place: Place) -> Result<Note> {
    let note = &whole.trim()[1..];
    let (tag, text) = note.split_once(char::is_whitespace).unwrap_or((note, ""));
    let tag = tag.trim_end_matches(':').to_ascii_lowercase();
    let (name, language) = tag.split_once('.').unwrap_or((&tag, "any"));
    let Some(key) = KEYS.iter().find(|key| key.name == name) else {
        let suggestion = nearest(name, KEYS.iter().map(|key| key.name)).map_or("", |(_, name)| name);
        return Err(UNKNOWN_NOTE.at(place).with("name", name).with("suggestion", suggestion));
    };
    let language = match language {
        "any" => "any",
        _ if key.content == Content::Line => return Err(NO_LANGUAGE.at(place).with("name", name)),
        "en" => "en",
        "pt" | "pt-pt" => "pt",
        "pt-br" => "pt-BR",
        other => return Err(UNKNOWN_LANGUAGE.at(place).with("name", other)),
    };
    let text = text.trim();
    Ok(Note { key, language, text: text.to_owned(), place, indent: place.length as usize - text.chars().count() })
}

/// The lines up to `@end`.
fn model_text<'a>(lines: &mut impl Iterator<Item = (&'a str, u32)>) -> Option<String> {
    let mut text = String::new();
    loop {
        let (line, _) = lines.next()?;
        match line.trim().to_ascii_lowercase().as_str() {
            "@end" => return Some(text + "\n"),
            step if step.starts_with("@step") => return None,
            _ => text.extend([line.trim_end(), "\n"]),
        }
    }
}
