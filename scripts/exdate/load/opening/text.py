"""Turns bytes in any usual encoding and line ending into a UTF-8 file with LF line ends."""

import codecs
import hashlib
import os
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import IO, Literal

from exdate.errors import FileError
from exdate.load.found import Notice

LONGEST_LINE = 65_536
LARGEST_TEXT = 64 * 2**30
# Real position files pack about 10 to 30 times.
MOST_PACKING, PACKING_JUDGED_FROM = 200, 256 * 2**20
_CHUNK = 2**18  # stays in the processor's cache while it is searched several times
_WORTH_SPARING_A_COPY = 64 * 2**20

Opener = Callable[[], AbstractContextManager[IO[bytes]]]


@dataclass(eq=False)
class Text:
    """A table or document, ready for its reader. Its line numbers are those of the user's file."""

    name: str
    path: Path
    file_hash: str
    lines: int = 0  # without the blank ones at the end
    kind: Literal["text", "sheet", "json", "pdf"] = "text"
    size: int = 0  # as unpacked
    has_quotes: bool = False
    has_hashes: bool = False
    ends_mid_line: bool = False
    notices: list[Notice] = field(default_factory=list)
    linked_at: int | None = None  # the modification time, where path links to the user's file

    @property
    def has_changed(self) -> bool:
        return self.linked_at not in (None, self.path.stat().st_mtime_ns)

    @cached_property
    def content_hash(self) -> str:
        return sha256(self.path)


def sha256(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as file:
        while chunk := file.read(2**23):  # large, so as seldom to wait for Python's lock
            digest.update(chunk)
    return digest.hexdigest()


def size_limit(packed_size: int) -> int:
    return min(LARGEST_TEXT, max(PACKING_JUDGED_FROM, packed_size * MOST_PACKING))


class TooLarge(FileError):
    """Nothing more of this input file is worth unpacking."""


def too_large() -> TooLarge:
    return TooLarge(
        f"The file is too large: in all it unpacks to more than the limit of "
        f"{PACKING_JUDGED_FROM >> 20} MiB and {MOST_PACKING} times its packed size (more for "
        f"Parquet), or of {LARGEST_TEXT >> 30} GiB.",
        "Check that it is the right file. If it is, unpack or split it.",
    )


def encoding_of(head: bytes) -> str | None:
    """None where the bytes are not text."""
    if head.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if head.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" not in head:
        return "utf-8"
    evens, odds, half = head[::2].count(0), head[1::2].count(0), len(head) // 4
    if odds > half and evens < half // 8 + 1:
        return "utf-16-le"
    return "utf-16-be" if evens > half and odds < half // 8 + 1 else None


def spool(opener: Opener, encoding: str, text: Text, most_bytes: int) -> None:
    try:
        _write(_as_utf8(opener, encoding), text, most_bytes)
    except UnicodeDecodeError as error:
        if encoding != "utf-8":
            raise FileError(
                f"The file is damaged or cut short: it is not whole {encoding.upper()} text.",
                "Save it again as CSV UTF-8.",
            ) from error
        # SQL refuses a code that holds the replacement character, so no bad byte reaches a file.
        parts = islice(_as_utf8(opener, "utf-8", "ignore"), most_bytes // _CHUNK + 1)
        if not all(part.isascii() for part in parts):
            _write(_as_utf8(opener, "utf-8", "replace"), text, most_bytes)
            text.notices.append(Notice.warning("It is UTF-8 with some bytes that cannot be read."))
        else:
            _write(_as_utf8(opener, "cp1252", "replace"), text, most_bytes)
            text.notices.append(Notice.note("It is not UTF-8, and was read as Windows-1252."))


def link_if_plain(path: Path, text: Text) -> bool:
    """A large file of plain ASCII lines needs no copy. The file's hash is set if it is large."""
    before = path.stat()
    if not _WORTH_SPARING_A_COPY <= before.st_size <= LARGEST_TEXT or os.name != "posix":
        return False
    with ThreadPoolExecutor(1) as pool:
        digest = pool.submit(sha256, path)  # on another core, if one is idle
        is_plain = _measure_plain(path, text)
    text.file_hash = digest.result()
    if is_plain:
        text.content_hash, text.linked_at = text.file_hash, before.st_mtime_ns
        text.path.symlink_to(path.resolve())
    return is_plain


def _measure_plain(path: Path, text: Text) -> bool:
    open_line, tail = 0, b""
    with path.open("rb") as file:
        while chunk := file.read(_CHUNK):
            is_markup = not tail and chunk.lstrip().startswith((b"<", b"{", b"[", b"%PDF"))
            if is_markup or not chunk.isascii() or b"\r" in chunk:
                return False
            try:
                open_line = _check_lines(chunk, open_line, text.lines)
            except FileError:
                return False
            text.has_quotes |= b'"' in chunk
            text.has_hashes |= b"#" in chunk
            text.lines += chunk.count(b"\n")
            tail = (tail + chunk[-2:])[-2:]
    return not open_line and tail != b"\n\n"


def _as_utf8(opener: Opener, encoding: str, errors: str = "strict") -> Iterator[bytes]:
    decoder = codecs.getincrementaldecoder(encoding)(errors)
    with opener() as file:
        while chunk := file.read(_CHUNK):
            is_plain = encoding == "utf-8" and chunk.isascii() and not decoder.getstate()[0]
            yield chunk if is_plain else decoder.decode(chunk).replace("\ufeff", "").encode()
    yield decoder.decode(b"", final=True).encode()


def _write(chunks: Iterator[bytes], text: Text, most_bytes: int) -> None:
    size = line_ends = open_line = content_size = 0
    text.lines, after_cr = 0, False
    with text.path.open("wb") as file:
        for chunk in chunks:
            chunk, after_cr = chunk[after_cr and chunk[:1] == b"\n" :], chunk.endswith(b"\r")
            if b"\r" in chunk:
                chunk = chunk.replace(b"\r\n", b"\n").replace(b"\r", b"\n")
            open_line = _check_lines(chunk, open_line, line_ends)
            text.has_quotes |= b'"' in chunk
            text.has_hashes |= b"#" in chunk
            line_ends += chunk.count(b"\n")
            if content := len(chunk.rstrip(b"\n\x1a")):  # DOS tools end a file with Ctrl-Z.
                content_size = size + content
                text.lines = line_ends - chunk.count(b"\n", content) + 1
            text.size = size = size + len(chunk)
            if size > most_bytes:
                raise too_large()
            file.write(chunk)
        text.ends_mid_line = text.lines > line_ends
        file.seek(content_size)
        file.write(b"\n")
        file.truncate()


def _check_lines(chunk: bytes, open_line: int, lines_before: int) -> int:
    """Refuses binary data or an overlong line. Returns the length of the line left open."""
    if (binary := max(chunk.find(0), chunk.find(1), chunk.find(2))) >= 0:
        line = lines_before + chunk.count(b"\n", 0, binary) + 1
        raise FileError("The file is damaged: it holds binary data.", "Get it again.", line)
    start = -open_line
    while len(chunk) - start > LONGEST_LINE:
        end = chunk.rfind(b"\n", max(start, 0), start + LONGEST_LINE + 1)
        if end < 0:
            raise FileError(
                f"The line is longer than the limit of {LONGEST_LINE:,} bytes.",
                "Check that this is the right file, with one row on each line.",
                lines_before + chunk.count(b"\n", 0, max(start, 0)) + 1,
            )
        start = end + 1
    last = chunk.rfind(b"\n")
    return len(chunk) - last - 1 if last >= 0 else open_line + len(chunk)
