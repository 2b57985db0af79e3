"""`exdate.run`: a night as a Python function."""

import datetime
import json
import os
import re
import subprocess
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from exdate.errors import ExdateError
from exdate.result import Result

StrPath = str | os.PathLike[str]
MEMBERS = ("trading", "clearing", "both")


class WrongArguments(ValueError):
    """What the command calls wrong usage."""


def is_size(text: str) -> bool:
    return bool(re.fullmatch(r"(?=.*[1-9])\d+(\.\d+)? ?[MGT]i?B", text, re.IGNORECASE))


def run(
    inputs: StrPath | Iterable[StrPath],
    out: StrPath,
    *,
    sample: bool = False,
    date: datetime.date | str | None = None,
    members: str = "both",
    header: bool = False,
    memory_limit: str | None = None,
    profiles_dir: StrPath | None = None,
    target: str | None = None,
    stage: StrPath | None = None,
    as_command: bool = False,
    verbose: bool = False,
) -> Result:
    """Loads, builds, checks and exports, as `exdate run` does with the options of these names.

    A refusal and a busy folder come back as the result's status. Only wrong arguments raise, as
    ValueError, and a run that is killed, as ExdateError.

    dbt keeps its settings and its logging in globals, so the work is done in a child process, and
    nothing is printed. `as_command` is for a caller that owns its process and its terminal.
    """
    paths = [inputs] if isinstance(inputs, str | os.PathLike) else list(inputs)
    if bool(paths) == sample:
        raise WrongArguments("Give files or folders as INPUT, or --sample, but not both.")
    if members not in MEMBERS:
        raise WrongArguments(f"members must be one of {', '.join(MEMBERS)}.")
    if memory_limit and not is_size(memory_limit):
        raise WrongArguments("memory_limit must be a size such as 500MB or 4GB.")
    if (profiles_dir or target or stage) and not (profiles_dir and stage):
        raise WrongArguments("To run on Spark, give both --profiles-dir and --stage.")
    order = {
        "inputs": [os.fspath(path) for path in paths],
        "out": os.fspath(out),
        "sample": sample,
        "date": date and str(datetime.date.fromisoformat(str(date)[:10])),
        "members": members,
        "header": header,
        "memory_limit": memory_limit,
        "profiles_dir": profiles_dir and os.fspath(profiles_dir),
        "target": target,
        "stage": stage and os.fspath(stage),
        "verbose": verbose,
    }
    if not as_command:
        return _in_child(order)
    from exdate.commands import night

    return night.carry_out(order)


def _in_child(order: dict[str, Any]) -> Result:
    # The child must find this copy of exdate, and never a module in the caller's working folder.
    start = "import sys; sys.path.append(sys.argv[1]); from exdate.__main__ import serve; serve()"
    command = [sys.executable, "-P", "-c", start, str(Path(__file__).resolve().parents[1])]
    reader, writer = os.pipe()
    try:
        child = subprocess.run(
            [*command, json.dumps(order)], stdin=reader, capture_output=True, check=False
        )
    finally:
        os.close(reader)
        os.close(writer)
    if child.returncode:
        raise ExdateError(
            f"The run ended with status {child.returncode}, and published all or nothing. Run it "
            f"again.\n{child.stderr.decode(errors='replace')[-2000:]}"
        )
    return Result.from_json(child.stdout.decode())
