//! A number about a run, such as `max(I)/N`.
//!
//! Each name and each summary of a curve becomes a parameter of a small model, and the rest becomes a helper of it.
//! So the arithmetic is the model language's own.

use super::notes::Note;
use super::problems::*;
use super::scene::{STEP, Scene};
use crate::expr::Function;
use crate::language::lexer::{Kind, Token};
use crate::language::names::canonical;
use crate::notice::shortest;
use crate::solve::solve;
use crate::tape::{Evaluator, Values};
use crate::{Instance, Model, Options, Result, Run, Status};
use std::cell::{Cell, OnceCell};

const SUMMARIES: [&str; 7] = ["max", "min", "final", "mean", "sum", "peaktime", "period"];
/// How many terms a recurrence is given to settle on a cycle, and the longest cycle looked for.
const SETTLING: f64 = 20_000.0;
const LONGEST_PERIOD: usize = 64;
const MOST_READINGS: usize = 20;
/// How many catch the disease in the network view. That view has a model of its own, so the page supplies this.
const CASES: &str = "cases";

#[derive(Debug)]
enum Source {
    Constant(String),
    Summary(&'static str, String),
    At(String, f64),
    Cases,
}

#[derive(Debug)]
pub struct Measure {
    sources: Vec<Source>,
    calculator: Model,
}

impl Measure {
    /// A comparison gives 1 where it holds and 0 where not. With no scene, no name has a value.
    pub fn read(tokens: &[Token], scene: Option<&Scene>, note: &Note) -> Result<Self> {
        let (mut sources, mut words, mut rest) = (Vec::new(), Vec::new(), tokens);
        while let [token, after @ ..] = rest {
            if let Some((source, used)) = source(rest, scene)? {
                sources.push(source);
                words.push(format!("q_{}", sources.len()));
                rest = &rest[used..];
                continue;
            }
            words.push(match token.kind {
                Kind::Number(value) => format!("{value:e}"),
                Kind::Superscript(power) => format!("^({})", shortest(power)),
                Kind::Comma => ";".to_owned(),
                Kind::Colon | Kind::Arrow | Kind::In | Kind::Dots | Kind::Prime => return Err(note.misread()),
                _ => token.text.clone(),
            });
            rest = after;
        }
        let parameters: String = (1..=sources.len()).map(|i| format!("q_{i} = 0\n")).collect();
        let text = format!("z' = 0\nz(0) = 0\nt in 0..1\n{parameters}result = z + ({})", words.join(" "));
        let calculator =
            Model::parse(&text).ok().filter(|model| model.helpers.len() == 1 && sources.len() <= MOST_READINGS);
        Ok(Self { sources, calculator: calculator.ok_or_else(|| note.misread())? })
    }

    pub fn is_constant(&self) -> bool {
        self.sources.is_empty()
    }

    /// NaN where something that it reads has no value.
    pub fn of(&self, trial: &Trial) -> f64 {
        self.calculate(self.sources.iter().map(|source| trial.read(source).unwrap_or(f64::NAN)).collect())
    }

    fn calculate(&self, parameters: Vec<f64>) -> f64 {
        if parameters.iter().any(|value| value.is_nan()) {
            return f64::NAN;
        }
        let tape = self.calculator.tape("result", &|_| vec![self.calculator.helpers[0].node]);
        Evaluator::<f64>::new(&tape, &Values { parameters, initial: vec![0.0], start: 0.0 }).all(0.0, &[0.0])[0]
    }
}

pub fn constant(tokens: &[Token], note: &Note) -> Result<f64> {
    let value = Measure::read(tokens, None, note).map_err(|_| note.misread())?.calculate(vec![]);
    if value.is_finite() { Ok(value) } else { Err(note.misread()) }
}

/// What the first tokens read from a run, and how many of them that takes.
fn source(tokens: &[Token], scene: Option<&Scene>) -> Result<Option<(Source, usize)>> {
    let (first, name) = (&tokens[0], canonical(&tokens[0].text));
    if first.kind != Kind::Name {
        return Ok(None);
    }
    let is_network = scene.is_some_and(|scene| scene.is_network);
    if is_network && name == CASES {
        return Ok(Some((Source::Cases, 1)));
    }
    let model = scene.filter(|_| !is_network).map(|scene| &*scene.instance.model);
    let helper = |name: &str| model?.helpers.iter().find(|helper| helper.name == name);
    let is_curve =
        |name: &str| model.and_then(|model| model.variable(name)).is_some() || helper(name).is_some_and(|h| h.varies);
    let argument = match tokens {
        [_, open, inside, close, ..] if open.kind == Kind::Open && close.kind == Kind::Close => Some(inside),
        _ => None,
    };
    let is_constant = model.is_some_and(|model| model.parameter(&name).is_some())
        || name == STEP && scene.is_some_and(|scene| scene.options.step.is_some())
        || helper(&name).is_some();
    match (argument, SUMMARIES.into_iter().find(|summary| *summary == name)) {
        (Some(Token { kind: Kind::Number(time), .. }), _) if is_curve(&name) => Ok(Some((Source::At(name, *time), 4))),
        _ if is_curve(&name) => Err(NOT_A_NUMBER.at(first.place).with("name", name)),
        (Some(inside), Some(summary)) => match canonical(&inside.text) {
            curve if is_curve(&curve) => Ok(Some((Source::Summary(summary, curve), 4))),
            _ => Err(UNKNOWN_NAME.at(inside.place).with("name", &inside.text)),
        },
        _ if is_constant => Ok(Some((Source::Constant(name), 1))),
        _ if Function::named(&name).is_some() || name == "pi" || name == "e" => Ok(None),
        _ => Err(UNKNOWN_NAME.at(first.place).with("name", &first.text)),
    }
}

/// A scene being measured. Its run is made when first needed.
pub struct Trial {
    scene: Scene,
    run: OnceCell<Result<Run>>,
    /// Evaluations of the model so far, weighted by its size.
    pub work: Cell<f64>,
    pub cases: Option<f64>,
}

impl Trial {
    /// `budget` is for each run, as a multiple of the solver's default.
    pub fn new(mut scene: Scene, budget: f64) -> Self {
        (scene.options.budget, scene.options.unchecked) = (Some(budget), true);
        Self { scene, run: OnceCell::new(), work: Cell::new(0.0), cases: None }
    }

