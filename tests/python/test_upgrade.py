"""Each release, installed from this repository's history, against today's code."""

import ast
import importlib
import json
import os
import re
import shutil
import subprocess
import sys
from collections import Counter

import duckdb
import pytest
import yaml

from exdate import cli
from made_up_market import DAYS, Market
from market import contracts, history
from support import (
    ROOT,
    action,
    exdate,
    future,
    lines_of,
    member_files,
    option,
    query,
    read_csv,
    shell,
    write_input,
)

pytestmark = pytest.mark.slow

MARTS_OF_RELEASE = {"b0101ee": 15, "46a2b2c": 20, "f1d0e27": 23}
# Each build replaces these, or their rows with no date. They are not history.
OF_LATEST_BUILD = {"warehouse_state", "input_problems", "check_failures"}
# A user has added a column to each of these that the release stored.
ANNOTATED = """
    select table_name from duckdb_tables() where schema_name = 'marts'
    and table_name in ('adjusted_positions', 'member_position_files', 'contract_changes')
"""
EARLIER = {"position_date": "2025-03-03"}
LATER = {"position_date": "2025-03-17"}


@pytest.fixture(scope="module", params=MARTS_OF_RELEASE)
def release(request):
    return request.param


@pytest.fixture(scope="module")
def site(release, tmp_path_factory):
    base = tmp_path_factory.mktemp("release")
    archive = ["git", "-C", ROOT, "archive", "--output", base / "exdate.tar", release]
    if not shutil.which("git") or subprocess.run(archive, capture_output=True).returncode:
        stop = pytest.fail if os.environ.get("CI") else pytest.skip
        stop(f"this checkout's history does not reach {release}")
    shutil.unpack_archive(base / "exdate.tar", base / "source")
    install = ["install", "--no-deps", "--no-build-isolation", "--target", base / "site"]
    shell(sys.executable, "-m", "pip", *install, base / "source")
    assert str(base) in released(base / "site", "-c", "import exdate; print(exdate.__file__)")
    return base / "site"


def released(site, *arguments, status=0):
    return shell(sys.executable, *arguments, status=status, cwd=site.parent, PYTHONPATH=site)


@pytest.fixture(scope="module")
def old(site):
    """A bonus and a demerger on one date; a dividend and a restated bonus on another."""
    out = site.parent / "out"
    actions = [
        action("FIRST", ex_date="2025-03-04"),
        action("GONE", "demerger", ex_date="2025-03-04", cum_close="481.60"),
        action("PAYS", "dividend", dividend="12.5", extraordinary="yes"),
    ]
    earlier = [held(symbol, **EARLIER) for symbol in ("FIRST", "GONE") for held in (option, future)]
    later = [held(symbol) for symbol in ("PAYS", "AGAIN") for held in (option, future)]
    for new_shares, positions in [(2, earlier + later), (1, later)]:
        folder = write_input(
            site.parent / "in",
            positions=positions,
            actions=[*actions, action("AGAIN", new_shares=new_shares)],
        )
        released(site, "-m", "exdate", "run", folder, "--out", out)
    assert query(out, "select count(*) from marts.closed_positions") == [("2",)]
    assert query(out, "select position_date from marts.run_dates where is_restated") == [
        ("2025-03-10",)
    ]
    assert len(member_files(out)) == 12
    return out


@pytest.fixture(scope="module")
def upgraded(old, tmp_path_factory):
    base = tmp_path_factory.mktemp("upgraded")
    out = shutil.copytree(old, base / "out")
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute("create table intermediate.notes as select 'mine' as note")
        db.execute(
            "create or replace table intermediate.int_action_rows as from intermediate.notes"
        )
        for (mart,) in db.execute(ANNOTATED).fetchall():
            db.execute(f"alter table marts.{mart} add column desk_note text default 'checked'")
    tonight = write_input(
        base / "in",
        positions=[option("NEW", **LATER)],
        actions=[action("NEW", ex_date="2025-03-18")],
    )
    result = shell(sys.executable, "-m", "exdate", "run", tonight, "--out", out, "--strict")
    assert "warning" not in result.lower()
    (base / "printed.txt").write_text(result, encoding="utf-8")
    return out


@pytest.fixture(params=["old", "upgraded"])
def either(request, old, upgraded, tmp_path):
    """The release's folder as it was left, and after a night of today's code."""
    return shutil.copytree(old if request.param == "old" else upgraded, tmp_path / "out")


@pytest.mark.parametrize(
    ("symbol", "figures"),
    [("FIRST", "400.00 200.00"), ("AGAIN", "400.00 200.00"), ("PAYS", "387.50"), ("GONE", "481.6")],
)
def test_old_results_are_explained(either, symbol, figures):
    printed = exdate("explain", symbol, "C1", "--out", either)
    assert [figure for figure in figures.split() if figure not in printed] == []


