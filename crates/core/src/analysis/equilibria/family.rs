//! Lines and surfaces of equilibria. A line is cut where its verdict changes, as the line I = 0 of SIR is at S = γ/β.

use super::judge::Judge;
use super::search::{bisect, grid};
use super::symbolic::Branch;
use super::{Checker, Equilibrium, Formulas, Point};
use crate::Named;
use crate::analysis::{Reason, is_linear};
use crate::model::Instance;
use crate::tape::Blurred;
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
pub struct Family {
    /// The variables that take any value.
    pub free: Vec<String>,
    /// The first free variable's values at the ends of this piece, or `None` where it has no end.
    pub from: Option<f64>,
    pub to: Option<f64>,
    /// On a line: states along this piece, near the model's own scale, for drawing.
    pub points: Vec<Named<f64>>,
}

/// A point of the family that is special in no way.
pub fn typical_point(checker: &mut Checker, formulas: &mut Formulas) -> Option<Point> {
    [0.271, 1.37, -0.59, 0.013].into_iter().find_map(|share| {
        let free: Vec<_> = checker
            .sizes
            .iter()
            .zip(2..)
            .map(|(size, k)| Blurred::about(size * share / f64::from(k).sqrt()).0)
            .collect();
        checker.point(formulas, &free)
    })
}

/// The free variables that change the eigenvalues. With two ways out of an epidemic, as in SIRD, only S does.
fn deciding(checker: &mut Checker, judge: &mut Judge, formulas: &mut Formulas, branch: &Branch) -> Vec<usize> {
    let Some(typical) = typical_point(checker, formulas) else { return branch.free.clone() };
    let known = judge.eigenvalues(&typical);
    let changes = |variable: &usize| {
        [0.0, 0.43, 2.9].into_iter().any(|factor| {
            let mut moved = typical.1.clone();
            moved[*variable] = Blurred::about(factor * typical.0[*variable]).0;
            let found = checker.point(formulas, &moved).and_then(|point| judge.eigenvalues(&point));
            known
                .as_ref()
                .zip(found)
                .is_none_or(|(known, found)| known.iter().zip(found).any(|(a, b)| (*a - b).abs() > 1e-9 * a.abs()))
        })
    };
    branch.free.iter().copied().filter(changes).collect()
}

pub fn pieces(
    checker: &mut Checker,
    judge: &mut Judge,
    formulas: &mut Formulas,
    branch: &Branch,
    whole: &Instance,
) -> Vec<Equilibrium> {
    let deciding = deciding(checker, judge, formulas, branch);
    let variable = deciding.first().copied().unwrap_or(branch.free[0]);
    let (variables, dimension) = (&checker.instance.model.variables, branch.free.len());
    let in_order = [&variable].into_iter().chain(branch.free.iter().filter(|other| **other != variable));
    let free: Vec<String> = in_order.map(|variable| variables[*variable].name.clone()).collect();
    if dimension > 1 && deciding.len() != 1 {
        judge.varies = !deciding.is_empty();
        let point =
            typical_point(checker, formulas).map(|(state, ranges)| judge.equilibrium(&ranges, &state, dimension));
        judge.varies = false;
        let family = Some(Family { free, from: None, to: None, points: vec![] });
        return point.map(|point| Equilibrium { family, ..point }).into_iter().collect();
    }
    let (n, size, reduced) = (checker.sizes.len(), checker.sizes[variable], judge.reduced);
    let mut point = |x: f64| {
        checker
            .point(formulas, &(0..n).map(|i| Blurred::about(if i == variable { x } else { 0.0 }).0).collect::<Vec<_>>())
    };
    let places = grid(size, 3);
    // Of populations, only the part with none negative is of interest, if there is such a part.
    let is_feasible = |point: &Point| reduced.lift(&point.0).iter().all(|value| *value >= 0.0);
    let feasible_only = (!whole.model.flows.is_empty()
        || !is_linear(&whole.model) && whole.values.initial.iter().all(|value| *value > 0.0))
        && places.iter().filter_map(|x| point(*x)).filter(is_feasible).count() > 1;
    let mut label = |x: f64| {
        point(x).filter(|point| !feasible_only || is_feasible(point)).map(|point| judge.reason(&point.1, dimension))
    };

    let mut cuts: Vec<(f64, Option<Reason>)> = vec![(f64::NEG_INFINITY, label(places[0]))];
    for pair in places.windows(2) {
        let (mut from, last) = (pair[0], label(pair[1]));
        while let Some(&(_, current)) = cuts.last().filter(|(_, current)| *current != last && cuts.len() < 24) {
            from = bisect(from, pair[1], |x| label(x) == current);
            cuts.push((from, label(from)));
        }
    }
    cuts.push((f64::INFINITY, None));
    let mut spans: Vec<(f64, f64, Reason)> = Vec::new();
    for pair in cuts.windows(2) {
        let [from, to] = [pair[0].0, pair[1].0]
            .map(|x| if x.abs() < 1e-12 * size { 0.0 } else { crate::notice::rounded(x, 11).parse().unwrap_or(x) });
        // The border between two pieces is a single point, which rounding makes a sliver.
        let is_sliver = (to - from).is_finite() && to - from <= 1e-6 * from.abs().max(1e-3 * size);
        match (pair[0].1.filter(|_| !is_sliver), spans.last_mut()) {
            (Some(reason), Some(last)) if last.2 == reason && from - last.1 <= 1e-6 * size => last.1 = to,
            (Some(reason), _) => spans.push((from, to, reason)),
            (None, _) => {}
        }
    }
    let names = || whole.model.variables.iter().map(|variable| &variable.name);
    let piece = |(from, to, _): (f64, f64, Reason)| {
        let near = |reach: f64| {
            [
                if from.is_finite() { from } else { to.min(0.0) - reach },
                if to.is_finite() { to } else { from.max(0.0) + reach },
            ]
        };
        let (state, ranges) = point(0.5 * (near(size)[0] + near(size)[1]))
            .or_else(|| point(0.3 * near(size)[0] + 0.7 * near(size)[1]))?;
        let [left, right] = near(20.0 * size);
        let along = crate::solve::evenly(left, right, 41).into_iter().filter_map(&mut point);
        let points = along.map(|point| names().zip(reduced.lift(&point.0)).collect()).collect();
        let [from, to] = [from, to].map(|end| end.is_finite().then_some(end));
        Some(Equilibrium {
            family: Some(Family { free: free.clone(), from, to, points }),
            ..judge.equilibrium(&ranges, &state, dimension)
        })
    };
    spans.into_iter().filter_map(piece).collect()
}
