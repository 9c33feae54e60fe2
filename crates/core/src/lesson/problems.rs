//! What can be wrong with a lesson, in its author's words.

use crate::Code;

pub const TOO_LONG: Code = Code::new("lesson-too-long", "A lesson can have at most {size} kB and {steps} steps.");
pub const NOT_A_LESSON: Code = Code::new("not-a-lesson", "A lesson starts with the line “@lesson 1”.");
pub const NEWER: Code =
    Code::new("lesson-newer", "This lesson is in format {version}, which needs a newer Lince than this one.");
pub const UNKNOWN_NOTE: Code =
    Code::new("lesson-unknown-note", "“@{name}” is not part of a lesson. Did you mean @{suggestion}?");
pub const UNKNOWN_LANGUAGE: Code =
    Code::new("lesson-unknown-language", "“{name}” is not a language of Lince. Use en, pt or pt-BR, or leave it out.");
pub const NO_LANGUAGE: Code =
    Code::new("lesson-no-language", "@{name} is the same in every language, so it takes no language.");
pub const BAD_FORM: Code = Code::new("lesson-bad-form", "This line was not understood. Write it like this: {example}");
pub const STRAY_TEXT: Code =
    Code::new("lesson-stray-text", "This text belongs to no note. To show it to the students, start it with @text.");
pub const OPEN_MODEL: Code = Code::new("lesson-open-model", "The model that starts here needs a line “@end” after it.");
pub const ONLY_IN_STEP: Code = Code::new("lesson-only-in-step", "@{name} belongs in a step. Put “@step” before it.");
pub const ONLY_IN_HEAD: Code =
    Code::new("lesson-only-in-head", "@{name} is about the whole lesson. Put it before the first @step.");
pub const TWICE: Code = Code::new("lesson-twice", "@{name} is already given on line {other}. Is a @step missing?");
pub const MISSING: Code = Code::new("lesson-missing", "@{name} is missing here.");
pub const CLASH: Code =
    Code::new("lesson-clash", "A question has choices, an answer or goals, and this one has more than one of those.");
pub const NO_ANSWER: Code =
    Code::new("lesson-no-answer", "This question needs choices (@right and @wrong), an @answer or a @goal.");
pub const SAME_STEP: Code = Code::new("lesson-same-step", "The step on line {other} is also called “{name}”.");
pub const UNKNOWN_PRESET: Code = Code::new("lesson-unknown-preset", "The model has no preset “{name}”.");
pub const UNKNOWN_NAME: Code = Code::new("lesson-unknown-name", "The model of this step has nothing called “{name}”.");
pub const NOT_A_NUMBER: Code = Code::new(
    "lesson-not-a-number",
    "{name} changes over time. Say which value is meant, as in max({name}), final({name}) or {name}(10).",
);
pub const NOT_A_SLIDER: Code = Code::new("lesson-not-a-slider", "{name} is not one of this step’s sliders.");
pub const SLIDER_COUNT: Code = Code::new("lesson-slider-count", "A challenge needs from one to {limit} sliders.");
pub const NOT_ON_NETWORK: Code =
    Code::new("lesson-not-on-network", "On a network a challenge takes no @{name}, only goals about “cases”.");
pub const NO_SUCH_STEP: Code = Code::new("lesson-no-such-step", "The lesson has no step {number}.");
pub const NO_VALUE: Code = Code::new("lesson-no-value", "This has no value for the run of this step.");
pub const IMPOSSIBLE: Code =
    Code::new("lesson-impossible", "No position of the sliders that Lince tried meets these goals. Give a @solution.");
pub const WRONG_SOLUTION: Code = Code::new("lesson-wrong-solution", "This solution does not pass the challenge.");
pub const ALREADY_SOLVED: Code =
    Code::new("lesson-already-solved", "The challenge is already solved before any slider has moved.");
pub const OUT_OF_RANGE: Code = Code::new("lesson-out-of-range", "Here {name} must be between {min} and {max}.");
