//! The names that a model declares, and how a run of letters such as `βSI` divides into them.

use super::lexer::{Kind, Token};
use super::names::{canonical, greek_letter, near_miss};
use super::problems::*;
use crate::expr::Function;
use crate::notice::Place;
use crate::{Notice, Result};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Time,
    /// `t0` or `n0`.
    Start,
    Variable,
    Parameter,
    Helper,
    /// `S0`, standing for the starting value of S.
    Initial,
}

#[derive(Clone, Debug, Default)]
pub struct Scope {
    pub roles: BTreeMap<String, Role>,
    pub time: &'static str,
    pub discrete: bool,
}

/// No declared name in a run is looked for beyond this many letters, which keeps splitting linear.
const LONGEST_PIECE: usize = 40;

/// The variable whose starting value `S0` or `S_0` would be.
pub fn initial_of(name: &str) -> Option<&str> {
    name.strip_suffix("_0").or_else(|| name.strip_suffix('0'))
}

impl Scope {
    pub fn role(&self, name: &str) -> Option<Role> {
        self.roles.get(name).copied()
    }

    /// The variable or helper of which `P_n` is the present term.
    fn indexed<'a>(&self, name: &'a str) -> Option<&'a str> {
        let stem = name.strip_suffix(self.time)?.strip_suffix('_')?;
        (self.role(name).is_none() && matches!(self.role(stem), Some(Role::Variable | Role::Helper))).then_some(stem)
    }

    fn knows(&self, name: &str) -> bool {
        self.role(name).is_some() || self.indexed(name).is_some() || name == "pi"
    }

    /// The tokens with each name in its one spelling, and each run of letters cut into the names it is made of.
    pub fn resolve(&self, tokens: &[Token]) -> Result<Vec<Token>> {
        let mut resolved = Vec::new();
        for (i, token) in tokens.iter().enumerate() {
            if token.kind != Kind::Name {
                resolved.push(token.clone());
                continue;
            }
            for piece in self.pieces(token, tokens.get(i + 1).map(|next| next.kind))? {
                match self.indexed(&piece.text) {
                    Some(stem) => resolved.extend([
                        Token { text: stem.to_owned(), ..piece.clone() },
                        piece.implied(Kind::Open, "["),
                        piece.implied(Kind::Name, self.time),
                        piece.implied(Kind::Close, "]"),
                    ]),
                    None => resolved.push(piece),
                }
            }
        }
        Ok(resolved)
    }

    fn pieces(&self, token: &Token, next: Option<Kind>) -> Result<Vec<Token>> {
        let whole = canonical(&token.text);
        if self.knows(&whole) || whole == "e" || Function::named(&whole).is_some() {
            return Ok(vec![Token { text: whole, ..token.clone() }]);
        }
        let letters: Vec<char> = token.text.chars().collect();
        // An undeclared `beta` is a missing parameter, even where b, e, t and a are declared.
        let readings = if greek_letter(&whole).is_some() { vec![] } else { self.readings(&letters, next) };
        let named = |cuts: &[usize]| -> Vec<Token> {
            let piece = |ends: &[usize]| Token {
                kind: Kind::Name,
                text: spell(&letters[ends[0]..ends[1]]),
                place: part(token.place, ends[0], ends[1]),
                spaced: token.spaced && ends[0] == 0,
            };
            cuts.windows(2).map(piece).collect()
        };
        let product = |cuts: &[usize]| named(cuts).into_iter().map(|piece| piece.text).collect::<Vec<_>>().join("*");
        match &readings[..] {
            [] => Err(self.unknown(&letters, token.place, next)),
            [only] => Ok(named(only)),
            [first, second, ..] => {
                Err(AMBIGUOUS_EXPRESSION.at(token.place).with("first", product(first)).with("second", product(second)))
            }
        }
    }

    /// Up to two ways of cutting `letters` into names, each as the positions of its cuts.
    fn readings(&self, letters: &[char], next: Option<Kind>) -> Vec<Vec<usize>> {
        let end = letters.len();
        let fits = |from: usize, to: usize| {
            let name = spell(&letters[from..to]);
            let ends_run = match next {
                Some(Kind::Open) => Function::named(&name).is_some(),
                Some(Kind::Caret) => name == "e",
                _ => false,
            };
            self.knows(&name) || to == end && ends_run
        };
        // `ways[to]` holds the last cut of each reading of `letters[..to]`, with the reading that it continues.
        let mut ways: Vec<Vec<(usize, usize)>> = vec![vec![(0, 0)]];
        for to in 1..=end {
            let starts =
                (to.saturating_sub(LONGEST_PIECE)..to).filter(|&from| !ways[from].is_empty() && fits(from, to));
            ways.push(starts.flat_map(|from| (0..ways[from].len()).map(move |way| (from, way))).take(2).collect());
        }
        let unwind = |way: usize| {
            let steps = std::iter::successors(Some((end, way)), |&(to, way)| (to > 0).then(|| ways[to][way]));
            let mut cuts: Vec<usize> = steps.map(|(cut, _)| cut).collect();
            cuts.reverse();
            cuts
        };
        (0..ways[end].len()).map(unwind).collect()
    }

    fn unknown(&self, letters: &[char], place: Place, next: Option<Kind>) -> Notice {
        let name = spell(letters);
        let functions = Function::SPELLINGS.iter().map(|(name, _)| *name).filter(|_| next == Some(Kind::Open));
        let declared = self.roles.iter().filter(|(_, role)| !matches!(role, Role::Time | Role::Start));
        let suggestion = near_miss(&name, declared.map(|(name, _)| name.as_str()).chain(functions));
        // A symbol that differs only in case or subscript is more often a new one than a slip.
        let is_symbol = |name: &str| {
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
            stem.chars().count() == 1 || greek_letter(stem).is_some()
        };
        if let Some(suggestion) = suggestion.filter(|other| !is_symbol(&name) || other.eq_ignore_ascii_case(&name)) {
            return MISSPELT_NAME.at(place).with("name", name).with("suggestion", suggestion);
        }
        // In `βSI` with S and I declared, it is β that is missing.
        let end = letters.len();
        let divides = |part: &[char]| part.is_empty() || !self.readings(part, None).is_empty();
        let stretches = (0..end).flat_map(|from| (from + 1..=end).rev().map(move |to| (from, to)));
        let (from, to) = stretches
            .take(if end <= 16 { usize::MAX } else { 0 })
            .find(|&(from, to)| {
                is_symbol(&spell(&letters[from..to])) && divides(&letters[..from]) && divides(&letters[to..])
            })
            .unwrap_or((0, end));
        UNKNOWN_NAME.at(part(place, from, to)).with("name", spell(&letters[from..to]))
    }
}

fn spell(letters: &[char]) -> String {
    canonical(&letters.iter().collect::<String>())
}

fn part(place: Place, from: usize, to: usize) -> Place {
    Place { column: place.column + (from as u32).min(place.length - 1), length: (to - from) as u32, ..place }
}
