//! Bindings for taking results away.

use crate::bind::{Reply, bind};
use lince_core::table::Bytes;
use lince_core::{Named, Params, export, work};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct Request {
    model: String,
    params: Params,
    options: export::Options,
}

#[wasm_bindgen]
pub fn write_script(request: JsValue) -> Reply {
    bind(request, |Request { model, params, options }| export::script(&model, &params, &options))
}

#[wasm_bindgen]
pub fn write_work(request: JsValue) -> Reply {
    bind(request, |fields: Named<String>| work::write(&fields))
}

#[wasm_bindgen]
pub fn read_work(request: JsValue) -> Reply {
    bind(request, |bytes: Bytes| work::read(&bytes.0))
}
