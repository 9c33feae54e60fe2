//! Observations in order of time, and the smaller sets of them that the search works on.

#[derive(Clone, Copy, Debug)]
pub struct Point {
    pub time: f64,
    pub series: usize,
    pub value: f64,
    /// In the caller's columns.
    pub row: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Sample {
    pub points: Vec<Point>,
    /// Each time once, and for each point which of them it has.
    pub times: Vec<f64>,
    pub slots: Vec<usize>,
}

impl Sample {
    /// The points must be in order of time.
    pub fn of(points: Vec<Point>) -> Self {
        let mut sample = Self::default();
        for point in &points {
            if sample.times.last() != Some(&point.time) {
                sample.times.push(point.time);
            }
            sample.slots.push(sample.times.len() - 1);
        }
        Self { points, ..sample }
    }

    pub fn first(&self) -> f64 {
        self.times[0]
    }

    pub fn last(&self) -> f64 {
        self.times[self.times.len() - 1]
    }

    pub fn earliest(&self, count: usize) -> Self {
        Self::of(self.points.iter().copied().take(count).collect())
    }

    /// About `most` points of each series, evenly spread.
    pub fn thinned(&self, series: usize, most: usize) -> Self {
        let (mut totals, mut seen) = (vec![0_usize; series], vec![0; series]);
        self.points.iter().for_each(|point| totals[point.series] += 1);
        let is_kept = |point: &Point| {
            seen[point.series] += 1;
            (seen[point.series] - 1) % totals[point.series].div_ceil(most) == 0
        };
        Self::of(self.points.iter().copied().filter(is_kept).collect())
    }

    pub fn values_of(&self, series: usize) -> impl Iterator<Item = f64> {
        self.points.iter().filter(move |point| point.series == series).map(|point| point.value)
    }
}
