//! The study of a model, in the order in which a student makes it.
//!
//! `structure` and `population` read the equations, and `reduce` removes what conserved totals fix. `equilibria`
//! solves the reduced system, and `spectrum` and `verdict` judge each point. `reproduction` and `outbreak` are for
//! epidemics, `cycles` for recurrences, and `fate` says where the present solution is heading.

mod complex;
mod cycles;
mod eigen;
mod equilibria;
mod fate;
mod outbreak;
mod population;
mod reduce;
mod reproduction;
mod spectrum;
mod structure;
mod theorems;
mod verdict;

pub use complex::Complex;
pub use cycles::{Cycle, cycles, forcing_period};
pub use eigen::eigenvalues;
pub use equilibria::{Equilibria, Equilibrium, Family, PhaseLine, equilibria};
pub use fate::Fate;
pub use outbreak::{Outbreak, outbreak};
pub use reduce::Reduced;
pub use reproduction::{Basis, Reproduction};
pub use spectrum::Spectrum;
pub use structure::{Coupling, is_linear};
pub use verdict::{Reason, Stability, Type};

use crate::model::{Instance, Params};
use crate::print::Formula;
use crate::{Code, Notice, Options, Result};
use serde::Serialize;

const SEARCH_WAS_NUMERICAL: Code =
    Code::new("search-was-numerical", "The equilibria were searched for numerically, so there may be others.");
const EVENTS_LEFT_OUT: Code = Code::new(
    "events-left-out",
    "Equilibria and R₀ are those of the equations with the starting values, without the events.",
);

#[derive(Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Analysis {
    pub structure: structure::Structure,
    pub population: population::Population,
    /// The variables of the reduced system, which Jacobians and eigenvectors are in.
    pub variables: Vec<String>,
    pub equilibria: Vec<Equilibrium>,
    /// Whether the equilibria are surely all.
    pub complete: bool,
    pub jacobian: Option<Vec<Vec<Option<Formula>>>>,
    pub cycles: Vec<Cycle>,
    /// In a recurrence that uses n periodically.
    pub forcing_period: Option<usize>,
    pub r0: Option<f64>,
    pub reproduction: Option<Reproduction>,
    pub outbreak: Option<Outbreak>,
    pub theorems: Vec<theorems::CheckedTheorem>,
    pub fate: Fate,
    pub warnings: Vec<Notice>,
}

/// Of the options, only the range counts.
pub fn analyze(model: &str, params: &Params, options: &Options) -> Result<Analysis> {
    Ok(study(&options.instance(model, params)?))
}

pub fn r0(instance: &Instance) -> Option<f64> {
    reproduction::reproduction(instance.without_idle_time().as_ref().unwrap_or(instance), false)
        .map(|found| found.value)
}

pub fn study(instance: &Instance) -> Analysis {
    if let Some(steady) = instance.without_idle_time() {
        let mut analysis = study(&steady);
        analysis.structure.idle_time = true;
        return analysis;
    }
    let model = &instance.model;
    let mut found = equilibria(instance);
    found.add_formulas(model);
    let Equilibria { mut points, complete, reduced, .. } = found;
    let small = &reduced.instance.model;
    let forcing_period = (model.discrete && model.uses_time()).then(|| forcing_period(&reduced.instance)).flatten();
    if let Some(period) = forcing_period.filter(|_| model.events.is_empty()) {
        points
            .iter_mut()
            .filter(|point| point.isolated)
            .for_each(|point| judge_over_a_period(point, &reduced.instance, period));
    }
    let cycles = cycles(instance, &reduced);
    let reproduction = reproduction::reproduction(instance, true);
    let r0 = reproduction.as_ref().map(|found| found.value);
    let mut warnings = model.warnings.clone();
    warnings.extend((!complete).then(|| SEARCH_WAS_NUMERICAL.notice()));
    warnings.extend((!model.events.is_empty()).then(|| EVENTS_LEFT_OUT.notice()));
    Analysis {
        structure: (*model.derived("structure", || structure::structure(model))).clone(),
        population: population::population(instance, &reduced),
        variables: small.variables.iter().map(|variable| variable.name.clone()).collect(),
        jacobian: (*model.derived("jacobian in symbols", || structure::jacobian(small, &model.style().bare()))).clone(),
        fate: fate::fate(instance, &points, &cycles),
        outbreak: outbreak(instance),
        theorems: theorems::theorems(instance, r0),
        equilibria: points,
        complete,
        cycles,
        forcing_period,
        r0,
        reproduction,
        warnings,
    }
}

/// A constant solution of a periodically forced recurrence is a fixed point of the map over one whole period.
fn judge_over_a_period(point: &mut Equilibrium, instance: &Instance, period: usize) {
    let (n, matrix) = (
        point.reduced_state.len(),
        cycles::Orbits::new(instance).monodromy(&vec![point.reduced_state.clone(); period]),
    );
    let blur: Vec<f64> = matrix.iter().map(|entry| 1e-12 * entry.abs()).collect();
    let Some(spectrum) = Spectrum::of(n, &matrix, &blur) else { return };
    point.reason = spectrum.reason(true, is_linear(&instance.model), 0);
    (point.stability, point.kind, point.spectral_radius) =
        (point.reason.stability(), spectrum.portrait(true), Some(spectrum.radius()));
    (point.jacobian, point.eigenvalues) = (matrix.chunks(n).map(<[f64]>::to_vec).collect(), spectrum.values);
}
