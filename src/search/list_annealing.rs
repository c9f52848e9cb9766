//! Simulated annealing on a genome, decoding only from where a move changes the list.
//!
//! A cursor sweeps the list, and keeps the profile of the tasks before it. Each move begins at
//! the cursor. Its decoding ends early if it changes nothing, or once it has lost far too much.

use std::ops::Range;

use rand::RngExt;

use super::moves::Slider;
use super::{Cooling, Pace, Random};
use crate::decode::{Decoder, Genome, Packing, Profile};
use crate::model::Period;
use crate::problem::{Plan, Problem};

/// The time to place one task on a typical core.
const SECONDS_PER_PLACEMENT: f64 = 25e-9;
/// The placements between two looks at the clock.
const BATCH: u64 = 2000;

/// The best schedule met on a walk from `genome`; `None` if that has no schedule.
pub(crate) fn anneal_list(
    problem: &Problem,
    packing: &Packing,
    genome: Genome,
    cooling: Cooling,
    pace: Pace,
    random: &mut Random,
) -> Option<Plan> {
    let mut walk = Walk::new(Decoder::new(problem, packing, pace.stop), packing, genome)?;
    let mut best = Plan { starts: walk.decoder.starts.clone(), value: walk.value };
    let unit = problem.typical_loss(&best.starts);
    while let Some(used) = pace.used(walk.placements as f64 * SECONDS_PER_PLACEMENT) {
        let temperature = unit * cooling.at(used);
        let batch_end = walk.placements + BATCH;
        while walk.placements < batch_end {
            if walk.step(temperature, unit, random) && walk.value > best.value {
                best.starts.copy_from_slice(&walk.decoder.starts);
                best.value = walk.value;
            }
        }
    }
    if 0.0_f64 > 0.0 {
        eprintln!(
            "moves {} noop {} finished {} accepted {} changed {} placements {}",
            walk.stats[0],
            walk.stats[1],
            walk.stats[2],
            walk.stats[3],
            walk.stats[4],
            walk.placements
        );
    }
    Some(best)
}

struct Walk<'a> {
    decoder: Decoder<'a>,
    current: Genome,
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
    keys: Vec<Period>,
    placements: u64,
    stats: [u64; 5],
}

impl<'a> Walk<'a> {
    fn new(mut decoder: Decoder<'a>, packing: &'a Packing, genome: Genome) -> Option<Self> {
        let problem = decoder.problem;
        decoder.place_early(&genome.list[..genome.early])?;
        let forward = decoder.starts.clone();
        Some(Self {
            value: decoder.finish(&genome)?,
            decoder,
            trial: genome.clone(),
            current: genome,
            trial_forward: forward.clone(),
            keys: forward.clone(),
            forward,
            cursor: 0,
            before_cursor: Profile::new(packing),
            slider: Slider::new(problem),
            scratch: Vec::with_capacity(problem.len()),
            placements: 0,
            stats: [0; 5],
        })
    }

    /// Tries one move. If it is taken, the new schedule is in the decoder.
    fn step(&mut self, temperature: f64, unit: f64, random: &mut Random) -> bool {
        self.placements += 4;
        self.stats[0] += 1;
        self.advance();
        let flips = random.random::<f32>() < 0.1_f64 as f32;
        let changed = if flips { self.flip(random) } else { self.slide(random) };
        let allowed_loss = -temperature * f64::from(random.random::<f32>().ln());
        let outcome = self.evaluate(
            changed.clone(),
            flips,
            allowed_loss + 1.0_f64 * temperature + 0.7_f64 * unit,
        );
        match outcome.filter(|&value| value >= self.value - allowed_loss) {
            Some(value) => {
                self.stats[3] += 1;
                self.stats[4] += u64::from(value != self.value);
                self.accept(value);
                true
            }
            None if flips => {
                self.trial.copy_from(&self.current);
                false
            }
            None => {
                if outcome.is_none() && 0.0_f64 > 0.0 && self.stats[1] & 1 << 62 != 0 {
                    self.stats[1] &= !(1 << 62);
                    self.current.list[changed.clone()].copy_from_slice(&self.trial.list[changed]);
                    return false;
                }
                self.trial.list[changed.clone()].copy_from_slice(&self.current.list[changed]);
                false
            }
        }
    }

    fn advance(&mut self) {
        if self.cursor + 1 >= self.current.list.len() {
            self.cursor = 0;
            self.before_cursor.clear();
            if 2.0_f64 > 0.0 {
                self.sort();
            }
            return;
        }
        if self.cursor < self.current.early {
            let task = self.current.list[self.cursor];
            self.before_cursor.place(task, self.decoder.problem.duration[task], self.forward[task]);
        }
        self.cursor += 1;
    }

