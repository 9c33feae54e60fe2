//! Figures, drawn on any plotters backend or as SVG.
//!
//! Data flows one way: [`Figure`] → ranges → ticks and frame → layers, clipped and thinned → [`Surface`].
//! Ranges, ticks and clipping are done here rather than by plotters' charts, which hang on huge ranges, panic on NaN
//! and move points that lie outside the frame onto it.

mod axes;
mod backend;
mod figure;
mod frame;
mod layers;
mod path;
mod png;
mod range;
mod sheet;
mod surface;
mod svg;
mod ticks;

pub use backend::Plotters;
pub use figure::{Axis, Dash, Figure, Fill, Kind, Layer, Look, Place, Shape, Tick};
pub use path::{Paths, Point, Rect};
pub use sheet::draw_sheet;
pub use surface::{Align, Disc, Image, Paint, Pen, Surface, Text};
pub use svg::Svg;

use serde::Serialize;

/// Where a figure was drawn: its ranges, and its plotting area in pixels.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Drawn {
    pub x: [f64; 2],
    pub y: [f64; 2],
    pub left: f64,
    pub top: f64,
    pub width: f64,
    pub height: f64,
}

/// Draws the axes and layers alone, on a clear background.
pub fn draw(figure: &Figure, look: &Look, surface: &mut dyn Surface) -> Drawn {
    surface.begin(look.width, look.height);
    draw_in(Rect { left: 0.0, top: 0.0, right: look.width, bottom: look.height }, figure, look, surface)
}

fn draw_in(area: Rect, figure: &Figure, look: &Look, surface: &mut dyn Surface) -> Drawn {
    let axes = axes::Axes::lay_out(area, figure, look, surface);
    let frame = &axes.frame;
    axes.draw(figure, look, surface);
    layers::draw(&figure.layers, frame, look, surface);
    let Rect { left, top, .. } = frame.rect;
    Drawn { x: frame.x.ends(), y: frame.y.ends(), left, top, width: frame.rect.width(), height: frame.rect.height() }
}
