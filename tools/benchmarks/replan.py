"""How calmly a plan is repaired after one of its tasks is made a period longer."""

import random
import statistics
from argparse import ArgumentParser, Namespace

from .. import data, record, referee
from ..referee import BenchmarkError, Json
from ..runner import Runner
from . import options


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--family", default="n1000", help="its first instance (%(default)s)")
    parser.add_argument("--edits", type=int, default=10, help="default: %(default)s")
    options.add_names(parser, "--costs", ["5"])
    options.add_seconds(parser, 1, "time limit for each repair")
    parser.add_argument("--settle", type=float, default=10, help="for the plan (%(default)s)")


def lengthened(instance: Json, task_id: str) -> Json:
    tasks = [
        task | {"duration": task["duration"] + 1} if task["id"] == task_id else task
        for task in instance["tasks"]
    ]
    return instance | {"tasks": tasks}


def run(args: Namespace, runner: Runner) -> None:
    case = data.family(args.data, args.family)[0]
    instance = referee.load(case.path)
    before = runner.solve(case, args.settle)
    if before.value is None:
        raise BenchmarkError(f"no schedule for {case.name}")
    start = referee.save(before.result, runner.scratch / "start.json")
    working = [task["id"] for task in instance["tasks"] if task["duration"]]
    edits = random.Random(1).sample(working, args.edits)

    record.table_head("Move cost", "Moved, %", "Value lost, %", "Slowest first repair, ms")
    for cost in args.costs:
        moved = []
        lost = []
        waits = []
        for task_id in edits:
            path = referee.save(lengthened(instance, task_id), runner.scratch / "edited.json")
            flags = ["--start", str(start), "--move-cost", cost]
            after = runner.solve(data.Case("replan", path), args.seconds, *flags, traced=True)
            if after.value is None:
                raise BenchmarkError(f"no schedule with task {task_id} made longer")
            moved.append(100 * after.result["moved"] / len(instance["tasks"]))
            lost.append(100 * (before.value - after.value) / abs(before.value))
            waits.append(1000 * after.trace[0][0])
        means = record.fixed(statistics.fmean(moved), 2), record.fixed(statistics.fmean(lost))
        record.table_row(cost, *means, round(max(waits)))
