//! How far a task can slide while all others stay, and what stops it.

use std::ops::Range;

use super::hold::Hold;
use super::layout::Layout;
use super::moves::Move;
use crate::model::{Period, Point, Points};

/// Far past any time of a schedule, and far from overflowing.
const FAR: i64 = 1 << 40;

/// The starts between which a task can slide, in its mode, while all other tasks stay.
///
/// Each start between them that is not in a break keeps every rule. It may change the value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Float {
    /// At most its present start.
    pub earliest_start: Period,
    /// At least its present start.
    pub latest_start: Period,
    /// What keeps it from starting before `earliest_start`.
    pub held_earlier: Hold,
    /// What keeps it from starting after `latest_start`.
    pub held_later: Hold,
}

/// The furthest place of a task in one direction, and what holds it there.
pub(super) type Stop = (Points, Hold);

impl Layout<'_> {
    pub fn float(&self, task: usize) -> Option<Float> {
        self.tasks[task]?;
        let first = self.first_place(task, |other| self.at(other));
        let last = self.last_place(task, |other| self.at(other));
        let (first, held_earlier) = self.within_levels(task, self.first_with_room(task, first));
        let (last, held_later) = self.within_levels(task, self.last_with_room(task, last));
        Some(Float {
            earliest_start: first.start as Period,
            latest_start: last.start as Period,
            held_earlier,
            held_later,
        })
    }

    /// The first place that a task's dates and links allow, given the places of the others.
    pub fn first_place(&self, task: usize, place: impl Fn(usize) -> Points) -> Stop {
        let dates = self.done(task).way.task;
        let start = |time: Option<Period>, hold| Some((Point::Start, i64::from(time?), hold));
        let links = self.links_of(task).filter_map(|(index, link)| {
            if link.to == task {
                let entry = self.calendars.first_entry(link, place(link.from)[link.exit()]);
                return Some((link.entry(), entry, Hold::Link(index)));
            }
            let exit = self.calendars.first_exit(link, place(link.to)[link.entry()])?;
            Some((link.exit(), exit, Hold::MaxLag(index)))
        });
        let limits = start(dates.fixed_start, Hold::FixedStart).into_iter().chain(links);
        let limits = limits.chain(start(dates.release, Hold::Release));
        let limits = limits.chain(start(Some(0), Hold::ProjectStart));
        let stops = limits.map(|(point, time, hold)| (self.first_from(task, point, time), hold));
        stops.min_by_key(|stop| -stop.0.start).expect("time 0 limits every task")
    }

    /// Likewise the last place.
    pub fn last_place(&self, task: usize, place: impl Fn(usize) -> Points) -> Stop {
        let dates = self.done(task).way.task;
        let fixed = dates.fixed_start.map(|time| (Point::Start, time.into(), Hold::FixedStart));
        let due = dates.due.map(|time| (Point::Finish, time.into(), Hold::Due));
        let links = self.links_of(task).filter_map(|(index, link)| {
            if link.from == task {
                let exit = self.calendars.last_exit(link, place(link.to)[link.entry()]);
                return Some((link.exit(), exit, Hold::Link(index)));
            }
            let entry = self.calendars.last_entry(link, place(link.from)[link.exit()])?;
            Some((link.entry(), entry, Hold::MaxLag(index)))
        });
        let limits = fixed.into_iter().chain(links).chain(due);
        let limits = limits.chain([(Point::Finish, self.end.0, self.end.1)]);
        let stops = limits.map(|(point, time, hold)| (self.last_until(task, point, time), hold));
        stops.min_by_key(|stop| stop.0.start).expect("the end limits every task")
    }

    /// A task's first place with this point at or after a time.
    pub fn first_from(&self, task: usize, point: Point, time: i64) -> Points {
        let mut least = Points { start: -FAR, finish: -FAR };
        least[point] = time;
        self.work(task).first(least)
    }

    /// A task's last place with this point at or before a time.
    pub fn last_until(&self, task: usize, point: Point, time: i64) -> Points {
        let mut most = Points { start: FAR, finish: FAR };
        most[point] = time;
        self.work(task).last(most)
    }

    /// The last run of these periods in which a task would work, but lacks a resource.
    pub fn last_shortage(
        &self,
        task: usize,
        demand: (usize, i128),
        mut periods: Range<i64>,
    ) -> Option<Range<i64>> {
        let time = self.work(task).time;
        loop {
            let run =
                self.spare[demand.0].last_failing(periods.clone(), |spare| spare < demand.1)?;
            if time.between(run.start, run.end.min(periods.end)) > 0 {
                return Some(run);
            }
            periods.end = run.start;
        }
    }

    /// How far towards an earlier stop the resources let a task slide.
    fn first_with_room(&self, task: usize, stop: Stop) -> Stop {
        let start = self.at(task).start;
        self.demands(task).fold(stop, |stop, demand| {
            self.last_shortage(task, demand, stop.0.start..start).map_or(stop, |run| {
                (self.first_from(task, Point::Start, run.end.min(start)), Hold::Resource(demand.0))
            })
        })
    }

    /// Likewise towards a later stop.
    fn last_with_room(&self, task: usize, stop: Stop) -> Stop {
        let time = self.work(task).time;
        self.demands(task).fold(stop, |stop, (resource, quantity)| {
            let mut periods = self.at(task).finish..stop.0.finish;
            while let Some(run) =
                self.spare[resource].first_failing(periods.clone(), |spare| spare < quantity)
            {
                if time.between(run.start, run.end.min(periods.end)) > 0 {
                    return (
                        self.last_until(task, Point::Finish, run.start),
                        Hold::Resource(resource),
                    );
                }
                periods.start = run.end;
            }
            stop
        })
    }

    /// How far towards a stop the stocks and the cash limit let a task slide.
    ///
    /// A level can dip and recover on the way, so this clears whole strides by their worst case.
    pub fn within_levels(&self, task: usize, stop: Stop) -> Stop {
        let work = self.work(task);
        let place = |count: i64| work.at(work.time.period_after(count));
        let goal = work.time.worked_before(stop.0.start);
        let mut reached = work.time.worked_before(self.at(task).start);
        let direction = (goal - reached).signum();
        let mut stride = (goal - reached).abs();
        while reached != goal {
            stride = stride.min((goal - reached).abs());
            let ends = [reached + direction, reached + direction * stride];
            let [earliest, latest] = [ends[0].min(ends[1]), ends[0].max(ends[1])].map(place);
            match self.broken_level(&[Move { task, earliest, latest }]) {
                Some(hold) if stride == 1 => return (place(reached), hold),
                Some(_) => stride /= 2,
                None => {
                    reached = ends[1];
                    stride *= 2;
                }
            }
        }
        stop
    }
}
