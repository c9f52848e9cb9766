//! Search with clause learning over integer bounds. It knows nothing of tasks.

mod activity;
mod analysis;
mod buckets;
mod clauses;
mod literal;
mod phases;
mod trail;

use activity::Activity;
use analysis::{Analysis, Evidence};
use clauses::Clauses;
pub(super) use literal::{Lit, Term, Var, clamped};
pub(super) use phases::Phases;
pub(super) use trail::{Change, Conflict, Propagation, Reason, Trail};

use super::rules::Rules;
use crate::problem::Pace;

/// What one elementary step takes on a typical core.
const SECONDS_PER_STEP: f64 = 4e-9;
/// The steps between two looks at the clock.
const STEPS_PER_LOOK: u64 = 50_000;
/// The conflicts in the shortest run between two restarts.
const RESTART_UNIT: u64 = 50;
/// The learned clauses that are kept at first, and how many more after each deletion.
const FIRST_CLAUSES: usize = 4000;
const MORE_CLAUSES: usize = 200;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Halt {
    /// Nothing is left to decide, and the trail holds the values.
    Solved,
    /// No values satisfy the rules.
    Exhausted,
    /// The assumption is false.
    Refuted,
    Paused,
    OutOfMemory,
}

/// Chooses a literal where no conflict suggests one, or `None` if all that matters is fixed.
pub(super) trait Completion {
    fn decide(&mut self, trail: &mut Trail, phases: &Phases) -> Option<Lit>;

    /// Some decisions have been undone.
    fn reopen(&mut self);
}

#[derive(Debug)]
pub(super) struct Engine<'a> {
    pub trail: Trail,
    pub rules: Rules<'a>,
    clauses: Clauses,
    activity: Activity,
    analysis: Analysis,
    phases: Phases,
    /// Whether the phases are those of a given plan. Until then they follow the search.
    is_guided: bool,
    /// The changes on the trail whose consequences have been drawn.
    propagated: usize,
    /// The variables whose first bounds the differences have yet to see, last first.
    unseen: Vec<Var>,
    assumption: Lit,
    is_exhausted: bool,
    conflicts: u64,
    restarts: u64,
    next_restart: u64,
    /// The conflicts after which watches and scores are next fitted to the narrowed bounds.
    next_fit: u64,
    /// With more learned clauses than this, half are deleted.
    most_clauses: usize,
    bytes: usize,
    next_look: u64,
}

impl<'a> Engine<'a> {
    /// `bytes` is what learned clauses and the trail may take.
    pub fn new(mut trail: Trail, clauses: &[Vec<Lit>], rules: Rules<'a>, bytes: usize) -> Self {
        let mut clauses = Clauses::new(clauses);
        let mut activity = Activity::default();
        activity.rebuild(&trail);
        let is_exhausted = clauses.rebuild(0, &mut trail).is_err();
        // Lower bounds run along the links and upper bounds against them, so one sweep does most.
        let vars = (0..trail.vars() as u32).step_by(2).map(Var);
        let unseen = vars.clone().map(|var| -var).chain(vars.rev()).collect();
        Self {
            phases: Phases::lowest(&trail),
            trail,
            rules,
            clauses,
            activity,
            analysis: Analysis::default(),
            is_guided: false,
            propagated: 0,
            unseen,
            assumption: Lit::TRUE,
            is_exhausted,
            conflicts: 0,
            restarts: 0,
            next_fit: 4 * RESTART_UNIT,
            next_restart: RESTART_UNIT,
            most_clauses: FIRST_CLAUSES,
            bytes,
            next_look: 0,
        }
    }

    /// The seconds that all work so far would take on a typical core.
    pub fn seconds(&self) -> f64 {
        (self.trail.work + self.analysis.work) as f64 * SECONDS_PER_STEP
    }

    pub fn follow(&mut self, guide: Phases) {
        self.phases = guide;
        self.is_guided = true;
    }

    /// Undoes all decisions.
    pub fn restart(&mut self, completion: &mut impl Completion) {
        self.go_back(0, completion);
    }

    /// At the root: makes a literal hold from now on.
    pub fn require(&mut self, lit: Lit) {
        debug_assert_eq!(self.trail.level(), 0);
        self.is_exhausted |= self.trail.set(lit, Reason::Given).is_err();
    }

