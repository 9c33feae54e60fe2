//! Periodic orbits of recurrences, periodically forced ones too, by Newton's method on the map taken several times.
//! The search is numerical: it finds the orbit that attracts the start, and most others of low period.

use super::{Complex, Reason, Reduced, Spectrum, Stability, structure};
use crate::Named;
use crate::lu::Lu;
use crate::model::{Field, Instance};
use serde::Serialize;

const MAX_PERIOD: usize = 64;
const LOW_PERIODS: usize = 4;
const MAX_CYCLES: usize = 8;
/// In tape instructions.
const BUDGET: usize = 3_000_000;

#[derive(Clone, Debug, Serialize)]
pub struct Cycle {
    pub period: usize,
    /// In order; in a forced recurrence the first is at the start of the range, and whole periods after it.
    pub points: Vec<Named<f64>>,
    pub feasible: bool,
    /// The eigenvalues of the product of the Jacobians round the orbit.
    pub multipliers: Vec<Complex>,
    pub stability: Stability,
    /// Whether the orbit from the initial values tends to it.
    pub reached: bool,
}

/// After how many steps the recurrence's rule repeats: 1 where it does not use n.
pub fn forcing_period(instance: &Instance) -> Option<usize> {
    if !instance.model.uses_time() {
        return Some(1);
    }
    let (mut field, start) = (Field::new(instance), instance.values.start);
    let probe: Vec<f64> =
        instance.values.initial.iter().zip(3..).map(|(value, k)| (value.abs() + 0.1) * f64::from(k).ln()).collect();
    let steps = (instance.end - start).clamp(400.0, 2000.0) as u32;
    let rules: Vec<Vec<f64>> = (0..steps).map(|k| field.at(start + f64::from(k), &probe)).collect();
    let alike = |a: &[f64], b: &[f64]| a.iter().zip(b).all(|(a, b)| (a - b).abs() <= 1e-10 * a.abs().max(b.abs()));
    (1..=MAX_PERIOD).find(|period| rules.iter().zip(&rules[*period..]).all(|(a, b)| alike(a, b)))
}

pub struct Orbits {
    field: Field,
    start: f64,
    work: usize,
}

impl Orbits {
    pub fn new(instance: &Instance) -> Self {
        Self { field: Field::new(instance), start: instance.values.start, work: 0 }
    }

    /// The state and the `steps` after it.
    fn orbit(&mut self, state: &[f64], steps: usize) -> Vec<Vec<f64>> {
        self.work += steps * (self.field.rules.tape().cost() + 30);
        let mut orbit = vec![state.to_vec()];
        (0..steps).for_each(|k| orbit.push(self.field.at(self.start + k as f64, &orbit[k])));
        orbit
    }

    /// The Jacobian of the map taken once for each of `points`.
    pub fn monodromy(&mut self, points: &[Vec<f64>]) -> Vec<f64> {
        let n = points[0].len();
        let (mut product, mut step): (Vec<f64>, _) =
            ((0..n * n).map(|k| f64::from(k % (n + 1) == 0)).collect(), vec![0.0; n * n]);
        for (k, point) in points.iter().enumerate() {
            self.work += n * n * n + n * self.field.rules.tape().cost() + 30;
            self.field.jacobian(self.start + k as f64, point, &mut step);
            product =
                (0..n * n).map(|at| (0..n).map(|j| step[at / n * n + j] * product[j * n + at % n]).sum()).collect();
        }
        product
    }

    fn close_up(&mut self, mut state: Vec<f64>, period: usize, size: f64) -> Option<Vec<Vec<f64>>> {
        let n = state.len();
        for _ in 0..30 {
            let mut orbit = self.orbit(&state, period);
            let mut step: Vec<f64> = orbit.pop()?.iter().zip(&state).map(|(end, start)| end - start).collect();
            let mut matrix = self.monodromy(&orbit);
            (0..n).for_each(|i| matrix[i * (n + 1)] -= 1.0);
            Lu::of(n, &matrix)?.solve(&mut step);
            if step.iter().zip(&state).all(|(step, value)| step.abs() <= 1e-11 * value.abs() + 1e-14 * size) {
                return Some(orbit);
            }
            state.iter_mut().zip(step).for_each(|(value, step)| {
                *value = Some(*value - step).filter(|x| x.abs() > 1e-13 * size).unwrap_or(0.0)
            });
            if !state.iter().all(|value| value.abs() < 1e4 * size) {
                break;
            }
        }
        None
    }
}

