"""What a file's first bytes say that it is."""

import bz2
import gzip
import lzma
import re
from collections.abc import Callable
from itertools import islice
from typing import IO, Any

from exdate.load.opening import text

_COMPRESSORS: dict[bytes, Callable[[IO[bytes]], Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh[1-9](1AY&SY|\x17rE8P)": bz2.open,
    rb"\xfd7zXZ\0|\x5d\0\0": lzma.open,
}
# They could hold positions, so none may be skipped.
_UNREAD = {
    rb"7z\xbc\xaf\x27\x1c": "a 7z archive",
    rb"Rar!\x1a\x07": "a RAR archive",
    rb".{257}ustar[\0 ]": "a tar archive",
    rb"\x28\xb5\x2f\xfd|[\x50-\x5f]\x2a\x4d\x18": "a Zstandard archive",
    rb"\x04\x22\x4d\x18|\x02\x21\x4c\x18": "an LZ4 archive",
    rb"\x1f[\x9d\xa0]": "a Unix compress (.Z) archive",
    rb"LZIP\x01|\x89LZO|\xff\x06\0\0sNaPpY": "an lzip, lzop or Snappy archive",
    rb"MSCF\0": "a cabinet archive",
    rb"07070[127][0-9A-Fa-f]{60}|!<arch>\n|\x60\xea|..-lh[0-7]-": "a cpio, ar, ARJ or LHA archive",
    rb"PK\x07\x08": "a part of a split zip archive",
    rb"ARROW1\0|FEA1\0": "an Arrow or Feather table",
    rb"ORC[\0-\x1f]|Obj\x01": "an ORC or Avro table",
    rb"-----BEGIN PGP MESSAGE|Salted__|PARE[\0-\x1f]": "an encrypted file",
}
_UNREAD_SUFFIX = r"\.(7z(\.\d+)?|rar|tar|tgz|zstd?|lz4?|br|z|z\d\d|cab|iso|gpg|pgp)$"
_JSON = r'\s*(\{\s*("|\}|$)|\[\s*([\[{"\]]|$))'
OLE = b"\xd0\xcf\x11\xe0"  # starts Excel's old format
XML = "an XML document"
SHEET_AS_MARKUP = "a table saved as HTML or XML"
_WEB_PAGE = "an HTML web page, probably an error page from the download"


def decompressor(head: bytes) -> Callable[[IO[bytes]], Any] | None:
    return next((each for mark, each in _COMPRESSORS.items() if re.match(mark, head)), None)


def unread_format(head: bytes, name: str) -> str | None:
    for mark, what in _UNREAD.items():
        if re.match(mark, head, re.DOTALL):
            return what
    suffix = re.search(_UNREAD_SUFFIX, name.lower())
    return f"a {suffix[0]} archive" if suffix and not text.encoding_of(head) else None


def is_json(start: str, name: str) -> bool:
    return bool(re.match(_JSON, start) or (name.lower().endswith(".json") and start.strip()))


def markup(start: str) -> str | None:
    start = start.lower()
    if not re.match(r"\W*<(!doctype|html|head|body|\?xml|!--|h1|title|table|meta)", start):
        return None
    if "urn:schemas-microsoft-com:office" in start or re.search("(fut|opt)stk", start):
        return SHEET_AS_MARKUP
    return XML if "<?xml" in start[:20] and "<html" not in start else _WEB_PAGE


def is_workbook(opener: text.Opener) -> bool:
    """Word's and Outlook's old formats start as Excel's does. Its streams' names tell it apart."""
    names = [f"{name}\0".encode("utf-16-le") for name in ("Workbook", "EncryptedPackage")]
    with opener() as file:
        blocks = islice(iter(lambda: file.read(2**20), b""), text.PACKING_JUDGED_FROM >> 20)
        return any(name in block for block in blocks for name in names)
