"""A date's report.html: one page, with no script and nothing to fetch."""

from collections import defaultdict
from functools import cache
from pathlib import Path

from jinja2 import Environment, PackageLoader, StrictUndefined, Template

from exdate.screen import plain
from exdate.warehouse import Connection, Row, rows

MOST_WARNINGS = 200
MOST_RESIDUES = 10
_QUANTITIES = "long_quantity, adjusted_long_quantity, short_quantity, adjusted_short_quantity"

_BY_SYMBOL = {
    "strikes": """
        select
            symbol, strike_price, unrounded_strike_price, adjusted_strike_price, strike_source,
            sum(positions) as positions,
            sum(long_quantity + short_quantity) as quantity,
            sum(adjusted_long_quantity + adjusted_short_quantity) as adjusted_quantity
        from marts.adjusted_contracts where position_date = ? and instrument = 'OPTSTK'
        group by all order by strike_price
    """,
    "expiries": """
        select
            symbol, expiry_date, market_lot, unrounded_market_lot, adjusted_market_lot, lot_source,
            max(settlement_price) as settlement_price,
            max(adjusted_futures_price) as adjusted_futures_price
        from marts.adjusted_contracts where position_date = ?
        group by all order by expiry_date
    """,
    "members": """
        select
            symbol, member_role, member_code,
            sum(columns('^positions|quantity|residue')),
            sum(long_value + short_value) as value,
            sum(carry_forward_long_value + carry_forward_short_value) as carry_forward_value
        from marts.member_summary where position_date = ?
        group by grouping sets ((symbol, member_role, member_code), (symbol, member_role))
        order by member_code nulls last
    """,
    "residues": f"""
        select symbol, trading_member, client_code, expiry_date, {_QUANTITIES}, rounding_residue
        from marts.adjusted_positions where position_date = ? and rounding_residue != 0
        qualify row_number() over (
            partition by symbol order by abs(rounding_residue) desc, position_number
        ) <= {MOST_RESIDUES}
        order by abs(rounding_residue) desc, position_number
    """,
    "closures": """
        select
            symbol, clearing_member, trading_member, count(*) as positions,
            sum(columns('delivery_quantity|delivery_value|final_mark|cash_settlement'))
        from marts.closed_positions where position_date = ?
        group by symbol, clearing_member, trading_member order by clearing_member, trading_member
    """,
}


@cache
def _template() -> Template:
    environment = Environment(
        loader=PackageLoader("exdate"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda cell: "" if cell is None else cell,
    )
    environment.filters["plain"] = plain
    return environment.get_template("report.html")


def write(db: Connection, path: Path, manifest: Row) -> None:
    day = manifest["position_date"]
    sections: dict[str, dict[str, list[Row]]] = {}
    for name, query in _BY_SYMBOL.items():
        sections[name] = defaultdict(list)
        for row in rows(db, query, day):
            sections[name][row["symbol"]].append(row)
    actions = "from marts.corporate_actions where position_date = ? order by symbol"
    outcomes = """
        select outcome, sum(positions) as positions from marts.position_outcomes
        where position_date = ? group by all order by outcome
    """
    warnings = f"""
        select *, count(*) over () as total from marts.run_warnings
        where run_id = ? and coalesce(position_date = ?, true)
        order by source_file, source_line, code limit {MOST_WARNINGS}
    """
    page = _template().render(
        manifest=manifest,
        actions=rows(db, actions, day),
        outcomes=rows(db, outcomes, day),
        warnings=rows(db, warnings, manifest["run_id"], day),
        **sections,
    )
    path.write_text(page, encoding="utf-8")
