"""A program that writes each sheet of a workbook as CSV, and prints what it wrote as JSON.

It runs apart from exdate, under a limit on memory: the library lays out a sheet's whole range at
once, and a few kilobytes can ask for gigabytes. So that it starts quickly, it imports nothing of
exdate's.
"""

import csv
import json
import re
import sys
import zipfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, repeat
from pathlib import Path
from typing import IO, Any
from xml.etree import ElementTree
from xml.parsers import expat

from python_calamine import (
    CalamineSheet,
    CalamineWorkbook,
    PasswordError,
    SheetTypeEnum,
    SheetVisibleEnum,
)

# What stands in a cell whose value cannot be known. They are refused like a spreadsheet's own.
NO_VALUE = "#FORMULA!"
TOO_LONG = "#DIGITS!"
_MAY_BE_FAULTY = re.compile(rb"""t=["']e["']|[<:]f[\s/>]""")

Faults = dict[int, dict[int, str]]  # by row and column, from 0


class _PastLimit(Exception):
    """Names the limit."""


def _text(cell: object) -> str:
    # A workbook stores every number in binary. Fifteen digits is what was typed and what is shown.
    if isinstance(cell, int | float) and abs(cell) >= 1e15:
        return TOO_LONG
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return re.sub(r"[\r\n]+", "\x0b", str(cell).strip())


def _parts_by_sheet(archive: zipfile.ZipFile) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    return {
        sheet.attrib["name"]: "xl/" + targets[link].lstrip("/").removeprefix("xl/")
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet")
        for attribute, link in sheet.attrib.items()
        if attribute.endswith("}id")
    }


def _may_be_faulty(part: IO[bytes]) -> bool:
    tail = b""
    while chunk := part.read(2**20):
        if _MAY_BE_FAULTY.search(tail + chunk):
            return True
        tail = chunk[-8:]
    return False


class _FaultFinder:
    """The library reads an error, and a formula with no stored value, as a blank cell."""

    def __init__(self, part: IO[bytes], is_uncalculated: bool) -> None:
        self.faults: Faults = defaultdict(dict)
        self._zeros: list[tuple[int, int]] | None = [] if is_uncalculated else None
        self._row = self._column = -1
        self._inside, self._kind = "", ""
        self._held: dict[str, str] = {}
        parser = expat.ParserCreate()
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._characters
        parser.ParseFile(part)
        for row, column in self._zeros or ():  # Some libraries store 0 for every formula.
            self.faults[row][column] = NO_VALUE

    def _start(self, name: str, attributes: dict[str, str]) -> None:
        self._inside = name.rpartition(":")[2]
        if self._inside == "row":
            self._row, self._column = int(attributes.get("r", self._row + 2)) - 1, -1
        elif self._inside == "c":
            self._kind, self._held = attributes.get("t", ""), {}
            letters = attributes.get("r", "").rstrip("0123456789").upper().encode()
            stated = sum(26**place * (letter - 64) for place, letter in enumerate(letters[::-1]))
            self._column = stated - 1 if stated else self._column + 1
        else:
            self._held[self._inside] = ""

    def _characters(self, text: str) -> None:
        if self._inside == "v":
            self._held["v"] += text.strip()

    def _end(self, name: str) -> None:
        self._inside = ""
        if name.rpartition(":")[2] != "c":
            return
        value = self._held.get("v")
        if self._kind == "e":
            self.faults[self._row][self._column] = value or "#N/A"
        elif "f" in self._held and "is" not in self._held:
            if value is None or (value == "" and self._kind != "str"):
                self.faults[self._row][self._column] = NO_VALUE
            elif value != "0":
                self._zeros = None
            elif self._zeros is not None:
                self._zeros.append((self._row, self._column))


def _faults(path: Path, sheet: str) -> Faults | None:
    """None for a format other than .xlsx, which is not searched."""
    if not zipfile.is_zipfile(path):
        return None
    with zipfile.ZipFile(path) as archive:
        if "xl/workbook.xml" not in archive.namelist():
            return None
        wanted = _parts_by_sheet(archive)[sheet].lower()
        part = next(name for name in archive.namelist() if name.lower() == wanted)
        if not _may_be_faulty(archive.open(part)):
            return {}
        is_uncalculated = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
        return _FaultFinder(archive.open(part), is_uncalculated).faults


def _rows(sheet: CalamineSheet, faults: Faults, most_cells: int) -> Iterator[list[str]]:
    last_row, last_column = sheet.end or (-1, -1)
    height = max([last_row, *faults]) + 1
    width = max([last_column, *map(max, faults.values())]) + 1
    if height * width > most_cells:
        raise _PastLimit("cells")
    left = [""] * sheet.start[1] if sheet.start else []
    rows: Iterator[list[Any]] = chain(sheet.iter_rows() if sheet.start else [], repeat([]))
    for number, row in zip(range(height), rows, strict=False):
        cells = left + list(map(_text, row))
        cells += [""] * (width - len(cells))
        for column, fault in faults.get(number, {}).items():
            cells[column] = fault
        yield cells


def _write(path: Path, most_cells: int, most_bytes: int) -> Iterator[dict[str, Any]]:
    with path.open("rb") as file:
        book = CalamineWorkbook.from_filelike(file)
    for number, about in enumerate(book.sheets_metadata):
        if about.typ != SheetTypeEnum.WorkSheet:
            continue
        if about.visible != SheetVisibleEnum.Visible:
            yield {"name": about.name, "file": None, "gap": None}
            continue
        faults, gap, has_begun, has_cells = _faults(path, about.name), None, False, False
        target = path.with_suffix(f".{number}.csv")
        with target.open("w", encoding="utf-8", newline="") as out:
            writer = csv.writer(out, lineterminator="\n")
            rows = _rows(book.get_sheet_by_index(number), faults or {}, most_cells)
            for line, cells in enumerate(rows, 1):
                filled = len(cells) - cells.count("")
                if faults is None and has_begun and not filled:
                    gap = gap or line
                has_begun, has_cells = has_begun or filled > 1, has_cells or filled > 0
                if (most_bytes := most_bytes - writer.writerow(cells)) < 0:
                    raise _PastLimit("bytes")
        if has_cells:
            yield {"name": about.name, "file": target.name, "gap": gap}


def main(path: Path, memory: int, most_cells: int, most_bytes: int) -> dict[str, Any]:
    with suppress(ImportError, ValueError, OSError):  # Not every system has such a limit.
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_DATA, (memory, memory))
    try:
        return {"sheets": list(_write(path, most_cells, most_bytes))}
    except _PastLimit as limit:
        return {"limit": str(limit)}
    except MemoryError:
        return {"limit": "memory"}
    except PasswordError:
        return {"error": "it is locked with a password"}
    except BaseException as error:  # Damage surfaces as any kind of error, or as a panic.
        if "Cell limit exceeded" in str(error):
            return {"limit": "cells"}
        return {"error": f"it is damaged, or no workbook ({error})"}


if __name__ == "__main__":
    print(json.dumps(main(Path(sys.argv[1]), *map(int, sys.argv[2:]))))
