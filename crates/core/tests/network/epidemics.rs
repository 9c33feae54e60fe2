use super::*;
use lince_core::Floats;
use lince_core::network::{Disease, Equations, Outbreak, Scenario, Strategy, compare_vaccination, equations, outbreak};

fn scenario(disease: Disease, end: f64, runs: u32) -> Scenario {
    Scenario { disease, end: Some(end), runs: Some(runs.into()), by_node: true, ..Scenario::default() }
}

fn solved(source: &Source, scenario: &Scenario) -> Equations {
    equations(source, scenario, &mut |_| {}).unwrap()
}

fn random(source: &Source, scenario: &Scenario) -> Outbreak {
    outbreak(source, scenario, &mut |_| {}).unwrap()
}

#[test]
fn on_the_example_the_equations_overstate_the_true_mean() {
    let (example, scenario) = (family(Kind::Example, 6), scenario(Disease::Si, 5.0, 40_000));
    assert_near(solved(&example, &scenario).total["I"][100], 5.5666594, 1e-6);
    let runs = random(&example, &scenario);
    assert_near(runs.mean["I"][100], 4.3662676, 3.0 * runs.cases_error);
    assert!(runs.cases_error < 0.01);
}

#[test]
fn on_a_complete_graph_the_equations_are_the_logistic() {
    let start = Some(Floats(vec![0.05; 20]));
    let all =
        solved(&family(Kind::Complete, 20), &Scenario { beta: Some(0.02), start, ..scenario(Disease::Si, 20.0, 1) });
    for (row, t) in all.t.iter().enumerate() {
        let logistic = 20.0 / (1.0 + 19.0 * (-0.02 * 19.0 * t).exp());
        assert_near(all.total["I"][row], logistic, 1e-6);
        assert_near(all.mixed["I"][row], logistic, 1e-6);
    }
}

#[test]
fn a_part_with_no_case_stays_healthy_and_so_does_one_behind_a_vaccine() {
    let graph = typed("1-2, 2-3, 3-4, 5-6");
    let scenario = Scenario { vaccinated: Floats(vec![2.0]), ..scenario(Disease::Si, 100.0, 100) };
    assert_eq!(random(&graph, &scenario).risk.0, [1.0, 1.0, 0.0, 0.0, 0.0, 0.0]);
    let all = solved(&graph, &scenario);
    assert_eq!((all.reachable, &all.by_node.unwrap()[602..]), (2, &[0.0; 4][..]));
    assert_near(all.total["S"][100], 3.0, 1e-8);
}

#[test]
fn sir_along_a_line_crosses_each_edge_with_the_chance_beta_over_beta_plus_gamma() {
    let runs = random(&typed("1-2, 2-3, 3-4"), &scenario(Disease::Sir, 500.0, 20_000));
    (0..4).for_each(|steps| assert_near(runs.risk[steps], (0.5f64 / 0.7).powi(steps as i32), 0.012));
}

#[test]
fn sis_on_a_pair_follows_its_master_equation() {
    let (mut one, mut both) = (1.0, 0.0);
    for _ in 0..100_000 {
        (one, both) = (one + 1e-4 * (0.4 * both - 0.7 * one), both + 1e-4 * (0.5 * one - 0.4 * both));
    }
    let runs = random(&typed("a b"), &scenario(Disease::Sis, 10.0, 20_000));
    assert_near(runs.mean["I"][100], one + 2.0 * both, 3.0 * runs.sd["I"][100] / 20_000f64.sqrt());
}

#[test]
fn sis_on_a_complete_graph_is_a_birth_and_death_chain() {
    let mut chances = [0.0; 10];
    chances[1] = 1.0;
    for _ in 0..60_000 {
        let before = chances;
        for ill in 1..=8 {
            let [up, down] = [0.05 * (ill * (8 - ill)) as f64, 0.2 * ill as f64].map(|rate| 5e-4 * rate * before[ill]);
            (chances[ill - 1], chances[ill], chances[ill + 1]) =
                (chances[ill - 1] + down, chances[ill] - up - down, chances[ill + 1] + up);
        }
    }
    let runs =
        random(&family(Kind::Complete, 8), &Scenario { beta: Some(0.05), ..scenario(Disease::Sis, 30.0, 20_000) });
    let mean = chances.iter().enumerate().map(|(ill, chance)| ill as f64 * chance).sum();
    assert_near(runs.mean["I"][100], mean, 3.0 * runs.sd["I"][100] / 20_000f64.sqrt());
}

