//! One job's work on a copy of the population: children are made, closed up and admitted.

use std::collections::HashSet;
use std::sync::Arc;

use rand::RngExt;

use super::crossing::Child;
use super::passes::{Length, Passes};
use super::{Context, Member, Population, Traits};
use crate::model::Period;
use crate::problem::Pace;
use crate::rich::Plan;
use crate::search::Random;

/// On a typical core.
const SECONDS_PER_PLACEMENT: f64 = 40e-9;
const SECONDS_PER_COMPARISON: f64 = 0.2e-9;
/// The share of the children that are placed forward first. The others save that pass.
const FORWARD_SHARE: f64 = 0.1;
/// What a period of waste costs a member, beside a period of its finish.
const WASTE_WEIGHT: f64 = 0.3;

/// What a job has to show.
#[derive(Debug)]
pub(crate) struct Offspring {
    /// It is feasible, and beats the best that the job was given.
    pub best: Option<Plan>,
    pub children: usize,
    seeds: usize,
    members: Vec<Arc<Member>>,
}

impl Offspring {
    pub fn join(self, population: &mut Population) {
        population.merge(self.members, self.seeds);
    }
}

/// Takes in plans that other searches have found, and then breeds until the time is up.
pub(crate) fn breed<'a>(
    context: &'a Context<'a>,
    mut population: Population,
    best: &Plan,
    newcomers: &[Arc<Plan>],
    pace: Pace<'a>,
    random: &mut Random,
) -> Offspring {
    let elders = population.members.clone();
    population.comparisons = 0;
    let mut breeder = Breeder {
        context,
        population,
        passes: Passes::new(context, pace.stop),
        child: Child::new(context),
        starts: best.starts.clone(),
        best: best.clone(),
    };
    for plan in newcomers {
        breeder.adopt(plan);
    }
    let mut children = 0;
    let mut seeds = 0;
    while pace.used(breeder.seconds()).is_some() && !breeder.population.is_sown(seeds) {
        children += 1;
        breeder.passes.placements += 8 + context.rich.len() as u64;
        if breeder.population.wants_seed(random) {
            seeds += 1;
            breeder.child.draw(&breeder.best, random);
            breeder.place_forward_first();
        } else {
            breeder.mate(random);
        }
    }
    let elders: HashSet<*const Member> = elders.iter().map(Arc::as_ptr).collect();
    let mut members = breeder.population.members;
    members.retain(|member| !elders.contains(&Arc::as_ptr(member)));
    let best = Some(breeder.best).filter(|found| found.value > best.value);
    Offspring { best, children, seeds, members }
}

struct Breeder<'a> {
    context: &'a Context<'a>,
    population: Population,
    passes: Passes<'a>,
    child: Child<'a>,
    /// The child's.
    starts: Vec<Period>,
    best: Plan,
}

impl Breeder<'_> {
    fn seconds(&self) -> f64 {
        self.passes.placements as f64 * SECONDS_PER_PLACEMENT
            + self.population.comparisons as f64 * SECONDS_PER_COMPARISON
    }

    /// A plan joins as it is, since no list may give it.
    fn adopt(&mut self, plan: &Plan) {
        self.child.follow(plan);
        self.passes.take_times(plan);
        self.admit(Length { finish: -plan.value as Period, fault: 0.0 });
        self.place_forward_first();
    }

    fn mate(&mut self, random: &mut Random) -> Option<()> {
        let father = self.population.pick(random);
        let mother = self.population.pick(random);
        let finish = father.traits.finish.max(mother.traits.finish);
        let is_forward = random.random_bool(FORWARD_SHARE);
        self.child.cross(father, mother, is_forward, random);
        self.child.slide_tasks(random);
        self.child.change_modes(-self.best.value as Period, random).then_some(())?;
        match is_forward {
            true => self.place_forward_first(),
            false => self.close_up(finish + finish / 8 + 1),
        }
    }

    fn place_forward_first(&mut self) -> Option<()> {
        let length = self.passes.forward(&self.child.list, &self.child.ways)?;
        self.keep_if_best(length);
        self.passes.sort(&mut self.child.list, true);
        self.close_up(length.finish)
    }

    /// Places the child backward from `end`, and then forward in the order that this gives.
    fn close_up(&mut self, end: Period) -> Option<()> {
        let Child { list, ways, .. } = &mut self.child;
        self.passes.backward(list, ways, end)?;
        self.passes.sort(list, false);
        let length = self.passes.forward(list, ways)?;
        self.keep_if_best(length);
        self.admit(length);
        Some(())
    }

    fn read_starts(&mut self) {
        let starts = self.starts.iter_mut().zip(&self.passes.times);
        starts.for_each(|(start, times)| *start = times[0].max(0));
    }

    fn keep_if_best(&mut self, length: Length) {
        if length.fault == 0.0 && f64::from(-length.finish) > self.best.value {
            self.read_starts();
            self.best = self.context.rich.plan(self.child.ways.clone(), self.starts.clone());
        }
    }

    fn admit(&mut self, Length { finish, fault }: Length) {
        let waste = self.context.budgets.wasted(&self.child.ways);
        let cost = f64::from(finish) + fault + WASTE_WEIGHT * waste;
        if !self.population.has_room_for(cost) {
            return;
        }
        self.read_starts();
        let Some(place) = self.population.place_for(cost, &self.starts) else { return };
        self.passes.placements += self.starts.len() as u64;
        self.passes.sort(&mut self.child.list, false);
        let by_start = self.child.list.clone();
        let mut by_finish = by_start.clone();
        self.passes.sort(&mut by_finish, true);
        let member = Member {
            cost,
            starts: self.starts.clone(),
            idle: self.idle(&by_start, &by_finish),
            by_start,
            traits: Traits { finish, ways: self.child.ways.clone(), by_finish },
        };
        self.population.insert(place, Arc::new(member));
    }

    /// The time at each place less the work before it, as the mean over both lists.
    fn idle(&self, by_start: &[u32], by_finish: &[u32]) -> Vec<f32> {
        let way = |task: u32| self.child.ways[task as usize] as usize;
        let work = |task: u32| self.context.work.get(way(task)).copied().unwrap_or(0.0);
        let time = |task: u32, point: usize| self.passes.times[task as usize][point].max(0) as f32;
        let mut done = 0.0;
        let places = by_start.iter().zip(by_finish).map(|(&starting, &finishing)| {
            done += work(starting) + work(finishing);
            (time(starting, 0) + time(finishing, 1) - done) / 2.0
        });
        std::iter::once(0.0).chain(places).collect()
    }
}
