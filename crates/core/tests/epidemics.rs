//! R₀, outbreaks, totals, cycles and fates, against closed forms and published figures.

mod common;

use common::*;
use lince_core::analysis::{Basis, Coupling, Fate, Stability};

#[test]
fn r0_has_its_value_and_its_formula() {
    let chain = "S -> E : b*S*I\nE -> I : s*E\nI -> : g*I\nE -> : m*E\n-> S : L\nS -> : m*S\nb = 3; s = 2; g = 5; m = 1; L = 7\nS0 = 1; E0 = 0; I0 = 1";
    for (model, value, formula) in [
        ("sir", 10.0, "beta*N/gamma"),
        ("sis", 2.5, "beta*N/gamma"),
        ("sir-frequency", 3.0, "beta/gamma"),
        ("seir", 0.5 / 0.15, "beta/gamma"),
        ("sir-quarantine", 0.4 / 0.14, "beta*N/(gamma + q)"),
        ("sir-vital", 3.0 / (0.9 * 1.3), "beta*Lambda/(mu*(d + gamma))"),
        ("sir-map", 4.0, "beta*Lambda/(mu*(mu + gamma))"),
        ("ross", 8.1_f64.sqrt(), "sqrt(b^2*p^2*M/(a*m*N))"),
        (chain, 2.8, "b*s*L/(g*m*(s + m))"),
    ] {
        let found = study(model, &[]).reproduction.unwrap();
        close(found.value, value, 1e-12);
        assert_eq!(found.formula.unwrap().text, format!("R0 = {formula}"));
    }
    for id in ["si", "si-periodic", "lotka-volterra", "verhulst"] {
        assert_eq!(study(id, &[]).r0, None, "{id}");
    }
    assert_eq!(
        study("P[n+1] = k*P\nR0 = k\nk = 3\nP[0] = 1", &[]).reproduction.map(|found| (found.value, found.basis)),
        Some((3.0, Basis::Stated))
    );
}

#[test]
fn a_typed_epidemic_needs_no_declarations() {
    let typed = study(
        "dS/dt = −βSI\ndI/dt = βSI − γI\ndR/dt = γI\nβ = 0,0004\nγ = 0,04\nS0 = 997; I0 = 3; R0 = 0\nt in 0..10",
        &[],
    );
    close(typed.r0.unwrap(), 10.0, 1e-12);
    // The peak is past the end of the range.
    close(typed.outbreak.unwrap().peak.unwrap().time, 22.750339, 1e-7);
    let vectors = "A -> B : b*A*D\nC -> D : b*C*B\nB -> : g*B\nD -> : m*D\nb = 0.1; g = 1; m = 4\nA0 = 99; B0 = 1; C0 = 400; D0 = 0";
    close(study(vectors, &[]).r0.unwrap(), 10.0, 1e-12);
}

#[test]
fn the_sir_outbreak_has_its_published_figures() {
    let analysis = study("sir", &[]);
    let (outbreak, found) = (analysis.outbreak.unwrap(), analysis.reproduction.unwrap());
    close(outbreak.peak.unwrap().value, 670.04194, 1e-8);
    close(outbreak.peak.unwrap().time, 22.750339, 1e-7);
    close(outbreak.final_size.unwrap().susceptible, 0.045284232, 1e-7);
    close(found.threshold.as_ref().unwrap().value, 100.0, 1e-12);
    close(found.threshold.unwrap().effective, 9.97, 1e-12);
    close(found.herd_immunity.unwrap(), 0.9, 1e-12);
    let school = study("sir", &[("beta", 10.0 / 7680.0), ("gamma", 3.0 / 360.0), ("S", 50.0), ("I", 1.0)])
        .outbreak
        .unwrap()
        .peak
        .unwrap();
    close(school.value, 31.443360, 1e-7);
    close(school.time, 103.76698, 1e-7);
    close(
        study("sir-frequency", &[("beta", 0.2), ("I", 1e-6)]).outbreak.unwrap().final_size.unwrap().fraction,
        0.796812,
        1e-6,
    );
    // With no transmission, 100 cases fall to one in ln(100)/γ.
    let fading = study("sir", &[("beta", 0.0), ("I", 100.0)]).outbreak.unwrap();
    assert!(!fading.grows && fading.peak.is_none());
    close(fading.duration.unwrap().length, 100.0_f64.ln() / 0.04, 1e-6);
    assert!(study("sis", &[]).outbreak.is_some_and(|endemic| endemic.peak.is_none() && endemic.final_size.is_none()));
}

