use crate::bind::{Reply, bind, progress};
use crate::model::Request;
use lince_core::methods;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub fn compare_methods(request: JsValue) -> Reply {
    bind(request, |Request { model, params, options }| methods::compare(&options.instance(&model, &params)?, &options))
}

#[wasm_bindgen]
pub fn convergence(request: JsValue) -> Reply {
    bind(request, |Request { model, params, options }| {
        methods::convergence(&options.instance(&model, &params)?, &options, &progress)
    })
}

#[wasm_bindgen]
pub fn discretize(request: JsValue) -> Reply {
    bind(request, |Request { model, params, options }| {
        methods::discretize(&options.instance(&model, &params)?, &options)
    })
}
