use crate::{assert_near, load};
use lince_core::analysis::Stability;
use lince_core::portraits::Kind::{self, *};
use lince_core::portraits::{Bifurcation, BifurcationOptions, OrbitOptions, bifurcation, orbit_diagram};
use lince_core::{Options, simulate};

fn over(model: &str, params: &[(&str, f64)], parameter: &str, range: [f64; 2]) -> Bifurcation {
    let options = BifurcationOptions { parameter: parameter.into(), range: Some(range) };
    bifurcation(&load(model, params), &options, &|_| ()).unwrap()
}

#[track_caller]
fn assert_points(found: &Bifurcation, expected: &[(Kind, f64)]) {
    let actual: Vec<(Kind, f64)> = found.points.iter().map(|point| (point.kind, point.value)).collect();
    let agree = |(a, b): (&(Kind, f64), &(Kind, f64))| a.0 == b.0 && (a.1 - b.1).abs() <= 1e-7 * b.1.abs();
    assert!(actual.len() == expected.len() && actual.iter().zip(expected).all(agree), "{actual:?}");
}

#[test]
fn normal_forms_have_their_own_points() {
    let of = |rate: &str| over(&format!("x' = {rate}\nr = 0.1\nx(0) = 0.1"), &[], "r", [-1.0, 1.0]);
    assert_points(&of("r - x^2"), &[(Fold, 0.0)]);
    assert_points(&of("r*x - x^2"), &[(Transcritical, 0.0)]);
    assert_points(&of("r*x - x^3"), &[(Pitchfork, 0.0)]);
    assert_points(&of("r*x + x^3 - x^5"), &[(Fold, -0.25), (Fold, -0.25), (Pitchfork, 0.0)]);
    assert_points(&of("r*x*(1 - x)"), &[(Other, 0.0), (Other, 0.0)]);
    assert_points(&of("x*(1 - x) - r"), &[(Fold, 0.25)]);
    assert_points(&of("0.25 - r^2 - (x - 1)^2"), &[(Fold, -0.5), (Fold, 0.5)]);
}

#[test]
fn a_branch_goes_round_both_folds_of_a_hysteresis_loop() {
    let found = over("x' = r + x - x^3\nr = 0\nx(0) = 1", &[], "r", [-1.0, 1.0]);
    let fold = 2.0 / 27.0_f64.sqrt();
    assert_points(&found, &[(Fold, -fold), (Fold, fold)]);
    // The unstable stretch is cut where x changes sign.
    assert_eq!(found.branches.len(), 4);
    for branch in &found.branches {
        for (r, x) in branch.values.iter().zip(branch.states["x"].iter()) {
            assert_near(r + x - x * x * x, 0.0, 1e-9);
            let slope = 1.0 - 3.0 * x * x;
            assert!(slope.abs() < 1e-7 || (slope > 0.0) == (branch.stability == Stability::Unstable));
        }
    }
}

#[test]
fn hopf_and_neimark_sacker_points_are_located() {
    let brusselator = "x' = a - (b + 1)*x + x^2*y\ny' = b*x - x^2*y\na = 1.5\nb = 1\nx(0) = 1\ny(0) = 1";
    assert_points(&over(brusselator, &[], "b", [0.5, 5.0]), &[(Hopf, 3.25)]);
    let delayed = "x[n+1] = r*x*(1 - y)\ny[n+1] = x\nr = 1.5\nx[0] = 0.1\ny[0] = 0.1";
    assert_points(&over(delayed, &[], "r", [0.5, 2.1]), &[(Transcritical, 1.0), (NeimarkSacker, 2.0)]);
}

#[test]
fn the_logistic_map_doubles_its_period_at_the_published_values() {
    let doublings = [3.0, 1.0 + 6.0_f64.sqrt(), 3.544_090_36, 3.564_407_27, 3.568_759_42, 3.569_691_61];
    let expected: Vec<_> = [(Transcritical, 1.0)].into_iter().chain(doublings.map(|rho| (Flip, rho))).collect();
    assert_points(&over("logistic-map", &[], "rho", [0.0, 3.6]), &expected);
    assert_points(&over("logistic-map", &[], "rho", [3.54, 3.57]), &expected[3..]);
    let window = over("logistic-map", &[], "rho", [3.8, 3.845]);
    assert_points(&window, &[(Fold, 1.0 + 8.0_f64.sqrt()), (Flip, 3.841_499_01)]);
}

