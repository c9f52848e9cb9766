//! The heuristics and the bounds for the finish, against the checker and enumeration.

use rand::SeedableRng;

use super::{Context, Population, breed, hasten, restore, work_fits};
use crate::decode::rich::{Decoder, Tables};
use crate::model::{
    Break, Demand, Feature, Instance, Mode, Objective, Period, Resource, Stock, StockUse, Task,
    WorkCalendar,
};
use crate::problem::testing::{earliest_finish, planted, tiny_mixed};
use crate::problem::{Pace, Stop};
use crate::rich::{Plan, Rich};
use crate::search::Random;

fn rich(instance: &Instance, horizon: Period) -> Option<Rich> {
    Rich::new(instance, &instance.link_order().unwrap(), horizon, 1 << 28).unwrap()
}

fn assert_feasible(instance: &Instance, rich: &Rich, plan: &Plan) {
    let check = instance.check(&rich.outward(plan)).unwrap();
    assert_eq!((check.violations, check.finish), (vec![], Some(-plan.value as Period)));
}

/// Plans with no feature, with each alone, and with all, each with a poor schedule.
fn planted_plans() -> impl Iterator<Item = (Instance, Rich, Plan)> {
    let sets = Feature::ALL.chunks(1).chain([&Feature::ALL[..]]);
    sets.cycle().zip(0..36).map(|(features, seed)| {
        let (mut instance, schedule) = planted(seed, 30, features);
        instance.set_objective(Objective::Finish);
        let rich = rich(&instance, instance.deadline().min(2000)).unwrap();
        let plan = rich.inward(&schedule);
        (instance, rich, plan)
    })
}

#[test]
fn breeding_keeps_every_rule_and_shortens_poor_plans() {
    let stop = Stop::default();
    let mut random = Random::seed_from_u64(1);
    let shortened = planted_plans().filter(|(instance, rich, poor)| {
        let tables = Tables::new(rich);
        let context = Context::new(rich, &tables, &stop);
        let mut population = Population::default();
        let mut best = poor.clone();
        for age in [0.0, 0.0, 0.5, 1.0] {
            population.steer(10, age);
            let pace = Pace::new(5e-4, false, &stop);
            let newcomers = [poor.clone().into()];
            let mut offspring =
                breed(&context, population.clone(), &best, &newcomers, pace, &mut random);
            best = offspring.best.take().unwrap_or(best);
            assert_feasible(instance, rich, &best);
            offspring.join(&mut population);
        }
        best.value > poor.value
    });
    assert!(shortened.count() >= 24);
}

#[test]
fn hastened_tasks_return_to_their_given_starts() {
    let stop = Stop::default();
    let mut moved = 0;
    let mut returned = 0;
    for (instance, rich, given) in planted_plans() {
        let tables = Tables::new(&rich);
        let mut decoder = Decoder::new(&rich, &tables, &stop);
        let Some(early) = hasten(&mut decoder, &given) else { continue };
        assert_feasible(&instance, &rich, &early);
        let starts: Vec<_> = rich.ways.iter().map(|way| Some(given.starts[way.task])).collect();
        let restored = restore(&mut decoder, &early, &starts);
        assert_feasible(&instance, &rich, &restored);
        assert!(restored.value >= early.value);
        let away = |plan: &Plan| {
            let done = rich.tasks().filter(|&task| plan.way(task).is_some());
            done.filter(|&task| plan.starts[task] != given.starts[task]).count()
        };
        moved += away(&early);
        returned += away(&early) - away(&restored);
    }
    assert!(moved > 100 && returned > moved / 5, "{returned} of {moved}");
}

#[test]
fn no_bound_passes_the_earliest_finish() {
    let stop = Stop::default();
    let mut refuted = 0;
    for seed in 0..600 {
        let mut instance = tiny_mixed(seed);
        instance.set_deadline(instance.deadline().min(30)).unwrap();
        instance.set_objective(Objective::Finish);
        let Some(finish) = earliest_finish(&instance) else { continue };
        let tight = rich(&instance, finish).unwrap();
        assert!(work_fits(&tight, &stop), "seed {seed}");
        let bound = Context::new(&tight, &Tables::new(&tight), &stop).finish_bound();
        assert!(bound <= finish, "seed {seed}");
        let sooner = (finish > 0).then(|| rich(&instance, finish - 1)).flatten();
        refuted += usize::from(sooner.is_some_and(|sooner| !work_fits(&sooner, &stop)));
    }
    assert!(refuted > 0);
}

fn for_one_crew() -> (Instance, Vec<Demand>) {
    let mut instance = Instance::with_objective(Objective::Finish);
    let resource = instance.add_resource(Resource::new("crew", 1.0)).unwrap();
    (instance, vec![Demand { resource, quantity: 1.0 }])
}

#[test]
fn work_waits_for_releases_and_breaks() {
    let (mut instance, demands) = for_one_crew();
    let mut weekdays = WorkCalendar::new("weekdays");
    weekdays.breaks = (0..20).map(|week| Break::new(7 * week + 5, 7 * week + 7)).collect();
    let work_calendar = Some(instance.add_work_calendar(weekdays).unwrap());
    for id in 0..20 {
        let mut task = Task::new(id.to_string(), 3, 0.0);
        task.demands.clone_from(&demands);
        task.release = Some(7);
        task.work_calendar = work_calendar;
        instance.add_task(task).unwrap();
    }
    // Twelve weeks of work begin in the second week, and end on a Friday.
    let fits = |horizon| work_fits(&rich(&instance, horizon).unwrap(), &Stop::default());
    assert!(fits(89) && !fits(88));
}

#[test]
fn a_budget_limits_how_much_work_can_be_bought_off() {
    let (mut instance, demands) = for_one_crew();
    let stock = instance.add_stock(Stock::new("money", 4.0)).unwrap();
    for id in 0..10 {
        let mut task = Task::new(id.to_string(), 0, 0.0);
        task.demands.clone_from(&demands);
        task.modes = vec![Mode::new("slow"), Mode::new("quick")];
        task.modes[0].duration = Some(5);
        task.modes[1].duration = Some(2);
        task.modes[1].consumes = Some(vec![StockUse { stock, quantity: 1.0 }]);
        instance.add_task(task).unwrap();
    }
    let rich = rich(&instance, 100).unwrap();
    assert_eq!(Context::new(&rich, &Tables::new(&rich), &Stop::default()).finish_bound(), 38);
}
