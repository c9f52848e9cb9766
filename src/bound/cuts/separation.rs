//! Finds, slot by slot, the cut that the relaxed schedule breaks most.

use super::Cut;
use super::covering::{self, HEAVIEST};
use super::set_search::{Goal, MOST_MEMBERS, SetSearch};
use crate::bound::grid::Grid;
use crate::bound::state::State;
use crate::model::Period;
use crate::problem::{Problem, Sequence};

/// A task that runs for less of a slot is left out of its linear program.
const LEAST_SHARE: f32 = 0.01;
/// So are all but this many. A slot with twice as many has no cut worth the search.
const MOST_SHARES: usize = 40;
/// A cut is added if the relaxed schedule takes more of it than this.
const LEAST_LOAD: f64 = 1.02;
/// A smaller part in a cut is dropped.
const LEAST_WEIGHT: f64 = 0.02;
/// In typical durations, how far away a task may run and still get a part in a cut.
const REACH: f64 = 1.5;
const STEPS_PER_SLOT: isize = 1_000_000;
const STEPS_PER_TURN: isize = 2_000_000;
/// One step of the search for sets, on a typical core.
const SECONDS_PER_STEP: f64 = 2.5e-9;

/// A search through all slots, made in short turns.
pub(in crate::bound) struct Separation {
    /// For each slot, the share that runs of each task, with the largest first.
    running: Vec<Vec<(f32, usize)>>,
    /// How many slots away a task counts as running nearby.
    reach: usize,
    next_slot: usize,
    /// In order of their slots.
    pub cuts: Vec<Cut>,
}

impl Separation {
    pub fn new(problem: &Problem, grid: &Grid, state: &State) -> Self {
        let mut running = vec![Vec::new(); grid.width];
        for task in problem.tasks().filter(|&task| !problem.uses[task].is_empty()) {
            let started = state.started(grid, task);
            for slot in grid.runs[task].clone() {
                let share = grid.durations[task].running(started, slot);
                if share > LEAST_SHARE {
                    running[slot].push((share, task));
                }
            }
        }
        running.iter_mut().for_each(|shares| shares.sort_unstable_by(|a, b| b.0.total_cmp(&a.0)));
        let reach = (REACH * problem.typical_duration() / f64::from(grid.stride)).ceil() as usize;
        Self { running, reach, next_slot: 1, cuts: Vec::new() }
    }

    pub fn is_over(&self) -> bool {
        self.next_slot == self.running.len()
    }

    /// Searches some more slots, and gives the seconds of work.
    pub fn go_on(&mut self, problem: &Problem, sequence: &Sequence, stride: Period) -> f64 {
        let mut steps = 0;
        while !self.is_over() && steps < STEPS_PER_TURN {
            let slot = self.next_slot;
            self.next_slot += 1;
            if !(2..=2 * MOST_SHARES).contains(&self.running[slot].len()) {
                continue;
            }
            let here = self.running[slot].iter().take(MOST_SHARES);
            let shares: Vec<f64> = here.map(|each| each.0.into()).collect();
            let tasks = self.members(slot);
            let first = (slot as Period - 1) * stride;
            let mut sets = SetSearch::new(problem, sequence, &tasks, first..first + stride);
            sets.steps_left = STEPS_PER_SLOT;
            if let Some(weights) = covering::weights(&mut sets, &shares, LEAST_LOAD) {
                let weights = lift(&mut sets, weights, tasks.len());
                let shares = tasks.iter().zip(weights).filter(|share| share.1 >= LEAST_WEIGHT);
                let shares: Vec<_> =
                    shares.map(|(&task, weight)| (task as u32, share_of(weight))).collect();
                self.cuts.extend((shares.len() > 1).then_some(Cut { slot, shares }));
            }
            steps += STEPS_PER_SLOT - sets.steps_left + 2 * (tasks.len() * tasks.len()) as isize;
        }
        steps as f64 * SECONDS_PER_STEP
    }

    /// The tasks of a slot, and then those that run nearby, which would be the first to take their place.
    fn members(&self, slot: usize) -> Vec<usize> {
        let nearby = (0..=self.reach).flat_map(|away| [slot.saturating_sub(away), slot + away]);
        let mut tasks = Vec::new();
        for &(_, task) in nearby.filter_map(|slot| self.running.get(slot)).flatten() {
            if tasks.len() < MOST_MEMBERS && !tasks.contains(&task) {
                tasks.push(task);
            }
        }
        tasks
    }
}

/// Gives each member that has no weight the most that keeps every set within [`HEAVIEST`].
fn lift(sets: &mut SetSearch, mut weights: Vec<f64>, members: usize) -> Vec<f64> {
    weights.resize(members, 0.0);
    weights.iter_mut().filter(|weight| **weight < LEAST_WEIGHT).for_each(|weight| *weight = 0.0);
    let goal = Goal { floor: 0.0, enough: 1.0 - LEAST_WEIGHT, patience: isize::MAX };
    for member in 0..members {
        if weights[member] == 0.0 {
            let Some(others) = sets.heaviest(&weights, Some(member), goal) else { break };
            let others = others.map_or(0.0, |set| set.0);
            weights[member] = if others < goal.enough { 1.0 - others } else { 0.0 };
        }
    }
    weights
}

/// A weight as a share of the cut, with a margin for the rounding of the search and of `f32`.
fn share_of(weight: f64) -> f32 {
    (weight / HEAVIEST * (1.0 - 1e-6)) as f32
}
