"""A broker's night: its positions, and made-up downloads as large as the exchange's own."""

from datetime import timedelta
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile

import duckdb

from benchmark.generate import DAY, EXPIRIES, SYMBOLS

EX_DATE = DAY + timedelta(days=1)
BONUS_SYMBOL, DIVIDEND_SYMBOL, DIVIDEND = "STOCK000", "STOCK001", 25
LISTED_STRIKES, TRADED_STRIKES, LIST_ROWS, MASTER_COLUMNS = 66, 30, 20_000, 150

_CONTRACTS = f"""
    create table listed as
    select
        35000 + row_number() over (order by stock, month, rung, option_type) as id,
        printf('STOCK%03d', stock) as symbol,
        {EXPIRIES}[month + 1]::date as expiry,
        option_type,
        option_type is null as is_future,
        if(is_future, null, 700 + 10 * rung) as strike,
        175 + 25 * stock as lot,
        900.15 + stock + 3 * month as price,
        rung < {TRADED_STRIKES} as is_traded
    from
        range({SYMBOLS}) as stocks (stock), range(3) as months (month),
        range({LISTED_STRIKES}) as rungs (rung),
        (values ('CE'), ('PE'), (null)) as kinds (option_type)
    where option_type is not null or rung = 0;

    create table traded as
    select *, row_number() over (order by id) - 1 as place from listed where is_traded;

    create macro seconds(day, hours) as epoch(day::date)::bigint - 315532800 + (3600 * hours)::int
"""
# A client's five contracts lie a fifth of the market apart, so none is held twice.
_POSITIONS = f"""
    with draws as (
        select
            row // 5 as client,
            (hash(client) % contracts + row % 5 * (contracts // 5)) % contracts as place,
            hash(row) % 2 = 0 as is_long,
            1 + row % 12 as lots
        from range($rows) as numbers (row), (select count(*) as contracts from traded)
    )
    select
        '{DAY}' as position_date, 'M00001' as clearing_member, '00001' as trading_member,
        printf('K%08d', client) as client_code, if(is_future, 'FUTSTK', 'OPTSTK') as instrument,
        symbol, expiry as expiry_date, strike as strike_price, option_type,
        if(is_long, lots * lot, 0) as long_quantity, if(is_long, 0, lots * lot) as short_quantity
    from draws inner join traded using (place)
    order by client, place
"""
_BHAVCOPY = f"""
    select
        '{DAY}' as TradDt, '{DAY}' as BizDt, 'FO' as Sgmt, 'NSE' as Src,
        if(is_future, 'STF', 'STO') as FinInstrmTp, id as FinInstrmId, null as ISIN,
        symbol as TckrSymb, null as SctySrs, expiry as XpryDt, expiry as FininstrmActlXpryDt,
        strike::decimal(9, 2) as StrkPric, option_type as OptnTp,
        concat(symbol, strftime(expiry, '%y%b'), strike, option_type) as FinInstrmNm,
        if(is_future, price, 15.35) as OpnPric, OpnPric as HghPric, OpnPric as LwPric,
        OpnPric as ClsPric, OpnPric as LastPric, OpnPric as PrvsClsgPric, price as UndrlygPric,
        OpnPric as SttlmPric, 700 * lot as OpnIntrst, 0 as ChngInOpnIntrst, 166 as TtlTradgVol,
        166 * lot * price as TtlTrfVal, 150 as TtlNbOfTxsExctd, 'F1' as SsnId, lot as NewBrdLotQty,
        null as Rmks, null as Rsvd1, null as Rsvd2, null as Rsvd3, null as Rsvd4
    from traded order by hash(id)
"""
_LIST = f"""
    with actions (symbol, purpose, ex_date) as (
        select
            printf('STOCK%03d', hash(row) % 1000),
            [
                'Annual General Meeting', 'Annual General Meeting', 'Interest Payment',
                'Interim Dividend - Rs ' || 1 + row % 7 || ' Per Share',
                'Annual General Meeting/Dividend - Rs ' || 1 + row % 89 / 10 || ' Per Share'
            ][1 + row % 5],
            date '2026-02-23' - (7 * (row // 40) - row % 4)::int
        from range({LIST_ROWS}) as numbers (row)
        union all select '{BONUS_SYMBOL}', 'Bonus 1:1', date '{EX_DATE}'
        union all select '{DIVIDEND_SYMBOL}', 'Dividend - Rs {DIVIDEND} Per Share', date '{EX_DATE}'
    )
    select
        symbol as "SYMBOL", symbol || ' Industries Limited' as "COMPANY NAME", 'EQ' as "SERIES",
        purpose as "PURPOSE", 10 as "FACE VALUE", strftime(ex_date, '%d-%b-%Y') as "EX-DATE",
        "EX-DATE" as "RECORD DATE", '-' as "BOOK CLOSURE START DATE", '-' as "BOOK CLOSURE END DATE"
    from actions order by ex_date, symbol, purpose
"""
# The next session's contracts, in paise and in seconds from 1980, with both actions applied.
_MASTER = {
    "FinInstrmId": "id",
    "FinInstrmNm": "if(is_future, 'FUTSTK', 'OPTSTK')",
    "TckrSymb": "symbol",
    "XpryDt": "seconds(expiry, 14.5)",
    "StrkPric": f"""coalesce(case symbol
        when '{BONUS_SYMBOL}' then 50 * strike
        when '{DIVIDEND_SYMBOL}' then 100 * (strike - {DIVIDEND})
        else 100 * strike end, -1)""",
    "OptnTp": "coalesce(option_type, 'XX')",
    "MinLot": f"lot * if(symbol = '{BONUS_SYMBOL}', 2, 1)",
    "NewBrdLotQty": "MinLot",
    "BidIntrvl": "5",
    "StartDt": f"seconds(if(is_traded, '2026-01-28', '{EX_DATE}'), 0)",
    "BasePric": "(100 * price)::int",
    "DelFlg": "'N'",
    "StockRcrdDt": f"seconds('{DAY}', 17.5)",
    "CorpAdjstmnt": "'N'",
}


def brokers_night(folder: Path, rows: int) -> Path:
    folder.mkdir(parents=True)
    db = duckdb.connect()
    db.execute(f"set enable_progress_bar = false; {_CONTRACTS}")
    db.sql(_POSITIONS, params={"rows": rows}).write_csv(str(folder / "positions.csv"))
    db.sql(_LIST).write_csv(str(folder / "CF-CA-equities.csv"), quoting="all")

    bhavcopy = folder / f"BhavCopy_NSE_FO_0_0_0_{DAY:%Y%m%d}_F_0000.csv"
    db.sql(_BHAVCOPY).write_csv(str(bhavcopy))
    with ZipFile(f"{bhavcopy}.zip", "w", ZIP_DEFLATED) as archive:
        archive.write(bhavcopy, bhavcopy.name)
    bhavcopy.unlink()

    # As in a real master, many of the other columns hold a number: some 360 bytes a row.
    others = range(MASTER_COLUMNS - len(_MASTER))
    columns = _MASTER | {f"Rsvd{n:02}": "id * 7 % 9973" if n < 32 else "null" for n in others}
    master = ", ".join(f"{value} as {name}" for name, value in columns.items())
    db.sql(f"select {master} from listed order by id").write_csv(
        str(folder / f"NSE_FO_contract_{DAY:%d%m%Y}.csv.gz"), compression="gzip"
    )
    return folder
