"""`exdate.run`: a night as a Python function."""

import datetime
import json
import os
import re
import subprocess
import sys
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from exdate.errors import ExdateError
from exdate.result import Result

StrPath = str | os.PathLike[str]
Pairs = Mapping[str, object] | Iterable[str] | str
MEMBERS = ("trading", "clearing", "both")


class WrongArguments(ValueError):
    """What the command calls wrong usage."""


def is_size(text: str) -> bool:
    return bool(re.fullmatch(r"(?=.*[1-9])\d+(\.\d+)? ?[MGT]i?B", text, re.IGNORECASE))


def pairs(given: Pairs, form: str) -> dict[str, str]:
    """From a mapping, or from texts such as "client_code=UCC". `form` is shown in a refusal."""
    if isinstance(given, Mapping):
        given = [f"{field}={'' if text is None else text}" for field, text in given.items()]
    found: dict[str, str] = {}
    for pair in [given] if isinstance(given, str) else given:
        field, _, text = (part.strip() for part in str(pair).partition("="))
        if not (field and text):
            raise WrongArguments(f"{pair!r} is not of the form {form}.")
        if found.setdefault(field, text) != text:
            raise WrongArguments(f"{field} is given as both {found[field]!r} and {text!r}.")
    return found


def run(
    inputs: StrPath | Iterable[StrPath],
    out: StrPath,
    *,
    sample: bool = False,
    date: datetime.date | str | None = None,
    ignore: StrPath | Iterable[StrPath] = (),
    column: Pairs = (),
    fill: Pairs = (),
    members: str = "both",
    header: bool = False,
    memory_limit: str | None = None,
    threads: int | None = None,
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
    paths = _texts(inputs)
    if bool(paths) == sample:
        raise WrongArguments("Give files or folders as INPUT, or --sample, but not both.")
    if members not in MEMBERS:
        raise WrongArguments(f"members must be one of {', '.join(MEMBERS)}.")
    if memory_limit and not is_size(memory_limit):
        raise WrongArguments("memory_limit must be a size such as 500MB or 4GB.")
    if threads is not None and not (isinstance(threads, int) and threads > 0):
        raise WrongArguments("threads must be a whole number, 1 or more.")
    if (profiles_dir or target or stage) and not (profiles_dir and stage):
        raise WrongArguments("To run on Spark, give both --profiles-dir and --stage.")
    order = {
        "inputs": paths,
        "out": os.fspath(out),
        "sample": sample,
        "date": date and str(datetime.date.fromisoformat(str(date)[:10])),
        "ignore": _texts(ignore),
        "columns": pairs(column, "FIELD=HEADING"),
        "fills": pairs(fill, "FIELD=VALUE"),
        "threads": threads,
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


def _texts(paths: StrPath | Iterable[StrPath]) -> list[str]:
    return [os.fspath(p) for p in ([paths] if isinstance(paths, str | os.PathLike) else paths)]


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