    /// Searches on where the last call ended, among the values for which `assumption` holds.
    /// `began` is what [`Engine::seconds`] was when the pace began.
    pub fn search(
        &mut self,
        assumption: Lit,
        completion: &mut impl Completion,
        pace: Pace,
        began: f64,
    ) -> Halt {
        if std::mem::replace(&mut self.assumption, assumption) != assumption {
            self.restart(completion);
        }
        while !self.is_exhausted {
            if self.trail.work >= self.next_look {
                if size_of_val(self.trail.changes()) > self.bytes / 4 {
                    return Halt::OutOfMemory;
                }
                if pace.used(self.seconds() - began).is_none() {
                    return Halt::Paused;
                }
                self.next_look = self.trail.work + STEPS_PER_LOOK;
            }
            match self.propagate() {
                Err(conflict) => self.learn(conflict, completion),
                Ok(false) => {}
                Ok(true) if self.trail.holds(!assumption) => return Halt::Refuted,
                Ok(true) if self.tidy(completion) => {}
                Ok(true) => match self.choose(completion) {
                    Some(lit) => self.trail.decide(lit),
                    None => return Halt::Solved,
                },
            }
        }
        Halt::Exhausted
    }

    /// Draws consequences, and says whether all are drawn or it is time to look at the clock.
    fn propagate(&mut self) -> Result<bool, Conflict> {
        while self.trail.work < self.next_look {
            self.trail.work += 20;
            if let Some(var) = self.unseen.pop() {
                self.rules.start_from(var, &mut self.trail)?;
            } else if let Some(&change) = self.trail.changes().get(self.propagated) {
                self.propagated += 1;
                self.rules.notice(&change, &mut self.trail)?;
                self.clauses.propagate(&change, &mut self.trail)?;
            } else {
                if self.trail.level() == 0 {
                    self.trail.forget_root();
                    self.propagated = 0;
                }
                match self.rules.run_next(&mut self.trail) {
                    Some(outcome) => outcome?,
                    None => return Ok(true),
                }
            }
        }
        Ok(false)
    }

    fn learn(&mut self, conflict: Conflict, completion: &mut impl Completion) {
        self.conflicts += 1;
        let Self { trail, clauses, rules, activity, analysis, .. } = self;
        let Some(level) = analysis.run(conflict, &mut Evidence { trail, clauses, rules }, activity)
        else {
            self.is_exhausted = true;
            return;
        };
        self.activity.fade();
        self.go_back(level, completion);
        let reason = match self.analysis.clause.len() {
            1 => Reason::Given,
            _ => Reason::Clause(self.clauses.learn(&self.analysis.clause)),
        };
        let set = self.trail.set(self.analysis.clause[0], reason);
        debug_assert!(set.is_ok());
    }

    fn go_back(&mut self, level: usize, completion: &mut impl Completion) {
        if level >= self.trail.level() {
            return;
        }
        if !self.is_guided {
            self.trail.changes_above(level).iter().for_each(|change| self.phases.adopt(change.lit));
        }
        self.trail.go_back(level);
        self.propagated = self.trail.changes().len();
        self.rules.go_back(level);
        self.activity.go_back(level);
        completion.reopen();
    }

    /// Restarts or deletes clauses if that is due, and says whether it did.
    fn tidy(&mut self, completion: &mut impl Completion) -> bool {
        let is_full = self.clauses.learned() > 1 && self.clauses.bytes() > self.bytes / 2;
        let deletes = is_full || self.clauses.learned() > self.most_clauses;
        if self.trail.level() == 0 && (deletes || self.conflicts >= self.next_fit) {
            let keep = self.clauses.learned() / if deletes { 2 } else { 1 };
            self.most_clauses += if deletes { MORE_CLAUSES } else { 0 };
            self.next_fit = 2 * self.conflicts + RESTART_UNIT;
            self.activity.rebuild(&self.trail);
            self.is_exhausted = self.clauses.rebuild(keep, &mut self.trail).is_err();
            return true;
        }
        if is_full || self.conflicts >= self.next_restart {
            self.restarts += 1;
            self.next_restart = self.conflicts + RESTART_UNIT * luby(self.restarts);
            self.restart(completion);
            return true;
        }
        false
    }

    fn choose(&mut self, completion: &mut impl Completion) -> Option<Lit> {
        if !self.trail.holds(self.assumption) {
            return Some(self.assumption);
        }
        match self.activity.best(&mut self.trail) {
            Some(lit) => Some(if self.phases.agrees(lit) { lit } else { !lit }),
            None => completion.decide(&mut self.trail, &self.phases),
        }
    }
}

/// Luby's sequence 1, 1, 2, 1, 1, 2, 4, and so on, from `index` 1.
fn luby(mut index: u64) -> u64 {
    while !(index + 1).is_power_of_two() {
        index -= (1 << index.ilog2()) - 1;
    }
    index.div_ceil(2)
}
