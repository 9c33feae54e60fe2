//! Reading lessons, and judging attempts. Expected values are closed forms.

use lince_core::lesson::{Attempt, Kind, Lesson, MAX_STEPS, MAX_TEXT, Outcome, Prose, Step};
use lince_core::{Params, link};
use std::fs;

const SAMPLE: &str = include_str!("fixtures/format-1.lesson");
const HEAD: &str = "@lesson 1\n@title T\n@model sir\n@step\n";

fn words(prose: &Prose, language: &str) -> Vec<String> {
    prose[language].iter().map(|block| block.spans.iter().map(|span| span.text.as_str()).collect()).collect()
}

fn with_answer(step: &Step, answer: f64) -> Outcome {
    step.judge(&Attempt { answer: Some(answer), ..Attempt::default() }).unwrap().outcome
}

fn with_slider(step: &Step, name: &str, value: f64) -> Outcome {
    step.judge(&Attempt { sliders: [(name, value)].into(), ..Attempt::default() }).unwrap().outcome
}

fn answer_of(notes: &str, measure: &str) -> f64 {
    let text = format!("@lesson 1\n@title T\n@step\n{notes}\n@ask ?\n@answer {measure}");
    Lesson::parse(&text).unwrap().steps[0].solution().unwrap().answer.unwrap()
}

#[test]
fn the_sample_of_format_1_still_opens() {
    let lesson = Lesson::parse(SAMPLE).unwrap();
    lesson.verify().unwrap();
    assert_eq!(lesson.title["pt-BR"], "Um banho e uma infecção");
    assert_eq!((lesson.level.as_deref(), lesson.minutes), (Some("school"), Some(5.0)));
    let ids: Vec<&str> = lesson.steps.iter().map(|step| step.id.as_str()).collect();
    assert_eq!(ids, ["drain", "2", "slowly", "euler", "fever", "pasted", "friends"]);

    let first = &lesson.steps[0];
    assert_eq!(words(&first.text, "en"), ["The bath drains as x' = -k*x, and a plug costs $5 or $8.", "one", "two"]);
    assert_eq!(words(&first.text, "pt-BR"), ["Banheiro: k = 0,5."]);
    let spans = &first.text["en"][0].spans;
    assert_eq!(spans.iter().filter(|span| span.mathml.is_some()).count(), 1);
    assert!(spans.iter().all(|span| span.strong == (span.text == "plug")));
    let question = first.question.as_ref().unwrap();
    assert!(question.kind == Kind::Choice && question.predict && first.covered);
    assert_eq!((question.choices.len(), question.hints.len()), (2, 2));

    let field = |step: usize, key: &str| link::read(&lesson.steps[step].link).fields.get(key).cloned();
    for (step, key, value) in
        [(0, "pin1.p.k", "1"), (1, "p.k", "0.25"), (1, "end", "8"), (4, "phase.y", "I"), (5, "view", "cobweb")]
    {
        assert_eq!(field(step, key).as_deref(), Some(value), "{key}");
    }
    assert_eq!([field(5, "lang"), field(5, "embed"), field(2, "p.k")], [None, None, None]);
}

#[test]
fn choices_and_numbers_are_judged() {
    let steps = Lesson::parse(SAMPLE).unwrap().steps;
    assert_eq!(
        [0.0, 1.0, 7.0].map(|choice| with_answer(&steps[0], choice)),
        [Outcome::Wrong, Outcome::Right, Outcome::Wrong]
    );
    // 80/e = 29.43
    let outcomes = [28.9, 29.0, 29.9, 30.0, f64::NAN].map(|answer| with_answer(&steps[1], answer));
    assert_eq!(outcomes, [Outcome::TooLow, Outcome::Right, Outcome::Right, Outcome::TooHigh, Outcome::Wrong]);
    assert_eq!(with_answer(&steps[5], 4.0), Outcome::Right);
}

