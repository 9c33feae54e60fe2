//! Bindings for fitting models to data.
