//! From eigenvalues to the type and the stability of an equilibrium.

use super::{Complex, Spectrum};
use serde::Serialize;
use std::cmp::Ordering::{Equal, Greater, Less};

/// The portrait of the linearisation.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Type {
    Node,
    ProperNode,
    ImproperNode,
    Saddle,
    Spiral,
    Center,
    Degenerate,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Stability {
    AsymptoticallyStable,
    Stable,
    Unstable,
    Undetermined,
}

/// The rule that gave the verdict. "On the border" is a real part of 0 or, in a recurrence, a modulus of 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reason {
    AllDecay,
    OneGrows,
    /// A linear system, whose eigenvalues on the border have all their eigenvectors.
    LinearBorder,
    LinearDefective,
    NonlinearBorder,
    /// The only eigenvalues on the border are those along a line or surface of equilibria.
    AlongFamily,
    /// On a surface of equilibria, where the verdict may differ from place to place.
    VariesOverFamily,
    NotSmooth,
    DependsOnTime,
    Events,
}

impl Reason {
    pub fn stability(self) -> Stability {
        match self {
            Self::AllDecay => Stability::AsymptoticallyStable,
            Self::LinearBorder | Self::AlongFamily => Stability::Stable,
            Self::OneGrows | Self::LinearDefective => Stability::Unstable,
            _ => Stability::Undetermined,
        }
    }
}

impl Spectrum {
    pub fn portrait(&self, discrete: bool) -> Type {
        let growths = self.growths(discrete);
        let on_border = |is_real: bool| {
            self.values.iter().zip(&growths).any(|(value, growth)| *growth == Equal && (value.im == 0.0) == is_real)
        };
        let only = self
            .values
            .first()
            .copied()
            .filter(|first| self.values.len() > 1 && self.multiplicity(*first) == self.values.len());
        match only {
            _ if on_border(true) || self.values.is_empty() => Type::Degenerate,
            _ if growths.contains(&Less) && growths.contains(&Greater) => Type::Saddle,
            _ if on_border(false) => Type::Center,
            _ if self.values.iter().any(|value| value.im != 0.0) => Type::Spiral,
            Some(value) if self.is_semisimple(value) => Type::ProperNode,
            Some(_) => Type::ImproperNode,
            None => Type::Node,
        }
    }

    /// `family` is the dimension of the set of equilibria that the point lies in.
    pub fn reason(&self, discrete: bool, linear: bool, family: usize) -> Reason {
        let growths = self.growths(discrete);
        let border: Vec<Complex> =
            self.values.iter().zip(&growths).filter(|(_, growth)| **growth == Equal).map(|(value, _)| *value).collect();
        match border.len() {
            _ if growths.contains(&Greater) => Reason::OneGrows,
            0 if family == 0 => Reason::AllDecay,
            _ if linear && border.iter().all(|value| self.is_semisimple(*value)) => Reason::LinearBorder,
            _ if linear => Reason::LinearDefective,
            count if count == family => Reason::AlongFamily,
            _ => Reason::NonlinearBorder,
        }
    }
}
