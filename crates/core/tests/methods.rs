//! Fixed-step methods against theory: their orders, what they conserve and the recurrences that they are.

use lince_core::methods::{Comparison, Recurrence, compare, convergence, discretize};
use lince_core::{Instance, Method, Model, Options, Params, Status, catalogue, simulate};

fn load(model: &str) -> Instance {
    Instance::load(model, &Params::default(), None, None).unwrap()
}

fn by(method: Method, step: f64) -> Options {
    Options { method, step: Some(step), ..Options::default() }
}

fn compared(model: &str, step: f64) -> Comparison {
    compare(&load(model), &by(Method::Auto, step)).unwrap()
}

fn orders(model: &str) -> Vec<Option<f64>> {
    convergence(&load(model), &Options::default(), &|_| ()).unwrap().methods.iter().map(|errors| errors.order).collect()
}

fn conserved(model: &str) -> Vec<String> {
    compared(model, 0.1).invariants.into_iter().map(|invariant| invariant.formula.text).collect()
}

fn written(recurrence: &Recurrence) -> Vec<&str> {
    recurrence.equations.iter().map(|equation| &*equation.text).collect()
}

#[test]
fn measured_orders_are_1_2_4_and_1() {
    for model in ["verhulst", "sir", "lotka-volterra", "seir"] {
        let measured = orders(model);
        assert_eq!(measured.len(), 4);
        for (order, expected) in measured.iter().zip([1.0, 2.0, 4.0, 1.0]) {
            assert!(order.is_some_and(|order| (order - expected).abs() < 0.1), "{model}: {measured:?}");
        }
    }
}

#[test]
fn a_method_that_is_exact_has_no_order() {
    let result = convergence(&load("linear-growth"), &Options::default(), &|_| ()).unwrap();
    let verdicts: Vec<_> = result.methods[..3].iter().map(|errors| (errors.exact, errors.order.is_some())).collect();
    assert_eq!(verdicts, [(false, true), (true, false), (true, false)]);
}

#[test]
fn a_jump_in_the_equations_spoils_the_order() {
    let measured = orders("x' = if(t < 1.2345, 1, -1)*x\nx(0) = 1\nt in 0..3");
    assert!(measured.iter().flatten().all(|order| *order < 1.5), "{measured:?}");
}

#[test]
fn orders_are_measured_short_of_a_blow_up() {
    let result = convergence(&load("x' = x^2\nx(0) = 1\nt in 0..2"), &Options::default(), &|_| ()).unwrap();
    assert!((result.end - 0.9).abs() < 1e-3 && (result.methods[1].order.unwrap() - 2.0).abs() < 0.1);
}

#[test]
fn eulers_error_on_decay_is_that_of_its_closed_form() {
    let result = compared("x' = -x\nx(0) = 1\nt in 0..2", 0.5);
    assert!((result.methods[0].error.unwrap() - ((-1.0_f64).exp() - 0.25)).abs() < 1e-10);
}

#[test]
fn euler_goes_negative_on_sir_and_mickens_does_not() {
    let result = compared("sir", 5.0);
    assert_eq!(result.methods[0].negative.as_ref().unwrap().variable, "S");
    let mickens = &result.methods[3];
    assert!(mickens.negative.is_none() && mickens.run.series["S"].iter().all(|value| *value > 0.0));
    assert!(mickens.drift[0].iter().all(|change| change.abs() < 1e-9));
}

#[test]
fn first_integrals_are_found_and_written_in_the_parameters() {
    assert_eq!(conserved("sir"), ["S + I + R", "S + I - gamma/beta*ln(S)"]);
    assert_eq!(conserved("lotka-volterra"), ["gamma*P + alpha*Q - c*ln(P) - a*ln(Q)"]);
    assert_eq!(conserved("x'' = -k*x\nk = 3\nx(0) = 1\nx'(0) = 0"), ["k*x^2 + x'^2"]);
    assert_eq!(conserved("2 A -> B : k*A^2\nk = 1\nA(0) = 1\nB(0) = 0"), ["A + 2*B"]);
    assert_eq!(conserved("x' = y\ny' = -(a + b)*x\na = 1\nb = 3\nx(0) = 1\ny(0) = 0"), ["x^2 + 0.25*y^2"]);
}

