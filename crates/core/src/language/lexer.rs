//! One line of text → tokens. Every way of typing or pasting a sign ends here.

use super::names::{SUBSCRIPT_DIGITS, plain_letter};
use super::problems::*;
use crate::Result;
use crate::expr::Relation;
use crate::notice::Place;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Number(f64),
    Name,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Superscript(f64),
    Root,
    Prime,
    Open,
    Close,
    Comma,
    Semicolon,
    Colon,
    Equals,
    Relation(Relation),
    And,
    Or,
    Arrow,
    Dots,
    In,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Token {
    pub kind: Kind,
    pub text: String,
    pub place: Place,
    /// Whether a space comes before it.
    pub spaced: bool,
}

impl Token {
    /// A token that the text implies, at the place of this one.
    pub fn implied(&self, kind: Kind, text: &str) -> Token {
        Token { kind, text: text.to_owned(), place: self.place, spaced: false }
    }

    pub fn is_name(&self, name: &str) -> bool {
        self.kind == Kind::Name && self.text == name
    }
}

/// The place that covers all of `tokens`.
pub fn span(tokens: &[Token]) -> Option<Place> {
    let (first, last) = (tokens.first()?.place, tokens.last()?.place);
    Some(Place { length: (last.column + last.length).saturating_sub(first.column), ..first })
}

#[rustfmt::skip]
const SIGNS: &[(&str, Kind)] = &[
    ("-->", Kind::Arrow), ("->", Kind::Arrow), ("→", Kind::Arrow), ("⟶", Kind::Arrow), ("**", Kind::Caret),
    ("<=", Kind::Relation(Relation::AtMost)), ("≤", Kind::Relation(Relation::AtMost)),
    (">=", Kind::Relation(Relation::AtLeast)), ("≥", Kind::Relation(Relation::AtLeast)),
    ("==", Kind::Relation(Relation::Equal)), ("!=", Kind::Relation(Relation::Unequal)),
    ("≠", Kind::Relation(Relation::Unequal)), ("<", Kind::Relation(Relation::Less)),
    (">", Kind::Relation(Relation::Greater)), ("&&", Kind::And), ("||", Kind::Or), ("...", Kind::Dots),
    ("..", Kind::Dots), ("…", Kind::Dots), ("∈", Kind::In), (":=", Kind::Equals), ("=", Kind::Equals),
    ("+", Kind::Plus), ("-", Kind::Minus), ("*", Kind::Times), ("/", Kind::Slash), ("^", Kind::Caret),
    ("√", Kind::Root), ("'", Kind::Prime), ("(", Kind::Open), ("[", Kind::Open), ("{", Kind::Open),
    (")", Kind::Close), ("]", Kind::Close), ("}", Kind::Close), (",", Kind::Comma), (";", Kind::Semicolon),
    (":", Kind::Colon), ("∅", Kind::Number(0.0)), (".", Kind::Times),
];

const SUPERSCRIPT_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

fn plain_sign(sign: char) -> char {
    match sign {
        '−' | '–' | '—' | '‐' | '‑' => '-',
        '·' | '×' | '⋅' | '∙' | '∗' | '•' | '\u{2062}' => '*',
        '÷' | '∕' | '⁄' => '/',
        '′' | '’' | '‘' | '´' | 'ʹ' | 'ʼ' => '\'',
        '″' | '”' => '"',
        'ˆ' => '^',
        '⩽' => '≤',
        '⩾' => '≥',
        '\u{200B}'..='\u{200F}' | '\u{2060}' | '\u{2061}' | '\u{FEFF}' | '\u{AD}' => ' ',
        _ => plain_letter(sign),
    }
}

fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic() || matches!(c, 'À'..='Ö' | 'Ø'..='ö' | 'ø'..='ž' | 'Α'..='Ω' | 'α'..='ω')
}

