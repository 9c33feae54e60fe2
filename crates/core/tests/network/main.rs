//! Graphs, and epidemics on them.

mod epidemics;
mod graphs;
mod reading;

use lince_core::network::{Kind, Network, Source, network};

fn family(kind: Kind, nodes: u32) -> Source {
    Source { kind: Some(kind), nodes: Some(nodes.into()), ..Source::default() }
}

fn typed(text: &str) -> Source {
    Source { text: Some(text.to_owned()), ..Source::default() }
}

fn built(source: &Source) -> Network {
    network(source, false, &mut |_| {}).unwrap()
}

#[track_caller]
fn assert_near(found: f64, expected: f64, tolerance: f64) {
    assert!((found - expected).abs() <= tolerance, "{found}, not {expected}");
}
