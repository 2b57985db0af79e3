"""A date that is run again keeps what it replaces, whatever the clock or a kill may do."""

import shutil
import signal
import sys

import duckdb
import pytest

from market import night
from support import (
    action,
    exdate,
    future,
    member_files,
    option,
    published,
    query,
    shell,
    write_input,
)
from test_interruptions import KILLER

pytestmark = pytest.mark.slow

DAY = "2025-03-10"
BOOK = [option("AAA"), option("AAA", trading_member="TM2"), future("ENDS")]
ACTIONS = [action("AAA"), action("ENDS", "demerger", cum_close=490)]


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


@pytest.fixture(scope="module")
def first(tmp_path_factory):
    base = tmp_path_factory.mktemp("first")
    result = night(write_input(base / "in", p=BOOK, a=ACTIONS), out=base / "out")
    return base / "out", result["run_id"]


@pytest.fixture
def out(first, tmp_path):
    return shutil.copytree(first[0], tmp_path / "out")


def test_a_rerun_keeps_the_old_folder_and_names_who_lost_positions(first, out, tmp_path):
    # The first run's clock was ahead.
    with duckdb.connect(out / "warehouse.duckdb") as db:
        for mart in ("runs", "run_dates"):
            db.execute(f"update marts.{mart} set run_at = '2099-01-01T00:00:00.000000Z'")
    before = contents(out / "files" / DAY)
    book = [option("AAA", long_quantity=300), option("AAA", client_code="NEW"), BOOK[2]]
    result = night(write_input(tmp_path / "in", p=book, a=ACTIONS), out=out, status=3)
    assert contents(out / "superseded" / DAY / first[1]) == before
    assert not [name for name in member_files(out) if "TM2" in name]
    assert [(p["code"], p["value"]) for p in result["problems"]] == [
        ("member_lost_positions", "TM2")
    ]
    assert (
        "1 position added in AAA; 1 position changed in AAA; 1 position removed"
        in result["printed"]
    )
    changes = """
        select change, trading_member, client_code, old_adjusted_long_quantity,
            new_adjusted_long_quantity, earlier_run_id, run_id
        from marts.restatements order by change
    """
    runs = first[1], result["run_id"]
    assert query(out, changes) == [
        ("added", "TM1", "NEW", None, "200", *runs),
        ("changed", "TM1", "C1", "200", "600", *runs),
        ("removed", "TM2", "C1", "200", None, *runs),
    ]


def test_a_rerun_that_changes_nothing_keeps_no_copy_but_a_changed_closure_does(out, tmp_path):
    assert night(write_input(tmp_path / "in", p=BOOK[::-1], a=ACTIONS), out=out)["problems"] == []
    exdate("export", "--out", out, "--header")
    exdate("export", "--out", out)
    assert not (out / "superseded").exists()
    assert query(out, "from marts.restatements") == []

    night(write_input(tmp_path / "in", a=[ACTIONS[0], ACTIONS[1] | {"cum_close": 495}]), out=out)
    assert len(list(out.glob("superseded/*/*"))) == 1
    prices = "select old_final_price, new_final_price from marts.restatements"
    assert query(out, prices) == [("490.00", "495.00")]


@pytest.mark.parametrize(
    ("moment", "is_committed"),
    [
        (("exdate.publish.manifest", "write", 1), False),
        (("exdate.publish.folder", "put_in_place", 1), True),
    ],
    ids=["before the commit", "during it"],
)
def test_a_killed_restatement_is_all_or_nothing(first, out, tmp_path, moment, is_committed):
    before, old_folder = published(out), contents(out / "files" / DAY)
    folder = write_input(tmp_path / "in", p=BOOK[:1], a=ACTIONS)
    command = [sys.executable, "-c", KILLER, *moment, "run", folder, "--out", out]
    shell(*command, status=-signal.SIGKILL)
    if is_committed:
        exdate("export", "--out", out)
        assert contents(out / "superseded" / DAY / first[1]) == old_folder
        assert len(member_files(out)) == 4
    else:
        assert published(out) == before
    assert len(list(out.glob("superseded/*/*"))) == is_committed


def test_a_linked_warehouse_is_refused(out, tmp_path):
    target = (out / "warehouse.duckdb").rename(tmp_path / "elsewhere.duckdb")
    (out / "warehouse.duckdb").symlink_to(target)
    folder = write_input(tmp_path / "in", p=BOOK, a=ACTIONS)
    for command in ("run", "load"):
        assert "symbolic link" in exdate(command, folder, "--out", out, status=1)
    assert (out / "warehouse.duckdb").is_symlink()


@pytest.mark.parametrize("name", ["F&O desk's #2/out", "what? [1]*%20/out", "back\\slash/out"])
def test_any_legal_output_path_works(first, name, tmp_path):
    night(write_input(tmp_path / "in", p=BOOK, a=ACTIONS), out=tmp_path / name)
    assert member_files(tmp_path / name) == member_files(first[0])
    shutil.rmtree(tmp_path / name / "files")
    exdate("export", "--out", tmp_path / name)
    assert member_files(tmp_path / name) == member_files(first[0])
