//! One tape run on many sets of values in lockstep. Each instruction is decoded once for all of them, and its loop
//! over the lanes is one that the compiler turns into vector instructions.

use super::{Evaluator, Operation, Scalar, Tape, Values};
use std::rc::Rc;

pub const LANES: usize = 64;

pub type Lane = [f64; LANES];

pub struct Lanes {
    /// Works out, one lane at a time, what depends on the parameters alone.
    single: Evaluator,
    registers: Vec<Lane>,
    next: Vec<Lane>,
}

impl Lanes {
    /// For a tape whose first outputs are the next values of its variables.
    pub fn new(tape: &Rc<Tape>, values: &Values) -> Self {
        let (registers, next) = (vec![[0.0; LANES]; tape.registers], vec![[0.0; LANES]; tape.variables]);
        Self { single: Evaluator::new(tape, values), registers, next }
    }

    /// Leaves the lane's state undefined.
    pub fn set_values(&mut self, lane: usize, values: &Values) {
        self.single.set_values(values);
        self.registers.iter_mut().zip(&self.single.registers).for_each(|(lanes, value)| lanes[lane] = *value);
    }

    pub fn state(&mut self) -> &mut [Lane] {
        &mut self.registers[1..=self.next.len()]
    }

    /// Replaces the state by the outputs at time `t`.
    pub fn advance(&mut self, t: f64, uses_time: bool) {
        if uses_time {
            self.registers[0].fill(t);
        }
        let tape = &*self.single.tape;
        // With one variable, the last instruction can write it directly, as nothing reads the old value afterwards.
        let direct = tape.variables == 1
            && tape.body.last().is_some_and(|last| last.target == tape.outputs[0] && !last.operands.contains(&1));
        for (index, instruction) in tape.body.iter().enumerate() {
            let target = if direct && index + 1 == tape.body.len() { 1 } else { instruction.target as usize };
            let (before, rest) = self.registers.split_at_mut(target);
            let Some((out, after)) = rest.split_first_mut() else { return };
            let [a, b, c] = instruction.operands.map(|register| match register as usize {
                register if register < target => &before[register],
                register => &after[register - target - 1],
            });
            match instruction.operation {
                Operation::Add => each(out, |i| a[i] + b[i]),
                Operation::Subtract => each(out, |i| a[i] - b[i]),
                Operation::Multiply => each(out, |i| a[i] * b[i]),
                Operation::Divide => each(out, |i| a[i] / b[i]),
                rare => uncommon(rare, out, [a, b, c]),
            }
        }
        if !direct {
            self.next.iter_mut().zip(&tape.outputs).for_each(|(next, output)| *next = self.registers[*output as usize]);
            self.registers[1..=tape.variables].copy_from_slice(&self.next);
        }
    }
}

#[inline(always)]
fn each(out: &mut Lane, value: impl Fn(usize) -> f64) {
    for i in 0..LANES {
        out[i] = value(i);
    }
}

#[inline(never)]
fn uncommon(operation: Operation, out: &mut Lane, [a, b, c]: [&Lane; 3]) {
    each(out, |i| match operation {
        Operation::Unary(operation) => a[i].unary(operation),
        Operation::Binary(operation) => a[i].binary(operation, b[i]),
        _ => a[i].choose(b[i], c[i]),
    });
}
