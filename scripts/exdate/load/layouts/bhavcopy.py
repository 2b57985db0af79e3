"""The F&O bhavcopy: each contract's settlement price, and since July 2024 its lot and id."""

from exdate.load.layouts import cash_closes
from exdate.load.layouts.declared import declared

LAYOUTS = [
    declared(
        "contracts",
        "UDiFF bhavcopy",
        unused=["BizDt"],
        fits=lambda row: not cash_closes.is_cash(row),
        reconcile_table="exchange_contracts",
    ),
    declared("contracts", "legacy bhavcopy", reconcile_table="exchange_contracts"),
    declared("contracts", "legacy bhavcopy of 2005", reconcile_table="exchange_contracts"),
]
