//! Bounds on rates that vary in time. Jumps are proposed at the bound's rate and each is kept with the chance
//! rate ÷ bound (thinning), which is exact however loose the bound is.

use crate::tape::{Evaluator, Interval, Scalar};

/// A stretch is halved while more proposals than this may be wasted in it.
const MOST_WASTED: f64 = 2.0;

pub struct Ceiling {
    /// Its outputs are the rates, then the conditions that events watch.
    pub ranges: Evaluator<Interval>,
    flows: usize,
    state: Vec<Interval>,
    /// The length of the next stretch to try.
    pub length: f64,
    /// The shortest stretch that the clock can tell from none.
    pub instant: f64,
}

impl Ceiling {
    pub fn new(ranges: Evaluator<Interval>, flows: usize, [start, end]: [f64; 2]) -> Self {
        let instant = 4.0 * f64::EPSILON * start.abs().max(end.abs());
        Self { ranges, flows, state: vec![], length: end - start, instant }
    }

    /// The end of a stretch from `t` in which no condition changes, and a bound on the sum of the rates in it. Across
    /// an instant in which a rate has no bound, that is zero. `spent` counts evaluations.
    pub fn over(&mut self, t: f64, until: f64, amounts: &[f64], scale: f64, spent: &mut f64) -> (f64, f64) {
        self.state.clear();
        self.state.extend(amounts.iter().map(|amount| Interval::exactly(*amount)));
        loop {
            let horizon = (t + self.length).min(until);
            self.ranges.run(Interval::between(t, horizon), &self.state);
            *spent += 1.0;
            let (mut bound, mut slack) = (0.0, 0.0);
            for rate in (0..self.flows).map(|flow| self.ranges.output(flow)) {
                bound += scale * rate.magnitude();
                slack += scale * rate.width();
            }
            let settled = (self.flows..self.ranges.tape().outputs()).all(|k| self.ranges.output(k).width() == 0.0);
            let wasted = slack * (horizon - t);
            // Many may be wasted in all, so long as they are few beside those that are kept.
            let tight = bound.is_finite() && (wasted <= MOST_WASTED || slack <= 0.1 * bound);
            if (tight && settled) || self.length <= self.instant {
                if horizon < until && (wasted < 0.25 * MOST_WASTED || self.length <= self.instant) {
                    self.length *= 2.0;
                }
                return (horizon, if bound.is_finite() { bound } else { 0.0 });
            }
            self.length = (0.5 * self.length.min(until - t)).max(self.instant);
        }
    }
}
