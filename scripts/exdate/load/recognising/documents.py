"""Writes the entries of a JSON document as CSV, so that they take the same road as all rows."""

import csv
import json
from collections.abc import Iterator, Sequence
from json.scanner import py_make_scanner  # type: ignore[attr-defined]
from typing import Any

from exdate.errors import FileError
from exdate.load.found import Notice, Skipped
from exdate.load.layouts import any_positions, bse, other_reports
from exdate.load.layouts.any_positions import Asked, Columns
from exdate.load.layouts.layout import Layout, squeezed
from exdate.load.layouts.site_json import ACTIONS, HOLIDAYS
from exdate.load.opening.text import Text
from exdate.load.recognising.recognise import Shape

_LISTS_OF_POSITIONS = ("net", "netpositions", "positions")
_NO_POSITIONS = Layout(any_positions.NAME, "positions", {})


class _Entry(dict[str, Any]):
    start: int  # its place in the document
    spelt: list[str]  # its keys as they were written


class BrokenJson(FileError):
    """It cannot be parsed at all."""


def read(text: Text, *, has_date: bool = False, asked: Asked | None = None) -> Shape | Skipped:
    source = text.path.read_text(encoding="utf-8")
    document = _parse(source)
    listed = document.get("data") if isinstance(document, dict) else document
    if isinstance(listed, list) and (not listed or any(_fits(ACTIONS, each) for each in listed)):
        return _as_table(text, source, ACTIONS, listed)
    objects = [each for each in _walk(document) if isinstance(each, dict)]
    if any(_fits(HOLIDAYS, each) and "symbol" not in each for each in objects):
        holidays = next((each["fo"] for each in objects if "fo" in each), None)
        if isinstance(holidays, list):
            return _as_table(text, source, HOLIDAYS, holidays)
        reason = "holidays, but with no list for the segment FO"
        return Skipped(text.name, reason, Notice.warning(f"It has {reason}, and was left out."))
    if any(bse.file_of(dict.fromkeys(each, "")) for each in objects):
        return bse.skipped(text.name, bse.LIST)
    if isinstance(document, dict) and "runid" in document:
        return Skipped(text.name, "exdate's own account of a run")
    tables = [_Listed(entries, asked or Asked()) for entries in _lists(document)]
    books = [table for table in tables if table.is_positions()]
    if len(books) == 1:
        return books[0].as_table(text, source, has_date)
    if not tables and any(each.get(key) == [] for each in objects for key in _LISTS_OF_POSITIONS):
        _write(text, source, [], [])
        return Shape(_NO_POSITIONS, ",", 0, (), 1, (("symbol", 0),))
    if stake := other_reports.at_stake_in_words(_words(document)):
        remedy = "Give it as a table. NSE's list of actions needs symbol, subject and exDate."
        if len(books) > 1:
            remedy = "It has several lists of positions. Save each in a file of its own."
        elif stake == "positions" and tables:
            columns = max(tables, key=lambda table: len(table.keys)).columns
            remedy = columns.advice(columns.missing())
        problem = "This JSON may hold positions or actions, in a shape that exdate does not read."
        raise FileError(problem, remedy)
    return Skipped(text.name, "JSON that is no list of positions, actions or holidays")


def _lists(value: object) -> Iterator[list[_Entry]]:
    """Each list of objects. Beside `net`, the list `day` repeats that day's part of it."""
    if isinstance(value, dict):
        for key, inner in value.items():
            if not (key == "day" and isinstance(value.get("net"), list)):
                yield from _lists(inner)
    elif isinstance(value, list):
        if value and all(isinstance(each, _Entry) for each in value):
            yield value
        for inner in value:
            yield from _lists(inner)


class _Listed:
    """A list of objects, seen as a table."""

    def __init__(self, entries: list[_Entry], asked: Asked) -> None:
        spelt = {squeezed(key): key for entry in entries for key in entry.spelt}
        self.entries, self.keys = entries, list(spelt)
        self.columns = Columns(list(spelt.values()), asked, is_json=True)
        self.columns.look_at(_cells(entry, self.keys) for entry in entries)

    def is_positions(self) -> bool:
        columns = self.columns
        return columns.has("net_quantity") and not (columns.missing() or columns.is_report())

    def as_table(self, text: Text, source: str, has_date: bool) -> Shape:
        layout = self.columns.layout(has_date=has_date)
        _write(text, source, self.entries, self.keys)
        return Shape(layout, ",", 0, (), len(self.keys), tuple(self.columns.places.items()))


def _parse(source: str) -> Any:
    """Numbers stay text, and each object knows where it starts."""

    def parse_object(place: tuple[str, int], *rest: Any) -> tuple[_Entry, int]:
        pairs, end = json.decoder.JSONObject(place, *rest)  # type: ignore[attr-defined]
        entry = _Entry((squeezed(key), value) for key, value in pairs.items())
        entry.start, entry.spelt = place[1] - 1, list(pairs)
        return entry, end

    decoder: Any = json.JSONDecoder(parse_float=str, parse_int=str, strict=False)
    decoder.parse_object = parse_object
    decoder.scan_once = py_make_scanner(decoder)
    try:
        return decoder.decode(source)
    except json.JSONDecodeError as error:
        problem = f"The JSON is broken or cut short: {error.msg.removesuffix(' at')}."
        raise BrokenJson(problem, "Download it again.", error.lineno) from error
    except RecursionError as error:
        raise BrokenJson("The JSON is nested too deeply.", "Give it as a table.") from error


def _fits(layout: Layout, entry: object) -> bool:
    return isinstance(entry, dict) and all(squeezed(key) in entry for key in layout.required)


def _walk(value: object) -> Iterator[object]:
    yield value
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _walk(inner)


def _words(document: object) -> Iterator[str]:
    for part in _walk(document):
        if isinstance(part, str):
            yield part
        elif isinstance(part, _Entry):
            yield from part.spelt


def _start_lines(source: str, entries: list[_Entry]) -> list[int]:
    """Where entries share a line, they are numbered from 1: a row is known by its line."""
    lines, line, place = [], 1, 0
    for entry in entries:
        line, place = line + source.count("\n", place, entry.start), entry.start
        lines.append(line)
    return lines if len(set(lines)) == len(lines) else list(range(1, len(lines) + 1))


def _as_table(text: Text, source: str, layout: Layout, entries: list[Any]) -> Shape:
    fields = {squeezed(key): to for key, to in {**layout.required, **layout.optional}.items()}
    for number, entry in enumerate(entries, 1):
        if not _fits(layout, entry) or not any(entry[squeezed(key)] for key in layout.required):
            problem = f"Entry {number} of the list needs {', '.join(layout.required)}."
            raise FileError(problem, "Download it again.")
    _write(text, source, entries, list(fields))
    places = tuple((column, at) for at, column in enumerate(fields.values()))
    return Shape(layout, ",", 0, (), len(fields), places)


def _cells(entry: _Entry, keys: Sequence[str]) -> list[str]:
    cells = (" ".join(str(entry.get(key) or "").split()) for key in keys)
    return [cell.encode(errors="replace").decode() for cell in cells]


def _write(text: Text, source: str, entries: list[_Entry], keys: Sequence[str]) -> None:
    text.lines = 0
    text.path = text.path.with_suffix(".entries")
    with text.path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        for line, entry in zip(_start_lines(source, entries), entries, strict=True):
            file.write("\n" * (line - text.lines - 1))
            writer.writerow(_cells(entry, keys))
            text.lines = line
