//! Bindings for phase portraits, bifurcations and sweeps.
