//! Symbolic differentiation on the graph. Switches count as constant, as they are between their jumps.

use super::{Binary, Graph, Id, Input, Node, Unary};

impl Graph {
    /// The derivative of each of `roots` by one input.
    pub fn derivatives(&mut self, roots: &[Id], by: Input) -> Vec<Id> {
        let (zero, one) = (self.constant(0.0), self.constant(1.0));
        self.derivatives_along(roots, &|input| if input == by { one } else { zero })
    }

    /// The rate of change of each of `roots` when each input changes at the rate that `velocity` gives.
    pub fn derivatives_along(&mut self, roots: &[Id], velocity: &dyn Fn(Input) -> Id) -> Vec<Id> {
        let zero = self.constant(0.0);
        let mut slopes = vec![zero; self.size()];
        for id in self.reachable(roots) {
            let slope = |operand: Id| slopes[operand.index()];
            slopes[id.index()] = match self.node(id) {
                Node::Input(input) => velocity(input),
                node if node.operands().all(|operand| slope(operand) == zero) => zero,
                Node::Unary(operation, a) => self.unary_slope(operation, id, a, slope(a)),
                Node::Binary(operation, a, b) => self.binary_slope(operation, id, [a, b], [slope(a), slope(b)]),
                Node::If(condition, a, b) => self.choose(condition, slope(a), slope(b)),
                Node::Constant(_) => zero,
            };
        }
        roots.iter().map(|root| slopes[root.index()]).collect()
    }

    /// The derivatives of `roots` by `inputs`, a row for each root.
    pub fn jacobian(&mut self, roots: &[Id], inputs: &[Input]) -> Vec<Id> {
        let columns: Vec<Vec<Id>> = inputs.iter().map(|input| self.derivatives(roots, *input)).collect();
        (0..roots.len()).flat_map(|row| columns.iter().map(move |column| column[row])).collect()
    }

    fn unary_slope(&mut self, operation: Unary, whole: Id, a: Id, slope: Id) -> Id {
        let (zero, one) = (self.constant(0.0), self.constant(1.0));
        let outer = match operation {
            Unary::Negate => return self.negate(slope),
            Unary::Ln => return self.divide(slope, a),
            Unary::Log10 => {
                let ten = self.constant(10.0);
                let ln_ten = self.unary(Unary::Ln, ten);
                let divisor = self.multiply(a, ln_ten);
                return self.divide(slope, divisor);
            }
            Unary::Sqrt => {
                let two = self.constant(2.0);
                let divisor = self.multiply(two, whole);
                return self.divide(slope, divisor);
            }
            Unary::Abs => {
                let (negative, falling) = (self.binary(Binary::Less, a, zero), self.negate(slope));
                return self.choose(negative, falling, slope);
            }
            Unary::Floor => zero,
            Unary::Exp => whole,
            Unary::Sin => self.unary(Unary::Cos, a),
            Unary::Cos => {
                let sine = self.unary(Unary::Sin, a);
                self.negate(sine)
            }
            Unary::Tan | Unary::Tanh => {
                let square = self.multiply(whole, whole);
                self.binary(if operation == Unary::Tan { Binary::Add } else { Binary::Subtract }, one, square)
            }
        };
        self.multiply(outer, slope)
    }

    fn binary_slope(&mut self, operation: Binary, whole: Id, [a, b]: [Id; 2], [da, db]: [Id; 2]) -> Id {
        match operation {
            Binary::Add | Binary::Subtract => self.binary(operation, da, db),
            Binary::Multiply => {
                let (left, right) = (self.multiply(da, b), self.multiply(a, db));
                self.add(left, right)
            }
            Binary::Divide => {
                let shrinking = self.multiply(whole, db);
                let top = self.subtract(da, shrinking);
                self.divide(top, b)
            }
            Binary::Power => {
                let one = self.constant(1.0);
                let lower = self.subtract(b, one);
                let power = self.binary(Binary::Power, a, lower);
                let by_base = self.multiply(b, power);
                let logarithm = self.unary(Unary::Ln, a);
                let by_exponent = self.multiply(whole, logarithm);
                let (left, right) = (self.multiply(by_base, da), self.multiply(by_exponent, db));
                self.add(left, right)
            }
            Binary::Min | Binary::Max => {
                let a_is_less = self.binary(Binary::Less, a, b);
                if operation == Binary::Min { self.choose(a_is_less, da, db) } else { self.choose(a_is_less, db, da) }
            }
            Binary::Mod => {
                let quotient = self.divide(a, b);
                let turns = self.unary(Unary::Floor, quotient);
                let taken = self.multiply(turns, db);
                self.subtract(da, taken)
            }
            Binary::Less | Binary::AtMost | Binary::Equal => self.constant(0.0),
        }
    }
}
