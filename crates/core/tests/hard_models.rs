//! Models that fool ordinary solvers, by kind. Expected values are closed forms or published figures.

mod common;

use common::*;
use lince_core::{Options, Status};
use std::f64::consts::PI;

#[track_caller]
fn ends_at(model: &str, name: &str, expected: f64, tolerance: f64) {
    let run = run(model);
    assert_eq!(run.status, Status::Ok, "{model}: {:?}", run.warnings);
    close(last(&run, name), expected, tolerance);
}

#[track_caller]
fn stops(model: &str, status: Status, code: &str, time: f64) {
    let run = run(model);
    assert_eq!((run.status, codes(&run).last().copied()), (status, Some(code)), "{model}: {:?}", run.stopped_at);
    close(run.stopped_at.unwrap(), time, 1e-5);
    assert!(!run.t.is_empty() && run.t.iter().all(|t| *t <= time * (1.0 + 1e-5)), "{model}");
    assert!(
        run.series.iter().all(|(_, values)| values.len() == run.t.len() && values.iter().all(|v| v.is_finite())),
        "{model}"
    );
}

#[test]
fn no_pulse_is_stepped_over() {
    for (rate, area) in [
        ("if(50 < t < 51, 0.5, 0)", 0.5),
        ("if(abs(t - 50) < 1e-4, 1e3, 0)", 0.2),
        ("if((t - 70)^2 < 1e-6, 100, 0)", 0.2),
        ("if(t > 20 and t < 20.1 or t > 90, 0.1, 0)", 1.01),
        ("if(mod(t, 7) < 0.01, 1, 0)", 0.15),
        ("if(t - floor(t) > 0.999, 1, 0)", 0.1),
        ("if(floor(t/3) == 11, 0.1, 0)", 0.3),
        ("if(sin(t) > 0.9999, 1, 0)", 16.0 * 2.0 * 0.9999_f64.acos()),
        ("max(0, 1 - 100*abs(t - 33))", 0.01),
        ("10*exp(-((t - 61.3)/0.01)^2)", 0.1 * PI.sqrt()),
        ("0.01 + exp(-((t - 12)/0.05)^2) + exp(-((t - 80)/0.05)^2)", 1.0 + 0.1 * PI.sqrt()),
        ("exp(-((t - 50)/0.01)^2)", 0.01 * PI.sqrt()),
        ("t/100 + 0.01*exp(-((t - 37)/0.1)^2) - 0.5", 0.001 * PI.sqrt()),
        ("1/(1 + 1e8*(t - 71)^2)", 1e-4 * (71e4_f64.atan() + 29e4_f64.atan())),
        ("tanh(500*(t - 40)) - tanh(500*(t - 40.2))", 0.4),
        ("exp(-((mod(t, 10) - 5)/0.02)^2)", 0.2 * PI.sqrt()),
    ] {
        ends_at(&format!("S' = -({rate})*S\nS(0) = 1000\nt in 0..100"), "S", 1000.0 * (-area).exp(), 1e-7);
    }
}

#[test]
fn a_brief_visit_past_a_threshold_of_the_state_is_found() {
    let model = "x'' = -x\ny' = if(x > 0.9999, 1, 0)\nx(0) = 0\nx'(0) = 1\ny(0) = 0\nt in 0..20";
    ends_at(model, "y", 3.0 * 2.0 * 0.9999_f64.acos(), 1e-4);
}

#[test]
fn a_solution_slides_along_a_threshold_and_leaves_it() {
    let held = run("P' = 0.5*P - if(P > 50, 40, 0)\nP(0) = 10\nt in 0..30");
    assert_eq!((held.status, codes(&held)), (Status::Ok, vec!["sliding"]));
    close(last(&held, "P"), 50.0, 1e-9);
    // Held at 0 until the push t/5 passes 1, at t = 5.
    ends_at("x' = t/5 - if(x > 0, 1, -1)\nx(0) = 0.5\nt in 0..10", "x", 2.5, 1e-7);
    ends_at("x' = if(x < t, 2, 0)\nx(0) = 1\nt in 0..10", "x", 10.0, 1e-9);
}

