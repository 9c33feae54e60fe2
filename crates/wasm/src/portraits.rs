use crate::bind::{Reply, bind, progress};
use lince_core::{Instance, Options, Params, Result, portraits};
use serde::Deserialize;
use wasm_bindgen::prelude::*;

/// `options` are those of a run, and `figure` the figure's own.
#[derive(Deserialize)]
struct Request<Figure> {
    model: String,
    #[serde(default)]
    params: Params,
    #[serde(default)]
    options: Options,
    figure: Figure,
}

impl<Figure> Request<Figure> {
    fn instance(&self) -> Result<Instance> {
        self.options.instance(&self.model, &self.params)
    }
}

#[wasm_bindgen]
pub fn phase_plane(request: JsValue) -> Reply {
    bind(request, |request: Request<_>| portraits::phase_plane(&request.instance()?, &request.figure))
}

#[wasm_bindgen]
pub fn phase_line(request: JsValue) -> Reply {
    bind(request, |request: Request<_>| portraits::phase_line(&request.instance()?, &request.figure))
}

#[wasm_bindgen]
pub fn cobweb(request: JsValue) -> Reply {
    bind(request, |request: Request<_>| portraits::cobweb(&request.instance()?, &request.figure))
}

#[wasm_bindgen]
pub fn bifurcation(request: JsValue) -> Reply {
    bind(request, |request: Request<_>| portraits::bifurcation(&request.instance()?, &request.figure, &progress))
}

#[wasm_bindgen]
pub fn orbit_diagram(request: JsValue) -> Reply {
    bind(request, |request: Request<_>| portraits::orbit_diagram(&request.instance()?, &request.figure, &progress))
}

#[wasm_bindgen]
pub fn sweep(request: JsValue) -> Reply {
    bind(request, |request: Request<_>| {
        portraits::sweep(&request.instance()?, &request.figure, &request.options, &progress)
    })
}
