//! A solve of a plain problem: what every algorithm for one is given.

use rand::SeedableRng;

use super::trusted_solver::TrustedSolver;
use crate::bound::Relaxation;
use crate::decode::{Decoder, Packing};
use crate::model::{Result, Schedule};
use crate::problem::{Plan, Problem, Reduction};
use crate::search::{Colony, Random, repair};
use crate::solve::given;

pub(in crate::solve) struct Subject<'a> {
    pub reduction: &'a Reduction,
    pub packing: &'a Packing,
    pub(super) solver: TrustedSolver<'a>,
}

pub(super) type Run<'a> = crate::solve::run::Run<'a, Subject<'a>>;

impl<'a> Run<'a> {
    pub fn problem(&self) -> &'a Problem {
        &self.subject.reduction.problem
    }

    pub fn decoder(&self) -> Decoder<'a> {
        Decoder::new(self.problem(), self.subject.packing, self.stop())
    }

    pub fn colony(&self, random: &mut Random) -> Colony<'a> {
        Colony::new(self.decoder(), self.settings().colony, Random::from_rng(random))
    }

    pub fn post(&self, plan: &Plan) -> Result<()> {
        self.results.post(&self.subject.reduction.outward(&plan.starts))
    }

    /// Makes `plan` the best, and posts it, if it is better.
    pub fn keep_better(&self, best: &mut Plan, plan: &Plan) -> Result<()> {
        if plan.value > best.value {
            best.clone_from(plan);
            self.post(plan)?;
        }
        Ok(())
    }

    pub fn post_solver_bound(&self, bound: f64) {
        self.results.update(|findings| findings.solver_bound = findings.solver_bound.min(bound));
    }

    /// The relaxation, on grids that fit the memory and the time.
    pub fn relaxation(&self) -> Option<Relaxation<'a>> {
        self.settings().relaxation.then(|| {
            Relaxation::new(self.subject.reduction, self.spare_bytes, self.seconds_left())
        })?
    }

    /// The schedules offered since the last call, repaired where they need it.
    pub fn take_offers(&self) -> Vec<Plan> {
        let offers = given::take_offers(self.results, self.control);
        offers
            .iter()
            .take_while(|_| !self.stop().is_raised())
            .filter_map(|offer| self.adopt(offer))
            .collect()
    }

    /// A plan like a caller's schedule.
    pub fn adopt(&self, schedule: &Schedule) -> Option<Plan> {
        repair(&mut self.decoder(), &self.subject.reduction.inward(schedule.starts()))
    }
}
