"""The clearing house's position files, and the tables in its circulars."""

from exdate.engine import project
from exdate.load.layouts.layout import Layout, LookAlike
from exdate.publish import annexure

_FIELDS = list(annexure.HEADINGS)

MEMBER_FILE = Layout(
    "EXISTING or ADJUSTED positions",
    "positions",
    required={heading: name for name, heading in annexure.HEADINGS.items()},
    width=len(_FIELDS),
    positions={name: index for index, name in enumerate(_FIELDS)},
    reconcile_table="clearing_positions",
    look_alike=LookAlike(
        "ADJUSTED positions", "ca_level", "it is already adjusted; `exdate reconcile` takes it"
    ),
)
# As an input, the closing position of an EXISTING file is the position to adjust.
AS_POSITIONS = {name: name.removeprefix("post_exercise_") for name in _FIELDS}

PS03 = Layout(
    "F_PS03",
    "positions",
    required={},
    width=37,
    positions={
        **{name: index for index, name in enumerate(_FIELDS[:13])},
        "long_quantity": 28,
        "short_quantity": 30,
        "settlement_price": 32,
    },
    look_alike=LookAlike(
        "F_PS04",
        "client_code",
        "it sums each member's clients, so it gives no client-level files and would count "
        "F_PS03's positions twice",
    ),
)

UDIFF = Layout(
    **project.layout("positions", "UDiFF positions"), unused=["RptgDt", "OpngLngQty", "OpngShrtQty"]
)

CIRCULAR_TABLE = Layout(
    "circular's table",
    "positions",
    required={
        "Position Date": "position_date",
        "Clearing Member": "clearing_member",
        "Trading Member": "trading_member",
        "Client Code": "client_code",
        "Instrument": "instrument",
        "Security Symbol": "symbol",
        "Expiry Date": "expiry_date",
        "Long position": "long_quantity",
        "Short position": "short_quantity",
    },
    optional={
        "Strike Price": "strike_price",
        "Option Type": "option_type",
        "Market Lot": "market_lot",
        "Settlement Price": "settlement_price",
    },
    is_own=True,
)

LAYOUTS = [MEMBER_FILE, PS03, UDIFF, CIRCULAR_TABLE]
