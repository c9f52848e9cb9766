//! One reflected Halpern primal-dual step, run straight on the rows: no matrix is built.

use std::ops::Range;

use multiversion::multiversion;
use rayon::prelude::*;

use super::grid::{Grid, LinkRows, Shift};
use super::state::{Anchored, State};
use crate::problem::{Problem, Stop};

/// A share of a task too small to price.
const NEGLIGIBLE: f32 = 1e-4;

/// The shares of the stepped point, the old point and the anchor in the next point.
#[derive(Clone, Copy)]
pub(crate) struct Blend {
    stepped: f32,
    old: f32,
    anchor: f32,
}

impl Blend {
    /// The plain step, which unlike a reflected one ends within all bounds.
    pub const RESTART: Self = Self { stepped: 1.0, old: 0.0, anchor: 0.0 };

    pub fn halpern(since_restart: usize) -> Self {
        let anchor = 1.0 / (since_restart + 2) as f32;
        Self { stepped: 2.0 * (1.0 - anchor), old: anchor - 1.0, anchor }
    }

    /// Tiny values become 0 before they can decay into slow subnormal ones.
    #[inline(always)]
    pub fn of(self, stepped: f32, old: f32, anchor: f32) -> f32 {
        let next = self.stepped * stepped + self.old * old + self.anchor * anchor;
        if next.abs() < 1e-15 { 0.0 } else { next }
    }
}

/// What every part of an iteration reads.
#[derive(Clone, Copy)]
struct Step<'a> {
    problem: &'a Problem,
    grid: &'a Grid,
    blend: Blend,
    primal_weight: f32,
    stop: &'a Stop,
}

/// The rows of a run of tasks.
struct Piece<'a> {
    first_task: usize,
    started: &'a mut [f32],
    reflected: &'a mut [f32],
    transitions: &'a mut [Range<usize>],
    order_prices: &'a mut [f32],
    loads: &'a mut [f32],
}

pub(super) fn iterate(
    problem: &Problem,
    grid: &Grid,
    state: &mut State,
    blend: Blend,
    stop: &Stop,
) -> Option<()> {
    let step = Step { problem, grid, blend, primal_weight: state.primal_weight, stop };
    let State {
        started,
        reflected,
        order_prices,
        link_prices,
        priced_slots,
        transitions,
        resource_prices,
        cut_prices,
        loads,
        pieces,
        ..
    } = state;
    let width = grid.width;

    let tasks = problem.len().div_ceil(*pieces);
    let piece_loads = loads.len() / *pieces;
    let rows = (
        started.0.par_chunks_mut(2 * width * tasks),
        reflected.par_chunks_mut(width * tasks),
        transitions.par_chunks_mut(tasks),
    );
    let sums =
        (order_prices.0.par_chunks_mut(2 * width * tasks), loads.par_chunks_mut(piece_loads));
    (rows, sums).into_par_iter().enumerate().for_each(
        |(piece, ((started, reflected, transitions), (order_prices, loads)))| {
            let piece = Piece {
                first_task: piece * tasks,
                started,
                reflected,
                transitions,
                order_prices,
                loads,
            };
            step_tasks(step, piece, (link_prices, priced_slots), (resource_prices, cut_prices));
        },
    );

    let links = grid.links.len().div_ceil(*pieces).max(1);
    let link_pieces = (
        grid.links.par_chunks(links),
        link_prices.0.par_chunks_mut(2 * width * links),
        priced_slots.par_chunks_mut(links),
    );
    link_pieces.into_par_iter().for_each(|piece| step_links(step, piece, reflected, transitions));

    let (total, others) = loads.split_at_mut(piece_loads);
    others.chunks_exact(piece_loads).for_each(|loads| add(total, 1.0, loads));
    for (resource, prices) in resource_prices.0.chunks_exact_mut(2 * width).enumerate() {
        let rows = total[resource * width..].iter().zip(&grid.capacities[resource * width..]);
        let excess = rows.skip(1).map(|(load, capacity)| load - capacity);
        step.raise(prices, 1..width, grid.resource_steps[resource], excess);
    }
    step_cuts(step, cut_prices, reflected);
    (!stop.is_raised()).then_some(())
}