#[test]
fn a_challenge_must_be_met_and_met_well() {
    let steps = Lesson::parse(SAMPLE).unwrap().steps;
    let least = 100f64.ln() / 10.0;
    assert!((steps[2].solution().unwrap().sliders["k"] - least).abs() < 1e-4);
    let outcomes = [-0.001, 0.001, 0.009, 0.011].map(|more| with_slider(&steps[2], "k", least + more));
    assert_eq!(outcomes, [Outcome::Wrong, Outcome::Right, Outcome::Right, Outcome::Improvable]);
    // Euler multiplies by 1 − h/2.
    let outcomes = [1.8, 1.99, 2.01].map(|step| with_slider(&steps[3], "step", step));
    assert_eq!(outcomes, [Outcome::Improvable, Outcome::Right, Outcome::Wrong]);
}

#[test]
fn only_the_sliders_count_and_only_within_their_ranges() {
    let text = format!("{HEAD}@sliders gamma\n@ask ?\n@goal max(I) < 200");
    let step = &Lesson::parse(&text).unwrap().steps[0];
    assert_eq!(with_slider(step, "gamma", 0.4), Outcome::Right);
    assert_eq!(with_slider(step, "beta", 0.0), Outcome::Wrong);
    let verdict = step.judge(&Attempt { sliders: [("gamma", 9.0)].into(), ..Attempt::default() }).unwrap();
    assert_eq!((verdict.outcome, verdict.notice.unwrap().code()), (Outcome::Wrong, "lesson-out-of-range"));
}

#[test]
fn a_run_that_stops_early_meets_no_goal() {
    let text = "@lesson 1\n@title T\n@step\n@model\nx' = a*x^2\na = 0 in 0..2\nx(0) = 1\nt in 0..2\n@end\n@sliders a\n@ask ?\n@goal max(x) > 5";
    let step = &Lesson::parse(text).unwrap().steps[0];
    assert_eq!([0.45, 1.0].map(|a| with_slider(step, "a", a)), [Outcome::Right, Outcome::Wrong]);
}

#[test]
fn a_network_is_judged_on_the_cases_that_its_view_counts() {
    let step = &Lesson::parse(SAMPLE).unwrap().steps[6];
    let outcomes =
        [Some(2.5), Some(3.5), None].map(|cases| step.judge(&Attempt { cases, ..Attempt::default() }).unwrap().outcome);
    assert_eq!(outcomes, [Outcome::Right, Outcome::Wrong, Outcome::Wrong]);
}

#[test]
fn two_sliders_are_searched_together() {
    let text =
        format!("{HEAD}@sliders S in 0..1000; R in 0..1000\n@ask ?\n@goal S(0)*R(0) >= 40000\n@least S(0) + 4*R(0)");
    let Params { 0: values } = Lesson::parse(&text).unwrap().steps[0].solution().unwrap().sliders;
    assert!((values[0].1 + 4.0 * values[1].1 - 800.0).abs() < 1.0, "{values:?}");
}

#[test]
fn summaries_have_their_closed_forms() {
    let wave = "@model\nx' = cos(t)\nx(0) = 1\nt in 0..3.141592653589793\n@end";
    let pi = std::f64::consts::PI;
    for (notes, measure, expected) in [
        (wave, "max(x)", 2.0),
        (wave, "min(x)", 1.0),
        (wave, "peaktime(x)", pi / 2.0),
        (wave, "sum(x)", pi + 2.0),
        (wave, "mean(x)", 1.0 + 2.0 / pi),
        (wave, "max(final(x); 3) + x(1)²", 3.0 + (1.0 + 1f64.sin()).powi(2)),
        ("@model rice\n@preset first-row", "sum(u) + mean(u) + u[3]", 255.0 + 255.0 / 8.0 + 4.0),
        ("@model verhulst", "K/2", 500.0),
        ("@model sir", "max(I)*γ", 670.04194 * 0.04),
    ] {
        let value = answer_of(notes, measure);
        assert!((value / expected - 1.0).abs() < 1e-4, "{measure} is {value}");
    }
}

