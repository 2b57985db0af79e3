"""A made-up year of bhavcopies as large as NSE's, with a list of the actions that they show."""

import csv
from datetime import date, timedelta
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import duckdb

from benchmark.generate import SYMBOLS
from exdate.engine import project

DAYS, CONTRACTS_A_DAY = 250, 44_000
_INDEXES, _FIRST_DAY = 5, date(2025, 1, 1)

# Every fifth session, one more stock is adjusted: by turns for a bonus and for a dividend. Each
# stock also has two ordinary dividends and a general meeting in the year, as many have in NSE's.
_MARKET = f"""
    set enable_progress_bar = false;

    create table actions as
    select stock, 3 + 5 * stock as session, if(stock % 2 = 0, 'Bonus 1:1', 'Dividend - Rs 33.50')
        as purpose
    from range({DAYS // 5}) as stocks (stock)
    union all
    select
        stock, 1 + 5 * ((7 * stock + 17 * turn) % {DAYS // 5}),
        ['Annual General Meeting', 'Dividend - Rs 2', 'Interim Dividend - Rs 1.50'][turn + 1]
    from range({SYMBOLS}) as stocks (stock), range(3) as turns (turn);

    create table grid as
    select
        stock, month, option_type,
        stock >= {SYMBOLS} as is_index,
        option_type is null as is_future,
        printf(if(is_index, 'INDEX%03d', 'STOCK%03d'), stock) as symbol,
        if(is_future, null, 700 + 10 * rung) as first_strike,
        row_number() over (order by stock, rung, option_type, month) - 1 as place
    from
        range({SYMBOLS + _INDEXES}) as stocks (stock), range(3) as months (month),
        range(1000) as rungs (rung), (values ('CE'), ('PE'), (null)) as kinds (option_type)
    where rung < if(is_future, 1, if(is_index, $index_strikes, $stock_strikes))
    order by stock, hash(place);

    -- An id lasts until its contract expires, and is then used again.
    create macro listed(number, is_new_month, expiries) as table
    select
        *,
        35000 + place - month + (month + month(expiries[1])) % 3 as id,
        expiries[month + 1] as expiry,
        stock < {DAYS // 5} and number >= 3 + 5 * stock as is_adjusted,
        if(is_adjusted and stock % 2 = 0, 2, 1) as factor,
        if(is_adjusted and stock % 2 = 1, 33.5, 0) as dividend,
        ((first_strike - dividend) / factor)::decimal(9, 2) as strike,
        (175 + 25 * stock) * factor as lot,
        ((900 + stock + hash(stock, number) % 40 - dividend) / factor)::decimal(9, 2) as share,
        hash(place, number) as draw,
        if(is_future, share + 3 * month, (1 + draw % 2000) * 0.05)::decimal(9, 2) as price,
        -- Half the options are held. Open interest moves by no more than is traded.
        if(is_future or hash(id) % 2 = 0, 20 + hash(id) // 2 % 900 + draw % 5, 0) as held,
        if(held > 0, 5 + draw // 4000 % 900 + if(is_new_month and month = 2, held, 0), 0) as traded,
        if(traded > 0, price, 0) as last_price
    from grid
"""
_UDIFF = """
    select
        $day as TradDt, $day as BizDt, 'FO' as Sgmt, 'NSE' as Src,
        if(is_index, 'ID', 'ST') || if(is_future, 'F', 'O') as FinInstrmTp, id as FinInstrmId,
        null as ISIN, symbol as TckrSymb, null as SctySrs, expiry as XpryDt,
        expiry as FininstrmActlXpryDt, strike as StrkPric, option_type as OptnTp,
        concat(
            symbol, upper(strftime(expiry, '%y%b')), rtrim(rtrim(strike::text, '0'), '.'),
            coalesce(option_type, 'FUT')
        ) as FinInstrmNm,
        last_price as OpnPric, last_price as HghPric, last_price as LwPric, price as ClsPric,
        last_price as LastPric, price + 1 as PrvsClsgPric, share as UndrlygPric,
        price as SttlmPric, held * lot as OpnIntrst, 0 as ChngInOpnIntrst, traded as TtlTradgVol,
        traded * lot * share as TtlTrfVal, traded as TtlNbOfTxsExctd, 'F1' as SsnId,
        lot as NewBrdLotQty, null as Rmks, null as Rsvd1, null as Rsvd2, null as Rsvd3,
        null as Rsvd4
    from listed($number, $is_new_month, $expiries)
"""
_LEGACY = """
    select
        if(is_future, 'FUT', 'OPT') || if(is_index, 'IDX', 'STK') as INSTRUMENT, symbol as SYMBOL,
        strftime(expiry, '%d-%b-%Y') as EXPIRY_DT, coalesce(strike, 0) as STRIKE_PR,
        coalesce(option_type, 'XX') as OPTION_TYP, last_price as OPEN, last_price as HIGH,
        last_price as LOW, price as CLOSE, price as SETTLE_PR, traded as CONTRACTS,
        (traded * lot * price * 0.00001)::decimal(18, 2) as VAL_INLAKH,
        held * lot as OPEN_INT, 0 as CHG_IN_OI,
        upper(strftime($day, '%d-%b-%Y')) as TIMESTAMP
    from listed($number, $is_new_month, $expiries)
"""
_LIST = """
    select
        printf('STOCK%03d', stock) as "SYMBOL", 'EQ' as "SERIES", purpose as "PURPOSE",
        10 as "FACE VALUE", strftime(($sessions)[session + 1], '%d-%b-%Y') as "EX-DATE"
    from actions where session < len($sessions) order by session, stock
"""


