//! Complex numbers, as far as eigenvalues need them.

use serde::Serialize;
use std::ops::{Add, Div, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
pub struct Complex {
    pub re: f64,
    pub im: f64,
}

impl Complex {
    pub const fn real(re: f64) -> Self {
        Self { re, im: 0.0 }
    }

    pub fn abs(self) -> f64 {
        self.re.hypot(self.im)
    }

    pub fn conjugate(self) -> Self {
        Self { im: -self.im, ..self }
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }

    pub fn sqrt(self) -> Self {
        let larger = (0.5 * (self.abs() + self.re.abs())).sqrt();
        let smaller = if larger == 0.0 { 0.0 } else { 0.5 * self.im / larger };
        if self.re >= 0.0 {
            Self { re: larger, im: smaller }
        } else {
            Self { re: smaller.abs(), im: larger.copysign(self.im) }
        }
    }
}

impl Add for Complex {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl Sub for Complex {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl Mul for Complex {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self { re: self.re * other.re - self.im * other.im, im: self.re * other.im + self.im * other.re }
    }
}

impl Div for Complex {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        let shrink = 1.0 / other.abs();
        (self * other.conjugate().scaled(shrink)).scaled(shrink)
    }
}
