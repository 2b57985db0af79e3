"""Closures and withdrawals in many wordings, beside the routine sentences that resemble them.

The sentences are made up, and model-labelled.
"""

import textwrap

import pytest

from circular_texts import clearing, exchange, notice
from exdate.load.circulars import read_text

EXCLUSION = "Exclusion of Futures and Options contracts on ACME"
BONUS = "Bonus Issue in the ratio of 1:1"


@pytest.fixture
def read(tmp_path):
    def read(text):
        """The rows, which must not depend on where the lines break."""
        found = []
        for each in (text, "\n".join(textwrap.fill(line, 40) for line in text.split("\n"))):
            (tmp_path / "c.txt").write_text(each, encoding="utf-8")
            rows = read_text(tmp_path / "c.txt").actions
            found.append([row | {"source_line": ""} for row in rows])
        assert found[0] == found[1]
        return found[0]

    return read


def lines(text):
    return text.strip().replace("\n  ", " ").split("\n")


def facts(rows):
    names = ["symbol", "action", "last_cum_date", "ex_date", "doubt"]
    return [" ".join(row[name] for name in names if name in row) for row in rows]


CLOSING = """
All existing contracts with expiry dates March 27, 2025, April 24, 2025 and May 29, 2025 will
  expire on March 11, 2025.
All monthly contracts whose expiry dates are after March 11, 2025 shall expire on March 11, 2025.
Contracts of March, April and May 2025 shall stand expired at the close of trading on 11-Mar-2025.
The expiry of all existing contracts has been brought forward to March 11, 2025.
The expiry date of the March 2025, April 2025 and May 2025 contracts is preponed to 11.03.2025.
All open contracts, irrespective of their expiry, will be compulsorily closed out on 11 March 2025.
The existing contracts shall be terminated on Tuesday, March 11, 2025 and physically settled.
The last trading day for all existing contracts shall be March 11, 2025.
Contracts expiring on 27-Mar-2025, 24-Apr-2025 and 29-May-2025 will be available for trading only
  till March 11, 2025.
All contracts will now expire on March 11, 2025 instead of March 27, 2025, April 24, 2025 and
  May 29, 2025.
All existing contracts shall expire on March 11, 2025. Unexercised options shall be cancelled, and
  the contracts will be withdrawn from trading. No adjustment of positions will be made.
Existing expiry Revised expiry 27-Mar-2025 11-Mar-2025 24-Apr-2025 11-Mar-2025
Futures and options with expiry beyond March 11, 2025 shall cease to exist on March 11, 2025.
All existing contracts will expire on March 11, 2025. Final settlement will be on March 12, 2025.
All existing contracts will expire on March 11, 2025. Pay-in of all positions shall be settled on
  March 12, 2025.
All existing contracts i.e. contracts with expiry dates Mar. 27, 2025, Apr. 24, 2025 and May 29,
  2025 will expire on Mar. 11, 2025.
March 11, 2025 shall be the last trading day for all contracts.
On March 11, 2025 all existing contracts shall expire.
These contracts will expire on March 11, 2025: 27-Mar-2025, 24-Apr-2025, 29-May-2025.
All existing contracts will expire one day prior to the ex-date i.e. March 11, 2025.
The Exchange will bring forward the expiry of all contracts to March 11, 2025.
All existing contracts will expire on March 11, 2025. Symbol BIG will go on trading.
All unexpired contracts expire on March 11, 2025.
As March 14, 2025 is a holiday, all contracts expiring after March 11, 2025 shall expire on
  March 11, 2025.
"""


@pytest.mark.parametrize("body", lines(CLOSING))
def test_a_circular_that_brings_every_expiry_forward_is_a_closure(read, body):
    assert facts(read(notice(EXCLUSION, body))) == ["ACME merger 2025-03-11"]


@pytest.mark.parametrize(
    ("subject", "words", "action"),
    [
        ("Early expiry of derivatives", "in the underlying ACME", "merger"),
        ("Sub: Discontinuation of trading in Acme Limited (ACME)", "", "merger"),
        ("Settlement schedule - ACME", "", "merger"),
        ("Merger of Acme Limited (ACME) with Big Limited (BIG)", "on ACME", "merger"),
        ("Physical settlement on account of demerger", "in ACME", "demerger"),
        ("Exclusion of contracts\nSr. No Symbol Security Name\n1 ACME Acme Limited", "", "merger"),
    ],
)
def test_a_closure_may_have_any_subject(read, subject, words, action):
    body = f"All existing contracts {words} will expire on March 11, 2025."
    assert facts(read(notice(subject, body))) == [f"ACME {action} 2025-03-11"]