def adjustments_in(days: int) -> int:
    return len(range(3, days, 5))


def _sessions() -> list[date]:
    with (project.ROOT / "seeds" / "reference" / "trading_calendar.csv").open() as file:
        known = {row["calendar_date"]: row["is_session"] == "true" for row in csv.DictReader(file)}
    days = (_FIRST_DAY + timedelta(days=number) for number in range(2 * DAYS))
    return [day for day in days if known.get(str(day), day.weekday() < 5)]


def bhavcopies(folder: Path, days: int, contracts_a_day: int, is_legacy: bool = False) -> Path:
    """UDiFF files are zipped, as NSE serves them. Legacy ones are left plain."""
    folder.mkdir(parents=True)
    sessions = _sessions()
    # Each month's expiry is a session of its last week, and never an adjustment's ex-date.
    fit = (day for number, day in enumerate(sessions) if day.day < 28 and number % 5 != 3)
    expiries = list({(day.year, day.month): day for day in fit}.values())
    stock_strikes = max(1, contracts_a_day * 9 // 11 // (6 * SYMBOLS))
    index_strikes = max(1, (contracts_a_day - (6 * stock_strikes + 3) * SYMBOLS) // (6 * _INDEXES))
    db = duckdb.connect()
    market = _MARKET.replace("$stock_strikes", str(stock_strikes))
    db.execute(market.replace("$index_strikes", str(index_strikes + 1)))
    db.sql(_LIST, params={"sessions": sessions[:days]}).write_csv(str(folder / "CF-CA.csv"))
    for number, day in enumerate(sessions[:days]):
        open_expiries = [expiry for expiry in expiries if expiry >= day][:3]
        path = folder / f"BhavCopy_NSE_FO_0_0_0_{day:%Y%m%d}_F_0000.csv"
        if is_legacy:
            path = folder / f"fo{day:%d%b%Y}bhav.csv"
        db.execute(
            f"copy ({_LEGACY if is_legacy else _UDIFF}) to '{path}'",
            {"number": number, "day": day, "expiries": open_expiries}
            | {"is_new_month": sessions[number - 1] in expiries},
        )
        if not is_legacy:
            with ZipFile(f"{path}.zip", "w", ZIP_DEFLATED, compresslevel=1) as archive:
                archive.write(path, path.name)
            path.unlink()
    return folder
