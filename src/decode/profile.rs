//! The capacity left in each period, and the search for room in it.

use super::Packing;
use super::lanes::{Block, Lanes, Load, Operation, PADDING, block_periods};
use crate::model::Period;

/// The periods that one step of a scan tests.
pub(super) const STRIDE: usize = 64;
/// Tasks up to this long are found within one stride by shifting bits.
const SHORT: usize = 32;

/// What is left of every resource in every period. Its methods allocate nothing.
#[derive(Clone, Debug)]
pub(crate) struct Profile<'a> {
    pub(super) packing: &'a Packing,
    blocks: Vec<Block>,
}

impl<'a> Profile<'a> {
    pub fn new(packing: &'a Packing) -> Self {
        Self { packing, blocks: packing.empty.clone() }
    }

    pub fn bytes(&self) -> usize {
        size_of_val(self.blocks.as_slice())
    }

    pub fn clear(&mut self) {
        self.blocks.copy_from_slice(&self.packing.empty);
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.blocks.copy_from_slice(&other.blocks);
    }

    /// Places a task at the first start in `first ..= last` where it fits.
    #[inline]
    pub fn place_first(
        &mut self,
        task: usize,
        duration: Period,
        first: Period,
        last: Period,
    ) -> Option<Period> {
        self.place_within::<true>(task, duration, first, last)
    }

    /// Places a task at the last start in `first ..= last` where it fits.
    #[inline]
    pub fn place_last(
        &mut self,
        task: usize,
        duration: Period,
        first: Period,
        last: Period,
    ) -> Option<Period> {
        self.place_within::<false>(task, duration, first, last)
    }

    /// Places a task where it is known to fit.
    #[inline]
    pub fn place(&mut self, task: usize, duration: Period, start: Period) {
        let kernel = self.packing.kernel;
        kernel.run(Change::<true>(self.holding(task, duration), slot(start)));
    }

    /// Takes out a task that was placed.
    #[inline]
    pub fn remove(&mut self, task: usize, duration: Period, start: Period) {
        let kernel = self.packing.kernel;
        kernel.run(Change::<false>(self.holding(task, duration), slot(start)));
    }

    #[inline(always)]
    fn place_within<const FIRST: bool>(
        &mut self,
        task: usize,
        duration: Period,
        first: Period,
        last: Period,
    ) -> Option<Period> {
        if first > last {
            return None;
        }
        debug_assert!(first >= 0 && last + duration <= self.packing.horizon);
        let kernel = self.packing.kernel;
        let found =
            kernel.run(Place::<FIRST>(self.holding(task, duration), slot(first), slot(last)));
        found.map(|slot| (slot - PADDING) as Period)
    }

    #[inline(always)]
    pub(super) fn holding(&mut self, task: usize, duration: Period) -> Holding<'_> {
        Holding {
            blocks: &mut self.blocks,
            loads: &self.packing.loads[task],
            duration: duration as usize,
        }
    }
}

pub(super) fn slot(period: Period) -> usize {
    period as usize + PADDING
}

/// One task against the profile.
pub(super) struct Holding<'a> {
    pub blocks: &'a mut [Block],
    pub loads: &'a [Load],
    pub duration: usize,
}

