//! Solving a restricted model, and believing only what can be checked.

use std::time::Duration;

use super::run::Run;
use crate::decode::{Decoder, Packing};
use crate::merge::{Partition, Restricted};
use crate::mip::{Outcome, Program, Request, Solver, Verdict};
use crate::problem::{Plan, Problem, Stop};
use crate::solve::findings::OPTIMAL_GAP;

/// Stands in for the clock where a solve must repeat.
const NODES_PER_SECOND: f64 = 200.0;
/// Nodes don't count the work at the root, so there a larger model counts as having run out of time.
const TERMS_PER_SECOND: f64 = 40_000.0;
/// Allows for the solvers' tolerances, in units of a program's objective.
const BOUND_SLACK: f64 = 1e-6;

/// What a restricted model gave.
pub(super) struct Merged {
    /// The best plan in it that was found.
    pub plan: Option<Plan>,
    /// No plan in it is worth more; minus infinity if it holds none.
    pub bound: f64,
    /// Whether it was solved to the end in its time.
    pub solved: bool,
}

impl Merged {
    const NOTHING: Self = Self { plan: None, bound: f64::INFINITY, solved: false };
}

/// One restricted model to solve.
pub(super) struct Merge<'a> {
    pub problem: &'a Problem,
    pub partition: Partition,
    /// A plan that the partition can express.
    pub start: Option<&'a Plan>,
    pub seconds: f64,
    pub threads: usize,
    /// Ends the solve early, beside the run's own stop.
    pub abandon: Option<&'a Stop>,
}

impl Run<'_> {
    /// The paper's `Apply_MIP_Solver`. `None` if the model is too large for the memory or the solver.
    pub(super) fn merge(&self, merge: Merge) -> Option<Merged> {
        let Some(solver) = self.subject.solver.get().filter(|_| !self.is_over()) else {
            return Some(Merged::NOTHING);
        };
        let Merge { problem, partition, start, seconds, threads, abandon } = merge;
        let model = (partition.bytes() <= self.spare_bytes)
            .then(|| Restricted::new(problem, partition))
            .filter(|model| solver.stays_responsive_on(&model.program))?;

        let columns = start.map(|start| model.encode(&start.starts));
        let seconds = seconds.min(self.seconds_left());
        let request = Request {
            start: columns.as_deref(),
            time_limit: self.is_timed().then(|| Duration::from_secs_f64(seconds)),
            node_limit: (!self.is_timed()).then(|| (seconds * NODES_PER_SECOND).ceil() as u32),
            absolute_gap: start
                .map_or(0.0, |start| 0.2 * OPTIMAL_GAP * start.value.abs() / model.money)
                .min(1e12),
            threads: if self.is_timed() { threads } else { 1 },
            interrupted: &|| self.stop().is_raised() || abandon.is_some_and(Stop::is_raised),
        };
        Some(match solve_soundly(solver, &model.program, &request) {
            Ok(outcome) => self.interpret(problem, &model, outcome, seconds),
            Err(fault) => {
                self.subject.solver.give_up(self.results, &fault);
                Merged::NOTHING
            }
        })
    }

    /// An outcome in terms of the problem.
    fn interpret(
        &self,
        problem: &Problem,
        model: &Restricted,
        outcome: Outcome,
        seconds: f64,
    ) -> Merged {
        // A solver's tolerance can let a slight overload through, so its schedule is checked exactly.
        let plan = outcome.values.and_then(|values| {
            let packing = Packing::new(problem, problem.deadline);
            Decoder::new(problem, &packing, self.stop()).justify(&model.decode(problem, &values))
        });
        let bound = match outcome.verdict {
            Verdict::Infeasible => f64::NEG_INFINITY,
            Verdict::Optimal | Verdict::Stopped => model.value(outcome.bound + BOUND_SLACK),
        };
        let terms = model.program.columns.len() as f64;
        let in_time = self.is_timed() || terms <= seconds * TERMS_PER_SECOND;
        Merged { plan, bound, solved: in_time && outcome.verdict != Verdict::Stopped }
    }
}

/// A solver's answer, or else what went wrong with it.
fn solve_soundly(
    solver: &dyn Solver,
    program: &Program,
    request: &Request,
) -> Result<Outcome, String> {
    let outcome = if !program.objective.is_empty() {
        solver.solve(program, request).map_err(|error| error.to_string())?
    } else if program.admits(&[]) {
        Outcome { verdict: Verdict::Optimal, values: Some(Vec::new()), bound: 0.0 }
    } else {
        Outcome { verdict: Verdict::Infeasible, values: None, bound: 0.0 }
    };
    nonsense(program, request.start, &outcome).map_or(Ok(outcome), |fault| Err(fault.into()))
}

/// What is plainly wrong with a solver's answer, if anything.
fn nonsense(program: &Program, start: Option<&[bool]>, outcome: &Outcome) -> Option<&'static str> {
    let known = [start, outcome.values.as_deref()].into_iter().flatten();
    if outcome.values.as_ref().is_some_and(|values| !program.admits(values)) {
        Some("it returned a solution that breaks the model's rows")
    } else if outcome.verdict == Verdict::Infeasible {
        (known.count() > 0).then_some("it called a model infeasible that has a solution")
    } else if outcome.verdict == Verdict::Optimal && outcome.values.is_none() {
        Some("it called a model solved, but returned no solution")
    } else {
        let floor = known.map(|values| program.value(values)).fold(f64::NEG_INFINITY, f64::max);
        (outcome.bound.is_nan() || outcome.bound < floor - 0.1)
            .then_some("it returned a bound below a known solution")
    }
}
