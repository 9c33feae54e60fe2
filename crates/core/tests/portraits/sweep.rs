use crate::{assert_near, load};
use lince_core::Options;
use lince_core::portraits::{Outcome, Sweep, SweepOptions, SweptOptions, Trend, sweep};

fn along(parameter: &str, range: [f64; 2], count: f64) -> SweptOptions {
    SweptOptions { parameter: parameter.into(), range: Some(range), count: Some(count) }
}

fn swept(model: &str, outcome: Outcome, x: SweptOptions, y: Option<SweptOptions>) -> Sweep {
    let options = SweepOptions { x, y, outcome, variable: None, landmarks: true };
    sweep(&load(model, &[]), &options, &Options::default(), &|_| ()).unwrap()
}

#[test]
fn sir_peaks_follow_the_closed_form() {
    let found = swept("sir", Outcome::Peak, along("beta", [0.0004, 0.004], 10.0), None);
    for (beta, peak) in found.x.iter().zip(found.results.iter()) {
        let threshold = 0.04 / beta;
        assert_near(*peak, 1000.0 - threshold + threshold * (threshold / 997.0).ln(), 1e-3);
    }
    assert_eq!(found.trend, Some(Trend::Rises));
    assert_near(
        swept("sir", Outcome::PeakTime, along("beta", [0.0004, 0.004], 2.0), None).results[0],
        22.750_339,
        1e-4,
    );
}

#[test]
fn final_sizes_solve_their_equation_and_r0_crosses_1() {
    let found = swept("sir", Outcome::FinalSize, along("beta", [1e-5, 2e-4], 12.0), None);
    for (beta, size) in found.x.iter().zip(found.results.iter()) {
        assert_near(1000.0 - size, 997.0 * (-beta / 0.04 * size).exp(), 1e-3);
    }
    assert!(matches!(found.thresholds[..], [beta] if (beta - 4e-5).abs() < 1e-12));
}

#[test]
fn harvesting_raises_the_ricker_equilibrium_to_e() {
    let found = swept("ricker-harvest", Outcome::Equilibrium, along("gamma", [0.01, 0.95], 30.0), None);
    let Some(Trend::Peaks { at, value }) = found.trend else { panic!("{found:?}") };
    assert_near(at, 1.0 - (-1.0_f64).exp(), 1e-6);
    assert_near(value, 1.0_f64.exp(), 1e-9);
    assert_eq!(found.results.last(), Some(&0.0));
}

#[test]
fn the_start_chooses_between_two_equilibria() {
    let found = swept("allee", Outcome::Equilibrium, along("P", [10.0, 30.0], 3.0), None);
    assert!(matches!(found.results[..], [0.0, on_the_threshold, 100.0] if on_the_threshold.is_nan()), "{found:?}");
}

#[test]
fn a_heat_map_goes_row_by_row_with_the_contour_of_r0() {
    let found =
        swept("sis", Outcome::Equilibrium, along("beta", [0.15, 1.0], 5.0), Some(along("gamma", [0.1, 0.6], 4.0)));
    for (cell, result) in found.results.iter().enumerate() {
        assert_near(*result, (1.0 - found.y.as_ref().unwrap()[cell / 5] / found.x[cell % 5]).max(0.0), 1e-9);
    }
    let [diagonal] = &found.contours[..] else { panic!() };
    diagonal.x.iter().zip(diagonal.y.iter()).for_each(|(beta, gamma)| assert_near(*beta, *gamma, 1e-9));
}

#[test]
fn a_run_that_blows_up_leaves_a_gap() {
    let model = "x' = r*x^2\nr = 1\nx(0) = 1\nt in 0..1";
    assert!(
        matches!(swept(model, Outcome::Final, along("r", [0.5, 2.0], 2.0), None).results[..], [x, gap] if (x - 2.0).abs() < 1e-6 && gap.is_nan())
    );
    let family = swept(model, Outcome::Curve, along("r", [0.5, 2.0], 2.0), None);
    assert_near(family.results[301 + 75], 2.0, 1e-6);
    assert!(family.results.len() == 602 && family.results[601].is_nan());
}

#[test]
fn bad_requests_are_refused_by_name() {
    let refusal = |x, y| {
        let options = SweepOptions { x, y, ..Default::default() };
        sweep(&load("sir", &[]), &options, &Options::default(), &|_| ()).unwrap_err().code()
    };
    assert_eq!(refusal(along("zeta", [0.0, 1.0], 2.0), None), "not-adjustable");
    assert_eq!(refusal(along("beta", [1.0, f64::NAN], 2.0), None), "bad-option");
    assert_eq!(refusal(along("beta", [0.0, 1.0], 2.0), Some(along("β", [0.0, 1.0], 2.0))), "same-on-both-axes");
    assert_eq!(refusal(along("beta", [0.0, 1.0], 1e3), Some(along("gamma", [0.0, 1.0], 1e3))), "figure-too-large");
}
