"""One date's member files, from the final mart."""

import hashlib
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from datetime import date
from pathlib import Path
from typing import Any

from exdate.engine.warehouse import Connection, Row, value
from exdate.publish import annexure
from exdate.terminal.screen import Tick

POSITIONS_PER_BATCH = 50_000  # bounds memory, however large one member's file is
_FREE_TEXT = ("settlement_type", "member_type", "account_type", "client_code")


def _cell(field: str) -> str:
    if field.endswith("_date"):
        return f"strftime({field}, '%d-%b-%Y')"
    if field in _FREE_TEXT:
        return f"""
            case when contains({field}, ',') or contains({field}, '"')
            then '"' || replace({field}, '"', '""') || '"' else {field} end
        """
    return field


# Positions are numbered by symbol, clearing member and trading member. So one block of text serves
# a trading member's file and its clearing member's, and DuckDB builds each line once.
_BLOCKS = f"""
    select
        symbol, clearing_member, trading_member, file_kind, count(*),
        encode(string_agg(
            concat({", ',', ".join(map(_cell, annexure.HEADINGS))}, chr(10)), ''
            order by position_number
        ))
    from marts.member_position_files
    where position_date = ? and position_number between ? and ?
    group by all
    order by min(position_number)
"""


def _batches(db: Connection, day: date, total: int, tick: Tick) -> Iterator[list[Any]]:
    """DuckDB builds the next two batches while the caller writes one."""

    def fetch(start: int) -> list[Any]:
        with db.cursor() as cursor:
            return cursor.execute(_BLOCKS, [day, start + 1, start + POSITIONS_PER_BATCH]).fetchall()

    with ThreadPoolExecutor(2) as pool:
        coming: deque[Future[list[Any]]] = deque()
        for start in range(0, total, POSITIONS_PER_BATCH):
            tick(f"{day}, {start:,} of {total:,} positions")
            coming.append(pool.submit(fetch, start))
            if len(coming) > 2:
                yield coming.popleft().result()
        yield from (batch.result() for batch in coming)


def write(
    db: Connection, day: date, folder: Path, roles: Sequence[str], header: bool, tick: Tick
) -> list[Row]:
    """Returns each file's path, rows and hash."""
    made = set()

    def append(path: str, text: bytes) -> None:
        if (role := path.partition("/")[0]) not in made:
            (folder / role).mkdir()
            made.add(role)
        with (folder / path).open("ab", buffering=len(text) + 1) as file:
            file.write(text)

    return describe(db, day, roles, header, tick, append)


def describe(
    db: Connection,
    day: date,
    roles: Sequence[str],
    header: bool,
    tick: Tick,
    take: Callable[[str, bytes], None] = lambda path, text: None,
) -> list[Row]:
    """Each file's path, rows and hash. `take` is given each file's text, piece by piece."""
    first_line = (",".join(annexure.HEADINGS.values()) + "\n").encode() if header else b""
    last = "select max(position_number) from marts.member_position_files where position_date = ?"
    total = value(db, last, day) or 0
    digests: dict[str, hashlib._Hash] = {}
    symbols: dict[str, str] = {}
    lines: Counter[str] = Counter()
    for blocks in _batches(db, day, total, tick):
        for symbol, clearing, trading, kind, count, block in blocks:
            for role in roles:
                member = trading if role == "trading" else clearing
                path = annexure.file_path(role, symbol, member, kind)
                text = block
                if path not in digests:
                    digests[path], symbols[path] = hashlib.sha256(), symbol
                    text = first_line + block
                take(path, text)
                digests[path].update(text)
                lines[path] += count
    return [
        {"path": path, "symbol": symbols[path], "rows": lines[path], "sha256": digest.hexdigest()}
        for path, digest in sorted(digests.items())
    ]
