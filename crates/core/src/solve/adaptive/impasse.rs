//! What to do when steps have shrunk to nothing: find the way on, or say why the solution ends.

use super::driver::Driver;
use crate::solve::problems::{BLOW_UP, TOO_STEEP};
use crate::solve::{Status, Stop, diagnose};

/// How far to look past the impasse, in shortest steps.
const HOPS: [f64; 5] = [2.0, 30.0, 1e3, 1e5, 1e7];

impl Driver<'_> {
    pub fn impasse(&mut self) -> Result<(), Stop> {
        let (t, shortest, model) = (self.t, self.shortest_step(), &*self.instance.model);
        let (z, slope) = (self.step.before.clone(), self.step.slope_before.clone());
        self.system.work += 1e4;
        // The share of itself by which each variable changes in the shortest step.
        let pace = |i: usize| shortest * slope[i] / if self.system.is_logged(i) { 1.0 } else { z[i] };
        let paces: Vec<f64> = (0..z.len()).map(|i| if slope[i] == 0.0 { 0.0 } else { pace(i) }).collect();

        // A population can reach zero in a finite time, as under x′ = −√x, and then rests there.
        if let Some(dying) = (0..z.len()).find(|i| self.report.kept[*i] && z[*i] != 0.0 && paces[*i] < -1e-5) {
            if self.system.is_logged(dying) {
                self.system.set_logged(dying, false, &mut self.step.before);
            }
            self.step.before[dying] = 0.0;
            return self.after_switch_or_event(false).and_then(|()| self.start_afresh());
        }

        // The branch that was held still may have no value past its switch, as in if(t < 5, √(5 − t), 0).
        let hop = |length: f64| {
            (
                t + length * shortest,
                z.iter().zip(&slope).map(|(z, slope)| z + length * shortest * slope).collect::<Vec<f64>>(),
            )
        };
        let is_gentle = |length: &f64| paces.iter().zip(&z).all(|(pace, z)| length * pace < 1e-3 || z.abs() < 1e-9);
        for (later, moved) in HOPS.into_iter().take_while(is_gentle).map(hop) {
            if !self.system.modes.is_empty() && self.system.has_switched(later, &moved) {
                (self.t, self.step.before, self.h) = (later.min(self.instance.end), moved, 1e6 * shortest);
                return self.after_switch_or_event(true);
            }
        }

        let largest = self.report.peaks.iter().copied().fold(0.0, f64::max);
        let is_soaring =
            |i: &usize| paces[*i] > 1e-6 && z[*i].abs() >= self.report.peaks[*i].max(1e-12 * largest) && z[*i] != 0.0;
        if let Some(soaring) = (0..z.len()).find(is_soaring) {
            return Err(Stop::new(Status::BlowUp, t, BLOW_UP.with("name", &model.variables[soaring].name)));
        }
        for (later, moved) in HOPS.map(hop) {
            let state = self.system.state(&moved);
            diagnose::check_rules(model, &mut self.system.rules, later, &state)
                .map_err(|stop| Stop::new(stop.status, t, stop.cause))?;
        }
        let steepest = (0..z.len()).fold(0, |best, i| if paces[i].abs() > paces[best].abs() { i } else { best });
        Err(Stop::new(Status::Undefined, t, TOO_STEEP.with("name", &model.variables[steepest].name)))
    }
}
