//! What one sweep looks for, and with how much memory.

#[derive(Clone, Copy, Debug)]
pub(crate) struct Beam {
    /// Only schedules worth more than this are sought.
    pub floor: f64,
    /// Whether states with the same tasks started count as different when their timing is.
    /// Only then can the search prove anything; otherwise it ranges more widely.
    pub exact: bool,
    /// How much of the capacity idle now is expected to stay idle until the next finish.
    pub foresight: f64,
    pub bytes: u64,
}
