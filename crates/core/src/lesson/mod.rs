//! A lesson's text → steps with a figure and a question, and an attempt → a verdict.
//!
//! `notes` cuts the text at its `@` lines and `read` puts them together: words through `prose`, figures through
//! `scene`, and goals through `measure`. `judge` runs the solver on a student's values, and `search` finds the best.

mod judge;
mod measure;
mod notes;
mod problems;
mod prose;
mod question;
mod read;
mod scene;
mod search;

pub use judge::{Attempt, Outcome, Reading, Solution, Verdict};
pub use prose::{Block, Prose, Span};
pub use question::{Choice, Goal, Kind, Question};
pub use scene::Slider;

use crate::Result;
use crate::language::notes::Localized;
use serde::Serialize;
use std::cell::RefCell;
use std::rc::Rc;

/// The newest format that this reader knows.
pub const VERSION: u32 = 1;
/// The longest lesson, in bytes.
pub const MAX_TEXT: usize = 262_144;
pub const MAX_STEPS: usize = 60;

#[derive(Debug, Default, Serialize)]
pub struct Lesson {
    pub title: Localized,
    pub about: Localized,
    /// `school` or `university`.
    pub level: Option<String>,
    pub minutes: Option<f64>,
    pub steps: Vec<Step>,
}

#[derive(Debug, Serialize)]
pub struct Step {
    /// The name under which progress is kept.
    pub id: String,
    pub line: u32,
    pub title: Localized,
    pub text: Prose,
    /// The figure, as a link's fragment.
    pub link: String,
    pub sliders: Vec<Slider>,
    /// What is drawn besides the figure.
    pub show: Vec<String>,
    /// Whether the figure waits for the prediction.
    pub covered: bool,
    pub question: Option<Question>,
    #[serde(skip)]
    scene: scene::Scene,
}

impl Lesson {
    pub fn parse(text: &str) -> Result<Self> {
        read::lesson(&notes::cut(text)?)
    }

    /// The last lesson is remembered, as a slider asks for the same one many times.
    pub fn load(text: &str) -> Result<Rc<Self>> {
        thread_local!(static LAST: RefCell<Option<(String, Rc<Lesson>)>> = const { RefCell::new(None) });
        LAST.with_borrow_mut(|last| match last {
            Some((known, lesson)) if known == text => Ok(lesson.clone()),
            _ => Ok(last.insert((text.to_owned(), Rc::new(Self::parse(text)?))).1.clone()),
        })
    }

    /// Counting from 0.
    pub fn step(&self, index: usize) -> Result<&Step> {
        self.steps.get(index).ok_or_else(|| problems::NO_SUCH_STEP.with("number", index.saturating_add(1)))
    }

    /// Solves every question, and fails at the first that can't be answered or needs no work.
    pub fn verify(&self) -> Result<()> {
        self.steps.iter().try_for_each(Step::verify)
    }
}
