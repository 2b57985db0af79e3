"""The preview's index.html and positions.csv, and its summary on the terminal."""

from datetime import date
from pathlib import Path

from exdate.engine import project
from exdate.engine.warehouse import Connection, Row, rows, value
from exdate.errors import Problem
from exdate.pages import render
from exdate.publish import csv_lists
from exdate.terminal import screen

MOST_MEMBERS = 200
MOST_POSITIONS = 500
MOST_QUESTIONS_ON_SCREEN = 3

_LIKELIHOODS = {"likely": "likely", "close": "too close to call", "unlikely": "unlikely"}
_FORECAST = """
    dividend_percent, threshold_percent, likelihood, strike_price_if_adjusted,
    futures_price_if_adjusted
"""

_ESTIMATES = "string_agg(distinct estimates, ' ') as estimates"
_CLIENTS = "count(distinct (clearing_member, trading_member, account_type, client_code)) as clients"
_SHARES = "sum(columns('^(adjusted_)?(long|short)_quantity$'))"
_FATE = """
    case
        when outcome = 'closed' then 'closed early'
        when outcome = 'expires_first' then 'expires first'
        when likelihood is not null then 'forecast'
        when outcome = 'open_question' then 'not settled'
        else outcome
    end as fate
"""
_TOUCHED = "preview.preview_positions where outcome != 'expires_first'"

_ACTIONS = f"""
    select actions.*, coalesce(columns('^(members|clients|touched)$'), 0)
    from preview.preview_actions as actions
    left join (
        select
            symbol, ex_date, count(distinct trading_member) as members, {_CLIENTS},
            count(*) as touched
        from {_TOUCHED} group by all
    ) using (symbol, ex_date)
    order by last_cum_date, symbol, ex_date
"""
_BY_ACTION = {
    "expiries": f"""
        select
            symbol, ex_date, expiry_date, {_FATE}, count(*) as positions,
            concat_ws(
                ' ', string_agg(distinct estimates, ' '),
                any_value('futures_price_if_adjusted') filter (
                    futures_price_if_adjusted is not null and last_cum_date > position_date
                )
            ) as estimates,
            max(columns('market_lot$|^settlement_price$|futures_price'))
        from preview.preview_positions group by all order by expiry_date, fate
    """,
    "strikes": f"""
        select
            symbol, ex_date, strike_price, adjusted_strike_price, strike_price_if_adjusted,
            count(*) as positions,
            sum(long_quantity + short_quantity) as quantity,
            sum(adjusted_long_quantity + adjusted_short_quantity) as adjusted_quantity,
            replace(string_agg(distinct estimates, ' '), '_long_quantity', '_quantity')
                .replace('_short_quantity', '_quantity') as estimates
        from {_TOUCHED}
            and instrument = 'OPTSTK' and (outcome = 'adjusted' or likelihood is not null)
        group by all order by strike_price, adjusted_strike_price
    """,
    "members": f"""
        select * from (
            select
                symbol, ex_date, trading_member, {_CLIENTS}, count(*) as positions, {_SHARES},
                {_ESTIMATES},
                string_agg(distinct clearing_member, ', ' order by clearing_member)
                    as clearing_members
            from {_TOUCHED} group by all
        )
        qualify row_number() over (
            partition by symbol, ex_date order by positions desc, trading_member
        ) <= {MOST_MEMBERS}
        order by positions desc, trading_member
    """,
}
_POSITIONS = f"""
    select
        * replace (
            nullif(strike_price, 0) as strike_price,
            nullif(adjusted_strike_price, 0) as adjusted_strike_price,
            nullif(strike_price_if_adjusted, 0) as strike_price_if_adjusted
        ),
        if(instrument = 'FUTSTK', 'future', option_type) as kind, {_FATE}
    from preview.preview_positions where symbol = ? and ex_date = ?
    order by outcome = 'expires_first', position_number limit {MOST_POSITIONS}
"""


