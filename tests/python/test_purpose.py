"""The exchange's PURPOSE texts: read exactly, or sent for a decision."""

import re
from collections import defaultdict
from decimal import Decimal

import duckdb
import pytest

from exchange import ACTION_LIST
from exdate.load.layouts.purpose import read_purpose
from support import (
    DATA,
    as_csv,
    dbt_prod,
    exdate,
    future,
    needs_shared,
    query,
    read_csv,
    write_input,
)


def reading(text):
    found = [
        " ".join([terms["action"], ":".join(v for v in terms.values() if v[0].isdigit())]).strip()
        for terms in read_purpose(text)
    ]
    return " + ".join(sorted(found))


TEXTS = [
    ("Bonus 2 : 5", "bonus 2:5"),
    ("Agm/Dividend - Re 0.50/- Per Share/Bonus 1:3", "bonus 1:3 + dividend 0.50"),
    ("Sub\u2013Division \u2013 From Rs 10 To Rs 2", "split 10:2"),
    ("Face Value Split (Sub-Division) - From 10/- To Face Value 2/-", "split 10:2"),
    ("Face Value Split From Face Value Rs 10/- To Face Value Of Re 1/- Each", "split 10:1"),
    ("Stock Split From F.V. 10 To F.V. 5", "split 10:5"),
    ("Split Of Face Value From 5/- Per Share To New Face Value 1/- Per Share", "split 5:1"),
    ("Sub-Division Of Shares Of Rs 10 Each Into Shares Of Rs 2 Each", "split 10:2"),
    ("Consolidation From Fv Re 1 To Fv Rs 10", "consolidation 1:10"),
    ("Bonus 1:1/Face Value Split (From 10/- To Face Value 2/-)", "bonus 1:1 + split 10:2"),
    ("Split From 10/- To Face Value", "review"),
    ("Split From 10/- To 5 Shares Of Face Value 2/-", "review"),
    ("Fv Splt Frm Rs 5 To Re 1", "split 5:1"),
    ("2nd Interim Dividend Rs.12/- Per Sahre", "dividend 12"),
    ("Dividend - Rs 1,250 Per Share", "dividend 1,250"),
    ("Rights 3:7 @ Premium Rs 11/-", "rights 3:7:11"),
    ("Annual General Meeting", "none"),
    ("Scheme Of Arrangement - Bonus Ncrps 4:1", "review"),
    ("Bonus 4:1 Ncrps", "review"),
    ("Bonus 1:1 Preference", "review"),
    ("Bonus 1:1:2", "review"),
    ("Bonus", "review"),
    ("Dividend 40%", "review"),
    ("Dividend Rs .50", "review"),
    ("Dividend Re.50", "review"),
    ("Dividend Rs 2,50", "review"),
    ("Dividend 50 Paise", "review"),
    ("Dividend Rs 5 (Including Special Dividend Of Rs 2)", "review"),
    ("Split", "review"),
    ("(blank)", "review"),
    ("Agm /Dividend - 2 Rs Per Share", "dividend 2"),
    ("Interim Dividend - Rs Per 0.75 Share", "dividend 0.75"),
    ("Interim Dividend - S 4/- Per Share", "dividend 4"),
    ("Iinterim Dividend Rs 20/- (Bokk Closure Revised)", "dividend 20"),
    ("Specia Ldividend - Rs 85 Per Share", "dividend 85"),
    ("Dividend Rs 3 Per Share (Final)", "dividend 3"),
    ("Dividend - Rs 2000 Per Share", "dividend 2000"),
    ("DIV-RS 8/SPLDIV-RS 2", "dividend 2 + dividend 8"),
    ("Dividend - Final Rs 3 + Special Rs 2", "dividend 2 + dividend 3"),
    ("Bonus Issue In The Ratio Of 1:2", "bonus 1:2"),
    ("Bonus 1 Share For Every 2 Shares Held", "bonus 1:2"),
    ("Sub-Division Of Equity Shares From Rs 10 Each Into Rs 2 Each", "split 10:2"),
    ("Rights 1:5 At A Premium Of Rs 90", "rights 1:5:90"),
    ("Rights 2:9 Partly Paid @ Premium Rs 40/-", "rights 2:9:40"),
    ("Scheme Of Demerger", "demerger"),
    ("Scheme Of Arrangement In The Nature Of Demerger", "demerger"),
    ("SECOND CL RS 45 PR SH", "none"),
    ("First Call Rs 45/Bonus 1:1", "bonus 1:1"),
    ("INTRST PAYMNT/PRT RDMPTN", "none"),
    ("Payment Of Amt Of Buyback", "none"),
    ("Scheme Of Arrangement/Demerger", "review"),
    ("Rights 1:5 @ Rs 100", "review"),
    ("Final Dividend 2019", "review"),
    ("Dividend Rs 10 (Interim Dividend Rs 6 + Special Dividend Rs 4)", "review"),
    ("Dividend Rs 5/Revised Dividend Rs 6", "review"),
    ("Dividend Rs 5 Reversed", "review"),
    ("Dividend Rs 5 Per Four Shares", "review"),
    ("AGM/DIV - RS 12.5/SPECIAL", "review"),
    ("Annual General Meeting/Final", "review"),
    ("Bonus 1:1/Bonus 1:1", "review"),
]


