"""Writes the entries of a JSON document as CSV, so that they take the same road as all rows."""

import csv
import json
import re
from collections.abc import Iterator
from json.scanner import py_make_scanner  # type: ignore[attr-defined]
from typing import Any

from exdate.errors import FileError
from exdate.load.found import Notice, Skipped
from exdate.load.layouts.layout import Layout, squeezed
from exdate.load.layouts.site_json import ACTIONS, HOLIDAYS
from exdate.load.recognise import Shape
from exdate.load.text import Text

_SYMBOL = re.compile(r"symb|scrip|ticker|security|instrument|underlying|stock|company|contract")
_HOLDING_OR_ACTION = re.compile(
    r"qty|quantity|position|long|short|lots|client|clnt"
    r"|exdate|exdt|recdate|recorddate|purpose|subject|action|bonus|split|dividend"
)
_TELLING_VALUE = re.compile(r"(FUT|OPT)STK|(bonus|split|rights|dividend)\b.*\d.*", re.IGNORECASE)


class _Entry(dict[str, Any]):
    start: int  # its place in the document


def read(text: Text) -> Shape | Skipped:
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
    if _may_matter(document):
        raise FileError(
            "This JSON may hold positions or actions, in a shape that exdate does not read.",
            "Give it as a table, or take it out of the input. The JSON that is read is NSE's list "
            "of actions, with symbol, subject and exDate, and its holidays.",
        )
    return Skipped(text.name, "JSON that is no list of actions or holidays")


def _parse(source: str) -> Any:
    """Numbers stay text, and each object knows where it starts."""

    def parse_object(place: tuple[str, int], *rest: Any) -> tuple[_Entry, int]:
        pairs, end = json.decoder.JSONObject(place, *rest)  # type: ignore[attr-defined]
        entry = _Entry((squeezed(key), value) for key, value in pairs.items())
        entry.start = place[1] - 1
        return entry, end

    decoder: Any = json.JSONDecoder(parse_float=str, parse_int=str, strict=False)
    decoder.parse_object = parse_object
    decoder.scan_once = py_make_scanner(decoder)
    try:
        return decoder.decode(source)
    except json.JSONDecodeError as error:
        problem = f"The JSON is broken or cut short: {error.msg.removesuffix(' at')}."
        raise FileError(problem, "Download it again.", error.lineno) from error
    except RecursionError as error:
        raise FileError("The JSON is nested too deeply.", "Take it out of the input.") from error


def _fits(layout: Layout, entry: object) -> bool:
    return isinstance(entry, dict) and all(squeezed(key) in entry for key in layout.required)


def _walk(value: object) -> Iterator[object]:
    yield value
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from _walk(inner)


def _may_matter(document: object) -> bool:
    if isinstance(document, dict) and "runid" in document:
        return False  # exdate's own account of a run
    parts = list(_walk(document))
    texts = [part for part in parts if isinstance(part, str)]
    rows = (part for part in parts if isinstance(part, dict | list))  # a list may be of headings
    names = " ".join({squeezed(name) for row in rows for name in row if isinstance(name, str)})
    return bool(
        (_SYMBOL.search(names) and _HOLDING_OR_ACTION.search(names))
        or re.search(r"\b(exdate|(long|short|net)(qty|quantity))\b", names)
        or any(map(_TELLING_VALUE.fullmatch, texts))
    )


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
    text.lines = 0
    text.path = text.path.with_suffix(".entries")
    with text.path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        for line, entry in zip(_start_lines(source, entries), entries, strict=True):
            file.write("\n" * (line - text.lines - 1))
            cells = (" ".join(str(entry.get(key) or "").split()) for key in fields)
            writer.writerow(cell.encode(errors="replace").decode() for cell in cells)
            text.lines = line
    places = tuple((column, at) for at, column in enumerate(fields.values()))
    return Shape(layout, ",", 0, (), len(fields), places)
