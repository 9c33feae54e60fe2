//! Follows a branch by arc length, so that it goes round folds, and finds where on it an eigenvalue crosses the border.

use super::Kind;
use super::system::{Node, System, along_parameter};
use crate::portraits::contour::zero_between;
use crate::portraits::{dot, norm};

const MOST_STEPS: usize = 2500;
const LONGEST_STEP: f64 = 0.01;
const SHORTEST_STEP: f64 = 1e-7;
/// The cosine of the most that one step may turn.
const STRAIGHT: f64 = 0.997;
/// A branch this many times the size of the other states is on its way to infinity.
const FAR: f64 = 200.0;
/// A long cycle with a multiplier this large has too many close neighbours to be followed safely.
const WILD: f64 = 300.0;

/// The nodes in order, each with what happens there, if anything.
pub struct Trace {
    pub period: usize,
    pub nodes: Vec<(Node, Option<Kind>)>,
}

pub fn moved(place: &[f64], by: &[f64], times: f64) -> Vec<f64> {
    place.iter().zip(by).map(|(place, by)| place + times * by).collect()
}

pub fn distance(a: &[f64], b: &[f64]) -> f64 {
    norm(&moved(a, b, -1.0))
}

impl Trace {
    pub fn through(system: &mut System, seed: Node, period: usize) -> Self {
        let reversed = |node: &Node| Node { tangent: node.tangent.iter().map(|x| -x).collect(), ..node.clone() };
        let (ahead, is_closed) = follow(system, seed.clone(), period);
        let behind = if is_closed { vec![] } else { follow(system, reversed(&seed), period).0 };
        let plain: Vec<Node> = behind.iter().skip(1).rev().map(reversed).chain(ahead).collect();
        let mut nodes = vec![(plain[0].clone(), None)];
        for pair in plain.windows(2) {
            nodes.extend(crossings(system, &pair[0], &pair[1], period));
            nodes.push((pair[1].clone(), None));
        }
        Self { period, nodes }
    }

    pub fn passes_through(&self, place: &[f64]) -> bool {
        self.nodes.windows(2).any(|pair| {
            let (a, b) = (&pair[0].0, &pair[1].0);
            let (chord, offset) = (moved(&b.place, &a.place, -1.0), moved(place, &a.place, -1.0));
            let share = dot(&offset, &chord) / dot(&chord, &chord);
            (-1e-6..=1.000_001).contains(&share) && distance(&between(a, b, share), place) <= 2e-3 * norm(&chord) + 1e-9
        })
    }

    /// Whether the parameter turns back within a step of `place`.
    pub fn turns_at(&self, place: &[f64]) -> bool {
        self.nodes.windows(2).any(|pair| {
            let (a, b) = (&pair[0].0, &pair[1].0);
            turns(a, b) && distance(&a.place, place) <= 1.01 * distance(&a.place, &b.place) + SHORTEST_STEP
        })
    }
}

fn turns(a: &Node, b: &Node) -> bool {
    let last = a.tangent.len() - 1;
    (a.tangent[last] > 0.0) != (b.tangent[last] > 0.0)
}

/// One way from `seed`, to the end of the range or as far as it goes. Says whether it came round to the seed again.
fn follow(system: &mut System, seed: Node, period: usize) -> (Vec<Node>, bool) {
    let (n, mut nodes, mut step) = (system.scales.len(), vec![seed], LONGEST_STEP / (8 * period) as f64);
    for _ in 0..MOST_STEPS {
        let here = &nodes[nodes.len() - 1];
        let size = norm(&here.place[..n]) / system.magnification;
        let is_lost = period > 2 && here.growths[0].0 > WILD;
        if step < SHORTEST_STEP || size > FAR || is_lost || system.is_spent() {
            break;
        }
        let room = (f64::from(here.tangent[n] > 0.0) - here.place[n]) / here.tangent[n];
        let is_last = room.abs() <= step;
        let guess = moved(&here.place, &here.tangent, if is_last { room } else { step });
        let normal = if is_last {
            moved(&vec![0.0; n + 1], &along_parameter(n + 1), here.tangent[n].signum())
        } else {
            here.tangent.clone()
        };
        let next = system.corrected(&guess, &normal, period).filter(|next| {
            // A corner never looks straight, however short the step.
            let is_smooth = dot(&next.tangent, &here.tangent) > STRAIGHT && distance(&next.place, &guess) < 0.1 * step;
            let is_gradual = !system.is_discrete() || multipliers_keep_up(here, next);
            ((is_smooth && is_gradual) || (step < 4.0 * SHORTEST_STEP && distance(&next.place, &guess) < 20.0 * step))
                && !has_halved(system, here, next, period)
        });
        let Some(next) = next else {
            step = step.min(room.abs()) / 2.0;
            continue;
        };
        let (start, stride) = (&nodes[0], distance(&here.place, &next.place));
        let detour = distance(&here.place, &start.place) + distance(&start.place, &next.place) - stride;
        let is_closed = nodes.len() > 8 && detour < 0.01 * stride && dot(&start.tangent, &next.tangent) > 0.9;
        let is_outside = !(0.0..=1.0).contains(&next.place[n]);
        nodes.push(if is_closed { start.clone() } else { next });
        if is_closed || is_last || is_outside {
            return (nodes, is_closed);
        }
        step = (1.5 * step).min(LONGEST_STEP * size.max(1.0));
    }
    (nodes, false)
}

