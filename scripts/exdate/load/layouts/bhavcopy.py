"""The F&O bhavcopy: each contract's settlement price, and since July 2024 its lot and id."""

from dataclasses import replace

from exdate.load.layouts import cash_closes
from exdate.load.layouts.layout import Layout

LAYOUTS = [
    Layout(
        "UDiFF bhavcopy",
        "contracts",
        required={
            "TradDt": "position_date",
            "FinInstrmTp": "instrument",
            "TckrSymb": "symbol",
            "XpryDt": "expiry_date",
            "StrkPric": "strike_price",
            "OptnTp": "option_type",
            "SttlmPric": "settlement_price",
            "NewBrdLotQty": "market_lot",
        },
        optional={
            "FinInstrmId": "instrument_id",
            "FinInstrmNm": "trading_symbol",
            "FininstrmActlXpryDt": "actual_expiry_date",
            "Sgmt": "segment",
            "Src": "exchange",
            "OpnPric": "open_price",
            "HghPric": "high_price",
            "LwPric": "low_price",
            "ClsPric": "close_price",
            "TtlTradgVol": "traded_contracts",
            "OpnIntrst": "open_interest",
        },
        unused=["BizDt"],
        fits=lambda row: not cash_closes.is_cash(row),
        reconcile_table="exchange_contracts",
    ),
    Layout(
        "legacy bhavcopy",
        "contracts",
        required={
            "TIMESTAMP": "position_date",
            "INSTRUMENT": "instrument",
            "SYMBOL": "symbol",
            "EXPIRY_DT": "expiry_date",
            "STRIKE_PR": "strike_price",
            "OPTION_TYP": "option_type",
            "SETTLE_PR": "settlement_price",
        },
        optional={
            "OPEN": "open_price",
            "HIGH": "high_price",
            "LOW": "low_price",
            "CLOSE": "close_price",
            "CONTRACTS": "traded_contracts",
            "VAL_INLAKH": "turnover_lakhs",
            "OPEN_INT": "open_interest",
        },
        reconcile_table="exchange_contracts",
    ),
]
# Files of 2005 and 2006 spell one heading in full.
_OLDEST = {name.replace("_TYP", "TYPE"): to for name, to in LAYOUTS[1].required.items()}
LAYOUTS.append(replace(LAYOUTS[1], required=_OLDEST))
