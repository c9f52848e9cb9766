//! A beam search through time, steered by the prices of the relaxation.
//!
//! A schedule falls short of the bound by exactly its losses: starts that are not their tasks'
//! best, priced capacity left idle, and priced links left slack. Each period adds to the loss and
//! none takes from it. So the search goes period by period, keeps the partial schedules with the
//! least loss, and drops any that has lost more than the best known schedule. If it never has to
//! drop another for lack of room, it has seen all that could be better.

mod children;
mod choice;
mod frontier;
mod losses;
mod settings;

use std::ops::Range;

use children::Children;
use choice::Chooser;
use frontier::{Frontier, Trails};
use losses::Losses;
pub(crate) use settings::Beam;

use crate::bound::Prices;
use crate::model::Period;
use crate::problem::{Pace, Problem};

/// The time to try one set of starts on a typical core. A state takes about four such visits.
const SECONDS_PER_VISIT: f64 = 100e-9;
const VISITS_PER_STATE: usize = 4;
/// A beam search gets nowhere if even its narrowest sweep takes longer.
const SLOWEST_SWEEP: f64 = 0.25;
/// With more, the sets of tasks that could start together are too many to try.
const MOST_STARTS_PER_PERIOD: usize = 8;

pub(crate) struct Sweep {
    /// The best schedule. If all met a dead end, the one that got furthest, with the rest as late as can be.
    pub starts: Vec<Period>,
    /// No schedule is worth more.
    pub bound: f64,
}

impl Beam {
    /// Each sweep draws its own, so that no two go the same way.
    pub const FORESIGHT: Range<f64> = 0.2..1.2;

    pub fn suits(problem: &Problem) -> bool {
        let is_sparse = problem.len() <= MOST_STARTS_PER_PERIOD * (problem.deadline as usize + 1);
        is_sparse && Self::least_seconds(problem) <= SLOWEST_SWEEP
    }

    /// The least time in which a sweep is wide enough to be of use.
    pub fn useful_seconds(problem: &Problem) -> f64 {
        3.0 * Self::least_seconds(problem)
    }

    /// The time that a sweep takes however narrow it is.
    fn least_seconds(problem: &Problem) -> f64 {
        let ages: f64 = problem.tasks().map(|task| f64::from(losses::span(problem, task))).sum();
        let entries = 100 * problem.len()
            + 3 * (problem.successors.items().len() + problem.uses.items().len());
        let steps: usize = problem.capacities.iter().map(|capacity| capacity.0.len()).sum();
        (ages + (entries + steps) as f64) * f64::from(problem.deadline + 1) * 1e-9
    }

    /// Runs as wide as the pace allows; `None` if the solve is stopped first.
    pub fn sweep(self, problem: &Problem, prices: &Prices, pace: Pace) -> Option<Sweep> {
        let allowed_loss = prices.bound - self.floor;
        let mut losses = Losses::new(problem, prices, self);
        let mut frontier = Frontier::root(problem, losses.planes);
        let mut next = Frontier::root(problem, losses.planes);
        let mut children = Children::default();
        let mut chooser = Chooser::default();
        let mut trails = Trails::default();
        let widths = Widths::new(problem, prices, self.bytes, pace);
        // A successor that may start first never does here, so such a search is not complete.
        let is_complete =
            self.exact && problem.successors.items().iter().all(|arc| arc.distance >= 0);
        let mut proved_loss = if is_complete { allowed_loss } else { 0.0 };
        for now in 0..=problem.deadline {
            let width = widths.at(now, chooser.visits, proved_loss == allowed_loss);
            losses.advance(now);
            children.reset(width, allowed_loss);
            chooser.begin_period(width);
            for parent in 0..frontier.len() {
                (!pace.stop.is_raised()).then_some(())?;
                chooser.expand(&losses, &frontier, parent, &mut children);
            }
            next.succeed(&frontier, &losses, children.survivors(), &mut trails);
            if children.overflowed {
                proved_loss =
                    frontier.states.iter().map(|state| state.loss).fold(proved_loss, f64::min);
            }
            if next.len() == 0 {
                break;
            }
            std::mem::swap(&mut frontier, &mut next);
            if now == problem.deadline {
                proved_loss = proved_loss.min(frontier.states[0].loss);
            }
        }
        let rounding = 1e-9 * allowed_loss;
        Some(Sweep {
            starts: trails.starts(problem, frontier.states[0].trail),
            bound: prices.bound - proved_loss + rounding,
        })
    }
}

/// Shares the time among the periods, with more for those whose capacity is dear.
struct Widths<'a> {
    pace: Pace<'a>,
    /// For each period, its share of the time that is left when it begins.
    shares: Vec<f64>,
    widest: f64,
    seconds_per_period: f64,
}

impl<'a> Widths<'a> {
    fn new(problem: &Problem, prices: &Prices, bytes: u64, pace: Pace<'a>) -> Self {
        let mut shares: Vec<f64> =
            (0..=problem.deadline).map(|now| prices.capacity_at(problem, now)).collect();
        let dearest = shares.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let mut later = 0.0;
        for share in shares.iter_mut().rev() {
            let weight = 0.1 + (*share / dearest).sqrt();
            later += weight;
            *share = weight / later;
        }
        let bytes_per_state = 400 + 16 * problem.len() + 16 * problem.capacities.len();
        let seconds_per_period = Beam::least_seconds(problem) / shares.len() as f64;
        Self { pace, shares, widest: bytes as f64 / bytes_per_state as f64, seconds_per_period }
    }

    /// While nothing has been dropped, a period may overspend: that could end in a proof.
    fn at(&self, now: Period, (states, visits): (usize, usize), is_complete: bool) -> usize {
        let steps = (VISITS_PER_STATE * states + visits) as f64;
        let work = steps * SECONDS_PER_VISIT + f64::from(now) * self.seconds_per_period;
        let used = self.pace.used(work).unwrap_or(1.0) * self.pace.seconds;
        let prior = 0.02 * self.pace.seconds;
        let seconds_per_state = (used + prior)
            / (states as f64 + prior / (2.0 * VISITS_PER_STATE as f64 * SECONDS_PER_VISIT));
        let share = (self.shares[now as usize] * if is_complete { 5.0 } else { 1.0 }).min(0.5);
        ((self.pace.seconds - used) * share / seconds_per_state).min(self.widest) as usize + 2
    }
}
