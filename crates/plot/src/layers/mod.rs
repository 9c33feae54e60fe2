//! Draws each kind of layer within the frame.

mod areas;
mod lines;
mod marks;
mod notes;
mod raster;

pub use marks::draw_marks;
pub use notes::TAG_GAP;
pub use raster::{Ramp, cell_edges};

use crate::frame::Frame;
use crate::{Kind, Layer, Look, Paint, Pen, Surface};

/// What every layer is drawn with.
struct Painter<'a> {
    frame: &'a Frame,
    look: &'a Look,
    surface: &'a mut dyn Surface,
}

pub fn draw(layers: &[Layer], frame: &Frame, look: &Look, surface: &mut dyn Surface) {
    let mut painter = Painter { frame, look, surface };
    for layer in layers {
        match layer.kind {
            Kind::Line => painter.line(layer),
            Kind::Segments => painter.segments(layer),
            Kind::Arrows => painter.field(layer),
            Kind::Rule => painter.rules(layer),
            Kind::Points => painter.points(layer),
            Kind::Band => painter.band(layer),
            Kind::Bars => painter.bars(layer),
            Kind::Span => painter.span(layer),
            Kind::Region => painter.region(layer),
            Kind::Heatmap => painter.heatmap(layer),
            Kind::Density => painter.density(layer),
            Kind::Text => painter.label(layer),
        }
    }
    painter.notes(layers);
    painter.tags(layers);
}

/// A size that is safe to draw with, whatever was asked for.
fn pixels(asked: Option<f64>, default: f64, look: &Look) -> f64 {
    asked.filter(|size| size.is_finite()).unwrap_or(default).clamp(0.0, 200.0) * look.scale
}

impl Layer {
    pub(crate) fn paint(&self) -> Paint {
        let default = match self.kind {
            Kind::Band => 0.2,
            Kind::Span | Kind::Region => 0.12,
            Kind::Bars => 0.8,
            _ => 1.0,
        };
        let opacity = self.opacity.filter(|opacity| opacity.is_finite()).unwrap_or(default);
        Paint { color: self.color, opacity: opacity.clamp(0.0, 1.0) }
    }

    pub(crate) fn pen(&self, look: &Look) -> Pen {
        let default = match self.kind {
            Kind::Line => 2.2,
            Kind::Segments => 1.5,
            _ => 1.0,
        };
        Pen { paint: self.paint(), width: pixels(self.width, default, look), dash: self.dash }
    }
}
