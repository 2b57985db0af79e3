"""On a night that the contracts confirm, no circular or report changes a file or stops the run."""

import random
from decimal import Decimal

import pytest

import circular_texts
from market import STRIKES, close, contracts, held, listed, master, night
from pdfs import as_pdf
from support import member_files, write_input

# The list's PURPOSE, what becomes of a strike, and the new lot.
EVENTS = [
    ("Bonus 1:1", lambda strike: strike / 2, 200),
    ("Face Value Split From Rs 10 To Rs 2", lambda strike: strike / 5, 500),
    ("Rights 1:4 @ Premium Rs 240", lambda strike: strike * Decimal("0.9"), 111),
    ("Dividend Rs 9", lambda strike: strike - 9, 100),
    ("Dividend Rs 9", lambda strike: strike, 100),
    ("Bonus 1:1/Dividend Re 1", lambda strike: strike / 2, 200),
    ("Annual General Meeting", lambda strike: strike, 100),
    (None, lambda strike: strike, 100),
]
REPORTS = [
    b"SYMBOL,SERIES,HIGH,LOW\nS1,EQ,5,4\n",
    b"Sr,Security,Traded Value,Share\n1,S2,10.5,3\n",
    b"Security Code,Security Name,Ex Date,Purpose\n500001,S3,11 Mar 2025,Bonus issue 2:1\n",
    b"Nothing to see here.\n",
]


def any_circular(pick, symbol):
    ratio = pick(["1:1", "1:2", "3:1", "1:4", "to follow"])
    figures = pick(["", "\nAdjustment factor* 2", "\nAdjustment factor* 0.97"])
    figures += pick(["", "\nAdjusted revised market lot* 333"])
    subject, particulars = pick(
        [
            ("BONUS", f"Bonus\nRatio {ratio}{figures}"),
            ("SPLIT", f"Split\nRatio {ratio}{figures}"),
            ("RIGHTS", f"Rights\nRatio {ratio}\nIssue price Rs {pick([250, 90, 600])}{figures}"),
            ("DIVIDEND", f"Dividend\nDividend amount Rs {pick([9, 9.01, 12, 450, 'x'])}/-"),
            ("SCHEME OF ARRANGEMENT", "Demerger\nAll contracts will expire on March 10, 2025."),
            ("BONUS", "Bonus\nThe corporate action stands withdrawn."),
        ]
    )
    ex_date = pick([*["11-March-2025"] * 5, "12-March-2025", "19-March-2025", "soon"])
    table = circular_texts.strike_table(0) + f"1 OPTSTK {symbol} 27-MAR-2025 400.00 123.45\n"
    text = circular_texts.exchange(
        f"Type of corporate action {particulars}", subject, symbol, ex_date, pick(["", table])
    )
    text = text.replace("March 03", pick(["March 03", "March 07", "March 10", "Monday"]))
    return text[: pick([None, None, None, len(text) // 2])]


@pytest.mark.slow
def test_any_circulars_and_reports_leave_a_confirmed_night_as_it_is(tmp_path):
    pick = random.Random(2025).choice
    events = {f"S{number}": EVENTS[number % len(EVENTS)] for number in range(120)}
    tomorrow = [
        row
        for symbol, (_, move, lot) in events.items()
        for row in contracts(symbol, "2025-03-11", [move(Decimal(old)) for old in STRIKES], lot)
    ]
    folder = write_input(
        tmp_path / "in",
        positions=held(events),
        listed=[listed(symbol, event[0]) for symbol, event in events.items() if event[0]],
        bhavcopy=[row for symbol in events for row in contracts(symbol)],
        master=master(tomorrow, "2025-03-10"),
        closes=[close(symbol, 500) for symbol in events],
    )
    night(folder, out=tmp_path / "plain")
    assert len(member_files(tmp_path / "plain")) == 4 * 75

    for number in range(400):
        text = any_circular(pick, pick(list(events)))
        if number % 50:
            (folder / f"circular{number}.txt").write_text(text, encoding="utf-8")
        else:
            as_pdf(text, folder / f"circular{number}.pdf")
    (folder / "damaged.pdf").write_bytes((folder / "circular0.pdf").read_bytes()[:300])
    for number, report in enumerate(REPORTS):
        (folder / f"report{number}.csv").write_bytes(report)
    result = night(folder, out=tmp_path / "crowded", status=3)
    assert member_files(tmp_path / "crowded") == member_files(tmp_path / "plain")
    assert {"circular_set_aside", "lower_source_differs"} <= {p["code"] for p in result["problems"]}
