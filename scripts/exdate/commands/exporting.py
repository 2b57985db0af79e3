"""`exdate export`: writes the member files from marts that are already built."""

from dataclasses import asdict
from datetime import date
from functools import partial
from pathlib import Path

from exdate.commands import outcome
from exdate.commands.steps import read_problems, working_in
from exdate.engine import choice, warehouse
from exdate.engine.warehouse import Connection, Row
from exdate.errors import Problem
from exdate.pages import report
from exdate.publish import manifest, member_files, superseded, terms
from exdate.publish.export import Options, choose_dates
from exdate.publish.folder import Folder
from exdate.terminal import problem_list, screen, summary


def export_only(out: Path, options: Options, dbt_flags: dict[str, str]) -> list[Problem]:
    """Returns the warnings: those of the builds that it exports, and its own."""
    if not dbt_flags:
        warehouse.require_file(out)
    with working_in(out) as folder:
        choose = partial(choose_dates, folder=folder, catch_up=True)
        with choice.built_marts(folder, dbt_flags, choose) as db:
            results = outcome.gather(db, stage_dates(db, folder, choose(db), options))
            warnings = _warnings_of_builds(db, results) + alterations(results.manifests, out)
        folder.commit(with_warehouse=False)
    summary.show_results(_without_others_stocks(results), out / "files")
    show_digests(results.manifests)
    problem_list.print_problems(warnings)
    if len(warnings) > problem_list.ON_SCREEN:
        screen.say(f"{len(warnings):,} warnings in all. See marts.run_warnings.", stderr=True)
    return warnings


def stage_dates(db: Connection, folder: Folder, dates: list[date], options: Options) -> list[Row]:
    """Stages each date's member files, terms, report and manifest. Returns the manifests."""
    manifests = []
    with screen.stage("Export") as tick:
        for day in dates:
            staged = folder.staged_files / str(day)
            is_the_samples = staged.exists()
            staged.mkdir(exist_ok=True)
            files = member_files.write(db, day, staged, options.roles, options.header, tick)
            content = manifest.describe(db, day, files, asdict(options))
            altered = [] if is_the_samples else superseded.altered(db, folder, content)
            kept = None if is_the_samples else superseded.keep(db, folder, content)
            content["superseded"] = kept
            if altered:
                kept = kept or superseded.copy(folder, day)
                content["altered"] = {"files": altered, "kept_in": kept}
            report.write(db, staged / manifest.REPORT, content)
            content["other_files"] = [
                {"path": path, "sha256": manifest.hash_of(staged / path)}
                for path in (manifest.REPORT, *terms.write(db, day, staged))
            ]
            manifest.write(staged, content)
            manifests.append(content)
    return manifests


def alterations(manifests: list[Row], out: Path) -> list[Problem]:
    return [
        Problem(
            *("warning", str(out / "files" / str(content["position_date"]) / path)),
            *(None, None, None),
            "This file was changed after exdate published it, and has now been written afresh.",
            f"The altered one is kept as {out / content['altered']['kept_in'] / path}. "
            "Find out who changed it, and which copy was sent.",
            "altered_file",
            position_date=content["position_date"],
        )
        for content in manifests
        if "altered" in content
        for path in content["altered"]["files"]
    ]


def show_digests(manifests: list[Row]) -> None:
    for content in manifests:
        screen.say(f"Digest of {content['position_date']}: {content['digest']}")


def _warnings_of_builds(db: Connection, results: summary.Results) -> list[Problem]:
    """All of the latest build's, and of an earlier one those on the dates that are caught up."""
    tests = [f"run_id = {warehouse.literal(results.run_id)}"] + [
        f"run_id = {warehouse.literal(content['run_id'])} "
        f"and coalesce(position_date = date '{content['position_date']}', true)"
        for content in results.manifests
        if content["run_id"] != results.run_id
    ]
    found = f"""(
        select distinct 'warning' as severity, * exclude (run_id)
        from {warehouse.mart(db, "run_warnings")} where {" or ".join(tests)}
    )"""
    return read_problems(db, found)


def _without_others_stocks(results: summary.Results) -> summary.Results:
    """A table of actions is often the whole market's, and not a few rows that someone typed."""
    ours = [row for row in results.actions if row["status"] != "upcoming" or row["is_held"]]
    left_out = len(results.actions) - len(ours)
    return results._replace(actions=ours, other_actions=results.other_actions + left_out)
