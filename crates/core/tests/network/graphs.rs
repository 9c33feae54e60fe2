use super::*;
use std::collections::HashSet;
use std::f64::consts::PI;

const KINDS: [Kind; 6] = [Kind::Complete, Kind::Ring, Kind::Lattice, Kind::Random, Kind::SmallWorld, Kind::ScaleFree];

#[test]
fn the_example_has_its_known_eigenvalue_and_centralities() {
    let example = built(&family(Kind::Example, 6));
    assert_near(example.eigenvalue, 2.2784136, 1e-7);
    for (found, expected) in example.centrality.iter().zip([0.183073, 0.417116, 0.183073, 0.584217, 0.456986, 0.456986])
    {
        assert_near(*found, expected, 1e-6);
    }
}

#[test]
fn leading_eigenvalues_match_closed_forms() {
    let star: String = (1..50).map(|leaf| format!("0 {leaf}\n")).collect();
    let line: String = (1..400).map(|node| format!("{} {node}\n", node - 1)).collect();
    for (source, expected) in [
        (family(Kind::Complete, 30), 29.0),
        (family(Kind::Ring, 31), 2.0),
        (family(Kind::Lattice, 3600), 4.0 * (PI / 61.0).cos()),
        (typed(&star), 7.0),
        (typed(&line), 2.0 * (PI / 401.0).cos()),
        (typed("a b\nb c\nc a\nx y"), 2.0),
        (family(Kind::Complete, 1), 0.0),
    ] {
        let graph = built(&source);
        assert_near(graph.eigenvalue, expected, 1e-9);
        assert!(graph.warnings.is_empty() && graph.centrality.iter().all(|entry| *entry >= 0.0));
    }
}

#[test]
fn every_family_is_a_simple_graph_at_any_size() {
    for (kind, nodes) in KINDS.into_iter().flat_map(|kind| [1, 2, 3, 4, 5, 9, 40].map(|nodes| (kind, nodes))) {
        for degree in [0.0, 1.0, 4.0, 100.0] {
            let source = Source { degree: Some(degree), rewiring: Some(1.0), ..family(kind, nodes) };
            let graph = network(&source, true, &mut |_| {}).unwrap();
            let ends = graph.from.iter().zip(graph.to.iter());
            let pairs: HashSet<_> =
                ends.map(|(a, b)| (a.min(*b) as u32, a.max(*b) as u32)).filter(|(a, b)| a < b).collect();
            assert_eq!(pairs.len(), graph.from.len(), "{source:?}");
            let layout = graph.layout.unwrap();
            assert!(layout.x.iter().chain(layout.y.iter()).all(|at| at.abs() < 1.001), "{source:?}");
        }
    }
}

#[test]
fn families_have_their_usual_shapes() {
    let most = |kind| built(&family(kind, 2000)).degree.iter().copied().fold(0.0, f64::max);
    assert!(most(Kind::ScaleFree) > 50.0 && most(Kind::Random) < 18.0 && most(Kind::SmallWorld) < 10.0);
    assert_eq!(built(&family(Kind::Random, 2000)).from.len(), 4000);
    assert_eq!(built(&family(Kind::SmallWorld, 2000)).from.len(), 4000);
}

#[test]
fn a_layout_keeps_nodes_apart_and_neighbours_near() {
    for kind in [Kind::ScaleFree, Kind::Random, Kind::SmallWorld] {
        let graph = network(&family(kind, 200), true, &mut |_| {}).unwrap();
        let layout = graph.layout.unwrap();
        let distance = |a: usize, b: usize| (layout.x[a] - layout.x[b]).hypot(layout.y[a] - layout.y[b]);
        let all: Vec<f64> = (0..200).flat_map(|a| (0..a).map(move |b| distance(a, b))).collect();
        let edges: f64 = graph.from.iter().zip(graph.to.iter()).map(|(a, b)| distance(*a as usize, *b as usize)).sum();
        assert!(all.iter().all(|gap| *gap > 0.8 * layout.spacing), "{kind:?}");
        assert!(edges / (graph.from.len() as f64) < 0.55 * all.iter().sum::<f64>() / all.len() as f64, "{kind:?}");
    }
}

#[test]
fn limits_are_named_just_past_them() {
    let refusal = |source: Source| network(&source, false, &mut |_| {}).err().map(|notice| notice.code());
    assert_eq!(refusal(family(Kind::Ring, 100_000)), None);
    assert_eq!(refusal(family(Kind::Ring, 100_001)), Some("too-many-nodes"));
    assert_eq!(refusal(family(Kind::Complete, 1414)), None);
    assert_eq!(refusal(family(Kind::Complete, 1415)), Some("too-many-edges"));
    assert_eq!(refusal(typed(&" ".repeat(20_000_001))), Some("network-text-too-long"));
}
