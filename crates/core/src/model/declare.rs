//! The first pass over the statements: what kind of time the model has, and what each name is.

use crate::expr::Function;
use crate::language::MAX_VARIABLES;
use crate::language::lexer::Kind;
use crate::language::names::{canonical, near_miss};
use crate::language::problems::*;
use crate::language::scope::{Role, Scope};
use crate::language::statement::{Head, Name, Statement};
use crate::notice::Place;
use crate::{Notice, Result};

/// A variable as the user wrote it. One of order m takes m places in the state, from `first`.
#[derive(Clone, Debug)]
pub struct Unknown {
    pub name: Name,
    /// The statement that is its equation; `None` where flows change it.
    pub equation: Option<usize>,
    pub order: usize,
    pub first: usize,
}

pub struct Declarations {
    pub scope: Scope,
    pub unknowns: Vec<Unknown>,
}

pub fn line(place: Place) -> usize {
    place.line as usize
}

impl Declarations {
    pub fn of(statements: &[Statement]) -> Result<Self> {
        let (time, discrete) = kind_of_time(statements)?;
        let mut this = Self { scope: Scope { time, discrete, ..Scope::default() }, unknowns: Vec::new() };
        this.scope.roles.insert(time.to_owned(), Role::Time);
        for (index, statement) in statements.iter().enumerate() {
            match &statement.head {
                Head::Derivative { name, order } => this.add_unknown(name, Some(index), *order)?,
                Head::Term { name, .. } => this.add_unknown(name, Some(index), 1)?,
                Head::Flow { from, to } => {
                    from.iter().chain(to).try_for_each(|(name, _)| this.add_unknown(name, None, 1))?
                }
                _ => {}
            }
        }
        if this.unknowns.is_empty() {
            return Err(EMPTY_MODEL.at(statements.first().map_or(Place { line: 1, column: 1, length: 1 }, |s| s.place)));
        }
        this.add_definitions(statements)?;
        Ok(this)
    }

    pub fn find(&self, name: &str) -> Option<&Unknown> {
        self.unknowns.iter().find(|unknown| unknown.name.text == name)
    }

    pub fn unknown(&self, name: &Name) -> Result<&Unknown> {
        self.find(&name.text).ok_or_else(|| self.not_a_variable(name))
    }

    pub fn not_a_variable(&self, name: &Name) -> Notice {
        let suggestion = near_miss(&name.text, self.unknowns.iter().map(|unknown| unknown.name.text.as_str()));
        match suggestion.filter(|_| self.scope.role(&name.text).is_none()) {
            Some(suggestion) => MISSPELT_NAME.at(name.place).with("name", &name.text).with("suggestion", suggestion),
            None => NOT_A_VARIABLE.at(name.place).with("name", &name.text),
        }
    }

    /// How to write a starting value: `S(0)`, `x'(0)` or `u[1]`.
    pub fn initial_spelling(&self, name: &str, slot: usize, start: f64) -> String {
        match self.scope.discrete {
            true => format!("{name}[{}]", start + slot as f64),
            false => format!("{name}{}({start})", "'".repeat(slot)),
        }
    }

    fn check_free(&self, name: &Name) -> Result<()> {
        if name.text == self.scope.time || Function::named(&name.text).is_some() {
            return Err(RESERVED_NAME.at(name.place).with("name", &name.text));
        }
        Ok(())
    }

    fn add_unknown(&mut self, name: &Name, equation: Option<usize>, order: usize) -> Result<()> {
        self.check_free(name)?;
        match self.find(&name.text) {
            Some(Unknown { equation: None, .. }) if equation.is_none() => {}
            Some(other) => {
                return Err(TWO_EQUATIONS
                    .at(name.place)
                    .with("name", &name.text)
                    .with("other", line(other.name.place)));
            }
            None if self.unknowns.len() == MAX_VARIABLES => {
                return Err(TOO_MANY_VARIABLES.at(name.place).with("limit", MAX_VARIABLES));
            }
            None => {
                self.scope.roles.insert(name.text.clone(), Role::Variable);
                self.unknowns.push(Unknown { name: name.clone(), equation, order, first: 0 });
            }
        }
        Ok(())
    }

    fn add_definitions(&mut self, statements: &[Statement]) -> Result<()> {
        let definitions: Vec<(&Name, &Statement)> = statements.iter().filter_map(|s| Some((defined(s)?, s))).collect();
        for (name, _) in &definitions {
            self.check_free(name)?;
            if let Some(unknown) = self.find(&name.text) {
                let example = self.initial_spelling(&name.text, 0, 0.0) + " = …";
                let notice = VALUE_FOR_VARIABLE.at(name.place).with("name", &name.text).with("example", example);
                return Err(notice.with("other", line(unknown.name.place)));
            }
            if self.scope.roles.insert(name.text.clone(), Role::Helper).is_some() {
                let first =
                    definitions.iter().find(|(other, _)| other.text == name.text).map_or(name.place, |(n, _)| n.place);
                return Err(DEFINED_TWICE.at(name.place).with("name", &name.text).with("other", line(first)));
            }
        }
        for (name, statement) in definitions {
            let mut names =
                statement.body.tokens.iter().filter(|token| token.kind == Kind::Name).map(|t| canonical(&t.text));
            let is_built_in = |name: String| {
                self.scope.role(&name).is_none() && (name == "pi" || name == "e" || Function::named(&name).is_some())
            };
            if names.all(is_built_in) {
                self.scope.roles.insert(name.text.clone(), Role::Parameter);
            }
        }
        Ok(())
    }

    /// Gives each unknown its place in the state, once all orders are known.
    pub fn number_unknowns(&mut self) -> Result<()> {
        let mut next = 0;
        for unknown in &mut self.unknowns {
            unknown.first = next;
            next += unknown.order;
            if next > MAX_VARIABLES {
                return Err(TOO_MANY_VARIABLES.at(unknown.name.place).with("limit", MAX_VARIABLES));
            }
        }
        Ok(())
    }
}

pub fn defined(statement: &Statement) -> Option<&Name> {
    if let Head::Definition(name) = &statement.head { Some(name) } else { None }
}

/// The name of the time, and whether it goes in steps.
fn kind_of_time(statements: &[Statement]) -> Result<(&'static str, bool)> {
    let is_defined = |text: &str| statements.iter().filter_map(defined).any(|name| name.text == text);
    let mut time: Option<(&'static str, Place)> = None;
    let mut discrete: Option<(bool, Place)> = None;
    for statement in statements {
        let (name, steps) = match &statement.head {
            Head::Derivative { .. } => ("t", Some(false)),
            Head::Term { index, .. } => (*index, Some(true)),
            Head::Range(name) if name.text == "t" && !is_defined("t") => ("t", None),
            Head::Range(name) if name.text == "n" && !is_defined("n") => ("n", Some(true)),
            _ => continue,
        };
        let clash = |other: Place| Err(MIXED_TIME.at(statement.place).with("other", line(other)));
        match (time, discrete, steps) {
            (Some((other, place)), ..) if other != name => return clash(place),
            (_, Some((other, place)), Some(steps)) if other != steps => return clash(place),
            _ => {}
        }
        time = time.or(Some((name, statement.place)));
        discrete = discrete.or(steps.map(|steps| (steps, statement.place)));
    }
    Ok((time.map_or("t", |(name, _)| name), discrete.is_some_and(|(steps, _)| steps)))
}
