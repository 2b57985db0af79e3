"""`exdate export`: writes the member files from marts that are already built."""

from dataclasses import asdict
from datetime import date
from functools import partial
from pathlib import Path

from exdate.commands import outcome
from exdate.commands.steps import working_in
from exdate.engine import choice, warehouse
from exdate.engine.warehouse import Connection, Row
from exdate.pages import report
from exdate.publish import manifest, member_files, superseded
from exdate.publish.export import Options, choose_dates
from exdate.publish.folder import Folder
from exdate.terminal import screen, summary


def export_only(out: Path, options: Options, dbt_flags: dict[str, str]) -> None:
    if not dbt_flags:
        warehouse.require_file(out)
    with working_in(out) as folder:
        choose = partial(choose_dates, folder=folder, catch_up=True)
        with choice.built_marts(folder, dbt_flags, choose) as db:
            results = outcome.gather(db, stage_dates(db, folder, choose(db), options))
        folder.commit(with_warehouse=False)
        summary.show_results(results, out / "files")


def stage_dates(db: Connection, folder: Folder, dates: list[date], options: Options) -> list[Row]:
    """Stages each date's member files, manifest and report. Returns the manifests."""
    roles = manifest.ROLES if options.members == "both" else (options.members,)
    manifests = []
    with screen.stage("Export") as tick:
        for day in dates:
            staged = folder.staged_files / str(day)
            is_the_samples = staged.exists()
            staged.mkdir(exist_ok=True)
            files = member_files.write(db, day, staged, roles, options.header, tick)
            content = manifest.describe(db, day, files, asdict(options))
            content["superseded"] = None if is_the_samples else superseded.keep(db, folder, content)
            report.write(db, staged / manifest.REPORT, content)
            manifest.write(staged, content)
            manifests.append(content)
    return manifests
