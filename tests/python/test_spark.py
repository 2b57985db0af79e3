"""The same nights on DuckDB and on a real Thrift server. A build takes minutes, so each is full."""

import json
import socket
import subprocess
from types import SimpleNamespace

import pytest

import bad_rows
import test_rules
from benchmark import thrift_server
from exdate.engine import project
from market import contracts, held, listed, message, night, problems
from oracle import Book
from support import BIN, action, exdate, member_files, option, query, write_input
from test_restating import contents
from test_saved_forms import DATES
from test_sources import HALVED, STOPPED, settled_input, stopped_input

pytestmark = pytest.mark.spark

OF_ONE_BUILD = {"run_id", "earlier_run_id", "run_at", "engine_version"}
BOOK = Book(symbols=180, seed=7)
BOOK_DAY, TUESDAY = "2025-06-09", "2025-03-11"


@pytest.fixture(scope="module")
def engines(tmp_path_factory):
    base = tmp_path_factory.mktemp("engines")
    with thrift_server.server(base / "server", thrift_server.FOR_FEW_ROWS) as server:
        flags = thrift_server.flags(base / "profile", server.port)
        yield SimpleNamespace(
            base=base, server=server, flags=flags, duckdb=base / "duckdb", spark=base / "spark"
        )


def on_both(engines, *inputs, status):
    """What each engine gives, in one form. `night` requires the exit status."""
    found = SimpleNamespace(
        duckdb={"json": night(*inputs, out=engines.duckdb, status=status)},
        spark={"json": night(*inputs, *engines.flags, out=engines.spark, status=status)},
    )
    found.run_id = found.spark["json"]["run_id"]
    for side, out in [(found.duckdb, engines.duckdb), (found.spark, engines.spark)]:
        del side["json"]["run_id"], side["json"]["printed"]
        side["files"] = member_files(out)
    for mart in project.marts():
        if status == 1 and mart in ("input_problems", "check_failures", "warehouse_state"):
            continue  # A refused run leaves DuckDB's file alone. The JSON has the problems.
        names = [n for n, *_ in query(engines.duckdb, f"describe marts.{mart}")]
        cells = ", ".join(f"cast({n} as string)" for n in names if n not in OF_ONE_BUILD)
        select = f"select {cells} from marts.{mart}"
        found.duckdb[mart] = sorted(query(engines.duckdb, select), key=repr)
        found.spark[mart] = sorted(engines.server.sql(select), key=repr)
    return found


def assert_alike(found):
    for part, expected in found.duckdb.items():
        assert found.spark[part] == expected, part


@pytest.fixture(scope="module")
def first(engines):
    """Typed rows of every family, and a list, bhavcopy, master, circulars and cash closes."""
    spelt = [
        option("CHAIN", position_date=day, client_code=f"\xa0D{n} ", long_quantity="1,25,000.0")
        for n, day in enumerate(DATES)
    ]
    typed = write_input(
        engines.base / "typed",
        positions=[*BOOK.positions, *test_rules.POSITIONS, *spelt, *held(["MISSED"])],
        actions=BOOK.actions + test_rules.ACTIONS,
        bhavcopy=contracts("MISSED"),
        **test_rules.OTHER_TABLES,
    )
    return on_both(engines, typed, settled_input(engines.base), project.SAMPLE, status=3)


@pytest.fixture(scope="module")
def refused(engines, first):
    base = engines.base / "refused"
    bad = write_input(base / "typed", positions=bad_rows.POSITIONS, actions=bad_rows.ACTIONS)
    return on_both(engines, bad, stopped_input(base), status=1)


@pytest.fixture(scope="module")
def second(engines, refused):
    """The night after the downloads' one, and the random book's date again with other rows."""
    kept, *_ = BOOK.positions
    folder = write_input(
        engines.base / "second",
        positions=[
            *held(["MISSED"], TUESDAY, strike_price=200)[1:],
            {**kept, "client_code": "NEW"},
            {**kept, "long_quantity": 0, "short_quantity": 7 * int(kept["market_lot"])},
        ],
        bhavcopy=contracts("MISSED", TUESDAY, HALVED),
        listed=[listed("MISSED", "Bonus 1:1", "2025-09-11")],
        actions=BOOK.actions,
    )
    return on_both(engines, folder, status=3)


