//! From a genome to a schedule.

use super::{Genome, Packing, Profile};
use crate::model::Period;
use crate::problem::{Plan, Problem, Stop};

/// Builds one schedule after another in the same memory.
pub(crate) struct Decoder<'a> {
    pub problem: &'a Problem,
    pub profile: Profile<'a>,
    pub starts: Vec<Period>,
    pub stop: &'a Stop,
}

impl<'a> Decoder<'a> {
    pub fn new(problem: &'a Problem, packing: &'a Packing, stop: &'a Stop) -> Self {
        Self { problem, profile: Profile::new(packing), starts: problem.earliest.clone(), stop }
    }

    /// The value of a genome's schedule, which is left in `starts`; `None` if a task finds no room.
    pub fn decode(&mut self, genome: &Genome) -> Option<f64> {
        self.place_early(&genome.list[..genome.early])?;
        self.finish(genome)
    }

    /// Like [`Decoder::decode`], with a copy of the schedule.
    pub fn plan(&mut self, genome: &Genome) -> Option<Plan> {
        self.decode(genome).map(|value| Plan { starts: self.starts.clone(), value })
    }

    /// Starts afresh, and places each task of a list as early as it fits.
    pub fn place_early(&mut self, list: &[usize]) -> Option<()> {
        self.profile.clear();
        for (position, &task) in list.iter().enumerate() {
            self.stop.poll(position)?;
            self.place_next(task)?;
        }
        Some(())
    }

    /// Places a task whose predecessors are placed, as early as it fits.
    #[inline]
    pub fn place_next(&mut self, task: usize) -> Option<Period> {
        let problem = self.problem;
        let first = problem.first_start(task, &self.starts);
        let start =
            self.profile.place_first(task, problem.duration[task], first, problem.latest[task])?;
        self.starts[task] = start;
        Some(start)
    }

    /// Moves a placed task as late as it fits.
    #[inline]
    pub fn delay(&mut self, task: usize) -> Option<()> {
        let duration = self.problem.duration[task];
        let start = self.starts[task];
        let last = self.problem.last_start(task, &self.starts);
        if last > start {
            self.profile.remove(task, duration, start);
            self.starts[task] = self.profile.place_last(task, duration, start, last)?;
        }
        Some(())
    }

    /// Once the early tasks are placed: places the late ones, and lets every task settle.
    pub fn finish(&mut self, genome: &Genome) -> Option<f64> {
        let problem = self.problem;
        let (early, late) = genome.list.split_at(genome.early);
        for &task in late {
            self.starts[task] = problem.first_start(task, &self.starts);
        }
        for (position, &task) in late.iter().enumerate().rev() {
            self.stop.poll(position)?;
            let (first, last) = (self.starts[task], problem.last_start(task, &self.starts));
            self.starts[task] =
                self.profile.place_last(task, problem.duration[task], first, last)?;
        }
        self.shift_right(early, |task| genome.waits[task])?;
        self.shift_left(&genome.list, |task| genome.waits[task] & (problem.weight[task] > 0.0))?;
        self.shift_right(&genome.list, |task| (problem.weight[task] <= 0.0) & !genome.waits[task])?;
        Some(problem.value(&self.starts))
    }

    /// Takes over any starts within the windows; false if they break a link or a capacity.
    pub fn load(&mut self, starts: &[Period]) -> bool {
        let problem = self.problem;
        self.profile.clear();
        self.starts.copy_from_slice(starts);
        problem.tasks().all(|task| {
            let start = starts[task];
            (problem.first_start(task, starts)..=problem.latest[task]).contains(&start)
                && self.profile.place_first(task, problem.duration[task], start, start).is_some()
        })
    }

    /// Improves feasible starts until no earner can start earlier alone, and no payer later.
    pub fn justify(&mut self, starts: &[Period]) -> Option<Plan> {
        let problem = self.problem;
        if !self.load(starts) {
            return None;
        }
        let mut value = problem.value(starts);
        loop {
            let list = problem.list_by(|task| self.starts[task].into());
            let before = value;
            let finished = self
                .shift_right(&list, |task| problem.weight[task] <= 0.0)
                .and_then(|()| self.shift_left(&list, |task| problem.weight[task] >= 0.0));
            value = problem.value(&self.starts);
            if finished.is_none() || value <= before {
                return Some(Plan { starts: self.starts.clone(), value });
            }
        }
    }

    /// Moves each task of feasible starts as early as it fits.
    pub fn hurry(&mut self, starts: &[Period]) -> Option<Plan> {
        self.load(starts).then_some(())?;
        self.shift_left(&self.problem.list_by(|task| starts[task].into()), |_| true)?;
        Some(self.problem.plan(self.starts.clone()))
    }

    /// A genome whose schedule is close to feasible `starts`, and mostly the same.
    pub fn encode(&mut self, starts: &[Period]) -> Genome {
        let problem = self.problem;
        let hurried = self.hurry(starts);
        let waits = problem.tasks().map(|task| {
            let is_last_payer = problem.successors[task].is_empty() && problem.weight[task] <= 0.0;
            is_last_payer
                || hurried.as_ref().is_some_and(|hurried| hurried.starts[task] < starts[task])
        });
        Genome::new(problem, problem.list_by(|task| starts[task].into()), waits.collect())
    }

    #[inline]
    fn shift_left(&mut self, list: &[usize], chosen: impl Fn(usize) -> bool) -> Option<()> {
        for (position, &task) in list.iter().enumerate().filter(|(_, task)| chosen(**task)) {
            let duration = self.problem.duration[task];
            let start = self.starts[task];
            let first = self.problem.first_start(task, &self.starts);
            if first < start {
                self.stop.poll(position)?;
                self.profile.remove(task, duration, start);
                self.starts[task] = self.profile.place_first(task, duration, first, start)?;
            }
        }
        Some(())
    }

    #[inline]
    fn shift_right(&mut self, list: &[usize], chosen: impl Fn(usize) -> bool) -> Option<()> {
        for (position, &task) in list.iter().enumerate().rev().filter(|(_, task)| chosen(**task)) {
            self.stop.poll(position)?;
            self.delay(task)?;
        }
        Some(())
    }
}
