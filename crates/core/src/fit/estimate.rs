//! The rates of the mass-action SIR model from one interval's counts, by taking one step of Euler's method backwards:
//! new cases ≈ βSIΔt and recoveries ≈ γIΔt.

use crate::{Code, Result};
use serde::{Deserialize, Serialize};

const NOT_POSITIVE: Code = Code::new(
    "estimate-not-positive",
    "The duration and the numbers of susceptible and infected people must be above zero, and no count can be negative.",
);
const TOO_MANY_CASES: Code =
    Code::new("estimate-too-many-cases", "There can't be more new cases than susceptible people.");
const TOO_MANY_RECOVERED: Code =
    Code::new("estimate-too-many-recovered", "There can't be more recoveries than infected people who were followed.");

#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Counts {
    /// At the start of the interval.
    pub susceptible: f64,
    pub infected: f64,
    pub new_cases: f64,
    /// The infected people among whom recoveries were counted. The default is `infected`.
    pub followed: Option<f64>,
    pub recovered: f64,
    /// The interval's length in the unit of time wanted: 24 for a day in hours. The default is 1.
    pub duration: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Rates {
    pub beta: f64,
    pub gamma: f64,
    /// 1/γ.
    pub infectious_period: f64,
    /// γ/β: the number of infected grows while there are more susceptible people than this.
    pub threshold: f64,
}

pub fn rates(counts: Counts) -> Result<Rates> {
    let Counts { susceptible, infected, new_cases, recovered, .. } = counts;
    let (followed, duration) = (counts.followed.unwrap_or(infected), counts.duration.unwrap_or(1.0));
    let is_positive = |count: &f64| *count > 0.0 && count.is_finite();
    if !([susceptible, infected, followed, duration].iter().all(is_positive) && new_cases >= 0.0 && recovered >= 0.0) {
        return Err(NOT_POSITIVE.notice());
    }
    if new_cases > susceptible {
        return Err(TOO_MANY_CASES.notice());
    }
    if recovered > followed {
        return Err(TOO_MANY_RECOVERED.notice());
    }
    let (beta, gamma) = (new_cases / (susceptible * infected * duration), recovered / (followed * duration));
    Ok(Rates { beta, gamma, infectious_period: gamma.recip(), threshold: gamma / beta })
}
