//! Eigenvalues with rounding taken out of them, and eigenvectors.
//!
//! A verdict turns on whether a real part is zero or two eigenvalues are equal, which no fixed tolerance can tell at
//! every scale. So the matrix is shaken by as much as its entries are uncertain, and what the shaking can't tell
//! apart counts as equal.

use super::Complex;
use super::eigen::eigenvalues;
use std::cmp::Ordering;

#[derive(Clone, Debug, Default)]
pub struct Spectrum {
    size: usize,
    matrix: Vec<f64>,
    /// By falling real part; equal ones are exactly equal, and pairs are exactly conjugate.
    pub values: Vec<Complex>,
    /// How far each may be from the true one.
    pub doubts: Vec<f64>,
}

impl Spectrum {
    /// `blur` is how uncertain each entry is, beyond its own rounding; it may be empty.
    pub fn of(size: usize, matrix: &[f64], blur: &[f64]) -> Option<Self> {
        let raw = eigenvalues(size, matrix)?;
        let mut doubts: Vec<f64> = raw.iter().map(|value| 16.0 * f64::EPSILON * value.abs()).collect();
        let mut seed = 0x2545_F491_u32;
        for round in 0..if size <= 20 { 5 } else { 2 } {
            let mut shake = |(k, entry): (usize, &f64)| {
                seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
                let share = if round == 0 { 1.0 } else { f64::from(seed >> 8) / f64::from(1 << 23) - 1.0 };
                entry + share * (64.0 * f64::EPSILON * entry.abs() + blur.get(k).unwrap_or(&0.0))
            };
            let shaken = eigenvalues(size, &matrix.iter().enumerate().map(&mut shake).collect::<Vec<_>>())?;
            for (doubt, value) in doubts.iter_mut().zip(&raw) {
                *doubt =
                    doubt.max(3.0 * shaken.iter().map(|other| (*other - *value).abs()).fold(f64::INFINITY, f64::min));
            }
        }
        let mut cleaned: Vec<(Complex, f64)> = cluster(&raw, &doubts);
        for i in 0..size {
            let (value, doubt) = cleaned[i];
            let partner = cleaned
                .iter()
                .map(|(other, _)| *other)
                .find(|other| other.im > 0.0 && (other.conjugate() - value).abs() <= 2.0 * doubt);
            let Complex { re, im } = partner.filter(|_| value.im < 0.0).map_or(value, Complex::conjugate);
            cleaned[i].0 = Complex { re, im };
        }
        let snap = |part: f64, doubt: f64| if part.abs() <= doubt { 0.0 } else { part };
        cleaned
            .iter_mut()
            .for_each(|(value, doubt)| *value = Complex { re: snap(value.re, *doubt), im: snap(value.im, *doubt) });
        crate::sort::by(&mut cleaned, |a, b| (a.0.re, a.0.im) > (b.0.re, b.0.im));
        let (values, doubts) = cleaned.into_iter().unzip();
        Some(Self { size, matrix: matrix.to_vec(), values, doubts })
    }

    pub fn radius(&self) -> f64 {
        self.values.iter().map(|value| value.abs()).fold(0.0, f64::max)
    }

    /// Whether each eigenvalue means decay (`Less`), growth, or neither.
    pub fn growths(&self, discrete: bool) -> Vec<Ordering> {
        let growth = |(value, doubt): (&Complex, &f64)| match if discrete { value.abs() - 1.0 } else { value.re } {
            excess if excess.abs() <= *doubt => Ordering::Equal,
            excess => excess.total_cmp(&0.0),
        };
        self.values.iter().zip(&self.doubts).map(growth).collect()
    }

    pub fn multiplicity(&self, value: Complex) -> usize {
        self.values.iter().filter(|other| **other == value).count()
    }

    /// Whether an eigenvalue has as many eigenvectors as it is repeated.
    pub fn is_semisimple(&self, value: Complex) -> bool {
        self.multiplicity(value) == 1 || self.eigenvectors(value).len() == self.multiplicity(value)
    }

