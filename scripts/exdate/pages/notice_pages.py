"""A date's notices: for each trading member a page and a CSV, and a page for each client."""

from collections import namedtuple
from collections.abc import Iterable, Iterator
from contextlib import ExitStack
from datetime import date
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple

from exdate.engine import warehouse
from exdate.engine.warehouse import Connection, rows
from exdate.pages import mail, render
from exdate.publish import csv_lists, notice_names
from exdate.terminal import screen

_ACCOUNT = "client_code, account_type, clearing_member"
_SUMMARY = f"""
    select
        trading_member, list(distinct symbol order by symbol) as symbols,
        count(distinct ({_ACCOUNT})) as clients, count(*) as positions
    from {{positions}} group by all
"""
# The last two columns are differences for the page to show, and stay out of the CSV. Its readers
# may count columns, so one that the marts gained later goes behind the others.
_IN_ORDER = f"""
    select
        * exclude (intrinsic_residue),
        intrinsic_residue,
        abs(long_value - short_value - carry_forward_long_value + carry_forward_short_value)
            as value_deducted,
        rounding_residue * sign(long_quantity - short_quantity) as rounding_excess
    from {{positions}}
    order by trading_member, {_ACCOUNT}, symbol, instrument, expiry_date, strike_price, option_type
"""
# Where codes differ only in case, none keeps its name: asked for abc.html, some disks give ABC's.
_NAMESAKES = """
    from (select distinct trading_member, client_code, account_type from {positions})
    qualify
        count(distinct client_code) over (partition by trading_member, upper(client_code)) > 1
        or (account_type != 'C' and count(*) over (partition by trading_member, client_code) > 1)
"""


class Written(NamedTuple):
    members: int
    clients: int
    pages: int
    renamed: int  # pages that are not at <trading member>/<client>.html


class _ClientPages:
    """Writes each client's own page, and its line in the list of them."""

    def __init__(self, folder: Path, day: date, namesakes: set[Any], held: ExitStack) -> None:
        self._folder, self._day, self._namesakes = folder, day, namesakes
        self._homes: dict[str, str] = {}
        self.pages = self.renamed = 0
        self._list = held.enter_context(csv_lists.writing(folder / notice_names.LIST))
        self._list(notice_names.LIST_COLUMNS)

    def write(self, positions: list[Any], sheets: list[str]) -> None:
        first = positions[0]
        key = member, code, account = first.trading_member, first.client_code, first.account_type
        if member not in self._homes:
            self._homes[member] = notice_names.safe(member)
            (self._folder / self._homes[member]).mkdir()
        own = notice_names.marked(code, account) if key in self._namesakes else None
        name = f"{self._homes[member]}/{own or notice_names.safe(code)}"
        page = mail.page(
            "<br>\n".join(sheets),
            mark=f"{self._day} {name}",
            symbols=sorted({position.symbol for position in positions}),
            dated=self._day,
        )
        with (self._folder / f"{name}.html").open("xb") as file:
            file.write(page.encode())
        self._list((self._day, *key, f"{name}.html"))
        self.pages += 1
        self.renamed += name != f"{member}/{code}"


def write(db: Connection, day: date, folder: Path, *, per_client: bool) -> Written:
    positions = f"""(
        select *, null::decimal(18, 2) as final_price, 'adjusted' as outcome
        from {warehouse.mart(db, "adjusted_positions")} where position_date = $1
        union all by name
        from {warehouse.mart(db, "closed_positions")} where position_date = $1
    )"""
    summary = rows(db, _SUMMARY.format(positions=positions), day)
    members = {member["trading_member"]: member for member in summary}
    notice_names.refuse_unsafe(members)
    of_day = f"from {warehouse.mart(db, 'corporate_actions')} where position_date = ?"
    actions = {action["symbol"]: action for action in rows(db, of_day, day)}
    # There can be a million sheets, so what they share is rendered once.
    parts = render.macros("notice_sheet.html")
    shared = {
        "stories": {symbol: parts.story(action) for symbol, action in actions.items()},
        "reasons": {symbol: parts.reason(action) for symbol, action in actions.items()},
        "dated": render.macros("parts.html").when(day),
    }
    with screen.stage("Notices") as tick, ExitStack() as held:
        own = None
        if per_client and members:
            namesakes = db.execute(_NAMESAKES.format(positions=positions), [day]).fetchall()
            own = _ClientPages(folder, day, set(namesakes), held)
        result = db.execute(_IN_ORDER.format(positions=positions), [day])
        position = namedtuple("position", [column[0] for column in result.description])  # type: ignore[misc]
        total = sum(member["positions"] for member in summary)
        stream = map(position._make, render.stream(result, total, tick))
        for code, of_member in groupby(stream, attrgetter("trading_member")):
            render.write(
                folder / f"{code}.html",
                "notice.html",
                day=day,
                member=members[code],
                actions=actions,
                sheets=_sheets(_also_to_csv(of_member, folder / f"{code}.csv"), shared, own),
            )
    clients = sum(member["clients"] for member in summary)
    return Written(len(members), clients, own.pages if own else 0, own.renamed if own else 0)


def _also_to_csv(positions: Iterable[Any], path: Path) -> Iterator[Any]:
    with csv_lists.writing(path) as write_row:
        for number, position in enumerate(positions):
            if number == 0:
                write_row(position._fields[:-2])
            write_row(position[:-2])
            yield position


def _sheets(
    positions: Iterable[Any], shared: dict[str, Any], own: _ClientPages | None
) -> Iterator[str]:
    """A sheet for each account. A client's own page has one for each of its clearing members."""
    sheet = render.macros("notice_sheet.html").sheet
    for _, group in groupby(positions, attrgetter("client_code", "account_type")):
        held = list(group)
        sheets = [
            sheet(_runs(cleared, "symbol"), **shared) for cleared in _runs(held, "clearing_member")
        ]
        if own:
            own.write(held, sheets)
        yield from sheets


def _runs(positions: list[Any], column: str) -> list[list[Any]]:
    return [list(run) for _, run in groupby(positions, attrgetter(column))]
