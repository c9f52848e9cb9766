//! Resources packed side by side in words, so that one subtraction tests them all.
//!
//! Each resource has a field just wide enough for its capacity, under a guard bit. A demand that
//! does not fit borrows from its guard. Resources that overflow a word go on to further planes.

use super::lanes::{Block, Kernel, Load, PADDING};
use crate::model::Period;
use crate::problem::{Jagged, Problem};

/// The place of one resource.
#[derive(Clone, Copy)]
struct Field {
    plane: usize,
    shift: u32,
}

/// What all profiles of one problem share.
#[derive(Debug)]
pub(crate) struct Packing {
    pub(super) kernel: Kernel,
    pub(super) loads: Jagged<Load>,
    /// The profile with no task placed.
    pub(super) empty: Vec<Block>,
    pub horizon: Period,
}

impl Packing {
    /// Covers the periods before `horizon`, with the fastest kernel that this processor runs.
    pub fn new(problem: &Problem, horizon: Period) -> Self {
        Self::with_kernel(problem, horizon, Kernel::fastest)
    }

    pub(super) fn with_kernel(
        problem: &Problem,
        horizon: Period,
        choose: impl Fn(bool) -> Kernel,
    ) -> Self {
        let (fields, guards) = lay_out(problem);
        let narrow = is_narrow(&guards);
        // Where a word holds two periods, each pattern stands in both halves.
        let spread = |pattern: u64| if narrow { pattern | pattern << 32 } else { pattern };
        let plane_blocks = plane_blocks(horizon, narrow);

        let mut periods = vec![0; horizon as usize];
        let mut empty = Vec::with_capacity(guards.len() * plane_blocks);
        for (plane, &guard) in guards.iter().enumerate() {
            periods.fill(guard);
            for (capacity, field) in
                problem.capacities.iter().zip(&fields).filter(|(_, f)| f.plane == plane)
            {
                for (span, units) in capacity.spans(horizon) {
                    periods[span]
                        .iter_mut()
                        .for_each(|word| *word |= (units as u64) << field.shift);
                }
            }
            let at = |slot: usize| {
                *slot.checked_sub(PADDING).and_then(|t| periods.get(t)).unwrap_or(&guard)
            };
            let word = |index: usize| {
                if narrow { at(2 * index) | at(2 * index + 1) << 32 } else { at(index) }
            };
            empty.extend(
                (0..plane_blocks).map(|block| Block(std::array::from_fn(|i| word(8 * block + i)))),
            );
        }

        let loads_of = |task: usize| {
            let planes = problem.uses[task]
                .chunk_by(|a, b| fields[a.resource].plane == fields[b.resource].plane);
            planes.map(|uses| {
                let plane = fields[uses[0].resource].plane;
                let demand =
                    uses.iter().map(|used| (used.quantity as u64) << fields[used.resource].shift);
                Load {
                    first_block: plane * plane_blocks,
                    demand: spread(demand.sum()),
                    guard: spread(guards[plane]),
                }
            })
        };
        Self {
            kernel: choose(narrow),
            loads: problem.tasks().map(loads_of).collect(),
            empty,
            horizon,
        }
    }

    /// The size of one profile.
    pub fn bytes(problem: &Problem, horizon: Period) -> u64 {
        let guards = lay_out(problem).1;
        (guards.len() * plane_blocks(horizon, is_narrow(&guards)) * size_of::<Block>()) as u64
    }
}

/// Each resource's field, and each plane's guard bits.
fn lay_out(problem: &Problem) -> (Vec<Field>, Vec<u64>) {
    let mut guards: Vec<u64> = Vec::new();
    let mut used = u64::BITS;
    let fields = problem.capacities.iter().map(|capacity| {
        let width = i64::BITS - capacity.peak().leading_zeros() + 1;
        if used + width > u64::BITS {
            guards.push(0);
            used = 0;
        }
        let field = Field { plane: guards.len() - 1, shift: used };
        used += width;
        guards[field.plane] |= 1 << (used - 1);
        field
    });
    (fields.collect(), guards)
}

fn is_narrow(guards: &[u64]) -> bool {
    guards.iter().all(|guard| guard >> 32 == 0)
}

fn plane_blocks(horizon: Period, narrow: bool) -> usize {
    (horizon as usize + 3 * PADDING).div_ceil(if narrow { 16 } else { 8 })
}
