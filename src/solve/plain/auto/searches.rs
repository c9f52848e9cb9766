//! The jobs that search without a MIP.

use rand::RngExt;

use super::job::{Found, Job, Method};
use crate::bound::Aim;
use crate::decode::{Decoder, Genome, Packing};
use crate::merge::merge_blocks;
use crate::problem::{Plan, Window};
use crate::search::{
    Beam, Cooling, Random, anneal_list, anneal_shifts, anneal_shifts_smoothly, evolve, follow,
    repair, shift_annealing_bytes,
};
use crate::solve::findings::OPTIMAL_GAP;
use crate::solve::plain::run::Run;

/// A longer list is annealed a window at a time.
const LONGEST_LIST: usize = 400;
/// The tasks in such a window, by how it is annealed.
const LIST_WINDOW: usize = 120;
const SHIFT_WINDOW: usize = 250;
/// The share of a colony's job that goes to its ants. Annealing has the rest.
const ANTS_SHARE: f64 = 0.05;
/// Likewise for a population, and for the branches.
const EVOLUTION_SHARE: f64 = 0.92;
const BRANCHING_SHARE: f64 = 0.9;

/// The wide beam also brings in schedules this share of the gap below the best, for the pool.
const WIDE_BEAM_MARGIN: f64 = 0.2;

const POLISH: Cooling = Cooling { hot: 0.15, cold: 0.03 };
const AFTER_COLONY: Cooling = Cooling { hot: 2.0, cold: 0.15 };
const WARM_SHIFT: Cooling = Cooling { hot: 0.4, cold: 0.05 };
const HOT_SHIFT: Cooling = Cooling { hot: 3.0, cold: 0.05 };
/// Breeding starts anywhere along this.
const BREEDING_HEATS: Cooling = Cooling { hot: 1.0, cold: 0.15 };

/// Sweeps a beam, and anneals its schedule gently, which mends a dead end.
pub(super) fn beam<'a>(run: &Run, job: &mut Job) -> Option<Found<'a>> {
    let prices = job.guide.prices.as_ref()?;
    let exact = job.method == Method::ExactBeam;
    let margin = if exact { 0.0 } else { WIDE_BEAM_MARGIN * (prices.bound - job.best.value) };
    let foresight = job.random.random_range(Beam::FORESIGHT);
    let beam =
        Beam { floor: job.best.value - margin, exact, foresight, bytes: run.bytes_per_job() };
    let sweep = beam.sweep(run.problem(), prices, run.pace(0.85 * job.seconds))?;

    let mut found = Found { bound: Some(sweep.bound), ..Found::default() };
    let is_proved = sweep.bound <= job.best.value + 0.1 * OPTIMAL_GAP * job.best.value.abs();
    if !is_proved && let Some(plan) = repair(&mut run.decoder(), &sweep.starts) {
        let seconds = 0.1 * job.seconds;
        found.plan = Some(anneal(run, run.decoder(), plan, POLISH, seconds, &mut job.random));
    }
    Some(found)
}

/// Each branch puts the payments in an order of its own, which annealing is slow to find.
pub(super) fn branch<'a>(run: &Run, job: &mut Job<'a>) -> Option<Found<'a>> {
    let mut branches = job.branches.take()?;
    let mut decoder = run.decoder();
    let mut seeds = Vec::new();
    let share = BRANCHING_SHARE;
    branches.run(job.best.value, run.pace(share * job.seconds), |aims| {
        seeds.extend(follow(&mut decoder, |task| aims[task].mean));
    });
    let seed = seeds.into_iter().max_by(|a, b| a.value.total_cmp(&b.value));
    let seconds = (1.0 - share) * job.seconds;
    let plan =
        seed.map(|seed| anneal(run, decoder, seed, BREEDING_HEATS, seconds, &mut job.random));
    Some(Found {
        plan,
        bound: Some(branches.bound()),
        branches: Some(branches),
        ..Found::default()
    })
}

/// A colony seeded near the relaxation's schedule, with its best annealed.
pub(super) fn colony(run: &Run, job: &mut Job) -> Plan {
    let random = &mut job.random;
    let mut colony = run.colony(random);
    if let Some(aims) = &job.guide.aims {
        let near = |aim: &Aim| aim.mean + aim.spread * random.random_range(-0.5..0.5);
        let targets: Vec<f64> = aims.iter().map(near).collect();
        colony.guide(&run.problem().list_by(|task| targets[task]));
        follow(&mut run.decoder(), |task| targets[task]).iter().for_each(|seed| colony.adopt(seed));
    }
    let share = if run.settings().annealing { ANTS_SHARE } else { 1.0 };
    colony.run(usize::MAX, run.pace(share * job.seconds));
    // Under a tight deadline no ant may find a schedule.
    let plan = colony.best.unwrap_or_else(|| Plan::clone(&job.others[0]));
    anneal(run, run.decoder(), plan, AFTER_COLONY, (1.0 - share) * job.seconds, random)
}