    /// Independent eigenvectors, each with 1 as its largest entry.
    pub fn eigenvectors(&self, value: Complex) -> Vec<Vec<Complex>> {
        let (n, one) = (self.size, Complex::real(1.0));
        // Each entry goes with the size of what was added up to make it, so that a cancellation shows at any scale.
        let entry = |i: usize, j: usize| {
            let shift = if i == j { value } else { Complex::default() };
            (Complex::real(self.matrix[i * n + j]) - shift, self.matrix[i * n + j].abs() + shift.abs())
        };
        let mut rows: Vec<Vec<(Complex, f64)>> = (0..n).map(|i| (0..n).map(|j| entry(i, j)).collect()).collect();
        let mut pivots: Vec<(usize, usize)> = Vec::new();
        while pivots.len() + 1 < n {
            let must_go_on = pivots.len() + self.multiplicity(value) < n;
            let is_open = |&(i, j): &(usize, usize)| pivots.iter().all(|pivot| pivot.0 != i && pivot.1 != j);
            let worth = |&(i, j): &(usize, usize)| (rows[i][j].0.abs() > 1e-9 * rows[i][j].1, rows[i][j].0.abs());
            let best = (0..n * n)
                .map(|k| (k / n, k % n))
                .filter(is_open)
                .reduce(|a, b| if worth(&b) > worth(&a) { b } else { a });
            let Some((row, column)) = best.filter(|best| worth(best).0 || must_go_on && worth(best).1 > 0.0) else {
                break;
            };
            let pivot_row = rows[row].clone();
            for (_, other) in rows.iter_mut().enumerate().filter(|(i, _)| *i != row) {
                let factor = other[column].0 / pivot_row[column].0;
                other.iter_mut().zip(&pivot_row).for_each(|(a, b)| *a = (a.0 - factor * b.0, a.1 + factor.abs() * b.1));
            }
            pivots.push((row, column));
        }
        let vector = |free: usize| {
            let mut vector = vec![Complex::default(); n];
            vector[free] = one;
            for &(row, column) in pivots.iter().filter(|(row, _)| rows[*row][free].0.abs() > 1e-13 * rows[*row][free].1)
            {
                vector[column] = Complex::default() - rows[row][free].0 / rows[row][column].0;
            }
            let largest = vector
                .iter()
                .copied()
                .fold(Complex::default(), |a, b| if b.abs() > a.abs() * (1.0 + 1e-9) { b } else { a });
            let clean = |part: f64, whole: Complex| if part.abs() < 1e-12 * whole.abs() { 0.0 } else { part + 0.0 };
            vector
                .into_iter()
                .map(|entry| entry / largest)
                .map(|z| Complex { re: clean(z.re, z), im: clean(z.im, z) })
                .collect()
        };
        (0..n).filter(|j| pivots.iter().all(|pivot| pivot.1 != *j)).take(self.multiplicity(value)).map(vector).collect()
    }
}

/// Replaces eigenvalues that can't be told apart by their mean, which rounding disturbs far less than each alone.
fn cluster(values: &[Complex], doubts: &[f64]) -> Vec<(Complex, f64)> {
    let n = values.len();
    let mut groups: Vec<usize> = (0..n).collect();
    for (i, j) in (0..n).flat_map(|i| (0..i).map(move |j| (i, j))) {
        if (values[i] - values[j]).abs() <= doubts[i] + doubts[j] {
            let (from, to) = (groups[i], groups[j]);
            groups.iter_mut().filter(|group| **group == from).for_each(|group| *group = to);
        }
    }
    let merged = |group: &usize| {
        let members = || (0..n).filter(|i| groups[*i] == *group);
        let mean = members().fold(Complex::default(), |sum, i| sum + values[i]).scaled(1.0 / members().count() as f64);
        (mean, members().map(|i| doubts[i]).fold(0.0, f64::max))
    };
    groups.iter().map(merged).collect()
}
