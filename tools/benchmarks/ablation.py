"""What each part adds to `auto`: percent short of the best known value without it."""

from argparse import ArgumentParser, Namespace

from .. import record
from ..runner import Runner
from . import options

VARIANTS = {
    "`auto`": [],
    "No merge": ["--mip", "none", "--set", "merging=0"],
    "No relaxation": ["--set", "relaxation=0"],
    "No beam": ["--set", "beam=0"],
    "No annealing": ["--set", "annealing=0"],
}


def configure(parser: ArgumentParser) -> None:
    options.add_selection(parser, ["j120", "tight", "rg300", "n1000", "mine"])
    parser.add_argument("--seeds", type=int, default=1, help="runs of each (%(default)s)")


def run(args: Namespace, runner: Runner) -> None:
    record.table_head("Family", "Instances", "Limit, s", *VARIANTS)
    for family, seconds, cases in options.selection(args):
        trials = [(case, ["--seed", str(seed)]) for case in cases for seed in range(args.seeds)]
        cells = [
            record.mean([runner.solve(case, seconds, *seed, *flags).short for case, seed in trials])
            for flags in VARIANTS.values()
        ]
        record.table_row(f"`{family}`", len(cases), f"{seconds:g}", *cells)
