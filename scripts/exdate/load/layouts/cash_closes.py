"""The cash market's bhavcopies: each symbol's close, in every series."""

from exdate.load.layouts.layout import FirstRow, Layout, squeezed


def is_cash(row: FirstRow) -> bool:
    """In UDiFF the cash market's header is that of F&O, so only the rows tell them apart."""
    if segment := row.get("sgmt"):
        return segment == "CM"
    return row.get("fininstrmtp") == "STK" or ("sctysrs" in row and "xprydt" not in row)


def _plain(name: str, date: str, close: str) -> Layout:
    required = {date: "trade_date", "SYMBOL": "symbol", "SERIES": "series", close: "close_price"}
    return Layout(
        f"{name} cash-market bhavcopy",
        "cash_closes",
        required,
        fits=lambda row: squeezed(date) in row and "instrument" not in row,
    )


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
    _plain("full", "DATE1", "CLOSE_PRICE"),
    _plain("legacy", "TIMESTAMP", "CLOSE"),
]
