//! The stages of one explicit step, for one model, as a WebAssembly module of straight-line code.
//!
//! A host that can load modules installs a loader; a model that has taken many steps is then compiled. The module does
//! the operations of `Explicit`'s interpreted stages in the same order, so the results are equal to the last bit.

use super::tableau::{DENSE, ERRORS, NODES, STAGES, WEIGHTS};
use crate::expr::{Binary, Unary};
use crate::tape::{Instruction, Operation, Scalar, Tape};
use std::cell::Cell;

/// Takes the tape's registers and the step's data, as `Explicit` lays them out.
pub type Kernel = Box<dyn Fn(&[f64], &mut [f64])>;
/// The module imports the host's memory as `e.m` and `operate` as `e.f`, and exports `step(registers, data)`.
pub type Loader = fn(&[u8]) -> Option<Kernel>;

type Emitter = fn(&Tape) -> Vec<u8>;

/// Beyond this, loading takes longer than it saves.
const MAX_COST: usize = 1500;
const CALLED_UNARY: [Unary; 7] = [Unary::Exp, Unary::Ln, Unary::Log10, Unary::Sin, Unary::Cos, Unary::Tan, Unary::Tanh];
const CALLED_BINARY: [Binary; 7] =
    [Binary::Power, Binary::Min, Binary::Max, Binary::Mod, Binary::Less, Binary::AtMost, Binary::Equal];

const ONE_LESS_EXP: usize = CALLED_UNARY.len() + CALLED_BINARY.len();

// The emitter is reached only through here, so a build that installs no loader leaves it out.
thread_local!(static COMPILER: Cell<Option<(Emitter, Loader)>> = const { Cell::new(None) });

pub fn install(loader: Loader) {
    COMPILER.set(Some((module, loader)));
}

pub fn compile(tape: &Tape) -> Option<Kernel> {
    COMPILER.get().filter(|_| tape.cost() <= MAX_COST).and_then(|(emit, load)| load(&emit(tape)))
}

/// The operations that WebAssembly has no instruction for, by the codes that a module calls them with.
pub fn operate(code: usize, a: f64, b: f64) -> f64 {
    match (CALLED_UNARY.get(code), CALLED_BINARY.get(code.wrapping_sub(CALLED_UNARY.len()))) {
        (Some(operation), _) => a.unary(*operation),
        (_, Some(operation)) => a.binary(*operation, b),
        _ if code == ONE_LESS_EXP => a.one_less_exp(),
        _ => f64::NAN,
    }
}

const ADD: u8 = 0xA0;
const SUBTRACT: u8 = 0xA1;
const MULTIPLY: u8 = 0xA2;
const DIVIDE: u8 = 0xA3;
const NOT_EQUAL: u8 = 0x62;
const SELECT: u8 = 0x1B;
const I32: u8 = 0x7F;
const F64: u8 = 0x7C;
/// The function's two arguments, which are addresses.
const REGISTERS: usize = 0;
const DATA: usize = 1;

#[derive(Default)]
struct Code(Vec<u8>);

impl Code {
    fn bytes(&mut self, bytes: &[u8]) -> &mut Self {
        self.0.extend(bytes);
        self
    }

    fn number(&mut self, mut value: usize) -> &mut Self {
        while value >= 0x80 {
            self.0.push(value as u8 | 0x80);
            value >>= 7;
        }
        self.bytes(&[value as u8])
    }

    fn sized(&mut self, contents: &[u8]) -> &mut Self {
        self.number(contents.len()).bytes(contents)
    }

    fn get(&mut self, local: usize) -> &mut Self {
        self.bytes(&[0x20]).number(local)
    }

    fn set(&mut self, local: usize) -> &mut Self {
        self.bytes(&[0x21]).number(local)
    }

    fn constant(&mut self, value: f64) -> &mut Self {
        self.bytes(&[0x44]).bytes(&value.to_le_bytes())
    }

    fn load(&mut self, array: usize, index: usize) -> &mut Self {
        self.get(array).bytes(&[0x2B, 3]).number(8 * index)
    }

    /// The array's address and then the value must be on the stack.
    fn store(&mut self, index: usize) -> &mut Self {
        self.bytes(&[0x39, 3]).number(8 * index)
    }

    fn combine(&mut self, weights: &[f64], first_slope: usize) -> &mut Self {
        for (count, (stage, weight)) in weights.iter().enumerate().filter(|(_, weight)| **weight != 0.0).enumerate() {
            self.constant(*weight).get(first_slope + stage).bytes(if count == 0 {
                &[MULTIPLY]
            } else {
                &[MULTIPLY, ADD]
            });
        }
        self
    }

