//! What a caller adds to a file, or puts in place of the file's own values.

use encoding_rs::Encoding;
use jiff::civil::Date;

use super::faults::{Faults, shorten, unknown_id};
use super::table::TableOptions;
use crate::model::limits::MAX_DEADLINE;
use crate::model::rate::validate_rate;
use crate::model::{
    Error, ErrorKind, Instance, Moment, Objective, Period, PeriodUnit, Resource, Result, TimeField,
    TimeKind, Timeline, parse_date,
};

/// Values that a file lacks, or that replace its own.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct ReadOptions {
    pub(super) objective: Option<Objective>,
    pub(super) overhead: Option<f64>,
    pub(super) cash_limit: Option<f64>,
    pub(super) deadline: Option<Time>,
    pub(super) rate: Option<Rate>,
    pub(super) start_date: Option<Date>,
    pub(super) capacities: Vec<Resource>,
    pub(super) cash_flow_seed: Option<u64>,
    pub(super) encoding: Option<&'static Encoding>,
    pub(super) table: TableOptions,
}

/// A point in time as a user gives it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Time {
    Period(Period),
    Date(Date),
    /// A date with a time of day.
    Clock(Moment),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Rate {
    PerPeriod(f64),
    Annual(f64),
}

impl ReadOptions {
    /// Says which column of a task table gives `name`, such as `duration` or `predecessors`.
    ///
    /// The name may carry a unit, as in `duration (weeks)`. The heading `#3` is the third column,
    /// and an empty one is none at all. Columns of links, resources or money add up.
    pub fn set_column(&mut self, name: &str, heading: &str) -> Result<()> {
        self.table.set_column(name, heading)
    }

    /// Names the sheet of a workbook that holds the tasks, in place of the first with a task table.
    pub fn set_sheet(&mut self, name: &str) {
        self.table.sheet = Some(name.into());
    }

    /// Sets the objective. With [`Objective::Finish`], a file needs no deadline, rate or money.
    pub fn set_objective(&mut self, objective: Objective) {
        self.objective = Some(objective);
    }

    /// Sets the cost of each period from 0 to the last finish.
    pub fn set_overhead(&mut self, cost: f64) -> Result<()> {
        Instance::new(0, 0.0)?.set_overhead(cost)?;
        self.overhead = Some(cost);
        Ok(())
    }

    /// Sets how far below 0 the sum of all money that has moved may fall.
    pub fn set_cash_limit(&mut self, limit: f64) -> Result<()> {
        Instance::new(0, 0.0)?.set_cash_limit(Some(limit))?;
        self.cash_limit = Some(limit);
        Ok(())
    }

