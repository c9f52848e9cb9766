//! HiGHS, linked statically.

use super::{Outcome, Program, Request, Solver, Verdict};
use crate::model::Result;

pub(crate) struct Highs;

impl Solver for Highs {
    fn solve(&self, _: &Program, _: &Request) -> Result<Outcome> {
        Ok(Outcome { verdict: Verdict::Stopped, values: None, bound: f64::INFINITY })
    }
}
