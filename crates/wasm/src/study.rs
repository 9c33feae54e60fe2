//! Bindings for the study of a model.
