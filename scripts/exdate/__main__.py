"""The exdate program: the command line, with what only a process of its own may do."""

import gc
import os
import sys
from contextlib import suppress


def main() -> None:
    # dbt makes millions of objects and frees few, so looking for garbage is mostly wasted.
    gc.set_threshold(2_000_000, 50, 50)
    from exdate import cli

    try:
        cli.main(prog_name="exdate")
    except SystemExit as stop:
        # All that was written is closed. Taking dbt apart object by object would cost a second.
        with suppress(OSError):
            sys.stdout.flush()
            sys.stderr.flush()
        os._exit(int(stop.code or 0))


if __name__ == "__main__":
    main()
