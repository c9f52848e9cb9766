//! A project to schedule. Each change is validated, and a refused one changes nothing.
//!
//! Each kind of item has its own part of the interface, in its own file.

use jiff::civil::Date;

use super::given_dates::GivenDates;
use super::items::{Item, Items, item};
use super::limits::{MAX_DEADLINE, MAX_LINKS, ensure_room};
use super::metadata::validate_metadata;
use super::money::validate_cost;
use super::rate::{self, validate_rate};
use super::{
    Error, ErrorKind, Link, Moment, Period, PeriodUnit, Placement, Resource, Result, Span, Stock,
    Task, TimeKind, Timeline, WorkCalendar,
};

/// What makes one schedule better than another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Objective {
    /// A higher net present value.
    #[default]
    Npv,
    /// An earlier last finish. Money then only counts toward a cash limit.
    Finish,
}

impl Objective {
    pub(crate) const ALL: [Self; 2] = [Self::Npv, Self::Finish];

    /// The word in an instance file.
    pub fn name(self) -> &'static str {
        match self {
            Self::Npv => "npv",
            Self::Finish => "finish",
        }
    }
}

/// Tasks, their links, what they use, and what makes a schedule of them good.
#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    /// What people call the project.
    pub name: Option<String>,
    /// The unit of money, such as `EUR` or `£`. Only reports show it.
    pub currency: Option<String>,
    /// The caller's own JSON text, carried unread.
    pub(crate) metadata: Option<String>,
    /// What a reader noticed in the file, and `rate_warning`; passed on to each solution.
    pub(crate) warnings: Vec<String>,
    /// How a table was read.
    pub(crate) notes: Vec<String>,
    rate_warning: Option<String>,
    objective: Objective,
    pub(super) deadline: Option<Period>,
    discount_rate: f64,
    /// What `discount_rate` was derived from, so that it can follow a change of timeline.
    annual_rate: Option<f64>,
    overhead: f64,
    cash_limit: Option<f64>,
    pub(super) timeline: Option<Timeline>,
    pub(super) dates: GivenDates,
    pub(super) links: Vec<Link>,
    pub(super) tasks: Items<Task>,
    pub(super) resources: Items<Resource>,
    pub(super) work_calendars: Items<WorkCalendar>,
    pub(super) stocks: Items<Stock>,
    pub(super) spans: Items<Span>,
}

impl Instance {
    /// An empty project, for the highest net present value. The rate is continuous and per period.
    pub fn new(deadline: Period, discount_rate: f64) -> Result<Self> {
        let mut instance = Self::with_objective(Objective::Npv);
        instance.set_deadline(deadline)?;
        instance.set_discount_rate(discount_rate)?;
        Ok(instance)
    }

    /// An empty project with no deadline and a rate of 0. [`Objective::Npv`] needs a deadline later.
    pub fn with_objective(objective: Objective) -> Self {
        Self {
            name: None,
            currency: None,
            metadata: None,
            warnings: Vec::new(),
            notes: Vec::new(),
            rate_warning: None,
            objective,
            deadline: None,
            discount_rate: 0.0,
            annual_rate: None,
            overhead: 0.0,
            cash_limit: None,
            timeline: None,
            dates: GivenDates::default(),
            links: Vec::new(),
            tasks: Items::default(),
            resources: Items::default(),
            work_calendars: Items::default(),
            stocks: Items::default(),
            spans: Items::default(),
        }
    }

    /// What makes one schedule better than another.
    pub fn objective(&self) -> Objective {
        self.objective
    }

    /// The time by which every task finishes. With no deadline, that is the limit of 1,000,000.
    pub fn deadline(&self) -> Period {
        self.deadline.unwrap_or(MAX_DEADLINE)
    }

    /// Whether a deadline is set.
    pub fn has_deadline(&self) -> bool {
        self.deadline.is_some()
    }

    /// The cost of each period from 0 to the last finish, paid at that period's end.
    pub fn overhead(&self) -> f64 {
        self.overhead
    }

    /// How far below 0 the sum of all money that has moved may fall.
    pub fn cash_limit(&self) -> Option<f64> {
        self.cash_limit
    }

    /// The continuous discount rate of one period.
    pub fn discount_rate(&self) -> f64 {
        self.discount_rate
    }

    /// The yearly rate from which the discount rate comes, if it was given as one.
    pub fn annual_rate(&self) -> Option<f64> {
        self.annual_rate
    }

