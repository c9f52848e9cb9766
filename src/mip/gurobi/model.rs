//! One program inside Gurobi.

use std::any::Any;
use std::ffi::{CStr, c_int, c_void};
use std::panic::{self, AssertUnwindSafe};
use std::ptr::{null, null_mut};
use std::sync::Mutex;

use super::api::{Api, RawModel};
use super::environment::{Environment, check};
use crate::mip::{Outcome, Program, Verdict};
use crate::model::{Error, Result};

const MAXIMISE: c_int = -1;
const BINARY: u8 = b'B';
const AT_MOST: u8 = b'<';
/// Gurobi writes infinity as 1e100, and takes any bound from 1e20 as infinite.
const INFINITE: f64 = 1e20;
const DATA_NOT_AVAILABLE: c_int = 10005;

/// The values of the `Status` attribute.
mod status {
    pub const OPTIMAL: i32 = 2;
    pub const INFEASIBLE: i32 = 3;
    pub const INFEASIBLE_OR_UNBOUNDED: i32 = 4;
    pub const CUTOFF: i32 = 6;
    pub const ITERATION_LIMIT: i32 = 7;
    pub const NODE_LIMIT: i32 = 8;
    pub const TIME_LIMIT: i32 = 9;
    pub const SOLUTION_LIMIT: i32 = 10;
    pub const INTERRUPTED: i32 = 11;
    pub const NUMERIC: i32 = 12;
    pub const SUBOPTIMAL: i32 = 13;
    pub const OBJECTIVE_LIMIT: i32 = 15;
    pub const WORK_LIMIT: i32 = 16;
    pub const MEMORY_LIMIT: i32 = 17;
}

/// `raw` is live until the drop, and the borrow keeps other threads off its environment.
pub(super) struct Model<'a> {
    api: &'a Api,
    raw: *mut RawModel,
    columns: c_int,
}

impl<'a> Model<'a> {
    pub fn new(environment: &'a mut Environment, program: &Program) -> Result<Self> {
        let api = &*environment.api;
        let columns = program.objective.len();
        let kinds = vec![BINARY; columns];
        let upper = vec![1.0; columns];
        let mut raw = null_mut();
        // SAFETY: each array has one item for each column; null asks for the default.
        unsafe {
            let code = (api.functions.new_model)(
                environment.raw,
                &mut raw,
                c"mspacs".as_ptr(),
                columns as c_int,
                program.objective.as_ptr(),
                null(),
                upper.as_ptr(),
                kinds.as_ptr(),
                null(),
            );
            check(api, environment.raw, "make a model", code)?;
        }
        let mut model = Self { api, raw, columns: columns as c_int };
        model.add_rows(program)?;
        // SAFETY: the model is live.
        unsafe {
            let code = (api.functions.set_int)(raw, c"ModelSense".as_ptr(), MAXIMISE);
            model.check("set ModelSense", code)?;
            model.check("update the model", (api.functions.update)(raw))?;
        }
        Ok(model)
    }

    fn add_rows(&mut self, program: &Program) -> Result<()> {
        let senses = vec![AT_MOST; program.limits.len()];
        if senses.is_empty() {
            return Ok(());
        }
        // SAFETY: `Program` keeps its arrays as long as these counts say.
        let code = unsafe {
            (self.api.functions.add_rows)(
                self.raw,
                senses.len() as c_int,
                program.columns.len() as c_int,
                program.row_starts.as_ptr(),
                program.columns.as_ptr(),
                program.coefficients.as_ptr(),
                senses.as_ptr(),
                program.limits.as_ptr(),
                null(),
            )
        };
        self.check("add the rows", code)
    }

    pub fn set_start(&mut self, start: &[bool]) -> Result<()> {
        let values: Vec<f64> = start.iter().map(|&on| f64::from(on)).collect();
        let set = self.api.functions.set_doubles;
        let count = values.len() as c_int;
        // SAFETY: `values` has `count` items.
        let code = unsafe { set(self.raw, c"Start".as_ptr(), 0, count, values.as_ptr()) };
        self.check("set the start", code)
    }

    /// A model has its own copy of the parameters, so none outlasts it.
    pub fn set_parameter(&mut self, name: &CStr, value: f64) -> Result<()> {
        let call = &self.api.functions;
        // SAFETY: the model is live.
        let code =
            unsafe { (call.set_parameter)((call.model_env)(self.raw), name.as_ptr(), value) };
        self.check(&format!("set {name:?} to {value}"), code)
    }

    pub fn set_int_parameter(&mut self, name: &CStr, value: c_int) -> Result<()> {
        let call = &self.api.functions;
        // SAFETY: the model is live.
        let code =
            unsafe { (call.set_int_parameter)((call.model_env)(self.raw), name.as_ptr(), value) };
        self.check(&format!("set {name:?} to {value}"), code)
    }

