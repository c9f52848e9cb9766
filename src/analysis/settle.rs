//! A task whose place does not matter stays where the start schedule has it, or else starts early.

use std::collections::BTreeMap;

use super::Hold;
use super::layout::Layout;
use super::moves::Move;
use crate::model::{Instance, Link, Objective, Period, Point, Points, Schedule};

/// Each round frees room for the next. Few schedules still change in the third.
const MOST_ROUNDS: usize = 24;
/// The most tasks that one task drags along.
const LARGEST_GROUP: usize = 256;

/// Moves the tasks of a feasible schedule as far as that costs no value, or under the objective
/// finish no time. Modes and what is left out stay. Once `stopped` it returns what it has.
pub(crate) fn settle(
    instance: &Instance,
    schedule: &Schedule,
    start: Option<&Schedule>,
    stopped: &dyn Fn() -> bool,
) -> Schedule {
    let layout = instance.timetable(schedule).and_then(|timetable| Layout::new(&timetable));
    let Ok(layout) = layout else { return schedule.clone() };
    let home = |task: usize| {
        layout.tasks[task]?;
        Some(layout.work(task).at((*start?.starts().get(task)?)?.into()))
    };
    let homes = (0..layout.tasks.len()).map(home).collect();
    let mut settling = Settling { layout, homes, stopped };
    for round in 0..MOST_ROUNDS {
        // A task that starts early may take another's home, so those go first.
        let has_moved = (round < MOST_ROUNDS / 2 && settling.send_home()) || settling.advance();
        if !has_moved || stopped() {
            break;
        }
    }
    let starts = settling.layout.tasks.iter().map(|done| done.map(|done| done.start as Period));
    Schedule { starts: starts.collect(), ..schedule.clone() }
}

struct Settling<'a> {
    layout: Layout<'a>,
    /// Each task's place in the start schedule.
    homes: Vec<Option<Points>>,
    stopped: &'a dyn Fn() -> bool,
}

