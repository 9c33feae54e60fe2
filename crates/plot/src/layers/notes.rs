//! Words inside the frame.

use super::Painter;
use crate::surface::shortened;
use crate::{Align, Kind, Layer, Paint, Paths, Place, Point, Rect, Text};

/// From the end of a line to its tag, in units of the font size.
pub const TAG_GAP: f64 = 0.5;

impl Painter<'_> {
    pub(super) fn label(&mut self, layer: &Layer) {
        let Some(at) = layer.points().next().and_then(|point| self.frame.locate(point)) else { return };
        let size = self.look.font_size * layer.size.filter(|size| (0.1..10.0).contains(size)).unwrap_or(1.0);
        let rect = self.frame.rect;
        let text = shortened(self.surface, &layer.text, size, rect.width());
        let half = self.surface.text_width(&text, size) / 2.0;
        let (across, up) = (half + 0.65 * size, 1.1 * size);
        // A label beside a point changes sides rather than leave the frame.
        let beside = |at: f64, offset: f64, room: f64, low: f64, high: f64| {
            if at + offset - room < low || at + offset + room > high { at - offset } else { at + offset }
        };
        let (x, y) = match layer.place {
            Place::Center => (at.x, at.y),
            Place::Above => (at.x, beside(at.y, -up, 0.0, rect.top, f64::MAX)),
            Place::Below => (at.x, beside(at.y, up, size / 2.0, f64::MIN, rect.bottom)),
            Place::Left => (beside(at.x, -across, half, rect.left, f64::MAX), at.y),
            Place::Right => (beside(at.x, across, half, f64::MIN, rect.right), at.y),
        };
        let x = if layer.place == Place::Center { x } else { x.min(rect.right - half).max(rect.left + half) };
        let x = x.min(self.look.width - half).max(half);
        self.surface.text(Text { paint: layer.paint(), ..Text::new(&text, (x, y), Align::Middle, size, layer.color) });
    }

    /// Writes the texts of rules and spans over everything else, each moving down until it is clear of the others.
    pub(super) fn notes(&mut self, layers: &[Layer]) {
        let (frame, size) = (self.frame.rect, 0.95 * self.look.font_size);
        let (pad, height) = (0.3 * size, 1.35 * size);
        let mut taken: Vec<Rect> = Vec::new();
        for layer in layers.iter().filter(|layer| matches!(layer.kind, Kind::Rule | Kind::Span)) {
            if layer.text.is_empty() {
                continue;
            }
            let text = shortened(self.surface, &layer.text, size, frame.width() - 2.0 * pad);
            let width = self.surface.text_width(&text, size) + 2.0 * pad;
            let Some((left, top)) = self.note_corner(layer, width, height) else { continue };
            let left = left.min(frame.right - width).max(frame.left);
            let row = |row: u8| {
                let top = top + f64::from(row) * height;
                Rect { left, top, right: left + width, bottom: top + height }
            };
            let is_free = |rect: &Rect| rect.bottom <= frame.bottom && !taken.iter().any(|other| other.overlaps(rect));
            let Some(rect) = (0..5).map(row).find(is_free) else { continue };
            if layer.kind == Kind::Rule {
                self.surface.fill(&Paths::one(&rect.corners()), Paint { color: self.look.paper, opacity: 0.75 });
            }
            self.surface.text(Text::new(&text, (left + pad, rect.top + height / 2.0), Align::Start, size, layer.color));
            taken.push(rect);
        }
    }

    /// Names each line just past its last visible point, moving names apart where lines end together.
    pub(super) fn tags(&mut self, layers: &[Layer]) {
        let (frame, size) = (self.frame, self.look.font_size);
        let mut tags: Vec<(Point, &Layer)> = Vec::new();
        for layer in layers.iter().filter(|layer| layer.has_tag()) {
            let point = |index: usize| frame.plane((layer.x[index], layer.y[index]));
            let reach = frame.reach();
            let last_visible = (1..layer.x.len().min(layer.y.len())).rev().find_map(|index| {
                let (from, to) = (point(index - 1), point(index));
                reach.clip_segment(from, if layer.step && !reach.contains(to) { Point { y: from.y, ..to } } else { to })
            });
            if let Some([_, end]) = last_visible {
                let end = frame.pixel(end);
                tags.insert(tags.partition_point(|(other, _)| other.y <= end.y), (end, layer));
            }
        }
        let clash = |a: Point, b: Point| (a.x - b.x).abs() < 2.0 * size;
        for index in 1..tags.len() {
            let above = tags[..index].iter().filter(|(other, _)| clash(*other, tags[index].0));
            tags[index].0.y = above.fold(tags[index].0.y, |y, (other, _)| y.max(other.y + size));
        }
        for index in (0..tags.len()).rev() {
            let below = tags[index + 1..].iter().filter(|(other, _)| clash(*other, tags[index].0));
            let lowest = tags[index].0.y.min(frame.rect.bottom - 0.3 * size);
            tags[index].0.y = below.fold(lowest, |y, (other, _)| y.min(other.y - size));
        }
        for (at, layer) in tags {
            self.surface.text(Text::new(&layer.text, (at.x + TAG_GAP * size, at.y), Align::Start, size, layer.color));
        }
    }

    fn note_corner(&self, layer: &Layer, width: f64, height: f64) -> Option<(f64, f64)> {
        let (frame, gap) = (self.frame.rect, 2.0 * self.look.scale);
        if layer.kind == Kind::Span {
            return self.span_rect(layer).map(|rect| (rect.left + gap, rect.top + gap));
        }
        let (verticals, horizontals) = self.rule_places(layer);
        let beside = |&x: &f64| (if x + gap + width > frame.right { x - gap - width } else { x + gap }, frame.top);
        let above = |&y: &f64| (frame.right, if y - gap - height < frame.top { y + gap } else { y - gap - height });
        verticals.first().map(beside).or(horizontals.first().map(above))
    }
}
