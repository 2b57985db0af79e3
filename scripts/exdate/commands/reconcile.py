"""Loads the clearing house's or the exchange's files, and reports what the SQL comparison finds."""

from collections import Counter
from collections.abc import Sequence
from datetime import date
from pathlib import Path

from exdate import load
from exdate.commands.steps import working_in
from exdate.engine import choice, dbt_runner, mart_copy, warehouse
from exdate.engine.warehouse import Connection, Row, rows, value
from exdate.errors import ExdateError, InputError, Problem
from exdate.publish import csv_lists
from exdate.publish.export import latest_attempts
from exdate.publish.folder import Folder
from exdate.terminal import problem_list, screen
from exdate.terminal.screen import count, say
from exdate.terminal.summary import show_inputs

DIFFERENCES_FILE = "differences.csv"
_COLUMNS = (
    *("difference", "source_file", "source_line", "file_kind", "position_date"),
    *("clearing_member", "trading_member", "client_code"),
    *("instrument", "symbol", "expiry_date", "strike_price", "option_type"),
    *("field", "ours", "theirs"),
)
_DIFFERENCES = f"""
    select {", ".join(_COLUMNS)} from (
        from reconcile.position_differences
        union all by name
        from reconcile.contract_comparisons where difference is not null
        union all by name
        from reconcile.strike_comparisons where difference is not null
    )
    order by source_file, source_line, client_code, symbol, expiry_date, strike_price, field
"""
# A bhavcopy is compared with the last night before it, which lies within a fortnight.
_THEIR_DATES = """
    select position_date from reconcile.stg_clearing_positions
    union
    select trade_date - back::int
    from (select distinct trade_date from reconcile.stg_exchange_contracts), range(1, 15) days(back)
"""
_WANTED = dict.fromkeys(
    ("member_position_files", "unchanged_contracts", "listed_contracts"), "true"
)


def reconcile(
    paths: tuple[Path, ...],
    out: Path,
    verbose: bool,
    ignore: Sequence[str] = (),
    dbt_flags: dict[str, str] | None = None,
) -> None:
    if not dbt_flags:
        warehouse.require_file(out)
    request = load.Request(paths, to_reconcile=True, ignore=ignore)
    with working_in(out) as folder:
        # The comparison is built in a copy that is never published.
        if dbt_flags:
            _fetch_marts(request, folder, dbt_flags)
        else:
            folder.copy_warehouse()
        dbt = dbt_runner.Dbt(folder.staged_warehouse, folder.dbt_work, folder.logs, verbose=verbose)
        with (
            screen.stage("Load") as tick,
            dbt.parsing(),
            warehouse.connect(folder.staged_warehouse) as db,
        ):
            warehouse.require_passed_build(db)
            files = load.load(db, request, folder, tick)
            _refuse_broken_rows(db)
        show_inputs(files)
        with screen.stage("Compare", animate=not verbose) as tick:
            dbt.build(["build", "--selector", "reconcile"], tick)
        with warehouse.connect(folder.staged_warehouse) as db:
            _show_coverage(db, files)
            differences = rows(db, _DIFFERENCES)
        lines = (list(row.values()) for row in differences)
        path = csv_lists.write_csv(folder, DIFFERENCES_FILE, _COLUMNS, lines)
    if differences:
        _show_differences(differences[: problem_list.ON_SCREEN])
        kinds = Counter(row["difference"] for row in differences)
        tally = ", ".join(f"{number} {kind}" for kind, number in sorted(kinds.items()))
        raise ExdateError(f"{count(len(differences), 'difference')} ({tally}). All are in {path}.")
    say("No differences.", style="green")


def _fetch_marts(request: load.Request, folder: Folder, dbt_flags: dict[str, str]) -> None:
    """Only of the dates that their files bear on. SQL reads those, in a warehouse of its own."""
    dbt = dbt_runner.Dbt(folder.staged_warehouse, folder.dbt_work, folder.logs)
    with screen.stage("Find their dates") as tick:
        with dbt.parsing(), warehouse.connect(folder.staged_warehouse) as db:
            load.load(db, request, folder, tick)
        dbt.build(["run", "--select", "stg_clearing_positions", "stg_exchange_contracts"], tick)
        with warehouse.connect(folder.staged_warehouse) as db:
            theirs = {day for (day,) in db.execute(_THEIR_DATES).fetchall()}

    def choose(db: Connection) -> list[date]:
        return [it["position_date"] for it in latest_attempts(db) if it["position_date"] in theirs]

    with choice.built_marts(folder, dbt_flags, choose, _WANTED) as db:
        mart_copy.mark_as_exdates(db)
    folder.staged_warehouse.with_name(mart_copy.FILE_NAME).replace(folder.staged_warehouse)


def _refuse_broken_rows(db: Connection) -> None:
    broken = db.execute("""
        select 'error', source_file, source_line, field, value, detail, 'Get the file again.'
        from raw.load_problems where code = 'broken_row'
    """).fetchall()
    if broken:
        raise InputError(Problem(*row) for row in broken)


def _show_coverage(db: Connection, files: list[load.InputFile]) -> None:
    """A file with nothing to compare must not look like agreement."""
    read = [file for file in files if file.loaded_into]
    if empty := [file.source_file for file in read if not file.rows_read]:
        raise ExdateError(f"{empty[0]} holds no rows, so there is nothing to compare.")
    if not read:
        raise ExdateError("No file to compare. Give EXISTING or ADJUSTED files, or a bhavcopy.")
    if theirs := value(db, "select count(*) from reconcile.stg_clearing_positions"):
        ours = value(db, "select count(*) from reconcile.int_covered_lines")
        say(f"Compared {count(theirs, 'line')} of theirs with {ours:,} of ours for those members.")
    others = "from reconcile.stg_exchange_contracts where other_market is not null limit 1"
    for row in rows(db, others):
        raise ExdateError(f"{row['source_file']} is of {row['other_market']}. Give NSE's F&O one.")
    bhavcopies = """
        select
            trade_date,
            (select list(symbol || ': ' || status_reason) from marts.corporate_actions
             where ex_date = trade_date and position_date is not null) as actions,
            (select count(*) from reconcile.strike_comparisons where ex_date = trade_date) as ids,
            count(ours.symbol) as contracts,
            count(*) filter (where is_lot_compared) as lots
        from (select distinct trade_date from reconcile.stg_exchange_contracts)
        left join reconcile.contract_comparisons as ours on ex_date = trade_date
        group by trade_date order by trade_date
    """
    for day in rows(db, bhavcopies):
        if day["ids"]:
            say(f"Compared {count(day['ids'], 'listed strike')} with those of the night before.")
        elif not day["actions"]:
            raise ExdateError(
                f"The bhavcopy is dated {day['trade_date'] or 'unreadably'}, and no action on your "
                "positions has that ex-date. Give the bhavcopy of the ex-date."
            )
        contracts = count(day["contracts"], "contract")
        say(f"Compared {contracts} and {day['lots']:,} of their lots with {day['trade_date']}.")
        for reason in () if day["contracts"] else day["actions"] or ():
            say(reason)


def _show_differences(differences: list[Row]) -> None:
    contract = ("symbol", "expiry_date", "strike_price", "option_type")
    screen.table(
        ["Difference", "File", "Member", "Client", "Contract", "Field", ">Ours", ">Theirs"],
        (
            (
                row["difference"],
                row["file_kind"] or "bhavcopy",
                row["trading_member"],
                row["client_code"],
                " ".join(str(row[part]) for part in contract).replace("0.00 FF", "future"),
                row["field"],
                row["ours"],
                row["theirs"],
            )
            for row in differences
        ),
    )
