//! One piece of work on a rich problem for one thread, and what comes back from it.

use std::sync::Arc;

use rand::RngExt;

use super::{Run, calm};
use crate::bound::rich::{Aims, Relaxation};
use crate::decode::rich::Genome;
use crate::learning::Neighbourhoods;
use crate::problem::Pace;
use crate::rich::{LEFT_OUT, Plan};
use crate::search::rich::{
    anneal_list, anneal_shifts, anneal_shifts_smoothly, fit_budgets, follow,
};
use crate::search::{Cooling, Random};
use crate::solve::prover::Prover;
use crate::solve::time_shares::Methods;

/// The shares of a job on the starts that go to its walk, and to the list that mends the result.
const WALK_SHARE: f64 = 0.9;
const POLISH_SHARE: f64 = 0.07;
const POLISH: Cooling = Cooling { hot: 0.15, cold: 0.03 };
const LIST: Cooling = Cooling { hot: 2.0, cold: 0.15 };
const WARM_SHIFT: Cooling = Cooling { hot: 0.4, cold: 0.05 };
const HOT_SHIFT: Cooling = Cooling { hot: 3.0, cold: 0.05 };
/// Breeding starts anywhere along this.
const BREEDING_HEATS: Cooling = Cooling { hot: 1.0, cold: 0.15 };
/// Past this many tasks, breeding anneals the starts of the best plan instead of a list.
const LONGEST_LIST: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Method {
    /// Takes the relaxation further.
    Relax,
    /// Anneals a list drawn from the relaxation.
    List,
    /// Anneals the starts of the relaxation's schedule, at the heat that loosens its packing.
    WarmShift,
    /// The same, at a heat that moves whole chains of tasks.
    HotShift,
    /// The same under a smooth charge on load, which lets large sets of tasks move together.
    SmoothShift,
    /// Crosses two members of the pool, and anneals the child.
    Breed,
    /// With a cost on moves: puts some tasks back, and mends what that breaks.
    Mend,
    /// Frees some tasks of the pool's best, and searches that part to the end.
    Resolve,
    /// Searches the whole problem for a better plan, or the proof that there is none.
    Prove,
}

impl Methods for Method {
    const BREED: Self = Self::Breed;
    const ALL: &'static [Self] = &[
        Self::Mend,
        Self::Relax,
        Self::SmoothShift,
        Self::WarmShift,
        Self::List,
        Self::Breed,
        Self::HotShift,
        Self::Prove,
        Self::Resolve,
    ];

    fn starts_afresh(self) -> bool {
        matches!(self, Self::List | Self::WarmShift | Self::HotShift | Self::SmoothShift)
    }
}

/// What a method keeps from one of its jobs to the next. One job has it at a time.
#[derive(Default)]
pub(super) struct Tools<'a> {
    pub relaxation: Option<Relaxation<'a>>,
    pub prover: Option<Prover<'a>>,
    pub neighbourhoods: Option<Neighbourhoods>,
}

pub(super) struct Job<'a> {
    pub method: Method,
    /// How many jobs of this method came before.
    pub turn: usize,
    pub seconds: f64,
    pub random: Random,
    pub best: Arc<Plan>,
    /// Members of the pool, drawn at random.
    pub parents: [Arc<Plan>; 2],
    pub aims: Option<Arc<Aims>>,
    pub tools: Tools<'a>,
}

pub(super) struct Report<'a> {
    pub job: Job<'a>,
    pub seconds_taken: f64,
    pub plan: Option<Plan>,
    pub bound: Option<f64>,
}