/// A long cycle's multiplier can go from above 1 to below −1 in a short way, which must not be one step.
fn multipliers_keep_up(a: &Node, b: &Node) -> bool {
    let [from, to] = [a, b].map(|node| node.growths.iter().map(|(_, value)| value.re).sum::<f64>());
    (to - from).abs() <= 0.4 * from.abs().max(1.0)
}

/// Whether a cycle has merged into the one of half its period, where it was born.
fn has_halved(system: &mut System, a: &Node, b: &Node, period: usize) -> bool {
    period.is_multiple_of(2) && {
        let [before, after] = [a, b].map(|node| system.displacement(&node.place, period / 2));
        dot(&before, &after) <= 0.0 || norm(&after) < 2e-4 / period as f64
    }
}

/// The cubic through two nodes and along their tangents.
fn between(a: &Node, b: &Node, share: f64) -> Vec<f64> {
    let (length, rest) = (distance(&a.place, &b.place), 1.0 - share);
    let blend = |i: usize| {
        a.place[i]
            + (b.place[i] - a.place[i]) * share * share * (3.0 - 2.0 * share)
            + length * share * rest * (a.tangent[i] * rest - b.tangent[i] * share)
    };
    (0..a.place.len()).map(blend).collect()
}

/// The places between two nodes at which the number of unstable directions changes.
fn crossings(system: &mut System, a: &Node, b: &Node, period: usize) -> Vec<(Node, Option<Kind>)> {
    let (discrete, [before, after]) = (system.is_discrete(), [a, b].map(Node::unstable_directions));
    let mut node_at = |share: f64| {
        let (guess, tangent) = (between(a, b, share), moved(&a.tangent, &moved(&b.tangent, &a.tangent, -1.0), share));
        // Where branches cross the corrector is singular, and the cubic is the better guide.
        let is_close = |node: &Node| distance(&node.place, &guess) < 1e-3 * distance(&a.place, &b.place);
        let place = system.corrected(&guess, &tangent, period).filter(is_close).map_or(guess, |node| node.place);
        system.judged(place, tangent, period)
    };
    let mut found: Vec<(f64, Node, Kind)> = Vec::new();
    for index in before.min(after)..before.max(after) {
        let ends = [[0.0, a.growths[index].0], [1.0, b.growths[index].0]];
        let was_neutral = [a, b].iter().any(|node| node.growths[index].0.abs() <= node.noise);
        let growth = &mut |share| node_at(share).map_or(f64::NAN, |node| node.growths[index].0);
        let zero = zero_between(growth, ends[0], ends[1]);
        let share = zero.unwrap_or(0.5).clamp(0.0, 1.0);
        let Some(node) = node_at(share).filter(|_| found.iter().all(|(other, ..)| (other - share).abs() > 1e-5)) else {
            continue;
        };
        let value = node.growths[index].1;
        let kind = match () {
            _ if zero.is_none() || (was_neutral && value.im != 0.0) => Kind::Other,
            _ if value.im.abs() > 1e6 * node.noise => {
                if discrete {
                    Kind::NeimarkSacker
                } else {
                    Kind::Hopf
                }
            }
            _ if discrete && value.re < 0.0 => Kind::Flip,
            _ if turns(a, b) => Kind::Fold,
            _ => Kind::Other,
        };
        found.push((share, node, kind));
    }
    crate::sort::by(&mut found, |a, b| a.0 < b.0);
    found.into_iter().map(|(_, node, kind)| (node, Some(kind))).collect()
}
