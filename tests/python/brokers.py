"""Saves a known book as some broker might, with whatever else lies in a desk's folder."""

import json
import random
from dataclasses import dataclass, field
from string import ascii_uppercase

from support import as_csv

LOT = 100
STRIKES = ("", "380", "402.5", "420")  # The first is the future.
# A future's name and a call's. The last three are in no known way.
NAMES = [
    ("{s}25MARFUT", "{s}25MAR{k}CE"),
    ("NSE:{s}25MARFUT", "NFO-{s}25MAR{k}CE"),
    ("{s}27MAR25FUT", "{s}27MAR25{k}CE"),
    ("{s}27MAR25F", "{s}27MAR25C{k}"),
    ("{s} 27 Mar 2025 FUT", "{s} 27 Mar 2025 {f:.2f} CE"),
    ("{s} FUT 27Mar2025", "{s} 27Mar2025 CE {k}"),
    ("{s} FUT 27 MAR 25", "{s} {k} CE 27 MAR 25"),
    ("{s} FUT 27 Mar", "{s} {k} Call 27 Mar 2025"),
    ("{s}-Mar2025-FUT", "{s}-Mar2025-{k}-CE"),
    ("{s} 27 MAR FUT", "{s} 27 MAR {k} CALL"),
    ("{s} MAR FUT", "{s} MAR {k} CE"),
    ("{s} 25 Mar 27 FUT", "{s} 25 Mar 27 {k} CE"),
    ("{s}_2025-03-27_FUT", "{s}_2025-03-27_{k}_CE"),
    ("FUT-{s}-27-Mar-2025", "OPT-{s}-27-Mar-2025-{k}-C-E"),
    ("FUTSTK{s}27-MAR-2025", "OPTSTK{s}27-MAR-2025CE{f:.2f}"),
    ("{s} Ltd Futures", "{s} Ltd call {k}"),
    ("{s}-I", "{s}/{k}/C/0325"),
    ("Near month {s}", "{k} call of {s}"),
]
KNOWN_NAMES = NAMES[:-3]
# Headings that exdate knows, and then some that it does not.
HEADINGS = {
    "name": (["Instrument", "Contract", "Symbol", "tradingSymbol"], ["What", "Description"]),
    "symbol": (["Symbol", "Scrip"], ["Share", "Co"]),
    "expiry": (["Expiry", "Exp Date"], ["Till", "Maturity"]),
    "strike": (["Strike", "STK"], ["K", "Level"]),
    "type": (["Option Type", "Call/Put"], ["Kind", "T"]),
    "client": (["Client Code", "Account", "User ID"], ["Who", "Book", "Ref"]),
    "net": (["Qty", "Net Qty", "Quantity"], ["Size", "Volume", "Bal", "Exposure", "Amount"]),
    "side": (["Side", "Buy/Sell", "Position", "Action"], ["Way", "Flag", "Status", "Price"]),
}
SIDES = [("LONG", "SHORT"), ("Buy", "Sell"), ("B", "S"), ("1", "-1")]
PLAIN_EXTRAS = [{"LTP": "4.35"}, {"P&L": "-50"}, {"Remarks": ""}, {"Order ID": ""}, {"Avg": "3.5"}]
ODD_EXTRAS = [
    {"Order ID": "9917"},
    {"Trade Date": "07-03-2025"},
    {"Open": "5", "High": "6", "Low": "4"},
    {"Open Interest": "91300"},
    {"Time": "15:29:59"},
    {"ISIN": "INE000A01019"},
]
HOLDINGS = "Holdings\nISIN,Name,Balance\n" + "INE000A01019,SOMECO,10\n" * 60 + "\nDerivatives\n"


@dataclass
class Desk:
    symbol: str
    book: dict[tuple[str, str], int]  # shares, by client and strike
    is_plain: bool  # saved in ways that must be read
    files: dict[str, str] = field(default_factory=dict)


