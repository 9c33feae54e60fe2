//! Equilibria, eigenvalues and verdicts against closed forms and published figures.

mod common;

use common::*;
use lince_core::analysis::Stability::{AsymptoticallyStable, Stable, Undetermined, Unstable};
use lince_core::analysis::{Analysis, Equilibrium, PhaseLine, Reason, Spectrum, Type, eigenvalues};

fn values(point: &Equilibrium) -> Vec<f64> {
    point.state.iter().map(|(_, value)| *value).collect()
}

#[track_caller]
fn at<'a>(analysis: &'a Analysis, state: &[f64]) -> &'a Equilibrium {
    let is_there = |point: &&Equilibrium| values(point).iter().zip(state).all(|(a, b)| (a - b).abs() <= 3e-6 * b.abs());
    analysis.equilibria.iter().find(is_there).unwrap_or_else(|| {
        panic!("{state:?} is not in {:?}", analysis.equilibria.iter().map(values).collect::<Vec<_>>())
    })
}

/// Expects each of `expected`, and the conjugate of each that is complex.
#[track_caller]
fn has_eigenvalues(point: &Equilibrium, expected: &[(f64, f64)]) {
    let mut left = point.eigenvalues.clone();
    for (re, im) in
        expected.iter().flat_map(|&(re, im)| if im == 0.0 { vec![(re, 0.0)] } else { vec![(re, im), (re, -im)] })
    {
        let found = left.iter().position(|value| {
            (value.re - re).abs() < 1e-6 && (value.im - im).abs() < 1e-6 && (im == 0.0) == (value.im == 0.0)
        });
        left.remove(found.unwrap_or_else(|| panic!("{re} + {im}i is not in {:?}", point.eigenvalues)));
    }
    assert_eq!(left, []);
}

#[track_caller]
fn roots(rule: &str, expected: &[f64]) -> Analysis {
    let analysis = study(&format!("x' = {rule}\nx(0) = 1"), &[]);
    assert!(expected.iter().all(|root| at(&analysis, &[*root]).isolated), "{rule}");
    assert_eq!(
        analysis.equilibria.len(),
        expected.len(),
        "{rule}: {:?}",
        analysis.equilibria.iter().map(values).collect::<Vec<_>>()
    );
    analysis
}

#[test]
fn two_species_have_their_published_equilibria() {
    let verdict = |analysis: &Analysis, state: &[f64]| (at(analysis, state).kind, at(analysis, state).stability);
    let predation = study("lotka-volterra", &[]);
    assert_eq!(
        [verdict(&predation, &[0.0, 0.0]), verdict(&predation, &[20.0, 10.0])],
        [(Type::Saddle, Unstable), (Type::Center, Undetermined)]
    );
    let competition = study("competition", &[]);
    assert_eq!(
        [[0.0, 0.0], [1.0, 0.0], [0.0, 0.75], [0.5, 0.5]].map(|state| verdict(&competition, &state)),
        [
            (Type::Node, Unstable),
            (Type::Saddle, Unstable),
            (Type::Saddle, Unstable),
            (Type::Node, AsymptoticallyStable)
        ]
    );
    assert!(competition.complete && competition.equilibria.len() == 4 && competition.r0.is_none());
    assert_eq!(
        verdict(&study("competition", &[("c", 0.5), ("d", 0.25), ("l", 0.75)]), &[0.5, 0.5]),
        (Type::Saddle, Unstable)
    );
    close(at(&study("eco-epidemic", &[]), &[0.72, 0.24, 0.8]).spectral_radius.unwrap(), 1.0161485, 1e-7);
}

#[test]
fn formulas_read_as_a_person_writes_them() {
    let formula = |id: &str, point: usize, name: &str| {
        study(id, &[]).equilibria[point].formulas.as_ref().unwrap()[name].text.clone()
    };
    assert_eq!(formula("lotka-volterra", 1, "P"), "P = c/gamma");
    assert_eq!(formula("competition", 3, "P"), "P = (a*d - k*c)/(b*d - k*l)");
    assert_eq!(formula("beverton-holt", 1, "P"), "P = (k - 1)/c");
    assert_eq!(formula("ricker-harvest", 1, "P"), "P = (r + ln(1 - gamma))/(1 - gamma)");
    assert_eq!(formula("sir-mickens", 1, "S"), "S = (d + gamma)/beta");
    let jacobian =
        |id| study(id, &[]).jacobian.unwrap().concat().into_iter().map(|entry| entry.unwrap().text).collect::<Vec<_>>();
    assert_eq!(jacobian("sir"), ["-beta*I", "-beta*S", "beta*I", "beta*S - gamma"]);
    assert_eq!(jacobian("competition")[0], "a - 2*b*P - k*Q");
    assert_eq!(jacobian("beverton-holt"), ["k/(1 + c*P)^2"]);
    assert_eq!(jacobian("gompertz"), ["r*ln(K/P) - r"]);
}