#[test]
fn an_epidemic_turns_endemic_where_r0_is_1_at_any_scale() {
    for scale in [1.0, 1e7] {
        for model in ["sir-vital", "sir-mickens"] {
            let params = [("Lambda", scale), ("S", scale), ("I", 0.5 * scale)];
            let found = over(model, &params, "beta", [0.1 / scale, 8.0 / scale]);
            assert_points(&found, &[(Transcritical, 0.9 * 1.3 / scale)]);
            assert_near(found.points[0].r0.unwrap(), 1.0, 1e-7);
        }
    }
    assert_points(&over("sis", &[], "beta", [0.0, 1.0]), &[(Transcritical, 0.2)]);
}

#[test]
fn a_centre_is_not_called_stable_and_a_line_is_not_followed() {
    let cycles = over("lotka-volterra", &[], "a", [0.1, 3.0]);
    assert!(cycles.points.is_empty() && cycles.branches.len() == 2);
    assert!(cycles.branches.iter().all(|branch| branch.stability != Stability::AsymptoticallyStable));
    let line = over("sir", &[], "beta", [0.0, 0.002]);
    assert!(line.branches.is_empty() && line.warnings[0].code() == "families-left-out");
}

#[test]
fn lyapunov_exponents_are_the_known_ones() {
    let options = OrbitOptions { range: Some([2.5, 4.0]), count: Some(4.0), keep: Some(1e5), ..orbits("rho", true) };
    let exponents = orbit_diagram(&load("logistic-map", &[]), &options, &|_| ()).unwrap().lyapunov.unwrap();
    assert_near(exponents[0], 0.5_f64.ln(), 1e-9);
    assert_near(exponents[3], 2.0_f64.ln(), 1e-3);
    let henon = load("x[n+1] = 1 - a*x^2 + y\ny[n+1] = 0.3*x\na = 1.4\nx[0] = 0\ny[0] = 0", &[]);
    let options = OrbitOptions { parameter: "a".into(), range: Some([1.4, 2.0]), ..options };
    let exponents = orbit_diagram(&henon, &options, &|_| ()).unwrap().lyapunov.unwrap();
    assert!((exponents[0] - 0.419).abs() < 5e-3 && exponents[3].is_nan());
}

fn orbits(parameter: &str, lyapunov: bool) -> OrbitOptions {
    OrbitOptions { parameter: parameter.into(), lyapunov, ..Default::default() }
}

#[test]
fn orbits_in_lockstep_equal_orbits_run_alone() {
    let swapped = "x[n+1] = y\ny[n+1] = if(x < r, x + 1, x/2)\nr = 1\nx[0] = r\ny[0] = 2";
    for (model, parameter, variable) in
        [("logistic-map", "rho", "x"), ("ricker-harvest", "P", "P"), ("si-periodic", "a", "I"), (swapped, "r", "x")]
    {
        let options = OrbitOptions { count: Some(70.0), skip: Some(5.0), keep: Some(9.0), ..orbits(parameter, false) };
        let found = orbit_diagram(&load(model, &[]), &options, &|_| ()).unwrap();
        for (value, terms) in found.values.iter().zip(found.terms.chunks(9)) {
            let alone = simulate(model, &[(parameter, *value)].into(), &Options::until(14.0)).unwrap();
            assert_eq!(terms, &alone.series[variable][6..], "{model}");
        }
    }
}

#[test]
fn a_close_up_keeps_only_terms_in_sight() {
    let options =
        OrbitOptions { range: Some([3.9, 4.0]), count: Some(3.0), within: Some([0.4, 0.6]), ..orbits("rho", false) };
    let found = orbit_diagram(&load("logistic-map", &[]), &options, &|_| ()).unwrap();
    assert!(found.terms.len() == 900 && found.terms.iter().all(|term| (0.4..=0.6).contains(term)));
}

#[test]
fn nothing_happens_along_a_branch_of_centres() {
    for parameter in ["a", "c"] {
        let found = over("lotka-volterra", &[], parameter, [0.0, 2.0]);
        assert!(found.points.iter().all(|point| point.value.abs() < 1e-6), "{:?}", found.points);
    }
}
