//! What to draw. `www/src/figure/spec.ts` documents each field; here one `Layer` holds the fields of every kind.

use lince_core::Floats;
use serde::Deserialize;

#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Figure {
    pub title: String,
    pub caption: String,
    pub x: Axis,
    pub y: Axis,
    pub equal_aspect: bool,
    pub layers: Vec<Layer>,
}

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct Axis {
    /// With its unit.
    pub label: String,
    pub min: Option<f64>,
    pub max: Option<f64>,
    pub include: Floats,
    pub log: bool,
    pub integer: bool,
    pub percent: bool,
    pub ticks: Vec<Tick>,
    pub hidden: bool,
    pub grid: Option<bool>,
}

#[derive(Clone, Debug, Deserialize)]
pub struct Tick {
    pub at: f64,
    pub label: String,
}

/// Columns of unequal length end with the shortest.
#[derive(Clone, Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
pub struct Layer {
    #[serde(rename = "type")]
    pub kind: Kind,
    /// Its entry in an exported legend, or the heading of a colour bar.
    pub label: String,
    /// As 0xRRGGBB.
    pub color: u32,
    pub opacity: Option<f64>,
    pub fit: Option<bool>,
    pub x: Floats,
    /// For a band, its lower edge.
    pub y: Floats,
    /// The far ends of segments, or the directions of arrows.
    pub x2: Floats,
    /// Likewise, or the upper edge of a band.
    pub y2: Floats,
    pub width: Option<f64>,
    pub dash: Dash,
    pub step: bool,
    /// Arrowheads along a line, or at the end of each segment.
    pub arrows: f64,
    /// The radius of points and of a line's dots, the length of arrows, or the relative size of text.
    pub size: Option<f64>,
    pub sizes: Floats,
    pub colors: Floats,
    pub shape: Shape,
    pub fill: Fill,
    pub bar_width: Option<f64>,
    /// The words of a text, rule or span, or the tag at the end of a line.
    pub text: String,
    pub place: Place,
    pub columns: f64,
    pub z: Floats,
    pub range: Floats,
    pub center: Option<f64>,
    pub smooth: bool,
}

impl Layer {
    pub(crate) fn points(&self) -> impl Iterator<Item = (f64, f64)> {
        self.x.iter().copied().zip(self.y.iter().copied())
    }

    pub(crate) fn second_points(&self) -> impl Iterator<Item = (f64, f64)> {
        self.x2.iter().copied().zip(self.y2.iter().copied())
    }

    pub(crate) fn has_tag(&self) -> bool {
        self.kind == Kind::Line && !self.text.is_empty()
    }

    pub(crate) fn bar_width(&self) -> f64 {
        let gaps = self.x.windows(2).map(|pair| (pair[1] - pair[0]).abs()).filter(|gap| *gap > 0.0);
        self.bar_width.or_else(|| gaps.reduce(f64::min)).unwrap_or(1.0)
    }

    /// A heat map's columns and rows.
    pub(crate) fn cells(&self) -> (usize, usize) {
        let columns = (self.columns as usize).max(1);
        (columns, self.z.len() / columns)
    }
}

/// An enum read from its name. Deriving `Deserialize` would do the same in several times the wasm.
macro_rules! named {
    ($name:ident: $default:ident $(, $variant:ident = $text:literal)*) => {
        #[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
        #[serde(from = "String")]
        pub enum $name {
            #[default]
            $default,
            $($variant),*
        }

        impl From<String> for $name {
            fn from(text: String) -> Self {
                match text.as_str() {
                    $($text => Self::$variant,)*
                    _ => Self::$default,
                }
            }
        }
    };
}

named!(Kind: Line, Points = "points", Band = "band", Bars = "bars", Segments = "segments", Arrows = "arrows",
    Rule = "rule", Span = "span", Region = "region", Text = "text", Heatmap = "heatmap", Density = "density");
named!(Dash: Solid, Dashed = "dashed", Dotted = "dotted", DashDot = "dash-dot");
named!(Shape: Circle, Square = "square", Diamond = "diamond", Triangle = "triangle", TriangleDown = "triangle-down",
    Cross = "cross", Plus = "plus", Star = "star");
named!(Fill: Filled, Hollow = "hollow", Half = "half");
named!(Place: Center, Above = "above", Below = "below", Left = "left", Right = "right");

/// The size, colours and type of one drawing. Lengths are in CSS pixels and colours are 0xRRGGBB.
#[derive(Clone, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Look {
    pub width: f64,
    pub height: f64,
    /// Device pixels to a CSS pixel.
    pub ratio: f64,
    /// Multiplies the widths of lines and the sizes of marks.
    pub scale: f64,
    pub font_size: f64,
    pub font: String,
    pub decimal: String,
    pub paper: u32,
    pub ink: u32,
    pub muted: u32,
    pub grid: u32,
    pub series: Floats,
}

impl Default for Look {
    fn default() -> Self {
        Self {
            width: 720.0,
            height: 450.0,
            ratio: 1.0,
            scale: 1.0,
            font_size: 13.0,
            font: "sans-serif".into(),
            decimal: ".".into(),
            paper: 0xffffff,
            ink: 0x000000,
            muted: 0x606060,
            grid: 0xe8e8e8,
            series: Floats::default(),
        }
    }
}

impl Look {
    /// The nearest boundary between device pixels.
    pub(crate) fn snap(&self, position: f64) -> f64 {
        (position * self.ratio).round() / self.ratio
    }
}
