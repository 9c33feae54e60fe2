//! Reads what each line declares. Right sides stay as tokens until every name is known.

use super::lexer::{self, Kind, Token, cut, span, split_outside};
use super::notes::NoteLine;
use super::problems::*;
use super::{MAX_TEXT, commas, names};
use crate::notice::Place;
use crate::{Notice, Result};
use serde::Serialize;

#[derive(Clone, Debug)]
pub struct Name {
    pub text: String,
    pub place: Place,
}

impl Name {
    fn of(token: &Token) -> Self {
        Self { text: names::canonical(&token.text), place: token.place }
    }
}

/// Tokens that should be one expression, with the place to blame if there are none.
#[derive(Clone, Debug, Default)]
pub struct Body {
    pub tokens: Vec<Token>,
    pub place: Place,
}

impl Body {
    pub fn new(tokens: &[Token], otherwise: Place) -> Self {
        Self { tokens: tokens.to_vec(), place: span(tokens).unwrap_or(otherwise) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Trigger {
    At,
    Every,
    When,
}

#[derive(Clone, Debug)]
pub enum Head {
    /// `x'' =`
    Derivative {
        name: Name,
        order: usize,
    },
    /// `P[n+1] =`
    Term {
        name: Name,
        index: &'static str,
        shift: i32,
    },
    /// `x'(0) =`
    Initial {
        name: Name,
        primes: usize,
        at: f64,
    },
    /// A parameter or a helper.
    Definition(Name),
    Exact(Name),
    Flow {
        from: Vec<(Name, u32)>,
        to: Vec<(Name, u32)>,
    },
    /// `t in 0..10`
    Range(Name),
    Infected(Vec<Name>),
    /// The body is the time, the period or the condition.
    Event {
        trigger: Trigger,
        changes: Vec<(Name, Body)>,
    },
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub head: Head,
    pub body: Body,
    pub range: Option<[Body; 2]>,
    pub place: Place,
}

#[derive(Default)]
pub struct Source {
    pub statements: Vec<Statement>,
    pub notes: Vec<NoteLine>,
    pub warnings: Vec<Notice>,
}

pub fn read(text: &str) -> Result<Source> {
    if text.len() > MAX_TEXT {
        return Err(TEXT_TOO_LONG.at(Place { line: 1, column: 1, length: 1 }).with("limit", MAX_TEXT / 1024));
    }
    let mut source = Source::default();
    let mut lines = Vec::new();
    let text = text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n");
    for (text, line) in text.split(['\n', '\r', '\u{2028}', '\u{2029}']).zip(1..) {
        match text.trim().strip_prefix('@') {
            Some(note) => source.notes.push(NoteLine::read(note, line)),
            None => lines.push(line_tokens(text, line)?),
        }
    }
    commas::check_thousands(lines.iter().flatten(), &mut source.warnings)?;
    for tokens in &lines {
        source.statements.extend(statements(tokens)?);
    }
    Ok(source)
}

pub fn line_tokens(text: &str, line: u32) -> Result<Vec<Token>> {
    commas::join_decimals(lexer::tokens(text, line)?)
}

/// The parts of a list written with `;` or `,`.
pub fn items(tokens: &[Token]) -> impl Iterator<Item = &[Token]> {
    split_outside(tokens, |kind| matches!(kind, Kind::Semicolon | Kind::Comma)).into_iter().filter(|i| !i.is_empty())
}

/// The statements of a line. An event or a list of the infected takes all the rest of it.
pub fn statements(mut tokens: &[Token]) -> Result<Vec<Statement>> {
    let mut found = Vec::new();
    for item in split_outside(tokens, |kind| matches!(kind, Kind::Semicolon | Kind::Comma)) {
        if let Some(last) = list_statement(item, tokens)? {
            found.push(last);
            break;
        }
        found.extend((!item.is_empty()).then(|| statement(item)).transpose()?);
        tokens = tokens.get(item.len() + 1..).unwrap_or_default();
    }
    Ok(found)
}

/// The statement that `tokens` are, if their `first` item opens one that holds a list.
fn list_statement(first: &[Token], tokens: &[Token]) -> Result<Option<Statement>> {
    let Some(place) = span(tokens) else { return Ok(None) };
    let keyword = |words: &[&str]| words.iter().any(|word| tokens[0].is_name(word));
    let has = |kind| first.iter().any(|token| token.kind == kind);
    let trigger = [(Trigger::At, "at"), (Trigger::Every, "every"), (Trigger::When, "when")]
        .into_iter()
        .find(|(_, word)| keyword(&[word]) && tokens.get(1).is_some_and(|next| next.kind != Kind::Equals));
    if let Some((trigger, _)) = trigger {
        return event(trigger, &tokens[1..], place).map(Some);
    }
    if keyword(&["infected"]) && !has(Kind::Equals) && !has(Kind::Arrow) {
        let listed =
            tokens[1..].iter().filter(|token| !matches!(token.kind, Kind::Comma | Kind::Semicolon | Kind::Colon));
        let name = |token: &Token| match token.kind {
            Kind::Name => Ok(Name::of(token)),
            _ => Err(UNEXPECTED_TEXT.at(token.place).with("text", &token.text)),
        };
        let head = Head::Infected(listed.map(name).collect::<Result<_>>()?);
        return Ok(Some(Statement { head, body: Body::default(), range: None, place }));
    }
    Ok(None)
}

fn end_of(place: Place) -> Place {
    Place { column: place.column + place.length, length: 1, ..place }
}

fn statement(tokens: &[Token]) -> Result<Statement> {
    let place = span(tokens).unwrap_or_default();
    let done = |head, body: &[Token], range| Ok(Statement { head, body: Body::new(body, end_of(place)), range, place });
    if let Some((from, rest)) = cut(tokens, Kind::Arrow) {
        let (to, rate) = cut(rest, Kind::Colon).ok_or_else(|| BAD_FLOW.at(place))?;
        let (from, to) = (species(from)?, species(to)?);
        if from.is_empty() && to.is_empty() {
            return Err(BAD_FLOW.at(place));
        }
        return done(Head::Flow { from, to }, rate, None);
    }
    let (rest, range) = match cut(tokens, Kind::In) {
        Some((rest, ends)) => (rest, Some(range(ends, place)?)),
        None => (tokens, None),
    };
    match (cut(rest, Kind::Equals), rest) {
        (None, [name]) if name.kind == Kind::Name && range.is_some() => done(Head::Range(Name::of(name)), &[], range),
        (Some(([name], ends)), _) if name.kind == Kind::Name && cut(ends, Kind::Dots).is_some() => {
            done(Head::Range(Name::of(name)), &[], Some(self::range(ends, place)?))
        }
        (Some((left, right)), _) => {
            let head = head(left, right, span(left).unwrap_or(place))?;
            if range.is_some() && !matches!(head, Head::Definition(_) | Head::Initial { .. }) {
                return Err(UNEXPECTED_TEXT.at(tokens[rest.len()].place).with("text", "in"));
            }
            done(head, right, range)
        }
        _ => Err(UNKNOWN_STATEMENT.at(place)),
    }
}

/// `0..10`, or `[0, 10]`.
fn range(tokens: &[Token], line: Place) -> Result<[Body; 2]> {
    let place = span(tokens).unwrap_or(end_of(line));
    let ends = match (cut(tokens, Kind::Dots), tokens) {
        (Some((low, high)), _) => vec![low, high],
        (None, [open, inside @ .., close]) if open.text == "[" && close.text == "]" => items(inside).collect(),
        _ => vec![],
    };
    match ends[..] {
        [low, high] => Ok([Body::new(low, place), Body::new(high, place)]),
        _ => Err(BAD_RANGE.at(place)),
    }
}

fn species(tokens: &[Token]) -> Result<Vec<(Name, u32)>> {
    let kinds = |tokens: &[Token]| tokens.iter().map(|token| token.kind).collect::<Vec<_>>();
    if matches!(kinds(tokens)[..], [] | [Kind::Number(0.0)]) {
        return Ok(vec![]);
    }
    let one = |part: &[Token]| match kinds(part)[..] {
        [Kind::Name] => Ok((Name::of(&part[0]), 1)),
        [Kind::Number(count), Kind::Name] | [Kind::Number(count), Kind::Times, Kind::Name]
            if count.fract() == 0.0 && (1.0..=1e6).contains(&count) =>
        {
            Ok((Name::of(&part[part.len() - 1]), count as u32))
        }
        _ => Err(BAD_FLOW.at(span(part).or(span(tokens)).unwrap_or_default())),
    };
    split_outside(tokens, |kind| kind == Kind::Plus).into_iter().map(one).collect()
}

fn event(trigger: Trigger, tokens: &[Token], place: Place) -> Result<Statement> {
    let (mut when, changes) = cut(tokens, Kind::Colon).ok_or_else(|| BAD_EVENT.at(place))?;
    if trigger == Trigger::At && when.len() > 2 && when[1].kind == Kind::Equals && time_index(&when[0]).is_some() {
        when = &when[2..];
    }
    let change = |tokens: &[Token]| match cut(tokens, Kind::Equals) {
        Some(([name, primes @ ..], value))
            if name.kind == Kind::Name && primes.iter().all(|p| p.kind == Kind::Prime) =>
        {
            let target = Name { text: Name::of(name).text + &"'".repeat(primes.len()), place: name.place };
            Ok((target, Body::new(value, end_of(place))))
        }
        _ => Err(BAD_EVENT.at(span(tokens).unwrap_or(place))),
    };
    let changes: Vec<_> = items(changes).map(change).collect::<Result<_>>()?;
    if changes.is_empty() {
        return Err(BAD_EVENT.at(place));
    }
    Ok(Statement { head: Head::Event { trigger, changes }, body: Body::new(when, place), range: None, place })
}

fn time_index(token: &Token) -> Option<&'static str> {
    ["t", "n"].into_iter().find(|index| token.is_name(index))
}

/// The k of `n + k`, `n - k` or a bare `n`, given what follows the `n`.
pub fn shift(after_index: &[Token]) -> Option<i32> {
    match after_index {
        [] => Some(0),
        [sign, Token { kind: Kind::Number(steps), .. }] if steps.fract() == 0.0 && *steps <= 1000.0 => {
            match sign.kind {
                Kind::Plus => Some(*steps as i32),
                Kind::Minus => Some(-*steps as i32),
                _ => None,
            }
        }
        _ => None,
    }
}

/// The name and order in `dP/dt`, `dP(t)/dt`, `d/dt P` or `d²x/dt²`.
fn leibniz(left: &[Token]) -> Option<(Name, usize)> {
    let text: String = left.iter().map(|token| token.text.as_str()).collect();
    let text = text.replace("(t)", "").replace('²', "^2").replace('³', "^3");
    let (top, bottom) = text.strip_prefix('d')?.split_once("/dt")?;
    let order = |text: &str| text.strip_prefix('^').and_then(|rest| rest.chars().next()?.to_digit(10));
    let skipped = if order(top).is_some() { 2 } else { 0 };
    let (before, after) = (&top[skipped..], bottom.get(skipped..)?.trim_matches(['(', ')']));
    let name = if before.is_empty() { after } else { before };
    let is_name = matches!(lexer::tokens(name, 1).ok()?[..], [Token { kind: Kind::Name, .. }]);
    (is_name && order(top) == order(bottom) && order(top) != Some(0) && (before.is_empty() || after.is_empty()))
        .then_some((Name { text: names::canonical(name), place: span(left)? }, order(top).unwrap_or(1) as usize))
}

fn head(left: &[Token], right: &[Token], place: Place) -> Result<Head> {
    if let Some((name, order)) = leibniz(left) {
        return Ok(Head::Derivative { name, order });
    }
    let has_change = left.iter().any(|token| token.kind == Kind::Prime || token.text == "[");
    let is_expression =
        split_outside(left, |kind| matches!(kind, Kind::Plus | Kind::Minus | Kind::Times | Kind::Slash)).len() > 1;
    let unknown = || if has_change && is_expression { LEFT_SIDE_NOT_ALONE } else { UNKNOWN_STATEMENT }.at(place);
    let (first, rest) = left.split_first().filter(|(first, _)| first.kind == Kind::Name).ok_or_else(unknown)?;
    if first.is_name("exact") && rest.first().is_some_and(|name| name.kind == Kind::Name) {
        return match head(rest, &[], place)? {
            Head::Definition(name) => Ok(Head::Exact(name)),
            _ => Err(unknown()),
        };
    }
    let mut name = Name::of(first);
    let primes = rest.iter().take_while(|token| token.kind == Kind::Prime).count();
    let subscripted =
        ["n", "t"].into_iter().find_map(|index| Some((name.text.strip_suffix(index)?.strip_suffix('_')?, index)));
    let (index, steps) = match (&rest[primes..], subscripted) {
        ([open, inside @ .., close], _) if open.kind == Kind::Open && close.kind == Kind::Close => match inside {
            [Token { kind: Kind::Number(at), .. }] => return Ok(Head::Initial { name, primes, at: *at }),
            [Token { kind: Kind::Minus, .. }, Token { kind: Kind::Number(at), .. }] => {
                return Ok(Head::Initial { name, primes, at: -at });
            }
            [index, after @ ..] => match time_index(index) {
                Some(index) => (index, shift(after).ok_or_else(unknown)?),
                None if index.kind == Kind::Name
                    && (open.text == "[" || !after.is_empty())
                    && shift(after).is_some() =>
                {
                    return Err(OTHER_INDEX.at(index.place).with("name", &index.text));
                }
                None if index.kind == Kind::Name => return Err(NO_FUNCTIONS.at(place).with("name", name.text)),
                None => return Err(unknown()),
            },
            [] => return Err(unknown()),
        },
        // `P_n+1 =` can only mean the next term, and `P_n =` does where earlier terms follow.
        (after, Some((stem, index))) if !after.is_empty() || looks_back(stem, right) => {
            name.text = stem.to_owned();
            (index, shift(after).ok_or_else(unknown)?)
        }
        ([], _) => ("t", 0),
        _ => return Err(unknown()),
    };
    match (primes, steps) {
        (0, 0) if !looks_back(&name.text, right) => Ok(Head::Definition(name)),
        (0, shift) => Ok(Head::Term { name, index, shift }),
        (order, 0) => Ok(Head::Derivative { name, order }),
        _ => Err(unknown()),
    }
}

/// Whether `right` has a term such as `P[n-1]`, which makes `P[n] =` a recurrence and not a helper.
fn looks_back(name: &str, right: &[Token]) -> bool {
    right.windows(6).any(|term| {
        let is_term =
            term[1].text == "[" || term[1].kind == Kind::Open && names::canonical(&term[0].text).ends_with(name);
        term[0].kind == Kind::Name
            && is_term
            && time_index(&term[2]).is_some()
            && shift(&term[3..5]).is_some_and(|steps| steps < 0)
            && term[5].kind == Kind::Close
    })
}
