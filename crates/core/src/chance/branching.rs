//! The chance that an infection dies out while it is still rare. Each case then acts on its own, as in a branching
//! process, and the chance is the least fixed point of the offspring's generating function: (1/R₀)^I₀ in SIR.

use crate::model::Instance;

const MOST_WORK: usize = 2_000_000;

/// `None` where the healthy population does not stay as it starts, or where cases arise with no case to cause them.
pub fn extinction(instance: &Instance, counts: &[f64], scale: f64) -> Option<f64> {
    let model = &instance.model;
    let infected = &model.infection.as_ref().filter(|_| model.is_autonomous())?.infected;
    let tape = model.tape("flow rates", &|_| model.flows.iter().map(|flow| flow.rate).collect());
    let mut rates = instance.evaluator::<f64>(&tape);
    let mut healthy: Vec<f64> = counts.iter().map(|count| count / scale).collect();
    infected.iter().for_each(|variable| healthy[*variable] = 0.0);
    let (resting, size) = (rates.all(0.0, &healthy), healthy.iter().sum::<f64>());
    let span = instance.end - instance.values.start;
    for variable in 0..healthy.len() {
        let terms = || model.flows.iter().zip(&resting).map(|(flow, rate)| flow.change(variable) * rate);
        let imported = infected.contains(&variable) && terms().any(|term| term != 0.0);
        if imported || !(terms().sum::<f64>().abs() * span <= 0.05 * size) {
            return None;
        }
    }
    // For each kind of case: the rate of each thing that can befall it, with the cases of each kind that this leaves.
    let trace = 1e-9 * size.max(1.0 / scale);
    let mut fates = Vec::new();
    for &kind in infected {
        let mut state = healthy.clone();
        state[kind] = trace;
        let mut own = Vec::new();
        for (flow, rate) in model.flows.iter().zip(rates.all(0.0, &state)) {
            let left: Vec<i32> = infected.iter().map(|&k| flow.change(k) as i32 + i32::from(k == kind)).collect();
            if !(rate >= 0.0) {
                return None;
            }
            // A flow that needs a second case is too rare to count.
            if rate > 0.0 && infected.iter().any(|&k| flow.change(k) != 0.0) && left.iter().all(|left| *left >= 0) {
                own.push((rate, left));
            }
        }
        fates.push(own);
    }
    let mut chances = vec![0.0; infected.len()];
    let work = infected.len() * fates.iter().map(Vec::len).sum::<usize>();
    for _ in 0..MOST_WORK / work.max(1) {
        let mut moved = 0.0;
        for (kind, own) in fates.iter().enumerate().filter(|(_, own)| !own.is_empty()) {
            let all_die = |left: &[i32]| chances.iter().zip(left).map(|(q, k)| f64::powi(*q, *k)).product::<f64>();
            let total: f64 = own.iter().map(|(rate, _)| rate).sum();
            let next = own.iter().map(|(rate, left)| rate * all_die(left)).sum::<f64>() / total;
            moved += next - std::mem::replace(&mut chances[kind], next);
        }
        if moved < 1e-12 {
            break;
        }
    }
    Some(infected.iter().zip(chances).map(|(kind, chance)| chance.powf(counts[*kind])).product())
}
