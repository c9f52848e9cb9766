import pytest

from tools import minelib, referee
from tools.benchmarks.bounds import part
from tools.benchmarks.scaling import portfolio, stretched
from tools.peers.flat import Flat

CPIT = """NAME: Pit
NPERIODS: 2
DISCOUNT_RATE: 0.25
RESOURCE_CONSTRAINT_LIMITS:
0 0 L 10
0 1 L 10
OBJECTIVE_FUNCTION:
0 -20
1 100
2 -500
RESOURCE_CONSTRAINT_COEFFICIENTS:
0 0 6.5
1 0 6.5
2 0 30
EOF
"""


def test_a_mine_is_worth_what_minelib_says():
    mine = minelib.convert("pit", CPIT, "0 0\n1 1 0\n2 1 1\n")
    dug = {"0": 0, "1": 1, "2": None}
    assert referee.violations(mine, dug) == []
    assert referee.npv(mine, dug) == pytest.approx(-20 + 100 / 1.25, abs=1e-4)
    assert referee.violations(mine, dug | {"0": 1, "1": 0}) == ["link 0 -> 1 is broken"]
    assert referee.violations(mine, dug | {"1": 0}) == ["R0 is over capacity by 3 in period 0"]


def test_a_portfolio_is_as_tight_as_its_project(yard):
    def faults(haul):
        starts = {f"{k}.{id}": s for k in range(3) for id, s in (("lift", 0), ("haul", haul))}
        return referee.violations(portfolio(yard, 3), starts)

    assert faults(haul=2) == []
    assert faults(haul=1) == ["crane is over capacity by 0.3 in period 1"]


def test_a_stretched_plan_has_no_common_unit_of_time():
    tasks = [{"duration": 2}, {"duration": 2}, {"duration": 0}]
    project = {"deadline": 5, "discount_rate": 0.5, "tasks": tasks}
    assert stretched(project, 1) == project
    assert stretched(project, 10) == {
        "deadline": 50,
        "discount_rate": 0.05,
        "tasks": [{"duration": 20}, {"duration": 19}, {"duration": 0}],
    }


def test_peers_get_whole_quantities_and_tight_windows(yard):
    yard["precedences"][0]["lag"] = 1
    flat = Flat(yard)
    assert flat.resources == [([2, 2], [3, 3, 3, 3, 3, 0, 3, 3])]
    assert (flat.first, flat.last) == ([1, 0], [6, 5])


def test_a_part_keeps_the_links_and_spans_among_its_tasks():
    instance = {
        "tasks": [{"id": name} for name in "abc"],
        "precedences": [{"from": "a", "to": "b"}, {"from": "b", "to": "c"}],
        "spans": [{"id": "hire", "tasks": ["a", "c"]}, {"id": "guard", "tasks": ["c"]}],
    }
    assert part(instance, {"a", "b"}) == {
        "tasks": [{"id": "a"}, {"id": "b"}],
        "precedences": [{"from": "a", "to": "b"}],
        "spans": [{"id": "hire", "tasks": ["a"]}],
    }
