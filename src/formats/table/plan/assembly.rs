//! A table's plan in the table's own terms, and the instance that follows from it.

use super::calendars::Weeks;
use super::links::{self, RowLink};
use super::money::{Amounts, MoneyReader};
use super::outline::{Outline, is_remark};
use super::precedences::{Linker, Members};
use super::resources::{Inventory, Uses};
use super::rows::{self, Entry};
use super::scale::{Needs, Scale};
use super::source::Source;
use super::tasks::{Builder, running_costs};
use super::windows::{self, Window};
use super::{durations, modes, references};
use crate::formats::draft::Draft;
use crate::formats::table::cell::Week;
use crate::formats::table::field::Field;
use crate::model::limits::{MAX_TASKS, ensure_room};
use crate::model::{Instance, Objective, Result};

pub(super) struct Plan<'a> {
    source: &'a Source<'a>,
    entries: Vec<Entry<'a>>,
    outline: Outline,
    links: Vec<RowLink<'a>>,
    usual_week: Week,
    weeks: Weeks,
    /// By entry: whether it is a task, and not a summary or left out.
    is_task: Vec<bool>,
    windows: Vec<Vec<Window>>,
    /// The numbers of the rows that are neither tasks nor summaries.
    pub left_out: Vec<usize>,
}

impl<'a> Plan<'a> {
    pub fn read(source: &'a Source<'a>) -> Result<Self> {
        let (mut entries, left_out) = rows::sort_out(source);
        durations::read_stated(source, &mut entries);
        if source.remarks.faults.is_full() {
            source.remarks.faults.finish(())?;
        }
        let mut outline = Outline::find(source, &entries);
        let references = references::resolve(source, &entries, &outline)?;
        outline.correct(&entries, links::waits(&references));
        outline.report(source, &entries);
        modes::check(source, &entries, &outline.is_summary);
        let usual_week = durations::derive(source, &mut entries, &outline.is_summary);
        let windows = entries.iter().map(|entry| match entry.speaks_for_task() {
            true => windows::read(source, entry),
            false => Vec::new(),
        });
        let mut plan = Self {
            source,
            windows: windows.collect(),
            links: links::read(source, &entries, &references),
            weeks: Weeks::read(source, &entries, usual_week),
            is_task: Vec::new(),
            entries,
            outline,
            usual_week,
            left_out,
        };
        plan.find_tasks();
        let count = plan.tasks().filter(|(_, entry)| entry.mode_of.is_none()).count();
        ensure_room("tasks", count.saturating_sub(1), MAX_TASKS)?;
        Ok(plan)
    }

    fn find_tasks(&mut self) {
        let source = self.source;
        let is_inactive = |entry: &Entry| source.flag(entry.row, Field::Active) == Some(false);
        let is_inactive: Vec<_> = self.entries.iter().map(is_inactive).collect();
        for (index, entry) in self.entries.iter().enumerate() {
            let is_summary = self.outline.is_summary[index];
            let first = entry.mode_of.unwrap_or(index);
            let mut upward = std::iter::once(first).chain(self.outline.ancestors(first));
            let reason = if upward.any(|entry| is_inactive[entry]) {
                Some("is not active")
            } else if is_summary || entry.duration.is_some() {
                None
            } else if is_remark(source, entry) {
                Some("is not a task")
            } else {
                durations::refuse_lack(source, entry.row);
                None
            };
            if let Some(reason) = reason {
                let warning = || format!("{} {reason}, and is left out", entry.title());
                source.remarks.warn_of("rows are not tasks, and are left out", warning);
                self.left_out.push(entry.row.number());
            }
            self.is_task.push(!is_summary && reason.is_none());
        }
        self.left_out.sort_unstable();
    }

    fn tasks(&self) -> impl Iterator<Item = (usize, &Entry<'a>)> + Clone {
        self.entries.iter().enumerate().filter(|each| self.is_task[each.0])
    }

    fn needs(&self) -> Needs {
        let source = self.source;
        let durations = self.tasks().filter_map(|(index, entry)| Some((index, entry.duration?)));
        let lags = self.links.iter().flat_map(|link| link.max_lag.into_iter().chain([link.lag]));
        let windows = self.windows.iter().flatten();
        let counted = windows.clone().filter_map(Window::length);
        let weeks =
            (durations.clone().filter_map(|(index, length)| self.weeks.of_task(index, length)))
                .chain(self.links.iter().filter_map(|link| self.weeks.of_link(link)))
                .chain(
                    counted.clone().map(|length| {
                        if length.is_elapsed() { Week::FULL } else { self.usual_week }
                    }),
                );
        // One ambiguous date might be the first.
        let starts = self
            .tasks()
            .filter_map(|(_, entry)| source.dates.read(source.text(entry.row, Field::Start)));
        let first_start = starts.map(|start| start.ok().map(|start| start.date())).min().flatten();
        Needs {
            durations: durations.map(|each| each.1).collect(),
            others: lags.chain(counted).filter(|length| length.count != 0.0).collect(),
            usual_week: self.usual_week,
            week: weeks.reduce(Week::union).unwrap_or(self.usual_week),
            has_window_dates: windows.clone().any(|window| window.length().is_none()),
            first_start,
        }
    }

