"""The F&O bhavcopy: each contract's settlement price, and since July 2024 its lot and id."""

from exdate.engine import project
from exdate.load.layouts import cash_closes
from exdate.load.layouts.layout import Layout

LAYOUTS = [
    Layout(
        **project.layout("contracts", "UDiFF bhavcopy"),
        unused=["BizDt"],
        fits=lambda row: not cash_closes.is_cash(row),
        reconcile_table="exchange_contracts",
    ),
    *(
        Layout(
            **project.layout("contracts", name),
            # The cash market's has more headings in common with these than it needs itself.
            fits=lambda row: "instrument" in row or "series" not in row,
            reconcile_table="exchange_contracts",
        )
        for name in ("legacy bhavcopy", "legacy bhavcopy of 2005")
    ),
]
