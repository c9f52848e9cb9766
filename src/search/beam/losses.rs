//! What each choice loses in one period, and what fits in it.

use rand::{Rng, SeedableRng};

use super::settings::Beam;
use crate::bound::Prices;
use crate::decode::Layout;
use crate::model::Period;
use crate::problem::{Jagged, Problem};
use crate::search::Random;

/// For how long a task's start bears on others: its duration or its longest link.
pub(super) fn span(problem: &Problem, task: usize) -> Period {
    problem.successors[task]
        .iter()
        .map(|arc| arc.distance)
        .fold(problem.duration[task], Period::max)
}

/// What starting a task in this period does.
#[derive(Clone, Copy, Default)]
pub(super) struct StartEffect {
    /// The loss that it saves; negative if it adds some.
    pub saving: f64,
    /// The part of that which comes from using capacity.
    pub capacity_used: f64,
    /// The most that it saves with the tasks that it lets start at once.
    pub potential: f64,
    /// The same, without the part that comes from using capacity.
    pub urgency: f64,
    /// Whether the task would clearly have been worth more a period ago.
    pub is_overdue: bool,
}

pub(super) struct Losses<'a> {
    pub problem: &'a Problem,
    prices: &'a Prices,
    pub beam: Beam,
    /// For each task and start, the least loss from then on.
    least_losses: Jagged<f64>,
    /// More than any schedule may lose.
    prohibitive: f64,
    /// A change of value that rounding can't explain.
    pub significant: f64,
    pub spans: Vec<Period>,
    /// The successors that may start in the same period as each task.
    pub immediate_successors: Jagged<usize>,
    /// Random bits for each task, from which states get their keys.
    pub keys: Vec<u64>,
    layout: Layout<'a>,
    pub planes: usize,
    /// For each plane, each period's capacity.
    capacities: Vec<Vec<u64>>,
    demands: Vec<u64>,

    pub now: Period,
    /// The loss if nothing ran.
    pub idle_loss: f64,
    /// For each byte of a set of tasks and each value of it, the loss of those tasks waiting.
    waiting_losses: Vec<[f64; 256]>,
    /// For each task and age, the loss that it saves by holding capacity and links.
    holding: Vec<f64>,
    first_age: Vec<usize>,
    pub effects: Vec<StartEffect>,
    /// The periods in which an overload could begin: now, and those soon after a fall in capacity.
    pub checkpoints: Vec<Period>,
    /// For each checkpoint and plane, the capacity and the guards.
    pub room: Vec<u64>,
    pub guards: Vec<u64>,
}

impl<'a> Losses<'a> {
    pub fn new(problem: &'a Problem, prices: &'a Prices, beam: Beam) -> Self {
        let allowed_loss = prices.bound - beam.floor;
        let least_from = |task: usize| {
            let mut least = prices.start_losses[task].to_vec();
            (1..least.len())
                .rev()
                .for_each(|start| least[start - 1] = least[start - 1].min(least[start]));
            least
        };
        let spans: Vec<Period> = problem.tasks().map(|task| span(problem, task)).collect();
        let mut first_age = vec![0];
        spans
            .iter()
            .for_each(|&span| first_age.push(first_age[first_age.len() - 1] + span as usize + 1));
        let layout = Layout::new(problem);
        let planes = layout.guards.len();
        let mut demands = vec![0; problem.len() * planes];
        for task in problem.tasks() {
            layout
                .demands(task)
                .for_each(|(plane, demand)| demands[task * planes + plane] = demand);
        }
        let immediate = |task: usize| {
            problem.successors[task].iter().filter(|arc| arc.distance <= 0).map(|arc| arc.task())
        };
        let mut random = Random::seed_from_u64(0);
        Self {
            problem,
            prices,
            beam,
            least_losses: problem.tasks().map(least_from).collect(),
            prohibitive: 4.0 * allowed_loss,
            significant: 1e-9 * allowed_loss,
            spans,
            immediate_successors: problem.tasks().map(immediate).collect(),
            keys: problem.tasks().map(|_| random.next_u64()).collect(),
            planes,
            capacities: (0..planes)
                .map(|plane| layout.capacities(plane, problem.deadline + 1))
                .collect(),
            layout,
            demands,
            now: 0,
            idle_loss: 0.0,
            waiting_losses: vec![[0.0; 256]; problem.len().div_ceil(8)],
            holding: vec![0.0; first_age[problem.len()]],
            first_age,
            effects: vec![StartEffect::default(); problem.len()],
            checkpoints: Vec::new(),
            room: Vec::new(),
            guards: Vec::new(),
        }
    }

    #[inline]
    pub fn demand(&self, task: usize) -> &[u64] {
        &self.demands[task * self.planes..][..self.planes]
    }

