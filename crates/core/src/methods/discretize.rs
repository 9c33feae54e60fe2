//! The recurrence that Euler's or Mickens's method makes of a model, as a model of its own.

use super::renaming::Renaming;
use super::{mickens, step_of};
use crate::expr::{Expr, Function, Mark};
use crate::model::{Trigger, describe};
use crate::notice::shortest;
use crate::print::Formula;
use crate::solve::solve;
use crate::{Code, Instance, Method, Model, Notice, Options, Result};
use serde::Serialize;

const NO_RECURRENCE: Code =
    Code::new("no-recurrence", "Only Euler's and Mickens's methods can be written out as a recurrence.");
const EVENTS_MOVED: Code = Code::new(
    "events-moved",
    "Some events fall between steps. The recurrence moves each to the nearest step, so it differs from the method.",
);

#[derive(Debug, Serialize)]
pub struct Recurrence {
    pub step: f64,
    /// Term n is the value at the start plus n steps.
    pub equations: Vec<Formula>,
    /// A whole model, with the values in force.
    pub text: String,
    pub warnings: Vec<Notice>,
}

pub fn discretize(instance: &Instance, options: &Options) -> Result<Recurrence> {
    let (method, title) = match options.method {
        Method::Auto | Method::Euler => (Method::Euler, "Euler"),
        Method::Mickens => (Method::Mickens, "Mickens"),
        _ => return Err(NO_RECURRENCE.notice()),
    };
    let (model, step, start) = (&*instance.model, step_of(instance, options), instance.values.start);
    let run = solve(instance, &Options { method, step: Some(step), unchecked: true, ..Options::default() })?;
    let names = Renaming::new(instance, step);
    let rules = if method == Method::Euler { euler(model, &names) } else { mickens(instance, &run, &names) };

    let equation = |(variable, rule): (&crate::model::Variable, Expr)| {
        Expr::marked(names.name(&variable.name), Mark::Shift(1)).equals(rule)
    };
    let mut exprs: Vec<Expr> = model.variables.iter().zip(rules).map(equation).collect();
    exprs.extend(helpers(model, &names));
    let style = crate::print::Style { index: Some("n"), ..model.style() };
    let mut lines: Vec<String> = exprs.iter().map(|expr| style.text(expr)).collect();
    lines.extend(values(instance, &names, step));
    lines.push(format!("n in 0..{}", ((instance.end - start) / step + 1e-9).floor().max(1.0)));
    lines.extend(events(instance, &names, &style));
    lines.extend(notes(model, &names, title));
    let text = lines.join("\n") + "\n";

    let written = Model::parse(&text)?;
    let is_off_grid = |t: f64| ((t - start) / step - ((t - start) / step).round()).abs() > 1e-6 && t < instance.end;
    let moved = run.events.iter().any(|event| is_off_grid(event.t)).then(|| EVENTS_MOVED.notice());
    let equations = written.equations.iter().map(|equation| written.style().formula(equation)).collect();
    Ok(Recurrence { step, equations, text, warnings: moved.into_iter().collect() })
}

/// The right side of the equation whose left side is `name`.
fn derivative<'a>(model: &'a Model, name: &str) -> Option<&'a Expr> {
    model.equations.iter().find_map(|equation| match equation.children()[..] {
        [Expr::Symbol(left), right] if left.name == name => Some(right),
        _ => None,
    })
}

fn euler(model: &Model, names: &Renaming) -> Vec<Expr> {
    let rule = |variable: &crate::model::Variable| {
        let primed = variable.name.clone() + "'";
        let rate = derivative(model, &primed).cloned().unwrap_or_else(|| Expr::name(&primed));
        names.advanced(Expr::name(names.name(&variable.name)), vec![names.expr(&rate)])
    };
    model.variables.iter().map(rule).collect()
}

fn mickens(instance: &Instance, run: &crate::Run, names: &Renaming) -> Vec<Expr> {
    let rule = |(variable, balance): (&crate::model::Variable, mickens::Balance)| {
        let renamed = |terms: &[Expr]| terms.iter().map(|term| names.expr(term)).collect();
        let top = names.advanced(Expr::name(names.name(&variable.name)), renamed(&balance.gains));
        match balance.losses[..] {
            [] => top,
            _ => top.over(names.advanced(Expr::Number(1.0), renamed(&balance.losses))),
        }
    };
    instance.model.variables.iter().zip(mickens::balances(instance, run)).map(rule).collect()
}

