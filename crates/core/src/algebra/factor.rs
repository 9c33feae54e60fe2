//! Factors of polynomials with no negative powers. It finds those that models have in practice: any that lacks one
//! of the atoms, and both of a quadratic. What it misses stays as one factor, which is never wrong.

use super::{Monomial, Polynomial, Rational};
use crate::expr::Id;

impl Polynomial {
    pub fn atoms(&self) -> Vec<Id> {
        let all = self
            .0
            .iter()
            .fold(Monomial::default(), |all, (monomial, _)| all.combine(monomial, |a, b| a.abs().max(b.abs())));
        all.0.into_iter().map(|(atom, _)| atom).collect()
    }

    /// The coefficient of each power of one atom, from the zeroth up.
    pub fn coefficients(&self, atom: Id) -> Vec<Self> {
        let degree = self.0.iter().map(|(monomial, _)| monomial.power_of(atom)).max().unwrap_or(0);
        let of_power = |power| {
            let terms = self.0.iter().filter(|(monomial, _)| monomial.power_of(atom) == power);
            Self(terms.map(|(monomial, value)| (monomial.only(|other| other != atom), *value)).collect())
        };
        (0..=degree).map(of_power).collect()
    }

    /// The quotient, where the division leaves nothing over.
    pub fn divided_by(&self, divisor: &Self) -> Option<Self> {
        let (mut rest, mut quotient) = (self.clone(), Self::default());
        while let Some(term) = rest.0.first() {
            let step = leading_quotient(term, divisor.0.first()?)?;
            rest = rest.minus(&divisor.times(&step)?)?;
            quotient = quotient.plus(&step)?;
        }
        Some(quotient)
    }

    fn square_root(&self) -> Option<Self> {
        let Some((monomial, value)) = self.0.first() else { return Some(Self::default()) };
        let whole_root =
            |square: i128| Some((square as f64).sqrt().round() as i128).filter(|root| root * root == square);
        let half = Monomial(monomial.0.iter().map(|(atom, power)| (*atom, power / 2)).collect());
        let first = (half, Rational::new(whole_root(value.top)?, whole_root(value.bottom)?)?);
        if first.0.times(&first.0) != *monomial {
            return None;
        }
        let twice = (first.0.clone(), first.1.times(Rational::whole(2))?);
        let mut root = Self(vec![first]);
        for _ in 0..self.0.len() {
            let rest = self.minus(&root.times(&root)?)?;
            let Some(term) = rest.0.first() else { return Some(root) };
            root = root.plus(&leading_quotient(term, &twice)?)?;
        }
        None
    }

    /// b² − 4ac, from the three coefficients of a quadratic.
    pub fn discriminant([c, b, a]: &[Self; 3]) -> Option<Self> {
        b.times(b)?.minus(&a.times(c)?.times(&Self::constant(Rational::whole(4)))?)
    }

    /// What all terms share, and the rest, which has whole coefficients and a positive first term.
    fn content(&self) -> Option<(Monomial, Rational, Self)> {
        let (first, rest) = self.0.split_first()?;
        let shared = rest.iter().fold(first.0.clone(), |shared, (monomial, _)| shared.combine(monomial, i32::min));
        let size = rest.iter().try_fold(first.1.abs(), |size, (_, value)| size.common_measure(*value))?;
        let size = if first.1.is_negative() { size.negated() } else { size };
        let terms = self.0.iter().map(|(monomial, value)| Some((monomial.over(&shared), value.over(size)?)));
        let rest = Self(terms.collect::<Option<_>>()?);
        Some((shared, size, rest))
    }

    /// A number and factors whose product this is. A repeated factor is listed each time. Not for zero.
    pub fn factors(&self) -> Option<(Rational, Vec<Self>)> {
        let (shared, size, rest) = self.content()?;
        let mut factors: Vec<Self> =
            shared.0.iter().flat_map(|(atom, power)| (0..*power).map(|_| Self::atom(*atom))).collect();
        match rest.split() {
            _ if rest.0.len() == 1 => {}
            None => factors.push(rest),
            // Both halves are free of content too, so no number is lost.
            Some(halves) => {
                for half in halves {
                    factors.extend(half.factors()?.1);
                }
            }
        }
        Some((size, factors))
    }

    fn split(&self) -> Option<[Self; 2]> {
        if self.0.len() < 2 || self.0.len() > 120 {
            return None;
        }
        let by = |candidate: Self| self.divided_by(&candidate).map(|quotient| [candidate, quotient]);
        let mut quadratic = None;
        for atom in self.atoms() {
            // A factor without this atom divides each of its coefficients, so also the shortest.
            let coefficients = self.coefficients(atom);
            let shortest = coefficients.iter().filter(|part| !part.is_zero()).min_by_key(|part| part.0.len())?;
            if shortest.0.len() > 1
                && let Some(halves) = shortest.factors()?.1.into_iter().filter(|factor| factor.0.len() > 1).find_map(by)
            {
                return Some(halves);
            }
            match <[Self; 3]>::try_from(coefficients) {
                Ok(three) => quadratic = Some((atom, three)),
                // Of the first degree in an atom, and with no factor that lacks it.
                Err(two) if two.len() == 2 => return None,
                Err(_) => {}
            }
        }
        let (atom, three) = quadratic?;
        let root = Self::discriminant(&three)?.square_root()?;
        let linear =
            three[2].times(&Self::term(Monomial(vec![(atom, 1)]), Rational::whole(2)))?.plus(&three[1])?.plus(&root)?;
        linear.factors()?.1.into_iter().filter(|factor| factor.atoms().contains(&atom)).find_map(by)
    }
}

fn leading_quotient(term: &(Monomial, Rational), divisor: &(Monomial, Rational)) -> Option<Polynomial> {
    let monomial = term.0.over(&divisor.0);
    monomial.0.iter().all(|(_, power)| *power > 0).then(|| Some(Polynomial::term(monomial, term.1.over(divisor.1)?)))?
}
