//! Random runs against closed forms. Every run is seeded, so a test that passes always will.

use lince_core::chance::{Ensemble, EnsembleOptions, ensemble};
use lince_core::{Method, Options, Params, Result, Run, Status, catalogue, simulate};
use std::f64::consts::PI;

const BIRTH_AND_DEATH: &str = "X -> 2 X : 0.1*X\nX -> : 0.11*X\nX(0) = 100\nt in 0..50";

fn with(model: &str, params: Params, wanted: EnsembleOptions) -> Result<Ensemble> {
    ensemble(model, &params, &Options { seed: Some(7.0), ..Options::default() }, &wanted, &mut |_, _| {})
}

fn runs(count: u32) -> EnsembleOptions {
    EnsembleOptions { runs: Some(count.into()), ..EnsembleOptions::default() }
}

fn many(model: &str, count: u32) -> Ensemble {
    with(model, Params::default(), runs(count)).unwrap()
}

fn path(model: &str, seed: f64) -> Result<Run> {
    simulate(model, &Params::default(), &Options { method: Method::Gillespie, seed: Some(seed), ..Options::default() })
}

fn codes(all: &Ensemble) -> Vec<&str> {
    all.warnings.iter().map(|warning| warning.code()).collect()
}

/// At the last time: the z-score of the mean within 3, and that of the variance within 5.
#[track_caller]
fn assert_moments(all: &Ensemble, name: &str, mean: f64, variance: f64) {
    let (found, spread) = (*all.mean[name].last().unwrap(), all.sd[name].last().unwrap().powi(2));
    assert_eq!(all.status, Status::Ok);
    assert!((found - mean).abs() <= 3.0 * (variance / all.runs).sqrt(), "mean {found}, not {mean}");
    assert!((spread / variance - 1.0).abs() <= 5.0 * (2.0 / all.runs).sqrt(), "variance {spread}, not {variance}");
}

#[track_caller]
fn assert_share(found: f64, expected: f64, runs: f64) {
    assert!((found - expected).abs() <= 3.5 * (expected * (1.0 - expected) / runs).sqrt(), "{found}, not {expected}");
}

#[test]
fn birth_and_death_has_its_known_mean_and_deviation() {
    assert_moments(&many(BIRTH_AND_DEATH, 10_000), "X", 60.65307, 22.38677_f64.powi(2));
}

#[test]
fn rates_of_any_form_give_the_same_path_as_plain_products() {
    let disguised = BIRTH_AND_DEATH.replace("0.11*X", "0.11*abs(X)");
    assert_eq!(path(BIRTH_AND_DEATH, 3.0).unwrap().series, path(&disguised, 3.0).unwrap().series);
}

#[test]
fn a_seed_fixes_the_path_whatever_times_are_reported() {
    let (run, all) =
        (path("sir", 7.0).unwrap(), with("sir", Params::default(), EnsembleOptions { paths: Some(1.0), ..runs(2) }));
    let every_tenth: Vec<f64> = run.series["I"].iter().step_by(10).copied().collect();
    assert_eq!(every_tenth, all.unwrap().paths[0]["I"].0);
    assert_ne!(run.series, path("sir", 8.0).unwrap().series);
    assert!(
        (0..run.t.len()).all(|row| ["S", "I", "R"].iter().map(|name| run.series[*name][row]).sum::<f64>() == 1000.0)
    );
}

#[test]
fn one_case_with_three_offspring_dies_out_in_a_third_of_runs() {
    let outbreaks = many("sir-frequency", 6000).outbreaks.unwrap();
    assert_share(outbreaks.early_extinction, 1.0 / 3.0, 6000.0);
    assert!((outbreaks.branching.unwrap() - 1.0 / 3.0).abs() < 1e-6);
    // The root of z = 1 − exp(−3z).
    assert!((outbreaks.large_mean.unwrap() - 940.5).abs() < 3.0);
    assert_eq!(outbreaks.sizes.runs.iter().sum::<f64>(), 6000.0);
}

