//! A solver that fails, lies or panics, and a callback that panics.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::{assert_sound, brief};
use crate::mip::{Highs, Outcome, Program, Request, Solver, Verdict};
use crate::model::{Error, Solution, Status, StopReason};
use crate::problem::testing::project;
use crate::solve::{Algorithm, Control, Progress, solve_on, solve_with};

type Answer = fn(&Program, &Request) -> Result<Outcome, Error>;

struct Faulty(Answer);

impl Solver for Faulty {
    fn solve(&self, program: &Program, request: &Request) -> Result<Outcome, Error> {
        self.0(program, request)
    }
}

/// With each algorithm that merges, by rounds, and for a panic also against the clock.
fn solve_with_solver(answer: Answer, timed: bool) -> impl Iterator<Item = Solution> {
    [Algorithm::Auto, Algorithm::MsPacs, Algorithm::Cmsa].into_iter().map(move |algorithm| {
        let instance = project(1, 60);
        let mut config = brief(algorithm, if timed { u64::MAX } else { 3 });
        config.set_threads(2).unwrap();
        if timed {
            config.set_time_limit(600.0).unwrap();
            // The beam's merge comes before the solver's, and takes a tenth of the limit.
            config.set_parameter("beam", 0.0).unwrap();
        }
        let solution =
            solve_on(Some(&Faulty(answer)), &instance, &config, &Control::default(), |_| {
                ControlFlow::Continue(())
            });
        assert_sound(&instance, solution.as_ref().unwrap());
        solution.unwrap()
    })
}

#[test]
fn the_search_goes_on_without_a_solver_that_fails_or_returns_nonsense() {
    fn optimal(values: Option<Vec<bool>>, bound: f64) -> Result<Outcome, Error> {
        Ok(Outcome { verdict: Verdict::Optimal, values, bound })
    }
    let answers: [Answer; 7] = [
        |_, _| Err(Error::solver("out of order")),
        |_, _| Ok(Outcome { verdict: Verdict::Infeasible, values: None, bound: 0.0 }),
        |_, _| optimal(None, 1e9),
        |_, _| optimal(Some(Vec::new()), 1e9),
        |program, _| {
            optimal(Some((0..program.objective.len()).map(|column| column % 2 == 0).collect()), 1e9)
        },
        |_, request| optimal(request.start.map(Vec::from), -1e9),
        |_, request| optimal(request.start.map(Vec::from), f64::NAN),
    ];
    for solution in answers.into_iter().flat_map(|answer| solve_with_solver(answer, false)) {
        assert_eq!(
            (solution.status, solution.stop_reason),
            (Status::Feasible, StopReason::IterationLimit)
        );
        assert!(solution.warnings[0].contains("without its MIP solver"), "{:?}", solution.warnings);
    }
}

/// HiGHS, as if it could take only the very smallest programs. It counts those that it gets.
struct SmallOnly(AtomicUsize);

impl Solver for SmallOnly {
    fn solve(&self, program: &Program, request: &Request) -> Result<Outcome, Error> {
        assert!(self.stays_responsive_on(program));
        self.0.fetch_add(1, Ordering::Relaxed);
        Highs.solve(program, request)
    }

    fn stays_responsive_on(&self, program: &Program) -> bool {
        program.columns.len() <= 300
    }
}

#[test]
fn models_shrink_until_the_solver_would_notice_a_cancel() {
    for algorithm in [Algorithm::MsPacs, Algorithm::Cmsa] {
        let solver = SmallOnly(AtomicUsize::new(0));
        let mut config = brief(algorithm, 3);
        config.set_parameter("split", 500.0).unwrap();
        let control = Control::default();
        let go_on = |_: &Progress| ControlFlow::Continue(());
        let solution = solve_on(Some(&solver), &project(1, 60), &config, &control, go_on).unwrap();
        assert_eq!((solution.stop_reason, solution.warnings), (StopReason::IterationLimit, vec![]));
        assert_eq!(solver.0.into_inner(), 3, "{algorithm:?} merges once a round");
    }
}

#[test]
fn a_panic_in_a_worker_leaves_the_best_checked_schedule() {
    for solution in [false, true]
        .into_iter()
        .flat_map(|timed| solve_with_solver(|_, _| panic!("as planned"), timed))
    {
        assert_eq!((solution.status, solution.stop_reason), (Status::Feasible, StopReason::Fault));
        assert!(solution.warnings[0].contains("as planned"));
    }
}

#[test]
#[should_panic(expected = "from the callback")]
fn a_panic_in_the_callback_ends_the_workers_and_reaches_the_caller() {
    let endless = brief(Algorithm::Auto, u64::MAX);
    let _ =
        solve_with(&project(1, 80), &endless, &Control::default(), |_| panic!("from the callback"));
}
