import pytest


@pytest.fixture
def yard():
    """Two earners that share a crane. At best `lift` starts at 0 and `haul` at 2."""
    return {
        "deadline": 8,
        "discount_rate": 0.1,
        "resources": [
            {"id": "crane", "capacity": 0.3, "calendar": [{"from": 5, "to": 6, "capacity": 0}]}
        ],
        "tasks": [
            {"id": "haul", "duration": 1, "cash_flow": 10, "demands": {"crane": 0.2}, "due": 7},
            {"id": "lift", "duration": 2, "cash_flow": 100, "demands": {"crane": 0.2}},
        ],
        "precedences": [{"from": "lift", "to": "haul", "type": "SS"}],
    }
