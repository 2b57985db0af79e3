"""exdate's own layouts, whose headings are the raw columns."""

from exdate.load.layouts.layout import Layout, same_names


def _own(table: str, required: str, optional: str = "", remarks: str = "") -> Layout:
    """`remarks` are for a person: a date's terms/ says in them where each row came from."""
    name, unused = table.replace("_", " "), remarks.split()
    return Layout(name, table, same_names(required), same_names(optional), unused, is_own=True)


LAYOUTS = [
    _own(
        "positions",
        "position_date clearing_member trading_member client_code instrument symbol expiry_date "
        "strike_price option_type long_quantity short_quantity",
        "member_type account_type settlement_type market_lot settlement_price "
        "actual_expiry_date average_price",
    ),
    _own(
        "contracts",
        "position_date symbol expiry_date",
        "market_lot settlement_price adjusted_market_lot actual_expiry_date",
        "source_file source_line",
    ),
    _own(
        "corporate_actions",
        "symbol ex_date action",
        "new_shares held_shares old_face_value new_face_value issue_price dividend extraordinary "
        "reference_close announcement_date cum_close factor last_cum_date strike_tick "
        "futures_tick circular confirmed_by",
        "source_file source_line source_page close_file close_line original_words",
    ),
    _own(
        "published_strikes",
        "symbol ex_date strike_price adjusted_strike_price",
        remarks="source_file source_line",
    ),
    _own("calendar", "date kind"),
]
