//! The list and the modes of a new schedule: drawn afresh, or taken from two parents and changed.

use rand::RngExt;

use super::{Context, Member};
use crate::model::Period;
use crate::rich::{LEFT_OUT, Plan};
use crate::search::Random;
use crate::search::genetic::Recombiner;

/// The chance of each further change of a mode, and the changes that may then repair the stocks.
const MODE_CHANCE: f64 = 0.5;
const MOST_REPAIRS: usize = 20;
/// The most by which a seed's urgencies are off, as a share of the finish.
const NOISE: f64 = 0.3;
/// The most that a period of a task's length counts in a seed, beside a period of waste.
const HASTE: f64 = 0.3;

pub(super) struct Child<'a> {
    context: &'a Context<'a>,
    /// All tasks, each after its predecessors.
    pub list: Vec<u32>,
    pub ways: Vec<u32>,
    recombiner: Recombiner,
    stocks_left: Vec<i64>,
}

impl<'a> Child<'a> {
    pub fn new(context: &'a Context<'a>) -> Self {
        let rich = context.rich;
        Self {
            context,
            list: vec![0; rich.len()],
            ways: vec![LEFT_OUT; rich.len()],
            recombiner: Recombiner::new(rich),
            stocks_left: Vec::new(),
        }
    }

    pub fn follow(&mut self, plan: &Plan) {
        self.ways.clone_from(&plan.ways);
        self.list_by(|task| plan.starts[task].into());
    }

    fn list_by(&mut self, key: impl Fn(usize) -> f64) {
        self.list = self.context.rich.list_by(key).into_iter().map(|task| task as u32).collect();
    }

    /// The tasks that `best` does, in thrifty modes, and roughly the most urgent first.
    pub fn draw(&mut self, best: &Plan, random: &mut Random) {
        let Context { rich, budgets, .. } = self.context;
        self.ways.clone_from(&best.ways);
        let haste = HASTE * random.random::<f64>().powi(2);
        for &task in budgets.open.iter().filter(|&&task| best.ways[task] != LEFT_OUT) {
            let costs = rich.ways_of(task).map(|way| {
                let cost = budgets.waste[way] + haste * f64::from(rich.ways[way].duration);
                ((cost + 0.05) * random.random_range(1.0..2.0), way as u32)
            });
            self.ways[task] = costs.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(0, |least| least.1);
        }
        if !budgets.repair(&mut self.ways, 4 * rich.len(), &mut self.stocks_left, random) {
            self.ways.clone_from(&best.ways);
        }
        let noise = -best.value * NOISE * random.random::<f64>();
        let urgency = |&way: &u32| {
            let latest = rich.ways.get(way as usize).map_or(0, |way| way.latest);
            f64::from(latest) + noise * random.random::<f64>()
        };
        let keys: Vec<f64> = self.ways.iter().map(urgency).collect();
        self.list_by(|task| keys[task]);
    }

    /// Each task takes its mode from the parent that gives it its place.
    pub fn cross(&mut self, father: &Member, mother: &Member, by_start: bool, random: &mut Random) {
        let [first, second] = [father, mother].map(|each| {
            let list = if by_start { &each.by_start } else { &each.traits.by_finish };
            (&list[..], &each.idle[..])
        });
        self.recombiner.cross(first, second, &mut self.list, random);
        let [fathers, mothers] = [father, mother].map(|each| &each.traits.ways);
        self.ways.copy_from_slice(fathers);
        for &task in &self.context.budgets.open {
            let is_done = (fathers[task] != LEFT_OUT) & (mothers[task] != LEFT_OUT);
            if self.recombiner.is_mothers(task) & is_done {
                self.ways[task] = mothers[task];
            }
        }
    }

    pub fn slide_tasks(&mut self, random: &mut Random) {
        self.recombiner.slide_tasks(self.context.rich, &mut self.list, random);
    }

    /// Changes a few modes, the more rarely the more of the room below `finish` they would waste.
    /// False if the stocks then can't be made to last.
    pub fn change_modes(&mut self, finish: Period, random: &mut Random) -> bool {
        let budgets = &self.context.budgets;
        if budgets.open.is_empty() {
            return true;
        }
        while random.random_bool(MODE_CHANCE) {
            let task = budgets.any_open(random);
            let Some(way) = budgets.other_way(task, &self.ways, random) else { continue };
            let more = budgets.waste[way as usize] - budgets.waste[self.ways[task] as usize];
            if more < random.random::<f64>() * (f64::from(finish) - budgets.bound) {
                self.ways[task] = way;
            }
        }
        budgets.repair(&mut self.ways, MOST_REPAIRS, &mut self.stocks_left, random)
    }
}
