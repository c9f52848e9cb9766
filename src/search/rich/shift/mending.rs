//! A walk that moves only the tasks in trouble: those in an overload, and those off their anchors.
//!
//! After a small edit, nearly all of a plan should stay. A walk over all tasks would spend its time
//! on those, and shake them loose.

use rand::RngExt;

use super::walk::Walk;
use crate::decode::rich::Placed;
use crate::search::Random;
use crate::search::shift_annealing::{PriceChange, PricedWalk};

pub(super) struct Mending<'a> {
    walk: Walk<'a>,
    /// The tasks in trouble, by their places in the walk's order.
    troubled: Vec<usize>,
}

impl<'a> Mending<'a> {
    /// Overloads start at so many times their usual price.
    pub fn new(mut walk: Walk<'a>, dearer: f32) -> Self {
        walk.reprice(PriceChange { if_broken: dearer, otherwise: dearer });
        Self { walk, troubled: Vec::new() }
    }
}

impl PricedWalk for Mending<'_> {
    type Schedule = Placed;

    fn seconds_per_move(&self) -> f64 {
        self.walk.seconds_per_move()
    }

    fn periods_per_move(&self) -> usize {
        self.walk.periods_per_move()
    }

    fn moves_per_repricing(&self) -> usize {
        1
    }

    fn steps(&mut self, count: usize, temperature: f32, random: &mut Random) {
        self.walk.find_troubled(&mut self.troubled);
        if !self.troubled.is_empty() {
            for _ in 0..count {
                let position =
                    self.troubled[random.random_range(0..self.troubled.len() as u32) as usize];
                self.walk.step(position, temperature, random);
            }
        }
    }

    fn reprice(&mut self, change: PriceChange) -> bool {
        // A price that fell would draw further tasks into trouble.
        self.walk.reprice(PriceChange { otherwise: change.otherwise.max(1.0), ..change })
    }

    fn value(&self) -> f64 {
        self.walk.value()
    }

    fn schedule(&self) -> Placed {
        self.walk.schedule()
    }
}
