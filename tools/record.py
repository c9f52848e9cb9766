"""What a benchmark writes: raw rows to a TSV file, and Markdown tables to standard output."""

import csv
import statistics
import sys
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path


def append(log: Path, row: Mapping[str, object]) -> None:
    """Adds a row at once, so that a benchmark that is cut short loses nothing."""
    stamped = {"time": datetime.now(UTC).isoformat(timespec="seconds"), **row}
    log.parent.mkdir(parents=True, exist_ok=True)
    with log.open("a", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list(stamped), delimiter="\t", lineterminator="\n")
        if file.tell() == 0:
            writer.writeheader()
        writer.writerow(stamped)


def progress(message: str) -> None:
    print(message, file=sys.stderr, flush=True)


def table_head(first: str, *others: str) -> None:
    print()
    table_row(first, *others)
    print("|---|" + "---:|" * len(others), flush=True)


def table_row(*cells: object) -> None:
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def fixed(figure: float, places: int = 3) -> str:
    # Adding 0 turns -0.0 into 0.0.
    return f"{round(figure, places) + 0.0:.{places}f}"


def mean(figures: Sequence[float | None], places: int = 3) -> str:
    """A cell with the mean, which says so if some runs gave no figure."""
    known = [figure for figure in figures if figure is not None]
    if not known:
        return "none"
    share = "" if len(known) == len(figures) else f" ({len(known)} of {len(figures)})"
    return fixed(statistics.fmean(known), places) + share
