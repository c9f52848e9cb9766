"""The data folder: instances by family with their references, and the public archives."""

import csv
import tarfile
from dataclasses import dataclass
from pathlib import Path

from .referee import BenchmarkError

# Each family's own time limit, in seconds.
FAMILIES = {
    "j30": 10,
    "j60": 10,
    "j90": 10,
    "j120": 10,
    "tight": 10,
    "planner": 10,
    "rg300": 10,
    "n1000": 30,
    "n10000": 60,
    "mine": 30,
}


@dataclass(frozen=True)
class Case:
    """An instance file, and what is known about it."""

    family: str
    path: Path
    best_known: float | None = None
    lp_bound: float | None = None

    @property
    def name(self) -> str:
        return self.path.stem


def rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def cases(data: Path) -> list[Case]:
    return [
        Case(
            row["family"],
            data / "bench" / row["family"] / f"{row['name']}.json",
            float(row["best_known"]),
            float(row["lp_bound"]),
        )
        for row in rows(data / "bench" / "reference.tsv")
    ]


def family(data: Path, name: str) -> list[Case]:
    if found := [case for case in cases(data) if case.family == name]:
        return found
    raise BenchmarkError(f"{data} has no family {name}; choose from {', '.join(FAMILIES)}")


def case(data: Path, name: str) -> Case:
    for found in cases(data):
        if found.name == name:
            return found
    raise BenchmarkError(f"{data} has no instance {name}; see bench/reference.tsv there")


def shortest_lengths(data: Path) -> dict[str, int]:
    """The PSPLIB instances whose shortest length is proved."""
    bounds = rows(data / "psplib-makespans.tsv")
    return {row["name"]: int(row["upper"]) for row in bounds if row["lower"] == row["upper"]}


def archive(data: Path, name: str) -> dict[Path, bytes]:
    """The files in NAME.tar.xz, by their paths in it."""
    with tarfile.open(data / f"{name}.tar.xz") as tar:
        return {Path(entry.name): file.read() for entry in tar if (file := tar.extractfile(entry))}
