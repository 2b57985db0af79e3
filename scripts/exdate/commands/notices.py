"""`exdate notices`: for each trading member, a page with a sheet for each client, and a CSV."""

import csv
import re
from collections import namedtuple
from collections.abc import Iterable, Iterator
from datetime import date
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import Any

from exdate.engine import warehouse
from exdate.engine.warehouse import Connection, Row, rows
from exdate.errors import ExdateError
from exdate.pages import render
from exdate.publish import notice_folder
from exdate.publish.folder import locked
from exdate.terminal import problem_list, screen

_CLIENT = ("client_code", "account_type", "clearing_member")
_SAFE_IN_FILE_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9&_.-]{0,63}")


def write(out: Path, day: date | None, *, per_client: bool = False) -> None:
    warehouse.require_file(out)
    with locked(out) as folder, folder.open_published() as db:
        warehouse.require_passed_build(db)
        shown = out / notice_folder.NAME
        written = notice_folder.dates(folder)
        known = _known_dates(db)
        chosen = _choose(known, written, day, out)
        for known_date in chosen:
            cum_date = known_date["position_date"]
            with notice_folder.replacing(folder, cum_date) as staged:
                members, clients = _write_date(db, cum_date, staged)
            if members:
                screen.say(
                    f"Wrote notices for {screen.count(clients, 'client')} of "
                    f"{screen.count(members, 'trading member')} in {shown / str(cum_date)}."
                )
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


def _known_dates(db: Connection) -> list[Row]:
    """Each date that was ever built, with the ex-dates of the actions that gave it results."""
    query = f"""
        with attempts as (
            select position_date, run_id in (select run_id from marts.runs) as has_passed
            from {warehouse.mart(db, "run_dates")}
            qualify row_number() over (
                partition by position_date order by run_number desc nulls last, run_at desc
            ) = 1
        ),
        results as (
            select position_date, list(ex_date) as ex_dates from marts.corporate_actions
            where status in ('adjusted', 'closed') group by all
        )
        select position_date::date as position_date, has_passed, coalesce(ex_dates, []) as ex_dates
        from attempts left join results using (position_date) order by all
    """
    return rows(db, query)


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


def _write_date(db: Connection, day: date, folder: Path) -> tuple[int, int]:
    """Returns the numbers of trading members and of clients."""
    positions = f"""(
        select *, null::decimal(18, 2) as final_price, 'adjusted' as outcome
        from {warehouse.mart(db, "adjusted_positions")} where position_date = $1
        union all by name
        from {warehouse.mart(db, "closed_positions")} where position_date = $1
    )"""
    of_day = f"from {warehouse.mart(db, 'corporate_actions')} where position_date = ?"
    actions = {action["symbol"]: action for action in rows(db, of_day, day)}
    summary = f"""
        select
            trading_member, list(distinct symbol order by symbol) as symbols,
            count(distinct ({", ".join(_CLIENT)})) as clients, count(*) as positions
        from {positions} group by all
    """
    members = {member["trading_member"]: member for member in rows(db, summary, day)}
    _refuse_unsafe(members)
    # The last two columns are differences for the page to show, and stay out of the CSV.
    in_order = f"""
        select
            *,
            abs(long_value - short_value - carry_forward_long_value + carry_forward_short_value)
                as value_deducted,
            rounding_residue * sign(long_quantity - short_quantity) as rounding_excess
        from {positions}
        order by
            trading_member, {", ".join(_CLIENT)},
            symbol, instrument, expiry_date, strike_price, option_type
    """
    with screen.stage("Notices") as tick:
        result = db.execute(in_order, [day])
        position = namedtuple("position", [column[0] for column in result.description])  # type: ignore[misc]
        total = sum(member["positions"] for member in members.values())
        stream = map(position._make, render.stream(result, total, tick))
        for code, held in groupby(stream, attrgetter("trading_member")):
            render.write(
                folder / f"{code}.html",
                "notice.html",
                day=day,
                member=members[code],
                actions=actions,
                clients=_by_client(_also_to_csv(held, folder / f"{code}.csv")),
            )
    return len(members), sum(member["clients"] for member in members.values())


def _refuse_unsafe(codes: Iterable[str | None]) -> None:
    """A build refuses these too, but not every warehouse comes from a build of exdate's."""
    seen: set[str] = set()
    for code in codes:
        if not code or not _SAFE_IN_FILE_NAME.fullmatch(code) or code.upper() in seen:
            raise ExdateError(
                f"No notice was written: the trading member code {code!r} in the warehouse cannot "
                "name a file of its own. Correct it in the positions, and run that date again."
            )
        seen.add(code.upper())  # Some disks take abc.html and ABC.html for one file.


def _also_to_csv(positions: Iterable[Any], path: Path) -> Iterator[Any]:
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        for number, position in enumerate(positions):
            if number == 0:
                writer.writerow(position._fields[:-2])
            writer.writerow(map(problem_list.defused, position[:-2]))
            yield position


def _by_client(positions: Iterable[Any]) -> Iterator[list[list[Any]]]:
    """Each client's positions, in a list for each symbol."""
    for _, held in groupby(positions, attrgetter(*_CLIENT)):
        yield [list(in_symbol) for _, in_symbol in groupby(held, attrgetter("symbol"))]
