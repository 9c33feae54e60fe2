use crate::{assert_near, load};
use lince_core::portraits::{Curve, LineOptions, PhaseOptions, PhasePlane, Section, cobweb, phase_line, phase_plane};

fn plane(model: &str, params: &[(&str, f64)]) -> PhasePlane {
    phase_plane(&load(model, params), &PhaseOptions::default()).unwrap()
}

fn over_a_square(model: &str) -> PhasePlane {
    let square = Some([-2.0, 4.0]);
    phase_plane(&load(model, &[]), &PhaseOptions { x_range: square, y_range: square, ..Default::default() }).unwrap()
}

fn lies_on(curve: &Curve, tolerance: f64, f: impl Fn(f64, f64) -> f64) -> bool {
    curve.x.iter().zip(curve.y.iter()).all(|(x, y)| f(*x, *y).abs() <= tolerance)
}

#[test]
fn every_branch_of_a_nullcline_is_found() {
    for rate in ["x*(3 - x - y)", "3*x - x^2 - x*y", "x^2*(3 - x - y)"] {
        let found = over_a_square(&format!("x' = {rate}\ny' = y*(2 - x)\nx(0) = 1\ny(0) = 1"));
        let branches = &found.nullclines["x"];
        assert_eq!(branches.len(), 2, "{rate}");
        assert!(branches.iter().any(|branch| lies_on(branch, 1e-9, |x, _| x)));
        assert!(branches.iter().any(|branch| lies_on(branch, 1e-9, |x, y| 3.0 - x - y)));
    }
}

#[test]
fn a_closed_nullcline_closes_and_a_pole_is_none() {
    let found = over_a_square("x' = x^2 + y^2 - 1.1\ny' = 1 + 1/(x - 0.51)\nx(0) = 1\ny(0) = 1\nt in 0..0.1");
    let [circle] = &found.nullclines["x"][..] else { panic!() };
    assert!(lies_on(circle, 1e-9, |x, y| x * x + y * y - 1.1) && circle.x.first() == circle.x.last());
    assert!(matches!(&found.nullclines["y"][..], [line] if lies_on(line, 1e-9, |x, _| x + 0.49)));
}

#[test]
fn sir_has_a_line_of_equilibria_that_attracts_below_the_threshold() {
    let found = plane("sir", &[]);
    assert_eq!((&*found.x, &*found.y, found.section, found.equilibria.len()), ("S", "I", Section::Closed, 0));
    let [below, above] = &found.rest_curves[..] else { panic!("{:?}", found.rest_curves) };
    assert!(below.attracts && !above.attracts && lies_on(&above.curve, 1e-9, |_, i| i));
    assert_near(above.curve.x[0], 100.0, 1e-6);
    assert!(lies_on(&found.orbits[0], 1e-3, |s, i| 100.0 * (s / 997.0).ln() - s + 1000.0 - i));
}

#[test]
fn it_says_how_the_plane_sits_in_the_system() {
    assert_eq!(plane("competition", &[]).section, Section::Whole);
    let slice = plane("seir", &[]);
    assert!(slice.section == Section::Slice && slice.held.get("E") == Some(&0.0) && slice.separatrices.is_empty());
    // With N = 1000 kept by the total, I′ = 0 at S = γN/β.
    let reduced = plane("sir-frequency", &[]);
    assert_eq!(reduced.section, Section::Reduced);
    assert!(reduced.nullclines["I"].iter().any(|branch| lies_on(branch, 1e-6, |s, _| s - 1000.0 / 3.0)));
}

