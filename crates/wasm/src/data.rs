//! Bindings for tables of data.
