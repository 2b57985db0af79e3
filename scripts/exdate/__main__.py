"""The exdate program: the command line, with what only a process of its own may do."""

import gc
import json
import os
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def _own_process() -> Iterator[None]:
    # dbt makes millions of objects and frees few, so looking for garbage is mostly wasted.
    gc.set_threshold(2_000_000, 50, 50)
    try:
        yield
    finally:
        gc.freeze()  # or Python spends a second on them as it exits


def main() -> None:
    with _own_process():
        from exdate import cli

        cli.main(prog_name="exdate")


def serve() -> None:
    """The child of `exdate.run`. Its input is a pipe that only its parent holds open."""

    def end_with_parent() -> None:
        os.read(0, 1)
        os._exit(1)

    threading.Thread(target=end_with_parent, daemon=True).start()
    with _own_process(), os.fdopen(os.dup(1), "w") as answer:
        os.dup2(2, 1)
        from exdate.commands import night

        answer.write(night.carry_out(json.loads(sys.argv[2])).to_json())


if __name__ == "__main__":
    main()
