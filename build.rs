//! Generates the C header, compiles the two native helpers, and names the shared library.

use std::env;
use std::error::Error;
use std::path::{Path, PathBuf};

/// The number never changes: a program linked against one release runs with every later one.
const SONAME: &str = "libmspacs.so.1";

fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed=src/ffi");
    println!("cargo::rerun-if-changed=src/mip/highs_guard.cpp");
    let out_dir = PathBuf::from(env::var("OUT_DIR")?);

    cbindgen::Builder::new()
        .with_config(cbindgen::Config::from_file("src/ffi/cbindgen.toml")?)
        .with_src("src/ffi/mod.rs")
        .generate()?
        .write_to_file(out_dir.join("mspacs.h"));

    cc::Build::new().file("src/ffi/float_mode.c").try_compile("mspacs_float_mode")?;
    cc::Build::new()
        .cpp(true)
        .std("c++17")
        .flag_if_supported("/EHs")
        .file("src/mip/highs_guard.cpp")
        .try_compile("mspacs_highs_guard")?;

    // Cargo passes these arguments on to the shared libraries of crates that depend on this one.
    if option_env!("CARGO_PRIMARY_PACKAGE").is_some() {
        name_shared_library(&env::var("CARGO_CFG_TARGET_OS")?, &out_dir);
    }
    Ok(())
}

fn name_shared_library(os: &str, out_dir: &Path) {
    match os {
        "linux" | "freebsd" => {
            // `nodelete`: a host thread that called us runs our thread-local destructors as it
            // ends, which may be after `dlclose`. Symbols would add a fifth to the size.
            println!("cargo::rustc-link-arg-cdylib=-Wl,-soname,{SONAME},-z,nodelete,--strip-all");
            link_soname(out_dir);
        }
        "macos" => {
            println!("cargo::rustc-link-arg-cdylib=-Wl,-install_name,@rpath/libmspacs.dylib");
        }
        _ => {}
    }
}

/// Lets a program that was linked straight against `target/release` find the library there.
#[cfg(unix)]
fn link_soname(out_dir: &Path) {
    let build_dir = out_dir.ancestors().find(|dir| dir.ends_with("build"));
    if let Some(build_dir) = build_dir {
        // Only a convenience, and usually there already.
        let _ = std::os::unix::fs::symlink("libmspacs.so", build_dir.with_file_name(SONAME));
    }
}

#[cfg(not(unix))]
fn link_soname(_: &Path) {}
