//! Linearises at one equilibrium and gives the verdict.

use super::{Eigenvector, Equilibrium, Jury, PhaseLine};
use crate::analysis::{Reason, Reduced, Spectrum, Type, structure};
use crate::model::{Field, Instance, Trigger};
use crate::tape::{Blurred, Evaluator, Interval};

const MAX_SIZE_FOR_EIGENVECTORS: usize = 8;

pub struct Judge<'a> {
    whole: &'a Instance,
    pub reduced: &'a Reduced,
    field: Field,
    slopes: Evaluator<Blurred>,
    linear: bool,
    /// Why no eigenvalue can decide, if that is so.
    obstacle: Option<Reason>,
    /// Set while judging one point of a surface whose other points may differ.
    pub varies: bool,
}

pub fn middle(range: &Interval) -> f64 {
    if range.contains(0.0) { 0.0 } else { 0.5 * range.low + 0.5 * range.high }
}

impl<'a> Judge<'a> {
    pub fn new(whole: &'a Instance, reduced: &'a Reduced) -> Self {
        let (instance, model) = (&reduced.instance, &reduced.instance.model);
        // A few jumps of the state leave the long run to the equations; anything more does not.
        let is_passing = |event: &crate::model::Event| {
            let of_state = |change: &crate::model::Change| matches!(change.target, crate::expr::Input::State(_));
            event.trigger == Trigger::At && event.changes.iter().all(of_state)
        };
        let obstacle = match whole.model.events.iter().all(is_passing) {
            _ if model.uses_time() => Some(Reason::DependsOnTime),
            passing => (!passing).then_some(Reason::Events),
        };
        let slopes =
            instance.evaluator(&model.tape("blurred jacobian", &|graph| graph.jacobian(&model.rules, &model.states())));
        Self {
            whole,
            reduced,
            field: Field::new(instance),
            slopes,
            linear: structure::is_linear(model),
            obstacle,
            varies: false,
        }
    }

    /// The Jacobian, with entries that are zero but for rounding made so, and its spectrum.
    fn linearise(&mut self, ranges: &[Interval], state: &[f64]) -> (Vec<f64>, Option<Spectrum>) {
        let (n, time) = (state.len(), self.reduced.instance.values.start);
        let mut matrix = vec![0.0; n * n];
        self.field.jacobian(time, state, &mut matrix);
        let mut blur: Vec<f64> = matrix.iter().map(|entry| 1e-10 * entry.abs()).collect();
        if matrix.iter().any(|entry| entry.is_nan()) {
            // An entry such as x·x^(−1/2) has a limit at zero, if it is the same from two distances.
            let [near, nearer] = [1e-100, 1e-140].map(|tiny| {
                let moved: Vec<f64> = state.iter().map(|value| if *value == 0.0 { tiny } else { *value }).collect();
                self.field.jacobian(time, &moved, &mut matrix);
                matrix.iter().map(|entry| if entry.abs() < 1e-20 { 0.0 } else { *entry }).collect::<Vec<f64>>()
            });
            let has_limit = n == 1 && (near[0] - nearer[0]).abs() <= 1e-12 * near[0].abs();
            (matrix, blur) = (if has_limit { nearer } else { vec![f64::NAN; n * n] }, vec![]);
        } else if !self.reduced.instance.model.is_implicit() {
            // The slightest width at zero makes a corner there show.
            let state: Vec<Blurred> = ranges.iter().map(|range| Blurred(range.widened(1e-150))).collect();
            for (k, Blurred(range)) in self.slopes.all(Blurred::about(time), &state).into_iter().enumerate() {
                let is_rounding = range.width() < 1e-3 * matrix[k].abs()
                    || range.contains(0.0) && matrix[k].abs() < 0.49 * range.width();
                blur[k] = if range.width() < 1e-100 { 0.0 } else { range.width() };
                if matrix[k].is_finite() && is_rounding && range.contains(0.0) {
                    matrix[k] = 0.0;
                }
            }
        }
        let spectrum =
            Spectrum::of(n, &matrix, &blur).filter(|_| !structure::has_corner(&self.reduced.instance, ranges));
        (matrix, spectrum)
    }

    fn reason_for(&self, spectrum: Option<&Spectrum>, family: usize) -> Reason {
        let by_eigenvalues = spectrum
            .map_or(Reason::NotSmooth, |spectrum| spectrum.reason(self.whole.model.discrete, self.linear, family));
        self.obstacle.unwrap_or(if self.varies { Reason::VariesOverFamily } else { by_eigenvalues })
    }

