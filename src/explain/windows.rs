//! When each task can start, by links and dates alone, under any deadline.

use crate::model::Instance;

/// Later than any chain of tasks and lags can reach, and far from overflow.
pub(super) const NEVER: i64 = 1 << 56;

#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    pub duration: i64,
    /// Whether the task has a fixed start.
    pub fixed: bool,
    pub earliest: i64,
    /// The predecessor that sets `earliest`, unless the task's own dates do.
    pub driver: Option<u32>,
    /// The last start that due dates and fixed starts allow, here and downstream.
    latest_by_dates: i64,
    /// The least time from the start to the end of the project.
    tail: i64,
}

impl Window {
    pub fn latest(&self, deadline: i64) -> i64 {
        self.latest_by_dates.min(deadline - self.tail)
    }
}

/// A window for each task, by index.
pub(super) struct Windows(pub Vec<Window>);

impl Windows {
    pub fn new(instance: &Instance, order: &[usize]) -> Self {
        let own = instance.tasks().iter().map(|task| {
            let (earliest, latest_by_dates) = task.window(NEVER);
            let (duration, fixed) = (task.duration.into(), task.fixed_start.is_some());
            Window { duration, fixed, earliest, driver: None, latest_by_dates, tail: duration }
        });
        let mut windows: Vec<Window> = own.collect();
        let arcs = arcs_in_order(instance, order);
        for &Arc { from, to, distance } in &arcs {
            let earliest = windows[from as usize].earliest + distance;
            let successor = &mut windows[to as usize];
            if earliest > successor.earliest {
                (successor.earliest, successor.driver) = (earliest, Some(from));
            }
        }
        for &Arc { from, to, distance } in arcs.iter().rev() {
            let successor = windows[to as usize];
            let task = &mut windows[from as usize];
            task.latest_by_dates = task.latest_by_dates.min(successor.latest_by_dates - distance);
            task.tail = task.tail.max(successor.tail + distance);
        }
        Self(windows)
    }
}

#[derive(Clone, Copy, Default)]
struct Arc {
    from: u32,
    to: u32,
    distance: i64,
}

/// The links, sorted by counting, so that those into a task come before those out of it.
fn arcs_in_order(instance: &Instance, order: &[usize]) -> Vec<Arc> {
    let mut next_slot = vec![0; order.len()];
    for link in instance.links() {
        next_slot[link.from] += 1;
    }
    let mut slots = 0;
    for &task in order {
        slots += std::mem::replace(&mut next_slot[task], slots);
    }
    let mut arcs = vec![Arc::default(); slots];
    for link in instance.links() {
        let (from, to) = (link.from as u32, link.to as u32);
        arcs[next_slot[link.from]] = Arc { from, to, distance: instance.distance(link) };
        next_slot[link.from] += 1;
    }
    arcs
}