@pytest.mark.parametrize(("text", "expected"), TEXTS)
def test_a_text_is_read_or_sent_for_review(text, expected):
    assert reading(text) == expected


def test_a_misspelt_label_is_the_same_label():
    assert read_purpose("Inerim Dividend Rs 5") == read_purpose("Interim Dividend Rs 5")


@needs_shared
def test_real_spellings_are_read_as_labelled():
    for text, label in (row.values() for row in read_csv(DATA / "purposes.csv")):
        ours = reading(text)
        label = re.sub(r" \(.*\)", "", label).replace(", premium ", ":").replace(" at par", ":0")
        if ours.count("dividend") > 1:
            ours = f"dividend {sum(int(part.split()[1]) for part in ours.split(' + '))}"
        if "review" in label:
            assert ours == "review", text
        else:
            assert ours == " + ".join(
                sorted(label.replace("early expiry", "demerger").split(" + "))
            )


@needs_shared
def test_no_number_in_the_real_list_is_lost_or_made_up():
    for text in {row["PURPOSE"] for row in read_csv(ACTION_LIST)}:
        if (ours := reading(text)) != "review":
            numbers = re.findall(r"\d+(?:\.\d+)?", re.sub(r"\dst ", "", text, flags=re.IGNORECASE))
            assert sorted(re.findall(r"\d+(?:\.\d+)?", ours)) == sorted(numbers), text


def listed(symbol, purpose, series="EQ"):
    return {"SYMBOL": symbol, "SERIES": series, "PURPOSE": purpose, "EX-DATE": "11-Mar-2025"}


@pytest.mark.slow
def test_a_doubtful_text_stops_the_run_only_where_it_is_held(tmp_path):
    folder, out = tmp_path / "in", tmp_path / "out"
    rows = [
        listed("NCRPS", "Scheme Of Arrangement - Bonus Ncrps 4:1"),
        listed("UNHELD", "Scheme Of Arrangement"),
        listed("RIGHTS", "Rights 1:15 @ Premium Rs 1247") | {"FACE VALUE": 10},
        listed("BOTH", "Bonus 1:1/Dividend Rs 29 Per Share", "Equity"),
        listed("REPEATED", "Bonus 1:2"),
        listed("REPEATED", "BONUS 1:2", "BE"),
        listed("REPEATED", "Annual General Meeting"),
        listed("REPEATED", "Dividend - Rs 2 Per Share/Special Dividend - Rs 2 Per Share"),
        listed("REPEATED", "Dividend - Rs 2 Per Share (Date Revised)"),
        listed("REPEATED", "Interest Payment 9%", "N2"),
    ]
    held = ["NCRPS", "RIGHTS", "BOTH", "REPEATED"]
    write_input(folder, positions=[future(symbol) for symbol in held], listed=rows)
    daily = [{"SYMBOL": "REPEATED", "EX_DT": "2025-03-11", "PURPOSE": "DIV - RS 4/BONUS 1:2"}]
    (folder / "bc.csv").write_text(as_csv(daily))
    printed = exdate("run", folder, "--out", out, status=1)
    assert re.findall(r"^[A-Z]+,2025.*", printed, re.MULTILINE) == [
        "NCRPS,2025-03-11,<action>,,,,,,,,",
        "RIGHTS,2025-03-11,rights,1,15,,,1257,<close>,,",
        "BOTH,2025-03-11,bonus,1,1,,,,,,",
        "BOTH,2025-03-11,dividend,,,,,,,29,<yes|no>",
    ]

    (folder / "decisions.csv").write_text(
        "symbol,ex_date,action,factor,dividend,extraordinary\nNCRPS,2025-03-11,none,,,\n"
        "RIGHTS,2025-03-11,rights,0.99061,,\nBOTH,2025-03-11,dividend,,29,yes\n"
    )
    assert "leave this action out" in exdate("run", folder, "--out", out)
    found = "select symbol, status, factor, dividend from marts.corporate_actions order by 1"
    assert query(out, found) == [
        ("BOTH", "adjusted", None, "29.000000"),
        ("NCRPS", "not_adjusted", None, None),
        ("REPEATED", "adjusted", "1.500000", "4.000000"),
        ("RIGHTS", "adjusted", "0.990610", None),
        ("UNHELD", "no_positions", None, None),
    ]


