//! Simulated annealing on a genome, decoding only from where a move changes the list.
//!
//! A cursor sweeps the list, and keeps the profile of the tasks before it. Each move begins at
//! the cursor. Its decoding ends early if it changes nothing, or once it has lost far too much.

use std::ops::Range;

use rand::RngExt;

use super::moves::{Slider, flip};
use super::{Cooling, Random};
use crate::decode::{Decoder, Genome, Profile};
use crate::model::Period;
use crate::problem::{Pace, Plan};

/// The time to place one task on a typical core.
const SECONDS_PER_PLACEMENT: f64 = 70e-9;
/// The placements between two looks at the clock.
const BATCH: usize = 2000;
/// The most positions that a task slides.
const REACH: f32 = 45.0;
/// The share of moves that change which tasks wait.
const FLIP_SHARE: f32 = 0.05;

/// The best schedule met on a walk from `genome`; `None` if that has no schedule.
pub(crate) fn anneal_list(
    decoder: Decoder,
    genome: Genome,
    cooling: Cooling,
    pace: Pace,
    random: &mut Random,
) -> Option<Plan> {
    let mut walk = Walk::new(decoder, genome)?;
    let mut best = Plan { starts: walk.starts.clone(), value: walk.value };
    while let Some(used) = pace.used(walk.placements as f64 * SECONDS_PER_PLACEMENT) {
        let temperature = walk.typical_loss * cooling.at(used);
        let batch_end = walk.placements + BATCH;
        while walk.placements < batch_end {
            walk.step(temperature, random);
            if walk.value > best.value {
                best.starts.copy_from_slice(&walk.starts);
                best.value = walk.value;
            }
        }
    }
    Some(best)
}

struct Walk<'a> {
    decoder: Decoder<'a>,
    current: Genome,
    starts: Vec<Period>,
    value: f64,
    /// Where the forward pass put each early task of `current`.
    forward: Vec<Period>,
    /// Equal to `current` between steps.
    trial: Genome,
    trial_forward: Vec<Period>,
    cursor: usize,
    /// The profile of the early tasks before the cursor, at their `forward` starts.
    before_cursor: Profile<'a>,
    slider: Slider,
    scratch: Vec<usize>,
    typical_loss: f64,
    /// The work so far, and what a step adds before it places anything.
    placements: usize,
    step_overhead: usize,
}

impl<'a> Walk<'a> {
    fn new(mut decoder: Decoder<'a>, genome: Genome) -> Option<Self> {
        let problem = decoder.problem;
        let mut before_cursor = decoder.profile.clone();
        before_cursor.clear();
        decoder.place_early(&genome.list[..genome.early])?;
        let forward = decoder.starts.clone();
        Some(Self {
            value: decoder.finish(&genome)?,
            starts: decoder.starts.clone(),
            typical_loss: problem.typical_loss(&decoder.starts),
            decoder,
            trial: genome.clone(),
            current: genome,
            trial_forward: forward.clone(),
            forward,
            cursor: 0,
            step_overhead: 3 + problem.len() / 128 + before_cursor.bytes() / 2048,
            before_cursor,
            slider: Slider::new(problem),
            scratch: Vec::with_capacity(problem.len()),
            placements: 0,
        })
    }

    fn step(&mut self, temperature: f64, random: &mut Random) {
        self.placements += self.step_overhead;
        self.advance_cursor();
        let flips = random.random::<f32>() < FLIP_SHARE;
        let changed = if flips { self.flip(random) } else { self.slide(random) };
        let allowed_loss = -temperature * f64::from(random.random::<f32>().ln());
        // The rest of the list seldom wins back more than this.
        let hopeless_loss = allowed_loss + 1.5 * temperature + self.typical_loss;
        match self.evaluate(changed.clone(), flips, hopeless_loss) {
            Some(value) if value >= self.value - allowed_loss => self.accept(value),
            _ if flips => self.trial.copy_from(&self.current),
            _ => self.trial.list[changed.clone()].copy_from_slice(&self.current.list[changed]),
        }
    }

