//! Nodes of a model's graph → expressions and statements. Helpers keep their names, and so does any long part.

use super::Language::{self, Matlab, Python};
use super::names::Names;
use crate::expr::{Binary, Id, Input, Node, Unary};
use crate::model::Model;
use crate::notice::shortest;
use std::collections::BTreeMap;

/// A part that is longer gets a name, which also keeps a part that is used many times from filling the script.
const LONGEST_PART: usize = 160;

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Choice,
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Power,
    Atom,
}

#[derive(Clone)]
struct Snippet {
    text: String,
    binding: Binding,
    /// Of a product, each with its rank: the graph forgets their order, and `beta*S*I` reads better than `I*S*beta`.
    factors: Vec<(usize, String)>,
    rank: usize,
}

impl Snippet {
    fn new(text: String, binding: Binding) -> Self {
        Self { text, binding, factors: vec![], rank: usize::MAX }
    }

    fn is_condition(&self) -> bool {
        matches!(self.binding, Binding::Or | Binding::And | Binding::Comparison)
    }

    fn within(&self, least: Binding) -> String {
        if self.binding < least { format!("({})", self.text) } else { self.text.clone() }
    }
}

pub struct Writer<'a> {
    model: &'a Model,
    pub language: Language,
    names: Names,
    pub parameters: Vec<String>,
    pub variables: Vec<String>,
    pub initials: Vec<String>,
    pub nexts: Vec<String>,
    named: BTreeMap<Id, String>,
}

impl<'a> Writer<'a> {
    pub fn new(model: &'a Model, language: Language, mut names: Names) -> Self {
        let parameters = model.parameters.iter().map(|parameter| names.fresh(&parameter.name)).collect();
        let variables: Vec<String> = model.variables.iter().map(|variable| names.fresh(&variable.name)).collect();
        let mut named: BTreeMap<Id, String> =
            model.helpers.iter().map(|helper| (helper.node, names.fresh(&helper.name))).collect();
        let [initials, nexts]: [Vec<String>; 2] = ["_0", "_next"]
            .map(|suffix| variables.iter().map(|name| names.fresh(&format!("{name}{suffix}"))).collect());
        if model.discrete && !model.is_implicit() {
            for (index, rule) in model.rules.iter().enumerate() {
                named.entry(*rule).or_insert(nexts[index].clone());
            }
        }
        named.retain(|id, _| !matches!(model.graph.node(*id), Node::Constant(_) | Node::Input(_)));
        Self { model, language, names, parameters, variables, initials, nexts, named }
    }

    /// Gives each derivative a line and a name of its own.
    pub fn derivatives(&mut self) -> (Vec<String>, Vec<String>) {
        let (mut statements, values) = self.block(&self.model.rules);
        let names: Vec<String> = self.variables.iter().map(|name| self.names.fresh(&format!("d{name}"))).collect();
        statements.extend(names.iter().zip(values).map(|(name, value)| self.assign(name, &value)));
        (statements, names)
    }

    pub fn assign(&self, name: &str, value: &str) -> String {
        format!("{name} = {value}{}", if self.language == Matlab { ";" } else { "" })
    }

    /// An item of a list, counting from 0.
    pub fn item(&self, list: &str, index: usize) -> String {
        if self.language == Python { format!("{list}[{index}]") } else { format!("{list}({})", index + 1) }
    }

    /// The statements that `roots` need, and then the value of each.
    pub fn block(&mut self, roots: &[Id]) -> (Vec<String>, Vec<String>) {
        let (mut statements, mut done) = (Vec::new(), BTreeMap::new());
        for id in self.model.graph.reachable(roots) {
            let mut code = self.node(self.model.graph.node(id), &done);
            if code.text.len() > LONGEST_PART && !self.named.contains_key(&id) {
                self.named.insert(id, self.names.fresh(&format!("part{}", id.index())));
            }
            if let Some(name) = self.named.get(&id) {
                statements.push(self.assign(name, &self.number(&code, Binding::Choice)));
                code = Snippet { rank: usize::MAX - 1, ..Snippet::new(name.clone(), Binding::Atom) };
            }
            done.insert(id, code);
        }
        (statements, roots.iter().map(|root| self.number(&done[root], Binding::Choice)).collect())
    }

    /// NumPy's truth values do not add and subtract as numbers do.
    fn number(&self, code: &Snippet, least: Binding) -> String {
        if self.language == Python && code.is_condition() {
            format!("float({})", code.text)
        } else {
            code.within(least)
        }
    }

