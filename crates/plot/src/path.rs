//! Points, rectangles and paths; clipping them, and thinning them to what a screen can show.

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub(crate) fn is_finite(self) -> bool {
        self.x.is_finite() && self.y.is_finite()
    }

    pub(crate) fn distance(self, other: Self) -> f64 {
        let (dx, dy) = (other.x - self.x, other.y - self.y);
        (dx * dx + dy * dy).sqrt()
    }

    pub(crate) fn towards(self, other: Self, fraction: f64) -> Self {
        Self { x: self.x + fraction * (other.x - self.x), y: self.y + fraction * (other.y - self.y) }
    }

    pub(crate) fn moved(self, dx: f64, dy: f64) -> Self {
        Self { x: self.x + dx, y: self.y + dy }
    }
}

/// `left` and `top` are the smaller coordinates.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub left: f64,
    pub top: f64,
    pub right: f64,
    pub bottom: f64,
}

impl Rect {
    pub fn width(&self) -> f64 {
        self.right - self.left
    }

    pub fn height(&self) -> f64 {
        self.bottom - self.top
    }

    pub(crate) fn contains(&self, point: Point) -> bool {
        point.x >= self.left && point.x <= self.right && point.y >= self.top && point.y <= self.bottom
    }

    pub(crate) fn overlaps(&self, other: &Self) -> bool {
        self.left < other.right && other.left < self.right && self.top < other.bottom && other.top < self.bottom
    }

    pub(crate) fn corners(&self) -> [Point; 4] {
        let Self { left, top, right, bottom } = *self;
        [(left, top), (right, top), (right, bottom), (left, bottom)].map(|(x, y)| Point { x, y })
    }

    fn edges(&self) -> [Edge; 4] {
        [(false, self.left, 1.0), (false, self.right, -1.0), (true, self.top, 1.0), (true, self.bottom, -1.0)]
            .map(|(horizontal, at, inwards)| Edge { horizontal, at, inwards })
    }

    /// The part of a segment that lies inside, if its ends are finite.
    pub(crate) fn clip_segment(&self, mut from: Point, mut to: Point) -> Option<[Point; 2]> {
        if self.contains(from) && self.contains(to) {
            return Some([from, to]);
        }
        if !(from.is_finite() && to.is_finite()) {
            return None;
        }
        for edge in self.edges() {
            match (edge.keeps(from), edge.keeps(to)) {
                (true, true) => {}
                (true, false) => to = edge.crossing(from, to),
                (false, true) => from = edge.crossing(from, to),
                (false, false) => return None,
            }
        }
        Some([from, to])
    }

    /// The part of a polygon that lies inside, by Sutherland and Hodgman's method.
    pub(crate) fn clip_polygon(&self, mut polygon: Vec<Point>) -> Vec<Point> {
        for edge in self.edges() {
            let Some(&(mut previous)) = polygon.last() else { break };
            let mut kept = Vec::with_capacity(polygon.len() + 2);
            for &point in &polygon {
                if edge.keeps(point) != edge.keeps(previous) {
                    kept.push(edge.crossing(previous, point));
                }
                if edge.keeps(point) {
                    kept.push(point);
                }
                previous = point;
            }
            polygon = kept;
        }
        polygon
    }
}

struct Edge {
    horizontal: bool,
    at: f64,
    inwards: f64,
}

impl Edge {
    fn depth(&self, point: Point) -> f64 {
        self.inwards * (if self.horizontal { point.y } else { point.x } - self.at)
    }

    fn keeps(&self, point: Point) -> bool {
        self.depth(point) >= 0.0
    }

    /// Measured from the nearer end, since beside an end at 10³⁰⁰ all the digits of the other would be lost.
    fn crossing(&self, a: Point, b: Point) -> Point {
        let (near, far) = if self.depth(a).abs() <= self.depth(b).abs() { (a, b) } else { (b, a) };
        let point = near.towards(far, self.depth(near) / (self.depth(near) - self.depth(far)));
        if self.horizontal { Point { y: self.at, ..point } } else { Point { x: self.at, ..point } }
    }
}

/// Any number of polylines or polygons, in one allocation.
#[derive(Clone, Debug, Default)]
pub struct Paths {
    points: Vec<Point>,
    starts: Vec<usize>,
}

impl Paths {
    pub(crate) fn one(points: &[Point]) -> Self {
        Self { points: points.to_vec(), starts: vec![0] }
    }

    pub(crate) fn add(&mut self, points: &[Point]) {
        if !points.is_empty() {
            self.starts.push(self.points.len());
            self.points.extend_from_slice(points);
        }
    }

    /// Adds a path, keeping of each run of points within one column only its first, last, highest and lowest.
    pub(crate) fn add_thinned(&mut self, points: &[Point], columns_per_pixel: f64) {
        let column = |point: &Point| (point.x * columns_per_pixel).floor();
        if !points.is_empty() {
            self.starts.push(self.points.len());
        }
        for run in points.chunk_by(|a, b| column(a) == column(b)) {
            let (mut low, mut high) = (0, 0);
            for (index, point) in run.iter().enumerate() {
                low = if point.y < run[low].y { index } else { low };
                high = if point.y > run[high].y { index } else { high };
            }
            let mut last = None;
            for index in [0, low.min(high), low.max(high), run.len() - 1] {
                if last.replace(index) != Some(index) {
                    self.points.push(run[index]);
                }
            }
        }
    }

    pub fn len(&self) -> usize {
        self.starts.len()
    }

    pub fn is_empty(&self) -> bool {
        self.starts.is_empty()
    }

    /// No path is empty.
    pub fn iter(&self) -> impl Iterator<Item = &[Point]> {
        let end = |index: usize| self.starts.get(index + 1).copied().unwrap_or(self.points.len());
        self.starts.iter().enumerate().map(move |(index, &start)| &self.points[start..end(index)])
    }

    /// The dashes of these paths, given the lengths of dashes and gaps in turn.
    pub(crate) fn dashed(&self, pattern: &[f64]) -> Self {
        let mut dashes = Self::default();
        for path in self.iter() {
            let (mut phase, mut left, mut dash) = (0, pattern[0], vec![path[0]]);
            for pair in path.windows(2) {
                let (length, mut done) = (pair[0].distance(pair[1]), 0.0);
                while length - done > left {
                    done += left;
                    let point = pair[0].towards(pair[1], done / length);
                    dash.push(point);
                    if phase % 2 == 0 {
                        dashes.add(&dash);
                    }
                    phase = (phase + 1) % pattern.len();
                    (left, dash) = (pattern[phase], vec![point]);
                }
                left -= length - done;
                dash.push(pair[1]);
            }
            if phase % 2 == 0 {
                dashes.add(&dash);
            }
        }
        dashes
    }
}