#[test]
fn sir_has_a_line_of_equilibria_that_changes_stability_at_the_threshold() {
    let typed = "S' = -b*S*I\nI' = b*S*I - g*I\nb = 0.0004; g = 0.04\nS(0) = 997; I(0) = 3";
    for (model, end) in [("sir", Some(1000.0)), (typed, None)] {
        let analysis = study(model, &[]);
        let piece = |point: &Equilibrium| {
            (point.isolated, point.state["I"], point.family.as_ref().map(|line| (line.from, line.to)), point.stability)
        };
        let pieces: Vec<_> = analysis.equilibria.iter().map(piece).collect();
        assert_eq!(
            pieces,
            [(false, 0.0, Some((Some(0.0), Some(100.0))), Stable), (false, 0.0, Some((Some(100.0), end)), Unstable)]
        );
        assert_eq!(analysis.variables, ["S", "I"]);
    }
}

#[test]
fn the_mickens_table_holds() {
    #[rustfmt::skip]
    let rows: [(_, &[_], _, &[_], &[_]); 8] = [
        ("sir-mickens", &[("beta", 0.2)], 0.170940, &[1.111111, 0.0, 0.0], &[(0.526316, 0.0), (0.526316, 0.0), (0.531401, 0.0)]),
        ("sir-mickens", &[], 2.564103, &[0.433333, 0.469231, 0.208547], &[(0.526316, 0.0), (0.530890, 0.143114)]),
        ("sir-mickens", &[("beta", 6.0)], 5.128205, &[0.216667, 0.619231, 0.275214], &[(0.526316, 0.0), (0.402055, 0.128196)]),
        ("sis-mickens", &[], 6.0, &[0.333333, 1.190476], &[(0.420211, 0.0), (0.524671, 0.0)]),
        ("sis-mickens", &[("gamma", 0.0), ("beta", 0.01)], 0.028571, &[2.0, 0.0], &[(0.666667, 0.0), (0.6, 0.0)]),
        ("sis-mickens", &[("gamma", 0.0)], 8.571429, &[0.233333, 1.261905], &[(0.343488, 0.0), (0.550789, 0.0)]),
        ("sis-mickens", &[("gamma", 0.0), ("mu", 0.7), ("beta", 0.1)], 0.204082, &[1.428571, 0.0], &[(0.588235, 0.0), (0.672269, 0.0)]),
        ("sis-mickens", &[("gamma", 0.0), ("mu", 0.7)], 6.122449, &[0.233333, 1.195238], &[(0.321622, 0.0), (0.588235, 0.0)]),
    ];
    for (id, params, r0, state, spectrum) in rows {
        let (analysis, continuous) = (study(id, params), study(&id.replace("mickens", "vital"), params));
        for analysis in [&analysis, &continuous] {
            close(analysis.r0.unwrap() - r0, 0.0, 1e-6);
            assert_eq!(at(analysis, state).stability, AsymptoticallyStable);
            assert_eq!(analysis.equilibria.iter().filter(|point| point.feasible).count(), if r0 > 1.0 { 2 } else { 1 });
        }
        has_eigenvalues(at(&analysis, state), spectrum);
    }
}

#[test]
fn rounding_does_not_turn_a_repeated_eigenvalue_into_a_spiral() {
    let analysis = study("sir-map", &[]);
    has_eigenvalues(at(&analysis, &[0.5, 1.125, 0.375]), &[(0.7, 0.0), (0.4, 0.0), (0.4, 0.0)]);
    assert_eq!(at(&analysis, &[0.5, 1.125, 0.375]).kind, Type::Node);
    assert_eq!(at(&study("sir-map", &[("beta", 0.15)]), &[2.0, 0.0, 0.0]).stability, AsymptoticallyStable);
}

