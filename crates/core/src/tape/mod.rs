//! Graph → a flat list of register instructions, and the machine that runs it.
//!
//! One tape runs on four kinds of number: `f64`, `Interval` (to prove signs and to find switches), `Blurred` (to
//! measure rounding) and `Wide` (for populations too small for an `f64`).

mod blurred;
mod interval;
pub mod lanes;
mod scalar;
mod wide;

pub use blurred::Blurred;
pub use interval::Interval;
pub use scalar::Scalar;
pub use wide::Wide;

use crate::expr::{Binary, Graph, Id, Input, Node, Unary, Uses};
use std::rc::Rc;

/// The values that stay fixed during a run, unless an event changes them.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Values {
    pub parameters: Vec<f64>,
    pub initial: Vec<f64>,
    pub start: f64,
}

/// The four commonest operations have codes of their own, to be one jump away.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Unary(Unary),
    Binary(Binary),
    /// 1 − eˣ, the chance of at least one encounter, which taken in two steps would round a small one to zero.
    OneLessExp,
    If,
}

#[derive(Clone, Copy, Debug)]
pub struct Instruction {
    pub operation: Operation,
    pub target: u32,
    pub operands: [u32; 3],
}

/// Register 0 is the time and the state follows it.
#[derive(Debug)]
pub struct Tape {
    variables: usize,
    registers: usize,
    constants: Vec<(u32, f64)>,
    inputs: Vec<(u32, Input)>,
    /// What depends on the parameters alone, and so is run once.
    setup: Vec<Instruction>,
    body: Vec<Instruction>,
    outputs: Vec<u32>,
}

impl Tape {
    pub fn new(graph: &Graph, roots: &[Id], variables: usize) -> Rc<Self> {
        let (constants, inputs, setup, body, outputs) = Default::default();
        let mut tape = Self { variables, registers: 1 + variables, constants, inputs, setup, body, outputs };
        let mut register_of = vec![0; graph.size()];
        for id in graph.reachable(roots) {
            register_of[id.index()] = tape.place(graph, id, &register_of);
        }
        tape.outputs = roots.iter().map(|root| register_of[root.index()]).collect();
        Rc::new(tape)
    }

    fn place(&mut self, graph: &Graph, id: Id, register_of: &[u32]) -> u32 {
        let target = self.registers as u32;
        let at = |operand: Id| register_of[operand.index()];
        let list = if graph.uses(id, Uses::VARYING) { &mut self.body } else { &mut self.setup };
        let mut emit = |operation, operands| list.push(Instruction { operation, target, operands });
        match graph.node(id) {
            Node::Input(Input::Time) => return 0,
            Node::Input(Input::State(variable)) => return 1 + variable as u32,
            Node::Input(Input::Pi) => self.constants.push((target, std::f64::consts::PI)),
            Node::Input(input) => self.inputs.push((target, input)),
            Node::Constant(bits) => self.constants.push((target, f64::from_bits(bits))),
            Node::Unary(operation, a) => emit(Operation::Unary(operation), [at(a), 0, 0]),
            Node::Binary(Binary::Subtract, one, power)
                if graph.value(one) == Some(1.0) && matches!(graph.node(power), Node::Unary(Unary::Exp, _)) =>
            {
                emit(Operation::OneLessExp, [graph.node(power).operands().next().map_or(0, at), 0, 0]);
            }
            Node::Binary(operation, a, b) => {
                let operation = match operation {
                    Binary::Add => Operation::Add,
                    Binary::Subtract => Operation::Subtract,
                    Binary::Multiply => Operation::Multiply,
                    Binary::Divide => Operation::Divide,
                    other => Operation::Binary(other),
                };
                emit(operation, [at(a), at(b), 0]);
            }
            Node::If(condition, a, b) => emit(Operation::If, [at(condition), at(a), at(b)]),
        }
        self.registers += 1;
        target
    }

    pub fn outputs(&self) -> usize {
        self.outputs.len()
    }

    pub fn registers(&self) -> usize {
        self.registers
    }

    pub fn body(&self) -> &[Instruction] {
        &self.body
    }

    pub fn output_register(&self, output: usize) -> u32 {
        self.outputs[output]
    }

    pub fn constant(&self, register: u32) -> Option<f64> {
        self.constants.iter().find(|(other, _)| *other == register).map(|(_, value)| *value)
    }

    /// The work of one evaluation, in the units that budgets count.
    pub fn cost(&self) -> usize {
        let weight = |instruction: &Instruction| match instruction.operation {
            Operation::Unary(_) | Operation::Binary(_) => 8,
            _ => 1,
        };
        self.variables + self.outputs.len() + self.body.iter().map(weight).sum::<usize>()
    }
}

