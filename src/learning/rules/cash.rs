//! The cash limit: even with income at its soonest and costs at their latest, cash must hold.

use std::ops::Range;

use super::{Question, Span};
use crate::learning::cause::Cause;
use crate::learning::engine::{Lit, Propagation, Term, Trail, Var, clamped};

/// Money that moves once.
#[derive(Clone, Copy, Debug)]
pub(in crate::learning) struct Payment {
    pub time: Term,
    pub amount: f64,
}

impl Payment {
    /// Its most favourable time, before a place on the trail.
    fn best_time(&self, place: usize, trail: &Trail) -> i32 {
        match self.amount > 0.0 {
            true => trail.least_before(self.time, place),
            false => trail.most_before(self.time, place),
        }
    }
}

/// The money of one way of a task. Lateness and earliness are spans from and to the target.
#[derive(Debug)]
pub(in crate::learning) struct Account {
    pub chosen: Lit,
    pub payments: Vec<Payment>,
    pub spans: Vec<Span>,
}

impl Account {
    fn paid_periods(span: &Span, time: i32, place: usize, trail: &Trail) -> Range<i32> {
        let periods = span.sure_before(place, trail);
        periods.start..periods.end.min(time)
    }

    /// The most that it can have brought in by a time.
    fn most_by(&self, time: i32, place: usize, trail: &Trail) -> f64 {
        let made = self.payments.iter().filter(|payment| payment.best_time(place, trail) <= time);
        let cost =
            |span: &Span| span.cost * Self::paid_periods(span, time, place, trail).len() as f64;
        made.map(|payment| payment.amount).sum::<f64>() - self.spans.iter().map(cost).sum::<f64>()
    }

    fn explain(&self, time: i32, place: usize, trail: &Trail, out: &mut Vec<Lit>) {
        for payment in &self.payments {
            match (payment.amount > 0.0, payment.best_time(place, trail) <= time) {
                (true, false) => out.push(payment.time.at_least(time + 1)),
                (false, true) => out.push(payment.time.at_most(time)),
                _ => {}
            }
        }
        for span in &self.spans {
            let periods = Self::paid_periods(span, time, place, trail);
            out.extend((!periods.is_empty()).then(|| span.covers(periods)).into_iter().flatten());
        }
    }
}

/// At `time` the cash jumps, and from then on changes by `slope` more in each period.
#[derive(Clone, Copy, Debug)]
struct Event {
    time: i32,
    jump: f64,
    slope: f64,
}

/// In a cause: the cash is too low, whatever any one payment does.
const NO_PAYER: u32 = u32::MAX;

#[derive(Debug)]
pub(in crate::learning) struct Cash {
    /// Each task's accounts, of which exactly one is chosen; and each span as a task of its own.
    pub payers: Vec<Vec<Account>>,
    pub limit: f64,
}

impl Cash {
    pub(super) fn triggers(&self) -> impl Iterator<Item = Var> {
        self.payers.iter().flatten().flat_map(|account| {
            let payments = account.payments.iter().map(|payment| match payment.amount > 0.0 {
                true => payment.time.var,
                false => -payment.time.var,
            });
            let spans = account.spans.iter().flat_map(|span| [-span.begin.var, span.end.var]);
            payments.chain(spans).chain([-account.chosen.var])
        })
    }

    /// The changes of the most cash that there can be, in order of time.
    fn events(&self, trail: &Trail) -> Vec<Event> {
        let place = trail.changes().len();
        let mut events = Vec::new();
        for accounts in &self.payers {
            if let Some(account) = accounts.iter().find(|account| trail.holds(account.chosen)) {
                for payment in &account.payments {
                    let time = payment.best_time(place, trail);
                    events.push(Event { time, jump: payment.amount, slope: 0.0 });
                }
                for span in &account.spans {
                    let periods = span.sure_before(place, trail);
                    if !periods.is_empty() {
                        events.push(Event { time: periods.start, jump: 0.0, slope: -span.cost });
                        events.push(Event { time: periods.end, jump: 0.0, slope: span.cost });
                    }
                }
            } else {
                best_of_ways(accounts, trail, &mut events);
            }
        }
        events.sort_unstable_by_key(|event| event.time);
        events
    }

