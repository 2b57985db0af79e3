"""The habits of older bhavcopies are read, and one damaged day does not stop a history."""

import gzip

import pytest

from loading import loaded, refusals, zipped
from support import option

HEADER = (
    "INSTRUMENT,SYMBOL,EXPIRY_DT,STRIKE_PR,OPTION_TYP,OPEN,HIGH,LOW,CLOSE,SETTLE_PR,CONTRACTS,"
    "VAL_INLAKH,OPEN_INT,CHG_IN_OI,TIMESTAMP,\n"
)
FUTURE = "FUTSTK,AAA,27-Jul-2006,0,XX,1,1,1,1,9,5,0,1000,0,12-JUL-2006,"
CALL = "OPTSTK,AAA,27-Jul-2006,340,CA,1,1,1,1,2,5,0,1000,0,12-JUL-2006,"
DAY = f"{HEADER}{FUTURE}\n{CALL}\n"
HABITS = {
    "heading": (DAY.replace("OPTION_TYP", "OPTIONTYPE"), []),
    "remark": (DAY + "\n*Updated", ["note"]),
    "padded remark": (DAY + "* Updated" + "," * 15 + "\n", ["note"]),
    "one line": (f"{HEADER}{FUTURE}{CALL}\n", ["note"]),
    "one line, with no comma between": (f"{HEADER}{FUTURE[:-1]}{CALL}\n", ["note"]),
    "one line, with a blank between": (f"{HEADER}{FUTURE},{CALL[:-1]}\n", ["note"]),
}


@pytest.mark.parametrize("habit", HABITS)
def test_every_record_of_an_older_file_is_read(habit, tmp_path):
    content, said = HABITS[habit]
    raw = loaded(tmp_path, {"day.csv": content})
    assert raw("source_line, instrument, option_type, position_date", "contracts") == [
        (2, "FUTSTK", "XX", "12-JUL-2006"),
        (3, "OPTSTK", "CA", "12-JUL-2006"),
    ]
    assert raw("severity", "load_problems") == said


OTHER_DAY = DAY.replace("12-JUL", "13-JUL")
DAMAGED = {
    "cut.csv": OTHER_DAY[:-30],
    "cut in a word.csv": OTHER_DAY + "OPTS",
    "cut.csv.gz": gzip.compress(OTHER_DAY.encode() * 99)[:-12],
    "cut.zip": zipped({"fo13JUL2006bhav.csv": OTHER_DAY})[:-40],
    "fo14JUL2006bhav.csv.zip": "<html>Not found</html>",
    "fo17JUL2006bhav.csv": "",
    "heading.csv": OTHER_DAY.replace("STRIKE_PR", "STR"),
    "noise.csv": OTHER_DAY + "\x01",
    "row.csv": OTHER_DAY.replace("XX,1,1,", ""),
    "cell.csv": OTHER_DAY.replace("340", "#REF!"),
}


def test_history_warns_of_each_damaged_day_and_reads_the_rest(tmp_path):
    raw = loaded(tmp_path, {"good.csv": DAY} | DAMAGED, is_history=True)
    assert raw("source_file, severity", "load_problems") == [
        (name, "warning") for name in sorted(DAMAGED)
    ]
    assert raw("source_file", "input_files where loaded_into is not null") == ["good.csv"]


def test_a_night_still_stops_on_one_and_so_does_a_history_of_nothing_else(tmp_path):
    cut = {"cut.csv": DAMAGED["cut.csv"]}
    assert refusals(tmp_path / "night", cut | {"ours.csv": [option("AAA")]})
    assert refusals(tmp_path / "history", cut, is_history=True)


def test_history_still_stops_on_a_damaged_list_of_actions(tmp_path):
    files = {"good.csv": DAY, "CF-CA-equities.csv": "<html>Denied</html>"}
    (problem,) = refusals(tmp_path, files, is_history=True)
    assert problem.source_file.endswith("CF-CA-equities.csv")
