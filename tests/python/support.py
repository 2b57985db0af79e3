"""Helpers for the tests. A build takes seconds, so each test module puts many cases through one."""

import csv
import io
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import duckdb
import pytest
from click.testing import CliRunner

from exdate import cli

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
DATA = SHARED / "data"
BIN = Path(sys.executable).parent
_DBT_TARGET = TemporaryDirectory(prefix="exdate-tests-")

needs_shared = pytest.mark.skipif(
    not DATA.is_dir(), reason="the exchange's data is not beside the checkout, in ../shared"
)

POSITION = {
    "position_date": "2025-03-10",
    "clearing_member": "CM1",
    "trading_member": "TM1",
    "client_code": "C1",
    "instrument": "OPTSTK",
    "symbol": None,
    "expiry_date": "2099-03-26",
    "strike_price": "400",
    "option_type": "CE",
    "long_quantity": "100",
    "short_quantity": "0",
    "market_lot": "100",
    "settlement_price": "",
}
BONUS = {"action": "bonus", "new_shares": 1, "held_shares": 1}


def option(symbol, **fields):
    return {**POSITION, "symbol": symbol, **fields}


def future(symbol, **fields):
    own = {"instrument": "FUTSTK", "strike_price": "", "option_type": "", "settlement_price": "500"}
    return option(symbol, **{**own, **fields})


def action(symbol, kind="bonus", **terms):
    """Goes ex on the day after POSITION's date. With no terms, a bonus is 1:1."""
    usual = BONUS if kind == "bonus" else {"action": kind}
    return {"symbol": symbol, "ex_date": "2025-03-11", **usual, **terms}


def as_csv(rows, **dialect):
    text = io.StringIO()
    names = list(dict.fromkeys(name for row in rows for name in row))
    writer = csv.DictWriter(text, names, lineterminator="\n", **dialect)
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue()


def write_input(folder, **tables):
    folder.mkdir(parents=True, exist_ok=True)
    for name, rows in tables.items():
        (folder / f"{name}.csv").write_text(as_csv(rows), encoding="utf-8")
    return folder


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def exdate(*arguments, status=0):
    """Runs the command line in this process, and returns all that it printed."""
    before = dict(os.environ)
    try:
        result = CliRunner().invoke(cli.main, list(map(str, arguments)), catch_exceptions=False)
    finally:
        os.environ.clear()
        os.environ.update(before)
    assert result.exit_code == status, result.output
    return result.output


def shell(*command, status=0, cwd=None, **environment):
    result = subprocess.run(
        list(map(str, command)),
        cwd=cwd,
        env={**os.environ, **{name: str(value) for name, value in environment.items()}},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
        check=False,
    )
    assert result.returncode == status, result.stdout
    return result.stdout


def dbt_prod(out, *arguments, status=0):
    """dbt on the checkout, as someone who schedules it would run it.

    Every call has the same target path and the same profile, so dbt parses the project only once.
    """
    places = ["--project-dir", ROOT, "--profiles-dir", ROOT, "--target-path", _DBT_TARGET.name]
    logs = ["--log-path", out.parent / "logs", "--log-level-file", "none"]
    return shell(
        *(BIN / "dbt", *arguments, "--target", "prod", *places, *logs),
        status=status,
        cwd=out,
        EXDATE_WAREHOUSE="warehouse.duckdb",
    )


def query(out, sql, *parameters):
    """Rows as tuples of text, so that a test sees every decimal place."""
    with duckdb.connect(out / "warehouse.duckdb", read_only=True) as db:
        found = db.execute(sql, parameters).fetchall()
    return [tuple(None if cell is None else str(cell) for cell in row) for row in found]


def member_files(out):
    files = out / "files"
    return {path.relative_to(files).as_posix(): path.read_bytes() for path in files.rglob("*.CSV")}


def lines_of(out, symbol, kind="ADJUSTED", role="trading"):
    paths = sorted(out.glob(f"files/*/{role}/{symbol}_*_{kind}_POSITIONS.CSV"))
    return [row for path in paths for row in csv.reader(path.read_text("utf-8").splitlines())]


def published(out):
    paths = [out / "warehouse.duckdb", *(out / "files").rglob("*")]
    return {path: path.read_bytes() for path in paths if path.is_file()}
