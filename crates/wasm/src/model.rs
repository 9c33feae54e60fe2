use crate::bind::{Reply, bind};
use lince_core::{Options, Params, catalogue, model, solve};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
pub struct Request {
    pub model: String,
    #[serde(default)]
    pub params: Params,
    #[serde(default)]
    pub options: Options,
}

#[wasm_bindgen]
pub fn models(request: JsValue) -> Reply {
    bind(request, |()| Ok(catalogue::models()))
}

#[wasm_bindgen]
pub fn describe(request: JsValue) -> Reply {
    bind(request, |Request { model, params, options }| Ok(model::describe(&options.instance(&model, &params)?)))
}

#[wasm_bindgen]
pub fn simulate(request: JsValue) -> Reply {
    let solve = if cfg!(feature = "full") { solve::solve } else { solve::solve_by_default };
    bind(request, |Request { model, params, options }| solve(&options.instance(&model, &params)?, &options))
}
