//! A change of place that is under consideration.

use crate::model::Points;

/// A task that goes to some place from `earliest` to `latest`. A list of moves is sorted by task.
#[derive(Clone, Copy, Debug)]
pub(super) struct Move {
    pub task: usize,
    pub earliest: Points,
    pub latest: Points,
}

impl Move {
    pub fn to(task: usize, place: Points) -> Self {
        Self { task, earliest: place, latest: place }
    }

    pub fn find(moves: &[Self], task: usize) -> Option<&Self> {
        moves.binary_search_by_key(&task, |each| each.task).ok().map(|found| &moves[found])
    }
}
