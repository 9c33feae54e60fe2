//! Why a picture can't be made.

use crate::Code;

pub const NOT_A_VARIABLE: Code = Code::new("not-plottable", "{name} is not one of this model's variables.");
pub const NOT_ADJUSTABLE: Code =
    Code::new("not-adjustable", "Name a parameter or an initial value to vary; “{name}” is neither.");
pub const SAME_TWICE: Code = Code::new("same-on-both-axes", "{name} can't be on both axes.");
pub const NEEDS_ONE_VARIABLE: Code = Code::new("needs-one-variable", "This figure is for models with one variable.");
pub const NEEDS_TWO_VARIABLES: Code =
    Code::new("needs-two-variables", "This figure is for models with two or more variables.");
pub const NEEDS_RECURRENCE: Code = Code::new(
    "needs-recurrence",
    "This figure is for recurrences that give the next term by a formula, with no events.",
);
pub const NEEDS_DERIVATIVE: Code = Code::new("needs-derivative", "This figure is for differential equations.");
pub const NEEDS_AUTONOMY: Code =
    Code::new("needs-autonomy", "This figure is for models with no events and in which time does not appear.");
pub const NEEDS_EPIDEMIC: Code = Code::new("needs-epidemic", "This outcome is for epidemic models.");
pub const TOO_MUCH_WORK: Code =
    Code::new("figure-too-large", "This figure would take too much work or memory. Ask for fewer values.");
pub const FAMILIES_LEFT_OUT: Code =
    Code::new("families-left-out", "The model has whole lines of equilibria, which this diagram leaves out.");
pub const BRANCHES_CUT_SHORT: Code =
    Code::new("branches-cut-short", "There was too much to follow, so some branches are missing or cut short.");
