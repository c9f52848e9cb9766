"""Time to a first schedule and memory by the size of the plan, and search by threads."""

import statistics
from argparse import ArgumentParser, Namespace
from dataclasses import replace

from .. import data, record, referee
from ..referee import BenchmarkError, Json
from ..runner import Runner
from . import options


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--only", choices=["tasks", "threads"], help="one table of the two")
    parser.add_argument("--with", choices=FEATURES, dest="feature", help="added to each size")
    parser.add_argument("--stretch", type=int, default=1, help="periods for each of the plan's")
    options.add_names(parser, "--copies", ["1", "2", "5", "10"])
    options.add_seconds(parser, 5, "time limit for each size")
    options.add_names(parser, "--instances", ["j12016_5"])
    parser.add_argument("--iterations", default="10", help="on each thread count (%(default)s)")
    parser.add_argument("--repeats", type=int, default=3, help="for a median (%(default)s)")


def portfolio(project: Json, copies: int) -> Json:
    """Copies that share as many times the resources: as tight as one, at the same horizon."""

    def renamed(items: list[Json], *keys: str) -> list[Json]:
        return [
            item | {key: f"{copy}.{item[key]}" for key in keys}
            for copy in range(copies)
            for item in items
        ]

    def scaled(item: Json) -> Json:
        return item | {"capacity": copies * item["capacity"]}

    return project | {
        "resources": [
            scaled(resource) | {"calendar": list(map(scaled, resource.get("calendar", [])))}
            for resource in project["resources"]
        ],
        "tasks": renamed(project["tasks"], "id"),
        "precedences": renamed(project["precedences"], "from", "to"),
    }


def stretched(project: Json, factor: int) -> Json:
    """The same work in shorter periods, with durations that have no common unit."""
    tasks = [
        task | {"duration": max(factor * task["duration"] - index % factor, 0)}
        for index, task in enumerate(project["tasks"])
    ]
    rate = project["discount_rate"] / factor
    return project | {
        "deadline": factor * project["deadline"],
        "discount_rate": rate,
        "tasks": tasks,
    }


def with_calendars(instance: Json) -> Json:
    """A third of the tasks each rest on one, two or three days of the week."""
    deadline = 2 * instance["deadline"]
    calendars: list[Json] = [
        {
            "id": f"{days} days",
            "breaks": [{"from": week + days, "to": week + 7} for week in range(0, deadline, 7)],
        }
        for days in (4, 5, 6)
    ]
    tasks = [
        task | {"work_calendar": calendars[index % 3]["id"]}
        for index, task in enumerate(instance["tasks"])
    ]
    added = {"deadline": deadline, "work_calendars": calendars, "tasks": tasks}
    return instance | added | {"format_version": 2}


def with_modes(instance: Json) -> Json:
    """Each task may be rushed at a price or thinned out, and 2 % of all costs may be owed."""

    def modes(task: Json) -> list[Json]:
        duration = task["duration"]
        cash = task["cash_flow"]
        demands = task["demands"]
        halved = {resource: (quantity + 1) // 2 for resource, quantity in demands.items()}
        return [
            {"id": "usual"},
            {"id": "rushed", "duration": (duration + 1) // 2, "cash_flow": cash - 10 * duration},
            {"id": "thin", "duration": 2 * duration, "demands": halved},
        ]

    tasks = [task | {"modes": modes(task)} for task in instance["tasks"]]
    costs = sum(max(-task["cash_flow"], 0) for task in tasks)
    return instance | {"format_version": 2, "tasks": tasks, "cash_limit": round(0.02 * costs)}


FEATURES = {"calendars": with_calendars, "modes": with_modes}


def by_tasks(args: Namespace, runner: Runner) -> None:
    project = stretched(referee.load(data.family(args.data, "n1000")[0].path), args.stretch)
    record.table_head(
        "Tasks",
        "First schedule, ms",
        "Peak, MiB",
        f"Gap at {args.seconds:g} s, %",
        "Past the limit, ms",
    )
    for copies in map(int, args.copies):
        instance = portfolio(project, copies)
        if args.feature:
            instance = FEATURES[args.feature](instance)
        tasks = len(instance["tasks"])
        path = referee.save(instance, runner.scratch / f"portfolio_{tasks}.json")
        solved = runner.solve(data.Case("portfolio", path), args.seconds, traced=True)
        record.table_row(
            f"{tasks:,}",
            record.fixed(1000 * solved.trace[0][0], 1) if solved.trace else "never",
            round(solved.process.peak_mib),
            record.mean([solved.gap_to(solved.bound)], 2),
            round(1000 * max(solved.result["seconds"] - args.seconds, 0)),
        )


def by_threads(args: Namespace, runner: Runner) -> None:
    record.table_head(
        "Instance", "Iterations", "1 thread, s", f"{runner.threads} threads, s", "Speed-up"
    )
    for name in args.instances:
        case = data.case(args.data, name)
        runs = [
            replace(runner, threads=threads).solve(case, None, "--iterations", args.iterations)
            for _ in range(args.repeats)
            for threads in (1, runner.threads)
        ]
        if any(r.result["tasks"] != runs[0].result["tasks"] for r in runs):
            raise BenchmarkError(f"{name}: one seed gave two schedules, so the work differs")
        one, many = (statistics.median(r.process.seconds for r in runs[k::2]) for k in (0, 1))
        record.table_row(
            f"`{name}`", args.iterations, *(f"{x:.2f}" for x in (one, many, one / many))
        )


def run(args: Namespace, runner: Runner) -> None:
    if args.only != "threads":
        by_tasks(args, runner)
    if args.only != "tasks":
        by_threads(args, runner)
