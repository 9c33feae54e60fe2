//! Why a model can't be run as individuals, and what was done to run it.

use crate::Code;

pub const NEEDS_FLOWS: Code = Code::new(
    "chance-needs-flows",
    "A random run needs a model made of flows, such as S -> I : beta*S*I, to know what happens to each individual.",
);
pub const NEEDS_TIME: Code = Code::new(
    "chance-needs-continuous-time",
    "A random run needs rates in continuous time, and this model is a recurrence.",
);
pub const FRACTIONAL_COUNT: Code = Code::new(
    "fractional-count",
    "A random run counts individuals, so {name} must start at a whole number, not {value}.",
);
pub const IMPOSSIBLE_COUNT: Code =
    Code::new("impossible-count", "A random run counts individuals, from 0 to 10¹⁵, but {name} would be {value}.");
pub const LESS_THAN_ONE: Code = Code::new(
    "less-than-one-individual",
    "At this scale {name} starts at {value}, which rounds to nobody. Count more individuals for each unit.",
);
pub const NEGATIVE_RATE: Code = Code::new(
    "negative-rate",
    "At time {time}, the rate {flow} is negative ({rate}). Nothing can happen a negative number of times: write the opposite flow instead.",
);
pub const TOO_MANY_JUMPS: Code = Code::new(
    "too-many-jumps",
    "There are too many individuals to follow one by one: the run stopped at time {time}. Try a smaller population or a shorter range.",
);
pub const FEWER_RUNS: Code =
    Code::new("fewer-runs", "The allowance of work ran out after {done} of the {runs} runs asked for.");
pub const EMPTY_SOURCE: Code = Code::new(
    "empty-source",
    "The flow at the rate {flow} goes on when {name} has too few left to give. It was held back there, which the equations don't do.",
);
pub const REVERSED_FLOW: Code = Code::new(
    "reversed-flow",
    "The term {flow} is negative at times. It then counts as the opposite flow: a gain becomes a loss.",
);
pub const ROUNDED_EVENT: Code = Code::new(
    "rounded-event",
    "An event left a fraction of an individual. It was rounded up or down at random, keeping the mean.",
);
