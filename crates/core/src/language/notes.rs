//! The `@key.language subject: text` lines that give a model its title, labels, presets and known results.

use crate::Named;
use crate::notice::Place;

/// Text by language: `en`, `pt`, `pt-BR`, or `any` where none was given.
pub type Localized = Named<String>;

#[derive(Clone, Debug)]
pub struct NoteLine {
    pub key: String,
    pub language: Option<String>,
    pub subject: String,
    pub text: String,
    pub place: Place,
}

const KEYS_WITH_SUBJECT: [&str; 5] = ["label", "unit", "preset", "theorem", "halfstep"];

impl NoteLine {
    /// Reads what follows the `@`.
    pub fn read(note: &str, line: u32) -> Self {
        let (tag, rest) = note.split_once(char::is_whitespace).unwrap_or((note, ""));
        let (key, language) = tag.split_once('.').map_or((tag, None), |(key, language)| (key, Some(language)));
        let (subject, text) = rest.split_once(':').filter(|_| KEYS_WITH_SUBJECT.contains(&key)).unwrap_or(("", rest));
        Self {
            key: key.to_owned(),
            language: language.map(|language| if language == "pt-PT" { "pt" } else { language }.to_owned()),
            subject: super::names::canonical(subject.trim()),
            text: text.trim().to_owned(),
            place: Place { line, column: 1, length: note.chars().count() as u32 + 1 },
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Notes(pub Vec<NoteLine>);

impl Notes {
    /// The notes of a model's text, without reading its mathematics.
    pub fn of(text: &str) -> Self {
        let notes =
            text.lines().zip(1..).filter_map(|(text, line)| Some(NoteLine::read(text.trim().strip_prefix('@')?, line)));
        Self(notes.collect())
    }

    /// The notes under `key` that are in no language.
    pub fn plain<'a>(&'a self, key: &'a str) -> impl Iterator<Item = &'a NoteLine> {
        self.0.iter().filter(move |note| note.key == key && note.language.is_none())
    }

    pub fn localized(&self, key: &str, subject: &str) -> Localized {
        // Under these keys the line with no language is the mathematics.
        let is_text = |note: &NoteLine| note.language.is_some() || !matches!(key, "preset" | "theorem");
        let mut texts = Localized::default();
        for note in self.0.iter().filter(|note| note.key == key && note.subject == subject && is_text(note)) {
            texts.set(note.language.as_deref().unwrap_or("any"), note.text.clone());
        }
        texts
    }
}
