//! Bindings for tables of data.

use crate::bind::{Reply, bind};
use lince_core::Floats;
use lince_core::table::{self, Bytes, Decimal, Options};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct Reading {
    bytes: Bytes,
    options: Options,
}

#[derive(Deserialize)]
struct Writing {
    names: Vec<String>,
    columns: Vec<Floats>,
    #[serde(default)]
    decimal: Decimal,
}

#[wasm_bindgen]
pub fn read_table(request: JsValue) -> Reply {
    bind(request, |Reading { bytes, options }| table::read(&bytes.0, &options))
}

#[wasm_bindgen]
pub fn write_table(request: JsValue) -> Reply {
    bind(request, |Writing { names, columns, decimal }| table::write(&names, &columns, decimal))
}
