//! How hot an annealing walk is as it goes.

/// A temperature that falls geometrically, in units of [`crate::problem::Problem::typical_loss`].
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cooling {
    pub hot: f64,
    pub cold: f64,
}

impl Cooling {
    pub fn at(self, used: f64) -> f64 {
        self.hot * (self.cold / self.hot).powf(used)
    }
}
