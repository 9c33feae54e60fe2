//! Small dense linear systems, by Gaussian elimination with partial pivoting.

#[derive(Clone, Debug)]
pub struct Lu {
    size: usize,
    /// Row by row: the matrix to factor, and afterwards its factors.
    pub matrix: Vec<f64>,
    pivots: Vec<usize>,
}

impl Lu {
    pub fn new(size: usize) -> Self {
        Self { size, matrix: vec![0.0; size * size], pivots: vec![0; size] }
    }

    pub fn of(size: usize, matrix: &[f64]) -> Option<Self> {
        let mut lu = Self { size, matrix: matrix.to_vec(), pivots: vec![0; size] };
        lu.factor().then_some(lu)
    }

    /// False where the matrix is singular or not finite.
    pub fn factor(&mut self) -> bool {
        let (n, a) = (self.size, &mut self.matrix);
        for k in 0..n {
            let pivot =
                (k..n).fold(k, |best, row| if a[row * n + k].abs() > a[best * n + k].abs() { row } else { best });
            self.pivots[k] = pivot;
            (0..n).for_each(|column| a.swap(k * n + column, pivot * n + column));
            if a[k * n + k] == 0.0 || !a[k * n + k].is_finite() {
                return false;
            }
            for row in k + 1..n {
                let factor = a[row * n + k] / a[k * n + k];
                a[row * n + k] = factor;
                if factor != 0.0 {
                    (k + 1..n).for_each(|column| a[row * n + column] -= factor * a[k * n + column]);
                }
            }
        }
        true
    }

    /// Once factored.
    pub fn has_negative_determinant(&self) -> bool {
        (0..self.size)
            .fold(false, |negative, k| negative ^ (self.matrix[k * (self.size + 1)] < 0.0) ^ (self.pivots[k] != k))
    }

    /// Replaces the right side with the solution.
    pub fn solve(&self, x: &mut [f64]) {
        let (n, a) = (self.size, &self.matrix);
        for row in 0..n {
            x.swap(row, self.pivots[row]);
            x[row] -= (0..row).map(|column| a[row * n + column] * x[column]).sum::<f64>();
        }
        for row in (0..n).rev() {
            let known: f64 = (row + 1..n).map(|column| a[row * n + column] * x[column]).sum();
            x[row] = (x[row] - known) / a[row * n + row];
        }
    }
}
