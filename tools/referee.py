"""Checks a result's schedule and its claims, sharing no code with the solver."""

import json
from pathlib import Path

from .rules import Choice, Plan, Timetable, start_and_mode, ways
from .rules import Json as Json


class BenchmarkError(Exception):
    """A run that failed, a false claim, or data that can't be used."""


def load(path: Path) -> Json:
    document: Json = json.loads(path.read_text(encoding="utf-8-sig"))
    return document


def save(document: Json, path: Path) -> Path:
    path.write_text(json.dumps(document, separators=(",", ":")), encoding="utf-8")
    return path


def is_for_finish(instance: Json) -> bool:
    return instance.get("objective") == "finish"


def npv(instance: Json, plan: Plan) -> float:
    return Timetable(instance, plan).npv()


def violations(instance: Json, plan: Plan) -> list[str]:
    tasks = {task["id"]: task for task in instance["tasks"]}
    if set(plan) != set(tasks):
        return [f"tasks missing or unknown: {sorted(set(plan) ^ set(tasks))[:5]}"]
    for name, choice in plan.items():
        if choice is not None:
            start, mode = start_and_mode(choice)
            if not isinstance(start, int) or mode not in ways(tasks[name]):
                return [f"task {name} has no whole start, or no such mode: {choice}"]
    return Timetable(instance, plan).violations()


def judge(
    instance: Json, result: Json, best_known: float | None = None, has_schedule: bool = True
) -> float | None:
    """The true net present value or finish, whichever is the objective; None without a schedule.

    Raises if the result claims anything false. `has_schedule` says that one is known to exist.
    """
    if result["status"] == "infeasible":
        if has_schedule:
            raise BenchmarkError(f"called infeasible: {result.get('reason')}")
        return None
    value = None if result["status"] == "unknown" else checked_value(instance, result)
    sign, bound = (-1, "finish_bound") if is_for_finish(instance) else (1, "upper_bound")
    proved = value if result["status"] == "optimal" else result.get(bound)
    # `optimal` holds to a gap of 1e-6, and the references are rounded to three places.
    slack = 1e-6 * abs(best_known or 0) + 1e-3
    if proved is not None and best_known and sign * (best_known - proved) > slack:
        raise BenchmarkError(f"claims that nothing beats {proved}, but {best_known} is known")
    return value


def choice_of(row: Json) -> Choice:
    if row.get("left_out"):
        return None
    start: int = row["start"]
    return (start, row["mode"]) if "mode" in row else start


def checked_value(instance: Json, result: Json) -> float:
    plan = {row["id"]: choice_of(row) for row in result["tasks"]}
    if len(plan) != len(result["tasks"]):
        raise BenchmarkError("a task is scheduled twice")
    if broken := violations(instance, plan):
        raise BenchmarkError(broken[0])
    timetable = Timetable(instance, plan)
    worth = timetable.npv()
    finish = timetable.finish
    slack = 1e-7 * max(1.0, abs(worth))
    if abs(result["npv"] - worth) > slack:
        raise BenchmarkError(f"states npv {result['npv']}, but is worth {worth}")
    bound = result.get("upper_bound")
    if bound is not None and bound < worth - slack:
        raise BenchmarkError(f"upper bound {bound} is below its own npv {worth}")
    if result.get("finish", finish) != finish or (result.get("finish_bound") or 0) > finish:
        raise BenchmarkError(f"misstates its finish, {finish}, or the bound on it")
    return finish if is_for_finish(instance) else worth
