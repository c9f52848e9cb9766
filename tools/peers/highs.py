"""HiGHS on the full time-indexed model: a column says that a task has started by a period."""

from typing import Any

import highspy
import numpy as np
from scipy.sparse import coo_matrix

from .flat import Flat, Report


class StepModel:
    """Rows of the form `sum <= limit`, gathered a vector of entries at a time."""

    def __init__(self, flat: Flat) -> None:
        self.flat = flat
        self.times = [np.arange(a, b + 1) for a, b in zip(flat.first, flat.last, strict=True)]
        self.base = np.cumsum([0, *map(len, self.times)])
        self.limits: list[int] = []
        self.entries: list[tuple[Any, Any, Any]] = []
        for j, times in enumerate(self.times):
            self.add_implications(self.column(j, times[:-1]), self.column(j, times[1:]))
        for i, j, distance in flat.arcs:
            times = self.times[j][self.times[j] - distance < flat.last[i]]
            self.add_implications(self.column(j, times), self.column(i, times - distance))
        for demands, capacities in flat.resources:
            self.add_resource(demands, capacities)

    def column(self, task: int, times: Any) -> Any:
        return self.base[task] + np.minimum(times, self.flat.last[task]) - self.flat.first[task]

    def add_entries(self, rows: Any, columns: Any, coefficient: int) -> None:
        self.entries.append((rows, columns, np.full(len(rows), float(coefficient))))

    def add_implications(self, causes: Any, effects: Any) -> None:
        rows = len(self.limits) + np.arange(len(causes))
        self.add_entries(rows, causes, 1)
        self.add_entries(rows, effects, -1)
        self.limits += [0] * len(rows)

    def add_resource(self, demands: list[int], capacities: list[int]) -> None:
        """A task runs in a period if it has started by then, but not by a duration earlier."""
        row = len(self.limits)
        for j, (demand, duration) in enumerate(zip(demands, self.flat.durations, strict=True)):
            if demand and duration:
                running = np.arange(self.flat.first[j], self.flat.last[j] + duration)
                self.add_entries(row + running, self.column(j, running), demand)
                early = self.times[j][:-1]
                self.add_entries(row + early + duration, self.column(j, early), -demand)
        self.limits += capacities

    def program(self) -> Any:
        rows, columns, values = map(np.concatenate, zip(*self.entries, strict=True))
        matrix = coo_matrix((values, (rows, columns)), (len(self.limits), self.base[-1])).tocsc()
        worths = [
            weight * np.exp(-self.flat.rate * times)
            for weight, times in zip(self.flat.weights, self.times, strict=True)
        ]
        lower = np.zeros(self.base[-1])
        lower[self.base[1:] - 1] = 1
        lp = highspy.HighsLp()
        lp.num_row_, lp.num_col_ = matrix.shape
        # Minimised: what a task would gain by starting a period later, and at last its worth.
        lp.col_cost_ = np.concatenate([np.diff(worth, append=0) for worth in worths])
        lp.col_lower_, lp.col_upper_ = lower, np.ones(lp.num_col_)
        lp.row_lower_, lp.row_upper_ = np.full(lp.num_row_, -np.inf), self.limits
        lp.a_matrix_.start_, lp.a_matrix_.index_ = matrix.indptr, matrix.indices
        lp.a_matrix_.value_ = matrix.data
        lp.integrality_ = [highspy.HighsVarType.kInteger] * lp.num_col_
        return lp

    def starts(self, solution: Any) -> list[int]:
        waits = np.add.reduceat(np.asarray(solution) < 0.5, self.base[:-1], dtype=int)
        return [int(start) for start in waits + self.flat.first]


def solve(flat: Flat, seconds: float, threads: int, report: Report) -> None:
    model = StepModel(flat)
    highs = highspy.Highs()
    options = {"output_flag": False, "time_limit": seconds, "threads": threads, "mip_rel_gap": 1e-7}
    for name, setting in options.items():
        highs.setOptionValue(name, setting)
    # Presolve can spend the whole time limit probing this model, which then gives no schedule.
    highs.setOptionValue("presolve", "off")
    highs.passModel(model.program())
    highs.cbMipImprovingSolution.subscribe(
        lambda event: report(event.data_out.running_time, model.starts(event.data_out.mip_solution))
    )
    highs.run()
    if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        raise RuntimeError("HiGHS calls the model infeasible")
    if highs.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible:
        report(highs.getRunTime(), model.starts(highs.getSolution().col_value))
