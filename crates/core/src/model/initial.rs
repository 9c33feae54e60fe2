//! Starting values: telling `S0 = 997` from a parameter, and matching each value to its place in the state.

use super::assemble::Line;
use super::declare::{Declarations, defined, line};
use crate::Result;
use crate::expr::{Expr, Mark, Symbol};
use crate::language::names::stem_and_subscript;
use crate::language::problems::*;
use crate::language::statement::{Head, Name};

/// The variable and the index in a name such as `S0`, `S_0` or, in a recurrence, `u1`.
fn read_as_initial(declarations: &Declarations, name: &str) -> Option<(String, i32)> {
    let (stem, at) = match crate::language::scope::initial_of(name).filter(|stem| declarations.find(stem).is_some()) {
        Some(stem) => (stem, 0),
        None if declarations.scope.discrete => (stem_and_subscript(name).0, stem_and_subscript(name).1.parse().ok()?),
        None => return None,
    };
    declarations.find(stem).map(|_| (stem.to_owned(), at))
}

/// Turns each definition such as `S0 = 997` that is a starting value into one, wherever it is used.
pub fn adopt_spelt_initials(declarations: &mut Declarations, lines: &mut [Line]) -> Result<()> {
    let mut adopted: Vec<(String, String, i32)> = Vec::new();
    for this in lines.iter() {
        let Some(name) = defined(&this.statement) else { continue };
        let Some((variable, at)) = read_as_initial(declarations, &name.text) else { continue };
        let users: Vec<&Line> =
            lines.iter().filter(|line| line.symbols().any(|symbol| symbol.name == name.text)).collect();
        let is_equation = |line: &&Line| {
            matches!(line.statement.head, Head::Derivative { .. } | Head::Term { .. } | Head::Flow { .. })
        };
        let explicit = lines
            .iter()
            .any(|line| matches!(&line.statement.head, Head::Initial { name, primes: 0, .. } if name.text == variable));
        if users.iter().any(is_equation) || explicit && (name.text == "R0" || at != 0 || !users.is_empty()) {
            continue;
        }
        // In `N = S0 + I0 + R0` it is a starting value; in `beta = R0*gamma` or `R0 = beta/gamma` it may not be.
        let with_its_kind =
            |line: &&Line| line.symbols().any(|s| s.name != "R0" && read_as_initial(declarations, &s.name).is_some());
        let is_plain = this.symbols().next().is_none() || with_its_kind(&this);
        if name.text == "R0" && !(is_plain && users.iter().all(with_its_kind)) {
            return Err(AMBIGUOUS_R0
                .at(name.place)
                .with("example", declarations.initial_spelling("R", 0, 0.0) + " = 0"));
        }
        adopted.push((name.text.clone(), variable, at));
    }
    let find = |name: &str| adopted.iter().find(|(spelt, ..)| spelt == name);
    for line in lines {
        if let Some((name, (_, variable, at))) =
            defined(&line.statement).and_then(|name| Some((name, find(&name.text)?)))
        {
            declarations.scope.roles.remove(&name.text);
            let name = Name { text: variable.clone(), place: name.place };
            line.statement.head = Head::Initial { name, primes: 0, at: f64::from(*at) };
        }
        for expr in &mut line.exprs {
            *expr = expr.replace(&|symbol| {
                let (_, variable, at) = find(&symbol.name)?;
                Some(Expr::Symbol(Symbol { name: variable.clone(), mark: Mark::Initial(*at), place: symbol.place }))
            });
        }
    }
    Ok(())
}

/// The earliest time at which a starting value is given.
pub fn earliest(lines: &[Line], of: Option<&str>) -> Option<f64> {
    let at = |line: &Line| match &line.statement.head {
        Head::Initial { name, at, .. } if of.is_none_or(|variable| variable == name.text) => Some(*at),
        _ => None,
    };
    lines.iter().filter_map(at).reduce(f64::min)
}

/// For each place in the state, the line that gives its starting value.
pub fn match_to_state<'a>(declarations: &Declarations, lines: &'a [Line], start: f64) -> Result<Vec<&'a Line>> {
    let size = declarations.unknowns.iter().map(|unknown| unknown.order).sum();
    let mut given: Vec<Option<&Line>> = vec![None; size];
    // `S(0)` is the start of the range, wherever that is.
    let origin = |name: &str| if earliest(lines, Some(name)).is_none_or(|at| at == 0.0) { 0.0 } else { start };
    for this in lines {
        let Head::Initial { name, primes, at } = &this.statement.head else { continue };
        let unknown = declarations.unknown(name)?;
        let offset = at - origin(&name.text);
        if *primes > 0 && (declarations.scope.discrete || *primes >= unknown.order) {
            return Err(NO_DERIVATIVE.at(name.place).with("name", &name.text));
        }
        let steps = if declarations.scope.discrete { unknown.order as f64 } else { 1.0 };
        if offset.fract() != 0.0 || !(0.0..steps).contains(&offset) {
            let example = declarations.initial_spelling(&name.text, *primes, start) + " = …";
            return Err(INITIAL_ELSEWHERE.at(this.statement.place).with("start", start).with("example", example));
        }
        if let Some(other) = given[unknown.first + primes + offset as usize].replace(this) {
            return Err(TWO_INITIALS
                .at(name.place)
                .with("name", &name.text)
                .with("other", line(other.statement.place)));
        }
    }
    let slots = declarations.unknowns.iter().flat_map(|unknown| (0..unknown.order).map(move |slot| (unknown, slot)));
    slots
        .map(|(unknown, slot)| {
            let name = &unknown.name.text;
            given[unknown.first + slot].ok_or_else(|| {
                let spelt = format!("{name}0");
                let value =
                    if slot == 0 && declarations.scope.role(&spelt).is_some() && spelt != "R0" { &spelt } else { "1" };
                let example = format!("{} = {value}", declarations.initial_spelling(name, slot, origin(name)));
                MISSING_INITIAL.at(unknown.name.place).with("name", name).with("example", example)
            })
        })
        .collect()
}
