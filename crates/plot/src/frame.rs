//! From data to pixels, by way of the *plane*: where lines are straight, and no difference of two numbers overflows.
//!
//! Shapes are clipped in the plane, so only what is in sight is ever turned into pixels.

use crate::{Paths, Point, Rect};

/// The narrowest range, relative to its ends, that still has many numbers to each pixel.
const FINEST: f64 = 1e-12;

/// A range in the plane that is finite, increasing and wide enough to divide.
#[derive(Clone, Copy, Debug)]
pub struct Scale {
    pub low: f64,
    pub high: f64,
    pub log: bool,
}

/// Not finite where the value has no place on the axis.
pub fn to_plane(value: f64, log: bool) -> f64 {
    if log { value.log10() } else { value * 0.25 }
}

impl Scale {
    /// Mends any ends into a usable range.
    pub fn new(low: f64, high: f64, log: bool) -> Self {
        let (least, most) = if log { (-307.0, 308.25) } else { (f64::MIN * 0.25, f64::MAX * 0.25) };
        let (low, high) = if low.is_nan() || high.is_nan() { (0.0, 1.0) } else { (low.min(high), low.max(high)) };
        let (low, high) = (low.max(least).min(most), high.max(least).min(most));
        let narrowest = FINEST * low.abs().max(high.abs()).max(if log { 1.0 } else { 1e-290 });
        if high - low >= narrowest {
            return Self { low, high, log };
        }
        let low = (low + (high - low - narrowest) / 2.0).max(least).min(most - narrowest);
        Self { low, high: low + narrowest, log }
    }

    pub fn span(&self) -> f64 {
        self.high - self.low
    }

    /// In data units.
    pub fn ends(&self) -> [f64; 2] {
        [self.low, self.high].map(|end| if self.log { 10f64.powf(end) } else { end * 4.0 })
    }

    /// How far along the range a value lies, from 0 to 1.
    pub fn fraction(&self, value: f64) -> f64 {
        (to_plane(value, self.log) - self.low) / self.span()
    }

    pub fn widened(&self, factor: f64) -> Self {
        let extra = self.span() * (factor - 1.0) / 2.0;
        Self::new(self.low - extra, self.high + extra, self.log)
    }
}

pub struct Frame {
    pub x: Scale,
    pub y: Scale,
    /// The plotting area, in pixels.
    pub rect: Rect,
}

impl Frame {
    pub fn plane(&self, (x, y): (f64, f64)) -> Point {
        Point { x: to_plane(x, self.x.log), y: to_plane(y, self.y.log) }
    }

    pub fn pixel(&self, plane: Point) -> Point {
        Point {
            x: self.rect.left + (plane.x - self.x.low) / self.x.span() * self.rect.width(),
            y: self.rect.bottom - (plane.y - self.y.low) / self.y.span() * self.rect.height(),
        }
    }

    /// The part of the plane in sight, and so many pixels around it.
    pub fn window(&self, margin: f64) -> Rect {
        let (dx, dy) = (self.x.span() * (margin / self.rect.width()), self.y.span() * (margin / self.rect.height()));
        Rect { left: self.x.low - dx, top: self.y.low - dy, right: self.x.high + dx, bottom: self.y.high + dy }
    }

    /// What lines and marks are clipped to: a little more than the frame, so that rounding loses none on its edge.
    pub fn reach(&self) -> Rect {
        self.window(0.25)
    }

    /// The pixel of a data point that is in sight.
    pub fn locate(&self, point: (f64, f64)) -> Option<Point> {
        let plane = self.plane(point);
        self.reach().contains(plane).then(|| self.pixel(plane))
    }

    /// The visible pieces of a line through points of the plane. It breaks at each point that is not finite.
    pub fn trace(&self, points: &[Point], columns_per_pixel: f64) -> Paths {
        let (reach, mut paths, mut piece) = (self.reach(), Paths::default(), Vec::new());
        for (index, &point) in points.iter().enumerate() {
            let next = points.get(index + 1).filter(|next| next.is_finite());
            // A point with no finite neighbour becomes a piece of no length, which shows as a dot.
            let to = next.copied().unwrap_or(point);
            if let Some([start, end]) = reach.clip_segment(point, to) {
                if piece.is_empty() {
                    piece.push(self.pixel(start));
                }
                if next.is_some() || piece.len() == 1 {
                    piece.push(self.pixel(end));
                }
            }
            if !piece.is_empty() && (next.is_none() || !reach.contains(to)) {
                paths.add_thinned(&piece, columns_per_pixel);
                piece.clear();
            }
        }
        paths
    }

    /// The visible part of a polygon of finite points of the plane, in pixels.
    pub fn polygon(&self, points: Vec<Point>) -> Vec<Point> {
        self.window(0.0).clip_polygon(points).into_iter().map(|point| self.pixel(point)).collect()
    }

    /// The visible part of a rectangle between two data points, in pixels. Infinite sides reach the frame.
    pub fn rectangle(&self, from: (f64, f64), to: (f64, f64)) -> Option<Rect> {
        let side = |scale: &Scale, a: f64, b: f64| {
            let [a, b] =
                [a, b].map(|end| if scale.log && end < 0.0 { 0.0 } else { end }).map(|end| scale.fraction(end));
            let (low, high) = (a.min(b).max(0.0), a.max(b).min(1.0));
            (low < high && !a.is_nan() && !b.is_nan()).then_some((low, high))
        };
        let ((x0, x1), (y0, y1)) = (side(&self.x, from.0, to.0)?, side(&self.y, from.1, to.1)?);
        let (Rect { left, bottom, .. }, width, height) = (self.rect, self.rect.width(), self.rect.height());
        let (top, right) = (bottom - y1 * height, left + x1 * width);
        Some(Rect { left: left + x0 * width, top, right, bottom: bottom - y0 * height })
    }
}
