//! One step of Dormand and Prince's explicit pair of order 8, with its dense output of order 7.

use super::control::Tolerance;
use super::segment::Segment;
use super::system::System;
use super::tableau::{DENSE, ERRORS, NODES, STAGES, WEIGHTS};

/// The two ends of a step.
#[derive(Clone, Debug)]
pub struct Step {
    pub before: Vec<f64>,
    pub slope_before: Vec<f64>,
    pub after: Vec<f64>,
    pub slope_after: Vec<f64>,
}

pub struct Explicit {
    /// The time and the step's length, the state, its slopes, and then eight results for each variable: its value and
    /// slope at the end, its two error sums and its four dense ones.
    data: Vec<f64>,
    /// Each variable's slope at each stage.
    slopes: Vec<[f64; STAGES]>,
    trial: Vec<f64>,
    slope: Vec<f64>,
}

/// Inlined with constant weights, this unrolls and its zeros vanish.
#[inline(always)]
fn combine(weights: &[f64], slopes: &[f64; STAGES]) -> f64 {
    let mut sum = weights[0] * slopes[0];
    macro_rules! add {
        ($($stage:literal)*) => { $(if let Some(weight) = weights.get($stage).filter(|weight| **weight != 0.0) {
            sum += weight * slopes[$stage];
        })* };
    }
    add!(1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    sum
}

impl Explicit {
    pub fn new(n: usize) -> Self {
        Self { data: vec![0.0; 2 + 10 * n], slopes: vec![[0.0; STAGES]; n], trial: vec![0.0; n], slope: vec![0.0; n] }
    }

    #[inline(always)]
    fn advance<const STAGE: usize>(&mut self, z: &[f64], h: f64) {
        for ((trial, z), slopes) in self.trial.iter_mut().zip(z).zip(&self.slopes) {
            *trial = z + h * combine(const { WEIGHTS[STAGE] }, slopes);
        }
    }

    #[inline(never)]
    fn evaluate(&mut self, stage: usize, system: &mut System, t: f64) {
        system.slope(t, &self.trial, &mut self.slope);
        self.slopes.iter_mut().zip(&self.slope).for_each(|(slopes, slope)| slopes[stage % STAGES] = *slope);
    }

    fn interpret(&mut self, system: &mut System, t: f64, h: f64, step: &mut Step) {
        macro_rules! stages {
            ($($stage:literal)*) => { $(
                self.advance::<$stage>(&step.before, h);
                self.evaluate($stage, system, t + NODES[$stage] * h);
            )* };
        }
        self.slopes.iter_mut().zip(&step.slope_before).for_each(|(slopes, slope)| slopes[0] = *slope);
        stages!(1 2 3 4 5 6 7 8 9 10 11 12);
        std::mem::swap(&mut step.after, &mut self.trial);
        stages!(13 14 15);
        let results = self.data[2 + 2 * step.after.len()..].as_chunks_mut().0;
        for ((result, slopes), after) in results.iter_mut().zip(&self.slopes).zip(&step.after) {
            *result = [
                *after,
                slopes[12],
                combine(&ERRORS[0], slopes),
                combine(&ERRORS[1], slopes),
                combine(&DENSE[0], slopes),
                combine(&DENSE[1], slopes),
                combine(&DENSE[2], slopes),
                combine(&DENSE[3], slopes),
            ];
        }
    }

    /// Tries the step that `segment` spans, fills in the segment and the step's end, and returns the error as a share of
    /// what is allowed.
    pub fn attempt(
        &mut self,
        system: &mut System,
        tolerance: &Tolerance,
        step: &mut Step,
        segment: &mut Segment,
    ) -> f64 {
        let (t, h, n) = (segment.start, segment.length, step.before.len());
        (self.data[0], self.data[1]) = (t, h);
        (0..n).for_each(|i| (self.data[2 + i], self.data[2 + n + i]) = (step.before[i], step.slope_before[i]));
        if !system.run_kernel(&mut self.data) {
            self.interpret(system, t, h, step);
        }
        let (mut fifth, mut third, mut is_finite) = (0.0, 0.0, true);
        for (i, &[after, slope, error5, error3, d0, d1, d2, d3]) in
            self.data[2 + 2 * n..].as_chunks().0.iter().enumerate()
        {
            let (before, first) = (step.before[i], step.slope_before[i]);
            let (rise, scale) = (after - before, h / tolerance.allowed(i, before, after, h));
            (step.after[i], step.slope_after[i]) = (after, slope);
            segment.terms[i] =
                [before, rise, h * first - rise, 2.0 * rise - h * (first + slope), h * d0, h * d1, h * d2, h * d3];
            fifth += (scale * error5) * (scale * error5);
            third += (scale * error3) * (scale * error3);
            is_finite &= (rise + h * d3).is_finite();
        }
        match fifth {
            _ if !is_finite => f64::NAN,
            0.0 => 0.0,
            _ => fifth / (fifth + 0.01 * third).sqrt(),
        }
    }
}