    /// Why the run could not be measured, where it was needed and did not reach its end.
    pub fn failure(&self) -> Option<crate::Notice> {
        self.run.get()?.as_ref().err().cloned()
    }

    fn solve(&self, instance: &Instance, options: &Options) -> Result<Run> {
        let mut run = solve(instance, options)?;
        let size = instance.model.equations.iter().map(|equation| equation.size()).sum::<usize>();
        self.work.set(self.work.get() + (f64::from(run.stats.evaluations) + run.t.len() as f64) * size as f64);
        match run.warnings.pop() {
            Some(cause) if run.status != Status::Ok => Err(cause),
            _ => Ok(run),
        }
    }

    fn read(&self, source: &Source) -> Option<f64> {
        let Scene { instance, options, .. } = &self.scene;
        match source {
            Source::Cases => self.cases,
            Source::Constant(name) => instance.get(name).or_else(|| helper_value(instance, name)).or(options.step),
            Source::At(name, time) => {
                let until = Options { times: Some(vec![*time].into()), ..options.clone() };
                self.solve(instance, &until).ok()?.series.get(name)?.first().copied()
            }
            Source::Summary("period", name) => {
                let mut long = instance.clone();
                long.end = long.values.start + SETTLING;
                instance.model.discrete.then_some(())?;
                Some(period(self.solve(&long, options).ok()?.series.get(name)?))
            }
            Source::Summary(summary, name) => {
                // With a window the solver reports its own steps too, so no peak falls between two points.
                let window = (!instance.model.discrete).then_some([instance.values.start, instance.end]);
                let run = self.run.get_or_init(|| self.solve(instance, &Options { window, ..options.clone() }));
                let run = run.as_ref().ok()?;
                summarise(summary, &run.t, run.series.get(name)?, instance.model.discrete)
            }
        }
    }
}

fn helper_value(instance: &Instance, name: &str) -> Option<f64> {
    let model = &instance.model;
    let index = model.helpers.iter().position(|helper| helper.name == name)?;
    let tape = model.tape("helpers", &|_| model.helpers.iter().map(|helper| helper.node).collect());
    Some(instance.evaluator::<f64>(&tape).output(index))
}

fn summarise(summary: &str, times: &[f64], values: &[f64], discrete: bool) -> Option<f64> {
    let (last, span) = (*values.last()?, times.last()? - times.first()?);
    let highest = (0..values.len()).reduce(|best, i| if values[i] > values[best] { i } else { best })?;
    let area = || (1..values.len()).map(|i| (values[i] + values[i - 1]) / 2.0 * (times[i] - times[i - 1])).sum::<f64>();
    let total = if discrete { values.iter().sum() } else { area() };
    Some(match summary {
        "final" => last,
        _ if total.is_nan() => f64::NAN,
        "max" => values[highest],
        "min" => values.iter().copied().fold(last, f64::min),
        "peaktime" => times[highest],
        "mean" => total / if discrete { values.len() as f64 } else { span },
        _ => total,
    })
}

/// The length of the cycle that the terms settle on: 1 for an equilibrium, and 0 for none.
fn period(terms: &[f64]) -> f64 {
    let scale = terms.iter().fold(0.0, |largest, term| term.abs().max(largest));
    let gap = |end: usize, lag: usize| {
        (end - 2 * LONGEST_PERIOD..end).map(|i| (terms[i] - terms[i - lag]).abs()).fold(0.0, f64::max)
    };
    let Some(mut period) = (1..=LONGEST_PERIOD).find(|&lag| gap(terms.len(), lag) <= 1e-6 * scale) else { return 0.0 };
    // At a doubling, the terms close in on the shorter cycle so slowly that they look like the longer one.
    if period % 2 == 0 && gap(terms.len(), period / 2) < 0.9 * gap(terms.len() / 2, period / 2) {
        period /= 2;
    }
    period as f64
}
