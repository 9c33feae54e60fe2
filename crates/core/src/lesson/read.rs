//! Notes → a lesson.

use super::notes::{Home, Note, single};
use super::problems::*;
use super::prose::Writer;
use super::scene::{Scene, read_model};
use super::{Lesson, Step, question};
use crate::Result;

const EXTRAS: [&str; 4] = ["equations", "diagram", "crowd", "board"];

pub fn lesson(notes: &[Note]) -> Result<Lesson> {
    let mut sections = notes.chunk_by(|_, next| !next.is("step"));
    let head = sections.next().unwrap_or_default();
    if let Some(note) = head.iter().find(|note| note.key.home == Home::Step) {
        return Err(ONLY_IN_STEP.at(note.place).with("name", note.key.name));
    }
    single(head, "lesson")?;
    let mut writer = Writer::new(head)?;
    let level = |note: &Note| match note.text.to_ascii_lowercase() {
        level if level == "school" || level == "university" => Ok(level),
        _ => Err(note.misread()),
    };
    let minutes = |note: &Note| note.text.parse::<u16>().map(f64::from).map_err(|_| note.misread());
    let mut lesson = Lesson {
        title: writer.plain(head, "title")?,
        about: writer.plain(head, "about")?,
        level: single(head, "level")?.map(level).transpose()?,
        minutes: single(head, "minutes")?.map(minutes).transpose()?,
        steps: vec![],
    };
    let mut model = single(head, "model")?.map(read_model).transpose()?;
    for notes in sections {
        let step = step(notes, lesson.steps.len() + 1, &mut model, &mut writer)?;
        if let Some(other) = lesson.steps.iter().find(|other| other.id == step.id) {
            return Err(SAME_STEP.at(notes[0].place).with("name", &step.id).with("other", other.line as usize));
        }
        lesson.steps.push(step);
    }
    let is_untitled = lesson.title.iter().all(|(_, title)| title.is_empty());
    match [("title", is_untitled), ("step", lesson.steps.is_empty())].into_iter().find(|(_, missing)| *missing) {
        Some((name, _)) => Err(MISSING.at(notes[0].place).with("name", name)),
        None => Ok(lesson),
    }
}

fn step(notes: &[Note], number: usize, model: &mut Option<String>, writer: &mut Writer) -> Result<Step> {
    if let Some(note) = notes.iter().find(|note| note.key.home == Home::Head) {
        return Err(ONLY_IN_HEAD.at(note.place).with("name", note.key.name));
    }
    let opening = &notes[0];
    if opening.text.contains(char::is_whitespace) {
        return Err(opening.misread());
    }
    let (scene, link) = Scene::read(notes, model, opening.place)?;
    writer.variables = scene.instance.model.style().variables;
    let sliders = single(notes, "sliders")?.map(|note| scene.sliders(note)).transpose()?.unwrap_or_default();
    Ok(Step {
        id: if opening.text.is_empty() { number.to_string() } else { opening.text.clone() },
        line: opening.place.line,
        title: writer.plain(notes, "title")?,
        text: writer.prose(notes, "text")?,
        show: single(notes, "show")?.map(extras).transpose()?.unwrap_or_default(),
        covered: single(notes, "cover")?.is_some(),
        question: question::read(notes, writer, &scene, &sliders)?,
        link,
        sliders,
        scene,
    })
}

fn extras(note: &Note) -> Result<Vec<String>> {
    let words = note.text.split([',', ';', ' ']).filter(|word| !word.is_empty());
    words.map(|word| if EXTRAS.contains(&word) { Ok(word.to_owned()) } else { Err(note.misread()) }).collect()
}
