mod common;

use common::*;
use lince_core::{Method, Options, Run, Status};

fn fired(run: &Run) -> Vec<(f64, usize)> {
    run.events.iter().map(|event| (event.t, event.index)).collect()
}

#[test]
fn events_fire_in_time_order_under_every_method() {
    let model = "x -> : 0*x\nat 20: x = x + 1\nat 5: x = 2*x\nat 10: x = x^2\nx(0) = 3\nt in 0..30";
    for method in [Method::Auto, Method::Euler, Method::Heun, Method::Rk4, Method::Mickens] {
        let run = run_with(model, &[], Options { method, step: Some(0.7), ..Options::default() });
        assert_eq!((fired(&run), last(&run, "x")), (vec![(5.0, 1), (10.0, 2), (20.0, 0)], 37.0), "{method:?}");
    }
}

#[test]
fn an_event_has_happened_in_the_value_at_its_time() {
    let counted = run_with(
        "x' = 0\nevery 0.1: x = x + 1\nx(0) = 0\nt in 0..3",
        &[],
        Options { points: Some(31.0), ..Options::default() },
    );
    assert_eq!(counted.series["x"].0, (0..=30).map(f64::from).collect::<Vec<_>>());
    for trigger in ["at 0", "at 4", "at t = 10", "when t >= 4", "when t > 4", "when t = 4"] {
        let time = trigger.rsplit(' ').next().unwrap().parse().unwrap();
        let run = run_with(
            &format!("x' = 0\n{trigger}: x = 1\nx(0) = 0"),
            &[],
            Options { end: Some(10.0), ..Options::at(&[time]) },
        );
        assert_eq!(run.series["x"].0, [1.0], "{trigger}");
    }
}

#[test]
fn every_counts_from_the_start() {
    assert_eq!(fired(&run("x' = 1\nevery 2: x = 0\nx(0) = 0\nt in 1..6")), [(3.0, 0), (5.0, 0)]);
}

#[test]
fn the_changes_of_one_event_are_simultaneous() {
    let run = run("x' = 0; y' = 0; at 1: x = y; y = x\nx(0) = 1\ny(0) = 2");
    assert_eq!((last(&run, "x"), last(&run, "y")), (2.0, 1.0));
}

#[test]
fn a_when_fires_each_time_its_condition_becomes_true() {
    let run = run("P' = P\nwhen P > 2: P = 1\nP(0) = 1\nt in 0..3");
    assert_eq!(run.events.len(), 4);
    run.events.iter().zip(1..).for_each(|(event, k)| close(event.t, f64::from(k) * 2.0_f64.ln(), 1e-8));
    let crossings = common::run("x'' = -x\nc' = 0\nwhen x = 0.5: c = c + 1\nx(0) = 0\nx'(0) = 1\nc(0) = 0\nt in 0..12");
    assert_eq!(last(&crossings, "c"), 4.0);
    assert_eq!(fired(&common::run("x' = 1\nwhen x > 0: x = x + 1\nx(0) = 5")), [(0.0, 0)]);
    assert_eq!(common::run("x' = 1\nwhen x = 3: x = 0\nx(0) = 0").events.len(), 3);
}

#[test]
fn a_changed_parameter_reaches_the_equations_and_the_helpers() {
    let run = run("x' = speed\nspeed = 2*k\nk = 1\nwhen x > 4: k = k/2\nx(0) = 0");
    close(last(&run, "x"), 12.0, 1e-9);
    assert_eq!((run.series["speed"][0], last(&run, "speed")), (2.0, 1.0));
}

#[test]
fn events_work_in_recurrences() {
    let run = run("P[n+1] = 2*P\nat 2: P = 1\nevery 5: P = P + 1\nwhen P > 30: P = 3\nP[0] = 1\nn in 0..8");
    assert_eq!(run.series["P"].0, [1.0, 2.0, 1.0, 2.0, 4.0, 9.0, 18.0, 3.0, 6.0]);
}

#[test]
fn an_event_that_sets_itself_off_stops_quickly() {
    for model in [
        "x' = 1\nwhen x > 1: x = 1\nx(0) = 0",
        "x' = 1\nwhen x >= 1: x = x - 1e-12\nx(0) = 0",
        "x' = 1\nwhen x > 1: x = -1\nwhen x < 0: x = 2\nx(0) = 0",
        "x[n+1] = x + 1\nwhen x > 1: x = -1\nwhen x < 0: x = 2\nx[0] = 0",
    ] {
        let run = run(model);
        assert_eq!((run.status, codes(&run).pop()), (Status::Budget, Some("endless-event")), "{model}");
        assert!(run.stats.steps < 100);
    }
    // A ball dropped from 1 makes infinitely many bounces by √(2/g)·(1 + k)/(1 − k).
    let ball = run("y'' = -2\nwhen y < 0: y' = -0.5*y'\ny(0) = 1\ny'(0) = 0");
    assert_eq!(ball.status, Status::Budget);
    close(ball.stopped_at.unwrap(), 3.0, 1e-6);
    assert_eq!(run("x' = 1\nevery 1e-9: x = 0\nx(0) = 0").status, Status::Budget);
}

#[test]
fn an_event_that_turns_the_motion_round_fires_once() {
    let zigzag = run("x' = v\nv = 1; x(0) = 0.5\nwhen x = 2: v = -v\nwhen x = 0: v = -v");
    assert_eq!((zigzag.status, zigzag.events.len()), (Status::Ok, 5));
    close(last(&zigzag, "x"), 1.5, 1e-9);
    assert_eq!(run("y'' = -2\nwhen y = 0: y' = -y'\ny(0) = 1\ny'(0) = 0").events.len(), 5);
}