def test_a_first_night_gives_duckdbs_files_marts_and_json(first):
    assert_alike(first)
    sources = {found["terms_source"] for found in first.spark["json"]["actions"]}
    assert sources == {"typed", "circular", "list", "contracts"}
    assert len(first.spark["adjusted_positions"]) > len(BOOK.adjusted) > 500
    assert len(first.spark["closed_positions"]) > len(BOOK.closed) > 100


def test_a_refused_night_has_duckdbs_problems_and_leaves_history_alone(first, refused):
    assert_alike(refused)
    stopped = {p["symbol"] for p in refused.spark["json"]["problems"] if p["severity"] == "error"}
    assert stopped >= {*STOPPED, *bad_rows.BAD_FIELDS, *bad_rows.BAD_ACTIONS, *bad_rows.BAD_BOOKS}
    for part in refused.spark.keys() - {"json"}:
        assert refused.spark[part] == first.spark[part], part


def test_the_next_night_is_a_witness_of_the_first(second):
    assert_alike(second)
    assert ("warning", "missed_adjustment") in problems(second.spark["json"], "MISSED")
    assert "moved 380.00 to 190.00" in message(second.spark["json"], "MISSED")


def test_a_restated_date_keeps_its_old_folder_and_its_changes(engines, first, second):
    assert BOOK_DAY in second.spark["json"]["restated_dates"]
    kept = engines.spark / "superseded" / BOOK_DAY / first.run_id
    assert {
        f"{BOOK_DAY}/{path.relative_to(kept).as_posix()}": path.read_bytes()
        for path in kept.rglob("*.CSV")
    } == {name: data for name, data in first.spark["files"].items() if name.startswith(BOOK_DAY)}
    changes = "select distinct change, earlier_run_id, run_id from marts.restatements"
    assert sorted(engines.server.sql(changes)) == [
        (change, first.run_id, second.run_id) for change in ("added", "changed", "removed")
    ]


def test_export_writes_every_date_again_from_sparks_marts(engines, second, tmp_path):
    exdate("export", *engines.flags[:4], "--out", tmp_path)
    assert member_files(tmp_path) == second.duckdb["files"]


def test_a_server_that_is_down_is_named(tmp_path):
    port = thrift_server.free_port()
    flags = thrift_server.flags(tmp_path / "profile", port)
    (problem,) = night("--sample", *flags, out=tmp_path / "out", status=1)["problems"]
    assert problem["code"] == "spark_unreachable"
    assert f"127.0.0.1:{port} cannot be reached" in problem["message"]
    assert not member_files(tmp_path / "out")


def test_a_session_that_the_server_drops_as_it_closes_does_no_harm(
    engines, second, tmp_path, monkeypatch
):
    from TCLIService.TCLIService import Client

    def dropped(client, request):
        client._iprot.trans._trans.handle.shutdown(socket.SHUT_RDWR)
        client.recv_CloseSession()

    monkeypatch.setattr(Client, "CloseSession", dropped)
    assert [engines.server.sql("select 1") for _ in range(2)] == [[(1,)]] * 2
    exdate("export", *engines.flags[:4], "--out", tmp_path)
    assert member_files(tmp_path) == second.duckdb["files"]


def test_a_server_lost_in_the_build_publishes_nothing(engines, second, tmp_path):
    """It ends the server, so it comes last."""
    before = contents(engines.spark / "files")
    write_input(tmp_path, positions=[option("LOST")], actions=[action("LOST")])
    command = [BIN / "exdate", "run", tmp_path, *engines.flags, "--out", engines.spark]
    with subprocess.Popen(
        [*command, "--json", "--verbose"], stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True
    ) as run:
        assert any("OK created" in line for line in run.stderr)
        engines.server.process.kill()
        printed, _ = run.communicate(timeout=120)
    assert run.returncode == 1
    assert [problem["code"] for problem in json.loads(printed)["problems"]] == ["spark_unreachable"]
    assert contents(engines.spark / "files") == before
