//! Simplifies for a reader: writes an expression in each of the ways that a person might, and keeps the shortest.

use super::{Fraction, Fractions, Monomial, Polynomial, Rational, Speller};
use crate::expr::{Binary, Expr, Graph, Id, Node, Uses};
use crate::model::Model;
use crate::tape::{Evaluator, Tape, Values};

pub struct Tidy<'a> {
    pub model: &'a Model,
    /// The model's graph, or a copy that has grown.
    pub graph: Graph,
    /// Where there is a choice between a − b and b − a, the one that is positive at these values is written.
    values: Values,
    fractions: Fractions,
    /// The sums in the model as it was written, such as 1 − γ, which a reader will know again.
    familiar: Vec<Polynomial>,
}

/// Roughly the ink that it takes.
fn length(expr: &Expr) -> usize {
    let own = match expr {
        Expr::Symbol(_) | Expr::Number(_) | Expr::Quotient(..) | Expr::Call(..) => 2,
        Expr::Sum(terms) => terms.len(),
        _ => 0,
    };
    own + expr.children().into_iter().map(length).sum::<usize>()
}

impl<'a> Tidy<'a> {
    pub fn new(model: &'a Model, graph: Graph) -> Self {
        let mut fractions = Fractions::default();
        fractions.closed = model.forcings();
        let is_sum = |id: &Id| {
            matches!(graph.node(*id), Node::Binary(Binary::Add | Binary::Subtract, ..))
                && !graph.uses(*id, Uses::VARYING)
        };
        let sums: Vec<Id> = graph.reachable(&model.written_rules).into_iter().filter(is_sum).take(40).collect();
        let familiar = Polynomial::expand(&graph, &sums, &[]);
        Self { model, graph, values: model.default_values(), fractions, familiar }
    }

