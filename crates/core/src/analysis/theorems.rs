//! Whether the conditions of the results that a model file states hold for the present values.

use crate::language::notes::Localized;
use crate::model::Instance;
use crate::print::Formula;
use crate::tape::{Evaluator, Tape};
use serde::Serialize;

#[derive(Clone, Debug, Serialize)]
pub struct CheckedTheorem {
    pub id: String,
    pub statement: Localized,
    /// False says only that the result does not apply, not that its conclusion fails.
    pub applies: bool,
    pub conditions: Vec<Condition>,
}

#[derive(Clone, Debug, Serialize)]
pub struct Condition {
    pub formula: Formula,
    /// The same with each side's value.
    pub numbers: Option<Formula>,
    pub holds: bool,
}

pub fn theorems(instance: &Instance, r0: Option<f64>) -> Vec<CheckedTheorem> {
    use crate::expr::{Expr, Relation};
    let (model, mut values) = (&instance.model, instance.values.clone());
    values.parameters.push(r0.unwrap_or(f64::NAN));
    let condition = |(written, sides): &(Expr, Vec<crate::expr::Id>)| {
        let Expr::Compare(_, relations) = written else { return None };
        let sides: Vec<f64> = Evaluator::new(&Tape::new(&model.graph, sides, 0), &values).all(values.start, &[]);
        // Sides that differ only by rounding are equal: 0.9 < 2·0.9 − 0.9 must not hold by luck.
        let holds = relations.iter().zip(sides.windows(2)).all(|(relation, pair)| {
            let gap = Some(pair[1] - pair[0]).filter(|gap| !(gap.abs() <= 1e-12 * pair[0].abs())).unwrap_or(0.0);
            match relation {
                Relation::Less => gap > 0.0,
                Relation::AtMost => gap >= 0.0,
                Relation::Greater => gap < 0.0,
                Relation::AtLeast => gap <= 0.0,
                Relation::Equal => gap == 0.0,
                Relation::Unequal => gap.abs() > 0.0,
            }
        });
        let numbers = sides.iter().map(|side| {
            crate::notice::rounded(*side, 4).parse().ok().filter(|x: &f64| x.is_finite()).map(Expr::number)
        });
        let numbers = numbers
            .collect::<Option<_>>()
            .map(|numbers| model.style().formula(&Expr::Compare(numbers, relations.clone())));
        Some(Condition { formula: model.style().formula(written), numbers, holds })
    };
    let check = |theorem: &crate::model::Theorem| {
        let conditions: Vec<Condition> = theorem.conditions.iter().filter_map(condition).collect();
        CheckedTheorem {
            id: theorem.id.clone(),
            statement: theorem.statement.clone(),
            applies: conditions.iter().all(|c| c.holds),
            conditions,
        }
    };
    model.theorems.iter().map(check).collect()
}
