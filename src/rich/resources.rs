//! Renewable resources: those that can bind, each in its largest whole unit.

use super::source::Source;
use crate::model::{gcd, millionths};
use crate::problem::{Capacity, Jagged, Use};

/// The capacities, and the uses of each way. No way's demand is above its resource's peak.
pub(super) fn reduce(source: &Source) -> (Vec<Capacity>, Jagged<Use>) {
    let resources = source.instance.resources();
    let mut users = vec![Vec::new(); resources.len()];
    for (index, way) in source.given_ways().enumerate().filter(|(_, way)| way.duration() > 0) {
        for demand in way.demands().iter().filter(|demand| millionths(demand.quantity) > 0) {
            users[demand.resource].push((index, millionths(demand.quantity)));
        }
    }

    let mut capacities = Vec::new();
    let mut uses = Vec::new();
    for (resource, users) in resources.iter().zip(users) {
        let mut steps = resource.capacity_steps();
        steps.retain(|step| step.0 <= source.reach);
        let total = source.most_in_all(&users).min(i64::MAX.into()) as i64;
        if steps.iter().all(|step| step.1 >= total) {
            continue;
        }
        let unit = users.iter().fold(0, |unit, user| gcd(unit, user.1));
        steps.iter_mut().for_each(|step| step.1 = step.1.min(total) / unit);
        steps.dedup_by_key(|step| step.1);
        let resource = capacities.len();
        let used =
            |&(way, quantity): &(usize, i64)| (way, Use { resource, quantity: quantity / unit });
        uses.extend(users.iter().map(used));
        capacities.push(Capacity(steps));
    }
    (capacities, Jagged::grouped(source.ways.len(), uses.into_iter()))
}