#[test]
fn a_branch_may_be_undefined_where_it_is_not_taken() {
    ends_at("y' = if(t < 4, sqrt(4 - t), 0)\ny(0) = 0\nt in 0..10", "y", 16.0 / 3.0, 1e-7);
    ends_at("x' = -1\ny' = if(x > 0, sqrt(x), 0)\nx(0) = 4\ny(0) = 0\nt in 0..10", "y", 16.0 / 3.0, 1e-7);
}

#[test]
fn a_vanishing_epidemic_comes_back_at_the_right_time() {
    let model = "S' = 100*mu - 0.5*S*I/100 - mu*S\nI' = 0.5*S*I/100 - (0.1 + mu)*I\nmu = 1/25550\nS(0) = 99\nI(0) = 1\nt in 0..15000";
    let run = run_with(model, &[], Options { points: Some(15_001.0), ..Options::default() });
    let infected = &run.series["I"];
    close(infected.iter().copied().fold(1.0, f64::min), 1.9e-111, 0.03);
    let peak = (500..infected.len()).max_by(|a, b| infected[*a].total_cmp(&infected[*b])).unwrap();
    close(infected[peak], 4.52464, 2e-6);
    assert!(run.t[peak] == 11529.0 && codes(&run).is_empty(), "{} {:?}", run.t[peak], run.warnings);
}

#[test]
fn a_population_returns_from_below_the_smallest_number() {
    // ln x = t²/2 − 100t reaches −5000.
    ends_at("x' = (t - 100)*x\nx(0) = 1\nt in 0..200", "x", 1.0, 1e-5);
    // Two classes that feed each other: their sum follows the same law.
    ends_at("E' = (t - 100)*E - E + I\nI' = (t - 100)*I + E - I\nE(0) = 2\nI(0) = 0\nt in 0..200", "I", 1.0, 1e-5);
    ends_at("x' = -100*x + if(t > 50, 100, 0)\nx(0) = 1\nt in 0..50.01", "x", 1.0 - (-1.0_f64).exp(), 1e-6);
    ends_at("x' = -r*x\nr = 100\nat 20: r = -r; x = 3*x\nx(0) = 1\nt in 0..40", "x", 3.0, 1e-6);
    ends_at("x' = -x\nx(0) = 1\nt in 0..600", "x", (-600.0_f64).exp(), 1e-6);
}

#[test]
fn a_population_can_reach_zero_and_rest_there() {
    for rate in ["sqrt(x)", "x^0.9", "if(x > 0, 1, 0)"] {
        let run = run(&format!("x' = -{rate}\nx(0) = 1\nt in 0..20"));
        assert_eq!((run.status, last(&run, "x")), (Status::Ok, 0.0), "{rate}: {:?}", run.warnings);
        assert!(run.series["x"].iter().all(|x| *x >= 0.0));
    }
}

#[test]
fn a_long_chain_fills_from_zero() {
    let flows: String = (0..30).map(|i| format!("x{i} -> x{} : x{i}\nx{}(0) = 0\n", i + 1, i + 1)).collect();
    let poisson = (1..=20).fold((-10.0_f64).exp(), |term, k| term * 10.0 / f64::from(k));
    ends_at(&format!("{flows}x0(0) = 1\nt in 0..10"), "x20", poisson, 1e-7);
}

#[test]
fn rounding_noise_does_not_stall_the_solver() {
    ends_at("x' = 1 - x\ny' = (1 - x)^2 - y\nx(0) = 0\ny(0) = 0\nt in 0..200", "x", 1.0, 1e-9);
    ends_at("x' = cos(t)\ny' = sin(t)^2 + cos(t)^2 - 1\nx(0) = 0\ny(0) = 0\nt in 0..50", "x", 50.0_f64.sin(), 1e-7);
    ends_at("x' = cos(t)\ny' = x - sin(t)\nx(0) = 0\ny(0) = 0\nt in 0..50", "x", 50.0_f64.sin(), 1e-7);
}

