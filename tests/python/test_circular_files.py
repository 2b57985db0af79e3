"""Circulars as files: real ones, PDFs of several makes, damage, and the limits."""

import zlib
from functools import partial

import pytest
from PIL import Image
from reportlab.pdfgen.canvas import Canvas

from circular_texts import exchange, strike_table
from exdate.errors import FileError
from exdate.load.circulars import read_pdf, read_text
from pdfs import as_pdf, as_typeset_pdf
from support import SHARED, needs_shared

DIVIDEND = exchange("Dividend amount Rs 6/-")
MAKES = [as_pdf, partial(as_pdf, width=230, lines_a_page=17), as_typeset_pdf]
REAL = {
    "BAJAJ-AUTO_2010": ("NSE/CMPT/15640 BAJAJ-AUTO 2010-09-08 2010-09-07 bonus 1 1 2", 0),
    "CONCOR_2019": ("NCL/CMPT/40057 CONCOR 2019-02-04 2019-02-01 bonus 1 4 1.25", 0),
    "CROMPGREAV_2010": ("NSE/CMPT/14197 CROMPGREAV 2010-03-08 2010-03-05 bonus 3 4 1.75", 0),
    "HCC_2010": ("NSE/CMPT/15379 HCC 2010-08-10 2010-08-09 bonus 1 1 2", 0),
    "LT_2017": ("NSCCL/CMPT/35054 LT 2017-07-13 2017-07-12 bonus 1 2 1.5", 0),
    "exchange/FAOP75444_ULTRACEMCO": ("NSE/FAOP/75444 ULTRACEMCO 2026-07-30 dividend 240", 86),
    "exchange/FAOP75563_INDUSTOWER": ("NSE/FAOP/75563 INDUSTOWER 2026-08-10 dividend 14", 0),
    "exchange/FAOP75644_INDUSTOWER": ("NSE/FAOP/75644 INDUSTOWER 2026-08-10 dividend 14", 72),
    "exchange/FAOP75731_HINDPETRO": ("NSE/FAOP/75731 HINDPETRO 2026-08-14 dividend 19.25", 37),
}
FACTS = "circular symbol ex_date last_cum_date action new_shares held_shares dividend factor doubt"


def without_places(reading):
    rows = [*reading.actions, *reading.figures]
    return [{name: row[name] for name in row if not name.startswith("source_")} for row in rows]


@needs_shared
@pytest.mark.parametrize("name", REAL)
def test_a_real_circular_reads_the_same_as_text_and_as_any_pdf(tmp_path, name):
    path = SHARED / "circulars" / f"{name}.txt"
    reading = read_text(path)
    [row] = reading.actions
    facts = " ".join(row[fact] for fact in FACTS.split() if fact in row)
    assert (facts, len(reading.figures)) == REAL[name]
    for make in MAKES:
        pdf = make(path.read_text(encoding="utf-8"), tmp_path / "circular.pdf")
        assert without_places(read_pdf(pdf)) == without_places(reading)


@needs_shared
def test_real_circulars_on_other_subjects_are_unrelated(tmp_path):
    paths = [*(SHARED / "circulars" / "unrelated").iterdir()]
    pdfs = (
        make(p.read_text(encoding="utf-8"), tmp_path / "c.pdf") for p in paths for make in MAKES
    )
    assert {read_text(path).kind for path in paths} == {"unrelated"}
    assert {read_pdf(pdf).kind for pdf in pdfs} == {"unrelated"}


def test_a_figure_names_its_page_and_line(tmp_path):
    text = f"{DIVIDEND}\f{strike_table(60)}"
    figures = read_pdf(as_pdf(text, tmp_path / "c.pdf")).figures
    places = [(row["source_page"], row["source_line"]) for row in figures]
    assert (len(places), places[0], places[-1]) == (60, ("2", "20"), ("3", "79"))


def test_a_header_and_footer_may_fall_in_the_middle_of_a_date(tmp_path):
    pages = DIVIDEND.replace("12-March-", "12 March\f").split("\f")
    text = "\f".join(f"Acme Broking, copy\n{page}\nSheet {n}" for n, page in enumerate(pages, 1))
    assert read_pdf(as_pdf(text, tmp_path / "c.pdf")).actions[0]["ex_date"] == "2025-03-12"


def test_a_page_without_text_is_a_doubt(tmp_path):
    [row] = read_pdf(as_pdf(f"{DIVIDEND}\f", tmp_path / "c.pdf")).actions
    assert (row["symbol"], row["doubt"]) == ("ACME", "Page 2 has no text.")


def test_a_pdf_that_is_no_circular_is_unrelated(tmp_path):
    assert read_pdf(as_pdf("Contract note", tmp_path / "c.pdf")) == ("unrelated", [], [])


@pytest.mark.parametrize("fault", ["blank", "scanned", "locked", "cut short", "unmapped font"])
def test_a_pdf_that_cannot_be_read_has_no_text(tmp_path, capfd, fault):
    path = tmp_path / "c.pdf"
    canvas = Canvas(str(path), encrypt="secret" if fault == "locked" else None)
    if fault == "scanned":
        canvas.drawInlineImage(Image.new("L", (8, 8)), 0, 0, 590, 840)
    if fault != "blank":
        canvas.drawString(50, 50, "(cid:3)(cid:4)" if fault == "unmapped font" else "Received")
    canvas.showPage()
    canvas.save()
    if fault == "cut short":
        path.write_bytes(path.read_bytes()[:500])
    assert read_pdf(path) == ("no_text", [], [])
    assert capfd.readouterr() == ("", "")


def packed_pdf(commands):
    """One page, whose commands are packed twice over."""
    stream = zlib.compress(zlib.compress(commands, 1))
    objects = [
        b"<</Type/Catalog/Pages 2 0 R>>",
        b"<</Type/Pages/Kids[3 0 R]/Count 1>>",
        b"<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<<>>/Contents 4 0 R>>",
        b"<</Length %d/Filter[/FlateDecode/FlateDecode]>>stream\n%s\nendstream"
        % (len(stream), stream),
    ]
    body = b"".join(b"%d 0 obj\n%s\nendobj\n" % each for each in enumerate(objects, 1))
    return b"%PDF-1.4\n" + body + b"trailer\n<</Root 1 0 R>>\n%%EOF"


@pytest.mark.parametrize(
    ("make", "limit"),
    [
        (lambda path: path.write_bytes(b"%PDF" + bytes(10 * 2**20)), "10 MB"),
        (lambda path: as_pdf("page\f" * 50, path), "50 pages"),
        (lambda path: path.write_bytes(packed_pdf(b" " * 21 * 2**20)), "20 MB when unpacked"),
        (lambda path: path.write_bytes(packed_pdf(b"q Q " * 2**20)), "drawing commands"),
        (lambda path: path.write_bytes(packed_pdf(b"BT /F 9 Tf (%s) Tj" % (b"a" * 10**5))), "char"),
    ],
)
def test_a_pdf_past_a_limit_is_refused(tmp_path, make, limit):
    make(tmp_path / "c.pdf")
    with pytest.raises(FileError, match=limit):
        read_pdf(tmp_path / "c.pdf")


def test_only_a_circular_has_a_limit_on_its_text(tmp_path):
    path, rows = tmp_path / "c.txt", "1,2,3\n" * 200_000
    path.write_text(rows)
    assert read_text(path) is None
    path.write_text(DIVIDEND + rows)
    with pytest.raises(FileError, match="1 MB"):
        read_text(path)
