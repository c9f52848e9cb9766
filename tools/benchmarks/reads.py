"""Reads every PSPLIB and Patterson file, and compares its tasks and links with the file's own."""

import re
from argparse import ArgumentParser, Namespace
from collections import Counter
from itertools import islice

from .. import data, record, referee
from ..runner import Runner

# The duration of each task, and the links between tasks numbered from 1.
Network = tuple[list[int], set[tuple[int, int]]]


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--first", type=int, metavar="N", help="only N files of each set")


def psplib_network(text: str) -> Network:
    def rows(heading: str) -> list[list[int]]:
        section = text.partition(heading)[2].partition("***")[0]
        return [list(map(int, row.split())) for row in re.findall(r"^ *\d.*", section, re.M)]

    links = {(row[0], later) for row in rows("PRECEDENCE RELATIONS") for later in row[3:]}
    return [row[2] for row in rows("REQUESTS/DURATIONS")], links


def patterson_network(text: str) -> Network:
    numbers = map(int, re.findall(r"\d+", text))
    tasks, resources = islice(numbers, 2)
    _capacities = list(islice(numbers, resources))
    durations = []
    links = set()
    for task in range(1, tasks + 1):
        duration, *_demands, successors = islice(numbers, resources + 2)
        durations.append(duration)
        links |= {(task, later) for later in islice(numbers, successors)}
    return durations, links


def json_network(instance: referee.Json) -> Network:
    links = {(int(link["from"]), int(link["to"])) for link in instance["precedences"]}
    return [task["duration"] for task in instance["tasks"]], links


def run(args: Namespace, runner: Runner) -> None:
    read: Counter[str] = Counter()
    for archive, network in (("psplib", psplib_network), ("patterson", patterson_network)):
        for path, content in sorted(data.archive(args.data, archive).items()):
            if read[path.parent.name] == args.first:
                continue
            durations, links = json_network(referee.load(runner.convert(path.name, content)))
            if (durations, links) != network(content.decode("latin-1")):
                raise referee.BenchmarkError(f"{path}: its durations or links were misread")
            record.append(runner.log, {"file": path, "tasks": len(durations), "links": len(links)})
            read[path.parent.name] += 1
    record.table_head("Set", "Files read")
    for name, count in read.items():
        record.table_row(name, count)
