"""Bhavcopies in the layout that NSE used until July 2024, with no ids and no lots."""

from datetime import date
from decimal import Decimal

KINDS = {"STF": "FUTSTK", "STO": "OPTSTK", "IDF": "FUTIDX", "IDO": "OPTIDX"}
FIGURES = {"HIGH": "HghPric", "LOW": "LwPric", "CONTRACTS": "TtlTradgVol", "OPEN_INT": "OpnIntrst"}


def lakhs(rupees):
    return f"{Decimal(rupees) / 100_000:.2f}"


def legacy_rows(udiff_rows):
    def spelled(day):
        return f"{date.fromisoformat(day):%d-%b-%Y}"

    return [
        {
            "INSTRUMENT": KINDS[row["FinInstrmTp"]],
            **{"SYMBOL": row["TckrSymb"], "EXPIRY_DT": spelled(row["XpryDt"])},
            **{"STRIKE_PR": row["StrkPric"] or 0, "OPTION_TYP": row["OptnTp"] or "XX"},
            **{"SETTLE_PR": row["SttlmPric"], "TIMESTAMP": spelled(row["TradDt"])},
            **{old: row[new] for old, new in FIGURES.items() if new in row},
            **({"VAL_INLAKH": lakhs(row["TtlTrfVal"])} if "TtlTrfVal" in row else {}),
        }
        for row in udiff_rows
    ]
