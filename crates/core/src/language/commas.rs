//! Tells decimal commas from those that separate values. Where both readings work, it asks.

use super::lexer::{Kind, Token, finite_number, span};
use super::problems::*;
use crate::expr::Function;
use crate::{Notice, Result};
use std::ops::RangeInclusive;

/// The commas directly inside one pair of brackets, or outside all.
struct Group {
    /// How many values the function before the bracket takes.
    arity: Option<RangeInclusive<usize>>,
    between_digits: Vec<usize>,
    separators: usize,
    has_semicolon: bool,
}

impl Group {
    fn after(name: Option<&Token>) -> Self {
        let is_range = name.is_some_and(|token| token.kind == Kind::In);
        // The function may end a run of letters, as in `kmax(…)`.
        let name = name.filter(|token| token.kind == Kind::Name).map_or("", |token| &token.text);
        let function = Function::SPELLINGS.iter().find(|(spelling, _)| name.ends_with(spelling));
        Self {
            arity: function.map(|(_, f)| f.arity()).or(is_range.then_some(2..=2)),
            between_digits: vec![],
            separators: 0,
            has_semicolon: false,
        }
    }

    fn decimal_commas(self, tokens: &[Token]) -> Result<Vec<usize>> {
        let commas = self.between_digits;
        let Some(arity) = self.arity.filter(|_| !self.has_semicolon) else { return Ok(commas) };
        let values = self.separators + commas.len() + 1;
        // `1,2,3` can't have two decimal commas, so of neighbours at most every other one counts.
        let mut most = 0;
        let mut previous = None;
        for &comma in &commas {
            if previous != Some(comma - 2) {
                (most, previous) = (most + 1, Some(comma));
            }
        }
        let counts: Vec<usize> = (0..=most).filter(|decimal| arity.contains(&(values - decimal))).collect();
        match counts[..] {
            [] | [0] => Ok(vec![]),
            [all] if all == commas.len() => Ok(commas),
            _ => {
                let (whole, fraction) = (&tokens[commas[0] - 1].text, &tokens[commas[0] + 1].text);
                Err(AMBIGUOUS_COMMA
                    .at(tokens[commas[0]].place)
                    .with("text", format!("{whole},{fraction}"))
                    .with("first", format!("{whole}.{fraction}"))
                    .with("second", format!("{whole}; {fraction}")))
            }
        }
    }
}

fn is_between_digits(tokens: &[Token], comma: usize) -> bool {
    let (Some(before), Some(after)) = (tokens.get(comma.wrapping_sub(1)), tokens.get(comma + 1)) else { return false };
    before.text.bytes().all(|byte| byte.is_ascii_digit())
        && after.text.starts_with(|c: char| c.is_ascii_digit())
        && !after.text.contains('.')
        && !tokens[comma].spaced
        && !after.spaced
}

fn decimal_commas(tokens: &[Token]) -> Result<Vec<usize>> {
    let mut decimal = Vec::new();
    let mut outer = Vec::new();
    let mut group = Group::after(None);
    for (i, token) in tokens.iter().enumerate() {
        match token.kind {
            Kind::Open => outer.push(std::mem::replace(
                &mut group,
                Group::after(
                    tokens.get(i.wrapping_sub(1)).filter(|before| before.kind != Kind::In || token.text == "["),
                ),
            )),
            Kind::Close => {
                let parent = outer.pop().unwrap_or_else(|| Group::after(None));
                decimal.extend(std::mem::replace(&mut group, parent).decimal_commas(tokens)?);
            }
            Kind::Comma if is_between_digits(tokens, i) => group.between_digits.push(i),
            Kind::Comma => group.separators += 1,
            Kind::Semicolon => group.has_semicolon = true,
            _ => {}
        }
    }
    decimal.extend(group.between_digits);
    Ok(decimal)
}

/// Joins each decimal comma with its digits into one number.
pub fn join_decimals(tokens: Vec<Token>) -> Result<Vec<Token>> {
    let mut is_decimal = vec![false; tokens.len()];
    decimal_commas(&tokens)?.into_iter().for_each(|comma| is_decimal[comma] = true);
    let mut joined: Vec<Token> = Vec::new();
    for (i, token) in tokens.iter().enumerate() {
        match joined.last_mut() {
            Some(whole) if is_decimal[i - 1] => {
                whole.place = span(&tokens[i - 2..=i]).unwrap_or_default();
                if whole.text.contains(',') {
                    return Err(TWO_NUMBERS.at(token.place).with("text", &token.text));
                }
                whole.kind = Kind::Number(finite_number(&format!("{}.{}", whole.text, token.text), whole.place)?);
                whole.text = format!("{},{}", whole.text, token.text);
            }
            _ if is_decimal[i] => {}
            _ => joined.push(token.clone()),
        }
    }
    Ok(joined)
}

/// `1,250` is a thousand and more to an English writer, as `1.000` is to a Portuguese one.
/// Any other decimal comma in the text settles the first; the second gets a warning.
pub fn check_thousands<'a>(tokens: impl Iterator<Item = &'a Token> + Clone, warnings: &mut Vec<Notice>) -> Result<()> {
    let numbers = tokens.filter_map(|token| match token.kind {
        Kind::Number(value) => Some((token, value)),
        _ => None,
    });
    let looks_grouped = |token: &Token, mark: char| {
        token.text.split_once(mark).is_some_and(|(whole, rest)| {
            (1..=3).contains(&whole.len()) && !whole.starts_with('0') && rest.len() == 3 && !rest.contains(['e', 'E'])
        })
    };
    let writes_commas = numbers.clone().any(|(token, _)| token.text.contains(',') && !looks_grouped(token, ','));
    for (token, value) in numbers {
        let both = |code: crate::Code| {
            let (decimal, whole) = (crate::notice::shortest(value), token.text.replace(['.', ','], ""));
            code.at(token.place).with("text", &token.text).with("first", decimal).with("second", whole)
        };
        if looks_grouped(token, ',') && !writes_commas {
            return Err(both(AMBIGUOUS_NUMBER));
        }
        if looks_grouped(token, '.') && (writes_commas || token.text.ends_with("00")) {
            warnings.push(both(POINT_IS_DECIMAL));
        }
    }
    Ok(())
}
