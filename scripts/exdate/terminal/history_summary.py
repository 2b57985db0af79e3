"""What `exdate history` found in the days that it was given."""

from datetime import date
from pathlib import Path

from exdate.terminal import screen
from exdate.terminal.screen import count, plain, say
from exdate.terminal.summary import Row


def show(days: list[date], found: list[Row], written: Path, names: list[str]) -> None:
    span = str(days[0]) if len(days) == 1 else f"{days[0]} to {days[-1]}"
    what = count(len(found), "adjustment") if found else "no adjustment"
    say(f"Wrote {', '.join(names[:-1])} and {names[-1]} in {written}.")
    say(f"Found {what} in {count(len(days), 'day')} of bhavcopies, {span}.")
    if found:
        say()
        screen.table(
            ["Symbol", "Ex-date", "Action", ">Factor", "Effect", ">Contracts", ">Confirmed"],
            (
                (
                    *(row["symbol"], row["ex_date"], _action(row), plain(row["factor"])),
                    *(row["effect"], f"{row['contracts']:,}", f"{row['confirmed']:,}"),
                )
                for row in found
            ),
        )


def _action(row: Row) -> str:
    return str(row["terms"]) + ("" if row["is_explained"] else " (no source)")
