"""The cash market's bhavcopies: each symbol's close, in every series."""

from exdate.engine import project
from exdate.load.layouts.layout import FirstRow, Layout, squeezed


def is_cash(row: FirstRow) -> bool:
    """In UDiFF the cash market's header is that of F&O, so only the rows tell them apart."""
    if segment := row.get("sgmt"):
        return segment == "CM"
    return row.get("fininstrmtp") == "STK" or ("sctysrs" in row and "xprydt" not in row)


def _plain(name: str, date: str) -> Layout:
    return Layout(
        **project.layout("cash_closes", f"{name} cash-market bhavcopy"),
        fits=lambda row: squeezed(date) in row and "instrument" not in row,
    )


LAYOUTS = [
    Layout(
        **project.layout("cash_closes", "UDiFF cash-market bhavcopy"),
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
    _plain("full", "DATE1"),
    _plain("legacy", "TIMESTAMP"),
]
