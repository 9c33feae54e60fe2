//! One step of RODAS, the L-stable Rosenbrock method of order 4 (Hairer and Wanner, Solving Ordinary Differential
//! Equations II, section VI.4).
//!
//! It departs from the book in one way. On a stiff model RODAS can land exactly after a step so long that the curve
//! in between is wrong, so the error of the dense output is estimated too, from its defect at two inner points.

use super::control::Tolerance;
use super::explicit::Step;
use super::segment::{Segment, polynomial};
use super::system::System;
use crate::lu::Lu;

const GAMMA: f64 = 0.25;
const NODES: [f64; 6] = [0.0, 0.386, 0.21, 0.63, 1.0, 1.0];
const TIME_WEIGHTS: [f64; 6] = [0.25, -0.1043, 0.1035, -0.0362, 0.0, 0.0];
#[rustfmt::skip]
const WEIGHTS: [&[f64]; 6] = [
    &[],
    &[1.544],
    &[0.9466785280815826, 0.2557011698983284],
    &[3.314825187068521, 2.896124015972201, 0.9986419139977817],
    &[1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895],
    &[1.221224509226641, 6.019134481288629, 12.53708332932087, -0.687886036105895, 1.0],
];
#[rustfmt::skip]
const COUPLINGS: [&[f64]; 6] = [
    &[],
    &[-5.6688],
    &[-2.430093356833875, -0.2063599157091915],
    &[-0.1073529058151375, -9.594562251023355, -20.47028614809616],
    &[7.496443313967647, -10.24680431464352, -33.99990352819905, 11.7089089320616],
    &[8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054],
];
#[rustfmt::skip]
const DENSE: [[f64; 5]; 2] = [
    [10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662],
    [-0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872],
];
/// The estimate is that of the embedded method of order 3, which is far worse than the step that is kept.
const SLACK: f64 = 10.0;

fn combine(weights: &[f64], stages: &[f64; 6]) -> f64 {
    weights.iter().zip(stages).map(|(weight, stage)| weight * stage).sum()
}

/// As `Explicit::attempt`. `jacobian` is the system's, at the start of the step.
pub fn attempt(
    system: &mut System,
    jacobian: &[f64],
    tolerance: &Tolerance,
    step: &mut Step,
    segment: &mut Segment,
) -> f64 {
    let (t, h, z, n) = (segment.start, segment.length, &step.before, step.before.len());
    system.work += (n * n * n / 3 + 10 * n * n + 300) as f64;
    let mut lu = Lu::new(n);
    lu.matrix
        .iter_mut()
        .enumerate()
        .for_each(|(k, entry)| *entry = f64::from(k % (n + 1) == 0) / (GAMMA * h) - jacobian[k]);
    // The determinant turns negative where a mode grows much faster than the step, which would then damp it instead.
    if !lu.factor() || tolerance.follows_growth && lu.has_negative_determinant() {
        return f64::INFINITY;
    }
    let mut stages = vec![[0.0; 6]; n];
    let (mut trial, mut right) = (z.clone(), step.slope_before.clone());
    for stage in 0..6 {
        if stage > 0 {
            (0..n).for_each(|i| trial[i] = z[i] + combine(WEIGHTS[stage], &stages[i]));
            system.slope(t + NODES[stage] * h, &trial, &mut right);
        }
        (0..n).for_each(|i| {
            right[i] += combine(COUPLINGS[stage], &stages[i]) / h + h * TIME_WEIGHTS[stage] * jacobian[n * n + i]
        });
        lu.solve(&mut right);
        (0..n).for_each(|i| stages[i][stage] = right[i]);
    }
    for i in 0..n {
        step.after[i] = trial[i] + right[i];
        let [bow, twist] = DENSE.map(|weights| combine(&weights, &stages[i]));
        segment.terms[i] = [z[i], step.after[i] - z[i], bow, twist, 0.0, 0.0, 0.0, 0.0];
    }
    // A stiff variable forgets its noise within its own short time.
    let allowed =
        |i: usize| SLACK * tolerance.allowed(i, z[i], step.after[i], h / (1.0 + h * jacobian[i * (n + 1)].abs()));
    let norm = |errors: &[f64]| (0..n).map(|i| (errors[i] / allowed(i)).powi(2)).sum::<f64>().sqrt();
    let error = norm(&right);
    if !(error <= 1.0) {
        return error;
    }
    let mut dense_error = 0.0;
    for theta in [0.25, 0.75] {
        (0..n).for_each(|i| trial[i] = polynomial(&segment.terms[i], theta));
        system.slope(t + theta * h, &trial, &mut right);
        for (defect, c) in right.iter_mut().zip(&segment.terms) {
            *defect -= (c[1] + (1.0 - 2.0 * theta) * c[2] + theta * (2.0 - 3.0 * theta) * c[3]) / h;
        }
        lu.solve(&mut right);
        dense_error += norm(&right) / SLACK;
    }
    system.slope(t + h, &step.after, &mut step.slope_after);
    if dense_error.is_nan() || !step.slope_after.iter().all(|slope| slope.is_finite()) {
        f64::NAN
    } else {
        error.max(dense_error)
    }
}