#[test]
fn each_row_of_the_stability_table_holds() {
    for ([a, b, c, d], kind, linear, nonlinear) in [
        ([-1.0, 0.3, 0.0, -2.0], Type::Node, AsymptoticallyStable, AsymptoticallyStable),
        ([2.0, 1.0, 1.0, 2.0], Type::Node, Unstable, Unstable),
        ([0.0, 1.0, 1.0, 0.0], Type::Saddle, Unstable, Unstable),
        ([-0.3, 0.0, 0.0, -0.3], Type::ProperNode, AsymptoticallyStable, AsymptoticallyStable),
        ([-0.3, 1e-9, 0.0, -0.3], Type::ImproperNode, AsymptoticallyStable, AsymptoticallyStable),
        ([0.1, -0.1, 0.1, 0.3], Type::ImproperNode, Unstable, Unstable),
        ([-0.2, 1.0, -1.0, -0.2], Type::Spiral, AsymptoticallyStable, AsymptoticallyStable),
        ([1e-9, 1.0, -1.0, 0.0], Type::Spiral, Unstable, Unstable),
        ([0.3, 1.1, -0.7, -0.3], Type::Center, Stable, Undetermined),
        ([-0.1, 0.3, 0.2, -0.6], Type::Degenerate, Stable, Undetermined),
        ([0.1, 0.3, 0.2, 0.6], Type::Degenerate, Unstable, Unstable),
        ([0.0, 1.0, 0.0, 0.0], Type::Degenerate, Unstable, Undetermined),
        ([0.0, 0.0, 0.0, 0.0], Type::Degenerate, Stable, Undetermined),
    ] {
        let params = [("a", a), ("b", b), ("c", c), ("d", d)];
        let found: Vec<_> = study("linear-system", &params)
            .equilibria
            .iter()
            .map(|point| (point.kind, point.stability, point.isolated))
            .collect();
        assert_eq!(found, [(kind, linear, kind != Type::Degenerate)], "{params:?}");
        let bent =
            study("x' = a*x + b*y - x^3\ny' = c*x + d*y - y^3\na = 1; b = 1; c = 1; d = 1; x0 = 1; y0 = 1", &params);
        assert_eq!((at(&bent, &[0.0, 0.0]).kind, at(&bent, &[0.0, 0.0]).stability), (kind, nonlinear), "{params:?}");
    }
}

#[test]
fn the_spectral_radius_rule_holds() {
    for ([a, b, c, d], stability, jury) in [
        ([0.8, 0.5, -0.5, 0.8], AsymptoticallyStable, true),
        ([-1.1, 0.0, 0.0, 0.5], Unstable, false),
        ([0.6, 0.8, -0.8, 0.6], Stable, false),
        ([-1.0, 0.0, 0.0, -1.0], Stable, false),
        ([-1.0, 1.0, 0.0, -1.0], Unstable, false),
        ([1.0, 1.0, 0.0, 1.0], Unstable, false),
        ([1.0, 0.0, 0.0, 0.5], Stable, false),
    ] {
        let analysis = study("linear-map", &[("a", a), ("b", b), ("c", c), ("d", d)]);
        assert_eq!(
            analysis.equilibria.iter().map(|point| (point.stability, point.jury.unwrap().holds)).collect::<Vec<_>>(),
            [(stability, jury)],
            "{a} {b} {c} {d}"
        );
    }
    assert_eq!(at(&study("logistic-map", &[("rho", 3.0)]), &[2.0 / 3.0]).stability, Undetermined);
    assert_eq!(
        study("beverton-holt", &[("k", 1.0)]).equilibria.iter().map(|point| point.stability).collect::<Vec<_>>(),
        [Undetermined]
    );
}

#[test]
fn a_double_root_is_found_once_and_not_called_stable() {
    for (rule, root) in [
        ("x*(1 - x) - 0.25", 0.5),
        ("r*x*(1 - x/K) - h\nr = 0.3; K = 100; h = 7.5", 50.0),
        ("r*x*(1 - x/K) - h\nr = 1/7; K = 3e7; h = 3e7/28", 1.5e7),
        ("r*x*(1 - x) - r/4\nr = pi", 0.5),
        ("1 + ln(x) - x", 1.0),
        ("x*exp(-x) - exp(-1)", 1.0),
    ] {
        let point = &roots(rule, &[root]).equilibria[0];
        assert_eq!(
            (point.stability, point.phase_line, point.isolated),
            (Undetermined, Some(PhaseLine::AttractsFromAbove), true),
            "{rule}"
        );
    }
    roots("x*(1 - x) - 0.2500001", &[]);
    roots("x*(1 - x) - 0.2499999999", &[0.49999, 0.50001]);
    assert_eq!(roots("-(x - 0.1)^3", &[0.1]).equilibria[0].phase_line, Some(PhaseLine::Attracts));
}

