//! Integer variables, and the statements about their bounds that clauses are made of.

use std::ops::{Neg, Not};

/// A time as a bound. One that is too large stays far outside any horizon, yet is safe to add to.
pub(in crate::learning) fn clamped(time: i64) -> i32 {
    time.clamp(-(1 << 29), 1 << 29) as i32
}

/// An integer variable or its negation, so that every bound is a lower bound.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::learning) struct Var(pub u32);

impl Var {
    /// The variable that is always 0.
    pub const ZERO: Self = Self(0);

    #[inline]
    pub fn index(self) -> usize {
        self.0 as usize
    }

    #[inline]
    pub fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    #[inline]
    pub fn at_least(self, bound: i32) -> Lit {
        Lit { var: self, bound }
    }

    #[inline]
    pub fn at_most(self, bound: i32) -> Lit {
        (-self).at_least(-bound)
    }

    pub fn plus(self, offset: i32) -> Term {
        Term { var: self, offset }
    }
}

impl Neg for Var {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(self.0 ^ 1)
    }
}

/// The statement `var >= bound`. It takes no memory until a clause holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::learning) struct Lit {
    pub var: Var,
    pub bound: i32,
}

impl Lit {
    pub const TRUE: Self = Self { var: Var::ZERO, bound: 0 };
    pub const FALSE: Self = Self { var: Var(1), bound: 1 };
}

impl Not for Lit {
    type Output = Self;

    #[inline]
    fn not(self) -> Self {
        Self { var: -self.var, bound: 1 - self.bound }
    }
}

/// A variable plus a constant: the finish of a task of fixed length needs no variable of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::learning) struct Term {
    pub var: Var,
    pub offset: i32,
}

impl Term {
    pub fn constant(value: i32) -> Self {
        Var::ZERO.plus(value)
    }

    pub fn plus(self, offset: i32) -> Self {
        self.var.plus(self.offset + offset)
    }

    #[inline]
    pub fn at_least(self, bound: i32) -> Lit {
        self.var.at_least(bound - self.offset)
    }

    #[inline]
    pub fn at_most(self, bound: i32) -> Lit {
        self.var.at_most(bound - self.offset)
    }
}

impl Neg for Term {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        (-self.var).plus(-self.offset)
    }
}
