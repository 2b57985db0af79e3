"""Random actions of every family, each with its answers worked out in exact fractions."""

import random
from decimal import Decimal
from fractions import Fraction
from math import floor

from support import action, future, option

FAMILIES = ["bonus", "split", "consolidation", "bonus+split", "rights", "dividend"]
FAMILIES += ["dividend+bonus", "merger", "demerger"]
PAISA = Fraction(1, 100)
DATES = {"position_date": "2025-06-09"}


def text(number, places=2):
    return f"{Decimal(number.numerator) / Decimal(number.denominator):.{places}f}"


class Book:
    def __init__(self, symbols, seed):
        self.random = random.Random(seed)
        self.positions, self.actions = [], []
        self.adjusted, self.closed, self.factors, self.futures_prices = {}, {}, {}, {}
        self.ties = {"factor": 0, "strike": 0, "lot": 0, "price": 0, "value": 0}
        for number in range(symbols):
            self._add(f"S{number}", FAMILIES[number % len(FAMILIES)].split("+"))

    def _round(self, what, exact, step):
        self.ties[what] += (exact / step).denominator == 2
        return floor(exact / step + Fraction(1, 2)) * step

    def _terms(self, kind, close):
        """The action's terms, and its exact factor."""
        pick = self.random
        a, b = pick.randint(1, 20), pick.choice([1, 1, 2, 4, 128, pick.randint(1, 200)])
        high, low = sorted(pick.sample([1, 2, 3, 4, 5, 10, 100], 2), reverse=True)
        if kind == "bonus":
            return {"new_shares": a, "held_shares": b}, Fraction(a + b, b)
        if kind in ("split", "consolidation"):
            old, new = (high, low) if kind == "split" else (low, high)
            return {"old_face_value": old, "new_face_value": new}, Fraction(old, new)
        if kind == "rights":
            price = pick.randint(1, int(close / PAISA) - 1) * PAISA
            terms = {"new_shares": a, "held_shares": b, "issue_price": text(price)}
            benefit = (close - price) * a / (a + b)
            return {**terms, "cum_close": text(close)}, (close - benefit) / close
        if kind == "dividend":
            amount = Fraction(pick.randint(1, 4000) * pick.choice([1, 5, 25]), 2000)
            return {"dividend": text(amount, 4), "extraordinary": "yes"}, 1
        return {"cum_close": text(close)}, 1

    def _add(self, symbol, kinds):
        pick = self.random
        close = pick.randint(4000, pick.choice([6000, 600_000])) * 5 * PAISA
        factor, dividend = Fraction(1), Fraction(0)
        for kind in kinds:
            terms, part = self._terms(kind, close)
            self.actions.append(action(symbol, kind, ex_date="2025-06-10", **terms))
            factor *= part
            dividend += Fraction(terms.get("dividend", 0))
        factor = self._round("factor", factor, Fraction(1, 10**6))
        if kinds[-1] not in ("dividend", "merger", "demerger"):
            self.factors[symbol] = text(factor, 6)
        scale = factor if kinds == ["rights"] else 1 / factor
        lot = pick.randint(100, 9000)
        prices = [close + step * 5 * PAISA for step in pick.sample(range(-40, 41), 5)]
        for number, price in enumerate(prices):
            contracts = [pick.randint(1, 500), pick.choice([0, 0, 3])]
            pick.shuffle(contracts)
            row = {
                **DATES,
                "client_code": f"C{number}",
                "market_lot": lot,
                "long_quantity": contracts[0] * lot,
                "short_quantity": contracts[1] * lot,
            }
            side = pick.choice(["CE", "PE", "CA", "PA"]) if number else "FF"
            self.positions.append(
                option(symbol, **row, strike_price=text(price), option_type=side)
                if number
                else future(symbol, **row, settlement_price=text(price))
            )
            key = symbol, f"C{number}"
            if "merger" in kinds[0]:
                self.closed[key] = _closed(side, price, close, (contracts[0] - contracts[1]) * lot)
            else:
                self.adjusted[key] = self._adjusted(key, price, dividend, scale, lot, contracts)

    def _adjusted(self, key, price, dividend, scale, lot, contracts):
        exact, is_future = (price - dividend) * scale, key[1] == "C0"
        if is_future:
            bands = {20000: 500, 10000: 100, 5000: 50, 1000: 10, Fraction("249.99"): 5, 0: 1}
            tick = next(paise for above, paise in bands.items() if price > above) * PAISA
            self.futures_prices[key[0]] = text(self._round("price", exact, tick))
        line = ["0.00" if is_future else text(self._round("strike", exact, 5 * PAISA))]
        new_lot = self._round("lot", lot / scale, 1)
        for held in contracts:
            value = self._round("value", held * lot * (price - dividend) * is_future, PAISA)
            line += [str(held * new_lot), text(value)]
        return line


def _closed(side, price, close, net):
    if side == "FF":
        return str(net), text(net * close), text(net * (close - price))
    received = net * (price < close) if side[0] == "C" else -net * (price > close)
    return str(received), text(received * price), "0.00"