RUNNING_OUT = """
The existing contracts will be available for trading till their respective expiry. No contracts
  shall be available for trading with effect from May 30, 2025.
All existing contracts will expire on March 27, 2025, April 24, 2025 and May 29, 2025 respectively.
Existing contracts of March, April and May 2025 will be available for trading till May 29, 2025.
No new months will be issued. All existing contracts run to their normal expiry, and the last
  will expire on May 29, 2025.
Contracts for new expiry months will not be issued. The existing contracts shall be available for
  trading till May 29, 2025.
As March 27, 2025 is a holiday, all contracts expiring on March 27, 2025 shall expire on
  March 26, 2025.
The March 2025 contracts will expire on March 26, 2025, and the others on their own expiry dates.
"""


@pytest.mark.parametrize("body", lines(RUNNING_OUT))
def test_contracts_that_run_out_are_not_closed(read, body):
    assert read(notice(EXCLUSION, body)) == []


@pytest.mark.parametrize(
    "body",
    [
        "All existing contracts shall expire on March 26, 2025 instead of March 27, 2025.",
        "Owing to the holiday, the expiry of all contracts in F&O is revised to March 26, 2025.",
        "All existing contracts on BANKNIFTY will expire on March 26, 2025.",
        "The expiry of all contracts with expiry after June 30, 2025 is revised to July 29, 2025.",
    ],
)
def test_a_change_for_the_whole_market_is_no_closure(read, body):
    assert read(notice("Revision in expiry date of derivatives contracts", body)) == []


def test_new_contracts_are_not_closed(read):
    body = "Of the new March, April and May contracts, the first will expire on March 27, 2025."
    assert read(notice("Introduction of contracts on ACME", body)) == []


def test_a_closure_on_two_days_is_a_doubt(read):
    body = "All contracts will expire on March 11, 2025. All contracts will end on March 10, 2025."
    [row] = read(notice(EXCLUSION, body))
    assert "more than one last cum date" in row["doubt"]
    assert "last_cum_date" not in row


def test_a_closure_in_unknown_words_is_a_doubt_and_not_another_subject(read):
    body = "Owing to the merger, contracts stand discontinued with effect from March 12, 2025."
    [row] = read(notice(EXCLUSION, body))
    assert (row["symbol"], "may close contracts" in row["doubt"]) == ("ACME", True)
    assert not row.keys() & {"action", "last_cum_date", "may_withdraw"}


def test_the_contracts_that_follow_a_demerger_give_no_figures(tmp_path):
    words = "Type of corporate action Demerger\nRevised lot 1150\nNew contracts will be introduced."
    (tmp_path / "c.txt").write_text(exchange(words, "Scheme of Arrangement"))
    _, rows, figures = read_text(tmp_path / "c.txt")
    assert (facts(rows), figures) == (["ACME demerger 2025-03-12"], [])


ROUTINE = """
Contracts expiring on March 11, 2025 shall not be adjusted.
No adjustment shall be made to contracts which expire on the last cum date.
There will be no adjustments in the contracts that expire on or before 11-Mar-2025.
Positions in contracts with expiry date March 11, 2025 would not be adjusted, and will be settled.
The March 11, 2025 expiry contracts will not be adjusted.
The near month contracts shall expire on March 11, 2025. Such contracts will not be adjusted.
Contracts expiring on March 11, 2025 shall be settled as usual, without any adjustment.
The adjustment will not be applicable to contracts expiring before the ex-date.
Contracts expiring after March 11, 2025 will be adjusted, but those expiring on March 11, 2025 will
  not be adjusted.
Adjustment shall not be carried out for the February 2025 series.
All contracts which expire on March 11, 2025 will be settled on March 12, 2025.
All contracts expiring on March 11, 2025 shall be settled on March 11, 2025 and are not adjusted.
This is in partial modification of circular NSE/FAOP/101 dated March 03, 2025.
This is in continuation of our earlier circular, whose other terms remain unchanged.
All contracts with expiry date March 12, 2025 shall expire on March 11, 2025.
The report will show positions (without adjustment) at the unadjusted price.
Late requests will not be entertained, and confirmation is not required.
Contracts having March 11, 2025 as their expiry date will not be adjusted.
Positions closed out on or before the last cum date will not be adjusted.
The old strikes will be withdrawn and new strikes introduced on the ex-date.
The March contracts, which expire on March 11, 2025, are not subject to any adjustment.
Contracts expiring after March 11, 2025 will be adjusted and the rest will expire on March 11, 2025.
There is no change in the ex-date.
The ex-date has not been changed.
Any change in the record date will be notified separately.
If the company withdraws the issue, members will be informed.
All outstanding orders in the contracts shall be cancelled at the end of the day.
The Exchange will cancel all pending orders.
The quantity freeze limit will not be adjusted.
On account of the bonus, the tick size shall not be revised.
There will be no adjustment to index contracts.
The cross margin benefit will be withdrawn for the day.
Fractions shall be ignored.
New contracts will be introduced from the ex-date with the revised strikes.
On the ex-date the strike prices will be revised.
Members are advised not to ignore the contract file.
"""