def test_old_dates_are_verified_and_an_altered_file_is_named(either):
    is_upgraded = (either / "files" / LATER["position_date"]).exists()
    exdate("verify", "--out", either, *(() if is_upgraded else ["--recompute"]))
    altered = min(either.glob("files/2025-03-10/trading/*"))
    altered.write_bytes(altered.read_bytes() + b"\n")
    assert re.findall(r"changed: (.*)", exdate("verify", "--out", either, status=1)) == [
        str(altered)
    ]
    if not is_upgraded:
        assert exdate("export", "--out", either).count("The altered one is kept") == 1
        exdate("verify", "--out", either)


def test_old_dates_are_exported_byte_for_byte(old, either):
    shutil.rmtree(either / "files")
    exdate("export", "--out", either)
    files = member_files(either)
    assert {name: files[name] for name in files if "NEW" not in name} == member_files(old)


def test_the_releases_folder_is_reconciled_noticed_and_previewed_as_it_stands(old, tmp_path):
    out = shutil.copytree(old, tmp_path / "out")
    assert "No differences" in exdate("reconcile", old / "files/2025-03-10/trading", "--out", out)
    listing = write_input(tmp_path / "ex", bhavcopy=contracts("AGAIN", "2025-03-11"))
    assert "differences (" in exdate("reconcile", listing, "--out", out, status=1)
    exdate("notices", "--out", out)
    assert len(read_csv(out / "notices/2025-03-10/TM1.csv")) == 4
    coming = write_input(
        tmp_path / "in", p=[option("NEW", **LATER)], a=[action("NEW", ex_date="2025-03-20")]
    )
    exdate("preview", coming, "--out", out)
    assert read_csv(out / "preview/positions.csv")[0]["adjusted_strike_price"] == "200.00"
    assert (out / "warehouse.duckdb").read_bytes() == (old / "warehouse.duckdb").read_bytes()


def test_a_new_night_leaves_the_old_dates_folders_alone(old, upgraded):
    assert [line[11] for line in lines_of(upgraded, "NEW")] == ["200.00"]
    for day in (old / "files").iterdir():
        shell("diff", "--recursive", day, upgraded / "files" / day.name)


def test_every_old_mart_keeps_its_columns_types_and_rows(release, old, upgraded):
    marts = query(old, "select table_name from duckdb_tables() where schema_name = 'marts'")
    assert len(marts) == MARTS_OF_RELEASE[release]
    for (mart,) in marts:
        before, after = (
            [column[:2] for column in query(out, f"describe marts.{mart}")]
            for out in (old, upgraded)
        )
        assert after[: len(before)] == before, mart
        if mart not in OF_LATEST_BUILD:
            names = [name for name, _ in before]
            dated = "where position_date is not null" if "position_date" in names else ""
            rows = f"select {', '.join(names)} from marts.{mart} {dated}"
            assert not Counter(query(old, rows)) - Counter(query(upgraded, rows)), mart


def test_a_column_that_a_user_added_is_kept_and_the_run_says_where(old, upgraded):
    printed = (upgraded.parent / "printed.txt").read_text("utf-8")
    for (mart,) in query(old, ANNOTATED):
        kept = f"marts.{mart}" if mart == "adjusted_positions" else f"marts.{mart}_with_desk_note"
        assert mart == "adjusted_positions" or kept in printed
        rows = f"select * exclude (desk_note) from {kept} where desk_note = 'checked'"
        before = query(old, f"from marts.{mart}")
        assert before
        assert not Counter(before) - Counter(row[: len(before[0])] for row in query(upgraded, rows))


def test_working_tables_that_no_model_makes_are_dropped_and_a_users_are_kept(old, upgraded):
    working = """
        select table_schema || '.' || table_name from information_schema.tables
        where table_schema in ('staging', 'intermediate') and table_name != 'exdate_state'
    """
    tonights = query(upgraded, "select table_name from intermediate.exdate_state")
    users = {("intermediate.notes",), ("intermediate.int_action_rows",)}
    assert len(query(old, working)) > 20
    models = {path.stem for path in ROOT.glob("models/**/*.sql")}
    made = (name.split(".")[1] for (name,) in set(query(upgraded, working)) - users)
    assert {re.sub(r"^rule_\d", "int", name) for name in made} <= models
    assert set(query(upgraded, working)) - set(tonights) == users
    assert query(upgraded, "from intermediate.int_action_rows") == [("mine",)]


