//! Bindings for epidemics on networks.
