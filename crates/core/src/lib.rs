//! Lince's mathematics, free of any browser type.
//!
//! Data flows one way: text → syntax tree → checked model → evaluation tape → solver or analysis → result.

pub mod algebra;
pub mod analysis;
pub mod catalogue;
pub mod chance;
pub mod export;
pub mod expr;
pub mod fit;
pub mod floats;
pub mod language;
pub mod lesson;
pub mod link;
pub mod lu;
pub mod methods;
pub mod model;
pub mod named;
pub mod network;
pub mod notice;
pub mod portraits;
pub mod print;
pub mod solve;
pub mod sort;
pub mod space;
pub mod table;
pub mod tape;
pub mod work;

pub use analysis::analyze;
pub use floats::Floats;
pub use model::{Instance, Model, Params};
pub use named::Named;
pub use notice::{Code, Notice, Result};
pub use solve::{Method, Options, Run, Status, simulate};
