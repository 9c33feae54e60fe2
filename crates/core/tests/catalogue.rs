mod common;

use common::*;
use lince_core::catalogue::models;
use lince_core::model::{Incidence, describe};
use lince_core::{Instance, Method, Model, Options, Params, Run, Status, simulate};

fn size(values: &[f64]) -> f64 {
    values.iter().fold(0.0, |size, value| value.abs().max(size))
}

/// The default run of a model and the run of each of its presets.
fn runs(id: &str) -> Vec<(String, Run)> {
    let model = Model::load(id).unwrap();
    let presets = [Default::default()].into_iter().chain(model.presets.iter().cloned());
    let run = |preset: lince_core::model::Preset| {
        let options = Options { start: preset.start, end: preset.end, exact: true, ..Options::default() };
        (format!("{id} {}", preset.id), simulate(id, &preset.params, &options).unwrap())
    };
    presets.map(run).collect()
}

#[test]
fn every_model_ends_at_its_published_figures() {
    let rows: Vec<Vec<&str>> = include_str!("figures/catalogue.tsv")
        .lines()
        .filter(|line| !line.starts_with('#'))
        .map(|line| line.split('\t').collect())
        .collect();
    for entry in models() {
        let run = run(entry.id);
        assert_eq!((run.status, codes(&run)), (Status::Ok, vec![]), "{}", entry.id);
        let figures: Vec<_> = rows.iter().filter(|row| row[0] == entry.id).collect();
        assert_eq!(figures.len(), Model::load(entry.id).unwrap().variables.len(), "{}", entry.id);
        for row in figures {
            let (actual, expected) = (last(&run, row[1]), row[2].parse::<f64>().unwrap());
            assert!((actual - expected).abs() <= 2e-7 * expected.abs(), "{row:?}: {actual}");
        }
    }
}

#[test]
fn every_closed_form_holds_at_every_point_of_every_preset() {
    let mut checked = 0;
    for (name, run) in models().iter().flat_map(|entry| runs(entry.id)) {
        for (variable, exact) in run.exact.as_ref().unwrap().iter() {
            let worst = run.series[variable].iter().zip(exact.iter()).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
            assert!(
                exact.iter().all(|value| value.is_finite()) && worst <= 1e-6 * size(exact),
                "{name} {variable}: {worst}"
            );
            checked += 1;
        }
    }
    assert!(checked > 60);
}

#[test]
fn every_model_is_described_in_both_languages() {
    for entry in models() {
        let description = describe(&Instance::load(entry.id, &Params::default(), None, None).unwrap());
        let quantities = [&description.variables, &description.parameters, &description.helpers].into_iter().flatten();
        let texts =
            quantities.map(|quantity| &quantity.label).chain(description.presets.iter().map(|preset| &preset.title));
        for text in texts.chain([&entry.title, &entry.about]) {
            assert!(text.get("en").is_some() && text.get("pt").is_some(), "{}: {text:?}", entry.id);
        }
        assert_eq!(description.warnings, vec![], "{}", entry.id);
    }
}

#[test]
fn each_epidemic_says_which_convention_it_uses() {
    let incidence = |id| Model::load(id).unwrap().infection.as_ref().and_then(|infection| infection.incidence);
    for id in ["sir", "si", "sirv", "sir-vital", "sir-map", "sir-mickens", "sis-mickens", "si-periodic"] {
        assert_eq!(incidence(id), Some(Incidence::MassAction), "{id}");
    }
    for id in ["sir-frequency", "seir", "ross"] {
        assert_eq!(incidence(id), Some(Incidence::Frequency), "{id}");
    }
    for id in ["lotka-volterra", "competition", "verhulst", "goodwin", "lotka-volterra-map"] {
        assert!(Model::load(id).unwrap().infection.is_none(), "{id}");
    }
}

#[test]
fn the_school_outbreak_matches_by_the_default_method_and_by_euler() {
    let school = Model::load("sir").unwrap().presets.iter().find(|preset| preset.id == "school").unwrap().clone();
    let by = |method, step| {
        simulate("sir", &school.params, &Options { method, step, end: school.end, ..Options::default() }).unwrap()
    };
    let (accurate, euler) = (by(Method::Auto, None), by(Method::Euler, Some(0.1)));
    close(last(&accurate, "S"), 0.018007140, 1e-7);
    close(last(&accurate, "I"), 0.23632931, 1e-7);
    close(last(&euler, "S"), 0.017826571, 1e-7);
    close(last(&euler, "I"), 0.23600972, 1e-7);
}

#[test]
fn yearly_samples_of_the_seasonal_model_are_beverton_holt() {
    let years: Vec<f64> = (0..=10).map(f64::from).collect();
    let run = run_with("beverton-holt-seasons", &[], Options::at(&years));
    let mut expected = 1.0;
    for actual in run.series["N"].iter() {
        close(*actual, expected, 1e-7);
        expected = 2.9113472 * expected / (1.0 + 0.078693868 * expected);
    }
}

/// Counts stand in for a clock: a change that slows the solver shows here.
#[test]
fn ordinary_models_take_few_steps() {
    for (id, most) in [("sir", 55), ("lotka-volterra", 75), ("seir", 62), ("verhulst", 25), ("tumour", 45)] {
        let stats = run(id).stats;
        assert!(stats.steps <= most && stats.evaluations <= 20 * most && stats.stiff_steps == 0, "{id}: {stats:?}");
    }
}
