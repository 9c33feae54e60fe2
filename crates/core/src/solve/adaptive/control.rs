//! How much error a step may make.
//!
//! The tolerance is relative to each variable's own size, however small: an absolute one would let a population near
//! zero go negative, or come back too early. It gives way only where no relative accuracy is to be had: on a step that
//! starts from zero, and under the rounding noise of the equations themselves.

use super::system::System;

pub struct Tolerance {
    pub rtol: f64,
    pub atol: f64,
    /// Whether implicit steps must follow a growing mode even while it is below the tolerance.
    pub follows_growth: bool,
    /// For each variable: the absolute error allowed in any step, and that allowed per unit of time.
    floors: Vec<f64>,
    noise: Vec<f64>,
    ceilings: Vec<f64>,
    logged: Vec<bool>,
}

impl Tolerance {
    pub fn new(rtol: f64, atol: f64, n: usize) -> Self {
        Self {
            rtol: rtol.max(1e-14),
            atol,
            follows_growth: false,
            floors: vec![0.0; n],
            noise: vec![0.0; n],
            ceilings: vec![0.0; n],
            logged: vec![false; n],
        }
    }

    /// Prepares for steps from `z`, given how large each variable has been.
    pub fn start_from(&mut self, system: &System, z: &[f64], peaks: &[f64]) {
        let largest = peaks.iter().copied().fold(1e-9, f64::max);
        for i in 0..z.len() {
            self.logged[i] = system.is_logged(i);
            self.floors[i] = self.atol + if z[i] == 0.0 { 1e-6 * self.rtol * largest } else { 1e-300 };
            // Without a ceiling the noise next to a pole would excuse stepping over it.
            self.ceilings[i] = 1e-7 * peaks[i].max(1e-3 * largest);
            // A population that is falling fast must not keep the noise of its larger self.
            self.noise[i] *= 0.7;
        }
    }

    pub fn set_noise(&mut self, noise: Vec<f64>) {
        self.noise = noise;
    }

    /// The error allowed in one variable over a step of length `h`.
    #[inline]
    pub fn allowed(&self, variable: usize, before: f64, after: f64, h: f64) -> f64 {
        let size = if before.abs() > after.abs() { before.abs() } else { after.abs() };
        if self.logged[variable] {
            return self.rtol + 100.0 * f64::EPSILON * size;
        }
        let (noise, ceiling) = (100.0 * self.noise[variable] * h, self.ceilings[variable]);
        self.rtol * size + self.floors[variable] + if noise < ceiling { noise } else { ceiling }
    }
}

/// An estimate of the largest modulus of the eigenvalues, by power iteration on variables of the given sizes.
pub fn spectral_radius(matrix: &[f64], sizes: &[f64]) -> f64 {
    let n = sizes.len();
    let mut vector: Vec<f64> = (0..n).map(|i| sizes[i] * (1.0 + (0.618 * i as f64).fract())).collect();
    let mut log_growth = 0.0;
    for round in 0..16 {
        let image: Vec<f64> =
            (0..n).map(|row| (0..n).map(|column| matrix[row * n + column] * vector[column]).sum()).collect();
        let growth = image.iter().zip(sizes).map(|(value, size)| (value / size).abs()).fold(0.0, f64::max);
        if !(growth > 0.0 && growth.is_finite()) {
            return 0.0;
        }
        vector = image.iter().map(|value| value / growth).collect();
        log_growth += if round >= 8 { growth.ln() / 8.0 } else { 0.0 };
    }
    log_growth.exp()
}
