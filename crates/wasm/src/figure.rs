//! Bindings for drawing figures.

use crate::bind::{Reply, bind};
use crate::canvas::Canvas;
use lince_core::Code;
use lince_plot::{Figure, Look};
use serde::Deserialize;
use wasm_bindgen::prelude::*;
use web_sys::HtmlCanvasElement;

const NO_CANVAS: Code = Code::new("no-canvas", "The browser would not give Lince a canvas to draw on.");

#[derive(Deserialize)]
struct Request {
    figure: Figure,
    look: Look,
}

#[wasm_bindgen]
pub fn draw_figure(request: JsValue, canvas: HtmlCanvasElement) -> Reply {
    bind(request, |Request { figure, look }| {
        Ok(lince_plot::draw(&figure, &look, &mut Canvas::new(canvas, &look).ok_or(NO_CANVAS.notice())?))
    })
}

#[cfg(feature = "full")]
#[wasm_bindgen]
pub fn draw_sheet(request: JsValue, canvas: HtmlCanvasElement) -> Reply {
    bind(request, |Request { figure, look }| {
        lince_plot::draw_sheet(&figure, &look, &mut Canvas::new(canvas, &look).ok_or(NO_CANVAS.notice())?);
        Ok(())
    })
}

#[cfg(feature = "full")]
#[wasm_bindgen]
pub fn sheet_svg(request: JsValue) -> Reply {
    bind(request, |Request { figure, look }| {
        let mut svg = lince_plot::Svg::new(&figure.title);
        lince_plot::draw_sheet(&figure, &look, &mut svg);
        Ok(svg.finish())
    })
}
