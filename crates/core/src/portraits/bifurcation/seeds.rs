//! Where to start following branches: the equilibria, and the cycles that attract, at values spread over the range.

use crate::Instance;
use crate::analysis::{Stability, equilibria};
use crate::model::Field;
use crate::portraits::{Range, frame};

const VALUES: usize = 16;
const SETTLING_STEPS: usize = 4000;
pub const LONGEST_PERIOD: usize = 32;

pub struct Seed {
    pub value: f64,
    pub state: Vec<f64>,
    pub period: usize,
    pub attracts: bool,
}

#[derive(Default)]
pub struct Survey {
    /// Shortest periods first.
    pub seeds: Vec<Seed>,
    /// Whether there were lines or surfaces of equilibria, which are not followed.
    pub has_families: bool,
    /// For each value, states on the recurrence's attractor.
    visited: Vec<(f64, Vec<f64>)>,
}

pub fn survey(instance: &Instance, parameter: &str, [from, to]: Range, progress: &dyn Fn(f64)) -> Survey {
    let (mut survey, mut varied) = (Survey::default(), instance.clone());
    // No round fractions, as bifurcations sit at round values.
    let inner = (0..VALUES).map(|k| (k as f64 + 0.4142) / VALUES as f64);
    for (done, share) in inner.chain([0.9983, 0.0017]).enumerate() {
        let value = from + share * (to - from);
        progress(done as f64 / (2 * VALUES) as f64);
        if varied.set(parameter, value).is_err() {
            continue;
        }
        for point in equilibria(&varied).points {
            let state = point.state.iter().map(|(_, value)| *value).collect();
            let attracts = point.stability == Stability::AsymptoticallyStable;
            survey.has_families |= !point.isolated;
            survey.seeds.extend(point.isolated.then_some(Seed { value, state, period: 1, attracts }));
        }
        if varied.model.discrete {
            survey.settle(&varied, value);
        }
    }
    crate::sort::by(&mut survey.seeds, |a, b| a.period < b.period);
    survey
}

impl Survey {
    fn settle(&mut self, instance: &Instance, value: f64) {
        let (mut field, mut state) = (Field::new(instance), instance.values.initial.clone());
        let (mut next, mut last) = (state.clone(), Vec::new());
        for step in 0..SETTLING_STEPS + 2 * LONGEST_PERIOD {
            field.eval(0.0, &state, &mut next);
            std::mem::swap(&mut state, &mut next);
            if step >= SETTLING_STEPS {
                last.push(state.clone());
            }
        }
        let size = crate::portraits::norm(&last[0]);
        let returns = |period: &usize| super::trace::distance(&last[0], &last[*period]) <= 1e-7 * size;
        if size < 1e6 * crate::portraits::norm(&instance.values.initial).max(1.0) {
            // An equilibrium approached from alternate sides is nearer its second image than its first.
            let is_open =
                |period: &usize| *period % 2 == 1 || super::trace::distance(&last[0], &last[period / 2]) > 1e-4 * size;
            let period = (1..=LONGEST_PERIOD).find(returns).filter(|period| *period > 1).filter(is_open);
            self.seeds.extend(period.map(|period| Seed { value, state: last[0].clone(), period, attracts: true }));
            self.visited.extend(last.into_iter().map(|state| (value, state)));
        }
    }

    /// The stretch of a variable's axis that shows what was found, but not a branch that is off to infinity.
    pub fn frame(&self, instance: &Instance, variable: usize) -> Range {
        // A branch that has only crossed below the axis of a population is not worth room.
        let goes_below = !instance.model.flows_are_written
            && (self.seeds.iter().any(|seed| seed.attracts && seed.state[variable] < 0.0)
                || self.seeds.iter().all(|seed| seed.state[variable] != 0.0));
        let seeds = self.seeds.iter().map(|seed| (seed.value, &seed.state));
        let all = seeds.chain(self.visited.iter().map(|(value, state)| (*value, state)));
        let mut extents: Vec<(f64, Range)> = Vec::new();
        for (value, state) in all.filter(|(_, state)| goes_below || state.iter().all(|x| *x >= 0.0)) {
            if extents.iter().all(|(other, _)| *other != value) {
                extents.push((value, [0.0; 2]));
            }
            for (_, extent) in extents.iter_mut().filter(|(other, _)| *other == value) {
                *extent = [extent[0].max(-state[variable]), extent[1].max(state[variable])];
            }
        }
        let [below, above] = [0, 1].map(|side| {
            let mut reach: Vec<f64> = extents.iter().map(|(_, extent)| extent[side]).filter(|x| *x > 0.0).collect();
            crate::sort::by(&mut reach, |a, b| a < b);
            reach.last().map_or(0.0, |most| most.min(2.5 * reach[reach.len() * 7 / 10]))
        });
        let size = below.max(above);
        if size > 1e-290 && size < 1e290 {
            return [-below - 0.04 * size, above + 0.08 * size];
        }
        frame::fitting(&[instance.values.initial[variable]], &[], &[], false).unwrap_or(frame::UNIT)
    }
}
