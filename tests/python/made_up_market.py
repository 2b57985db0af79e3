"""A random market that knows its own events, and each contract's life, in exact fractions.

Even symbols are written in the UDiFF layout, and odd ones in the older layout with no ids or lots.
"""

import random
from dataclasses import dataclass, field
from datetime import date, timedelta
from fractions import Fraction
from math import floor

from market import close, listed
from oracle import text

DAYS = [date(2025, 3, day) for day in (24, 25, 26, 27, 28)] + [date(2025, 4, day) for day in (1, 2)]
EXPIRIES = [date(2025, 3, 27), date(2025, 4, 24), date(2025, 5, 29)]
TICK, MILLIONTH = Fraction(1, 20), Fraction(1, 10**6)
ADJUSTMENTS = ["dividend", "steps", "bonus", "split", "consolidation", "rights"]
STORIES = [
    *([kind] for kind in [*ADJUSTMENTS, "demerger", "ordinary", "scramble"]),
    *([first, "any"] for first in ["rename", "move", "revision", "bonus", "steps"]),
    [],
]


def nearest(exact, step=1):
    return floor(exact / step + Fraction(1, 2)) * step


@dataclass(eq=False)
class Contract:
    number: int
    expiry: date
    kind: str
    strike: Fraction
    held: int = 0  # in contracts
    is_closed: bool = False
    days: list = field(default_factory=list)


@dataclass
class Day:
    """One contract on one day, and what later events make of its price and of one lot."""

    day: date
    symbol: str
    expiry: date
    strike: Fraction
    lot: int
    price: Fraction
    held: int
    is_priced: bool
    price_today: Fraction | None
    shares_today: Fraction


@dataclass
class Event:
    symbol: str
    ex_date: date
    kind: str
    flaw: str | None
    changes: dict  # from (expiry, type, old strike) to (new strike, old lot, new lot)


