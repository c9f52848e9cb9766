//! The choice of the partial schedules that go on to the next period.

use std::ops::Range;

const EMPTY: u32 = u32::MAX;

/// A state of the next period, as its parent and the tasks that start in this one.
#[derive(Clone)]
pub(super) struct Child {
    pub loss: f64,
    /// The loss, with a guess at what is bound to follow.
    rank: f64,
    /// Stands for the started tasks and the starts that still bear on others: all that the future depends on.
    key: u64,
    pub parent: u32,
    tasks: Range<u32>,
}

/// Keeps the children with the least loss, and of those with one future only the best.
#[derive(Default)]
pub(super) struct Children {
    width: usize,
    /// A child that ranks this badly is of no interest.
    pub cutoff: f64,
    /// Whether a child was lost for lack of room or time.
    pub overflowed: bool,
    children: Vec<Child>,
    tasks: Vec<u32>,
    /// An open hash table of indices into `children`.
    slots: Vec<u32>,
}

impl Children {
    pub fn reset(&mut self, width: usize, cutoff: f64) {
        let expected = self.children.len();
        self.width = width;
        self.cutoff = cutoff;
        self.overflowed = false;
        self.children.clear();
        self.tasks.clear();
        self.rehash(expected);
    }

    #[inline]
    pub fn add(&mut self, parent: usize, tasks: &[u32], key: u64, loss: f64, rank: f64) {
        if self.overflowed && rank >= self.cutoff {
            return;
        }
        let slot = self.slot(key);
        let first = self.tasks.len() as u32;
        let child = Child {
            loss,
            rank,
            key,
            parent: parent as u32,
            tasks: first..first + tasks.len() as u32,
        };
        match self.children.get_mut(self.slots[slot] as usize) {
            Some(twin) if twin.loss <= loss => return,
            Some(twin) => *twin = child,
            None => {
                self.slots[slot] = self.children.len() as u32;
                self.children.push(child);
            }
        }
        self.tasks.extend_from_slice(tasks);
        if self.children.len() >= 2 * self.width {
            self.narrow();
            self.rehash(self.width);
        } else if 2 * self.children.len() >= self.slots.len() {
            self.rehash(self.children.len());
        }
    }

    /// The best children, the very best first, each with the tasks that it starts.
    pub fn survivors(&mut self) -> impl Iterator<Item = (&Child, &[u32])> {
        self.narrow();
        self.children.sort_unstable_by(|a, b| a.rank.total_cmp(&b.rank));
        self.children
            .iter()
            .map(|child| (child, &self.tasks[child.tasks.start as usize..child.tasks.end as usize]))
    }

    fn narrow(&mut self) {
        if self.children.len() > self.width {
            let first_out = self
                .children
                .select_nth_unstable_by(self.width, |a, b| a.rank.total_cmp(&b.rank))
                .1;
            self.cutoff = self.cutoff.min(first_out.rank);
            self.children.truncate(self.width);
            self.overflowed = true;
        }
    }

    #[inline]
    fn slot(&self, key: u64) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = key as usize & mask;
        while self.children.get(self.slots[slot] as usize).is_some_and(|child| child.key != key) {
            slot = (slot + 1) & mask;
        }
        slot
    }

    fn rehash(&mut self, count: usize) {
        self.slots.clear();
        self.slots.resize((4 * count + 16).next_power_of_two(), EMPTY);
        for index in 0..self.children.len() {
            let slot = self.slot(self.children[index].key);
            self.slots[slot] = index as u32;
        }
    }
}
