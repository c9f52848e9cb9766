//! On the Gantt chart: how far each task could slide alone, and the links that leave it no room.

use std::fmt::{self, Write};

use super::listing::PAGE;
use super::plan::{Plan, Row};
use super::text::count;
use super::track::Track;
use crate::analysis::{Float, Hold};
use crate::model::Link;

/// A longer link would cross more rows than a screen shows.
const LONGEST_LINK: usize = 30;

/// Where a task stands in the chart.
#[derive(Clone, Copy, Default)]
struct Place {
    page: usize,
    /// Counts the groups' headings too.
    line: usize,
}

pub(super) struct Slack<'a> {
    plan: &'a Plan<'a>,
    /// Each by task index.
    floats: Vec<Option<Float>>,
    places: Vec<Place>,
    binding_links_into: Vec<Vec<usize>>,
}

impl<'a> Slack<'a> {
    pub fn new(plan: &'a Plan<'a>) -> Self {
        let tasks = plan.instance.tasks().len();
        let analysis = plan.instance.analyze(&plan.solution.schedule());
        let floats = analysis.map_or_else(|_| vec![None; tasks], |analysis| analysis.floats);

        let mut places = vec![Place::default(); tasks];
        let rows = plan
            .groups()
            .enumerate()
            .flat_map(|(group, rows)| rows.iter().map(move |row| (group, row)));
        for (number, (group, row)) in rows.enumerate() {
            places[row.index] = Place { page: number / PAGE, line: number + group };
        }

        let mut binding_links_into = vec![Vec::new(); tasks];
        for row in &plan.rows {
            for link in floats[row.index].iter().flat_map(|float| binding_links(row, float)) {
                let known: &mut Vec<usize> =
                    &mut binding_links_into[plan.instance.links()[link].to];
                if !known.contains(&link) {
                    known.push(link);
                }
            }
        }
        Self { plan, floats, places, binding_links_into }
    }

    /// The end of the row's tooltip.
    pub fn note(&self, row: &Row) -> String {
        let Some(float) = self.floats[row.index] else { return String::new() };
        let room = |periods: i64| count(periods, self.plan.times.unit());
        format!(
            ". Alone, it can start {} earlier ({}) or {} later ({}).",
            room(row.done.start - i64::from(float.earliest_start)),
            self.name(row, float.held_earlier),
            room(i64::from(float.latest_start) - row.done.start),
            self.name(row, float.held_later),
        )
    }

    pub fn draw(&self, track: &mut Track, row: &Row) -> fmt::Result {
        if let Some(float) = self.floats[row.index].filter(|f| f.earliest_start < f.latest_start) {
            let length = row.done.finish - row.done.start;
            track.shape(
                "float",
                float.earliest_start.into()..i64::from(float.latest_start) + length,
            )?;
        }
        let links = self.binding_links_into[row.index].iter();
        links
            .map(|&link| &self.plan.instance.links()[link])
            .try_for_each(|link| self.draw_link(track, link))
    }

    fn draw_link(&self, track: &mut Track, link: &Link) -> fmt::Result {
        let tasks = &self.plan.schedule.tasks;
        let Some((from, to)) = tasks[link.from].zip(tasks[link.to]) else { return Ok(()) };
        let above = self.places[link.from];
        let here = self.places[link.to];
        let rows = here.line.abs_diff(above.line);
        if above.page != here.page || rows > LONGEST_LINK {
            return Ok(());
        }
        let exit = if link.kind.leaves_finish() { from.finish } else { from.start };
        let entry = if link.kind.enters_finish() { to.finish } else { to.start };
        let (left, width) = track.place(&(exit.min(entry)..entry));
        let class = if above.line < here.line { "link" } else { "link up" };
        write!(
            track.html,
            r#"<i class="{class}" style="left:{left:.2}%;width:{width:.2}%;--rows:{rows}"></i>"#
        )
    }

    fn name(&self, row: &Row, hold: Hold) -> String {
        let instance = self.plan.instance;
        let other = |link: usize| {
            let Link { from, to, .. } = instance.links()[link];
            &instance.tasks()[if from == row.index { to } else { from }].id
        };
        match hold {
            Hold::Link(link) => format!("its link with {}", other(link)),
            Hold::MaxLag(link) => format!("its maximal lag with {}", other(link)),
            Hold::Resource(resource) => instance.resources()[resource].id.clone(),
            Hold::Stock(stock) => instance.stocks()[stock].id.clone(),
            Hold::FixedStart => "its fixed start".into(),
            Hold::Release => "its release".into(),
            Hold::Due => "its due date".into(),
            Hold::ProjectStart => "the project’s start".into(),
            Hold::Deadline => "the deadline".into(),
            Hold::Finish => "the project’s finish".into(),
            Hold::CashLimit => "the cash limit".into(),
        }
    }
}

fn binding_links(row: &Row, float: &Float) -> impl Iterator<Item = usize> + use<> {
    let start = row.done.start;
    let ends = [(float.earliest_start, float.held_earlier), (float.latest_start, float.held_later)];
    ends.into_iter().filter_map(move |(limit, hold)| match hold {
        Hold::Link(link) | Hold::MaxLag(link) if i64::from(limit) == start => Some(link),
        _ => None,
    })
}