#[test]
fn branching_theory_covers_latent_stages_and_vectors() {
    let chance = |model: &str, params: Params| with(model, params, runs(1)).unwrap().outbreaks.unwrap().branching;
    assert!((chance("seir", [("I", 2.0)].into()).unwrap() - 0.09).abs() < 1e-6);
    // A person infects 9 mosquitoes, and a mosquito 0.9 people.
    assert!((chance("ross", [("H", 1.0)].into()).unwrap() - (0.9 + 1.0) / (0.9 * (9.0 + 1.0))).abs() < 1e-6);
    assert_eq!(chance("sirv", Params::default()), None);
}

#[test]
fn arrivals_at_a_varying_rate_are_poisson() {
    for (rate, mean) in [
        ("5*(1 + sin(t))", 5.0 * (10.0 + 1.0 - 10f64.cos())),
        ("if(3 < t < 3.001, 20000, 0)", 20.0),
        ("2/sqrt(t)", 4.0 * 10f64.sqrt()),
        ("100*exp(-((t - 6)/0.05)^2)", 5.0 * PI.sqrt()),
    ] {
        assert_moments(&many(&format!("-> X : {rate}\nX(0) = 0\nt in 0..10"), 3000), "X", mean, mean);
    }
}

#[test]
fn deaths_at_a_varying_rate_are_binomial() {
    let alive = (-1.0f64).exp();
    assert_moments(
        &many("X -> : 0.02*t*X\nX(0) = 50\nt in 0..10", 4000),
        "X",
        50.0 * alive,
        50.0 * alive * (1.0 - alive),
    );
}

#[test]
fn events_change_rates_at_their_time() {
    for trigger in ["at 4", "when t > 4"] {
        let model = format!("-> X : a\na = 1\n{trigger}: a = 5\nX(0) = 0\nt in 0..10");
        assert_moments(&many(&model, 3000), "X", 34.0, 34.0);
    }
}

#[test]
fn a_condition_fires_on_the_very_jump_that_meets_it() {
    let reached = many("-> X : a\na = 50\nwhen X = 20: a = 0\nX(0) = 0\nt in 0..10", 50);
    assert_eq!(reached.mean["X"].last(), Some(&20.0));
    let all = many("-> X : a\na = 50\nwhen X >= 20: a = 0\nX(0) = 0\nt in 0..10", 50);
    assert_eq!((all.mean["X"][100], all.sd["X"][100]), (20.0, 0.0));
}

#[test]
fn an_event_that_splits_an_individual_keeps_the_mean_and_the_total() {
    let model = "S -> V : 0*S\nat 0.3: S = S - S/4; V = V + S/4\nS(0) = 7\nV(0) = 0\nt in 0..1";
    let all = with(model, Params::default(), EnsembleOptions { paths: Some(50.0), ..runs(4000) }).unwrap();
    assert_moments(&all, "V", 1.75, 0.1875);
    assert!(all.paths.iter().all(|path| path["S"][100] + path["V"][100] == 7.0));
    assert_eq!((all.mean["V"][29], all.mean["V"][30]), (0.0, all.mean["V"][100]));
    assert_eq!(codes(&all), ["rounded-event"]);
}

#[test]
fn quantiles_are_those_of_the_paths() {
    for (start, tolerance) in [(100.0, 0.0), (30_000.0, 8.0)] {
        let model = "X -> : 0.1*X\nat 0.15: X = X*mod(0.618*X, 1)\nX(0) = 100\nt in 0..0.2";
        let all = with(model, [("X", start)].into(), EnsembleOptions { paths: Some(400.0), ..runs(400) }).unwrap();
        let mut last: Vec<f64> = all.paths.iter().map(|path| path["X"][100]).collect();
        last.sort_by(f64::total_cmp);
        for quantile in &all.quantiles {
            let exact = last[(quantile.probability * 400.0).round() as usize - 1];
            assert!((quantile.series["X"][100] - exact).abs() <= tolerance);
        }
    }
}