#[inline(always)]
fn run<T: Scalar>(instructions: &[Instruction], registers: &mut [T]) {
    for &Instruction { operation, target, operands: [a, b, c] } in instructions {
        let (x, y) = (registers[a as usize], registers[b as usize]);
        registers[target as usize] = match operation {
            Operation::Add => x.add(y),
            Operation::Subtract => x.subtract(y),
            Operation::Multiply => x.multiply(y),
            Operation::Divide => x.divide(y),
            Operation::Unary(operation) => x.unary(operation),
            Operation::Binary(operation) => x.binary(operation, y),
            Operation::OneLessExp => x.one_less_exp(),
            Operation::If => x.choose(y, registers[c as usize]),
        };
    }
}

/// A tape with its registers.
#[derive(Clone, Debug)]
pub struct Evaluator<T = f64> {
    tape: Rc<Tape>,
    registers: Vec<T>,
}

impl<T: Scalar> Evaluator<T> {
    pub fn new(tape: &Rc<Tape>, values: &Values) -> Self {
        let mut evaluator = Self { tape: tape.clone(), registers: vec![T::exactly(f64::NAN); tape.registers] };
        for &(register, value) in &tape.constants {
            evaluator.registers[register as usize] = T::exactly(value);
        }
        evaluator.set_values(values);
        evaluator
    }

    pub fn tape(&self) -> &Rc<Tape> {
        &self.tape
    }

    pub fn registers(&self) -> &[T] {
        &self.registers
    }

    fn set_inputs(&mut self, value: impl Fn(Input) -> Option<f64>) {
        for &(register, input) in &self.tape.inputs {
            if let Some(value) = value(input) {
                self.registers[register as usize] = T::exactly(value);
            }
        }
    }

    pub fn set_values(&mut self, values: &Values) {
        self.set_inputs(|input| match input {
            Input::Parameter(index) => values.parameters.get(index).copied(),
            Input::Initial(index) => values.initial.get(index).copied(),
            Input::Start => Some(values.start),
            _ => None,
        });
        run(&self.tape.setup, &mut self.registers);
    }

    pub fn set_next(&mut self, next: &[f64]) {
        self.set_inputs(|input| if let Input::Next(index) = input { Some(next[index]) } else { None });
    }

    pub fn set_modes(&mut self, modes: &[f64]) {
        self.set_inputs(|input| if let Input::Mode(index) = input { Some(modes[index]) } else { None });
    }

    /// Runs the tape, for `output` to read.
    #[inline]
    pub fn run(&mut self, t: T, state: &[T]) {
        self.registers[0] = t;
        // A loop, as a call to copy a few numbers costs more than they do.
        for (register, value) in self.registers[1..=self.tape.variables].iter_mut().zip(state) {
            *register = *value;
        }
        run(&self.tape.body, &mut self.registers);
    }

    #[inline]
    pub fn output(&self, index: usize) -> T {
        self.registers[self.tape.outputs[index] as usize]
    }

    /// Runs the tape and writes its first `out.len()` outputs.
    pub fn eval(&mut self, t: T, state: &[T], out: &mut [T]) {
        self.run(t, state);
        for (value, register) in out.iter_mut().zip(&self.tape.outputs) {
            *value = self.registers[*register as usize];
        }
    }

    pub fn all(&mut self, t: T, state: &[T]) -> Vec<T> {
        let mut out = vec![t; self.tape.outputs.len()];
        self.eval(t, state, &mut out);
        out
    }
}

impl Evaluator {
    /// After a run in which `output` was not finite: the operation where that began, with its operands.
    pub fn culprit(&self, output: usize) -> Option<(Operation, [f64; 2])> {
        let value = |register: u32| self.registers[register as usize];
        let mut suspect = self.tape.outputs[output];
        let mut found = None;
        for instruction in self.tape.setup.iter().chain(&self.tape.body).rev() {
            if instruction.target != suspect || value(suspect).is_finite() {
                continue;
            }
            let [a, b, c] = instruction.operands;
            let sources = match instruction.operation {
                Operation::If => [a, if value(a) != 0.0 { b } else { c }],
                Operation::Unary(_) | Operation::OneLessExp => [a, a],
                _ => [a, b],
            };
            found = Some((instruction.operation, [value(a), value(b)]));
            match sources.into_iter().find(|source| !value(*source).is_finite()) {
                Some(source) => suspect = source,
                None => break,
            }
        }
        found
    }
}
