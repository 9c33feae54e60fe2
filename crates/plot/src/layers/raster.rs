//! Layers with too many parts to draw one by one, made into an image the size of the frame.

use super::Painter;
use crate::frame::{Scale, to_plane};
use crate::range::{Extent, fit};
use crate::{Axis, Image, Layer, Paint};

/// Samples of the viridis map (van der Walt and Smith, CC0), which keeps its order in grey and for colour-blind readers.
const SEQUENTIAL: [u32; 9] = [0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725];
const DIVERGING: [u32; 9] = [0x0b4a86, 0x2c73b3, 0x6aa3d2, 0xb3d1e8, 0xf4f1ea, 0xf9cba3, 0xee955b, 0xcf5a1e, 0x8f2f08];
const SHADES: usize = 255;
const LONGEST_SIDE: f64 = 2400.0;
const CLEAR: [u8; 4] = [0; 4];

/// The colours of a heat map.
pub struct Ramp {
    pub scale: Scale,
    center: Option<f64>,
    shades: Vec<[u8; 4]>,
}

impl Ramp {
    pub fn of(layer: &Layer) -> Self {
        let mut extent = Extent::EMPTY;
        layer.z.iter().for_each(|&value| extent.add(to_plane(value, false)));
        let axis = Axis { min: layer.range.first().copied(), max: layer.range.get(1).copied(), ..Axis::default() };
        let scale = fit(&axis, extent, true);
        let center = layer.center.map(|center| scale.fraction(center)).filter(|center| center.is_finite());
        let stops = if center.is_some() { DIVERGING } else { SEQUENTIAL }.map(|color| Paint::solid(color).rgb());
        let opacity = (255.0 * layer.paint().opacity) as u8;
        let shade = |index: usize| {
            let along = index as f64 / (SHADES - 1) as f64 * 8.0;
            let stop = (along as usize).min(7);
            let [from, to] = [stops[stop], stops[stop + 1]].map(|rgb| rgb.map(f64::from));
            let channel = |c: usize| (from[c] + (along - stop as f64) * (to[c] - from[c])).round() as u8;
            [channel(0), channel(1), channel(2), opacity]
        };
        Self { scale, center, shades: (0..SHADES).map(shade).collect() }
    }

    /// The colour at a fraction of the range.
    fn shade(&self, fraction: f64) -> [u8; 4] {
        if fraction.is_nan() {
            return CLEAR;
        }
        let fraction = fraction.clamp(0.0, 1.0);
        let along = match self.center {
            Some(center) if fraction < center => 0.5 * fraction / center,
            Some(center) if center < 1.0 => 0.5 + 0.5 * (fraction - center) / (1.0 - center),
            Some(_) => 0.5,
            None => fraction,
        };
        self.shades[((along * SHADES as f64) as usize).min(SHADES - 1)]
    }

    /// The picture in the colour bar.
    pub fn strip(&self) -> Image {
        let pixels = (0..SHADES).map(|row| self.shade(1.0 - (row as f64 + 0.5) / SHADES as f64)).collect();
        Image { width: 1, height: SHADES, pixels, smooth: false }
    }
}

/// In the plane, the outer edges of a row of cells, from the centres of the first and the last.
pub fn cell_edges(centers: &[f64], count: usize, log: bool) -> [f64; 2] {
    let [first, last] = centers.first_chunk().map_or([f64::NAN; 2], |ends| ends.map(|end| to_plane(end, log)));
    let half = if count > 1 { (last - first) / (count - 1) as f64 / 2.0 } else { 0.125 };
    [first - half, last + half]
}

/// Where one pixel falls along a row of cells: two neighbouring cells, and the weight of the second.
type Sample = Option<(usize, usize, f64)>;

fn samples(scale: &Scale, pixels: usize, centers: &[f64], cells: usize, smooth: bool) -> Vec<Sample> {
    let [start, end] = cell_edges(centers, cells, scale.log);
    let sample = |pixel: usize| {
        let at = scale.low + scale.span() * ((pixel as f64 + 0.5) / pixels as f64);
        let along = (at - start) / (end - start) * cells as f64;
        (along >= 0.0 && along < cells as f64).then(|| {
            let between = if smooth { (along - 0.5).max(0.0) } else { along.floor() };
            (between as usize, (between as usize + 1).min(cells - 1), between.fract())
        })
    };
    (0..pixels).map(sample).collect()
}

