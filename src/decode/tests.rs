//! The kernels against a plain array, and the decoder's use of memory and time.
#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::hint::black_box;
use std::time::Instant;

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

use super::lanes::Kernel;
use super::{Decoder, Genome, Packing, Profile};
use crate::model::{Break, Demand, Instance, Period, Resource, Task, WorkCalendar};
use crate::problem::testing::{project, reduce};
use crate::problem::{Problem, Stop};
use crate::rich::Rich;

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

#[global_allocator]
static ALLOCATOR: Counting = Counting;

// SAFETY: every call is passed on to the system's allocator.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's promises are the same.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's promises are the same.
        unsafe { System.dealloc(pointer, layout) }
    }
}

fn unlinked_tasks(resources: usize, capacity: f64, random: &mut Random) -> Problem {
    let mut instance = Instance::new(700, 0.01).unwrap();
    for index in 0..resources {
        instance.add_resource(Resource::new(format!("r{index}"), capacity)).unwrap();
    }
    for index in 0..60 {
        let mut task =
            Task::new(format!("t{index}"), random.random_range(0..[18, 40, 150][index % 3]), 1.0);
        let quantity = |resource| Demand {
            resource,
            quantity: (random.random::<f64>().powi(3) * capacity).round(),
        };
        task.demands.extend((0..resources).map(quantity));
        instance.add_task(task).unwrap();
    }
    reduce(&instance).unwrap().problem
}

fn compare_with_an_array(problem: &Problem, packing: &Packing, random: &mut Random) {
    let mut profile = Profile::new(packing);
    let mut free: Vec<Vec<i64>> =
        problem.capacities.iter().map(|capacity| vec![capacity.peak(); 700]).collect();
    let mut placed: Vec<Option<Period>> = vec![None; problem.len()];
    for _ in 0..1500 {
        let task = random.random_range(problem.tasks());
        let duration = problem.duration[task];
        let uses = &problem.uses[task];
        let periods = |start: Period| start as usize..(start + duration) as usize;
        let (start, sign) = if let Some(start) = placed[task].take() {
            profile.remove(task, duration, start);
            (Some(start), 1)
        } else {
            let first = random.random_range(0..=problem.latest[task]);
            let last = (first + random.random_range(0..400)).min(problem.latest[task]);
            let fits = |&start: &Period| {
                uses.iter().all(|used| {
                    free[used.resource][periods(start)].iter().all(|&left| left >= used.quantity)
                })
            };
            let (found, expected) = match random.random() {
                true => {
                    (profile.place_first(task, duration, first, last), (first..=last).find(fits))
                }
                false => {
                    (profile.place_last(task, duration, first, last), (first..=last).rfind(fits))
                }
            };
            assert_eq!(found, expected, "{:?}, duration {duration}", packing.kernel);
            placed[task] = found;
            (found, -1)
        };
        for (start, used) in
            start.into_iter().flat_map(|start| uses.iter().map(move |used| (start, used)))
        {
            free[used.resource][periods(start)]
                .iter_mut()
                .for_each(|left| *left += sign * used.quantity);
        }
    }
}

#[test]
fn every_kernel_finds_the_room_that_a_plain_array_does() {
    let random = &mut Random::seed_from_u64(1);
    for (resources, capacity, narrow) in
        [(1, 1.0, true), (4, 127.0, true), (4, 128.0, false), (3, 9e11, false), (40, 300.0, false)]
    {
        let problem = unlinked_tasks(resources, capacity, random);
        let mut packing = Packing::new(&problem, problem.deadline);
        for kernel in Kernel::all(narrow) {
            packing.kernel = kernel;
            compare_with_an_array(&problem, &packing, random);
        }
    }
}

/// Random lists, in which the payers wait.
fn genomes(problem: &Problem, count: usize) -> Vec<Genome> {
    let random = &mut Random::seed_from_u64(1);
    let genome = |_| {
        let keys: Vec<f64> = problem
            .earliest
            .iter()
            .map(|&start| f64::from(start) + random.random_range(0.0..40.0))
            .collect();
        Genome::new(
            problem,
            problem.list_by(|task| keys[task]),
            problem.weight.iter().map(|&weight| weight <= 0.0).collect(),
        )
    };
    (0..count).map(genome).collect()
}

