//! Everything that can be wrong with a model's text or values, in the modeller's words.

use crate::Code;

// Characters and numbers.
pub const TEXT_TOO_LONG: Code = Code::new("text-too-long", "The model is longer than the limit of {limit} kB.");
pub const UNEXPECTED_CHARACTER: Code =
    Code::new("unexpected-character", "“{text}” has no meaning in a model. Remove it, or start a comment with #.");
pub const NUMBER_TOO_LARGE: Code = Code::new("number-too-large", "{text} is too large a number to compute with.");
pub const AMBIGUOUS_NUMBER: Code =
    Code::new("ambiguous-number", "“{text}” can be read as {first} or as {second}. Write the one that you mean.");
pub const POINT_IS_DECIMAL: Code =
    Code::new("point-is-decimal", "“{text}” was read as {first}. If you mean {second}, leave out the point.");
pub const AMBIGUOUS_COMMA: Code = Code::new(
    "ambiguous-comma",
    "The comma in “{text}” can be a decimal comma ({first}) or separate two values ({second}). Put ; between the values.",
);
pub const TWO_NUMBERS: Code = Code::new(
    "two-numbers",
    "An operation is missing before {text}. Write * to multiply, and large numbers with no separators.",
);

// Expressions.
pub const UNCLOSED_BRACKET: Code = Code::new("unclosed-bracket", "This “{open}” is never closed. Add “{close}”.");
pub const UNOPENED_BRACKET: Code =
    Code::new("unopened-bracket", "This “{close}” closes nothing. Remove it, or add “{open}” before it.");
pub const MISSING_VALUE: Code = Code::new("missing-value", "A number or a name is missing here.");
pub const UNEXPECTED_TEXT: Code = Code::new("unexpected-text", "“{text}” does not belong here.");
pub const TOO_DEEP: Code = Code::new("too-deep", "The expression nests deeper than the limit of {limit} levels.");
pub const AMBIGUOUS_EXPRESSION: Code =
    Code::new("ambiguous-expression", "This can be read as {first} or as {second}. Write the one that you mean.");
pub const FUNCTION_NEEDS_BRACKETS: Code =
    Code::new("function-needs-brackets", "{name} is a function. Write it with brackets, as in {example}.");
pub const WRONG_ARGUMENTS: Code =
    Code::new("wrong-arguments", "{name} has the wrong number of values. Write it as in {example}.");
pub const LOG_IS_NATURAL: Code =
    Code::new("log-is-natural", "log is read as the natural logarithm, ln. For base 10, write log10.");
pub const NO_DELAYS: Code =
    Code::new("no-delays", "{name} can't be taken at another time here. If you mean a product, write * after {name}.");
pub const NO_DERIVATIVE: Code = Code::new("no-derivative", "{name} has no such derivative in this model.");

// Names.
pub const UNKNOWN_NAME: Code = Code::new("unknown-name", "“{name}” has no value. Add a line such as {name} = 1.");
pub const MISSPELT_NAME: Code = Code::new("misspelt-name", "“{name}” is not declared. Did you mean {suggestion}?");
pub const RESERVED_NAME: Code =
    Code::new("reserved-name", "“{name}” already stands for the time or a function. Choose another name.");
pub const DEFINED_TWICE: Code =
    Code::new("defined-twice", "{name} is already defined on line {other}. Keep one, or rename the other.");
pub const VALUE_FOR_VARIABLE: Code = Code::new(
    "value-for-variable",
    "{name} changes by its equation on line {other}. For its starting value, write {example}.",
);
pub const CIRCULAR: Code = Code::new(
    "circular-definition",
    "These depend on each other, so none can be worked out: {names}. Give one of them a value.",
);

// Statements.
pub const EMPTY_MODEL: Code = Code::new(
    "no-equations",
    "The model has no equation yet. Write one such as P' = r*P, P[n+1] = k*P or S -> I : beta*S*I.",
);
pub const UNKNOWN_STATEMENT: Code = Code::new(
    "unknown-statement",
    "This line is not understood. A line starts like P' =, P[n+1] =, P(0) =, r =, S -> I : or t in 0..10.",
);
pub const LEFT_SIDE_NOT_ALONE: Code = Code::new(
    "left-side-not-alone",
    "Leave only the highest derivative or the latest term on the left, and move the rest to the right.",
);
pub const OTHER_INDEX: Code =
    Code::new("other-index", "A recurrence counts its steps with n. Write n in place of {name}.");