impl Painter<'_> {
    fn blank_image(&self, resolution: f64, smooth: bool) -> Image {
        let side = |length: f64| (length * resolution).round().clamp(1.0, LONGEST_SIDE) as usize;
        let (width, height) = (side(self.frame.rect.width()), side(self.frame.rect.height()));
        Image { width, height, pixels: vec![CLEAR; width * height], smooth }
    }

    pub(super) fn heatmap(&mut self, layer: &Layer) {
        let (ramp, (columns, rows)) = (Ramp::of(layer), layer.cells());
        let mut image = self.blank_image(if layer.smooth { 0.5 } else { 1.0 }, layer.smooth);
        let across = samples(&self.frame.x, image.width, &layer.x, columns, layer.smooth);
        let up = samples(&self.frame.y, image.height, &layer.y, rows, layer.smooth);
        let blend = |a: f64, b: f64, weight: f64| if weight == 0.0 { a } else { a * (1.0 - weight) + b * weight };

        let (mut line, mut line_sample) = (vec![CLEAR; image.width], None);
        for (pixels, &sample) in image.pixels.chunks_mut(image.width).rev().zip(&up) {
            let Some((row, next_row, rise)) = sample else { continue };
            if line_sample != sample {
                let value = |column| blend(layer.z[row * columns + column], layer.z[next_row * columns + column], rise);
                for (pixel, sample) in line.iter_mut().zip(&across) {
                    if let &Some((column, next, weight)) = sample {
                        *pixel = ramp.shade(ramp.scale.fraction(blend(value(column), value(next), weight)));
                    }
                }
                line_sample = sample;
            }
            pixels.copy_from_slice(&line);
        }
        self.surface.image(&image, self.frame.rect);
    }

    pub(super) fn density(&mut self, layer: &Layer) {
        // An orbit diagram comes in columns, and an image with more would show gaps between them.
        let (frame, mut image) = (self.frame, self.blank_image(self.look.ratio.min(1.5) / self.look.scale, true));
        let gap =
            layer.x.windows(2).map(|x| (frame.x.fraction(x[1]) - frame.x.fraction(x[0])).abs()).find(|gap| *gap > 0.0);
        let in_columns = layer.x.windows(2).filter(|x| x[0] == x[1]).count() > layer.x.len() / 2;
        let (width, height) = (image.width, image.height);
        let spread = gap.filter(|_| in_columns).map_or(0.0, |gap| (gap * width as f64 / 2.0).min(3.0));

        let mut counts = vec![0u16; width * height];
        for (x, y) in layer.points() {
            let (x, y) = (frame.x.fraction(x), frame.y.fraction(y));
            if (0.0..=1.0).contains(&x) && (0.0..=1.0).contains(&y) {
                let (middle, row) = (x * width as f64, (((1.0 - y) * height as f64) as usize).min(height - 1));
                let (first, last) =
                    if spread > 0.5 { (middle - spread + 0.5, middle + spread - 0.5) } else { (middle, middle) };
                for column in (first as usize).min(width - 1)..=(last as usize).min(width - 1) {
                    counts[row * width + column] = counts[row * width + column].saturating_add(1);
                }
            }
        }

        let (total, lit) = counts
            .iter()
            .fold((0.0, 0.0), |(total, lit), &count| (total + f64::from(count), lit + f64::from(u8::from(count > 0))));
        let paint = layer.paint();
        let [red, green, blue] = paint.rgb();
        // Darkness goes by the typical crowding, though a lone point always shows.
        let typical = (total / f64::max(lit, 1.0)).clamp(1.0, 6.0);
        let darkness = |count: u16| 0.2 + 0.8 * (1.0 - (-f64::from(count) / typical).exp());
        let opacities: Vec<u8> = (0..32).map(|count| (255.0 * paint.opacity * darkness(count)) as u8).collect();
        for (pixel, &count) in image.pixels.iter_mut().zip(&counts).filter(|(_, count)| **count > 0) {
            *pixel = [red, green, blue, opacities[usize::from(count).min(31)]];
        }
        self.surface.image(&image, frame.rect);
    }
}