fn step_cuts(step: Step, prices: &mut Anchored, reflected: &[f32]) {
    let Step { grid, blend, .. } = step;
    let rows = &grid.cuts;
    if rows.cuts.is_empty() {
        return;
    }
    let mut loads = vec![0.0; rows.cuts.len()];
    for (task, reflected) in reflected.chunks_exact(grid.width).enumerate() {
        let duration = grid.durations[task];
        for term in &rows.terms[task] {
            loads[term.cut as usize] += term.size * duration.running(reflected, term.slot as usize);
        }
    }
    for (cut, both) in prices.0.chunks_exact_mut(2).enumerate() {
        let rise = rows.steps[cut] * step.primal_weight * (loads[cut] - rows.scales[cut]);
        both[0] = blend.of(positive(both[0] + rise), both[0], both[1]);
    }
}

/// Steps each task's variables and their own multipliers, and sums the load of the reflected point.
#[multiversion(targets("x86_64+avx2"))]
fn step_tasks(
    step: Step,
    piece: Piece,
    links: (&Anchored, &[Range<usize>]),
    (resource_prices, cut_prices): (&Anchored, &Anchored),
) {
    let (link_prices, priced_slots) = links;
    let Step { problem, grid, blend, .. } = step;
    let width = grid.width;
    let mut scratch = vec![0.0; 3 * width + 2];
    let (gain, running) = scratch.split_at_mut(width);
    piece.loads.fill(0.0);
    let rows =
        piece.started.chunks_exact_mut(2 * width).zip(piece.reflected.chunks_exact_mut(width));
    let rows = rows.zip(piece.order_prices.chunks_exact_mut(2 * width));
    for (task, ((started, reflected), order_prices)) in (piece.first_task..).zip(rows) {
        if step.stop.is_raised() {
            return;
        }
        let Range { start: first, end } = grid.windows[task];
        let duration = grid.durations[task];
        let finished = end + duration.whole as usize + 1;
        let runs = grid.runs[task].clone();
        let demands = problem.uses[task].iter().map(|used| {
            (used.resource, (used.quantity as f64 * grid.row_scales[used.resource]) as f32)
        });

        // What it gains to have started by each slot, at the current prices.
        let own = grid.decay[first..end]
            .iter()
            .zip(&order_prices[first..end])
            .zip(&order_prices[first - 1..end]);
        for (gain, ((decay, later), earlier)) in gain[first..end].iter_mut().zip(own) {
            *gain = grid.weights[task] * decay - later + earlier;
        }
        for link in problem.predecessors.span(task) {
            let slots = &priced_slots[link];
            add(&mut gain[slots.clone()], -1.0, &link_prices.row(link, width)[slots.start..]);
        }
        for &link in &grid.leaving[task] {
            let distance = grid.links[link].distance;
            let slots = &priced_slots[link];
            if !slots.is_empty() {
                let prices = &link_prices.row(link, width)[slots.clone()];
                let before = slots.start.wrapping_add_signed(-distance.whole);
                add(&mut gain[before..], 1.0 - distance.fraction, prices);
                add(&mut gain[before - 1..], distance.fraction, prices);
            }
        }
        if !problem.uses[task].is_empty() {
            running[first..finished].fill(0.0);
            for (resource, demand) in demands.clone() {
                add(
                    &mut running[runs.clone()],
                    demand,
                    &resource_prices.row(resource, width)[first..],
                );
            }
            for term in &grid.cuts.terms[task] {
                running[term.slot as usize] += term.size * cut_prices.row(term.cut as usize, 1)[0];
            }
            let after = &running[first + duration.whole as usize..];
            let prices = running[first..end].iter().zip(after).zip(&after[1..]);
            for (gain, ((&now, &finish), &next)) in gain[first..end].iter_mut().zip(prices) {
                *gain += duration.between(finish, next) - now;
            }
        }

        let size = grid.task_steps[task] / step.primal_weight;
        let (started, anchor) = started.split_at_mut(width);
        let points =
            started[first..end].iter_mut().zip(&anchor[first..end]).zip(&mut reflected[first..end]);
        for (((started, &anchor), reflected), gain) in points.zip(&gain[first..end]) {
            let stepped = positive(*started + size * gain);
            let stepped = if stepped < 1.0 { stepped } else { 1.0 };
            *reflected = 2.0 * stepped - *started;
            *started = blend.of(stepped, *started, anchor);
        }

        piece.transitions[task - piece.first_task] = transition(reflected, first..end);
        if first < end {
            let falls = reflected[first..end]
                .iter()
                .zip(&reflected[first + 1..end])
                .map(|(now, next)| now - next);
            step.raise(order_prices, first..end - 1, 0.5, falls);
        }
        if !problem.uses[task].is_empty() {
            running[runs.clone()].copy_from_slice(&reflected[runs.clone()]);
            let done = &mut running[first + duration.whole as usize..finished];
            for (running, done) in done.iter_mut().zip(duration.delayed(reflected, first)) {
                *running -= done;
            }
            for (resource, demand) in demands {
                add(&mut piece.loads[resource * width..][runs.clone()], demand, &running[first..]);
            }
        }
    }
}

