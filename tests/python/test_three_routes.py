"""Seeds, a host project and `exdate run` make the same of the same rows, good and bad."""

import random
from collections import Counter

import pytest

import bad_rows
from exdate import run
from projects import check_out, dbt, export, host_in
from support import action, exdate, future, member_files, option, query, write_input

pytestmark = pytest.mark.slow

SEED = 31
CLIENTS = ["00123", "O'NEIL", "'A", "B'", "1E3X", "A,B", 'C"D', " 42 "]
WORDINGS = [
    "Bonus {a}:{b}",
    "Annual General Meeting/Bonus {a} : {b}",
    "Face Value Split (Sub-Division) - From Rs 10/- Per Share To Rs 2/- Per Share",
    "Interim Dividend - Rs 0.{a}0 Per Share",
    "Buy Back",
]
TYPED = [
    ("bonus", {}),
    ("split", {"old_face_value": 10, "new_face_value": 5}),
    ("rights", bad_rows.RIGHTS | {"issue_price": 400, "cum_close": 500, "purpose": "Rights 1:5"}),
    ("dividend", {"dividend": "12.5", "extraordinary": "yes"}),
    ("demerger", {"cum_close": "481.60"}),
]
INPUTS = ["positions", "corporate_actions", "contracts"]
PROBLEM = ["severity", "code", "symbol", "field", "value"]


def good_rows():
    """Actions typed and as NSE words them, under a spreadsheet's headings and blank rows."""
    dice = random.Random(SEED)
    positions, actions, contracts = [], [action("LATER", ex_date="2025-04-01")], []
    for number in range(30):
        symbol = f"STOCK{chr(65 + number // 6) * 3}{chr(65 + number % 6) * 3}"
        if number % 2:
            kind, terms = TYPED[number % len(TYPED)]
            actions.append(action(symbol, kind, **terms))
        else:
            text = WORDINGS[number % len(WORDINGS)].format(
                a=dice.randint(1, 4), b=dice.randint(1, 4)
            )
            actions.append({"symbol": symbol, "ex_date": "11-Mar-2025", "purpose": text})
        for client in dice.sample(CLIENTS, 4):
            sides = dice.sample([str(100 * dice.randint(1, 9)), "0"], 2)
            held = dice.choice([option, future])(symbol, client_code=client, net_quantity="7")
            positions.append(
                held | dict(zip(["long_quantity", "short_quantity"], sides, strict=True))
            )
    actions.append({"symbol": "LATER", "ex_date": "2025-04-02", "purpose": "Bonus 1:1", "factr": 2})
    expiry = {"position_date": "2025-03-10", "symbol": "STOCKAAABBB", "expiry_date": "2099-03-26"}
    contracts.append(expiry | {"Adjusted Market Lot": "201"})
    for rows in (positions, actions):
        rows.insert(dice.randrange(len(rows)), {})
    return {"positions": positions, "corporate_actions": actions, "contracts": contracts}


def with_bad_rows(tables):
    """A text that cannot be read meets a position that the good night published."""
    unread = {"symbol": "STOCKAAAAAA", "ex_date": "2025-03-11", "purpose": "Scheme Of Arrangement"}
    blank = {"symbol": "NOACTION", "ex_date": "2025-03-11"}
    return tables | {
        "positions": [*tables["positions"], *bad_rows.POSITIONS, option("NOACTION")],
        "corporate_actions": [*tables["corporate_actions"], *bad_rows.ACTIONS, unread, blank],
    }


def comparable(problem):
    """Of two rows that disagree the later is named, and a table's rows have no order."""
    return (*problem[:-1], None) if problem[1] == "sources_disagree" else problem


class Command:
    def __init__(self, base):
        self.base, self.out, self.warehouse, self.marts = base, base / "out", base / "out", "marts"

    def night(self, tables, status):
        result = run([write_input(self.base / "in", **tables)], self.out)
        assert result.exit_status() == status
        return [tuple(getattr(problem, name) for name in PROBLEM) for problem in result.problems]


class Seeds(Command):
    """The seeds have the inputs' own names, and one of those is also a mart's."""

    def __init__(self, base):
        super().__init__(check_out(base))
        self.out.mkdir()

    def night(self, tables, status):
        write_input(self.base / "seeds", **tables)
        names = str({f"exdate_{name}_model": name for name in INPUTS})
        build = ["build", "--selector", "nightly", "--target", "prod", "--vars", names]
        dbt(self.base, *build, status=status, EXDATE_WAREHOUSE=self.out / "warehouse.duckdb")
        exdate("export", "--out", self.out, status=status)
        return self.problems()

    def problems(self):
        return query(
            self.warehouse, f"select {', '.join(PROBLEM)} from {self.marts}.input_problems"
        )


class Host(Seeds):
    def __init__(self, base):
        Command.__init__(self, host_in(base))
        self.warehouse, self.marts = self.base, "desk_exdate_marts"
        for name in INPUTS:
            text = f"select * from read_csv('in/{name}.csv', all_varchar = true, quote = '\"')"
            (self.base / "models" / f"{name}.sql").write_text(text)

    def night(self, tables, status):
        write_input(self.base / "in", **tables)
        names = "{exdate_contracts_model: contracts, exdate_contract_master_model: null}"
        dbt(self.base, "build", "--vars", names, status=status)
        export(self.base, status=status)
        return self.problems()


@pytest.fixture(scope="module")
def routes(tmp_path_factory):
    """For each route and night: its problems, its member files, and the positions in its marts."""
    found = {}
    for kind in (Command, Seeds, Host):
        route = kind(tmp_path_factory.mktemp(kind.__name__))
        for night, tables in [("good", good_rows()), ("bad", with_bad_rows(good_rows()))]:
            problems = route.night(tables, status=int(night == "bad"))
            stored = f"from {route.marts}.adjusted_positions"
            found[kind, night] = {
                "problems": Counter(comparable(each) for each in problems if each[0] != "note"),
                "files": member_files(route.out),
                "stored": query(
                    route.warehouse,
                    f"select * exclude (source_file, source_line) {stored} order by all",
                ),
            }
    return found


@pytest.mark.parametrize("night", ["good", "bad"])
@pytest.mark.parametrize("what", ["problems", "files", "stored"])
@pytest.mark.parametrize("kind", [Seeds, Host])
def test_each_route_agrees_with_the_command(routes, kind, what, night):
    assert routes[kind, night][what] == routes[Command, night][what]


def test_the_good_rows_are_published_with_a_word_on_the_misspelt_heading(routes):
    good = routes[Command, "good"]
    assert {code for _, code, *_ in good["problems"]} == {"file_notice", "published_differs"}
    assert len(good["stored"]) == 4 * 21  # all but the demergers, buybacks and small dividends
    assert len(good["files"]) == 4 * 21


@pytest.mark.parametrize("kind", [Command, Seeds, Host])
def test_the_bad_rows_are_each_refused_and_cost_no_result(routes, kind):
    good, bad = routes[kind, "good"], routes[kind, "bad"]
    errors = {
        (symbol, code, field)
        for level, code, symbol, field, _ in bad["problems"]
        if level == "error"
    }
    assert errors >= {
        ("STOCKAAAAAA", "needs_decision", "PURPOSE"),
        ("NOACTION", "bad_action", "action"),
        *((symbol, *fault) for symbol, faults in bad_rows.EXPECTED.items() for fault in faults),
    }
    assert (bad["stored"], bad["files"]) == (good["stored"], good["files"])
