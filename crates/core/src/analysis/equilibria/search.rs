//! Numerical roots, for what algebra left over. Each comes with how far it may be from the true root.

use crate::expr::{Graph, Id, Input};
use crate::lu::Lu;
use crate::tape::{Blurred, Evaluator, Interval, Tape, Values};

/// In tape instructions.
const BUDGET: f64 = 4e6;
pub const MAX_ROOTS: usize = 24;

/// The real roots of a polynomial, given from the constant up. Between two turning points there is at most one, and
/// a turning point where it vanishes to within rounding is a repeated one.
pub fn real_roots(coefficients: &[f64]) -> Vec<f64> {
    let Some((leading, lower)) = coefficients.split_last().filter(|(_, lower)| !lower.is_empty()) else {
        return vec![];
    };
    let value = |x: f64| {
        let (sum, size) =
            coefficients.iter().rev().fold((0.0, 0.0), |(sum, size), c| (sum * x + c, size * x.abs() + c.abs()));
        if f64::abs(sum) <= 8.0 * f64::EPSILON * size { 0.0 } else { sum }
    };
    let bound = 2.0
        * lower.iter().rev().zip(1..).map(|(c, k)| (c / leading).abs().powf(1.0 / f64::from(k))).fold(1e-300, f64::max)
        * 1.01;
    let turns = real_roots(&coefficients.iter().zip(0..).skip(1).map(|(c, k)| c * f64::from(k)).collect::<Vec<_>>());
    let ends: Vec<f64> = [-bound].into_iter().chain(turns).chain([bound]).collect();
    let in_piece = |piece: &[f64]| match (value(piece[0]), value(piece[1])) {
        (0.0, _) => Some(piece[0]),
        (left, right) => (left.signum() != right.signum() && right != 0.0)
            .then(|| bisect(piece[0], piece[1], |x| value(x) * left.signum() > 0.0)),
    };
    ends.windows(2).filter_map(in_piece).collect()
}

/// The first number after `from` at which `holds` fails, given that it fails at `to`.
pub fn bisect(mut from: f64, mut to: f64, mut holds: impl FnMut(f64) -> bool) -> f64 {
    for _ in 0..200 {
        let middle = if from.min(to) < 0.0 && 0.0 < from.max(to) { 0.0 } else { 0.5 * (from + to) };
        if middle == from || middle == to {
            break;
        }
        *if holds(middle) { &mut from } else { &mut to } = middle;
    }
    to
}

/// In increasing order: even steps near the given size, and even ratios far above and below it.
pub fn grid(size: f64, per_decade: i32) -> Vec<f64> {
    let far = |decades: std::ops::Range<i32>| {
        (decades.start * per_decade..decades.end * per_decade)
            .map(move |k| 10_f64.powf(f64::from(k) / f64::from(per_decade)))
    };
    let near = (0..10 * per_decade - 1).map(|k| 0.1 + f64::from(k) / f64::from(per_decade));
    let positive: Vec<f64> =
        far(-9..-1).chain(near.filter(|x| *x < 10.0)).chain(far(1..13)).map(|x| x * size).collect();
    positive.iter().rev().map(|x| -x).chain([0.0]).chain(positive.iter().copied()).collect()
}

/// Some equations in some of the variables.
pub struct System<'a> {
    free: &'a [usize],
    count: usize,
    /// The equations, then their Jacobian.
    plain: Evaluator,
    blurred: Evaluator<Blurred>,
    /// A typical size for each variable.
    sizes: &'a [f64],
    time: f64,
    work: f64,
}

impl<'a> System<'a> {
    pub fn new(
        graph: &Graph,
        equations: &[Id],
        free: &'a [usize],
        values: &Values,
        sizes: &'a [f64],
        time: f64,
    ) -> Self {
        let mut graph = graph.clone();
        let jacobian = graph.jacobian(equations, &free.iter().map(|i| Input::State(*i)).collect::<Vec<_>>());
        let plain = Evaluator::new(&Tape::new(&graph, &[equations, &jacobian].concat(), sizes.len()), values);
        let blurred = Evaluator::new(&Tape::new(&graph, equations, sizes.len()), values);
        Self { free, count: equations.len(), plain, blurred, sizes, time, work: 0.0 }
    }

    fn noise(&mut self, state: &[f64]) -> Vec<Interval> {
        let state: Vec<Blurred> =
            state.iter().map(|x| Blurred(Blurred::about(*x).0.widened(4.0 * f64::EPSILON * x.abs()))).collect();
        self.blurred.all(Blurred::about(self.time), &state).into_iter().map(|value| value.0).collect()
    }