TERMS = ["new_shares", "held_shares", "old_face_value", "new_face_value", "premium", "dividend"]


@pytest.fixture(scope="module")
def in_sql(tmp_path_factory):
    """Each text's actions as the models read them: after the loader, and with no loader at all."""
    base = tmp_path_factory.mktemp("purposes")
    texts = {text for text, _ in TEXTS}
    if DATA.is_dir():
        texts |= {row["PURPOSE"] for row in read_csv(ACTION_LIST)}
        texts |= {next(iter(row.values())) for row in read_csv(DATA / "purposes.csv")}
    rows = [listed("MENDED", text) for text in sorted({text.strip() for text in texts} - {""})]
    exdate("load", write_input(base / "in", listed=rows), "--out", base / "out")
    with duckdb.connect(base / "out" / "warehouse.duckdb") as db:
        db.execute("""
            insert into raw.corporate_actions
            select * replace ('PLAIN' as symbol, null as mended_purpose) from raw.corporate_actions
        """)
    dbt_prod(base / "out", "run", "-s", "+stg_corporate_actions")
    found = {"MENDED": defaultdict(list), "PLAIN": defaultdict(list)}
    columns = f"symbol, purpose, action, dividend_label, {', '.join(TERMS)}"
    read = query(base / "out", f"select {columns} from staging.stg_corporate_actions order by item")
    for route, text, kind, label, *terms in read:
        found[route][text].append((kind, label, *(term and Decimal(term) for term in terms)))
    assert len(found["MENDED"]) == len(found["PLAIN"]) == len(rows)
    return found


def in_python(text):
    """A term of 0 is no term, but for the premium of rights at par."""

    def number(terms, name):
        value = Decimal(terms[name].replace(",", "")) if name in terms else None
        return value if name == "premium" else value or None

    return [
        (terms["action"], terms.get("dividend_label"), *(number(terms, name) for name in TERMS))
        for terms in read_purpose(text)
    ]


def test_sql_reads_every_text_that_the_loader_can_mend(in_sql):
    assert {text: got for text, got in in_sql["MENDED"].items() if got != in_python(text)} == {}


def test_with_no_loader_a_text_is_read_alike_or_is_an_open_question(in_sql):
    read = {text: got for text, got in in_sql["PLAIN"].items() if got[0][0] != "review"}
    assert {text: got for text, got in read.items() if got != in_python(text)} == {}
    assert "Agm/Dividend - Re 0.50/- Per Share/Bonus 1:3" in read
    assert "Specia Ldividend - Rs 85 Per Share" not in read


@needs_shared
def test_with_no_loader_nearly_all_of_the_real_list_is_read(in_sql):
    texts = [
        row["PURPOSE"].strip()
        for row in read_csv(ACTION_LIST)
        if row["SERIES"] == "EQ" and row["EX-DATE"][-4:] >= "2021"
    ]
    read = sum(in_sql["PLAIN"][text][0][0] != "review" for text in texts)
    assert read > 0.98 * len(texts) > 9000
