"""Compares a date's folder, as it lies on disk, with the warehouse and with its own manifest."""

import hashlib
import json
import re
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from exdate.engine.warehouse import Connection, Row, mart, value
from exdate.publish import annexure, manifest, member_files, terms
from exdate.publish.export import Options
from exdate.publish.manifest import Hashes
from exdate.terminal.screen import Tick

FIRST_FORMAT_WITH_TERMS = 4
# Whoever sends trading/*.CSV would send any such file, so none passes for the user's own.
_MEMBER_FILE = re.compile(r"(?is)(trading|clearing)/.*\.csv|[^/]*_POSITIONS\.CSV")


class Difference(NamedTuple):
    path: str  # in the date's folder
    kind: str  # changed, missing or added
    detail: str


class Proof(NamedTuple):
    options: Options
    member_files: Hashes  # as found
    differences: list[Difference]
    has_terms: bool
    is_behind: bool  # A later run of this date has not been exported.
    unchecked: list[str]  # the user's own files, and what an earlier release kept no hash of


def check(db: Connection, day: date, folder: Path, tick: Tick) -> Proof:
    """For a date of which some run has passed."""
    content = manifest.read(folder)
    paths = files_in(folder)
    options = options_of(content, paths)
    record = manifest.describe(db, day, [], {})
    is_behind = content.get("run_id") in [run["run_id"] for run in record["earlier_runs"]]
    stated = manifest.hashes(content.get("files"), content.get("other_files"))
    ours = [name for name in paths if name in stated or is_member_file(name) or _is_term(name)]
    with ThreadPoolExecutor(1) as background:
        reading = background.submit(lambda: {name: manifest.hash_of(paths[name]) for name in ours})
        record["files"] = member_files.describe(db, day, options.roles, options.header, tick)
        found = reading.result()

    right = manifest.hashes(record["files"])
    record["digest"] = manifest.digest(right)
    is_recent = "other_files" in content or (not is_behind and _wrote_terms(db, record["run_id"]))
    if is_behind:
        right |= {name: sha256 for name, sha256 in stated.items() if _is_term(name)}
    elif is_recent:
        right |= term_hashes(db, day)
    else:  # An earlier release wrote no terms/, so whatever is there is the user's.
        found = {name: sha256 for name, sha256 in found.items() if not _is_term(name)}
    report = {name: stated[name] for name in stated.keys() & {manifest.REPORT}}

    differences = [
        *compare({it: found[it] for it in found.keys() - report.keys()}, right, "the warehouse"),
        *compare({it: found[it] for it in found.keys() & report.keys()}, report, "the manifest"),
    ]
    if manifest.REPORT not in paths and not report:
        differences.append(Difference(manifest.REPORT, "missing", "Each date has one."))
    if manifest.NAME not in paths:
        differences.append(Difference(manifest.NAME, "missing", "Each date has one."))
    elif not content:
        differences.append(Difference(manifest.NAME, "changed", "It cannot be read."))
    else:
        wrong = [] if is_behind else misstated(content, record, is_whole=is_recent)
        wrong += sorted(
            name
            for name in (stated.keys() | right.keys()) - report.keys()
            if stated.get(name) != right.get(name)
        )
        wrong += [manifest.REPORT] if is_recent and not report else []
        if wrong and not is_behind:
            some = ", ".join(wrong[:5]) + (" and more" if wrong[5:] else "")
            detail = f"It differs from the warehouse on {some}."
            differences.append(Difference(manifest.NAME, "changed", detail))
    return Proof(
        options,
        {name: sha256 for name, sha256 in found.items() if is_member_file(name)},
        sorted(differences),
        is_recent,
        is_behind,
        sorted(paths.keys() - found.keys() - {manifest.NAME}),
    )


def check_unknown(folder: Path) -> list[Difference]:
    """For a folder that no run in the warehouse accounts for."""
    detail = "The warehouse has no run that passed for this date."
    added = [name for name in files_in(folder) if is_member_file(name)]
    added += [manifest.NAME] if manifest.read(folder) else []
    return [Difference(name, "added", detail) for name in sorted(added)]


def compare(found: Hashes, right: Hashes, witness: str) -> Iterator[Difference]:
    for name in found.keys() | right.keys():
        if name not in found:
            yield Difference(name, "missing", f"By {witness}, it should be here.")
        elif name not in right:
            yield Difference(name, "added", f"By {witness}, there is no such file.")
        elif found[name] != right[name]:
            yield Difference(name, "changed", f"By {witness}, it should read otherwise.")


def misstated(content: Row, record: Row, *, is_whole: bool) -> list[str]:
    """The manifest's fields that differ from the warehouse's record of the same run.

    Unless `is_whole`, it is of an earlier release, and may lack what later ones added.
    """

    def agree(said: Any, true: Any) -> bool:
        if isinstance(said, dict) and isinstance(true, dict):
            keys = true.keys() if is_whole else true.keys() & said.keys()
            return all(key in said and agree(said[key], true[key]) for key in keys)
        if isinstance(said, list) and isinstance(true, list):
            return len(said) == len(true) and all(map(agree, said, true))
        return bool(said == true)

    written = json.loads(json.dumps(record, default=str))
    return [
        key
        for key in written
        if key not in ("format_version", "export")
        and not agree({key: content[key]} if key in content else {}, {key: written[key]})
    ]


def term_hashes(db: Connection, day: date) -> Hashes:
    return {path: hashlib.sha256(text).hexdigest() for path, text in terms.texts(db, day).items()}


def files_in(folder: Path) -> dict[str, Path]:
    """A role's folder may be a link, which rglob would not enter."""
    paths = {
        *folder.rglob("*"),
        *(it for role in manifest.ROLES for it in folder.glob(f"{role}/*")),
    }
    return {path.relative_to(folder).as_posix(): path for path in paths if path.is_file()}


def is_member_file(name: str) -> bool:
    return bool(_MEMBER_FILE.fullmatch(name))


def options_of(content: Row, paths: dict[str, Path]) -> Options:
    """How the date was exported. Only the manifest records that. Without it, the files show it."""
    said = content.get("export")
    if isinstance(said, dict) and said.get("members") in ("both", *manifest.ROLES):
        return Options(said["members"], bool(said.get("header")))
    names = sorted(filter(is_member_file, paths))
    roles = {name.partition("/")[0] for name in names}.intersection(manifest.ROLES)
    heading = annexure.HEADINGS["position_date"].encode()
    has_header = False
    for name in names[:1]:
        with paths[name].open("rb") as file:
            has_header = file.read(len(heading)) == heading
    return Options(roles.pop() if len(roles) == 1 else "both", has_header)


def _is_term(name: str) -> bool:
    return name.startswith(f"{manifest.TERMS}/") and not name.rpartition("/")[2].startswith(".")


def _wrote_terms(db: Connection, run_id: str) -> bool:
    made_by = f"select format_version from {mart(db, 'runs')} where run_id = ?"
    return bool((value(db, made_by, run_id) or 0) >= FIRST_FORMAT_WITH_TERMS)