    /// The map between periods and dates, if there is one.
    pub fn timeline(&self) -> Option<&Timeline> {
        self.timeline.as_ref()
    }

    /// The caller's own JSON text, exactly as it was given.
    pub fn metadata(&self) -> Option<&str> {
        self.metadata.as_deref()
    }

    /// The links, in the order that they were added.
    pub fn links(&self) -> &[Link] {
        &self.links
    }

    /// What is doubtful in the rate, or was in the file that this was read from.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// How the table that this was read from was understood: what each column was taken for, what
    /// a period is, and what was left out. Empty for any other source.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// Chooses what makes one schedule better than another.
    pub fn set_objective(&mut self, objective: Objective) {
        self.objective = objective;
    }

    /// Sets the time by which every task finishes.
    pub fn set_deadline(&mut self, deadline: Period) -> Result<()> {
        if deadline < 0 {
            return Err(Error::input(format!("the deadline is {deadline}; give 0 or more")));
        }
        if deadline > MAX_DEADLINE {
            let message = format!(
                "the deadline is {deadline}, past the limit of {MAX_DEADLINE} periods; use a longer period"
            );
            return Err(Error::new(ErrorKind::Limit, message));
        }
        self.deadline = Some(deadline);
        self.dates.replace(TimeKind::Deadline, "", Vec::new());
        self.review_rate();
        Ok(())
    }

    /// Takes the deadline away. Only [`Objective::Finish`] can be solved without one.
    pub fn remove_deadline(&mut self) {
        self.deadline = None;
        self.review_rate();
    }

    /// Sets the cost of each period from 0 to the last finish.
    pub fn set_overhead(&mut self, cost: f64) -> Result<()> {
        validate_cost("overhead", cost)?;
        self.overhead = cost;
        Ok(())
    }

    /// Sets or removes the overdraft: all money that has moved so far stays at or above minus this.
    pub fn set_cash_limit(&mut self, limit: Option<f64>) -> Result<()> {
        validate_cost("cash_limit", limit.unwrap_or(0.0))?;
        self.cash_limit = limit;
        Ok(())
    }

    /// Sets the continuous discount rate of one period.
    pub fn set_discount_rate(&mut self, rate: f64) -> Result<()> {
        self.set_rates(rate, None)
    }

    /// Sets the discount rate from a yearly one, 0.08 for 8 %. Needs a timeline.
    pub fn set_annual_rate(&mut self, annual_rate: f64) -> Result<()> {
        self.set_rates(rate::per_period(annual_rate, self.timeline())?, Some(annual_rate))
    }

    /// Sets the map between periods and dates. An annual rate follows it, and so does each time that
    /// was [given as a date](Instance::set_date). What was given in periods stays as it is.
    pub fn set_timeline(&mut self, timeline: Timeline) -> Result<()> {
        let old_rate = self.discount_rate;
        if let Some(annual_rate) = self.annual_rate {
            self.set_rates(rate::per_period(annual_rate, Some(&timeline))?, Some(annual_rate))?;
        }
        self.move_to(timeline).inspect_err(|_| self.discount_rate = old_rate)?;
        self.review_rate();
        Ok(())
    }

    /// Sets or removes the caller's own data, which is the text of one JSON value.
    pub fn set_metadata(&mut self, json: Option<&str>) -> Result<()> {
        validate_metadata(json)?;
        self.metadata = json.map(str::to_owned);
        Ok(())
    }

    /// Adds a link. A cycle of several links is found by [`Instance::validate`].
    pub fn add_link(&mut self, link: Link) -> Result<()> {
        ensure_room("links", self.links.len(), MAX_LINKS)?;
        self.validate_link(&link)?;
        self.links.push(link);
        Ok(())
    }

    /// Changes anything of a link.
    pub fn edit_link(&mut self, index: usize, edit: impl FnOnce(&mut Link)) -> Result<()> {
        let mut link = *item("link", &self.links, index)?;
        edit(&mut link);
        self.validate_link(&link)?;
        self.links[index] = link;
        Ok(())
    }

    fn validate_link(&self, link: &Link) -> Result<()> {
        let (from, _) = (self.task(link.from)?, self.task(link.to)?);
        if link.from == link.to {
            return Err(Error::input(format!(
                "task {:?} is linked to itself, which is a cycle; remove that link",
                from.id
            )));
        }
        self.ensure_work_calendar(link.work_calendar)
    }

