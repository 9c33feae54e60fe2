//! Syntax trees → the graph, with each helper put in where it is used.

use super::declare::Declarations;
use crate::Result;
use crate::expr::{Binary, Expr, Function, Graph, Id, Input, Mark, Relation, Symbol, Unary};
use crate::language::MAX_NESTING;
use crate::language::problems::*;
use crate::language::scope::Role;
use crate::notice::Place;
use crate::tape::{Evaluator, Tape, Values};
use std::cell::Cell;
use std::collections::BTreeMap;

const MAX_NODES: usize = 100_000;

pub struct Lowering<'a> {
    pub declarations: &'a Declarations,
    pub graph: Graph,
    /// Parameters, helpers and, under names such as `S'`, derivatives.
    pub known: BTreeMap<String, Id>,
    pub start: f64,
}

/// A name, what it stands for and where that is written.
pub type Definition<'a> = (String, &'a Expr, Place);

impl Lowering<'_> {
    /// Lowers definitions that may use each other, in any order.
    pub fn define(&mut self, definitions: &[Definition]) -> Result<()> {
        let index: BTreeMap<&str, usize> =
            definitions.iter().enumerate().map(|(i, (name, ..))| (name.as_str(), i)).collect();
        let needs = |(_, expr, _): &Definition| -> Vec<usize> {
            expr.symbols().iter().filter_map(|symbol| index.get(symbol.name.as_str()).copied()).collect()
        };
        let order = dependency_order(&definitions.iter().map(needs).collect::<Vec<_>>());
        for i in
            order.map_err(|cycle| circular(cycle.iter().map(|i| definitions[*i].0.clone()), definitions[cycle[0]].2))?
        {
            let node = self.lower(definitions[i].1, 0)?;
            self.known.insert(definitions[i].0.clone(), node);
        }
        Ok(())
    }

    /// The value of an expression that has no name in it but `pi` and `e`.
    pub fn number(&mut self, expr: &Expr, place: Place) -> Result<f64> {
        if let Expr::Number(value) = expr {
            return Ok(*value);
        }
        let node = self.lower(expr, 0)?;
        if self.graph.uses(node, crate::expr::Uses::ANYTHING) {
            return Err(MUST_BE_CONSTANT.at(place));
        }
        Ok(self.value(node, &Values::default()))
    }

    pub fn value(&self, node: Id, values: &Values) -> f64 {
        Evaluator::new(&Tape::new(&self.graph, &[node], 0), values).all(f64::NAN, &[])[0]
    }

    /// `offset` is added to every index, to bring `u[n] = u[n-1]` to the form `u[n+1] = u[n]`.
    pub fn lower(&mut self, expr: &Expr, offset: i32) -> Result<Id> {
        if let Expr::Power(base, exponent) = expr
            && **base == Expr::name("e")
            && self.declarations.scope.role("e").is_none()
        {
            let exponent = self.lower(exponent, offset)?;
            return Ok(self.graph.unary(Unary::Exp, exponent));
        }
        let parts = expr.children().into_iter().map(|part| self.lower(part, offset)).collect::<Result<Vec<Id>>>()?;
        let graph = &mut self.graph;
        Ok(match expr {
            Expr::Number(value) => graph.constant(*value),
            Expr::Symbol(symbol) => return self.symbol(symbol, offset),
            Expr::Negate(_) => graph.negate(parts[0]),
            Expr::Sum(_) => fold(graph, Binary::Add, &parts),
            Expr::Product(_) => fold(graph, Binary::Multiply, &parts),
            Expr::Quotient(..) => fold(graph, Binary::Divide, &parts),
            Expr::Power(..) => fold(graph, Binary::Power, &parts),
            Expr::Call(function, _) => call(graph, *function, &parts),
            Expr::Compare(_, relations) => {
                let tests: Vec<Id> =
                    relations.iter().zip(parts.windows(2)).map(|(r, ab)| compare(graph, *r, ab[0], ab[1])).collect();
                fold(graph, Binary::Min, &tests)
            }
        })
    }

    fn symbol(&mut self, symbol: &Symbol, offset: i32) -> Result<Id> {
        let problem = |code: crate::Code| code.at(symbol.place).with("name", symbol.name.trim_end_matches('\''));
        let stem = symbol.name.trim_end_matches('\'');
        let primes = symbol.name.len() - stem.len();
        let unknown = self.declarations.find(stem);
        let node = match (self.known.get(&symbol.name), unknown, symbol.mark) {
            (_, Some(unknown), Mark::Initial(at)) => {
                let steps = if self.declarations.scope.discrete { unknown.order as f64 } else { 1.0 };
                let slot = [0.0, self.start]
                    .map(|origin| f64::from(at) - origin)
                    .into_iter()
                    .find(|k| (0.0..steps).contains(k));
                let slot = slot.map(|slot| slot as usize + primes).filter(|slot| *slot < unknown.order);
                return Ok(self.graph.input(Input::Initial(unknown.first + slot.ok_or_else(|| problem(NO_DELAYS))?)));
            }
            (Some(node), ..) => *node,
            (_, Some(unknown), _) if primes < unknown.order => self.graph.input(Input::State(unknown.first + primes)),
            (_, Some(_), _) => return Err(problem(NO_DERIVATIVE)),
            _ => match (self.declarations.scope.role(stem), stem) {
                (Some(Role::Time), _) => self.graph.input(Input::Time),
                (None, "pi") => self.graph.input(Input::Pi),
                (None, "e") => {
                    let one = self.graph.constant(1.0);
                    self.graph.unary(Unary::Exp, one)
                }
                (None, _) => self.graph.input(Input::Start),
                _ => return Err(MUST_BE_CONSTANT.at(symbol.place)),
            },
        };
        let steps = offset + if let Mark::Shift(steps) = symbol.mark { steps } else { 0 };
        if self.graph.size() > MAX_NODES {
            return Err(TOO_DEEP.at(symbol.place).with("limit", MAX_NESTING));
        }
        self.shifted(node, steps).ok_or_else(|| problem(TERM_OUT_OF_REACH))
    }

    /// The same quantity so many steps later, if the state and the next terms reach that far.
    fn shifted(&mut self, node: Id, steps: i32) -> Option<Id> {
        if steps == 0 {
            return Some(node);
        }
        let (unknowns, in_reach) = (&self.declarations.unknowns, Cell::new(true));
        let moved = self.graph.substitute(&[node], &|graph, input| {
            let (index, ahead) = match input {
                Input::State(index) => (index, steps),
                Input::Next(index) => (index, steps + 1),
                Input::Time => {
                    let (time, steps) = (graph.input(Input::Time), graph.constant(f64::from(steps)));
                    return Some(graph.add(time, steps));
                }
                _ => return None,
            };
            let unknown = unknowns.iter().rfind(|unknown| unknown.first <= index)?;
            let (wanted, end) = (index as i32 + ahead, (unknown.first + unknown.order) as i32);
            in_reach.set(in_reach.get() && (unknown.first as i32..=end).contains(&wanted));
            Some(graph.input(if wanted == end {
                Input::Next(end as usize - 1)
            } else {
                Input::State(wanted.max(0) as usize)
            }))
        });
        in_reach.get().then_some(moved[0])
    }
}

