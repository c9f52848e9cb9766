"""How often a schedule is found at the proved shortest length; `infeasible` is a false claim."""

import random
from argparse import ArgumentParser, Namespace

from .. import data, record
from ..referee import BenchmarkError
from ..runner import Runner
from . import options


def configure(parser: ArgumentParser) -> None:
    options.add_names(parser, "--families", ["j30", "j60"])
    options.add_seconds(parser, 1)
    parser.add_argument("--sample", type=int, default=100, help="of each family (%(default)s)")
    parser.add_argument("--seed", type=int, default=1, help="of the sample (%(default)s)")


def run(args: Namespace, runner: Runner) -> None:
    files = data.archive(args.data, "psplib")
    lengths = data.shortest_lengths(args.data)
    record.table_head("Family", "Sample", "Limit, s", "Found, %", "Wall, s")
    for family in args.families:
        proved = sorted(p for p in files if p.parent.name == family and p.stem in lengths)
        if not proved:
            raise BenchmarkError(f"PSPLIB has no {family}; choose from {', '.join(options.PSPLIB)}")
        runs = []
        for path in random.Random(args.seed).sample(proved, min(args.sample, len(proved))):
            instance = runner.convert(path.name, files[path], "--deadline", str(lengths[path.stem]))
            runs.append(runner.solve(data.Case(family, instance), args.seconds, "--gap", "1"))
        record.table_row(
            f"`{family}`",
            f"{len(runs)} of {len(proved)}",
            f"{args.seconds:g}",
            record.mean([100 * (r.value is not None) for r in runs], 1),
            record.mean([r.process.seconds for r in runs]),
        )
