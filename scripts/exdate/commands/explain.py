"""Prints the marts' figures for one client, each beside its rule. It computes none of them."""

import re
from datetime import date
from pathlib import Path

from exdate.commands import steps
from exdate.engine import mart_copy, project, warehouse
from exdate.engine.warehouse import Row
from exdate.errors import ExdateError
from exdate.pages import origin
from exdate.publish import annexure, manifest
from exdate.terminal import screen
from exdate.terminal.screen import plain, say

_WANTED = """
    where held.symbol = upper($1) and held.client_code = $2
        and ($3::text is null or upper($3) in (held.trading_member, held.clearing_member))
        and ($4::date is null or $4 in (held.position_date, held.ex_date))
    order by
        held.position_date, held.clearing_member, held.trading_member, held.instrument,
        held.expiry_date, held.strike_price, held.option_type
"""
_ACTION = """
    actions.terms, actions.circular, actions.purpose, actions.factor_use, actions.computed_factor,
    actions.cum_close, actions.dividend_basis, actions.status_reason, actions.terms_source,
    actions.confirmed_by, actions.disagreeing_sources, actions.source_page, actions.dividend,
    actions.source_file as action_file, actions.source_line as action_line
"""
_ADJUSTED = f"""
    select held.*, columns('unrounded_|computed_[sm]|^tick$|expiry_futures_price'), {_ACTION}
    from {{adjusted_positions}} as held
    inner join {{adjusted_contracts}}
        using (position_date, symbol, ex_date, expiry_date, strike_price, option_type)
    inner join {{corporate_actions}} as actions using (symbol, ex_date)
    {_WANTED}
"""
_CLOSED = f"""
    select held.*, actions.factor, {_ACTION}
    from marts.closed_positions as held
    inner join {{corporate_actions}} as actions using (symbol, ex_date)
    {_WANTED}
"""
_DATES = """
    select position_date from marts.corporate_actions
    where symbol = upper($1) and status in ('adjusted', 'closed')
        and ($2::date is null or $2 in (position_date, ex_date))
"""
_SOURCES = "from {term_sources} where symbol = upper(?)"
_PLACE = ("position_date", "expiry_date", "strike_price")
_CITED = {
    "Close": "cum_close",
    "Price": "settlement_price",
    "Lot": "market_lot",
    "New lot": "adjusted_market_lot",
    "Strike": "adjusted_strike_price",
}
Step = tuple[str, object, object, object, str]


def explain(
    out: Path,
    symbol: str,
    client: str,
    member: str | None,
    day: date | None,
    dbt_flags: dict[str, str] | None = None,
) -> None:
    def choose(db: warehouse.Connection) -> list[date]:
        return [found for (found,) in db.execute(_DATES, [wanted[0], day]).fetchall()]

    wanted = (symbol.strip(), client.strip(), member, day)
    with steps.reading_marts(out, dbt_flags or {}, choose, _rows_of(*wanted[:2])) as db:
        if not warehouse.has_table(db, "marts", "runs"):
            warehouse.require_passed_build(db)
        marts = {name: warehouse.mart(db, name) for name in project.marts()}
        adjusted = warehouse.rows(db, _ADJUSTED.format(**marts), *wanted)
        closed = warehouse.rows(db, _CLOSED.format(**marts), *wanted)
        if not adjusted and not closed:
            raise ExdateError(_why_none(db, symbol, client))
        sources = warehouse.rows(db, _SOURCES.format(**marts), wanted[0])
    days = {row["position_date"] for row in adjusted}
    written = {day: manifest.owned_files(out / "files" / str(day)) for day in days}
    for row in adjusted:
        _introduce(row, sources)
        screen.table(["Figure", ">Before", ">Unrounded", ">After", "Rule"], _adjustment(row))
        _name_files(row, out / "files", written[row["position_date"]])
    for row in closed:
        _introduce(row, sources)
        say(row["status_reason"])
        screen.table(["Figure", ">Amount", "Rule"], _closure(row))


