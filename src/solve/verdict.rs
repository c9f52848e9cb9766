//! From what a solve found to what it returns.

use super::board::{Findings, OPTIMAL_GAP};
use crate::explain::Wording;
use crate::model::{Instance, Solution, Status, StopReason};

pub(super) fn solution(instance: &Instance, findings: Findings) -> Solution {
    let stop_reason = findings.stop_reason.unwrap_or(StopReason::Fault);
    let mut solution = match (&findings.best, &findings.explanation) {
        (Some(best), _) => {
            let is_proved = findings.gap().is_some_and(|gap| gap <= OPTIMAL_GAP);
            let baseline = findings.baseline.clone().unwrap_or_else(|| best.starts.to_vec());
            Solution {
                starts: best.starts.to_vec(),
                values: instance.values(&best.starts).collect(),
                npv: Some(best.npv),
                upper_bound: Some(findings.upper_bound()),
                baseline_npv: Some(instance.npv(&baseline)),
                baseline_starts: baseline,
                ..Solution::empty(
                    if is_proved { Status::Optimal } else { Status::Feasible },
                    stop_reason,
                )
            }
        }
        (None, Some(explanation)) => Solution {
            reason: Some(explanation.reason.clone()),
            conflict: Some(explanation.conflict.clone()),
            shortest_deadline_met: findings.shortest_length,
            ..Solution::empty(Status::Infeasible, StopReason::Proved)
        },
        (None, None) => Solution {
            upper_bound: Some(findings.upper_bound()),
            reason: Some(format!(
                "No schedule was found, and none is ruled out{}.",
                nearest(instance, &findings)
            )),
            shortest_deadline_met: findings.shortest_length,
            ..Solution::empty(Status::Unknown, stop_reason)
        },
    };
    solution.warnings =
        [instance.warnings(), &crate::explain::warnings(instance), &findings.warnings].concat();
    solution
}

/// How near the search came, as the end of a sentence.
pub(super) fn nearest(instance: &Instance, findings: &Findings) -> String {
    let wording = Wording(instance);
    match (findings.shortest_length, findings.late_task) {
        (Some(length), _) => {
            format!("; the shortest deadline that was met is {}", wording.deadline(length.into()))
        }
        (None, Some(task)) => {
            format!("; the nearest schedule found no room in time for task {}", wording.task(task))
        }
        (None, None) => "; give the search more time".into(),
    }
}
