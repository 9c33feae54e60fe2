//! Seeded property tests, over random expressions and over every slider of the catalogue.

mod common;

use common::*;
use lince_core::analysis::{Stability, equilibria};
use lince_core::catalogue::models;
use lince_core::expr::{Expr, Function, Relation};
use lince_core::model::{Field, describe};
use lince_core::{Instance, Method, Model, Options, Params, Status, analyze, simulate};
use rand::{Rng, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

const SMOOTH: &[Function] = &[
    Function::Exp,
    Function::Ln,
    Function::Log10,
    Function::Sqrt,
    Function::Sin,
    Function::Cos,
    Function::Tan,
    Function::Tanh,
];

fn expression(random: &mut Random, depth: u32, with_switches: bool) -> Expr {
    let choice = random.random_range(
        0..if depth == 0 {
            3
        } else if with_switches {
            15
        } else {
            11
        },
    );
    let (pick, sides) = (random.random_range(0..840), random.random_range(2..4));
    let mut part = || expression(random, depth - 1, with_switches);
    match choice {
        0 => Expr::Number([1.0, 2.0, 0.5, 3.0, 0.001, 1e20, 0.0][pick % if with_switches { 7 } else { 4 }]),
        1 | 2 => Expr::name(["x", "y", "a", "x", "y", "b", "t"][pick % 7]),
        3 => Expr::Negate(Box::new(part())),
        4 | 5 => Expr::Sum((0..sides).map(|_| part()).collect()),
        6 | 7 => Expr::Product((0..sides).map(|_| part()).collect()),
        8 => part().over(part()),
        9 => part().to_the(if pick % 2 == 0 { Expr::Number(2.0) } else { part() }),
        10 => Expr::Call(SMOOTH[pick % SMOOTH.len()], vec![part()]),
        11 => Expr::Call([Function::Abs, Function::Floor][pick % 2], vec![part()]),
        12 => Expr::Call([Function::Min, Function::Max, Function::Mod][pick % 3], vec![part(), part()]),
        _ => Expr::Call(
            Function::If,
            vec![
                part().related([Relation::Less, Relation::AtLeast, Relation::Equal][pick % 3], part()),
                part(),
                part(),
            ],
        ),
    }
}

fn model_of(left: [&str; 2], rules: &[Expr; 2]) -> String {
    format!("{} = {}\n{} = {}\na = 0.7; b = 1.9\nx(0) = 0.6; y(0) = 1.3\n", left[0], rules[0], left[1], rules[1])
}

fn random_rules(seed: u64, with_switches: bool) -> [Expr; 2] {
    let mut random = Random::seed_from_u64(seed);
    [0; 2].map(|_| expression(&mut random, 3, with_switches))
}

#[test]
fn printing_then_parsing_changes_nothing() {
    for seed in 0..2000 {
        let rules = random_rules(seed, true);
        let model = Model::parse(&model_of(["x'", "y'"], &rules))
            .unwrap_or_else(|error| panic!("{error}: {} and {}", rules[0], rules[1]));
        assert_eq!(
            model.equations.iter().map(|equation| equation.children()[1]).collect::<Vec<_>>(),
            [&rules[0], &rules[1]]
        );
    }
}

#[test]
fn symbolic_derivatives_agree_with_finite_differences() {
    let mut compared = 0;
    for seed in 0..500 {
        let text = model_of(["x'", "y'"], &random_rules(seed, false));
        let instance = Instance::load(&text, &Params::default(), None, None).unwrap();
        let (mut field, mut exact) = (Field::new(&instance), [0.0; 4]);
        field.jacobian(0.8, &[0.6, 1.3], &mut exact);
        let analysis = analyze(&text, &Params::default(), &Options::until(0.01)).unwrap();
        for (entry, slope) in exact.into_iter().enumerate() {
            let mut difference = |h: f64| {
                let mut at = |side: f64| {
                    field.at(0.8, &if entry % 2 == 0 { [0.6 + side * h, 1.3] } else { [0.6, 1.3 + side * h] })
                        [entry / 2]
                };
                (at(1.0) - at(-1.0)) / (2.0 * h)
            };
            let (coarse, fine) = (difference(1e-4), difference(1e-5));
            if !(slope.is_finite() && (coarse - fine).abs() < 1e-6 * (1.0 + fine.abs()))
                || field.at(0.8, &[0.6, 1.3])[entry / 2].abs() > 1e4
            {
                continue;
            }
            assert!((slope - fine).abs() < 1e-5 * (1.0 + fine.abs()), "{text}: {slope} and {fine}");
            compared += 1;
            // So does the simplified formula that a student reads.
            if let Some(formula) = analysis
                .jacobian
                .as_ref()
                .filter(|rows| rows.len() == 2)
                .and_then(|rows| rows[entry / 2][entry % 2].as_ref())
            {
                let read = Instance::load(
                    &format!("x' = {}\ny' = 0\na = 0.7; b = 1.9; x(0) = 0; y(0) = 0", formula.text),
                    &Params::default(),
                    None,
                    None,
                )
                .unwrap();
                assert!(
                    !((Field::new(&read).at(0.8, &[0.6, 1.3])[0] - slope).abs() > 1e-8 * (1.0 + slope.abs())),
                    "{text}: {}",
                    formula.text
                );
            }
        }
    }
    assert!(compared > 1200, "{compared}");
}

#[test]
fn random_models_give_a_finite_result_or_a_message() {
    for seed in 0..300 {
        let text = model_of(if seed % 3 == 0 { ["x[t+1]", "y[t+1]"] } else { ["x'", "y'"] }, &random_rules(seed, true));
        for method in [Method::Auto, Method::Rk4, Method::Mickens] {
            if let Ok(run) = simulate(
                &text,
                &Params::default(),
                &Options { method, budget: Some(0.003), window: Some([0.0, 10.0]), ..Options::default() },
            ) {
                assert!(
                    run.series
                        .iter()
                        .all(|(_, values)| values.len() == run.t.len() && values.iter().all(|value| value.is_finite())),
                    "{text}"
                );
                assert!(run.t.is_sorted() && (run.status == Status::Ok) == run.stopped_at.is_none(), "{text}");
            }
        }
        describe(&Instance::load(&text, &Params::default(), None, None).unwrap());
        analyze(&text, &Params::default(), &Options::default()).unwrap();
    }
}

/// Each catalogue model with each slider at each end, and with all of them at random.
fn settings() -> Vec<(&'static str, Params)> {
    let mut random = Random::seed_from_u64(1);
    let mut all = Vec::new();
    for entry in models() {
        let description = describe(&Instance::load(entry.id, &Params::default(), None, None).unwrap());
        let sliders: Vec<_> = description
            .parameters
            .iter()
            .chain(&description.variables)
            .map(|q| (q.name.as_str(), q.min.unwrap(), q.max.unwrap()))
            .collect();
        all.extend(
            sliders.iter().flat_map(|&(name, min, max)| [min, max].map(|end| (entry.id, Params::from([(name, end)])))),
        );
        all.extend((0..4).map(|_| {
            (entry.id, sliders.iter().map(|&(name, min, max)| (name, random.random_range(min..max))).collect())
        }));
    }
    all
}

#[test]
fn every_slider_end_can_be_run_and_studied() {
    for (id, params) in settings() {
        let run = simulate(id, &params, &Options::default()).unwrap_or_else(|error| panic!("{id} {params:?}: {error}"));
        assert!(
            run.status != Status::Budget && (run.status == Status::Ok || !run.warnings.is_empty()),
            "{id} {params:?}"
        );
        analyze(id, &params, &Options::default()).unwrap();
    }
}

#[test]
fn equilibria_have_no_residual_and_stable_ones_attract() {
    let mut attracted = 0;
    for (id, params) in settings() {
        let instance = Instance::load(id, &params, None, None).unwrap();
        let found = equilibria(&instance);
        for point in &found.points {
            let state: Vec<f64> = point.state.iter().map(|(_, value)| *value).collect();
            let size = state.iter().fold(1e-3, |size: f64, value| size.max(value.abs()));
            let rates = point.jacobian.concat().iter().fold(1.0, |rate: f64, entry| rate.max(entry.abs()));
            for (rule, value) in Field::new(&instance).at(instance.values.start, &state).into_iter().zip(&state) {
                assert!(
                    (rule - if instance.model.discrete { *value } else { 0.0 }).abs() <= 1e-10 * size * rates,
                    "{id} {params:?} {state:?}"
                );
            }
            let slowest = if instance.model.discrete {
                -point.spectral_radius.unwrap_or(1.0).ln()
            } else {
                -point.eigenvalues.first().map_or(0.0, |value| value.re)
            };
            if point.stability != Stability::AsymptoticallyStable || slowest < 1e-2 || !instance.model.is_autonomous() {
                continue;
            }
            let nudged: Vec<f64> = point.reduced_state.iter().map(|value| value + 1e-6 * size).collect();
            let start = point.state.iter().map(|(name, _)| name).zip(found.reduced.lift(&nudged));
            let all: Vec<(&str, f64)> = params.iter().map(|(name, value)| (name, *value)).chain(start).collect();
            let run = run_with(id, &all, Options::until(instance.values.start + (20.0 / slowest).ceil() + 5.0));
            assert!(
                point.state.iter().all(|(name, value)| (last(&run, name) - value).abs() < 3e-8 * size),
                "{id} {params:?} {state:?}"
            );
            attracted += 1;
        }
    }
    assert!(attracted > 250, "{attracted}");
}
