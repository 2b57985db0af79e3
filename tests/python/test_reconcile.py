"""Against the clearing house's files."""

import gzip
import shutil

from exdate.publish.annexure import HEADINGS
from support import exdate, published, read_csv


def test_our_files_agree_in_any_spelling_and_for_only_the_members_given(sample_copy, tmp_path):
    theirs = shutil.copytree(sample_copy / "files" / "2019-02-01" / "clearing", tmp_path / "theirs")
    for path in theirs.iterdir():
        text = path.read_text().replace("01-Feb-2019", "01/02/2019").replace(".00", "")
        text = ",".join(HEADINGS.values()).upper() + "\n" + text.replace(",0,FF,", ",,XX,")
        path.write_bytes(gzip.compress(text.replace("\n", "\r\n").encode("utf-16")))
    one_member = sample_copy / "files/2017-07-12/trading/LT_PQR_ADJUSTED_POSITIONS.CSV"
    before = published(sample_copy)
    printed = exdate("reconcile", theirs, one_member, "--out", sample_copy)
    assert "Compared 14 lines of theirs with 14 of ours" in printed
    assert read_csv(sample_copy / "differences.csv") == []
    assert published(sample_copy) == before


def test_a_wrong_share_a_wrong_paisa_a_missing_client_and_an_extra_one(sample_copy, tmp_path):
    def change(name, edit):
        (path,) = sample_copy.glob(f"files/*/{name}_POSITIONS.CSV")
        (tmp_path / path.name).write_text(edit(path.read_text()))
        return tmp_path / path.name

    def without(client):
        return lambda text: "".join(line for line in text.splitlines(True) if client not in line)

    files = [
        change("trading/CONCOR_XYZ_ADJUSTED", lambda text: text.replace(",1563,", ",1562,")),
        change("trading/LT_ABC_EXISTING", lambda text: text.replace("871250.00", "871250.01")),
        change("trading/HCC_XYZ_ADJUSTED", without("BRH01")),
        change("clearing/LT_B_ADJUSTED", without("MNO")),
        change("trading/LT_XYZ_ADJUSTED", lambda text: text + text.replace("A5", "Z9")),
        change("trading/LT_MNO_EXISTING", lambda text: text + text),
        change("trading/CONCOR_MNO_ADJUSTED", lambda text: text.replace(",1563,", ",n/a,")),
    ]
    assert "7 differences" in exdate("reconcile", *files, "--out", sample_copy, status=1)
    columns = ("difference", "symbol", "client_code", "strike_price", "field", "ours", "theirs")
    found = read_csv(sample_copy / "differences.csv")
    assert sorted("|".join(map(row.get, columns)) for row in found) == [
        "differs|CONCOR|A5|528.00|carry_forward_short_quantity|1563|1562",
        "differs|LT|458|1780.00|lines|1|2",
        "differs|LT|H4|0.00|post_exercise_long_value|871250.00|871250.01",
        "extra|LT|Z9|1200.00|position||long 0, short 750",
        "missing|HCC|BRH01|0.00|position|long 0, short 8000|",
        "missing|LT|458|1186.65|position|long 0, short 750|",
        "unreadable|CONCOR|458|520.00|carry_forward_short_quantity||n/a",
    ]


def bhavcopy(path, day, lot):
    contracts = [("STF", "", ""), *(("STO", k, side) for k in (520, 528) for side in ("CE", "PE"))]
    lines = ["TradDt,FinInstrmTp,TckrSymb,XpryDt,StrkPric,OptnTp,SttlmPric,NewBrdLotQty"]
    lines += [f"{day},{kind},CONCOR,2019-02-28,{k},{side},1,{lot}" for kind, k, side in contracts]
    path.write_text("\n".join(lines[:-1]) + "\n")
    return path


def test_a_bhavcopy_must_list_each_contract_with_our_lot(sample_copy, tmp_path):
    path = bhavcopy(tmp_path / "ex.csv", "2019-02-04", 1562)
    exdate("reconcile", path, "--out", sample_copy, status=1)
    found = read_csv(sample_copy / "differences.csv")
    assert sorted((row["field"], row["ours"], row["theirs"]) for row in found) == [
        ("contract", "listed", ""),
        *[("market_lot", "1563", "1562")] * 4,
    ]


def test_nothing_to_compare_is_not_agreement(sample_copy, tmp_path):
    path = bhavcopy(tmp_path / "cum.csv", "2019-02-01", 1250)
    assert "bhavcopy of the ex-date" in exdate("reconcile", path, "--out", sample_copy, status=1)