    #[inline]
    pub fn holding(&self, task: usize, age: Period) -> f64 {
        self.holding[self.first_age[task] + age as usize]
    }

    #[inline]
    pub fn waiting_loss(&self, waiting: &[u64]) -> f64 {
        let word_loss = |(word, tables): (&u64, &[[f64; 256]])| {
            tables
                .iter()
                .zip(word.to_le_bytes())
                .map(|(table, byte)| table[usize::from(byte)])
                .sum::<f64>()
        };
        waiting.iter().zip(self.waiting_losses.chunks(8)).map(word_loss).sum()
    }

    /// The key of a task that started at `start` if that bears on the next period.
    #[inline]
    pub fn recent_key(&self, task: usize, start: Period) -> u64 {
        let product = u128::from(self.keys[task])
            * u128::from((start as u64 + 1).wrapping_mul(0x9e37_79b9_7f4a_7c15));
        let matters = self.beam.exact && start + self.spans[task] > self.now + 1;
        if matters { (product >> 64) as u64 ^ product as u64 } else { 0 }
    }

    pub fn advance(&mut self, now: Period) {
        self.now = now;
        self.set_checkpoints();
        let Self { problem, prices, .. } = *self;
        let link_prices = prices.links_at(now);
        let charges = prices.charges_at(problem, now);
        self.idle_loss = prices.capacity_at(problem, now);

        let mut waiting = vec![0.0; self.waiting_losses.len() * 8];
        self.holding.fill(0.0);
        for task in problem
            .tasks()
            .filter(|&task| (problem.earliest[task]..problem.latest[task]).contains(&now))
        {
            for (arc, price) in
                problem.predecessors[task].iter().zip(&link_prices[problem.predecessors.span(task)])
            {
                let price = f64::from(*price) * prices.link_money;
                waiting[task] += price;
                waiting[arc.task()] -= price;
                if arc.distance > 0 {
                    self.holding[self.first_age[arc.task()] + arc.distance as usize - 1] += price;
                }
            }
        }
        for task in problem.tasks().rev() {
            let capacity_used = charges[task];
            let holding = &mut self.holding[self.first_age[task]..self.first_age[task + 1]];
            holding[(problem.duration[task] as usize).saturating_sub(1)] += capacity_used;
            (1..holding.len()).rev().for_each(|age| holding[age - 1] += holding[age]);

            if (problem.earliest[task]..=problem.latest[task]).contains(&now) {
                let step = (now - problem.earliest[task]) as usize;
                let least = &self.least_losses[task];
                waiting[task] +=
                    least.get(step + 1).map_or(self.prohibitive, |next| next - least[step]);
                let saving =
                    waiting[task] + holding[0] - (prices.start_losses[task][step] - least[step]);
                self.effects[task] = self.effect(task, saving, capacity_used);
            } else {
                self.effects[task] = StartEffect {
                    saving: f64::NEG_INFINITY,
                    capacity_used,
                    ..StartEffect::default()
                };
            }
        }
        for (table, waiting) in self.waiting_losses.iter_mut().zip(waiting.chunks(8)) {
            (1..256_usize).for_each(|byte| {
                table[byte] = table[byte & (byte - 1)] + waiting[byte.trailing_zeros() as usize]
            });
        }
    }

    fn effect(&self, task: usize, saving: f64, capacity_used: f64) -> StartEffect {
        let problem = self.problem;
        let now = self.now;
        let mut potential = saving;
        let mut urgency = saving - capacity_used;
        for &successor in &self.immediate_successors[task] {
            potential += self.effects[successor].potential;
            urgency += self.effects[successor].urgency;
        }
        let is_overdue = self.beam.exact
            && now > problem.earliest[task]
            && problem.value_at(task, now - 1) - problem.value_at(task, now) > self.significant;
        StartEffect {
            saving,
            capacity_used,
            potential: potential.clamp(0.0, 1e200),
            urgency: urgency.clamp(0.0, 1e200),
            is_overdue,
        }
    }

    fn set_checkpoints(&mut self) {
        let Self { problem, now, .. } = *self;
        let end = now + problem.duration.iter().max().unwrap_or(&0);
        self.checkpoints = vec![now];
        for capacity in &problem.capacities {
            let falls =
                capacity.0.windows(2).filter(|pair| pair[1].1 < pair[0].1).map(|pair| pair[1].0);
            self.checkpoints
                .extend(falls.filter(|&period| now < period && period < end.min(problem.deadline)));
        }
        self.checkpoints.sort_unstable();
        self.checkpoints.dedup();
        let at = |&period: &Period| self.capacities.iter().map(move |plane| plane[period as usize]);
        self.room = self.checkpoints.iter().flat_map(at).collect();
        self.guards = self.layout.guards.repeat(self.checkpoints.len());
    }
}