    pub fn optimize(&mut self, interrupted: &(dyn Fn() -> bool + Sync)) -> Result<()> {
        let call = &self.api.functions;
        let watch = Watch { api: self.api, interrupted, panic: Mutex::new(None) };
        // SAFETY: Gurobi calls back only inside `optimize`, while `watch` lives.
        let code = unsafe {
            let data = (&raw const watch).cast_mut().cast();
            self.check("set a callback", (call.set_callback)(self.raw, Some(poll), data))?;
            (call.optimize)(self.raw)
        };
        if let Ok(Some(payload)) = watch.panic.into_inner() {
            panic::resume_unwind(payload);
        }
        self.check("solve", code)
    }

    pub fn outcome(&self) -> Result<Outcome> {
        use status::*;
        let (verdict, bound) = match self.int(c"Status")? {
            OPTIMAL => (Verdict::Optimal, self.bound()?),
            // A 0-1 program is never unbounded.
            INFEASIBLE | INFEASIBLE_OR_UNBOUNDED => (Verdict::Infeasible, f64::NEG_INFINITY),
            ITERATION_LIMIT | NODE_LIMIT | TIME_LIMIT | SOLUTION_LIMIT | INTERRUPTED
            | OBJECTIVE_LIMIT | WORK_LIMIT | MEMORY_LIMIT => (Verdict::Stopped, self.bound()?),
            // These leave no bound to trust.
            CUTOFF | NUMERIC | SUBOPTIMAL => (Verdict::Stopped, f64::INFINITY),
            other => {
                let api = self.api;
                return Err(Error::solver(format!(
                    "{api} ended with status {other}, which no 0-1 program should have"
                )));
            }
        };
        let values = (self.int(c"SolCount")? > 0).then(|| self.values()).transpose()?;
        Ok(Outcome { verdict, values, bound })
    }

    fn bound(&self) -> Result<f64> {
        let get = self.api.functions.get_double;
        let mut bound = f64::INFINITY;
        // SAFETY: the model is live.
        match unsafe { get(self.raw, c"ObjBound".as_ptr(), &mut bound) } {
            DATA_NOT_AVAILABLE => return Ok(f64::INFINITY),
            code => self.check("read the bound", code)?,
        }
        Ok(if bound.abs() < INFINITE { bound } else { f64::INFINITY })
    }

    fn values(&self) -> Result<Vec<bool>> {
        let get = self.api.functions.get_doubles;
        let mut values = vec![0.0; self.columns as usize];
        // SAFETY: `values` has one item for each column.
        let code = unsafe { get(self.raw, c"X".as_ptr(), 0, self.columns, values.as_mut_ptr()) };
        self.check("read the solution", code)?;
        Ok(values.into_iter().map(|value| value > 0.5).collect())
    }

    fn int(&self, name: &CStr) -> Result<c_int> {
        let mut value = 0;
        // SAFETY: the model is live.
        let code = unsafe { (self.api.functions.get_int)(self.raw, name.as_ptr(), &mut value) };
        self.check(&format!("read {name:?}"), code).map(|()| value)
    }

    fn check(&self, action: &str, code: c_int) -> Result<()> {
        // SAFETY: the model is live, and so is its copy of the environment.
        unsafe { check(self.api, (self.api.functions.model_env)(self.raw), action, code) }
    }
}

impl Drop for Model<'_> {
    fn drop(&mut self) {
        // SAFETY: the model is live, and is freed before its environment.
        unsafe { (self.api.functions.free_model)(self.raw) };
    }
}

/// What the callback needs.
struct Watch<'a> {
    api: &'a Api,
    interrupted: &'a (dyn Fn() -> bool + Sync),
    /// A panic must not unwind through Gurobi, so it waits here.
    panic: Mutex<Option<Box<dyn Any + Send>>>,
}

unsafe extern "system" fn poll(
    model: *mut RawModel,
    _details: *mut c_void,
    _phase: c_int,
    watch: *mut c_void,
) -> c_int {
    // SAFETY: `optimize` passed a `Watch` that outlives the solve.
    let watch = unsafe { &*watch.cast::<Watch>() };
    let stop = panic::catch_unwind(AssertUnwindSafe(watch.interrupted)).unwrap_or_else(|payload| {
        if let Ok(mut slot) = watch.panic.lock() {
            *slot = Some(payload);
        }
        true
    });
    if stop {
        // SAFETY: a callback may end the solve of the model that it is given.
        unsafe { (watch.api.functions.terminate)(model) };
    }
    0
}
