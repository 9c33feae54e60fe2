//! One step of Dormand and Prince's explicit pair of order 8, with its dense output of order 7.

use super::control::Tolerance;
use super::segment::Segment;
use super::system::System;
use super::tableau::{DENSE, ERRORS, NODES, STAGES, WEIGHTS};

pub struct Explicit {
    /// Each variable's slope at each stage.
    slopes: Vec<[f64; STAGES]>,
    trial: Vec<f64>,
    slope: Vec<f64>,
}

/// Inlined with constant weights, this unrolls and its zeros vanish.
#[inline(always)]
fn combine(weights: &[f64], slopes: &[f64; STAGES]) -> f64 {
    let mut sum = 0.0;
    macro_rules! add {
        ($($stage:literal)*) => { $(if let Some(weight) = weights.get($stage).filter(|weight| **weight != 0.0) {
            sum += weight * slopes[$stage];
        })* };
    }
    add!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);
    sum
}

impl Explicit {
    pub fn new(n: usize) -> Self {
        Self { slopes: vec![[0.0; STAGES]; n], trial: vec![0.0; n], slope: vec![0.0; n] }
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

    /// Tries a step from `z`, where the slope is `slope`, and returns its error as a share of what is allowed. Below 1,
    /// `segment` and `slope_after` are filled in.
    pub fn attempt(
        &mut self,
        system: &mut System,
        tolerance: &Tolerance,
        step: &mut Step,
        segment: &mut Segment,
    ) -> f64 {
        let (t, h, z) = (segment.start, segment.length, &step.before);
        macro_rules! stages {
            ($($stage:literal)*) => { $(
                self.advance::<$stage>(z, h);
                self.evaluate($stage, system, t + NODES[$stage] * h);
            )* };
        }
        self.slopes.iter_mut().zip(&step.slope_before).for_each(|(slopes, slope)| slopes[0] = *slope);
        stages!(1 2 3 4 5 6 7 8 9 10 11);
        self.advance::<12>(z, h);
        let (mut fifth, mut third) = (0.0, 0.0);
        for (i, slopes) in self.slopes.iter().enumerate() {
            step.after[i] = self.trial[i];
            let scale = h / tolerance.allowed(i, z[i], self.trial[i], h);
            fifth += (scale * combine(&ERRORS[0], slopes)).powi(2);
            third += (scale * combine(&ERRORS[1], slopes)).powi(2);
        }
        let error = if fifth == 0.0 { 0.0 } else { fifth / (fifth + 0.01 * third).sqrt() };
        if !(error <= 1.0) {
            return error;
        }
        self.evaluate(12, system, t + h);
        stages!(13 14 15);
        let mut is_finite = true;
        for (i, (terms, slopes)) in segment.terms.iter_mut().zip(&self.slopes).enumerate() {
            let rise = step.after[i] - z[i];
            step.slope_after[i] = slopes[12];
            *terms = [
                z[i],
                rise,
                h * slopes[0] - rise,
                2.0 * rise - h * (slopes[0] + slopes[12]),
                h * combine(&DENSE[0], slopes),
                h * combine(&DENSE[1], slopes),
                h * combine(&DENSE[2], slopes),
                h * combine(&DENSE[3], slopes),
            ];
            is_finite &= (rise + terms[7]).is_finite();
        }
        if is_finite { error } else { f64::NAN }
    }
}

/// The two ends of a step.
#[derive(Clone, Debug)]
pub struct Step {
    pub before: Vec<f64>,
    pub slope_before: Vec<f64>,
    pub after: Vec<f64>,
    pub slope_after: Vec<f64>,
}
