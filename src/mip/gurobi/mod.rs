//! Gurobi 10 or later, loaded at run time through its C API.

#![allow(unsafe_code)] // The boundary with Gurobi's library.

mod api;
mod environment;
mod locate;
mod model;
mod sharing;
#[cfg(all(test, unix))]
mod tests;

use std::path::Path;
use std::time::{Duration, Instant};

use super::{Outcome, Program, Request, Solver};
use crate::model::Result;
use api::Api;
use model::Model;
use sharing::SharedEnvironment;

/// How long a solve waits for the licence before it searches without: at least, and at most.
const SHORTEST_WAIT: Duration = Duration::from_millis(200);
const LONGEST_WAIT: Duration = Duration::from_secs(1);
/// Answers are checked as if this were so. Gurobi's default is ten times as much.
const INTEGER_TOLERANCE: f64 = 1e-6;

pub(crate) struct Gurobi {
    shared: SharedEnvironment,
}

impl Gurobi {
    /// Loads the library at `path`, or searches for one, and asks for a licence. A prompt refusal is
    /// an error here; `is_over` says when the solve can wait for one no longer.
    pub fn load(path: Option<&Path>, is_over: impl Fn(Duration) -> bool) -> Result<Self> {
        let shared = SharedEnvironment::ask_for(Api::resolve(locate::open(path)?)?)?;
        let began = Instant::now();
        let give_up = || {
            let waited = began.elapsed();
            waited > LONGEST_WAIT || (waited > SHORTEST_WAIT && is_over(waited))
        };
        shared.borrow(give_up)?;
        Ok(Self { shared })
    }
}

impl Solver for Gurobi {
    fn solve(&self, program: &Program, request: &Request) -> Result<Outcome> {
        let began = Instant::now();
        let time_left = || request.time_limit.map(|limit| limit.saturating_sub(began.elapsed()));
        let give_up = || (request.interrupted)() || time_left().is_some_and(|left| left.is_zero());
        let Some(mut environment) = self.shared.borrow(give_up)? else {
            return Ok(Outcome::untried(request));
        };

        let mut model = Model::new(&mut environment, program)?;
        if let Some(start) = request.start {
            model.set_start(start)?;
        }
        model.set_int_parameter(c"Threads", request.threads.clamp(1, 1024) as i32)?;
        // The default relative gap, 1e-4, is larger than most gains.
        model.set_parameter(c"MIPGap", 0.0)?;
        model.set_parameter(c"MIPGapAbs", request.absolute_gap)?;
        model.set_parameter(c"IntFeasTol", INTEGER_TOLERANCE)?;
        if let Some(nodes) = request.node_limit {
            model.set_parameter(c"NodeLimit", nodes.into())?;
        }
        if let Some(left) = time_left() {
            model.set_parameter(c"TimeLimit", left.as_secs_f64())?;
        }
        model.optimize(request.interrupted)?;
        model.outcome()
    }

    fn warning(&self) -> Option<String> {
        let text = "Gurobi had not started when the solve ended, so no MIP was solved; its server may be full";
        self.shared.is_starting().then(|| text.into())
    }
}
