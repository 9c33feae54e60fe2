//! Mickens's non-standard scheme for any model made of flows.
//!
//! A flow out of X is taken as (rate/X at step n)·X at step n + 1, and the same amount enters its target. A step is
//! then one linear system, whose matrix keeps the state positive and totals conserved at any step size.

use crate::lu::Lu;
use crate::model::Instance;
use crate::tape::Evaluator;

/// Stands in for an empty compartment, so that rate/X takes its limit.
const TRACE: f64 = 1e-100;

pub struct Mickens {
    pub rates: Evaluator,
    changes: Vec<Vec<(usize, f64)>>,
    lu: Lu,
}

impl Mickens {
    pub fn new(instance: &Instance) -> Self {
        let (model, n) = (&instance.model, instance.model.variables.len());
        let rates =
            instance.evaluator(&model.tape("flow rates", &|_| model.flows.iter().map(|flow| flow.rate).collect()));
        Self { rates, changes: model.flows.iter().map(|flow| flow.changes()).collect(), lu: Lu::new(n) }
    }

    pub fn step(&mut self, t: f64, state: &[f64], step: f64, next: &mut [f64]) {
        let n = state.len();
        let rates = self.rates.all(t, state);
        next.copy_from_slice(state);
        self.lu.matrix.iter_mut().enumerate().for_each(|(k, entry)| *entry = f64::from(k % (n + 1) == 0));
        let mut limits: Vec<Option<Vec<f64>>> = vec![None; n];
        for (flow, (changes, rate)) in self.changes.iter().zip(rates).enumerate() {
            // A negative rate is the flow run backwards. Of several donors, the one that runs out first sets the pace.
            let direction = if rate < 0.0 { -1.0 } else { 1.0 };
            let donors = changes.iter().filter(|(_, change)| change * direction < 0.0);
            let Some(&(donor, _)) = donors.min_by(|a, b| (state[a.0] / a.1.abs()).total_cmp(&(state[b.0] / b.1.abs())))
            else {
                changes.iter().for_each(|(variable, change)| next[*variable] += step * change * rate);
                continue;
            };
            let per_capita = if state[donor].abs() > TRACE {
                rate / state[donor]
            } else {
                let traced: Vec<f64> = (0..n).map(|i| if i == donor { TRACE } else { state[i] }).collect();
                limits[donor].get_or_insert_with(|| self.rates.all(t, &traced))[flow] / TRACE
            };
            if per_capita * direction < 0.0 {
                changes.iter().for_each(|(variable, change)| next[*variable] += step * change * rate);
                continue;
            }
            changes
                .iter()
                .for_each(|(variable, change)| self.lu.matrix[variable * n + donor] -= step * change * per_capita);
        }
        if self.lu.factor() { self.lu.solve(next) } else { next.fill(f64::NAN) }
    }
}
