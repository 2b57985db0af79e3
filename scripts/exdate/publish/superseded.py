"""Keeps a date's folder as it stood, before a run that changes it takes its place."""

import json
import re
import shutil
from itertools import count

from exdate.engine.warehouse import Connection, Row, mart, value
from exdate.publish import manifest
from exdate.publish.folder import SUPERSEDED, Folder, link_or_copy


def keep(db: Connection, folder: Folder, new: Row) -> str | None:
    """Stages a copy if the new manifest's run changed anything, and returns where it will lie."""
    day = str(new["position_date"])
    old = manifest.read(folder.files / day)
    if not old or old["run_id"] == new["run_id"] or not _differ(db, old, new):
        return None
    name = re.sub(r"[^\w-]", "_", str(old["run_id"]))[:64]
    names = (f"{SUPERSEDED}/{day}/{name}{f'-{n}' if n > 1 else ''}" for n in count(1))
    place = next(name for name in names if not (folder.out / name).exists())
    shutil.copytree(
        folder.files / day, folder.stage / place, symlinks=True, copy_function=link_or_copy
    )
    return place


def _differ(db: Connection, old: Row, new: Row) -> bool:
    def results(content: Row) -> str:
        actions = [
            [action[key] for key in ("symbol", "ex_date", "terms", "status")]
            for action in content.get("actions", [])
            if action["status"] in ("adjusted", "closed")
        ]
        return json.dumps([content["files"], actions], default=str)

    # A closure has no member file, so a change in one shows only in the restatements.
    run_ids = [*(run["run_id"] for run in new["earlier_runs"]), new["run_id"]]
    since = run_ids[run_ids.index(old["run_id"]) + 1 :] if old["run_id"] in run_ids else run_ids
    restated = f"""
        select count(*) from {mart(db, "restatements")}
        where position_date = ? and run_id in (select unnest(?::text[]))
    """
    return results(old) != results(new) or bool(value(db, restated, new["position_date"], since))