/// The model's own, and one for each derivative that a right side uses.
fn helpers(model: &Model, names: &Renaming) -> Vec<Expr> {
    let define = |name: &str, right: &Expr| Expr::name(names.name(name)).equals(names.expr(right));
    let mut lines: Vec<Expr> = model.helpers.iter().map(|helper| define(&helper.name, &helper.written)).collect();
    let mut sides: Vec<&Expr> = model.helpers.iter().map(|helper| &helper.written).collect();
    sides.extend(model.equations.iter().filter_map(|equation| equation.children().pop()));
    for event in &model.events {
        sides.extend(event.changes.iter().map(|change| &change.written).chain([&event.written]));
    }
    let mut defined: Vec<&str> = Vec::new();
    for symbol in sides.into_iter().flat_map(Expr::symbols) {
        if let Some(right) = derivative(model, &symbol.name).filter(|_| !defined.contains(&&*symbol.name)) {
            defined.push(&symbol.name);
            lines.push(define(&symbol.name, right));
        }
    }
    lines
}

fn values(instance: &Instance, names: &Renaming, step: f64) -> Vec<String> {
    let line = |name: &str, value: f64, [min, max]: [f64; 2]| {
        format!("{name} = {} in {}..{}", shortest(value), shortest(min.min(value)), shortest(max.max(value)))
    };
    let description = describe(instance);
    let mut lines: Vec<String> = names.step.iter().map(|name| line(name, step, [0.0, 4.0 * step])).collect();
    for (quantities, suffix) in [(&description.parameters, ""), (&description.variables, "[0]")] {
        for quantity in quantities {
            let [value, min, max] = [quantity.value, quantity.min, quantity.max].map(Option::unwrap_or_default);
            lines.push(line(&(names.name(&quantity.name).to_owned() + suffix), value, [min, max]));
        }
    }
    if !description.infected.is_empty() {
        lines.push(format!(
            "infected {}",
            description.infected.iter().map(|name| names.name(name)).collect::<Vec<_>>().join(", ")
        ));
    }
    lines
}

fn events(instance: &Instance, names: &Renaming, style: &crate::print::Style) -> Vec<String> {
    let in_steps = |time: Expr| {
        let steps = names.step.iter().fold(time, |time, step| time.over(Expr::name(step)));
        Expr::Call(Function::Floor, vec![Expr::Sum(vec![steps, Expr::Number(0.5)])])
    };
    let line = |event: &crate::model::Event| {
        let (written, start) = (names.expr(&event.written), instance.values.start);
        let (word, trigger) = match event.trigger {
            Trigger::When => ("when", written),
            Trigger::Every => ("every", Expr::Call(Function::Max, vec![in_steps(written), Expr::Number(1.0)])),
            Trigger::At if start == 0.0 => ("at", in_steps(written)),
            Trigger::At => ("at", in_steps(Expr::Sum(vec![written, Expr::number(-start)]))),
        };
        let changes: Vec<String> =
            event.changes.iter().map(|change| style.text(&names.expr(&change.written))).collect();
        format!("{word} {}: {}", style.text(&trigger), changes.join("; "))
    };
    instance.model.events.iter().map(line).collect()
}

/// The title with the method's name, and the labels and units.
fn notes(model: &Model, names: &Renaming, method: &str) -> Vec<String> {
    let mut lines = vec![String::new()];
    for note in &model.notes.0 {
        let tag = note.language.iter().fold(format!("@{}", note.key), |tag, language| format!("{tag}.{language}"));
        match &*note.key {
            "title" => lines.push(format!("{tag} {} ({method})", note.text)),
            "label" | "unit" if note.subject != model.time && !note.subject.contains('/') => {
                lines.push(format!("{tag} {}: {}", names.name(&note.subject), note.text));
            }
            _ => {}
        }
    }
    lines.extend(names.step.iter().map(|step| format!("@label.en {step}: step\n@label.pt {step}: passo")));
    lines
}