#[test]
fn decoding_allocates_nothing() {
    let problem = reduce(&project(1, 120)).unwrap().problem;
    let stop = Stop::default();
    let packing = Packing::new(&problem, problem.deadline);
    let genomes = genomes(&problem, 20);
    let mut decoder = Decoder::new(&problem, &packing, &stop);
    let before = ALLOCATIONS.get();
    assert!(before > 0 && genomes.iter().all(|genome| decoder.decode(genome).is_some()));
    assert_eq!(ALLOCATIONS.get(), before);
}

#[test]
#[ignore = "a benchmark: make bench-decode INSTANCE=FILE"]
fn full_decodes_per_second() {
    let path = std::env::var("MSPACS_INSTANCE").expect("MSPACS_INSTANCE names an instance file");
    let problem = reduce(&Instance::read(path, &Default::default()).unwrap()).unwrap().problem;
    let mut packing = Packing::new(&problem, problem.deadline);
    let genomes = genomes(&problem, 1000);
    let stop = Stop::default();
    for kernel in Kernel::all(packing.kernel.narrow) {
        packing.kernel = kernel;
        let mut decoder = Decoder::new(&problem, &packing, &stop);
        let began = Instant::now();
        let mut decodes = 0;
        while began.elapsed().as_secs_f64() < 1.0 {
            decodes +=
                genomes.iter().filter(|genome| black_box(decoder.decode(genome)).is_some()).count();
        }
        assert!(decodes > 0, "no random list meets the deadline");
        println!(
            "{kernel:?}: {:.0} full decodes a second",
            decodes as f64 / began.elapsed().as_secs_f64()
        );
    }
}

#[test]
fn every_kernel_finds_room_between_the_breaks_as_a_plain_array_does() {
    let random = &mut Random::seed_from_u64(1);
    for capacity in [9.0, 9e9] {
        let mut instance = Instance::new(900, 0.0).unwrap();
        instance.add_resource(Resource::new("crew", capacity + 1.0)).unwrap();
        for (index, longest) in [2, 5, 90].into_iter().enumerate() {
            let mut calendar = WorkCalendar::new(index.to_string());
            let froms = (0..900).step_by(3 * longest as usize);
            calendar.breaks.extend(
                froms.map(|from| Break::new(from, from + random.random_range(1..=longest))),
            );
            instance.add_work_calendar(calendar).unwrap();
        }
        for index in 0..60 {
            let mut task =
                Task::new(index.to_string(), random.random_range(1..[12, 120][index % 2]), 0.0);
            let quantity = (random.random::<f64>().powi(2) * capacity).ceil();
            task.demands.push(Demand { resource: 0, quantity });
            task.work_calendar = Some(index % 3);
            instance.add_task(task).unwrap();
        }
        let rich =
            &Rich::new(&instance, &instance.link_order().unwrap(), 900, 1 << 30).unwrap().unwrap();
        let mut packing = Packing::new(rich, rich.horizon);
        for kernel in Kernel::all(packing.kernel.narrow) {
            packing.kernel = kernel;
            let mut profile = Profile::new(&packing);
            let mut free = vec![rich.capacities[0].peak(); 900];
            let mut placed = vec![None; 60];
            for _ in 0..1500 {
                let way = random.random_range(0..60);
                let clock = rich.clock_of(way);
                let quantity = rich.uses[way][0].quantity;
                let worked =
                    |start| (start..rich.finish(way, start)).filter(|&t| clock.is_worked(t));
                if let Some(start) = placed[way].take() {
                    profile.remove_way(rich, way, start);
                    worked(start).for_each(|t| free[t as usize] += quantity);
                    continue;
                }
                let first = clock.next_worked(random.random_range(0..=rich.ways[way].latest));
                let last = clock
                    .last_worked(first + random.random_range(0..400))
                    .min(rich.ways[way].latest);
                let fits = |&start: &Period| {
                    clock.is_worked(start) && worked(start).all(|t| free[t as usize] >= quantity)
                };
                let (found, expected) = match random.random() {
                    true => {
                        (profile.place_way_first(rich, way, first, last), (first..=last).find(fits))
                    }
                    false => {
                        (profile.place_way_last(rich, way, first, last), (first..=last).rfind(fits))
                    }
                };
                assert_eq!(found, expected, "{kernel:?}");
                placed[way] = found;
                found.into_iter().flat_map(worked).for_each(|t| free[t as usize] -= quantity);
            }
        }
    }
}
