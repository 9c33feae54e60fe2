//! An adaptive Runge–Kutta method for systems too large for a tape: Cash and Karp's pair of orders 5 and 4.

const STAGES: [&[f64]; 6] = [
    &[],
    &[1.0 / 5.0],
    &[3.0 / 40.0, 9.0 / 40.0],
    &[3.0 / 10.0, -9.0 / 10.0, 6.0 / 5.0],
    &[-11.0 / 54.0, 5.0 / 2.0, -70.0 / 27.0, 35.0 / 27.0],
    &[1631.0 / 55296.0, 175.0 / 512.0, 575.0 / 13824.0, 44275.0 / 110592.0, 253.0 / 4096.0],
];
const FIFTH: [f64; 6] = [37.0 / 378.0, 0.0, 250.0 / 621.0, 125.0 / 594.0, 0.0, 512.0 / 1771.0];
const FOURTH: [f64; 6] = [2825.0 / 27648.0, 0.0, 18575.0 / 48384.0, 13525.0 / 55296.0, 277.0 / 14336.0, 1.0 / 4.0];

/// Writes the derivative of a state. It does not depend on the time.
pub type Slope<'a> = &'a dyn Fn(&[f64], &mut [f64]);

fn combine(out: &mut [f64], state: &[f64], step: f64, weights: &[f64], slopes: &[Vec<f64>]) {
    out.copy_from_slice(state);
    for (weight, slope) in weights.iter().zip(slopes).filter(|(weight, _)| **weight != 0.0) {
        out.iter_mut().zip(slope).for_each(|(value, slope)| *value += step * weight * slope);
    }
}

/// Shows `visit` the state at each of `times`, until it returns false. Returns the time reached if the steps run out.
pub fn integrate(
    slope: Slope,
    mut state: Vec<f64>,
    times: &[f64],
    tolerance: f64,
    mut steps_left: f64,
    visit: &mut dyn FnMut(&[f64]) -> bool,
) -> Result<(), f64> {
    let (mut slopes, mut next, mut rough) = (vec![state.clone(); 6], state.clone(), state.clone());
    let (mut t, mut proposed) = (times[0], f64::INFINITY);
    for &due in times {
        while t < due {
            if steps_left < 1.0 {
                return Err(t);
            }
            steps_left -= 1.0;
            let step = proposed.min(due - t);
            for (stage, weights) in STAGES.iter().enumerate() {
                combine(&mut next, &state, step, weights, &slopes);
                slope(&next, &mut slopes[stage]);
            }
            combine(&mut next, &state, step, &FIFTH, &slopes);
            combine(&mut rough, &state, step, &FOURTH, &slopes);
            let squares = (0..state.len()).map(|i| ((next[i] - rough[i]) / (1e-4 + state[i].abs())).powi(2));
            let error = (squares.sum::<f64>() / state.len().max(1) as f64).sqrt() / tolerance;
            let factor = if error.is_nan() { 0.1 } else { (0.9 * error.powf(-0.2)).clamp(0.1, 5.0) };
            if error <= 1.0 {
                std::mem::swap(&mut state, &mut next);
                t = if step == due - t { due } else { t + step };
            }
            // A step that was cut short to land on a wanted time says little about the next.
            proposed = if error <= 1.0 && step < proposed {
                proposed.min(1e3 * step).max(step * factor)
            } else {
                step * factor
            };
        }
        if !visit(&state) {
            break;
        }
    }
    Ok(())
}