#[test]
fn periods_are_right_on_both_sides_of_a_doubling() {
    let cases = [
        (0.5, 1),
        (2.999, 1),
        (3.0, 1),
        (3.001, 2),
        (3.449, 2),
        (3.45, 4),
        (3.544, 4),
        (3.545, 8),
        (3.83, 3),
        (3.9, 0),
    ];
    for (rho, period) in cases {
        assert_eq!(
            answer_of(&format!("@model logistic-map\n@set rho = {rho}"), "period(x)"),
            f64::from(period),
            "{rho}"
        );
    }
}

#[test]
fn each_fault_is_named_at_its_line() {
    let challenge = "@sliders gamma\n@ask ?\n@goal";
    let cases = [
        ("@titel X".to_owned(), "lesson-unknown-note", 5),
        ("@text.fr X".to_owned(), "lesson-unknown-language", 5),
        ("@set.pt beta = 1".to_owned(), "lesson-no-language", 5),
        ("@set beta".to_owned(), "lesson-bad-form", 5),
        ("@set delta = 1".to_owned(), "unknown-parameter", 5),
        ("@set beta = 1\nand more".to_owned(), "lesson-stray-text", 6),
        ("@model\nx' = 1\n@step".to_owned(), "lesson-open-model", 5),
        ("@model\nx' = -x\n\nx(0) = (1\n@end".to_owned(), "unclosed-bracket", 8),
        ("@model sirr".to_owned(), "unknown-model", 5),
        ("@preset nope".to_owned(), "lesson-unknown-preset", 5),
        ("@method leapfrog".to_owned(), "lesson-bad-form", 5),
        ("@link #v=1&nonsense=1".to_owned(), "link-dropped", 5),
        ("@minutes 3".to_owned(), "lesson-only-in-head", 5),
        ("@text A\n@text B".to_owned(), "lesson-twice", 6),
        ("@text A\n# aside\n\nB $1 +$".to_owned(), "missing-value", 8),
        ("@hint A".to_owned(), "lesson-missing", 5),
        ("@ask ?".to_owned(), "lesson-no-answer", 5),
        ("@ask ?\n@wrong A".to_owned(), "lesson-missing", 6),
        ("@ask ?\n@right A\n@wrong B\n@answer 1".to_owned(), "lesson-clash", 8),
        ("@ask ?\n@answer I".to_owned(), "lesson-not-a-number", 6),
        ("@ask ?\n@answer max(Z)".to_owned(), "lesson-unknown-name", 6),
        ("@ask ?\n@answer I(500)".to_owned(), "lesson-no-value", 6),
        ("@ask ?\n@goal max(I) < 5".to_owned(), "lesson-slider-count", 6),
        ("@view network\n@ask ?\n@least cases".to_owned(), "lesson-not-on-network", 7),
        ("@view network\n@ask ?\n@goal max(I) < 5".to_owned(), "lesson-unknown-name", 7),
        ("@step 1".to_owned(), "lesson-same-step", 5),
        (format!("{challenge} max(I)"), "lesson-bad-form", 7),
        (format!("{challenge} max(I) < 1"), "lesson-impossible", 7),
        (format!("{challenge} max(I) < 900"), "lesson-already-solved", 7),
        (format!("{challenge} max(I) < 200\n@solution gamma = 0.05"), "lesson-wrong-solution", 8),
        (format!("{challenge} max(I) < 200\n@solution beta = 0"), "lesson-not-a-slider", 8),
    ];
    let whole = [
        ("", "not-a-lesson", 1),
        ("\nS' = 1", "not-a-lesson", 2),
        ("@lesson 2\n@novelty", "lesson-newer", 1),
        ("@lesson 1\n@text A", "lesson-only-in-step", 2),
        ("@lesson 1\n@title T\n@step", "lesson-missing", 3),
    ];
    let all = cases.map(|(notes, code, line)| (format!("{HEAD}{notes}"), code, line));
    for (text, code, line) in all.into_iter().chain(whole.map(|(text, code, line)| (text.to_owned(), code, line))) {
        let notice = Lesson::parse(&text).and_then(|lesson| lesson.verify()).expect_err(&text);
        assert_eq!((notice.code(), notice.place().map(|place| place.line)), (code, Some(line)), "{text}");
    }
}