impl Settling<'_> {
    /// Takes tasks to their places in the start schedule; true if any went.
    fn send_home(&mut self) -> bool {
        let way_home = |task: usize| Some(Move::to(task, self.homes[task]?));
        let mut moves: Vec<Move> = self.strays().filter_map(way_home).collect();
        // All at once first, since tasks that have swapped places can't go one by one.
        if !moves.is_empty() && self.try_moves(&moves) {
            return true;
        }
        moves.retain(|each| self.is_free(&[*each]));
        if !moves.is_empty() && self.try_moves(&moves) {
            return true;
        }
        // In each direction, the task in front clears the way for those behind it.
        moves.sort_by_key(|each| {
            let start = self.layout.at(each.task).start;
            if each.earliest.start < start { start } else { -start }
        });
        let stopped = self.stopped;
        let moves = moves.into_iter().take_while(|_| !stopped());
        moves.filter(|each| self.send_home_with_others(*each)).count() > 0
    }

    /// A task goes home alone, or else together with the strays that are linked to it.
    fn send_home_with_others(&mut self, first: Move) -> bool {
        if self.is_home(first.task) {
            return false;
        }
        let mut group = BTreeMap::from([(first.task, first.earliest)]);
        let mut unread = vec![first.task];
        while let Some(task) = unread.pop() {
            let place = |other| group.get(&other).copied().unwrap_or(self.layout.at(other));
            let start = group[&task].start;
            let first = self.layout.first_place(task, place);
            let last = self.layout.last_place(task, place);
            let link = match (first.1, last.1) {
                _ if (first.0.start..=last.0.start).contains(&start) => continue,
                (Hold::Link(link) | Hold::MaxLag(link), _) if start < first.0.start => link,
                (_, Hold::Link(link) | Hold::MaxLag(link)) if start > last.0.start => link,
                _ => return false,
            };
            let link = &self.layout.instance.links()[link];
            let other = if link.from == task { link.to } else { link.from };
            let Some(home) = self.homes[other].filter(|_| !self.is_home(other)) else {
                return false;
            };
            if group.insert(other, home).is_some() || group.len() > LARGEST_GROUP {
                return false;
            }
            unread.extend([task, other]);
        }
        self.try_group(group)
    }

    /// Starts the tasks that are not at home early; true if any moved.
    fn advance(&mut self) -> bool {
        let mut tasks: Vec<usize> = self.strays().collect();
        tasks.sort_by_key(|&task| (self.layout.at(task).start, self.layout.at(task).finish));
        let stopped = self.stopped;
        let tasks = tasks.into_iter().take_while(|_| !stopped());
        tasks.filter(|&task| self.advance_alone(task) | self.advance_with_others(task)).count() > 0
    }

    fn advance_alone(&mut self, task: usize) -> bool {
        let layout = &self.layout;
        let (first, hold) = layout.first_place(task, |other| layout.at(other));
        let first = self.first_free_place(task, first);
        if first == layout.at(task) {
            return false;
        }
        let mut place = self.first_gap(task, first);
        if layout.broken_level(&[Move::to(task, place)]).is_some() {
            place = self.first_gap(task, layout.within_levels(task, (place, hold)).0);
        }
        place != layout.at(task) && self.try_moves(&[Move::to(task, place)])
    }

    /// The first place from `first` on that costs nothing. A cost grows with the distance.
    fn first_free_place(&self, task: usize, first: Points) -> Points {
        let work = self.layout.work(task);
        let place = |count: i64| work.at(work.time.period_after(count));
        let is_free = |count: i64| self.is_free(&[Move::to(task, place(count))]);
        let mut costly = work.time.worked_before(first.start);
        let mut free = work.time.worked_before(self.layout.at(task).start);
        if costly == free || is_free(costly) {
            return first;
        }
        if !is_free(free - 1) {
            return place(free);
        }
        while free - costly > 1 {
            let middle = costly.midpoint(free);
            *(if is_free(middle) { &mut free } else { &mut costly }) = middle;
        }
        place(free)
    }

    /// The first place from `place` on with room on every resource; at worst the present one.
    fn first_gap(&self, task: usize, mut place: Points) -> Points {
        let layout = &self.layout;
        let start = layout.at(task).start;
        let demands: Vec<_> = layout.demands(task).collect();
        let shortage = |place: Points| {
            let unheld = place.start..place.finish.min(start);
            demands.iter().find_map(|&demand| layout.last_shortage(task, demand, unheld.clone()))
        };
        while let Some(run) = shortage(place) {
            place = layout.first_from(task, Point::Start, run.end.min(start));
        }
        place
    }

    /// Tasks that a maximal lag or a span ties together can only move together.
    fn advance_with_others(&mut self, task: usize) -> bool {
        let span_mates = self.layout.running_costs.spans_led_by(task);
        let mut leaders: Vec<usize> = span_mates.take(LARGEST_GROUP + 1).collect();
        if leaders.len() < 2 || self.layout.instance.objective() == Objective::Finish {
            let is_tied = |(_, link): (usize, &Link)| link.from == task && link.max_lag.is_some();
            if !self.layout.links_of(task).any(is_tied) {
                return false;
            }
            leaders = vec![task];
        }
        let before = self.layout.at(task).start;
        let mut stride = before;
        while stride > 0 {
            if !self.dragged(&leaders, stride).is_some_and(|group| self.try_group(group)) {
                stride /= 2;
            }
        }
        self.layout.at(task).start < before
    }

    /// Where tasks go if the leaders start some periods earlier, and their links drag others along.
    fn dragged(&self, leaders: &[usize], periods: i64) -> Option<BTreeMap<usize, Points>> {
        let layout = &self.layout;
        let earlier = |task| layout.last_until(task, Point::Start, layout.at(task).start - periods);
        let mut unread: Vec<(usize, Points)> =
            leaders.iter().map(|&task| (task, earlier(task))).collect();
        let mut group = BTreeMap::new();
        // Calendars can make a ring of links drag itself round and round.
        for _ in 0..8 * LARGEST_GROUP {
            let Some((task, place)) = unread.pop() else { return Some(group) };
            if place.start >= group.get(&task).unwrap_or(&layout.at(task)).start {
                continue;
            }
            if place.start < 0 || self.is_home(task) || group.len() == LARGEST_GROUP {
                return None;
            }
            group.insert(task, place);
            unread.extend(layout.links_of(task).filter_map(|(_, link)| {
                if link.to == task {
                    let exit = layout.calendars.last_exit(link, place[link.entry()]);
                    return Some((link.from, layout.last_until(link.from, link.exit(), exit)));
                }
                let entry = layout.calendars.last_entry(link, place[link.exit()])?;
                Some((link.to, layout.last_until(link.to, link.entry(), entry)))
            }));
        }
        None
    }

    fn is_home(&self, task: usize) -> bool {
        self.homes[task] == Some(self.layout.at(task))
    }

    /// The tasks that are done, but not where the start schedule has them.
    fn strays(&self) -> impl Iterator<Item = usize> {
        (0..self.homes.len())
            .filter(|&task| self.layout.tasks[task].is_some() && !self.is_home(task))
    }

    /// Under the objective finish, the layout's end keeps the last finish.
    fn is_free(&self, moves: &[Move]) -> bool {
        self.layout.instance.objective() == Objective::Finish || self.layout.gain(moves) >= 0.0
    }

    fn try_group(&mut self, group: BTreeMap<usize, Points>) -> bool {
        let moves: Vec<Move> =
            group.into_iter().map(|(task, place)| Move::to(task, place)).collect();
        self.try_moves(&moves)
    }

    fn try_moves(&mut self, moves: &[Move]) -> bool {
        self.is_free(moves) && self.layout.try_moves(moves)
    }
}
