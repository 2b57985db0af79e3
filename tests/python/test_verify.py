"""`exdate verify`, and what export and a rerun do with a file that someone has altered."""

import hashlib
import json
import re
import shutil

import duckdb
import pytest

from exdate.publish import manifest
from market import contracts
from support import BIN, ROOT, exdate, member_files, query, read_csv, shell, write_input

DAY = "2019-02-01"
FILE = "trading/CONCOR_ABC_ADJUSTED_POSITIONS.CSV"


@pytest.fixture
def out(sample_copy):
    return sample_copy


@pytest.fixture
def day(out):
    return out / "files" / DAY


def verify(out, *flags, status=0):
    return json.loads(
        exdate("verify", "--out", out, "--json", *flags, status=status).splitlines()[-1]
    )


def faults(out):
    found = verify(out, status=1)["differences"]
    return {(it["difference"], it["file"].removeprefix(f"{out}/files/")) for it in found}


def edit_manifest(day, change):
    content = json.loads((day / "manifest.json").read_text())
    change(content)
    (day / "manifest.json").write_text(json.dumps(content))


def alter(day, name=FILE, *, hides=False):
    """With `hides`, the manifest is made to match. Returns the file's new content."""
    text = (day / name).read_bytes() if (day / name).exists() else b""
    (day / name).write_bytes(text := text + b"forged\n")

    def restate(content):
        part = "files" if name.endswith(".CSV") else "other_files"
        entry = next((it for it in content[part] if it["path"] == name), None)
        if not entry:
            content[part].append(entry := {"path": name})
        entry["sha256"] = hashlib.sha256(text).hexdigest()

    if hides:
        edit_manifest(day, restate)
    return text


def everything(out):
    return {it: (it.stat().st_mtime_ns, it.is_file() and it.read_bytes()) for it in out.rglob("*")}


def test_an_untouched_folder_passes_with_the_runs_digests_and_nothing_changes(sample, out, day):
    shutil.rmtree(out / ".exdate")
    (day / "trading" / "sent.txt").write_text("at 19:05")
    before = everything(out)
    printed = exdate("verify", "--out", out)
    assert everything(out) == before
    digests = re.findall(r"Digest of .*", sample.with_suffix(".txt").read_text("utf-8"))
    assert len(set(digests)) == 5
    assert re.findall(r"Digest of .*", printed) == digests
    assert "Verified 68 member files of 5 dates" in printed
    assert "No hash was kept of trading/sent.txt" in printed


@pytest.mark.parametrize("hides", [False, True])
@pytest.mark.parametrize(
    ("name", "kind"),
    [
        (FILE, "changed"),
        ("clearing/CONCOR_NEW_EXISTING_POSITIONS.CSV", "added"),
        ("trading/extra.CSV", "added"),
        ("terms/actions.csv", "changed"),
        ("terms/more.csv", "added"),
    ],
)
def test_a_changed_or_added_file_is_named_whatever_the_manifest_says(out, day, name, kind, hides):
    alter(day, name, hides=hides)
    also = {("changed", f"{DAY}/manifest.json")} if hides else set()
    assert faults(out) == {(kind, f"{DAY}/{name}"), *also}


def test_the_digest_is_of_the_files_as_they_lie(out, day):
    before = verify(out)["dates"]
    alter(day)
    after = verify(out, status=1)["dates"]
    assert [old["position_date"] for old in before if old not in after] == [DAY]


def test_a_missing_file_is_named_also_if_the_manifest_forgets_it(out, day):
    (day / FILE).unlink()
    assert faults(out) == {("missing", f"{DAY}/{FILE}")}
    edit_manifest(day, lambda it: it.update(files=[f for f in it["files"] if f["path"] != FILE]))
    assert ("missing", f"{DAY}/{FILE}") in faults(out)


def test_a_date_that_was_moved_is_missing_here_and_added_there(out, day):
    day.rename(day.with_name("2019-02-05"))
    assert faults(out) >= {
        ("missing", f"{DAY}/{FILE}"),
        ("missing", f"{DAY}/manifest.json"),
        ("added", f"2019-02-05/{FILE}"),
    }


@pytest.mark.parametrize(
    "change",
    [
        lambda it: it["inputs"][0].update(sha256="0" * 64),
        lambda it: it["actions"][0].update(terms="bonus 1:5"),
        lambda it: it["files"][0].update(sha256="0" * 64),
        lambda it: it["files"][0].update(rows=99),
        lambda it: it.update(run_id="another"),
        lambda it: it.update(files=7, actions=None),
        lambda it: it.pop("sql_hash"),
        lambda it: it.pop("other_files"),
        lambda it: it.clear(),
    ],
)
def test_a_changed_manifest_is_named(out, day, change):
    edit_manifest(day, change)
    assert faults(out) == {("changed", f"{DAY}/manifest.json")}


def test_a_changed_report_is_named(out, day):
    alter(day, "report.html")
    assert faults(out) == {("changed", f"{DAY}/report.html")}


def test_files_are_judged_as_they_were_exported(out, day):
    exdate("export", "--out", out, "--header", "--members", "clearing")
    assert {each["members"] for each in verify(out)["dates"]} == {"clearing"}
    (day / "manifest.json").unlink()
    assert faults(out) == {("missing", f"{DAY}/manifest.json")}


def test_a_folder_with_no_warehouse_or_an_unfinished_commit_is_not_verified(out, tmp_path):
    assert verify(tmp_path / "nowhere", status=1)["status"] == "refused"
    assert not (tmp_path / "nowhere").exists()
    (out / ".exdate" / "stage").mkdir()
    (out / ".exdate" / "stage" / "journal.json").write_text("{}")
    assert verify(out, status=1)["status"] == "busy"


