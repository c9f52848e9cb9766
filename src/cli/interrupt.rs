//! Ctrl-C during a search.

use std::time::{Duration, Instant};

use mspacs::Control;

use crate::exit::Exit;
use crate::print;

/// Signals closer together than this are one Ctrl-C, passed on by a wrapper as well.
const ECHO: Duration = Duration::from_secs(1);

/// Ctrl-C ends the solve with its best schedule. A second one gives up waiting for that.
pub fn cancelled_by_ctrl_c() -> Control {
    let control = Control::default();
    let remote = control.clone();
    let mut first_press = None;
    let installed = ctrlc::set_handler(move || {
        remote.cancel();
        if first_press.get_or_insert_with(Instant::now).elapsed() > ECHO {
            std::process::exit(Exit::Abandoned as i32);
        }
    });
    if let Err(error) = installed {
        print::warnings(&[format!("Ctrl-C will not save the best schedule: {error}")]);
    }
    control
}