#[test]
fn the_limits_hold_just_below_and_just_above() {
    let steps = |count: usize| Lesson::parse(&(HEAD.to_owned() + &"@step\n".repeat(count - 1)));
    let bytes = |count: usize| Lesson::parse(&format!("{HEAD}@text {}", "x".repeat(count - HEAD.len() - 6)));
    assert!(steps(MAX_STEPS).is_ok() && bytes(MAX_TEXT).is_ok());
    for result in [steps(MAX_STEPS + 1), bytes(MAX_TEXT + 1)] {
        assert_eq!(result.unwrap_err().code(), "lesson-too-long");
    }
}

#[test]
fn the_way_that_a_file_was_saved_changes_nothing() {
    let read = |text: &str| {
        let steps = Lesson::parse(text).unwrap().steps;
        steps.iter().map(|step| (step.line, step.link.clone(), step.text.clone())).collect::<Vec<_>>()
    };
    for variant in [
        format!("\u{feff}{SAMPLE}"),
        SAMPLE.replace('\n', "\r\n"),
        SAMPLE.replace('\n', "\r"),
        SAMPLE.replace('\n', " \t\n"),
    ] {
        assert_eq!(read(&variant), read(SAMPLE));
    }
}

#[test]
fn no_damage_to_a_lesson_makes_the_reader_panic() {
    let letters: Vec<char> = SAMPLE.chars().collect();
    let spare: Vec<char> = "@$*\\#\n ;:=.%([é−0".chars().collect();
    let mut opened = 0;
    for at in 0..letters.len() {
        let mut damaged = letters.clone();
        match at % 3 {
            0 => damaged.truncate(at),
            1 => damaged[at] = spare[at / 3 % spare.len()],
            _ => drop(damaged.drain(at..letters.len().min(at + at % 11))),
        }
        match Lesson::parse(&damaged.iter().collect::<String>()) {
            Ok(lesson) => {
                opened += lesson.steps.iter().filter(|step| step.readings(&Attempt::default()).is_ok()).count()
            }
            Err(notice) => assert!(notice.place().is_some(), "{notice}"),
        }
    }
    assert!(opened > 0);
}

#[test]
fn every_lesson_of_the_site_can_be_solved_and_is_in_both_languages() {
    let folder = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../www/src/lessons/library")).unwrap();
    let mut faults = Vec::new();
    for path in folder.map(|entry| entry.unwrap().path()) {
        let lesson =
            Lesson::parse(&fs::read_to_string(&path).unwrap()).and_then(|lesson| lesson.verify().map(|()| lesson));
        let Ok(lesson) = lesson.map_err(|notice| faults.push(format!("{path:?}: {notice}"))) else { continue };
        for step in &lesson.steps {
            let question = step.question.as_ref().unwrap();
            let texts = [&step.text, &question.prompt, &question.why, &question.hints[0]].into_iter();
            let texts = texts.chain(&question.hints).chain(question.goals.iter().map(|goal| &goal.label));
            let texts = texts.chain(question.choices.iter().map(|choice| &choice.text));
            let texts: Vec<&Prose> = texts.chain(question.predict.then_some(&question.experiment)).collect();
            for language in ["en", "pt"] {
                let is_whole = texts.iter().all(|text| text.get(language).or(text.get("any")).is_some());
                if !is_whole || step.title.get(language).is_none() || lesson.about.get(language).is_none() {
                    faults.push(format!("{path:?}: step {} lacks {language}", step.id));
                }
            }
        }
    }
    assert_eq!(faults, Vec::<String>::new());
}
