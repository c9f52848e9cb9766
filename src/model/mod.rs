//! The validated instance, a schedule, its value, and a plain checker.

mod check;
mod error;
mod instance;
pub(crate) mod limits;
mod link;
pub(crate) mod metadata;
mod order;
pub(crate) mod rate;
mod resource;
mod schedule;
mod solution;
mod task;
mod timeline;

pub use check::{Check, Violation, ViolationKind};
pub use error::{Error, ErrorKind, Result};
pub use instance::Instance;
pub(crate) use instance::item;
pub use link::{Link, LinkKind};
pub use resource::{CapacitySpan, Resource};
pub(crate) use resource::{from_millionths, gcd, millionths};
pub use schedule::Schedule;
pub(crate) use solution::relative_gap;
pub use solution::{Conflict, ConflictKind, Solution, Status, StopReason};
pub use task::{Demand, Payment, Task};
pub(crate) use timeline::parse_date;
pub use timeline::{PeriodUnit, Timeline};

/// A point in time or a length of time, in whole periods.
pub type Period = i32;
