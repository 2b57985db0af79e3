"""The JSON of NSE's site: its list of actions, and its holidays."""

from exdate.engine import project
from exdate.load.layouts import action_lists
from exdate.load.layouts.layout import Layout

ACTIONS = Layout(
    **project.layout("corporate_actions", "NSE corporate actions (JSON)"),
    fits=action_lists.is_untyped,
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
