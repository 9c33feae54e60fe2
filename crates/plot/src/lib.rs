//! Figures, drawn on any plotters backend.