class Market:
    def __init__(self, symbols, seed):
        self.random = random.Random(seed)
        self.files, self.list, self.closes = {}, [], []
        self.events, self.stocks = [], []
        for number in range(symbols):
            story = STORIES[number // 2 % len(STORIES)]
            self.stocks.append(Stock(self, number, story))


class Stock:
    def __init__(self, market, number, story):
        self.market, self.pick, self.number = market, market.random, number
        self.symbol = f"S{number}"
        self.price = self.pick.randint(2000, 60000) * TICK
        self.lot = nearest(600_000 / self.price, 50)
        self.contracts, self.open, self.is_known = [], [], True
        self._list_round_strikes(EXPIRIES, is_new=False)
        story = [self.pick.choice(ADJUSTMENTS) if kind == "any" else kind for kind in story]
        plan = dict(zip(sorted(self.pick.sample(DAYS[1:], len(story))), story, strict=True))
        if "demerger" in story:
            plan = {self.pick.choice(DAYS[2:]): "demerger"}
        for eve, day, morrow in zip([None, *DAYS], DAYS, [*DAYS[1:], None], strict=False):
            self.open = [each for each in self.open if each.expiry >= day]
            if day in plan:
                self._happen(plan[day], eve, day)
            elif eve:
                self._list_round_strikes({each.expiry for each in self.open})
                self._withdraw_a_strike()
            self._trade(day, ends=plan.get(morrow) == "demerger")

    @property
    def step(self):
        steps = [
            Fraction(step) for step in ("0.5", "1", "2.5", "5", "10", "20", "50", "100", "500")
        ]
        return next(step for step in steps if step * 60 > self.price or step == steps[-1])

    def _list_round_strikes(self, expiries, is_new=True):
        known = {(each.expiry, each.kind, each.strike) for each in self.open}
        middle = nearest(self.price, self.step)
        options = [(kind, middle + n * self.step) for kind in ("CE", "PE") for n in range(-4, 5)]
        for expiry in sorted(expiries):
            for kind, strike in [("FF", Fraction(0)), *(options if expiry.month < 5 else [])]:
                if (expiry, kind, strike) not in known:
                    is_held = not is_new and (kind == "FF" or self.pick.random() < 0.7)
                    held = self.pick.randint(1, self.pick.choice([9, 90, 900])) if is_held else 0
                    self.open.append(Contract(len(self.contracts), expiry, kind, strike, held))
                    self.contracts.append(self.open[-1])

    def _withdraw_a_strike(self):
        """Only one that was never traded, so that every contract with a price has a whole life."""
        idle = [
            each for each in self.open if each.strike and not any(d.is_priced for d in each.days)
        ]
        if idle and self.pick.random() < 0.3:
            self.open.remove(self.pick.choice(idle))

    def _happen(self, kind, eve, day):
        if kind == "rename":
            self.symbol = f"NEW{self.number}"
        elif kind == "move":
            for each in self.open:
                each.expiry += timedelta(5 if each.expiry.month == 4 else 0)
        elif kind == "revision":
            self.lot //= 2
            for each in self.open:
                each.held *= 2
        elif kind == "ordinary":
            purpose = f"Dividend - Rs {text(self.step)} Per Share"
            self.market.list.append(listed(self.symbol, purpose, str(day)))
        elif kind == "demerger":
            self._demerge(day)
        else:
            self._adjust(kind, eve, day)

    def _demerge(self, day):
        changes = {(c.expiry, c.kind, c.strike): (None, self.lot, None) for c in self.open}
        self._record("demerger", day, "Demerger", None, changes)
        for each in self.contracts:
            each.is_closed = each.days and each.days[-1].day == DAYS[DAYS.index(day) - 1]
            for listing in each.days if each.is_closed or each.kind == "FF" else ():
                listing.price_today = None
        expiries, self.open = {each.expiry for each in self.open}, []
        self.price = nearest(self.price * Fraction(9, 10), TICK)
        self._list_round_strikes(expiries)

    def _terms(self, kind, eve):
        """The list's text, a wrong text, the dividend, and what divides a price."""
        pick = self.pick
        if kind in ("dividend", "steps"):
            amount = nearest(self.price * Fraction(pick.randint(20, 80), 1000), Fraction(1, 100))
            amount = self.step * pick.randint(1, 3) if kind == "steps" else amount
            right, wrong = (f"Dividend - Rs {text(each)}" for each in (amount, amount + self.step))
            return right, wrong, amount, 1
        if kind == "bonus":
            a, b = pick.choice([(1, 1), (1, 2), (2, 1), (1, 3), (3, 4), (1, 10), (2, 5)])
            factor = nearest(Fraction(a + b, b), MILLIONTH)
            return f"Bonus {a}:{b}", f"Bonus {a + 1}:{b}", 0, factor
        if kind == "rights":
            b, price = pick.randint(3, 15), nearest(self.price * Fraction(pick.randint(5, 8), 10))
            factor = nearest(1 - (self.price - price) / (1 + b) / self.price, MILLIONTH)
            if pick.random() < 0.5:
                self.market.closes.append(close(self.symbol, text(self.price), str(eve)))
            right, wrong = (f"Rights 1:{n} @ Premium Rs {price - 10}" for n in (b, b - 2))
            return right, wrong, 0, 1 / factor
        old, new = (10, pick.choice([2, 5])) if kind == "split" else (1, pick.choice([2, 5]))
        word = "Face Value Split" if kind == "split" else "Consolidation"
        return f"{word} From Rs {old} To Rs {new}", "Bonus 1:7", 0, Fraction(old, new)

    def _adjust(self, kind, eve, day):
        right, wrong, dividend, divisor = self._terms("bonus" if kind == "scramble" else kind, eve)
        lot, changes = nearest(self.lot * divisor), {}
        for each in self.open:
            strike = each.strike and nearest((each.strike - dividend) / divisor, TICK)
            if kind == "scramble" and strike:  # No terms give these.
                strike += nearest(each.strike**2 / 7 % self.step / 3, TICK)
            changes[each.expiry, each.kind, each.strike] = (strike, self.lot, lot)
            each.strike = strike
        for each in self.contracts:
            for listing in each.days if each in self.open or each.kind == "FF" else ():
                if listing.price_today is not None:
                    listing.price_today -= dividend if each.kind == "FF" else 0
                    listing.price_today /= divisor
                listing.shares_today *= Fraction(lot, self.lot) if each in self.open else 1
        self.is_known &= kind != "scramble"
        self._record(kind, day, right, wrong, changes)
        self.price, self.lot = nearest((self.price - dividend) / divisor, TICK), lot

    def _record(self, kind, day, right, wrong, changes):
        flaw = self.pick.choice([None, None, "lacks", "misdates", "misstates" if wrong else None])
        if flaw != "lacks":
            on = DAYS[DAYS.index(day) - 1] - timedelta(21) if flaw == "misdates" else day
            if flaw == "misdates" and DAYS.index(day) > 1:
                on = DAYS[DAYS.index(day) - 1]
            self.market.list.append(
                listed(self.symbol, wrong if flaw == "misstates" else right, str(on))
            )
        self.market.events.append(Event(self.symbol, day, kind, flaw, changes))

    def _trade(self, day, ends):
        pick = self.pick
        self.price = nearest(self.price * Fraction(pick.randint(990, 1010), 1000), TICK)
        for each in self.open:
            is_future = each.kind == "FF"
            traded = pick.randint(1, 3 * each.held + 5) if is_future or pick.random() < 0.5 else 0
            each.held = max(
                is_future, each.held + pick.randint(-traded, traded) // pick.randint(1, 4)
            )
            price = self.price + (each.expiry.month - 2 if is_future else 0)
            price = self.price if ends else price if is_future else pick.randint(1, 400) * TICK
            is_priced = bool(traded or each.held)
            listing = (day, self.symbol, each.expiry, each.strike, self.lot, price, each.held)
            each.days.append(Day(*listing, is_priced, price, Fraction(self.lot)))
            write = self._legacy if self.number % 2 else self._udiff
            name = f"{'old' if self.number % 2 else 'new'}{day}"
            self.market.files.setdefault(name, []).append(write(each, day, price, traded, ends))

    def _udiff(self, each, day, price, traded, ends):
        return {
            **{"TradDt": day, "Sgmt": "FO", "Src": "NSE", "TckrSymb": self.symbol},
            **{"FinInstrmTp": "STO" if each.strike else "STF", "XpryDt": each.expiry},
            "FinInstrmId": self.number * 1000 + each.number,
            "FininstrmActlXpryDt": day if ends else each.expiry,
            **{
                "StrkPric": text(each.strike) if each.strike else "",
                "OptnTp": each.kind.strip("F"),
            },
            **{"SttlmPric": text(price), "NewBrdLotQty": self.lot, "TtlTradgVol": traded},
            "OpnIntrst": each.held * self.lot,
        }

    def _legacy(self, each, day, price, traded, ends):
        low, high = (nearest(price * Fraction(part, 100), TICK) for part in (99, 101))
        return {
            **{"INSTRUMENT": "OPTSTK" if each.strike else "FUTSTK", "SYMBOL": self.symbol},
            **{"EXPIRY_DT": f"{each.expiry:%d-%b-%Y}", "STRIKE_PR": text(each.strike)},
            **{"OPTION_TYP": each.kind.replace("FF", "XX"), "HIGH": text(high), "LOW": text(low)},
            **{"SETTLE_PR": text(price), "CONTRACTS": traded},
            "VAL_INLAKH": text(traded * self.lot * price / 100_000),
            **{"OPEN_INT": each.held * self.lot, "TIMESTAMP": f"{day:%d-%b-%Y}"},
        }