#[test]
fn roots_are_found_at_any_scale_and_false_ones_are_not() {
    assert!(roots("x^3 - 6*x^2 + 11*x - 6", &[1.0, 2.0, 3.0]).complete);
    assert!(roots("x*(x - 1e-9)*(1e12 - x)", &[0.0, 1e-9, 1e12]).complete);
    assert!(!roots("cos(x) - x", &[0.73908513]).complete);
    roots("1e9 - x - sqrt(x)", &[999_968_377.7]);
    roots("x*exp(-x) + x^3*exp(-2*x)", &[0.0]);
    roots("1/(x - 2) + 0*sin(x) + exp(-x^2)/(x - 2)", &[]);
    roots("if(x > 2, -1, 1)", &[]);
    roots("1 + x^2", &[]);
    assert!(!study("x' = sin(x)\nx(0) = 1", &[]).complete);
}

#[test]
fn a_corner_is_not_linearised() {
    for rule in ["abs(x)", "max(x, -2*x)", "if(x > 0, x, -x)", "sqrt(x)"] {
        assert_eq!(roots(rule, &[0.0]).equilibria[0].reason, Reason::NotSmooth, "{rule}");
    }
}

#[test]
fn special_values_that_break_the_formulas_are_solved_afresh() {
    let parallel = study("competition", &[("l", 1.0), ("c", 1.0)]);
    assert!(
        parallel.complete
            && parallel
                .equilibria
                .iter()
                .any(|point| !point.isolated && (point.state["P"] + point.state["Q"] - 1.0).abs() < 1e-12)
    );
    assert_eq!(
        study("malthus", &[("b", 0.1)])
            .equilibria
            .iter()
            .map(|point| (point.isolated, point.stability))
            .collect::<Vec<_>>(),
        [(false, Stable)]
    );
    assert_eq!(study("affine", &[("r1", 0.0)]).equilibria.len(), 0);
    let threshold = study("sir-vital", &[("beta", 1.17)]);
    assert_eq!(
        (threshold.r0, threshold.equilibria.len(), threshold.equilibria[0].stability),
        (Some(1.0), 1, Undetermined)
    );
}

#[test]
fn scaling_the_population_changes_no_verdict() {
    for beta in [0.2, 1.17, 3.0] {
        let verdicts = |scale: f64| {
            let analysis =
                study("sir-vital", &[("Lambda", scale), ("beta", beta / scale), ("S", scale), ("I", 0.5 * scale)]);
            analysis.equilibria.iter().map(|point| (point.kind, point.stability, point.feasible)).collect::<Vec<_>>()
        };
        assert_eq!([verdicts(1e7), verdicts(1e-7)], [verdicts(1.0), verdicts(1.0)]);
    }
}

#[test]
fn a_system_that_does_not_factor_is_searched_and_says_so() {
    // A toggle switch: by symmetry one root has x = y, with x·(1 + x^2.5) = 2 at x = 1.
    let toggle = study("x' = 2/(1 + y^2.5) - x\ny' = 2/(1 + x^2.5) - y\nx(0) = 3; y(0) = 1", &[]);
    assert_eq!((toggle.complete, toggle.equilibria.len(), at(&toggle, &[1.0, 1.0]).kind), (false, 3, Type::Saddle));
    let circle = study("x' = x*(1 - x^2 - y^2)\ny' = y*(1 - x^2 - y^2)\nx(0) = 3; y(0) = 1", &[]);
    assert!(at(&circle, &[0.0, 0.0]).isolated && circle.equilibria.iter().any(|point| !point.isolated));
    assert!(circle.equilibria.iter().all(|point| point.stability != AsymptoticallyStable));
}

#[test]
fn time_and_events_leave_verdicts_open() {
    for id in ["seasonal", "tumour", "beverton-holt-seasons"] {
        assert!(study(id, &[]).equilibria.iter().all(|point| point.stability == Undetermined), "{id}");
    }
    // With no treatment, the time drops out of the equation.
    assert_eq!(at(&study("tumour", &[("c", 0.0)]), &[1000.0]).stability, AsymptoticallyStable);
    assert_eq!(study("x' = cos(t) - x\nx(0) = 1", &[]).equilibria.len(), 0);
}

