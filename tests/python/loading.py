"""Runs the loader alone, with no build, and reads the raw tables back."""

import io
import zipfile

import openpyxl
import pytest

from exdate import load
from exdate.engine import warehouse
from exdate.errors import InputError
from exdate.publish.folder import locked
from support import as_csv


class Loaded:
    def __init__(self, db, folder):
        self.db, self.folder = db, folder

    def __call__(self, columns, table):
        rows = self.db.execute(f"select {columns} from raw.{table} order by all").fetchall()
        return [tuple(map(self._short, row)) if len(row) > 1 else self._short(*row) for row in rows]

    def _short(self, cell):
        return cell.removeprefix(f"{self.folder}/") if isinstance(cell, str) else cell


def loaded(base, files, *, keep_all=True, out="out", **request):
    """Each file is bytes, text or a list of rows."""
    folder = base / "in"
    folder.mkdir(parents=True)
    for name, content in files.items():
        content = as_csv(content) if isinstance(content, list) else content
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    db = warehouse.connect(base / "warehouse.duckdb")
    with locked(base / out) as work:
        load.load(db, load.Request([folder], **request), work, lambda _: None, keep_all=keep_all)
    return Loaded(db, folder)


def refusals(base, files, **request):
    with pytest.raises(InputError) as raised:
        loaded(base, files, **request)
    return raised.value.problems


def zipped(parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def workbook(rows, change=lambda book: None, rewrite=lambda xml: xml):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    for row in [list(rows[0]), *(list(row.values()) for row in rows)]:
        book.active.append(row)
    change(book)
    book.save(buffer)
    with zipfile.ZipFile(buffer) as archive:
        return zipped({name: rewrite(archive.read(name)) for name in archive.namelist()})
