"""`exdate.run`: a night as a Python function."""

import datetime
import json
import os
import re
import subprocess
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any

from exdate.errors import ExdateError
from exdate.result import Result

StrPath = str | os.PathLike[str]
Pairs = Mapping[str, object] | Iterable[str] | str
MEMBERS = ("trading", "clearing", "both")
DATE_SPELLINGS = ("%Y-%m-%d", "%d-%b-%Y", "%d-%m-%Y", "%d/%m/%Y", "%Y%m%d")
# The child must load this very copy of exdate, whichever other its path would find first.
_START = """
import importlib.util, os, sys
spec = importlib.util.spec_from_file_location("exdate", os.path.join(sys.argv[1], "__init__.py"))
sys.path.append(os.path.dirname(sys.argv[1]))
sys.modules["exdate"] = importlib.util.module_from_spec(spec)
spec.loader.exec_module(sys.modules["exdate"])
from exdate.__main__ import serve
serve()
"""


class WrongArguments(ValueError):
    """What the command calls wrong usage."""


def is_size(text: str) -> bool:
    return bool(re.fullmatch(r"(?=.*[1-9])\d+(\.\d+)? ?[MGT]i?B", text, re.IGNORECASE))


def table_fields(column: Pairs, fill: Pairs) -> dict[str, Any]:
    """--column and --fill as the loader takes them. What is wrong for any file is wrong usage."""
    columns, fills = _pairs(column, "FIELD=HEADING"), _pairs(fill, "FIELD=VALUE")
    if columns or fills:
        from exdate.load.layouts.any_positions import Asked

        try:
            Asked(columns, fills)
        except ExdateError as error:
            raise WrongArguments(str(error)) from error
    return {"columns": columns, "fills": fills}


def _pairs(given: Pairs, form: str) -> dict[str, str]:
    """From a mapping, or from texts such as "client_code=UCC". `form` is shown in a refusal."""
    if isinstance(given, Mapping):
        given = [
            f"{field}={'' if text is None else text}"
            for field, texts in given.items()
            for text in (texts if isinstance(texts, list | tuple) else [texts])
        ]
    found: dict[str, str] = {}
    for pair in [given] if isinstance(given, str) else given:
        field, _, text = (part.strip() for part in str(pair).partition("="))
        if not (field and text):
            raise WrongArguments(f"{pair!r} is not of the form {form}.")
        if text in found.setdefault(field, text).split("+") or found[field] == text:
            continue
        if field not in ("bought_quantity", "sold_quantity"):
            raise WrongArguments(f"{field} is given as both {found[field]!r} and {text!r}.")
        found[field] += f"+{text}"  # Several columns of these add up.
    return found


def run(
    inputs: StrPath | Iterable[StrPath],
    out: StrPath,
    *,
    sample: bool = False,
    date: datetime.date | str | None = None,
    ignore: StrPath | Iterable[StrPath] = (),
    positions: StrPath | Iterable[StrPath] = (),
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
        "date": date and str(_day(str(date).strip())),
        "reading": {
            "ignore": _texts(ignore),
            "positions": _texts(positions),
            **table_fields(column, fill),
        },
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


def _day(text: str) -> datetime.date:
    for spelling in DATE_SPELLINGS:
        with suppress(ValueError):
            return datetime.datetime.strptime(text, spelling).date()
    with suppress(ValueError):  # a scheduler's timestamp
        return datetime.date.fromisoformat(text[:10])
    raise WrongArguments(f"date must be a day such as 2025-02-06 or 06-Feb-2025, not {text!r}.")


def _in_child(order: dict[str, Any]) -> Result:
    """The order goes through a pipe, for no command line holds thousands of paths."""
    # With -P, a module in the caller's working folder is never imported.
    command = [sys.executable, "-P", "-c", _START, str(Path(__file__).resolve().parent)]
    reader, writer = os.pipe()
    with TemporaryFile() as printed, os.fdopen(writer, "wb", buffering=0) as orders:
        try:
            child = subprocess.Popen(command, stdin=reader, stdout=subprocess.PIPE, stderr=printed)
        finally:
            os.close(reader)
        with child:
            try:
                with suppress(OSError):  # It has died already, and its status will say so.
                    unsent = json.dumps(order).encode() + b"\n"
                    while unsent:
                        unsent = unsent[orders.write(unsent) :]
                answer, _ = child.communicate()
            except BaseException:
                child.kill()
                raise
        printed.seek(0)
        last_words = printed.read().decode(errors="replace")[-2000:]
    if child.returncode:
        raise ExdateError(
            f"The run ended with status {child.returncode}, and published all or nothing. Run it "
            f"again.\n{last_words}"
        )
    return Result.from_json(answer.decode())
