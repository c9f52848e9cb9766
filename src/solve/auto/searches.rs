//! The jobs that search without a MIP.

use rand::RngExt;

use super::job::{Found, Job, Method};
use crate::decode::{Decoder, Genome, Packing};
use crate::merge::merge_blocks;
use crate::problem::{Plan, Window};
use crate::search::{Beam, Cooling, Random, anneal_list, anneal_shifts, follow, repair};
use crate::solve::run::Run;

/// A longer list is annealed a window at a time.
const LONGEST_LIST: usize = 400;
const WINDOW_TASKS: usize = 120;
/// A beam search gets nowhere if even its narrowest sweep takes longer.
const SLOWEST_BEAM: f64 = 0.25;

pub(super) fn suits_beam(run: &Run) -> bool {
    Beam::least_seconds(run.problem()) <= SLOWEST_BEAM
}

/// Sweeps a beam, and anneals its schedule gently, which mends a dead end.
pub(super) fn beam<'a>(run: &Run, job: &mut Job) -> Option<Found<'a>> {
    let (prices, exact) = (job.guide.prices.as_ref()?, job.method == Method::ExactBeam);
    // The wide search also brings in schedules a little worse than the best, for the pool.
    let margin = if exact { 0.0 } else { 0.2 * (prices.bound - job.best.value) };
    let foresight = job.random.random_range(0.2_f64..1.2_f64);
    let beam =
        Beam { floor: job.best.value - margin, exact, foresight, bytes: run.bytes_per_job() };
    let sweep = beam.sweep(run.problem(), prices, run.pace(0.85 * job.seconds))?;
    let is_proved = sweep.bound <= job.best.value + 1e-7 * job.best.value.abs();
    let plan = repair(&mut run.decoder(), &sweep.starts).filter(|_| !is_proved).map(|plan| {
        let cooling = Cooling { hot: 0.15_f64, cold: 0.03 };
        anneal(run, run.decoder(), plan, cooling, 0.1 * job.seconds, &mut job.random)
    });
    Some(Found { plan, bound: Some(sweep.bound), ..Found::default() })
}

/// A colony seeded near the relaxation's schedule, with its best annealed.
pub(super) fn colony(run: &Run, job: &mut Job) -> Option<Plan> {
    let mut colony = run.colony(&mut job.random);
    if let Some(aims) = &job.guide.aims {
        let targets: Vec<f64> = aims
            .iter()
            .map(|aim| aim.mean + aim.spread * job.random.random_range(-0.5..0.5))
            .collect();
        colony.guide(&run.problem().list_by(|task| targets[task]));
        follow(&mut run.decoder(), |task| targets[task]).iter().for_each(|seed| colony.adopt(seed));
    }
    let share = if run.settings().annealing { 0.05 } else { 1.0 };
    colony.run(usize::MAX, run.pace(share * job.seconds));
    // Under a tight deadline no ant may find a schedule.
    let plan = colony.best.unwrap_or_else(|| Plan::clone(&job.others[0]));
    let cooling = Cooling { hot: 1.2_f64, cold: 0.15_f64 };
    Some(anneal(run, run.decoder(), plan, cooling, (1.0 - share) * job.seconds, &mut job.random))
}

pub(super) fn shift(run: &Run, job: &mut Job) -> Option<Plan> {
    let (pace, hot) = (
        run.pace(0.97 * job.seconds),
        if job.method == Method::WarmShift { 0.4_f64 } else { 3.0_f64 },
    );
    let seed =
        job.guide.aims.as_ref().and_then(|aims| follow(&mut run.decoder(), |task| aims[task].mean));
    let seed = seed.map_or_else(|| job.best.starts.clone(), |seed| seed.starts);
    let starts =
        anneal_shifts(run.problem(), seed, Cooling { hot, cold: 0.05 }, pace, &mut job.random);
    repair(&mut run.decoder(), &starts)
}

/// Anneals a cross of two plans of the pool, or on a large problem a window of the best.
pub(super) fn breed(run: &Run, job: &mut Job) -> Option<Plan> {
    let (problem, random) = (run.problem(), &mut job.random);
    let cooling = Cooling {
        hot: Cooling { hot: 1.0_f64, cold: 0.15_f64 }.at(random.random()),
        cold: 0.08_f64,
    };
    if problem.len() > LONGEST_LIST {
        let window = Window::random(problem, &job.best.starts, WINDOW_TASKS, random);
        let packing = Packing::new(&window.problem, window.problem.deadline);
        let decoder = Decoder::new(&window.problem, &packing, run.stop());
        let part = anneal(run, decoder, window.inward(&job.best), cooling, job.seconds, random);
        return Some(problem.plan(window.outward(&part, job.best.starts.clone())));
    }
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
    let (problem, genome) = (decoder.problem, decoder.encode(&plan.starts));
    match anneal_list(decoder, genome, cooling, run.pace(seconds), random) {
        Some(annealed) => merge_blocks(problem, &plan, &annealed),
        None => plan,
    }
}
