//! The first schedule of a rich problem: by simple rules, or else by a search.

use std::sync::{Mutex, PoisonError};

use rand::SeedableRng;
use rayon::prelude::*;

use super::Run;
use crate::decode::rich::{Genome, Score};
use crate::learning::Outcome;
use crate::model::Result;
use crate::problem::Stop;
use crate::rich::Plan;
use crate::search::rich::{anneal_list, anneal_shifts, first_genomes};
use crate::search::{Cooling, Random};
use crate::solve::prover::Prover;

const SEEKING: Cooling = Cooling { hot: 2.0, cold: 0.3 };
/// So hot that money hardly counts beside the overloads.
const UNPACKING: Cooling = Cooling { hot: 20.0, cold: 2.0 };

pub(in crate::solve) enum Opening {
    /// It has been posted.
    Found(Plan),
    /// No schedule finishes within the problem's horizon.
    Impossible,
    Undecided,
}

/// What the caller's schedule and the simple rules gave.
#[derive(Default)]
pub(in crate::solve) struct Guesses {
    /// It has been posted.
    pub best: Option<Plan>,
    /// The genomes that missed, each with by how much.
    misses: Vec<(f64, Genome)>,
}

pub(in crate::solve) fn first_plan(run: &Run) -> Result<Opening> {
    let Guesses { best, mut misses } = guess(run)?;
    if let Some(best) = best {
        return Ok(Opening::Found(best));
    }
    misses.sort_by(|a, b| a.0.total_cmp(&b.0));
    let opening = search(run, misses.into_iter().map(|miss| miss.1).collect());
    if let Opening::Found(plan) = &opening {
        run.results.suggest_baseline(&run.rich().outward(plan))?;
        run.post(plan)?;
    }
    Ok(opening)
}

pub(in crate::solve) fn guess(run: &Run) -> Result<Guesses> {
    let rich = run.rich();
    let mut decoder = run.decoder();
    let mut guesses = Guesses::default();
    if let Some(schedule) = &run.config.start {
        let given = rich.inward(schedule);
        guesses.misses.push((0.0, decoder.encode(&given)));
        if let Some(plan) = run.repair(given) {
            run.results.suggest_baseline(&rich.outward(&plan))?;
            guesses.keep(run, plan)?;
        }
    }

    let mut baseline: Option<Plan> = None;
    for genome in first_genomes(rich, &run.tables().levels, run.stop(), run.random()) {
        let early = decoder.place_early(&genome).map(|()| decoder.score());
        if early.is_some_and(|score| beats(score, baseline.as_ref())) {
            baseline = Some(decoder.placed.plan(rich));
        }
        match early.and_then(|_| decoder.finish(&genome)) {
            Some(score) if score.is_feasible() => guesses.keep(run, decoder.placed.plan(rich))?,
            Some(score) => guesses.misses.push((score.overrun + score.shortage, genome)),
            None => guesses.misses.push((f64::INFINITY, genome)),
        }
        if run.is_over() {
            break;
        }
    }
    baseline.clone().into_iter().try_for_each(|plan| guesses.keep(run, plan))?;
    if let Some(plan) = baseline.as_ref().or(guesses.best.as_ref()) {
        run.results.suggest_baseline(&rich.outward(plan))?;
    }
    Ok(guesses)
}

fn beats(score: Score, plan: Option<&Plan>) -> bool {
    score.is_feasible() && plan.is_none_or(|plan| score.value > plan.value)
}

impl Guesses {
    fn keep(&mut self, run: &Run, plan: Plan) -> Result<()> {
        if self.best.as_ref().is_none_or(|best| plan.value > best.value) {
            run.post(&plan)?;
            self.best = Some(plan);
        }
        Ok(())
    }
}

/// Rounds in which one job learns clauses and the others anneal, from the nearest genomes on.
fn search(run: &Run, nearest: Vec<Genome>) -> Opening {
    let mut genomes: Vec<Genome> = nearest.into_iter().cycle().take(run.width()).collect();
    let prover = Mutex::new(Prover::new(run.rich(), run.spare_bytes));
    let mut random = run.random();
    for round in 0.. {
        if run.is_over() {
            break;
        }
        let seconds = run.opening_seconds(round);
        let found = Stop::default();
        let jobs: Vec<_> =
            genomes.iter_mut().map(|each| (each, Random::from_rng(&mut random))).collect();
        let outcomes = jobs.into_par_iter().enumerate().map(|(job, (genome, mut random))| {
            // The turns go round the jobs, so that a single thread takes each of them.
            let turn = job + round as usize * run.width();
            let learns = if run.width() == 1 { turn % 2 == 1 } else { job + 1 == run.width() };
            let mut outcome = Outcome::TooLarge;
            if learns {
                let mut prover = prover.lock().unwrap_or_else(PoisonError::into_inner);
                outcome = prover.first_plan(run, seconds, &found);
            }
            if outcome == Outcome::TooLarge {
                let plan = match (job + round as usize) % 3 {
                    2 => by_shifts(run, genome, seconds, &found, &mut random),
                    _ => by_list(run, genome, seconds, &found, &mut random),
                };
                outcome = plan.map_or(Outcome::Paused, Outcome::Found);
            }
            if outcome != Outcome::Paused && run.is_timed() {
                found.raise();
            }
            outcome
        });

        let mut plans = Vec::new();
        for outcome in outcomes.collect::<Vec<_>>() {
            match outcome {
                Outcome::Found(plan) => plans.push(plan),
                Outcome::Exhausted => return Opening::Impossible,
                Outcome::Paused | Outcome::TooLarge => {}
            }
        }
        let plans = plans.into_iter().chain(run.take_offers());
        if let Some(best) = plans.max_by(|a, b| a.value.total_cmp(&b.value)) {
            return Opening::Found(best);
        }
        note_nearest(run, &genomes[0]);
        if round > 0 {
            run.count_round();
        }
    }
    Opening::Undecided
}

/// Leaves in `genome` where the walk ended.
fn by_list(
    run: &Run,
    genome: &mut Genome,
    seconds: f64,
    found: &Stop,
    random: &mut Random,
) -> Option<Plan> {
    let is_enough = |best: Option<&Plan>| best.is_some() || found.is_raised();
    let pace = run.pace(seconds);
    let annealed = anneal_list(run.decoder(), genome.clone(), SEEKING, pace, is_enough, random);
    *genome = annealed.last;
    annealed.best
}

/// Some schedules come from no list.
fn by_shifts(
    run: &Run,
    genome: &mut Genome,
    seconds: f64,
    found: &Stop,
    random: &mut Random,
) -> Option<Plan> {
    let rich = run.rich();
    if !run.may_shift() {
        return by_list(run, genome, seconds, found, random);
    }
    let seed = Plan { ways: genome.ways.clone(), starts: vec![0; rich.len()], value: 0.0 };
    run.repair(anneal_shifts(rich, run.tables(), &seed, UNPACKING, run.pace(seconds), random)?)
}

/// Records the finish of a genome's schedule, if that misses only the deadline.
fn note_nearest(run: &Run, genome: &Genome) {
    let mut decoder = run.decoder();
    if decoder.place_early(genome).is_none() {
        return;
    }
    let finish = decoder.placed.last_finish();
    let mut later = run.results.instance.clone();
    let schedule = run.rich().outward(&decoder.placed.plan(run.rich()));
    let check = later.set_deadline(finish).and_then(|()| later.check(&schedule));
    if finish > run.results.instance.deadline()
        && check.is_ok_and(|each| each.violations.is_empty())
    {
        run.results.note_length(finish);
    }
}
