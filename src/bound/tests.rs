//! The proof against its definition, and what a long horizon or a short time costs.

use super::{Branches, Relaxation};
use crate::decode::{Decoder, Packing};
use crate::model::{CapacitySpan, Demand, Instance, Link, LinkKind, Resource, Task};
use crate::problem::testing::{project, project_in, reduce};
use crate::problem::{Pace, Problem, Stop};
use crate::search::{Beam, follow};

/// The beam's proofs rest on this: a schedule falls short of the bound by exactly its losses.
#[test]
fn each_start_loses_what_the_prices_of_its_periods_say() {
    let stop = Stop::default();
    for seed in 0..8 {
        let reduction = &reduce(&project(seed, 20)).unwrap();
        let problem = &reduction.problem;
        let mut relaxation = Relaxation::new(reduction, 1 << 30, 100.0).unwrap();
        // From the coarsest grid to the finest, and its cuts.
        (0..=3 * seed).for_each(|_| relaxation.run(Pace::new(0.0, false, &stop)));
        let prices = relaxation.prices();

        let link_worth = |link: usize, to: usize, from: i32| -> f64 {
            let open = problem.earliest[to].max(from)..problem.latest[to];
            open.map(|period| f64::from(prices.links_at(period)[link]) * prices.link_money).sum()
        };
        let worth = |task: usize, start: i32| {
            let mut worth = problem.value_at(task, start);
            for to in problem.tasks() {
                for (link, arc) in problem.predecessors.span(to).zip(&problem.predecessors[to]) {
                    if to == task {
                        worth -= link_worth(link, to, start);
                    } else if arc.task() == task {
                        worth += link_worth(link, to, start + arc.distance);
                    }
                }
            }
            for period in start..start + problem.duration[task] {
                worth -= prices.charges_at(problem, period)[task];
            }
            worth
        };

        let mut bound: f64 = (0..problem.deadline).map(|t| prices.capacity_at(problem, t)).sum();
        assert!(bound > 0.0, "seed {seed}: no resource has a price");
        for task in problem.tasks() {
            let starts = problem.earliest[task]..=problem.latest[task];
            let worths: Vec<f64> = starts.map(|start| worth(task, start)).collect();
            let best = worths.iter().copied().fold(f64::NEG_INFINITY, f64::max);
            for (worth, loss) in worths.iter().zip(&prices.start_losses[task]) {
                assert!((best - worth - loss).abs() < 1e-8, "seed {seed}, task {task}");
            }
            bound += best;
        }
        assert!((0.0..1e-7).contains(&(prices.bound - bound)), "seed {seed}");
    }
}

#[test]
fn a_long_horizon_is_priced_once_the_iterations_have_cost_as_much() {
    let mut instance = Instance::new(1_000_000, 1e-6).unwrap();
    let payer = instance.add_task(Task::new("payer", 300_001, -100.0)).unwrap();
    let earner = instance.add_task(Task::new("earner", 7, 300.0)).unwrap();
    instance.add_link(Link::new(payer, earner, LinkKind::FinishToStart, 0)).unwrap();
    let reduction = &reduce(&instance).unwrap();
    let problem = &reduction.problem;
    let stop = Stop::default();
    let mut relaxation = Relaxation::new(reduction, 1 << 30, 1.0).unwrap();

    relaxation.run(Pace::new(0.0, false, &stop));
    assert_eq!(relaxation.bound, problem.value_range().1);
    relaxation.run(Pace::new(0.02, false, &stop));
    assert!((1.0..1.01).contains(&(relaxation.bound / problem.value(&[0, 300_001]))));
}

#[test]
fn it_steps_aside_where_it_would_get_nowhere_in_time() {
    let reduction = &reduce(&project(1, 500)).unwrap();
    assert!(Relaxation::new(reduction, 1 << 30, 1.0).is_some());
    assert!(Relaxation::new(reduction, 1 << 30, 1e-4).is_none());
}

/// The longest distance that the links put between the starts of each pair.
fn distances(problem: &Problem) -> Vec<Vec<Option<i32>>> {
    let from = |first: usize| {
        let mut row = vec![None; problem.len()];
        row[first] = Some(0);
        for task in first + 1..problem.len() {
            let arcs = problem.predecessors[task].iter();
            row[task] = arcs.filter_map(|arc| Some(row[arc.task()]? + arc.distance)).max();
        }
        row
    };
    problem.tasks().map(from).collect()
}

