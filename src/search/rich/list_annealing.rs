//! Simulated annealing on a genome. Missed dates and levels are allowed, at a price that follows
//! how often they are missed.
//!
//! A cursor sweeps the list, and keeps the schedule of the tasks before it. A move begins at the
//! cursor, so only the rest is decoded, and not even that if it changes nothing or is hopeless.

use rand::RngExt;

use super::{toggle, typical_loss};
use crate::decode::rich::{Decoder, Genome, Score, Wait};
use crate::model::Period;
use crate::problem::Pace;
use crate::rich::{LEFT_OUT, Plan, Rich};
use crate::search::moves::Slider;
use crate::search::{Cooling, Network, Random};

/// The time to place one task on a typical core.
const SECONDS_PER_PLACEMENT: f64 = 70e-9;
/// The placements between two looks at the clock.
const BATCH: usize = 2000;
/// The most positions that a task slides.
const REACH: f32 = 45.0;
/// The shares of moves that change which tasks wait, a mode where there is a choice, and an
/// optional group where there is one.
const WAIT_SHARE: f32 = 0.04;
const MODE_SHARE: f32 = 0.3;
const GROUP_SHARE: f32 = 0.02;
/// The most tasks that one move drops or takes on.
const MOST_TOGGLED: usize = 200;
/// In typical losses, for a typical duration too late or a typical draw too much.
const FIRST_PRICE: f64 = 5.0;
/// By how many powers of e a price could rise over a whole walk, and how much slower it falls.
const PRICE_SPEED: f64 = 60.0;
const PRICE_RELIEF: f64 = 0.4;

pub(crate) struct Annealed {
    /// The best feasible schedule that was met.
    pub best: Option<Plan>,
    /// Where the walk ended.
    pub last: Genome,
}

/// Walks from `genome` until the time is up, or until `is_enough` says so of what it has.
pub(crate) fn anneal_list(
    decoder: Decoder,
    genome: Genome,
    cooling: Cooling,
    pace: Pace,
    is_enough: impl Fn(Option<&Plan>) -> bool,
    random: &mut Random,
) -> Annealed {
    let mut walk = match Walk::new(decoder, &genome) {
        Some(walk) => walk,
        None => return Annealed { best: None, last: genome },
    };
    let mut used_before = 0.0;
    while let Some(used) = pace.used(walk.placements as f64 * SECONDS_PER_PLACEMENT) {
        if is_enough(walk.best.as_ref()) {
            break;
        }
        walk.reprice(((used - used_before) * PRICE_SPEED).min(0.5));
        used_before = used;
        let temperature = walk.typical_loss * cooling.at(used);
        let batch_end = walk.placements + BATCH;
        // Over a long horizon, even one batch takes too long.
        while walk.placements < batch_end && !pace.stop.is_raised() {
            walk.step(temperature, random);
        }
    }
    Annealed { best: walk.best, last: walk.current }
}

struct Walk<'a> {
    rich: &'a Rich,
    decoder: Decoder<'a>,
    current: Genome,
    score: Score,
    starts: Vec<Period>,
    /// Where each task of `current` was placed at first, and what it was worth there.
    early: Vec<(Period, f64)>,
    /// Equal to `current` between steps.
    trial: Genome,
    trial_early: Vec<(Period, f64)>,
    cursor: usize,
    /// It holds the tasks before the cursor.
    before_cursor: Decoder<'a>,
    best: Option<Plan>,
    typical_loss: f64,
    overrun_price: f64,
    shortage_price: f64,
    slider: Slider,
    scratch: Vec<usize>,
    /// The work so far.
    placements: usize,
}

/// What a move has done to the trial.
#[derive(Clone, Copy)]
enum Change {
    /// It has reordered the list from the cursor up to this position.
    Order(usize),
    /// It has changed ways or waits, of tasks from the cursor on.
    Tasks,
    Anything,
}

impl<'a> Walk<'a> {
    fn new(mut decoder: Decoder<'a>, genome: &Genome) -> Option<Self> {
        let rich = decoder.rich;
        let typical_loss = typical_loss(rich, decoder.tables.typical_duration);
        decoder.clear();
        let mut walk = Self {
            rich,
            before_cursor: decoder.clone(),
            decoder,
            current: genome.clone(),
            score: Score { value: 0.0, overrun: 0.0, shortage: 0.0 },
            starts: vec![0; rich.len()],
            early: vec![(0, 0.0); rich.len()],
            trial: genome.clone(),
            trial_early: vec![(0, 0.0); rich.len()],
            cursor: 0,
            best: None,
            typical_loss,
            overrun_price: FIRST_PRICE * typical_loss,
            shortage_price: FIRST_PRICE * typical_loss,
            slider: Slider::new(rich),
            scratch: Vec::new(),
            placements: 0,
        };
        let score = walk.evaluate(Change::Anything, f64::INFINITY)?;
        walk.accept(score, Change::Anything);
        Some(walk)
    }

