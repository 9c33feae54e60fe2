//! The total population: conserved, or with an equation of its own and bounds that follow from it.

use super::reduce::{Reduced, Total, name_for};
use super::structure::parts;
use crate::algebra::{Monomial, Polynomial, Rational, Speller, Tidy};
use crate::expr::{Expr, Function, Graph, Id, Input, Mark, Node, Uses};
use crate::model::{Instance, Model};
use crate::print::Formula;
use crate::tape::Tape;
use crate::{Floats, Options};
use serde::Serialize;

#[derive(Clone, Debug, Default, Serialize)]
#[serde(rename_all = "camelCase")]
pub struct Population {
    pub conserved: Vec<Conserved>,
    /// The equations of the variables that the conserved totals leave.
    pub reduced: Vec<Formula>,
    /// Where the sum of all variables has a meaning and is not conserved.
    pub changing: Option<Changing>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Conserved {
    pub name: String,
    pub value: f64,
    /// `N = S + I + R`
    pub definition: Formula,
    /// `R = N − S − I`
    pub removal: Option<Formula>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Changing {
    pub name: String,
    pub definition: Formula,
    pub equation: Option<Formula>,
    pub bounds: Option<Bounds>,
}

/// With a constant inflow and each class dying at its own rate, the total lies between those that the highest and the
/// lowest of the rates would give.
#[derive(Clone, Debug, Serialize)]
pub struct Bounds {
    /// Whether all die at one rate, so that the bounds meet.
    pub exact: bool,
    /// The total itself where that is so; else the lower and the upper bound.
    pub formulas: Vec<Formula>,
    /// Where the bounds tend.
    pub limits: [f64; 2],
    pub t: Floats,
    pub total: Floats,
    pub lower: Floats,
    pub upper: Floats,
}

fn definition(model: &Model, total: &Total) -> Option<Formula> {
    let mut graph = model.graph.clone();
    let sum = total.polynomial(&mut graph);
    Some(model.style().formula(&Expr::name(&total.name).equals(Speller { model, graph: &graph }.polynomial(&sum)?)))
}

fn left_side(model: &Model, name: &str) -> Expr {
    if model.discrete { Expr::marked(name, Mark::Shift(1)) } else { Expr::name(&format!("{name}'")) }
}

pub fn population(instance: &Instance, reduced: &Reduced) -> Population {
    let (model, small) = (&*instance.model, &*reduced.instance.model);
    if reduced.totals.is_empty() {
        return Population { changing: changing(instance), ..Population::default() };
    }
    let mut tidy = Tidy::new(small, small.graph.clone());
    let states: Vec<Id> = small.states().into_iter().map(|state| tidy.graph.input(state)).collect();
    let lifted = reduced.lift_nodes(&mut tidy.graph, &states);
    let conserved = |(total, value): (&Total, &f64)| {
        let removal =
            tidy.expr(lifted[total.removed]).map(|rest| Expr::name(&model.variables[total.removed].name).equals(rest));
        Some(Conserved {
            name: total.name.clone(),
            value: *value,
            definition: definition(model, total)?,
            removal: removal.map(|r| model.style().formula(&r)),
        })
    };
    let conserved = reduced.totals.iter().zip(&reduced.levels).filter_map(conserved).collect();
    let equation = |(variable, rule): (&crate::model::Variable, &Id)| {
        let parts = parts(small, &mut tidy.graph, *rule);
        Some(model.style().formula(&left_side(model, &variable.name).equals(tidy.sum(&parts)?)))
    };
    let reduced = small
        .variables
        .iter()
        .zip(&small.written_rules)
        .take(12)
        .map(equation)
        .collect::<Option<_>>()
        .filter(|_| states.len() <= 12);
    Population { conserved, reduced: reduced.unwrap_or_default(), changing: None }
}

/// Adding variables up makes sense only where individuals move between them.
fn changing(instance: &Instance) -> Option<Changing> {
    let (model, n) = (&*instance.model, instance.model.variables.len());
    let moves = |flow: &crate::model::Flow| matches!(flow.changes()[..], [(_, a), (_, b)] if a == -b);
    if !model.flows.iter().any(moves) {
        return None;
    }
    let mut total = Total { name: String::new(), weights: vec![Rational::ONE; n], removed: 0 };
    total.name = name_for(model, &total, &[]);
    let mut tidy = Tidy::new(model, model.graph.clone());
    let zero = tidy.graph.constant(0.0);
    let change = model.flows.iter().fold(zero, |sum, flow| {
        let net = tidy.graph.constant((0..n).map(|variable| flow.change(variable)).sum());
        let share = tidy.graph.multiply(net, flow.rate);
        tidy.graph.add(sum, share)
    });
    let balance = Balance::of(&mut tidy.graph, change, n);
    let mut style = model.style();
    style.variables.push(total.name.clone());
    let own_equation = balance.as_ref().filter(|balance| balance.rates.iter().all(|rate| *rate == balance.rates[0]));
    let right = match own_equation {
        Some(balance) => {
            let deaths = Expr::Product(vec![
                tidy.expr(balance.rates[0])?,
                Expr::marked(&total.name, if balance.implicit { Mark::Shift(1) } else { Mark::None }),
            ]);
            Some(Expr::sum(
                tidy.expr(balance.inflow)
                    .filter(|inflow| *inflow != Expr::Number(0.0))
                    .into_iter()
                    .chain([deaths.negated()])
                    .collect(),
            ))
        }
        None => tidy.expr(change),
    };
    let with_present = |right: Expr| match (model.discrete, right) {
        (false, right) => right,
        (true, Expr::Sum(terms)) => Expr::Sum([vec![Expr::name(&total.name)], terms].concat()),
        (true, term) => Expr::Sum(vec![Expr::name(&total.name), term]),
    };
    let equation = right.map(|right| style.formula(&left_side(model, &total.name).equals(with_present(right))));
    let bounds = balance.and_then(|balance| balance.bounds(instance, &mut tidy, &total.name, &style));
    Some(Changing { definition: definition(model, &total)?, name: total.name, equation, bounds })
}

/// A change of the form inflow − Σ rateᵢ·xᵢ, with the xᵢ all present terms or all next terms.
struct Balance {
    inflow: Id,
    rates: Vec<Id>,
    implicit: bool,
}

impl Balance {
    fn of(graph: &mut Graph, change: Id, n: usize) -> Option<Self> {
        let (mut inflow, mut rates, mut kinds) = (Polynomial::default(), vec![Polynomial::default(); n], [false; 2]);
        for (monomial, value) in Polynomial::expand(graph, &[change], &[]).remove(0).0 {
            let fixed: Monomial = monomial.only(|atom| !graph.uses(atom, Uses::VARYING));
            match monomial.over(&fixed).0[..] {
                [] => inflow.add_term(fixed, value)?,
                [(atom, 1)] => {
                    let Node::Input(input @ (Input::State(variable) | Input::Next(variable))) = graph.node(atom) else {
                        return None;
                    };
                    kinds[usize::from(input == Input::Next(variable))] = true;
                    rates[variable].add_term(fixed, value.negated())?;
                }
                _ => return None,
            }
        }
        (kinds[0] != kinds[1]).then(|| Self {
            inflow: inflow.to_graph(graph),
            rates: rates.iter().map(|rate| rate.to_graph(graph)).collect(),
            implicit: kinds[1],
        })
    }

    fn bounds(&self, instance: &Instance, tidy: &mut Tidy, name: &str, style: &crate::print::Style) -> Option<Bounds> {
        let (model, start, n) = (&*instance.model, instance.values.start, self.rates.len());
        let mut rates: Vec<f64> =
            instance.evaluator(&Tape::new(&tidy.graph, &[&self.rates[..], &[self.inflow]].concat(), 0)).all(start, &[]);
        let inflow = rates.pop()?;
        let extreme = |sign: f64| (0..n).fold(0, |best, i| if sign * rates[i] > sign * rates[best] { i } else { best });
        let (fastest, slowest) = (extreme(1.0), extreme(-1.0));
        let exact = rates[fastest] == rates[slowest];
        let run = crate::solve::solve(
            instance,
            &Options { points: Some(201.0), budget: Some(0.01), unchecked: true, ..Options::default() },
        )
        .ok()?;
        let stays_positive = run.series.0[..n].iter().all(|(_, values)| values.iter().all(|value| *value >= 0.0));
        let keeps_order = !model.discrete || self.implicit || rates[fastest] <= 1.0;
        if !(rates[slowest] > 0.0
            && model.events.is_empty()
            && run.t.len() <= 5000
            && (exact || stays_positive && keeps_order))
        {
            return None;
        }
        let first: f64 = instance.values.initial.iter().sum();
        let left = |rate: f64, t: f64| match (model.discrete, self.implicit) {
            (false, _) => (-rate * (t - start)).exp(),
            (_, false) => (1.0 - rate).powf(t - start),
            (_, true) => (1.0 + rate).powf(start - t),
        };
        let curve =
            |rate: f64| run.t.iter().map(|t| inflow / rate + (first - inflow / rate) * left(rate, *t)).collect();

        let (time, one, births) = (Expr::name(model.time), Expr::Number(1.0), tidy.expr(self.inflow)?);
        let elapsed = if start == 0.0 { time } else { Expr::Sum(vec![time, Expr::number(-start)]) };
        let solution = |rate: Expr| {
            let limit = births.clone().over(rate.clone());
            let decay = match (model.discrete, self.implicit) {
                (false, _) => Expr::Call(Function::Exp, vec![Expr::Product(vec![rate, elapsed.clone()]).negated()]),
                (_, false) => Expr::Sum(vec![one.clone(), rate.negated()]).to_the(elapsed.clone()),
                (_, true) => Expr::Sum(vec![one.clone(), rate]).to_the(elapsed.clone().negated()),
            };
            Expr::Sum(vec![
                limit.clone(),
                Expr::Product(vec![Expr::Sum(vec![Expr::marked(name, Mark::Initial(0)), limit.negated()]), decay]),
            ])
        };
        let [low, high] = [tidy.expr(self.rates[fastest])?, tidy.expr(self.rates[slowest])?].map(solution);
        let at_most = crate::expr::Relation::AtMost;
        let formulas = match exact {
            true => vec![Expr::name(name).equals(low)],
            false => vec![
                Expr::name(name).related(crate::expr::Relation::AtLeast, low),
                Expr::name(name).related(at_most, high),
            ],
        };
        Some(Bounds {
            exact,
            formulas: formulas.iter().map(|formula| style.formula(formula)).collect(),
            limits: [inflow / rates[fastest], inflow / rates[slowest]],
            total: (0..run.t.len()).map(|row| run.state(row, n).iter().sum()).collect(),
            lower: curve(rates[fastest]),
            upper: curve(rates[slowest]),
            t: run.t.clone(),
        })
    }
}
