#![allow(dead_code, reason = "each test file uses some of these")]

use lince_core::{Notice, Options, Params, Run, simulate};

pub fn run_with(model: &str, params: &[(&str, f64)], options: Options) -> Run {
    simulate(model, &params.iter().copied().collect(), &options).unwrap_or_else(|error| panic!("{error}\n{model}"))
}

pub fn run(model: &str) -> Run {
    run_with(model, &[], Options::default())
}

pub fn refusal(model: &str) -> Notice {
    simulate(model, &Params::default(), &Options::default()).map(|run| run.status).expect_err(model)
}

pub fn last(run: &Run, name: &str) -> f64 {
    *run.series[name].last().unwrap()
}

pub fn codes(run: &Run) -> Vec<&'static str> {
    run.warnings.iter().map(Notice::code).collect()
}

pub fn number(notice: &Notice, name: &str) -> f64 {
    match notice.argument(name) {
        Some(lince_core::notice::Argument::Number(value)) => *value,
        other => panic!("{name} is {other:?} in {notice}"),
    }
}

/// Relative to the expected value, or absolute where that is zero.
#[track_caller]
pub fn close(actual: f64, expected: f64, tolerance: f64) {
    let size = if expected == 0.0 { 1.0 } else { expected.abs() };
    assert!((actual - expected).abs() <= tolerance * size, "got {actual:e}, expected {expected:e}");
}

pub fn study(model: &str, params: &[(&str, f64)]) -> lince_core::analysis::Analysis {
    lince_core::analyze(model, &params.iter().copied().collect(), &Options::default())
        .unwrap_or_else(|error| panic!("{error}\n{model}"))
}
