//! The state that a link holds.
