//! The partial schedules of one period.

use std::ops::Range;

use super::children::Child;
use super::losses::Losses;
use crate::model::Period;
use crate::problem::Problem;

/// The trail of a schedule in which nothing has started.
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
pub(super) struct Started {
    pub task: u32,
    pub start: Period,
}

/// Every start of every partial schedule, each with the index of the one before it.
#[derive(Default)]
pub(super) struct Trails(Vec<(Started, u32)>);

impl Trails {
    pub fn starts(&self, problem: &Problem, mut trail: u32) -> Vec<Period> {
        let mut starts = problem.latest.clone();
        while let Some(&(started, before)) = self.0.get(trail as usize) {
            starts[started.task as usize] = started.start;
            trail = before;
        }
        starts
    }
}

pub(super) struct State {
    pub loss: f64,
    /// Stands for the set of started tasks.
    pub key: u64,
    pub trail: u32,
    recent: Range<u32>,
}

pub(super) struct Frontier {
    pub states: Vec<State>,
    /// For each state: its waiting tasks, those whose predecessors have all started, and the last period's room.
    words: Vec<u64>,
    /// The starts that bore on the last period.
    recent: Vec<Started>,
    set_words: usize,
    planes: usize,
}

#[inline]
pub(super) fn contains(set: &[u64], task: usize) -> bool {
    set[task / 64] >> (task % 64) & 1 != 0
}

#[inline]
pub(super) fn toggle(set: &mut [u64], task: usize) {
    set[task / 64] ^= 1 << (task % 64);
}

impl Frontier {
    pub fn root(problem: &Problem, planes: usize) -> Self {
        let set_words = problem.len().div_ceil(64);
        let mut words = vec![0; 2 * set_words + planes];
        for task in problem.tasks() {
            toggle(&mut words, task);
            if problem.predecessors[task].is_empty() {
                toggle(&mut words[set_words..], task);
            }
        }
        let states = vec![State { loss: 0.0, key: 0, trail: NONE, recent: 0..0 }];
        Self { states, words, recent: Vec::new(), set_words, planes }
    }

    pub fn len(&self) -> usize {
        self.states.len()
    }

    #[inline]
    fn words(&self, state: usize) -> &[u64] {
        let stride = 2 * self.set_words + self.planes;
        &self.words[state * stride..][..stride]
    }

    /// A state's waiting tasks, ready tasks, and room in the last period.
    #[inline]
    pub fn sets(&self, state: usize) -> (&[u64], &[u64], &[u64]) {
        let (waiting, rest) = self.words(state).split_at(self.set_words);
        let (ready, room) = rest.split_at(self.set_words);
        (waiting, ready, room)
    }

    #[inline]
    pub fn recent(&self, state: usize) -> &[Started] {
        let Range { start, end } = self.states[state].recent;
        &self.recent[start as usize..end as usize]
    }

    /// Becomes the children of `parents`.
    pub fn succeed<'a>(
        &mut self,
        parents: &Self,
        losses: &Losses,
        children: impl Iterator<Item = (&'a Child, &'a [u32])>,
        trails: &mut Trails,
    ) {
        let problem = losses.problem;
        let now = losses.now;
        self.states.clear();
        self.words.clear();
        self.recent.clear();
        for (child, tasks) in children {
            let parent = child.parent as usize;
            let first_word = self.words.len();
            let first_recent = self.recent.len();
            let State { mut key, mut trail, .. } = parents.states[parent];
            self.words.extend_from_slice(parents.words(parent));
            let (waiting, rest) = self.words[first_word..].split_at_mut(self.set_words);
            let (ready, room) = rest.split_at_mut(self.set_words);
            let bears_on_now =
                |started: &&Started| started.start + losses.spans[started.task as usize] > now;
            self.recent.extend(parents.recent(parent).iter().filter(bears_on_now));
            for &task in tasks {
                self.recent.push(Started { task, start: now });
                trails.0.push((Started { task, start: now }, trail));
                trail = trails.0.len() as u32 - 1;
                let task = task as usize;
                key ^= losses.keys[task];
                toggle(waiting, task);
                toggle(ready, task);
                for successor in problem.successors[task].iter().map(|arc| arc.task()) {
                    if !problem.predecessors[successor]
                        .iter()
                        .rev()
                        .any(|arc| contains(waiting, arc.task()))
                    {
                        toggle(ready, successor);
                    }
                }
            }
            for (plane, room) in room.iter_mut().enumerate() {
                let running = self.recent[first_recent..].iter().filter(|started| {
                    started.start + problem.duration[started.task as usize] > now
                });
                *room = losses.room[plane]
                    - running
                        .map(|started| losses.demand(started.task as usize)[plane])
                        .sum::<u64>();
            }
            self.states.push(State {
                loss: child.loss,
                key,
                trail,
                recent: first_recent as u32..self.recent.len() as u32,
            });
        }
    }
}