    fn advance_cursor(&mut self) {
        if self.cursor + 1 == self.current.list.len() {
            self.cursor = 0;
            self.before_cursor.clear();
            self.sort();
            return;
        }
        if self.cursor < self.current.early {
            let task = self.current.list[self.cursor];
            self.before_cursor.place(task, self.decoder.problem.duration[task], self.forward[task]);
        }
        self.cursor += 1;
    }

    /// Puts the list in order of time, so that neighbours in it compete for the same periods.
    fn sort(&mut self) {
        let problem = self.decoder.problem;
        let keys = &mut self.trial_forward;
        for task in problem.tasks() {
            keys[task] = problem.predecessors[task]
                .iter()
                .map(|arc| keys[arc.task()])
                .fold(self.starts[task], Period::max);
        }
        let (early, late) = self.current.list.split_at_mut(self.current.early);
        early.sort_by_key(|&task| keys[task]);
        late.sort_by_key(|&task| keys[task]);
        self.trial.list.copy_from_slice(&self.current.list);
    }

    /// Slides a task from the cursor, one to it, or both, and returns the positions that may have changed.
    fn slide(&mut self, random: &mut Random) -> Range<usize> {
        let (problem, Genome { list, early, .. }) = (self.decoder.problem, &mut self.trial);
        let end = if self.cursor < *early { *early } else { list.len() };
        let changed = self.cursor
            ..end.min(self.cursor + 2 + (random.random::<f32>().powi(2) * REACH) as usize);
        let stretch = &mut list[changed.clone()];
        match random.random::<f32>() {
            ..0.3 => self.slider.pull(problem, stretch),
            ..0.6 => self.slider.push(problem, stretch),
            _ => self.slider.swap(problem, stretch),
        }
        changed
    }

    /// Turns round the wish of the task at the cursor, and returns the positions that may have changed.
    fn flip(&mut self, random: &mut Random) -> Range<usize> {
        let Self { decoder: Decoder { problem, .. }, trial, current, .. } = self;
        flip(problem, trial, current.list[self.cursor], random.random(), &mut self.scratch);
        self.placements += problem.len() / 8;
        let shared = current.early.min(trial.early);
        (0..shared)
            .find(|&position| trial.list[position] != current.list[position])
            .unwrap_or(shared)..problem.len()
    }

    /// The value of the trial, or `None` if it is infeasible, hopeless or no change.
    fn evaluate(&mut self, changed: Range<usize>, flips: bool, hopeless_loss: f64) -> Option<f64> {
        let Self { decoder, trial, forward, current, .. } = self;
        let problem = decoder.problem;
        let held = self.cursor.min(current.early);
        let first = changed.start.min(trial.early);
        decoder.starts.copy_from_slice(forward);
        decoder.profile.copy_from(&self.before_cursor);
        for &task in &current.list[first.min(held)..held] {
            decoder.profile.remove(task, problem.duration[task], forward[task]);
        }
        for &task in &current.list[held.min(first)..first] {
            decoder.profile.place(task, problem.duration[task], forward[task]);
        }

        let mut loss = 0.0;
        let mut differs = flips;
        for position in first..trial.early {
            let task = trial.list[position];
            let (old, new) = (forward[task], decoder.place_next(task)?);
            self.placements += 1;
            differs |= new != old;
            loss += problem.weight[task].max(0.0)
                * (problem.discount[old as usize] - problem.discount[new as usize]);
            if position + 1 >= changed.end && (!differs || loss > hopeless_loss) {
                return None;
            }
        }
        self.trial_forward.copy_from_slice(&decoder.starts);
        self.placements += problem.len() - trial.early + problem.len() / 3;
        decoder.finish(trial)
    }

    fn accept(&mut self, value: f64) {
        let Self { decoder, trial, current, cursor, .. } = self;
        let same_before_cursor =
            trial.early == current.early && trial.list[..*cursor] == current.list[..*cursor];
        self.value = value;
        self.starts.copy_from_slice(&decoder.starts);
        std::mem::swap(&mut self.forward, &mut self.trial_forward);
        current.copy_from(trial);
        if !same_before_cursor {
            self.before_cursor.clear();
            for &task in &current.list[..current.early.min(*cursor)] {
                self.before_cursor.place(task, decoder.problem.duration[task], self.forward[task]);
            }
        }
    }
}