#[test]
fn totals_are_conserved_or_bounded() {
    let closed = study("sir", &[]).population;
    assert_eq!(
        (closed.conserved[0].definition.text.as_str(), closed.conserved[0].value, closed.reduced.len()),
        ("N = S + I + R", 1000.0, 2)
    );
    let balanced = "-> S : m*N\nS -> I : S*I\nS -> : m*S\nI -> : m*I\nN = S + I\nm = 1; S0 = 2; I0 = 1";
    assert_eq!(study(balanced, &[]).variables, ["I"]);
    for (id, exact, limits) in [
        ("sir-map", true, [2.0, 2.0]),
        ("sis-mickens", false, [1.0 / 0.7, 2.0]),
        ("sis-vital", false, [1.0 / 0.7, 2.0]),
        ("si-periodic", false, [8.0, 20.0]),
    ] {
        let bounds = study(id, &[]).population.changing.unwrap().bounds.unwrap();
        assert_eq!((bounds.exact, bounds.limits), (exact, limits), "{id}");
        assert!(
            (0..bounds.t.len())
                .all(|i| bounds.lower[i] - 1e-9 <= bounds.total[i] && bounds.total[i] <= bounds.upper[i] + 1e-9),
            "{id}"
        );
    }
    close(
        study("sis-mickens", &[]).population.changing.unwrap().bounds.unwrap().upper[3],
        2.0 - 0.5 / 1.5_f64.powi(3),
        1e-12,
    );
}

#[test]
fn equations_are_classified() {
    let kind =
        |id| Some(study(id, &[]).structure).map(|found| (found.linear, found.autonomous, found.coupling)).unwrap();
    assert_eq!(kind("seasonal"), (true, false, Coupling::Single));
    assert_eq!(kind("linear-system"), (true, true, Coupling::Coupled));
    assert_eq!(kind("commensalism"), (false, true, Coupling::OneWay));
    assert_eq!(kind("x' = floor(x)\ny' = y\nx0 = 1; y0 = 1"), (false, true, Coupling::Uncoupled));
}

#[test]
fn a_forced_epidemic_has_its_two_cycle() {
    let analysis = study("si-periodic", &[]);
    let cycle = analysis.cycles.iter().find(|cycle| cycle.reached).unwrap();
    assert_eq!((analysis.forcing_period, cycle.period, cycle.stability), (Some(2), 2, Stability::AsymptoticallyStable));
    for (point, expected) in cycle.points.iter().zip([[8.835996, 4.629029], [9.244564, 4.138747]]) {
        close(point["S"], expected[0], 2e-7);
        close(point["I"], expected[1], 2e-7);
    }
    close(cycle.multipliers[0].re, 0.536847, 1e-6);
    close(cycle.multipliers[0].im, 0.417970, 1e-6);
    assert!(!analysis.theorems[0].applies);
}

#[test]
fn an_eigenvalue_below_minus_one_gives_a_cycle() {
    let analysis = study(
        "si-periodic",
        &[("a", 0.0), ("Lambda", 1.0), ("mu", 0.5), ("d", 0.5), ("b", 1.3), ("S", 1.0), ("I", 1.0)],
    );
    close(analysis.r0.unwrap(), 5.2, 1e-12);
    let endemic = analysis.equilibria.iter().find(|point| point.state["I"] > 0.0).unwrap();
    assert_eq!(endemic.stability, Stability::Unstable);
    close(endemic.eigenvalues[0].re, 0.5, 1e-9);
    close(endemic.eigenvalues[1].re, -1.1, 1e-9);
    let cycle = analysis.cycles.iter().find(|cycle| cycle.reached).unwrap();
    close(cycle.points[0]["S"], 0.176803, 3e-6);
    close(cycle.points[1]["S"], 0.669351, 1e-6);
}

#[test]
fn the_logistic_map_has_its_cycles_stable_or_not() {
    for rho in [3.2, 3.5, 3.9] {
        let cycle = study("logistic-map", &[("rho", rho)]).cycles.remove(0);
        assert_eq!((cycle.period, cycle.reached), (2, rho == 3.2));
        close(cycle.multipliers[0].re, 4.0 + 2.0 * rho - rho * rho, 1e-9);
    }
    assert!(study("logistic-map", &[("rho", 2.9)]).cycles.is_empty());
}

#[test]
fn theorems_apply_just_where_their_conditions_hold() {
    let applying = |id, params: &[_]| {
        study(id, params)
            .theorems
            .into_iter()
            .filter(|theorem| theorem.applies)
            .map(|theorem| theorem.id)
            .collect::<Vec<_>>()
    };
    assert_eq!(applying("sir-mickens", &[]), ["endemic"]);
    assert_eq!(applying("sir-mickens", &[("beta", 0.2)]), ["disease-free"]);
    assert!(applying("sir-mickens", &[("gamma", 0.9)]).is_empty());
    assert_eq!(applying("sis-mickens", &[]), ["endemic-attracts"]);
    assert_eq!(applying("sis-mickens", &[("gamma", 0.0)]), ["endemic-attracts", "endemic"]);
}

