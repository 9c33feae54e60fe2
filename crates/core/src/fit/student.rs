//! Student's t distribution, for intervals from few points.

use std::f64::consts::FRAC_PI_2;

const NORMAL_QUANTILE: f64 = 1.959_963_984_540_054;

/// How many standard errors a 95 % interval reaches on each side.
pub fn reach(freedom: usize) -> f64 {
    if freedom > 1000 {
        let z = NORMAL_QUANTILE;
        return z + (z.powi(3) + z) / (4.0 * freedom as f64);
    }
    let (mut low, mut high) = (0.0, FRAC_PI_2);
    for _ in 0..50 {
        let angle = (low + high) / 2.0;
        *if within(angle, freedom) < 0.95 { &mut low } else { &mut high } = angle;
    }
    (freedom as f64).sqrt() * low.tan()
}

/// P(|T| < √ν tan θ), which is a finite series in cos θ for whole ν.
fn within(angle: f64, freedom: usize) -> f64 {
    let (sin, cos) = (angle.sin(), angle.cos());
    let is_odd = freedom % 2 == 1;
    let (mut term, mut sum) = (if is_odd { cos } else { 1.0 }, 0.0);
    for power in (freedom % 2..freedom.saturating_sub(1)).step_by(2) {
        sum += term;
        term *= cos * cos * (power + 1) as f64 / (power + 2) as f64;
    }
    if is_odd { (angle + sin * sum) / FRAC_PI_2 } else { sin * sum }
}

#[cfg(test)]
mod tests {
    #[test]
    fn agrees_with_printed_tables() {
        for (freedom, printed) in [(1, 12.7062), (2, 4.3027), (5, 2.5706), (12, 2.1788), (120, 1.9799), (5000, 1.9604)]
        {
            assert!((super::reach(freedom) - printed).abs() < 1e-4, "{freedom}");
        }
    }
}
