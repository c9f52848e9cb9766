//! The ant colony system: Algorithm 1 of the paper.

use rand::RngExt;

use super::pheromones::Pheromones;
use super::{Pace, Random, SuccessorSets};
use crate::decode::{Decoder, Genome};
use crate::problem::Plan;

/// An ant chooses among this many of the tasks that became eligible first.
const CANDIDATES: usize = 64;
/// The time for an ant to choose and place one task on a typical core.
const SECONDS_PER_CHOICE: f64 = 150e-9;

#[derive(Clone, Copy, Debug)]
pub(crate) struct ColonySettings {
    pub ants: usize,
    /// The chance that an ant takes the strongest trail, instead of drawing one.
    pub q0: f64,
    /// The share of a trail that an update takes away.
    pub evaporation: f64,
    pub reward: f64,
    /// The colony has converged after this many iterations without a better list.
    pub restart_after: usize,
}

pub(crate) struct Colony<'a> {
    settings: ColonySettings,
    decoder: Decoder<'a>,
    pheromones: Pheromones,
    random: Random,
    /// The list that is rewarded, the best since the last restart, and its value.
    leader: (Vec<usize>, f64),
    stale_iterations: usize,
    pub best: Option<Plan>,
    ant: Ant,
}

/// Scratch memory for building one schedule.
struct Ant {
    list: Vec<usize>,
    eligible: std::collections::VecDeque<usize>,
    unlisted_predecessors: Vec<usize>,
    sets: SuccessorSets,
    genome: Genome,
    scratch: Vec<usize>,
}

impl<'a> Colony<'a> {
    pub fn new(decoder: Decoder<'a>, settings: ColonySettings, random: Random) -> Self {
        let problem = decoder.problem;
        let ant = Ant {
            list: Vec::new(),
            eligible: Default::default(),
            unlisted_predecessors: vec![0; problem.len()],
            sets: SuccessorSets::new(),
            genome: Genome::hurried(problem, problem.tasks().collect()),
            scratch: Vec::new(),
        };
        let pheromones = Pheromones::new(problem.len(), settings.evaporation);
        let leader = (Vec::new(), f64::NEG_INFINITY);
        Self { settings, decoder, pheromones, random, leader, stale_iterations: 0, best: None, ant }
    }

    /// Makes a plan from elsewhere the best so far, if it is better.
    pub fn adopt(&mut self, plan: &Plan) {
        if self.best.as_ref().is_none_or(|best| plan.value > best.value) {
            self.leader =
                (self.decoder.problem.list_by(|task| plan.starts[task].into()), plan.value);
            self.stale_iterations = 0;
            self.best = Some(plan.clone());
        }
    }

    /// Lays the trails along a list.
    pub fn guide(&mut self, list: &[usize]) {
        self.pheromones.guide(list);
    }

    pub fn run(&mut self, iterations: usize, pace: Pace) {
        let ant_seconds = self.decoder.problem.len() as f64 * SECONDS_PER_CHOICE;
        for iteration in 0..iterations {
            for ant in 0..self.settings.ants {
                if pace.used((iteration * self.settings.ants + ant) as f64 * ant_seconds).is_none()
                {
                    return;
                }
                self.construct_permutation();
                if let Some(value) = self.schedule_tasks() {
                    self.update_best(value);
                }
            }
            self.pheromones.reward(&self.leader.0, self.settings.reward);
            self.stale_iterations += 1;
            if self.stale_iterations > self.settings.restart_after {
                self.pheromones.reset();
                self.leader = (Vec::new(), f64::NEG_INFINITY);
                self.stale_iterations = 0;
            }
        }
    }

    fn construct_permutation(&mut self) {
        let problem = self.decoder.problem;
        let Ant { list, eligible, unlisted_predecessors, .. } = &mut self.ant;
        list.clear();
        problem
            .tasks()
            .for_each(|task| unlisted_predecessors[task] = problem.predecessors[task].len());
        eligible.extend(problem.tasks().filter(|&task| unlisted_predecessors[task] == 0));
        for position in problem.tasks() {
            let trails = self.pheromones.at(position);
            let mut candidates = eligible.iter().take(CANDIDATES).map(|&task| trails[task]);
            let choice = if self.random.random_bool(self.settings.q0) {
                let strongest = candidates.clone().fold(0.0, f32::max);
                candidates.position(|trail| trail == strongest)
            } else {
                let mut wheel = self.random.random::<f32>() * candidates.clone().sum::<f32>();
                candidates.position(|trail| {
                    wheel -= trail;
                    wheel <= 0.0
                })
            };
            let task = eligible.remove(choice.unwrap_or(0)).expect("the links form no cycle");
            self.pheromones.wear(position, task);
            list.push(task);
            for arc in &problem.successors[task] {
                unlisted_predecessors[arc.task()] -= 1;
                if unlisted_predecessors[arc.task()] == 0 {
                    eligible.push_back(arc.task());
                }
            }
        }
    }

    /// Positive sets go forward and negative ones back from the deadline, or if that fails, all forward.
    fn schedule_tasks(&mut self) -> Option<f64> {
        let problem = self.decoder.problem;
        let Ant { list, sets, genome, scratch, .. } = &mut self.ant;
        sets.mark_negative(problem, list, &mut genome.waits);
        (0..2).find_map(|_| {
            genome.list.copy_from_slice(list);
            genome.settle(problem, scratch);
            let value = self.decoder.decode(genome);
            genome.waits.fill(false);
            value
        })
    }

    fn update_best(&mut self, value: f64) {
        if value > self.leader.1 {
            self.stale_iterations = 0;
        }
        if value >= self.leader.1 {
            self.leader.0.clone_from(&self.ant.list);
            self.leader.1 = value;
        }
        if self.best.as_ref().is_none_or(|best| value > best.value) {
            self.best = Some(Plan { starts: self.decoder.starts.clone(), value });
        }
    }
}