    fn reprice(&mut self, rise: f64) {
        let limits = (0.05 * self.typical_loss, 1e12 * self.typical_loss);
        let prices = [
            (&mut self.overrun_price, self.score.overrun),
            (&mut self.shortage_price, self.score.shortage),
        ];
        for (price, missed) in prices {
            let factor = if missed > 0.0 { 1.0 + rise } else { 1.0 - PRICE_RELIEF * rise };
            *price = (*price * factor).clamp(limits.0, limits.1);
        }
    }

    fn penalty(&self, score: Score) -> f64 {
        self.overrun_price * score.overrun + self.shortage_price * score.shortage
    }

    fn step(&mut self, temperature: f64, random: &mut Random) {
        self.placements += 4 + self.rich.len() / 64;
        let change = self.propose(random);
        let allowed_loss = -temperature * f64::from(random.random::<f32>().ln());
        // The rest of the list seldom wins back more than this.
        let hopeless_loss =
            allowed_loss + 1.5 * temperature + self.typical_loss + self.penalty(self.score);
        let worth = |walk: &Self, score: Score| score.value - walk.penalty(score);
        match self.evaluate(change, hopeless_loss) {
            Some(score) if worth(self, score) >= worth(self, self.score) - allowed_loss => {
                self.accept(score, change)
            }
            _ => match change {
                Change::Order(end) => self.trial.list[self.cursor..end]
                    .copy_from_slice(&self.current.list[self.cursor..end]),
                Change::Tasks | Change::Anything => self.trial.copy_from(&self.current),
            },
        }
    }

    fn propose(&mut self, random: &mut Random) -> Change {
        let rich = self.rich;
        let is_at_end = self.cursor + 1 >= self.current.list.len();
        if is_at_end {
            self.cursor = 0;
            self.before_cursor.clear();
        } else if random.random_ratio(7, 8) {
            let task = self.current.list[self.cursor];
            self.before_cursor.place_next(task, self.current.ways[task]);
            self.cursor += 1;
        }
        let draw = random.random::<f32>();
        let task = self.current.list.get(self.cursor).copied();
        match task {
            _ if rich.groups.len() > 0 && (draw < GROUP_SHARE || task.is_none()) => {
                self.toggle(random)
            }
            Some(_) if is_at_end && random.random() => self.sort(),
            Some(task) if draw < GROUP_SHARE + WAIT_SHARE => self.change_wait(task, random),
            Some(task) if draw > 1.0 - MODE_SHARE && rich.ways_of(task).len() > 1 => {
                self.change_mode(task, random)
            }
            _ => self.slide(random),
        }
    }

    /// Puts the list in order of time, so that neighbours in it compete for the same periods.
    fn sort(&mut self) -> Change {
        let keys = &mut self.trial_early;
        for task in self.rich.tasks() {
            let start = if self.current.ways[task] == LEFT_OUT { 0 } else { self.starts[task] };
            keys[task].0 =
                self.rich.predecessors(task).map(|before| keys[before].0).fold(start, Period::max);
        }
        self.trial.list.sort_by_key(|&task| keys[task].0);
        Change::Anything
    }

    fn slide(&mut self, random: &mut Random) -> Change {
        let list = &mut self.trial.list;
        let end =
            list.len().min(self.cursor + 2 + (random.random::<f32>().powi(2) * REACH) as usize);
        let stretch = &mut list[self.cursor..end];
        match random.random::<f32>() {
            _ if stretch.len() < 2 => {}
            ..0.3 => self.slider.pull(self.rich, stretch),
            ..0.6 => self.slider.push(self.rich, stretch),
            _ => self.slider.swap(self.rich, stretch),
        }
        Change::Order(end)
    }

    /// Half of the time a later task changes too, which may give back what the first takes.
    fn change_mode(&mut self, task: usize, random: &mut Random) -> Change {
        let later = &self.trial.list[self.cursor..];
        let near = (random.random::<f32>().powi(2) * later.len() as f32) as usize;
        let second = later.get(near).copied().filter(|_| random.random());
        for task in std::iter::once(task).chain(second) {
            let ways = self.rich.ways_of(task);
            let step = random.random_range(1..ways.len().max(2) as u32) as usize;
            self.trial.ways[task] = (ways.start
                + (self.current.ways[task] as usize - ways.start + step) % ways.len())
                as u32;
        }
        if random.random_ratio(1, 4) {
            self.slide(random);
        }
        Change::Tasks
    }

