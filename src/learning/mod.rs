//! The search that learns clauses: exact for every rule of a [`Rich`] problem.
//!
//! A [`Learner`] finds better and better plans until it proves that there is none:
//!
//! ```text
//! let mut learner = Learner::new(rich, rich.horizon, bytes, stop)?;
//! learner.beat(&best);                     // optional: look near this plan, for a better one
//! match learner.search(pace) {
//!     Outcome::Found(plan) => ..,          // the next call looks for a better one still
//!     Outcome::Exhausted => ..,            // no plan, or none better than the last found or given
//!     Outcome::Paused => ..,               // call again, from any thread: nothing is lost
//!     Outcome::TooLarge => ..,             // drop the learner
//! }
//! ```
//!
//! - [`Learner::raise_bound`] works from below instead, and [`Learner::finish_bound`] is what is proved.
//! - [`Neighbourhoods`] improves a plan by solving parts of it.
//!
//! `engine` is the search on integer bounds, `rules` the propagators, and `encode` the way from a
//! problem to both.

mod cause;
mod completion;
mod encode;
mod engine;
mod neighbourhoods;
mod rules;
mod scope;
#[cfg(test)]
mod tests;

use completion::Placer;
use engine::{Engine, Halt, Lit};
pub(crate) use neighbourhoods::Neighbourhoods;
use rules::{Losses, Rule, Span};
use scope::Scope;

use crate::model::{Objective, Period};
use crate::problem::{Pace, Stop};
use crate::rich::{Plan, Rich};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Outcome {
    Found(Plan),
    /// No plan is left. For the NPV, that is true up to [`Learner::tolerance`].
    Exhausted,
    /// The allowance of time is spent, or the stop is raised.
    Paused,
    /// The search would need more memory than it was given.
    TooLarge,
}

#[derive(Debug)]
pub(crate) struct Learner<'a> {
    rich: &'a Rich,
    engine: Engine<'a>,
    placer: Placer<'a>,
    bytes: usize,
    /// The value that plans must beat, and the last one that the engine was told.
    to_beat: f64,
    told: f64,
    /// The number of the rule on the NPV.
    npv_rule: Option<usize>,
    tolerance: f64,
}

impl<'a> Learner<'a> {
    /// A search among the plans that finish by `horizon`, in about `bytes` of memory at most.
    /// `None` if that is too little, or if the stop is raised.
    pub fn new(rich: &'a Rich, horizon: Period, bytes: u64, stop: &Stop) -> Option<Self> {
        Self::within(rich, &Scope::whole(rich, horizon), bytes, stop)
    }

    fn within(rich: &'a Rich, scope: &Scope, bytes: u64, stop: &Stop) -> Option<Self> {
        // Clauses and changes are numbered in 32 bits.
        let bytes = bytes.min(u32::MAX.into()) as usize;
        let (model, engine) = encode::encode(rich, scope, bytes, stop)?;
        Some(Self {
            rich,
            engine,
            placer: Placer::new(rich, model),
            bytes,
            to_beat: f64::NEG_INFINITY,
            told: f64::NEG_INFINITY,
            npv_rule: None,
            tolerance: 0.0,
        })
    }

    /// A plan in which no task starts later than in a feasible one, and each as early as the order
    /// of the others allows. `None` if that takes more than `bytes`, or `seconds` of counted work.
    pub fn hasten(rich: &'a Rich, plan: &Plan, bytes: u64, seconds: f64) -> Option<Plan> {
        let scope = Scope {
            is_whole: false,
            horizon: rich.last_finish(&plan.ways, &plan.starts),
            starts: plan.starts.iter().map(|&start| 0..=start).collect(),
            ways: plan.ways.iter().copied().map(Some).collect(),
            orders: neighbourhoods::orders(rich, plan, |_| true),
        };
        let unstopped = Stop::default();
        let mut learner = Self::within(rich, &scope, bytes, &unstopped)?;
        match learner.search(Pace::new(seconds, false, &unstopped)) {
            Outcome::Found(early) => Some(early),
            _ => None,
        }
    }