    fn speller(&self) -> Speller<'_> {
        Speller { model: self.model, graph: &self.graph }
    }

    /// `None` where it is too long to be of use.
    pub fn expr(&mut self, node: Id) -> Option<Expr> {
        self.sum(&[node])
    }

    /// The sum of `parts`, which may read best with each simplified on its own.
    pub fn sum(&mut self, parts: &[Id]) -> Option<Expr> {
        // Differentiating leaves exponents such as (1 − λ) − 1.
        let parts = self.graph.rewrite(parts, &mut |graph, node| match node {
            Node::Binary(Binary::Power, base, exponent) if graph.value(exponent).is_none() && graph.size() < 5000 => {
                let exponent = Polynomial::expand(graph, &[exponent], &[])[0].to_graph(graph);
                graph.binary(Binary::Power, base, exponent)
            }
            _ => graph.build(node),
        });
        let zero = self.graph.constant(0.0);
        let whole = parts.iter().fold(zero, |sum, part| self.graph.add(sum, *part));
        let together = self.shortest(whole);
        let apart =
            parts.iter().filter(|_| parts.len() > 1).map(|part| self.shortest(*part)).collect::<Option<Vec<_>>>();
        let apart = apart.filter(|terms| !terms.is_empty()).map(joined);
        [apart, together].into_iter().flatten().min_by_key(length)
    }

    fn shortest(&mut self, node: Id) -> Option<Expr> {
        let Ok(fraction) = self.fractions.of(&self.graph, node) else { return self.speller().node(node) };
        let [top, bottom] = [1, -1].map(|sign| Fraction {
            coefficient: if sign > 0 { fraction.coefficient } else { Rational::ONE },
            factors: fraction.factors.iter().map(|(factor, power)| (factor.clone(), power * sign)).collect(),
        });
        let expanded = bottom.numerator().and_then(|bottom| top.numerator()?.times(&bottom.reciprocal()?));
        let candidates = [
            expanded.as_ref().and_then(|expanded| self.speller().polynomial(expanded)),
            self.factored(&fraction, if matches!(fraction.factors[..], [(_, 1)]) { 0 } else { 2 }),
            expanded.as_ref().and_then(|expanded| self.collected(expanded)),
        ];
        // Multiplied out is the plainest, so the others must be clearly shorter to win.
        let scored = candidates
            .into_iter()
            .enumerate()
            .filter_map(|(i, expr)| Some((length(expr.as_ref()?) + 2 * i.min(1), expr?)));
        scored.min_by_key(|(score, _)| *score).map(|(_, expr)| expr).filter(|expr| length(expr) < 400)
    }

    /// With like powers of the variables gathered, as in βSI − (d + γ)I.
    fn collected(&self, polynomial: &Polynomial) -> Option<Expr> {
        let varies = |atom| self.graph.uses(atom, Uses::VARYING);
        let mut groups: Vec<(Monomial, Polynomial)> = Vec::new();
        for (monomial, value) in &polynomial.0 {
            let (moving, fixed) = (monomial.only(varies), monomial.only(|atom| !varies(atom)));
            match groups.iter_mut().find(|(other, _)| *other == moving) {
                Some((_, coefficient)) => coefficient.add_term(fixed, *value)?,
                None => groups.push((moving, Polynomial::term(fixed, *value))),
            }
        }
        let (mut plain, mut gathered) = (Polynomial::default(), Vec::new());
        for (moving, coefficient) in groups {
            if coefficient.0.len() == 1 || moving.0.is_empty() {
                plain = plain.plus(&coefficient.times(&Polynomial::term(moving, Rational::ONE))?)?;
                continue;
            }
            let is_loss = coefficient.0.iter().all(|(_, value)| value.is_negative());
            let bracket = self.speller().polynomial(&if is_loss { coefficient.negated() } else { coefficient })?;
            let [above, below] = self.speller().factors(&moving, Rational::ONE)?;
            gathered.push(assemble(is_loss, [vec![bracket], above].concat(), below));
        }
        gathered.insert(0, self.speller().polynomial(&plain)?);
        Some(joined(gathered))
    }

    /// A sum, with some of its terms under a common factor where that is clearly shorter, as in βΛ − μ(d + γ).
    fn grouped(&mut self, polynomial: &Polynomial, depth: u32) -> Option<Expr> {
        let mut best = self.speller().polynomial(polynomial)?;
        let mut to_beat = length(&best);
        for atom in
            polynomial.atoms().into_iter().take(8).filter(|_| depth > 0 && (3..=24).contains(&polynomial.0.len()))
        {
            let (with, without) = polynomial.0.iter().cloned().partition(|(monomial, _)| monomial.power_of(atom) > 0);
            let [Some(without), Some(with)] = [without, with].map(|part| Fraction::from_polynomial(&Polynomial(part)))
            else {
                continue;
            };
            let is_familiar = with
                .factors
                .iter()
                .any(|(factor, _)| self.familiar.contains(factor) || self.familiar.contains(&factor.negated()));
            let candidate = joined(vec![self.factored(&without, depth - 1)?, self.factored(&with, depth - 1)?]);
            let score = if is_familiar { length(&candidate) - 2 } else { length(&candidate) + 1 };
            if score < to_beat {
                (best, to_beat) = (candidate, score);
            }
        }
        Some(best)
    }

    /// `depth` is how far the sums among its factors may be regrouped.
    fn factored(&mut self, fraction: &Fraction, depth: u32) -> Option<Expr> {
        let (mut single, mut sums) = (Monomial::default(), Vec::new());
        let mut is_negative = fraction.coefficient.is_negative();
        for (factor, power) in &fraction.factors {
            if let [(atom, _)] = &factor.0[..] {
                single = single.times(&Monomial(vec![(atom.0.first()?.0, *power)]));
            } else if self.is_negative(factor) {
                is_negative ^= power % 2 != 0;
                sums.push((factor.negated(), *power));
            } else {
                sums.push((factor.clone(), *power));
            }
        }
        let absorbs_sign = |(factor, power): &&mut (Polynomial, i32)| {
            *power == 1 && factor.0.iter().any(|(_, value)| value.is_negative())
        };
        if let Some((factor, _)) = sums.iter_mut().find(absorbs_sign).filter(|_| is_negative) {
            (*factor, is_negative) = (factor.negated(), false);
        }
        crate::sort::by(&mut sums, |a, b| a.0.0.len() < b.0.0.len());
        let mut parts = self.speller().factors(&single, fraction.coefficient)?;
        for (factor, power) in &sums {
            let base = self.grouped(factor, depth)?;
            parts[usize::from(*power < 0)].push(if power.abs() == 1 {
                base
            } else {
                base.to_the(Expr::Number(f64::from(power.abs())))
            });
        }
        let [above, below] = parts;
        Some(assemble(is_negative, above, below))
    }

    fn is_negative(&mut self, factor: &Polynomial) -> bool {
        let node = factor.to_graph(&mut self.graph);
        let mut evaluator = Evaluator::new(&Tape::new(&self.graph, &[node], self.values.initial.len()), &self.values);
        evaluator.set_next(&self.values.initial);
        factor.0.iter().any(|(_, value)| value.is_negative())
            && evaluator.all(self.values.start, &self.values.initial)[0] < 0.0
    }
}

/// One flat sum, gains first.
fn joined(parts: Vec<Expr>) -> Expr {
    let mut terms = Vec::new();
    for part in parts {
        match part {
            Expr::Sum(inner) => terms.extend(inner),
            Expr::Number(0.0) => {}
            term => terms.push(term),
        }
    }
    crate::sort::by(&mut terms, |a, b| !matches!(a, Expr::Negate(_)) && matches!(b, Expr::Negate(_)));
    Expr::sum(terms)
}

fn assemble(is_negative: bool, above: Vec<Expr>, below: Vec<Expr>) -> Expr {
    let size = if below.is_empty() { Expr::product(above) } else { Expr::product(above).over(Expr::product(below)) };
    if is_negative { size.negated() } else { size }
}
