"""Runs a program under limits on time and memory, and measures both. Linux only."""

import math
import os
import re
import select
import subprocess
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

POLL_SECONDS = 0.02


@dataclass(frozen=True)
class Finished:
    code: int
    seconds: float
    peak_mib: float
    # The limit that it was killed for: "time", "memory" or none.
    exceeded: str | None
    output: str

    def failure(self) -> str:
        if self.exceeded:
            return f"killed for {self.exceeded} at {self.seconds:.0f} s, {self.peak_mib:.0f} MiB"
        return f"exit {self.code}: {self.output.strip()[-300:]}"


def peak_mib(pid: int) -> float:
    """Read while the process lives: the peak that `wait4` reports includes its parent's."""
    found = re.search(r"VmHWM:\s*(\d+) kB", Path(f"/proc/{pid}/status").read_text())
    return int(found[1]) / 1024 if found else 0.0


def run(command: Sequence[object], seconds: float = math.inf, mib: float = math.inf) -> Finished:
    with tempfile.TemporaryFile("w+", errors="replace") as output:
        began = time.monotonic()
        peak = 0.0
        exceeded = None
        child = subprocess.Popen(list(map(str, command)), stdout=output, stderr=output)
        ended = os.pidfd_open(child.pid)
        try:
            while not exceeded:
                peak = max(peak, peak_mib(child.pid))
                if peak > mib:
                    exceeded = "memory"
                elif time.monotonic() - began > seconds:
                    exceeded = "time"
                elif select.select([ended], [], [], POLL_SECONDS)[0]:
                    break
        finally:
            os.close(ended)
            child.kill()
        code = child.wait()
        elapsed = time.monotonic() - began
        output.seek(0)
        return Finished(code, elapsed, peak, exceeded, output.read())
