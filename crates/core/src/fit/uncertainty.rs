//! What the data determine, from the slopes of the residuals at the best fit.
//!
//! With J the slopes, each column scaled to length 1, the eigenvectors of JᵀJ are independent combinations of the
//! unknowns. One whose eigenvalue is zero can change freely; the others give the covariance s²(JᵀJ)⁻¹.

use super::descent::{Residuals, Trial, dot, gram};
use super::problem::{Accuracy, Problem};
use super::problems::*;
use super::{Estimate, Fit, student};
use crate::language::names::glyph;
use crate::{Code, Notice};

/// An eigenvalue below this is the noise of the finite differences.
const FLAT: f64 = 1e-10;
const HIGH_CORRELATION: f64 = 0.999;

struct Spectrum {
    /// The length of each column of slopes; zero for an unknown with no effect.
    lengths: Vec<f64>,
    /// Eigenvalues with their vectors.
    modes: Vec<(f64, Vec<f64>)>,
}

impl Spectrum {
    fn of(mut slopes: Vec<Vec<f64>>) -> Self {
        let lengths: Vec<f64> = slopes.iter().map(|slope| dot(slope, slope).sqrt()).collect();
        for (slope, length) in slopes.iter_mut().zip(&lengths).filter(|(_, length)| **length > 0.0) {
            slope.iter_mut().for_each(|value| *value /= length);
        }
        Self { modes: symmetric_modes(gram(&slopes), lengths.len()), lengths }
    }

    /// The covariance, for noise of variance 1, of two quantities with these gradients. Infinite if one is not
    /// determined.
    fn covariance(&self, first: &[f64], second: &[f64]) -> f64 {
        let scaled = |gradient: &[f64]| -> Option<Vec<f64>> {
            let scale = |(slope, length): (&f64, &f64)| if *slope == 0.0 { 0.0 } else { slope / length };
            let gradient: Vec<f64> = gradient.iter().zip(&self.lengths).map(scale).collect();
            let flat = self.modes.iter().filter(|(value, _)| *value < FLAT);
            let (adrift, whole): (f64, f64) =
                (flat.map(|(_, mode)| dot(mode, &gradient).powi(2)).sum(), dot(&gradient, &gradient));
            (whole.is_finite() && adrift <= 1e-7 * whole).then_some(gradient)
        };
        scaled(first).zip(scaled(second)).map_or(f64::INFINITY, |(a, b)| {
            self.modes
                .iter()
                .filter(|(value, _)| *value >= FLAT)
                .map(|(value, mode)| dot(mode, &a) * dot(mode, &b) / value)
                .sum()
        })
    }
}

/// By Jacobi's rotations.
fn symmetric_modes(mut a: Vec<f64>, n: usize) -> Vec<(f64, Vec<f64>)> {
    let mut vectors: Vec<f64> = (0..n * n).map(|k| f64::from(k % (n + 1) == 0)).collect();
    for _ in 0..20 {
        for (p, q) in pairs(n) {
            if a[p * n + q].abs() < 1e-18 {
                continue;
            }
            let ratio = (a[q * n + q] - a[p * n + p]) / (2.0 * a[p * n + q]);
            let tan = ratio.signum() / (ratio.abs() + (ratio * ratio + 1.0).sqrt());
            let cos = (tan * tan + 1.0).sqrt().recip();
            let turn = |matrix: &mut [f64], i: usize, j: usize| {
                (matrix[i], matrix[j]) = (cos * (matrix[i] - tan * matrix[j]), cos * (matrix[j] + tan * matrix[i]));
            };
            (0..n).for_each(|k| turn(&mut a, k * n + p, k * n + q));
            (0..n).for_each(|k| turn(&mut a, p * n + k, q * n + k));
            (0..n).for_each(|k| turn(&mut vectors, p * n + k, q * n + k));
        }
    }
    (0..n).map(|k| (a[k * n + k], vectors[k * n..][..n].to_vec())).collect()
}

fn pairs(n: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..n).flat_map(move |p| (p + 1..n).map(move |q| (p, q)))
}

