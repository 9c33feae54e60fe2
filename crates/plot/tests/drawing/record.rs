//! A surface that keeps what it is given, and checks that all of it is finite and on the page.

use lince_plot::{Disc, Drawn, Figure, Image, Look, Paint, Paths, Pen, Point, Rect, Surface, Text, draw};
use lince_plot::{Kind, Layer};

#[derive(Default)]
pub struct Record {
    size: (f64, f64),
    pub strokes: Vec<Vec<Point>>,
    pub fills: Vec<(Vec<Point>, Paint)>,
    pub discs: Vec<(Disc, Paint)>,
    pub texts: Vec<(String, Point)>,
    pub images: Vec<(usize, Vec<[u8; 4]>)>,
}

impl Record {
    fn check(&self, point: Point) {
        const OVERHANG: f64 = 30.0;
        let within = |at: f64, size: f64| (-OVERHANG..=size + OVERHANG).contains(&at);
        assert!(within(point.x, self.size.0) && within(point.y, self.size.1), "{point:?} is off the page");
    }
}

impl Surface for Record {
    fn begin(&mut self, width: f64, height: f64) {
        self.size = (width, height);
    }

    fn stroke(&mut self, paths: &Paths, _: Pen) {
        paths.iter().flatten().for_each(|&point| self.check(point));
        self.strokes.extend(paths.iter().map(<[Point]>::to_vec));
    }

    fn fill(&mut self, polygons: &Paths, paint: Paint) {
        polygons.iter().flatten().for_each(|&point| self.check(point));
        self.fills.extend(polygons.iter().map(|polygon| (polygon.to_vec(), paint)));
    }

    fn discs(&mut self, discs: &[Disc], fill: Paint, _: Option<Pen>) {
        discs.iter().for_each(|disc| self.check(disc.center));
        self.discs.extend(discs.iter().map(|&disc| (disc, fill)));
    }

    fn text(&mut self, text: Text) {
        self.check(text.at);
        self.texts.push((text.text.to_owned(), text.at));
    }

    fn image(&mut self, image: &Image, _: Rect) {
        assert_eq!(image.pixels.len(), image.width * image.height);
        self.images.push((image.width, image.pixels.clone()));
    }
}

pub struct Picture {
    pub record: Record,
    pub drawn: Drawn,
}

impl Picture {
    pub fn of(figure: &Figure) -> Self {
        Self::with(figure, &Look::default())
    }

    pub fn with(figure: &Figure, look: &Look) -> Self {
        let mut record = Record::default();
        let drawn = draw(figure, look, &mut record);
        Self { record, drawn }
    }

    /// A pixel as fractions of the plotting area, from its bottom left corner.
    pub fn fractions(&self, point: Point) -> [f64; 2] {
        let Drawn { left, top, width, height, .. } = self.drawn;
        [(point.x - left) / width, 1.0 - (point.y - top) / height]
    }

    /// Checks every stroke, in fractions of the plotting area, to about half a pixel.
    #[track_caller]
    pub fn assert_strokes(&self, expected: &[&[[f64; 2]]]) {
        let in_fractions = |path: &Vec<Point>| path.iter().map(|&point| self.fractions(point)).collect();
        let found: Vec<Vec<[f64; 2]>> = self.record.strokes.iter().map(in_fractions).collect();
        let same = |(found, expected): (&Vec<[f64; 2]>, &&[[f64; 2]])| {
            let near = |(a, b): (&f64, &f64)| (a - b).abs() < 1.5e-3;
            found.len() == expected.len() && found.as_flattened().iter().zip(expected.as_flattened()).all(near)
        };
        assert!(found.len() == expected.len() && found.iter().zip(expected).all(same), "drew {found:?}");
    }

    pub fn x_labels(&self) -> Vec<&str> {
        self.labels(|at| at.y > self.drawn.top + self.drawn.height + 5.0)
    }

    pub fn y_labels(&self) -> Vec<&str> {
        self.labels(|at| at.x < self.drawn.left - 5.0)
    }

    fn labels(&self, placed: impl Fn(Point) -> bool) -> Vec<&str> {
        self.record.texts.iter().filter(|(_, at)| placed(*at)).map(|(text, _)| text.as_str()).collect()
    }
}

pub fn layer(kind: Kind, x: &[f64], y: &[f64]) -> Layer {
    Layer { kind, x: x.to_vec().into(), y: y.to_vec().into(), color: 0x123456, ..Layer::default() }
}

pub fn fitted(layer: Layer) -> Figure {
    Figure { layers: vec![layer], ..Figure::default() }
}

pub fn framed(layer: Layer, x: [f64; 2], y: [f64; 2]) -> Figure {
    let mut figure = fitted(layer);
    [figure.x.min, figure.x.max] = x.map(Some);
    [figure.y.min, figure.y.max] = y.map(Some);
    figure
}

pub const UNIT: [f64; 2] = [0.0, 1.0];