impl Holding<'_> {
    /// A bit for each of the 64 slots from `base`, the start of a block, where the demands fit.
    #[inline(always)]
    pub fn room<L: Lanes, const NARROW: bool>(&self, lanes: L, base: usize) -> u64 {
        let width = block_periods(NARROW);
        let mut room = u64::MAX;
        for load in self.loads {
            let blocks = &self.blocks[load.first_block + base / width..][..STRIDE / width];
            let mut fits = 0;
            for (index, block) in blocks.iter().enumerate() {
                fits |= lanes.fits::<NARROW>(block, load) << (index * width);
            }
            room &= fits;
        }
        room
    }

    /// The bits of `room` that begin a run of the whole duration, for a short task.
    #[inline(always)]
    fn runs(&self, mut room: u64) -> u64 {
        for shift in DOUBLINGS[self.duration] {
            room &= room >> shift;
        }
        room
    }

    #[inline(always)]
    fn first_fit<L: Lanes, const NARROW: bool>(
        &self,
        lanes: L,
        mut start: usize,
        last: usize,
    ) -> Option<usize> {
        // There is room from `start` up to `clear`.
        let mut clear = start;
        while start <= last {
            let base = clear - clear % block_periods(NARROW);
            let room = self.room::<L, NARROW>(lanes, base);
            if self.duration <= SHORT {
                let runs = self.runs(room) >> (start - base);
                if runs != 0 {
                    return Some(start + runs.trailing_zeros() as usize)
                        .filter(|&start| start <= last);
                }
                start = base + STRIDE - room.leading_ones() as usize;
                clear = start;
            } else {
                let needed = (start + self.duration - base).min(STRIDE);
                let blocked = !room >> (clear - base) << (clear - base) << (STRIDE - needed);
                clear = base + needed;
                if blocked != 0 {
                    start = clear - blocked.leading_zeros() as usize;
                } else if clear == start + self.duration {
                    return Some(start);
                }
            }
        }
        None
    }

    #[inline(always)]
    fn last_fit<L: Lanes, const NARROW: bool>(
        &self,
        lanes: L,
        first: usize,
        start: usize,
    ) -> Option<usize> {
        let mut finish = start + self.duration;
        // There is room from `clear` up to `finish`.
        let mut clear = finish;
        while finish >= first + self.duration {
            let base = clear.next_multiple_of(block_periods(NARROW)) - STRIDE;
            let room = self.room::<L, NARROW>(lanes, base);
            let start = finish - self.duration;
            if self.duration <= SHORT {
                let runs = self.runs(room) << (base + STRIDE - 1 - start);
                if runs != 0 {
                    return Some(start - runs.leading_zeros() as usize)
                        .filter(|&start| start >= first);
                }
                finish = base + room.trailing_ones() as usize;
                clear = finish;
            } else {
                let above = base + STRIDE - clear;
                clear = start.max(base);
                let blocked = !room << above >> above >> (clear - base);
                if blocked != 0 {
                    finish = clear + blocked.trailing_zeros() as usize;
                } else if clear == start {
                    return Some(start);
                }
            }
        }
        None
    }

    #[inline(always)]
    fn change<L: Lanes, const NARROW: bool>(self, lanes: L, start: usize, take: bool) {
        let width = block_periods(NARROW);
        let first = start / width;
        let offset = start % width;
        for load in self.loads {
            let change = if take { load.demand.wrapping_neg() } else { load.demand };
            let blocks = &mut self.blocks[load.first_block + first..];
            if self.duration <= 17 {
                // A fixed number of blocks costs less than a mispredicted loop.
                let periods = ((1 << self.duration) - 1) << offset;
                for (index, block) in blocks[..16 / width + 1].iter_mut().enumerate() {
                    lanes.add::<NARROW>(block, periods >> (index * width), change);
                }
            } else {
                let end = offset + self.duration;
                let mut periods = u64::MAX << offset;
                for block in &mut blocks[..end / width] {
                    lanes.add::<NARROW>(block, periods, change);
                    periods = u64::MAX;
                }
                lanes.add::<NARROW>(&mut blocks[end / width], (1 << (end % width)) - 1, change);
            }
        }
    }
}

/// For each short duration, the shifts that grow runs of one period into runs of that length.
const DOUBLINGS: [[u8; 5]; SHORT + 1] = {
    let mut table = [[0; 5]; SHORT + 1];
    let mut entry = 5;
    while entry < 5 * table.len() {
        let duration = entry / 5;
        let covered = 1 << (entry % 5);
        let missing = duration.saturating_sub(covered);
        table[duration][entry % 5] = if missing < covered { missing } else { covered } as u8;
        entry += 1;
    }
    table
};

/// Finds the first or the last room between two slots, and takes it.
struct Place<'a, const FIRST: bool>(Holding<'a>, usize, usize);

impl<const FIRST: bool> Operation for Place<'_, FIRST> {
    type Output = Option<usize>;

    #[inline(always)]
    fn run<L: Lanes, const NARROW: bool>(self, lanes: L) -> Option<usize> {
        let Self(task, first, last) = self;
        if task.loads.is_empty() {
            return Some(if FIRST { first } else { last });
        }
        let start = if FIRST {
            task.first_fit::<L, NARROW>(lanes, first, last)
        } else {
            task.last_fit::<L, NARROW>(lanes, first, last)
        }?;
        task.change::<L, NARROW>(lanes, start, true);
        Some(start)
    }
}

/// Takes or gives back the room at a slot.
struct Change<'a, const TAKE: bool>(Holding<'a>, usize);

impl<const TAKE: bool> Operation for Change<'_, TAKE> {
    type Output = ();

    #[inline(always)]
    fn run<L: Lanes, const NARROW: bool>(self, lanes: L) {
        self.0.change::<L, NARROW>(lanes, self.1, TAKE);
    }
}
