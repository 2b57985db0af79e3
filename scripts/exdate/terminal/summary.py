"""What a run tells its user: what became of each action, and the files it read."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from exdate.terminal import screen
from exdate.terminal.screen import count, plain, say

Row = dict[str, Any]

MOST_FILES = 50
MOST_IDLE_ACTIONS = 10
MOST_ON_A_LINE = 12
MOST_POSITIONS = 200
_OTHER_REPORT = "other NSE report"


def show_inputs(files: Sequence[Any], *, are_recorded: bool = False) -> None:
    """Takes load.InputFile. Many files of one layout fold into a line, unless they have a note."""
    if not files:
        return
    where = "each is in marts.run_inputs" if are_recorded else None
    is_many = len(files) > MOST_FILES
    folded = [file for file in files if file.layout == _OTHER_REPORT or (is_many and not file.note)]
    names = {file.source_file for file in folded}
    listed = [
        (file.source_file, file.layout, file.rows_read, file.note)
        for file in files
        if file.source_file not in names
    ]
    for layout, number in Counter(file.layout for file in folded).items():
        total = sum(file.rows_read or 0 for file in folded if file.layout == layout)
        listed.append((count(number, "file"), layout, total or None, where))
    has_notes = any(row[3] for row in listed)
    headings = ["File", "Layout", ">Rows", "Note"][: 4 if has_notes else 3]
    say()
    screen.table(headings, (row[: len(headings)] for row in listed))


class Results(NamedTuple):
    """Read before publishing and shown after it, so that nothing is claimed too early."""

    is_restated: dict[date, bool]
    actions: list[Row]
    outcomes: list[tuple[str, int]]
    manifests: list[Row]
    run_id: str = ""
    changes: tuple[Row, ...] = ()
    other_actions: int = 0
    renamed: tuple[Row, ...] = ()  # a trader's positions, with their contracts' names


def show_results(results: Results, files_folder: Path) -> None:
    changed = list(filter(is_change, results.actions))
    if changed:
        _show_changes(changed, files_folder, results.manifests)
        _show_names(results.renamed)
    else:
        say(f"Nothing was adjusted: {_why_nothing(results)}.")
    _show_others(results)
    if results.outcomes:
        total = count(sum(number for _, number in results.outcomes), "position")
        parts = ", ".join(f"{number:,} {name}" for name, number in results.outcomes)
        say(f"Read {total}: {parts}.")
    for day in (day for day, again in results.is_restated.items() if again):
        parts = "; ".join(
            f"{count(row['positions'], 'position')} {row['change']} in {_some(row['symbols'])}"
            for row in results.changes
            if row["position_date"] == day
        )
        say(f"Restated {day}: {parts or 'no position changed'}.")
    for content in results.manifests:
        if kept := content.get("superseded"):
            say(f"The earlier files are kept in {files_folder.parent / kept}.")
            day = content["position_date"]
            if (files_folder.parent / "notices" / str(day)).exists():
                say(f"Its notices are now out of date. Run `exdate notices --date {day}` again.")
    if results.manifests:
        written = count(member_files(results), "member file")
        say(f"Wrote {written} under {files_folder}, and a report.html for each date.")


def is_change(action: Row) -> bool:
    return action["status"] in ("adjusted", "closed")


def member_files(results: Results) -> int:
    return sum(len(content["files"]) for content in results.manifests)


def _some(items: list[str]) -> str:
    more = f" and {len(items) - MOST_ON_A_LINE:,} more" if len(items) > MOST_ON_A_LINE else ""
    return ", ".join(items[:MOST_ON_A_LINE]) + more


def _show_changes(actions: list[Row], files_folder: Path, manifests: list[Row]) -> None:
    files = Counter(
        (content["position_date"], file["symbol"])
        for content in manifests
        for file in content["files"]
    )
    screen.table(
        ["Symbol", "Ex-date", "Action", ">Factor", "Status", ">Positions", ">Files", "Where"],
        (
            (
                *(action["symbol"], action["ex_date"], action["terms"], plain(action["factor"])),
                *(action["status"], action["positions"]),
                written := files[action["position_date"], action["symbol"]],
                files_folder / str(action["position_date"]) if written else None,
            )
            for action in actions
        ),
    )


def _show_names(positions: Sequence[Row]) -> None:
    if not positions:
        return
    first = 0 if len({row["client_code"] for row in positions}) > 1 else 1
    headings = ["Client", "Contract", ">Quantity", "Becomes", ">Quantity"]
    fields = ["client_code", "old_name", "quantity", "new_name", "new_quantity"]
    shown = ([row[field] for field in fields[first:]] for row in positions[:MOST_POSITIONS])
    screen.table(headings[first:], shown)
    if len(positions) > MOST_POSITIONS:
        say(f"These are the first {MOST_POSITIONS}. `exdate notices` writes them all.")


def _show_others(results: Results) -> None:
    def having(status: str) -> list[Row]:
        return [action for action in results.actions if action["status"] == status]

    if ordinary := having("ordinary_dividend"):
        amounts = [f"{action['symbol']} {plain(action['dividend'])}" for action in ordinary]
        say(f"Ordinary dividends, not adjusted: {_some(amounts)}.")
    if upcoming := having("upcoming"):
        dated = [f"{row['symbol']} {row['terms']} ({row['last_cum_date']})" for row in upcoming]
        say(f"Upcoming, by last cum date: {_some(dated)}.")
    # Whoever typed a row is told why it changed nothing, unless the row itself says so.
    explained = having("closed") + [
        action
        for action in results.actions
        if action["position_date"] and not action["purpose"] and not is_change(action)
        if not (action["dividend_basis"] or "").startswith("marked")
    ]
    idle = [
        row for row in results.actions if not row["position_date"] and row["status"] != "upcoming"
    ]
    for action in explained + idle[-MOST_IDLE_ACTIONS:]:
        say(f"{action['symbol']}: {action['status_reason']}")
    if others := results.other_actions + len(idle[:-MOST_IDLE_ACTIONS]):
        say(f"{count(others, 'other action')} met no open position; see marts.corporate_actions.")


def _why_nothing(results: Results) -> str:
    days = list(results.is_restated)
    if not days:
        return "the input holds no dated position"
    if not results.actions and not results.other_actions:
        return "the input holds no corporate action for these dates"
    if any(action["position_date"] for action in results.actions):
        return "no action on these positions calls for an adjustment"
    dated = str(days[0]) if len(days) == 1 else f"{days[0]} to {days[-1]}"
    return f"the positions are dated {dated}, which is no held symbol's last cum date"
