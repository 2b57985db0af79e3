"""The cash market's bhavcopies: each symbol's close, in every series."""

from exdate.load.layouts.layout import FirstRow, Layout


def is_cash(row: FirstRow) -> bool:
    """In UDiFF the cash market's header is that of F&O, so only the rows tell them apart."""
    if segment := row.get("sgmt"):
        return segment == "CM"
    return row.get("fininstrmtp") == "STK" or ("sctysrs" in row and "xprydt" not in row)


LAYOUTS = [
    Layout(
        "UDiFF cash-market bhavcopy",
        "cash_closes",
        required={"TradDt": "trade_date", "TckrSymb": "symbol", "ClsPric": "close_price"},
        optional={"SctySrs": "series", "Sgmt": "segment", "Src": "exchange"},
        unused=[
            "BizDt",
            "FinInstrmTp",
            "FinInstrmId",
            "FinInstrmNm",
            "XpryDt",
            "FininstrmActlXpryDt",
            "StrkPric",
            "OptnTp",
            "SttlmPric",
            "NewBrdLotQty",
        ],
        fits=is_cash,
    ),
    Layout(
        "full cash-market bhavcopy",
        "cash_closes",
        required={
            "DATE1": "trade_date",
            "SYMBOL": "symbol",
            "SERIES": "series",
            "CLOSE_PRICE": "close_price",
        },
        fits=lambda row: "date1" in row,
    ),
    Layout(
        "legacy cash-market bhavcopy",
        "cash_closes",
        required={
            "TIMESTAMP": "trade_date",
            "SYMBOL": "symbol",
            "SERIES": "series",
            "CLOSE": "close_price",
        },
        fits=lambda row: "series" in row,
    ),
]
