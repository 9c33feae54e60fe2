use crate::record::Picture;
use lince_core::Floats;
use lince_plot::{Axis, Figure, Layer, Look};

const KINDS: [&str; 12] =
    ["line", "points", "band", "bars", "segments", "arrows", "rule", "span", "region", "text", "heatmap", "density"];
const AWKWARD: [f64; 12] =
    [0.0, 1.0, 1.0 + f64::EPSILON, 2.0, 1000.0, 1e-300, 5e-324, 1e17, 1e308, f64::MAX, f64::INFINITY, f64::NAN];

/// Marsaglia's xorshift.
struct Dice(u64);

impl Dice {
    fn below(&mut self, count: usize) -> usize {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        (self.0 >> 11) as usize % count
    }

    fn rarely(&mut self) -> bool {
        self.below(4) == 0
    }

    fn number(&mut self) -> f64 {
        let size = if self.rarely() { self.below(1000) as f64 / 100.0 } else { AWKWARD[self.below(AWKWARD.len())] };
        if self.rarely() { -size } else { size }
    }

    fn maybe(&mut self) -> Option<f64> {
        self.rarely().then(|| self.number())
    }

    fn numbers(&mut self) -> Floats {
        (0..self.below(7)).map(|_| self.number()).collect()
    }

    fn axis(&mut self) -> Axis {
        let (min, max) =
            if self.rarely() { (Some(self.number()), Some(self.number())) } else { (self.maybe(), self.maybe()) };
        let (log, integer, percent, hidden) = (self.rarely(), self.rarely(), self.rarely(), self.rarely());
        Axis { min, max, log, integer, percent, hidden, include: self.maybe().into_iter().collect(), ..Axis::default() }
    }

    fn layer(&mut self) -> Layer {
        Layer {
            kind: KINDS[self.below(KINDS.len())].to_owned().into(),
            x: self.numbers(),
            y: self.numbers(),
            x2: self.numbers(),
            y2: self.numbers(),
            z: self.numbers(),
            range: self.numbers(),
            colors: self.numbers(),
            columns: self.number(),
            arrows: self.number(),
            center: self.maybe(),
            bar_width: self.maybe(),
            opacity: self.maybe(),
            size: self.rarely().then_some(3.0),
            step: self.rarely(),
            smooth: self.rarely(),
            fit: self.rarely().then_some(true),
            text: "note".into(),
            ..Layer::default()
        }
    }
}

/// The recording surface itself refuses any point that is not finite or is off the page.
#[test]
fn any_numbers_give_a_picture_on_the_page_with_a_usable_range() {
    for seed in 1..=5000 {
        let dice = &mut Dice(0x9e37_79b9_7f4a_7c15_u64.wrapping_mul(seed));
        let layers = (0..dice.below(3)).map(|_| dice.layer()).collect();
        let figure =
            Figure { x: dice.axis(), y: dice.axis(), equal_aspect: dice.rarely(), layers, ..Figure::default() };
        let look = Look { width: 200.0, height: 120.0, series: vec![1.0, 2.0].into(), ..Look::default() };
        let drawn = std::panic::catch_unwind(|| Picture::with(&figure, &look).drawn);
        let drawn = drawn.unwrap_or_else(|_| panic!("seed {seed}"));
        for [low, high] in [drawn.x, drawn.y] {
            assert!(low.is_finite() && high.is_finite() && low < high, "seed {seed}: {low:e} to {high:e}");
        }
    }
}
