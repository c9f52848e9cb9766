"""The benchmarks of mspacs. Each prints a Markdown table, and logs every run as it goes.

Options after `--` go to `mspacs solve`. A false claim or a failed run gives exit status 1.
"""

import sys
import tempfile
from argparse import ArgumentParser
from pathlib import Path

from .benchmarks import (
    ablation,
    bounds,
    deadlines,
    finishes,
    latency,
    methods,
    mines,
    peers,
    plot,
    published,
    reads,
    replan,
    scaling,
    score,
)
from .referee import BenchmarkError
from .runner import Runner

BENCHMARKS = (
    score,
    peers,
    methods,
    ablation,
    plot,
    deadlines,
    finishes,
    reads,
    published,
    bounds,
    mines,
    replan,
    scaling,
    latency,
)


def argument_parser() -> ArgumentParser:
    parser = ArgumentParser(prog="python3 -m tools", description=__doc__)
    commands = parser.add_subparsers(required=True, metavar="BENCHMARK")
    for benchmark in BENCHMARKS:
        name = benchmark.__name__.rpartition(".")[2]
        command = commands.add_parser(name, help=benchmark.__doc__, description=benchmark.__doc__)
        command.set_defaults(run=benchmark.run)
        command.add_argument("data", type=Path, help="the data folder: see tools/README.md")
        benchmark.configure(command)
        command.add_argument("--threads", type=int, default=2, help="default: %(default)s")
        for option, default in (
            ("--mspacs", "target/release/mspacs"),
            ("--log", f"build/benchmarks/{name}.tsv"),
        ):
            command.add_argument(option, type=Path, default=default, help="default: %(default)s")
    return parser


def main(words: list[str]) -> int:
    split = words.index("--") if "--" in words else len(words)
    args = argument_parser().parse_args(words[:split])
    flags = words[split + 1 :]
    with tempfile.TemporaryDirectory() as scratch:
        try:
            args.run(args, Runner(args.mspacs, args.threads, flags, args.log, Path(scratch)))
        except (BenchmarkError, OSError) as error:
            print(f"error: {error}", file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
