//! Merging two schedules without a MIP, where their differences fall into independent blocks.

use crate::problem::{Plan, Problem};

/// Takes each block of differences from the plan in which it is worth more.
///
/// Two tasks are in one block if taking them from different plans could break a link or a capacity.
pub(crate) fn merge_blocks(problem: &Problem, first: &Plan, second: &Plan) -> Plan {
    let (a, b) = (&first.starts, &second.starts);
    let mut differing: Vec<usize> = problem.tasks().filter(|&task| a[task] != b[task]).collect();
    differing.sort_unstable_by_key(|&task| a[task].min(b[task]));

    let mut blocks = Blocks(problem.tasks().collect());
    // For each resource, the differing task so far that may finish last, and when.
    let mut holders = vec![(0, 0); problem.capacities.len()];
    for &task in &differing {
        let (earlier, later) = (a[task].min(b[task]), a[task].max(b[task]));
        for arc in &problem.successors[task] {
            if later + arc.distance > a[arc.task()].min(b[arc.task()]) {
                blocks.join(task, arc.task());
            }
        }
        for used in &problem.uses[task] {
            let (finish, holder) = holders[used.resource];
            if earlier < finish {
                blocks.join(task, holder);
            }
            holders[used.resource] = (finish, holder).max((later + problem.duration[task], task));
        }
    }

    let mut gains = vec![0.0; problem.len()];
    for &task in &differing {
        gains[blocks.root(task)] +=
            problem.value_at(task, b[task]) - problem.value_at(task, a[task]);
    }
    problem.plan(
        problem
            .tasks()
            .map(|task| if gains[blocks.root(task)] > 0.0 { b[task] } else { a[task] })
            .collect(),
    )
}

/// Disjoint sets, as each task's parent.
struct Blocks(Vec<usize>);

impl Blocks {
    fn root(&mut self, mut task: usize) -> usize {
        while self.0[task] != task {
            self.0[task] = self.0[self.0[task]];
            task = self.0[task];
        }
        task
    }

    fn join(&mut self, first: usize, second: usize) {
        let root = self.root(first);
        self.0[root] = self.root(second);
    }
}