    pub fn eigenvalues(&mut self, (state, ranges): &super::Point) -> Option<Vec<crate::analysis::Complex>> {
        self.linearise(ranges, state).1.map(|spectrum| spectrum.values)
    }

    pub fn reason(&mut self, ranges: &[Interval], family: usize) -> Reason {
        let spectrum = self.linearise(ranges, &ranges.iter().map(middle).collect::<Vec<_>>()).1;
        self.reason_for(spectrum.as_ref(), family)
    }

    /// `family` is the dimension of the set of equilibria that the point is known to lie in.
    pub fn equilibrium(&mut self, ranges: &[Interval], state: &[f64], family: usize) -> Equilibrium {
        let (model, n) = (&self.whole.model, state.len());
        let (matrix, spectrum) = self.linearise(ranges, state);
        let reason = self.reason_for(spectrum.as_ref(), family);
        let spectrum = spectrum.filter(|_| reason != Reason::DependsOnTime);
        let whole = self.reduced.lift(state);
        let values = spectrum.as_ref().map_or(vec![], |spectrum| spectrum.values.clone());
        let mut eigenvectors = Vec::new();
        for (i, value) in values
            .iter()
            .enumerate()
            .filter(|(i, value)| n <= MAX_SIZE_FOR_EIGENVECTORS && !values[..*i].contains(value))
        {
            let vectors = spectrum.iter().flat_map(|spectrum| spectrum.eigenvectors(values[i]));
            eigenvectors.extend(vectors.map(|vector| Eigenvector { value: *value, vector }));
        }
        let product = values.iter().fold(crate::analysis::Complex::real(1.0), |product, value| product * *value);
        let (trace, determinant) = (values.iter().map(|value| value.re).sum::<f64>() + 0.0, product.re + 0.0);
        let known = |value: f64| spectrum.as_ref().map(|_| value);
        Equilibrium {
            state: model.variables.iter().map(|variable| &variable.name).zip(whole.iter().copied()).collect(),
            isolated: family == 0,
            feasible: whole.iter().all(|value| *value >= 0.0),
            kind: spectrum.as_ref().map_or(Type::Degenerate, |spectrum| spectrum.portrait(model.discrete)),
            stability: reason.stability(),
            reason,
            jacobian: spectrum.iter().flat_map(|_| matrix.chunks(n.max(1)).map(<[f64]>::to_vec)).collect(),
            trace: known(trace),
            determinant: known(determinant),
            spectral_radius: spectrum.as_ref().map(Spectrum::radius),
            jury: (model.discrete && values.len() == 2).then(|| Jury {
                absolute_trace: trace.abs(),
                middle: 1.0 + determinant,
                holds: trace.abs() + 1e-12 < 1.0 + determinant && determinant + 1e-12 < 1.0,
            }),
            eigenvalues: values,
            eigenvectors,
            disease_free: model.infection.as_ref().map(|infection| infection.infected.iter().all(|i| whole[*i] == 0.0)),
            phase_line: (n == 1 && family == 0 && matches!(reason, Reason::NonlinearBorder | Reason::NotSmooth))
                .then(|| self.phase_line(state[0]))
                .flatten(),
            formulas: None,
            family: None,
            reduced_state: state.to_vec(),
        }
    }

    /// Which way the flow goes on each side of a point on a line. It must agree at several distances.
    fn phase_line(&mut self, x: f64) -> Option<PhaseLine> {
        let instance = &self.reduced.instance;
        let size = if x == 0.0 { instance.values.initial[0].abs().max(1e-3) } else { x.abs() };
        let mut approaches = |side: f64| {
            let [a, b, c] = [1e-2, 1e-3, 3e-4].map(|share| {
                (-side * self.field.at(instance.values.start, &[x + side * share * size])[0]).partial_cmp(&0.0)
            });
            a.filter(|order| a == b && b == c && order.is_ne() && !instance.model.discrete).map(|order| order.is_gt())
        };
        Some(match (approaches(-1.0)?, approaches(1.0)?) {
            (true, true) => PhaseLine::Attracts,
            (false, false) => PhaseLine::Repels,
            (true, false) => PhaseLine::AttractsFromBelow,
            (false, true) => PhaseLine::AttractsFromAbove,
        })
    }
}
