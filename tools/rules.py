"""The rules and the money of formats 1 and 2, period by period, for times given in periods."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import accumulate, count, islice
from typing import Any, NamedTuple

Json = dict[str, Any]
# A task's start, its start and mode, or None if it is left out.
Choice = int | tuple[int, str] | None
Plan = Mapping[str, Choice]
# A time, and the amount that moves then.
Flow = tuple[int, float]


class Work(NamedTuple):
    """A task as it is done."""

    # The task's keys, with those of its mode in their place.
    way: Json
    start: int
    finish: int
    worked: list[int]


def millionths(quantity: float) -> int:
    """Quantities count to six decimal places."""
    return math.floor(quantity * 1e6 + 1e-3)


def capacities(resource: Json, periods: int) -> list[int]:
    """Each period's capacity in millionths; of two overlapping spans the later listed holds."""
    profile = [millionths(resource["capacity"])] * periods
    for span in resource.get("calendar", []):
        for period in range(max(span["from"], 0), min(span["to"], periods)):
            profile[period] = millionths(span["capacity"])
    return profile


def ways(task: Json) -> dict[str | None, Json]:
    """The task in each of its modes, by the mode's id."""
    return {mode["id"]: task | mode for mode in task.get("modes", [])} or {None: task}


def start_and_mode(choice: int | tuple[int, str]) -> tuple[int, str | None]:
    return choice if isinstance(choice, tuple) else (choice, None)


def is_optional(task: Json) -> bool:
    return task.get("optional", False) or "package" in task


def each_period(cost: float | None, first: int, end: int) -> list[Flow]:
    """A cost for each of some periods, paid at that period's end."""
    return [(period + 1, -cost) for period in range(first, end)] if cost else []


def task_flows(way: Json, start: int, finish: int) -> list[Flow]:
    flows = [(finish, way.get("cash_flow", 0))]
    for payment in way.get("payments", []):
        point = finish if payment.get("at") == "finish" else start
        flows.append((point + payment["offset"], payment["amount"]))
    if "target" in way:
        flows += each_period(way.get("late_cost"), way["target"], finish)
        flows += each_period(way.get("early_cost"), finish, way["target"])
    return flows


def present_value(flows: Iterable[Flow], rate: float) -> float:
    return math.fsum(amount * math.exp(-rate * time) for time, amount in flows if amount)


def lowest(level: float, changes: Iterable[Flow]) -> float:
    """The lowest level, once all the changes of one time are counted."""
    net: dict[int, float] = defaultdict(int)
    for time, change in changes:
        net[time] += change
    return min(accumulate((net[time] for time in sorted(net)), initial=level))


