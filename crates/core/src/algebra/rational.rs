//! Exact fractions.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rational {
    pub top: i128,
    /// Positive, with no factor in common with the top.
    pub bottom: i128,
}

/// Parts stay below this, so that no product of two overflows.
const LIMIT: i128 = 1 << 62;

fn gcd(a: i128, b: i128) -> i128 {
    let (mut a, mut b) = (a.abs(), b.abs());
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

impl Rational {
    pub const ZERO: Self = Self::whole(0);
    pub const ONE: Self = Self::whole(1);

    pub const fn whole(value: i32) -> Self {
        Self { top: value as i128, bottom: 1 }
    }

    pub fn new(top: i128, bottom: i128) -> Option<Self> {
        let common = gcd(top, bottom) * bottom.signum();
        let (top, bottom) = (top.checked_div(common)?, bottom / common);
        (top.abs() < LIMIT && bottom < LIMIT).then_some(Self { top, bottom })
    }

    /// The decimal that a person typed, such as 1/10 for 0.1.
    pub fn from_decimal(value: f64) -> Option<Self> {
        let mut scale = 1.0;
        while scale <= 1e15 && (value * scale).abs() < 1e18 {
            if (value * scale).round() / scale == value {
                return Self::new((value * scale).round() as i128, scale as i128);
            }
            scale *= 10.0;
        }
        None
    }

    pub fn value(self) -> f64 {
        self.top as f64 / self.bottom as f64
    }

    pub fn plus(self, other: Self) -> Option<Self> {
        Self::new(self.top * other.bottom + other.top * self.bottom, self.bottom * other.bottom)
    }

    pub fn times(self, other: Self) -> Option<Self> {
        Self::new(self.top * other.top, self.bottom * other.bottom)
    }

    pub fn over(self, other: Self) -> Option<Self> {
        Self::new(self.top * other.bottom, self.bottom * other.top)
    }

    pub fn negated(self) -> Self {
        Self { top: -self.top, ..self }
    }

    pub fn abs(self) -> Self {
        Self { top: self.top.abs(), ..self }
    }

    pub fn is_negative(self) -> bool {
        self.top < 0
    }

    /// The largest fraction that goes a whole number of times into both.
    pub fn common_measure(self, other: Self) -> Option<Self> {
        Self::new(gcd(self.top * other.bottom, other.top * self.bottom), self.bottom * other.bottom)
    }

    /// Whether it can be written as a decimal that ends.
    pub fn is_decimal(self) -> bool {
        10_i128.pow(15) % self.bottom == 0
    }
}
