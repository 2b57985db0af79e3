"""The exchange's files, made up: lists, bhavcopies, masters and closes. And a night's JSON."""

import json
import os
from datetime import date
from unittest import mock

from click.testing import CliRunner

from exdate import cli
from support import future, option

EXPIRY = "2025-03-27"
STRIKES = (380, 400, 420)


def history(*inputs, out, status=0):
    return night(*inputs, out=out, status=status, command="history")


def night(*inputs, out, status=0, command="run"):
    """Runs with --strict and --json, and returns the object, with the screen under `printed`."""
    arguments = [command, *map(str, inputs), "--out", str(out), "--strict", "--json"]
    with mock.patch.dict(os.environ):
        result = CliRunner().invoke(cli.main, arguments, catch_exceptions=False)
    assert result.exit_code == status, result.output
    return {**json.loads(result.stdout), "printed": result.stderr}


def problems(result, symbol):
    return sorted(
        (problem["severity"], problem["code"])
        for problem in result["problems"]
        if problem["symbol"] == symbol
    )


def message(result, symbol):
    return "\n".join(item["message"] for item in result["problems"] if item["symbol"] == symbol)


def action_of(result, symbol):
    (found,) = (action for action in result["actions"] if action["symbol"] == symbol)
    return found


def held(symbols, day="2025-03-10", **fields):
    """A future and a call in each symbol."""
    both = {"position_date": day, "expiry_date": EXPIRY, **fields}
    return [kind(symbol, **both) for symbol in symbols for kind in (future, option)]


def listed(symbol, purpose, ex_date="2025-03-11", face_value=10):
    row = {"SYMBOL": symbol, "SERIES": "EQ", "PURPOSE": purpose}
    return {**row, "FACE VALUE": face_value, "EX-DATE": ex_date}


def contracts(symbol, day="2025-03-10", strikes=STRIKES, lot=100, **fields):
    """A symbol's rows of a UDiFF bhavcopy. Its ids are the same on every day."""
    return [
        {
            **{"TradDt": day, "Sgmt": "FO", "Src": "NSE", "FinInstrmId": f"{symbol}{number}"},
            **{"FinInstrmTp": "STO" if strike else "STF", "TckrSymb": symbol, "XpryDt": EXPIRY},
            **{"FininstrmActlXpryDt": EXPIRY, "StrkPric": strike, "OptnTp": strike and "CE"},
            **{"SttlmPric": 500, "NewBrdLotQty": lot, **fields},
        }
        for number, strike in enumerate(["", *strikes])
    ]


def master(bhavcopy, evening):
    """The contract master that lists this bhavcopy's session, as saved on that evening."""

    def seconds(day, hour=0):
        return (date.fromisoformat(day) - date(1980, 1, 1)).days * 86400 + hour * 3600

    names = {"STF": "FUTSTK", "STO": "OPTSTK", "IDF": "FUTIDX", "IDO": "OPTIDX"}
    return [
        {
            **{"FinInstrmId": row["FinInstrmId"], "FinInstrmNm": names[row["FinInstrmTp"]]},
            **{"TckrSymb": row["TckrSymb"], "XpryDt": seconds(row["XpryDt"], 14)},
            "StrkPric": round(float(row["StrkPric"]) * 100) if row["StrkPric"] else -1,
            **{"OptnTp": row["OptnTp"] or "XX", "NewBrdLotQty": row["NewBrdLotQty"]},
            **{"StartDt": seconds(row["TradDt"]), "StockRcrdDt": seconds(evening, 17)},
            "DelFlg": "N",
        }
        for row in bhavcopy
    ]


def close(symbol, price, day="2025-03-10", series="EQ"):
    return {"SYMBOL": symbol, "SERIES": series, "DATE1": day, "CLOSE_PRICE": price} | dict.fromkeys(
        ["PREV_CLOSE", "OPEN_PRICE", "AVG_PRICE", "TTL_TRD_QNTY", "DELIV_QTY"], 1
    )
