//! Moves tasks that were placed early to where they are worth most, and closes maximal lags.

use std::ops::{Range, RangeInclusive};

use super::tables::BestTime;
use super::{Decoder, Genome, Wait};
use crate::model::{Objective, Period};

/// Of a larger span only the end is watched, so that a pass stays linear.
const MOST_WEIGHED_MEMBERS: usize = 24;

impl Decoder<'_> {
    pub(super) fn retime(&mut self, genome: &Genome) -> Option<()> {
        let rich = self.rich;
        let mut end = match rich.money.overhead > 0.0 || rich.objective == Objective::Finish {
            true => self.placed.last_finish(),
            false => rich.horizon,
        };
        self.span_ends.clear();
        self.span_ends
            .extend(rich.money.spans.iter().map(|span| self.placed.span_periods(span).end));
        self.waiting.clear();
        for (position, &task) in genome.list.iter().enumerate().rev() {
            self.stop.poll(position)?;
            self.delay(task, genome.waits[task], &mut end);
        }

        let mut has_returned = false;
        while let Some((task, first)) = self.waiting.pop() {
            self.stop.poll(self.waiting.len())?;
            has_returned |= self.bring_forward(task, first);
        }
        if has_returned {
            end = end.min(if rich.money.overhead > 0.0 { self.placed.last_finish() } else { end });
            for (position, &task) in genome.list.iter().enumerate().rev() {
                self.stop.poll(position)?;
                self.delay(task, Wait::No, &mut end);
            }
        }
        Some(())
    }

    /// Moves a task later if it gains by that, is told to wait, or is drawn by a maximal lag.
    #[inline]
    fn delay(&mut self, task: usize, wait: Wait, end: &mut Period) {
        let rich = self.rich;
        let way = self.placed.ways[task] as usize;
        let best_time = self.tables.best_times[way];
        let start = self.placed.start(task);
        let drawn_to = match &rich.max_lags.into[task] {
            [] => start,
            arcs => self.placed.first_start(rich, way, arcs),
        };
        if best_time == BestTime::Early && wait == Wait::No && drawn_to <= start {
            return;
        }
        let allowed = self.placed.last_start(rich, way, &rich.links.out_of[task]);
        if allowed <= start {
            return;
        }

        let span_ends = rich.money.spans_of[task].iter().map(|&span| self.span_ends[span]);
        let within = rich.last_start_with(way, true, span_ends.fold(*end, Period::min));
        let alone = match &rich.max_lags.out_of[task] {
            [] => allowed,
            arcs => allowed.min(self.placed.last_start(rich, way, arcs)).max(start),
        };
        let wanted = match (wait, best_time) {
            (Wait::Beyond, _) => allowed,
            (Wait::Within, _) => allowed.min(within),
            (Wait::No, BestTime::Early) => start,
            (Wait::No, BestTime::Late) => alone.min(within),
            (Wait::No, BestTime::Weighed) => self.best_start(task, start..=alone, *end),
        };
        if wait != Wait::No {
            self.waiting.push((task, start));
        }
        if wanted.max(drawn_to) <= start {
            return;
        }

        self.profile.remove_way(rich, way, start);
        let profile = &mut self.profile;
        let moved = match drawn_to > start {
            true => profile
                .place_way_last(rich, way, drawn_to, wanted.max(start))
                .or_else(|| profile.place_way_first(rich, way, drawn_to, allowed))
                .or_else(|| profile.place_way_last(rich, way, start, allowed)),
            false => profile.place_way_last(rich, way, start, wanted),
        };
        self.placed.set(rich, task, way as u32, moved.expect("it fits where it was"));
        let finish = self.placed.finish(task);
        *end = finish.max(*end);
        for &span in &rich.money.spans_of[task] {
            self.span_ends[span] = self.span_ends[span].max(finish);
        }
    }

    /// Takes a task that has waited back as far as it gains, but not before `first`.
    fn bring_forward(&mut self, task: usize, first: Period) -> bool {
        let rich = self.rich;
        let way = self.placed.ways[task] as usize;
        let start = self.placed.start(task);
        let arcs = [&rich.links.into[task], &rich.max_lags.into[task]];
        let first = arcs
            .map(|arcs| self.placed.first_start(rich, way, arcs))
            .into_iter()
            .fold(first, Period::max);
        let wanted = match self.tables.best_times[way] {
            _ if first >= start => start,
            BestTime::Early => first,
            BestTime::Late => start,
            BestTime::Weighed => self.best_start(task, first..=start, self.placed.finish(task)),
        };
        if wanted >= start {
            return false;
        }
        self.profile.remove_way(rich, way, start);
        let moved =
            self.profile.place_way_first(rich, way, wanted, start).expect("it fits where it was");
        self.placed.set(rich, task, way as u32, moved);
        moved < start
    }

    /// The latest of the best of some starts, in a project that lasts until `end` anyway.
    fn best_start(&self, task: usize, starts: RangeInclusive<Period>, end: Period) -> Period {
        let rich = self.rich;
        let money = &rich.money;
        let way = self.placed.ways[task] as usize;
        let others = |&index: &usize| {
            let span = &money.spans[index];
            let extent = match span.tasks.len() > MOST_WEIGHED_MEMBERS {
                true => Some(0..self.span_ends[index]),
                false => {
                    self.placed.extent(span.tasks.iter().copied().filter(|&other| other != task))
                }
            };
            extent.map(|extent| (span.cost, extent))
        };
        let spans =
            || money.spans_of[task].iter().filter_map(others).chain([(money.overhead, 0..end)]);
        let worth = |start: Period| {
            let finish = rich.finish(way, start);
            let cost = |(cost, others): (f64, Range<Period>)| {
                cost * money.annuity(others.start.min(start)..others.end.max(finish))
            };
            rich.value_until(way, start, finish) - spans().map(cost).sum::<f64>()
        };

        // The worth bends only where the task meets its target or an end of what the others cover.
        let (first, last) = starts.into_inner();
        let mut best = (worth(first), first);
        let mut try_start = |start: Period| {
            let start = start.min(last);
            if start > best.1 || (start > first && start < best.1) {
                let trial = (worth(start), start);
                best = if trial >= best { trial } else { best };
            }
        };
        try_start(last);
        let mut try_within = |start: Period| {
            if start < last {
                try_start(start)
            }
        };
        if let Some(target) = &money.targets[task] {
            try_within(rich.last_start_with(way, true, target.time.clamp(0, rich.horizon)));
        }
        for (_, others) in spans() {
            try_within(rich.clock_of(way).next_worked(others.start));
            try_within(rich.last_start_with(way, true, others.end));
        }
        best.1
    }
}
