//! The loop that chooses steps and methods, and stops for events and switches.

use super::control::{Tolerance, spectral_radius};
use super::explicit::{Explicit, Step};
use super::report::Report;
use super::segment::Segment;
use super::system::System;
use super::{DEFAULT_RTOL, locate, pulses, rosenbrock};
use crate::model::Instance;
use crate::solve::events::Events;
use crate::solve::output::Output;
use crate::solve::positivity::kept_non_negative;
use crate::solve::problems::*;
use crate::solve::{Options, Status, Stop, diagnose};
use crate::tape::Interval;

type Outcome = Result<(), Stop>;

const STEPS_BETWEEN_STIFFNESS_CHECKS: u32 = 40;
/// A population this far below its peak is carried as a logarithm, until it is a million times larger again.
const TINY: f64 = 1e-40;
/// A run that ends sooner was not held back by rounding noise, and need not measure it.
const STEPS_BEFORE_NOISE: u32 = 96;
const HUGE: f64 = 1e300;
const MAX_HURRIED_SWITCHES: u32 = 100;

pub struct Driver<'a> {
    pub instance: &'a Instance,
    pub system: System,
    pub events: Events<'a>,
    pub report: Report<'a>,
    pub t: f64,
    /// `before` is the present state, in the system's coordinates.
    pub step: Step,
    /// The length of the next step to try.
    pub h: f64,
    /// The share of itself by which each moving variable is pushed to and fro after a step, in a run that tests another.
    pub shake: f64,
    /// The state after the last jump. What has not moved since is exact, and is not shaken.
    origin: Vec<f64>,
    tolerance: Tolerance,
    explicit: Explicit,
    segment: Segment,
    is_stiff: bool,
    cuts: Vec<f64>,
    allowance: f64,
    /// When the solution last switched, and how often in a row it has done so with no time in between.
    last_switch: (f64, u32),
    /// Very short steps in a row that met an undefined value.
    stalls: u32,
}

impl<'a> Driver<'a> {
    pub fn new(instance: &'a Instance, options: &Options, output: Output<'a>) -> crate::Result<Self> {
        let (z, n) = (&instance.values.initial, instance.values.initial.len());
        Ok(Self {
            instance,
            system: System::new(instance),
            events: Events::new(instance)?,
            report: Report::new(instance, options, output),
            t: instance.values.start,
            step: Step { before: z.clone(), slope_before: z.clone(), after: z.clone(), slope_after: z.clone() },
            h: 0.0,
            shake: 0.0,
            origin: Vec::new(),
            tolerance: Tolerance::new(options.rtol.unwrap_or(DEFAULT_RTOL), options.atol.unwrap_or(0.0), n),
            explicit: Explicit::new(n),
            segment: Segment { terms: vec![[0.0; 8]; n], ..Segment::default() },
            is_stiff: false,
            cuts: Vec::new(),
            allowance: options.allowance(),
            last_switch: (f64::NEG_INFINITY, 0),
            stalls: 0,
        })
    }

    pub fn run(&mut self) -> Outcome {
        let ending = self.advance_to_end();
        let state = self.report.shown(&self.system, &self.step.before);
        self.report.output.reach(self.t, &state);
        ending
    }

    fn advance_to_end(&mut self) -> Outcome {
        self.find_pulses();
        self.fire_events()?;
        self.start_afresh()?;
        while self.t < self.instance.end {
            if self.system.work > self.allowance {
                return Err(Stop::out_of_budget(self.t));
            }
            self.advance()?;
        }
        Ok(())
    }

    fn find_pulses(&mut self) {
        let (cuts, work) = pulses::cuts(&self.instance.model, &self.system.values, self.t, self.instance.end);
        self.cuts = cuts;
        self.system.work += work;
    }

    /// Below this, a step no longer moves the time.
    pub fn shortest_step(&self) -> f64 {
        (4.0 * f64::EPSILON * self.t.abs())
            .max(1e-60 * (self.instance.end - self.instance.values.start).min(1.0))
            .max(1e-300)
    }

    /// After the state or the parameters have jumped.
    pub fn start_afresh(&mut self) -> Outcome {
        let (system, z) = (&mut self.system, &self.step.before);
        system.reset_modes(self.t, z);
        self.origin.clone_from(z);
        system.work += (z.len() * system.rules.tape().cost() * 4 + 1000) as f64;
        let rest = Interval::between(self.t, self.instance.end);
        self.report.kept =
            kept_non_negative(&self.instance.model, &system.values, rest, &|i| z[i] >= 0.0 || system.is_logged(i));
        self.report.note_peaks(system, z);
        self.refresh_slope()?;
        let (z, slope) = (&self.step.before, &self.step.slope_before);
        let time_scale = |i: usize| if self.system.is_logged(i) { 1.0 } else { z[i].abs() } / slope[i].abs();
        let natural = (0..z.len()).map(time_scale).filter(|time| *time > 0.0).fold(0.1 * rest.width(), f64::min);
        self.h = (0.1 * natural).max(100.0 * self.shortest_step());
        Ok(())
    }

