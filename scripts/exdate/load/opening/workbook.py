"""Has each sheet of a workbook written as CSV, a line for each row, within limits."""

import json
import subprocess
import sys
import zipfile
from pathlib import Path
from threading import Lock
from typing import NamedTuple

from exdate.errors import FileError
from exdate.load.opening import sheets as program
from exdate.load.opening.text import LARGEST_TEXT, too_large

LARGEST_UNPACKED = 2**30
MOST_CELLS, CELLS_JUDGED_FROM = 50_000_000, 5_000_000
# A small file gets little memory. A full sheet needs about 30 times its packed size.
LEAST_MEMORY, MEMORY_FOR_EACH_BYTE = 600 * 2**20, 60
_SAVE_AS_CSV = "Save the table as CSV."
_ONE_AT_A_TIME = Lock()


class Sheet(NamedTuple):
    name: str
    path: Path | None  # None for a hidden sheet
    gap: int | None  # the first blank row within the table, in a format where errors look blank


def sheets(path: Path, most_bytes: int = LARGEST_TEXT) -> list[Sheet]:
    """Each sheet that is hidden or holds anything."""
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            unpacked = sum(part.file_size for part in archive.infolist())
        if unpacked > LARGEST_UNPACKED:
            raise FileError("The workbook unpacks to more than the limit of 1 GiB.", _SAVE_AS_CSV)
        if unpacked > most_bytes:
            raise too_large()
    size = path.stat().st_size
    memory = max(LEAST_MEMORY, size * MEMORY_FOR_EACH_BYTE)
    cells = min(MOST_CELLS, max(CELLS_JUDGED_FROM, size))
    command = [sys.executable, "-P", program.__file__, path, memory, cells, most_bytes]
    with _ONE_AT_A_TIME:
        ended = subprocess.run(list(map(str, command)), capture_output=True, check=False)
    if not ended.returncode:
        result = json.loads(ended.stdout)
    elif b"memory allocation" in ended.stderr:
        result = {"limit": "memory"}
    else:
        result = {"error": f"its reader stopped with status {ended.returncode}"}
    if error := result.get("error"):
        raise FileError(f"The workbook cannot be read: {error}.", _SAVE_AS_CSV)
    if result.get("limit") == "bytes":
        raise too_large()
    if limit := result.get("limit"):
        most = f"{cells:,} cells" if limit == "cells" else f"{memory >> 20:,} MiB of memory"
        raise FileError(
            f"A sheet is too large: from its first cell to its last it takes more than the limit "
            f"of {most}.",
            "Delete any stray cell far from the table, or save the table as CSV.",
        )
    return [
        Sheet(sheet["name"], sheet["file"] and path.with_name(sheet["file"]), sheet["gap"])
        for sheet in result["sheets"]
    ]
