//! The relaxation's data on one grid of time.
//!
//! Slot `1 + b` of a row stands for time `b * stride`. Slot 0 lets a shift reach before time 0.

use std::ops::Range;

use super::cuts::{Cut, CutRows};
use crate::model::Period;
use crate::problem::{Jagged, Problem};

/// A length of time in slots. One that ends between two slots is shared among them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Shift {
    pub whole: isize,
    pub fraction: f32,
}

impl Shift {
    pub fn new(periods: Period, stride: Period) -> Self {
        Self {
            whole: periods.div_euclid(stride) as isize,
            fraction: periods.rem_euclid(stride) as f32 / stride as f32,
        }
    }
}

/// The rows "`to` has started by now only if `from` had, a distance earlier".
pub(super) struct LinkRows {
    pub from: usize,
    pub to: usize,
    pub distance: Shift,
    /// The slots in which the row can bind.
    pub slots: Range<usize>,
}

pub(super) struct Grid {
    pub stride: Period,
    pub width: usize,
    /// The slots in which it is open whether a task has started.
    pub windows: Vec<Range<usize>>,
    /// The slots in which a task may be running.
    pub runs: Vec<Range<usize>>,
    pub durations: Vec<Shift>,
    /// In the order of the problem's predecessors.
    pub links: Vec<LinkRows>,
    /// The links that leave each task.
    pub leaving: Jagged<usize>,
    /// The share of a weight that is lost from each slot to the next.
    pub decay: Vec<f32>,
    /// Each task's weight, such that a typical slot's loss is 1.
    pub weights: Vec<f32>,
    /// The money that 1 stands for.
    pub money: f64,
    /// What turns a resource's units into those of its rows, in which a typical demand is 1.
    pub row_scales: Vec<f64>,
    /// A row for each resource.
    pub capacities: Vec<f32>,
    /// Diagonal step sizes: one over the absolute sum of each column and row.
    pub task_steps: Vec<f32>,
    pub resource_steps: Vec<f32>,
    pub cuts: CutRows,
}

impl Grid {
    pub fn width(problem: &Problem, stride: Period) -> usize {
        (problem.deadline as usize).div_ceil(stride as usize) + 2
    }

    /// A measure of the work in one iteration.
    pub fn cells(problem: &Problem, stride: Period) -> u64 {
        /// The cost of starting on a row, in slots.
        const ROW_OVERHEAD: usize = 40;
        let rows =
            2 * problem.len() + problem.predecessors.items().len() + problem.uses.items().len() / 4;
        (rows * (Self::width(problem, stride) + ROW_OVERHEAD)) as u64
    }

    /// Each slot that some periods touch, with those of them that lie in it.
    pub fn slots(&self, periods: Range<Period>) -> impl Iterator<Item = (usize, Range<Period>)> {
        let (stride, Range { start, end }) = (self.stride, periods);
        let blocks = if start < end { start / stride..(end - 1) / stride + 1 } else { 0..0 };
        blocks.map(move |block| {
            (1 + block as usize, start.max(block * stride)..end.min((block + 1) * stride))
        })
    }

