//! What a run can say about itself: why it was refused, why it stopped, and what to doubt.

use crate::Code;

pub const BAD_OPTION: Code = Code::new("bad-option", "The option {name} has a value that can't be used.");
pub const BAD_TIMES: Code =
    Code::new("bad-times", "The times to report must be in increasing order, from {start} to {end}.");
pub const TOO_MANY_POINTS: Code = Code::new(
    "too-many-points",
    "That is more than the limit of {limit} points. Use a shorter range, fewer points or a larger step.",
);
pub const TOO_MANY_VALUES: Code =
    Code::new("too-many-values", "The result would hold more than the limit of {limit} numbers. Ask for fewer points.");
pub const METHOD_NEEDS_DERIVATIVES: Code = Code::new(
    "method-needs-derivatives",
    "A recurrence already goes step by step. This method is for differential equations.",
);
pub const MICKENS_NEEDS_FLOWS: Code =
    Code::new("mickens-needs-flows", "The Mickens scheme needs a model made of flows, such as S -> I : beta*S*I.");
pub const METHOD_NOT_LOADED: Code = Code::new("method-not-loaded", "This method is still loading.");
pub const BAD_PERIOD: Code = Code::new("bad-period", "The time between events must be a positive number.");

pub const BLOW_UP: Code =
    Code::new("blow-up", "{name} grows without bound as the time nears {time}, so the solution ends there.");
pub const OVERFLOW: Code =
    Code::new("overflow", "At time {time}, {name} outgrows the largest number that a computer holds.");
pub const UNDEFINED_ROOT: Code =
    Code::new("undefined-root", "At time {time}, {name} needs the square root of a negative number.");
pub const UNDEFINED_LOGARITHM: Code =
    Code::new("undefined-logarithm", "At time {time}, {name} needs the logarithm of zero or of a negative number.");
pub const UNDEFINED_POWER: Code =
    Code::new("undefined-power", "At time {time}, {name} needs a fractional power of a negative number.");
pub const DIVISION_BY_ZERO: Code = Code::new("division-by-zero", "At time {time}, {name} needs a division by zero.");
pub const UNDEFINED_VALUE: Code = Code::new("undefined-value", "At time {time}, the equation of {name} has no value.");
pub const TOO_STEEP: Code =
    Code::new("too-steep", "At time {time}, {name} changes too abruptly to follow. Its slope may be infinite there.");
pub const NO_NEXT_TERM: Code =
    Code::new("no-next-term", "After step {time}, no next term near the present one satisfies the equations.");
pub const OUT_OF_BUDGET: Code =
    Code::new("out-of-budget", "The run used up its allowance of work at time {time}. Try a shorter range.");
pub const ENDLESS_EVENT: Code =
    Code::new("endless-event", "At time {time}, the event on line {line} sets itself off again and again.");
pub const ENDLESS_SWITCHING: Code = Code::new(
    "endless-switching",
    "At time {time}, the conditions in the equations switch back and forth without end.",
);
pub const STEP_TOO_LARGE: Code = Code::new(
    "step-too-large",
    "The method breaks down at time {time}, although the model does not: the step {step} is too large. Try {suggestion}.",
);

pub const DIVIDE_BY_POPULATION: Code = Code::new(
    "divide-by-population",
    "With these values one case infects {count} others per unit of time. Should β be divided by the population, N = {total}?",
);
pub const GOES_NEGATIVE: Code =
    Code::new("goes-negative", "{name} goes negative at time {time}: the equations take more from it than there is.");
pub const METHOD_GOES_NEGATIVE: Code = Code::new(
    "method-goes-negative",
    "The method makes {name} negative at time {time}, which the equations never do. Try a smaller step.",
);
pub const SLIDING: Code = Code::new(
    "sliding",
    "From time {time}, both sides of a condition push towards its threshold, so the solution stays on it.",
);
pub const SENSITIVE: Code = Code::new(
    "sensitive",
    "From about time {time}, the tiniest rounding changes the result, so the values after that can't be trusted.",
);
pub const LOST_TRACK: Code = Code::new(
    "lost-track",
    "After time {time}, the tiniest rounding changes the result so much that the solution can't be followed.",
);
pub const NEAREST_NEXT_TERM: Code = Code::new(
    "nearest-next-term",
    "The equations for the next terms may have several solutions. Each step takes the one found from the present term.",
);
pub const UNDERFLOW: Code = Code::new(
    "underflow",
    "At step {time}, {name} falls below the smallest number that a computer holds, and counts as 0 from there.",
);
