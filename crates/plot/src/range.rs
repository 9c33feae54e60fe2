//! Chooses the ranges of the axes: as given, or else to fit the layers.

use crate::frame::{Scale, to_plane};
use crate::layers::cell_edges;
use crate::ticks::Step;
use crate::{Axis, Figure, Kind, Layer, Point, Rect};

/// Data that vary by less than this, relative to their size, are a constant with rounding noise.
const FLAT: f64 = 1e-9;
const HEADROOM: f64 = 0.025;

/// The least and greatest finite values seen.
#[derive(Clone, Copy)]
pub struct Extent {
    pub low: f64,
    pub high: f64,
}

impl Extent {
    pub const EMPTY: Self = Self { low: f64::INFINITY, high: f64::NEG_INFINITY };

    pub fn add(&mut self, value: f64) {
        if value.is_finite() {
            self.low = if value < self.low { value } else { self.low };
            self.high = if value > self.high { value } else { self.high };
        }
    }
}

pub fn choose(figure: &Figure) -> (Scale, Scale) {
    let fitted = |layer: &&Layer| {
        layer.fit.unwrap_or(!matches!(layer.kind, Kind::Rule | Kind::Span | Kind::Text | Kind::Arrows))
    };
    let layers: Vec<&Layer> = figure.layers.iter().filter(fitted).collect();
    let fills_frame = layers.iter().any(|layer| layer.kind == Kind::Heatmap);
    // A curve over time runs from edge to edge, while an orbit or a scatter needs room on every side.
    let runs_across = |layer: &&Layer| {
        matches!(layer.kind, Kind::Line | Kind::Band | Kind::Density) && !layer.x.windows(2).any(|x| x[1] < x[0])
    };
    let tight_x = fills_frame || (layers.iter().any(runs_across) && !figure.equal_aspect);

    let scale = |axis: &Axis, tight: bool, slab: Option<&Scale>| {
        let mut extent = Extent::EMPTY;
        if fixed_end(axis.min, axis).is_none() || fixed_end(axis.max, axis).is_none() {
            for layer in &layers {
                match slab {
                    None => cover_x(layer, figure, &mut extent),
                    Some(slab) => cover_y(layer, figure, slab, &mut extent),
                }
            }
        }
        fit(axis, extent, tight)
    };
    let x = scale(&figure.x, tight_x, None);
    (x, scale(&figure.y, fills_frame, Some(&x)))
}

fn fixed_end(end: Option<f64>, axis: &Axis) -> Option<f64> {
    end.map(|end| to_plane(end, axis.log)).filter(|end| end.is_finite())
}

fn cover_x(layer: &Layer, figure: &Figure, extent: &mut Extent) {
    let log = figure.x.log;
    if layer.kind == Kind::Heatmap {
        return cell_edges(&layer.x, layer.cells().0, log).into_iter().for_each(|edge| extent.add(edge));
    }
    let half = if layer.kind == Kind::Bars { layer.bar_width() / 2.0 } else { 0.0 };
    let far_ends: &[f64] = if layer.kind == Kind::Segments { &layer.x2 } else { &[] };
    for &x in layer.x.iter().chain(far_ends) {
        extent.add(to_plane(x - half, log));
        if half != 0.0 {
            extent.add(to_plane(x + half, log));
        }
    }
}

/// Covers only what lies within the range of x, so that zooming in on x shows the detail in y.
fn cover_y(layer: &Layer, figure: &Figure, x: &Scale, extent: &mut Extent) {
    let log = figure.y.log;
    let slab = Rect { left: x.low, top: f64::MIN, right: x.high, bottom: f64::MAX };
    let plane = |(at, y): (f64, f64)| Point { x: to_plane(at, x.log), y: to_plane(y, log) };
    let mut cover = |from: Point, to: Point| {
        slab.clip_segment(from, to).into_iter().flatten().for_each(|point| extent.add(point.y));
    };
    match layer.kind {
        Kind::Heatmap => cell_edges(&layer.y, layer.cells().1, log).into_iter().for_each(|edge| extent.add(edge)),
        Kind::Rule | Kind::Span => layer.y.iter().for_each(|&y| extent.add(to_plane(y, log))),
        Kind::Bars => {
            let [left, right] = x.ends();
            let half = layer.bar_width() / 2.0;
            extent.add(to_plane(0.0, log));
            let in_sight = layer.points().filter(|(at, _)| at + half >= left && at - half <= right);
            in_sight.for_each(|(_, y)| extent.add(to_plane(y, log)));
        }
        Kind::Segments => layer.points().zip(layer.second_points()).for_each(|(a, b)| cover(plane(a), plane(b))),
        kind => {
            let joined = matches!(kind, Kind::Line | Kind::Band | Kind::Region);
            for column in [&layer.y[..], if kind == Kind::Band { &layer.y2 } else { &[] }] {
                let mut previous: Option<Point> = None;
                for point in layer.x.iter().zip(column).map(|(&x, &y)| plane((x, y))) {
                    cover(point, point);
                    if let Some(from) =
                        previous.filter(|from| joined && !(slab.contains(*from) && slab.contains(point)))
                    {
                        cover(from, if layer.step { Point { y: from.y, ..point } } else { point });
                    }
                    previous = Some(point);
                }
            }
        }
    }
}

pub fn fit(axis: &Axis, data: Extent, tight: bool) -> Scale {
    let (min, max) = (fixed_end(axis.min, axis), fixed_end(axis.max, axis));
    let mut all = data;
    axis.include.iter().for_each(|&value| all.add(to_plane(value, axis.log)));
    min.into_iter().chain(max).for_each(|end| all.add(end));
    let (mut low, mut high) = (min.unwrap_or(all.low), max.unwrap_or(all.high));
    if min.is_some() && max.is_some() && min != max {
        return Scale::new(low, high, axis.log);
    }

    let one = if axis.log { 1.0 } else { to_plane(1.0, false) };
    let size = if axis.log { 1.0 } else { low.abs().max(high.abs()) };
    if low > high {
        (low, high) = (0.0, one);
    } else if size == 0.0 {
        (low, high) = if max.is_some() && min.is_none() { (-one, 0.0) } else { (0.0, one) };
    } else if high - low <= FLAT * size {
        let room = if axis.log { 0.5 } else { (0.1 * size).max(if axis.integer { one } else { 0.0 }) };
        low -= if min.is_none() || min == max { room } else { 0.0 };
        high += if max.is_none() || min == max { room } else { 0.0 };
    } else if !tight {
        let span = high - low;
        low = min.unwrap_or(-outer_end(-low, -data.low, span, axis));
        high = max.unwrap_or(outer_end(high, data.high, span, axis));
    }
    Scale::new(low, high, axis.log)
}

/// An upper end with room above the data. It is a round number, so that the axis holds still while a slider moves.
fn outer_end(end: f64, data: f64, span: f64, axis: &Axis) -> f64 {
    let wanted = data + HEADROOM * span;
    if axis.hidden || axis.log {
        return wanted.max(end);
    }
    // Counts stay on their side of zero, even when rounding takes them a hair past it.
    if end.abs() <= FLAT * span || (end < 0.0 && wanted > 0.0) {
        return end.max(0.0);
    }
    if wanted <= end {
        return end;
    }
    let step = to_plane(Step::at_least(span / 30.0 * 4.0).size(), false);
    ((wanted / step).ceil() * step).max(wanted)
}