@pytest.mark.parametrize("sentence", lines(ROUTINE))
def test_a_routine_sentence_changes_no_term(read, sentence):
    [row] = read(clearing(BONUS, sentence))
    assert row.pop("doubtful_sentence", "")[-20:] in sentence
    assert [row] == read(clearing(BONUS))


@pytest.mark.parametrize(
    "sentence",
    [
        "Members holding open positions, if any, are told that the adjustment stands withdrawn.",
        "The lots and strikes announced earlier are cancelled.",
        "Unless told otherwise members should note that the bonus is postponed.",
        "Orders were placed, which is why it will not take place.",
    ],
)
def test_no_exemption_lets_the_words_of_a_withdrawal_pass_in_silence(read, sentence):
    [row] = read(clearing(BONUS, sentence))
    assert sentence[-20:] in row.get("doubtful_sentence", row.get("doubt", ""))


CALLED_OFF = """
Circular NSE/FAOP/101 stands withdrawn.
The Exchange hereby withdraws its circular of March 03, 2025.
The circular, which gave the revised market lot, is cancelled.
The market lot and the strike prices will not be adjusted.
The adjustment, subject to approval, is postponed.
Due to a trading holiday the record date is postponed.
Contracts expiring on March 11, 2025 and all other contracts will not be adjusted.
No adjustment will be made on March 12, 2025 and contracts will expire as scheduled.
The company has deferred the bonus issue.
The corporate action is kept in abeyance until further notice.
The contracts will not be adjusted.
Contracts expiring on March 27, 2025 shall not be adjusted.
Contracts expiring on March 11, 2025, April 24, 2025 and May 29, 2025 will not be adjusted.
Contracts expiring after March 11, 2025 will not be adjusted.
Contracts expiring on March 11, 2025 will not be adjusted, and the bonus is postponed.
No adjustment will be carried out on March 12, 2025.
The company will not proceed with the issue.
The adjustment will no longer take place.
The shareholders did not approve the bonus.
Members should disregard the earlier circular.
The earlier circular may be treated as null and void.
The record date has been changed by the company.
The ex-date for the bonus issue of ACME has been shifted to March 19, 2025.
The ex-date shall be read as March 19, 2025.
The ex-date is now March 19, 2025.
The adjustment will be made on March 19, 2025 in place of March 12, 2025.
A fresh ex-date will be announced.
The proposed adjustment is being discontinued.
The said corporate action will not be processed.
The adjustment stands terminated.
Circular 66001 is no longer operative.
Members are requested to treat the earlier circular as null.
The adjustment has been moved to March 19, 2025.
The tribunal has stayed the corporate action.
All orders shall be cancelled and the adjustment is put on hold.
Following an order of the court the bonus issue stands cancelled.
The issue of bonus shares has been cancelled.
In case of ACME the adjustment is rescinded.
The ex-date of March 12, 2025 has been revised to May 19, 2025.
Trading will continue in the existing strikes as the bonus has been called off.
"""


@pytest.mark.parametrize("sentence", lines(CALLED_OFF))
def test_a_withdrawal_is_flagged_and_quoted(read, sentence):
    [row] = read(clearing(BONUS, sentence))
    assert (row["symbol"], row.get("may_withdraw"), row.get("ex_date")) == ("ACME", "yes", None)
    assert sentence[-20:] in row["doubt"]


@pytest.mark.parametrize(
    ("subject", "body"),
    [
        ("Update on ACME", "The company has withdrawn its dividend."),
        ("Withdrawal of circular on the bonus in ACME", "Members are requested to note this."),
        (EXCLUSION, "The merger is deferred, and so is the early expiry."),
        (EXCLUSION, "The exclusion is withdrawn. Contracts will not expire on March 11, 2025."),
    ],
)
def test_a_withdrawal_may_have_any_subject(read, subject, body):
    [row] = read(notice(subject, body))
    assert (row["symbol"], row["may_withdraw"]) == ("ACME", "yes")
