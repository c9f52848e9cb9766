"""One peer on one instance: python3 -m tools.peers cpsat|highs INSTANCE SECONDS THREADS OUTPUT

Each schedule goes to OUTPUT as a line of JSON as soon as it is found. Each peer has a process of
its own, so that it can be killed, and because OR-Tools holds a copy of HiGHS that clashes.
"""

import importlib
import json
import sys
from collections.abc import Sequence
from pathlib import Path

from .. import referee
from .flat import Flat


def main(peer: str, path: str, seconds: str, threads: str, output: str) -> None:
    instance = referee.load(Path(path))
    flat = Flat(instance)

    def report(elapsed: float, starts: Sequence[int]) -> None:
        by_id = dict(zip(flat.ids, starts, strict=True))
        schedule = {
            "status": "feasible",
            "seconds": elapsed,
            "npv": referee.npv(instance, by_id),
            "tasks": [{"id": name, "start": start} for name, start in by_id.items()],
        }
        with open(output, "a", encoding="utf-8") as file:
            print(json.dumps(schedule), file=file)

    solver = importlib.import_module(f".{peer}", __package__)
    solver.solve(flat, float(seconds), int(threads), report)


if __name__ == "__main__":
    main(*sys.argv[1:])
