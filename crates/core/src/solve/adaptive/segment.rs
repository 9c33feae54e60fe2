//! The solution across one step, as a polynomial for each variable.

use crate::tape::Interval;

/// With θ the fraction of the step: c₀ + θ(c₁ + (1−θ)(c₂ + θ(c₃ + (1−θ)(c₄ + …)))).
#[derive(Clone, Debug, Default)]
pub struct Segment {
    pub start: f64,
    pub length: f64,
    pub terms: Vec<[f64; 8]>,
}

#[inline(always)]
pub fn polynomial(c: &[f64; 8], theta: f64) -> f64 {
    let rest = 1.0 - theta;
    c[0] + theta
        * (c[1] + rest * (c[2] + theta * (c[3] + rest * (c[4] + theta * (c[5] + rest * (c[6] + theta * c[7]))))))
}

impl Segment {
    pub fn value(&self, variable: usize, t: f64) -> f64 {
        polynomial(&self.terms[variable], (t - self.start) / self.length)
    }

    pub fn state(&self, t: f64, out: &mut [f64]) {
        out.iter_mut().enumerate().for_each(|(variable, value)| *value = self.value(variable, t));
    }

    /// The values that a variable takes between two times: those of five samples, widened where it may turn between them.
    pub fn range(&self, variable: usize, from: f64, to: f64) -> Interval {
        let at = [from, 0.75 * from + 0.25 * to, 0.5 * (from + to), 0.25 * from + 0.75 * to, to]
            .map(|t| self.value(variable, t));
        let rises = [0, 1, 2, 3].map(|i| at[i + 1] - at[i]);
        let bend = rises.windows(2).map(|pair| (pair[1] - pair[0]).abs()).fold(0.0, f64::max);
        let sampled = at
            .windows(2)
            .map(|pair| Interval::between(pair[0], pair[1]))
            .fold(Interval::between(at[0], at[0]), Interval::hull);
        if rises.iter().all(|rise| rise.abs() > bend) { sampled } else { sampled.widened(bend / 2.0) }
    }
}
