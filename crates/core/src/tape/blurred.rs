//! Intervals that also widen by the rounding of each operation, to tell how much of a result is noise.

use super::{Interval, Scalar};
use crate::expr::{Binary, Unary};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Blurred(pub Interval);

impl Blurred {
    /// A number that was itself rounded.
    pub fn about(value: f64) -> Self {
        Self::rounded(Interval::exactly(value))
    }

    fn rounded(range: Interval) -> Self {
        Self(range.widened(f64::EPSILON * range.magnitude()))
    }
}

impl Scalar for Blurred {
    fn exactly(value: f64) -> Self {
        Self(Interval::exactly(value))
    }

    fn add(self, other: Self) -> Self {
        self.binary(Binary::Add, other)
    }

    fn subtract(self, other: Self) -> Self {
        self.binary(Binary::Subtract, other)
    }

    fn multiply(self, other: Self) -> Self {
        self.binary(Binary::Multiply, other)
    }

    fn divide(self, other: Self) -> Self {
        self.binary(Binary::Divide, other)
    }

    fn unary(self, operation: Unary) -> Self {
        let result = self.0.unary(operation);
        if matches!(operation, Unary::Negate | Unary::Floor) { Self(result) } else { Self::rounded(result) }
    }

    fn binary(self, operation: Binary, other: Self) -> Self {
        // An exponent is taken as exact, or a negative base could never have a whole one.
        let other =
            if operation == Binary::Power { Interval::exactly(0.5 * (other.0.low + other.0.high)) } else { other.0 };
        let result = self.0.binary(operation, other);
        if matches!(operation, Binary::Less | Binary::AtMost | Binary::Equal) {
            Self(result)
        } else {
            Self::rounded(result)
        }
    }

    fn choose(self, then: Self, otherwise: Self) -> Self {
        Self(self.0.choose(then.0, otherwise.0))
    }
}
