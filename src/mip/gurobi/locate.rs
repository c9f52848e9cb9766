//! Finds Gurobi's shared library.

use std::env::consts::{DLL_PREFIX, DLL_SUFFIX};
use std::error::Error as _;
use std::path::{Path, PathBuf};

use libloading::Library;

use crate::model::{Error, Result};

const LIBRARY_VARIABLE: &str = "MSPACS_GUROBI_LIBRARY";
const HOME_VARIABLE: &str = "GUROBI_HOME";
pub(super) const OLDEST_VERSION: i32 = 10;
/// The file name holds the version, so a search tries each one up to this.
const NEWEST_VERSION: i32 = 29;

/// A loaded library and the name that it was loaded by.
pub(super) struct Found {
    pub library: Library,
    pub path: PathBuf,
}

/// The first setting that is given decides: a wrong one is an error, not a reason to look further.
pub(super) fn open(configured: Option<&Path>) -> Result<Found> {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    if let Some(path) = configured {
        open_setting(path, "the config")
    } else if let Some(path) = variable(LIBRARY_VARIABLE) {
        open_setting(path.as_ref(), LIBRARY_VARIABLE)
    } else if let Some(path) = variable(HOME_VARIABLE) {
        open_setting(path.as_ref(), HOME_VARIABLE)
    } else {
        file_names().find_map(|name| load(name.into()).ok()).ok_or_else(|| {
            Error::solver(format!(
                "no Gurobi library (such as {}) is on the system's search path; set \
                 {HOME_VARIABLE} to Gurobi's folder or {LIBRARY_VARIABLE} to its library, \
                 or choose the MIP solver highs",
                example_name()
            ))
        })
    }
}

/// Opens a library, or the newest one in a folder.
fn open_setting(path: &Path, setting: &str) -> Result<Found> {
    let file = if path.is_dir() {
        newest_in(path).ok_or_else(|| {
            Error::solver(format!(
                "{setting} names the folder {}, which holds no library of Gurobi {OLDEST_VERSION} \
                 or later (such as {}); name the folder that holds Gurobi's lib and bin",
                path.display(),
                example_name()
            ))
        })?
    } else if path.is_file() {
        // The loader would look for a bare name on its search path only.
        Path::new(".").join(path)
    } else {
        path.to_owned()
    };
    load(file.clone()).map_err(|error| {
        let cause = error.source().map_or(error.to_string(), ToString::to_string);
        Error::solver(format!(
            "cannot load Gurobi from {}, which {setting} names: {cause}; name Gurobi's C library \
             (such as {}) or its folder",
            file.display(),
            example_name()
        ))
    })
}

fn newest_in(folder: &Path) -> Option<PathBuf> {
    let places = [folder.join("lib"), folder.join("bin"), folder.to_owned()];
    file_names()
        .find_map(|name| places.iter().map(|place| place.join(&name)).find(|file| file.is_file()))
}

fn load(path: PathBuf) -> Result<Found, libloading::Error> {
    // SAFETY: loading runs the initialisers of a library that the user asked for.
    unsafe { Library::new(&path) }.map(|library| Found { library, path })
}

/// Newest first.
fn file_names() -> impl Iterator<Item = String> {
    let majors = (OLDEST_VERSION..=NEWEST_VERSION).rev();
    majors.flat_map(|major| (0..=9).rev().map(move |minor| file_name(major, minor)))
}

fn file_name(major: i32, minor: i32) -> String {
    format!("{DLL_PREFIX}gurobi{major}{minor}{DLL_SUFFIX}")
}

fn example_name() -> String {
    file_name(12, 0)
}
