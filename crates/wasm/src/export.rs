//! Bindings for taking results away.
