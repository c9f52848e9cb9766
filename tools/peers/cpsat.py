"""CP-SAT on intervals and cumulatives.

Discounting is taken as linear in time. That is inexact, but searches far better than a table of
each task's value by its start; the schedules are then valued exactly.
"""

from ortools.sat.python import cp_model

from .flat import Flat, Report


def solve(flat: Flat, seconds: float, threads: int, report: Report) -> None:
    model = cp_model.CpModel()
    starts = [model.new_int_var(a, b, "") for a, b in zip(flat.first, flat.last, strict=True)]
    spans = [
        model.new_fixed_size_interval_var(start, duration, "")
        for start, duration in zip(starts, flat.durations, strict=True)
    ]
    for i, j, distance in flat.arcs:
        model.add(starts[j] >= starts[i] + distance)
    for demands, capacities in flat.resources:
        top = max(capacities)
        dips = {t: top - capacity for t, capacity in enumerate(capacities) if capacity < top}
        fillers = [model.new_fixed_size_interval_var(t, 1, "") for t in dips]
        model.add_cumulative(spans + fillers, [*demands, *dips.values()], top)
    model.minimize(sum(round(w) * s for w, s in zip(flat.weights, starts, strict=True)))

    class Reporter(cp_model.CpSolverSolutionCallback):
        def on_solution_callback(self) -> None:
            report(self.wall_time, [self.value(start) for start in starts])

    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    solver.parameters.num_workers = threads
    if solver.solve(model, Reporter()) in (cp_model.MODEL_INVALID, cp_model.INFEASIBLE):
        raise RuntimeError(f"CP-SAT rejects the model: {solver.response_stats()}")
