"""Writes the entries of a JSON document as CSV, so that they take the same road as all rows."""

import csv
import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from json.scanner import py_make_scanner  # type: ignore[attr-defined]
from typing import Any
from uuid import uuid4

from exdate.errors import FileError
from exdate.load.found import Notice, Skipped
from exdate.load.layouts import any_positions, bse, other_reports
from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts.layout import Layout, squeezed
from exdate.load.layouts.site_json import ACTIONS, HOLIDAYS
from exdate.load.opening.text import Text
from exdate.load.recognising import replies
from exdate.load.recognising.accounting import Part
from exdate.load.recognising.recognise import Shape, UnknownTable

MOST_KEYS, MOST_LISTS, CELLS_JUDGED_FROM = 1_000, 1_000, 1_000_000
_LONGEST = 100  # of a key that is repeated in the names of all within it
_NAMED_AS_A_LIST = re.compile(r"(?i)((?<![a-z])actions?|corp|cf-ca)[^/\\]*$")
_OF_NO_BOOK = re.compile(r"(?i)(order|trade|holding|fund|margin)s?(?!r)[^/\\]*$")
_OF_A_BOOK = ("net", "netpositions", "positions", "data")
_NO_POSITIONS = Layout(any_positions.NAME, "positions", {})


class _Entry(dict[str, Any]):
    start: int  # its place in the document
    spelt: list[str]  # its keys as they were written


class BrokenJson(FileError):
    """It cannot be parsed at all, or holds nothing."""


def read(text: Text) -> Shape | Skipped | list[Part]:
    """The site's own documents have a shape. Any other gives its lists, to be accounted for."""
    source = text.path.read_text(encoding="utf-8")
    document = _parse(source)
    if not isinstance(document, list) and not (document and isinstance(document, dict)):
        raise BrokenJson("The JSON holds nothing.", "Download it again.")
    listed = document.get("data") if isinstance(document, dict) else document
    if isinstance(listed, list) and any(_fits(ACTIONS, each) for each in listed):
        return _as_table(text, source, ACTIONS, listed)
    if document in ([], {"data": []}) and _NAMED_AS_A_LIST.search(text.name):
        return _as_table(text, source, ACTIONS, [])
    objects = [each for each in _walk(document) if isinstance(each, _Entry)]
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
    lists: list[tuple[str, list[_Entry]]] = []
    words = list(_beside_lists(document, "", lists))
    _refuse_failures(document, objects, lists)
    if stake := other_reports.at_stake_in_words(words):
        problem = "This JSON may hold positions or actions, in a shape that exdate does not read."
        remedy = "Give it as a table. NSE's list of actions needs symbol, subject and exDate."
        raise UnknownTable(problem, remedy, is_near_miss=True, is_table=False, stake=stake)
    if len(lists) > MOST_LISTS:
        raise _too_large(f"{MOST_LISTS:,} lists")
    if not lists and _is_empty_book(document, objects) and not _OF_NO_BOOK.search(text.name):
        _write(text, source, [], [])
        text.notices.append(Notice("note", "empty_book", ""))
        return Shape(_NO_POSITIONS, ",", 0, (), 1, (("symbol", 0),))
    cells = sum(len(entries) * len(_keys(entries)) for _, entries in lists)
    if cells > max(CELLS_JUDGED_FROM, len(source)):
        raise _too_large(f"{CELLS_JUDGED_FROM:,} cells, and than one for each of its characters")
    return [_part(text, source, path, entries) for path, entries in lists]


def _too_large(limit: str) -> FileError:
    problem = f"As a table, the JSON has more than the limit of {limit}."
    return FileError(problem, "Give it as CSV, or take it out of the input.")


