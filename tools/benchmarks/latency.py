"""How long after its time limit, and after a cancel, a solve through the C ABI returns."""

import math
import random
import statistics
from argparse import ArgumentParser, Namespace
from itertools import cycle, islice, product
from pathlib import Path

from .. import data, record
from ..library import ALGORITHMS, Library
from ..runner import Runner
from . import options


def configure(parser: ArgumentParser) -> None:
    options.add_names(parser, "--families", data.FAMILIES)
    options.add_seconds(parser, 3, "latest moment to stop at")
    parser.add_argument(
        "--earliest", type=float, default=0.001, help="first moment to stop at (%(default)s)"
    )
    options.add_names(parser, "--algorithms", ["auto"])
    parser.add_argument(
        "--set",
        type=parameter,
        action="append",
        default=[],
        metavar="NAME=VALUE",
        help="as solve's",
    )
    parser.add_argument("--runs", type=int, default=100, help="each way, a family (%(default)s)")
    parser.add_argument("--seed", type=int, default=1, help="of the moments (%(default)s)")
    parser.add_argument("--library", type=Path, help="default: libmspacs.so beside --mspacs")


def parameter(assignment: str) -> tuple[str, float]:
    name, value = assignment.split("=")
    return name, float(value)


def summary(delays: list[float]) -> list[str]:
    """The count, and the median, 99th percentile (by nearest rank) and worst in milliseconds."""
    if not delays:
        return ["0", "-", "-", "-"]
    percentile = sorted(delays)[math.ceil(0.99 * len(delays)) - 1]
    figures = statistics.median(delays), percentile, max(delays)
    return [str(len(delays)), *(record.fixed(1000 * figure, 1) for figure in figures)]


def run(args: Namespace, runner: Runner) -> None:
    options.require_known("algorithm", args.algorithms, ALGORITHMS)
    path = args.library or runner.mspacs.with_name("libmspacs.so")
    library = Library(path, runner.threads, dict(args.set))
    moments = random.Random(args.seed)
    record.table_head("Family", "Stopped by", "Runs", "Median, ms", "99th, ms", "Worst, ms")
    everything = []
    for family, way in product(args.families, ("time limit", "cancel")):
        delays = []
        solves = cycle(product(data.family(args.data, family), args.algorithms))
        for seed, (case, algorithm) in enumerate(islice(solves, args.runs)):
            # On a log scale, so that the short early phases of a solve get their share.
            moment = args.earliest * (args.seconds / args.earliest) ** moments.random()
            with library.handle("instance", "instance_read", bytes(case.path)) as instance:
                delay = library.delay(instance, algorithm, seed, moment, way == "cancel")
            solve = {"name": case.name, "algorithm": algorithm, "seed": seed}
            record.append(runner.log, {**solve, "stop": way, "at": moment, "delay": delay})
            delays += [] if delay is None else [delay]
        record.table_row(f"`{family}`", way, *summary(delays))
        everything += delays
    record.table_row("All", "either", *summary(everything))
