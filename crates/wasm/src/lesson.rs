use crate::bind::{Reply, bind};
use lince_core::lesson::{Attempt, Lesson};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct Request {
    text: String,
    #[serde(default)]
    step: usize,
    #[serde(default)]
    attempt: Attempt,
}

#[wasm_bindgen]
pub fn read_lesson(request: JsValue) -> Reply {
    bind(request, |Request { text, .. }| Lesson::parse(&text))
}

#[wasm_bindgen]
pub fn verify_lesson(request: JsValue) -> Reply {
    bind(request, |Request { text, .. }| Lesson::load(&text)?.verify())
}

#[wasm_bindgen]
pub fn lesson_readings(request: JsValue) -> Reply {
    bind(request, |Request { text, step, attempt }| Lesson::load(&text)?.step(step)?.readings(&attempt))
}

#[wasm_bindgen]
pub fn judge_lesson(request: JsValue) -> Reply {
    bind(request, |Request { text, step, attempt }| Lesson::load(&text)?.step(step)?.judge(&attempt))
}

#[wasm_bindgen]
pub fn solve_lesson(request: JsValue) -> Reply {
    bind(request, |Request { text, step, .. }| Lesson::load(&text)?.step(step)?.solution())
}
