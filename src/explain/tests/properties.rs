//! The proofs against enumeration, on tiny plans of the plain kind.

use std::collections::HashMap;

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

use super::super::network::Network;
use super::super::usage::Usage;
use super::super::windows::Windows;
use super::super::{chain, overload};
use super::*;
use crate::model::{Calendars, Conflict, ConflictKind, ViolationKind};

fn plans() -> impl Iterator<Item = Instance> {
    (0..12_000).map(|seed| plan(&mut Random::seed_from_u64(seed)))
}

fn plan(random: &mut Random) -> Instance {
    let halves =
        |random: &mut Random, least, most| f64::from(random.random_range(least..=most)) / 2.0;
    let mut instance = Instance::new(random.random_range(3..=7), 0.01).unwrap();
    let resources = random.random_range(1..=2);
    for id in &["crane", "crew"][..resources] {
        let calendar: Vec<_> = (0..random.random_range(0..=2))
            .map(|_| {
                let from = random.random_range(-1..8);
                (from, from + random.random_range(1..=3), halves(random, 0, 6))
            })
            .collect();
        instance.add_resource(resource(id, halves(random, 3, 6), &calendar)).unwrap();
    }
    let count = random.random_range(1..=5);
    for id in 0..count {
        let mut task = Task::new(id.to_string(), random.random_range(0..=3), 1.0);
        task.release = random.random_bool(0.15).then(|| random.random_range(-1..4));
        task.due = random.random_bool(0.15).then(|| random.random_range(2..9));
        task.fixed_start = random.random_bool(0.2).then(|| random.random_range(-1..4));
        let demand = |resource| Demand { resource, quantity: halves(random, 0, 4) };
        task.demands = (0..resources).map(demand).collect();
        instance.add_task(task).unwrap();
    }
    let mut order: Vec<usize> = (0..count).collect();
    order.shuffle(random);
    for _ in 0..random.random_range(0..count) {
        let to = random.random_range(1..count);
        let from = random.random_range(0..to);
        let kind = *LinkKind::ALL.choose(random).unwrap();
        let link = Link::new(order[from], order[to], kind, random.random_range(-3..=2));
        instance.add_link(link).unwrap();
    }
    instance
}

/// Tries every start of every task, with the checker as the only judge.
fn has_schedule(instance: &Instance) -> bool {
    fn extend(instance: &Instance, starts: &mut [Option<Period>], task: usize) -> bool {
        let check = instance.check(&starts.iter().copied().collect()).unwrap();
        if check.violations.iter().any(|fault| fault.kind != ViolationKind::Coverage) {
            return false;
        }
        task == starts.len()
            || (0..=instance.deadline()).any(|start| {
                starts[task..].fill(None);
                starts[task] = Some(start);
                extend(instance, starts, task + 1)
            })
    }
    extend(instance, &mut vec![None; instance.tasks().len()], 0)
}

fn keeping_demands(instance: &Instance, keep: impl Fn(usize, usize) -> bool) -> Instance {
    let mut instance = instance.clone();
    for task in 0..instance.tasks().len() {
        instance.edit_task(task, |t| t.demands.retain(|d| keep(task, d.resource))).unwrap();
    }
    instance
}

#[test]
fn the_tasks_and_resources_of_a_conflict_have_no_schedule() {
    let mut proved = HashMap::new();
    for instance in plans() {
        let Some(Explanation { conflict, reason }) = explain(&instance) else { continue };
        let named = |task, resource| {
            conflict.tasks.contains(&task) && conflict.resources.contains(&resource)
        };
        assert!(!has_schedule(&keeping_demands(&instance, named)), "{reason}\n{instance:?}");
        *proved.entry(conflict.kind.name()).or_insert(0) += 1;
    }
    assert!(proved.len() == 4 && proved.values().all(|&count| count > 100), "{proved:?}");
}

#[test]
fn every_empty_window_is_found() {
    for instance in plans().take(2000) {
        let instance = keeping_demands(&instance, |_, _| false);
        let found = find_conflict(&instance, &instance.link_order().unwrap(), &|| true);
        assert_eq!(found.is_none(), has_schedule(&instance), "{instance:?}");
    }
}

#[test]
fn every_overloaded_span_is_found() {
    for instance in plans() {
        let order = instance.link_order().unwrap();
        let network = Network::new(&instance, &order, Calendars::new(&instance, 0).unwrap());
        let windows = Windows::new(&network);
        if chain::explain(&windows).is_some() {
            continue;
        }
        for usage in Usage::all(&windows) {
            let deadline = windows.deadline;
            let jobs = usage.jobs(&windows);
            let capacity = usage.capacity(usage.own_capacity, 1);
            let overloaded = |from, to| {
                let inside =
                    jobs.iter().filter(|j| from <= j.earliest.start && j.latest.finish <= to);
                let supply = (from..to).map(|period| i128::from(capacity.at(period)));
                inside.map(|job| job.work).sum::<i128>() > supply.sum()
            };
            match overload::find(&jobs, &capacity) {
                Some(witness) => assert!(overloaded(witness.from, witness.to)),
                None => assert!((0..=deadline).all(|to| (0..to).all(|f| !overloaded(f, to)))),
            }
        }
    }
}

/// Whether the plan still has a conflict of this kind, on this resource.
fn remains(conflict: &Conflict, instance: &Instance) -> bool {
    let instance = keeping_demands(instance, |task, resource| {
        conflict.resources.contains(&resource)
            && (conflict.kind != ConflictKind::Demand || conflict.tasks == [task])
    });
    let all_fixed = |conflict: &Conflict| {
        conflict.kind == ConflictKind::Collision
            && conflict.tasks.iter().all(|&task| instance.tasks()[task].fixed_start.is_some())
    };
    explain(&instance).is_some_and(|Explanation { conflict: found, .. }| {
        found.kind == conflict.kind && all_fixed(&found) == all_fixed(conflict)
    })
}

#[test]
fn the_deadline_needed_is_the_least_that_removes_the_conflict() {
    for mut instance in plans() {
        let Some(Explanation { conflict, reason }) = explain(&instance) else { continue };
        let mut remains_at = |deadline: i64| {
            instance.set_deadline(deadline as Period).unwrap();
            remains(&conflict, &instance)
        };
        let right = match conflict.deadline_needed {
            Some(needed) => remains_at(needed - 1) && !remains_at(needed),
            None => remains_at(1000),
        };
        assert!(right, "{reason}\n{instance:?}");
    }
}

#[test]
fn the_capacity_needed_is_the_least_that_removes_the_conflict() {
    for mut instance in plans() {
        let Some(Explanation { conflict, reason }) = explain(&instance) else { continue };
        let &[resource] = &conflict.resources[..] else { continue };
        let mut remains_at = |capacity| {
            instance.edit_resource(resource, |resource| resource.capacity = capacity).unwrap();
            remains(&conflict, &instance)
        };
        let right = match conflict.capacity_needed {
            Some(needed) => remains_at(needed - 1e-6) && !remains_at(needed),
            None => remains_at(1000.0),
        };
        assert!(right, "{reason}\n{instance:?}");
    }
}
