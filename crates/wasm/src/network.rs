use crate::bind::{Reply, bind, progress};
use lince_core::network::{self, Scenario, Source};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

#[derive(Deserialize)]
struct Request {
    graph: Source,
    #[serde(default)]
    options: Scenario,
    #[serde(default)]
    layout: bool,
}

#[wasm_bindgen]
pub fn network(request: JsValue) -> Reply {
    bind(request, |Request { graph, layout, .. }| network::network(&graph, layout, &mut progress))
}

#[wasm_bindgen]
pub fn network_outbreak(request: JsValue) -> Reply {
    bind(request, |Request { graph, options, .. }| network::outbreak(&graph, &options, &mut progress))
}

#[wasm_bindgen]
pub fn network_equations(request: JsValue) -> Reply {
    bind(request, |Request { graph, options, .. }| network::equations(&graph, &options, &mut progress))
}

#[wasm_bindgen]
pub fn compare_vaccination(request: JsValue) -> Reply {
    bind(request, |Request { graph, options, .. }| network::compare_vaccination(&graph, &options, &mut progress))
}
