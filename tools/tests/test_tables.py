from tools import record
from tools.benchmarks.methods import times_best


def test_a_mean_owns_up_to_missing_runs():
    assert record.mean([1, 2]) == "1.500"
    assert record.mean([1, None, 2]) == "1.500 (2 of 3)"
    assert record.mean([None]) == "none"
    assert record.mean([-1e-9]) == "0.000"


def test_a_tie_for_best_counts_for_both():
    assert times_best({"a": [5, 7, None], "b": [5, 6, 1], "c": [4, 6, 0]}) == {
        "a": 2,
        "b": 2,
        "c": 0,
    }
