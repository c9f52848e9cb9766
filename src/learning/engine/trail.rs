//! The bounds of all variables, and the history of how each came about.

use super::{Lit, Term, Var};
use crate::learning::cause::Cause;

/// Why a bound holds. Nothing is spelled out until a conflict asks for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::learning) enum Reason {
    /// A decision, or at the root a fact.
    Given,
    Clause(u32),
    Rule(Cause),
}

/// A bound that could not be set, because its opposite holds.
#[derive(Clone, Copy, Debug)]
pub(in crate::learning) struct Conflict {
    pub lit: Lit,
    pub reason: Reason,
}

pub(in crate::learning) type Propagation = Result<(), Conflict>;

/// One rise of a bound.
#[derive(Clone, Copy, Debug)]
pub(in crate::learning) struct Change {
    pub lit: Lit,
    pub old_bound: i32,
    /// The place of the same variable's change before this one.
    previous: u32,
    pub level: u32,
    pub reason: Reason,
}

const NO_CHANGE: u32 = u32::MAX;

#[derive(Debug)]
pub(in crate::learning) struct Trail {
    bounds: Vec<i32>,
    /// The bounds that hold without any decision.
    root_bounds: Vec<i32>,
    /// The place of each variable's latest change.
    latest: Vec<u32>,
    changes: Vec<Change>,
    /// The place of each decision.
    decisions: Vec<usize>,
    /// Elementary steps so far: the search's measure of time.
    pub work: u64,
}

impl Trail {
    pub fn new() -> Self {
        Self {
            bounds: vec![0; 2],
            root_bounds: vec![0; 2],
            latest: vec![NO_CHANGE; 2],
            changes: Vec::new(),
            decisions: Vec::new(),
            work: 0,
        }
    }

    pub fn new_var(&mut self, least: i32, most: i32) -> Var {
        debug_assert!(least <= most);
        let var = Var(self.bounds.len() as u32);
        self.bounds.extend([least, -most]);
        self.root_bounds.extend([least, -most]);
        self.latest.extend([NO_CHANGE; 2]);
        var
    }

    pub fn new_boolean(&mut self) -> Lit {
        self.new_var(0, 1).at_least(1)
    }

    /// The number of variables, with their negations.
    pub fn vars(&self) -> usize {
        self.bounds.len()
    }

    #[inline]
    pub fn bound(&self, var: Var) -> i32 {
        self.bounds[var.index()]
    }

    #[inline]
    pub fn root_bound(&self, var: Var) -> i32 {
        self.root_bounds[var.index()]
    }

    #[inline]
    pub fn least(&self, term: Term) -> i32 {
        self.bound(term.var) + term.offset
    }

    #[inline]
    pub fn most(&self, term: Term) -> i32 {
        -self.least(-term)
    }

    #[inline]
    pub fn holds(&self, lit: Lit) -> bool {
        self.bound(lit.var) >= lit.bound
    }

    #[inline]
    pub fn is_open(&self, lit: Lit) -> bool {
        !self.holds(lit) && !self.holds(!lit)
    }

    #[inline]
    pub fn holds_at_root(&self, lit: Lit) -> bool {
        self.root_bound(lit.var) >= lit.bound
    }

    /// The bound as it was before the change at `place`.
    #[inline]
    pub fn bound_before(&self, var: Var, place: usize) -> i32 {
        self.change_before(var, place).map_or(self.root_bound(var), |at| self.changes[at].lit.bound)
    }

    #[inline]
    pub fn least_before(&self, term: Term, place: usize) -> i32 {
        self.bound_before(term.var, place) + term.offset
    }

    #[inline]
    pub fn most_before(&self, term: Term, place: usize) -> i32 {
        -self.least_before(-term, place)
    }

    #[inline]
    pub fn held_before(&self, lit: Lit, place: usize) -> bool {
        self.holds(lit) && self.bound_before(lit.var, place) >= lit.bound
    }

    /// The place of a variable's last change before `place`.
    #[inline]
    pub fn change_before(&self, var: Var, place: usize) -> Option<usize> {
        let mut at = self.latest[var.index()];
        while at != NO_CHANGE && at as usize >= place {
            at = self.changes[at as usize].previous;
        }
        (at != NO_CHANGE).then_some(at as usize)
    }

    /// The place of the change that made a literal hold; `None` if it holds at the root.
    #[inline]
    pub fn place_of(&self, lit: Lit) -> Option<usize> {
        debug_assert!(self.holds(lit));
        if self.holds_at_root(lit) {
            return None;
        }
        let mut at = self.latest[lit.var.index()] as usize;
        while self.changes[at].old_bound >= lit.bound {
            at = self.changes[at].previous as usize;
        }
        Some(at)
    }

    #[inline]
    pub fn changes(&self) -> &[Change] {
        &self.changes
    }

    /// The number of decisions in force.
    #[inline]
    pub fn level(&self) -> usize {
        self.decisions.len()
    }

    /// The changes that going back to `level` would undo.
    pub fn changes_above(&self, level: usize) -> &[Change] {
        &self.changes[self.decisions[level]..]
    }

    #[inline]
    pub fn set(&mut self, lit: Lit, reason: Reason) -> Propagation {
        let old_bound = self.bound(lit.var);
        if old_bound >= lit.bound {
            return Ok(());
        }
        if self.holds(!lit) {
            return Err(Conflict { lit, reason });
        }
        let place = self.changes.len() as u32;
        let previous = std::mem::replace(&mut self.latest[lit.var.index()], place);
        self.bounds[lit.var.index()] = lit.bound;
        if self.decisions.is_empty() {
            self.root_bounds[lit.var.index()] = lit.bound;
        }
        self.changes.push(Change { lit, old_bound, previous, level: self.level() as u32, reason });
        Ok(())
    }

    #[inline]
    pub fn infer(&mut self, lit: Lit, cause: Cause) -> Propagation {
        self.set(lit, Reason::Rule(cause))
    }

    /// Opens a level with a literal that is still open.
    pub fn decide(&mut self, lit: Lit) {
        self.decisions.push(self.changes.len());
        let taken = self.set(lit, Reason::Given);
        debug_assert!(taken.is_ok());
    }

    pub fn go_back(&mut self, level: usize) {
        for change in self.changes.drain(self.decisions[level]..).rev() {
            self.bounds[change.lit.var.index()] = change.old_bound;
            self.latest[change.lit.var.index()] = change.previous;
        }
        self.decisions.truncate(level);
    }

    /// Drops the history of the root, which no conflict asks for.
    pub fn forget_root(&mut self) {
        debug_assert!(self.decisions.is_empty());
        for change in self.changes.drain(..) {
            self.latest[change.lit.var.index()] = NO_CHANGE;
        }
    }
}
