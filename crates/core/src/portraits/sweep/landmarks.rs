//! What is worth saying of a sweep over one parameter: which way the outcome goes, and where R₀ crosses 1.

use super::outcome::highest;
use crate::portraits::Point;
use crate::portraits::contour::zero_between;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum Trend {
    Constant,
    Rises,
    Falls,
    /// It rises to a maximum and then falls.
    Peaks {
        at: f64,
        value: f64,
    },
    Dips {
        at: f64,
        value: f64,
    },
    Varies,
}

/// Of the results that exist; `None` where there are fewer than two.
pub fn trend(values: &[f64], results: &[f64], measure: &mut dyn FnMut(f64) -> f64) -> Option<Trend> {
    let known: Vec<Point> = values.iter().zip(results).filter(|(_, y)| y.is_finite()).map(|(x, y)| [*x, *y]).collect();
    let size = known.iter().fold(0.0, |size: f64, point| size.max(point[1].abs()));
    let mut level = known.get(1).and(known.first())?[1];
    let mut moves: Vec<bool> = Vec::new();
    for point in &known {
        // Less than this is the solver's own error.
        if (point[1] - level).abs() > 1e-5 * size {
            moves.push(point[1] > level);
            level = point[1];
        }
    }
    moves.dedup();
    let mut extreme = |sign: f64| {
        let top = highest(&known.iter().map(|point| sign * point[1]).collect::<Vec<_>>()).unwrap_or(0);
        let (mut low, mut high) = (known[top.max(1) - 1][0], known[(top + 1).min(known.len() - 1)][0]);
        let mut best = known[top];
        for _ in 0..40 {
            let at = best[0] + 0.382 * (if high - best[0] > best[0] - low { high } else { low } - best[0]);
            let trial = [at, measure(at)];
            let worse = if sign * trial[1] > sign * best[1] { std::mem::replace(&mut best, trial) } else { trial };
            if worse[0] < best[0] { low = worse[0] } else { high = worse[0] }
        }
        best
    };
    Some(match moves[..] {
        [] => Trend::Constant,
        [true] => Trend::Rises,
        [false] => Trend::Falls,
        [rises_first, _] => {
            let [at, value] = extreme(if rises_first { 1.0 } else { -1.0 });
            if rises_first { Trend::Peaks { at, value } } else { Trend::Dips { at, value } }
        }
        _ => Trend::Varies,
    })
}

/// Where `f` changes sign between successive values.
pub fn zeros(values: &[f64], f: &mut dyn FnMut(f64) -> f64) -> Vec<f64> {
    let points: Vec<Point> = values.iter().map(|value| [*value, f(*value)]).collect();
    let crosses = |pair: &&[Point]| (pair[0][1] > 0.0) != (pair[1][1] > 0.0) && (pair[0][1] - pair[1][1]).is_finite();
    points.windows(2).filter(crosses).filter_map(|pair| zero_between(f, pair[0], pair[1])).collect()
}
