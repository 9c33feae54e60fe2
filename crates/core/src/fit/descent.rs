//! Levenberg–Marquardt within bounds, with slopes by finite differences.
//!
//! A value that is held at a bound sits the step out. Steps are taken either in the logarithms of the values, which
//! crosses orders of magnitude quickly but never reaches zero, or in the values themselves.

use crate::lu::Lu;

/// No step multiplies a value by more than e to this power.
const LONGEST_LOG_STEP: f64 = 1.5;

#[derive(Clone, Debug)]
pub struct Unknown {
    pub name: String,
    /// The variable whose initial value it is, if it is no parameter.
    pub variable: Option<usize>,
    pub given: f64,
    /// A size for it that is not zero.
    pub typical: f64,
    pub low: f64,
    pub high: f64,
}

type Function<'a> = Box<dyn Fn(&[f64]) -> Option<Vec<f64>> + 'a>;

pub struct Residuals<'a> {
    pub at: Function<'a>,
    pub unknowns: &'a [Unknown],
    /// The sum of the squares of what the residuals are measured against.
    pub size: f64,
    /// For the slopes: the relative step, and whether to take it both ways.
    pub step: f64,
    pub centred: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Steps {
    Logarithmic,
    Plain,
}

#[derive(Clone, Debug)]
pub struct Trial {
    pub values: Vec<f64>,
    pub residuals: Vec<f64>,
    pub sse: f64,
    /// Whether a descent ended here because it had stopped gaining.
    pub settled: bool,
}

pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The products of every two columns, row by row.
pub fn gram(columns: &[Vec<f64>]) -> Vec<f64> {
    columns.iter().flat_map(|a| columns.iter().map(|b| dot(a, b))).collect()
}

impl Residuals<'_> {
    pub fn trial(&self, values: &[f64]) -> Option<Trial> {
        let values: Vec<f64> =
            values.iter().zip(self.unknowns).map(|(value, its)| value.clamp(its.low, its.high)).collect();
        let residuals = (self.at)(&values)?;
        let sse = dot(&residuals, &residuals);
        sse.is_finite().then_some(Trial { values, residuals, sse, settled: false })
    }

    pub fn is_exact(&self, trial: &Trial) -> bool {
        trial.sse <= 1e-22 * self.size
    }

    /// How the residuals change with each unknown. A change too small to tell from noise is none.
    pub fn slopes(&self, here: &Trial) -> Vec<Vec<f64>> {
        let column = |(index, unknown): (usize, &Unknown)| {
            let size = here.values[index].abs();
            let mut found = self.slope(here, index, self.step * size, 1e-3);
            if found.is_none() {
                found = self.slope(here, index, self.step * size.max(0.1 * unknown.typical), 1e-6);
            }
            found.unwrap_or_else(|| vec![0.0; here.residuals.len()])
        };
        self.unknowns.iter().enumerate().map(column).collect()
    }

    fn slope(&self, here: &Trial, index: usize, step: f64, least_effect: f64) -> Option<Vec<f64>> {
        let moved = |step: f64| {
            let mut values = here.values.clone();
            values[index] += step;
            self.trial(&values).filter(|trial| trial.values[index] != here.values[index])
        };
        let above = (step > 0.0).then(|| moved(step))?;
        let below = (self.centred || above.is_none()).then(|| moved(-step)).flatten();
        let (above, below) = (above.as_ref().unwrap_or(here), below.as_ref().unwrap_or(here));
        let change: Vec<f64> = above.residuals.iter().zip(&below.residuals).map(|(a, b)| a - b).collect();
        let run = above.values[index] - below.values[index];
        let slope: Vec<f64> = change.iter().map(|rise| rise / run).collect();
        let is_felt = dot(&change, &change) > (least_effect * self.step).powi(2) * self.size;
        (is_felt && dot(&slope, &slope).is_finite()).then_some(slope)
    }

    /// Goes downhill until a step gains less than `tolerance` of the sum of squares.
    pub fn descend(&self, mut here: Trial, steps: Steps, most_steps: usize, tolerance: f64) -> Trial {
        let (count, mut damping) = (self.unknowns.len(), 1e-3);
        here.settled = true;
        for _ in 0..most_steps {
            if self.is_exact(&here) {
                return here;
            }
            let mut slopes = self.slopes(&here);
            let is_log = |j: usize| steps == Steps::Logarithmic && here.values[j] != 0.0;
            let unit = |j: usize| match steps {
                Steps::Plain => dot(&slopes[j], &slopes[j]).sqrt().max(1e-300).recip(),
                _ if is_log(j) => here.values[j],
                _ => self.unknowns[j].typical,
            };
            let units: Vec<f64> = (0..count).map(unit).collect();
            for (j, Unknown { low, high, .. }) in self.unknowns.iter().enumerate() {
                let pull = -dot(&slopes[j], &here.residuals);
                let is_held = here.values[j] <= *low && pull < 0.0 || here.values[j] >= *high && pull > 0.0;
                slopes[j].iter_mut().for_each(|slope| *slope *= if is_held { 0.0 } else { units[j] });
            }
            let curvature = gram(&slopes);
            let downhill: Vec<f64> = slopes.iter().map(|slope| -dot(slope, &here.residuals)).collect();
            let try_step = |damping: f64| {
                let step = damped(&curvature, &downhill, damping)?;
                let longest =
                    (0..count).filter(|j| is_log(*j)).fold(LONGEST_LOG_STEP, |most, j| most.max(step[j].abs()));
                let moved = |j: usize| match step[j] * LONGEST_LOG_STEP / longest {
                    step if is_log(j) => here.values[j] * step.exp(),
                    step => here.values[j] + step * units[j],
                };
                self.trial(&(0..count).map(moved).collect::<Vec<_>>()).filter(|next| next.sse < here.sse)
            };
            let first_damping = damping;
            let next = (0..10).find_map(|_| {
                let next = try_step(damping);
                damping = if next.is_some() { (damping / 8.0).max(1e-14) } else { damping * 8.0 };
                next
            });
            let Some(next) = next else { return here };
            // A small gain under heavy damping says nothing of how far the minimum is.
            let has_arrived =
                here.sse - next.sse < tolerance * here.sse && (first_damping < 1e-5 || damping >= first_damping);
            here = Trial { settled: true, ..next };
            if has_arrived {
                return here;
            }
        }
        Trial { settled: false, ..here }
    }
}

fn damped(curvature: &[f64], downhill: &[f64], damping: f64) -> Option<Vec<f64>> {
    let count = downhill.len();
    let largest = curvature.iter().copied().step_by(count + 1).fold(0.0, f64::max);
    let mut matrix = curvature.to_vec();
    matrix.iter_mut().step_by(count + 1).for_each(|diagonal| *diagonal += damping * largest);
    let mut step = downhill.to_vec();
    Lu::of(count, &matrix)?.solve(&mut step);
    Some(step)
}
