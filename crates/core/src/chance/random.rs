//! Seeded random numbers. Links hold seeds, so a seed must give the same numbers in every browser and release.

use crate::Result;
use crate::solve::problems::BAD_OPTION;
use rand::{RngCore, SeedableRng};
use rand_distr::{Distribution, Exp1};
use rand_xoshiro::{SplitMix64, Xoshiro256PlusPlus};

/// Any finite number will do. The default is 1.
pub fn seed(given: Option<f64>) -> Result<u64> {
    let given = given.unwrap_or(1.0);
    // Adding zero turns −0 into 0.
    if given.is_finite() { Ok((given + 0.0).to_bits()) } else { Err(BAD_OPTION.with("name", "seed")) }
}

#[derive(Clone, Debug)]
pub struct Random(Xoshiro256PlusPlus);

impl Random {
    /// Each run has a stream of its own, so that asking for more runs leaves the earlier ones as they were.
    pub fn new(seed: u64, stream: u64) -> Self {
        Self(Xoshiro256PlusPlus::seed_from_u64(SplitMix64::seed_from_u64(seed).next_u64() ^ stream))
    }

    /// From 0 up to but not including 1.
    #[inline(always)]
    pub fn uniform(&mut self) -> f64 {
        (self.0.next_u64() >> 11) as i64 as f64 / (1u64 << 53) as f64
    }

    /// The wait for something that happens at rate 1. Never zero.
    #[inline(always)]
    pub fn wait(&mut self) -> f64 {
        Exp1.sample(&mut self.0)
    }

    #[inline]
    pub fn below(&mut self, count: usize) -> usize {
        (self.uniform() * count as f64) as usize
    }

    /// Moves a random choice of `count` items to the front, in random order.
    pub fn shuffle(&mut self, items: &mut [u32], count: usize) {
        for place in 0..count.min(items.len()) {
            items.swap(place, place + self.below(items.len() - place));
        }
    }
}
