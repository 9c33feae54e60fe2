//! The reference figures are SciPy's, or follow from closed forms.

use crate::codes;
use lince_core::fit::estimate::{Counts, rates};
use lince_core::fit::{Fit, Options, Scale};
use lince_core::{Floats, Params, Status, simulate};

const FLU: &str = "3 8 26 76 225 298 258 233 189 128 68 29 14 4";
const YEAST: &str =
    "9.6 18.3 29 47.2 71.1 119.1 174.6 257.3 350.7 441 513.3 559.7 594.8 629.4 640.8 651.1 655.9 659.6 661.8";
const CENSUS: &str = "3.93 5.31 7.24 9.64 12.9 17.1 23.2 31.4 39.8 50.2 62.9 76 92 105.7 122.8 131.7 151.3 179.3 203.2";
const HARE: &str = "30 47.2 70.2 77.4 36.3 20.6 18.1 21.4 22 25.4 27.1 40.3 57 76.6 52.3 19.5 11.2 7.6 14.6 16.2 24.7";
const LYNX: &str = "4 6.1 9.8 35.2 59.4 41.7 19 13 8.3 9.1 7.4 8 12.3 19.5 45.7 51.1 29.7 15.8 9.7 10.1 8.6";

fn numbers(text: &str) -> Floats {
    text.split(' ').map(|number| number.parse().unwrap()).collect()
}

/// Observations at even times.
fn data(first: f64, step: f64, series: &[(&str, &str)], free: &str) -> Options {
    Options {
        t: (0..numbers(series[0].1).len()).map(|k| first + step * k as f64).collect(),
        observed: series.iter().map(|(name, text)| (*name, numbers(text))).collect(),
        free: free.split_whitespace().map(str::to_owned).collect(),
        ..Options::default()
    }
}

fn try_fit(model: &str, params: &[(&str, f64)], options: &Options) -> lince_core::Result<Fit> {
    lince_core::fit::fit(model, &params.iter().copied().collect(), options, &|_| ())
}

fn fit(model: &str, params: &[(&str, f64)], options: &Options) -> Fit {
    try_fit(model, params, options).unwrap()
}

#[track_caller]
fn assert_near(actual: f64, expected: f64, tolerance: f64) {
    assert!((actual - expected).abs() <= tolerance * expected.abs(), "{actual} is not {expected}");
}

#[track_caller]
fn assert_fit(fit: &Fit, expected: &[(&str, f64)], sse: f64) {
    assert_near(fit.sse, sse, 1e-5);
    for (name, value) in expected {
        assert_near(fit.derived.get(name).map_or_else(|| fit.params[name], |derived| derived.value), *value, 1e-4);
    }
    assert_eq!(fit.status, Status::Ok);
}

#[test]
fn influenza_in_a_boarding_school() {
    let found = fit("sir-frequency", &[("S", 762.0), ("I", 1.0)], &data(1.0, 1.0, &[("I", FLU)], "beta gamma"));
    assert_fit(&found, &[("beta", 1.66923), ("gamma", 0.44345), ("S", 762.0)], 4121.94);
    assert_eq!(codes(&found.warnings), [""; 0]);
}

#[test]
fn plague_in_eyam() {
    let series = [("S", "254 235 201 153 121 110 97 83"), ("I", "7 14 22 29 20 8 8 0")];
    let options = Options { t: numbers("0 0.5 1 1.5 2 2.5 3 4"), ..data(0.0, 1.0, &series, "β γ") };
    assert_fit(&fit("sir", &[("S", 254.0), ("I", 7.0)], &options), &[("beta", 0.017731), ("gamma", 2.84718)], 167.635);
}

#[test]
fn hare_and_lynx_pelts() {
    let expected =
        [("a", 0.48120), ("alpha", 0.024832), ("c", 0.92602), ("gamma", 0.027533), ("P", 34.914), ("Q", 3.8619)];
    for start in [None, Some(1900.0)] {
        let options = data(start.unwrap_or(0.0), 1.0, &[("P", HARE), ("Q", LYNX)], "a alpha c gamma P Q");
        assert_fit(&fit("lotka-volterra", &[], &Options { start, ..options }), &expected, 594.745);
    }
}

#[test]
fn yeast_with_its_errors_intervals_and_aic() {
    let found = fit("verhulst", &[], &data(0.0, 1.0, &[("P", YEAST)], "a k P"));
    assert_fit(&found, &[("a", 0.546995), ("K", 663.022), ("P", 9.13552)], 194.325);
    assert_near(found.standard_errors["a"], 0.00558266, 1e-3);
    assert_near(found.standard_errors["P"], 0.378816, 1e-3);
    assert_near(found.derived["K"].standard_error, 1.70273, 1e-3);
    assert_near(found.intervals["a"][1], 0.546995 + 2.119905 * 0.00558266, 1e-5);
    assert_near(found.aic, 19.0 * (194.325_f64 / 19.0).ln() + 8.0, 1e-5);
    assert_near(found.residuals["P"][0], 9.6 - 9.13552, 1e-3);
}