pub(super) fn evolve_and_polish(run: &Run, job: &mut Job) -> Option<Plan> {
    let around = job.guide.seed.as_ref().unwrap_or(&job.best);
    let share = EVOLUTION_SHARE;
    let plan =
        evolve(run.decoder(), &around.starts, run.pace(share * job.seconds), &mut job.random)?;
    Some(anneal(run, run.decoder(), plan, POLISH, (1.0 - share) * job.seconds, &mut job.random))
}

/// Anneals the starts of the relaxation's schedule, and repairs what overloads are left.
pub(super) fn shift(run: &Run, job: &mut Job) -> Option<Plan> {
    let cooling = if job.method == Method::WarmShift { WARM_SHIFT } else { HOT_SHIFT };
    let seed = job.guide.seed.as_ref().unwrap_or(&job.best).starts.clone();
    let pace = run.pace(0.97 * job.seconds);
    repair(&mut run.decoder(), &anneal_shifts(run.problem(), seed, cooling, pace, &mut job.random))
}

pub(super) fn shift_smoothly(run: &Run, job: &mut Job) -> Option<Plan> {
    let pace = run.pace(0.97 * job.seconds);
    let seed = if job.turn.is_multiple_of(2) { &job.best } else { &job.others[0] }.starts.clone();
    repair(&mut run.decoder(), &anneal_shifts_smoothly(run.problem(), seed, pace, &mut job.random))
}

/// Anneals a cross of two plans of the pool, or on a large problem a window of the best.
pub(super) fn breed(run: &Run, job: &mut Job) -> Option<Plan> {
    let cooling = Cooling { hot: BREEDING_HEATS.at(job.random.random()), cold: 0.08 };
    if run.problem().len() > LONGEST_LIST {
        return anneal_window(run, job, cooling);
    }
    let problem = run.problem();
    let random = &mut job.random;
    let [mother, father, _] = &job.others;
    let cut = mother.starts[random.random_range(0..problem.len() as u32) as usize];
    let mut decoder = run.decoder();
    let target = |task: usize| {
        if mother.starts[task] < cut { mother.starts[task] - cut } else { father.starts[task] }
    };
    let genome = Genome::new(
        problem,
        problem.list_by(|task| target(task).into()),
        decoder.encode(&father.starts).waits,
    );
    let child = decoder.plan(&genome).unwrap_or_else(|| Plan::clone(mother));
    Some(anneal(run, decoder, child, cooling, job.seconds, random))
}

/// By its list and by its starts in turn. A densely packed window has no list that rebuilds it.
fn anneal_window(run: &Run, job: &mut Job, cooling: Cooling) -> Option<Plan> {
    let by_list = job.turn.is_multiple_of(2);
    let random = &mut job.random;
    let size = if by_list { LIST_WINDOW } else { SHIFT_WINDOW };
    let window = Window::random(run.problem(), &job.best.starts, size, random);
    let problem = &window.problem;
    let part = window.inward(&job.best);
    let packing = Packing::new(problem, problem.deadline);
    let mut decoder = Decoder::new(problem, &packing, run.stop());
    let annealed = if by_list {
        anneal(run, decoder, part, cooling, job.seconds / 4.0, random)
    } else if shift_annealing_bytes(problem) <= run.bytes_per_job() {
        let cooling = Cooling { hot: cooling.hot / 2.0, cold: cooling.cold / 2.0 };
        let pace = run.pace(job.seconds);
        decoder.justify(&anneal_shifts(problem, part.starts, cooling, pace, random))?
    } else {
        return None;
    };
    Some(run.problem().plan(window.outward(&annealed, job.best.starts.clone())))
}

/// A plan improved by annealing its list, and never worse.
fn anneal(
    run: &Run,
    mut decoder: Decoder,
    plan: Plan,
    cooling: Cooling,
    seconds: f64,
    random: &mut Random,
) -> Plan {
    if !run.settings().annealing {
        return plan;
    }
    let problem = decoder.problem;
    let genome = decoder.encode(&plan.starts);
    match anneal_list(decoder, genome, cooling, run.pace(seconds), random) {
        Some(annealed) => merge_blocks(problem, &plan, &annealed),
        None => plan,
    }
}
