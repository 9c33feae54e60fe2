//! One tape run on many sets of values in lockstep. Each instruction is decoded once for all of them.

use super::{Evaluator, Instruction, Operation, Scalar, Tape, Values};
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
        execute(&tape.body, &mut self.registers, direct.then_some(1));
        if !direct {
            self.next.iter_mut().zip(&tape.outputs).for_each(|(next, output)| *next = self.registers[*output as usize]);
            self.registers[1..=tape.variables].copy_from_slice(&self.next);
        }
    }
}

impl Evaluator {
    /// Adds to each of `outputs` its values at the rows of `times` and `state` that it lacks; NaN where one is not finite.
    pub fn tabulate(&self, times: &[f64], state: &[Vec<f64>], outputs: &mut [Vec<f64>]) {
        let mut registers: Vec<Lane> = self.registers.iter().map(|value| [*value; LANES]).collect();
        for first in (outputs.first().map_or(times.len(), Vec::len)..times.len()).step_by(LANES) {
            let count = LANES.min(times.len() - first);
            for (lane, column) in registers.iter_mut().zip([times].into_iter().chain(state.iter().map(Vec::as_slice))) {
                lane[..count].copy_from_slice(&column[first..first + count]);
            }
            execute(&self.tape.body, &mut registers, None);
            for (column, register) in outputs.iter_mut().zip(&self.tape.outputs) {
                column.extend(
                    registers[*register as usize][..count]
                        .iter()
                        .map(|value| if value.is_finite() { *value } else { f64::NAN }),
                );
            }
        }
    }
}

/// `last_target` sends the result of the last instruction to another register than its own.
#[inline(always)]
fn execute(body: &[Instruction], registers: &mut [Lane], last_target: Option<usize>) {
    for (index, instruction) in body.iter().enumerate() {
        let target = last_target.filter(|_| index + 1 == body.len()).unwrap_or(instruction.target as usize);
        let (before, rest) = registers.split_at_mut(target);
        let Some((out, after)) = rest.split_first_mut() else { return };
        let [a, b, c] = instruction.operands.map(|register| match register as usize {
            register if register < target => &before[register],
            register => &after[register - target - 1],
        });
        match instruction.operation {
            Operation::Add => pairwise(out, a, b, pair::add),
            Operation::Subtract => pairwise(out, a, b, pair::subtract),
            Operation::Multiply => pairwise(out, a, b, pair::multiply),
            Operation::Divide => pairwise(out, a, b, pair::divide),
            rare => uncommon(rare, out, [a, b, c]),
        }
    }
}

/// Arithmetic on two numbers at once, whatever the optimiser makes of a loop.
mod pair {
    #[cfg(target_feature = "simd128")]
    use std::arch::wasm32::{f64x2_add, f64x2_div, f64x2_mul, f64x2_sub};

    pub type Pair = [f64; 2];

    macro_rules! define {
        ($name:ident, $vector:ident, $sign:tt) => {
            #[inline(always)]
            pub fn $name(a: Pair, b: Pair) -> Pair {
                #[cfg(target_feature = "simd128")]
                return bytemuck::cast($vector(bytemuck::cast(a), bytemuck::cast(b)));
                #[cfg(not(target_feature = "simd128"))]
                return [a[0] $sign b[0], a[1] $sign b[1]];
            }
        };
    }

    define!(add, f64x2_add, +);
    define!(subtract, f64x2_sub, -);
    define!(multiply, f64x2_mul, *);
    define!(divide, f64x2_div, /);
}

#[inline(always)]
fn pairwise(out: &mut Lane, a: &Lane, b: &Lane, operation: impl Fn(pair::Pair, pair::Pair) -> pair::Pair) {
    let (out, a, b) = (out.as_chunks_mut::<2>().0, a.as_chunks::<2>().0, b.as_chunks::<2>().0);
    for i in 0..LANES / 2 {
        out[i] = operation(a[i], b[i]);
    }
}

#[inline(never)]
fn uncommon(operation: Operation, out: &mut Lane, [a, b, c]: [&Lane; 3]) {
    for i in 0..LANES {
        out[i] = match operation {
            Operation::Unary(operation) => a[i].unary(operation),
            Operation::Binary(operation) => a[i].binary(operation, b[i]),
            Operation::OneLessExp => a[i].one_less_exp(),
            _ => a[i].choose(b[i], c[i]),
        };
    }
}
