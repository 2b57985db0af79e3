"""Judges a file that cannot be read, by its name and by what is left of it."""

import re
import struct
import zlib
from collections.abc import Iterator
from contextlib import suppress

from exdate.load.found import Stake
from exdate.load.layouts import other_reports
from exdate.load.opening import signatures, text
from exdate.load.recognising.recognise import is_bses, stake_of

MOST_BYTES = 2**22
_MOST_PARTS, _DEEPEST = 200, 3
_GZIP = b"\x1f\x8b"
_PART = re.compile(rb"PK\x03\x04.{26}", re.DOTALL)
_NAMES: dict[Stake, str] = {
    "positions": r"posit|posn|(?<![a-z])(net|open)?pos(?![a-z])|ps0[34]|existing|holding|portfolio"
    r"|book",
    "contracts": r"bhav|fo_contract",
    "actions": r"(?<![a-z])(corp\w*)?actions?(?![a-z])|cf-ca|^bc\d|mktlots|symbolchange|holiday"
    r"|calendar",
}
_OF_ANOTHER_MARKET = re.compile(r"bse|mcx|iccl|ncdex|_c[dmo]_|sec_bhav|^c[dm]\d")


def stakes(name: str, start: bytes, depth: int = 0) -> set[Stake]:
    """What it could have held, of all that a run may need."""
    if is_circular(start) or is_bses(_unpacked(start).decode(errors="replace").splitlines()):
        return set()
    own_name = re.split(r"[/\\:]", name.lower())[-1]
    named = {stake for stake, words in _NAMES.items() if re.search(words, own_name)}
    if named and not _OF_ANOTHER_MARKET.search(own_name):
        return named
    if depth > _DEEPEST or signatures.unread_format(start, name):
        return {"anything"}
    if start.startswith(_GZIP):
        return stakes("", _inflated(start, 31), depth + 1)
    if start.startswith(b"PK\x03\x04"):
        found: set[Stake] = set()
        for part, content in _parts(start):
            found |= {"anything"} if content is None else stakes(part, content, depth + 1)
        return found
    # Nothing can be seen of these, and the exchange writes no report so.
    is_locked = "EncryptedPackage".encode("utf-16-le") in start
    if is_locked or start.startswith(b"PAR1") or signatures.decompressor(start):
        return {"anything"}
    return {stake} if (stake := _shown(start)) else set()


def is_circular(start: bytes) -> bool:
    """Its tables are examples, however like positions they look."""
    head = _unpacked(start)[:4096].replace(b"\0", b"")
    return bool(re.search(rb"(?im)^\W*(sub\w*\W+)?[\w :]{0,30}adjustment\s+of\s+futures", head))


def _unpacked(start: bytes) -> bytes:
    return _inflated(start, 31) if start.startswith(_GZIP) else start[: 2**16]


def _inflated(packed: bytes, window: int) -> bytes:
    inflater, content = zlib.decompressobj(window), b""
    with suppress(zlib.error):
        for at in range(0, len(packed), 256):  # in small steps, to keep what precedes the damage
            content += inflater.decompress(packed[at : at + 256], 2**16)
            if inflater.eof or len(content) >= 2**16:
                break
    return content


def _parts(archive: bytes) -> Iterator[tuple[str, bytes | None]]:
    """The start of each file in a zip that has lost its index. None where it cannot be seen."""
    for number, header in enumerate(_PART.finditer(archive)):
        flags, method, size, name_size, extra = struct.unpack("<6xHH8xI4xHH", header[0])
        name = archive[header.end() :][:name_size].decode(errors="replace")
        start = header.end() + name_size + extra
        packed = archive[start : start + 2**16]
        if not name.isprintable() or not name:
            continue  # noise
        is_workbook = name.startswith(("xl/", "docProps/", "[Content_Types]", "mimetype"))
        if is_workbook or flags & 1 or method not in (0, 8) or number > _MOST_PARTS:
            yield name, None
        else:
            yield name, _inflated(packed, -15) if method else packed[:size]


def _shown(start: bytes) -> Stake | None:
    encoding = text.encoding_of(start[:4096])
    content = start.decode(encoding or "latin-1", "replace").replace("\0", "").lstrip("\ufeff")
    if signatures.markup(content) or signatures.is_json(content, ""):
        content = re.sub(r"(?is)<(script|style).*?</\1>|<[^<>]*>", "\n", content)
        words = re.split(r'[\n"{}\[\],]', content)
        return other_reports.at_stake_in_words(words)
    if start.startswith(signatures.OLE):
        return other_reports.at_stake_in_words(re.findall("[ -~]{3,}", content))
    return stake_of(re.sub("[\x01\x02]", "", content[: 2**16]).splitlines())
