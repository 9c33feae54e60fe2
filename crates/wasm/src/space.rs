use crate::bind::{Reply, bind, progress};
use lince_core::Params;
use lince_core::space::{self, SpaceOptions};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct Request {
    model: String,
    params: Params,
    options: SpaceOptions,
}

#[wasm_bindgen]
pub fn diffuse(request: JsValue) -> Reply {
    bind(request, |Request { model, params, options }| space::diffuse(&model, &params, &options, &mut progress))
}

#[wasm_bindgen]
pub fn suggest_space(request: JsValue) -> Reply {
    bind(request, |Request { model, params, options }| space::suggest(&model, &params, &options))
}
