"""Reads what a night came to from the marts, for the terminal and for the caller."""

from datetime import date

from exdate import result
from exdate.engine.warehouse import Connection, Row, columns_of, mart, rows, value
from exdate.errors import Problem
from exdate.load.layouts import any_positions
from exdate.terminal.screen import plain
from exdate.terminal.summary import MOST_POSITIONS, Results, is_change, member_files


def gather(db: Connection, manifests: list[Row]) -> Results:
    run_id = value(db, "select run_id from marts.warehouse_state")
    dates = "select position_date, is_restated from marts.run_dates where run_id = ? order by 1"
    is_restated = dict(db.execute(dates, [run_id]).fetchall())
    days = [*is_restated, *(content["position_date"] for content in manifests)]
    of_these_days = "(position_date is null or position_date in (select unnest(?::date[])))"
    # Years of NSE's list are of no interest tonight.
    is_news = """(
        position_date is not null or purpose is null or status = 'positions_on_other_date'
        or (status = 'upcoming' and is_held)
    )"""
    actions = f"from {mart(db, 'corporate_actions')} where {of_these_days} and"
    outcomes = f"""
        select replace(outcome, '_', ' '), sum(positions) from marts.position_outcomes
        where {of_these_days} group by all order by all
    """
    changes = f"""
        select position_date, change, count(*) positions, list_sort(list(distinct symbol)) symbols
        from {mart(db, "restatements")} where run_id = ? group by all order by all
    """
    return Results(
        is_restated,
        rows(db, f"{actions} {is_news} order by ex_date, symbol", days),
        db.execute(outcomes, [days]).fetchall(),
        manifests,
        run_id,
        tuple(rows(db, changes, run_id)),
        value(db, f"select count(*) {actions} not {is_news}", days),
        tuple(_renamed(db, run_id, days)),
    )


def _renamed(db: Connection, run_id: str, days: list[date]) -> list[Row]:
    """The adjusted positions that came from brokers' exports."""
    inputs = f"select source_file from {mart(db, 'run_inputs')} where run_id = ? and layout = ?"
    files = [name for (name,) in db.execute(inputs, [run_id, any_positions.NAME]).fetchall()]
    if not files or not columns_of(db, "marts", "contract_changes"):  # Spark's copy has none.
        return []

    def spelt(strike: str) -> str:
        """For a contract that no bhavcopy names."""
        terms = f"if(instrument = 'FUTSTK', 'FUT', held.{strike} || ' ' || option_type)"
        return f"concat_ws(' ', symbol, strftime(expiry_date, '%d-%b-%Y'), {terms})"

    named = f"""
        select
            client_code,
            coalesce(trading_symbol, {spelt("strike_price")}) as old_name,
            coalesce(adjusted_trading_symbol, {spelt("adjusted_strike_price")}) as new_name,
            long_quantity - short_quantity as quantity,
            adjusted_long_quantity - adjusted_short_quantity as new_quantity
        from {mart(db, "adjusted_positions")} as held
        left join {mart(db, "contract_changes")}
            using (symbol, ex_date, instrument, expiry_date, strike_price, option_type)
        where position_date in (select unnest(?::date[])) and source_file in (select unnest(?))
        order by position_date, position_number
        limit {MOST_POSITIONS + 1}
    """
    return rows(db, named, days, files)


def as_result(results: Results, problems: list[Problem]) -> result.Result:
    actions = [
        result.Action(
            *(row["symbol"], str(row["ex_date"]), _text(row["last_cum_date"]), row["terms"]),
            *(row["status"], row["positions"], plain(row["factor"]) or None, row["terms_source"]),
            *(row["circular"], row["source_file"], row["source_line"], row["source_page"]),
            *(row["confirmed_by"], row["disagreeing_sources"]),
        )
        for row in sorted(results.actions, key=lambda row: not is_change(row))
    ]
    return result.Result(
        "published" if any(map(is_change, results.actions)) else "nothing_to_adjust",
        results.run_id,
        list(map(str, results.is_restated)),
        member_files(results),
        actions,
        list(map(result.Problem.of, problems)),
        [str(day) for day, again in results.is_restated.items() if again],
    )


def _text(day: date | None) -> str | None:
    return str(day) if day else None
