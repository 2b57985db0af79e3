"""Opens archives, down to the tables inside. Content decides, not the name."""

import errno
import lzma
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from pathlib import Path, PurePath
from typing import IO, Any
from uuid import uuid4

from exdate.errors import FileError, Problem
from exdate.load.found import Notice, Skipped, Unread
from exdate.load.layouts import other_reports
from exdate.load.opening import parquet, remains, signatures, text, workbook
from exdate.load.opening.folders import IGNORED, cannot_open, is_ignored, shown, walk
from exdate.load.opening.text import Opener, Text, TooLarge

__all__ = ["Found", "Skipped", "is_named_as_table", "shown", "unpack", "walk"]

DEEPEST_NESTING = 3
MOST_PARTS = 20_000
LARGEST_JSON = 32 * 2**20
_TABLE_SUFFIXES = (
    *(".csv", ".tsv", ".xlsx", ".xlsm", ".xlsb", ".xls", ".ods", ".parquet", ".json"),
    *(".gz", ".bz2", ".xz", ".zip"),
)
_DAMAGE = (EOFError, OSError, UnicodeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile)

Found = Text | Skipped | Unread | Problem


def is_named_as_table(name: str) -> bool:
    """Such a file is never left out without a word: it could have held positions."""
    return name.lower().endswith(_TABLE_SUFFIXES)


def unpack(path: Path, name: str, scratch: Path, ignore: Sequence[str] = ()) -> list[Found]:
    try:
        plain = Text(name, scratch / uuid4().hex, "")
        if text.link_if_plain(path, plain):
            return [plain]
        file_hash = plain.file_hash or text.sha256(path)
        source = _Source(scratch, file_hash, text.size_limit(path.stat().st_size), ignore)
        return list(source.open(name, lambda: path.open("rb"), 0, path.name))
    except OSError as error:
        return [cannot_open(error).in_file(name)]
    except TooLarge as error:
        return [error.in_file(name)]