    /// Whether the equations vanish to within rounding. Across a pole or a jump they only change sign.
    fn vanishes(&mut self, state: &[f64]) -> bool {
        let (noise, all) = (self.noise(state), self.plain.all(self.time, state));
        let k = self.free.len();
        (0..self.count).all(|row| {
            let slopes = &all[self.count + row * k..][..k];
            let reach: f64 = slopes.iter().zip(self.free).map(|(slope, i)| (slope * state[*i]).abs().max(0.0)).sum();
            // Far out, a decaying exponential rounds to zero along with its slope.
            let has_faded = reach < 1e-250
                && self.free.iter().any(|i| state[*i].abs() > 50.0 * self.sizes[*i])
                && noise[row].width() < 1e-250;
            let is_near = noise[row].widened(noise[row].width()).contains(0.0) && noise[row].width().is_finite();
            all[row].is_finite()
                && is_near
                && !has_faded
                && all[row].abs() <= 0.25 * noise[row].width() + 1e-12 * reach
                && self.is_tame(row, state, all[row])
        })
    }

    /// Next to a pole the value is as uncertain as it is large, but it falls, not rises, on moving away.
    fn is_tame(&mut self, row: usize, state: &[f64], value: f64) -> bool {
        let moved: Vec<f64> = state.iter().enumerate().map(|(i, x)| x * (1.0 + 1e-5 * (1.0 + i as f64))).collect();
        value.abs() < 1e-9 || !(self.plain.all(self.time, &moved)[row].abs() < value.abs())
    }

    /// The change of the free variables that would cancel `residual`: Newton's, or a damped least-squares one.
    fn correction(&mut self, state: &[f64], residual: Option<&[f64]>) -> Option<Vec<f64>> {
        let (m, k, all) = (self.count, self.free.len(), self.plain.all(self.time, state));
        self.work += (self.plain.tape().cost() + k * k * k / 3 + 100) as f64;
        let (mut right, jacobian) = (residual.unwrap_or(&all[..m]).to_vec(), &all[m..]);
        if let Some(lu) = (m == k).then(|| Lu::of(k, jacobian)).flatten() {
            lu.solve(&mut right);
            return right.iter().all(|x| x.is_finite()).then_some(right);
        }
        let size = |j: usize| state[self.free[j]].abs().max(1e-3 * self.sizes[self.free[j]]);
        let weights: Vec<f64> = (0..m)
            .map(|i| 1.0 / (0..k).map(|j| (jacobian[i * k + j] * size(j)).abs()).fold(1e-300, f64::max))
            .collect();
        let entry = |i: usize, j: usize| jacobian[i * k + j] * size(j) * weights[i];
        let normal: Vec<f64> = (0..k * k)
            .map(|at| {
                (0..m).map(|i| entry(i, at / k) * entry(i, at % k)).sum::<f64>() + 1e-10 * f64::from(at % (k + 1) == 0)
            })
            .collect();
        let mut step: Vec<f64> = (0..k).map(|j| (0..m).map(|i| entry(i, j) * weights[i] * right[i]).sum()).collect();
        self.work += (m * k * k) as f64;
        Lu::of(k, &normal)?.solve(&mut step);
        step.iter().enumerate().map(|(j, x)| Some(x * size(j)).filter(|x| x.is_finite())).collect()
    }

    fn newton(&mut self, mut state: Vec<f64>) -> Option<Vec<f64>> {
        for _ in 0..90 {
            let step = self.correction(&state, None)?;
            // A step may not throw a variable far past its own size.
            let reach = self
                .free
                .iter()
                .zip(&step)
                .map(|(i, x)| x.abs() / (10.0 * state[*i].abs().max(self.sizes[*i])))
                .fold(1.0, f64::max);
            self.free.iter().zip(&step).for_each(|(i, x)| state[*i] -= x / reach);
            if self
                .free
                .iter()
                .zip(&step)
                .all(|(i, x)| x.abs() <= 2.0 * f64::EPSILON * state[*i].abs() + 1e-22 * self.sizes[*i])
            {
                break;
            }
        }
        self.settled(state)
    }

    /// The root itself, with what is only the dust of a zero swept away.
    fn settled(&mut self, state: Vec<f64>) -> Option<Vec<f64>> {
        let swept = |limit: f64| {
            state.iter().zip(self.sizes).map(|(x, size)| if x.abs() < limit * size { 0.0 } else { *x }).collect()
        };
        let candidates: [Vec<f64>; 3] = [1e-7, 1e-14, 0.0].map(swept);
        candidates.into_iter().find(|candidate| self.vanishes(candidate))
    }

    /// A root with each variable widened by what rounding could hide, which for a repeated root is far more.
    pub fn uncertain(&mut self, state: &[f64]) -> Vec<Interval> {
        let noise: Vec<f64> = self.noise(state).into_iter().map(Interval::width).collect();
        let mut ranges: Vec<Interval> = state.iter().map(|x| Blurred::about(*x).0).collect();
        for row in 0..if self.count > 12 { 1 } else { self.count } {
            let push: Vec<f64> =
                (0..self.count).map(|i| if i == row || self.count > 12 { noise[i] } else { 0.0 }).collect();
            let shifts = self.correction(state, Some(&push)).unwrap_or_default();
            self.free.iter().zip(shifts).for_each(|(i, shift)| {
                ranges[*i] = ranges[*i].widened((4.0 * shift.abs()).min(1e-5 * state[*i].abs()))
            });
        }
        ranges
    }

