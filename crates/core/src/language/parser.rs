//! Tokens → the syntax tree of one expression.

use super::MAX_NESTING;
use super::lexer::{Kind, Token};
use super::problems::*;
use super::scope::{Role, Scope, initial_of};
use super::statement::{Body, shift};
use crate::expr::{Expr, Function, Mark, Relation, Symbol};
use crate::notice::Place;
use crate::{Notice, Result};

pub fn parse(body: &Body, scope: &Scope, warnings: &mut Vec<Notice>) -> Result<Expr> {
    let tokens = scope.resolve(&body.tokens)?;
    let mut parser = Parser { tokens: &tokens, at: 0, depth: 0, scope, warnings, whole: body.place };
    let expr = parser.condition()?;
    match parser.peek() {
        Some(token) => Err(UNEXPECTED_TEXT.at(token.place).with("text", &token.text)),
        None => Ok(expr),
    }
}

struct Parser<'a> {
    tokens: &'a [Token],
    at: usize,
    depth: usize,
    scope: &'a Scope,
    warnings: &'a mut Vec<Notice>,
    whole: Place,
}

impl<'a> Parser<'a> {
    fn peek(&self) -> Option<&'a Token> {
        self.tokens.get(self.at)
    }

    fn kind(&self) -> Option<Kind> {
        self.peek().map(|token| token.kind)
    }

    fn eat(&mut self, kind: Kind) -> bool {
        let found = self.kind() == Some(kind);
        self.at += usize::from(found);
        found
    }

    fn here(&self) -> Place {
        let after = |last: &Token| Place { column: last.place.column + last.place.length, length: 1, ..last.place };
        self.peek().map(|token| token.place).or(self.tokens.last().map(after)).unwrap_or(self.whole)
    }

    fn nested(&mut self, rule: fn(&mut Self) -> Result<Expr>) -> Result<Expr> {
        if self.depth == MAX_NESTING {
            return Err(TOO_DEEP.at(self.here()).with("limit", MAX_NESTING));
        }
        self.depth += 1;
        let expr = rule(self);
        self.depth -= 1;
        expr
    }

    fn condition(&mut self) -> Result<Expr> {
        self.joined(Kind::Or, Function::Or, |parser| parser.joined(Kind::And, Function::And, Self::comparison))
    }

    fn joined(&mut self, word: Kind, function: Function, part: fn(&mut Self) -> Result<Expr>) -> Result<Expr> {
        let mut parts = vec![part(self)?];
        while self.eat(word) {
            parts.push(part(self)?);
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { Expr::Call(function, parts) })
    }

    fn comparison(&mut self) -> Result<Expr> {
        let mut sides = vec![self.sum()?];
        let mut relations = Vec::new();
        loop {
            relations.push(match self.kind() {
                Some(Kind::Relation(relation)) => relation,
                // Outside brackets a second `=` is two statements run together, not a test.
                Some(Kind::Equals) if self.depth > 0 => Relation::Equal,
                _ if relations.is_empty() => return Ok(sides.remove(0)),
                _ => return Ok(Expr::Compare(sides, relations)),
            });
            self.at += 1;
            sides.push(self.sum()?);
        }
    }

    fn sum(&mut self) -> Result<Expr> {
        let mut terms = Vec::new();
        loop {
            if self.eat(Kind::Minus) {
                terms.push(Expr::Negate(Box::new(self.product()?)));
            } else if self.eat(Kind::Plus) || terms.is_empty() {
                terms.push(self.product()?);
            } else {
                return Ok(Expr::sum(terms));
            }
        }
    }

    fn starts_factor(&self) -> bool {
        matches!(self.kind(), Some(Kind::Name | Kind::Open | Kind::Root))
    }

    /// `a*b/c*d/e` becomes (ab/c)(d/e) and `a/b/c` becomes a/(bc), so that a long chain stays shallow.
    fn product(&mut self) -> Result<Expr> {
        let mut done = Vec::new();
        let mut above = vec![self.signed()?];
        loop {
            let mut below = Vec::new();
            while self.eat(Kind::Slash) {
                below.push(self.signed()?);
            }
            if !below.is_empty() {
                let (top, bottom) = (Expr::product(std::mem::take(&mut above)), Expr::product(below));
                if self.starts_factor() {
                    let (place, next) = (self.here(), self.signed()?);
                    let inside = top.clone().over(Expr::Product(vec![bottom.clone(), next.clone()]));
                    return Err(two_readings(place, &inside, &Expr::Product(vec![top.over(bottom), next])));
                }
                done.push(top.over(bottom));
            }
            if self.eat(Kind::Times) || self.starts_factor() {
                above.push(self.signed()?);
            } else if let Some(number @ Token { kind: Kind::Number(_), .. }) = self.peek() {
                return Err(TWO_NUMBERS.at(number.place).with("text", &number.text));
            } else {
                done.extend(above);
                return Ok(Expr::product(done));
            }
        }
    }

    fn signed(&mut self) -> Result<Expr> {
        if self.eat(Kind::Minus) {
            Ok(Expr::Negate(Box::new(self.nested(Self::signed)?)))
        } else if self.eat(Kind::Plus) {
            self.nested(Self::signed)
        } else {
            self.power()
        }
    }

    fn power(&mut self) -> Result<Expr> {
        let base = self.atom()?;
        if let Some(Kind::Superscript(exponent)) = self.kind() {
            self.at += 1;
            return Ok(base.to_the(Expr::number(exponent)));
        }
        if !self.eat(Kind::Caret) {
            return Ok(base);
        }
        let exponent = self.nested(Self::signed)?;
        let is_closed = self.tokens[self.at - 1].kind == Kind::Close;
        if let Some(next) = self.peek().filter(|next| next.kind == Kind::Name && !next.spaced && !is_closed) {
            let factor = self.atom()?;
            let inside = base.clone().to_the(Expr::Product(vec![exponent.clone(), factor.clone()]));
            return Err(two_readings(next.place, &inside, &Expr::Product(vec![base.to_the(exponent), factor])));
        }
        Ok(base.to_the(exponent))
    }

    fn atom(&mut self) -> Result<Expr> {
        let missing = MISSING_VALUE.at(self.here());
        let Some(token) = self.peek() else { return Err(missing) };
        self.at += 1;
        match token.kind {
            Kind::Number(value) => Ok(Expr::Number(value)),
            Kind::Open => {
                let inside = self.nested(Self::condition)?;
                self.close()?;
                Ok(inside)
            }
            Kind::Root => Ok(Expr::Call(Function::Sqrt, vec![self.nested(Self::atom)?])),
            Kind::Name => match Function::named(&token.text) {
                Some(function) => self.call(function, token),
                None => self.symbol(token),
            },
            _ => Err(missing),
        }
    }

    fn close(&mut self) -> Result<()> {
        match self.peek() {
            Some(token) if !self.eat(Kind::Close) => Err(UNEXPECTED_TEXT.at(token.place).with("text", &token.text)),
            _ => Ok(()),
        }
    }

    fn call(&mut self, function: Function, name: &Token) -> Result<Expr> {
        let problem = |code: crate::Code| {
            let values = ["x", "a, b", "t < 5, a, b"][function.arity().start() - 1];
            code.at(name.place).with("name", &name.text).with("example", format!("{}({values})", name.text))
        };
        if !self.eat(Kind::Open) {
            return Err(problem(FUNCTION_NEEDS_BRACKETS));
        }
        let mut arguments = vec![self.nested(Self::condition)?];
        while self.eat(Kind::Comma) || self.eat(Kind::Semicolon) {
            arguments.push(self.nested(Self::condition)?);
        }
        self.close()?;
        if !function.arity().contains(&arguments.len()) {
            return Err(problem(WRONG_ARGUMENTS));
        }
        if name.text == "log" && !self.warnings.iter().any(|warning| warning.code() == LOG_IS_NATURAL.id) {
            self.warnings.push(LOG_IS_NATURAL.at(name.place));
        }
        Ok(Expr::Call(function, arguments))
    }

    fn symbol(&mut self, token: &Token) -> Result<Expr> {
        let symbol = |name: &str, mark| Ok(Expr::Symbol(Symbol { name: name.to_owned(), mark, place: token.place }));
        let role = self.scope.role(&token.text);
        if let (Some(Role::Initial), Some(variable)) = (role, initial_of(&token.text)) {
            return symbol(variable, Mark::Initial(0));
        }
        if role.is_none()
            && token.text == "e"
            && !matches!(self.kind(), Some(Kind::Caret | Kind::Close) | None)
            && self.warnings.len() < 10
        {
            self.warnings.push(E_IS_EULER.at(token.place));
        }
        let mut name = token.text.clone();
        while self.eat(Kind::Prime) {
            name.push('\'');
        }
        if name != token.text && (role != Some(Role::Variable) || self.scope.discrete) {
            return Err(NO_DERIVATIVE.at(token.place).with("name", &token.text));
        }
        let mark = self.argument(token, role)?;
        symbol(&name, mark)
    }

    /// Takes the `(t)`, `[n+1]` or `(0)` after a name. Any other bracket is left as a factor.
    fn argument(&mut self, name: &Token, role: Option<Role>) -> Result<Mark> {
        let [open, rest @ ..] = &self.tokens[self.at..] else { return Ok(Mark::None) };
        if open.kind != Kind::Open {
            return Ok(Mark::None);
        }
        let inside = &rest[..rest.iter().position(|token| token.kind == Kind::Close).unwrap_or(0)];
        let time = self.scope.time;
        let elsewhere = || Err(NO_DELAYS.at(name.place).with("name", &name.text));
        let mark = match (role, inside) {
            (Some(Role::Parameter), [index]) if index.is_name(time) => {
                let notice = AMBIGUOUS_EXPRESSION.at(name.place).with("first", &name.text);
                return Err(notice.with("second", format!("{}*{time}", name.text)));
            }
            (Some(Role::Variable | Role::Helper), [index, after @ ..]) if index.is_name(time) => match shift(after) {
                Some(0) => Mark::None,
                Some(steps) if self.scope.discrete => Mark::Shift(steps),
                _ if matches!(after[0].kind, Kind::Plus | Kind::Minus) || open.text != "(" => return elsewhere(),
                _ => return Ok(Mark::None),
            },
            (Some(Role::Variable), [Token { kind: Kind::Number(at), .. }]) if at.fract() == 0.0 && *at < 1e6 => {
                Mark::Initial(*at as i32)
            }
            (Some(Role::Variable | Role::Helper), [Token { kind: Kind::Number(_), .. }]) => return elsewhere(),
            _ => return Ok(Mark::None),
        };
        self.at += inside.len() + 2;
        Ok(mark)
    }
}

fn two_readings(place: Place, first: &Expr, second: &Expr) -> Notice {
    AMBIGUOUS_EXPRESSION.at(place).with("first", first.to_string()).with("second", second.to_string())
}