    pub fn new(problem: &Problem, stride: Period, cuts: Vec<Cut>) -> Self {
        let width = Self::width(problem, stride);
        let window = |task: usize| {
            let last = (problem.latest[task] as usize).div_ceil(stride as usize);
            1 + (problem.earliest[task] / stride) as usize..1 + last
        };
        let windows: Vec<_> = problem.tasks().map(window).collect();
        let durations: Vec<_> =
            problem.duration.iter().map(|&duration| Shift::new(duration, stride)).collect();
        let run = |(window, duration): (&Range<usize>, &Shift)| {
            window.start..(window.end + duration.whole as usize + 1).min(width)
        };
        let runs: Vec<_> = windows.iter().zip(&durations).map(run).collect();
        let cuts = CutRows::new(cuts, &runs);
        let links = links(problem, &windows, stride);
        let leaving = Jagged::grouped(
            problem.len(),
            links.iter().enumerate().map(|(index, link)| (link.from, index)),
        );

        let discount = |slot: usize| {
            problem.discount[((slot.max(1) - 1) * stride as usize).min(problem.deadline as usize)]
        };
        let decay: Vec<f64> = (0..width).map(|slot| discount(slot) - discount(slot + 1)).collect();
        let first_losses =
            problem.tasks().map(|task| problem.weight[task].abs() * decay[windows[task].start]);
        let money = (first_losses.sum::<f64>() / problem.len() as f64).max(1e-200);
        let steepest = decay.iter().copied().fold(1e-200, f64::max);

        // The share of a slot that a task fills, up to all of it.
        let fill = |task: usize| f64::from(problem.duration[task].min(stride)) / f64::from(stride);
        let mut totals = vec![(0.0, 0.0); problem.capacities.len()];
        for task in problem.tasks() {
            for used in &problem.uses[task] {
                totals[used.resource].0 += used.quantity as f64 * fill(task);
                totals[used.resource].1 += 1.0;
            }
        }
        // A window of a problem may hold no user of a resource.
        totals.iter_mut().filter(|each| each.1 == 0.0).for_each(|each| *each = (1.0, 1.0));
        let row_scales: Vec<f64> = totals.iter().map(|&(total, users)| users / total).collect();
        let task_step = |task: usize| {
            let demands = problem.uses[task]
                .iter()
                .map(|used| used.quantity as f64 * row_scales[used.resource]);
            let links = problem.predecessors[task].len() + problem.successors[task].len();
            let load = demands.sum::<f64>() + f64::from(cuts.heaviest_slot(task));
            (1.0 / (2.0 + links as f64 + 2.0 * fill(task) * load)) as f32
        };
        Self {
            stride,
            width,
            decay: decay.iter().map(|decay| (decay / steepest) as f32).collect(),
            weights: problem
                .weight
                .iter()
                .map(|weight| (weight * steepest / money).clamp(-1e12, 1e12) as f32)
                .collect(),
            money,
            capacities: capacities(problem, stride, &row_scales),
            task_steps: problem.tasks().map(task_step).collect(),
            resource_steps: totals
                .iter()
                .zip(&row_scales)
                .map(|(total, scale)| (0.5 / (total.0 * scale)) as f32)
                .collect(),
            row_scales,
            windows,
            runs,
            cuts,
            durations,
            links,
            leaving,
        }
    }
}

fn links(problem: &Problem, windows: &[Range<usize>], stride: Period) -> Vec<LinkRows> {
    let arcs =
        problem.tasks().flat_map(|to| problem.predecessors[to].iter().map(move |arc| (arc, to)));
    let rows = arcs.map(|(arc, to)| {
        let from = arc.task();
        let distance = Shift::new(arc.distance, stride);
        let surely_started = windows[from]
            .end
            .saturating_add_signed(distance.whole + isize::from(distance.fraction > 0.0));
        let slots = windows[to].start..surely_started.clamp(windows[to].start, windows[to].end);
        LinkRows { from, to, distance, slots }
    });
    rows.collect()
}

/// The mean capacity of each slot, where periods past the deadline count at the peak.
fn capacities(problem: &Problem, stride: Period, row_scales: &[f64]) -> Vec<f32> {
    let mut rows = Vec::new();
    for (capacity, scale) in problem.capacities.iter().zip(row_scales) {
        let peak = capacity.peak();
        let mut row = vec![peak as f64; Grid::width(problem, stride)];
        for (span, units) in capacity.spans(problem.deadline).filter(|span| span.1 < peak) {
            span.for_each(|period| {
                row[1 + period / stride as usize] -= (peak - units) as f64 / f64::from(stride)
            });
        }
        rows.extend(row.iter().map(|units| (units * scale) as f32));
    }
    rows
}