@dataclass
class _Source:
    """One file on disk, and whatever is packed in it. The limits are on all of that together."""

    scratch: Path
    file_hash: str
    bytes_left: int
    ignore: Sequence[str]
    parts: int = 0

    def open(self, name: str, opener: Opener, depth: int, own_name: str) -> Iterator[Found]:
        try:
            if own_name.startswith(("~$", ".~lock", "._")):
                yield Skipped(name, "a lock or system file")
            elif is_ignored(name, self.ignore):
                yield Skipped(name, IGNORED)
            else:
                yield from self._open(name, opener, depth)
        except TooLarge:
            raise
        except FileError as error:
            yield unreadable(name, opener, error)
        except NotImplementedError as error:
            problem = f"The archive is packed in a way that exdate does not read: {error}."
            yield FileError(problem, "Unpack it first.").in_file(name)
        except _DAMAGE as error:
            if getattr(error, "errno", None) not in (None, errno.EINVAL):
                raise  # the system's fault, such as a full disk
            problem = f"The archive is damaged or cut short: {error}."
            yield unreadable(name, opener, FileError(problem, "Get it again."))

    def _open(self, name: str, opener: Opener, depth: int) -> Iterator[Found]:
        if depth > DEEPEST_NESTING:
            raise FileError(f"Archives are nested more than {DEEPEST_NESTING} deep.", "Unpack it.")
        with opener() as file:
            head = file.read(4096)
        if decompress := signatures.decompressor(head):
            yield from self._open(name, partial(_unpacked, decompress, opener), depth + 1)
        elif head.startswith(b"PAR1"):
            path = self._copy(opener)
            if not depth:
                self.bytes_left = text.size_limit(path.stat().st_size * parquet.TIGHTER_PACKING)
            yield self._spool_file(name, parquet.as_csv(path, self.bytes_left))
        elif head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
            yield from self._open_zip(name, self._copy(opener), depth)
        elif head.startswith(signatures.OLE) and (
            is_named_as_table(name) or signatures.is_workbook(opener)
        ):
            yield from self._open_workbook(name, self._copy(opener))
        elif head.lstrip(b"\xef\xbb\xbf \r\n\t").startswith(b"%PDF"):
            yield Text(name, self._copy(opener), self.file_hash, kind="pdf")
        elif what := signatures.unread_format(head, name):
            problem = f"This is {what}, which exdate does not read, and it could hold positions."
            raise FileError(problem, "Give what it holds as CSV, or take it out of the input.")
        elif encoding := text.encoding_of(head):
            yield self._open_text(name, opener, encoding, head)
        else:
            yield _not_a_table(name, "a binary file")

    def _open_text(self, name: str, opener: Opener, encoding: str, head: bytes) -> Found:
        start = head.decode(encoding, errors="ignore").lstrip("\ufeff")
        if what := signatures.markup(start):
            if what == signatures.SHEET_AS_MARKUP:
                raise FileError(f"This is {what}, which exdate does not read.", "Save it as CSV.")
            is_packed_xml = what == signatures.XML and re.search(r"\.(xml|spn)\.\w+$", name.lower())
            return Skipped(name, what) if is_packed_xml else _not_a_table(name, what)
        if signatures.is_json(start, name):
            return self._open_json(name, opener, encoding)
        table = Text(name, self.scratch / uuid4().hex, self.file_hash)
        try:
            text.spool(opener, encoding, table, self.bytes_left)
        except TooLarge:
            raise
        except FileError as error:
            damaged = _start_of(opener)
            is_opaque = error.line == 1 and is_named_as_table(name)
            if is_opaque or remains.is_circular(damaged) or remains.stakes(name, damaged):
                raise
            # Announcements are pasted in by companies, stray control characters and all.
            return Skipped(name, "not a table") if error.line == 1 else other_reports.skipped(name)
        finally:
            self.bytes_left -= table.size
        return table if table.lines else _not_a_table(name, "an empty file")

    def _open_json(self, name: str, opener: Opener, encoding: str) -> Text:
        path = self._copy(opener)
        if path.stat().st_size > LARGEST_JSON:
            problem = f"The JSON is larger than the limit of {LARGEST_JSON >> 20} MiB."
            raise FileError(problem, "Give it as CSV, or take it out of the input.")
        content = path.read_bytes().decode(encoding, "replace").lstrip("\ufeff")
        path.write_text(content, encoding="utf-8", newline="")
        return Text(name, path, self.file_hash, kind="json")

    def _open_zip(self, name: str, path: Path, depth: int) -> Iterator[Found]:
        with zipfile.ZipFile(path) as archive:
            names = archive.namelist()
            parts = [part for part in archive.infolist() if not part.is_dir()]
            self.parts += len(parts)
            is_open_document = "mimetype" in names
            if any(part.flag_bits & 1 for part in parts):
                raise FileError("The archive is locked with a password.", "Unpack it first.")
            if any(part.startswith("xl/workbook.") for part in names) or (
                is_open_document and b"spreadsheet" in archive.open("mimetype").read(100)
            ):
                yield from self._open_workbook(name, path)
            elif "[Content_Types].xml" in names or is_open_document:
                yield _not_a_table(name, "an office document")
            elif sum(part.file_size for part in parts) > self.bytes_left:
                raise text.too_large()
            elif self.parts > MOST_PARTS:
                raise TooLarge(
                    f"It holds more than the limit of {MOST_PARTS:,} files.", "Unpack it."
                )
            elif not names:
                yield _not_a_table(name, "an empty archive")
            else:
                for part in parts:
                    opener, own_name = partial(archive.open, part), PurePath(part.filename).name
                    yield from self.open(f"{name}:{part.filename}", opener, depth + 1, own_name)

    def _open_workbook(self, name: str, path: Path) -> Iterator[Found]:
        sheets = workbook.sheets(path, self.bytes_left)
        for sheet in sheets:
            if is_ignored(f"{name}:{sheet.name}", self.ignore):
                yield Skipped(f"{name}:{sheet.name}", IGNORED)
                continue
            if not sheet.path:
                advice = "The sheet is hidden, and was left out. If it is input, unhide it."
                yield Skipped(f"{name}:{sheet.name}", "a hidden sheet", Notice.warning(advice))
                continue
            table = self._spool_file(f"{name}:{sheet.name}", sheet.path)
            table.kind = "sheet"
            if sheet.gap:
                doubt = f"Row {sheet.gap} is blank, or holds errors: only .xlsx shows which."
                table.notices.append(Notice.warning(doubt))
            yield table
        if not sheets:
            yield _not_a_table(name, "an empty workbook")

    def _spool_file(self, name: str, path: Path) -> Text:
        table = Text(name, self.scratch / uuid4().hex, self.file_hash)
        text.spool(lambda: path.open("rb"), "utf-8", table, self.bytes_left)
        self.bytes_left -= table.size
        path.unlink()
        return table

    def _copy(self, opener: Opener) -> Path:
        """Readers of zip, workbooks, Parquet and PDF need a real file to seek in."""
        path = self.scratch / uuid4().hex
        with opener() as source, path.open("wb") as target:
            while chunk := source.read(2**20):
                self.bytes_left -= target.write(chunk)
                if self.bytes_left < 0:
                    raise text.too_large()
        return path


def unreadable(name: str, opener: Opener, error: FileError) -> Found:
    problem, start = error.in_file(name), _start_of(opener)
    if remains.is_circular(start):
        return Skipped(name, "a damaged circular", Notice.unread_pdf(str(error)))
    return Unread(problem, frozenset(remains.stakes(name, start)))


def _start_of(opener: Opener) -> bytes:
    start = b""
    with suppress(NotImplementedError, *_DAMAGE), opener() as file:
        while len(start) < remains.MOST_BYTES and (chunk := file.read(2**16)):
            start += chunk
    return start


@contextmanager
def _unpacked(decompress: Callable[[IO[bytes]], Any], opener: Opener) -> Iterator[IO[bytes]]:
    with opener() as packed, decompress(packed) as file:
        yield file


def _not_a_table(name: str, what: str) -> Skipped:
    if is_named_as_table(name):
        raise FileError(f"This is {what}, not a table.", "Download it again, or remove it.")
    if name.lower().endswith(".pdf"):  # a failed download, perhaps of a circular
        return Skipped(name, what, Notice.unread_pdf(f"It is no PDF, but {what}."))
    return Skipped(name, what)
