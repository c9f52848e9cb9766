//! One piece of work for one thread, and what comes back from it.

use std::sync::Arc;

use crate::bound::{Aim, Branches, Prices, Relaxation};
use crate::problem::Plan;
use crate::search::Random;
use crate::solve::time_shares::Methods;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Method {
    /// Takes the relaxation further.
    Relax,
    /// Bounds parts of the windows alone, and anneals the best schedule that one suggests.
    Branch,
    /// A beam search that can prove the best schedule optimal.
    ExactBeam,
    /// A beam search that ranges more widely.
    WideBeam,
    /// A colony seeded by the relaxation, with its best annealed.
    Colony,
    /// Anneals the starts of the relaxation's schedule, at the heat that loosens its packing.
    WarmShift,
    /// The same, at a heat that moves whole chains of tasks.
    HotShift,
    /// The same under a smooth charge on load, which lets large sets of tasks move together.
    SmoothShift,
    /// Breeds a population of its own, in which work closes up against the payments.
    Evolve,
    /// Crosses two members of the pool, and anneals the list.
    Breed,
    /// Merges a window of the pool's best by a MIP.
    Merge,
    /// Solves a MIP of all the starts that the prices leave possible.
    Prove,
}

impl Methods for Method {
    const BREED: Self = Self::Breed;
    const ALL: &'static [Self] = &[
        Self::Relax,
        Self::Evolve,
        Self::WarmShift,
        Self::SmoothShift,
        Self::ExactBeam,
        Self::Colony,
        Self::WideBeam,
        Self::Breed,
        Self::HotShift,
        Self::Merge,
        Self::Prove,
        Self::Branch,
    ];

    fn starts_afresh(self) -> bool {
        matches!(
            self,
            Self::ExactBeam
                | Self::WideBeam
                | Self::Colony
                | Self::Evolve
                | Self::WarmShift
                | Self::HotShift
                | Self::SmoothShift
        )
    }
}

/// What the relaxation tells the searches.
#[derive(Clone, Default)]
pub(super) struct Guide {
    pub aims: Option<Arc<[Aim]>>,
    /// The schedule that follows the aims.
    pub seed: Option<Arc<Plan>>,
    pub prices: Option<Arc<Prices>>,
}

pub(super) struct Job<'a> {
    pub method: Method,
    /// How many jobs of this method came before.
    pub turn: usize,
    pub seconds: f64,
    pub random: Random,
    pub best: Arc<Plan>,
    /// Members of the pool, drawn at random.
    pub others: [Arc<Plan>; 3],
    pub guide: Guide,
    /// The tasks that a merge should free.
    pub merge_size: usize,
    pub relaxation: Option<Relaxation<'a>>,
    pub branches: Option<Branches<'a>>,
}

pub(super) struct Report<'a> {
    pub method: Method,
    pub seconds_allowed: f64,
    pub seconds_taken: f64,
    /// The value of the best plan when the job began.
    pub value_before: f64,
    pub found: Found<'a>,
}

#[derive(Default)]
pub(super) struct Found<'a> {
    pub plan: Option<Plan>,
    /// Proved by our own arithmetic.
    pub bound: Option<f64>,
    pub solver_bound: Option<f64>,
    /// Whether a MIP was solved to the end.
    pub solved: bool,
    pub relaxation: Option<(Relaxation<'a>, Guide)>,
    pub branches: Option<Branches<'a>>,
}

impl From<Plan> for Found<'_> {
    fn from(plan: Plan) -> Self {
        Self { plan: Some(plan), ..Self::default() }
    }
}
