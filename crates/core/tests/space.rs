//! Diffusion on a line, against closed forms.

use lince_core::space::{Outcome, SpaceOptions, Spread, Wave, diffuse, suggest};
use lince_core::{Model, Options, Params, Status, catalogue, simulate};
use std::f64::consts::PI;

fn until(end: f64) -> SpaceOptions {
    SpaceOptions { end: Some(end), ..SpaceOptions::default() }
}

fn spread(model: &str, params: Params, options: SpaceOptions) -> Spread {
    diffuse(model, &params, &options, &mut |_| {}).unwrap()
}

#[track_caller]
fn assert_within(found: Option<f64>, expected: f64, share: f64) {
    assert!(found.is_some_and(|found| (found / expected - 1.0).abs() <= share), "{found:?}, not {expected}");
}

#[test]
fn a_fisher_front_nears_its_speed_from_below() {
    let expected = 2.0 * (0.5f64 * 3.0).sqrt();
    let run = |end| spread("verhulst", Params::default(), SpaceOptions { diffusion: Some(3.0), ..until(end) });
    let (short, long) = (run(40.0), run(200.0));
    assert_within(long.speed, expected, 0.015);
    assert!(short.speed < long.speed && long.speed < Some(expected));
    assert_within(long.theory.map(|theory| theory.speed), expected, 1e-9);
    assert_eq!((long.theory.unwrap().kind, long.outcome), (Wave::Pulled, Outcome::Advances));
}

#[test]
fn a_bistable_front_advances_or_retreats_at_its_known_speed() {
    for (threshold, outcome) in [(0.2, Outcome::Advances), (0.4, Outcome::Advances), (0.7, Outcome::Retreats)] {
        let model = "u' = r*u*(1 - u)*(u - A)\nr = 2\nA = 0.2\nu(0) = 1";
        let (run, expected) = (spread(model, [("A", threshold)].into(), until(60.0)), 2.0 * (0.5 - threshold));
        assert_within(run.speed, expected, 0.003);
        assert_within(run.theory.map(|theory| theory.speed), expected, 1e-9);
        assert_eq!((run.theory.unwrap().kind, run.outcome), (Wave::Bistable, outcome));
    }
}

#[test]
fn the_suggested_run_measures_the_catalogue_fronts() {
    for (model, expected, share) in [("verhulst", 2f64.sqrt(), 0.03), ("allee", 0.3 * 3f64.sqrt(), 0.01)] {
        let suggested = suggest(model, &Params::default(), &SpaceOptions::default()).unwrap();
        let options = SpaceOptions { length: Some(suggested.length), ..until(suggested.duration) };
        assert_within(spread(model, Params::default(), options).speed, expected, share);
    }
}

#[test]
fn the_theory_covers_other_rules() {
    for (rule, expected, kind) in [
        // McKean's caricature: (1 − 2a)/√(a(1 − a)).
        ("if(u > 0.2, 1, 0) - u", 1.5, Wave::Bistable),
        // Hadeler and Rothe's: (2 + ν)/√(2ν) for ν ≥ 2, and else 2.
        ("u*(1 - u)*(1 + 8*u)", 2.5, Wave::Pushed),
        ("u*(1 - u)*(1 + 1.5*u)", 2.0, Wave::Pulled),
        // With the profile u′ = −u(1 − u²).
        ("u*(1 - u^2)*(1 + 3*u^2) + 0.5*u*(u^2 - 1)", 1.5, Wave::Pushed),
        ("0.25*u", 1.0, Wave::Pulled),
    ] {
        let theory = spread(&format!("u' = {rule}\nu(0) = 1"), Params::default(), until(0.1)).theory.unwrap();
        assert_within(Some(theory.speed), expected, 0.003);
        assert_eq!(theory.kind, kind, "{rule}");
    }
    let generations = spread("beverton-holt", Params::default(), until(120.0));
    assert_within(generations.speed, 2.0 * 2f64.ln().sqrt(), 0.02);
    assert_within(generations.theory.map(|theory| theory.speed), 2.0 * 2f64.ln().sqrt(), 1e-9);
}

