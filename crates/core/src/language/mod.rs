//! Model text → statements.
//!
//! Each line is cut into tokens (`lexer`, `commas`) and its left side is read (`statement`). Only then are all names
//! known (`scope`), which `parser` needs to read a right side such as `βSI` or `aP(t)`.

mod commas;
pub(crate) mod lexer;
pub mod names;
pub mod notes;
pub(crate) mod parser;
pub mod problems;
pub(crate) mod scope;
pub(crate) mod statement;

/// The longest model text, in bytes.
pub const MAX_TEXT: usize = 65_536;
pub const MAX_VARIABLES: usize = 100;
/// How deep brackets, signs and powers may nest.
pub const MAX_NESTING: usize = 200;
