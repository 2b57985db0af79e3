"""The job as a plain Polars script would do it: bonuses only, no checks, no history."""

import sys
from pathlib import Path

import polars as pl
from polars import col, lit

ORDER = ["symbol", "clearing_member", "trading_member", "client_code", "instrument"]
ORDER += ["expiry_date", "strike", "option_type"]


def rupees(paise: pl.Expr) -> pl.Expr:
    return pl.format("{}.{}", paise // 100, (paise % 100).cast(pl.String).str.zfill(2))


def fields(strike: pl.Expr, level: int, figures: list[pl.Expr]) -> list[pl.Expr]:
    day, expiry = (
        col(name).str.to_date().dt.strftime("%d-%b-%Y") for name in ("position_date", "expiry_date")
    )
    line = [day, lit("F"), col("settlement_type"), col("clearing_member"), lit("M")]
    line += [col("trading_member"), lit("C"), col("client_code"), col("instrument"), col("symbol")]
    line += [expiry, rupees(strike), col("option_type"), lit(level), *figures]
    return [field.alias(f"field_{number}") for number, field in enumerate(line, 1)]


def main(source: Path, out: Path) -> None:
    shares, held = col("new_shares") + col("held_shares"), col("held_shares")
    actions = pl.read_csv(source / "corporate_actions.csv").select(
        "symbol", factor=(2_000_000 * shares + held) // (2 * held)
    )
    contracts = pl.read_csv(source / "contracts.csv").join(actions, on="symbol")
    codes = dict.fromkeys(["clearing_member", "trading_member", "client_code"], pl.String)
    is_future = col("instrument") == "FUTSTK"
    book = (
        pl.scan_csv(source / "positions.csv", schema_overrides=codes)
        .filter(col("symbol").is_in(actions["symbol"].to_list()))
        .join(contracts.lazy(), on=["position_date", "symbol", "expiry_date"])
        .with_columns(
            strike=(col("strike_price").fill_null(0) * 100).round().cast(pl.Int64),
            option_type=col("option_type").fill_null("FF"),
            price=(col("settlement_price") * 100).round().cast(pl.Int64) * is_future,
            settlement_type=pl.when(is_future).then(lit("G")).otherwise(lit("S")),
        )
        .sort(ORDER)
        .collect()
    )
    new_lot = (col("market_lot") * col("factor") + 500_000) // 1_000_000
    new_strike = (col("strike") * 2_000_000 + col("factor") * 5) // (col("factor") * 10) * 5
    old, new = [], []
    for quantity in (col("long_quantity"), col("short_quantity")):
        value = rupees(quantity * col("price"))
        old += [quantity, value]
        new += [quantity // col("market_lot") * new_lot, value]
    zeros = [lit(0), lit("0.00"), lit(0), lit("0.00")]
    kinds = {
        "EXISTING": book.select(fields(col("strike"), 1, old + zeros)),
        "ADJUSTED": book.select(fields(new_strike, 0, zeros + new)),
    }
    for role, member_field in [("trading", "field_6"), ("clearing", "field_4")]:
        (out / role).mkdir(parents=True)
        for kind, frame in kinds.items():
            parts = frame.partition_by("field_10", member_field, as_dict=True)
            for (symbol, member), rows in parts.items():
                path = out / role / f"{symbol}_{member}_{kind}_POSITIONS.CSV"
                rows.write_csv(path, include_header=False)


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
