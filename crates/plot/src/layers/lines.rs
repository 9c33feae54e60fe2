//! Lines, segments, rules and arrows.

use super::{Painter, pixels};
use crate::{Disc, Layer, Paths, Pen, Point, Rect};

const MOST_ARROWHEADS: f64 = 200.0;

impl Painter<'_> {
    pub(super) fn line(&mut self, layer: &Layer) {
        let mut points: Vec<Point> = Vec::with_capacity(layer.x.len());
        for point in layer.points().map(|point| self.frame.plane(point)) {
            if let Some(&held) = points.last().filter(|_| layer.step) {
                points.push(Point { x: point.x, y: held.y });
            }
            points.push(point);
        }
        let (pen, paths) = (layer.pen(self.look), self.frame.trace(&points, self.look.ratio));
        self.stroke(&paths, pen);
        if layer.arrows >= 1.0 {
            self.heads_along(&paths, layer.arrows.min(MOST_ARROWHEADS).floor(), pen);
        }
        if layer.size.is_some() {
            self.dots(layer, pen);
        }
    }

    fn stroke(&mut self, paths: &Paths, pen: Pen) {
        if pen.width > 0.0 {
            self.surface.stroke(paths, pen);
        }
    }

    /// Dots shrink as they crowd, and go once the line says as much.
    fn dots(&mut self, layer: &Layer, pen: Pen) {
        let centers: Vec<Point> = layer.points().filter_map(|point| self.frame.locate(point)).collect();
        let extent = |along: fn(&Point) -> f64| {
            centers.iter().map(along).fold(f64::MIN, f64::max) - centers.iter().map(along).fold(f64::MAX, f64::min)
        };
        let spacing = extent(|point| point.x).max(self.frame.rect.width() / 2.0) / centers.len() as f64;
        if spacing >= 2.0 || pen.width == 0.0 {
            let radius = pixels(layer.size, 3.0, self.look).min((0.45 * spacing).max(1.3 * self.look.scale));
            let discs: Vec<Disc> = centers.into_iter().map(|center| Disc { center, radius }).collect();
            self.surface.discs(&discs, pen.paint, None);
        }
    }

    fn heads_along(&mut self, paths: &Paths, count: f64, pen: Pen) {
        let segments = || paths.iter().flat_map(|path| path.windows(2));
        let length: f64 = segments().map(|pair| pair[0].distance(pair[1])).sum();
        let size = self.head_size(pen);
        let spacing = (length / count).max(3.0 * size);
        let (mut heads, mut next) = (Paths::default(), spacing / 2.0);
        for pair in segments() {
            let length = pair[0].distance(pair[1]);
            while next < length {
                let (middle, reach) = (pair[0].towards(pair[1], next / length), size / 2.0 / length);
                let tip = middle.moved((pair[1].x - pair[0].x) * reach, (pair[1].y - pair[0].y) * reach);
                add_head(&mut heads, middle, tip, size);
                next += spacing;
            }
            next -= length;
        }
        self.surface.fill(&heads, pen.paint);
    }

    fn head_size(&self, pen: Pen) -> f64 {
        6.0 * self.look.scale + 2.5 * pen.width
    }

    pub(super) fn segments(&mut self, layer: &Layer) {
        let (frame, pen) = (self.frame, layer.pen(self.look));
        let (reach, mut paths, mut heads) = (frame.reach(), Paths::default(), Paths::default());
        let mut chain: Vec<Point> = Vec::new();
        for (from, to) in layer.points().zip(layer.second_points()) {
            let Some(visible) = reach.clip_segment(frame.plane(from), frame.plane(to)) else { continue };
            let [from, mut end] = visible.map(|point| frame.pixel(point));
            if layer.arrows > 0.0 && reach.contains(frame.plane(to)) && from != end {
                let size = self.head_size(pen).min(from.distance(end));
                add_head(&mut heads, from, end, size);
                end = end.towards(from, 0.6 * size / from.distance(end));
            }
            // Segments that follow on from each other make one path, so that dashes run through them.
            if chain.last() != Some(&from) {
                paths.add(&chain);
                chain.clear();
                chain.push(from);
            }
            chain.push(end);
        }
        paths.add(&chain);
        self.stroke(&paths, pen);
        self.surface.fill(&heads, pen.paint);
    }

    pub(super) fn field(&mut self, layer: &Layer) {
        let (frame, pen, length) = (self.frame, layer.pen(self.look), pixels(layer.size, 14.0, self.look));
        let (mut shafts, mut heads) = (Paths::default(), Paths::default());
        // How fast a point moves across the screen; a logarithmic axis stretches by 1/(x ln 10).
        let speed =
            |rate: f64, at: f64, log: bool| if log { rate / at * std::f64::consts::LOG10_E } else { rate * 0.25 };
        for (at, (dx, dy)) in layer.points().zip(layer.second_points()) {
            let Some(center) = frame.locate(at) else { continue };
            let right = speed(dx, at.0, frame.x.log) / frame.x.span() * frame.rect.width();
            let down = -speed(dy, at.1, frame.y.log) / frame.y.span() * frame.rect.height();
            let larger = right.abs().max(down.abs());
            let direction = Point { x: right / larger, y: down / larger };
            if direction.is_finite() {
                let half = length / 2.0 / Point::default().distance(direction);
                let along = |fraction: f64| center.moved(direction.x * half * fraction, direction.y * half * fraction);
                shafts.add(&[along(-1.0), along(0.45)]);
                add_head(&mut heads, center, along(1.0), (0.4 * length).min(self.head_size(pen)));
            }
        }
        self.stroke(&shafts, pen);
        self.surface.fill(&heads, pen.paint);
    }

    pub(super) fn rules(&mut self, layer: &Layer) {
        let Rect { left, top, right, bottom } = self.frame.rect;
        let (pen, mut paths) = (layer.pen(self.look), Paths::default());
        let (verticals, horizontals) = self.rule_places(layer);
        let crisp = |at: f64| self.look.snap(at - pen.width / 2.0) + pen.width / 2.0;
        for x in verticals.into_iter().map(crisp) {
            paths.add(&[Point { x, y: bottom }, Point { x, y: top }]);
        }
        for y in horizontals.into_iter().map(crisp) {
            paths.add(&[Point { x: left, y }, Point { x: right, y }]);
        }
        self.stroke(&paths, pen);
    }

    /// The pixels of the vertical and of the horizontal rules in sight, one to a pixel.
    pub(super) fn rule_places(&self, layer: &Layer) -> (Vec<f64>, Vec<f64>) {
        let (frame, rect) = (self.frame, self.frame.rect);
        let places = |values: &[f64], scale: &crate::frame::Scale, start: f64, length: f64| {
            let fractions = values.iter().map(|&value| scale.fraction(value));
            let mut places: Vec<f64> =
                fractions.filter(|at| (-1e-9..=1.0 + 1e-9).contains(at)).map(|at| start + at * length).collect();
            places.dedup_by(|a, b| (*a - *b).abs() < 1.0);
            places
        };
        (places(&layer.x, &frame.x, rect.left, rect.width()), places(&layer.y, &frame.y, rect.bottom, -rect.height()))
    }
}

/// An arrowhead with a notched back, pointing from `from` with its point at `tip`.
fn add_head(heads: &mut Paths, from: Point, tip: Point, size: f64) {
    let back = tip.towards(from, size / from.distance(tip));
    let (dx, dy) = (0.4 * (back.y - tip.y), 0.4 * (tip.x - back.x));
    if back.is_finite() {
        heads.add(&[tip, back.moved(dx, dy), back.towards(tip, 0.22), back.moved(-dx, -dy)]);
    }
}