#[test]
fn separatrices_follow_the_known_manifolds() {
    // Both have the unstable manifold x = 0 or y = 0, and a parabola for the other.
    let flow = over_a_square("x' = -x\ny' = y + x^2\nx(0) = 1\ny(0) = 1\nt in 0..1");
    let map = over_a_square("x[n+1] = x/2\ny[n+1] = 2*y + x^2\nx[0] = 1\ny[0] = 1\nn in 0..3");
    for (found, curvature, tolerance) in [(flow, 1.0 / 3.0, 1e-5), (map, 4.0 / 7.0, 2e-2)] {
        assert_eq!(found.separatrices.len(), 4);
        for half in &found.separatrices {
            let is_right = lies_on(&half.curve, tolerance, |x, y| if half.stable { y + curvature * x * x } else { x });
            assert!(
                is_right && half.curve.x.iter().chain(half.curve.y.iter()).any(|value| value.abs() > 1.9),
                "{half:?}"
            );
        }
    }
}

#[test]
fn further_orbits_keep_the_first_integral_of_their_start() {
    let options = PhaseOptions { starts: vec![[30.0, 12.0]], fill: true, ..Default::default() };
    let found = phase_plane(&load("lotka-volterra", &[]), &options).unwrap();
    let integral = |p: f64, q: f64| 0.075 * p - 1.5 * p.ln() + 0.1 * q - q.ln();
    assert!(lies_on(&found.orbits[1], 1e-5, |p, q| integral(p, q) - integral(30.0, 12.0)));
    assert_eq!(found.filling.len(), 12);
    assert!(found.filling.iter().all(|c| lies_on(c, 1e-3, |p, q| integral(p, q) - integral(c.x[0], c.y[0]))));
}

#[test]
fn the_phase_line_shows_the_allee_threshold_and_a_double_root() {
    let directions = |model| {
        let line = phase_line(&load(model, &[]), &LineOptions::default()).unwrap();
        line.stretches.iter().map(|stretch| (stretch.to.min(101.0), stretch.direction)).collect::<Vec<_>>()
    };
    assert_eq!(directions("allee"), [(0.0, 1.0), (20.0, -1.0), (100.0, 1.0), (101.0, -1.0)]);
    assert!(matches!(directions("x' = x*(1 - x) - 0.25\nx(0) = 1")[..], [(0.5, -1.0), (_, -1.0)]));
}

#[test]
fn the_second_iterate_crosses_the_diagonal_at_the_two_cycle() {
    let web = cobweb(&load("logistic-map", &[]), &LineOptions { iterate: Some(2.0), range: None }).unwrap();
    let root = (4.2_f64 * 0.2).sqrt();
    assert_eq!(web.periodic.len(), 2);
    for (point, sign) in web.periodic.iter().zip([-1.0, 1.0]) {
        assert_near(point.x, (4.2 + sign * root) / 6.4, 1e-9);
        assert_near(point.multiplier, 4.0 + 2.0 * 3.2 - 3.2 * 3.2, 1e-8);
    }
    assert_near(web.path.y[1], 3.2 * 0.512 * 0.488, 1e-12);
}

#[test]
fn a_graph_has_a_gap_at_a_jump_and_none_at_a_corner() {
    let gaps = |rule| {
        let instance = load(&format!("x[n+1] = {rule}\nx[0] = 0.3"), &[]);
        let web = cobweb(&instance, &LineOptions { range: Some([0.01, 0.98]), iterate: None }).unwrap();
        web.graph.y.iter().filter(|y| y.is_nan()).count()
    };
    assert_eq!([gaps("mod(2*x, 1)"), gaps("1.9*min(x, 1 - x)")], [1, 0]);
}

#[test]
fn the_window_follows_an_epidemic_from_a_tiny_seed_but_not_a_blow_up() {
    assert!(plane("si", &[("I", 1e-7), ("beta", 2.0)]).y_range[1] >= 0.9);
    let still_growing = plane("sir-frequency", &[("S", 1e12)]);
    assert!(still_growing.y_range[1] >= *still_growing.orbits[0].y.last().unwrap());
    assert!(plane("mutualism", &[("k", 2.0), ("l", 1.0)]).x_range[1] < 10.0);
}