@pytest.mark.parametrize(
    ("name", "hides", "flags"),
    [
        (FILE, False, []),
        (FILE, True, []),
        (FILE, True, ["--header"]),
        ("trading/CONCOR_NEW_ADJUSTED_POSITIONS.CSV", True, []),
        ("terms/contracts.csv", True, []),
        ("report.html", False, []),
    ],
)
def test_export_keeps_an_altered_file_and_says_so(out, day, name, hides, flags):
    forged = alter(day, name, hides=hides)
    printed = exdate("export", "--out", out, "--strict", *flags, status=3)
    (kept,) = out.glob("superseded/*/*")
    assert (kept / name).read_bytes() == forged
    assert re.findall(r"kept as (\S+)\. ", printed) == [str(kept / name)]
    verify(out)


def test_a_rerun_keeps_an_altered_file_and_warns(sample, out, day):
    forged = alter(day, hides=True)
    printed = exdate("run", "--sample", "--out", out, "--strict", "--json", status=3)
    (warning,) = json.loads(printed.splitlines()[-1])["problems"]
    assert (warning["code"], warning["file"]) == ("altered_file", str(day / FILE))
    assert [path.read_bytes() for path in out.glob(f"superseded/*/*/{FILE}")] == [forged]
    assert member_files(out) == member_files(sample)
    verify(out)


def test_export_is_strict_about_the_builds_warnings_and_silent_on_others_stocks(out):
    assert "warning" not in exdate("export", "--out", out, "--strict")
    assert not (out / "superseded").exists()
    with duckdb.connect(out / "warehouse.duckdb") as db:
        db.execute("""
            insert into marts.run_warnings by name
            select run_id, 'stale_list' as code, 'A doubt.' as problem, 'Look.' as remedy
            from marts.runs;
            insert into marts.corporate_actions by name
            select
                *, date '2030-01-02' as ex_date, date '2030-01-01' as last_cum_date,
                'upcoming' as status, 'bonus 1:1' as terms, 0 as positions
            from (values ('OURS', true), ('THEIRS', false)) as coming (symbol, is_held)
        """)
    exdate("export", "--out", out, "--strict", status=3)
    printed = exdate("export", "--out", out)
    assert "A doubt. Look." in printed
    assert "OURS bonus 1:1" in printed
    assert "THEIRS" not in printed


@pytest.mark.slow
def test_the_manifest_names_the_seeds_and_the_sql_that_ran(sample, tmp_path):
    checkout, out = tmp_path / "checkout", tmp_path / "out"
    for part in ("macros", "models", "overview", "seeds", "tests/data", "tests/generic"):
        shutil.copytree(ROOT / part, checkout / part)
    for path in ROOT.glob("*.yml"):
        shutil.copy(path, checkout)
    rounding = checkout / "macros" / "rounding.sql"
    rounding.write_text(rounding.read_text().replace("'2 * ' ~ numerator", "'2 *  ' ~ numerator"))
    shell(BIN / "dbt", "build", "--selector", "nightly", cwd=checkout)
    shell(BIN / "exdate", "export", "--out", out, "--project-dir", ".", cwd=checkout)

    ours, edited = (manifest.read(each / "files" / DAY) for each in (sample, out))
    assert [(it["file"], it["rows"]) for it in edited["inputs"]] == [
        ("sample_contracts", 5),
        ("sample_corporate_actions", 5),
        ("sample_positions", 30),
    ]
    assert query(sample, "select sql_hash from marts.runs") == [(ours["sql_hash"],)]
    assert re.fullmatch("[0-9a-f]{64}", edited["sql_hash"])
    assert edited["sql_hash"] != ours["sql_hash"]
    assert edited["digest"] == ours["digest"]


@pytest.mark.slow
def test_each_command_reads_the_marts_of_another_project(sample, out, tmp_path, monkeypatch):
    exdate("notices", "--out", out)
    notices = {path.name: path.read_bytes() for path in out.glob("notices/*/*")}
    explained = exdate("explain", "CONCOR", "H4", "--out", out)
    shutil.rmtree(out / "notices")
    (tmp_path / "theirs").mkdir()
    elsewhere = (out / "warehouse.duckdb").rename(tmp_path / "theirs" / "warehouse.duckdb")
    monkeypatch.setenv("EXDATE_WAREHOUSE", str(elsewhere))
    flags = ["--out", out, "--project-dir", ROOT, "--target", "prod"]

    assert exdate("explain", "CONCOR", "H4", *flags).endswith(explained)
    exdate("notices", *flags)
    assert {path.name: path.read_bytes() for path in out.glob("notices/*/*")} == notices
    assert "Verified 68 member files" in exdate("verify", *flags)
    theirs = tmp_path / "theirs" / "CONCOR_ABC_ADJUSTED_POSITIONS.CSV"
    theirs.write_text((sample / "files" / DAY / FILE).read_text().replace(",1563,", ",1562,", 1))
    bhavcopy = write_input(tmp_path / "ex", bhavcopy=contracts("CONCOR", "2019-02-04"))
    exdate("reconcile", theirs, bhavcopy, *flags, status=1)
    found = read_csv(out / "differences.csv")
    assert [(it["ours"], it["theirs"]) for it in found if it["file_kind"]] == [("1563", "1562")]
    assert "2019-02-28" in {it["expiry_date"] for it in found if not it["file_kind"]}
    assert not (out / "warehouse.duckdb").exists()
