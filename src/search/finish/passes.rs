//! Placing a list of tasks as early or as late as they fit, and listing them again by their times.
//!
//! A pass backward and one forward, each in the order that the other left, close most gaps.

use super::Context;
use super::neighbours::{ABSENT, Times};
use crate::decode::Profile;
use crate::decode::rich::{Decoder, Genome, Placed, Wait};
use crate::model::Period;
use crate::problem::Stop;
use crate::rich::{LEFT_OUT, Plan, Rich};
use crate::search::genetic::TimeSort;

/// How long a schedule is, and how far from feasible in periods; see [`crate::decode::rich::Score`].
#[derive(Clone, Copy, Debug)]
pub(super) struct Length {
    pub finish: Period,
    pub fault: f64,
}

pub(super) struct Passes<'a> {
    rich: &'a Rich,
    context: &'a Context<'a>,
    stop: &'a Stop,
    profile: Profile<'a>,
    /// Places forward instead, where the problem needs it.
    thorough: Option<(Decoder<'a>, Genome)>,
    /// Where the last pass put each task.
    pub times: Times,
    sorter: TimeSort,
    /// The work so far.
    pub placements: u64,
}

impl<'a> Passes<'a> {
    pub fn new(context: &'a Context<'a>, stop: &'a Stop) -> Self {
        let rich = context.rich;
        let thorough = context.needs_decoder.then(|| {
            let waits = vec![Wait::No; rich.len()];
            let genome = Genome { list: Vec::new(), ways: Vec::new(), waits };
            (Decoder::new(rich, context.tables, stop), genome)
        });
        Self {
            rich,
            context,
            stop,
            profile: Profile::new(&context.tables.packing),
            thorough,
            times: vec![ABSENT; rich.len() + 1],
            sorter: TimeSort::new(rich.len()),
            placements: 0,
        }
    }

    /// As if a pass had given a plan.
    pub fn take_times(&mut self, plan: &Plan) {
        self.times[..plan.starts.len()].copy_from_slice(&Placed::of(self.rich, plan).times);
    }

    /// Places each task as early as it fits. `None` if one finds no room, or on a stop.
    pub fn forward(&mut self, list: &[u32], ways: &[u32]) -> Option<Length> {
        if self.thorough.is_some() {
            return self.decode(list, ways);
        }
        let rich = self.rich;
        let before = &self.context.before;
        self.profile.clear();
        self.placements += list.len() as u64;
        let mut last_finish = 0;
        let mut lateness = 0;
        for (position, &task) in list.iter().enumerate() {
            self.stop.poll(position)?;
            let task = task as usize;
            let index = ways[task] as usize;
            let Some(way) = rich.ways.get(index) else {
                self.times[task] = ABSENT;
                continue;
            };
            let mut first = before.allow(task, &self.times).max(way.earliest);
            let times = if self.context.is_plain {
                let last = rich.reach - way.duration;
                let start = self.profile.place_first(index, way.duration, first, last)?;
                [start, start + way.duration]
            } else {
                for arc in &before.intricate[task] {
                    let leave = self.times[arc.from()][usize::from(arc.leaves_finish)];
                    let entry = rich.clocks[arc.clock()].first_time_after(leave, arc.lag);
                    first = first.max(rich.first_start_with(index, arc.enters_finish, entry));
                }
                let first = rich.first_start_with(index, false, first);
                let last = rich.last_start_with(index, true, rich.reach);
                let start = self.profile.place_way_first(rich, index, first, last)?;
                [start, rich.finish(index, start)]
            };
            self.times[task] = times;
            last_finish = last_finish.max(times[1]);
            lateness = lateness.max(times[0] - way.latest);
        }
        // To pass the horizon is charged already, as a late finish.
        let overrun = (last_finish - rich.horizon).max(0);
        Some(Length { finish: last_finish, fault: (lateness - overrun).max(0).into() })
    }

    fn decode(&mut self, list: &[u32], ways: &[u32]) -> Option<Length> {
        let (decoder, genome) = self.thorough.as_mut()?;
        genome.list.clear();
        genome.list.extend(list.iter().map(|&task| task as usize).filter(|&t| ways[t] != LEFT_OUT));
        ways.clone_into(&mut genome.ways);
        self.placements += 3 * list.len() as u64;
        let score = decoder.decode(genome)?;
        self.times[..list.len()].copy_from_slice(&decoder.placed.times);
        let fault = (score.overrun + score.shortage) * self.context.tables.typical_duration;
        Some(Length { finish: -score.value as Period, fault })
    }

    /// Places each task, from the last of the list on, as late as it fits before `end`. This only
    /// serves to order them, so one that finds no room goes where its links allow.
    /// `None` on a stop.
    pub fn backward(&mut self, list: &[u32], ways: &[u32], end: Period) -> Option<()> {
        let rich = self.rich;
        let after = &self.context.after;
        let end = end.min(rich.reach);
        let grace = (end - rich.horizon).max(0);
        self.profile.clear();
        self.placements += list.len() as u64;
        for (position, &task) in list.iter().rev().enumerate() {
            self.stop.poll(position)?;
            let task = task as usize;
            let index = ways[task] as usize;
            let Some(way) = rich.ways.get(index) else {
                self.times[task] = ABSENT;
                continue;
            };
            let finish = end.min(-after.allow(task, &self.times));
            let times = if self.context.is_plain {
                let last = (finish - way.duration).min(way.latest + grace);
                let start = self.profile.place_last(index, way.duration, 0, last).unwrap_or(0);
                [start, start + way.duration]
            } else {
                let latest = rich.last_start_with(index, false, way.latest + grace);
                let mut last = rich.last_start_with(index, true, finish).min(latest);
                for arc in &after.intricate[task] {
                    let enter = -self.times[arc.to()][usize::from(arc.enters_finish)];
                    let exit = rich.clocks[arc.clock()].last_time_before(enter, arc.lag);
                    last = last.min(rich.last_start_with(index, arc.leaves_finish, exit));
                }
                let start = self.profile.place_way_last(rich, index, 0, last).unwrap_or(0);
                [start, rich.finish(index, start)]
            };
            self.times[task] = times.map(|time| -time);
        }
        self.times[..list.len()].as_flattened_mut().iter_mut().for_each(|time| *time = -*time);
        Some(())
    }

    /// Sorts a list by the finishes of the last pass, or else by its starts. No task comes before
    /// a predecessor, and ties keep their order.
    pub fn sort(&mut self, list: &mut Vec<u32>, by_finish: bool) {
        let rich = self.rich;
        let key = |times: &[Period; 2]| times[usize::from(by_finish)];
        let within = |time: Period| if (0..=rich.reach).contains(&time) { time } else { 0 };
        let keys = &mut self.sorter.keys;
        keys.iter_mut().zip(&self.times).for_each(|(to, times)| *to = within(key(times)));
        if !self.context.is_sequential {
            for arc in rich.links.all() {
                keys[arc.to()] = keys[arc.to()].max(keys[arc.from()]);
            }
        }
        self.sorter.sort(list);
    }
}
