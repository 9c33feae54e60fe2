//! Ranges of values. The result of an operation holds its value wherever that is defined, up to rounding.

use super::Scalar;
use crate::expr::{Binary, Unary};
use std::f64::consts::{FRAC_PI_2, PI, TAU};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    pub const ALL: Self = Self { low: f64::NEG_INFINITY, high: f64::INFINITY };
    pub const NON_NEGATIVE: Self = Self { low: 0.0, high: f64::INFINITY };

    /// The range between two numbers, in either order; everything, if one is undefined.
    pub fn between(a: f64, b: f64) -> Self {
        if a.is_nan() || b.is_nan() { Self::ALL } else { Self { low: a.min(b), high: a.max(b) } }
    }

    pub fn hull(self, other: Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    pub fn widened(self, margin: f64) -> Self {
        Self::between(self.low - margin, self.high + margin)
    }

    pub fn width(self) -> f64 {
        self.high - self.low
    }

    pub fn magnitude(self) -> f64 {
        self.low.abs().max(self.high.abs())
    }

    pub fn contains(self, value: f64) -> bool {
        self.low <= value && value <= self.high
    }

    pub fn is(self, value: f64) -> bool {
        self.low == value && self.high == value
    }

    fn monotone(self, function: impl Fn(f64) -> f64) -> Self {
        Self::between(function(self.low), function(self.high))
    }

    fn non_negative_part(self) -> Self {
        if self.high < 0.0 { self } else { Self { low: self.low.max(0.0), ..self } }
    }

    fn reaches(self, phase: f64, period: f64) -> bool {
        !(((self.low - phase) / period).ceil() * period + phase > self.high)
    }

    fn wave(self, function: fn(f64) -> f64, crest: f64) -> Self {
        let ends = self.monotone(function);
        Self {
            low: if self.reaches(crest + PI, TAU) { -1.0 } else { ends.low.max(-1.0) },
            high: if self.reaches(crest, TAU) { 1.0 } else { ends.high.min(1.0) },
        }
    }

    fn power(self, exponent: Self) -> Self {
        let fixed = exponent.low;
        if !exponent.is(fixed) {
            let known = self.low >= 0.0;
            return if known { self.unary(Unary::Ln).multiply(exponent).unary(Unary::Exp) } else { Self::ALL };
        }
        let base = match fixed % 2.0 {
            0.0 => self.unary(Unary::Abs),
            1.0 | -1.0 if fixed < 0.0 && self.low < 0.0 && self.high >= 0.0 => return Self::ALL,
            1.0 | -1.0 => self,
            _ => self.non_negative_part(),
        };
        base.monotone(|x| x.binary(Binary::Power, fixed))
    }

    fn truth(surely: bool, surely_not: bool) -> Self {
        Self { low: f64::from(surely), high: f64::from(!surely_not) }
    }
}

impl Scalar for Interval {
    fn exactly(value: f64) -> Self {
        Self::between(value, value)
    }

    fn add(self, other: Self) -> Self {
        Self::between(self.low + other.low, self.high + other.high)
    }

    fn subtract(self, other: Self) -> Self {
        Self::between(self.low - other.high, self.high - other.low)
    }

    /// An infinite end stands for "as large as you like", so zero times it is zero.
    fn multiply(self, other: Self) -> Self {
        let times = |a: f64, b: f64| if a == 0.0 || b == 0.0 { 0.0 } else { a * b };
        other.monotone(|b| times(self.low, b)).hull(other.monotone(|b| times(self.high, b)))
    }

    fn divide(self, other: Self) -> Self {
        if !other.contains(0.0) && self.magnitude().is_finite() {
            return other.monotone(|b| self.low / b).hull(other.monotone(|b| self.high / b));
        }
        self.multiply(match (other.low, other.high) {
            (0.0.., high) if high > 0.0 => Self::between(1.0 / high, 1.0 / other.low.abs()),
            (low, ..=0.0) if low < 0.0 => Self::between(1.0 / low, -1.0 / other.high.abs()),
            _ => Self::ALL,
        })
    }

    fn unary(self, operation: Unary) -> Self {
        let apply = |x: f64| x.unary(operation);
        match operation {
            Unary::Negate | Unary::Exp | Unary::Tanh | Unary::Floor => self.monotone(apply),
            Unary::Ln | Unary::Log10 | Unary::Sqrt => self.non_negative_part().monotone(apply),
            Unary::Abs if self.contains(0.0) => Self { low: 0.0, high: self.magnitude() },
            Unary::Sin => self.wave(f64::sin, FRAC_PI_2),
            Unary::Cos => self.wave(f64::cos, 0.0),
            Unary::Tan if self.reaches(FRAC_PI_2, PI) => Self::ALL,
            Unary::Abs | Unary::Tan => self.monotone(apply),
        }
    }

    fn binary(self, operation: Binary, other: Self) -> Self {
        match operation {
            Binary::Add => self.add(other),
            Binary::Subtract => self.subtract(other),
            Binary::Multiply => self.multiply(other),
            Binary::Divide => self.divide(other),
            Binary::Power => self.power(other),
            Binary::Min => Self { low: self.low.min(other.low), high: self.high.min(other.high) },
            Binary::Max => Self { low: self.low.max(other.low), high: self.high.max(other.high) },
            Binary::Mod => match self.divide(other).unary(Unary::Floor) {
                turns if turns.width() == 0.0 => self.subtract(other.multiply(turns)),
                _ => other.hull(Self::exactly(0.0)),
            },
            Binary::Less => Self::truth(self.high < other.low, self.low >= other.high),
            Binary::AtMost => Self::truth(self.high <= other.low, self.low > other.high),
            Binary::Equal => {
                Self::truth(self.is(other.low) && self == other, self.high < other.low || self.low > other.high)
            }
        }
    }

    fn choose(self, then: Self, otherwise: Self) -> Self {
        match (self.is(0.0), self.contains(0.0)) {
            (true, _) => otherwise,
            (_, true) => then.hull(otherwise),
            _ => then,
        }
    }
}
