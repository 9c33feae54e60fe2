//! Solves equations by hand methods: factor, take each factor in turn, isolate an unknown, substitute.
//!
//! Nothing is dropped on the way. What can't be solved is left over for `search`, and each division by an expression
//! in the parameters is recorded, since the answer holds only where that is not zero.

use crate::algebra::{Failure, Fractions, Polynomial};
use crate::expr::{Binary, Graph, Id, Input, Node, Unary, Uses};

const MAX_CASES: usize = 400;
const MAX_UNKNOWNS: usize = 12;

/// One set of solutions.
#[derive(Clone, Debug, PartialEq)]
pub struct Branch {
    /// Each variable, in terms of the parameters and of the free variables.
    pub values: Vec<Id>,
    pub free: Vec<usize>,
    /// What the free variables must still make zero. With none, they take any value.
    pub leftover: Vec<Id>,
    /// Where what is left is one polynomial in one variable: its coefficients, from the constant up.
    pub coefficients: Vec<Id>,
}

#[derive(Debug)]
pub struct Solution {
    pub graph: Graph,
    pub branches: Vec<Branch>,
    /// Expressions in the parameters that were taken not to be zero.
    pub assumed: Vec<Id>,
}

struct Solver {
    solution: Solution,
    fractions: Fractions,
    cases: usize,
}

/// The solutions with no algebra at all: everything is left over.
pub fn unsolved(mut graph: Graph, equations: &[Id]) -> Solution {
    let free: Vec<usize> = (0..equations.len()).collect();
    let values = free.iter().map(|variable| graph.input(Input::State(*variable))).collect();
    Solution {
        graph,
        branches: vec![Branch { values, free, leftover: equations.to_vec(), coefficients: vec![] }],
        assumed: vec![],
    }
}

pub fn solve(graph: Graph, equations: &[Id]) -> Solution {
    let mut solver = Solver { solution: unsolved(graph, equations), fractions: Fractions::default(), cases: 0 };
    if equations.len() <= MAX_UNKNOWNS {
        let whole = solver.solution.branches.remove(0);
        solver.explore(whole);
    }
    solver.solution
}

impl Solver {
    fn is_unknown(&self, atom: Id) -> bool {
        self.solution.graph.uses(atom, Uses::STATE)
    }

    fn has_unknowns(&self, polynomial: &Polynomial) -> bool {
        polynomial.atoms().into_iter().any(|atom| self.is_unknown(atom))
    }

    fn node(&mut self, polynomial: &Polynomial) -> Id {
        polynomial.to_graph(&mut self.solution.graph)
    }

    fn assume_not_zero(&mut self, polynomial: &Polynomial) {
        let node = self.node(polynomial);
        if polynomial.as_constant().is_none()
            && !self.solution.graph.uses(node, Uses::TIME)
            && !self.solution.assumed.contains(&node)
        {
            self.solution.assumed.push(node);
        }
    }

    /// The factors that can make each equation hold. `None` where one of the equations can't.
    fn alternatives(&mut self, equations: &[Id]) -> Result<Option<Vec<Vec<Polynomial>>>, Failure> {
        let mut all = Vec::new();
        for equation in equations {
            let fraction = self.fractions.of(&self.solution.graph, *equation)?;
            let above = fraction.factors.iter().filter(|(_, power)| *power > 0).map(|(factor, _)| factor.clone());
            let (unknown, fixed): (Vec<_>, Vec<_>) = above.partition(|factor| self.has_unknowns(factor));
            fixed.iter().for_each(|factor| self.assume_not_zero(factor));
            match unknown.is_empty() {
                _ if fraction.is_zero() || all.contains(&unknown) => {}
                true => return Ok(None),
                false => all.push(unknown),
            }
        }
        crate::sort::by(&mut all, |a, b| {
            a.iter().map(|f| f.0.len()).sum::<usize>() < b.iter().map(|f| f.0.len()).sum()
        });
        Ok(Some(all))
    }

