"""Keeps a date's folder as it stood, if a run changes its results or someone has altered it."""

import json
import re
import shutil
from datetime import date
from itertools import count

from exdate.engine.warehouse import Connection, Row, mart
from exdate.publish import manifest, member_files, proof
from exdate.publish.export import Options
from exdate.publish.folder import SUPERSEDED, Folder, link_or_copy


def keep(db: Connection, folder: Folder, new: Row) -> str | None:
    """Stages a copy if the new manifest's run changed anything, and returns where it will lie."""
    old = manifest.read(folder.files / str(new["position_date"]))
    if not old or old["run_id"] == new["run_id"] or not _differ(db, old, new):
        return None
    return copy(folder, new["position_date"])


def copy(folder: Folder, day: date) -> str:
    live = folder.files / str(day)
    name = re.sub(r"[^\w-]", "_", str(manifest.read(live)["run_id"]))[:64]
    names = (f"{SUPERSEDED}/{day}/{name}{f'-{n}' if n > 1 else ''}" for n in count(1))
    place = next(name for name in names if not (folder.out / name).exists())
    shutil.copytree(live, folder.stage / place, symlinks=True, copy_function=link_or_copy)
    return place


def altered(db: Connection, folder: Folder, new: Row) -> list[str]:
    """The files that the new manifest's would replace, and that are not as exdate wrote them."""
    day = new["position_date"]
    if not (old := manifest.read(folder.files / str(day))):
        return []  # Nothing there is known to be exdate's, so nothing will be overwritten.
    paths = proof.files_in(folder.files / str(day))
    stated = manifest.hashes(old.get("files"), old.get("other_files"))
    found = {name: manifest.hash_of(paths[name]) for name in stated.keys() & paths.keys()}
    wrong = {name for name in found if found[name] != stated[name]}
    # The manifest may have been made to match. While no position has changed, the marts can tell.
    if not _may_have_changed(db, old, new):
        options, files = proof.options_of(old, paths), new["files"]
        if options != Options(new["export"]["members"], new["export"]["header"]):
            files = member_files.describe(db, day, options.roles, options.header, lambda _: None)
        right = manifest.hashes(files)
        judged = set(filter(proof.is_member_file, found))
        if old["run_id"] == new["run_id"]:
            right |= proof.term_hashes(db, day)
            judged = found.keys() - {manifest.REPORT}
            record = {key: new[key] for key in new.keys() - {"files", "digest"}}
            if proof.misstated(old, record, is_whole=False):
                wrong.add(manifest.NAME)
        wrong |= {name for name in judged if found[name] != right.get(name)}
    return sorted(wrong)


def _differ(db: Connection, old: Row, new: Row) -> bool:
    def results(content: Row) -> str:
        actions = [
            [action.get(key) for key in ("symbol", "ex_date", "terms", "status")]
            for action in manifest.entries(content.get("actions"))
            if action.get("status") in ("adjusted", "closed")
        ]
        return json.dumps([content.get("files"), actions], default=str)

    # A closure has no member file, so a change in one shows only in the restatements.
    run_ids = _run_ids(new)
    since = run_ids[run_ids.index(old["run_id"]) + 1 :] if old["run_id"] in run_ids else run_ids
    return results(old) != results(new) or bool(_restating_runs(db, new).intersection(since))


def _may_have_changed(db: Connection, old: Row, new: Row) -> bool:
    """Whether any position has, also through a build that was partial and so is not in `runs`."""
    run_ids = _run_ids(new)
    if old["run_id"] not in run_ids:
        return True
    return bool(_restating_runs(db, new).difference(run_ids[: run_ids.index(old["run_id"]) + 1]))


def _restating_runs(db: Connection, content: Row) -> set[str]:
    query = f"select distinct run_id from {mart(db, 'restatements')} where position_date = ?"
    return {run_id for (run_id,) in db.execute(query, [content["position_date"]]).fetchall()}


def _run_ids(content: Row) -> list[str]:
    return [*(run["run_id"] for run in content["earlier_runs"]), content["run_id"]]