    /// Steers the search to the ways and starts of a plan, which need not be feasible.
    pub fn follow(&mut self, plan: &Plan) {
        self.engine.follow(self.placer.model.phases(self.rich, plan, &self.engine.trail));
        self.placer.follow(plan);
    }

    /// From now on, looks near a plan for better ones. Does nothing if it already has to beat as much.
    pub fn beat(&mut self, plan: &Plan) {
        if plan.value > self.to_beat {
            self.to_beat = plan.value;
            self.follow(plan);
        }
    }

    /// The number of the new rule, and its tolerance.
    fn add_losses(
        &mut self,
        loss: impl Fn(usize, Option<(usize, Period)>) -> f64,
        spans: Vec<Span>,
    ) -> Option<(usize, f64)> {
        let Engine { trail, rules, .. } = &mut self.engine;
        let tables =
            encode::money::tables(self.rich, &self.placer.model, trail, loss, self.bytes / 8)?;
        let losses = Losses::new(tables, spans, &self.rich.money, f64::MAX);
        trail.work += 8 * losses.entries() as u64;
        let tolerance = losses.tolerance();
        Some((rules.add(trail.vars(), Rule::Losses(losses)), tolerance))
    }

    /// Tells the engine the value to beat; `None` if the table of values would be too large.
    fn tell(&mut self) -> Option<()> {
        if self.told == self.to_beat {
            return Some(());
        }
        self.engine.restart(&mut self.placer);
        let rich = self.rich;
        if rich.objective == Objective::Finish {
            self.engine.require(self.placer.model.finish.at_most(-self.to_beat as Period - 1));
        } else {
            if self.npv_rule.is_none() {
                let loss =
                    |_, run: Option<_>| run.map_or(0.0, |(way, start)| -rich.value(way, start));
                let (rule, tolerance) = self.add_losses(loss, self.placer.model.spans.clone())?;
                self.npv_rule = Some(rule);
                self.tolerance = 2.0 * tolerance;
                self.placer.minds_money = true;
            }
            self.engine.rules.lower_losses(self.npv_rule?, -self.to_beat - self.tolerance / 2.0);
        }
        self.told = self.to_beat;
        Some(())
    }

    /// Looks for any plan, or for one that beats all that it has found or was given.
    pub fn search(&mut self, pace: Pace) -> Outcome {
        self.run(pace, |_| Lit::TRUE)
    }

    /// Like [`Learner::search`], but tries the soonest finishes first, and so raises the bound.
    pub fn raise_bound(&mut self, pace: Pace) -> Outcome {
        self.run(pace, |learner| {
            let finish = learner.placer.model.finish;
            let bound = learner.finish_bound();
            let open = -learner.engine.trail.root_bound(-finish) - bound;
            finish.at_most(bound + open / BOUND_STEPS)
        })
    }

    fn run(&mut self, pace: Pace, assumption: impl Fn(&Self) -> Lit) -> Outcome {
        let began = self.seconds();
        if self.tell().is_none() {
            return Outcome::TooLarge;
        }
        loop {
            match self.engine.search(assumption(self), &mut self.placer, pace, began) {
                Halt::Refuted => {}
                Halt::Exhausted => return Outcome::Exhausted,
                Halt::Paused => return Outcome::Paused,
                Halt::OutOfMemory => return Outcome::TooLarge,
                Halt::Solved => {
                    let plan = self.placer.model.plan(self.rich, &self.engine.trail);
                    self.beat(&plan);
                    return Outcome::Found(plan);
                }
            }
        }
    }

    /// No plan that it may still find finishes sooner.
    pub fn finish_bound(&self) -> Period {
        self.engine.trail.root_bound(self.placer.model.finish)
    }

    /// The most by which a plan's NPV can beat the best after [`Outcome::Exhausted`]: about a
    /// millionth of a millionth of all the money.
    pub fn tolerance(&self) -> f64 {
        self.tolerance
    }

    /// What all its work so far would take on a typical core.
    pub fn seconds(&self) -> f64 {
        self.engine.seconds()
    }
}

/// The bound rises by at least this part of its distance to the best finish at a time.
const BOUND_STEPS: Period = 16;
