"""`exdate export`: writes the member files from marts that are already built."""

from contextlib import nullcontext
from pathlib import Path

from exdate.commands.steps import working_in
from exdate.engine import mart_copy, warehouse
from exdate.engine.spark import silence
from exdate.publish import export
from exdate.terminal import summary


def export_only(out: Path, options: export.Options, dbt_flags: dict[str, str]) -> None:
    if not dbt_flags:
        warehouse.require_file(out)
    with working_in(out) as folder, silence.giving_up() if dbt_flags else nullcontext():
        with (
            mart_copy.copy_marts(folder, dbt_flags) if dbt_flags else folder.open_published() as db
        ):
            dates = export.choose_dates(db, folder, catch_up=True)
            results = summary.gather(db, export.stage_dates(db, folder, dates, options))
        folder.commit(with_warehouse=False)
        summary.show_results(results, out / "files")
