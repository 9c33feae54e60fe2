//! plotters-canvas, made sharp and quick.
//!
//! Curves, areas and text go through the backend, in units finer than a device pixel. It sets the style anew for each
//! shape, so shapes that come in thousands go to the context directly, as do dashes and images, which it lacks.

use lince_plot::{Dash, Disc, Image, Look, Paint, Paths, Pen, Plotters, Point, Rect, Surface, Text};
use plotters_canvas::CanvasBackend;
use std::f64::consts::TAU;
use wasm_bindgen::{Clamped, JsCast, JsValue};
use web_sys::{CanvasRenderingContext2d as Context, HtmlCanvasElement, ImageData};

const UNITS_PER_DEVICE_PIXEL: f64 = 16.0;
/// From this many shapes on, setting the style once pays.
const MANY: usize = 4;

pub struct Canvas<'a> {
    element: HtmlCanvasElement,
    context: Context,
    plotters: Plotters<'a, CanvasBackend>,
    ratio: f64,
    /// The size of the context's font.
    font_size: f64,
}

fn context_of(canvas: &HtmlCanvasElement) -> Option<Context> {
    Some(canvas.get_context("2d").ok()??.unchecked_into())
}

fn css(paint: Paint) -> String {
    format!("#{:06x}{:02x}", paint.color, (255.0 * paint.opacity).round() as u8)
}

impl<'a> Canvas<'a> {
    pub fn new(element: HtmlCanvasElement, look: &'a Look) -> Option<Self> {
        let backend = CanvasBackend::with_canvas_object(element.clone())?;
        let plotters = Plotters::new(backend, UNITS_PER_DEVICE_PIXEL * look.ratio, &look.font);
        Some(Self { context: context_of(&element)?, element, plotters, ratio: look.ratio, font_size: 0.0 })
    }

    fn transform(&self, scale: f64, origin: Point) {
        let _ = self.context.set_transform(scale, 0.0, 0.0, scale, origin.x, origin.y);
    }

    fn use_fine_units(&self) {
        self.transform(1.0 / UNITS_PER_DEVICE_PIXEL, Point::default());
    }

    fn set_pen(&self, pen: Pen) {
        self.context.set_stroke_style_str(&css(pen.paint));
        self.context.set_line_width(pen.width * self.plotters.units);
    }

    fn set_dashes(&self, pattern: &[f64]) {
        let lengths = pattern.iter().map(|length| JsValue::from(length * self.plotters.units));
        let _ = self.context.set_line_dash(&lengths.collect::<js_sys::Array>());
    }

    /// One shape to a path: browsers fill and stroke many small paths faster than one of many parts.
    fn each_path(&self, paths: &Paths, finish: fn(&Context)) {
        let units = self.plotters.units;
        for path in paths.iter() {
            self.context.begin_path();
            path.iter().for_each(|point| self.context.line_to(point.x * units, point.y * units));
            finish(&self.context);
        }
    }

    fn paste(&self, image: &Image, place: Rect) -> Option<()> {
        let scratch: HtmlCanvasElement = self.element.owner_document()?.create_element("canvas").ok()?.unchecked_into();
        scratch.set_width(image.width as u32);
        scratch.set_height(image.height as u32);
        let data = ImageData::new_with_u8_clamped_array(Clamped(image.pixels.as_flattened()), image.width as u32);
        context_of(&scratch)?.put_image_data(&data.ok()?, 0.0, 0.0).ok()?;
        self.context.set_image_smoothing_enabled(image.smooth);
        let [x, y, width, height] =
            [place.left, place.top, place.width(), place.height()].map(|n| n * self.plotters.units);
        self.context.draw_image_with_html_canvas_element_and_dw_and_dh(&scratch, x, y, width, height).ok()
    }
}

impl Surface for Canvas<'_> {
    fn begin(&mut self, width: f64, height: f64) {
        let (width, height) = ((width * self.ratio).round(), (height * self.ratio).round());
        if (self.element.width(), self.element.height()) != (width as u32, height as u32) {
            self.element.set_width(width as u32);
            self.element.set_height(height as u32);
            self.font_size = 0.0;
        }
        self.transform(1.0, Point::default());
        self.context.clear_rect(0.0, 0.0, width, height);
        self.use_fine_units();
        self.context.set_line_cap("round");
        self.context.set_line_join("round");
    }

    fn stroke(&mut self, paths: &Paths, pen: Pen) {
        if pen.dash != Dash::Solid {
            self.set_dashes(&pen.pattern());
        }
        if paths.len() < MANY {
            self.plotters.stroke(paths, Pen { dash: Dash::Solid, ..pen });
        } else {
            self.set_pen(pen);
            self.each_path(paths, Context::stroke);
        }
        if pen.dash != Dash::Solid {
            self.set_dashes(&[]);
        }
    }

    fn fill(&mut self, polygons: &Paths, paint: Paint) {
        if polygons.len() < MANY {
            self.plotters.fill(polygons, paint);
        } else {
            self.context.set_fill_style_str(&css(paint));
            self.each_path(polygons, Context::fill);
        }
    }

    fn discs(&mut self, discs: &[Disc], fill: Paint, outline: Option<Pen>) {
        let units = self.plotters.units;
        self.context.set_fill_style_str(&css(fill));
        if let Some(pen) = outline {
            self.set_pen(pen);
        }
        for Disc { center, radius } in discs {
            self.context.begin_path();
            let _ = self.context.arc(center.x * units, center.y * units, radius * units, 0.0, TAU);
            self.context.fill();
            if outline.is_some() {
                self.context.stroke();
            }
        }
    }

    /// At its true size, since a font changes its design with its size, and from a whole device pixel.
    fn text(&mut self, text: Text) {
        // The canvas centres the em square, which sits a little higher than the digits do.
        let (x, y) = (text.at.x, text.at.y + if text.upright { 0.0 } else { 0.06 * text.size });
        self.transform(self.ratio, Point { x: (x * self.ratio).round(), y: (y * self.ratio).round() });
        let fine = std::mem::replace(&mut self.plotters.units, 1.0);
        self.plotters.text(Text { at: Point::default(), ..text });
        self.plotters.units = fine;
        self.font_size = if text.upright { 0.0 } else { text.size };
        self.use_fine_units();
    }

    fn image(&mut self, image: &Image, place: Rect) {
        self.paste(image, place);
    }

    fn text_width(&mut self, text: &str, size: f64) -> f64 {
        if self.font_size != size {
            self.context.set_font(&format!("{size}px {}", self.plotters.font));
            self.font_size = size;
        }
        self.context.measure_text(text).map_or(0.0, |metrics| metrics.width())
    }
}
