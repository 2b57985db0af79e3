"""What to export: which dates, and whose files."""

from dataclasses import dataclass
from datetime import date

from exdate.engine.warehouse import Connection, Row, mart, require_passed_build, rows
from exdate.publish import manifest
from exdate.publish.folder import Folder
from exdate.terminal import screen


@dataclass(frozen=True)
class Options:
    members: str = "both"
    header: bool = False

    @property
    def roles(self) -> tuple[str, ...]:
        return manifest.ROLES if self.members == "both" else (self.members,)


def latest_attempts(db: Connection) -> list[Row]:
    """Each date that was ever built, with its last build."""
    query = f"""
        select
            position_date::date as position_date,
            run_id,
            run_id = (select run_id from {mart(db, "warehouse_state")}) as is_latest,
            run_id in (select run_id from {mart(db, "runs")}) as has_passed,
            position_date in (
                select position_date from {mart(db, "corporate_actions")}
                where position_date is not null
            ) as has_action
        from {mart(db, "run_dates")}
        qualify row_number() over (
            partition by position_date order by run_number desc nulls last, run_at desc
        ) = 1
        order by position_date
    """
    return rows(db, query)


def choose_dates(db: Connection, folder: Folder, *, catch_up: bool) -> list[date]:
    """The latest build's dates. To catch up, also those whose files are missing or behind."""
    require_passed_build(db)
    chosen = []
    for attempt in latest_attempts(db):
        day = attempt["position_date"]
        if not (attempt["is_latest"] or catch_up):
            continue
        exported_run = manifest.read(folder.files / str(day)).get("run_id")
        if not attempt["has_passed"]:
            screen.say(f"{day} is left as it is: its last build failed. Load and build it again.")
        elif (attempt["has_action"] or exported_run) and (
            attempt["is_latest"] or exported_run != attempt["run_id"]
        ):
            chosen.append(day)
    return chosen
