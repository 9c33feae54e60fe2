//! What reaches the surface, for ordinary figures and for the numbers that break plotting libraries.

mod axes;
mod export;
mod layers;
mod lines;
mod random;
mod record;
