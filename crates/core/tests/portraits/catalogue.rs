//! Every picture of every catalogue model, with each slider at both ends.

use crate::load;
use lince_core::analysis::equilibria;
use lince_core::model::describe;
use lince_core::portraits::{
    BifurcationOptions, LineOptions, PhaseOptions, bifurcation, cobweb, phase_line, phase_plane,
};
use lince_core::{Instance, catalogue};

fn instances() -> impl Iterator<Item = (String, Instance)> {
    catalogue::models().into_iter().map(|entry| (entry.id.to_string(), load(entry.id, &[])))
}

#[test]
fn every_slider_at_both_ends_gives_a_picture() {
    for (id, instance) in instances() {
        let (description, model) = (describe(&instance), &instance.model);
        for slider in description.parameters.iter().chain(&description.variables) {
            for end in [slider.min, slider.max] {
                let instance = load(&id, &[(&slider.name, end.unwrap())]);
                let [low, high] = match model.variables.len() {
                    2.. => phase_plane(&instance, &PhaseOptions { fill: true, ..Default::default() }).unwrap().x_range,
                    _ if !model.is_autonomous() => continue,
                    _ if model.discrete => {
                        cobweb(&instance, &LineOptions { iterate: Some(3.0), range: None }).unwrap().range
                    }
                    _ => phase_line(&instance, &LineOptions::default()).unwrap().range,
                };
                assert!(low < 0.0 && 0.0 < high, "{id}");
            }
        }
    }
}

#[test]
fn branches_agree_with_the_equilibria_found_afresh() {
    for (id, mut instance) in instances().filter(|(_, instance)| instance.model.is_autonomous()) {
        for parameter in describe(&instance).parameters {
            let options = BifurcationOptions { parameter: parameter.name.clone(), range: None };
            let found = bifurcation(&instance, &options, &|_| ()).unwrap();
            assert!(found.warnings.iter().all(|warning| warning.code() != "branches-cut-short"), "{id}");
            for branch in found.branches.iter().filter(|branch| branch.period == 1 && branch.values.len() > 40) {
                let row = branch.values.len() / 2;
                instance.set(&parameter.name, branch.values[row]).unwrap();
                let is_here = |point: &&lince_core::analysis::Equilibrium| {
                    point.state.iter().all(|(name, x)| (x - branch.states[name][row]).abs() <= 1e-6 * x.abs() + 1e-9)
                };
                let afresh = equilibria(&instance);
                // Under a fractional power a branch can come nearer to zero than the numerical search looks.
                let is_unresolved = !afresh.complete && branch.states.iter().all(|(_, x)| x[row].abs() < 1e-9);
                let agrees = is_unresolved
                    || afresh.points.iter().filter(is_here).any(|point| point.stability == branch.stability);
                assert!(agrees, "{id} at {} = {}", parameter.name, branch.values[row]);
            }
            instance.set(&parameter.name, parameter.value.unwrap()).unwrap();
        }
    }
}
