"""Input that must be refused: for each symbol, its rows and the one error they must raise."""

from support import action, future, option

RIGHTS = {"new_shares": 1, "held_shares": 5, "issue_price": 90, "cum_close": 100}
YES = {"extraordinary": "yes"}

# fields of a position under a 1:1 bonus, and the code that the first of them must get
BAD_FIELDS = {
    "DATE": ({"position_date": "31-Feb-2025"}, "bad_date"),
    "EXPIRY": ({"expiry_date": "soon"}, "bad_date"),
    "USEXPIRY": ({"expiry_date": "03/27/2025"}, "bad_date"),
    "SERIAL": ({"expiry_date": "45742"}, "bad_date"),
    "WORDS": ({"long_quantity": "many"}, "bad_quantity"),
    "NEGATIVE": ({"short_quantity": "-100"}, "bad_quantity"),
    "FRACTION": ({"long_quantity": "100.5"}, "bad_quantity"),
    "GROUPS": ({"long_quantity": "1,00"}, "bad_quantity"),
    "HUGE": ({"long_quantity": "9" * 30}, "bad_quantity"),
    "EXPONENT": ({"long_quantity": "1e2"}, "bad_quantity"),
    "ODDLOT": ({"long_quantity": "150"}, "not_whole_lots"),
    "SUBPAISA": ({"strike_price": "400.005"}, "bad_price"),
    "NAN": ({"strike_price": "NaN"}, "bad_price"),
    "NOSTRIKE": ({"strike_price": ""}, "bad_price"),
    "TYPE": ({"option_type": "XX"}, "bad_option_type"),
    "KIND": ({"instrument": "SWAP"}, "bad_instrument"),
    "NOLOT": ({"market_lot": ""}, "missing_lot"),
    "PATH": ({"trading_member": "../x"}, "unsafe_file_name"),
    "NOMEMBER": ({"clearing_member": ""}, "unsafe_file_name"),
    "FORMULA": ({"client_code": "=cmd|' /C calc'!A0"}, "unsafe_code"),
    "AT": ({"account_type": "@SUM(1)"}, "unsafe_code"),
    "MANGLED": ({"client_code": "1.23457E+11"}, "unsafe_code"),
    "NOCLIENT": ({"client_code": ""}, "missing_field"),
}
# actions on one good future, and the code and field that they must get
BAD_ACTIONS = {
    "NOTERM": ([("bonus", {"held_shares": ""})], "bad_term", "held_shares"),
    "ZERO": ([("bonus", {"held_shares": 0})], "bad_term", "held_shares"),
    "MINUS": ([("dividend", {"dividend": -5, **YES})], "bad_term", "dividend"),
    "STRAY": ([("bonus", {"dividend": 5})], "stray_term", "dividend"),
    "VAST": ([("bonus", {"new_shares": 99999999})], "bad_factor", "action"),
    "WHAT": ([("buyback", {})], "bad_action", "action"),
    "WHEN": ([("bonus", {"ex_date": "03/13/2025"})], "bad_date", "ex_date"),
    "LIKEWHEN": ([("bonus", {"ex_date": "03/11/2025"})], "bad_date", "ex_date"),
    "LATE": ([("bonus", {"last_cum_date": "2025-03-11"})], "bad_last_cum_date", "last_cum_date"),
    "UPSPLIT": (
        [("split", {"old_face_value": 1, "new_face_value": 10})],
        "wrong_way_face_value",
        "new_face_value",
    ),
    "DEAR": ([("rights", {**RIGHTS, "issue_price": 100})], "rights_not_below_close", "issue_price"),
    "NOCLOSE": ([("demerger", {})], "bad_term", "cum_close"),
    "MAYBE": ([("dividend", {"dividend": 1, "extraordinary": "?"})], "bad_flag", "extraordinary"),
    "DOUBT": ([("dividend", {"dividend": 5})], "undecided_dividend", "dividend"),
    "WIPED": ([("dividend", {"dividend": 500, **YES})], "adjusted_to_zero", "settlement_price"),
    "AGAIN": ([("bonus", {}), ("bonus", {})], "doubled_action", "action"),
    "DIVAGAIN": ([("dividend", {"dividend": 9, **YES})] * 2, "doubled_action", "action"),
    "BOTHWAYS": ([("bonus", {}), ("none", {})], "contradicting_rows", "action"),
    "MIX": ([("bonus", {}), ("rights", RIGHTS)], "needs_published_factor", "action"),
    "ENDS": ([("bonus", {}), ("merger", {"cum_close": 9})], "closure_with_other_action", "action"),
}
# positions under a 1:1 bonus, and the code and field that they must get
BAD_BOOKS = {
    "NOPRICE": ([future("", settlement_price="")], "missing_price", "settlement_price"),
    "OPTPRICE": (
        [future("", settlement_price=""), option("", settlement_price=12)],
        "missing_price",
        "settlement_price",
    ),
    "DOUBLED": (
        [option(""), option("", strike_price="400.00", trading_member="tm1")],
        "doubled_position",
        "client_code",
    ),
    "TWOLOTS": ([option(""), future("", market_lot=50)], "sources_disagree", "market_lot"),
    "TWOPRICES": (
        [future(""), future("", client_code="C2", settlement_price=501)],
        "sources_disagree",
        "settlement_price",
    ),
    "A/B": ([option("")], "unsafe_file_name", "symbol"),
}

POSITIONS = [
    *(option(symbol, **fields) for symbol, (fields, _) in BAD_FIELDS.items()),
    *(future(symbol) for symbol in BAD_ACTIONS),
    *({**row, "symbol": symbol} for symbol, case in BAD_BOOKS.items() for row in case[0]),
    option("STRIKEGONE", strike_price=20),
    option("USDATES", position_date="03/10/2025", expiry_date="03/27/2025"),
    option("M & M"),
    option("GOOD"),
]
ACTIONS = [
    *(action(symbol) for symbol in (*BAD_FIELDS, *BAD_BOOKS, "USDATES", "M&M", "GOOD")),
    *(action(s, kind, **terms) for s, case in BAD_ACTIONS.items() for kind, terms in case[0]),
    action("STRIKEGONE", "dividend", dividend=20, **YES),
]
EXPECTED = {
    **{symbol: {(code, next(iter(fields)))} for symbol, (fields, code) in BAD_FIELDS.items()},
    **{symbol: {case[1:]} for symbol, case in {**BAD_ACTIONS, **BAD_BOOKS}.items()},
    "STRIKEGONE": {("adjusted_to_zero", "strike_price")},
    "USDATES": {("bad_date", "position_date"), ("bad_date", "expiry_date")},
    "M&M": {("look_alike_symbol", "symbol")},
    "GOOD": set(),
}
