"""Checks and values a schedule, sharing no code with the solver."""

import json
import math
from pathlib import Path
from typing import Any

Json = dict[str, Any]
Starts = dict[str, int]


class BenchmarkError(Exception):
    """A run that failed, a false claim, or data that can't be used."""


def load(path: Path) -> Json:
    document: Json = json.loads(path.read_text(encoding="utf-8-sig"))
    return document


def save(document: Json, path: Path) -> Path:
    path.write_text(json.dumps(document, separators=(",", ":")), encoding="utf-8")
    return path


def value(task: Json, start: int, rate: float) -> float:
    """The present value of a task that starts at `start`."""
    flows = [(task["duration"], task.get("cash_flow", 0))]
    flows += [(payment["offset"], payment["amount"]) for payment in task.get("payments", [])]
    return math.fsum(amount * math.exp(-rate * (start + offset)) for offset, amount in flows)


def npv(instance: Json, starts: Starts) -> float:
    rate = instance["discount_rate"]
    return math.fsum(value(task, starts[task["id"]], rate) for task in instance["tasks"])


def millionths(quantity: float) -> int:
    """Demands and capacities count to six decimal places."""
    return math.floor(quantity * 1e6 + 1e-3)


def capacities(resource: Json, deadline: int) -> list[int]:
    """Each period's capacity in millionths; of two overlapping spans the later listed holds."""
    profile = [millionths(resource["capacity"])] * deadline
    for span in resource.get("calendar", []):
        for period in range(max(span["from"], 0), min(span["to"], deadline)):
            profile[period] = millionths(span["capacity"])
    return profile


def start_window(task: Json, deadline: int) -> tuple[int, int]:
    first = max(task.get("release", 0), 0)
    last = min(task.get("due", deadline), deadline) - task["duration"]
    if "fixed_start" in task:
        return max(first, task["fixed_start"]), min(last, task["fixed_start"])
    return first, last


def start_distance(link: Json, tasks: dict[str, Json]) -> int:
    """The least allowed start(to) - start(from)."""
    kind = link.get("type", "FS")
    leave = tasks[link["from"]]["duration"] if kind[0] == "F" else 0
    enter = tasks[link["to"]]["duration"] if kind[1] == "F" else 0
    return int(leave + link.get("lag", 0) - enter)


def violations(instance: Json, starts: Starts) -> list[str]:
    tasks = {task["id"]: task for task in instance["tasks"]}
    deadline = instance["deadline"]
    if set(starts) != set(tasks):
        return [f"tasks missing or unknown: {sorted(set(starts) ^ set(tasks))[:5]}"]
    found = []
    for name, task in tasks.items():
        first, last = start_window(task, deadline)
        if not isinstance(starts[name], int) or not first <= starts[name] <= last:
            found.append(f"task {name} starts at {starts[name]}, outside {first}..{last}")
    if found:
        return found
    for link in instance.get("precedences", []):
        if starts[link["to"]] - starts[link["from"]] < start_distance(link, tasks):
            found.append(f"link {link['from']} -> {link['to']} is broken")
    free = {r["id"]: capacities(r, deadline) for r in instance.get("resources", [])}
    for name, task in tasks.items():
        for resource, demand in task.get("demands", {}).items():
            for period in range(starts[name], starts[name] + task["duration"]):
                free[resource][period] -= millionths(demand)
    return found + [
        f"{resource} is over capacity by {-left / 1e6:g} in period {period}"
        for resource, profile in free.items()
        for period, left in enumerate(profile)
        if left < 0
    ]


def judge(instance: Json, schedule: Json, best_known: float | None = None) -> float | None:
    """The true value of a result, or None without a schedule. Raises if it claims anything false.

    Every instance in the benchmarks has a schedule, so `infeasible` is always a false claim.
    """
    if schedule["status"] == "infeasible":
        raise BenchmarkError(f"called infeasible: {schedule.get('reason')}")
    worth = None if schedule["status"] == "unknown" else checked_value(instance, schedule)
    proved = worth if schedule["status"] == "optimal" else schedule.get("upper_bound")
    # `optimal` holds to a gap of 1e-6, and the references are rounded to three places.
    if proved is not None and best_known and proved < best_known - 1e-6 * abs(best_known) - 1e-3:
        raise BenchmarkError(f"claims that nothing beats {proved}, but {best_known} is known")
    return worth


def checked_value(instance: Json, schedule: Json) -> float:
    starts = {row["id"]: row["start"] for row in schedule["tasks"]}
    if len(starts) != len(schedule["tasks"]):
        raise BenchmarkError("a task is scheduled twice")
    if broken := violations(instance, starts):
        raise BenchmarkError(broken[0])
    worth = npv(instance, starts)
    slack = 1e-7 * max(1.0, abs(worth))
    if abs(schedule["npv"] - worth) > slack:
        raise BenchmarkError(f"states npv {schedule['npv']}, but is worth {worth}")
    bound = schedule.get("upper_bound")
    if bound is not None and bound < worth - slack:
        raise BenchmarkError(f"upper bound {bound} is below its own npv {worth}")
    return worth
