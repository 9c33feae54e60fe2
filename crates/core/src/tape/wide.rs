//! Numbers with an exponent of their own, for populations far below the smallest `f64`.

use super::Scalar;
use crate::expr::{Binary, Unary};
use std::f64::consts::{LN_2, LN_10};

/// `mantissa` · 2^(256 · `scale`), with the mantissa kept between 2⁻²⁵⁶ and 2²⁵⁶, so that ordinary numbers have scale
/// 0 and compute exactly as an `f64` does.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wide {
    mantissa: f64,
    scale: f64,
}

const BASE: f64 = f64::from_bits((1023 + 256) << 52);
const LN_BASE: f64 = 256.0 * LN_2;

impl Wide {
    fn new(mut mantissa: f64, mut scale: f64) -> Self {
        if mantissa == 0.0 || !mantissa.is_finite() {
            return Self { mantissa, scale: 0.0 };
        }
        while mantissa.abs() > BASE {
            (mantissa, scale) = (mantissa / BASE, scale + 1.0);
        }
        while mantissa.abs() < 1.0 / BASE {
            (mantissa, scale) = (mantissa * BASE, scale - 1.0);
        }
        Self { mantissa, scale }
    }

    pub fn from_ln(logarithm: f64) -> Self {
        let scale = if logarithm.is_finite() { (logarithm / LN_BASE).trunc() } else { 0.0 };
        let rest = logarithm - scale * LN_BASE;
        Self::new(if scale == 0.0 { rest } else { rest.clamp(-LN_BASE, LN_BASE) }.exp(), scale)
    }

    pub fn ln(self) -> f64 {
        self.mantissa.ln() + self.scale * LN_BASE
    }

    pub fn is_positive(self) -> bool {
        self.mantissa > 0.0
    }

    /// The nearest `f64`, which may be zero or infinite.
    pub fn narrow(self) -> f64 {
        let factor = if self.scale < 0.0 { 1.0 / BASE } else { BASE };
        (0..self.scale.abs().min(8.0) as usize).fold(self.mantissa, |value, _| value * factor)
    }

    fn is_tiny(self) -> bool {
        self.narrow().abs() < 1e-100
    }
}

impl Scalar for Wide {
    fn exactly(value: f64) -> Self {
        Self::new(value, 0.0)
    }

    fn add(self, other: Self) -> Self {
        let scale = match (self.mantissa, other.mantissa) {
            (0.0, _) => return other,
            (_, 0.0) => return self,
            _ => self.scale.max(other.scale),
        };
        let aligned = |value: Self| Self { scale: value.scale - scale, ..value }.narrow();
        Self::new(aligned(self) + aligned(other), scale)
    }

    fn subtract(self, other: Self) -> Self {
        self.add(other.unary(Unary::Negate))
    }

    fn multiply(self, other: Self) -> Self {
        Self::new(self.mantissa * other.mantissa, self.scale + other.scale)
    }

    fn divide(self, other: Self) -> Self {
        Self::new(self.mantissa / other.mantissa, self.scale - other.scale)
    }

    fn unary(self, operation: Unary) -> Self {
        match operation {
            Unary::Negate | Unary::Abs => Self { mantissa: self.mantissa.unary(operation), ..self },
            Unary::Exp => Self::from_ln(self.narrow()),
            Unary::Ln => Self::exactly(self.ln()),
            Unary::Log10 => Self::exactly(self.ln() / LN_10),
            Unary::Sqrt if self.scale != 0.0 => Self::from_ln(self.ln() / 2.0),
            Unary::Sin | Unary::Tan | Unary::Tanh if self.is_tiny() => self,
            _ => Self::exactly(self.narrow().unary(operation)),
        }
    }

    fn binary(self, operation: Binary, other: Self) -> Self {
        let gap = || self.subtract(other).mantissa;
        match operation {
            Binary::Add => self.add(other),
            Binary::Subtract => self.subtract(other),
            Binary::Multiply => self.multiply(other),
            Binary::Divide => self.divide(other),
            Binary::Power if other.narrow() == 2.0 => self.multiply(self),
            Binary::Power if self.is_positive() && self.narrow() < 1e-20 => Self::from_ln(self.ln() * other.narrow()),
            Binary::Power | Binary::Mod => Self::exactly(self.narrow().binary(operation, other.narrow())),
            Binary::Min => Self::exactly(gap().binary(Binary::Less, 0.0)).choose(self, other),
            Binary::Max => Self::exactly(gap().binary(Binary::Less, 0.0)).choose(other, self),
            Binary::Less | Binary::AtMost | Binary::Equal => Self::exactly(gap().binary(operation, 0.0)),
        }
    }

    fn one_less_exp(self) -> Self {
        if self.is_tiny() { self.unary(Unary::Negate) } else { Self::exactly(self.narrow().one_less_exp()) }
    }

    fn choose(self, then: Self, otherwise: Self) -> Self {
        match self.mantissa {
            0.0 => otherwise,
            mantissa if mantissa.is_nan() => self,
            _ => then,
        }
    }
}
