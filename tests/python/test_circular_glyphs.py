"""No mark, and no second strike of a glyph, ever joins a figure."""

import re
from xml.sax.saxutils import escape

import pytest
from reportlab.lib.styles import ParagraphStyle
from reportlab.pdfbase.pdfmetrics import stringWidth
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, SimpleDocTemplate

from circular_texts import exchange, strike_table
from exdate.load.circulars import read_pdf, read_text

# "<...>" is a figure, before or after which a mark is put.
TEXT = exchange(
    "Ratio <1>:<2>\nAdjustment factor <1.5>\nRevised market lot <750>\nDividend amount Rs <6>",
    "BONUS",
    ex_date="<12>-March-<2025>",
    annexure=strike_table().replace("110.00 104.00", "<110.00> <104.00>"),
)
PLAIN = re.sub("[<>]", "", TEXT)
AFTER = TEXT.replace("<", "").replace(">", "{1}")
BEFORE = TEXT.replace("<", "{1}").replace(">", "")


def said(reading):
    rows = [*reading.actions, *reading.figures]
    return [{name: row[name] for name in row if not name.startswith("source_")} for row in rows]


@pytest.fixture
def as_text(tmp_path):
    def read(text):
        (tmp_path / "c.txt").write_text(text, encoding="utf-8")
        return said(read_text(tmp_path / "c.txt"))

    return read


@pytest.fixture
def drawn(tmp_path):
    def read(text, size=10, rise=0, gap=0, strikes=((0, 0),), by_rise=False, stamp=None):
        """Sets what is in braces at `size`, `rise` points up and `gap` points along."""
        canvas = Canvas(str(tmp_path / "c.pdf"))
        for row, line in enumerate(text.split("\n")):
            x, y = 40, 800 - 14 * row
            for index, piece in enumerate(re.split("[{}]", line)):
                points, up, along = (size, rise, gap) if index % 2 else (10, 0, 0)
                for dx, dy in strikes:
                    pen = canvas.beginText(x + along + dx, y + dy + (0 if by_rise else up))
                    pen.setFont("Helvetica", points)
                    pen.setRise(up if by_rise else 0)
                    pen.textOut(piece)
                    canvas.drawText(pen)
                x += along + stringWidth(piece, "Helvetica", points)
        if stamp:
            canvas.rotate(30)
            canvas.drawString(380, 500, stamp)
        canvas.save()
        return said(read_pdf(tmp_path / "c.pdf"))

    return read


def test_the_unmarked_text_has_every_kind_of_figure(as_text, drawn):
    bonus, dividend, lot, _, strike, _ = as_text(PLAIN)
    assert (bonus["held_shares"], bonus["factor"], dividend["dividend"]) == ("2", "1.5", "6")
    assert (lot["adjusted_market_lot"], strike["adjusted_strike_price"]) == ("750", "104.00")
    assert drawn(PLAIN, stamp="1111 COPY 1111 COPY 1111") == as_text(PLAIN)


@pytest.mark.parametrize("text", [AFTER, BEFORE], ids=["after", "before"])
@pytest.mark.parametrize(
    "style",
    [
        {"size": 6.5, "rise": 3.5},
        {"size": 8, "rise": 2},
        {"size": 5, "rise": 6},
        {"size": 6, "rise": 4, "gap": 2.5},
        {"size": 6.5, "rise": -2},
        {"size": 6.5, "rise": 3.5, "by_rise": True},
    ],
    ids=str,
)
def test_a_small_mark_off_the_line_is_left_out(as_text, drawn, text, style):
    assert drawn(text, **style) == as_text(PLAIN)


@pytest.mark.parametrize("nudges", [[(0, 0)], [(0.3, 0)], [(0.4, 0.4), (0.8, 0)], [(1, 0)]])
def test_bold_that_is_struck_again_is_read_once(as_text, drawn, nudges):
    text = PLAIN.replace("Rs 6", "Rs 66.11")
    assert drawn(text, strikes=[(0, 0), *nudges]) == as_text(text)


@pytest.mark.parametrize(
    ("figure", "style"),
    [
        *[(each, {"rise": 3.5}) for each in ("Rs 6", "1:2", "1.5", "750", "104.00", "date 12")],
        ("Rs 6", {"rise": 2, "by_rise": True}),
        ("Rs 6", {"rise": -3}),
        ("Rs 6", {"size": 6}),
        ("Rs 6", {"gap": -3}),
        ("Rs 6", {"gap": 1.5}),
        ("104.00", {"gap": -3}),
    ],
    ids=str,
)
def test_a_figure_that_the_glyphs_leave_in_doubt_is_unread(drawn, figure, style):
    for row in drawn(PLAIN.replace(figure, figure + "{7}"), **style):
        assert "is not printed clearly" in row["doubt"]
        assert not row.keys() & {"dividend", "held_shares", "factor", "may_withdraw"}


def test_a_blurred_figure_that_is_no_term_costs_nothing(as_text, drawn):
    assert drawn(f"Floor 4{{7}}\n{PLAIN}", gap=-3) == as_text(PLAIN)


@pytest.mark.parametrize("amount", ["Rs 6{.5}", "Rs 6{50}", "Rs 6 and a special one of Rs {4}"])
def test_raised_digits_that_may_be_an_amount_leave_it_unread(drawn, amount):
    [row] = drawn(exchange(f"Dividend amount {amount}"), size=6.5, rise=3.5)
    assert ("dividend" in row, "is not printed clearly" in row["doubt"]) == (False, True)


@pytest.mark.parametrize(
    ("font", "size", "tag"), [("Times-Roman", 14, "super"), ("Courier", 9, "sub")]
)
def test_a_typesetters_own_marks_are_left_out(tmp_path, as_text, font, size, tag):
    style = ParagraphStyle("body", fontName=font, fontSize=size, leading=1.5 * size)
    text = escape(AFTER).replace("{1}", f"<{tag}>1</{tag}>")
    story = [Paragraph(line, style) for line in text.split("\n")]
    SimpleDocTemplate(str(tmp_path / "c.pdf")).build(story)
    assert said(read_pdf(tmp_path / "c.pdf")) == as_text(PLAIN)


def test_a_raised_ordinal_is_no_doubt(as_text, drawn):
    assert drawn(PLAIN.replace("12-March-", "12{th} March "), size=6, rise=4) == as_text(PLAIN)


@pytest.mark.parametrize("mark", ["¹", "⁴", "₂", "①", "⁽¹⁾", "<sup>1</sup>", "[1]", "&sup1;", "†"])
def test_a_mark_in_a_text_file_is_left_out(as_text, mark):
    assert as_text(AFTER.replace("{1}", mark)) == as_text(PLAIN)
    assert as_text(BEFORE.replace("{1}", mark)) == as_text(PLAIN)


@pytest.mark.parametrize(
    "amount", ["6⁵⁰", "6.⁵⁰", "1²5", "6¹.50", "6½", "6 ½", "6(cid:20)", "(cid:20)6", "**6**1"]
)
def test_a_mark_that_may_be_part_of_the_figure_leaves_it_unread(as_text, amount):
    [row] = as_text(exchange(f"Dividend amount Rs {amount}"))
    assert ("dividend" in row, "is not printed clearly" in row["doubt"]) == (False, True)
