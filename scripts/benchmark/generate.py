"""Made-up books. The same arguments always give the same rows."""

import gzip
from datetime import date, timedelta
from pathlib import Path

import duckdb

SYMBOLS, BONUS_SYMBOLS, MEMBERS = 200, 5, 1000
DAY = date(2026, 3, 10)
EXPIRIES = "['2026-03-30', '2026-04-28', '2026-05-26']"


def _book(rows: int, days: list[date], all_adjusted: bool) -> duckdb.DuckDBPyConnection:
    """Views of a book in which a tenth of the rows, or all, are in symbols that go ex-bonus."""
    db = duckdb.connect()
    db.execute(f"""
        set enable_progress_bar = false;

        -- Each earlier day has symbols of its own, for none goes ex-bonus day after day.
        create view days as
        select
            position_date,
            if(position_date = '{DAY}', 'STOCK', 'OLD' || replace(position_date[3:], '-', ''))
                || '%03d' as symbols
        from unnest({[str(day) for day in days]}) as listed (position_date);

        create view calendar as select position_date as date, 'session' as kind from days;

        create view corporate_actions as
        select
            printf(symbols, stock) as symbol, position_date::date + 1 as ex_date,
            'bonus' as action, 1 + stock % 3 as new_shares, 1 + stock as held_shares
        from range({BONUS_SYMBOLS}) as stocks (stock), days;

        create view contracts as
        select
            position_date, printf(symbols, stock) as symbol,
            {EXPIRIES}[month + 1] as expiry_date, 175 + 25 * stock as market_lot,
            900.15 + stock + 3 * month as settlement_price
        from range({SYMBOLS}) as stocks (stock), range(3) as months (month), days;

        -- Each client holds five contracts, which differ in strike or in being the future.
        create view positions as
        with draws as (
            select
                row // 5 as client,
                row % 5 as slot,
                hash(row) // 7 as draw,
                hash(client) % {MEMBERS} as member,
                slot = 0 and draw % 10 < 7 as is_future,
                if(
                    {all_adjusted} or draw // 10 % 10 = 0,
                    draw // 100 % {BONUS_SYMBOLS},
                    {BONUS_SYMBOLS} + draw // 100 % {SYMBOLS - BONUS_SYMBOLS}
                ) as stock,
                (175 + 25 * stock) * (1 + draw // 1000003 % 12) as quantity
            from range({rows}) as numbers (row)
        )
        select
            position_date,
            printf('M%05d', member % 100) as clearing_member,
            printf('%05d', member) as trading_member,
            printf('K%08d', client) as client_code,
            if(is_future, 'FUTSTK', 'OPTSTK') as instrument,
            printf(symbols, stock) as symbol,
            {EXPIRIES}[(1 + draw // 10007 % 3)::int] as expiry_date,
            if(is_future, null, 700 + 10 * (5 * (draw // 101 % 9) + slot)) as strike_price,
            if(is_future, null, if(draw // 13 % 2 = 0, 'CE', 'PE')) as option_type,
            if(draw // 17 % 2 = 0, quantity, 0) as long_quantity,
            quantity - long_quantity as short_quantity
        from draws, days
    """)
    return db


def _write(db: duckdb.DuckDBPyConnection, folder: Path, *tables: str) -> Path:
    folder.mkdir(parents=True)
    for table in tables:
        db.view(table).write_csv(str(folder / f"{table}.csv"))
    return folder


def market_day(folder: Path, rows: int, all_adjusted: bool = False) -> Path:
    db = _book(rows, [DAY], all_adjusted)
    return _write(db, folder, "positions", "contracts", "corporate_actions")


def earlier_days(folder: Path, days: int, rows_a_day: int) -> Path:
    """Only rows that are adjusted: the others are counted, and leave no row in the history."""
    db = _book(rows_a_day, [DAY - timedelta(days=back) for back in range(1, days + 1)], True)
    return _write(db, folder, "positions", "contracts", "corporate_actions", "calendar")


def quiet_night(folder: Path, day: date) -> Path:
    """A few positions, and an action on a symbol that nobody holds."""
    db = _book(5, [DAY], False)
    db.execute(f"""
        create table few as select * replace ('{day}' as position_date) from positions;
        create or replace view positions as from few;
        create or replace view corporate_actions as
        select 'UNHELD' as symbol, '{day}'::date + 1 as ex_date, 'bonus' as action,
            1 as new_shares, 1 as held_shares
    """)
    return _write(db, folder, "positions", "corporate_actions")


def market_day_as_ps03(folder: Path, rows: int) -> Path:
    """The same day as one gzipped F_PS03 file for each trading member."""
    db = _book(rows, [DAY], False)
    _write(db, folder, "contracts", "corporate_actions")
    db.execute("""
        create table lines as
        select trading_member, concat_ws(
            ',', strftime(position_date::date, '%d-%b-%Y'), 'F', if(option_type is null, 'G', 'S'),
            clearing_member, 'M', trading_member, 'C', client_code, instrument, symbol,
            strftime(expiry_date::date, '%d-%b-%Y'), coalesce(strike_price, 0)::decimal(9, 2),
            coalesce(option_type, 'FF'), 0, held, '0,0.00,0,0.00', held, '0,0', held,
            settlement_price, '0.00,0.00,0.00,0.00'
        ) as line
        from (from positions select *, long_quantity || ',0,' || short_quantity || ',0' as held)
        inner join contracts using (position_date, symbol, expiry_date)
        order by trading_member
    """)
    for member in (f"{number:05}" for number in range(MEMBERS)):
        query = "select string_agg(line || chr(10), '') from lines where trading_member = ?"
        if text := db.execute(query, [member]).fetchall()[0][0]:
            path = folder / f"F_PS03_{member}_{DAY:%d%m%Y}.CSV.gz"
            path.write_bytes(gzip.compress(text.encode(), 6))
    return folder
