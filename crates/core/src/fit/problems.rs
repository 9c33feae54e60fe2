//! What can be wrong with a fit, and what its reader should be told.

use crate::Code;

pub const NOTHING_OBSERVED: Code = Code::new("fit-no-data", "There are no observations to fit.");
pub const UNKNOWN_SERIES: Code = Code::new(
    "fit-unknown-series",
    "“{name}” is not a variable of the model, or a helper that varies. Use one of: {names}.",
);
pub const UNEVEN: Code = Code::new("fit-uneven", "There are {times} times but {values} values of {name}.");
pub const INFINITE: Code = Code::new("fit-infinite", "The data for {name} hold a value that is too large to fit.");
pub const BEFORE_START: Code = Code::new(
    "fit-before-start",
    "The data begin at {first}, before the model starts at {start}. Make the model start at {first} or earlier.",
);
pub const FRACTIONAL_TIME: Code = Code::new(
    "fit-fractional-time",
    "A recurrence has values only at whole steps, but the data have one at {time}. Number the rows instead, or choose \
     a continuous model.",
);
pub const BAD_BOUNDS: Code = Code::new("fit-bad-bounds", "The lower bound of {name} must be below its upper bound.");
pub const TOO_FEW_POINTS: Code = Code::new(
    "fit-too-few-points",
    "There are more free values ({free}) than observations ({points}). Fix some of them, or add data.",
);
pub const TOO_LARGE: Code = Code::new(
    "fit-too-large",
    "A fit can have at most {free} free values, and free values × observations up to {cells}.",
);
pub const NO_RUN: Code = Code::new(
    "fit-no-run",
    "With these values the model does not reach the last observation, at {time}. Try other values, or another start.",
);

pub const LATE_DATA: Code = Code::new(
    "fit-late-data",
    "The data begin at {first}, long after the model starts, so its initial values are those at {start}. To have them \
     at {first}, set the start there.",
);
pub const NOT_POSITIVE: Code = Code::new(
    "fit-not-positive",
    "Values that are zero or negative have no logarithm, and were left out of the fit ({count}).",
);
pub const UNSETTLED: Code = Code::new(
    "fit-unsettled",
    "The search stopped while the error was still falling. Fit again from these values, or free fewer of them.",
);
pub const ON_BOUND: Code = Code::new(
    "fit-on-bound",
    "{name} sits on its bound, {bound}. The data would take it further, and the intervals are not to be trusted.",
);
pub const NO_EFFECT: Code = Code::new(
    "fit-no-effect",
    "Near this fit, {name} has no effect on what was observed, so the data say nothing of it.",
);
pub const ONLY_DIFFERENCE: Code = Code::new(
    "fit-only-difference",
    "The data can't tell {first} from {second}: only their difference is determined, {first} − {second} = {value}. Fix \
     one of them.",
);
pub const ONLY_SUM: Code = Code::new(
    "fit-only-sum",
    "The data can't tell {first} from {second}: only their sum is determined, {first} + {second} = {value}. Fix one of \
     them.",
);
pub const ONLY_PRODUCT: Code = Code::new(
    "fit-only-product",
    "The data can't tell {first} from {second}: only their product is determined, {first} × {second} = {value}. Fix one \
     of them.",
);
pub const ONLY_RATIO: Code = Code::new(
    "fit-only-ratio",
    "The data can't tell {first} from {second}: only their ratio is determined, {first}/{second} = {value}. Fix one of \
     them.",
);
pub const NOT_SEPARABLE: Code = Code::new(
    "fit-not-separable",
    "The data can't tell these apart: {names}. Other combinations of them fit just as well, so fix at least one.",
);
pub const CORRELATED: Code = Code::new(
    "fit-correlated",
    "The data can hardly tell {first} from {second} (correlation {correlation}): a change in one is made up for by the \
     other.",
);
pub const IMPRECISE: Code =
    Code::new("fit-imprecise", "The data say little about {names}: the standard error is larger than the value.");
pub const NO_FREEDOM: Code = Code::new(
    "fit-no-freedom",
    "There are as many free values as observations, so nothing is left from which to judge the errors.",
);