#[test]
fn a_scale_turns_fractions_into_individuals() {
    let wanted = EnsembleOptions { scale: Some(20_000.0), deterministic: true, ..runs(30) };
    let all = with("sis", Params::default(), wanted).unwrap();
    assert!((all.deterministic.unwrap()["I"][100] / 20_000.0 - 0.59834532).abs() < 1e-6);
    assert!((all.mean["I"][100] / 20_000.0 - 0.59834532).abs() < 0.003);
    let fitted = |model| with(model, Params::default(), EnsembleOptions { fit_scale: true, ..runs(1) }).unwrap().scale;
    assert_eq!([fitted("si"), fitted("competition"), fitted("sir")], [100.0, 1000.0, 1.0]);
}

#[test]
fn what_cannot_be_run_is_refused_with_its_reason() {
    for (model, code) in [
        ("si", "fractional-count"),
        ("linear-system", "chance-needs-flows"),
        ("sir-map", "chance-needs-continuous-time"),
        ("X -> : -0.1*X\nX(0) = 5", "negative-rate"),
        ("X -> : (t - 1)*X\nX(0) = 5", "negative-rate"),
        ("X -> : X\nX(0) = -5", "impossible-count"),
    ] {
        assert_eq!(path(model, 1.0).unwrap_err().code(), code, "{model}");
    }
    assert_eq!(with("sir", Params::default(), runs(0)).unwrap_err().code(), "bad-option");
}

#[test]
fn a_rate_that_turns_negative_ends_the_statistics_there() {
    let all = many("-> X : 10*(5 - t)\nX(0) = 0\nt in 0..10", 200);
    assert_eq!((all.status, codes(&all), all.runs), (Status::Undefined, vec!["negative-rate"], 200.0));
    assert!((5.0..5.3).contains(&all.stopped_at.unwrap()) && all.t.last() <= all.stopped_at.as_ref());
}

#[test]
fn a_term_of_an_equation_may_change_sign() {
    let all = many("seasonal", 1500);
    assert!((all.mean["P"][100] - 47.190044).abs() < 3.0 * all.sd["P"][100] / 1500f64.sqrt());
    assert_eq!(codes(&all), ["reversed-flow"]);
}

#[test]
fn nobody_is_taken_from_an_empty_compartment() {
    let all = many("X -> : 3\nX(0) = 5\nt in 0..100", 20);
    assert_eq!((all.mean["X"][100], all.extinct["X"][100], codes(&all)), (0.0, 1.0, vec!["empty-source"]));
}

#[test]
fn a_huge_population_stops_within_its_budget() {
    let options = Options { budget: Some(0.001), ..Options::default() };
    let all = ensemble("malthus", &[("P", 1e12)].into(), &options, &runs(1000), &mut |_, _| {}).unwrap();
    assert_eq!((all.status, codes(&all), all.runs), (Status::Budget, vec!["too-many-jumps"], 1.0));
}

#[test]
fn every_catalogue_model_runs_or_says_why_not() {
    let (options, wanted) =
        (Options { budget: Some(0.005), ..Options::default() }, EnsembleOptions { fit_scale: true, ..runs(3) });
    for entry in catalogue::models() {
        match ensemble(entry.id, &Params::default(), &options, &wanted, &mut |_, _| {}) {
            Ok(all) => {
                assert!(all.mean.iter().all(|(_, mean)| mean.iter().all(|count| *count >= 0.0)), "{}", entry.id);
                assert_ne!(all.status, Status::Undefined, "{}: {:?}", entry.id, all.warnings);
            }
            Err(notice) => assert!(notice.code().starts_with("chance-needs"), "{}: {notice}", entry.id),
        }
    }
}