    /// Checks what no single change can show: that the links form no cycle, that a deadline is
    /// there if it is needed, and that the work calendars suit the timeline.
    pub fn validate(&self) -> Result<()> {
        self.valid_order().map(drop)
    }

    /// [`Instance::validate`], which finds the [`Instance::link_order`] on its way.
    pub(crate) fn valid_order(&self) -> Result<Vec<usize>> {
        if self.objective == Objective::Npv && self.deadline.is_none() {
            return Err(Error::input(
                "there is no deadline; give one, or choose the objective finish, which needs none",
            ));
        }
        for calendar in self.work_calendars() {
            calendar.ensure_suits(self.timeline()).map_err(|error| calendar.name_in(error))?;
        }
        self.link_order()
    }

    /// What people call one period.
    pub(crate) fn period_name(&self) -> &'static str {
        match self.timeline().map(Timeline::unit) {
            None => "period",
            Some(PeriodUnit::Hour) => "working hour",
            Some(PeriodUnit::Day) => "working day",
            Some(unit) => unit.name(),
        }
    }

    /// The least `start(to) - start(from)` that a link allows, without modes or calendars.
    pub(crate) fn distance(&self, link: &Link) -> i64 {
        let duration = |task: usize| i64::from(self.tasks[task].duration);
        let leave = if link.kind.leaves_finish() { duration(link.from) } else { 0 };
        let enter = if link.kind.enters_finish() { duration(link.to) } else { 0 };
        leave + i64::from(link.lag) - enter
    }

    /// The first and last day of a task that starts at `start`, where there are dates.
    ///
    /// `None` for a task with modes, whose dates come from [`Instance::placement_dates`].
    pub fn task_dates(&self, task: usize, start: Period) -> Option<(String, String)> {
        self.timeline()?;
        self.placement_dates(task, &self.place(task, start, None).ok()?)
    }

    /// The first and last day of a task as it is placed, where there are dates.
    ///
    /// A milestone has one day: the morning after it, or the evening before if it is due by then.
    pub fn placement_dates(&self, task: usize, placement: &Placement) -> Option<(String, String)> {
        let (first, last) = self.placement_days(task, placement)?;
        Some((first.to_string(), last.to_string()))
    }

    pub(crate) fn placement_days(&self, task: usize, at: &Placement) -> Option<(Date, Date)> {
        self.placement_ends(task, at, Timeline::first_day, Timeline::last_day)
    }

    /// Like [`Instance::placement_dates`], but in hours with the times of day: `2027-03-01T13:00`.
    pub fn placement_times(&self, task: usize, placement: &Placement) -> Option<(String, String)> {
        let (first, last) = self.placement_moments(task, placement)?;
        Some((first.to_string(), last.to_string()))
    }

    pub(crate) fn placement_moments(
        &self,
        task: usize,
        placement: &Placement,
    ) -> Option<(Moment, Moment)> {
        self.placement_ends(task, placement, Timeline::first_moment, Timeline::last_moment)
    }

    fn placement_ends<T: Ord + Copy>(
        &self,
        task: usize,
        placement: &Placement,
        first: fn(&Timeline, Period) -> Option<T>,
        last: fn(&Timeline, Period) -> Option<T>,
    ) -> Option<(T, T)> {
        let Placement { start, finish, .. } = *placement;
        let timeline = self.timeline()?;
        let task = self.tasks.get(task)?;
        let is_due = start > 0 && [self.deadline, task.due, task.target].contains(&Some(start));
        let last = last(timeline, finish)?;
        let first = if finish == start && is_due { last } else { first(timeline, start)? };
        Some((first, last.max(first)))
    }

    fn set_rates(&mut self, rate: f64, annual_rate: Option<f64>) -> Result<()> {
        validate_rate("discount_rate", rate)?;
        for task in self.tasks() {
            task.validate_money(rate).map_err(|error| task.name_in(error))?;
        }
        self.discount_rate = rate;
        self.annual_rate = annual_rate;
        self.review_rate();
        Ok(())
    }

    pub(super) fn review_rate(&mut self) {
        self.warnings.retain(|warning| Some(warning) != self.rate_warning.as_ref());
        self.rate_warning = match self.annual_rate {
            Some(annual_rate) => rate::percentage_warning(annual_rate),
            None => {
                let deadline = self.deadline.unwrap_or(0);
                rate::yearly_warning(self.discount_rate, deadline, self.timeline())
            }
        };
        self.warnings.extend(self.rate_warning.clone());
    }
}
