"""The usual headings of a positions table, by the field that they mean."""

from exdate.load.layouts.layout import squeezed

# A field's own name counts too. Case, spaces and punctuation do not.
_SYNONYMS = {
    "position_date": "date, as of, as of date, as on date, business date, report date",
    "clearing_member": "clearing member code, cm, cm code, cm id",
    "trading_member": "trading member code, tm, tm code, tm id, member, member code, member id",
    "client_code": "client, client id, account, account id, account code, account no, ucc, act id, "
    "dhan client id",
    "symbol": "symbol name, security symbol, security, scrip, scrip name, script, stock, ticker, "
    "underlying, underlying symbol",
    "trading_symbol": "contract, contract name, tsym, trd sym",
    "instrument": "instrument type, instrument name, inst type, inst name",
    "expiry_date": "expiry, exp, exp date, expiry dt, expiration, expiration date",
    "strike_price": "strike, stk, strike pr, str price",
    "option_type": "opt type, option typ, call/put, put/call, ce/pe, c/p, right",
    "net_quantity": "net qty, net position, net pos, quantity, qty, position, open qty, "
    "open quantity, open position, open position qty",
    "bought_quantity": "",
    "sold_quantity": "",
    "long_quantity": "long, long qty, long position",
    "short_quantity": "short, short qty, short position",
    "side": "buy/sell, b/s, long/short, l/s, direction, position type, transaction type",
    "product": "product type, product code, prd, prod",
    "average_price": "avg, avg price, avg cost, net avg, net avg price, avg net price, "
    "net avg prc, open position avg price",
    "market_lot": "lot size",
    "exchange": "exch, exchg, exchange code",
    "segment": "seg, exchange segment, exch seg, ex seg",
    "settlement_price": "",
    "actual_expiry_date": "",
    "member_type": "",
    "account_type": "",
    "settlement_type": "",
}
FIELDS = tuple(_SYNONYMS)
MEANINGS = {
    squeezed(heading): field
    for field, headings in _SYNONYMS.items()
    for heading in (field, *headings.split(","))
    if heading
}
# These count only in a table that has no other column for the field.
LAST_RESORTS = {
    "userid": "client_code",
    "loginid": "client_code",
    "stockcode": "symbol",
    "action": "side",
    "costprice": "average_price",
    "netprice": "average_price",
}
# Any of these may head a symbol, a contract's whole name or its type. The cells show which.
NAMING = ("symbol", "trading_symbol", "instrument")
HOLDERS = ("clearing_member", "trading_member", "client_code")
TERMS = ("instrument", "symbol", "expiry_date", "strike_price", "option_type")
SIDES = ("long_quantity", "short_quantity")
DEALT = ("bought_quantity", "sold_quantity")  # Several columns of one of these add up.
QUANTITIES = ("net_quantity", *SIDES, *DEALT)