    fn explore(&mut self, mut branch: Branch) {
        self.cases += 1;
        let equations = match self.alternatives(&branch.leftover) {
            Ok(Some(equations)) if self.cases < MAX_CASES => equations,
            Ok(None) | Err(Failure::DivisionByZero) => return,
            _ => return self.solution.branches.push(branch),
        };
        let product = |solver: &mut Self, factors: &[Polynomial]| {
            let one = solver.solution.graph.constant(1.0);
            factors.iter().fold(one, |product, factor| {
                let factor = solver.node(factor);
                solver.solution.graph.multiply(product, factor)
            })
        };
        branch.leftover = equations.iter().map(|factors| product(self, factors)).collect();
        let without = |index: usize| {
            let mut rest = branch.clone();
            rest.leftover.remove(index);
            rest
        };
        let single: Vec<(usize, &Polynomial)> =
            equations.iter().enumerate().filter(|(_, f)| f.len() == 1).map(|(i, f)| (i, &f[0])).collect();
        let pivot = |solver: &Self, plain| {
            single.iter().find_map(|(index, factor)| Some((*index, solver.linear(factor, plain)?)))
        };

        if let Some((index, (variable, [rest, slope]))) = pivot(self, true) {
            self.assume_not_zero(&slope);
            let value = self.root(&rest, &slope);
            self.substitute(without(index), variable, value);
        } else if let Some(index) = equations.iter().position(|factors| factors.len() > 1) {
            for factor in &equations[index] {
                let factor = self.node(factor);
                self.explore_with(without(index), &[factor]);
            }
        } else if let Some((index, simpler)) =
            single.iter().find_map(|(index, factor)| Some((*index, self.invert(factor)?)))
        {
            simpler.into_iter().for_each(|equation| self.explore_with(without(index), &[equation]));
        } else if let Some((index, (variable, [rest, slope]))) = pivot(self, false) {
            let (value, both) = (self.root(&rest, &slope), [self.node(&rest), self.node(&slope)]);
            self.substitute(without(index), variable, value);
            self.explore_with(without(index), &both);
        } else if let ([(_, factor)], [variable]) = (&single[..], &branch.free[..]) {
            self.last_unknown(without(0), branch.clone(), factor, *variable);
        } else {
            self.finish(branch);
        }
    }

    fn explore_with(&mut self, mut branch: Branch, equations: &[Id]) {
        branch.leftover.extend(equations);
        self.explore(branch);
    }

    fn finish(&mut self, mut branch: Branch) {
        for value in &mut branch.values {
            match self.fractions.of(&self.solution.graph, *value) {
                Ok(fraction) => *value = fraction.to_graph(&mut self.solution.graph),
                Err(Failure::DivisionByZero) => return,
                Err(Failure::TooLarge) => {}
            }
        }
        if !self.solution.branches.contains(&branch) {
            self.solution.branches.push(branch);
        }
    }

    fn substitute(&mut self, mut branch: Branch, variable: usize, value: Id) {
        let put = |_: &mut Graph, input| (input == Input::State(variable)).then_some(value);
        branch.values = self.solution.graph.substitute(&branch.values, &put);
        branch.leftover = self.solution.graph.substitute(&branch.leftover, &put);
        branch.free.retain(|other| *other != variable);
        self.explore(branch);
    }

    /// −rest/slope
    fn root(&mut self, rest: &Polynomial, slope: &Polynomial) -> Id {
        let (top, bottom) = (self.node(&rest.negated()), self.node(slope));
        let root = self.solution.graph.divide(top, bottom);
        self.fractions
            .of(&self.solution.graph, root)
            .map_or(root, |fraction| fraction.to_graph(&mut self.solution.graph))
    }

    /// The coefficients of a polynomial in one variable, if that is inside none of its other atoms.
    fn in_variable(&self, polynomial: &Polynomial, atom: Id) -> Option<(usize, Vec<Polynomial>)> {
        let graph = &self.solution.graph;
        let Node::Input(input @ Input::State(variable)) = graph.node(atom) else { return None };
        let is_hidden = polynomial.atoms().into_iter().any(|other| other != atom && graph.depends_on(other, input));
        (!is_hidden).then(|| (variable, polynomial.coefficients(atom)))
    }

