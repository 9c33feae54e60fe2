//! Bindings for fitting models to data.

use crate::bind::{Reply, bind, progress};
use lince_core::Params;
use lince_core::fit::{Options, estimate};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct Request {
    model: String,
    params: Params,
    options: Options,
}

#[wasm_bindgen]
pub fn fit(request: JsValue) -> Reply {
    bind(request, |Request { model, params, options }| lince_core::fit::fit(&model, &params, &options, &progress))
}

#[wasm_bindgen]
pub fn estimate_rates(request: JsValue) -> Reply {
    bind(request, estimate::rates)
}
