"""The notices' file names. Each is safe on Windows, and on a disk that ignores case."""

import hashlib
import json
import re
from collections.abc import Iterable

from exdate.errors import ExdateError

# A plain name starts with a letter or a digit, so no code can take one that starts with _.
LIST = "_client_pages.csv"
LIST_COLUMNS = ("position_date", "trading_member", "client_code", "account_type", "page")

_PLAIN = re.compile(r"[A-Za-z0-9][A-Za-z0-9&_.-]{0,63}")
# Windows has these devices in every folder, and drops a last dot. TM1.csv is a member's own file.
_TAKEN = re.compile(r"^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|\.(html|csv)?$", re.IGNORECASE)


def safe(code: str) -> str:
    """The code itself, where it can name a file or a folder."""
    return code if _PLAIN.fullmatch(code) and not _TAKEN.search(code) else marked(code)


def marked(*codes: str) -> str:
    """What can be kept of the codes, and then a hash of all of them: `A/1` gives `_A_1-...`."""
    readable = re.sub(r"[^A-Za-z0-9]", "_", "_".join(codes))[:32]
    return f"_{readable}-{hashlib.sha256(json.dumps(codes).encode()).hexdigest()[:16]}"


def refuse_unsafe(members: Iterable[str | None]) -> None:
    """A build refuses these too, but not every warehouse comes from a build of exdate's."""
    seen: set[str] = set()
    for code in members:
        if not code or not _PLAIN.fullmatch(code) or code.upper() in seen:
            raise ExdateError(
                f"No notice was written: the trading member code {code!r} in the warehouse cannot "
                "name a file of its own. Correct it in the positions, and run that date again."
            )
        seen.add(code.upper())  # Some disks take abc.html and ABC.html for one file.
