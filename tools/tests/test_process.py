import sys

from tools import process


def python(code):
    return [sys.executable, "-c", f"import time; {code}"]


def test_an_overrun_is_killed():
    finished = process.run(python("time.sleep(3600)"), seconds=0.05)
    assert (finished.exceeded, finished.code) == ("time", -9)


def test_a_process_is_killed_at_its_memory_limit():
    finished = process.run(python("held = b'x' * (96 << 20); time.sleep(3600)"), 600, mib=64)
    assert finished.exceeded == "memory"
    assert 64 < finished.peak_mib < 128


def test_a_failure_keeps_its_message():
    assert process.run(python("exit('no luck')")).failure() == "exit 1: no luck"