    /// A task that waits may take its successors along, and one that stops its predecessors.
    fn change_wait(&mut self, task: usize, random: &mut Random) -> Change {
        let waits = &mut self.trial.waits;
        let wait = match waits[task] {
            Wait::No if random.random_ratio(1, 4) => Wait::Beyond,
            Wait::No => Wait::Within,
            Wait::Within | Wait::Beyond => Wait::No,
        };
        waits[task] = wait;
        self.scratch.clear();
        self.scratch.extend(random.random::<bool>().then_some(task));
        while let Some(task) = self.scratch.pop() {
            let is_new = |&other: &usize| std::mem::replace(&mut waits[other], wait) != wait;
            match wait {
                Wait::No => self.scratch.extend(self.rich.predecessors(task).filter(is_new)),
                _ => self.scratch.extend(self.rich.successors(task).filter(is_new)),
            }
        }
        Change::Tasks
    }

    /// Drops a group or takes one on, at the cursor or as soon after it as its links allow.
    fn toggle(&mut self, random: &mut Random) -> Change {
        let rich = self.rich;
        let group = random.random_range(0..rich.groups.len() as u32) as usize;
        let ways = &mut self.trial.ways;
        if !toggle(rich, |task| ways[task] != LEFT_OUT, group, MOST_TOGGLED, &mut self.scratch) {
            return Change::Order(self.cursor);
        }
        for &task in &self.scratch {
            let any = rich.ways_of(task).start as u32
                + random.random_range(0..rich.ways_of(task).len() as u32);
            ways[task] = if ways[task] == LEFT_OUT { any } else { LEFT_OUT };
        }
        let now = self.current.list.get(self.cursor).map_or(0, |&task| self.starts[task]);
        let key = |task: usize| match self.current.ways[task] {
            LEFT_OUT => f64::from(now + rich.ways[rich.ways_of(task).start].earliest) / 2.0,
            _ => self.early[task].0.into(),
        };
        self.trial.list = Genome::new(rich, self.trial.ways.clone(), key).list;
        self.placements += rich.len();
        Change::Anything
    }

    /// The score of the trial, or `None` if it finds no room, is hopeless or is no change.
    fn evaluate(&mut self, change: Change, hopeless_loss: f64) -> Option<Score> {
        let Self { rich, decoder, trial, .. } = self;
        let first = match change {
            Change::Anything => 0,
            Change::Order(_) | Change::Tasks => self.cursor,
        };
        if first == 0 {
            decoder.clear()
        } else {
            decoder.copy_from(&self.before_cursor)
        }

        let mut loss = 0.0;
        let mut differs = false;
        for (position, &task) in trial.list.iter().enumerate().skip(first) {
            let way = trial.ways[task];
            let start = decoder.place_next(task, way)?;
            self.placements += 1;
            let (old_start, old_value) = self.early[task];
            let value = if start == old_start
                && way == self.current.ways[task]
                && matches!(change, Change::Order(_))
            {
                old_value
            } else {
                differs = true;
                rich.value_until(way as usize, start, decoder.placed.finish(task))
            };
            self.trial_early[task] = (start, value);
            // Only earners count: a payer goes on to a later place anyway.
            loss += old_value.max(0.0) - value.max(0.0);
            if let Change::Order(end) = change
                && position + 1 >= end
                && (!differs || loss + self.overrun_price * decoder.lateness() > hopeless_loss)
            {
                return None;
            }
        }
        self.placements += trial.list.len();
        decoder.finish(trial)
    }

    fn accept(&mut self, score: Score, change: Change) {
        if let Change::Anything = change {
            self.cursor = 0;
            self.before_cursor.clear();
        }
        self.score = score;
        self.current.copy_from(&self.trial);
        for &task in &self.current.list[self.cursor..] {
            self.early[task] = self.trial_early[task];
        }
        self.starts
            .iter_mut()
            .zip(&self.decoder.placed.times)
            .for_each(|(start, times)| *start = times[0]);
        if score.is_feasible() && self.best.as_ref().is_none_or(|best| score.value > best.value) {
            self.best = Some(Plan { value: score.value, ..self.decoder.placed.plan(self.rich) });
        }
    }
}