    fn node(&self, node: Node, done: &BTreeMap<Id, Snippet>) -> Snippet {
        match node {
            Node::Constant(bits) => {
                let value = f64::from_bits(bits);
                let text = if value.is_finite() { shortest(value) } else { "1e999".to_owned() };
                Snippet { rank: 0, ..Snippet::new(text, if value < 0.0 { Binding::Sum } else { Binding::Atom }) }
            }
            Node::Input(input) => self.input(input),
            Node::Unary(Unary::Negate, a) => {
                Snippet::new(format!("-{}", self.number(&done[&a], Binding::Product)), Binding::Sum)
            }
            Node::Unary(operation, a) => {
                let name =
                    if operation == Unary::Ln { "log".to_owned() } else { format!("{operation:?}").to_lowercase() };
                self.call(&self.library(&name), &[&done[&a]])
            }
            Node::Binary(operation, a, b) => self.binary(operation, &done[&a], &done[&b]),
            Node::If(test, then, otherwise) => self.choice(&done[&test], &done[&then], &done[&otherwise]),
        }
    }

    fn input(&self, input: Input) -> Snippet {
        let (rank, name) = match input {
            Input::Pi => (1, self.library("pi")),
            Input::Parameter(index) => (2 + index, self.parameters[index].clone()),
            Input::Initial(index) => (100_000 + index, self.initials[index].clone()),
            Input::Start | Input::Mode(_) => (200_000, "start".to_owned()),
            Input::Time => (200_001, self.model.time.to_owned()),
            Input::State(index) => (300_000 + index, self.variables[index].clone()),
            Input::Next(index) => (300_000 + index, self.nexts[index].clone()),
        };
        Snippet { rank, ..Snippet::new(name, Binding::Atom) }
    }

    fn library(&self, name: &str) -> String {
        if self.language == Python { format!("np.{name}") } else { name.to_owned() }
    }

    fn call(&self, function: &str, arguments: &[&Snippet]) -> Snippet {
        let arguments: Vec<String> = arguments.iter().map(|argument| self.number(argument, Binding::Choice)).collect();
        Snippet::new(format!("{function}({})", arguments.join(", ")), Binding::Atom)
    }

    fn binary(&self, operation: Binary, a: &Snippet, b: &Snippet) -> Snippet {
        use Binding::*;
        let infix = |a: &Snippet, sign: &str, b: &Snippet, [left, whole, right]: [Binding; 3]| {
            Snippet::new(format!("{}{sign}{}", self.number(a, left), self.number(b, right)), whole)
        };
        match operation {
            Binary::Add if b.binding == Sum && a.binding > Sum => infix(b, " + ", a, [Sum, Sum, Product]),
            Binary::Add => infix(a, " + ", b, [Sum, Sum, Product]),
            Binary::Subtract => infix(a, " - ", b, [Sum, Sum, Product]),
            Binary::Multiply => self.product(a, b),
            Binary::Divide => infix(a, "/", b, [Product, Product, Power]),
            Binary::Power => infix(a, if self.language == Python { "**" } else { "^" }, b, [Atom, Power, Atom]),
            Binary::Min if a.is_condition() && b.is_condition() => self.join(a, And, b),
            Binary::Min => self.call("min", &[a, b]),
            Binary::Max => self.call("max", &[a, b]),
            Binary::Mod => self.call(&self.library("mod"), &[a, b]),
            Binary::Less => infix(a, " < ", b, [Sum, Comparison, Sum]),
            Binary::AtMost => infix(a, " <= ", b, [Sum, Comparison, Sum]),
            Binary::Equal => infix(a, " == ", b, [Sum, Comparison, Sum]),
        }
    }

    fn product(&self, a: &Snippet, b: &Snippet) -> Snippet {
        let factors_of = |code: &Snippet| match &code.factors[..] {
            [] => vec![(code.rank, self.number(code, Binding::Power))],
            factors => factors.to_vec(),
        };
        let mut factors = [factors_of(a), factors_of(b)].concat();
        crate::sort::by(&mut factors, |a, b| a.0 < b.0);
        let text = factors.iter().map(|(_, text)| text.as_str()).collect::<Vec<_>>().join("*");
        Snippet { factors, ..Snippet::new(text, Binding::Product) }
    }

    fn join(&self, a: &Snippet, binding: Binding, b: &Snippet) -> Snippet {
        let word =
            [["or", "and"], ["||", "&&"]][usize::from(self.language == Matlab)][usize::from(binding == Binding::And)];
        Snippet::new(format!("{} {word} {}", a.within(binding), b.within(binding)), binding)
    }

    fn choice(&self, test: &Snippet, then: &Snippet, otherwise: &Snippet) -> Snippet {
        match (then.text.as_str(), otherwise.text.as_str(), self.language) {
            ("1", "0", _) if test.is_condition() => test.clone(),
            (_, "0", _) if test.is_condition() && then.is_condition() => self.join(test, Binding::And, then),
            ("1", ..) if test.is_condition() && otherwise.is_condition() => self.join(test, Binding::Or, otherwise),
            (.., Matlab) => self.call("choose", &[test, then, otherwise]),
            (.., Python) => {
                let (then, otherwise) = (self.number(then, Binding::Sum), self.number(otherwise, Binding::Choice));
                Snippet::new(format!("{then} if {} else {otherwise}", test.within(Binding::Or)), Binding::Choice)
            }
        }
    }
}
