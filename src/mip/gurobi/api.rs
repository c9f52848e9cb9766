//! The few C functions of Gurobi that a solve needs.

use std::ffi::{c_char, c_int, c_void};
use std::path::PathBuf;

use super::locate::{Found, OLDEST_VERSION};
use crate::model::{Error, Result};

#[repr(C)]
pub(super) struct RawEnv([u8; 0]);
#[repr(C)]
pub(super) struct RawModel([u8; 0]);

type Env = *mut RawEnv;
type Model = *mut RawModel;
type Text = *const c_char;
type Callback = unsafe extern "system" fn(Model, *mut c_void, c_int, *mut c_void) -> c_int;

/// Version 12.0.0 exports only the second, to which its header maps the first.
#[derive(Clone, Copy)]
enum EmptyEnv {
    Plain(unsafe extern "system" fn(*mut Env) -> c_int),
    Versioned(unsafe extern "system" fn(*mut Env, c_int, c_int, c_int) -> c_int),
}

/// Declares each function once: its field, its exported name and its signature.
macro_rules! functions {
    ($($field:ident = $symbol:ident($($argument:ident: $kind:ty),*) $(-> $result:ty)?;)*) => {
        pub(super) struct Functions {
            $(pub $field: unsafe extern "system" fn($($argument: $kind),*) $(-> $result)?,)*
        }

        impl Functions {
            fn resolve(found: &Found) -> Result<Self> {
                // SAFETY: the signatures are those of Gurobi's C reference.
                unsafe { Ok(Self { $($field: symbol(found, stringify!($symbol))?,)* }) }
            }
        }
    };
}

functions! {
    start_env = GRBstartenv(env: Env) -> c_int;
    free_env = GRBfreeenv(env: Env);
    error_message = GRBgeterrormsg(env: Env) -> Text;
    set_int_parameter = GRBsetintparam(env: Env, name: Text, value: c_int) -> c_int;
    set_parameter = GRBsetdblparam(env: Env, name: Text, value: f64) -> c_int;
    new_model = GRBnewmodel(
        env: Env, model: *mut Model, name: Text, columns: c_int, objective: *const f64,
        lower: *const f64, upper: *const f64, kinds: *const u8, names: *const Text
    ) -> c_int;
    free_model = GRBfreemodel(model: Model) -> c_int;
    model_env = GRBgetenv(model: Model) -> Env;
    add_rows = GRBaddconstrs(
        model: Model, rows: c_int, terms: c_int, starts: *const c_int, columns: *const c_int,
        coefficients: *const f64, senses: *const u8, limits: *const f64, names: *const Text
    ) -> c_int;
    update = GRBupdatemodel(model: Model) -> c_int;
    set_int = GRBsetintattr(model: Model, name: Text, value: c_int) -> c_int;
    set_doubles = GRBsetdblattrarray(
        model: Model, name: Text, first: c_int, count: c_int, values: *const f64
    ) -> c_int;
    get_int = GRBgetintattr(model: Model, name: Text, value: *mut c_int) -> c_int;
    get_double = GRBgetdblattr(model: Model, name: Text, value: *mut f64) -> c_int;
    get_doubles = GRBgetdblattrarray(
        model: Model, name: Text, first: c_int, count: c_int, values: *mut f64
    ) -> c_int;
    set_callback = GRBsetcallbackfunc(model: Model, call: Option<Callback>, data: *mut c_void) -> c_int;
    optimize = GRBoptimize(model: Model) -> c_int;
    terminate = GRBterminate(model: Model);
}

/// One loaded library.
pub(super) struct Api {
    pub functions: Functions,
    empty_env: EmptyEnv,
    version: [c_int; 3],
    path: PathBuf,
}

impl Api {
    pub fn resolve(found: Found) -> Result<Self> {
        let version = version(&found)?;
        // SAFETY: the signatures are those of Gurobi's header.
        let empty_env = unsafe {
            symbol(&found, "GRBemptyenv").map(EmptyEnv::Plain).or_else(|missing| {
                symbol(&found, "GRBemptyenvinternal").map(EmptyEnv::Versioned).map_err(|_| missing)
            })?
        };
        let functions = Functions::resolve(&found)?;
        // Gurobi does not promise that it can be unloaded once it has run, so it stays.
        std::mem::forget(found.library);
        Ok(Self { functions, empty_env, version, path: found.path })
    }

    /// Makes an environment that has not yet taken a licence, and returns Gurobi's error code.
    pub fn empty_env(&self, env: &mut Env) -> c_int {
        let [major, minor, patch] = self.version;
        // SAFETY: `env` can be written to.
        unsafe {
            match self.empty_env {
                EmptyEnv::Plain(create) => create(env),
                EmptyEnv::Versioned(create) => create(env, major, minor, patch),
            }
        }
    }
}

impl std::fmt::Display for Api {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let [major, minor, patch] = self.version;
        write!(f, "Gurobi {major}.{minor}.{patch} ({})", self.path.display())
    }
}

fn version(found: &Found) -> Result<[c_int; 3]> {
    type Version = unsafe extern "system" fn(*mut c_int, *mut c_int, *mut c_int);
    let [mut major, mut minor, mut patch] = [0; 3];
    // SAFETY: the signature is that of Gurobi's C reference, and the outputs can be written to.
    unsafe { symbol::<Version>(found, "GRBversion")?(&mut major, &mut minor, &mut patch) };
    if major < OLDEST_VERSION {
        return Err(Error::solver(format!(
            "{} is Gurobi {major}.{minor}.{patch}; install version {OLDEST_VERSION} or later",
            found.path.display()
        )));
    }
    Ok([major, minor, patch])
}

/// # Safety
///
/// `F` is the type of the function, and is not called once the library is unloaded.
unsafe fn symbol<F: Copy>(found: &Found, name: &str) -> Result<F> {
    // SAFETY: as the caller promises.
    unsafe { found.library.get::<F>(name) }.map(|function| *function).map_err(|_| {
        Error::solver(format!(
            "{} has no function {name}; name the C library of Gurobi {OLDEST_VERSION} or later",
            found.path.display()
        ))
    })
}
