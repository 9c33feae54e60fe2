//! What the shape of the growth rule says about fronts, before anything is run.

use super::reaction::rule;
use crate::model::{Field, Instance};
use serde::Serialize;

const SAMPLES: usize = 2000;
/// The samples that are near enough to the floor for the rule to be linear.
const TIP: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Wave {
    /// Led by the few at its tip, at 2√(rD) with r their growth rate per head: Fisher–KPP.
    Pulled,
    /// Driven from behind, where growth per head is higher, and so faster than that.
    Pushed,
    /// Between two stable states, so that it may also retreat.
    Bistable,
}

#[derive(Clone, Copy, Debug, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Theory {
    pub kind: Wave,
    pub speed: f64,
    /// Whether the rule is ρ·u(1 − u)(u − a) in units of the capacity, whose speed is √(2ρD)(1/2 − a).
    pub is_cubic: bool,
    /// r of a pulled front, or ρ of a cubic.
    pub rate: Option<f64>,
    /// The unstable state of a bistable rule, and the stable one behind the front.
    pub threshold: Option<f64>,
    pub capacity: Option<f64>,
}

#[derive(Debug, Default)]
pub struct Shape {
    /// Where nobody lives: zero, or the least value at which the rule has one.
    pub floor: f64,
    pub floor_is_steady: bool,
    /// Whether growth per head has no bound near the floor.
    pub is_unlimited: bool,
    /// The first stable state above the floor.
    pub capacity: Option<f64>,
    /// The quickest rate of change per unit of u, which sets the scales of time and length.
    pub rate: f64,
    /// For D = 1.
    theory: Option<Theory>,
}

/// The point between `holds` and `fails` that is nearest to failing and still holds.
fn boundary(mut holds: f64, mut fails: f64, test: &mut dyn FnMut(f64) -> bool) -> f64 {
    for _ in 0..64 {
        let middle = 0.5 * (holds + fails);
        *if test(middle) { &mut holds } else { &mut fails } = middle;
    }
    holds
}

impl Shape {
    pub fn of(instance: &Instance) -> Self {
        let (model, mut field) = (&instance.model, Field::new(instance));
        let (start, span, height) =
            (instance.values.start, instance.end - instance.values.start, instance.values.initial[0]);
        let mut change_at = |t: f64, u: f64| rule(&mut field, t, u) - if model.discrete { u } else { 0.0 };
        let times: Vec<f64> =
            (0..if model.uses_time() { 24 } else { 1 }).map(|k| start + span * (f64::from(k) + 0.4) / 24.0).collect();
        let mut change = |u: f64| change_at(times[0], u);
        let floor = if change(0.0).is_finite() { 0.0 } else { boundary(height, 0.0, &mut |u| change(u).is_finite()) };
        let size = if height > floor { height - floor } else { 1.0 };

        // The signs are read on a grid that is fine both near the floor and far above the start.
        let (mut zeros, mut before) = (Vec::new(), (floor, 0.0));
        for u in (-1200..=1200).map(|k| floor + size * (f64::from(k) / 64.0).exp()) {
            let value = change(u);
            if value * before.1 < 0.0 {
                zeros.push((boundary(before.0, u, &mut |u| change(u) * before.1 > 0.0), value < 0.0));
            }
            before = if value == 0.0 { before } else { (u, value.signum()) };
        }
        let stable = zeros.iter().position(|(_, is_stable)| *is_stable);
        let capacity = stable.map(|index| zeros[index].0);
        let top = capacity.unwrap_or(floor + size);
        let tiny = if floor == 0.0 { 1e-30 } else { 1e-7 };
        let [per_head, nearer] = [tiny, tiny * tiny].map(|share| change(floor + share * size) / (share * size));
        let samples: Vec<f64> =
            (0..=SAMPLES).map(|k| change(floor + (top - floor) * k as f64 / SAMPLES as f64)).collect();
        let grows_for_ever = capacity.is_none()
            && (0..40).map(|k| size * 2f64.powi(k)).all(|u| change(floor + u) <= per_head * u * (1.0 + 1e-9));

        let mut shape = Self { floor, capacity, ..Self::default() };
        shape.floor_is_steady = times.iter().all(|t| change_at(*t, floor).abs() <= 1e-12 * size);
        shape.is_unlimited = shape.floor_is_steady && nearer > 0.0 && nearer > 1.2 * per_head.abs();
        let gap = (top - floor) / 64.0;
        for (t, u) in times.iter().flat_map(|t| (0..64).map(move |k| (*t, floor + gap * f64::from(k)))) {
            let slope = ((change_at(t, u + gap) - change_at(t, u)) / gap).abs();
            shape.rate = if slope.is_finite() { shape.rate.max(slope) } else { shape.rate };
        }
        shape.rate = if model.discrete { shape.rate.ln_1p() } else { shape.rate }.max(1.0 / span);
        // Events, such as a yearly brood, change the capacity and the speed from what the rule alone gives.
        if !model.events.is_empty() {
            shape.capacity = None;
        }
        let starts_beyond = stable.and_then(|index| zeros.get(index + 1)).is_some_and(|(next, _)| height >= *next);
        if model.is_autonomous() && shape.floor_is_steady && !shape.is_unlimited && !starts_beyond {
            let threshold = zeros.first().filter(|(_, is_stable)| !is_stable).map(|(u, _)| *u);
            let rule = Rule { samples, height: top - floor, per_head, discrete: model.discrete };
            let theory = if capacity.is_some() { rule.theory() } else { rule.pulled().filter(|_| grows_for_ever) };
            shape.theory = theory.map(|theory| Theory { threshold, capacity, ..theory });
        }
        shape
    }

