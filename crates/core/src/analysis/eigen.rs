//! Eigenvalues of a real matrix: isolation, balancing, Hessenberg form, then a capped, shifted QR iteration.

use super::Complex;

const MAX_SWEEPS: u32 = 120;

/// The eigenvalues of an n × n matrix given row by row, as rounding leaves them. `None` where an entry is not finite
/// or the iteration does not settle.
pub fn eigenvalues(n: usize, matrix: &[f64]) -> Option<Vec<Complex>> {
    if !matrix.iter().all(|entry| entry.is_finite()) {
        return None;
    }
    // A row or column that is empty off the diagonal gives its eigenvalue exactly.
    let (mut found, mut rest): (Vec<Complex>, Vec<usize>) = (Vec::new(), (0..n).collect());
    let is_alone = |i: usize, rest: &[usize]| {
        let others = || rest.iter().filter(|j| **j != i);
        others().all(|j| matrix[i * n + j] == 0.0) || others().all(|j| matrix[j * n + i] == 0.0)
    };
    while let Some(at) = rest.iter().position(|i| is_alone(*i, &rest)) {
        found.push(Complex::real(matrix[rest.remove(at) * (n + 1)]));
    }
    let mut core: Vec<Vec<f64>> = rest.iter().map(|i| rest.iter().map(|j| matrix[i * n + j]).collect()).collect();
    balance(&mut core);
    let size = core.iter().flatten().fold(f64::MIN_POSITIVE, |size, entry| entry.abs().max(size)).log2().floor().exp2();
    let mut h: Vec<Vec<Complex>> =
        core.iter().map(|row| row.iter().map(|entry| Complex::real(entry / size)).collect()).collect();
    hessenberg(&mut h);
    found.extend(iterate(&mut h)?.into_iter().map(|value| value.scaled(size)));
    found.iter().all(|value| value.abs().is_finite()).then_some(found)
}

/// Rescales the variables, by powers of two, so that each row is about as large as its column.
fn balance(a: &mut [Vec<f64>]) {
    for _ in 0..40 {
        let mut settled = true;
        for i in 0..a.len() {
            let others = (0..a.len()).filter(|j| *j != i);
            let (row, column) =
                others.fold((0.0, 0.0), |(row, column), j| (row + a[i][j].abs(), column + a[j][i].abs()));
            let factor = (0.5 * (f64::log2(row) - f64::log2(column))).trunc().exp2();
            if factor != 1.0 && factor.is_normal() {
                settled = false;
                (0..a.len())
                    .filter(|j| *j != i)
                    .for_each(|j| (a[i][j], a[j][i]) = (a[i][j] / factor, a[j][i] * factor));
            }
        }
        if settled {
            break;
        }
    }
}

/// The rotation of two neighbouring rows that turns (a, b) into (r, 0).
#[derive(Clone, Copy)]
struct Rotation(Complex, Complex);

impl Rotation {
    fn clearing(a: Complex, b: Complex) -> Self {
        let size = a.abs().hypot(b.abs());
        if size < 1e-300 {
            Self(Complex::real(1.0), Complex::default())
        } else {
            Self(a.scaled(1.0 / size), b.scaled(1.0 / size))
        }
    }

    fn rows(self, h: &mut [Vec<Complex>], upper: usize, columns: std::ops::Range<usize>) {
        for j in columns {
            let (x, y) = (h[upper][j], h[upper + 1][j]);
            (h[upper][j], h[upper + 1][j]) = (self.0.conjugate() * x + self.1.conjugate() * y, self.0 * y - self.1 * x);
        }
    }

    fn columns(self, rows: &mut [Vec<Complex>], left: usize) {
        for row in rows {
            let (x, y) = (row[left], row[left + 1]);
            (row[left], row[left + 1]) = (x * self.0 + y * self.1, y * self.0.conjugate() - x * self.1.conjugate());
        }
    }
}

fn hessenberg(h: &mut [Vec<Complex>]) {
    let n = h.len();
    for column in 0..n {
        for row in (column + 2..n).rev() {
            if h[row][column] != Complex::default() {
                let rotation = Rotation::clearing(h[row - 1][column], h[row][column]);
                rotation.rows(h, row - 1, column..n);
                rotation.columns(h, row - 1);
            }
        }
    }
}

/// The eigenvalues of the 2 × 2 block that ends at row `last`; the smaller is taken from their product.
fn pair(h: &[Vec<Complex>], last: usize) -> [Complex; 2] {
    let (a, b, c, d) = (h[last - 1][last - 1], h[last - 1][last], h[last][last - 1], h[last][last]);
    let (mean, half_gap) = ((a + d).scaled(0.5), (a - d).scaled(0.5));
    let root = (half_gap * half_gap + b * c).sqrt();
    let (larger, smaller) = if (mean + root).abs() >= (mean - root).abs() {
        (mean + root, mean - root)
    } else {
        (mean - root, mean + root)
    };
    [larger, if smaller.abs() < 0.01 * larger.abs() { (a * d - b * c) / larger } else { smaller }]
}

fn iterate(h: &mut [Vec<Complex>]) -> Option<Vec<Complex>> {
    let (mut found, mut end, mut sweeps) = (Vec::new(), h.len(), 0);
    while end > 0 {
        let last = end - 1;
        // After many sweeps, a gap that is small beside the whole matrix will do.
        let floor = if sweeps > 30 { 1.0 } else { 1e-290 };
        let is_gap = |i: &usize| h[*i][i - 1].abs() <= f64::EPSILON * (h[*i][*i].abs() + h[i - 1][i - 1].abs() + floor);
        let first = (1..end).rev().find(is_gap).unwrap_or(0);
        if end - first <= 2 {
            found.extend(if first == last { vec![h[last][last]] } else { pair(h, last).to_vec() });
            (end, sweeps) = (first, 0);
            continue;
        }
        sweeps += 1;
        if sweeps > MAX_SWEEPS {
            return None;
        }
        let [one, other] = pair(h, last);
        let mut shift = if (one - h[last][last]).abs() < (other - h[last][last]).abs() { one } else { other };
        // A symmetric spectrum can leave the usual shift undecided for ever.
        if sweeps % 10 == 0 {
            shift =
                shift + Complex { re: 0.75, im: 0.44 }.scaled(h[last][last - 1].abs() + h[last - 1][last - 2].abs());
        }
        (first..end).for_each(|i| h[i][i] = h[i][i] - shift);
        let mut rotations = Vec::new();
        for i in first..last {
            rotations.push(Rotation::clearing(h[i][i], h[i + 1][i]));
            rotations[i - first].rows(h, i, i..end);
        }
        (first..last).for_each(|i| rotations[i - first].columns(&mut h[first..=i + 1], i));
        (first..end).for_each(|i| h[i][i] = h[i][i] + shift);
    }
    Some(found)
}
