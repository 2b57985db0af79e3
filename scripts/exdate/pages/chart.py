"""Places the bars and ticks of the chart of strikes, in percent of its width and height."""

from decimal import Decimal
from math import ceil, floor
from typing import NamedTuple

from exdate.engine.warehouse import Row

Points = list[tuple[Decimal, int]]

_MOST_SHIFT_ON_ONE_SCALE = 3


class Bar(NamedTuple):
    strike: Decimal
    quantity: int
    left: Decimal
    height: Decimal


class Panel(NamedTuple):
    strike_ticks: list[tuple[Decimal, Decimal]]
    quantity_ticks: list[tuple[Decimal, Decimal]]
    bars: list[Bar]
    bar_width: Decimal


def round_ticks(low: Decimal, high: Decimal, steps: int) -> list[Decimal]:
    """Covers low to high in about that many steps of 1, 2 or 5 times a power of ten."""
    least = max((high - low) / steps, Decimal(1))
    step = next(size for n in (1, 2, 5, 10) if (size := n * 10 ** least.adjusted()) >= least)
    return [Decimal(n * step) for n in range(floor(low / step), ceil(high / step) + 1)]


def _percent(number: Decimal | int, ticks: list[Decimal]) -> Decimal:
    return round((number - ticks[0]) * 100 / (ticks[-1] - ticks[0]), 2)


def lay_out(strikes: list[Row]) -> dict[str, Panel]:
    """One scale shows the shift and the growth, unless it would flatten one side to nothing."""
    before = [(row["strike_price"], row["quantity"]) for row in strikes]
    after = [(row["adjusted_strike_price"], row["adjusted_quantity"]) for row in strikes]
    low, high = sorted((before[-1][0], after[-1][0]))
    both = before + after if high <= low * _MOST_SHIFT_ON_ONE_SCALE else None
    return {"Before": _panel(before, both or before), "After": _panel(after, both or after)}


def _panel(points: Points, in_view: Points) -> Panel:
    low, high = min(in_view)[0], max(in_view)[0]
    margin = high / 100
    across = round_ticks(max(low - margin, Decimal(0)), high + margin, 6)
    up = round_ticks(Decimal(0), Decimal(max(1, *(quantity for _, quantity in in_view))), 3)
    spread = _percent(max(points)[0], across) - _percent(min(points)[0], across) or Decimal(100)
    width = round(min(max(spread / len(points) / 2, Decimal("0.3")), Decimal(2)), 2)
    return Panel(
        [(tick, _percent(tick, across)) for tick in across],
        [(tick, _percent(tick, up)) for tick in up],
        [
            Bar(at, size, _percent(at, across) - width / 2, max(_percent(size, up), Decimal(1)))
            for at, size in points
        ],
        width,
    )
