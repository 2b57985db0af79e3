"""What a run tells its user: the files it read, and what became of each action."""

from collections import Counter
from datetime import date
from pathlib import Path
from typing import NamedTuple

from exdate import screen
from exdate.load import InputFile
from exdate.screen import count, plain, say
from exdate.warehouse import Connection, Row, rows

MOST_FILES = 50
MOST_IDLE_ACTIONS = 10


def show_inputs(files: list[InputFile]) -> None:
    listed = [(file.source_file, file.layout, file.rows_read, file.note) for file in files]
    if len(files) > MOST_FILES:
        # The ordinary files of each layout fold into one line. Any with a note keep their own.
        listed = [row for row in listed if row[3]]
        plain_files = [file for file in files if not file.note]
        for layout, number in Counter(file.layout for file in plain_files).items():
            total = sum(file.rows_read or 0 for file in plain_files if file.layout == layout)
            listed.append((count(number, "file"), layout, total, "each is in marts.run_inputs"))
    has_notes = any(row[3] for row in listed)
    headings = ["File", "Layout", ">Rows", "Note"][: 4 if has_notes else 3]
    screen.table(headings, (row[: len(headings)] for row in listed))


class Results(NamedTuple):
    """Read before publishing and shown after it, so that nothing is claimed too early."""

    is_restated: dict[date, bool]
    actions: list[Row]
    outcomes: list[tuple[str, int]]
    manifests: list[Row]


def gather(db: Connection, manifests: list[Row]) -> Results:
    dates = """
        select position_date, is_restated from marts.run_dates
        where run_id = (select run_id from marts.warehouse_state) order by position_date
    """
    is_restated = dict(db.execute(dates).fetchall())
    days = [*is_restated, *(content["position_date"] for content in manifests)]
    of_these_days = "position_date is null or position_date in (select unnest(?::date[]))"
    actions = f"from marts.corporate_actions where {of_these_days} order by ex_date, symbol"
    outcomes = f"""
        select replace(outcome, '_', ' '), sum(positions) from marts.position_outcomes
        where {of_these_days} group by all order by all
    """
    return Results(
        is_restated, rows(db, actions, days), db.execute(outcomes, [days]).fetchall(), manifests
    )


def show_results(results: Results, files_folder: Path) -> None:
    is_restated, actions, outcomes, manifests = results
    met = [action for action in actions if action["position_date"]]
    idle = [
        action
        for action in actions
        if not action["position_date"]
        and (not action["purpose"] or action["status"] == "positions_on_other_date")
    ][-MOST_IDLE_ACTIONS:]
    _show_actions(met + idle, files_folder, manifests)
    if others := len(actions) - len(met) - len(idle):
        say(f"{count(others, 'other action')} met no open position; see marts.corporate_actions.")
    if outcomes:
        total = count(sum(number for _, number in outcomes), "position")
        say(f"Read {total}: {', '.join(f'{number:,} {name}' for name, number in outcomes)}.")
    if not any(action["status"] in ("adjusted", "closed") for action in met):
        say(f"Nothing was adjusted: {_why_nothing(actions, met, list(is_restated))}.")
    if restated := [str(day) for day, again in is_restated.items() if again]:
        say(f"Restated {', '.join(restated)}: the earlier files and rows were replaced.")
    if manifests:
        written = count(sum(len(content["files"]) for content in manifests), "member file")
        say(f"Wrote {written} under {files_folder}, and a report.html for each date.")


def _show_actions(actions: list[Row], files_folder: Path, manifests: list[Row]) -> None:
    if not actions:
        return
    files = Counter(
        (content["position_date"], file["symbol"])
        for content in manifests
        for file in content["files"]
    )
    screen.table(
        ["Symbol", "Ex-date", "Action", ">Factor", "Status", ">Positions", ">Files", "Where"],
        (
            (
                action["symbol"],
                action["ex_date"],
                action["terms"],
                plain(action["factor"]),
                action["status"].replace("_", " "),
                action["positions"] if action["status"] in ("adjusted", "closed") else 0,
                written := files[action["position_date"], action["symbol"]],
                files_folder / str(action["position_date"]) if written else None,
            )
            for action in actions
        ),
    )
    for action in actions:
        if action["status"] != "adjusted":
            say(f"{action['symbol']}: {action['status_reason']}")


def _why_nothing(actions: list[Row], met: list[Row], days: list[date]) -> str:
    if not days:
        return "the input holds no dated position"
    if not actions:
        return "the input holds no corporate action for these dates"
    if met:
        return "no action on these positions calls for an adjustment"
    dated = str(days[0]) if len(days) == 1 else f"{days[0]} to {days[-1]}"
    return f"the positions are dated {dated}, which is no held symbol's last cum date"
