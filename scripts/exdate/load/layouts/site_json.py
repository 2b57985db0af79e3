"""The JSON of NSE's site: its list of actions, and its holidays."""

from exdate.load.layouts import action_lists
from exdate.load.layouts.layout import Layout

ACTIONS = Layout(
    "NSE corporate actions (JSON)",
    "corporate_actions",
    required={"symbol": "symbol", "subject": "purpose", "exDate": "ex_date"},
    optional={"series": "series", "faceVal": "face_value"},
    convert=action_lists.convert,
)
HOLIDAYS = Layout(
    "NSE holidays (JSON)",
    "calendar",
    required={"tradingDate": "date"},
    optional={"description": "holiday"},
    convert=lambda headings, columns, lines: (
        (number, {"date": day, "kind": "closed", "holiday": name or "Holiday"})
        for number, (day, name) in lines
    ),
)
