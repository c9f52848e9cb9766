//! The rules that can keep a task from moving.

/// What stops a task. Of several, the first in this list is named.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Hold {
    /// Its fixed start.
    FixedStart,
    /// The lag of the link with this index.
    Link(usize),
    /// The maximal lag of the link with this index.
    MaxLag(usize),
    /// Its release.
    Release,
    /// Its due date.
    Due,
    /// Time 0.
    ProjectStart,
    /// The deadline.
    Deadline,
    /// The schedule's last finish, which stands in for the deadline under the objective finish.
    Finish,
    /// The capacity of the resource with this index.
    Resource(usize),
    /// The level of the stock with this index.
    Stock(usize),
    /// The cash limit.
    CashLimit,
}
