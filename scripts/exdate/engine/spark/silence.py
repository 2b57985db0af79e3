"""Gives up on work that waits for a silent server.

dbt-spark sets no time limit on any method of connecting, and a blocked driver cannot be
interrupted. So the work is done in a thread that can be left behind, and dbt's events show
whether it still moves.
"""

import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import Future, wait
from contextlib import contextmanager, suppress
from contextvars import ContextVar, copy_context
from typing import Any, TypeVar

# However long a statement runs, a living server answers dbt's polls every few seconds.
SECONDS = 120.0
# Once set, Python must not wait for its threads as it exits.
has_left_threads = threading.Event()

T = TypeVar("T")


class Silent(Exception):
    pass


class Watch:
    """`ask` is for a driver that does not poll: it returns if the server answers."""

    def __init__(self, ask: Callable[[], object] | None = None) -> None:
        self._ask = ask
        self._heard = time.monotonic()
        self._is_left = False
        self.is_working_here = False

    def hear(self, event: Any = None) -> None:
        """A callback for dbt. Should the server wake, work that was left sends nothing more."""
        if self._is_left and event and event.info.name == "SQLQuery":
            raise Silent("exdate has given up on this run")
        self._heard = time.monotonic()

    def run(self, work: Callable[[], T]) -> T:
        context = copy_context()
        context.run(_current.set, self)
        outcome = _aside(lambda: context.run(work))
        answer = None
        try:
            while not wait([outcome], SECONDS / 20).done:
                if self.is_working_here:
                    continue
                quiet = time.monotonic() - self._heard
                if quiet > SECONDS:
                    raise Silent(f"it was silent for {SECONDS:g} s")
                if self._ask and quiet > SECONDS / 4 and (not answer or answer.done()):
                    answer = _aside(self._listen)
        finally:
            if not outcome.done():
                self._is_left = True
                has_left_threads.set()
        return outcome.result()

    def _listen(self) -> None:
        with suppress(Exception):  # Each driver has errors of its own, and none is an answer.
            if self._ask:
                self._ask()
                self.hear()


_current: ContextVar[Watch] = ContextVar("watch")


@contextmanager
def working_here() -> Iterator[None]:
    """Time that this machine takes is no silence of the server's."""
    watch = _current.get(Watch())
    watch.is_working_here = True
    try:
        yield
    finally:
        watch.hear()
        watch.is_working_here = False


def _aside(work: Callable[[], T]) -> Future[T]:
    outcome: Future[T] = Future()

    def carry_out() -> None:
        try:
            outcome.set_result(work())
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=carry_out, daemon=True).start()
    return outcome