#[test]
fn every_small_whole_matrix_has_the_eigenvalues_of_its_polynomial() {
    for code in 0..19_683_u32 {
        let a: Vec<f64> = (0..9).map(|k| f64::from(code / 3_u32.pow(k) % 3) - 1.0).collect();
        let minor = |i: usize, j: usize, k: usize, l: usize| a[3 * i + k] * a[3 * j + l] - a[3 * i + l] * a[3 * j + k];
        let (trace, pairs) = (a[0] + a[4] + a[8], minor(0, 1, 0, 1) + minor(0, 2, 0, 2) + minor(1, 2, 1, 2));
        let determinant = a[0] * minor(1, 2, 1, 2) - a[1] * minor(1, 2, 0, 2) + a[2] * minor(1, 2, 0, 1);
        let spectrum = Spectrum::of(3, &a, &[]).unwrap();
        let [x, y, z] = spectrum.values[..] else { panic!("{a:?}") };
        for (found, expected) in [(x + y + z, trace), (x * y + y * z + x * z, pairs), (x * y * z, determinant)] {
            assert!((found.re - expected).abs() + found.im.abs() < 1e-9, "{a:?}: {:?}", spectrum.values);
        }
        let discriminant = 18.0 * trace * pairs * determinant - 4.0 * trace.powi(3) * determinant
            + (trace * pairs).powi(2)
            - 4.0 * pairs.powi(3)
            - 27.0 * determinant.powi(2);
        assert_eq!([x, y, z].iter().all(|value| value.im == 0.0), discriminant >= 0.0, "{a:?}: {:?}", spectrum.values);
        assert_eq!(x == y || y == z, discriminant == 0.0, "{a:?}: {:?}", spectrum.values);
        for vector in spectrum.eigenvectors(x) {
            (0..3).for_each(|i| {
                assert!(
                    (0..3).fold(x * vector[i], |rest, j| rest - vector[j].scaled(a[3 * i + j])).abs() < 1e-8,
                    "{a:?}"
                )
            });
        }
    }
    assert!(eigenvalues(2, &[f64::NAN, 1.0, 1.0, 0.0]).is_none());
}

#[test]
fn reactions_are_reduced_by_all_that_they_conserve() {
    let enzyme = study("S + E -> C : S*E; C -> S + E : C; C -> E + P : C/2; S0 = 10; E0 = 1; C0 = 0; P0 = 0", &[]);
    assert_eq!((enzyme.equilibria.len(), at(&enzyme, &[0.0, 1.0, 0.0, 10.0]).stability), (1, AsymptoticallyStable));
    let (binding, root) = (study("A + B -> C : A*B; C -> A + B : C; A0 = 2; B0 = 1; C0 = 0", &[]), 2.0_f64.sqrt());
    assert!(at(&binding, &[root, root - 1.0, 2.0 - root]).isolated);
}

#[test]
fn a_typed_singular_system_keeps_its_line() {
    for (model, stability) in [
        ("x' = x + y; y' = -x - y", Unstable),
        ("x' = -2*x + 4*y; y' = x - 2*y", Stable),
        ("x[n+1] = x/2 + y; y[n+1] = x/2", Stable),
    ] {
        let found: Vec<_> = study(&format!("{model}; x0 = 1; y0 = 0"), &[])
            .equilibria
            .iter()
            .map(|point| (point.isolated, point.stability))
            .collect();
        assert_eq!(found, [(false, stability)], "{model}");
    }
}

#[test]
fn a_surface_is_cut_where_one_variable_decides() {
    let deadly = study(
        "S' = -b*S*I; I' = b*S*I - g*I - m*I; R' = g*I; D' = m*I; b = 0.001; g = 0.2; m = 0.05; S0 = 999; I0 = 1; R0 = 0; D0 = 0",
        &[],
    );
    let piece =
        |point: &Equilibrium| (point.family.as_ref().map(|family| (family.free.len(), family.to)), point.stability);
    assert_eq!(
        deadly.equilibria.iter().map(piece).collect::<Vec<_>>(),
        [(Some((2, Some(250.0))), Stable), (Some((2, Some(1000.0))), Unstable)]
    );
    let reed_frost = study("S[n+1] = S*exp(-b*I); I[n+1] = S*(1 - exp(-b*I)); b = 0.002; S[0] = 999; I[0] = 1", &[]);
    assert!(reed_frost.equilibria.iter().any(|point| point.stability == Stable && point.feasible));
    assert_eq!(at(&roots("x*(1 - x^0.5)", &[0.0, 1.0]), &[0.0]).stability, Unstable);
}
