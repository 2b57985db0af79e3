"""Builds inputs from the exchange's real files."""

import csv
import io
import zipfile
from decimal import Decimal

from support import DATA

FILES = DATA / "exchange_files"
PAIRS = DATA / "bhavcopy_pairs"
ACTION_LIST = FILES / "CF-CA-equities.csv"
_LEGACY = ("TIMESTAMP", "INSTRUMENT", "SYMBOL", "EXPIRY_DT", "STRIKE_PR", "OPTION_TYP")
_UDIFF = ("TradDt", "FinInstrmTp", "TckrSymb", "XpryDt", "StrkPric", "OptnTp")
_NAMES = {"STF": "FUTSTK", "STO": "OPTSTK", "IDF": "FUTIDX", "IDO": "OPTIDX"}


def bhavcopy(path):
    if path.suffix == ".zip":
        with zipfile.ZipFile(path) as archive:
            return list(csv.DictReader(io.StringIO(archive.read(archive.namelist()[0]).decode())))
    return list(csv.DictReader(path.read_text().splitlines()))


def open_contracts(path):
    return [row for row in bhavcopy(path) if Decimal(row.get("OpnIntrst") or row["OPEN_INT"])]


def ps03(contracts, lots=2):
    """One client long some lots of each contract. Its code is the contract's id."""
    lines = []
    for row in contracts:
        day, kind, symbol, expiry, strike, side = map(
            row.get, _UDIFF if "TradDt" in row else _LEGACY
        )
        kind = _NAMES.get(kind, kind)
        line = [day, "F", "S", "M50", "M", "00123", "C", row.get("FinInstrmId", "C1"), kind, symbol]
        line += [expiry, strike or "0", "FF" if kind.startswith("FUT") else side, *["0"] * 15]
        line += [str(lots * int(row.get("NewBrdLotQty", 1))), "1.00", "0", "0"]
        lines.append(",".join([*line, row.get("SttlmPric") or row["SETTLE_PR"], *["0"] * 4]))
    return "\n".join(lines) + "\n"