#[test]
fn the_census_in_years_or_from_zero() {
    for start in [None, Some(1790.0)] {
        let options = Options { start, ..data(start.unwrap_or(0.0), 10.0, &[("P", CENSUS)], "a k P") };
        assert_fit(&fit("verhulst", &[], &options), &[("a", 0.0246282), ("K", 315.545), ("P", 6.13521)], 276.771);
    }
}

#[test]
fn years_without_a_start_give_the_same_curve_and_say_where_it_starts() {
    let found = fit("verhulst", &[], &data(1790.0, 10.0, &[("P", CENSUS)], "a k P"));
    assert_fit(&found, &[("a", 0.0246282), ("K", 315.545)], 276.771);
    assert_near(found.fitted["P"][0], 6.13521, 1e-4);
    assert_eq!(codes(&found.warnings)[0], "fit-late-data");
    let pelts = fit("lotka-volterra", &[], &data(1900.0, 1.0, &[("P", HARE), ("Q", LYNX)], "a alpha c gamma P Q"));
    assert_near(pelts.sse, 594.745, 1e-3);
}

#[test]
fn the_units_of_the_data_do_not_matter() {
    for (time, size) in [(3600.0, 1e6), (1e-3, 1e-4)] {
        let scaled = |free| {
            let options = data(0.0, 10.0 * time, &[("P", CENSUS)], free);
            Options { observed: [("P", numbers(CENSUS).iter().map(|value| value * size).collect())].into(), ..options }
        };
        assert_near(fit("verhulst", &[], &scaled("a k P")).sse, 276.771 * size * size, 1e-5);
        assert_near(fit("gompertz", &[], &scaled("r K P")).sse, 146.536865 * size * size, 1e-5);
    }
}

#[test]
fn only_the_difference_of_births_and_deaths_is_determined() {
    let found = fit("malthus", &[], &data(0.0, 10.0, &[("P", CENSUS)], "b m P"));
    assert_near(found.sse, 1087.41039, 1e-5);
    assert_near(found.params["b"] - found.params["m"], 0.01608898, 1e-4);
    assert_eq!(codes(&found.warnings), ["fit-only-difference"]);
    assert_eq!((found.determined, found.standard_errors["b"]), (2, f64::INFINITY));
    assert!(found.standard_errors["P"].is_finite());
}

#[test]
fn other_values_that_the_data_cannot_separate_are_named() {
    let warnings = |rate: &str, free: &str| {
        let model = format!("P' = ({rate})*P\na = 0.2\nb = 0.1\nc = 0.3\nP(0) = 5");
        codes(&fit(&model, &[], &data(0.0, 10.0, &[("P", CENSUS)], free)).warnings)
    };
    assert_eq!(warnings("a + b", "a b"), ["fit-only-sum"]);
    assert_eq!(warnings("a*b", "a b"), ["fit-only-product"]);
    assert_eq!(warnings("a/b", "a b"), ["fit-only-ratio"]);
    assert_eq!(warnings("a*b*c", "a b c"), ["fit-not-separable"]);
    assert_eq!(warnings("a", "a c"), ["fit-no-effect"]);
}

#[test]
fn a_value_on_its_bound_is_reported() {
    let options =
        Options { bounds: [("a", [Some(0.0), Some(0.5)])].into(), ..data(0.0, 1.0, &[("P", YEAST)], "a k P") };
    let capped = fit("verhulst", &[], &options);
    assert_eq!((capped.params["a"], codes(&capped.warnings)), (0.5, vec!["fit-on-bound"]));
    let falling = fit("malthus", &[], &data(0.0, 1.0, &[("P", "100 50 25 12")], "b"));
    assert_eq!((falling.params["b"], codes(&falling.warnings)), (0.0, vec!["fit-on-bound"]));
}

#[test]
fn a_typed_parameter_without_a_range_may_change_sign() {
    let found = fit("x' = r*x\nr = 1\nx(0) = 64", &[], &data(0.0, 1.0, &[("x", "64 32 16 8 4")], "r"));
    assert_near(found.params["r"], -(2_f64.ln()), 1e-7);
}

#[test]
fn on_a_log_scale_malthus_is_a_straight_line() {
    let options = data(0.0, 10.0, &[("P", &format!("{CENSUS} 0"))], "b P");
    let found = fit("malthus", &[("m", 0.0)], &Options { scale: Scale::Log, ..options });
    assert_fit(&found, &[("b", 0.02202492), ("P", 1.68824114_f64.exp())], 0.7553474);
    assert_eq!((found.points, codes(&found.warnings)), (19, vec!["fit-not-positive"]));
}