def _rows_of(symbol: str, client: str) -> mart_copy.Wanted:
    """What to fetch from another target. Engines quote differently, so only plain codes narrow."""
    codes = {"symbol": symbol.upper(), "client_code": client}
    tests = [f"{name} = '{it}'" for name, it in codes.items() if re.fullmatch(r"[\w&.-]+", it)]
    held = " and ".join(tests) or "true"
    return {"adjusted_positions": held, "closed_positions": held, "term_sources": "true"}


def _why_none(db: warehouse.Connection, symbol: str, client: str) -> str:
    latest = """
        select ex_date, terms, status_reason from marts.corporate_actions where symbol = upper(?)
        order by position_date desc nulls last, ex_date desc limit 3
    """
    known = [
        f"  {action['terms']}, ex-date {action['ex_date']}: {action['status_reason']}"
        for action in warehouse.rows(db, latest, symbol)
    ]
    return "\n".join(
        [
            f"No adjusted or closed position in {symbol} matches client {client}.",
            *(known or [f"  The warehouse has no action on {symbol}."]),
            "If you expected one: client codes keep their case and leading zeros, and --member "
            "and --date narrow the search.",
        ]
    )


def _introduce(row: Row, sources: list[Row]) -> None:
    contract = f"{row['symbol']} {row['expiry_date']} " + (
        "future" if row["instrument"] == "FUTSTK" else f"{row['strike_price']} {row['option_type']}"
    )
    say(f"{contract}, client {row['client_code']}, on {row['position_date']}", style="bold")
    say(f"Members:  trading {row['trading_member']}, clearing {row['clearing_member']}")
    say(f"Source:   {row['source_file']} line {row['source_line']}")
    listed = f' ("{row["purpose"]}")' if row["purpose"] else ""
    say(f"Action:   {row['terms']}{listed}, ex-date {row['ex_date']}")
    _name_sources(row)
    cited = [it for it in sources if all(it[key] in (None, row[key]) for key in _PLACE)]
    for words in sorted({it["source_words"] for it in cited} - {None}):
        say(f'          the circular says "{words}"')
    if row["disagreeing_sources"]:
        say(f"Against:  {row['disagreeing_sources']}")
    say(f"Circular: {row['circular'] or 'not given'}")
    if row["dividend_basis"]:
        say(f"Dividend: {plain(row.get('dividend_deducted')) or 0} off ({row['dividend_basis']})")
    if row.get("factor"):
        say(f"Factor:   {plain(row['factor'])}, {_factor_rule(row)}")
    for label, term in _CITED.items():
        for source in cited:
            if source["term"] == term:
                say(f"{label + ':':9} from {source['source_file']} line {source['source_line']}")
    say()


def _name_sources(row: Row) -> None:
    giver = origin.giver({**row, "source_file": row["action_file"]})
    whose = f"{origin.NAMES[giver]}: " if giver else ""
    place = f"page {row['source_page']}" if row["source_page"] else f"line {row['action_line']}"
    say(f"Terms:    from {whose}{row['action_file']} {place}")
    if row["confirmed_by"] and giver != "contracts":
        say(f"          confirmed by the exchange's contracts: {row['confirmed_by']}")
    if source := row["terms_source"]:
        say(f"Settled:  by {origin.NAMES[source]} (terms_source {source})")


def _factor_rule(row: Row) -> str:
    if row["factor_source"] == "published":
        return f"as published (the terms give {plain(row['computed_factor']) or 'none'})"
    formulas = {
        "bonus": "(new + held) / held",
        " to ": "old face value / new",
        "rights": f"(close - benefit per share) / close, at a close of {row['cum_close']}",
    }
    used = " x ".join(formula for word, formula in formulas.items() if word in row["terms"])
    return f"computed as {used}, to 6 decimals"