    /// A variable of the first degree, the last if there are several. If `plain`, its coefficient has no unknowns.
    fn linear(&self, polynomial: &Polynomial, plain: bool) -> Option<(usize, [Polynomial; 2])> {
        let candidates = polynomial.atoms().into_iter().filter_map(|atom| self.in_variable(polynomial, atom));
        let linear = candidates
            .filter_map(|(variable, coefficients)| Some((variable, <[Polynomial; 2]>::try_from(coefficients).ok()?)));
        linear
            .filter(|(_, [_, slope])| !(plain && self.has_unknowns(slope)))
            .min_by_key(|(variable, [_, slope])| (slope.0.len(), usize::MAX - variable))
    }

    /// Undoes the function in a·f(u) + b = 0, giving the equations in u, of which there may be none.
    fn invert(&mut self, polynomial: &Polynomial) -> Option<Vec<Id>> {
        let [atom] = polynomial.atoms().into_iter().filter(|atom| self.is_unknown(*atom)).collect::<Vec<_>>()[..]
        else {
            return None;
        };
        let [rest, slope] = <[Polynomial; 2]>::try_from(polynomial.coefficients(atom)).ok()?;
        let (level, reciprocal) = (self.root(&rest, &slope), self.root(&slope, &rest));
        let graph = &mut self.solution.graph;
        let (inside, value) = match graph.node(atom) {
            Node::Unary(Unary::Exp, _) if rest.is_zero() => return Some(vec![]),
            Node::Unary(Unary::Ln | Unary::Log10, inside) if rest.is_zero() => (inside, graph.constant(1.0)),
            Node::Unary(Unary::Sqrt | Unary::Abs | Unary::Tanh, inside) if rest.is_zero() => (inside, level),
            Node::Binary(Binary::Power, inside, exponent) if rest.is_zero() && !graph.uses(exponent, Uses::STATE) => {
                (inside, level)
            }
            // −ln(1 − γ) reads better than ln(1/(1 − γ)).
            Node::Unary(Unary::Exp, inside) if rest.as_constant().is_some() => {
                let logarithm = graph.unary(Unary::Ln, reciprocal);
                (inside, graph.negate(logarithm))
            }
            Node::Unary(Unary::Exp, inside) => (inside, graph.unary(Unary::Ln, level)),
            Node::Unary(Unary::Ln, inside) => (inside, graph.unary(Unary::Exp, level)),
            Node::Unary(Unary::Sqrt, inside) => (inside, graph.multiply(level, level)),
            _ => return None,
        };
        let equation = graph.subtract(inside, value);
        self.assume_not_zero(&slope);
        Some(vec![equation])
    }

    /// One equation in one unknown: a quadratic gets its formula, and a higher degree is left as coefficients.
    fn last_unknown(&mut self, solved: Branch, mut open: Branch, factor: &Polynomial, variable: usize) {
        let atom = self.solution.graph.input(Input::State(variable));
        let Some((_, coefficients)) = self.in_variable(factor, atom) else { return self.finish(open) };
        self.assume_not_zero(&coefficients[coefficients.len() - 1]);
        let quadratic = <&[Polynomial; 3]>::try_from(&coefficients[..]).ok();
        let Some(discriminant) = quadratic.and_then(Polynomial::discriminant) else {
            open.coefficients = coefficients.iter().map(|coefficient| self.node(coefficient)).collect();
            return self.finish(open);
        };
        self.assume_not_zero(&discriminant);
        let [discriminant, opposite, a] =
            [&discriminant, &coefficients[1].negated(), &coefficients[2]].map(|part| self.node(part));
        for sign in [Binary::Subtract, Binary::Add] {
            let graph = &mut self.solution.graph;
            let (root, twice) = (graph.unary(Unary::Sqrt, discriminant), graph.add(a, a));
            let top = graph.binary(sign, opposite, root);
            let value = graph.divide(top, twice);
            self.substitute(solved.clone(), variable, value);
        }
    }
}
