//! What one cell could mean. Where it could mean two things, its column decides.

use super::Decimal;
use super::date::{self, Date};

#[rustfmt::skip]
const GAPS: [&str; 20] = [
    "na", "n/a", "n.a.", "nan", "null", "none", "nil", "missing", "nd", "n/d", "n.d.", "s/d", "s.d.", "#n/a", "#n/d",
    "<na>", "\\n", "sem dados", "no data", "(blank)",
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cell {
    Gap,
    /// With the decimal sign that its spelling proves, if any.
    Number(f64, Option<Decimal>),
    /// Such as 1.234: a fraction if `sign` is the decimal sign, and otherwise thousands.
    TwoWays {
        sign: Decimal,
        fraction: f64,
        grouped: f64,
    },
    Date(Date),
    Text,
}

impl Decimal {
    pub(super) fn other(self) -> Self {
        if self == Self::Point { Self::Comma } else { Self::Point }
    }
}

impl Cell {
    pub fn of(text: &str) -> Self {
        plain_number(text.as_bytes()).unwrap_or_else(|| Self::spelt_otherwise(text))
    }

    fn spelt_otherwise(text: &str) -> Self {
        if !text.bytes().any(|byte| byte.is_ascii_digit()) {
            let is_gap = text.chars().all(|letter| "-–—−_=+:.…?* ".contains(letter))
                || GAPS.iter().any(|gap| gap.eq_ignore_ascii_case(text));
            return if is_gap { Self::Gap } else { Self::Text };
        }
        // Spreadsheets keep a value as text in these two ways.
        let formula = text.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"'));
        let text = formula.unwrap_or(text).trim_matches('\'');
        number(text)
            .or_else(|| date::hours(text).map(|hours| Self::Number(hours, None)))
            .unwrap_or_else(|| date::read(text).map_or(Self::Text, Self::Date))
    }

    pub fn is_value(self) -> bool {
        !matches!(self, Self::Gap | Self::Text)
    }
}

/// The quick way for most cells: a few digits with at most one decimal sign, which can't be a thousands separator.
/// The digits and the power of ten are both exact in an `f64`, so their quotient is rounded correctly.
fn plain_number(text: &[u8]) -> Option<Cell> {
    let digits = text.strip_prefix(b"-").unwrap_or(text);
    if !(1..=15).contains(&digits.len()) {
        return None;
    }
    let (mut whole, mut power, mut sign) = (0_u64, 1_u64, None);
    for byte in digits {
        match (byte, sign) {
            (b'0'..=b'9', _) => {
                whole = 10 * whole + u64::from(byte - b'0');
                power *= if sign.is_some() { 10 } else { 1 };
            }
            (b'.', None) => sign = Some(Decimal::Point),
            (b',', None) => sign = Some(Decimal::Comma),
            _ => return None,
        }
    }
    let size = whole as f64 / power as f64;
    let value = if digits.len() < text.len() { -size } else { size };
    (sign.is_none() || !matches!(power, 1 | 1000)).then_some(Cell::Number(value, sign))
}

fn number(text: &str) -> Option<Cell> {
    let (text, shift) = text.strip_suffix('%').map_or((text, 0), |rest| (rest, -2));
    let (text, negative) = unsigned(text);
    let (mantissa, exponent) = split_exponent(text)?;

    // The digits, and the marks between them with how many digits come before each.
    let (mut digits, mut marks) = (String::with_capacity(mantissa.len() + 8), Vec::new());
    for letter in mantissa.chars() {
        match letter {
            '0'..='9' => digits.push(letter),
            '.' | ',' => marks.push((letter, digits.len())),
            ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’' => marks.push((' ', digits.len())),
            _ => return None,
        }
    }
    let length = digits.len();
    let groups_thousands = |marks: &[(char, usize)], end: usize| {
        let is_placed =
            |(i, (mark, at)): (usize, &(char, usize))| *mark == marks[0].0 && at + 3 * (marks.len() - i) == end;
        marks.is_empty()
            || (1..=3).contains(&marks[0].1) && !digits.starts_with('0') && marks.iter().enumerate().all(is_placed)
    };
    let value = |places: usize| {
        let power = i64::from(exponent.unwrap_or(0)) + shift - places as i64;
        let size: f64 = if power == 0 { digits.parse() } else { format!("{digits}e{power}").parse() }.ok()?;
        size.is_finite().then_some(if negative { -size } else { size })
    };
    let Some((&(last, at), earlier)) = marks.split_last() else { return Some(Cell::Number(value(0)?, None)) };
    let sign =
        [('.', Decimal::Point), (',', Decimal::Comma)].into_iter().find(|(mark, _)| *mark == last).map(|(_, s)| s);
    let as_thousands = exponent.is_none() && groups_thousands(&marks, length);
    let as_fraction =
        earlier.iter().all(|(mark, _)| *mark != last) && groups_thousands(earlier, at) && (at < length || last == '.');
    Some(match sign.filter(|_| as_fraction) {
        Some(sign) if as_thousands => Cell::TwoWays { sign, fraction: value(3)?, grouped: value(0)? },
        Some(sign) => Cell::Number(value(length - at)?, Some(sign)),
        None if as_thousands => Cell::Number(value(0)?, sign.map(Decimal::other)),
        None => return None,
    })
}

/// Takes off the sign, in any of its spellings, and a currency.
fn unsigned(text: &str) -> (&str, bool) {
    fn bare(text: &str) -> &str {
        text.trim_start_matches("R$").trim_matches(|letter: char| letter.is_whitespace() || "€$£".contains(letter))
    }
    let text = bare(text);
    let bracketed = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    match text.strip_prefix(['-', '−', '–']).or(bracketed).or(text.strip_suffix('-')) {
        Some(rest) => (bare(rest), true),
        None => (text.strip_prefix('+').unwrap_or(text), false),
    }
}

fn split_exponent(text: &str) -> Option<(&str, Option<i32>)> {
    let (mantissa, power) = match (text.split_once(['e', 'E']), text.split_once(['×', 'x', '*'])) {
        (Some(parts), _) => parts,
        (_, Some((mantissa, rest))) => (mantissa.trim_end(), rest.trim_start().strip_prefix("10^")?),
        _ => return Some((text, None)),
    };
    Some((mantissa, Some(power.replace('−', "-").parse().ok()?)))
}
