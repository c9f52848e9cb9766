"""As much of the C ABI as it takes to time a solve."""

import ctypes
import time
from collections.abc import Iterator
from contextlib import contextmanager
from ctypes import byref, c_double, c_int32, c_uint32, c_uint64, c_void_p
from pathlib import Path
from threading import Timer

from .referee import BenchmarkError

# The time limit of a solve that a cancel should end.
BACKSTOP_SECONDS = 60
# In the order of the MSPACS_ALGORITHM constants.
ALGORITHMS = ("auto", "ms-pacs", "pacs", "cmsa", "lr-aco")


class Library:
    def __init__(self, path: Path, threads: int, parameters: dict[str, float]) -> None:
        self.threads, self.parameters = threads, parameters
        self.native = ctypes.CDLL(str(path.resolve()))
        self.native.mspacs_last_error.restype = ctypes.c_char_p

    def call(self, function: str, *arguments: object) -> None:
        if self.native[f"mspacs_{function}"](*arguments):
            raise BenchmarkError(self.native.mspacs_last_error().decode())

    @contextmanager
    def handle(self, kind: str, maker: str, *arguments: object) -> Iterator[c_void_p]:
        handle = c_void_p()
        self.call(maker, *arguments, byref(handle))
        try:
            yield handle
        finally:
            self.native[f"mspacs_{kind}_free"](handle)

    def delay(
        self, instance: c_void_p, algorithm: str, seed: int, seconds: float, cancel: bool
    ) -> float | None:
        """How long after a time limit or a cancel at `seconds` a solve returns.

        None if it ended by itself before that.
        """
        with (
            self.handle("config", "config_new") as config,
            self.handle("control", "control_new") as control,
        ):
            limit = seconds + BACKSTOP_SECONDS if cancel else seconds
            self.call("config_set_time_limit", config, c_double(limit))
            self.call("config_set_threads", config, c_uint32(self.threads))
            self.call("config_set_algorithm", config, c_int32(ALGORITHMS.index(algorithm)))
            self.call("config_set_seed", config, c_uint64(seed))
            for name, value in self.parameters.items():
                self.call("config_set_parameter", config, name.encode(), c_double(value))
            stops = [] if cancel else [time.monotonic() + seconds]

            def stop() -> None:
                stops.append(time.monotonic())
                self.call("control_cancel", control)

            timer = Timer(seconds, stop)
            if cancel:
                timer.start()
            try:
                with self.handle("solution", "solve_with", instance, config, control, None, None):
                    returned = time.monotonic()
            finally:
                timer.cancel()
                if cancel:
                    timer.join()
        return returned - stops[0] if stops and returned >= stops[0] else None
