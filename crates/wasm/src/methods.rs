//! Bindings for comparing numerical methods.
