"""Which columns of a broker's table hold the open quantity, and what puts that in doubt.

The figures here only test one column against another. SQL reads those that are published.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from math import gcd

from exdate.load.layouts import cell_kinds as kinds
from exdate.load.layouts import signs
from exdate.load.layouts.survey import Survey

Found = Mapping[str, Sequence[int]]  # the columns of each field

# Each of these is searched for in a squeezed heading.
_SHARES = re.compile(r"qty|quantity|qnty|shares|units")
_WAYS = {"bought_quantity": "buy|bought|purchased?|credit", "sold_quantity": "sell|sold|sale|debit"}
_CARRIED_ON = r"^(net)?cf|cf$|carr(y|ied)"
_CARRIED = re.compile(rf"{_CARRIED_ON}|^(net)?bf|bf$|brought|overnight|opening|^prev")
OF_THE_DAY = re.compile(r"^(net)?(day|today|intraday|fl(?=buy|sell))|(day|today)$")
FIGURE = re.compile(
    r"pri?ce?$|pric|prc|avg|average|cost|val(ue)?$|value|amt|amount|rate|pnl|^pl$|mtm|m2m|mtom"
    r"|profit|loss|reali[sz]ed|margin|invest|premium|ltp|^lp$|^close$|^bep$|chg|change|strike|stk"
    r"|mult|factor|delta|gamma|theta|vega|exposure|charge|brokerage|days|precision|num$|den$"
)
_NO_SHARES = re.compile(
    r"lot|brdlt|^ls$|frz|freeze|tok|id$|code$|no$|date|dt$|exp|time|isin|volume|^oi$|openint"
    r"|cover|pledge|collateral"
)
_OPEN = re.compile(r"^(open(?!ing)|net|clos(ing|e)|outstanding|bal|remain|total|cur|held|hold|pos)")
_REALISED = re.compile(r"(?!\w*unreali)\w*(reali[sz]ed|booked|(sell|exit)date)\w*")
_UNREALISED = re.compile(r"\w*unreali[sz]ed\w*")
_STATEMENT = re.compile(r"(?i)(p ?[&n] ?l|profit.{1,5}loss) statement|closed positions")
_DAY_ALONE = re.compile(r"DAY( ?WISE)?|TODAY")
_TITLE_OF_THE_DAY = re.compile(
    r"(?i)day.?wise|(?<!of.)\b(intra)?day'?s?.(net.)?(positions?|history|trading)|(^|[.:])day$"
)


def shares(cell: str) -> int:
    """0 for a cell that is no whole number."""
    if not kinds.WHOLE_NUMBER.fullmatch(cell[:30]):
        return 0
    size = int(re.sub(r"[.,]0{1,2}[-)]?$|[.]0{4,}$|\D", "", cell[:30]))
    return -size if kinds.NEGATIVE.match(cell) else size


def dealt(table: Survey) -> dict[str, dict[str, list[int]]]:
    """The columns of shares bought and sold, by the time that they cover and by their field."""
    found: dict[str, dict[str, list[int]]] = defaultdict(lambda: defaultdict(list))
    for at, key in enumerate(table.keys):
        for name, way in _WAYS.items():
            if re.search(way, key) and (_SHARES.search(key) or key in ("bought", "sold")):
                rest = re.sub(f"{way}|{_SHARES.pattern}|total", "", key)
                span = "other" if rest else "unstated"
                span = "day" if OF_THE_DAY.search(key) or OF_THE_DAY.search(rest) else span
                found["carried" if _CARRIED.search(rest) else span][name].append(at)
    return found


def bought_and_sold(table: Survey) -> dict[str, list[int]]:
    """For a table with no net quantity. Nothing, unless they surely add up to the whole book."""
    spans = dealt(table)
    if any(sorted(map(len, pair.values())) != [1, 1] for pair in spans.values()):
        return {}
    if spans.keys() == {"carried", "unstated"}:
        # Some count what was carried among what was bought. Then it is never the larger.
        pairs = [(spans["carried"][name][0], spans["unstated"][name][0]) for name in _WAYS]
        excesses = [
            shares(row[old]) - shares(row[new])
            for row in table.rows()
            for old, new in pairs
            if shares(row[old])
        ]
        if excesses and max(excesses) <= 0:
            return {}
    elif spans.keys() not in ({"carried", "day"}, {"unstated"}):
        return {}
    return {name: [pair[name][0] for pair in spans.values()] for name in _WAYS}


def rival(table: Survey, found: Found, unread: Iterable[int]) -> int | None:
    """A second column that could be the open quantity, and that differs from the one read."""
    is_net = any(table.keys[at].startswith("net") for at in found.get("net_quantity", ()))
    parts = {at for pair in dealt(table).values() for places in pair.values() for at in places}
    is_summed = "bought_quantity" in found
    for at in unread:
        key = table.keys[at]
        if at in parts or not table.mostly(at, kinds.WHOLE_NUMBER) or not is_of_shares(key):
            continue
        if OF_THE_DAY.search(key):
            continue
        if _CARRIED.search(key):
            # "Carried forward" may be out of today as well as into it, unless dealings follow it.
            is_named = is_summed or (not parts and bool(re.search(_CARRIED_ON, key)))
            if not is_named:
                continue
        else:
            is_named = is_summed or bool(_OPEN.search(key) or (_SHARES.search(key) and not is_net))
        pairs = {(abs(shares(row[at])), abs(_held(row, found))) for row in table.rows()}
        if all(other == held for other, held in pairs) or not any(other for other, _ in pairs):
            continue
        if is_named or (not is_net and all(_is_like(*pair) for pair in pairs)):
            return at
    return None


def is_of_shares(key: str) -> bool:
    is_figure = FIGURE.search(key) and not _SHARES.search(key)
    return not (is_figure or _NO_SHARES.search(key))


def may_be_closed(table: Survey, found: Found) -> bool:
    """In a statement of profit and loss, a plain quantity is what was closed."""
    if any(signs.OPEN_QUANTITY.fullmatch(table.keys[at]) for at in found["net_quantity"]):
        return False
    if _STATEMENT.search(table.title):
        return True
    return bool(table.headed(_REALISED)) and not (table.headed(_UNREALISED) or dealt(table))


def of_the_day_alone(table: Survey, found: Found) -> str | None:
    """What shows that the quantities leave out what was carried into the day."""
    if said := _TITLE_OF_THE_DAY.search(table.title.strip()):
        return f'it is headed "{said[0].strip(".:")}"'
    for at, values in enumerate(table.values):
        is_other = table.keys[at] == "validity" or at in found.get("product", ())
        if not is_other and any(map(_DAY_ALONE.fullmatch, values)):
            return f'its column "{table.headings[at]}" says so'
    spans = dealt(table)
    parts = {at for pair in spans.values() for places in pair.values() for at in places}
    signed = [
        at
        for at in table.filled()
        if at not in parts and _CARRIED.search(table.keys[at]) and _SHARES.search(table.keys[at])
    ]
    carried = spans.get("carried") or {"bought_quantity": signed[:1]}
    today = spans.get("day") or spans.get("unstated")
    if not (today and any(carried.values())):
        return None
    for row in table.rows():
        old, held = _held(row, carried), _held(row, found)
        if old and abs(held) == abs(_held(row, today)) != abs(_held(row, today) + old):
            same_way = today.get("bought_quantity" if old > 0 else "sold_quantity", ())
            if "day" in spans or sum(shares(row[at]) for at in same_way) < abs(old):
                return f"a row's quantity leaves out the {abs(old):,} that were carried in"
    return None


def other_side(table: Survey, found: Found, unread: Iterable[int]) -> int | None:
    """An unread column of sides that would turn some row round."""
    for at in unread:
        values, key = table.values[at], table.keys[at]
        is_signs = "-1" in values and values <= {"-1", "0", "1", "+1"} and is_of_shares(key)
        if not (is_signs or kinds.are_sides(values) or re.search("side$|buy(or)?sell", key)):
            continue
        for row in table.rows():
            held, said = _held(row, found), kinds.side_of(row[at])
            if any(kinds.side_of(row[each]) < 0 for each in found.get("side", ())):
                held = -abs(held)
            # Beside a minus, a word that is not understood does no harm.
            if held * said < 0 or (held > 0 and row[at] and not said):
                return at
    return None


def _held(row: Sequence[str], found: Found) -> int:
    def total(*names: str) -> int:
        return sum(shares(row[at]) for name in names for at in found.get(name, ()))

    plus = total("net_quantity", "long_quantity", "bought_quantity")
    return plus - total("short_quantity", "sold_quantity")


def _is_like(one: int, other: int) -> bool:
    """Two quantities of one contract are both whole lots."""
    low, high = sorted((one, other))
    return not low or (gcd(low, high) >= 5 and high <= 50 * low)