#[test]
fn the_fate_is_the_long_run_and_not_the_end_of_the_figure() {
    let fate = |model, params: &[_]| study(model, params).fate;
    let Fate::Oscillates { period: Some(period) } = fate("lotka-volterra", &[]) else { panic!() };
    close(period, 5.4797163, 1e-5);
    assert!(matches!(fate("verhulst", &[("P", 1e-9)]), Fate::Settles { state } if state["P"] == 1000.0));
    assert!(matches!(fate("allee", &[("P", 19.0)]), Fate::Settles { state } if state["P"] == 0.0));
    assert!(matches!(fate("allee", &[("P", 20.0)]), Fate::Rests { .. }));
    assert!(matches!(fate("malthus", &[]), Fate::Grows { upwards: true, .. }));
    assert!(matches!(fate("hyperexponential", &[]), Fate::BlowsUp { time } if (time - 10.0).abs() < 1e-6));
    assert_eq!(fate("logistic-map", &[("rho", 3.5)]), Fate::Cycles { period: 4 });
    assert_eq!(fate("logistic-map", &[("rho", 3.9)]), Fate::Chaos);
    // Between its waves this epidemic looks extinct, and it is not.
    let waves = "S' = 100*mu - 0.5*S*I/100 - mu*S\nI' = 0.5*S*I/100 - (0.1 + mu)*I\nmu = 1/25550\nS(0) = 99\nI(0) = 1\nt in 0..100";
    assert!(!matches!(fate(waves, &[]), Fate::Settles { state } if state["I"] == 0.0));
}

#[test]
fn textbook_epidemics_get_their_r0() {
    for (model, r0) in [
        (
            "S' = -(1 - u)*b*S*I; I' = (1 - u)*b*S*I - g*I; R' = g*I; u = 0.8; b = 0.0015; g = 0.1; S0 = 999; I0 = 1; R0 = 0",
            3.0,
        ),
        (
            "S' = -b*S*I; I' = b*S*I - g*I; R' = g*I; C' = b*S*I; b = 0.0003; g = 0.1; S0 = 990; I0 = 10; R0 = 0; C0 = 0",
            3.0,
        ),
        (
            "T' = 10 - 0.01*T - b*T*V; I' = b*T*V - 0.5*I; V' = 1000*I - 3*V; b = 2e-5; T0 = 1000; I0 = 0; V0 = 1; infected I, V",
            40.0 / 3.0,
        ),
        (
            "S -> I : 0.3*S*W/100; I -> R : 0.1*I; -> V : 20; V -> W : 0.3*V*I/100; V -> : 0.1*V; W -> : 0.1*W; S0 = 99; I0 = 1; R0 = 0; V0 = 50; W0 = 0",
            18.0_f64.sqrt(),
        ),
    ] {
        close(study(model, &[]).r0.expect(model), r0, 1e-7);
    }
    let scaled =
        study("S' = -b*S*I/N; I' = b*S*I/N - g*I; R' = g*I; N = 1000; b = 0.3; g = 0.1; S0 = 999; I0 = 1; R0 = 0", &[]);
    assert_eq!(scaled.reproduction.unwrap().formula.unwrap().text, "R0 = b/g");
    let strains =
        "S' = -S*I/1e4 - S*J/2e3; I' = S*I/1e4 - I/5; J' = S*J/2e3 - J/5; S0 = 990; I0 = 10; J0 = 1; t in 0..200";
    assert!(study(strains, &[]).outbreak.is_some_and(|outbreak| outbreak.variable == "J" && outbreak.peak.is_some()));
}

#[test]
fn reactions_and_food_chains_are_not_epidemics() {
    for model in [
        "x' = 1 - 3*x + x^2*y; y' = 2*x - x^2*y; x0 = 1; y0 = 1",
        "N' = -N*P + Z/5 + P/10; P' = N*P - P*Z - P/10; Z' = P*Z - Z/5; N0 = 1; P0 = 0.1; Z0 = 0.1",
    ] {
        let analysis = study(model, &[]);
        assert!(analysis.r0.is_none() && analysis.outbreak.is_none(), "{model}");
    }
    assert!(matches!(study("N' = 0.01*N*(1 - N/1e12); N(0) = 1", &[]).fate, Fate::Settles { .. }));
}
