"""No bound or verdict may contradict CP-SAT's schedule, on random parts of the instances."""

import random
from argparse import ArgumentParser, Namespace
from dataclasses import replace

from .. import data, record, referee
from ..referee import Json
from ..runner import Run, Runner
from . import options

# Too many tasks to enumerate, and few enough that CP-SAT comes near the bound.
FEWEST_TASKS = 15
MOST_TASKS = 60
# Their quantities are fractions, which the data folder's CP-SAT model does not take.
MINES = ("mine", "pit")


def configure(parser: ArgumentParser) -> None:
    families = (family for family in data.FAMILIES if family not in MINES)
    options.add_names(parser, "--families", families)
    options.add_seconds(parser, 1, "time limit of each solver")
    options.add_peer_limits(parser)
    parser.add_argument("--parts", type=int, default=10, help="of each family (%(default)s)")
    parser.add_argument("--seed", type=int, default=1, help="of the parts (%(default)s)")


def part(instance: Json, kept: set[str]) -> Json:
    """The instance with only these tasks, and the links and spans among them."""
    tasks = [task for task in instance["tasks"] if task["id"] in kept]
    links = [link for link in instance.get("precedences", []) if {link["from"], link["to"]} <= kept]
    spans = [
        {**span, "tasks": members}
        for span in instance.get("spans", [])
        if (members := [task for task in span["tasks"] if task in kept])
    ]
    smaller = {**instance, "tasks": tasks, "precedences": links}
    return {**smaller, "spans": spans} if "spans" in instance else smaller


def random_part(instance: Json, draws: random.Random) -> Json:
    """Tasks that are listed together are mostly linked, so most of the part is one such run."""
    ids = [task["id"] for task in instance["tasks"]]
    count = min(len(ids), draws.randint(FEWEST_TASKS, MOST_TASKS))
    first = draws.randint(0, len(ids) - count)
    others = draws.sample(ids, count // 5)
    return part(instance, {*ids[first : first + count - len(others)], *others})


def compare(args: Namespace, runner: Runner, case: data.Case) -> Run:
    """Solves after CP-SAT, so that the referee holds each claim against its schedule."""
    limits = (args.seconds, args.grace, args.memory)
    peer = runner.script(args.data / "tools/cpsat.py", case, *limits)
    known = replace(case, best_known=peer.value, has_schedule=peer.value is not None)
    return runner.solve(known, args.seconds)


def run(args: Namespace, runner: Runner) -> None:
    draws = random.Random(args.seed)
    record.table_head("Family", "Parts", "CP-SAT has a schedule", "Proved", "Short, %")
    for family in args.families:
        cases = data.family(args.data, family)
        runs = []
        for number in range(args.parts):
            whole = draws.choice(cases)
            instance = random_part(referee.load(whole.path), draws)
            path = referee.save(instance, runner.scratch / f"{whole.name}-part{number}.json")
            runs.append(compare(args, runner, data.Case(family, path, has_schedule=False)))
        compared = [each for each in runs if each.case.has_schedule]
        proved = sum(each.is_proved for each in runs)
        short = record.mean([each.short for each in compared])
        record.table_row(f"`{family}`", len(runs), len(compared), proved, short)
