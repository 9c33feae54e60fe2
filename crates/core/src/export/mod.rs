//! A model as a script that solves it, for courses that go on to code.
//!
//! The graph becomes statements (`code`) with names that the language allows (`names`); `parts` groups them into the
//! slots of a template, one for each language, which `template` fills in.

mod code;
mod names;
mod parts;
mod template;

use crate::Result;
use crate::model::{Instance, Params};
use serde::Deserialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    /// With NumPy and SciPy, and Matplotlib if it is there.
    #[default]
    Python,
    /// Also for Octave.
    Matlab,
}

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Options {
    pub language: Language,
    pub start: Option<f64>,
    pub end: Option<f64>,
    /// The language of the comments: Portuguese for a tag that starts with `pt`, and otherwise English.
    pub lang: String,
    /// For the first comment.
    pub title: String,
}

/// The script for a catalogue model, given by its id, or a model's text.
pub fn script(model: &str, params: &Params, options: &Options) -> Result<String> {
    let instance = Instance::load(model, params, options.start, options.end)?;
    let template = match options.language {
        Language::Python => include_str!("python.template"),
        Language::Matlab => include_str!("matlab.template"),
    };
    let slots = parts::slots(&instance, params, options, template)?;
    Ok(template::fill(template, &slots, options.lang.starts_with("pt")))
}