/// Most links are slack most of the time: only slots that have a price or could break are visited.
#[multiversion(targets("x86_64+avx2"))]
fn step_links(
    step: Step,
    piece: (&[LinkRows], &mut [f32], &mut [Range<usize>]),
    reflected: &[f32],
    transitions: &[Range<usize>],
) {
    let (width, (links, prices, priced_slots)) = (step.grid.width, piece);
    for ((link, prices), slots) in
        links.iter().zip(prices.chunks_exact_mut(2 * width)).zip(priced_slots)
    {
        if step.stop.is_raised() {
            return;
        }
        let surely_allowed =
            transitions[link.from].end.saturating_add_signed(link.distance.whole + 1);
        let at_risk = transitions[link.to].start..surely_allowed.min(link.slots.end);
        let excess = |slots: &Range<usize>| {
            let before = slots.start.wrapping_add_signed(-link.distance.whole);
            let allowed = link.distance.delayed(&reflected[link.from * width..][..width], before);
            reflected[link.to * width..][slots.clone()]
                .iter()
                .zip(allowed)
                .map(|(started, allowed)| started - allowed)
        };
        if Range::is_empty(slots) {
            if at_risk.is_empty()
                || !excess(&at_risk).fold(false, |any, excess| any | (excess > NEGLIGIBLE))
            {
                continue;
            }
            *slots = at_risk;
        } else if !at_risk.is_empty() {
            *slots = slots.start.min(at_risk.start)..slots.end.max(at_risk.end);
        }
        step.raise(prices, slots.clone(), 0.5, excess(slots));
    }
}

/// The slots of a window before which a row is all but 0, and after which it is all but 1.
#[inline(always)]
fn transition(row: &[f32], window: Range<usize>) -> Range<usize> {
    const CHUNK: usize = 8;
    let all = |chunk: &[f32], holds: fn(f32) -> bool| {
        chunk.iter().fold(true, |all, &share| all & holds(share))
    };
    let row = &row[window.clone()];
    let zeros =
        row.chunks_exact(CHUNK).take_while(|chunk| all(chunk, |share| share < NEGLIGIBLE)).count();
    let ones = row
        .rchunks_exact(CHUNK)
        .take_while(|chunk| all(chunk, |share| share > 1.0 - NEGLIGIBLE))
        .count();
    window.start + CHUNK * zeros..window.end - CHUNK * ones
}

impl Step<'_> {
    /// Steps an anchored row of multipliers by how far their constraints are broken.
    #[inline(always)]
    fn raise(
        &self,
        row: &mut [f32],
        slots: Range<usize>,
        size: f32,
        excess: impl Iterator<Item = f32>,
    ) {
        let size = size * self.primal_weight;
        let blend = self.blend;
        let (prices, anchor) = row.split_at_mut(self.grid.width);
        for ((price, &anchor), excess) in
            prices[slots.clone()].iter_mut().zip(&anchor[slots]).zip(excess)
        {
            *price = blend.of(positive(*price + size * excess), *price, anchor);
        }
    }
}

impl Shift {
    #[inline(always)]
    fn between(self, near: f32, far: f32) -> f32 {
        near + self.fraction * (far - near)
    }

    /// The share of a task of this duration that runs in a slot, from the row of what has started.
    #[inline(always)]
    pub fn running(self, started: &[f32], slot: usize) -> f32 {
        let began = slot.saturating_sub(self.whole as usize);
        started[slot] - self.between(started[began], started[began.saturating_sub(1)])
    }

    /// A row from slot `first` on, read this shift's fraction of a slot earlier.
    #[inline(always)]
    fn delayed(self, row: &[f32], first: usize) -> impl Iterator<Item = f32> {
        row[first..].iter().zip(&row[first - 1..]).map(move |(&near, &far)| self.between(near, far))
    }
}

/// One instruction, unlike `f32::max`.
#[inline(always)]
pub(super) fn positive(value: f32) -> f32 {
    if value > 0.0 { value } else { 0.0 }
}

#[inline(always)]
fn add(sums: &mut [f32], factor: f32, row: &[f32]) {
    if factor != 0.0 {
        sums.iter_mut().zip(row).for_each(|(sum, value)| *sum += factor * value);
    }
}
