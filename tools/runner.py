"""Runs mspacs or a peer on one instance, has the referee judge the result, and logs it."""

import csv
import json
import math
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from . import process, record, referee
from .data import Case
from .referee import BenchmarkError, Json

# The exit statuses that come with a result: a schedule, infeasible, and none found.
RESULTS = (0, 3, 4)
# A solve that is this many seconds past its limit is taken to hang.
PATIENCE = 60


@dataclass(frozen=True)
class Run:
    case: Case
    result: Json
    # The net present value or the finish, whichever is the objective.
    value: float | None
    # The time and net present value of each improvement.
    trace: list[tuple[float, float]]
    process: process.Finished
    is_for_finish: bool

    @property
    def is_proved(self) -> bool:
        return self.result["status"] in ("optimal", "infeasible")

    @property
    def bound(self) -> float | None:
        return self.result.get("finish_bound" if self.is_for_finish else "upper_bound")

    @property
    def short(self) -> float | None:
        return self.excess(self.case.best_known, self.value)

    def excess(self, better: float | None, worse: float | None) -> float | None:
        """By how much the first is better, in percent of the best known value."""
        if better is None or worse is None or not self.case.best_known:
            return None
        return (-100 if self.is_for_finish else 100) * (better - worse) / abs(self.case.best_known)

    def gap_to(self, bound: float | None) -> float | None:
        """How far the value is below `bound`, in percent of that."""
        return None if not bound or self.value is None else 100 * (bound - self.value) / abs(bound)


@dataclass(frozen=True)
class Runner:
    mspacs: Path
    threads: int
    # Passed to every `mspacs solve`.
    flags: Sequence[str]
    log: Path
    scratch: Path

    def solve(self, case: Case, seconds: float | None, *flags: str, traced: bool = False) -> Run:
        output = self.scratch / "result.json"
        trace = self.scratch / "trace.csv"
        options = [*flags, *self.flags]
        command = [self.mspacs, "solve", case.path, "--threads", self.threads, "--output", output]
        command += [] if seconds is None else ["--time-limit", seconds]
        command += ["--trace", trace] if traced else []
        finished = process.run(
            command + options, math.inf if seconds is None else seconds + PATIENCE
        )
        if finished.code not in RESULTS:
            raise BenchmarkError(f"{case.name}: {finished.failure()}")
        result = referee.load(output)
        points = read_trace(trace) if traced else []
        return self.judged(" ".join(["mspacs", *options]), case, seconds, result, points, finished)

    def peer(self, name: str, case: Case, seconds: float, grace: float, mib: float) -> Run:
        """A peer that is killed, `grace` seconds late or at `mib`, keeps its last schedule."""
        output = self.scratch / "improvements.jsonl"
        output.write_text("")
        command = [sys.executable, "-m", "tools.peers", name, case.path, seconds, self.threads]
        finished = process.run([*command, output], seconds + grace, mib)
        if finished.exceeded:
            record.progress(f"{case.name}: {name} {finished.failure()}")
        elif finished.code:
            raise BenchmarkError(f"{case.name}: {name}: {finished.failure()}")
        *lines, _unfinished = output.read_text().split("\n")
        result: Json = {"status": "unknown"}
        trace: list[tuple[float, float]] = []
        # A linear objective can rise while the true value falls: the peer gets its best.
        for found in map(json.loads, lines):
            if not trace or found["npv"] > trace[-1][1]:
                result = found
                trace.append((found["seconds"], found["npv"]))
        return self.judged(name, case, seconds, result, trace, finished)

    def script(self, path: Path, case: Case, seconds: float, grace: float, mib: float) -> Run:
        """A peer of the data folder, which prints its result as it ends."""
        command = [sys.executable, path, case.path, seconds, self.threads]
        finished = process.run(command, seconds + grace, mib)
        if finished.code and not finished.exceeded:
            raise BenchmarkError(f"{case.name}: {path.stem}: {finished.failure()}")
        result = {"status": "unknown"} if finished.exceeded else json.loads(finished.output)
        return self.judged(path.stem, case, seconds, result, [], finished)

    def convert(self, name: str, content: bytes, *flags: str) -> Path:
        """A benchmark file as JSON; unless it is for the finish, with the paper's money."""
        source = self.scratch / name
        source.write_bytes(content)
        output = source.with_suffix(".json")
        money = [] if "finish" in flags else ["--cash-flow-seed", 1]
        command = [self.mspacs, "convert", source, "--output", output, *money]
        finished = process.run([*command, *flags], PATIENCE)
        if finished.code:
            raise BenchmarkError(f"{name}: {finished.failure()}")
        return output

    def judged(
        self,
        solver: str,
        case: Case,
        seconds: float | None,
        result: Json,
        trace: list[tuple[float, float]],
        finished: process.Finished,
    ) -> Run:
        instance = referee.load(case.path)
        try:
            value = referee.judge(instance, result, case.best_known, case.has_schedule)
        except BenchmarkError as fault:
            raise BenchmarkError(f"{case.name}: {solver}: {fault}") from None
        run = Run(case, result, value, trace, finished, referee.is_for_finish(instance))
        row = {
            "family": case.family,
            "name": case.name,
            "solver": solver,
            "threads": self.threads,
            "limit": seconds,
            "status": result["status"],
            "value": value,
            "bound": run.bound,
            "short": run.short,
            "first_seconds": round(trace[0][0], 4) if trace else None,
            "wall_seconds": round(finished.seconds, 3),
            "peak_mib": round(finished.peak_mib, 1),
            "killed_for": finished.exceeded,
        }
        record.append(self.log, row)
        short = "" if run.short is None else f", {record.fixed(run.short, 4)} % short"
        record.progress(f"{case.name}: {solver}: {row['status']}{short}, {finished.seconds:.2f} s")
        return run


def read_trace(path: Path) -> list[tuple[float, float]]:
    with path.open(encoding="utf-8", newline="") as file:
        rows = csv.DictReader(file)
        return [(float(row["seconds"]), float(row["npv"])) for row in rows if row["npv"]]
