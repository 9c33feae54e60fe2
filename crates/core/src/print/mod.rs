//! Syntax trees → the model language (`Display`), MathML and LaTeX.

mod text;
mod typeset;

use crate::expr::{Expr, Function};
use serde::Serialize;
use typeset::{Notation, Typesetter};

/// A piece of mathematics in each notation.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Formula {
    pub mathml: String,
    pub latex: String,
    pub text: String,
}

/// What the names in an expression are, as far as that changes their look.
#[derive(Clone, Debug, Default)]
pub struct Style {
    /// Variable number i gets the class `s{i}`, for its colour.
    pub variables: Vec<String>,
    /// In a recurrence: its index, which variables carry as a subscript.
    pub index: Option<&'static str>,
    /// Whether a bare variable is set as Pₙ, as in the equations, or as P, as at an equilibrium.
    pub subscripts: bool,
}

impl Style {
    pub fn formula(&self, expr: &Expr) -> Formula {
        let set = |notation| Typesetter { style: self, notation }.line(expr);
        Formula { mathml: set(Notation::MathMl), latex: set(Notation::Latex), text: self.text(expr) }
    }

    /// In the model language.
    pub fn text(&self, expr: &Expr) -> String {
        text::write(expr, self.index)
    }

    /// An equation that gives its left side a new value, set with an arrow so as not to look false.
    pub fn assignment(&self, expr: &Expr) -> Formula {
        let Formula { mathml, latex, text } = self.formula(expr);
        Formula {
            mathml: mathml.replacen(">=</mo>", ">←</mo>", 1), latex: latex.replacen('=', "\\leftarrow", 1), text
        }
    }

    pub fn symbol(&self, name: &str) -> Formula {
        let name = Expr::name(name);
        if self.subscripts { self.bare().formula(&name) } else { self.formula(&name) }
    }

    pub fn bare(&self) -> Self {
        Self { subscripts: false, ..self.clone() }
    }
}

/// How tightly an expression holds together; one that is looser than its place needs gets brackets.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Power,
    Atom,
}

fn binding(expr: &Expr) -> Binding {
    match expr {
        Expr::Call(Function::Or, _) => Binding::Or,
        Expr::Call(Function::And, _) => Binding::And,
        Expr::Compare(..) => Binding::Comparison,
        Expr::Sum(_) | Expr::Negate(_) => Binding::Sum,
        Expr::Product(_) | Expr::Quotient(..) => Binding::Product,
        Expr::Power(..) => Binding::Power,
        Expr::Number(_) | Expr::Symbol(_) | Expr::Call(..) => Binding::Atom,
    }
}