#[test]
fn stiff_models_change_method() {
    let robertson =
        run("A -> B : 0.04*A\nB -> C : 3e7*B^2\nB -> A : 1e4*B*C\nA(0) = 1\nB(0) = 0\nC(0) = 0\nt in 0..1e11");
    close(last(&robertson, "A"), 2.08334e-8, 1e-5);
    let van_der_pol = run("x'' = 1000*(1 - x^2)*x' - x\nx(0) = 2\nx'(0) = 0\nt in 0..2000");
    close(last(&van_der_pol, "x"), 1.706168, 1e-6);
    for run in [robertson, van_der_pol] {
        assert!(
            run.stats.stiff_steps > 0 && run.stats.steps < 6000 && codes(&run).is_empty(),
            "{:?} {:?}",
            run.stats,
            run.warnings
        );
    }
}

#[test]
fn a_stiff_curve_is_right_between_steps_too() {
    let run = run("x' = -1e7*(x - cos(t)) - sin(t)\nx(0) = 1\nt in 0..30");
    assert_eq!(run.status, Status::Ok);
    run.t.iter().zip(run.series["x"].iter()).for_each(|(t, x)| close(x - t.cos(), 0.0, 1e-6));
    ends_at("x' = -1e9*x\ny' = -y\nx(0) = 1\ny(0) = 1\nt in 0..10", "y", (-10.0_f64).exp(), 1e-6);
}

#[test]
fn a_blow_up_stops_at_its_time() {
    for (rule, start, time) in [
        ("x^2", 1.0, 1.0),
        ("x^3", 1.0, 0.5),
        ("-x^2", -1.0, 1.0),
        ("1 + x^2", 0.0, PI / 2.0),
        ("exp(x)", 0.0, 1.0),
        ("1/(1 - t)", 0.0, 1.0),
        ("1/(1 - t)^2", 0.0, 1.0),
        ("tan(t)", 0.0, PI / 2.0),
    ] {
        stops(&format!("x' = {rule}\nx(0) = {start}\nt in 0..2"), Status::BlowUp, "blow-up", time);
    }
    let run = run("x' = x^2\nx(0) = 1\nt in 0..2");
    run.t.iter().zip(run.series["x"].iter()).for_each(|(t, x)| close(*x, 1.0 / (1.0 - t), 1e-5));
}

#[test]
fn overflow_keeps_what_was_solved() {
    let run = run_with("malthus", &[("b", 10.0)], Options::until(100.0));
    assert_eq!((run.status, codes(&run)), (Status::BlowUp, vec!["overflow"]));
    close(last(&run, "P"), 100.0 * (9.9 * run.t.last().unwrap()).exp(), 1e-6);
    stops("u[n+1] = u^2\nu[0] = 2\nn in 0..20", Status::BlowUp, "overflow", 9.0);
}

#[test]
fn an_undefined_value_is_named() {
    for (rule, code) in [("sqrt(x)", "undefined-root"), ("ln(x)", "undefined-logarithm"), ("x^1.5", "undefined-power")]
    {
        stops(&format!("x' = -1\ny' = {rule}\nx(0) = 1\ny(0) = 0\nt in 0..2"), Status::Undefined, code, 1.0);
    }
    stops("x' = -1\ny' = sqrt(x - 1000)\nx(0) = 1001\ny(0) = 0\nt in 0..2", Status::Undefined, "undefined-root", 1.0);
    stops("x' = 1/x\nx(0) = 0", Status::Undefined, "division-by-zero", 0.0);
    stops("x' = -1/x\nx(0) = 1", Status::Undefined, "too-steep", 0.5);
    stops("x[n+1] = ln(x)\nx[0] = 2", Status::Undefined, "undefined-logarithm", 2.0);
    stops("x' = -x\nat 3: x = 1/(t - 3)\nx(0) = 1", Status::Undefined, "division-by-zero", 3.0);
}

#[test]
fn equations_that_go_negative_are_followed_and_named() {
    for model in
        ["S -> V : 10\nS(0) = 100\nV(0) = 0\nt in 0..20", "S' = -10\nV' = 10\nS(0) = 100\nV(0) = 0\nt in 0..20"]
    {
        let run = run(model);
        assert_eq!((run.status, codes(&run)), (Status::Ok, vec!["goes-negative"]));
        assert!(run.warnings[0].message().starts_with("S goes negative at time 10:"), "{}", run.warnings[0]);
        close(last(&run, "S"), -100.0, 1e-9);
    }
    assert_eq!(codes(&run("S -> : 30\nS[0] = 100\nn in 0..9")), ["goes-negative"]);
    assert_eq!(codes(&run("S -> : S\nat 1: S = S - 5\nS(0) = 1")), ["goes-negative"]);
    assert!(codes(&run("x' = y\ny' = -x\nx(0) = 1\ny(0) = 0")).is_empty());
}

