"""Walks folders and opens archives, down to the tables inside. Content decides, not the name."""

import gzip
import os
import re
import zipfile
import zlib
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePath
from typing import IO, cast
from uuid import uuid4

from exdate.errors import FileError, Problem
from exdate.folder import WORK
from exdate.load import parquet, text, workbook
from exdate.load.found import Skipped
from exdate.load.text import Opener, Text

DEEPEST_NESTING = 3
_TABLE_SUFFIXES = (".csv", ".tsv", ".xlsx", ".xlsm", ".xls", ".parquet", ".json", ".gz", ".zip")
_JSON = r'\ufeff?\s*(\{\s*("|\}|$)|\[\s*([\[{"\]]|$))'
_OLE = b"\xd0\xcf\x11\xe0"


Found = Text | Skipped | Problem


def is_named_as_table(name: str) -> bool:
    """Such a file must be readable: skipping it could lose positions unseen."""
    return name.lower().endswith(_TABLE_SUFFIXES)


def walk(inputs: Sequence[Path], out: Path) -> Iterator[Path | Skipped | Problem]:
    visited = {out}

    def visit(path: Path, is_given: bool) -> Iterator[Path | Skipped | Problem]:
        if path.is_file():
            yield path
        elif not path.is_dir():
            yield FileError("This is no readable file.", "Mend or remove it.").in_file(shown(path))
        elif is_given and path.resolve() == out:
            error = FileError("The input folder is the output folder.", "Give another --out.")
            yield error.in_file(shown(path))
        elif path.resolve() in visited:
            return
        elif not is_given and path.name.startswith("."):
            yield Skipped(shown(path), "a hidden folder")
        elif not is_given and (path / WORK).is_dir():
            yield Skipped(shown(path), "an output folder of exdate")
        else:
            visited.add(path.resolve())
            for child in sorted(path.iterdir()):
                yield from visit(child, False)

    for path in inputs:
        yield from visit(path, True)


def shown(path: PurePath) -> str:
    return os.fsencode(path).decode(errors="backslashreplace")


def unpack(path: Path, name: str, scratch: Path) -> list[Found]:
    try:
        plain = Text(name, scratch / uuid4().hex, "")
        if text.link_if_plain(path, plain):
            return [plain]
        source = _Source(scratch, text.sha256(path), path.stat().st_size)
    except OSError as error:
        return [FileError(f"It cannot be opened: {error.strerror}.", "Mend that.").in_file(name)]
    return list(source.open(name, lambda: path.open("rb"), 0))


@dataclass(frozen=True)
class _Source:
    """One file on disk, and whatever is packed in it."""

    scratch: Path
    file_hash: str
    size: int

    def open(self, name: str, opener: Opener, depth: int) -> Iterator[Found]:
        try:
            yield from self._open(name, opener, depth)
        except FileError as error:
            yield error.in_file(name)
        except (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile, RuntimeError) as error:
            problem = f"The archive is damaged, cut short or locked: {error}."
            yield FileError(problem, "Get it again, or unpack it first.").in_file(name)

    def _open(self, name: str, opener: Opener, depth: int) -> Iterator[Found]:
        if PurePath(name.rpartition(":")[2]).name.startswith(("~$", ".~lock", "._")):
            yield Skipped(name, "a lock or system file")
            return
        if depth > DEEPEST_NESTING:
            raise FileError(f"Archives are nested more than {DEEPEST_NESTING} deep.", "Unpack it.")
        with opener() as file:
            head = file.read(4096)
        if head.startswith(b"\x1f\x8b"):
            yield from self.open(name, partial(_gunzipped, opener), depth + 1)
        elif head.startswith(b"PAR1"):
            yield self._spool_file(name, parquet.as_csv(self._copy(opener)))
        elif head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            yield from self._open_zip(name, self._copy(opener), depth)
        elif head.startswith(_OLE) and is_named_as_table(name):
            yield from self._open_workbook(name, self._copy(opener))
        elif not (encoding := text.encoding_of(head)):
            yield _not_a_table(name, "a PDF" if head.startswith(b"%PDF") else "a binary file")
        elif re.match(r"\W*<(!doctype|html|head|body|\?xml|!--|h1|title)", _start(head, encoding)):
            yield _not_a_table(name, "an HTML web page, probably an error page from the download")
        elif name.lower().endswith(".json") or re.match(_JSON, _start(head, encoding)):
            document = Text(name, self._copy(opener), self.file_hash, kind="json")
            content = document.path.read_bytes().decode(encoding, "replace").lstrip("\ufeff")
            document.path.write_text(content, encoding="utf-8")
            yield document
        else:
            yield from self._open_text(name, opener, encoding)

    def _open_text(self, name: str, opener: Opener, encoding: str) -> Iterator[Found]:
        table = Text(name, self.scratch / uuid4().hex, self.file_hash)
        try:
            text.spool(opener, encoding, table, self.size)
        except FileError as error:
            if is_named_as_table(name) or error.line != 1:
                raise
            yield Skipped(name, "not a table")
        else:
            yield table if table.lines else _not_a_table(name, "an empty file")

    def _open_zip(self, name: str, path: Path, depth: int) -> Iterator[Found]:
        with zipfile.ZipFile(path) as archive:
            parts = archive.namelist()
            if any(part.startswith("xl/workbook.") for part in parts) or name.endswith(".ods"):
                yield from self._open_workbook(name, path)
            elif "[Content_Types].xml" in parts or "mimetype" in parts:
                yield _not_a_table(name, "an office document")
            elif sum(part.file_size for part in archive.infolist()) > text.size_limit(self.size):
                raise text.too_large()
            elif not parts:
                yield _not_a_table(name, "an empty archive")
            else:
                for part in archive.infolist():
                    if not part.is_dir():
                        opener = partial(archive.open, part)
                        yield from self.open(f"{name}:{part.filename}", opener, depth + 1)

    def _open_workbook(self, name: str, path: Path) -> Iterator[Found]:
        found = [self._spool_file(f"{name}:{tab}", csv) for tab, csv in workbook.sheets(path)]
        for sheet in found:
            sheet.kind = "sheet"
        yield from found
        if not found:
            yield _not_a_table(name, "an empty workbook")

    def _spool_file(self, name: str, path: Path) -> Text:
        table = Text(name, self.scratch / uuid4().hex, self.file_hash)
        text.spool(lambda: path.open("rb"), "utf-8", table, path.stat().st_size)
        path.unlink()
        return table

    def _copy(self, opener: Opener) -> Path:
        """Readers of zip, workbooks and Parquet need a real file to seek in."""
        path = self.scratch / uuid4().hex
        with opener() as source, path.open("wb") as target:
            while chunk := source.read(2**20):
                target.write(chunk)
                if target.tell() > text.size_limit(self.size):
                    raise text.too_large()
        return path


@contextmanager
def _gunzipped(opener: Opener) -> Iterator[IO[bytes]]:
    with opener() as packed, gzip.open(packed) as file:
        yield cast("IO[bytes]", file)


def _start(head: bytes, encoding: str) -> str:
    return head.decode(encoding, errors="ignore").lower()


def _not_a_table(name: str, what: str) -> Skipped:
    if is_named_as_table(name):
        raise FileError(f"This is {what}, not a table.", "Download it again, or remove it.")
    return Skipped(name, what)
