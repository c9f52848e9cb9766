//! What the searches change: an order of the tasks, and which of them want to wait.

use crate::problem::Problem;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Genome {
    /// Every task, after its predecessors. The late tasks come last.
    pub list: Vec<usize>,
    /// Whether each task would rather start late.
    pub waits: Vec<bool>,
    /// Whether each task is placed back from the deadline: it waits, and its successors are late.
    pub late: Vec<bool>,
    /// The number of tasks that are not late.
    pub early: usize,
}

impl Genome {
    pub fn new(problem: &Problem, list: Vec<usize>, waits: Vec<bool>) -> Self {
        let mut genome = Self { list, late: waits.clone(), waits, early: 0 };
        genome.settle(problem, &mut Vec::new());
        genome
    }

    /// A genome in which no task waits.
    pub fn hurried(problem: &Problem, list: Vec<usize>) -> Self {
        Self::new(problem, list, vec![false; problem.len()])
    }

    /// Works out the late tasks from `waits`, and moves them to the end of the list.
    pub fn settle(&mut self, problem: &Problem, scratch: &mut Vec<usize>) {
        let Self { list, waits, late, .. } = self;
        for task in problem.tasks().rev() {
            late[task] = waits[task] && problem.successors[task].iter().all(|arc| late[arc.task()]);
        }
        scratch.clear();
        scratch.extend(list.extract_if(.., |task| late[*task]));
        self.early = list.len();
        list.extend_from_slice(scratch);
    }

    pub fn copy_from(&mut self, other: &Self) {
        self.list.copy_from_slice(&other.list);
        self.waits.copy_from_slice(&other.waits);
        self.late.copy_from_slice(&other.late);
        self.early = other.early;
    }
}
