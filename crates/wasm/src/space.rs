//! Bindings for diffusion on a line.
