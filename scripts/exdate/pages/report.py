"""A date's report.html: what changed and what needs a look, with the working folded beneath."""

from pathlib import Path

from exdate.engine import warehouse
from exdate.engine.warehouse import Connection, Row, rows
from exdate.errors import Problem
from exdate.pages import render

MOST_RESIDUES = 10
_QUANTITIES = "long_quantity, adjusted_long_quantity, short_quantity, adjusted_short_quantity"

# Each is the mart to read, and a query of that mart's rows for the date.
_BY_SYMBOL = {
    "strikes": (
        "adjusted_contracts",
        """
        select
            symbol, strike_price, unrounded_strike_price, adjusted_strike_price, strike_source,
            sum(positions) as positions,
            sum(long_quantity + short_quantity) as quantity,
            sum(adjusted_long_quantity + adjusted_short_quantity) as adjusted_quantity
        from tonight where instrument = 'OPTSTK'
        group by all order by strike_price, adjusted_strike_price
        """,
    ),
    "expiries": (
        "adjusted_contracts",
        """
        select
            symbol, expiry_date, market_lot, unrounded_market_lot, adjusted_market_lot, lot_source,
            max(settlement_price) as settlement_price,
            max(adjusted_futures_price) as adjusted_futures_price
        from tonight group by all order by expiry_date
        """,
    ),
    "members": (
        "member_summary",
        """
        select
            symbol, member_role, coalesce(member_code, 'All') as member,
            member_code is null as is_total,
            sum(columns('^positions|quantity|residue')),
            sum(long_value + short_value) as value,
            sum(carry_forward_long_value + carry_forward_short_value) as carry_forward_value
        from tonight
        group by grouping sets ((symbol, member_role, member_code), (symbol, member_role))
        order by member_code nulls last
        """,
    ),
    "residues": (
        "adjusted_positions",
        f"""
        select symbol, trading_member, client_code, expiry_date, {_QUANTITIES}, rounding_residue
        from tonight where rounding_residue != 0
        qualify row_number() over (
            partition by symbol order by abs(rounding_residue) desc, position_number
        ) <= {MOST_RESIDUES}
        order by abs(rounding_residue) desc, position_number
        """,
    ),
    "endings": (
        "closed_positions",
        """
        select
            symbol, if(instrument = 'FUTSTK', 'Futures', 'Options') as kind,
            replace(outcome, '_', ' ') as outcome, count(*) as positions,
            sum(columns('^(long|short)_quantity'))
        from tonight group by all order by all
        """,
    ),
    "closures": (
        "closed_positions",
        """
        select
            symbol, coalesce(clearing_member, 'All') as clearing, trading_member,
            clearing_member is null as is_total, count(*) as positions,
            sum(columns('delivery_quantity|delivery_value|final_mark|cash_settlement'))
        from tonight group by grouping sets ((symbol, clearing_member, trading_member), (symbol))
        order by clearing_member nulls last, trading_member
        """,
    ),
}


def write(db: Connection, path: Path, manifest: Row) -> None:
    day, run_id = manifest["position_date"], manifest["run_id"]

    def of_day(mart: str, query: str, *parameters: object) -> list[Row]:
        tonight = f"from {warehouse.mart(db, mart)} where position_date = ?"
        return rows(db, f"with tonight as ({tonight}) {query}", day, *parameters)

    outcomes = "select outcome, sum(positions) as positions from tonight group by all order by all"
    changes = "select change, count(*) as positions from tonight where run_id = ? group by all"
    render.write(
        path,
        "report.html",
        manifest=manifest,
        actions=of_day("corporate_actions", "from tonight order by symbol"),
        upcoming=of_day("upcoming_actions", "from tonight order by last_cum_date, symbol"),
        problems=_problems(db, manifest),
        outcomes=of_day("position_outcomes", outcomes),
        changes={
            row["change"]: row["positions"] for row in of_day("restatements", changes, run_id)
        },
        knows_changes=_knows_changes(db, run_id),
        **{name: render.split(of_day(*query), "symbol") for name, query in _BY_SYMBOL.items()},
    )


def _knows_changes(db: Connection, run_id: str) -> bool:
    """No row can mean no record: runs without a number kept none, and a copy may lack the mart."""
    numbered = f"select run_number from {warehouse.mart(db, 'runs')} where run_id = ?"
    is_numbered = warehouse.value(db, numbered, run_id) is not None
    return is_numbered and bool(warehouse.columns_of(db, "marts", "restatements"))


def _problems(db: Connection, manifest: Row) -> list[Problem]:
    query = f"""
        select severity, {", ".join(Problem._fields[1:])}
        from (
            select 'warning' as severity, * from {warehouse.mart(db, "run_warnings")}
            union all
            select 'note' as severity, * from {warehouse.mart(db, "run_notes")}
        )
        where run_id = ? and coalesce(position_date = ?, true)
        order by source_file, source_line, code, symbol, field, value
    """
    found = db.execute(query, [manifest["run_id"], manifest["position_date"]])
    return [Problem(*row) for row in found.fetchall()]
