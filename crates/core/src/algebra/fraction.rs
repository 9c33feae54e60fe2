//! Rational functions, kept as a product of factors so that what cancels is seen at once.

use super::{Polynomial, Rational};
use crate::expr::{Binary, Graph, Id, Node, Unary};

#[derive(Clone, Debug, PartialEq)]
pub struct Fraction {
    pub coefficient: Rational,
    /// Distinct factors with their powers, which are negative below the line.
    pub factors: Vec<(Polynomial, i32)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Failure {
    TooLarge,
    DivisionByZero,
}

impl Fraction {
    fn constant(coefficient: Rational) -> Self {
        Self { coefficient, factors: vec![] }
    }

    fn atom(atom: Id) -> Self {
        Self { coefficient: Rational::ONE, factors: vec![(Polynomial::atom(atom), 1)] }
    }

    /// Not for zero.
    pub fn from_polynomial(polynomial: &Polynomial) -> Option<Self> {
        let (coefficient, factors) = polynomial.factors()?;
        let mut fraction = Self::constant(coefficient);
        factors.iter().for_each(|factor| fraction.include(factor, 1));
        Some(fraction)
    }

    pub fn is_zero(&self) -> bool {
        self.coefficient == Rational::ZERO
    }

    fn as_constant(&self) -> Option<Rational> {
        self.factors.is_empty().then_some(self.coefficient)
    }

    fn power_of(&self, factor: &Polynomial) -> i32 {
        self.factors.iter().find(|(other, _)| other == factor).map_or(0, |(_, power)| *power)
    }

    fn include(&mut self, factor: &Polynomial, power: i32) {
        match self.factors.iter_mut().find(|(other, _)| other == factor) {
            Some((_, known)) => *known += power,
            None => self.factors.push((factor.clone(), power)),
        }
        self.factors.retain(|(_, power)| *power != 0);
    }

    fn negated(&self) -> Self {
        Self { coefficient: self.coefficient.negated(), factors: self.factors.clone() }
    }

    /// This times `other` to a whole power.
    fn times(&self, other: &Self, power: i32) -> Option<Self> {
        let mut product = self.clone();
        for _ in 0..power.abs() {
            let (own, other) = (product.coefficient, other.coefficient);
            product.coefficient = if power > 0 { own.times(other) } else { own.over(other) }?;
        }
        other.factors.iter().for_each(|(factor, own)| product.include(factor, own * power));
        let is_modest = product.factors.len() <= 40 && product.factors.iter().all(|(_, power)| power.abs() <= 24);
        is_modest.then(|| if product.is_zero() { Self::constant(Rational::ZERO) } else { product })
    }

    /// The factors above the line, multiplied out.
    pub fn numerator(&self) -> Option<Polynomial> {
        let mut above = self.factors.iter().filter(|(_, power)| *power > 0);
        above.try_fold(Polynomial::constant(self.coefficient), |product, (factor, power)| {
            product.times(&factor.power(*power as u32)?)
        })
    }

    fn plus(&self, other: &Self) -> Option<Self> {
        if self.is_zero() || other.is_zero() {
            return Some(if self.is_zero() { other } else { self }.clone());
        }
        let mut sum = Self::constant(Rational::ONE);
        for (factor, _) in self.factors.iter().chain(&other.factors) {
            sum.include(factor, self.power_of(factor).min(other.power_of(factor)) - sum.power_of(factor));
        }
        let mut rest = self.times(&sum, -1)?.numerator()?.plus(&other.times(&sum, -1)?.numerator()?)?;
        if rest.is_zero() {
            return Some(Self::constant(Rational::ZERO));
        }
        for (divisor, _) in sum.factors.clone().iter().filter(|(factor, power)| *power < 0 && factor.0.len() > 1) {
            while let Some(quotient) = rest.divided_by(divisor) {
                sum.include(divisor, 1);
                rest = quotient;
            }
        }
        sum.times(&Self::from_polynomial(&rest)?, 1)
    }

