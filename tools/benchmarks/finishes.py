"""The earliest finish on all of a PSPLIB set, as the literature reports it."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from .. import data, record, referee
from ..peers.flat import Flat
from ..referee import BenchmarkError
from ..runner import Runner
from . import options


def configure(parser: ArgumentParser) -> None:
    options.add_names(parser, "--families", ["j120"])
    options.add_seconds(parser, 2)


def critical_path(path: Path, deadline: int) -> int:
    """Any `deadline` that can be met will do."""
    flat = Flat(referee.load(path) | {"deadline": deadline})
    return max(start + length for start, length in zip(flat.first, flat.durations, strict=True))


def run(args: Namespace, runner: Runner) -> None:
    options.require_known("family", args.families, options.PSPLIB)
    files = data.archive(args.data, "psplib")
    bounds = {row["name"]: row for row in data.rows(args.data / "psplib-makespans.tsv")}
    figures = ["Over the critical path, %", "Best known over it, %", "Short, %", "Proved"]
    record.table_head("Family", "Limit, s", *figures)
    for family in args.families:
        runs = []
        own_excess = []
        known_excess = []
        for path in sorted(path for path in files if path.parent.name == family):
            instance = runner.convert(path.name, files[path], "--objective", "finish")
            upper = int(bounds[path.stem]["upper"])
            length = critical_path(instance, upper)
            lower = data.figure(bounds[path.stem]["lower"]) or length
            own = runner.solve(data.Case(family, instance, upper), args.seconds)
            if own.value is None or own.value < lower:
                raise BenchmarkError(f"{path.stem} ends at {own.value}; its bound is {lower:g}")
            runs.append(own)
            own_excess.append(100 * (own.value / length - 1))
            known_excess.append(100 * (upper / length - 1))
        record.table_row(
            f"`{family}`",
            f"{args.seconds:g}",
            record.mean(own_excess, 2),
            record.mean(known_excess, 2),
            record.mean([own.short for own in runs], 2),
            f"{sum(own.is_proved for own in runs)} of {len(runs)}",
        )
