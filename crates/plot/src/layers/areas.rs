//! Shaded shapes: bands, bars, spans and regions.

use super::Painter;
use crate::{Layer, Paths, Point, Rect};

impl Painter<'_> {
    pub(super) fn band(&mut self, layer: &Layer) {
        let frame = self.frame;
        let edges = layer.points().zip(layer.y2.iter()).map(|((x, low), &high)| {
            let (mut lower, upper) = (frame.plane((x, low)), frame.plane((x, high)));
            // On a logarithmic axis, a band that reaches zero runs off the bottom.
            if frame.y.log && low <= 0.0 {
                lower.y = -1e6;
            }
            [lower, upper]
        });
        let mut polygons = Paths::default();
        for run in edges.collect::<Vec<_>>().split(|[lower, upper]| !(lower.is_finite() && upper.is_finite())) {
            let outline = run.iter().map(|edge| edge[0]).chain(run.iter().rev().map(|edge| edge[1]));
            polygons.add_thinned(&frame.polygon(outline.collect()), self.look.ratio);
        }
        self.surface.fill(&polygons, layer.paint());
    }

    pub(super) fn bars(&mut self, layer: &Layer) {
        let (half, look, mut polygons) = (layer.bar_width() / 2.0, self.look, Paths::default());
        for (x, y) in layer.points().filter(|(_, y)| y.is_finite()) {
            if let Some(bar) = self.frame.rectangle((x - half, 0.0), (x + half, y)) {
                let left = look.snap(bar.left);
                let gap = if bar.width() >= 5.0 { 1.0 } else { 0.0 };
                let right = look.snap(bar.right - gap).max(left + 1.0 / look.ratio);
                polygons.add(&Rect { left, right, ..bar }.corners());
            }
        }
        self.surface.fill(&polygons, layer.paint());
    }

    pub(super) fn span(&mut self, layer: &Layer) {
        if let Some(rect) = self.span_rect(layer) {
            self.surface.fill(&Paths::one(&rect.corners()), layer.paint());
        }
    }

    pub(super) fn span_rect(&self, layer: &Layer) -> Option<Rect> {
        let ends = |ends: &[f64]| ends.first_chunk().copied().unwrap_or([f64::NEG_INFINITY, f64::INFINITY]);
        let ([x0, x1], [y0, y1]) = (ends(&layer.x), ends(&layer.y));
        self.frame.rectangle((x0, y0), (x1, y1))
    }

    pub(super) fn region(&mut self, layer: &Layer) {
        let points: Vec<Point> = layer.points().map(|point| self.frame.plane(point)).collect();
        let mut polygons = Paths::default();
        for outline in points.split(|point| !point.is_finite()) {
            polygons.add(&self.frame.polygon(outline.to_vec()));
        }
        self.surface.fill(&polygons, layer.paint());
    }
}
