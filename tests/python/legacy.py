"""Bhavcopies in the layout that NSE used until July 2024, with no ids and no lots."""

from datetime import date


def legacy_rows(udiff_rows):
    def spelled(day):
        return f"{date.fromisoformat(day):%d-%b-%Y}"

    return [
        {
            "INSTRUMENT": "OPTSTK" if row["StrkPric"] else "FUTSTK",
            **{"SYMBOL": row["TckrSymb"], "EXPIRY_DT": spelled(row["XpryDt"])},
            **{"STRIKE_PR": row["StrkPric"] or 0, "OPTION_TYP": row["OptnTp"] or "XX"},
            **{"SETTLE_PR": row["SttlmPric"], "TIMESTAMP": spelled(row["TradDt"])},
        }
        for row in udiff_rows
    ]