/// The tokens of a line up to its comment, with brackets known to match.
pub fn tokens(text: &str, line: u32) -> Result<Vec<Token>> {
    let chars = text.chars().take_while(|c| *c != '#').map(plain_sign).collect();
    let mut lexer = Lexer { chars, at: 0, line, tokens: Vec::new() };
    while lexer.at < lexer.chars.len() {
        lexer.next_token()?;
    }
    check_brackets(&lexer.tokens)?;
    // The x in `2.5 x 10^-3`.
    for i in 1..lexer.tokens.len().saturating_sub(1) {
        let [before, this, after] = [i - 1, i, i + 1].map(|at| &lexer.tokens[at]);
        if this.is_name("x") && matches!(before.kind, Kind::Number(_)) && after.text == "10" {
            lexer.tokens[i].kind = Kind::Times;
        }
    }
    Ok(lexer.tokens)
}

struct Lexer {
    chars: Vec<char>,
    at: usize,
    line: u32,
    tokens: Vec<Token>,
}

impl Lexer {
    fn peek(&self, ahead: usize) -> char {
        self.chars.get(self.at + ahead).copied().unwrap_or('\n')
    }

    fn skip(&mut self, wanted: impl Fn(char) -> bool) {
        while self.at < self.chars.len() && wanted(self.peek(0)) {
            self.at += 1;
        }
    }

    fn text(&self, from: usize) -> String {
        self.chars[from..self.at].iter().collect()
    }

    fn place(&self, from: usize) -> Place {
        Place { line: self.line, column: from as u32 + 1, length: (self.at - from).max(1) as u32 }
    }

    fn push(&mut self, kind: Kind, text: String, from: usize) {
        let spaced = from > 0 && self.chars[from - 1].is_whitespace();
        self.tokens.push(Token { kind, text, place: self.place(from), spaced });
    }

    fn next_token(&mut self) -> Result<()> {
        let (from, first) = (self.at, self.peek(0));
        let starts = |sign: &str| sign.chars().enumerate().all(|(i, c)| self.peek(i) == c);
        if first.is_whitespace() {
            self.at += 1;
        } else if first.is_ascii_digit() || first == '.' && self.peek(1).is_ascii_digit() {
            self.number()?;
        } else if is_letter(first) {
            self.name();
        } else if SUPERSCRIPT_DIGITS.contains(&first) || first == '⁻' && SUPERSCRIPT_DIGITS.contains(&self.peek(1)) {
            self.at += 1;
            self.skip(|c| SUPERSCRIPT_DIGITS.contains(&c));
            let digits =
                self.chars[from..self.at].iter().filter_map(|c| SUPERSCRIPT_DIGITS.iter().position(|d| d == c));
            let size = digits.fold(0.0, |value, digit| (value * 10.0 + digit as f64).min(1e9));
            self.push(Kind::Superscript(if first == '⁻' { -size } else { size }), self.text(from), from);
        } else if first == '"' {
            self.at += 1;
            self.push(Kind::Prime, "'".into(), from);
            self.push(Kind::Prime, "'".into(), from);
        } else if let Some(&(sign, kind)) = SIGNS.iter().find(|(sign, _)| starts(sign)) {
            self.at += sign.chars().count();
            self.push(kind, sign.into(), from);
        } else {
            return Err(UNEXPECTED_CHARACTER.at(self.place(from)).with("text", first.to_string()));
        }
        Ok(())
    }

    fn number(&mut self) -> Result<()> {
        let from = self.at;
        self.skip(|c| c.is_ascii_digit());
        if self.peek(0) == '.' && self.peek(1) != '.' {
            self.at += 1;
            self.skip(|c| c.is_ascii_digit());
        }
        let sign = usize::from(matches!(self.peek(1), '+' | '-'));
        if matches!(self.peek(0), 'e' | 'E') && self.peek(1 + sign).is_ascii_digit() {
            self.at += 1 + sign;
            self.skip(|c| c.is_ascii_digit());
        }
        let text = self.text(from);
        self.push(Kind::Number(finite_number(&text, self.place(from))?), text, from);
        Ok(())
    }