class Timetable:
    """A plan worked out on its instance."""

    def __init__(self, instance: Json, plan: Plan) -> None:
        self.instance = instance
        self.breaks: dict[str | None, set[int]] = {None: set()}
        for calendar in instance.get("work_calendars", []):
            spans = (range(each["from"], each["to"]) for each in calendar.get("breaks", []))
            self.breaks[calendar["id"]] = set().union(*spans)
        self.resources = {resource["id"]: resource for resource in instance.get("resources", [])}
        self.done: dict[str, Work] = {}
        for task in instance["tasks"]:
            if (choice := plan[task["id"]]) is not None:
                start, mode = start_and_mode(choice)
                self.done[task["id"]] = self.work(ways(task)[mode], start)
        self.finish = max((work.finish for work in self.done.values()), default=0)

    def work(self, way: Json, start: int) -> Work:
        demanded = [name for name, quantity in way.get("demands", {}).items() if quantity]
        holders = [way, *(self.resources[name] for name in demanded)]
        breaks = [self.breaks[holder.get("work_calendar")] for holder in holders]
        working = (t for t in count(start) if not any(t in closed for closed in breaks))
        worked = list(islice(working, way["duration"]))
        return Work(way, start, worked[-1] + 1 if worked else start, worked)

    def flows(self) -> list[Flow]:
        flows = each_period(self.instance.get("overhead"), 0, self.finish)
        for way, start, finish, _ in self.done.values():
            flows += task_flows(way, start, finish)
        for span in self.instance.get("spans", []):
            if members := [self.done[name] for name in span["tasks"] if name in self.done]:
                first = min(work.start for work in members)
                flows += each_period(span["cost"], first, max(work.finish for work in members))
        return flows

    def npv(self) -> float:
        return present_value(self.flows(), self.instance.get("discount_rate", 0))

    def violations(self) -> list[str]:
        # The other rules index periods, so they need every task inside its window.
        return list(self.broken_windows()) or [
            *self.broken_choices(),
            *self.broken_links(),
            *self.broken_capacities(),
            *self.broken_levels(),
        ]

    def broken_windows(self) -> Iterator[str]:
        for name, (way, start, finish, worked) in self.done.items():
            if start < max(0, way.get("release", 0)) or start != way.get("fixed_start", start):
                yield f"task {name} may not start at {start}"
            if finish > min(way.get("due", finish), self.instance.get("deadline", finish)):
                yield f"task {name} may not finish at {finish}"
            if worked and worked[0] != start:
                yield f"task {name} starts at {start}, in a break"

    def broken_choices(self) -> Iterator[str]:
        packages: dict[str, set[bool]] = defaultdict(set)
        for task in self.instance["tasks"]:
            is_done = task["id"] in self.done
            if not is_done and not is_optional(task):
                yield f"task {task['id']} is left out, and is not optional"
            if "package" in task:
                packages[task["package"]].add(is_done)
        yield from (f"package {p} is done in part" for p, seen in packages.items() if len(seen) > 1)

    def broken_links(self) -> Iterator[str]:
        for link in self.instance.get("precedences", []):
            before, after = self.done.get(link["from"]), self.done.get(link["to"])
            name = f"link {link['from']} -> {link['to']}"
            if after and not before and is_optional(after.way):
                yield f"{name}: an optional task is done without its predecessor"
            if before and after:
                kind = link.get("type", "FS")
                lag = link.get("lag", 0)
                leave = before.finish if kind[0] == "F" else before.start
                enter = after.finish if kind[1] == "F" else after.start
                worked = self.working_periods(link.get("work_calendar"), leave, enter)
                if (worked if lag else enter - leave) < lag or worked > link.get("max_lag", worked):
                    yield f"{name} is broken"

    def working_periods(self, calendar: str | None, first: int, second: int) -> int:
        """From one time to another; negative if the second comes first."""
        closed = sum(min(first, second) <= t < max(first, second) for t in self.breaks[calendar])
        return second - first - (closed if second > first else -closed)

    def broken_capacities(self) -> Iterator[str]:
        free = {name: capacities(each, self.finish) for name, each in self.resources.items()}
        for work in self.done.values():
            for resource, demand in work.way.get("demands", {}).items():
                for period in work.worked:
                    free[resource][period] -= millionths(demand)
        for resource, profile in free.items():
            for period, left in enumerate(profile):
                if left < 0:
                    yield f"{resource} is over capacity by {-left / 1e6:g} in period {period}"

    def broken_levels(self) -> Iterator[str]:
        for stock in self.instance.get("stocks", []):
            name = stock["id"]
            changes = [(d["at"], millionths(d["quantity"])) for d in stock.get("deliveries", [])]
            for way, start, finish, _ in self.done.values():
                changes.append((start, -millionths(way.get("consumes", {}).get(name, 0))))
                changes.append((finish, millionths(way.get("produces", {}).get(name, 0))))
            if (level := lowest(millionths(stock.get("level", 0)), changes)) < 0:
                yield f"stock {name} falls to {level / 1e6:g}"
        if "cash_limit" in self.instance:
            flows = self.flows()
            rounding = 1e-9 * sum(abs(amount) for _, amount in flows)
            if (level := lowest(0, flows)) < -self.instance["cash_limit"] - rounding:
                yield f"cash falls to {level:g}"
