//! Phase planes, cobwebs, bifurcation diagrams and sweeps against closed forms and published values.

mod bifurcation;
mod catalogue;
mod phase;
mod sweep;

use lince_core::{Instance, Params};

fn load(model: &str, params: &[(&str, f64)]) -> Instance {
    Instance::load(model, &params.iter().copied().collect::<Params>(), None, None).unwrap()
}

#[track_caller]
fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance, "{actual} is not {expected}");
}
