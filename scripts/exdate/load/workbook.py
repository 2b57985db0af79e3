"""Writes each sheet of a workbook as CSV, a line for each row."""

import csv
import re
import zipfile
from collections.abc import Iterator
from pathlib import Path

from python_calamine import CalamineError, CalamineWorkbook

from exdate.errors import FileError

LARGEST_UNPACKED = 2**30
MOST_CELLS = 50_000_000  # The reader lays out the whole used range in memory.
_SAVE_AS_CSV = "Save the table as CSV."


def sheets(path: Path) -> Iterator[tuple[str, Path]]:
    """Yields each sheet that holds anything: its name, and a CSV file to be read at once."""
    if zipfile.is_zipfile(path):
        _check_size(path)
    try:
        with path.open("rb") as file:
            book = CalamineWorkbook.from_filelike(file)
        for name in book.sheet_names:
            if rows := book.get_sheet_by_name(name).to_python(skip_empty_area=False):
                with path.with_suffix(".csv").open("w", encoding="utf-8", newline="") as out:
                    csv.writer(out, lineterminator="\n").writerows(map(_text, row) for row in rows)
                yield name, path.with_suffix(".csv")
    except CalamineError as error:
        raise FileError(f"The workbook cannot be read: {error}.", _SAVE_AS_CSV) from error


def _text(cell: object) -> str:
    # A workbook stores every number in binary. Fifteen digits is what was typed and what is shown.
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return re.sub(r"[\r\n]+", "\x0b", str(cell).strip())


def _check_size(path: Path) -> None:
    with zipfile.ZipFile(path) as archive:
        if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
            raise FileError("The workbook unpacks to more than the limit of 1 GiB.", _SAVE_AS_CSV)
        for name in archive.namelist():
            with archive.open(name) as part:
                extent = re.search(rb'<dimension ref="\w+:([A-Z]+)(\d+)"', part.read(4096))
            if extent:
                columns = sum(26**i * (c - 64) for i, c in enumerate(reversed(extent[1])))
                if columns * int(extent[2]) > MOST_CELLS:
                    raise FileError(
                        f"A sheet spans more than the limit of {MOST_CELLS:,} cells.", _SAVE_AS_CSV
                    )
