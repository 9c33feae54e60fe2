mod common;

use common::*;
use lince_core::{Method, Options, Params, Status, simulate};

fn by(method: Method, step: f64) -> Options {
    Options { method, step: Some(step), ..Options::default() }
}

#[test]
fn each_method_has_its_order() {
    let exact = 0.5 * 10.0 / (0.005 + 0.495 * (-5.0_f64).exp());
    for (method, order) in [(Method::Euler, 1.0), (Method::Heun, 2.0), (Method::Rk4, 4.0), (Method::Mickens, 1.0)] {
        let error = |step| {
            (last(&run_with("verhulst", &[], Options { end: Some(10.0), ..by(method, step) }), "P") - exact).abs()
        };
        close((error(0.02) / error(0.01)).log2(), order, 0.02);
    }
}

#[test]
fn mickens_at_step_one_is_the_published_recurrence() {
    let typed = "S' = Lambda - beta*S*I - mu*S + gamma*I\nI' = beta*S*I - (d + gamma)*I\nLambda = 1; mu = 0.5; d = 0.7; beta = 3; gamma = 0.3\nS(0) = 1; I(0) = 0.5";
    for (continuous, discrete) in [("sir-vital", "sir-mickens"), ("sis-vital", "sis-mickens"), (typed, "sis-mickens")] {
        for params in [&[][..], &[("S", 0.0)]] {
            let (scheme, recurrence) = (
                run_with(continuous, params, by(Method::Mickens, 1.0)),
                run_with(discrete, params, Options::default()),
            );
            for name in ["S", "I"] {
                assert_eq!(scheme.series[name].len(), 11);
                scheme.series[name].iter().zip(recurrence.series[name].iter()).for_each(|(a, b)| close(*a, *b, 1e-13));
            }
        }
    }
}

#[test]
fn mickens_is_positive_and_conservative_at_any_step() {
    for id in ["sir", "seir", "sirv", "sis", "sir-quarantine"] {
        for step in [0.5, 20.0, 1e4] {
            let run = run_with(id, &[], Options { end: Some(50.0 * step), ..by(Method::Mickens, step) });
            let compartments: Vec<_> =
                run.series.0.iter().take(lince_core::Model::load(id).unwrap().variables.len()).collect();
            let total = |row: usize| compartments.iter().map(|(_, values)| values[row]).sum::<f64>();
            (0..run.t.len()).for_each(|row| close(total(row), total(0), 1e-10));
            assert!(compartments.iter().all(|(_, values)| values.iter().all(|value| *value >= 0.0)), "{id} {step}");
        }
    }
    let refused = simulate("x' = y\ny' = -x\nx(0) = 1\ny(0) = 0", &Params::default(), &by(Method::Mickens, 1.0));
    assert_eq!(refused.unwrap_err().code(), "mickens-needs-flows");
}

#[test]
fn a_method_that_breaks_down_blames_the_step_and_asks_about_beta() {
    let params = [("beta", 1.2), ("gamma", 0.4), ("S", 760.0), ("I", 3.0)];
    let run = run_with("sir", &params, by(Method::Rk4, 1.0));
    assert_eq!(run.status, Status::BlowUp);
    assert!(codes(&run).ends_with(&["divide-by-population", "step-too-large"]), "{:?}", run.warnings);
    let advised = run_with("sir", &params, by(Method::Rk4, number(run.warnings.last().unwrap(), "suggestion")));
    assert_eq!((advised.status, codes(&advised)), (Status::Ok, vec![]));
    assert_eq!(codes(&run_with("x' = x^2\nx(0) = 1", &[], by(Method::Rk4, 0.01))), ["overflow"]);
}

#[test]
fn euler_going_negative_is_put_down_to_the_method() {
    assert_eq!(
        codes(&run_with("sir", &[], Options { end: Some(60.0), ..by(Method::Euler, 5.0) }))[0],
        "method-goes-negative"
    );
}

#[test]
fn times_between_steps_do_not_disturb_the_steps() {
    let run = run_with(
        "x' = x\nx(0) = 1",
        &[],
        Options { times: Some(vec![0.5, 1.0, 2.5, 3.0].into()), ..by(Method::Euler, 1.0) },
    );
    assert_eq!(run.series["x"].0, [1.5, 2.0, 6.0, 8.0]);
}
