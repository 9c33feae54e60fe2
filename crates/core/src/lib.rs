//! Lince's mathematics, free of any browser type.
//!
//! Data flows one way: text → syntax tree → checked model → evaluation tape → solver or analysis → result.

pub mod floats;
pub mod link;
pub mod named;
pub mod notice;

pub use floats::Floats;
pub use named::Named;
pub use notice::{Code, Notice, Result};
