"""exdate's own layouts, whose headings are the raw columns."""

from exdate.engine import project
from exdate.load.layouts.layout import Layout, same_names


def _own(table: str, required: str, remarks: str = "") -> Layout:
    """`remarks` are for a person: a date's terms/ says in them where each row came from."""
    name, unused = table.replace("_", " "), remarks.split()
    optional = {column: column for column in project.source_meta(table).get("optional", [])}
    return Layout(name, table, same_names(required), optional, unused, is_own=True)


LAYOUTS = [
    _own(
        "positions",
        "position_date clearing_member trading_member client_code instrument symbol expiry_date "
        "strike_price option_type long_quantity short_quantity",
    ),
    _own("contracts", "position_date symbol expiry_date", "source_file source_line"),
    _own(
        "corporate_actions",
        "symbol ex_date action",
        "source_file source_line source_page close_file close_line original_words",
    ),
    _own(
        "published_strikes",
        "symbol ex_date strike_price adjusted_strike_price",
        "source_file source_line",
    ),
    _own("calendar", "date kind"),
]
