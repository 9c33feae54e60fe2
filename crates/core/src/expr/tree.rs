//! The syntax tree. It keeps the order and grouping of what was written, so that it can be typeset again.

use crate::notice::Place;
use std::ops::RangeInclusive;

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    /// Never negative.
    Number(f64),
    Symbol(Symbol),
    Negate(Box<Expr>),
    Sum(Vec<Expr>),
    Product(Vec<Expr>),
    Quotient(Box<Expr>, Box<Expr>),
    Power(Box<Expr>, Box<Expr>),
    Call(Function, Vec<Expr>),
    /// A chain such as `a < t <= b`, with one relation fewer than sides.
    Compare(Vec<Expr>, Vec<Relation>),
}

/// A name, which may end in primes.
#[derive(Clone, Debug)]
pub struct Symbol {
    pub name: String,
    pub mark: Mark,
    pub place: Place,
}

impl PartialEq for Symbol {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.mark == other.mark
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    None,
    /// `P[n+k]`
    Shift(i32),
    /// `P(0)`, or `u[1]` in a recurrence of higher order.
    Initial(i32),
    /// The value at an equilibrium, P*. Only printed, never read.
    Star,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Relation {
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Unequal,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Function {
    Exp,
    Ln,
    Log10,
    Sqrt,
    Abs,
    Sin,
    Cos,
    Tan,
    Tanh,
    Floor,
    Min,
    Max,
    Mod,
    If,
    And,
    Or,
}

impl Function {
    /// The first spelling of each is the one that is printed.
    #[rustfmt::skip]
    pub const SPELLINGS: [(&str, Function); 17] = [
        ("exp", Self::Exp), ("ln", Self::Ln), ("log", Self::Ln), ("log10", Self::Log10), ("sqrt", Self::Sqrt),
        ("abs", Self::Abs), ("sin", Self::Sin), ("sen", Self::Sin), ("cos", Self::Cos), ("tan", Self::Tan),
        ("tg", Self::Tan), ("tanh", Self::Tanh), ("floor", Self::Floor), ("min", Self::Min), ("max", Self::Max),
        ("mod", Self::Mod), ("if", Self::If),
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::SPELLINGS.iter().find(|(spelling, _)| *spelling == name).map(|(_, function)| *function)
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::And => "and",
            Self::Or => "or",
            _ => Self::SPELLINGS.iter().find(|(_, function)| *function == self).map_or("", |(name, _)| name),
        }
    }

    pub fn arity(self) -> RangeInclusive<usize> {
        match self {
            Self::Min | Self::Max | Self::And | Self::Or => 2..=usize::MAX,
            Self::Mod => 2..=2,
            Self::If => 3..=3,
            _ => 1..=1,
        }
    }
}

impl Expr {
    pub fn number(value: f64) -> Self {
        if value < 0.0 { Self::Number(-value).negated() } else { Self::Number(value.abs()) }
    }

    pub fn name(name: &str) -> Self {
        Self::marked(name, Mark::None)
    }

    pub fn marked(name: &str, mark: Mark) -> Self {
        Self::Symbol(Symbol { name: name.to_owned(), mark, place: Place::default() })
    }

    pub fn sum(mut terms: Vec<Expr>) -> Self {
        match terms.len() {
            0 => Self::Number(0.0),
            1 => terms.remove(0),
            _ => Self::Sum(terms),
        }
    }

    pub fn product(mut factors: Vec<Expr>) -> Self {
        match factors.len() {
            0 => Self::Number(1.0),
            1 => factors.remove(0),
            _ => Self::Product(factors),
        }
    }

    pub fn negated(self) -> Self {
        match self {
            Self::Negate(inside) => *inside,
            other => Self::Negate(Box::new(other)),
        }
    }

    pub fn over(self, divisor: Expr) -> Self {
        Self::Quotient(Box::new(self), Box::new(divisor))
    }

    pub fn to_the(self, exponent: Expr) -> Self {
        Self::Power(Box::new(self), Box::new(exponent))
    }

    pub fn related(self, relation: Relation, other: Expr) -> Self {
        Self::Compare(vec![self, other], vec![relation])
    }

    pub fn equals(self, other: Expr) -> Self {
        self.related(Relation::Equal, other)
    }

    pub fn children(&self) -> Vec<&Expr> {
        match self {
            Self::Number(_) | Self::Symbol(_) => vec![],
            Self::Negate(inside) => vec![inside],
            Self::Quotient(first, second) | Self::Power(first, second) => vec![first, second],
            Self::Sum(parts) | Self::Product(parts) | Self::Call(_, parts) | Self::Compare(parts, _) => {
                parts.iter().collect()
            }
        }
    }

    /// Every symbol, from left to right.
    pub fn symbols(&self) -> Vec<&Symbol> {
        match self {
            Self::Symbol(symbol) => vec![symbol],
            _ => self.children().into_iter().flat_map(Self::symbols).collect(),
        }
    }

    /// How many nodes the tree has.
    pub fn size(&self) -> usize {
        1 + self.children().into_iter().map(Self::size).sum::<usize>()
    }

    /// A copy in which each symbol is replaced by what `replacement` gives for it, if anything.
    pub fn replace(&self, replacement: &dyn Fn(&Symbol) -> Option<Expr>) -> Expr {
        let one = |part: &Expr| Box::new(part.replace(replacement));
        let all = |parts: &[Expr]| parts.iter().map(|part| part.replace(replacement)).collect();
        match self {
            Self::Number(_) => self.clone(),
            Self::Symbol(symbol) => replacement(symbol).unwrap_or_else(|| self.clone()),
            Self::Negate(inside) => Self::Negate(one(inside)),
            Self::Sum(terms) => Self::Sum(all(terms)),
            Self::Product(factors) => Self::Product(all(factors)),
            Self::Quotient(top, bottom) => Self::Quotient(one(top), one(bottom)),
            Self::Power(base, exponent) => Self::Power(one(base), one(exponent)),
            Self::Call(function, arguments) => Self::Call(*function, all(arguments)),
            Self::Compare(sides, relations) => Self::Compare(all(sides), relations.clone()),
        }
    }
}