def desk(number, seed):
    chance = random.Random(f"{seed} {number}")
    symbol = "Q" + "".join(ascii_uppercase[number // 26**place % 26] for place in range(3))
    clients = chance.choice([["OWN"], ["AB12"], ["AB12", "CD34"]])
    book = {
        (client, strike): chance.choice([-3, -2, -1, 1, 2, 3]) * LOT
        for client in clients
        for strike in chance.sample(STRIKES, chance.randint(1, 4))
    }
    made = Desk(symbol, book, is_plain=number % 3 == 0)
    _Saver(made, chance).save()
    return made


class _Saver:
    def __init__(self, made, chance):
        self.desk, self.chance = made, chance

    def oddly(self, share=0.12):
        return not self.desk.is_plain and self.chance.random() < share

    def save(self):
        held = list(self.desk.book.items())
        cut = self.chance.randint(0, len(held))
        for name, part in {"first": held[:cut], "second": held[cut:]}.items():
            if part:
                self.write(name, self.table(part))
        for name, rows in self.chance.sample(sorted(self.others().items()), 2):
            self.write(name if self.chance.random() < 0.5 else f"more {name[::-1]}", rows)
        if self.oddly(0.05):  # an earlier moment
            (key, shares), *_ = held
            self.write("earlier", self.table([(key, shares + 7 * LOT)]))
        if self.oddly(0.05):
            self.desk.book["LOST", ""] = LOT
            self.desk.files["third.json"] = '{"s": "error", "code": -16, "message": "Try later"}'

    def table(self, held):
        pick = self.chance.choice
        heading = {name: pick(ways[self.oddly()]) for name, ways in HEADINGS.items()}
        names = pick([None, None, None, *(NAMES if self.oddly(0.5) else KNOWN_NAMES)])
        way = pick(["signed", "signed", "sided", "two columns", "dealt"])
        way = pick(["statement", "day"]) if self.oddly() else way
        extra, sides = pick(ODD_EXTRAS if self.oddly(0.3) else PLAIN_EXTRAS), pick(SIDES)
        if heading["side"] == "Position" and sides[0] == "1":
            sides = SIDES[0]
        is_split, rows = self.chance.random() < 0.3, []
        for (client, strike), shares in held:
            parts = {"NRML": shares + 5 * LOT, "MIS": -5 * LOT} if is_split else {"NRML": shares}
            for product, size in parts.items():
                row = {} if client == "OWN" else {heading["client"]: client}
                row |= {"Product": product} | self.contract(strike, names, heading)
                rows.append(row | self.quantity(size, way, heading, sides) | extra)
            if is_split and way == "two columns":  # These are one client's gross sides.
                rows[-2:] = [rows[-2] | self.quantity(shares, way, heading, sides)]
        order = self.chance.sample(list(rows[0]), len(rows[0]))
        return [{name: row[name] for name in order} for row in rows]

    def contract(self, strike, names, heading):
        if names:
            name = names[bool(strike)].format(s=self.desk.symbol, k=strike, f=float(strike or 0))
            return {heading["name"]: name}
        terms = [self.desk.symbol, "27-Mar-2025", strike, "CE" if strike else "FF"]
        return dict(
            zip(map(heading.get, ["symbol", "expiry", "strike", "type"]), terms, strict=True)
        )

    def quantity(self, size, way, heading, sides):
        long, short = max(size, 0), max(-size, 0)
        return {
            "signed": {heading["net"]: size},
            "sided": {heading["net"]: abs(size), heading["side"]: sides[size < 0]},
            "two columns": {"Long Qty": long, "Short Qty": short},
            "dealt": {
                "cfBuyQty": long,
                "cfSellQty": short + LOT,
                "dayBuyQty": LOT,
                "daySellQty": 0,
            },
            "statement": {"Quantity": 4 * LOT, self.desk.symbol[-1] + " left": size},
            "day": {"BF Qty": size - 4 * LOT, "Day Buy Qty": 4 * LOT, "Day Sell Qty": 0}
            | {"Net Qty": 4 * LOT},
        }[way]

    def others(self):
        symbol = self.desk.symbol
        deal = {"Symbol": f"{symbol}25MAR380CE", "Buy/Sell": "Sell", "Qty": 9 * LOT, "Price": "4.1"}
        found = {
            "orders": [deal | {"Order Type": "LIMIT", "Order Status": "REJECTED"}],
            "trades": [deal | {"Trade No": 77, "Trade Time": "10:01:02"}],
            "holdings": [{"Instrument": symbol, "Qty.": LOT, "Avg. cost": "1.5", "LTP": "2.5"}],
            "report": [{"Contract": deal["Symbol"], "Open Interest": 900, "Turnover": "1.5"}],
        }
        if self.oddly():
            found["deals"] = [deal | self.chance.choice([{}, {"Time": "10:01:02"}])]
        return found

    def write(self, name, rows):
        form = self.chance.choice(["csv", "csv", "semicolons", "json", "section"])
        if form == "json":
            self.desk.files[f"{name}.json"] = json.dumps({"status": "ok", "data": rows}, indent=1)
        elif form == "semicolons":
            self.desk.files[f"{name}.txt"] = as_csv(rows, delimiter=";")
        else:
            self.desk.files[f"{name}.csv"] = HOLDINGS * (form == "section") + as_csv(rows)
