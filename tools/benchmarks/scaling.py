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


def by_tasks(args: Namespace, runner: Runner) -> None:
    project = referee.load(data.family(args.data, "n1000")[0].path)
    record.table_head("Tasks", "First schedule, ms", "Peak, MiB", f"Gap at {args.seconds:g} s, %")
    for copies in map(int, args.copies):
        instance = portfolio(project, copies)
        tasks = len(instance["tasks"])
        path = referee.save(instance, runner.scratch / f"portfolio_{tasks}.json")
        solved = runner.solve(data.Case("portfolio", path), args.seconds, traced=True)
        record.table_row(
            f"{tasks:,}",
            record.fixed(1000 * solved.trace[0][0], 1) if solved.trace else "never",
            round(solved.process.peak_mib),
            record.mean([solved.gap_to(solved.bound)], 2),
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
