//! Doing a job.

use std::sync::Arc;

use super::job::{Found, Guide, Job, Method, Report};
use super::{merges, searches};
use crate::bound::{Aim, Relaxation};
use crate::problem::Pace;
use crate::search::{Beam, follow};
use crate::solve::plain::run::Run;

impl<'a> Job<'a> {
    pub fn run(mut self, run: &Run<'a>) -> Report<'a> {
        let pace = run.pace(self.seconds);
        let found = match self.method {
            Method::Relax => self.relaxation.take().map(|relaxation| relax(run, relaxation, pace)),
            Method::Branch => searches::branch(run, &mut self),
            Method::ExactBeam | Method::WideBeam => searches::beam(run, &mut self),
            Method::Colony => Some(searches::colony(run, &mut self).into()),
            Method::WarmShift | Method::HotShift => {
                searches::shift(run, &mut self).map(Found::from)
            }
            Method::SmoothShift => searches::shift_smoothly(run, &mut self).map(Found::from),
            Method::Evolve => searches::evolve_and_polish(run, &mut self).map(Found::from),
            Method::Breed => searches::breed(run, &mut self).map(Found::from),
            Method::Merge => merges::merge_window(run, &mut self),
            Method::Prove => merges::prove(run, &self),
        };
        Report {
            method: self.method,
            seconds_allowed: self.seconds,
            seconds_taken: pace.spent(self.seconds),
            value_before: self.best.value,
            found: found.unwrap_or_default(),
        }
    }
}

fn relax<'a>(run: &Run<'a>, mut relaxation: Relaxation<'a>, pace: Pace) -> Found<'a> {
    relaxation.run(pace);
    let bound = Some(relaxation.bound);
    if run.is_over() {
        return Found { bound, ..Found::default() };
    }
    let aims: Arc<[Aim]> = relaxation.aims().into();
    let plan = follow(&mut run.decoder(), |task| aims[task].mean);
    let has_beam = run.settings().beam && Beam::suits(run.problem());
    let prices = has_beam.then(|| Arc::new(relaxation.prices()));
    let guide = Guide { aims: Some(aims), seed: plan.clone().map(Arc::new), prices };
    Found { plan, bound, relaxation: Some((relaxation, guide)), ..Found::default() }
}
