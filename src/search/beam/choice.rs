//! The sets of tasks that one partial schedule can start in one period.

use super::children::Children;
use super::frontier::{Frontier, Started, contains, toggle};
use super::tariff::Tariff;
use crate::model::Period;

/// The sets that a state may try, beside those that earlier states left unused.
const VISITS_FOR_EACH_STATE: usize = 30;

/// How a choice stands, and the most that the candidates still open could save.
#[derive(Clone, Copy)]
struct Standing {
    loss: f64,
    key: u64,
    potential: f64,
    urgency: f64,
    /// The price of the capacity that is still idle.
    idle: f64,
    /// The next period in which a running task finishes.
    next_finish: Period,
}

impl Standing {
    fn least_loss(&self) -> f64 {
        self.loss - self.potential.min(self.urgency + self.idle)
    }
}

/// Scratch memory for a depth-first walk through the sets.
#[derive(Default)]
pub(super) struct Chooser {
    parent: usize,
    waiting: Vec<u64>,
    /// The tasks that a link still holds back.
    held: Vec<u64>,
    /// The tasks that a link held back in the last period.
    held_before: Vec<u64>,
    /// For each checkpoint and plane, the capacity left.
    room: Vec<u64>,
    candidates: Vec<u32>,
    chosen: Vec<u32>,
    /// Payers that have just finished, and that only this period's starts can excuse from being later.
    hasty_payers: Vec<usize>,
    visits_left: usize,
    /// The states expanded and the sets tried so far.
    pub visits: (usize, usize),
}

impl Chooser {
    /// The first states of a period have no rivals yet to cut their search short, so they get more visits.
    pub fn begin_period(&mut self, width: usize) {
        self.visits_left = 10 * width + 1000;
    }

    pub fn expand(
        &mut self,
        tariff: &Tariff,
        frontier: &Frontier,
        parent: usize,
        children: &mut Children,
    ) {
        let state = &frontier.states[parent];
        if state.loss >= children.cutoff {
            return;
        }
        let (waiting, ready, room_before) = frontier.sets(parent);
        self.parent = parent;
        self.visits.0 += 1;
        self.visits_left += VISITS_FOR_EACH_STATE;
        self.waiting.clear();
        self.waiting.extend_from_slice(waiting);
        let loss = state.loss + tariff.idle_loss + tariff.waiting_loss(waiting);
        let mut standing = Standing {
            loss,
            key: state.key,
            potential: 0.0,
            urgency: 0.0,
            idle: tariff.idle_loss,
            next_finish: Period::MAX,
        };
        self.carry_over(tariff, frontier.recent(parent), &mut standing);

        self.candidates.clear();
        for (index, ready) in ready.iter().enumerate() {
            let mut free = ready & !self.held[index];
            while free != 0 {
                let task = 64 * index + free.trailing_zeros() as usize;
                free &= free - 1;
                if self.fits(tariff, task) {
                    // An earner that had room a period ago is better off in a sibling of this state.
                    let was_free = !contains(&self.held_before, task)
                        && fits(room_before, tariff.demand(task), &tariff.guards);
                    if !(was_free && tariff.offers[task].is_overdue) {
                        self.consider(tariff, task, &mut standing);
                    }
                }
            }
        }
        self.candidates.sort_unstable_by(|&a, &b| {
            tariff.offers[b as usize].potential.total_cmp(&tariff.offers[a as usize].potential)
        });
        self.extend(tariff, 0, standing, children);
        children.overflowed |= self.visits_left == 0;
    }

    /// Accounts for the tasks that started before this period.
    #[inline]
    fn carry_over(&mut self, tariff: &Tariff, recent: &[Started], standing: &mut Standing) {
        let (problem, now) = (tariff.problem, tariff.now);
        self.room.clone_from(&tariff.room);
        for set in [&mut self.held, &mut self.held_before] {
            set.clear();
            set.resize(self.waiting.len(), 0);
        }
        self.hasty_payers.clear();
        for &Started { task, start } in recent {
            let (task, age) = (task as usize, now - start);
            let (successors, duration) = (&problem.successors[task], problem.duration[task]);
            for arc in successors {
                let (word, bit) = (arc.task() / 64, arc.task() % 64);
                self.held[word] |= u64::from(arc.distance > age) << bit;
                self.held_before[word] |= u64::from(arc.distance >= age) << bit;
            }
            if age < tariff.spans[task] {
                standing.loss -= tariff.holding(task, age);
                standing.key ^= tariff.recent_key(task, start);
            }
            if age < duration {
                self.change_room(tariff, task, start, u64::wrapping_sub);
                standing.next_finish = standing.next_finish.min(start + duration);
                standing.idle -= tariff.offers[task].capacity_used;
            } else if age == duration
                && problem.weight[task] < 0.0
                && tariff.beam.exact
                && start < problem.latest[task]
                && problem.value_at(task, start + 1) - problem.value_at(task, start)
                    > tariff.significant
                && successors
                    .iter()
                    .all(|arc| arc.distance <= age && contains(&self.waiting, arc.task()))
            {
                self.hasty_payers.push(task);
            }
        }
    }

