//! Orbits as shapes, with no times: followed by arc length until they leave the window, close up or come to rest.

use super::plane::Plane;
use super::{Point, Range};

const MOST_STEPS: usize = 1500;
/// As fractions of the window.
const LONGEST_STEP: f64 = 0.015;
const SHORTEST_STEP: f64 = 2e-5;
const NUDGE: f64 = 1e-4;
/// An orbit may swing this far outside the window and still come back into it.
const OUTSKIRTS: f64 = 1.0;

pub struct Streams<'p, 'a> {
    pub plane: &'p mut Plane<'a>,
    pub window: [Range; 2],
}

fn moved(point: Point, by: Point, times: f64) -> Point {
    [point[0] + times * by[0], point[1] + times * by[1]]
}

impl Streams<'_, '_> {
    /// In fractions of the window.
    fn distance(&self, a: Point, b: Point) -> f64 {
        super::norm(&[0, 1].map(|k| (a[k] - b[k]) / (self.window[k][1] - self.window[k][0])))
    }

    fn unit(&self, vector: Point) -> Point {
        moved([0.0; 2], vector, 1.0 / self.distance(vector, [0.0; 2]))
    }

    fn is_near_window(&self, point: Point) -> bool {
        let is_near = |value: f64, [low, high]: Range| ((value - low) / (high - low) - 0.5).abs() < 0.5 + OUTSKIRTS;
        is_near(point[0], self.window[0]) && is_near(point[1], self.window[1])
    }

    fn heading(&mut self, point: Point) -> Point {
        let velocity = self.plane.velocity(point);
        self.unit(velocity)
    }

    /// Of a flow, forwards (`sign` 1) or backwards (−1), by RK4 with a step that bends little. Says whether it closed.
    pub fn follow(&mut self, start: Point, sign: f64) -> (Vec<Point>, bool) {
        let (mut points, mut here, mut step, mut length) = (vec![start], start, LONGEST_STEP / 8.0, 0.0);
        for _ in 0..MOST_STEPS {
            let first = self.heading(here);
            let (mut heading, mut next, mut bend) = (first, moved(here, first, sign * step / 6.0), 0.0);
            for (ahead, weight) in [(0.5, 1.0 / 3.0), (0.5, 1.0 / 3.0), (1.0, 1.0 / 6.0)] {
                heading = self.heading(moved(here, heading, sign * step * ahead));
                next = moved(next, heading, sign * step * weight);
                bend += self.distance(heading, first);
            }
            if !(bend < 0.3) {
                step /= 2.0;
                if step < SHORTEST_STEP {
                    break;
                }
                continue;
            }
            let detour = self.distance(here, start) + self.distance(start, next) - self.distance(here, next);
            if length > 8.0 * step && detour < 1e-3 * step {
                points.push(start);
                return (points, true);
            }
            points.push(next);
            (here, length) = (next, length + step);
            if !self.is_near_window(here) {
                break;
            }
            step = LONGEST_STEP.min(if bend < 0.1 { 1.6 * step } else { step });
        }
        (points, false)
    }

    /// The whole orbit of a flow through a point, in the order of time.
    pub fn through(&mut self, point: Point) -> Vec<Point> {
        let (future, is_closed) = self.follow(point, 1.0);
        let past = if is_closed { vec![] } else { self.follow(point, -1.0).0 };
        past.into_iter().skip(1).rev().chain(future).collect()
    }

    /// The halves of a saddle's stable (true) and unstable manifolds, in the order of time. None for other points.
    pub fn separatrices(&mut self, saddle: Point) -> Vec<(bool, Vec<Point>)> {
        let (is_discrete, [a, b, c, d]) = (self.plane.instance.model.discrete, self.plane.jacobian(saddle));
        let gap = ((a - d) * (a - d) + 4.0 * b * c).sqrt();
        let eigenvalues = [(a + d - gap) / 2.0, (a + d + gap) / 2.0];
        let growth = eigenvalues.map(|value| if is_discrete { value.abs() - 1.0 } else { value / gap });
        if !(growth[0] * growth[1] < 0.0 && growth.iter().all(|growth| growth.abs() > 1e-9)) {
            return vec![];
        }
        let mut halves = Vec::new();
        for (value, growth) in eigenvalues.into_iter().zip(growth) {
            let (first, second) = ([b, value - a], [value - d, c]);
            let direction = self.unit(if super::norm(&first) > super::norm(&second) { first } else { second });
            for side in [1.0, -1.0] {
                let start = moved(saddle, direction, side * NUDGE);
                let mut half = match is_discrete {
                    true => self.grow(saddle, start, value),
                    false => self.follow(start, growth.signum()).0,
                };
                half.insert(0, saddle);
                if growth < 0.0 {
                    half.reverse();
                }
                halves.push((growth < 0.0, half));
            }
        }
        halves
    }

    /// The point that the recurrence takes to `target`, by Newton's method.
    fn preimage(&mut self, target: Point, mut guess: Point) -> Point {
        for _ in 0..12 {
            let ([a, b, c, d], [u, v]) = (self.plane.jacobian(guess), moved(target, self.plane.rule(guess), -1.0));
            let next = moved(guess, [d * u - b * v, a * v - c * u], 1.0 / (a * d - b * c));
            if self.distance(next, std::mem::replace(&mut guess, next)) < 1e-7 {
                return guess;
            }
        }
        [f64::NAN; 2]
    }

    /// Half of a recurrence's manifold: a short piece by the saddle, then its image, then that one's, and so on.
    fn grow(&mut self, saddle: Point, start: Point, eigenvalue: f64) -> Vec<Point> {
        let image = |this: &mut Self, mut point: Point| {
            // A negative eigenvalue changes side at each step.
            for _ in 0..if eigenvalue < 0.0 { 2 } else { 1 } {
                let guess = moved(saddle, moved(point, saddle, -1.0), eigenvalue.signum());
                point = if eigenvalue.abs() > 1.0 { this.plane.rule(point) } else { this.preimage(point, guess) };
            }
            point
        };
        let (mut piece, mut whole) = (vec![start, image(self, start)], vec![start]);
        for _ in 0..MOST_STEPS {
            let (mut pending, mut next): (Vec<Point>, Vec<Point>) = (piece.iter().rev().copied().collect(), vec![]);
            let mut last = piece[0];
            while let Some(source) = pending.pop() {
                let point = image(self, source);
                let is_far = next.last().is_some_and(|before| self.distance(*before, point) > LONGEST_STEP);
                if is_far && self.distance(source, last) > 1e-7 {
                    pending.extend([source, moved(last, moved(source, last, -1.0), 0.5)]);
                    continue;
                }
                if is_far || !self.is_near_window(point) || whole.len() > MOST_STEPS {
                    return whole;
                }
                if whole.last().is_some_and(|before| self.distance(*before, point) > LONGEST_STEP / 8.0) {
                    whole.push(point);
                }
                next.push(point);
                last = source;
            }
            if whole.len() > 1 && self.distance(next[0], next[next.len() - 1]) < NUDGE / 100.0 {
                break;
            }
            piece = next;
        }
        whole
    }
}