    /// After the equations or the coordinates have changed.
    pub fn refresh_slope(&mut self) -> Outcome {
        let (shortest, Step { before: z, slope_before: slope, .. }) = (self.shortest_step(), &mut self.step);
        self.system.slope(self.t, z, slope);
        // A source that has just opened dwarfs a tiny population, whose logarithm would have to leap.
        while let Some(i) = (0..z.len()).find(|i| self.system.is_logged(*i) && !(slope[*i] * shortest < 1e-4)) {
            self.system.set_logged(i, false, z);
            z[i] = 0.0;
            self.system.slope(self.t, z, slope);
        }
        if self.t < self.instance.end && !slope.iter().all(|slope| slope.is_finite()) {
            let state = self.system.state(z);
            diagnose::check_rules(&self.instance.model, &mut self.system.rules, self.t, &state)?;
        }
        Ok(())
    }

    fn advance(&mut self) -> Outcome {
        while self.cuts.pop_if(|cut| *cut <= self.t).is_some() {}
        let barrier =
            self.events.next_time().min(self.instance.end).min(self.cuts.last().copied().unwrap_or(f64::INFINITY));
        if barrier - self.t < self.shortest_step() {
            self.t = barrier;
            return self.after_switch_or_event(false);
        }
        let Some(arrival) = self.take_step(barrier) else { return self.impasse() };
        let switch = if self.system.modes.is_empty() {
            None
        } else {
            locate::first_switch(&mut self.system, &self.segment, self.t, arrival)
        };
        self.t = switch.unwrap_or(arrival);
        if self.t < arrival {
            self.segment.state(self.t, &mut self.step.after);
            self.h = self.h.min(self.segment.length);
        }
        self.report.output.run.stats.steps += 1;
        self.report.output.run.stats.stiff_steps += u32::from(self.is_stiff);
        self.report.cover(&self.system, &self.segment, self.t);
        std::mem::swap(&mut self.step.before, &mut self.step.after);
        std::mem::swap(&mut self.step.slope_before, &mut self.step.slope_after);
        self.report.note_peaks(&self.system, &self.step.before);
        if let Some(variable) = self.report.peaks.iter().position(|peak| *peak > HUGE) {
            return Err(Stop::new(
                Status::BlowUp,
                self.t,
                OVERFLOW.with("name", &self.instance.model.variables[variable].name),
            ));
        }
        if self.shake > 0.0 && self.t < barrier && switch.is_none() && !self.system.is_sliding() {
            self.shake_state()?;
        }
        self.choose_coordinates()?;
        if switch.is_some() || self.t == barrier {
            self.after_switch_or_event(switch.is_some())?;
        }
        if self.report.output.run.stats.steps.is_multiple_of(STEPS_BETWEEN_STIFFNESS_CHECKS) {
            self.choose_method();
        }
        Ok(())
    }

    /// Tries ever shorter steps until one is accurate, and returns where it ends.
    fn take_step(&mut self, barrier: f64) -> Option<f64> {
        let (t, shortest) = (self.t, self.shortest_step());
        self.tolerance.start_from(&self.system, &self.step.before, &self.report.peaks);
        let steps = self.report.output.run.stats.steps;
        if steps >= STEPS_BEFORE_NOISE && steps.is_multiple_of(8) {
            self.tolerance.set_noise(self.system.noise(t, &self.step.before));
        }
        self.tolerance.follows_growth = self.shake > 0.0;
        self.is_stiff &= !self.system.is_sliding();
        let jacobian = if self.is_stiff { self.system.jacobian(t, &self.step.before) } else { vec![] };
        let mut rejections = 0;
        while self.h >= shortest && self.stalls < 60 {
            let arrival =
                if t + 1.01 * self.h >= barrier && rejections == 0 { barrier } else { (t + self.h).min(barrier) };
            let h = arrival - t;
            (self.segment.start, self.segment.length) = (t, h);
            let mut error = match self.is_stiff {
                true => {
                    rosenbrock::attempt(&mut self.system, &jacobian, &self.tolerance, &mut self.step, &mut self.segment)
                }
                false => self.explicit.attempt(&mut self.system, &self.tolerance, &mut self.step, &mut self.segment),
            };
            if error <= 1.0 && !self.stays_non_negative() {
                error = f64::INFINITY;
            }
            // The error goes as the fourth or the eighth power of the step.
            let root = if self.is_stiff { error.sqrt().sqrt() } else { error.sqrt().sqrt().sqrt() };
            let is_brief = h < 1e-9 * (t - self.instance.values.start);
            if error <= 1.0 {
                let grown = h * (0.85 / root).min(if rejections > 0 { 1.0 } else { 6.0 });
                self.h = if arrival == barrier { grown.max(self.h) } else { grown };
                self.stalls *= u32::from(is_brief);
                return Some(arrival);
            }
            self.h = h.min(self.h) * if error.is_finite() { (0.85 / root).max(0.1) } else { 0.3 };
            self.stalls += u32::from(error.is_nan() && is_brief);
            rejections += 1;
            self.report.output.run.stats.rejected += 1;
            if rejections == 3 {
                self.tolerance.set_noise(self.system.noise(t, &self.step.before));
            }
        }
        self.stalls = 0;
        None
    }

