//! The beam's proofs against enumeration, and what the annealers keep to.

use rand::SeedableRng;

use super::{
    Beam, Cooling, Random, anneal_list, anneal_shifts, anneal_shifts_smoothly, evolve, follow,
    is_paid_at_milestones, repair,
};
use crate::bound::Relaxation;
use crate::decode::{Decoder, Packing};
use crate::model::{Demand, Instance, Link, LinkKind, Resource, Task};
use crate::problem::testing::{optimum, project, reaches, reduce, tiny};
use crate::problem::{Pace, Stop, Window};

#[test]
fn the_beam_proves_the_optimum_at_any_prices() {
    let stop = Stop::default();
    let mut proofs = 0;
    for seed in 0..1500 {
        let instance = tiny(seed);
        let Some((best, reduction)) = optimum(&instance).zip(reduce(&instance)) else { continue };
        let problem = &reduction.problem;
        let Some(mut relaxation) =
            Relaxation::new(&reduction, 1 << 30, 1.0).filter(|_| problem.len() > 0)
        else {
            continue;
        };
        // Rough prices on a coarse grid must be just as sound as those with cuts.
        (0..seed % 7 * 3).for_each(|_| relaxation.run(Pace::new(0.0, false, &stop)));
        assert!(reaches(relaxation.bound, best, 1e-12), "seed {seed}");

        let beam = Beam {
            floor: best - 1.0 - 0.05 * best.abs(),
            exact: true,
            foresight: 1.0,
            bytes: 1 << 30,
        };
        for seconds in [0.0, 100.0] {
            let sweep = beam
                .sweep(problem, &relaxation.prices(), Pace::new(seconds, false, &stop))
                .unwrap();
            assert!(reaches(sweep.bound, best, 1e-9), "seed {seed}");
            if seconds > 0.0 && problem.successors.items().iter().all(|arc| arc.distance >= 0) {
                let check = instance.check(&reduction.outward(&sweep.starts)).unwrap();
                assert!(
                    check.violations.is_empty() && check.npv.unwrap() + 1e-5 >= sweep.bound,
                    "seed {seed}"
                );
                proofs += 1;
            }
        }
    }
    assert!(proofs > 400);
}

#[test]
fn both_annealers_improve_a_window_and_keep_the_whole_feasible() {
    let instance = project(3, 150);
    let stop = Stop::default();
    let random = &mut Random::seed_from_u64(1);
    let whole = reduce(&instance).unwrap().problem;
    let packing = Packing::new(&whole, whole.deadline);
    let mut checker = Decoder::new(&whole, &packing, &stop);
    let plan = follow(&mut checker, |task| task as f64).unwrap();
    let mut by_list = 0;
    let mut by_shifts = 0;
    for _ in 0..20 {
        let window = Window::random(&whole, &plan.starts, 30, random);
        let problem = &window.problem;
        let part = window.inward(&plan);
        let packing = Packing::new(problem, problem.deadline);
        let pace = Pace::new(0.01, false, &stop);
        let mut decoder = Decoder::new(problem, &packing, &stop);
        let cooling = Cooling { hot: 1.0, cold: 0.1 };
        let shifted =
            decoder.justify(&anneal_shifts(problem, part.starts.clone(), cooling, pace, random));
        let genome = decoder.encode(&part.starts);
        for (count, annealed) in [
            (&mut by_shifts, shifted),
            (&mut by_list, anneal_list(decoder, genome, cooling, pace, random)),
        ] {
            let Some(annealed) = annealed else { continue };
            let starts = window.outward(&annealed, plan.starts.clone());
            assert!(checker.load(&starts));
            assert!(
                (whole.value(&starts) - plan.value - (annealed.value - part.value)).abs() < 1e-6
            );
            *count += usize::from(annealed.value > part.value);
        }
    }
    assert!(by_list >= 5 && by_shifts >= 5, "{by_list} and {by_shifts} gains");
}

/// Blocks in layers, each dug no sooner than the three above it. Ore lies in two bodies.
fn mine(width: usize, depth: usize) -> Instance {
    let mut instance = Instance::new(12, 0.1).unwrap();
    let capacity = (width * depth / 10) as f64;
    let resource = instance.add_resource(Resource::new("trucks", capacity)).unwrap();
    for block in 0..width * depth {
        let (layer, column) = (block / width, block % width);
        let grade = if column.abs_diff(width * 4 / 5) < 4 { 9.0 } else { 1.0 };
        let is_ore =
            layer >= 3 && [width / 5, width * 4 / 5].iter().any(|at| column.abs_diff(*at) < 4);
        let mut task = Task::new(block.to_string(), 1, if is_ore { 10.0 * grade } else { -1.0 });
        task.demands.push(Demand { resource, quantity: 1.0 });
        instance.add_task(task).unwrap();
        for above in (column.saturating_sub(1)..width.min(column + 2)).filter(|_| layer > 0) {
            let link = Link::new(block - column - width + above, block, LinkKind::StartToStart, 0);
            instance.add_link(link).unwrap();
        }
    }
    instance
}

#[test]
fn a_smooth_charge_lets_a_whole_pit_move_to_the_richer_ore() {
    let reduction = reduce(&mine(60, 8)).unwrap();
    let problem = reduction.problem.clone();
    let stop = Stop::default();
    let packing = Packing::new(&problem, problem.deadline);
    let mut decoder = Decoder::new(&problem, &packing, &stop);
    let by_layers = follow(&mut decoder, |task| task as f64).unwrap();
    let pace = Pace::new(0.1, false, &stop);
    let starts =
        anneal_shifts_smoothly(&problem, by_layers.starts, pace, &mut Random::seed_from_u64(1));
    let value = repair(&mut decoder, &starts).unwrap().value;

    let mut relaxation = Relaxation::new(&reduction, u64::MAX, f64::INFINITY).unwrap();
    relaxation.run(Pace::new(0.3, false, &stop));
    assert!(
        by_layers.value < 0.8 * value && value > 0.95 * relaxation.bound,
        "{value} of {}",
        relaxation.bound
    );
}

#[test]
fn breeding_brings_a_final_payment_forward_and_keeps_the_rules() {
    let mut instance = project(4, 60);
    let handover = instance.add_task(Task::new("handover", 0, 60_000.0)).unwrap();
    assert!(!is_paid_at_milestones(&reduce(&project(4, 60)).unwrap().problem));
    for task in 0..handover {
        instance.edit_task(task, |task| task.cash_flow = -task.cash_flow.abs()).unwrap();
        instance.add_link(Link::new(task, handover, LinkKind::FinishToStart, 0)).unwrap();
    }
    instance.add_link(Link::new(0, 30, LinkKind::StartToStart, -3)).unwrap();
    let reduction = reduce(&instance).unwrap();
    let problem = &reduction.problem;
    assert!(is_paid_at_milestones(problem));

    let stop = Stop::default();
    let packing = Packing::new(problem, problem.deadline);
    let decoder = || Decoder::new(problem, &packing, &stop);
    let first = follow(&mut decoder(), |task| problem.latest[task].into()).unwrap();
    let pace = Pace::new(0.02, false, &stop);
    let bred = evolve(decoder(), &first.starts, pace, &mut Random::seed_from_u64(1)).unwrap();
    assert!(bred.starts.iter().max() < first.starts.iter().max() && bred.value > first.value);
    assert_eq!(instance.check(&reduction.outward(&bred.starts)).unwrap().violations, []);
}