/// Adds the errors, the intervals and the warnings to a fit that has its sum of squares.
pub fn describe(problem: &Problem, values: &[f64], fit: &mut Fit) {
    let residuals = problem.objective(&problem.sample, Accuracy::Full, f64::INFINITY);
    let Some(best) = (!values.is_empty()).then(|| residuals.trial(values)).flatten() else { return };
    let spectrum = Spectrum::of(residuals.slopes(&best));
    fit.determined = spectrum.modes.iter().filter(|(value, _)| *value >= FLAT).count();
    let freedom = fit.points - fit.determined;
    let (noise, reach) =
        if freedom > 0 { (fit.sse / freedom as f64, student::reach(freedom)) } else { (f64::NAN, f64::NAN) };
    let estimate = |value: f64, gradient: &[f64]| {
        let variance = spectrum.covariance(gradient, gradient);
        let error = if variance.is_finite() { (noise * variance).sqrt() } else { f64::INFINITY };
        Estimate { value, standard_error: error, interval: [value - reach * error, value + reach * error] }
    };
    let count = values.len();
    let axes: Vec<Vec<f64>> = (0..count).map(|j| (0..count).map(|k| f64::from(j == k)).collect()).collect();
    let names: Vec<String> = problem.unknowns.iter().map(|unknown| spelt(problem, &unknown.name)).collect();

    let (mut tangled, mut imprecise) = (Vec::new(), Vec::new());
    for (j, unknown) in problem.unknowns.iter().enumerate() {
        let Estimate { value, standard_error, interval } = estimate(values[j], &axes[j]);
        fit.standard_errors.set(&unknown.name, standard_error);
        fit.intervals.set(&unknown.name, interval.map(|end| end.clamp(unknown.low, unknown.high)));
        if spectrum.lengths[j] == 0.0 {
            fit.warnings.push(NO_EFFECT.with("name", &names[j]));
        } else if standard_error == f64::INFINITY {
            tangled.push(j);
        } else if value == unknown.low || value == unknown.high {
            fit.warnings.push(ON_BOUND.with("name", &names[j]).with("bound", value));
        } else if standard_error > value.abs() && !residuals.is_exact(&best) {
            imprecise.push(names[j].as_str());
        }
    }
    fit.warnings.extend(untangle(&residuals, &best, &tangled, &names));
    let correlation = |(i, j): (usize, usize)| {
        let [ij, ii, jj] = [(i, j), (i, i), (j, j)].map(|(a, b)| spectrum.covariance(&axes[a], &axes[b]));
        Some((i, j, ij / ii.sqrt() / jj.sqrt())).filter(|(.., r)| r.abs() > HIGH_CORRELATION)
    };
    let highest = pairs(count).filter_map(correlation).reduce(|a, b| if b.2.abs() > a.2.abs() { b } else { a });
    if let Some((i, j, correlation)) = highest.filter(|_| !problem.begins_late()) {
        let shown = (correlation * 1e4).trunc() / 1e4;
        fit.warnings.push(CORRELATED.with("first", &names[i]).with("second", &names[j]).with("correlation", shown));
    }
    fit.warnings.extend((!imprecise.is_empty()).then(|| IMPRECISE.with("names", imprecise.join(", "))));
    fit.warnings.extend((freedom == 0).then(|| NO_FREEDOM.notice()));
    for (name, value, gradient) in constant_helpers(problem, values) {
        fit.derived.set(&name, estimate(value, &gradient));
    }
}

/// β for a parameter, and P(0) or P[0] for an initial value.
fn spelt(problem: &Problem, name: &str) -> String {
    let model = &problem.instance.model;
    let Some(variable) = model.variable(name).map(|index| &model.variables[index]) else { return glyph(name) };
    let (open, close) = if model.discrete { ('[', ']') } else { ('(', ')') };
    let time = crate::notice::rounded(problem.start() + f64::from(variable.shift), 6);
    format!("{}{open}{time}{close}", glyph(&variable.symbol))
}

/// Says which unknowns the data can't separate. For two, it looks for a sum, difference, product or ratio that is all
/// that matters, by changing them a long way in step and seeing that the curve stays put.
fn untangle(residuals: &Residuals, best: &Trial, tangled: &[usize], names: &[String]) -> Option<Notice> {
    let listed = tangled.iter().map(|j| names[*j].as_str()).collect::<Vec<_>>().join(", ");
    let in_general = (!tangled.is_empty()).then(|| NOT_SEPARABLE.with("names", listed));
    let &[i, j] = tangled else { return in_general };
    let (a, b) = (best.values[i], best.values[j]);
    let shift = 0.3 * a.abs().max(b.abs());
    let ways = [
        (ONLY_DIFFERENCE, a - b, [a + shift, b + shift]),
        (ONLY_SUM, a + b, if a > b { [a - shift, b + shift] } else { [a + shift, b - shift] }),
        (ONLY_RATIO, a / b, [a * 1.3, b * 1.3]),
        (ONLY_PRODUCT, a * b, [a * 1.3, b / 1.3]),
    ];
    let changes_nothing = |(.., [a, b]): &(Code, f64, [f64; 2])| {
        let mut values = best.values.clone();
        (values[i], values[j]) = (*a, *b);
        (residuals.at)(&values).is_some_and(|moved| {
            moved.iter().zip(&best.residuals).map(|(x, y)| (x - y).powi(2)).sum::<f64>() < 1e-14 * residuals.size
        })
    };
    let found = ways.into_iter().find(changes_nothing);
    found
        .map(|(code, value, _)| code.with("first", &names[i]).with("second", &names[j]).with("value", value))
        .or(in_general)
}

/// Each helper that is constant in time and follows the unknowns, with its value and gradient.
fn constant_helpers(problem: &Problem, values: &[f64]) -> Vec<(String, f64, Vec<f64>)> {
    let model = &problem.instance.model;
    let constant = || model.helpers.iter().filter(|helper| !helper.varies);
    let tape = model.tape("constant helpers of a fit", &|_| constant().map(|helper| helper.node).collect());
    let at = |index: usize, step: f64| {
        let mut values = values.to_vec();
        values[index] += step;
        let instance = problem.instance_with(&values, problem.start()).ok()?;
        Some(instance.evaluator::<f64>(&tape).all(problem.start(), &instance.values.initial))
    };
    let slopes = |index: usize| {
        let step = 1e-6 * if values[index] == 0.0 { problem.unknowns[index].typical } else { values[index].abs() };
        Some(
            at(index, step)?
                .iter()
                .zip(at(index, -step)?)
                .map(|(above, below)| (above - below) / (2.0 * step))
                .collect(),
        )
    };
    let slopes: Option<Vec<Vec<f64>>> = (0..values.len()).map(slopes).collect();
    let Some((slopes, centre)) = slopes.zip(at(0, 0.0)) else { return vec![] };
    let each = constant()
        .enumerate()
        .map(|(k, helper)| (helper.name.clone(), centre[k], slopes.iter().map(|s| s[k]).collect()));
    each.filter(|(_, value, gradient): &(_, f64, Vec<f64>)| {
        value.is_finite() && gradient.iter().any(|slope| *slope != 0.0)
    })
    .collect()
}