    pub fn instance(&self) -> Result<Instance> {
        let Self { source, entries, outline, weeks, windows, .. } = self;
        let faults = &source.remarks.faults;
        let scale = &Scale::choose(source, self.needs());
        windows::warn_of_counting(source, windows, scale);
        let members = &Members::new(&self.is_task, outline, &self.links);
        let mut money_reader = MoneyReader::new(source);
        let amounts = &money_reader.amounts(entries, outline);

        let mut draft = Draft::new(Instance::with_objective(self.objective(amounts, members)));
        source.options.apply(&mut draft.instance, scale.timeline()?, None, None, faults);
        let uses = &mut self.uses(&mut draft);
        let is_optional = |entry: &Entry| source.flag(entry.row, Field::Optional) == Some(true);
        let builder = Builder {
            running_costs: running_costs(source, entries, &mut money_reader, scale),
            is_optional: entries.iter().map(is_optional).collect(),
            source,
            entries,
            outline,
            scale,
            weeks,
            windows,
            amounts,
        };
        let has_task = self.has_task(amounts, members);
        let mut tasks = vec![None; entries.len()];
        for index in (0..entries.len()).filter(|&at| has_task[at] && entries[at].mode_of.is_none())
        {
            if faults.is_full() {
                break;
            }
            let count = draft.instance.tasks().len();
            let task = builder.task(index, uses, &mut draft.instance);
            source.keep_at(entries[index].row, None, draft.add_task(task));
            tasks[index] = (draft.instance.tasks().len() > count).then_some(count);
        }
        for (index, entry) in entries.iter().enumerate() {
            let spanned = members.of(index).iter().filter_map(|&member| tasks[member]);
            if let Some(span) = builder.span(index, spanned) {
                source.keep(entry.row, Field::SpanCost, draft.instance.add_span(span));
            }
        }
        let linker = Linker { source, entries, outline, members, weeks, scale, tasks: &tasks };
        linker.add_all(&self.links, &mut draft.instance);
        draft.finish(faults)
    }

    /// A table with no income, and no rate, is solved for the earliest finish.
    fn objective(&self, amounts: &[Amounts], members: &Members) -> Objective {
        let Source { options, remarks, .. } = self.source;
        let earns = |(index, amounts): (usize, &Amounts)| {
            amounts.earned > 0.0 && !members.of(index).is_empty()
        };
        if options.objective.is_some()
            || options.rate.is_some()
            || amounts.iter().enumerate().any(earns)
        {
            return Objective::Npv;
        }
        remarks.note(
            "Objective: the earliest finish, as the table has no income and no rate is given",
        );
        Objective::Finish
    }

    fn uses(&self, draft: &mut Draft) -> Vec<Uses> {
        let source = self.source;
        let mut inventory = Inventory::new(source);
        let uses = self.entries.iter().enumerate().map(|(index, entry)| {
            let fields = [Field::Resources, Field::Consumes, Field::Produces];
            if self.outline.is_summary[index] && source.has_any(entry.row, &fields) {
                source.remarks.warn_of("summaries name resources", || {
                    format!("{} is a summary, so what it uses is left out", entry.title())
                });
            }
            let is_read =
                self.is_task[index] && !entry.is_broken && !source.remarks.faults.is_full();
            if is_read { inventory.read(entry) } else { Uses::default() }
        });
        let uses = uses.collect();
        inventory.add_to(draft);
        uses
    }

    /// By entry: whether it is a task, or a summary that needs a milestone at its finish.
    fn has_task(&self, amounts: &[Amounts], members: &Members) -> Vec<bool> {
        let mut has_task = self.is_task.clone();
        for link in self.links.iter().filter(|link| members.needs_milestone(link)) {
            has_task[link.from] = true;
        }
        for (index, entry) in self.entries.iter().enumerate() {
            if !self.outline.is_summary[index] || members.of(index).is_empty() {
                continue;
            }
            let windows = &self.windows[index];
            has_task[index] |=
                !amounts[index].is_zero() || windows.iter().any(|each| each.is_target());
            if has_task[index] {
                self.source.remarks.warn_of("summaries get a milestone", || {
                    format!("{} is a summary; a milestone at its finish carries its own money, target or links", entry.title())
                });
            }
            if !windows.iter().all(|window| window.suits_summary()) {
                self.source.remarks.warn_of("dates are changed or left out", || {
                    format!("{} is a summary, so its date only keeps its tasks from starting earlier or ending later", entry.title())
                });
            }
        }
        has_task
    }
}
