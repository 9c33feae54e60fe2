//! The models that ship with Lince: every file in `catalogue/`, gathered by the build script.

use crate::Result;
use crate::language::names::nearest;
use crate::language::notes::{Localized, Notes};
use crate::language::problems::UNKNOWN_MODEL;
use serde::Serialize;

const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/catalogue.rs"));
const FAMILIES: [&str; 4] = ["growth", "species", "epidemics", "recurrences"];

#[derive(Debug, Serialize)]
pub struct Entry {
    pub id: &'static str,
    pub family: String,
    pub title: Localized,
    pub about: Localized,
    pub keywords: Localized,
    pub text: &'static str,
}

/// Every model, by family and then in teaching order.
pub fn models() -> Vec<Entry> {
    let entry = |&(id, text): &(&'static str, &'static str)| {
        let notes = Notes::of(text);
        let plain = |key| notes.plain(key).next().map(|note| note.text.clone()).unwrap_or_default();
        let (family, order) = (plain("family"), plain("order").parse().unwrap_or(u32::MAX));
        let [title, about, keywords] = ["title", "about", "keywords"].map(|key| notes.localized(key, ""));
        (
            (FAMILIES.iter().position(|known| *known == family), order),
            Entry { id, family, title, about, keywords, text },
        )
    };
    let mut entries: Vec<_> = FILES.iter().map(entry).collect();
    crate::sort::by(&mut entries, |a, b| a.0 < b.0);
    entries.into_iter().map(|(_, entry)| entry).collect()
}

/// A model's id and text.
pub fn find(id: &str) -> Option<(&'static str, &'static str)> {
    FILES.iter().copied().find(|(known, _)| *known == id)
}

/// The text of a catalogue model, or `source` itself where it is no id.
pub fn text_of(source: &str) -> Result<&str> {
    let is_id = source.len() > 1
        && source.len() < 60
        && source.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_".contains(&byte));
    match find(source) {
        Some((_, text)) => Ok(text),
        None if is_id => {
            let suggestion = nearest(source, FILES.iter().map(|(id, _)| *id)).map_or("", |(_, id)| id);
            Err(UNKNOWN_MODEL.with("name", source).with("suggestion", suggestion))
        }
        None => Ok(source),
    }
}
