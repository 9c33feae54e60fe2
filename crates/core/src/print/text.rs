//! A syntax tree in the model language. Reading the text back gives the same tree.

use super::{Binding, binding};
use crate::expr::{Expr, Function, Mark, Relation};
use crate::notice::shortest;
use std::fmt;

impl fmt::Display for Expr {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&write(self, None))
    }
}

pub fn write(expr: &Expr, index: Option<&str>) -> String {
    let within = |part: &Expr, least: Binding| match write(part, index) {
        text if binding(part) < least => format!("({text})"),
        text => text,
    };
    let list = |parts: &[Expr], least, separator| {
        parts.iter().map(|part| within(part, least)).collect::<Vec<_>>().join(separator)
    };
    match expr {
        Expr::Number(value) => shortest(*value),
        Expr::Symbol(symbol) => match (symbol.mark, index) {
            (Mark::None | Mark::Star, _) => symbol.name.clone(),
            (Mark::Shift(steps), _) => format!("{}[{}{steps:+}]", symbol.name, index.unwrap_or("n")),
            (Mark::Initial(at), Some(_)) => format!("{}[{at}]", symbol.name),
            (Mark::Initial(at), None) => format!("{}({at})", symbol.name),
        },
        Expr::Negate(inside) => format!("-{}", within(inside, Binding::Product)),
        Expr::Sum(terms) => {
            let term = |(i, term): (usize, &Expr)| match term {
                Expr::Negate(inside) => {
                    [" - ", "-"][usize::from(i == 0)].to_owned() + &within(inside, Binding::Product)
                }
                _ => [" + ", ""][usize::from(i == 0)].to_owned() + &within(term, Binding::Product),
            };
            terms.iter().enumerate().map(term).collect()
        }
        Expr::Product(factors) => {
            // `a*b/c` would read back as (ab)/c, so a fraction goes bare only where it starts a run of factors.
            let factor = |(i, factor): (usize, &Expr)| {
                let starts_run = factors[..i].iter().all(|earlier| matches!(earlier, Expr::Quotient(..)));
                let is_bare = starts_run && matches!(factor, Expr::Quotient(..));
                within(factor, if is_bare { Binding::Product } else { Binding::Power })
            };
            factors.iter().enumerate().map(factor).collect::<Vec<_>>().join("*")
        }
        Expr::Quotient(top, bottom) => {
            let top = match &**top {
                Expr::Product(factors) => list(factors, Binding::Power, "*"),
                other => within(other, Binding::Power),
            };
            format!("{top}/{}", within(bottom, Binding::Power))
        }
        Expr::Power(base, exponent) => format!("{}^{}", within(base, Binding::Atom), within(exponent, Binding::Atom)),
        Expr::Call(Function::Or, parts) => list(parts, Binding::And, " or "),
        Expr::Call(Function::And, parts) => list(parts, Binding::Comparison, " and "),
        Expr::Call(function, arguments) => format!("{}({})", function.name(), list(arguments, Binding::Or, ", ")),
        Expr::Compare(sides, relations) => {
            let rest = relations.iter().zip(&sides[1..]).map(|(relation, side)| {
                let sign = match relation {
                    Relation::Less => "<",
                    Relation::AtMost => "<=",
                    Relation::Greater => ">",
                    Relation::AtLeast => ">=",
                    Relation::Equal => "=",
                    Relation::Unequal => "!=",
                };
                format!(" {sign} {}", within(side, Binding::Sum))
            });
            within(&sides[0], Binding::Sum) + &rest.collect::<String>()
        }
    }
}