impl<'a> Job<'a> {
    pub fn run(mut self, run: &Run<'a>) -> Report<'a> {
        let pace = run.pace(self.seconds);
        let (plan, bound) = match self.method {
            Method::Relax => self.relax(run, pace),
            Method::List => (self.list(run), None),
            Method::WarmShift | Method::HotShift => (self.shift(run), None),
            Method::SmoothShift => (self.shift_smoothly(run), None),
            Method::Breed => (self.breed(run), None),
            Method::Mend => (Some(calm::mend_best(run, &self.best, pace, &mut self.random)), None),
            Method::Resolve => (self.resolve(run, pace), None),
            Method::Prove => match &mut self.tools.prover {
                Some(prover) => prover.improve(run, &self.best, self.seconds),
                None => (None, None),
            },
        };
        Report { seconds_taken: pace.spent(self.seconds), job: self, plan, bound }
    }

    fn relax(&mut self, run: &Run, pace: Pace) -> (Option<Plan>, Option<f64>) {
        let Some(relaxation) = &mut self.tools.relaxation else { return (None, None) };
        relaxation.run(pace);
        let bound = Some(relaxation.bound);
        if run.is_over() {
            return (None, bound);
        }
        self.aims = Some(Arc::new(relaxation.aims()));
        (run.decoder().plan(&self.seed(run, 0.0)), bound)
    }

    /// A genome near the relaxation's schedule, or without one near the best.
    fn seed(&mut self, run: &Run, noise: f64) -> Genome {
        match &self.aims {
            Some(aims) => follow(&mut run.decoder(), aims, noise, run.stop(), &mut self.random),
            None => run.decoder().encode(&self.best),
        }
    }

    fn list(&mut self, run: &Run) -> Option<Plan> {
        let genome = self.seed(run, if self.turn == 0 { 0.0 } else { 1.0 });
        self.anneal(run, genome, LIST, self.seconds)
    }

    fn anneal(&mut self, run: &Run, from: Genome, cooling: Cooling, seconds: f64) -> Option<Plan> {
        let pace = run.pace(seconds);
        anneal_list(run.decoder(), from, cooling, pace, |_| false, &mut self.random).best
    }

    fn shift(&mut self, run: &Run) -> Option<Plan> {
        let cooling = if self.method == Method::WarmShift { WARM_SHIFT } else { HOT_SHIFT };
        if let Some((start, _)) = run.config.priced_start().filter(|_| run.is_anchored()) {
            let cooling = Cooling { hot: cooling.hot / 5.0, ..cooling };
            return self.anneal_starts(run, &run.rich().inward(start), cooling);
        }
        let genome = self.seed(run, if self.turn.is_multiple_of(2) { 0.0 } else { 0.5 });
        let mut decoder = run.decoder();
        let seed = match decoder.decode(&genome) {
            Some(_) => decoder.placed.plan(run.rich()),
            None => Plan::clone(&self.best),
        };
        self.anneal_starts(run, &seed, cooling)
    }

    fn shift_smoothly(&mut self, run: &Run) -> Option<Plan> {
        let pace = run.pace(WALK_SHARE * self.seconds);
        let seed = if self.turn.is_multiple_of(2) { &self.best } else { &self.parents[0] };
        let plan = anneal_shifts_smoothly(run.rich(), run.tables(), seed, pace, &mut self.random)?;
        self.polish(run, plan)
    }

    fn anneal_starts(&mut self, run: &Run, seed: &Plan, cooling: Cooling) -> Option<Plan> {
        let pace = run.pace(WALK_SHARE * self.seconds);
        let plan = anneal_shifts(run.rich(), run.tables(), seed, cooling, pace, &mut self.random)?;
        self.polish(run, plan)
    }

    /// What overloads and shortages are left, a short walk of the list mends.
    fn polish(&mut self, run: &Run, plan: Plan) -> Option<Plan> {
        let mut decoder = run.decoder();
        let genome = decoder.encode(&plan);
        let polished = self.anneal(run, genome, POLISH, POLISH_SHARE * self.seconds);
        let plans = decoder.admits(&plan).then_some(plan).into_iter().chain(polished);
        plans.max_by(|a, b| a.value.total_cmp(&b.value))
    }

    fn breed(&mut self, run: &Run) -> Option<Plan> {
        let cooling = Cooling { hot: BREEDING_HEATS.at(self.random.random()), cold: 0.08 };
        let is_long = run.rich().len() > LONGEST_LIST;
        if (is_long || run.is_anchored()) && run.may_shift() {
            let cooling = Cooling { hot: cooling.hot / 3.0, cold: cooling.cold / 3.0 };
            return self.anneal_starts(run, &Arc::clone(&self.best), cooling);
        }
        let child = self.cross(run);
        self.anneal(run, child, cooling, self.seconds)
    }

    /// The mother's tasks and modes up to some time, and then the rest as the father has them.
    fn cross(&mut self, run: &Run) -> Genome {
        let rich = run.rich();
        let [mother, father] = &self.parents;
        let cut = mother.starts[self.random.random_range(0..rich.len() as u32) as usize];
        let is_mothers = |task: usize| {
            mother.ways[task] != LEFT_OUT
                && (mother.starts[task] < cut || father.ways[task] == LEFT_OUT)
        };
        let way = |task: usize| match is_mothers(task) || mother.ways[task] == LEFT_OUT {
            true => mother.ways[task],
            false => father.ways[task],
        };
        let mut ways: Vec<u32> = rich.tasks().map(way).collect();
        let is_inherited = |way: usize| {
            let task = rich.ways[way].task;
            f64::from([mother, father].iter().any(|parent| parent.way(task) == Some(way)))
        };
        fit_budgets(rich, &mut ways, is_inherited, run.stop(), &mut self.random);
        let key = |task: usize| match is_mothers(task) {
            true if mother.starts[task] < cut => mother.starts[task] - cut,
            true => mother.starts[task],
            false => father.starts[task],
        };
        let waits = run.decoder().encode(father).waits;
        Genome { waits, ..Genome::new(rich, ways, |task| key(task).into()) }
    }

    fn resolve(&mut self, run: &Run, pace: Pace) -> Option<Plan> {
        let plan = Plan::clone(&self.best);
        let neighbourhoods = self.tools.neighbourhoods.as_mut()?;
        Some(neighbourhoods.improve(run.rich(), plan, &mut self.random, run.bytes_per_job(), pace))
    }
}