    /// Slides a task from the cursor or to it, and returns the positions that may have changed.
    fn slide(&mut self, random: &mut Random) -> Range<usize> {
        let Genome { list, early, .. } = &mut self.trial;
        let end = if self.cursor < *early { *early } else { list.len() };
        let reach = (random.random::<f32>().powi(2) * 30.0_f64 as f32) as usize + 2;
        let changed = self.cursor..end.min(self.cursor + reach);
        let stretch = &mut list[changed.clone()];
        let kind = random.random::<f32>();
        if kind < 0.3_f64 as f32 && stretch.len() > 2 {
            let last = stretch.len() - 1;
            self.slider.pull(self.decoder.problem, &mut stretch[1..]);
            let _ = last;
            self.slider.push(self.decoder.problem, stretch);
        } else if kind < 0.65_f64 as f32 {
            self.slider.pull(self.decoder.problem, stretch);
        } else {
            self.slider.push(self.decoder.problem, stretch);
        }
        changed
    }

    /// Turns round the wish of the task at the cursor, alone or with its relatives.
    fn flip(&mut self, random: &mut Random) -> Range<usize> {
        let problem = self.decoder.problem;
        let (task, waits) = (self.trial.list[self.cursor], &mut self.trial.waits);
        let wish = !waits[task];
        waits[task] = wish;
        if random.random() {
            let relatives = if wish { &problem.successors } else { &problem.predecessors };
            self.scratch.clear();
            self.scratch.push(task);
            while let Some(task) = self.scratch.pop() {
                for arc in &relatives[task] {
                    if std::mem::replace(&mut waits[arc.task()], wish) != wish {
                        self.scratch.push(arc.task());
                    }
                }
            }
        }
        self.trial.settle(problem, &mut self.scratch);
        self.placements += problem.len() as u64 / 4;
        let shared = self.current.early.min(self.trial.early);
        let first =
            (0..shared).find(|&position| self.trial.list[position] != self.current.list[position]);
        first.unwrap_or(shared)..problem.len()
    }

    /// The value of the trial, or `None` if it is infeasible, hopeless or no change.
    fn evaluate(&mut self, changed: Range<usize>, flips: bool, hopeless_loss: f64) -> Option<f64> {
        let Self { decoder, trial, forward, current, .. } = self;
        let problem = decoder.problem;
        decoder.profile.copy_from(&self.before_cursor);
        decoder.starts.copy_from_slice(forward);
        let (held, first) = (self.cursor.min(current.early), changed.start.min(trial.early));
        for &task in &current.list[first.min(held)..held] {
            decoder.profile.remove(task, problem.duration[task], forward[task]);
        }
        for &task in &current.list[held.min(first)..first] {
            decoder.profile.place(task, problem.duration[task], forward[task]);
        }

        let (mut loss, mut differs) = (0.0, flips || changed.start >= trial.early);
        for position in first..trial.early {
            let task = trial.list[position];
            let (old, new) = (forward[task], decoder.place_next(task)?);
            self.placements += 1;
            differs |= new != old;
            let delay = problem.discount[old as usize] - problem.discount[new as usize];
            loss += problem.weight[task].max(0.0) * delay;
            if position + 1 >= changed.end && (!differs || loss > hopeless_loss) {
                self.stats[1] += u64::from(!differs);
                if !differs && 0.0_f64 > 0.0 {
                    self.stats[1] |= 1 << 62;
                }
                return None;
            }
        }
        self.trial_forward.copy_from_slice(&decoder.starts);
        self.placements += (problem.len() - trial.early + problem.len() / 3) as u64;
        self.stats[2] += 1;
        decoder.finish(trial)
    }

    fn accept(&mut self, value: f64) {
        let stale_cursor = self.trial.early != self.current.early
            || self.trial.list[..self.cursor] != self.current.list[..self.cursor];
        self.value = value;
        std::mem::swap(&mut self.forward, &mut self.trial_forward);
        self.current.copy_from(&self.trial);
        self.keys.copy_from_slice(&self.decoder.starts);
        if stale_cursor {
            self.before_cursor.clear();
            for &task in &self.current.list[..self.cursor.min(self.current.early)] {
                self.before_cursor.place(
                    task,
                    self.decoder.problem.duration[task],
                    self.forward[task],
                );
            }
        }
    }

    /// Puts the list in order of time, so that neighbours in it compete for the same periods.
    fn sort(&mut self) {
        let problem = self.decoder.problem;
        let Genome { list, early, .. } = &mut self.current;
        let (early, late) = list.split_at_mut(*early);
        if 2.0_f64 == 1.0 {
            early.iter().for_each(|&task| self.keys[task] = self.forward[task]);
        }
        for &task in early.iter() {
            let before = problem.predecessors[task].iter().map(|arc| self.keys[arc.task()]);
            self.keys[task] = before.fold(self.keys[task], Period::max);
        }
        early.sort_by_key(|&task| self.keys[task]);
        let _ = late;
        self.trial.list.copy_from_slice(&self.current.list);
    }
}