#[test]
fn no_tasks_that_can_run_together_break_a_cut() {
    let stop = Stop::default();
    let mut cuts = 0;
    for seed in 0..12 {
        let mut instance = project_in(seed, 13, (1.0, 1.0, 1 + 6 * (seed as i32 % 2)));
        instance.edit_task(0, |task| task.duration += 1).unwrap();
        instance.add_link(Link::new(1, 12, LinkKind::StartToStart, 1)).unwrap();
        instance.add_link(Link::new(2, 11, LinkKind::FinishToFinish, -1)).unwrap();
        instance
            .edit_resource(0, |resource| {
                resource.calendar.push(CapacitySpan { from: 5, to: 11, capacity: 10.0 })
            })
            .unwrap();
        let reduction = &reduce(&instance).unwrap();
        let problem = &reduction.problem;
        let mut relaxation = Relaxation::new(reduction, 1 << 30, 100.0).unwrap();
        (0..40).for_each(|_| relaxation.run(Pace::new(0.0, false, &stop)));

        let distances = distances(problem);
        let are_apart =
            |a: usize, b: usize| distances[a][b].is_some_and(|gap| gap >= problem.duration[a]);
        let grid = &relaxation.stage.grid;
        for cut in &grid.cuts.cuts {
            cuts += 1;
            let first = (cut.slot as i32 - 1) * grid.stride;
            for set in 0..1_u32 << cut.shares.len() {
                let members = || {
                    (0..cut.shares.len()).filter(|at| set >> at & 1 == 1).map(|at| cut.shares[at])
                };
                if members().map(|share| f64::from(share.1)).sum::<f64>() <= 1.0 {
                    continue;
                }
                let tasks = || members().map(|share| share.0 as usize);
                let mut loads = vec![0; problem.capacities.len()];
                tasks()
                    .flat_map(|task| &problem.uses[task])
                    .for_each(|used| loads[used.resource] += used.quantity);
                let fits = |period| {
                    loads
                        .iter()
                        .zip(&problem.capacities)
                        .all(|(&load, capacity)| load <= capacity.at(period))
                };
                let is_linked = tasks().any(|a| tasks().any(|b| are_apart(a, b)));
                assert!(
                    is_linked || !(first..first + grid.stride).any(fits),
                    "seed {seed}: {cut:?}"
                );
            }
        }
    }
    assert!(cuts > 100, "only {cuts} cuts");
}

#[test]
fn cuts_and_branches_lower_the_bound_but_never_below_the_optimum() {
    let stop = Stop::default();
    let pace = |seconds| Pace::new(seconds, false, &stop);
    let mut gaps = [0.0; 3];
    for seed in 0..8 {
        let reduction = &reduce(&project(seed, 11)).unwrap();
        let problem = &reduction.problem;
        let mut plain = Relaxation::new(reduction, 1 << 30, 100.0).unwrap();
        plain.stage.sequence = None;
        plain.run(pace(0.02));
        let packing = Packing::new(problem, problem.deadline);
        let aims = plain.aims();
        let seed_plan =
            follow(&mut Decoder::new(problem, &packing, &stop), |task| aims[task].mean).unwrap();
        let beam =
            Beam { floor: seed_plan.value - 1.0, exact: true, foresight: 1.0, bytes: 1 << 30 };
        let sweep = beam.sweep(problem, &plain.prices(), pace(100.0)).unwrap();
        let optimum = problem.value(&sweep.starts);
        assert!(sweep.bound <= optimum + 1e-5, "seed {seed} is not proved");

        let mut cut = Relaxation::new(reduction, 1 << 30, 100.0).unwrap();
        cut.run(pace(0.02));
        let with_cuts = beam.sweep(problem, &cut.prices(), pace(100.0)).unwrap();
        let mut branches = Branches::new(&cut, 1 << 30, 100.0).unwrap();
        branches.run(beam.floor, pace(0.05), |_| ());
        assert!((with_cuts.bound - optimum).abs() < 1e-5, "seed {seed}");
        for (gap, bound) in gaps.iter_mut().zip([plain.bound, cut.bound, branches.bound()]) {
            assert!(bound >= optimum - 1e-9, "seed {seed}");
            *gap += bound - optimum;
        }
    }
    assert!(gaps[1] < 0.8 * gaps[0] && gaps[2] < 0.8 * gaps[1], "{gaps:?}");
}

#[test]
fn a_window_leaves_room_for_the_work_before_it_and_after_it() {
    let mut instance = Instance::new(20, 0.01).unwrap();
    let crane = instance.add_resource(Resource::new("crane", 1.0)).unwrap();
    let review = instance.add_task(Task::new("review", 1, 100.0)).unwrap();
    for (index, duration) in [2, 3, 4, 1, 5].into_iter().enumerate() {
        let mut lift = Task::new(format!("lift {index}"), duration, -1.0);
        lift.demands.push(Demand { resource: crane, quantity: 1.0 });
        let lift = instance.add_task(lift).unwrap();
        let (from, to) = if index < 3 { (lift, review) } else { (review, lift) };
        instance.add_link(Link::new(from, to, LinkKind::FinishToStart, 0)).unwrap();
    }
    let reduction = reduce(&instance).unwrap();
    let review =
        reduction.problem.tasks().find(|&task| reduction.index_of(task) == review).unwrap();
    assert_eq!([reduction.problem.earliest[review], reduction.problem.latest[review]], [9, 13]);
}
