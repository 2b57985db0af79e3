"""`exdate notices`: chooses the dates, and replaces the notices of each."""

from datetime import date
from pathlib import Path

from exdate.engine import choice, warehouse
from exdate.engine.warehouse import Connection, Row
from exdate.errors import ExdateError
from exdate.pages import notice_pages
from exdate.publish import notice_folder, notice_names
from exdate.publish.export import latest_attempts
from exdate.publish.folder import locked
from exdate.terminal import screen

_WANTED = {"adjusted_positions": "true", "closed_positions": "true"}


def write(
    out: Path,
    day: date | None,
    *,
    per_client: bool = False,
    dbt_flags: dict[str, str] | None = None,
) -> None:
    def choose(db: Connection) -> list[date]:
        warehouse.require_passed_build(db)
        chosen = _choose(_known_dates(db), notice_folder.dates(folder), day, out)
        return [row["position_date"] for row in chosen]

    if not dbt_flags:
        warehouse.require_file(out)
    with locked(out) as folder, choice.built_marts(folder, dbt_flags or {}, choose, _WANTED) as db:
        warehouse.require_passed_build(db)
        shown = out / notice_folder.NAME
        written = notice_folder.dates(folder)
        known = _known_dates(db)
        chosen = _choose(known, written, day, out)
        for known_date in chosen:
            cum_date = known_date["position_date"]
            had_pages = notice_folder.has_client_pages(folder, cum_date)
            with notice_folder.replacing(folder, cum_date) as staged:
                wrote = notice_pages.write(db, cum_date, staged, per_client=per_client)
            if wrote.members:
                _announce(wrote, shown / str(cum_date), had_pages)
            else:
                removed = " The earlier ones were removed." if cum_date in written else ""
                screen.say(f"No notices: nothing was adjusted or closed on {cum_date}.{removed}")
        if not chosen:
            screen.say(f"No notices: no position in {out} was adjusted or closed.")
        for other in known:
            is_withdrawn = other["has_passed"] and not other["ex_dates"]
            if is_withdrawn and other not in chosen and other["position_date"] in written:
                screen.say(
                    f"The notices of {other['position_date']} no longer hold: that date was "
                    f"restated to nothing. --date {other['position_date']} removes them."
                )


def _announce(wrote: notice_pages.Written, place: Path, had_pages: bool) -> None:
    screen.say(
        f"Wrote notices for {screen.count(wrote.clients, 'client')} of "
        f"{screen.count(wrote.members, 'trading member')} in {place}."
    )
    if wrote.pages:
        screen.say(
            f"Wrote {screen.count(wrote.pages, 'page')} to send, in a folder for each trading "
            f"member. {place / notice_names.LIST} says whose each page is."
        )
    elif had_pages:
        screen.say(
            "The clients' own pages of that date were removed, as they may be out of date. "
            "Add --per-client to write them again."
        )
    if wrote.renamed:
        screen.say(
            f"{screen.count(wrote.renamed, 'page')} could not safely be named by code alone, so "
            "send by that list."
        )


def _known_dates(db: Connection) -> list[Row]:
    """Each date that was ever built, with the ex-dates of the actions that gave it results."""
    results = """
        select position_date, list(ex_date) from marts.corporate_actions
        where status in ('adjusted', 'closed') group by all
    """
    ex_dates = dict(db.execute(results).fetchall())
    return [it | {"ex_dates": ex_dates.get(it["position_date"], [])} for it in latest_attempts(db)]


def _choose(known: list[Row], written: set[date], day: date | None, out: Path) -> list[Row]:
    # A failed build may have emptied its date, which must not pass for a quiet night.
    eventful = [row for row in known if row["ex_dates"] or not row["has_passed"]]
    chosen = eventful[-1:]
    if day:
        same_day = [row for row in known if row["position_date"] == day]
        # Every ex-date is also a night of its own, usually a quiet one.
        is_meant = day in written or any(row in eventful for row in same_day)
        going_ex = [] if is_meant else [row for row in known if day in row["ex_dates"]]
        if not (chosen := going_ex or same_day):
            latest = ", ".join(str(row["position_date"]) for row in eventful[-5:]) or "none"
            raise ExdateError(
                f"{out} has no results with {day} as their last cum date or ex-date. "
                f"The latest dates with results: {latest}."
            )
    for row in chosen:
        if not row["has_passed"]:
            raise ExdateError(
                f"The last build of {row['position_date']} failed, so its figures cannot go to "
                "clients. Load and build that date again."
            )
    return chosen