    pub fn theory(&self, diffusion: f64) -> Option<Theory> {
        self.theory.map(|theory| Theory { speed: theory.speed * diffusion.sqrt(), ..theory })
    }

    /// About how thick a front is.
    pub fn width(&self, diffusion: f64) -> f64 {
        (diffusion / self.rate).sqrt()
    }
}

/// The change at even steps from the floor to the capacity, which is `height` above it.
struct Rule {
    samples: Vec<f64>,
    height: f64,
    per_head: f64,
    discrete: bool,
}

impl Rule {
    /// Each sample with its place, both in units of the capacity.
    fn scaled(&self) -> impl Iterator<Item = (f64, f64)> {
        self.samples.iter().enumerate().map(|(k, change)| (k as f64 / SAMPLES as f64, change / self.height))
    }

    fn pulled(&self) -> Option<Theory> {
        let rate = if self.discrete { self.per_head.ln_1p() } else { self.per_head };
        let speed = 2.0 * rate.sqrt();
        let theory =
            Theory { kind: Wave::Pulled, speed, is_cubic: false, rate: Some(rate), threshold: None, capacity: None };
        (rate > 1e-20).then_some(theory)
    }

    fn theory(&self) -> Option<Theory> {
        if self.per_head > 0.0 && self.scaled().skip(1).all(|(u, change)| change <= self.per_head * u * (1.0 + 1e-9)) {
            return self.pulled();
        }
        if self.discrete || self.samples.iter().any(|change| !change.is_finite()) {
            return None;
        }
        let cubic = self.cubic();
        let speed = cubic.map_or_else(|| self.shoot(), |(rate, zero)| (2.0 * rate).sqrt() * (0.5 - zero));
        let is_led = |pulled: &Theory| cubic.map_or(speed <= 1.002 * pulled.speed, |(_, zero)| zero <= -0.5);
        let kind = if self.per_head < -1e-20 { Wave::Bistable } else { Wave::Pushed };
        let (is_cubic, rate) = (cubic.is_some(), cubic.map(|(rate, _)| rate));
        self.pulled().filter(is_led).or(Some(Theory { kind, speed, is_cubic, rate, threshold: None, capacity: None }))
    }

    /// ρ and a, where the rule is ρ·u(1 − u)(u − a).
    fn cubic(&self) -> Option<(f64, f64)> {
        let rate = 8.0 * self.samples[SAMPLES / 2] / self.height - 2.0 * self.per_head;
        let zero = -self.per_head / rate;
        let fits = self.scaled().all(|(u, change)| (change - rate * u * (1.0 - u) * (u - zero)).abs() <= 1e-9 * rate);
        (rate > 0.0 && fits).then_some((rate, zero))
    }

    /// The speed c of the wave itself. Its steepness q = −u′ obeys q·dq/du = c·q − f; followed down from the capacity,
    /// it reaches the tip steeper than the linear equations there allow just where c is too small.
    fn shoot(&self) -> f64 {
        let (gap, most) = (
            1.0 / SAMPLES as f64,
            self.scaled().skip(1).fold(0.0, |most, (u, f)| (f / (u * (1.001 - u))).abs().max(most)),
        );
        let mut overshoots = |speed: f64| {
            let next = |q: f64, pair: &[f64]| {
                let drag = 0.5 * gap * speed;
                let next = ((q - drag).powi(2) + gap * (pair[0] + pair[1]) / self.height).sqrt() - drag;
                (next > 0.0).then_some(next)
            };
            // NaN where the tip would oscillate, which only too slow a wave does.
            let steepest = 0.5 * (speed + (speed * speed - 4.0 * self.per_head).sqrt());
            let at_tip = self.samples[TIP..].windows(2).rev().try_fold(0.0, next);
            at_tip.is_some_and(|q| !(q <= steepest * gap * TIP as f64))
        };
        boundary(-2.0 * most.sqrt(), 2.0 * most.sqrt(), &mut overshoots)
    }
}
