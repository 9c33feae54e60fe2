//! Expressions in two forms: the tree that a person wrote or will read, and the graph that is computed with.

mod derivative;
mod graph;
mod tree;

pub use graph::{Binary, Graph, Id, Input, Node, Unary, Uses};
pub use tree::{Expr, Function, Mark, Relation, Symbol};