def _beside_lists(value: object, path: str, lists: list[tuple[str, list[_Entry]]]) -> Iterator[str]:
    """Gathers each list of objects with its path, and yields the words that stand in none."""
    if isinstance(value, _Entry):
        yield from value.spelt
        for key, inner in value.items():
            # Beside `net`, the list `day` repeats that day's part of it.
            if not (key == "day" and isinstance(value.get("net"), list)):
                yield from _beside_lists(inner, f"{path[-_LONGEST:]}.{key}".lstrip("."), lists)
    elif isinstance(value, list):
        is_table = bool(value) and all(isinstance(each, _Entry) for each in value)
        if is_table:
            lists.append((path, value))
        for number, inner in enumerate(value, 1):
            nested = (each for each in _flat(inner).items() if isinstance(each[1], list))
            for key, each in nested if is_table else [("", inner)]:
                yield from _beside_lists(
                    each, f"{path[-_LONGEST:]}.{number}.{key}".strip("."), lists
                )
    elif isinstance(value, str):
        yield value


def _flat(entry: object) -> dict[str, Any]:
    """An object within a row gives it columns such as `instrument.symbol`."""
    if not isinstance(entry, _Entry):
        return {}
    spelt, flat = {squeezed(key): key for key in entry.spelt}, {}
    for key, value in entry.items():
        if isinstance(value, _Entry):
            flat.update(
                {f"{spelt[key][:_LONGEST]}.{inner}": each for inner, each in _flat(value).items()}
            )
        else:
            flat[spelt[key]] = value
    return flat


def _keys(entries: list[_Entry]) -> dict[str, str]:
    """Each key of a list, squeezed and as written."""
    keys = {squeezed(key): key for entry in entries for key in _flat(entry)}
    if len(keys) > MOST_KEYS:
        raise _too_large(f"{MOST_KEYS:,} different keys in one list")
    return keys


def _refuse_failures(
    document: object, objects: list[_Entry], lists: list[tuple[str, list[_Entry]]]
) -> None:
    """An error may stand for the whole document, or for one account within it."""
    rows = {id(entry) for _, entries in lists for entry in entries}
    for entry in objects:
        # A row's own status is that of an order, or of a position.
        if not (id(entry) in rows and _is_a_row(entry)):
            replies.refuse_failure(entry, has_rows=entry is not document or bool(lists))


def _is_a_row(entry: _Entry) -> bool:
    return len(entry) > 6 or any(map(kinds.may_name_a_contract, map(kinds.plain, _words(entry))))


def _is_empty_book(document: object, objects: list[_Entry]) -> bool:
    if isinstance(document, _Entry) and replies.is_reply(document):
        return len(objects) == 1 or any([] in each.values() for each in objects)
    return document == [] or any(each.get(key) == [] for each in objects for key in _OF_A_BOOK)


def _part(text: Text, source: str, path: str, entries: list[_Entry]) -> Part:
    keys = _keys(entries)

    def store(layout: Layout, places: dict[str, int]) -> tuple[Text, Shape]:
        own = replace(text, notices=list(text.notices))
        _write(own, source, entries, list(keys))
        return own, Shape(layout, ",", 0, (), len(keys), tuple(places.items()))

    def rows() -> Iterator[list[str]]:
        return (_cells(entry, list(keys)) for entry in entries)

    return Part(list(keys.values()), rows, store, path or "the top", title=path)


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


def _words(entry: _Entry) -> Iterator[str]:
    yield from entry.spelt
    yield from (each for each in entry.values() if isinstance(each, str))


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
    flat = {squeezed(key): each for key, each in _flat(entry).items() if not isinstance(each, list)}
    cells = (" ".join(str(flat.get(key) or "").split()) for key in keys)
    return [cell.encode(errors="replace").decode() for cell in cells]


def _write(text: Text, source: str, entries: list[_Entry], keys: Sequence[str]) -> None:
    text.lines = 0
    text.path = text.path.with_name(uuid4().hex)
    with text.path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        for line, entry in zip(_start_lines(source, entries), entries, strict=True):
            file.write("\n" * (line - text.lines - 1))
            writer.writerow(_cells(entry, keys))
            text.lines = line
