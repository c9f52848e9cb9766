"""Options that several benchmarks share."""

from argparse import ArgumentParser, Namespace
from collections.abc import Collection, Iterable

from .. import data
from ..data import Case
from ..referee import BenchmarkError

PUBLISHED_METHODS = ("ms-pacs", "cmsa", "lr-aco", "pacs")
PSPLIB = ("j30", "j60", "j90", "j120")
PEERS = {"cpsat": "CP-SAT", "highs": "HiGHS"}


def add_names(parser: ArgumentParser, option: str, default: Iterable[str]) -> None:
    parser.add_argument(
        option,
        type=lambda names: names.split(","),
        default=",".join(default),
        metavar="A,B",
        help="default: %(default)s",
    )


def require_known(noun: str, names: Iterable[str], known: Collection[str]) -> None:
    if unknown := set(names) - set(known):
        raise BenchmarkError(f"no {noun} {unknown.pop()}; choose from {', '.join(known)}")


def add_seconds(parser: ArgumentParser, default: float, meaning: str = "time limit") -> None:
    parser.add_argument("--seconds", type=float, default=default, help=f"{meaning} (%(default)s)")


def add_selection(parser: ArgumentParser, families: Iterable[str]) -> None:
    add_names(parser, "--families", families)
    parser.add_argument("--first", type=int, metavar="N", help="only N instances of each family")
    parser.add_argument("--seconds", type=float, help="time limit (default: each family's own)")


def selection(args: Namespace) -> list[tuple[str, float, list[Case]]]:
    """Each chosen family, with its time limit and instances."""
    chosen = {name: data.family(args.data, name)[: args.first] for name in args.families}
    return [(name, args.seconds or data.FAMILIES[name], cases) for name, cases in chosen.items()]


def add_peer_limits(parser: ArgumentParser) -> None:
    parser.add_argument(
        "--grace",
        type=float,
        default=10,
        help="seconds for a peer to build its model and overrun before it is killed (%(default)s)",
    )
    parser.add_argument(
        "--memory", type=float, default=8192, help="MiB at which a peer is killed (%(default)s)"
    )
