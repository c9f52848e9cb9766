//! Where the tasks go whose places do not change the finish.

use crate::decode::Profile;
use crate::decode::rich::{Decoder, Genome, Placed};
use crate::model::Period;
use crate::rich::{Plan, Rich};

/// A task that goes back can make room for another, so the list is gone through this often.
const SWEEPS: usize = 4;

/// Each task as early as it fits in the plan's order, if that keeps all rules and delays none.
pub(crate) fn hasten(decoder: &mut Decoder, plan: &Plan) -> Option<Plan> {
    let rich = decoder.rich;
    decoder.place_early(&Genome::new(rich, plan.ways.clone(), |task| plan.starts[task].into()))?;
    let is_no_later = |(task, _): (usize, usize)| decoder.placed.start(task) <= plan.starts[task];
    let serves = decoder.placed.done().all(is_no_later) && decoder.score().is_feasible();
    serves.then(|| decoder.placed.plan(rich))
}

/// Takes tasks back to the starts that `given` has for their ways, where that delays no finish.
pub(crate) fn restore(decoder: &mut Decoder, plan: &Plan, given: &[Option<Period>]) -> Plan {
    let rich = decoder.rich;
    let tables = decoder.tables;
    // Levels are checked only at the end. If they fail, the tasks that change them stay.
    for moves_levels in [true, false] {
        let mut restorer = Restorer::new(rich, Profile::new(&tables.packing), plan);
        let mut away: Vec<(usize, Period)> = Vec::new();
        for (task, way) in restorer.placed.done() {
            let may_move = moves_levels || tables.levels.flows[way].is_empty();
            away.extend(given[way].filter(|_| may_move).map(|start| (task, start)));
        }
        away.sort_by_key(|&(_, start)| start);
        for _ in 0..SWEEPS {
            away.reverse();
            away.retain(|&(task, start)| !restorer.moves(task, start));
        }
        let restored = restorer.placed.plan(rich);
        if decoder.admits(&restored) {
            return restored;
        }
    }
    plan.clone()
}

struct Restorer<'a> {
    rich: &'a Rich,
    profile: Profile<'a>,
    placed: Placed,
    finish: Period,
}

impl<'a> Restorer<'a> {
    fn new(rich: &'a Rich, mut profile: Profile<'a>, plan: &Plan) -> Self {
        let placed = Placed::of(rich, plan);
        placed.done().for_each(|(task, way)| profile.place_way(rich, way, plan.starts[task]));
        Self { rich, profile, finish: placed.last_finish(), placed }
    }

    /// Moves a task to a start if its links and the resources allow, and says whether it is there.
    fn moves(&mut self, task: usize, start: Period) -> bool {
        let Self { rich, profile, placed, finish } = self;
        let way = placed.ways[task] as usize;
        let is_allowed = [&rich.links, &rich.max_lags].into_iter().all(|arcs| {
            let first = placed.first_start(rich, way, &arcs.into[task]);
            (first..=placed.last_start(rich, way, &arcs.out_of[task])).contains(&start)
        });
        if !is_allowed || !rich.clock_of(way).is_worked(start) || rich.finish(way, start) > *finish
        {
            return false;
        }
        profile.remove_way(rich, way, placed.start(task));
        let fits = profile.place_way_first(rich, way, start, start).is_some();
        match fits {
            true => placed.set(rich, task, way as u32, start),
            false => profile.place_way(rich, way, placed.start(task)),
        }
        fits
    }
}
