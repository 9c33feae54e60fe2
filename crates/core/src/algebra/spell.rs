//! Graph nodes and polynomials → syntax trees, in the order that a person would write them.

use super::{Monomial, Polynomial, Rational};
use crate::expr::{Binary, Expr, Function, Graph, Id, Input, Mark, Node, Relation, Unary, Uses};
use crate::model::Model;

/// Anything larger is no use to a reader.
const MAX_SIZE: usize = 300;

pub struct Speller<'a> {
    pub model: &'a Model,
    /// The model's graph, or a copy that has grown.
    pub graph: &'a Graph,
}

fn flattened(expr: Expr, is_sum: bool) -> Vec<Expr> {
    match expr {
        Expr::Sum(parts) if is_sum => parts,
        Expr::Product(parts) if !is_sum => parts,
        other => vec![other],
    }
}

impl Speller<'_> {
    pub fn input(&self, input: Input) -> Expr {
        let variable = |index: usize, mark: fn(i32) -> Mark| {
            let variable = &self.model.variables[index];
            Expr::marked(&variable.symbol, mark(variable.shift))
        };
        match input {
            Input::Pi => Expr::name("pi"),
            Input::Parameter(index) => Expr::name(&self.model.parameters[index].name),
            Input::Time | Input::Mode(_) => Expr::name(self.model.time),
            Input::Start => Expr::name(&format!("{}0", self.model.time)),
            Input::Initial(index) => variable(index, Mark::Initial),
            Input::State(index) => variable(index, |shift| if shift == 0 { Mark::None } else { Mark::Shift(shift) }),
            Input::Next(index) => variable(index, |shift| Mark::Shift(shift + 1)),
        }
    }

    /// A node as it was built, with a varying helper's name wherever that helper appears.
    pub fn node(&self, root: Id) -> Option<Expr> {
        let nodes = self.graph.reachable(&[root]);
        let mut spelt: Vec<Option<Expr>> = Vec::new();
        for &id in &nodes {
            let of = |operand: Id| spelt[nodes.binary_search(&operand).ok()?].clone();
            let helper = self.model.helpers.iter().find(|helper| helper.node == id);
            let expr = match (self.graph.node(id), helper) {
                (Node::Input(input), _) => Some(self.input(input)),
                (_, Some(helper)) if self.graph.uses(id, Uses::VARYING) => Some(Expr::name(&helper.name)),
                (node, _) => self.operation(node, &of),
            };
            spelt.push(expr.filter(|expr| expr.size() <= MAX_SIZE));
        }
        spelt.pop()?
    }

    fn operation(&self, node: Node, of: &dyn Fn(Id) -> Option<Expr>) -> Option<Expr> {
        let call = |function, operands: &[Id]| {
            Some(Expr::Call(function, operands.iter().map(|id| of(*id)).collect::<Option<_>>()?))
        };
        Some(match node {
            Node::Constant(bits) => Expr::number(f64::from_bits(bits)),
            Node::Input(input) => self.input(input),
            Node::If(condition, then, otherwise) => call(Function::If, &[condition, then, otherwise])?,
            Node::Unary(operation, a) => {
                let function = match operation {
                    Unary::Negate => return Some(of(a)?.negated()),
                    Unary::Exp => Function::Exp,
                    Unary::Ln => Function::Ln,
                    Unary::Log10 => Function::Log10,
                    Unary::Sqrt => Function::Sqrt,
                    Unary::Abs => Function::Abs,
                    Unary::Sin => Function::Sin,
                    Unary::Cos => Function::Cos,
                    Unary::Tan => Function::Tan,
                    Unary::Tanh => Function::Tanh,
                    Unary::Floor => Function::Floor,
                };
                call(function, &[a])?
            }
            Node::Binary(operation, a, b) => match operation {
                Binary::Add => Expr::Sum([flattened(of(a)?, true), flattened(of(b)?, true)].concat()),
                Binary::Subtract => Expr::Sum([flattened(of(a)?, true), vec![of(b)?.negated()]].concat()),
                Binary::Multiply => {
                    let (a, b) = if self.rank(b) < self.rank(a) { (b, a) } else { (a, b) };
                    let mut factors = [flattened(of(a)?, false), flattened(of(b)?, false)].concat();
                    if let Some(number) = factors.iter().position(|factor| matches!(factor, Expr::Number(_))) {
                        factors[..=number].rotate_right(1);
                    }
                    Expr::Product(factors)
                }
                Binary::Divide => of(a)?.over(of(b)?),
                Binary::Power => of(a)?.to_the(of(b)?),
                Binary::Min => match (of(a)?, of(b)?) {
                    (Expr::Compare(left, first), Expr::Compare(right, second)) if left.last() == right.first() => {
                        Expr::Compare([&left, &right[1..]].concat(), [first, second].concat())
                    }
                    (left, right) => Expr::Call(Function::Min, vec![left, right]),
                },
                Binary::Max => call(Function::Max, &[a, b])?,
                Binary::Mod => call(Function::Mod, &[a, b])?,
                Binary::Less => of(a)?.related(Relation::Less, of(b)?),
                Binary::AtMost => of(a)?.related(Relation::AtMost, of(b)?),
                Binary::Equal => of(a)?.equals(of(b)?),
            },
        })
    }

    /// Where an atom goes in a product: numbers, parameters, the time, variables, then functions of them.
    pub fn rank(&self, atom: Id) -> (u8, usize) {
        match self.graph.node(atom) {
            Node::Constant(_) | Node::Input(Input::Pi) => (0, 0),
            // Rates come before sizes, as in βΛ and rK.
            Node::Input(Input::Parameter(index)) => {
                (if self.model.parameters[index].name.starts_with(char::is_uppercase) { 3 } else { 1 }, index)
            }
            _ if !self.graph.uses(atom, Uses::VARIABLES)
                && self.model.helpers.iter().any(|helper| helper.node == atom) =>
            {
                (1, 0)
            }
            Node::Input(Input::Initial(index)) => (3, index),
            Node::Input(Input::State(index) | Input::Next(index)) => (5, index),
            Node::Input(_) => (4, 0),
            _ if self.graph.uses(atom, Uses::VARYING) => (6, atom.index()),
            _ => (2, atom.index()),
        }
    }

    /// The factors above and below the line of a term, without its sign.
    pub fn factors(&self, monomial: &Monomial, coefficient: Rational) -> Option<[Vec<Expr>; 2]> {
        let numbers = match coefficient.is_decimal() {
            true => [coefficient.value().abs(), 1.0],
            false => [coefficient.top.abs() as f64, coefficient.bottom as f64],
        };
        let mut parts = numbers.map(|number| if number == 1.0 { vec![] } else { vec![Expr::Number(number)] });
        let mut atoms = monomial.0.clone();
        crate::sort::by(&mut atoms, |a, b| self.rank(a.0) < self.rank(b.0));
        for (atom, power) in atoms {
            let base = self.node(atom)?;
            let factor = if power.abs() == 1 { base } else { base.to_the(Expr::Number(f64::from(power.abs()))) };
            parts[usize::from(power < 0)].push(factor);
        }
        Some(parts)
    }

    pub fn term(&self, monomial: &Monomial, coefficient: Rational) -> Option<Expr> {
        let [above, below] = self.factors(monomial, coefficient)?;
        let size =
            if below.is_empty() { Expr::product(above) } else { Expr::product(above).over(Expr::product(below)) };
        Some(if coefficient.is_negative() { size.negated() } else { size })
    }

    /// Term by term: gains before losses, and lower degrees first.
    pub fn polynomial(&self, polynomial: &Polynomial) -> Option<Expr> {
        let key = |(monomial, coefficient): &(Monomial, Rational)| {
            let degree: i32 =
                monomial.only(|atom| self.graph.uses(atom, Uses::VARYING)).0.iter().map(|(_, k)| k.abs()).sum();
            (coefficient.is_negative(), degree, monomial.0.iter().map(|(atom, _)| self.rank(*atom)).min())
        };
        let mut terms = polynomial.0.clone();
        crate::sort::by(&mut terms, |a, b| key(a) < key(b));
        Some(Expr::sum(
            terms.iter().map(|(monomial, coefficient)| self.term(monomial, *coefficient)).collect::<Option<_>>()?,
        ))
    }
}