#[test]
fn nothing_is_called_conserved_that_is_not() {
    let leaking = "S -> I : S\nS(0) = 1\nI(0) = 0\nat 5: I = I/2";
    for model in ["sir-vital", "competition", "linear-system", "verhulst", leaking] {
        assert_eq!(conserved(model), [""; 0], "{model}");
    }
}

#[test]
fn euler_multiplies_an_oscillators_energy_by_one_plus_the_step_squared() {
    let result = compared("x' = y\ny' = -x\nx(0) = 1\ny(0) = 0", 0.1);
    assert!((result.methods[0].drift[0][100] - (1.01_f64.powi(100) - 1.0)).abs() < 1e-9);
}

#[test]
fn recurrences_read_as_a_person_would_write_them() {
    let recurrence = |model, method, step| discretize(&load(model), &by(method, step)).unwrap();
    assert_eq!(
        written(&recurrence("sir-vital", Method::Mickens, 1.0)),
        [
            "S[n+1] = (S + Lambda)/(1 + mu + beta*I)",
            "I[n+1] = (I + beta*S[n+1]*I)/(1 + d + gamma)",
            "R[n+1] = (R + gamma*I[n+1])/(1 + mu)"
        ]
    );
    assert_eq!(
        written(&recurrence("sir", Method::Euler, 0.5)),
        ["S[n+1] = S - h*beta*S*I", "I[n+1] = I + h*(beta*S*I - gamma*I)", "R[n+1] = R + h*gamma*I"]
    );
}

#[test]
fn each_recurrence_equals_its_method() {
    let typed = [
        "x' = h*x^n/(1 + x^n) - x\nh = 2\nn = 4\nx(0) = 2",
        "x'' = -x - 0.1*x' + sin(t)\nx(3) = 1\nx'(3) = 0\nt in 3..13",
        "A + 2 B -> C : k*A*B\nC -> A : C\nk = 0.3\nA(0) = 1\nB(0) = 3\nC(0) = 0",
        "A -> B : k*(A - B)*cos(t)\nk = 1\nA(0) = 1\nB(0) = 3",
        "S -> I : new\nnew = b*S*I/S(0)\nb = 1\nS(0) = 9\nI(0) = 1\nat 2: S = S/2; b = 2*b\nwhen I > 4: b = b/3",
    ];
    let ids: Vec<String> = catalogue::models().iter().map(|entry| entry.id.to_string()).collect();
    for model in ids.iter().map(String::as_str).chain(typed).filter(|model| !Model::load(model).unwrap().discrete) {
        let instance = load(model);
        for (method, step) in [(Method::Euler, 0.25), (Method::Mickens, 0.25), (Method::Mickens, 1.0)] {
            let Ok(expected) = simulate(model, &Params::default(), &by(method, step)) else {
                assert!(instance.model.flows.is_empty());
                continue;
            };
            let text = discretize(&instance, &by(method, step)).unwrap_or_else(|error| panic!("{model}: {error}")).text;
            let actual = simulate(&text, &Params::default(), &Options::default()).unwrap();
            assert!(expected.status != Status::Ok || actual.t.len() == expected.t.len(), "{text}");
            for variable in 0..instance.model.variables.len() {
                for (a, b) in actual.series.0[variable].1.iter().zip(expected.series.0[variable].1.iter()) {
                    assert!((a - b).abs() <= 1e-9 * b.abs().max(1.0), "{a} is not {b} in\n{text}");
                }
            }
        }
    }
}

#[test]
fn an_event_between_steps_is_reported() {
    let recurrence = discretize(&load("beverton-holt-seasons"), &by(Method::Euler, 0.3)).unwrap();
    assert_eq!(recurrence.warnings[0].code(), "events-moved");
}
