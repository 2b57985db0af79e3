"""The picture on the lineage's front page: the way from the inputs to a member file.

A test holds each box and arrow to dbt's manifest.
"""

from typing import NamedTuple

from exdate.pages import render

WIDTH, HEIGHT = 196, 52
_ACROSS, _DOWN = 246, 84


class Box(NamedTuple):
    title: str
    kind: str  # input, step, rule or result
    column: int
    row: int
    reads: str = ""  # The boxes that feed it, directly or through models that are not drawn.

    @property
    def x(self) -> int:
        return 2 + self.column * _ACROSS

    @property
    def y(self) -> int:
        return 2 + self.row * _DOWN


BOXES = {
    "corporate_actions": Box("NSE's list, or typed rows", "input", 0, 0),
    "circulars": Box("Circulars", "input", 0, 1),
    "contracts": Box("The exchange's contracts", "input", 2, 2),
    "positions": Box("Positions", "input", 0, 3),
    "int_claims": Box("What each source says", "step", 1, 0, "corporate_actions circulars"),
    "int_offers": Box("Each source's terms", "step", 2, 0, "int_claims"),
    "int_adjustments": Box("Factor and dividend", "rule", 3, 0, "int_offers"),
    "int_adjusted_strikes": Box("New strike", "rule", 2, 1, "int_adjustments contracts"),
    "int_adjusted_lots": Box("New lot", "rule", 3, 1, "int_adjustments contracts"),
    "int_actions": Box("The terms that count", "step", 1, 1, "int_adjusted_strikes contracts"),
    "int_positions_to_adjust": Box("Positions they touch", "step", 1, 3, "positions int_actions"),
    "int_adjusted_quantities": Box(
        "New quantity", "rule", 3, 3, "int_positions_to_adjust int_adjusted_lots"
    ),
    "int_carry_forward_values": Box("Value carried", "rule", 3, 4, "int_adjusted_quantities"),
    "int_published_dates": Box("Checks, and the gate", "step", 2, 4, "int_carry_forward_values"),
    "member_position_files": Box("Member files", "result", 1, 4, "int_published_dates"),
}


def node_id(name: str) -> str:
    return f"source.exdate.exdate.{name}" if BOXES[name].kind == "input" else f"model.exdate.{name}"


def _arrow(start: Box, end: Box) -> str:
    """From the side that faces the other box, or from that corner."""
    right = (end.column > start.column) - (end.column < start.column)
    down = (end.row > start.row) - (end.row < start.row)

    def port(box: Box, side: int) -> str:
        x = box.x + WIDTH // 2 + side * right * WIDTH // 2
        return f"{x} {box.y + HEIGHT // 2 + side * down * HEIGHT // 2}"

    return f"M{port(start, 1)} L{port(end, -1)}"


def picture(sql_hash: str) -> str:
    """HTML to add to dbt's page."""
    boxes = {name: (box, node_id(name)) for name, box in BOXES.items()}
    arrows = [_arrow(BOXES[name], box) for box in BOXES.values() for name in box.reads.split()]
    return str(render.macros("way.html").picture(boxes, arrows, WIDTH, HEIGHT, sql_hash))
