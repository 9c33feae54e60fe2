use crate::bind::{Reply, bind};
use crate::model::Request;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn analyze(request: JsValue) -> Reply {
    bind(request, |Request { model, params, options }| lince_core::analyze(&model, &params, &options))
}