    /// A run of letters. A plain subscript stays in the name; one such as `_{n+1}` or `ₙ₊₁` becomes a bracket.
    fn name(&mut self) {
        let from = self.at;
        let mut text = String::new();
        loop {
            let next = self.peek(0);
            if next == '_' && matches!(self.peek(1), '{' | '(' | '[') {
                let inside = self.chars[self.at + 2..].iter().take_while(|c| is_letter(**c) || c.is_ascii_digit());
                let length = inside.count();
                self.at += 1;
                if self.peek(0) == '{' && length > 0 && self.peek(length + 1) == '}' {
                    text.push('_');
                    text.extend(&self.chars[self.at + 1..][..length]);
                    self.at += length + 2;
                }
                break;
            } else if matches!(next, 'ₙ' | 'ₜ') && !matches!(self.peek(1), '₊' | '₋') {
                text += if next == 'ₙ' { "_n" } else { "_t" };
            } else if is_letter(next) || next.is_ascii_digit() || next == '_' || SUBSCRIPT_DIGITS.contains(&next) {
                text.push(next);
            } else {
                break;
            }
            self.at += 1;
        }
        let kind = match text.as_str() {
            "in" => Kind::In,
            "and" => Kind::And,
            "or" => Kind::Or,
            _ => Kind::Name,
        };
        self.push(kind, text, from);
        self.shifted_subscript();
    }

    fn shifted_subscript(&mut self) {
        let (from, index, sign) = (self.at, self.peek(0), self.peek(1));
        let digit = SUBSCRIPT_DIGITS.iter().position(|digit| *digit == self.peek(2));
        if let ('ₙ' | 'ₜ', '₊' | '₋', Some(digit)) = (index, sign, digit) {
            self.at += 3;
            self.push(Kind::Open, "[".into(), from);
            self.push(Kind::Name, if index == 'ₙ' { "n" } else { "t" }.into(), from);
            self.push(if sign == '₊' { Kind::Plus } else { Kind::Minus }, sign.into(), from);
            self.push(Kind::Number(digit as f64), digit.to_string(), from);
            self.push(Kind::Close, "]".into(), from);
        }
    }
}

pub fn finite_number(text: &str, place: Place) -> Result<f64> {
    let value = text.parse::<f64>().ok().filter(|value| value.is_finite());
    value.ok_or_else(|| NUMBER_TOO_LARGE.at(place).with("text", text))
}

fn check_brackets(tokens: &[Token]) -> Result<()> {
    const PAIRS: [(&str, &str); 3] = [("(", ")"), ("[", "]"), ("{", "}")];
    let pair = |token: &Token| PAIRS.into_iter().find(|(open, close)| token.text == *open || token.text == *close);
    let problem = |code: crate::Code, token: &Token| {
        let (open, close) = pair(token).unwrap_or_default();
        Err(code.at(token.place).with("open", open).with("close", close))
    };
    let mut open: Vec<&Token> = Vec::new();
    for token in tokens {
        match token.kind {
            Kind::Open => open.push(token),
            Kind::Close => match open.pop() {
                None => return problem(UNOPENED_BRACKET, token),
                Some(opener) if pair(opener) != pair(token) => return problem(UNCLOSED_BRACKET, opener),
                Some(_) => {}
            },
            _ => {}
        }
    }
    open.pop().map_or(Ok(()), |token| problem(UNCLOSED_BRACKET, token))
}

/// Cuts at each separator that is outside all brackets.
pub fn split_outside(tokens: &[Token], is_separator: impl Fn(Kind) -> bool) -> Vec<&[Token]> {
    let mut depth = 0;
    let parts = tokens.split(|token| {
        depth += i32::from(token.kind == Kind::Open) - i32::from(token.kind == Kind::Close);
        depth == 0 && is_separator(token.kind)
    });
    parts.collect()
}

/// What comes before and after the first `kind` that is outside all brackets.
pub fn cut(tokens: &[Token], kind: Kind) -> Option<(&[Token], &[Token])> {
    let before = split_outside(tokens, |other| other == kind)[0];
    Some((before, tokens.get(before.len() + 1..)?))
}