    /// The times at which the cash can be lowest, with the room that is then left to the limit.
    fn low_points(&self, events: &[Event]) -> Vec<(i32, f64)> {
        let mut lows = Vec::new();
        let mut room = self.limit;
        let mut slope = 0.0;
        let mut now = events.first().map_or(0, |event| event.time);
        for together in events.chunk_by(|a, b| a.time == b.time) {
            room += slope * f64::from(together[0].time - now);
            now = together[0].time;
            if together.iter().any(|event| event.jump > 0.0) {
                lows.push((now - 1, room - slope));
            }
            room += together.iter().map(|event| event.jump).sum::<f64>();
            slope += together.iter().map(|event| event.slope).sum::<f64>();
        }
        lows.push((clamped(i64::MAX), room));
        lows
    }

    pub(super) fn propagate(&self, trail: &mut Trail) -> Propagation {
        let events = self.events(trail);
        let lows = self.low_points(&events);
        trail.work += 60 * events.len() as u64;
        if let Some(&(time, _)) = lows.iter().find(|low| low.1 < 0.0) {
            return trail.infer(Lit::FALSE, Cause::Cash { payer: NO_PAYER, time });
        }
        let least_room = lows.iter().map(|low| low.1).fold(f64::INFINITY, f64::min);
        let mut delays = Vec::new();
        for (accounts, payer) in self.payers.iter().zip(0..) {
            let chosen = accounts.iter().filter(|account| trail.holds(account.chosen));
            let payments = chosen.flat_map(|account| &account.payments);
            for payment in payments.filter(|payment| -payment.amount > least_room) {
                let first = lows.partition_point(|low| low.0 < trail.least(payment.time));
                let end = lows.partition_point(|low| low.0 < trail.most(payment.time));
                let short = lows[first..end].iter().rfind(|low| low.1 < -payment.amount);
                delays.extend(short.map(|&(time, _)| (payment.time, payer, time)));
            }
        }
        delays.into_iter().try_for_each(|(paid, payer, time)| {
            trail.infer(paid.at_least(time + 1), Cause::Cash { payer, time })
        })
    }

    pub(super) fn explain(
        &self,
        (own, time): (u32, i32),
        Question { set, place, .. }: Question,
        trail: &Trail,
        out: &mut Vec<Lit>,
    ) -> u64 {
        let is_open = |account: &Account, place| !trail.held_before(!account.chosen, place);
        let most_by = |accounts: &[Account], place| {
            let open = accounts.iter().filter(|account| is_open(account, place));
            open.map(|account| account.most_by(time, place, trail)).fold(f64::MIN, f64::max)
        };
        let mut room = self.limit;
        let mut lowered = Vec::new();
        for (accounts, payer) in self.payers.iter().zip(0..) {
            let most = most_by(accounts, place);
            room += most;
            let fall = if payer == own { f64::INFINITY } else { most_by(accounts, 0) - most };
            lowered.extend((fall > 0.0).then_some((fall, accounts)));
        }
        if let Some(accounts) = self.payers.get(own as usize) {
            let open = accounts.iter().filter(|account| is_open(account, place));
            let delayed = open.flat_map(|account| &account.payments).filter(|payment| {
                payment.time.at_least(time + 1) == set && payment.best_time(place, trail) > time
            });
            room += delayed.map(|payment| payment.amount.min(0.0)).sum::<f64>();
        }
        lowered.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        // A little is kept back, so that rounding never makes the cash suffice.
        let mut shortfall = -0.999 * room;
        for (fall, accounts) in lowered {
            if fall < shortfall {
                shortfall -= fall;
                continue;
            }
            for account in accounts {
                match is_open(account, place) {
                    true => account.explain(time, place, trail, out),
                    false => out.push(!account.chosen),
                }
            }
        }
        80 * self.payers.len() as u64
    }
}

/// Adds the jumps of the most that any open way can have brought in, leaving out its spans.
fn best_of_ways(accounts: &[Account], trail: &Trail, events: &mut Vec<Event>) {
    let place = trail.changes().len();
    let open = accounts.iter().filter(|account| !trail.holds(!account.chosen));
    let mut totals = vec![0.0; open.clone().count()];
    let mut payments = Vec::new();
    for (way, account) in open.enumerate() {
        let timed = |payment: &Payment| (payment.best_time(place, trail), way, payment.amount);
        payments.extend(account.payments.iter().map(timed));
    }
    payments.sort_unstable_by_key(|payment| payment.0);
    let mut best = 0.0;
    for together in payments.chunk_by(|a, b| a.0 == b.0) {
        together.iter().for_each(|&(_, way, amount)| totals[way] += amount);
        let before = std::mem::replace(&mut best, totals.iter().copied().fold(f64::MIN, f64::max));
        events.push(Event { time: together[0].0, jump: best - before, slope: 0.0 });
    }
}