def _adjustment(row: Row) -> list[Step]:
    factor, dividend = plain(row["factor"]), plain(row["dividend_deducted"])
    on_price, on_lot = ("x", "/") if row["factor_use"] == "multiply" else ("/", "x")
    net = "(old - {})" if row["dividend_deducted"] else "old"
    price_rule = net.format(dividend) + (f" {on_price} {factor}" if factor else "")
    price_rule += f", to the nearest {row['tick']}, half up"
    lot_rule = f"old {on_lot} {factor}, to the nearest share, half up" if factor else "unchanged"
    is_future = row["instrument"] == "FUTSTK"

    def figure(name: str, old: str, new: str, rule: str, source: str | None) -> Step:
        if source == "published":
            rule = f"as published; {rule}, gives {row[f'computed_{new}']}"
        return name, row[old], plain(row[f"unrounded_{new}"]), row[f"adjusted_{new}"], rule

    lines = [
        figure("Futures price", "settlement_price", "futures_price", price_rule, None)
        if is_future
        else figure("Strike", "strike_price", "strike_price", price_rule, row["strike_source"]),
        figure("Lot", "market_lot", "market_lot", lot_rule, row["lot_source"]),
    ]
    for side in ("long", "short"):
        quantity, contracts = row[f"{side}_quantity"], row[f"{side}_contracts"]
        if not quantity:
            continue
        rule = "unchanged"
        if contracts:
            rule = f"{screen.count(contracts, 'contract')} x new lot {row['adjusted_market_lot']}"
        after = row[f"adjusted_{side}_quantity"]
        lines.append((f"{side.title()} quantity", quantity, None, after, rule))
        rule = "options carry no value"
        if is_future:
            rule = f"old quantity {quantity} x {plain(row['carry_forward_price'])}, " + (
                "the price less the dividend" if row["dividend_deducted"] else "so unchanged"
            )
        after = row[f"carry_forward_{side}_value"]
        lines.append((f"{side.title()} value", row[f"{side}_value"], None, after, rule))
    if row["average_price"] is not None:
        rule = net.format(dividend) if is_future else "old"
        rule += " x old lot / new lot, to 4 decimals, half up; in no member file"
        before, after = row["average_price"], row["adjusted_average_price"]
        lines.append(("Average price", before, None, after, rule))
    if is_future:
        rule = "new quantity x new price - value; booked nowhere"
        lines.append(("Rounding residue", None, None, row["rounding_residue"], rule))
    else:
        lines += _intrinsic_value(row)
    return lines


def _intrinsic_value(row: Row) -> list[Step]:
    if row["intrinsic_residue"] is None:
        rule = "not known: the warehouse has no price for this expiry's future"
        return [("Intrinsic residue", None, None, None, rule)]
    before, after = row["expiry_futures_price"], row["adjusted_expiry_futures_price"]
    gap = "price - strike" if row["option_type"].startswith("C") else "strike - price"
    rule = f"net quantity x ({gap}, if above 0), after less before; booked nowhere"
    return [
        ("Futures price", before, None, after, "of this expiry; in no member file"),
        ("Intrinsic residue", None, None, row["intrinsic_residue"], rule),
    ]


def _closure(row: Row) -> list[tuple[str, object, str]]:
    outcome = row["outcome"].replace("_", " ")
    return [
        ("Long quantity", row["long_quantity"], "as read"),
        ("Short quantity", row["short_quantity"], "as read"),
        ("Settlement price", row["settlement_price"], "as read; futures only"),
        ("Final price", row["final_price"], "the cash-market close"),
        ("Last mark-to-market", row["final_mark_to_market"], "net quantity x (final - settlement)"),
        ("Delivery quantity", row["delivery_quantity"], f"{outcome}; above 0 is received"),
        ("Delivery price", row["delivery_price"], "the final price, or an option's strike"),
        ("Delivery value", row["delivery_value"], "delivery quantity x delivery price"),
        ("Cash settlement", row["cash_settlement"], "intrinsic value, where settled in cash"),
    ]


def _name_files(row: Row, files: Path, written: set[str]) -> None:
    paths = [
        files / str(row["position_date"]) / path
        for role in manifest.ROLES
        for kind in annexure.KINDS
        if (path := annexure.file_path(role, row["symbol"], row[f"{role}_member"], kind)) in written
    ]
    say("Files:    " + ("\n          ".join(map(str, paths)) or "not exported yet") + "\n")