pub const E_IS_EULER: Code =
    Code::new("e-is-euler", "e is read as the number 2.718… If it is a parameter, add a line such as e = 0.5.");
pub const NO_FUNCTIONS: Code = Code::new(
    "no-own-functions",
    "A model can't define functions. Write {name} = … with the model's variables, and use {name} alone.",
);
pub const BAD_FLOW: Code =
    Code::new("bad-flow", "Write a flow as S -> I : rate. Either side of the arrow may be empty.");
pub const BAD_RANGE: Code = Code::new("bad-range", "Write a range as two numbers with the smaller first, as in 0..10.");
pub const BAD_EVENT: Code =
    Code::new("bad-event", "Write an event as at 30: S = S/2, every 1: P = 2*P or when I > 100: beta = beta/2.");
pub const BAD_NOTE: Code = Code::new("bad-note", "This note was not understood, and is left out.");
pub const TWO_EQUATIONS: Code =
    Code::new("two-equations", "{name} already has an equation or a flow, on line {other}. Keep one, or join them.");
pub const MIXED_TIME: Code = Code::new(
    "mixed-time",
    "This line and line {other} disagree about time. Use derivatives with t, or a recurrence with n, throughout.",
);
pub const TOO_MANY_VARIABLES: Code =
    Code::new("too-many-variables", "The model passes the limit of {limit} variables.");
pub const MISSING_INITIAL: Code =
    Code::new("missing-initial-value", "{name} needs a starting value. Add a line such as {example}.");
pub const TWO_INITIALS: Code =
    Code::new("two-initial-values", "{name} already has a starting value, on line {other}. Keep one.");
pub const INITIAL_ELSEWHERE: Code = Code::new(
    "initial-value-elsewhere",
    "The model starts at {start}, so this is not one of its starting values. Write {example}, or change the range.",
);
pub const AMBIGUOUS_R0: Code = Code::new(
    "ambiguous-r0",
    "R0 can be the reproduction number or the starting value of R. Give the starting value as {example}.",
);
pub const NOT_A_VARIABLE: Code =
    Code::new("not-a-variable", "{name} has no equation or flow, so it is not a variable.");
pub const TERM_OUT_OF_REACH: Code =
    Code::new("term-out-of-reach", "This term of {name} is not known when the recurrence takes its step.");
pub const MUST_BE_CONSTANT: Code =
    Code::new("must-be-constant", "This must not change during the run. Write a number here.");
pub const SLIDER_FOR_HELPER: Code =
    Code::new("slider-for-helper", "Only a parameter, given as a number, can have a range, and {name} is not one.");
pub const EXACT_USES_VARIABLE: Code = Code::new(
    "exact-uses-variable",
    "A closed form can use the time, the parameters and starting values such as P0, but no variable.",
);
pub const EVENT_TARGET: Code =
    Code::new("event-target", "An event can change a variable or a parameter, but {name} is worked out from others.");
pub const EVENT_NEEDS_CONDITION: Code =
    Code::new("event-needs-condition", "After “when” comes a comparison, as in when I > 100.");
pub const NOT_FINITE: Code =
    Code::new("not-finite", "{name} does not come to a number. Look for a division by zero or the root of a negative.");

// Values given from outside the text.
pub const UNKNOWN_MODEL: Code =
    Code::new("unknown-model", "The catalogue has no model “{name}”. The nearest is “{suggestion}”.");
pub const UNKNOWN_PARAMETER: Code =
    Code::new("unknown-parameter", "The model has no parameter or variable “{name}”. It has: {names}.");
pub const DERIVED_PARAMETER: Code =
    Code::new("derived-parameter", "{name} is worked out from other values. Change those instead.");
pub const VALUE_NOT_FINITE: Code = Code::new("value-not-finite", "The value of {name} must be a finite number.");
pub const EMPTY_TIME_RANGE: Code = Code::new("empty-time-range", "The end, {end}, must come after the start, {start}.");
pub const FRACTIONAL_RANGE: Code =
    Code::new("fractional-range", "A recurrence counts whole steps, so {value} can't be one of its times.");
