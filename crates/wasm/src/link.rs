use crate::bind::{Reply, bind};
use lince_core::{Named, link};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn read_link(request: JsValue) -> Reply {
    bind(request, |fragment: String| Ok(link::read(&fragment)))
}

#[wasm_bindgen]
pub fn write_link(request: JsValue) -> Reply {
    let write = if cfg!(feature = "full") { link::write } else { link::write_plain };
    bind(request, |fields: Named<String>| write(&fields))
}
