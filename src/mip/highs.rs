//! HiGHS, linked statically.
#![allow(unsafe_code)]

use std::ffi::{CStr, c_char, c_int, c_void};
use std::ptr::{self, NonNull};
use std::sync::Once;

use highs_sys as sys;

use super::exit_guard::ExitGuard;
use super::{Outcome, Program, Request, Solver, Verdict};
use crate::model::{Error, Result};

// highs_guard.cpp takes the same integers as we do.
const _: () = assert!(size_of::<sys::HighsInt>() == size_of::<c_int>());

unsafe extern "C" {
    fn mspacs_highs_load_no_extras();
    fn mspacs_highs_create() -> *mut c_void;
    fn mspacs_highs_maximise(
        highs: *mut c_void,
        columns: c_int,
        rows: c_int,
        costs: *const f64,
        column_lower: *const f64,
        column_upper: *const f64,
        row_lower: *const f64,
        row_upper: *const f64,
        starts: *const c_int,
        indices: *const c_int,
        values: *const f64,
        integrality: *const c_int,
        start: *const f64,
    ) -> c_int;
}

/// HiGHS polls nothing within an LP or a round of cuts. Up to this size those take about 0.1 s.
const MOST_ROWS: usize = 2500;
const MOST_TERMS: usize = 15_000;

static EXIT_GUARD: ExitGuard = ExitGuard::new();

pub(crate) struct Highs;

fn prepare_process() {
    static PREPARED: Once = Once::new();
    PREPARED.call_once(|| {
        // SAFETY: it takes no arguments, and throws nothing.
        unsafe { mspacs_highs_load_no_extras() };
        // Handlers run last first, and the call above has made HiGHS's last static object.
        #[cfg(unix)]
        {
            extern "C" fn on_exit() {
                EXIT_GUARD.close_and_wait();
            }
            // SAFETY: the handler can't unwind, and the library is never unloaded.
            unsafe { libc::atexit(on_exit) };
        }
    });
}

impl Solver for Highs {
    fn solve(&self, program: &Program, request: &Request) -> Result<Outcome> {
        prepare_process();
        let Some(_call) = EXIT_GUARD.enter() else { return Ok(Outcome::untried(request)) };
        let mut session = Session::new(request)?;
        session.set(c"output_flag", Setting::Switch(false))?;
        // HiGHS's scheduler belongs to the calling thread and keeps its first size.
        session.set(c"threads", Setting::Count(1))?;
        session.set(c"mip_rel_gap", Setting::Number(0.0))?;
        session.set(c"mip_abs_gap", Setting::Number(request.absolute_gap))?;
        // These heuristics ignore interrupts, and the search's own are better.
        for heuristic in [
            c"mip_heuristic_run_feasibility_jump",
            c"mip_heuristic_run_rins",
            c"mip_heuristic_run_rens",
            c"mip_heuristic_run_root_reduced_cost",
        ] {
            session.set(heuristic, Setting::Switch(false))?;
        }
        session.set(c"mip_detect_symmetry", Setting::Switch(false))?;
        // Strong branching and cuts at nodes cost more than they save in such short solves.
        session.set(c"mip_pscost_minreliable", Setting::Count(0))?;
        session.set(c"mip_allow_cut_separation_at_nodes", Setting::Switch(false))?;
        // Presolve ignores interrupts too, and on these models saves no time.
        session.set(c"presolve", Setting::Text(c"off"))?;
        // Without this, it still presolves the root LP.
        session.set(c"mip_root_presolve_only", Setting::Switch(true))?;
        if let Some(limit) = request.time_limit {
            session.set(c"time_limit", Setting::Number(limit.as_secs_f64()))?;
        }
        if let Some(nodes) = request.node_limit {
            session
                .set(c"mip_max_nodes", Setting::Count(nodes.try_into().unwrap_or(c_int::MAX)))?;
        }
        session.maximise(program)?;
        session.outcome(program.objective.len())
    }

    fn stays_responsive_on(&self, program: &Program) -> bool {
        program.limits.len() <= MOST_ROWS && program.columns.len() <= MOST_TERMS
    }
}

#[derive(Clone, Copy)]
enum Setting {
    Switch(bool),
    Count(c_int),
    Number(f64),
    Text(&'static CStr),
}

/// One HiGHS instance, which may call back into its request until it is dropped.
struct Session<'a> {
    highs: NonNull<c_void>,
    request: &'a Request<'a>,
}

impl<'a> Session<'a> {
    fn new(request: &'a Request) -> Result<Self> {
        // SAFETY: it takes no arguments, and returns an instance or null.
        let highs = NonNull::new(unsafe { mspacs_highs_create() });
        Ok(Self { highs: highs.ok_or_else(|| failure("could not get memory"))?, request })
    }

