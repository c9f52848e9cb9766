//! Following a running solve: a bar for people, and a trace for plots.

use std::fs::File;
use std::io::{self, Write};
use std::path::Path;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use mspacs::{Progress, Solution};

use crate::arguments::Search;
use crate::exit::Failure;
use crate::print::{money, percent};

/// What the library takes when it is given no limit.
const DEFAULT_SECONDS: f64 = 10.0;
const STEPS: u64 = 1000;

/// Draws on the standard error if that is a terminal, and wipes itself when dropped.
pub struct Bar {
    bar: ProgressBar,
    seconds: f64,
    iterations: f64,
}

impl Bar {
    pub fn new(search: &Search) -> Self {
        let style = ProgressStyle::with_template("[{bar:20}] {elapsed:>3}  {wide_msg}")
            .expect("the template is valid")
            .progress_chars("=> ");
        let unset = if search.iterations.is_some() { f64::INFINITY } else { DEFAULT_SECONDS };
        Self {
            bar: ProgressBar::new(STEPS).with_style(style).with_finish(ProgressFinish::AndClear),
            seconds: search.time_limit.unwrap_or(unset),
            iterations: search.iterations.map_or(f64::INFINITY, |rounds| rounds as f64),
        }
    }

    pub fn show(&self, progress: &Progress, stopping: bool) {
        let by_time = progress.seconds / self.seconds;
        let done = by_time.max(progress.iterations as f64 / self.iterations).min(1.0);
        self.bar.set_position((done * STEPS as f64) as u64);
        self.bar.set_message(match progress.npv.zip(progress.gap()) {
            _ if stopping => "stopping; Ctrl-C again quits without saving".into(),
            Some((npv, gap)) => format!("NPV {}  gap {}", money(npv), percent(gap)),
            None => "looking for a first schedule".into(),
        });
    }
}

/// A CSV file that gains a row whenever the value or the bound moves, and one at the end.
pub struct Trace<'a> {
    path: &'a Path,
    /// The first failure ends the trace, but not the solve.
    file: io::Result<File>,
    logged: Option<(Option<f64>, f64)>,
}

impl<'a> Trace<'a> {
    pub fn create(path: &'a Path) -> Result<Self, Failure> {
        let file = File::create(path).map_err(|error| Failure::bad_input(fault(path, &error)))?;
        let mut trace = Self { path, file: Ok(file), logged: None };
        trace.write("seconds,npv,upper_bound\n");
        Ok(trace)
    }

    pub fn log(&mut self, progress: &Progress) {
        let state = (progress.npv, progress.upper_bound);
        if self.logged.replace(state) != Some(state) {
            self.write_row(progress.seconds, progress.npv, Some(progress.upper_bound));
        }
    }

    /// Says what became of the file.
    pub fn finish(mut self, solution: &Solution) -> Result<String, String> {
        self.write_row(solution.seconds, solution.npv, solution.upper_bound);
        self.file.map_err(|error| fault(self.path, &error))?;
        Ok(format!("Wrote {}", self.path.display()))
    }

    fn write_row(&mut self, seconds: f64, npv: Option<f64>, upper_bound: Option<f64>) {
        let cell = |value: Option<f64>| {
            value.filter(|value| value.is_finite()).map_or_else(String::new, |v| v.to_string())
        };
        self.write(&format!("{seconds:.6},{},{}\n", cell(npv), cell(upper_bound)));
    }

    fn write(&mut self, row: &str) {
        if let Ok(file) = &mut self.file
            && let Err(error) = file.write_all(row.as_bytes())
        {
            self.file = Err(error);
        }
    }
}

fn fault(path: &Path, error: &io::Error) -> String {
    format!("can't write the trace {}: {error}", path.display())
}
