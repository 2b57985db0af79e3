"""The exdate program: the command line, with what only a process of its own may do."""

import gc
import json
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress

_NOT_PATHS = ("--ignore", "--column", "--fill")


@contextmanager
def _own_process() -> Iterator[None]:
    # dbt makes millions of objects and frees few, so looking for garbage is mostly wasted.
    gc.set_threshold(2_000_000, 50, 50)
    try:
        yield
    finally:
        gc.freeze()  # or Python spends a second on them as it exits


def _leave_stuck_threads(status: int) -> None:
    """Python would wait for ever for those that wait for a silent Spark."""
    from exdate.engine.spark import silence

    if silence.has_left_threads.is_set():
        with suppress(OSError):
            sys.stdout.flush()
        os._exit(status)


def _unexpanded(arguments: list[str]) -> list[str]:
    """On Windows, click expands each argument that matches files, as a shell would."""
    rest = iter(arguments)
    return [f"{word}={next(rest, '')}" if word in _NOT_PATHS else word for word in rest]


def main() -> None:
    if sys.platform == "win32":
        sys.argv = _unexpanded(sys.argv)
    with _own_process():
        from exdate import cli

        try:
            cli.main(prog_name="exdate")
        except SystemExit as leaving:
            _leave_stuck_threads(int(leaving.code or 0))
            raise


def serve() -> None:
    """The child of `exdate.run`. Its input is a pipe that only its parent holds open."""
    # On Windows, loading a library hangs while a thread waits on standard input itself.
    parent = os.fdopen(os.dup(0), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    order = json.loads(sys.argv[2] if sys.argv[2:] else parent.readline())

    def end_with_parent() -> None:
        os.read(parent.fileno(), 1)
        os._exit(1)

    threading.Thread(target=end_with_parent, daemon=True).start()
    with _own_process(), os.fdopen(os.dup(1), "w") as answer:
        os.dup2(2, 1)
        from exdate.commands import night

        answer.write(night.carry_out(order).to_json())
    _leave_stuck_threads(0)


if __name__ == "__main__":
    main()
