"""The names that the circulars' Annexure I gives to member files and their 22 fields."""

HEADINGS = {
    "position_date": "Position Date",
    "segment_indicator": "Segment Indicator",
    "settlement_type": "Settlement Type",
    "clearing_member": "Clearing Member Code",
    "member_type": "Member Type",
    "trading_member": "Trading Member Code",
    "account_type": "Account Type",
    "client_code": "Client Account / Code",
    "instrument": "Instrument Type",
    "symbol": "Symbol",
    "expiry_date": "Expiry date",
    "strike_price": "Strike Price",
    "option_type": "Option Type",
    "ca_level": "CA Level",
    "post_exercise_long_quantity": "Post Ex / Asgmt Long Quantity",
    "post_exercise_long_value": "Post Ex / Asgmt Long Value",
    "post_exercise_short_quantity": "Post Ex / Asgmt Short Quantity",
    "post_exercise_short_value": "Post Ex / Asgmt Short Value",
    "carry_forward_long_quantity": "C/f Long Quantity",
    "carry_forward_long_value": "C/f Long Value",
    "carry_forward_short_quantity": "C/f Short Quantity",
    "carry_forward_short_value": "C/f Short Value",
}
KINDS = ("EXISTING", "ADJUSTED")


def file_path(role: str, symbol: str, member: str, kind: str) -> str:
    return f"{role}/{symbol}_{member}_{kind}_POSITIONS.CSV"