    /// Whether there are other roots as close to this one as one likes.
    pub fn has_neighbours(&mut self, root: &[f64]) -> bool {
        [1e-3, -1e-3].into_iter().any(|share| {
            let size = |i: usize| if root[i] == 0.0 { self.sizes[i] } else { root[i].abs() };
            let nudges: Vec<f64> =
                (0..root.len()).map(|i| share * size(i) * (1.0 + (0.618 * i as f64).fract())).collect();
            let mut nudged = root.to_vec();
            self.free.iter().for_each(|i| nudged[*i] += nudges[*i]);
            let other = if self.vanishes(&nudged) { Some(nudged) } else { self.newton(nudged) };
            let distance = other.map_or(0.0, |other| {
                (0..root.len()).map(|i| ((other[i] - root[i]) / nudges[i]).abs()).fold(0.0, f64::max)
            });
            (0.05..5.0).contains(&distance)
        })
    }

    /// `hints` are states to start from, besides a spread over every scale.
    pub fn roots(&mut self, hints: &[Vec<f64>]) -> Vec<Vec<f64>> {
        let mut roots: Vec<Vec<f64>> = Vec::new();
        let candidates = if let [variable] = self.free[..] { self.scan(variable) } else { self.multistart(hints) };
        for root in candidates {
            let same =
                |other: &Vec<f64>| other.iter().zip(&root).all(|(a, b)| (a - b).abs() <= 1e-6 * a.abs().max(b.abs()));
            if !roots.iter().any(same) && roots.len() < MAX_ROOTS {
                roots.push(root);
            }
        }
        roots
    }

    /// One variable: every change of sign, and every turning point, which may be a double root or hide a close pair.
    fn scan(&mut self, variable: usize) -> Vec<Vec<f64>> {
        let (n, size, slope) = (self.sizes.len(), self.sizes[variable], self.count);
        let state = |x: f64| (0..n).map(|i| if i == variable { x } else { 0.0 }).collect::<Vec<f64>>();
        let per_decade = (BUDGET / 200.0 / self.plain.tape().cost() as f64).clamp(2.0, 24.0) as i32;
        let (mut plain, time) = (self.plain.clone(), self.time);
        let mut at = |x: f64, output: usize| {
            plain.run(time, &state(x));
            plain.output(output)
        };
        let (mut places, mut pieces) =
            (vec![0.0], grid(size, per_decade).windows(2).map(|pair| [pair[0], pair[1]]).collect::<Vec<_>>());
        // From the middle outwards, so that of endlessly many roots the nearest are kept.
        let middle = pieces.len() / 2;
        pieces = (0..middle).flat_map(|k| [pieces[middle + k], pieces[middle - 1 - k]]).collect();
        for [from, to] in pieces {
            let mut crossing = |from: f64, to: f64, output: usize| {
                let (left, right) = (at(from, output), at(to, output));
                let changes = left.partial_cmp(&0.0) != right.partial_cmp(&0.0);
                changes.then(|| {
                    if left == 0.0 {
                        from
                    } else {
                        bisect(from, to, |x| at(x, output).partial_cmp(&0.0) == left.partial_cmp(&0.0))
                    }
                })
            };
            let found = match crossing(from, to, slope) {
                Some(turn) => [Some(turn), crossing(from, turn, 0), crossing(turn, to, 0)],
                None => [crossing(from, to, 0), None, None],
            };
            places.extend(found.into_iter().flatten());
            if places.len() > 6 * MAX_ROOTS {
                break;
            }
        }
        places.into_iter().filter_map(|x| self.settled(state(x))).collect()
    }

    fn multistart(&mut self, hints: &[Vec<f64>]) -> Vec<Vec<f64>> {
        let mut seed = 0x9E37_79B9_u32;
        let mut uniform = || {
            seed = seed.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            f64::from(seed >> 8) / f64::from(1 << 24)
        };
        let mut found = Vec::new();
        for attempt in 0..hints.len() + 240 {
            let (decades, common) = ([1.0, 2.0, 4.0, 9.0][attempt % 4], 2.0 * uniform() - 1.0);
            let mut guess = |size: &f64| match uniform() {
                ..0.15 => 0.0,
                chance => {
                    size * 10_f64.powf(decades * common + 2.0 * uniform() - 1.0) * if chance < 0.3 { -1.0 } else { 1.0 }
                }
            };
            let start = hints.get(attempt).cloned().unwrap_or_else(|| self.sizes.iter().map(&mut guess).collect());
            let start: Vec<f64> =
                (0..start.len()).map(|i| if self.free.contains(&i) { start[i] } else { 0.0 }).collect();
            found.extend(self.newton(start));
            if self.work > BUDGET {
                break;
            }
        }
        found
    }
}
