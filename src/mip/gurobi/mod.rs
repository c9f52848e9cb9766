//! Gurobi 10 or later, loaded at run time through its C API.

#![allow(unsafe_code)] // The boundary with Gurobi's library.

mod api;
mod environment;
mod locate;
mod model;
mod pool;
#[cfg(all(test, unix))]
mod tests;

use std::path::Path;
use std::time::Instant;

use super::{Outcome, Program, Request, Solver, Verdict};
use crate::model::{Error, ErrorKind, Result};
use api::Api;
use model::Model;
use pool::Pool;

pub(crate) struct Gurobi {
    environments: Pool,
}

impl Gurobi {
    /// Loads the library at `path`, or searches for one, and takes a licence.
    pub fn load(path: Option<&Path>) -> Result<Self> {
        let api = Api::resolve(locate::open(path)?)?;
        Ok(Self { environments: Pool::start(api)? })
    }
}

impl Solver for Gurobi {
    fn solve(&self, program: &Program, request: &Request) -> Result<Outcome> {
        let began = Instant::now();
        let time_left = || request.time_limit.map(|limit| limit.saturating_sub(began.elapsed()));
        let give_up = || (request.interrupted)() || time_left().is_some_and(|left| left.is_zero());
        let Some(mut environment) = self.environments.borrow(give_up) else {
            let values = request.start.map(<[bool]>::to_vec);
            return Ok(Outcome { verdict: Verdict::Stopped, values, bound: f64::INFINITY });
        };

        let mut model = Model::new(&mut environment, program)?;
        if let Some(start) = request.start {
            model.set_start(start)?;
        }
        model.set_int_parameter(c"Threads", request.threads.clamp(1, 1024) as i32)?;
        // The default relative gap, 1e-4, is larger than most gains.
        model.set_parameter(c"MIPGap", 0.0)?;
        model.set_parameter(c"MIPGapAbs", request.absolute_gap)?;
        if let Some(nodes) = request.node_limit {
            model.set_parameter(c"NodeLimit", nodes.into())?;
        }
        if let Some(left) = time_left() {
            model.set_parameter(c"TimeLimit", left.as_secs_f64())?;
        }
        model.optimize(request.interrupted)?;
        model.outcome()
    }
}

fn solver_error(message: String) -> Error {
    Error::new(ErrorKind::Solver, message)
}
