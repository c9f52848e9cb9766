"""Value, bound, time and memory on each family, in percent of the best known value."""

from argparse import ArgumentParser, Namespace

from .. import data, record
from ..referee import BenchmarkError
from ..runner import Runner
from . import options

# The data folder's CP-SAT model needs whole quantities.
FRACTIONAL_FAMILIES = ("pit",)


def configure(parser: ArgumentParser) -> None:
    options.add_selection(parser, data.FAMILIES)
    parser.add_argument("--cpsat", action="store_true", help="run CP-SAT on each instance too")
    options.add_peer_limits(parser)


def cpsat_cells(
    args: Namespace, runner: Runner, cases: list[data.Case], seconds: float
) -> list[str]:
    """Our own model takes plain plans alone; that of the data folder takes all."""
    if cases[0].family in FRACTIONAL_FAMILIES:
        return ["not run", "-"]
    limits = (seconds, args.grace, args.memory)
    if cases[0].family in data.PLAIN_FAMILIES:
        runs = [runner.peer("cpsat", case, *limits) for case in cases]
    else:
        runs = [runner.script(args.data / "tools/cpsat.py", case, *limits) for case in cases]
    short = record.mean([r.short for r in runs if r.case.has_schedule])
    return [short, str(sum(r.is_proved for r in runs))]


def run(args: Namespace, runner: Runner) -> None:
    unsolved = []
    figures = ["Short, %", "Gap, %", "Bound over LP, %", "Proved", "Wall, s", "Peak, MiB"]
    figures += ["CP-SAT short, %", "CP-SAT proved"] if args.cpsat else []
    record.table_head("Family", "Limit, s", *figures)
    for family, seconds, cases in options.selection(args):
        runs = [runner.solve(case, seconds) for case in cases]
        feasible = [r for r in runs if r.case.has_schedule]
        record.table_row(
            f"`{family}`",
            f"{seconds:g}",
            record.mean([r.short for r in feasible], 4),
            record.mean([r.excess(r.bound, r.value) for r in feasible]),
            record.mean([r.excess(r.bound, r.case.lp_bound) for r in runs]),
            f"{sum(r.is_proved for r in runs)} of {len(runs)}",
            record.mean([r.process.seconds for r in runs], 2),
            round(max(r.process.peak_mib for r in runs)),
            *(cpsat_cells(args, runner, cases, seconds) if args.cpsat else []),
        )
        unsolved += [r.case.name for r in feasible if r.value is None]
    if unsolved:
        raise BenchmarkError(f"no schedule for {', '.join(unsolved)}")