    fn instruction(&mut self, tape: &Tape, instruction: &Instruction) {
        let [a, b, c] = instruction.operands.map(local);
        let call = |code: &mut Self, index: Option<usize>| {
            code.bytes(&[0x41, index.unwrap_or(63) as u8]).get(a).get(b).bytes(&[0x10, 0]);
        };
        match instruction.operation {
            Operation::Add => _ = self.get(a).get(b).bytes(&[ADD]),
            Operation::Subtract => _ = self.get(a).get(b).bytes(&[SUBTRACT]),
            Operation::Multiply => _ = self.get(a).get(b).bytes(&[MULTIPLY]),
            Operation::Divide => _ = self.get(a).get(b).bytes(&[DIVIDE]),
            Operation::Unary(Unary::Abs) => _ = self.get(a).bytes(&[0x99]),
            Operation::Unary(Unary::Negate) => _ = self.get(a).bytes(&[0x9A]),
            Operation::Unary(Unary::Floor) => _ = self.get(a).bytes(&[0x9C]),
            Operation::Unary(Unary::Sqrt) => _ = self.get(a).bytes(&[0x9F]),
            Operation::Binary(Binary::Power) if tape.constant(instruction.operands[1]) == Some(2.0) => {
                _ = self.get(a).get(a).bytes(&[MULTIPLY])
            }
            Operation::Unary(operation) => call(self, CALLED_UNARY.iter().position(|known| *known == operation)),
            Operation::Binary(operation) => {
                call(self, CALLED_BINARY.iter().position(|known| *known == operation).map(|at| at + CALLED_UNARY.len()))
            }
            Operation::OneLessExp => call(self, Some(ONE_LESS_EXP)),
            // The condition itself where it is NaN, and otherwise the branch that it picks.
            Operation::If => {
                _ = self
                    .get(a)
                    .get(b)
                    .get(c)
                    .get(a)
                    .constant(0.0)
                    .bytes(&[NOT_EQUAL, SELECT])
                    .get(a)
                    .get(a)
                    .bytes(&[NOT_EQUAL, SELECT])
            }
        }
        self.set(local(instruction.target));
    }
}

/// Each register has a local, after the two arguments.
fn local(register: u32) -> usize {
    2 + register as usize
}

fn step_function(tape: &Tape) -> Code {
    let (n, mut code) = (tape.outputs(), Code::default());
    let h = local(tape.registers() as u32);
    let (slopes, sums) = (|variable: usize| h + 1 + variable * STAGES, |variable: usize| 2 + 2 * n + 8 * variable);
    code.bytes(&[1]).number(slopes(n) - 2).bytes(&[F64]).load(DATA, 1).set(h);
    for register in 1 + n..tape.registers() {
        code.load(REGISTERS, register).set(local(register as u32));
    }
    (0..n).for_each(|variable| _ = code.load(DATA, 2 + n + variable).set(slopes(variable)));
    for stage in 1..STAGES {
        code.load(DATA, 0).constant(NODES[stage]).get(h).bytes(&[MULTIPLY, ADD]).set(local(0));
        for variable in 0..n {
            let trial = local(1 + variable as u32);
            code.load(DATA, 2 + variable)
                .get(h)
                .combine(WEIGHTS[stage], slopes(variable))
                .bytes(&[MULTIPLY, ADD])
                .set(trial);
            if stage == 12 {
                code.get(DATA).get(trial).store(sums(variable));
            }
        }
        tape.body().iter().for_each(|instruction| code.instruction(tape, instruction));
        (0..n).for_each(|variable| _ = code.get(local(tape.output_register(variable))).set(slopes(variable) + stage));
    }
    for variable in 0..n {
        code.get(DATA).get(slopes(variable) + 12).store(sums(variable) + 1);
        for (index, weights) in
            ERRORS.iter().map(|weights| &weights[..]).chain(DENSE.iter().map(|weights| &weights[..])).enumerate()
        {
            code.get(DATA).combine(weights, slopes(variable)).store(sums(variable) + 2 + index);
        }
    }
    code.bytes(&[0x0B]);
    code
}

fn module(tape: &Tape) -> Vec<u8> {
    let sections: [(u8, &[u8]); 5] = [
        (1, &[2, 0x60, 3, I32, F64, F64, 1, F64, 0x60, 2, I32, I32, 0]),
        (2, b"\x02\x01e\x01m\x02\x00\x00\x01e\x01f\x00\x00"),
        (3, &[1, 1]),
        (7, b"\x01\x04step\x00\x01"),
        (10, &Code::default().bytes(&[1]).sized(&step_function(tape).0).0.clone()),
    ];
    let mut module = Code(b"\0asm\x01\0\0\0".to_vec());
    sections.iter().for_each(|(id, contents)| _ = module.bytes(&[*id]).sized(contents));
    module.0
}
