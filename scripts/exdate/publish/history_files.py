"""DIR/history: the marts of the market side as files, and the warnings if there are any."""

from pathlib import Path

from exdate.engine import project
from exdate.engine.warehouse import Connection, literal, value
from exdate.errors import ExdateError, Problem
from exdate.publish import csv_lists
from exdate.publish.folder import Folder

NAME = "history"
PROBLEMS_FILE = "problems.csv"
PRICES_FILE = "contract_prices.parquet"
_MARK = "written_by_exdate"
_CONTRACT = "instrument, expiry_date, option_type, strike_price"
_ORDERS = {
    "adjustments": "ex_date, symbol",
    "contract_changes": f"ex_date, symbol, {_CONTRACT}",
    "contract_history": f"symbol, valid_to, {_CONTRACT}",
}


def _headings() -> dict[str, list[str]]:
    marts = {f"{mart}.csv": list(project.mart_columns(mart)) for mart in _ORDERS}
    return {**marts, PROBLEMS_FILE: list(Problem._fields)}


def require_room(folder: Folder) -> None:
    """exdate knows its own files by their headings, and replaces no other."""
    live = folder.out / NAME
    if (live.exists() or live.is_symlink()) and not (
        live.is_dir() and live.stat().st_dev == folder.stage.stat().st_dev
    ):
        raise ExdateError(f"{live} must be a folder on the same disk as {folder.out}.")
    for name in [*_headings(), PRICES_FILE]:
        if (path := live / name).is_symlink() or (path.exists() and not _is_ours(path)):
            raise ExdateError(f"{path} is in the way, and exdate did not write it. Move it away.")


def _is_ours(path: Path) -> bool:
    if not path.is_file():
        return False
    with path.open("rb") as file:
        if path.name == PRICES_FILE:  # A Parquet file describes itself at its end.
            file.seek(max(0, path.stat().st_size - 1000))
            return _MARK.encode() in file.read()
        found = file.readline(1000).decode(errors="replace").strip().split(",")
    # An earlier release wrote the first ten columns, or more.
    return found == _headings()[path.name][: max(len(found), 10)]


def write(db: Connection, folder: Folder, problems: list[Problem]) -> list[str]:
    """Returns the names of the marts' files."""
    place = folder.stage / NAME
    place.mkdir()
    tables = {PROBLEMS_FILE: list(map(tuple, problems))} if _has_warning(problems) else {}
    for mart, order in _ORDERS.items():
        cells = ", ".join(f"{column}::text" for column in project.mart_columns(mart))
        found = db.execute(f"select {cells} from marts.{mart} order by {order}, {cells}")
        tables[f"{mart}.csv"] = found.fetchall()
    for name, rows in tables.items():
        csv_lists.write(place / name, _headings()[name], rows)
    # Also without --prices, since this run may have changed today's terms.
    if value(db, "select count(*) from marts.listed_prices"):
        db.execute(f"""
            copy marts.contract_prices to {literal(place / PRICES_FILE)}
            (compression zstd, kv_metadata {{{_MARK}: 'yes'}})
        """)
    return sorted(path.name for path in place.iterdir() if path.name != PROBLEMS_FILE)


def _has_warning(problems: list[Problem]) -> bool:
    return any(problem.severity != "note" for problem in problems)


def publish(folder: Folder) -> None:
    """Whatever could refuse a file is found out before the warehouse is replaced."""
    require_room(folder)
    names = [f"{NAME}/{name}" for name in [*_headings(), PRICES_FILE]]
    folder.commit(with_warehouse=True, single_files=names)
