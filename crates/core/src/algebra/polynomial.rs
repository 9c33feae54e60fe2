//! Sums of terms, each a fraction times whole powers of atoms. Powers may be negative.

use super::Rational;
use crate::expr::{Binary, Graph, Id, Node, Unary};
use std::cmp::Ordering;

const MAX_TERMS: usize = 400;
const MAX_POWER: i32 = 24;

/// Atoms with their powers, in the order of the atoms.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Monomial(pub Vec<(Id, i32)>);

impl Monomial {
    pub fn power_of(&self, atom: Id) -> i32 {
        self.0.iter().find(|(other, _)| *other == atom).map_or(0, |(_, power)| *power)
    }

    /// The monomial whose power of each atom is `rule` of the two powers.
    pub fn combine(&self, other: &Self, rule: fn(i32, i32) -> i32) -> Self {
        let mut atoms = self.0.clone();
        for &(atom, _) in &other.0 {
            if let Err(at) = atoms.binary_search_by_key(&atom, |(atom, _)| *atom) {
                atoms.insert(at, (atom, 0));
            }
        }
        atoms.retain_mut(|(atom, power)| {
            *power = rule(*power, other.power_of(*atom));
            *power != 0
        });
        Self(atoms)
    }

    pub fn times(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a + b)
    }

    pub fn over(&self, other: &Self) -> Self {
        self.combine(other, |a, b| a - b)
    }

    pub fn only(&self, wanted: impl Fn(Id) -> bool) -> Self {
        Self(self.0.iter().copied().filter(|(atom, _)| wanted(*atom)).collect())
    }

    /// Lexicographic by atom, an order that multiplication respects.
    fn order(&self, other: &Self) -> Ordering {
        let (mut a, mut b) = (self.0.iter(), other.0.iter());
        loop {
            return match (a.next(), b.next()) {
                (None, None) => Ordering::Equal,
                (Some(x), Some(y)) if x == y => continue,
                (Some(x), Some(y)) if x.0 == y.0 => x.1.cmp(&y.1),
                (Some(x), Some(y)) if x.0 < y.0 => x.1.cmp(&0),
                (Some(x), None) => x.1.cmp(&0),
                (_, Some(y)) => 0.cmp(&y.1),
            };
        }
    }
}

/// Terms in descending order, none of them zero.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(pub Vec<(Monomial, Rational)>);

impl Polynomial {
    pub fn term(monomial: Monomial, coefficient: Rational) -> Self {
        Self(if coefficient == Rational::ZERO { vec![] } else { vec![(monomial, coefficient)] })
    }

    pub fn constant(value: Rational) -> Self {
        Self::term(Monomial::default(), value)
    }

    pub fn one() -> Self {
        Self::constant(Rational::ONE)
    }

