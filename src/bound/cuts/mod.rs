//! Cuts: rows that no set of tasks that can run together breaks, but the relaxation does.
//!
//! Each is a resource of capacity 1 that exists in one slot. It holds whatever the windows are.

mod covering;
mod separation;
mod set_search;

pub(super) use separation::Separation;

use std::ops::Range;

use crate::problem::Jagged;

/// Beside 1 for a resource. A task may be in many cuts, and each shortens its steps.
const TYPICAL_TERM: f32 = 0.5;

#[derive(Clone, Debug)]
pub(super) struct Cut {
    pub slot: usize,
    /// What each task takes of it while it runs.
    pub shares: Vec<(u32, f32)>,
}

/// A task's part in a cut, in the units of that cut's row.
#[derive(Clone, Copy, Debug)]
pub(super) struct Term {
    pub cut: u32,
    pub slot: u32,
    pub size: f32,
}

/// The cuts as rows of the relaxation.
pub(super) struct CutRows {
    pub cuts: Vec<Cut>,
    /// The capacity of each row. It is a power of two, so that the shares scale exactly.
    pub scales: Vec<f32>,
    pub steps: Vec<f32>,
    /// For each task, in order of their slots.
    pub terms: Jagged<Term>,
}

impl CutRows {
    /// `cuts` are in order of their slots, and `runs` has the slots in which each task may run.
    pub fn new(cuts: Vec<Cut>, runs: &[Range<usize>]) -> Self {
        let total = |cut: &Cut| cut.shares.iter().map(|share| share.1).sum::<f32>();
        let scale =
            |cut: &Cut| (TYPICAL_TERM * cut.shares.len() as f32 / total(cut)).log2().round().exp2();
        let scales: Vec<f32> = cuts.iter().map(scale).collect();
        let terms = cuts.iter().zip(&scales).enumerate().flat_map(|(index, (cut, &scale))| {
            let shares =
                cut.shares.iter().filter(|share| runs[share.0 as usize].contains(&cut.slot));
            shares.map(move |&(task, share)| {
                (
                    task as usize,
                    Term { cut: index as u32, slot: cut.slot as u32, size: share * scale },
                )
            })
        });
        Self {
            terms: Jagged::grouped(runs.len(), terms),
            steps: cuts
                .iter()
                .zip(&scales)
                .map(|(cut, scale)| 0.5 / (total(cut) * scale))
                .collect(),
            scales,
            cuts,
        }
    }

    /// The cuts of a grid of half the stride and this `width`, each with the index of its origin.
    pub fn halved(&self, width: usize) -> Vec<(Cut, usize)> {
        let halves = self.cuts.iter().enumerate().flat_map(|(index, cut)| {
            let slots = (2 * cut.slot - 1..=2 * cut.slot).filter(|&slot| slot < width);
            slots.map(move |slot| (Cut { slot, shares: cut.shares.clone() }, index))
        });
        let mut halves: Vec<_> = halves.collect();
        halves.sort_unstable_by_key(|(cut, origin)| (cut.slot, *origin));
        halves
    }

    /// The most that a task's terms add up to in any one slot.
    pub fn heaviest_slot(&self, task: usize) -> f32 {
        let slots = self.terms[task].chunk_by(|a, b| a.slot == b.slot);
        slots.map(|terms| terms.iter().map(|term| term.size).sum()).fold(0.0, f32::max)
    }
}
