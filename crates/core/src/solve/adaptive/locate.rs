//! Finds the first moment in a step at which a switch changes.
//!
//! Looking at the ends of the step would miss a pulse inside it. So the step is halved, left half first, until interval
//! arithmetic proves that nothing changes in a piece, or the piece is as short as the time's last digit.

use super::segment::Segment;
use super::system::System;
use crate::tape::{Evaluator, Interval, Scalar};

/// After so many halvings, a switch that still can't be settled by proof is checked at points only.
const PATIENCE: u32 = 400;

struct Search<'a> {
    system: &'a mut System,
    segment: &'a Segment,
    tests: Evaluator<Interval>,
    provable: Vec<bool>,
    z: Vec<f64>,
}

impl Search<'_> {
    fn has_switched(&mut self, t: f64) -> bool {
        self.segment.state(t, &mut self.z);
        self.system.has_switched(t, &self.z)
    }

    /// The first switch that may change between two times.
    fn doubtful(&mut self, from: f64, to: f64) -> Option<usize> {
        let range = |variable: usize| match self.segment.range(variable, from, to) {
            range if self.system.is_logged(variable) => {
                Interval::between(range.low.exp().max(f64::MIN_POSITIVE), range.high.exp().max(f64::MIN_POSITIVE))
            }
            range => range,
        };
        let ranges: Vec<Interval> = (0..self.z.len()).map(range).collect();
        self.system.work += (4 * self.tests.tape().cost() + 80 * ranges.len() + 50) as f64;
        self.tests.run(Interval::exactly(from).hull(Interval::exactly(to)), &ranges);
        (0..self.provable.len())
            .find(|mode| self.provable[*mode] && !self.tests.output(*mode).is(self.system.modes[*mode]))
    }
}

/// The first time after `from`, and up to `to`, at which the system's modes are out of date.
pub fn first_switch(system: &mut System, segment: &Segment, from: f64, to: f64) -> Option<f64> {
    let tests = system.evaluator(&system.switched.tests);
    let provable = (0..system.modes.len()).map(|mode| system.is_free(mode) && !system.modes[mode].is_nan()).collect();
    let mut search = Search { system, segment, tests, provable, z: vec![0.0; segment.terms.len()] };
    let (mut left, mut ends, mut halvings) = (from, vec![to], 0);
    // The end of a slide has no proof, so it is looked for at several points.
    if search.system.is_sliding() {
        ends.extend((1..8).rev().map(|k| from + (to - from) * f64::from(k) / 8.0));
    }
    while let Some(&right) = ends.last() {
        let middle = 0.5 * (left + right);
        let is_divisible = left < middle && middle < right && right - left > 1e-25 * (to - from);
        let has_switched = search.has_switched(right);
        if has_switched && !is_divisible {
            return Some(right);
        }
        let doubtful = if has_switched || !is_divisible { None } else { search.doubtful(left, right) };
        if let Some(mode) = doubtful {
            halvings += 1;
            search.provable[mode] = halvings % PATIENCE != 0;
        }
        if has_switched || doubtful.is_some() {
            ends.push(middle);
        } else {
            left = right;
            ends.pop();
        }
    }
    None
}