fn alike(a: &[f64], b: &[f64], size: f64) -> bool {
    a.iter().zip(b).all(|(a, b)| (a - b).abs() <= 1e-5 * a.abs() + 1e-9 * size)
}

/// Those that are not constant, shortest first.
pub fn cycles(whole: &Instance, reduced: &Reduced) -> Vec<Cycle> {
    let (instance, n) = (&reduced.instance, reduced.kept.len());
    let applies = whole.model.discrete && whole.model.events.is_empty() && n <= 12;
    let Some(forcing) = applies.then(|| forcing_period(instance)).flatten() else { return vec![] };
    let (mut orbits, linear) = (Orbits::new(instance), structure::is_linear(&instance.model));
    let steps = (BUDGET / 3 / (orbits.field.rules.tape().cost() + 30)).clamp(200, 3000) / forcing * forcing;
    let path = orbits.orbit(&instance.values.initial, steps);
    let early = path
        .iter()
        .take(50)
        .flatten()
        .fold(1e-300, |size: f64, value| if value.is_finite() { size.max(value.abs()) } else { size });
    let size = early.min(1e3 * instance.values.initial.iter().fold(1e-3, |size: f64, value| size.max(value.abs())));
    let end = &path[steps];

    let settled = (forcing..=MAX_PERIOD).step_by(forcing).find(|period| alike(end, &path[steps - period], size));
    let mut attempts: Vec<(Vec<f64>, usize)> = settled.map(|period| (end.clone(), period)).into_iter().collect();
    for k in 0..40_u32 {
        let spread = |i: usize| {
            1.2 * size
                * ((f64::from(k) + 0.5) * [0.618_034, 0.754_878, 0.569_840][i % 3] + 0.37 * (i / 3) as f64).fract()
        };
        let start: Vec<f64> =
            if k % 4 == 0 { path[(k as usize / 4 * forcing).min(steps)].clone() } else { (0..n).map(spread).collect() };
        attempts.extend(
            (1..=LOW_PERIODS)
                .map(|turns| turns * forcing)
                .filter(|period| (2..=MAX_PERIOD).contains(period))
                .map(|period| (start.clone(), period)),
        );
    }
    let mut found: Vec<(Vec<Vec<f64>>, Cycle)> = Vec::new();
    for (start, period) in attempts {
        if orbits.work > BUDGET {
            break;
        }
        let Some(mut points) = orbits.close_up(start, period, size) else { continue };
        let repeats = |shift: &usize| {
            period % shift == 0 && (0..period).all(|k| alike(&points[k], &points[(k + shift) % period], size))
        };
        let is_known =
            found.iter().any(|(other, _)| other.iter().step_by(forcing).any(|point| alike(point, &points[0], size)));
        if repeats(&1) || is_known {
            continue;
        }
        points.truncate((forcing..period).step_by(forcing).find(repeats).unwrap_or(period));
        let lowest =
            (0..points.len()).step_by(forcing).fold(0, |best, k| if points[k] < points[best] { k } else { best });
        points.rotate_left(lowest);
        let matrix = orbits.monodromy(&points);
        let blur: Vec<f64> = matrix.iter().map(|entry| 1e-9 * entry.abs()).collect();
        let Some(spectrum) = Spectrum::of(n, &matrix, &blur) else { continue };
        let reason = spectrum.reason(true, linear, 0);
        // A multiplier of 1 means a whole family of orbits, or an equilibrium that Newton's method crept up on.
        if spectrum.values.iter().any(|value| (*value - Complex::real(1.0)).abs() < 1e-6) {
            continue;
        }
        let states: Vec<Vec<f64>> = points.iter().map(|point| reduced.lift(point)).collect();
        let names = || whole.model.variables.iter().map(|variable| &variable.name);
        let cycle = Cycle {
            period: points.len(),
            feasible: states.iter().flatten().all(|value| *value >= 0.0),
            points: states.into_iter().map(|state| names().zip(state).collect()).collect(),
            multipliers: spectrum.values,
            stability: reason.stability(),
            reached: reason == Reason::AllDecay && points.iter().any(|point| alike(point, end, size)),
        };
        if cycle.feasible || cycle.reached || whole.model.flows.is_empty() {
            found.push((points, cycle));
        }
    }
    let mut cycles: Vec<Cycle> = found.into_iter().map(|(_, cycle)| cycle).take(MAX_CYCLES).collect();
    crate::sort::by(&mut cycles, |a, b| a.period < b.period);
    cycles
}