    pub fn atom(atom: Id) -> Self {
        Self::term(Monomial(vec![(atom, 1)]), Rational::ONE)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn as_constant(&self) -> Option<Rational> {
        match &self.0[..] {
            [] => Some(Rational::ZERO),
            [(monomial, value)] if monomial.0.is_empty() => Some(*value),
            _ => None,
        }
    }

    pub fn add_term(&mut self, monomial: Monomial, coefficient: Rational) -> Option<()> {
        match self.0.binary_search_by(|(other, _)| monomial.order(other)) {
            Ok(at) => match self.0[at].1.plus(coefficient)? {
                Rational::ZERO => drop(self.0.remove(at)),
                sum => self.0[at].1 = sum,
            },
            Err(_) if self.0.len() == MAX_TERMS || monomial.0.iter().any(|(_, k)| k.abs() > MAX_POWER) => return None,
            Err(_) if coefficient == Rational::ZERO => {}
            Err(at) => self.0.insert(at, (monomial, coefficient)),
        }
        Some(())
    }

    pub fn plus(&self, other: &Self) -> Option<Self> {
        let mut sum = self.clone();
        other.0.iter().try_for_each(|(monomial, coefficient)| sum.add_term(monomial.clone(), *coefficient))?;
        Some(sum)
    }

    pub fn negated(&self) -> Self {
        Self(self.0.iter().map(|(monomial, coefficient)| (monomial.clone(), coefficient.negated())).collect())
    }

    pub fn minus(&self, other: &Self) -> Option<Self> {
        self.plus(&other.negated())
    }

    pub fn times(&self, other: &Self) -> Option<Self> {
        if self.0.len() * other.0.len() > 5 * MAX_TERMS {
            return None;
        }
        let mut product = Self::default();
        for (left, a) in &self.0 {
            other.0.iter().try_for_each(|(right, b)| product.add_term(left.times(right), a.times(*b)?))?;
        }
        Some(product)
    }

    pub fn power(&self, exponent: u32) -> Option<Self> {
        (0..exponent).try_fold(Self::one(), |power, _| power.times(self))
    }

    /// The reciprocal, where it is a single term.
    pub fn reciprocal(&self) -> Option<Self> {
        let [(monomial, coefficient)] = &self.0[..] else { return None };
        Some(Self::term(Monomial::default().over(monomial), Rational::ONE.over(*coefficient)?))
    }

    /// Multiplies out `roots`. A divisor that is a sum, a function and each node in `closed` stay whole, as atoms.
    pub fn expand(graph: &Graph, roots: &[Id], closed: &[Id]) -> Vec<Self> {
        let mut expanded = vec![Self::default(); graph.size()];
        for id in graph.reachable(roots) {
            let of = |operand: Id| &expanded[operand.index()];
            let inverse = |divisor: Id| of(divisor).reciprocal().or_else(|| Self::atom(divisor).reciprocal());
            let opened = match graph.node(id) {
                _ if closed.contains(&id) => None,
                Node::Constant(bits) => Rational::from_decimal(f64::from_bits(bits)).map(Self::constant),
                Node::Unary(Unary::Negate, a) => Some(of(a).negated()),
                Node::Binary(Binary::Add, a, b) => of(a).plus(of(b)),
                Node::Binary(Binary::Subtract, a, b) => of(a).minus(of(b)),
                Node::Binary(Binary::Multiply, a, b) => of(a).times(of(b)),
                Node::Binary(Binary::Divide, a, b) => inverse(b).and_then(|inverse| of(a).times(&inverse)),
                Node::Binary(Binary::Power, a, b) => match of(b).as_constant() {
                    Some(Rational { top: power @ 0..=8, bottom: 1 }) => of(a).power(power as u32),
                    Some(Rational { top: power @ -8..0, bottom: 1 }) => inverse(a).and_then(|a| a.power(-power as u32)),
                    _ => None,
                },
                _ => None,
            };
            expanded[id.index()] = opened.unwrap_or_else(|| Self::atom(id));
        }
        roots.iter().map(|root| expanded[root.index()].clone()).collect()
    }

    pub fn to_graph(&self, graph: &mut Graph) -> Id {
        let mut sum = graph.constant(0.0);
        for (monomial, coefficient) in &self.0 {
            let (top, bottom) = match coefficient.is_decimal() {
                true => (coefficient.value().abs(), 1.0),
                false => (coefficient.top.abs() as f64, coefficient.bottom as f64),
            };
            let mut parts = [graph.constant(top), graph.constant(bottom)];
            for &(atom, power) in &monomial.0 {
                let exponent = graph.constant(f64::from(power.abs()));
                let factor = graph.binary(Binary::Power, atom, exponent);
                let part = &mut parts[usize::from(power < 0)];
                *part = graph.multiply(*part, factor);
            }
            let term = graph.divide(parts[0], parts[1]);
            sum = if coefficient.is_negative() { graph.subtract(sum, term) } else { graph.add(sum, term) };
        }
        sum
    }
}