    fn set(&mut self, name: &CStr, setting: Setting) -> Result<()> {
        let highs = self.highs.as_ptr();
        let option = name.as_ptr();
        // SAFETY: the instance is live, and the name ends in NUL.
        let status = unsafe {
            match setting {
                Setting::Switch(on) => sys::Highs_setBoolOptionValue(highs, option, on.into()),
                Setting::Count(count) => sys::Highs_setIntOptionValue(highs, option, count),
                Setting::Text(text) => {
                    sys::Highs_setStringOptionValue(highs, option, text.as_ptr())
                }
                Setting::Number(number) => sys::Highs_setDoubleOptionValue(highs, option, number),
            }
        };
        (status != sys::STATUS_ERROR)
            .then_some(())
            .ok_or_else(|| failure(format!("refused the option {name:?}")))
    }

    fn maximise(&mut self, program: &Program) -> Result<()> {
        let highs = self.highs.as_ptr();
        let columns = program.objective.len();
        let rows = program.limits.len();
        let zeros = vec![0.0; columns];
        let ones = vec![1.0; columns];
        let no_floor = vec![f64::NEG_INFINITY; rows];
        let integers = vec![sys::VAR_TYPE_INTEGER; columns];
        let start = self.request.start.filter(|start| start.len() == columns);
        let start: Option<Vec<f64>> =
            start.map(|start| start.iter().copied().map(f64::from).collect());
        // SAFETY: each array has the length that the counts give, and the request outlives the instance.
        let status = unsafe {
            sys::Highs_setCallback(
                highs,
                Some(poll_interrupt),
                ptr::from_ref(self.request).cast_mut().cast(),
            );
            sys::Highs_startCallback(highs, sys::kHighsCallbackMipInterrupt);
            mspacs_highs_maximise(
                highs,
                columns as c_int,
                rows as c_int,
                program.objective.as_ptr(),
                zeros.as_ptr(),
                ones.as_ptr(),
                no_floor.as_ptr(),
                program.limits.as_ptr(),
                program.row_starts.as_ptr(),
                program.columns.as_ptr(),
                program.coefficients.as_ptr(),
                integers.as_ptr(),
                start.as_ref().map_or(ptr::null(), Vec::as_ptr),
            )
        };
        (status != sys::STATUS_ERROR)
            .then_some(())
            .ok_or_else(|| failure("failed, or ran out of memory"))
    }

    fn outcome(&self, columns: usize) -> Result<Outcome> {
        let highs = self.highs.as_ptr();
        let mut found = 0;
        let mut bound = f64::INFINITY;
        let mut values = vec![0.0; columns];
        // SAFETY: the instance is live, and its solution has one value for each column.
        let status = unsafe {
            sys::Highs_getIntInfoValue(highs, c"primal_solution_status".as_ptr(), &mut found);
            if sys::Highs_getDoubleInfoValue(highs, c"mip_dual_bound".as_ptr(), &mut bound)
                != sys::STATUS_OK
            {
                bound = f64::INFINITY;
            }
            if found == sys::SOLUTION_STATUS_FEASIBLE {
                let none = ptr::null_mut();
                sys::Highs_getSolution(highs, values.as_mut_ptr(), none, none, none);
            }
            sys::Highs_getModelStatus(highs)
        };
        let verdict = match status {
            sys::kHighsModelStatusOptimal => Verdict::Optimal,
            sys::kHighsModelStatusInfeasible => Verdict::Infeasible,
            sys::kHighsModelStatusTimeLimit
            | sys::kHighsModelStatusSolutionLimit
            | sys::kHighsModelStatusInterrupt => Verdict::Stopped,
            other => return Err(failure(format!("ended with model status {other}"))),
        };
        let values = (found == sys::SOLUTION_STATUS_FEASIBLE)
            .then(|| values.iter().map(|&x| x > 0.5).collect());
        Ok(Outcome {
            verdict,
            values,
            bound: if bound.is_finite() { bound } else { f64::INFINITY },
        })
    }
}

impl Drop for Session<'_> {
    fn drop(&mut self) {
        // SAFETY: the instance is live, and not used again.
        unsafe { sys::Highs_destroy(self.highs.as_ptr()) }
    }
}

unsafe extern "C" fn poll_interrupt(
    _kind: c_int,
    _message: *const c_char,
    _state: *const sys::HighsCallbackDataOut,
    answer: *mut sys::HighsCallbackDataIn,
    request: *mut c_void,
) {
    // SAFETY: `request` is what `maximise` registered, and HiGHS lends `answer` for this call.
    let (request, answer) = unsafe { (&*request.cast::<Request>(), answer.as_mut()) };
    if let Some(answer) = answer {
        answer.user_interrupt = ((request.interrupted)() || EXIT_GUARD.is_closed()).into();
    }
}

fn failure(what: impl std::fmt::Display) -> Error {
    Error::solver(format!("HiGHS {what}"))
}
