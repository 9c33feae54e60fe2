//! The few things a figure is made of. Everything that reaches a surface is finite and already clipped.

use crate::{Dash, Paths, Point, Rect};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Paint {
    /// As 0xRRGGBB.
    pub color: u32,
    pub opacity: f64,
}

impl Paint {
    pub fn solid(color: u32) -> Self {
        Self { color, opacity: 1.0 }
    }

    pub fn rgb(self) -> [u8; 3] {
        let [_, red, green, blue] = self.color.to_be_bytes();
        [red, green, blue]
    }
}

/// Ends and joins are round.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub paint: Paint,
    pub width: f64,
    pub dash: Dash,
}

impl Pen {
    pub fn solid(paint: Paint, width: f64) -> Self {
        Self { paint, width, dash: Dash::Solid }
    }

    /// The lengths of dashes and gaps in turn; none for a solid line.
    pub fn pattern(&self) -> Vec<f64> {
        let lengths: &[f64] = match self.dash {
            Dash::Solid => &[],
            Dash::Dashed => &[3.0, 3.0],
            Dash::Dotted => &[0.05, 2.2],
            Dash::DashDot => &[4.0, 2.5, 0.05, 2.5],
        };
        lengths.iter().map(|length| length * self.width.max(1.5)).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Disc {
    pub center: Point,
    pub radius: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Align {
    Start,
    Middle,
    End,
}

/// One line of text, with the middle of its height at `at`.
#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    pub text: &'a str,
    pub at: Point,
    pub align: Align,
    pub size: f64,
    pub paint: Paint,
    /// Reads from the bottom up.
    pub upright: bool,
}

impl<'a> Text<'a> {
    pub(crate) fn new(text: &'a str, (x, y): (f64, f64), align: Align, size: f64, color: u32) -> Self {
        Self { text, at: Point { x, y }, align, size, paint: Paint::solid(color), upright: false }
    }
}

/// Red, green, blue and opacity for each pixel, row by row from the top.
pub struct Image {
    pub width: usize,
    pub height: usize,
    pub pixels: Vec<[u8; 4]>,
    /// Whether to blend between pixels when it is enlarged.
    pub smooth: bool,
}

pub trait Surface {
    /// Starts a clear picture of this size. Only `text_width` may come before it.
    fn begin(&mut self, width: f64, height: f64);
    fn stroke(&mut self, paths: &Paths, pen: Pen);
    fn fill(&mut self, polygons: &Paths, paint: Paint);
    fn discs(&mut self, discs: &[Disc], fill: Paint, outline: Option<Pen>);
    fn text(&mut self, text: Text);
    fn image(&mut self, image: &Image, place: Rect);

    /// An estimate for a sans-serif face, for a surface that can't measure.
    fn text_width(&mut self, text: &str, size: f64) -> f64 {
        estimate_width(text, size)
    }
}

pub(crate) fn estimate_width(text: &str, size: f64) -> f64 {
    let width = |letter: char| match letter {
        ' ' | '\u{202f}' | '.' | ',' | ':' | ';' | '(' | ')' | 'i' | 'j' | 'l' | 't' | 'f' | 'I' | 'í' => 0.32,
        'r' | '²' | '³' | '¹' | '⁰'..='₉' => 0.42,
        'm' | 'w' | 'M' | 'W' | '%' | '…' => 0.92,
        'A'..='Z' => 0.72,
        '\u{2e80}'.. => 1.0,
        _ => 0.59,
    };
    size * text.chars().map(width).sum::<f64>()
}

/// The text, cut short with an ellipsis if it is wider than `room`.
pub(crate) fn shortened(surface: &mut dyn Surface, text: &str, size: f64, room: f64) -> String {
    let width = surface.text_width(text, size);
    if width <= room {
        return text.to_owned();
    }
    let kept = (text.chars().count() as f64 * (room - size) / width) as usize;
    text.chars().take(kept).chain(['…']).collect()
}