    #[inline]
    fn consider(&mut self, tariff: &Tariff, task: usize, standing: &mut Standing) {
        let offer = &tariff.offers[task];
        if offer.saving.is_finite() {
            self.candidates.push(task as u32);
            standing.potential += offer.potential;
            standing.urgency += offer.urgency;
        }
    }

    /// Adds each set that extends the chosen one by candidates from `next` on, and then that one.
    fn extend(
        &mut self,
        tariff: &Tariff,
        next: usize,
        mut standing: Standing,
        children: &mut Children,
    ) {
        self.visits.1 += 1;
        for index in next..self.candidates.len() {
            if self.visits_left == 0 || standing.least_loss() >= children.cutoff {
                break;
            }
            let task = self.candidates[index] as usize;
            let offer = &tariff.offers[task];
            standing.potential -= offer.potential;
            standing.urgency -= offer.urgency;
            if self.fits(tariff, task) {
                self.visits_left -= 1;
                self.with_started(tariff, index, standing, children);
            }
        }
        if standing.loss < children.cutoff
            && !self.hasty_payers.iter().any(|&payer| self.could_wait(tariff, payer))
        {
            let wait = if standing.next_finish == Period::MAX {
                0
            } else {
                (standing.next_finish - tariff.now - 1).max(0)
            };
            let rank =
                standing.loss + standing.idle.max(0.0) * tariff.beam.foresight * f64::from(wait);
            children.add(self.parent, &self.chosen, standing.key, standing.loss, rank);
        }
    }

    fn with_started(
        &mut self,
        tariff: &Tariff,
        index: usize,
        mut standing: Standing,
        children: &mut Children,
    ) {
        let (problem, now) = (tariff.problem, tariff.now);
        let (task, known) = (self.candidates[index] as usize, self.candidates.len());
        standing.loss -= tariff.offers[task].saving;
        standing.next_finish = standing.next_finish.min(now + problem.duration[task]);
        standing.idle -= tariff.offers[task].capacity_used;
        standing.key ^= tariff.keys[task] ^ tariff.recent_key(task, now);
        toggle(&mut self.waiting, task);
        self.chosen.push(task as u32);
        for successor in tariff.immediate_successors[task].iter().copied() {
            let lets_start = |from: usize, distance| {
                !contains(&self.waiting, from)
                    && (distance <= 0 || !self.chosen.contains(&(from as u32)))
            };
            if !contains(&self.held, successor)
                && problem.predecessors[successor]
                    .iter()
                    .all(|arc| lets_start(arc.task(), arc.distance))
            {
                self.consider(tariff, successor, &mut standing);
            }
        }
        if standing.least_loss() < children.cutoff {
            self.change_room(tariff, task, now, u64::wrapping_sub);
            self.extend(tariff, index + 1, standing, children);
            self.change_room(tariff, task, now, u64::wrapping_add);
        }
        self.candidates.truncate(known);
        self.chosen.pop();
        toggle(&mut self.waiting, task);
    }

    /// Whether a payer that has just finished could have started a period later.
    fn could_wait(&self, tariff: &Tariff, payer: usize) -> bool {
        fits(&self.room, tariff.demand(payer), &tariff.guards)
            && tariff.problem.successors[payer]
                .iter()
                .all(|arc| contains(&self.waiting, arc.task()))
    }

    #[inline]
    fn fits(&self, tariff: &Tariff, task: usize) -> bool {
        if let ([room], [demand], [guard]) =
            (&self.room[..], tariff.demand(task), &tariff.guards[..])
        {
            return !room.wrapping_sub(*demand) & guard == 0;
        }
        let finish = tariff.now + tariff.problem.duration[task];
        let running = tariff.checkpoints.iter().take_while(|&&period| period < finish);
        running.enumerate().all(|(index, _)| {
            fits(&self.room[index * tariff.planes..], tariff.demand(task), &tariff.guards)
        })
    }

    #[inline]
    fn change_room(
        &mut self,
        tariff: &Tariff,
        task: usize,
        start: Period,
        change: impl Fn(u64, u64) -> u64,
    ) {
        if let ([room], [demand]) = (&mut self.room[..], tariff.demand(task)) {
            *room = change(*room, *demand);
            return;
        }
        let finish = start + tariff.problem.duration[task];
        for (index, _) in
            tariff.checkpoints.iter().enumerate().take_while(|(_, period)| **period < finish)
        {
            let rooms = self.room[index * tariff.planes..].iter_mut();
            rooms
                .zip(tariff.demand(task))
                .for_each(|(room, &demand)| *room = change(*room, demand));
        }
    }
}

#[inline]
fn fits(room: &[u64], demand: &[u64], guards: &[u64]) -> bool {
    room.iter()
        .zip(demand)
        .zip(guards)
        .all(|((room, demand), guard)| !room.wrapping_sub(*demand) & guard == 0)
}
