//! The distribution of one count over many runs, in memory that does not grow with their number.

use crate::Floats;
use serde::Serialize;

const MOST_BARS: f64 = 50.0;

/// Bar k holds the runs with a count from `start + k·width` up to but not including the next bar's.
#[derive(Clone, Debug, Default, Serialize)]
pub struct Histogram {
    pub start: f64,
    pub width: f64,
    pub runs: Floats,
}

/// Each value has its own bin until they would number more than `capacity`; then bins merge in pairs.
#[derive(Clone, Debug, Default)]
pub struct Tally {
    capacity: usize,
    runs: f64,
    zeros: f64,
    /// The sums are taken from the first value, which keeps their digits.
    first: f64,
    sum: f64,
    squares: f64,
    least: f64,
    most: f64,
    /// Bin k holds the values v with `v >> shift == base + k`.
    base: u64,
    shift: u32,
    bins: Vec<u32>,
}

impl Tally {
    pub fn new(capacity: usize) -> Self {
        Self { capacity, least: f64::INFINITY, most: f64::NEG_INFINITY, ..Self::default() }
    }

    /// As many tallies, sharing about 100 MB at most.
    pub fn many(count: usize) -> Vec<Self> {
        vec![Self::new((25_000_000 / count.max(1)).clamp(16, 4096)); count]
    }

    #[inline]
    pub fn add(&mut self, value: f64) {
        if value < self.least || value > self.most {
            self.stretch(value);
        }
        let offset = value - self.first;
        self.runs += 1.0;
        self.zeros += f64::from(value == 0.0);
        self.sum += offset;
        self.squares += offset * offset;
        self.bins[((value as i64 as u64 >> self.shift) - self.base) as usize] += 1;
    }

    #[cold]
    fn stretch(&mut self, value: f64) {
        if self.runs == 0.0 {
            self.first = value;
        }
        (self.least, self.most) = (self.least.min(value), self.most.max(value));
        let (least, most) = (self.least as u64, self.most as u64);
        let mut shift = self.shift;
        while (most >> shift) - (least >> shift) >= self.capacity as u64 {
            shift += 1;
        }
        let base = least >> shift;
        let mut bins = vec![0; ((most >> shift) - base + 1) as usize];
        for (k, runs) in self.bins.iter().enumerate() {
            bins[(((self.base + k as u64) >> (shift - self.shift)) - base) as usize] += runs;
        }
        (self.base, self.shift, self.bins) = (base, shift, bins);
    }

    pub fn mean(&self) -> f64 {
        self.first + self.sum / self.runs
    }

    /// The sample standard deviation; zero for one run.
    pub fn sd(&self) -> f64 {
        ((self.squares - self.sum * self.sum / self.runs).max(0.0) / (self.runs - 1.0).max(1.0)).sqrt()
    }

    /// The standard error of the mean.
    pub fn error(&self) -> f64 {
        self.sd() / self.runs.sqrt()
    }

    pub fn share_of_zeros(&self) -> f64 {
        self.zeros / self.runs
    }

    /// The least value that at least this share of the runs do not exceed; interpolated where bins have merged.
    pub fn quantile(&self, share: f64) -> f64 {
        let mut rank = (share * self.runs - 1e-9).ceil().max(1.0);
        if rank <= self.zeros || rank == 1.0 {
            return self.least;
        }
        if rank >= self.runs {
            return self.most;
        }
        let width = (1u64 << self.shift) as f64;
        for (k, runs) in self.bins.iter().map(|runs| f64::from(*runs)).enumerate() {
            if rank <= runs {
                let inside = (width * (rank - 0.5) / runs).floor();
                return ((self.base + k as u64) as f64 * width + inside).max(self.least).min(self.most);
            }
            rank -= runs;
        }
        self.most
    }

    pub fn histogram(&self) -> Histogram {
        let needed = self.bins.len() as f64 / MOST_BARS;
        let merged = [1, 2, 5, 10, 20, 50].into_iter().find(|merged| *merged as f64 >= needed).unwrap_or(100);
        let first = self.base / merged;
        let mut runs = Floats::default();
        for (k, count) in self.bins.iter().enumerate() {
            let bar = ((self.base + k as u64) / merged - first) as usize;
            runs.resize(bar + 1, 0.0);
            runs[bar] += f64::from(*count);
        }
        let width = (merged << self.shift) as f64;
        Histogram { start: first as f64 * width, width, runs }
    }
}
