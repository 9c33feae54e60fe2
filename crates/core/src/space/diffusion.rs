//! Diffusion on an even grid with mirrors at both ends, by the θ-method.

/// Up to this D·Δt/Δx², the θ that gives fourth order in space also keeps every weight positive.
const BEST_RATIO: f64 = 5.0 / 6.0;
const MOST_PARTS: f64 = 24.0;
/// Far smaller numbers would slow the processor down.
pub const NEGLIGIBLE: f64 = 1e-250;

pub struct Diffusion {
    /// A step is taken in this many parts.
    parts: usize,
    explicit: f64,
    implicit: f64,
    /// Of the implicit side's tridiagonal matrix.
    inverse_pivots: Vec<f64>,
    swept: Vec<f64>,
}

impl Diffusion {
    /// `ratio` is D·Δt/Δx² for a whole step.
    pub fn new(cells: usize, ratio: f64) -> Self {
        let parts = (ratio / BEST_RATIO).ceil().min(MOST_PARTS);
        let ratio = (ratio / parts.max(1.0)).min(1e12);
        // Past the best ratio, just so much is explicit as keeps the centre's weight from going negative.
        let explicit = (0.5 * ratio + 1.0 / 12.0).min(0.5).min(ratio);
        let implicit = ratio - explicit;
        let mut inverse_pivots = vec![1.0 / (1.0 + 2.0 * implicit); cells];
        for cell in 1..cells {
            let mirrored = if cell == 1 || cell == cells - 1 { 2.0 } else { 1.0 };
            let pivot = 1.0 + 2.0 * implicit - mirrored * implicit * implicit * inverse_pivots[cell - 1];
            inverse_pivots[cell] = 1.0 / pivot;
        }
        Self { parts: parts as usize, explicit, implicit, inverse_pivots, swept: vec![0.0; cells] }
    }

    pub fn step(&mut self, u: &mut [f64]) {
        let [least, most] = u.iter().fold([f64::MAX, f64::MIN], |[least, most], u| [u.min(least), u.max(most)]);
        (0..self.parts).for_each(|_| self.part(u));
        // Rounding must not push a value out of the range in which the model has one.
        u.iter_mut().for_each(|u| *u = u.max(least).min(most));
    }

    fn part(&mut self, u: &mut [f64]) {
        let (last, explicit, implicit) = (u.len() - 1, self.explicit, self.implicit);
        let tidy = |value: f64| if value.abs() < NEGLIGIBLE { 0.0 } else { value };
        let mut carried = 0.0;
        for cell in 0..=last {
            let neighbours =
                u[if cell == 0 { 1 } else { cell - 1 }] + u[if cell == last { last - 1 } else { cell + 1 }];
            let known = (1.0 - 2.0 * explicit) * u[cell] + explicit * neighbours;
            let coupling = if cell == last { 2.0 * implicit } else { implicit };
            carried = tidy((known + coupling * carried) * self.inverse_pivots[cell]);
            self.swept[cell] = carried;
        }
        u[last] = carried;
        for cell in (0..last).rev() {
            let coupling = if cell == 0 { 2.0 * implicit } else { implicit };
            carried = tidy(self.swept[cell] + coupling * self.inverse_pivots[cell] * carried);
            u[cell] = carried;
        }
    }
}
