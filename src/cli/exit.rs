//! How the command ends.

use mspacs::{Error, ErrorKind, Status};

/// The exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Success = 0,
    Failure = 1,
    BadInput = 2,
    Infeasible = 3,
    NoSchedule = 4,
    /// What a shell reports for a process that Ctrl-C killed.
    Abandoned = 130,
}

impl From<Status> for Exit {
    fn from(status: Status) -> Self {
        match status {
            Status::Optimal | Status::Feasible => Self::Success,
            Status::Infeasible => Self::Infeasible,
            Status::Unknown => Self::NoSchedule,
        }
    }
}

/// What cut the command short.
#[derive(Debug)]
pub struct Failure {
    pub exit: Exit,
    pub message: String,
}

impl Failure {
    /// The user can put this right by changing an argument or an input file.
    pub fn bad_input(message: impl ToString) -> Self {
        Self { exit: Exit::BadInput, message: message.to_string() }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        match error.kind() {
            ErrorKind::Input | ErrorKind::Limit => Self::bad_input(error),
            _ => Self { exit: Exit::Failure, message: error.to_string() },
        }
    }
}
