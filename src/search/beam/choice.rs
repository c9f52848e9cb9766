//! The sets of tasks that one partial schedule can start in one period.

use super::children::Children;
use super::frontier::{Frontier, Started, contains, toggle};
use super::losses::Losses;
use crate::model::Period;

/// The sets that a state may try, beside those that earlier states left unused.
const VISITS_FOR_EACH_STATE: usize = 30;

/// How a choice stands, and the most that the candidates still open could save.
#[derive(Clone, Copy)]
struct ChoiceState {
    loss: f64,
    key: u64,
    potential: f64,
    urgency: f64,
    /// The price of the capacity that is still idle.
    idle: f64,
    /// The next period in which a running task finishes.
    next_finish: Period,
}

impl ChoiceState {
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
        losses: &Losses,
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
        let loss = state.loss + losses.idle_loss + losses.waiting_loss(waiting);
        let mut choice = ChoiceState {
            loss,
            key: state.key,
            potential: 0.0,
            urgency: 0.0,
            idle: losses.idle_loss,
            next_finish: Period::MAX,
        };
        self.carry_over(losses, frontier.recent(parent), &mut choice);

        self.candidates.clear();
        for (index, ready) in ready.iter().enumerate() {
            let mut free = ready & !self.held[index];
            while free != 0 {
                let task = 64 * index + free.trailing_zeros() as usize;
                free &= free - 1;
                if self.fits(losses, task) {
                    // An earner that had room a period ago is better off in a sibling of this state.
                    let was_free = !contains(&self.held_before, task)
                        && fits(room_before, losses.demand(task), &losses.guards);
                    if !(was_free && losses.effects[task].is_overdue) {
                        self.consider(losses, task, &mut choice);
                    }
                }
            }
        }
        self.candidates.sort_unstable_by(|&a, &b| {
            losses.effects[b as usize].potential.total_cmp(&losses.effects[a as usize].potential)
        });
        self.extend(losses, 0, choice, children);
        children.overflowed |= self.visits_left == 0;
    }

    /// Accounts for the tasks that started before this period.
    #[inline]
    fn carry_over(&mut self, losses: &Losses, recent: &[Started], choice: &mut ChoiceState) {
        let problem = losses.problem;
        let now = losses.now;
        self.room.clone_from(&losses.room);
        for set in [&mut self.held, &mut self.held_before] {
            set.clear();
            set.resize(self.waiting.len(), 0);
        }
        self.hasty_payers.clear();
        for &Started { task, start } in recent {
            let task = task as usize;
            let age = now - start;
            let successors = &problem.successors[task];
            let duration = problem.duration[task];
            for arc in successors {
                let (word, bit) = (arc.task() / 64, arc.task() % 64);
                self.held[word] |= u64::from(arc.distance > age) << bit;
                self.held_before[word] |= u64::from(arc.distance >= age) << bit;
            }
            if age < losses.spans[task] {
                choice.loss -= losses.holding(task, age);
                choice.key ^= losses.recent_key(task, start);
            }
            if age < duration {
                self.change_room(losses, task, start, u64::wrapping_sub);
                choice.next_finish = choice.next_finish.min(start + duration);
                choice.idle -= losses.effects[task].capacity_used;
            } else if age == duration
                && problem.weight[task] < 0.0
                && losses.beam.exact
                && start < problem.latest[task]
                && problem.value_at(task, start + 1) - problem.value_at(task, start)
                    > losses.significant
                && successors
                    .iter()
                    .all(|arc| arc.distance <= age && contains(&self.waiting, arc.task()))
            {
                self.hasty_payers.push(task);
            }
        }
    }

    #[inline]
    fn consider(&mut self, losses: &Losses, task: usize, choice: &mut ChoiceState) {
        let effect = &losses.effects[task];
        if effect.saving.is_finite() {
            self.candidates.push(task as u32);
            choice.potential += effect.potential;
            choice.urgency += effect.urgency;
        }
    }

    /// Adds each set that extends the chosen one by candidates from `next` on, and then that one.
    fn extend(
        &mut self,
        losses: &Losses,
        next: usize,
        mut choice: ChoiceState,
        children: &mut Children,
    ) {
        self.visits.1 += 1;
        for index in next..self.candidates.len() {
            if self.visits_left == 0 || choice.least_loss() >= children.cutoff {
                break;
            }
            let task = self.candidates[index] as usize;
            let effect = &losses.effects[task];
            choice.potential -= effect.potential;
            choice.urgency -= effect.urgency;
            if self.fits(losses, task) {
                self.visits_left -= 1;
                self.with_started(losses, index, choice, children);
            }
        }
        if choice.loss < children.cutoff
            && !self.hasty_payers.iter().any(|&payer| self.could_wait(losses, payer))
        {
            let wait = if choice.next_finish == Period::MAX {
                0
            } else {
                (choice.next_finish - losses.now - 1).max(0)
            };
            let rank = choice.loss + choice.idle.max(0.0) * losses.beam.foresight * f64::from(wait);
            children.add(self.parent, &self.chosen, choice.key, choice.loss, rank);
        }
    }

    fn with_started(
        &mut self,
        losses: &Losses,
        index: usize,
        mut choice: ChoiceState,
        children: &mut Children,
    ) {
        let problem = losses.problem;
        let now = losses.now;
        let task = self.candidates[index] as usize;
        let known = self.candidates.len();
        choice.loss -= losses.effects[task].saving;
        choice.next_finish = choice.next_finish.min(now + problem.duration[task]);
        choice.idle -= losses.effects[task].capacity_used;
        choice.key ^= losses.keys[task] ^ losses.recent_key(task, now);
        toggle(&mut self.waiting, task);
        self.chosen.push(task as u32);
        for successor in losses.immediate_successors[task].iter().copied() {
            let lets_start = |from: usize, distance| {
                !contains(&self.waiting, from)
                    && (distance <= 0 || !self.chosen.contains(&(from as u32)))
            };
            if !contains(&self.held, successor)
                && problem.predecessors[successor]
                    .iter()
                    .all(|arc| lets_start(arc.task(), arc.distance))
            {
                self.consider(losses, successor, &mut choice);
            }
        }
        if choice.least_loss() < children.cutoff {
            self.change_room(losses, task, now, u64::wrapping_sub);
            self.extend(losses, index + 1, choice, children);
            self.change_room(losses, task, now, u64::wrapping_add);
        }
        self.candidates.truncate(known);
        self.chosen.pop();
        toggle(&mut self.waiting, task);
    }

    /// Whether a payer that has just finished could have started a period later.
    fn could_wait(&self, losses: &Losses, payer: usize) -> bool {
        fits(&self.room, losses.demand(payer), &losses.guards)
            && losses.problem.successors[payer]
                .iter()
                .all(|arc| contains(&self.waiting, arc.task()))
    }

    #[inline]
    fn fits(&self, losses: &Losses, task: usize) -> bool {
        if let ([room], [demand], [guard]) =
            (&self.room[..], losses.demand(task), &losses.guards[..])
        {
            return !room.wrapping_sub(*demand) & guard == 0;
        }
        let finish = losses.now + losses.problem.duration[task];
        let running = losses.checkpoints.iter().take_while(|&&period| period < finish);
        running.enumerate().all(|(index, _)| {
            fits(&self.room[index * losses.planes..], losses.demand(task), &losses.guards)
        })
    }

    #[inline]
    fn change_room(
        &mut self,
        losses: &Losses,
        task: usize,
        start: Period,
        change: impl Fn(u64, u64) -> u64,
    ) {
        if let ([room], [demand]) = (&mut self.room[..], losses.demand(task)) {
            *room = change(*room, *demand);
            return;
        }
        let finish = start + losses.problem.duration[task];
        for (index, _) in
            losses.checkpoints.iter().enumerate().take_while(|(_, period)| **period < finish)
        {
            let rooms = self.room[index * losses.planes..].iter_mut();
            rooms
                .zip(losses.demand(task))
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
