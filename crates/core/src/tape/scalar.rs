//! What a tape needs of a number, and what each operation means for an `f64`.

use crate::expr::{Binary, Unary};

pub trait Scalar: Copy {
    fn exactly(value: f64) -> Self;
    fn add(self, other: Self) -> Self;
    fn subtract(self, other: Self) -> Self;
    fn multiply(self, other: Self) -> Self;
    fn divide(self, other: Self) -> Self;
    fn unary(self, operation: Unary) -> Self;
    fn binary(self, operation: Binary, other: Self) -> Self;
    fn choose(self, then: Self, otherwise: Self) -> Self;

    fn one_less_exp(self) -> Self {
        Self::exactly(1.0).subtract(self.unary(Unary::Exp))
    }
}

/// An undefined operand gives an undefined result, also through comparisons, `min` and `max`. Only the branch of an
/// `if` that is not taken may be undefined without harm.
impl Scalar for f64 {
    #[inline]
    fn exactly(value: f64) -> f64 {
        value
    }

    #[inline]
    fn add(self, other: f64) -> f64 {
        self + other
    }

    #[inline]
    fn subtract(self, other: f64) -> f64 {
        self - other
    }

    #[inline]
    fn multiply(self, other: f64) -> f64 {
        self * other
    }

    #[inline]
    fn divide(self, other: f64) -> f64 {
        self / other
    }

    #[inline]
    fn unary(self, operation: Unary) -> f64 {
        match operation {
            Unary::Negate => -self,
            Unary::Exp => self.exp(),
            Unary::Ln => self.ln(),
            Unary::Log10 => self.log10(),
            Unary::Sqrt => self.sqrt(),
            Unary::Abs => self.abs(),
            Unary::Sin => self.sin(),
            Unary::Cos => self.cos(),
            Unary::Tan => self.tan(),
            Unary::Tanh => self.tanh(),
            Unary::Floor => self.floor(),
        }
    }

    #[inline]
    fn binary(self, operation: Binary, other: f64) -> f64 {
        match operation {
            Binary::Power if other == 2.0 => self * self,
            _ if self.is_nan() || other.is_nan() => f64::NAN,
            Binary::Add => self + other,
            Binary::Subtract => self - other,
            Binary::Multiply => self * other,
            Binary::Divide => self / other,
            Binary::Power => self.powf(other),
            Binary::Min => self.min(other),
            Binary::Max => self.max(other),
            Binary::Mod => self - other * (self / other).floor(),
            Binary::Less => f64::from(self < other),
            Binary::AtMost => f64::from(self <= other),
            Binary::Equal => f64::from(self == other),
        }
    }

    fn one_less_exp(self) -> f64 {
        -self.exp_m1()
    }

    #[inline]
    fn choose(self, then: f64, otherwise: f64) -> f64 {
        match self {
            0.0 => otherwise,
            _ if self.is_nan() => self,
            _ => then,
        }
    }
}
