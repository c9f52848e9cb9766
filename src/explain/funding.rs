//! What the arguments about a cash limit conclude.

/// Money that every schedule has to borrow at one time.
pub(super) struct Need {
    pub funding: f64,
    /// The tasks that have paid out more than they got by then.
    pub tasks: Vec<usize>,
    pub when: When,
}

pub(super) enum When {
    By(i64),
    InTheEnd,
    /// Before any money comes in, which costs least if this task brings the first.
    BeforeIncome(usize),
}
