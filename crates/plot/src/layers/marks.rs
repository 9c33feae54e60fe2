//! Points, in shapes that differ without colour.

use super::{Painter, pixels};
use crate::{Disc, Fill, Layer, Look, Paint, Paths, Pen, Point, Rect, Shape, Surface};
use std::f64::consts::TAU;

impl Painter<'_> {
    pub(super) fn points(&mut self, layer: &Layer) {
        let series = &self.look.series;
        // A group for each series colour, and a last one for the layer's own.
        let mut groups: Vec<Vec<Disc>> = vec![Vec::new(); series.len() + 1];
        for (index, point) in layer.points().enumerate() {
            let Some(center) = self.frame.locate(point) else { continue };
            let radius = pixels(layer.sizes.get(index).copied().or(layer.size), 3.5, self.look);
            let color = layer.colors.get(index).filter(|color| **color >= 0.0 && !series.is_empty());
            let group = &mut groups[color.map_or(series.len(), |&color| color as usize % series.len())];
            if !group.last().is_some_and(|last| last.radius == radius && last.center.distance(center) < 0.2) {
                group.push(Disc { center, radius });
            }
        }
        for (index, group) in groups.iter().enumerate().filter(|(_, group)| !group.is_empty()) {
            let paint = Paint { color: series.get(index).map_or(layer.color, |&color| color as u32), ..layer.paint() };
            draw_marks(group, layer, paint, self.look, self.surface);
        }
    }
}

pub fn draw_marks(places: &[Disc], layer: &Layer, paint: Paint, look: &Look, surface: &mut dyn Surface) {
    let smallest = places.iter().map(|place| place.radius).fold(f64::MAX, f64::min);
    let pen = Pen::solid(paint, (0.4 * smallest).max(0.8 * look.scale).min(1.8 * look.scale));
    let is_filled = layer.fill == Fill::Filled;
    let inside = if is_filled { paint } else { Paint { color: look.paper, ..paint } };
    let (mut outlines, mut halves) = (Paths::default(), Paths::default());
    let shape = outline(layer.shape);
    let put = |paths: &mut Paths, shape: &[Point]| {
        let mut points = shape.to_vec();
        for Disc { center, radius } in places {
            points.iter_mut().zip(shape).for_each(|(point, at)| *point = center.moved(radius * at.x, radius * at.y));
            paths.add(&points);
        }
    };
    match layer.shape {
        Shape::Cross | Shape::Plus => {
            put(&mut outlines, &[shape[0], shape[2]]);
            put(&mut outlines, &[shape[1], shape[3]]);
            return surface.stroke(&outlines, pen);
        }
        Shape::Circle => surface.discs(places, inside, (!is_filled).then_some(pen)),
        _ => {
            put(&mut outlines, &shape);
            surface.fill(&outlines, inside);
            if !is_filled {
                surface.stroke(&outlines, pen);
            }
        }
    }
    if layer.fill == Fill::Half {
        put(&mut halves, &Rect { left: -2.0, top: -2.0, right: 0.0, bottom: 2.0 }.clip_polygon(shape));
        surface.fill(&halves, paint);
    }
}

/// A closed outline that looks as large as a circle of radius 1.
fn outline(shape: Shape) -> Vec<Point> {
    let (corners, radius, turn) = match shape {
        Shape::Circle => (24, 1.0, 0.0),
        Shape::Square | Shape::Cross => (4, 1.27, 0.125),
        Shape::Diamond | Shape::Plus => (4, 1.3, 0.0),
        Shape::Triangle => (3, 1.4, 0.0),
        Shape::TriangleDown => (3, 1.4, 0.5),
        Shape::Star => (10, 1.55, 0.0),
    };
    let corner = |index: i32| {
        let radius = if shape == Shape::Star && index % 2 == 1 { 0.45 * radius } else { radius };
        let (sine, cosine) = (TAU * (turn + f64::from(index) / f64::from(corners))).sin_cos();
        Point { x: radius * sine, y: -radius * cosine }
    };
    (0..=corners).map(corner).collect()
}