fn fold(graph: &mut Graph, operation: Binary, parts: &[Id]) -> Id {
    parts[1..].iter().fold(parts[0], |whole, part| graph.binary(operation, whole, *part))
}

fn compare(graph: &mut Graph, relation: Relation, a: Id, b: Id) -> Id {
    match relation {
        Relation::Less => graph.binary(Binary::Less, a, b),
        Relation::AtMost => graph.binary(Binary::AtMost, a, b),
        Relation::Greater => graph.binary(Binary::Less, b, a),
        Relation::AtLeast => graph.binary(Binary::AtMost, b, a),
        Relation::Equal => graph.binary(Binary::Equal, a, b),
        Relation::Unequal => {
            let (one, equal) = (graph.constant(1.0), graph.binary(Binary::Equal, a, b));
            graph.subtract(one, equal)
        }
    }
}

fn call(graph: &mut Graph, function: Function, arguments: &[Id]) -> Id {
    let operation = match function {
        Function::If => return graph.choose(arguments[0], arguments[1], arguments[2]),
        Function::Min => return fold(graph, Binary::Min, arguments),
        Function::Max => return fold(graph, Binary::Max, arguments),
        Function::Mod => return fold(graph, Binary::Mod, arguments),
        Function::And | Function::Or => {
            let (no, yes) = (graph.constant(0.0), graph.constant(1.0));
            let join = |rest, part: &Id| match function {
                Function::And => graph.choose(*part, rest, no),
                _ => graph.choose(*part, yes, rest),
            };
            return arguments.iter().rev().fold(if function == Function::And { yes } else { no }, join);
        }
        Function::Exp => Unary::Exp,
        Function::Ln => Unary::Ln,
        Function::Log10 => Unary::Log10,
        Function::Sqrt => Unary::Sqrt,
        Function::Abs => Unary::Abs,
        Function::Sin => Unary::Sin,
        Function::Cos => Unary::Cos,
        Function::Tan => Unary::Tan,
        Function::Tanh => Unary::Tanh,
        Function::Floor => Unary::Floor,
    };
    graph.unary(operation, arguments[0])
}

/// An order in which each item follows all that it needs, or else the items of one cycle.
pub fn dependency_order(needs: &[Vec<usize>]) -> std::result::Result<Vec<usize>, Vec<usize>> {
    let mut order = Vec::new();
    let (mut entered, mut done) = (vec![false; needs.len()], vec![false; needs.len()]);
    for root in 0..needs.len() {
        let mut path = vec![(root, 0)];
        while let Some((item, next)) = path.pop().filter(|(item, _)| !done[*item]) {
            entered[item] = true;
            match needs[item].get(next) {
                None => {
                    done[item] = true;
                    order.push(item);
                }
                Some(&need) if done[need] => path.push((item, next + 1)),
                Some(&need) if entered[need] => {
                    return Err(path
                        .iter()
                        .map(|(item, _)| *item)
                        .chain([item])
                        .skip_while(|item| *item != need)
                        .collect());
                }
                Some(&need) => path.extend([(item, next + 1), (need, 0)]),
            }
        }
    }
    Ok(order)
}

pub fn circular(cycle: impl Iterator<Item = String>, place: Place) -> crate::Notice {
    let names: Vec<String> = cycle.take(12).collect();
    CIRCULAR.at(place).with("names", format!("{} → {}", names.join(" → "), names[0]))
}