    /// A variable that starts at zero may miss it by less than the tolerance; any other must stay above.
    fn stays_non_negative(&mut self) -> bool {
        let Step { before, after, .. } = &mut self.step;
        for i in (0..after.len()).filter(|i| self.report.kept[*i] && !self.system.is_logged(*i)) {
            if after[i] < 0.0 {
                if before[i].max(-after[i]) > self.tolerance.allowed(i, before[i], 0.0, self.segment.length) {
                    return false;
                }
                after[i] = 0.0;
            }
        }
        true
    }

    /// Only now and then, as each shake sets off the fast transients of a stiff model.
    fn shake_state(&mut self) -> Outcome {
        let (z, steps) = (&mut self.step.before, self.report.output.run.stats.steps);
        let is_at_rest = self.segment.terms.iter().any(|terms| terms[1].abs() < self.shake * terms[0].abs());
        if !steps.is_multiple_of(if self.is_stiff && !is_at_rest { 50 } else { 3 }) {
            return Ok(());
        }
        for i in 0..z.len() {
            if z[i] != self.origin[i] && !self.system.is_logged(i) {
                z[i] *= 1.0 + if (steps as usize / 3 + i).is_multiple_of(2) { self.shake } else { -self.shake };
            }
        }
        self.refresh_slope()
    }

    fn choose_coordinates(&mut self) -> Outcome {
        let mut changed = false;
        for i in 0..self.step.before.len() {
            let (value, threshold) = (self.step.before[i], (TINY * self.report.peaks[i]).max(1e-200));
            let changes = match self.system.is_logged(i) {
                true => value > (1e6 * threshold).ln(),
                false => {
                    value < threshold
                        && value > 0.0
                        && self.report.kept[i]
                        && self.step.slope_before[i] < 0.0
                        && self.tolerance.atol == 0.0
                }
            };
            if changes {
                self.system.set_logged(i, !self.system.is_logged(i), &mut self.step.before);
                changed = true;
            }
        }
        if changed { self.refresh_slope() } else { Ok(()) }
    }

    /// Accuracy alone keeps an explicit step well below the fastest time scale. One that reaches it is held back by
    /// stability, and an implicit step that does not is no longer needed.
    fn choose_method(&mut self) {
        if !self.is_stiff && self.instance.end - self.t <= 100.0 * self.h {
            return;
        }
        let z = &self.step.before;
        let sizes: Vec<f64> = (0..z.len()).map(|i| self.tolerance.allowed(i, z[i], z[i], 0.0).max(1e-100)).collect();
        let reach = self.h * spectral_radius(&self.system.jacobian(self.t, z), &sizes);
        self.is_stiff = reach > if self.is_stiff { 1.0 } else { 1.5 };
    }

    fn fire_events(&mut self) -> Result<bool, Stop> {
        if self.instance.model.events.is_empty() {
            return Ok(false);
        }
        let before = self.report.shown(&self.system, &self.step.before);
        let mut state = self.system.wide_state(&self.step.before);
        if !self.events.settle_wide(self.t, &mut state)? {
            return Ok(false);
        }
        self.report.output.trace(self.t, &before);
        self.system.set_wide_state(&state, &mut self.step.before);
        if self.events.values != self.system.values {
            self.system.set_values(&self.events.values);
            self.report.output.set_values(&self.events.values);
            self.find_pulses();
        }
        self.report.kept.fill(false);
        self.report.output.trace(self.t, &self.report.shown(&self.system, &self.step.before));
        Ok(true)
    }

    pub fn after_switch_or_event(&mut self, has_switched: bool) -> Outcome {
        if has_switched {
            let (last, hurried) = self.last_switch;
            let in_a_hurry = self.t - last <= 1e-9 * (self.t - self.instance.values.start) + 1e3 * self.shortest_step();
            self.last_switch = (self.t, if in_a_hurry { hurried + 1 } else { 0 });
            if hurried > MAX_HURRIED_SWITCHES {
                return Err(Stop::new(Status::Budget, self.t, ENDLESS_SWITCHING.notice()));
            }
            // A helper may jump here, so a drawing needs a point on each side.
            let state = self.report.shown(&self.system, &self.step.before);
            [self.t.next_down(), self.t].into_iter().for_each(|t| self.report.output.trace(t, &state));
        }
        if self.fire_events()? {
            return self.start_afresh();
        }
        if has_switched {
            self.system.cross(self.t, &self.step.before);
            let warnings = &mut self.report.output.run.warnings;
            if self.system.is_sliding() && !warnings.iter().any(|warning| warning.code() == SLIDING.id) {
                warnings.push(SLIDING.with("time", self.t));
            }
            self.refresh_slope()?;
        }
        Ok(())
    }
}