@pytest.mark.parametrize("release", ["f1d0e27"], indirect=True)
def test_a_history_of_format_3_is_kept_and_carried_on(site, tmp_path):
    market, out = Market(60, seed=3), tmp_path / "out"
    days = write_input(tmp_path / "days", **market.files)
    sources = write_input(tmp_path / "sources", list=market.list, closes=market.closes)
    first, rest = (
        [path for day in part for path in days.glob(f"*{day}.csv")] for part in (DAYS[:4], DAYS[3:])
    )
    released(site, "-m", "exdate", "history", *first, sources, "--out", out)
    # A later action changes `cumulative_factor`, and the day given again may show a lot.
    answers = {
        "adjustments": "last_cum_date, terms, effect, factor, factor_use, dividend_deducted",
        "contract_changes": """
            expiry_date, option_type, instrument_id, strike_price, adjusted_strike_price, outcome,
            is_confirmed, if(instrument_id is not null, (market_lot, adjusted_market_lot), null)
        """,
    }
    questions = [
        f"select symbol, ex_date, {columns} from marts.{mart} where ex_date <= '{DAYS[3]}'"
        for mart, columns in answers.items()
    ]
    before = [Counter(query(out, question)) for question in questions]
    assert len(before[0]) > 5

    history(*rest, sources, out=out, status=3)
    for rows, question in zip(before, questions, strict=True):
        assert rows - Counter(query(out, question)) == Counter()
    later = {
        (event.symbol, str(event.ex_date))
        for event in market.events
        if event.ex_date > DAYS[3] and event.kind != "scramble"
    }
    assert later
    assert later <= set(query(out, "select symbol, ex_date from marts.adjustments"))
    printed = released(site, "-m", "exdate", "export", "--out", out, status=1)
    assert "from a newer exdate" in printed


@pytest.mark.parametrize("release", ["f1d0e27"], indirect=True)
def test_each_column_of_a_csv_file_keeps_its_place(site, old, tmp_path):
    coming = write_input(
        tmp_path / "in", p=[option("NEW", **LATER)], a=[action("NEW", ex_date="2025-03-20")]
    )
    days = write_input(tmp_path / "days", bhavcopy=contracts("AGAIN", "2025-03-11"))
    theirs, ours = (shutil.copytree(old, tmp_path / name) for name in ("theirs", "ours"))
    for command in (["notices"], ["preview", coming], ["history", days]):
        released(site, "-m", "exdate", *command, "--out", theirs)
        exdate(*command, "--out", ours)
    files = [path.relative_to(theirs) for path in theirs.rglob("*.csv")]
    assert {"notices", "preview", "history"} <= {name.parts[0] for name in files}
    for name in files:
        before, after = (
            (out / name).read_text("utf-8").splitlines()[0].split(",") for out in (theirs, ours)
        )
        assert after[: len(before)] == before, name


def test_the_release_refuses_an_upgraded_folder(site, upgraded):
    printed = released(site, "-m", "exdate", "export", "--out", upgraded, status=1)
    assert "from a newer exdate" in printed


def problem_codes(project):
    return {row["code"] for row in read_csv(project / "seeds/reference/problem_types.csv")}


def variables(project):
    files = [*project.glob("macros/**/*.sql"), *project.glob("models/**/*.*")]
    return {name for file in files for name in re.findall(r"var\('(\w+)'", file.read_text("utf-8"))}


def source_columns(project):
    return {
        (source["name"], table["name"], column["name"])
        for file in project.glob("models/**/*.yml")
        for source in yaml.safe_load(file.read_text("utf-8")).get("sources", [])
        for table in source["tables"]
        for column in table.get("columns", [])
    }


@pytest.mark.parametrize("names_in", [problem_codes, variables, source_columns])
def test_the_dbt_project_keeps_its_names(site, names_in):
    before = names_in(site / "exdate" / "dbt")
    assert len(before) > 10
    assert before - names_in(ROOT) == set()


def test_every_public_python_name_can_still_be_imported(release, site):
    if release == "f1d0e27":  # From this release on, only these are promised.
        promised = released(site, "-c", "import exdate; print(*exdate.__all__)").split()
        assert promised and set(promised) <= set(importlib.import_module("exdate").__all__)
        return
    names = [
        (
            ".".join(file.relative_to(site).with_suffix("").parts).removesuffix(".__init__"),
            node.name,
        )
        for file in (site / "exdate").rglob("*.py")
        for node in ast.parse(file.read_bytes()).body
        if isinstance(node, ast.FunctionDef | ast.ClassDef) and not node.name.startswith("_")
    ]
    assert ("exdate.commands", "run") in names
    assert [pair for pair in names if not hasattr(importlib.import_module(pair[0]), pair[1])] == []


def test_every_command_keeps_its_flags(site):
    listing = """if True:
        import json
        from exdate.cli import main
        found = main.commands.items()
        print(json.dumps({n: [o for p in c.params for o in p.opts] for n, c in found}))
    """
    before = json.loads(released(site, "-c", listing))
    assert "--out" in before["run"]
    for name, flags in before.items():
        assert set(flags) <= {flag for each in cli.main.commands[name].params for flag in each.opts}
