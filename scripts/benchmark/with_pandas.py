"""The job as a plain pandas script would do it: bonuses only, no checks, no history."""

import sys
from pathlib import Path

import pandas as pd

ORDER = ["symbol", "clearing_member", "trading_member", "client_code", "instrument"]
ORDER += ["expiry_date", "strike", "option_type"]


def rupees(paise: pd.Series) -> pd.Series:
    return (paise // 100).astype(str) + "." + (paise % 100).astype(str).str.zfill(2)


def main(source: Path, out: Path) -> None:
    actions = pd.read_csv(source / "corporate_actions.csv")
    shares, held = actions.new_shares + actions.held_shares, actions.held_shares
    actions["factor"] = (2_000_000 * shares + held) // (2 * held)
    contracts = pd.read_csv(source / "contracts.csv").merge(actions[["symbol", "factor"]])
    codes = dict.fromkeys(["clearing_member", "trading_member", "client_code"], str)
    book = pd.read_csv(source / "positions.csv", dtype=codes)
    book = book[book.symbol.isin(actions.symbol)].merge(contracts)

    is_future = book.instrument == "FUTSTK"
    book["strike"] = (book.strike_price.fillna(0) * 100).round().astype("int64")
    book["option_type"] = book.option_type.fillna("FF")
    book["price"] = (book.settlement_price * 100).round().astype("int64").where(is_future, 0)
    book["settlement_type"] = is_future.map({True: "G", False: "S"})
    book = book.sort_values(ORDER, ignore_index=True)
    new_lot = (book.market_lot * book.factor + 500_000) // 1_000_000
    new_strike = (book.strike * 2_000_000 + book.factor * 5) // (book.factor * 10) * 5

    def lines(strike: pd.Series, level: int, figures: list[object]) -> pd.DataFrame:
        dates = [pd.to_datetime(book[name]) for name in ("position_date", "expiry_date")]
        day, expiry = (d.map({x: x.strftime("%d-%b-%Y") for x in d.unique()}) for d in dates)
        fields = [day, "F", book.settlement_type, book.clearing_member, "M", book.trading_member]
        fields += ["C", book.client_code, book.instrument, book.symbol, expiry, rupees(strike)]
        return pd.DataFrame(dict(enumerate([*fields, book.option_type, level, *figures])))

    old: list[object] = []
    new: list[object] = []
    for quantity in (book.long_quantity, book.short_quantity):
        value = rupees(quantity * book.price)
        old += [quantity, value]
        new += [quantity // book.market_lot * new_lot, value]
    zeros: list[object] = [0, "0.00", 0, "0.00"]
    kinds = {
        "EXISTING": lines(book.strike, 1, old + zeros),
        "ADJUSTED": lines(new_strike, 0, zeros + new),
    }
    for role in ("trading", "clearing"):
        (out / role).mkdir(parents=True)
        for kind, frame in kinds.items():
            for (symbol, member), rows in frame.groupby([book.symbol, book[f"{role}_member"]]):
                path = out / role / f"{symbol}_{member}_{kind}_POSITIONS.CSV"
                rows.to_csv(path, header=False, index=False, lineterminator="\n")


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
