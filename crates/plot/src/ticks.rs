//! Round numbers along an axis. Labels are written from whole numbers and powers of ten, so they are always exact.

use crate::frame::Scale;
use crate::{Axis, Tick};

const MOST_TICKS: usize = 60;

/// 1, 2 or 5 times a power of ten.
#[derive(Clone, Copy)]
pub struct Step {
    digit: i64,
    power: i32,
}

impl Step {
    pub fn at_least(least: f64) -> Self {
        let power = least.log10().floor().clamp(-307.0, 308.0) as i32;
        let digit = [1, 2, 5].into_iter().find(|&digit| value(digit, power) >= least * (1.0 - 1e-9));
        digit.map_or(Self { digit: 1, power: (power + 1).min(308) }, |digit| Self { digit, power })
    }

    pub fn size(self) -> f64 {
        value(self.digit, self.power)
    }

    /// The multiples of the step between two values, in units of its power of ten.
    fn multiples(self, low: f64, high: f64) -> Vec<i64> {
        let (first, last) = ((low / self.size() - 1e-4).ceil() as i64, (high / self.size() + 1e-4).floor() as i64);
        (first..=last).take(MOST_TICKS).map(|count| count.saturating_mul(self.digit)).collect()
    }
}

fn value(digits: i64, power: i32) -> f64 {
    let ten_to = |power: i32| 10f64.powf(power.into());
    if (-22..0).contains(&power) { digits as f64 / ten_to(-power) } else { digits as f64 * ten_to(power) }
}

/// About `most` ticks or fewer. A minor tick has no label.
pub fn ticks(axis: &Axis, scale: &Scale, most: f64, decimal: &str) -> Vec<Tick> {
    let mut ticks = if axis.hidden {
        Vec::new()
    } else if !axis.ticks.is_empty() {
        axis.ticks.clone()
    } else if scale.log && scale.span() >= 1.0 {
        logarithmic(scale, most, decimal)
    } else {
        linear(axis, scale, most, decimal)
    };
    ticks.retain(|tick| (-1e-4..=1.0 + 1e-4).contains(&scale.fraction(tick.at)));
    ticks
}

fn linear(axis: &Axis, scale: &Scale, most: f64, decimal: &str) -> Vec<Tick> {
    let [low, high] = scale.ends();
    let step_for = |count: f64| Step::at_least((high / count - low / count).max(if axis.integer { 1.0 } else { 0.0 }));
    // One tick alone gives no sense of scale.
    let step = [most.max(2.0), 3.0, 5.0].map(step_for).into_iter().find(|step| step.multiples(low, high).len() > 1);
    let step = step.unwrap_or(step_for(5.0));
    let shown_power = step.power + if axis.percent { 2 } else { 0 };
    let multiples = step.multiples(low, high);
    let widest = multiples.iter().map(|digits| digits.unsigned_abs()).max().unwrap_or(0).max(1);
    let magnitude = widest.ilog10() as i32 + shown_power;
    let tick = |&digits: &i64| {
        let number = if (-4..7).contains(&magnitude) {
            plain(digits, shown_power, decimal)
        } else {
            scientific(digits, shown_power, decimal)
        };
        Tick { at: value(digits, step.power), label: number + if axis.percent { "\u{202f}%" } else { "" } }
    };
    multiples.iter().map(tick).collect()
}

fn logarithmic(scale: &Scale, most: f64, decimal: &str) -> Vec<Tick> {
    let per_decade = most / scale.span();
    let is_plain = scale.low > -4.5 && scale.high < 6.5;
    let step = Step::at_least((scale.span() / most.max(3.0)).max(1.0));
    let has_few_decades = step.multiples(scale.low, scale.high).len() < 2;
    let mut ticks = Vec::new();
    for multiple in step.multiples(scale.low - 1.0, scale.high) {
        let power = value(multiple, step.power) as i32;
        for digit in 1..if step.size() == 1.0 && per_decade >= 0.8 { 10 } else { 2 } {
            let named = digit == 1 || ((per_decade >= 3.0 || has_few_decades) && (digit == 2 || digit == 5));
            let label = match (named, is_plain) {
                (false, _) => String::new(),
                (true, true) => plain(digit, power, decimal),
                (true, false) => scientific(digit, power, decimal),
            };
            ticks.push(Tick { at: value(digit, power), label });
        }
    }
    ticks
}

fn sign(digits: i64) -> &'static str {
    if digits < 0 { "−" } else { "" }
}

/// `digits` × 10^`power` written out, with a thin space between thousands.
fn plain(digits: i64, power: i32, decimal: &str) -> String {
    if digits == 0 {
        return "0".into();
    }
    let places = (-power).max(0) as usize;
    let text = format!("{:01$}", digits.unsigned_abs(), places + 1) + &"0".repeat(power.max(0) as usize);
    let (units, fraction) = text.split_at(text.len() - places);
    let mut label = sign(digits).to_owned();
    for (index, digit) in units.chars().enumerate() {
        if index > 0 && units.len() > 4 && (units.len() - index) % 3 == 0 {
            label.push('\u{202f}');
        }
        label.push(digit);
    }
    if fraction.is_empty() { label } else { label + decimal + fraction }
}

fn scientific(digits: i64, power: i32, decimal: &str) -> String {
    let text = digits.unsigned_abs().to_string();
    let exponent = power + text.len() as i32 - 1;
    if digits == 0 || exponent == 0 {
        return plain(digits, power, decimal);
    }
    let mantissa = match text.trim_end_matches('0').split_at(1) {
        ("1", "") => String::new(),
        (first, "") => format!("{first}×"),
        (first, rest) => format!("{first}{decimal}{rest}×"),
    };
    let raise = |digit: char| digit.to_digit(10).and_then(|digit| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(digit as usize));
    let exponent: String = exponent.to_string().chars().map(|digit| raise(digit).unwrap_or('⁻')).collect();
    format!("{}{mantissa}10{exponent}", sign(digits))
}