#[test]
fn sis_equations_persist_just_above_the_threshold() {
    let ring = family(Kind::Ring, 10);
    let last = |beta: f64| solved(&ring, &Scenario { beta: Some(beta), ..scenario(Disease::Sis, 2000.0, 1) });
    assert_near(last(0.09).total["I"][100], 0.0, 1e-6);
    assert_near(last(0.125).total["I"][100], 10.0 * (1.0 - 0.2 / 0.25), 1e-6);
    assert_near(last(0.125).threshold, 0.5, 1e-9);
}

#[test]
fn the_linear_approximation_is_the_matrix_exponential() {
    let all = solved(&typed("a b\nb c"), &scenario(Disease::Si, 2.0, 1));
    let rate = 2f64.sqrt();
    assert_near(all.linear[100], rate.cosh() + rate.sinh() / rate, 1e-6);
    assert_near(all.leading[100], 0.5 * (1.0 + 1.0 / rate) * rate.exp(), 1e-9);
}

#[test]
fn steps_follow_their_recurrence_and_say_when_they_are_too_long() {
    let stepped =
        |step: f64| solved(&typed("a b"), &Scenario { step: Some(step), ..scenario(Disease::Si, 6.0, 1) }).stepped;
    assert_eq!(stepped(1.0).total["I"][..4], [1.0, 1.5, 1.75, 1.875]);
    assert_eq!(stepped(3.0).warning.unwrap().code(), "step-leaves-probabilities");
}

#[test]
fn the_history_replays_the_first_run() {
    let source = family(Kind::SmallWorld, 50);
    let runs = random(&source, &Scenario { history: true, beta: Some(2.0), ..scenario(Disease::Sis, 5.0, 3) });
    let (history, graph, mut states) = (runs.history.unwrap(), built(&source), [0.0; 50]);
    states[0] = 1.0;
    for k in 0..history.t.len() {
        let (node, source) = (history.node[k], history.source[k]);
        let joins = |edge: (&f64, &f64)| edge == (&node, &source) || edge == (&source, &node);
        assert!(source < 0.0 || (states[source as usize] == 1.0 && graph.from.iter().zip(graph.to.iter()).any(joins)));
        assert_ne!(std::mem::replace(&mut states[node as usize], history.state[k]), history.state[k]);
    }
    assert!(history.t.len() > 50 && states.iter().sum::<f64>() == runs.first["I"][100]);
}

#[test]
fn one_dose_stops_a_star_only_if_it_goes_to_the_centre() {
    let star = typed(&(0..10).map(|leaf| format!("leaf{leaf} hub\n")).collect::<String>());
    let scenario = Scenario { doses: Some(1.0), strategy: Strategy::Central, ..scenario(Disease::Si, 200.0, 2000) };
    assert_eq!(random(&star, &scenario).vaccinated.0, [1.0]);
    let compared = compare_vaccination(&star, &scenario, &mut |_| {}).unwrap();
    assert_eq!((compared.doses[1], compared.central.mean[0], compared.central.mean[1]), (1.0, 11.0, 1.0));
    assert_near(compared.random.mean[1], 0.1 + 0.9 * 10.0, 3.0 * compared.random.error[1]);
}

#[test]
fn bad_scenarios_are_refused_and_endless_ones_stop() {
    let graph = family(Kind::Complete, 20);
    let refusal = |scenario: Scenario| outbreak(&graph, &scenario, &mut |_| {}).unwrap_err().code();
    assert_eq!(refusal(Scenario { infected: Some(Floats(vec![20.0])), ..Scenario::default() }), "no-such-node");
    assert_eq!(refusal(Scenario { vaccinated: Floats(vec![0.0]), ..Scenario::default() }), "infected-and-vaccinated");
    assert_eq!(refusal(Scenario { beta: Some(f64::NAN), ..Scenario::default() }), "bad-option");
    let endless = Scenario { budget: Some(1e-3), ..scenario(Disease::Sis, 1e9, 5) };
    assert_eq!(random(&graph, &endless).warnings[0].code(), "out-of-budget");
    assert_eq!(solved(&graph, &endless).warnings[0].code(), "out-of-budget");
}
