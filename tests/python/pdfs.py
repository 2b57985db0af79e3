"""Makes PDFs from a circular's text, in the ways that a word processor might."""

import re
from itertools import groupby
from pathlib import Path
from xml.sax.saxutils import escape

from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.utils import simpleSplit
from reportlab.pdfgen.canvas import Canvas
from reportlab.platypus import Paragraph, SimpleDocTemplate, Table


def _drawable(text):
    """The built-in fonts have no tab and no rupee sign."""
    return text.replace("\t", "  ").replace("₹", "Rs ")


def as_pdf(text: str, path: Path, width=500, lines_a_page=55):
    """Plain lines, wrapped at `width` points. A form feed starts a new page."""
    canvas = Canvas(str(path), pagesize=A4)
    for page in _drawable(text).split("\f"):
        lines = [
            part for line in page.split("\n") for part in simpleSplit(line, "Helvetica", 9, width)
        ]
        for first in range(0, len(lines) or 1, lines_a_page):
            canvas.setFont("Helvetica", 9)
            for row, line in enumerate(lines[first : first + lines_a_page]):
                canvas.drawString(45, 790 - 13 * row, line)
            canvas.showPage()
    canvas.save()
    return path


def _cells(line):
    if re.match(r"\d+ OPTSTK ", line):
        return line.split()
    if label := re.match(
        r"(Symbol|Face value|Dividend amount|Ex date & effective date) (.*)", line
    ):
        return list(label.groups())
    return re.split(r"\t|\|", line.strip("|"))


def as_typeset_pdf(text: str, path: Path):
    """Paragraphs and ruled tables, with a header and a footer on every page."""
    style = ParagraphStyle("body", fontSize=11, leading=14, spaceAfter=4)
    small = ParagraphStyle("cell", fontSize=7, leading=9)
    rows = [_cells(line) for line in text.replace("**", "").split("\n") if line.strip("|-: ")]
    story = []
    for count, group in groupby(rows, len):
        look = small if count > 1 else style
        cells = [[Paragraph(escape(_drawable(cell)), look) for cell in row] for row in group]
        if count > 1:
            story.append(Table(cells, style=[("GRID", (0, 0), (-1, -1), 0.5, "black")]))
        else:
            story += [row[0] for row in cells]

    def furnish(canvas, document):
        canvas.drawString(70, 810, "Member circulars, F&O segment")
        canvas.drawString(70, 40, "Bandra Kurla Complex, Mumbai 400 051")
        canvas.drawString(290, 25, str(document.page))

    document = SimpleDocTemplate(str(path), pagesize=A4, leftMargin=20, rightMargin=20)
    document.build(story, onFirstPage=furnish, onLaterPages=furnish)
    return path
