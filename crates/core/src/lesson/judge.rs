//! An attempt at a step's question → a verdict.

use super::measure::Trial;
use super::problems::*;
use super::question::{Kind, Question, Test};
use super::{Step, search};
use crate::{Notice, Params, Result};
use serde::{Deserialize, Serialize};

/// For one run, as a multiple of the solver's default: the page measures while a slider moves.
const BUDGET: f64 = 0.1;

#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default)]
pub struct Attempt {
    /// The number, or the index of the choice.
    pub answer: Option<f64>,
    /// Where the sliders stand. Any other name is ignored.
    pub sliders: Params,
    /// In the network view, the mean number who catch the disease with the student's vaccines.
    pub cases: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Outcome {
    Right,
    Wrong,
    TooHigh,
    TooLow,
    /// Every goal is met, but not as well as it can be.
    Improvable,
}

#[derive(Clone, Debug, Serialize)]
pub struct Reading {
    /// NaN where there is none.
    pub value: f64,
    /// `None` for `least` and `most`, which only a verdict settles.
    pub met: Option<bool>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Verdict {
    pub outcome: Outcome,
    /// Why the values could not be judged on their merits.
    pub notice: Option<Notice>,
}

#[derive(Clone, Debug, Default, Serialize)]
pub struct Solution {
    pub answer: Option<f64>,
    pub sliders: Params,
}

impl Step {
    /// Each goal's value.
    pub fn readings(&self, attempt: &Attempt) -> Result<Vec<Reading>> {
        Ok(self.read_goals(&self.attempted(attempt)?))
    }

    pub fn judge(&self, attempt: &Attempt) -> Result<Verdict> {
        let Some(question) = &self.question else { return Ok(Verdict { outcome: Outcome::Right, notice: None }) };
        let answer = attempt.answer.unwrap_or(f64::NAN);
        let outcome = match (question.kind, &question.answer) {
            (Kind::Challenge, _) => return Ok(self.judge_challenge(question, attempt)),
            (_, Some((_, tolerance))) => match self.expected(question)? {
                expected if (answer - expected).abs() <= tolerance.around(expected) => Outcome::Right,
                expected if answer > expected => Outcome::TooHigh,
                expected if answer < expected => Outcome::TooLow,
                _ => Outcome::Wrong,
            },
            _ if question.choices.iter().zip(0..).any(|(choice, i)| choice.right && f64::from(i) == answer) => {
                Outcome::Right
            }
            _ => Outcome::Wrong,
        };
        Ok(Verdict { outcome, notice: None })
    }

    /// The author's, or else the one that a search finds.
    pub fn solution(&self) -> Result<Solution> {
        let Some(question) = &self.question else { return Ok(Solution::default()) };
        let given = question.solution.as_ref().map(|(values, _)| values.clone());
        let (answer, sliders) = match question.kind {
            Kind::Choice => (question.choices.iter().position(|choice| choice.right).map(|i| i as f64), given),
            Kind::Number => (Some(self.expected(question)?), given),
            Kind::Challenge if self.scene.is_network => (None, None),
            Kind::Challenge => {
                let found = given.or_else(|| self.best(question).map(|(values, _)| values.clone()));
                (None, Some(found.ok_or(IMPOSSIBLE.at(question.place))?))
            }
        };
        Ok(Solution { answer, sliders: sliders.unwrap_or_default() })
    }

    pub(super) fn verify(&self) -> Result<()> {
        let Solution { answer, sliders } = self.solution()?;
        let Some(question) =
            self.question.as_ref().filter(|question| question.kind == Kind::Challenge && !self.scene.is_network)
        else {
            return Ok(());
        };
        if self.judge(&Attempt { answer, sliders, cases: None })?.outcome != Outcome::Right {
            return Err(WRONG_SOLUTION.at(question.solution.as_ref().map_or(question.place, |(_, place)| *place)));
        }
        match self.judge(&Attempt::default())?.outcome {
            Outcome::Right => Err(ALREADY_SOLVED.at(question.place)),
            _ => Ok(()),
        }
    }

    pub(super) fn trial(&self, values: &Params, budget: f64) -> Result<Trial> {
        let mut moved = Params::default();
        for slider in &self.sliders {
            match values.get(&slider.name) {
                Some(value) if (slider.min..=slider.max).contains(value) => moved.set(&slider.name, *value),
                Some(_) => {
                    return Err(OUT_OF_RANGE
                        .with("name", &slider.name)
                        .with("min", slider.min)
                        .with("max", slider.max));
                }
                None => {}
            }
        }
        Ok(Trial::new(self.scene.with(&moved)?, budget))
    }

    fn attempted(&self, attempt: &Attempt) -> Result<Trial> {
        let mut trial = self.trial(&attempt.sliders, BUDGET)?;
        trial.cases = attempt.cases;
        Ok(trial)
    }

    pub(super) fn read_goals(&self, trial: &Trial) -> Vec<Reading> {
        let goals = self.question.iter().flat_map(|question| &question.goals);
        let met = |test: &Test| if let Test::Holds(holds) = test { Some(holds.of(trial) == 1.0) } else { None };
        goals.map(|goal| Reading { value: goal.value.of(trial), met: met(&goal.test) }).collect()
    }

    /// With the sliders at the solution, where there is one, and else where they start.
    fn expected(&self, question: &Question) -> Result<f64> {
        let values = question.solution.as_ref().map(|(values, _)| values.clone()).unwrap_or_default();
        let trial = self.trial(&values, 1.0).map_err(|notice| notice.at(question.place))?;
        let value = question.answer.as_ref().map(|(measure, _)| measure.of(&trial));
        value
            .filter(|value| value.is_finite())
            .ok_or_else(|| trial.failure().unwrap_or(NO_VALUE.notice()).at(question.place))
    }

    fn best<'a>(&self, question: &'a Question) -> Option<&'a (Params, f64)> {
        question.best.get_or_init(|| search::best(self, question)).as_ref()
    }

    fn judge_challenge(&self, question: &Question, attempt: &Attempt) -> Verdict {
        let trial = match self.attempted(attempt) {
            Ok(trial) => trial,
            Err(notice) => return Verdict { outcome: Outcome::Wrong, notice: Some(notice) },
        };
        let readings = self.read_goals(&trial);
        if !search::is_feasible(&readings) {
            return Verdict { outcome: Outcome::Wrong, notice: trial.failure() };
        }
        let falls_short = question.goals.iter().zip(&readings).any(|(goal, reading)| match goal.test {
            Test::Best { sign, tolerance } => {
                self.best(question).is_some_and(|(_, best)| sign * reading.value > best + tolerance.around(*best))
            }
            Test::Holds(_) => false,
        });
        Verdict { outcome: if falls_short { Outcome::Improvable } else { Outcome::Right }, notice: None }
    }
}
