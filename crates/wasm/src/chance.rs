use crate::bind::{Reply, bind, progress_with};
use lince_core::chance::{self, EnsembleOptions};
use lince_core::{Options, Params};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct Request {
    model: String,
    params: Params,
    options: Options,
    wanted: EnsembleOptions,
}

#[wasm_bindgen]
pub fn ensemble(request: JsValue) -> Reply {
    bind(request, |Request { model, params, options, wanted }| {
        chance::ensemble(&model, &params, &options, &wanted, &mut |done, so_far| progress_with(done, so_far))
    })
}
