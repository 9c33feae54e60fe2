//! Any plotters backend as a surface.

use crate::surface::estimate_width;
use crate::{Align, Disc, Image, Paint, Paths, Pen, Point, Rect, Surface, Text};
use plotters_backend::text_anchor::{HPos, Pos, VPos};
use plotters_backend::{
    BackendColor, BackendCoord, BackendStyle, BackendTextStyle, DrawingBackend, FontFamily, FontTransform,
};
use std::convert::Infallible;

/// Backends take whole numbers, so lines wobble unless there are several `units` to a pixel and the result is scaled
/// down. Text appears only where the backend draws it itself, as the canvas and SVG backends do.
pub struct Plotters<'a, Backend> {
    pub backend: Backend,
    pub units: f64,
    pub font: &'a str,
    /// Whether the backend has refused anything.
    pub failed: bool,
}

impl<'a, Backend: DrawingBackend> Plotters<'a, Backend> {
    pub fn new(backend: Backend, units: f64, font: &'a str) -> Self {
        Self { backend, units, font, failed: false }
    }

    fn style(&self, pen: Pen) -> Style {
        Style { color: color(pen.paint), width: (pen.width * self.units).round().max(1.0) as u32 }
    }
}

fn coordinates(point: Point, units: f64) -> BackendCoord {
    ((point.x * units).round() as i32, (point.y * units).round() as i32)
}

fn color(paint: Paint) -> BackendColor {
    BackendColor { alpha: paint.opacity, rgb: paint.rgb().into() }
}

impl<Backend: DrawingBackend> Surface for Plotters<'_, Backend> {
    fn begin(&mut self, _width: f64, _height: f64) {
        self.failed |= self.backend.ensure_prepared().is_err();
    }

    fn stroke(&mut self, paths: &Paths, pen: Pen) {
        let (style, units, pattern) = (self.style(pen), self.units, pen.pattern());
        let dashes = (!pattern.is_empty()).then(|| paths.dashed(&pattern));
        for path in dashes.as_ref().unwrap_or(paths).iter() {
            self.failed |= self.backend.draw_path(path.iter().map(|&at| coordinates(at, units)), &style).is_err();
        }
    }

    fn fill(&mut self, polygons: &Paths, paint: Paint) {
        for polygon in polygons.iter() {
            let corners = polygon.iter().map(|&at| coordinates(at, self.units));
            self.failed |= self.backend.fill_polygon(corners, &color(paint)).is_err();
        }
    }

    fn discs(&mut self, discs: &[Disc], fill: Paint, outline: Option<Pen>) {
        for disc in discs {
            let (center, radius) = (coordinates(disc.center, self.units), (disc.radius * self.units).round() as u32);
            self.failed |= self.backend.draw_circle(center, radius, &color(fill), true).is_err();
            if let Some(style) = outline.map(|pen| self.style(pen)) {
                self.failed |= self.backend.draw_circle(center, radius, &style, false).is_err();
            }
        }
    }

    fn text(&mut self, text: Text) {
        let style = Lettering { text, size: text.size * self.units, font: self.font };
        self.failed |= self.backend.draw_text(text.text, &style, coordinates(text.at, self.units)).is_err();
    }

    /// As a rectangle for each run of one colour, since not every backend can blend or enlarge a bitmap.
    fn image(&mut self, image: &Image, place: Rect) {
        let corner = |column: usize, row: usize| {
            let x = place.left + place.width() * column as f64 / image.width as f64;
            coordinates(Point { x, y: place.top + place.height() * row as f64 / image.height as f64 }, self.units)
        };
        for (row, pixels) in image.pixels.chunks(image.width).enumerate() {
            let mut column = 0;
            for run in pixels.chunk_by(|a, b| a == b) {
                let [red, green, blue, alpha] = run[0];
                let color = BackendColor { alpha: f64::from(alpha) / 255.0, rgb: (red, green, blue) };
                let (from, to) = (corner(column, row), corner(column + run.len(), row + 1));
                self.failed |= self.backend.draw_rect(from, to, &color, true).is_err();
                column += run.len();
            }
        }
    }
}

struct Style {
    color: BackendColor,
    width: u32,
}

impl BackendStyle for Style {
    fn color(&self) -> BackendColor {
        self.color
    }

    fn stroke_width(&self) -> u32 {
        self.width
    }
}

struct Lettering<'a> {
    text: Text<'a>,
    size: f64,
    font: &'a str,
}

impl BackendTextStyle for Lettering<'_> {
    type FontError = Infallible;

    fn color(&self) -> BackendColor {
        color(self.text.paint)
    }

    fn size(&self) -> f64 {
        self.size
    }

    fn transform(&self) -> FontTransform {
        if self.text.upright { FontTransform::Rotate270 } else { FontTransform::None }
    }

    fn anchor(&self) -> Pos {
        let across = match self.text.align {
            Align::Start => HPos::Left,
            Align::Middle => HPos::Center,
            Align::End => HPos::Right,
        };
        Pos::new(across, VPos::Center)
    }

    fn family(&self) -> FontFamily<'_> {
        FontFamily::Name(self.font)
    }

    fn layout_box(&self, text: &str) -> Result<(BackendCoord, BackendCoord), Infallible> {
        Ok(((0, 0), (estimate_width(text, self.size) as i32, self.size as i32)))
    }

    fn draw<E, Draw: FnMut(i32, i32, BackendColor) -> Result<(), E>>(
        &self,
        _text: &str,
        _at: BackendCoord,
        _draw_pixel: Draw,
    ) -> Result<Result<(), E>, Infallible> {
        Ok(Ok(()))
    }
}