def write(
    db: Connection, folder: Path, days: int, problems: list[Problem], held_on: date | None = None
) -> None:
    """`held_on` dates the positions, which a preview with no action could not otherwise do."""
    folder.mkdir(parents=True, exist_ok=True)
    actions = rows(db, _ACTIONS)
    keys = [(action["symbol"], action["ex_date"]) for action in actions]
    render.write(
        folder / "index.html",
        "preview.html",
        days=days,
        held_on=held_on or max((action["position_date"] for action in actions), default=None),
        problems=problems,
        actions=actions,
        likelihoods=_LIKELIHOODS,
        positions={key: rows(db, _POSITIONS, *key) for key in keys},
        **{
            name: render.split(rows(db, query), "symbol", "ex_date")
            for name, query in _BY_ACTION.items()
        },
    )
    with screen.stage("Write the positions") as tick:
        _write_positions(db, folder / "positions.csv", tick)


def _write_positions(db: Connection, path: Path, tick: screen.Tick) -> None:
    total = value(db, "select count(*) from preview.preview_positions")
    # Its readers may count columns, so one that the mart gained later goes behind the others.
    later = "intrinsic_residue"
    columns = [name for name in project.mart_columns("adjusted_positions") if name != later]
    result = db.execute(f"""
        select {", ".join(columns)}, last_cum_date, outcome, estimates, {_FORECAST}, {later}
        from preview.preview_positions order by position_number, ex_date, symbol
    """)
    headings = [column[0] for column in result.description]
    csv_lists.write(path, headings, render.stream(result, total, tick))


def show(db: Connection, *, has_warnings: bool = False) -> None:
    actions = rows(db, _ACTIONS)
    forecasts = [action for action in actions if action["status"] == "forecast"]
    news = [row for row in actions if row["status"] not in ("ordinary_dividend", "forecast")]
    outlooks = {"adjusted": "will be adjusted", "closed": "will be closed early"}
    if news:
        screen.table(
            ["Symbol", "Last cum date", "Action", "Outlook", ">Members", ">Clients", ">Positions"],
            (
                [
                    *(action[key] for key in ("symbol", "last_cum_date", "terms")),
                    outlooks.get(action["status"], "open question")
                    + (" (estimate)" if action["is_estimate"] else ""),
                    *(action[key] for key in ("members", "clients", "touched")),
                ]
                for action in news
            ),
        )
    if forecasts:
        _show_forecasts(forecasts)
    elif not news and has_warnings:
        screen.say("No adjustment was found, but the warnings below leave that in doubt.")
    elif not news:
        screen.say("No action in the input will change these positions in the coming days.")
    questions = [action for action in news if action["status"] == "open_question"]
    for action in questions[:MOST_QUESTIONS_ON_SCREEN]:
        asked = action["question"] or action["status_reason"]
        screen.say(f"Open question, {action['symbol']}: {asked}", style="yellow")
    if others := questions[MOST_QUESTIONS_ON_SCREEN:]:
        screen.say(f"The page has {screen.count(len(others), 'more open question')}.")
    if ordinary := len(actions) - len(news) - len(forecasts):
        screen.say(f"{screen.count(ordinary, 'ordinary dividend')} will change nothing.")


def _show_forecasts(forecasts: list[Row]) -> None:
    screen.say("Dividends that the exchange has yet to show:", style="bold")
    screen.table(
        ["Symbol", "Last cum date", ">Dividend", ">Of price", ">Threshold", "Adjustment"],
        (
            [
                action["symbol"],
                action["last_cum_date"],
                render.price(action["dividend"]),
                f"{action['dividend_percent']}%",
                f"{action['threshold_percent']}%",
                _LIKELIHOODS[action["likelihood"]],
            ]
            for action in forecasts
        ),
    )
    screen.say(
        "The contract master of each last cum date's evening will settle these, so there is "
        "nothing to decide. If one is adjusted, its strikes and futures prices fall by the "
        "dividend. The page has those figures."
    )
