//! A few tasks, and the search for the heaviest set of them that can run together.

use std::ops::Range;

use crate::model::Period;
use crate::problem::{Problem, Sequence};

/// A set is one bit for each task.
pub(super) const MOST_MEMBERS: usize = 64;
/// Of more resources the scarcest count, and the others only keep pairs apart.
const LANES: usize = 8;

/// An amount of each resource, rounded down. What fits before rounding still fits after it.
type Units = [i16; LANES];

fn fits(demand: Units, room: Units) -> bool {
    demand.iter().zip(room).fold(true, |all, (&demand, room)| all & (demand <= room))
}

fn less(room: Units, demand: Units) -> Units {
    std::array::from_fn(|lane| room[lane] - demand[lane])
}

pub(super) struct SetSearch {
    demands: Vec<Units>,
    room: Units,
    /// For each member, those that can run beside it.
    companions: Vec<u64>,
    /// How many more candidates the searches may look at.
    pub steps_left: isize,
}

#[derive(Clone, Copy)]
struct Candidate {
    demand: Units,
    weight: f64,
    member: usize,
}

/// What a search is to find.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    /// Only a heavier set counts.
    pub floor: f64,
    /// One as heavy as this ends the search.
    pub enough: f64,
    /// So does any, once this many steps are taken.
    pub patience: isize,
}

impl SetSearch {
    /// With the most capacity that any of the periods has.
    pub fn new(
        problem: &Problem,
        sequence: &Sequence,
        tasks: &[usize],
        periods: Range<Period>,
    ) -> Self {
        let mut users: Vec<(usize, usize, i64)> = Vec::new();
        for (member, &task) in tasks.iter().enumerate() {
            users.extend(
                problem.uses[task].iter().map(|used| (used.resource, member, used.quantity)),
            );
        }
        users.sort_unstable();
        let beside = |&one: &usize| {
            let others = tasks.iter().enumerate();
            let others =
                others.filter(|&(_, &other)| other != one && !sequence.are_apart(one, other));
            others.fold(0, |set, (member, _)| set | 1 << member)
        };
        let mut companions: Vec<u64> = tasks.iter().map(beside).collect();

        let mut scarce = Vec::new();
        for users in users.chunk_by(|a, b| a.0 == b.0) {
            let capacity = problem.capacities[users[0].0].most_in(periods.clone());
            for &(_, member, quantity) in users {
                let rivals = users.iter().filter(|other| other.2 > capacity - quantity);
                rivals.for_each(|rival| companions[member] &= !(1 << rival.1));
            }
            let total: f64 = users.iter().map(|user| user.2 as f64).sum();
            scarce.push((total / capacity.max(1) as f64, capacity, users));
        }
        scarce.sort_unstable_by(|a, b| b.0.total_cmp(&a.0));

        let mut demands = vec![Units::default(); tasks.len()];
        let mut room = Units::default();
        for (lane, &(_, capacity, users)) in scarce.iter().take(LANES).enumerate() {
            let unit = capacity / i64::from(i16::MAX) + 1;
            room[lane] = (capacity / unit) as i16;
            users
                .iter()
                .for_each(|user| demands[user.1][lane] = (user.2.min(capacity) / unit) as i16);
        }
        Self { demands, room, companions, steps_left: 0 }
    }

    /// The heaviest set that it finds, with its weight; `Some(None)` proves that none passes the
    /// floor. With `beside`, only sets that leave room for that member. `None` if the steps run out.
    pub fn heaviest(
        &mut self,
        weights: &[f64],
        beside: Option<usize>,
        goal: Goal,
    ) -> Option<Option<(f64, u64)>> {
        let room = beside.map_or(self.room, |member| less(self.room, self.demands[member]));
        let allowed = beside.map_or(u64::MAX, |member| self.companions[member]);
        let mut stack = Vec::with_capacity(8 * weights.len());
        for (member, (&weight, &demand)) in weights.iter().zip(&self.demands).enumerate() {
            if weight > 0.0 && allowed >> member & 1 == 1 && fits(demand, room) {
                stack.push(Candidate { demand, weight, member });
            }
        }
        stack.sort_unstable_by(|a, b| b.weight.total_cmp(&a.weight));
        let total = stack.iter().map(|candidate| candidate.weight).sum();
        let goal = Goal { patience: self.steps_left.saturating_sub(goal.patience), ..goal };
        let mut search = Search { sets: self, stack, goal, best: None };
        search.extend(0, room, (0.0, 0), total);
        let best = search.best;
        (self.steps_left > 0).then_some(best)
    }
}

struct Search<'a> {
    sets: &'a mut SetSearch,
    /// The candidates of each depth, one list after another.
    stack: Vec<Candidate>,
    /// Its floor rises with the best set, and its patience is in the steps that are left.
    goal: Goal,
    best: Option<(f64, u64)>,
}

impl Search<'_> {
    /// Tries each candidate from `first` on as the next member of a set. False ends the search.
    fn extend(
        &mut self,
        first: usize,
        room: Units,
        (weight, set): (f64, u64),
        mut untried: f64,
    ) -> bool {
        if weight > self.goal.floor {
            self.goal.floor = weight;
            self.best = Some((weight, set));
        }
        let end = self.stack.len();
        for at in first..end {
            if weight + untried <= self.goal.floor {
                break;
            }
            let taken = self.stack[at];
            let room = less(room, taken.demand);
            let allowed = self.sets.companions[taken.member];
            let mut total = 0.0;
            for later in at + 1..end {
                let candidate = self.stack[later];
                if (allowed >> candidate.member & 1 == 1) & fits(candidate.demand, room) {
                    total += candidate.weight;
                    self.stack.push(candidate);
                }
            }
            self.sets.steps_left -= (4 + end - at) as isize;
            let goes_on =
                self.extend(end, room, (weight + taken.weight, set | 1 << taken.member), total);
            self.stack.truncate(end);
            if !goes_on || self.is_done() {
                return false;
            }
            untried -= taken.weight;
        }
        true
    }

    fn is_done(&self) -> bool {
        let left = self.sets.steps_left;
        left <= 0
            || self.best.is_some_and(|best| best.0 >= self.goal.enough || left < self.goal.patience)
    }
}