#[test]
fn gaps_and_the_order_of_rows_do_not_matter() {
    let mut options = data(18.0, -1.0, &[("P", YEAST)], "a k P");
    options.observed.0[0].1.reverse();
    options.t.extend([3.0, f64::NAN]);
    options.observed.0[0].1.extend([f64::NAN, 5.0]);
    let found = fit("verhulst", &[], &options);
    assert_fit(&found, &[("a", 0.546995)], 194.325);
    assert!(found.residuals["P"][19].is_nan());
}

#[test]
fn a_chaotic_recurrence_is_recovered() {
    let orbit: Floats = std::iter::successors(Some(0.31), |x| Some(3.87 * x * (1.0 - x))).take(25).collect();
    let options = Options {
        t: (0..25).map(f64::from).collect(),
        observed: [("x", orbit)].into(),
        free: vec!["rho".into(), "x".into()],
        ..Options::default()
    };
    assert_near(fit("logistic-map", &[], &options).params["rho"], 3.87, 1e-9);
}

#[test]
fn values_are_recovered_from_a_run_with_them() {
    for (model, observed, truth) in [
        ("seir", "I", &[("beta", 1.4), ("sigma", 0.5), ("gamma", 0.1)][..]),
        ("sir-mickens", "I", &[("beta", 0.9), ("gamma", 0.1)]),
        ("tumour", "P", &[("c", 0.15), ("t1", 22.0), ("a", 0.35)]),
        ("lotka-volterra", "Q", &[("a", 1.9), ("c", 0.7), ("alpha", 0.2)]),
        ("seasonal", "P", &[("k", 0.9), ("gamma", 1.7)]),
        ("harvest", "H", &[("k", 2.5), ("c", 0.2)]),
        ("beverton-holt-seasons", "N", &[("m", 0.02), ("b", 2.0)]),
    ] {
        let params: Params = truth.iter().copied().collect();
        let run = simulate(model, &params, &lince_core::Options { points: Some(41.0), ..Default::default() }).unwrap();
        let free = truth.iter().map(|(name, _)| name.to_string()).collect();
        let options = Options {
            t: run.t,
            observed: [(observed, run.series[observed].clone())].into(),
            free,
            ..Options::default()
        };
        let found = fit(model, &[], &options);
        assert!(
            truth.iter().all(|(name, value)| (found.params[name] / value - 1.0).abs() < 1e-4),
            "{model}: {:?}",
            found.params
        );
    }
}

#[test]
fn with_nothing_free_the_given_values_are_measured() {
    let found = fit("linear-growth", &[("a", 0.0)], &data(0.0, 1.0, &[("f", "1 4 2")], ""));
    assert_near(found.sse, 5.0, 1e-12);
}

#[test]
fn a_request_that_makes_no_sense_is_refused() {
    let refusal = |model, options: Options| try_fit(model, &[], &options).unwrap_err().code();
    let usual = |free| data(0.0, 1.0, &[("P", "1 2 4")], free);
    assert_eq!(refusal("sir", usual("beta")), "fit-unknown-series");
    assert_eq!(refusal("verhulst", usual("z")), "unknown-parameter");
    assert_eq!(refusal("verhulst", Options { t: numbers("0 1"), ..usual("a") }), "fit-uneven");
    assert_eq!(refusal("verhulst", Options { t: numbers("-1 0 1"), ..usual("a") }), "fit-before-start");
    assert_eq!(refusal("beverton-holt", Options { t: numbers("0 0.5 1"), ..usual("k") }), "fit-fractional-time");
    assert_eq!(refusal("verhulst", Options::default()), "fit-no-data");
    assert_eq!(refusal("allee", usual("r A K P")), "fit-too-few-points");
    assert_eq!(
        refusal("verhulst", Options { bounds: [("a", [Some(2.0), Some(1.0)])].into(), ..usual("a") }),
        "fit-bad-bounds"
    );
    assert_eq!(refusal("P' = P^2 + 0*a\na = 1\nP(0) = 1", usual("a")), "fit-no-run");
}

#[test]
fn one_days_counts_give_the_rates_of_the_school_outbreak() {
    let counts = Counts {
        susceptible: 40.0,
        infected: 8.0,
        new_cases: 10.0,
        followed: Some(15.0),
        recovered: 3.0,
        duration: Some(24.0),
    };
    let found = rates(counts).unwrap();
    assert_eq!((found.beta, found.gamma), (1.0 / 768.0, 1.0 / 120.0));
    assert_near(found.threshold, 6.4, 1e-12);
    assert_eq!(rates(Counts { new_cases: 41.0, ..counts }).unwrap_err().code(), "estimate-too-many-cases");
    assert_eq!(rates(Counts { infected: 0.0, ..counts }).unwrap_err().code(), "estimate-not-positive");
}
