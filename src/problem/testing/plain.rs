//! Random instances that use no [`Feature`](crate::model::Feature).

use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

use crate::model::{
    CapacitySpan, Demand, Instance, Link, LinkKind, Payment, Period, Resource, Task,
};

/// A few tasks with all that a plain instance can have. About half of these have a schedule.
pub(crate) fn tiny(seed: u64) -> Instance {
    let random = &mut Random::seed_from_u64(seed);
    // Few tasks over a long time reach the coarse grids and the skipping of dead time.
    let (count, deadline) = match seed % 4 {
        0 => (random.random_range(0..=3), random.random_range(0..110)),
        _ => (random.random_range(3..=6), random.random_range(8..=13)),
    };
    let rate = *[0.0, 0.001, 0.02, 0.02, 0.1, 0.1, 0.9].choose(random).unwrap();
    let quantity = *[1.0, 1.0, 0.5, 0.333333, 1234567.125].choose(random).unwrap();
    let plain_links = random.random_bool(0.5);
    let mut instance = Instance::new(deadline, rate).unwrap();

    let resources = *[0, 1, 1, 2, 2, 3, 7].choose(random).unwrap();
    let shutdown = random.random_bool(0.15).then(|| random.random_range(0..=deadline));
    for index in 0..resources {
        let mut resource =
            Resource::new(format!("r{index}"), quantity * f64::from(random.random_range(3..=5)));
        while random.random_bool(0.3) {
            let from = random.random_range(-1..=deadline);
            let capacity = quantity * f64::from(random.random_range(0..=6));
            resource.calendar.push(CapacitySpan {
                from,
                to: from + random.random_range(1..=4),
                capacity,
            });
        }
        resource.calendar.extend(shutdown.map(|from| CapacitySpan {
            from,
            to: from + 1 + deadline / 3,
            capacity: 0.0,
        }));
        instance.add_resource(resource).unwrap();
    }

    for index in 0..count {
        let cash_flow = f64::from(random.random_range(-9..=12) * random.random_range(0..=20));
        let mut task = Task::new(format!("t{index}"), random.random_range(0..=4), cash_flow);
        for resource in 0..resources {
            let quantity = quantity * f64::from(random.random_range(0..=3))
                + if random.random_bool(0.02) { 1e-6 } else { 0.0 };
            task.demands.push(Demand { resource, quantity });
        }
        while random.random_bool(0.2) {
            task.payments.push(Payment {
                offset: random.random_range(-3..=8),
                amount: random.random_range(-80.0..80.0),
            });
        }
        task.release = random.random_bool(0.15).then(|| random.random_range(-1..=deadline / 2));
        task.due =
            random.random_bool(0.15).then(|| random.random_range(deadline / 2..=deadline + 2));
        task.fixed_start =
            random.random_bool(0.07).then(|| random.random_range(0..=deadline * 2 / 3));
        instance.add_task(task).unwrap();
    }

    let mut order: Vec<usize> = (0..count).collect();
    order.shuffle(random);
    for _ in 0..if count > 1 { random.random_range(0..=count + 1) } else { 0 } {
        let from = random.random_range(0..count - 1);
        let (from, to) = (order[from], order[random.random_range(from + 1..count)]);
        let link = match plain_links {
            true => Link::new(
                from,
                to,
                LinkKind::ALL[random.random_range(0..2)],
                random.random_range(0..=3) / 2,
            ),
            false => Link::new(
                from,
                to,
                *LinkKind::ALL.choose(random).unwrap(),
                random.random_range(-3..=2),
            ),
        };
        instance.add_link(link).unwrap();
    }
    instance
}

/// A project on three scarce resources, counted in the given units of money, demand and time.
pub(crate) fn project_in(
    seed: u64,
    count: usize,
    (money, demand, time): (f64, f64, Period),
) -> Instance {
    let random = &mut Random::seed_from_u64(seed);
    let mut instance =
        Instance::new((4 * count as Period + 20) * time, 0.001_953_125 / f64::from(time)).unwrap();
    for index in 0..3 {
        instance.add_resource(Resource::new(format!("r{index}"), 14.0 * demand)).unwrap();
    }
    for index in 0..count {
        let cash_flow = f64::from(random.random_range(-500..=1000)) * money;
        let mut task = Task::new(format!("t{index}"), random.random_range(1..=8) * time, cash_flow);
        task.demands.extend((0..3).map(|resource| Demand {
            resource,
            quantity: f64::from(random.random_range(0..=9)) * demand,
        }));
        instance.add_task(task).unwrap();
        if index >= 4 {
            instance
                .add_link(Link::new(
                    random.random_range(0..index),
                    index,
                    LinkKind::FinishToStart,
                    0,
                ))
                .unwrap();
        }
    }
    instance
}

pub(crate) fn project(seed: u64, count: usize) -> Instance {
    project_in(seed, count, (1.0, 1.0, 1))
}
