#![no_main]

use lince_core::model::describe;
use lince_core::{Method, Options, Params, Status, analyze, simulate};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let (params, brief) = (Params::default(), Options { points: Some(11.0), budget: Some(2e-4), ..Options::default() });
    let instance = match brief.instance(text, &params) {
        Ok(instance) => instance,
        Err(error) => return assert!(!error.message().is_empty()),
    };
    describe(&instance);
    if instance.model.discrete && instance.end - instance.values.start > 1e3 {
        return;
    }
    let method = [Method::Auto, Method::Auto, Method::Rk4, Method::Mickens, Method::Gillespie][text.len() % 5];
    if let Ok(run) = simulate(text, &params, &Options { method, ..brief }) {
        let variables = &run.series.0[..instance.model.variables.len()];
        assert!(
            variables
                .iter()
                .all(|(_, values)| values.len() == run.t.len() && values.iter().all(|value| value.is_finite()))
        );
        assert!(run.t.is_sorted() && (run.status == Status::Ok) == run.stopped_at.is_none());
    }
    // The study costs far more than the rest, so only some inputs get one.
    if text.len().is_multiple_of(8) {
        analyze(text, &params, &Options::default()).expect("a model that loads has a study");
    }
});
