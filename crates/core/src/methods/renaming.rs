//! The names of a differential model, as a recurrence can use them: no primes, no `n`, and a name left for the step.

use crate::expr::{Expr, Mark, Symbol};
use crate::{Instance, Named};

pub struct Renaming {
    names: Named<String>,
    /// `None` where the step is 1, which goes unwritten.
    pub step: Option<String>,
    time: Expr,
}

impl Renaming {
    pub fn new(instance: &Instance, step: f64) -> Self {
        let model = &instance.model;
        let mut own: Vec<String> = model.parameters.iter().map(|parameter| parameter.name.clone()).collect();
        own.extend(model.helpers.iter().map(|helper| helper.name.clone()));
        own.extend(model.variables.iter().flat_map(|variable| [variable.name.clone(), variable.name.clone() + "'"]));
        let mut taken = own.clone();
        let mut fresh = |stem: &str| {
            let name = (0..).map(|k| if k == 0 { stem.to_owned() } else { format!("{stem}_{k}") });
            let name = name.into_iter().find(|name| !taken.contains(name)).unwrap_or_default();
            taken.push(name.clone());
            name
        };
        let mut names = Named::default();
        for name in &own {
            let stem = name.trim_end_matches('\'');
            if (name == "n" || stem != name) && names.get(name).is_none() {
                names.set(name, fresh(&("D".repeat(name.len() - stem.len()) + stem)));
            }
        }
        let mut renaming = Self { names, step: (step != 1.0).then(|| fresh("h")), time: Expr::name("n") };
        renaming.time = renaming.times_step(Expr::name("n"));
        if instance.values.start != 0.0 {
            renaming.time = Expr::Sum(vec![Expr::number(instance.values.start), renaming.time]);
        }
        renaming
    }

    pub fn name<'a>(&'a self, name: &'a str) -> &'a str {
        self.names.get(name).map_or(name, String::as_str)
    }

    pub fn expr(&self, expr: &Expr) -> Expr {
        expr.replace(&|Symbol { name, mark, .. }| {
            Some(match mark {
                _ if name == "t" => self.time.clone(),
                Mark::Initial(_) => Expr::marked(self.name(name), Mark::Initial(0)),
                _ => Expr::marked(self.name(name), *mark),
            })
        })
    }

    pub fn times_step(&self, expr: Expr) -> Expr {
        match &self.step {
            Some(step) => times(Expr::name(step), expr),
            None => expr,
        }
    }

    /// `base + h·Σ terms`, with no needless brackets.
    pub fn advanced(&self, base: Expr, terms: Vec<Expr>) -> Expr {
        let flat = |term| if let Expr::Sum(parts) = term { parts } else { vec![term] };
        let mut terms: Vec<Expr> = terms.into_iter().flat_map(flat).collect();
        if self.step.is_some() && !terms.is_empty() {
            terms = vec![self.times_step(Expr::sum(terms))];
        }
        Expr::sum([vec![base], terms].concat())
    }
}

/// The product, with its sign and its number in front.
pub fn times(factor: Expr, expr: Expr) -> Expr {
    match expr {
        _ if factor == Expr::Number(1.0) => expr,
        Expr::Number(1.0) => factor,
        Expr::Negate(inside) => times(factor, *inside).negated(),
        Expr::Quotient(top, bottom) => times(factor, *top).over(*bottom),
        Expr::Number(_) => Expr::Product(vec![expr, factor]),
        Expr::Product(mut factors) => {
            factors.insert(usize::from(matches!(factors[0], Expr::Number(_))), factor);
            Expr::Product(factors)
        }
        other => Expr::Product(vec![factor, other]),
    }
}