    /// Sets the deadline: a number of periods, or a date like `2027-06-30` for that day's evening.
    pub fn set_deadline(&mut self, deadline: &str) -> Result<()> {
        let text = deadline.trim();
        let shown = shorten(deadline);
        self.deadline = Some(if let Ok(period) = text.parse() {
            Time::Period(Instance::new(period, 0.0)?.deadline())
        } else if let Ok(moment) = Moment::parse(text) {
            moment.into()
        } else if !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit()) {
            let message = format!(
                "the deadline is {shown}, past the limit of {MAX_DEADLINE} periods; use a longer period"
            );
            return Err(Error::new(ErrorKind::Limit, message));
        } else {
            return Err(Error::input(format!(
                "the deadline is {shown:?}; give a whole number of periods, or a date as year-month-day, like 2027-06-30"
            )));
        });
        Ok(())
    }

    /// Sets the continuous discount rate of one period, in place of any annual rate.
    pub fn set_discount_rate(&mut self, rate: f64) -> Result<()> {
        validate_rate("discount_rate", rate)?;
        self.rate = Some(Rate::PerPeriod(rate));
        Ok(())
    }

    /// Sets the yearly rate, 0.08 for 8 %, in place of any discount rate. It needs a timeline.
    pub fn set_annual_rate(&mut self, rate: f64) -> Result<()> {
        validate_rate("annual_rate", rate)?;
        self.rate = Some(Rate::Annual(rate));
        Ok(())
    }

    /// Moves the start of the file's timeline, or else adds one of days from Monday to Friday.
    pub fn set_start_date(&mut self, date: &str) -> Result<()> {
        self.start_date =
            Some(parse_date(date.trim()).map_err(|error| error.at("the start date"))?);
        Ok(())
    }

    /// Sets the capacity of a resource, or the first level of a stock. In a table, a column with
    /// that name holds the resource's demands.
    pub fn set_capacity(&mut self, resource: &str, capacity: f64) -> Result<()> {
        let resource = Resource::new(resource, capacity);
        Instance::new(0, 0.0)?.add_resource(resource.clone())?;
        match self.capacities.iter_mut().find(|given| given.id == resource.id) {
            Some(given) => *given = resource,
            None => self.capacities.push(resource),
        }
        Ok(())
    }

    /// Sets the seed from which a `.sm` or `.rcp` file gets its cash flows.
    pub fn set_cash_flow_seed(&mut self, seed: u64) {
        self.cash_flow_seed = Some(seed);
    }

    /// Names the encoding of a file that has no byte-order mark, such as `windows-1250`.
    pub fn set_encoding(&mut self, name: &str) -> Result<()> {
        let label = name.to_ascii_lowercase();
        let label = label.trim_end_matches("-sig").replace("cp932", "sjis").replace("cp936", "gbk");
        let spellings = [label.clone(), label.replace('_', "-"), label.replace(['-', '_'], "")];
        let mut found =
            spellings.iter().map(|label| Encoding::for_label_no_replacement(label.as_bytes()));
        self.encoding = Some(found.find_map(|encoding| encoding).ok_or_else(|| {
            Error::input(format!(
                "there is no encoding {:?}; give a name such as utf-8, utf-16le, windows-1252 or shift_jis",
                shorten(name)
            ))
        })?);
        Ok(())
    }

    /// Gives an instance the file's timeline, deadline and rate, or the options in their place.
    /// The instance comes with the file's objective.
    pub(super) fn apply(
        &self,
        instance: &mut Instance,
        timeline: Option<Timeline>,
        deadline: Option<Time>,
        rate: Option<Rate>,
        faults: &Faults,
    ) {
        instance.set_objective(self.objective.unwrap_or(instance.objective()));
        let needs_money = instance.objective() == Objective::Npv;
        let days = self.start_date.map(|start| Timeline::starting(start, PeriodUnit::Day));
        if let Some(timeline) = timeline.or(days) {
            faults.keep(instance.set_timeline(timeline));
        }
        faults.keep(match self.deadline.or(deadline) {
            Some(deadline) => deadline.set_as_deadline(instance),
            None if needs_money => Err(Error::input("there is no deadline; give one (--deadline N or DATE), or choose the objective finish (--objective finish)")),
            None => {
                instance.remove_deadline();
                Ok(())
            }
        });
        faults.keep(match self.rate.or(rate) {
            Some(Rate::PerPeriod(rate)) => instance.set_discount_rate(rate),
            Some(Rate::Annual(rate)) => instance.set_annual_rate(rate),
            None if !needs_money => Ok(()),
            None => Err(Error::input(
                "there is no rate; give discount_rate for one period (--discount-rate R), or annual_rate (--annual-rate A)",
            )),
        });
    }

    /// Replaces the overhead, the cash limit and the capacities of an instance that has been read.
    pub(super) fn override_values(&self, instance: &mut Instance) -> Result<()> {
        instance.set_overhead(self.overhead.unwrap_or(instance.overhead()))?;
        instance.set_cash_limit(self.cash_limit.or(instance.cash_limit()))?;
        for given in &self.capacities {
            if let (None, Some(index)) =
                (instance.resource_index(&given.id), instance.stock_index(&given.id))
            {
                instance.edit_stock(index, |stock| stock.level = given.capacity)?;
                continue;
            }
            let ids = instance.resources().iter().map(|resource| resource.id.as_str());
            let unknown = || unknown_id("resource", &given.id, ids).at("--capacity");
            let index = instance.resource_index(&given.id).ok_or_else(unknown)?;
            instance.edit_resource(index, |resource| resource.capacity = given.capacity)?;
        }
        Ok(())
    }
}

impl From<Moment> for Time {
    fn from(moment: Moment) -> Self {
        if moment.minute.is_some() { Self::Clock(moment) } else { Self::Date(moment.date) }
    }
}

impl Time {
    /// `None` for a number of periods.
    pub fn moment(self) -> Option<Moment> {
        match self {
            Self::Period(_) => None,
            Self::Date(date) => Some(date.into()),
            Self::Clock(moment) => Some(moment),
        }
    }

    /// The time of a start: a date stands for its morning.
    pub fn morning(self, instance: &Instance) -> Result<Period> {
        self.period(TimeKind::Release, instance)
    }

    pub fn period(self, kind: TimeKind, instance: &Instance) -> Result<Period> {
        let moment = match self {
            Self::Period(period) => return Ok(period),
            Self::Date(date) => date.into(),
            Self::Clock(moment) => moment,
        };
        if instance.timeline().is_none() {
            return Err(Error::input(format!(
                "the date {moment} needs a timeline; give one (--start-date), or a number of periods"
            )));
        }
        instance.period_of(kind, moment)
    }

    fn set_as_deadline(self, instance: &mut Instance) -> Result<()> {
        let period =
            self.period(TimeKind::Deadline, instance).map_err(|error| error.at("deadline"))?;
        match self.moment() {
            Some(moment) => instance.set_date(TimeField::Deadline, Some(&moment.to_string())),
            None => instance.set_deadline(period),
        }
    }
}

/// A number as a count of periods, or else what to give instead.
pub(super) fn whole_periods(number: f64) -> Result<Period, &'static str> {
    if number.fract() != 0.0 {
        Err("give a whole number of periods, or use a shorter period")
    } else if number != f64::from(number as Period) {
        Err("that overflows the limit of 2147483647 periods either way, so give a smaller number")
    } else {
        Ok(number as Period)
    }
}