#[test]
fn diffusion_alone_keeps_the_total_and_follows_the_cosine_series() {
    let options = SpaceOptions { length: Some(10.0), patch: Some(3.0), ..until(4.0) };
    let run = spread("u' = 0*u\nu(0) = 1", Params::default(), options);
    assert!(run.total.iter().all(|total| (total - 3.0).abs() < 1e-9));
    for (x, u) in run.x.iter().zip(&run.u[200 * run.x.len()..]) {
        let mode = |k: f64| 0.2 * (3.0 * k).sin() / k * (k * x).cos() * (-4.0 * k * k).exp();
        assert!((u - 0.3 - (1..40).map(|n| mode(f64::from(n) * PI / 10.0)).sum::<f64>()).abs() < 1e-4);
    }
}

#[test]
fn an_even_start_follows_the_model_itself() {
    for model in ["tumour", "beverton-holt-seasons", "seasonal", "gompertz", "bass", "logistic-map"] {
        let run =
            spread(model, Params::default(), SpaceOptions { patch: Some(f64::INFINITY), ..SpaceOptions::default() });
        let alone = simulate(model, &Params::default(), &Options::default()).unwrap();
        assert_within(run.u.last().copied(), *alone.series.0[0].1.last().unwrap(), 1e-3);
    }
}

#[test]
fn it_says_where_there_is_no_speed_to_give() {
    let usual = |model: &str, params: Params| spread(model, params, SpaceOptions::default());
    let gompertz = usual("gompertz", Params::default());
    assert_eq!((gompertz.speed, gompertz.warnings[0].code()), (None, "space-no-speed-limit"));
    assert_eq!(usual("bass", Params::default()).outcome, Outcome::Everywhere);
    assert_eq!(spread("allee", [("P", 15.0)].into(), until(60.0)).outcome, Outcome::DiesOut);
    let thin = spread("verhulst", Params::default(), SpaceOptions { length: Some(1e6), ..until(5.0) });
    assert_eq!((thin.speed, thin.warnings[0].code()), (None, "space-too-coarse"));
    assert_eq!(spread("u' = u^2\nu(0) = 1", Params::default(), until(3.0)).status, Status::BlowUp);
    let refusal = diffuse("sir", &Params::default(), &SpaceOptions::default(), &mut |_| {}).unwrap_err();
    assert_eq!(refusal.code(), "space-needs-one-variable");
}

#[test]
fn the_profile_stays_between_nothing_and_the_capacity_for_any_diffusion() {
    for diffusion in [0.0, 1e-6, 1.0, 1e9] {
        let options = SpaceOptions { diffusion: Some(diffusion), length: Some(30.0), ..until(8.0) };
        let run = spread("verhulst", [("a", 2.0), ("k", 0.002)].into(), options);
        assert!(run.status == Status::Ok && run.u.iter().all(|u| (0.0..=1000.001).contains(u)), "{diffusion}");
    }
}

#[test]
fn every_slider_at_both_ends_gives_finite_values_or_a_reason() {
    for entry in catalogue::models() {
        let model = Model::load(entry.id).unwrap();
        let [variable] = &model.variables[..] else { continue };
        let ranges = model.parameters.iter().map(|p| (&p.name, p.range)).chain([(&variable.name, variable.range)]);
        for (name, value) in ranges.flat_map(|(name, range)| range.into_iter().flatten().map(move |end| (name, end))) {
            let options = SpaceOptions {
                length: Some(50.0),
                diffusion: Some(0.3),
                points: Some(5.0),
                budget: Some(0.03),
                ..SpaceOptions::default()
            };
            let run = spread(entry.id, [(name.as_str(), value)].into(), options);
            assert!(run.u.iter().all(|u| u.is_finite()), "{} {name} = {value}", entry.id);
            assert!(run.status == Status::Ok || !run.warnings.is_empty());
        }
    }
}