#[test]
fn chaos_is_admitted_and_order_is_not_doubted() {
    let lorenz = "x' = 10*(y - x)\ny' = x*(28 - z) - y\nz' = x*y - 8/3*z\nx(0) = 1\ny(0) = 1\nz(0) = 1\nt in 0..100";
    assert_eq!(codes(&run(lorenz)), ["sensitive"]);
    let chaotic = run_with("logistic-map", &[("rho", 4.0)], Options::until(100.0));
    // An error of 2⁻⁵² doubles at each step.
    assert!((35.0..55.0).contains(&number(&chaotic.warnings[0], "time")));
    assert!(codes(&run_with("lotka-volterra", &[], Options::until(2000.0))).is_empty());
    assert!(codes(&run_with("logistic-map", &[], Options::until(5000.0))).is_empty());
    assert!(codes(&run("u[n+1] = if(mod(u, 2) == 0, u/2, 3*u + 1)\nu[0] = 27\nn in 0..111")).is_empty());
}

#[test]
fn a_recurrence_says_when_it_lost_a_population_that_would_return() {
    assert_eq!(codes(&run("x[n+1] = if(n < 400, 0.1, 10)*x\nx[0] = 1\nn in 0..800")), ["underflow"]);
    assert!(codes(&run("x[n+1] = 0.1*x\nx[0] = 1\nn in 0..800")).is_empty());
}

#[test]
fn endless_work_ends_at_the_budget() {
    let run = run_with(
        "x'' = -1e12*x\nx(0) = 1\nx'(0) = 0\nt in 0..1e6",
        &[],
        Options { budget: Some(0.01), ..Options::default() },
    );
    assert_eq!((run.status, codes(&run)), (Status::Budget, vec!["out-of-budget"]));
}

#[test]
fn a_drawing_has_every_peak_and_both_sides_of_each_jump() {
    let drawn = |model, window| {
        run_with(model, &[], Options { window: Some(window), points: Some(50.0), ..Options::default() })
    };
    let waves = drawn("x'' = -x\nx(0) = 0\nx'(0) = 1\nt in 0..1000", [0.0, 1000.0]);
    assert!(waves.t.is_sorted() && waves.t.windows(2).all(|pair| pair[1] - pair[0] < 0.4));
    let jump = drawn("x' = 1\nat 5: x = 0\nx(0) = 0", [4.0, 6.0]);
    let at_five: Vec<f64> =
        jump.t.iter().zip(jump.series["x"].iter()).filter(|(t, _)| **t == 5.0).map(|(_, x)| x.round()).collect();
    assert_eq!((at_five[0], at_five[at_five.len() - 1], jump.t[0], *jump.t.last().unwrap()), (5.0, 0.0, 4.0, 6.0));
}

#[test]
fn what_was_lost_at_an_equilibrium_is_not_passed_off_as_known() {
    // The sine adds up to nothing over the year, so N ends where it began.
    let seasonal = |r: f64| run(&format!("N' = {r}*sin(2*pi*t/365)*N*(1 - N/1000)\nN(0) = 100\nt in 0..365"));
    assert!(codes(&seasonal(0.05)).is_empty());
    close(last(&seasonal(0.05), "N"), 100.0, 1e-5);
    let reversed = run("p' = s*p*(1 - p)\ns = 1; p(0) = 0.5\nt in 0..60\nat 30: s = -1");
    for run in [0.2, 0.3, 0.5, 1.0, 3.0].map(seasonal).into_iter().chain([reversed]) {
        assert!(matches!(codes(&run)[..], ["sensitive" | "lost-track"]), "{:?} {:?}", run.warnings, run.stats);
    }
}

#[test]
fn a_small_chance_of_an_encounter_does_not_round_to_none() {
    close(last(&run("P[n+1] = 2*(1 - exp(-P))\nP[0] = 1e-30\nn in 0..10"), "P"), 1024e-30, 1e-14);
}
