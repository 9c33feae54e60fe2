//! Bindings for lessons.
