//! Bindings for random runs.