    pub fn to_graph(&self, graph: &mut Graph) -> Id {
        // 1 − γ reads better than −(γ − 1).
        let takes_sign = self
            .factors
            .iter()
            .position(|(factor, power)| self.coefficient.is_negative() && *power == 1 && factor.0.len() > 1);
        let coefficient = if takes_sign.is_some() { self.coefficient.abs() } else { self.coefficient };
        let mut parts = [Polynomial::constant(coefficient).to_graph(graph), graph.constant(1.0)];
        for (index, (factor, power)) in self.factors.iter().enumerate() {
            let factor = if takes_sign == Some(index) { &factor.negated() } else { factor };
            let (base, exponent) = (factor.to_graph(graph), graph.constant(f64::from(power.abs())));
            let (raised, part) = (graph.binary(Binary::Power, base, exponent), &mut parts[usize::from(*power < 0)]);
            *part = graph.multiply(*part, raised);
        }
        graph.divide(parts[0], parts[1])
    }
}

/// Turns the nodes of one growing graph into fractions, each once, within a budget.
pub struct Fractions {
    known: Vec<Option<Result<Fraction, Failure>>>,
    /// In terms of polynomials handled.
    fuel: usize,
    /// Nodes that stay whole, as atoms.
    pub closed: Vec<Id>,
}

impl Default for Fractions {
    fn default() -> Self {
        Self { known: Vec::new(), fuel: 30_000, closed: Vec::new() }
    }
}

impl Fractions {
    pub fn of(&mut self, graph: &Graph, root: Id) -> Result<Fraction, Failure> {
        self.known.resize(graph.size(), None);
        if self.known[root.index()].is_none() {
            for id in graph.reachable(&[root]) {
                if self.known[id.index()].is_none() {
                    let fraction = self.convert(graph, id);
                    let terms = |fraction: &Fraction| {
                        fraction.factors.iter().map(|(factor, _)| factor.0.len().pow(2) / 8 + 1).sum()
                    };
                    self.fuel = self.fuel.saturating_sub(1 + fraction.as_ref().map_or(50, terms));
                    self.known[id.index()] = Some(fraction);
                }
            }
        }
        self.known[root.index()].clone().unwrap_or(Err(Failure::TooLarge))
    }

    fn convert(&self, graph: &Graph, id: Id) -> Result<Fraction, Failure> {
        let of = |operand: Id| {
            self.known[operand.index()].as_ref().unwrap_or(&Err(Failure::TooLarge)).as_ref().map_err(|failure| *failure)
        };
        let constant = |operand: Id| of(operand).ok().and_then(Fraction::as_constant);
        let raised = |first: &Fraction, base: &Fraction, power: i32| match power < 0 && base.is_zero() {
            true => Err(Failure::DivisionByZero),
            false => Ok(first.times(base, power)),
        };
        let (zero, one) = (Fraction::constant(Rational::ZERO), Fraction::constant(Rational::ONE));
        let opened = match graph.node(id) {
            _ if self.fuel == 0 => None,
            _ if self.closed.contains(&id) => Some(Fraction::atom(id)),
            Node::Constant(bits) => {
                Some(Rational::from_decimal(f64::from_bits(bits)).map_or(Fraction::atom(id), Fraction::constant))
            }
            Node::Unary(Unary::Negate, a) => Some(of(a)?.negated()),
            Node::Unary(Unary::Exp | Unary::Cos, a) if constant(a) == Some(Rational::ZERO) => Some(one),
            Node::Unary(Unary::Ln | Unary::Log10, a) if constant(a) == Some(Rational::ONE) => Some(zero),
            Node::Unary(Unary::Sqrt | Unary::Abs | Unary::Sin | Unary::Tan | Unary::Tanh, a)
                if constant(a) == Some(Rational::ZERO) =>
            {
                Some(zero)
            }
            Node::Binary(Binary::Add, a, b) => of(a)?.plus(of(b)?),
            Node::Binary(Binary::Subtract, a, b) => of(a)?.plus(&of(b)?.negated()),
            Node::Binary(Binary::Multiply, a, b) => of(a)?.times(of(b)?, 1),
            Node::Binary(Binary::Divide, a, b) => raised(of(a)?, of(b)?, -1)?,
            Node::Binary(Binary::Power, a, b) => match (constant(a), constant(b)) {
                (_, Some(Rational { top: power @ -12..=12, bottom: 1 })) => raised(&one, of(a)?, power as i32)?,
                (Some(Rational::ONE), _) => Some(one),
                _ => Some(Fraction::atom(id)),
            },
            _ => Some(Fraction::atom(id)),
        };
        opened.ok_or(Failure::TooLarge)
    }
}
