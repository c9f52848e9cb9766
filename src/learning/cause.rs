//! What the rules leave on the trail beside each bound that they set.

/// Just enough for a rule to work out later why it set a bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cause {
    Difference(u32),
    /// The difference can't hold, so its guard is false.
    Guard(u32),
    Cycle(u32),
    Timetable {
        table: u16,
        holder: u32,
        period: i32,
        remedy: Remedy,
    },
    Budget {
        budget: u16,
        amount: u32,
    },
    Losses {
        sum: u16,
        task: u32,
    },
    Cash {
        payer: u32,
        time: i32,
    },
}

impl Cause {
    /// Whether a conflict is best explained for the weakest bound that still conflicts.
    pub fn can_be_lifted(self) -> bool {
        matches!(self, Self::Difference(_) | Self::Budget { .. })
    }
}

/// What a shortage in one period led to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Remedy {
    StartLater,
    FinishSooner,
    TakeLess,
    None,
}
