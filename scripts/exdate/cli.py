"""The command line. Exit status: 0 done, 1 the input or a check failed, 2 wrong usage,
3 done with a warning, under --strict.
"""

import os
import re
import sys
from collections.abc import Callable
from contextlib import nullcontext, redirect_stdout
from datetime import datetime
from functools import wraps
from pathlib import Path
from typing import Any, TypeVar

import click

from exdate import api, load
from exdate.commands import (
    docs,
    explain,
    exporting,
    history,
    loading,
    notices,
    preview,
    reconcile,
    steps,
    verify,
)
from exdate.engine import machine, project
from exdate.errors import ExdateError
from exdate.publish import export
from exdate.result import Result
from exdate.terminal import screen

Command = Callable[..., None]
Outcome = TypeVar("Outcome", Result, verify.Verdict)
DATE = click.DateTime(api.DATE_SPELLINGS)
EXISTING_PATH = click.Path(exists=True, path_type=Path)


class _Subcommand(click.Command):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except api.WrongArguments as error:
            ctx.fail(str(error))


class _Exdate(click.Group):
    command_class = _Subcommand

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if any(re.search("[\udc80-\udcff]", text) for text in (*args, str(Path.cwd()))):
            ctx.fail("An argument or this folder's name is not valid text. Set LC_ALL=C.UTF-8.")
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        wants_json = "--json" in ctx.args
        try:
            with steps.plain_errors():
                return super().invoke(ctx)
        except click.UsageError as error:
            if wants_json:
                click.echo(
                    Result.of_refusal(ExdateError(error.format_message(), "usage")).to_json()
                )
            raise
        except ExdateError as error:
            screen.say(str(error), style="bold red", stderr=True)
        ctx.exit(1)


def _set_memory_limit(ctx: click.Context, option: click.Parameter, limit: str | None) -> None:
    if limit is None:
        return
    if not api.is_size(limit):
        raise click.BadParameter("give a size such as 500MB or 4GB.")
    os.environ[machine.MEMORY_VARIABLE] = limit


def _set_threads(ctx: click.Context, option: click.Parameter, threads: int | None) -> None:
    if threads:
        os.environ[machine.THREADS_VARIABLE] = str(threads)


out_option = click.option(
    "--out",
    required=True,
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder that holds the warehouse and the member files.",
)
strict_option = click.option(
    "--strict", is_flag=True, help="Publish as usual, then exit 3 on any warning."
)
json_option = click.option(
    "--json", "as_json", is_flag=True, help="Print the outcome as one JSON object."
)
verbose_option = click.option("--verbose", is_flag=True, help="Show dbt's own log.")
memory_option = click.option(
    "--memory-limit",
    metavar="SIZE",
    callback=_set_memory_limit,
    expose_value=False,
    help="DuckDB spills to disk past this.  [default: 330MB for each thread, at least 660MB]",
)
threads_option = click.option(
    "--threads",
    metavar="N",
    type=click.IntRange(1),
    callback=_set_threads,
    expose_value=False,
    help="DuckDB's threads.  [default: one for each core that the memory limit can feed]",
)
ignore_option = click.option(
    "--ignore", multiple=True, metavar="GLOB", help="Leave out the files that match. Repeatable."
)


def input_options(command: Command) -> Command:
    inputs = click.argument("inputs", nargs=-1, metavar="INPUT...", type=EXISTING_PATH)
    sample = click.option("--sample", is_flag=True, help="Use the bundled sample as the input.")
    date = click.option(
        "--date", type=DATE, metavar="DATE", help="The position date, for files that carry none."
    )
    column = click.option(
        "--column",
        multiple=True,
        metavar="FIELD=HEADING",
        help="The heading that holds a field of your positions table. Repeatable.",
    )
    fill = click.option(
        "--fill",
        multiple=True,
        metavar="FIELD=VALUE",
        help="One value of a field, for all rows of your positions table. Repeatable.",
    )
    positions = click.option(
        "--positions",
        multiple=True,
        metavar="GLOB",
        help="The files that match are the positions, and no other is. Repeatable.",
    )
    return inputs(sample(date(positions(ignore_option(column(fill(command)))))))


def export_options(command: Command) -> Command:
    members = click.option(
        "--members",
        type=click.Choice(api.MEMBERS),
        default="both",
        show_default=True,
        help="Whose files to write.",
    )
    header = click.option("--header", is_flag=True, help="Start each file with the field names.")
    return members(header(command))


def project_options(command: Command) -> Command:
    """Gives the command `dbt_flags`, which are empty where the marts are in --out itself."""

    @click.option("--project-dir", type=EXISTING_PATH, help="Read the marts of this dbt project.")
    @click.option("--profiles-dir", type=EXISTING_PATH, help="Read the marts through this profile.")
    @click.option("--target", help="Read the marts from this dbt target, such as Spark.")
    @wraps(command)
    def with_flags(**options: Any) -> None:
        given = {name: options.pop(name) for name in ("project_dir", "profiles_dir", "target")}
        command(**options, dbt_flags={name: str(it) for name, it in given.items() if it})

    return with_flags


def _request(
    inputs: tuple[Path, ...],
    sample: bool,
    date: datetime | None,
    positions: tuple[str, ...],
    ignore: tuple[str, ...],
    column: tuple[str, ...],
    fill: tuple[str, ...],
) -> load.Request:
    if bool(inputs) == sample:
        raise click.UsageError("Give files or folders as INPUT, or --sample, but not both.")
    request = steps.request_for(list(inputs), sample, date.date() if date else None)
    return request._replace(positions=positions, ignore=ignore, **api.table_fields(column, fill))


def _told(work: Callable[[], Outcome], as_json: bool) -> Outcome:
    """Under --json, standard output holds the outcome and nothing else."""
    with redirect_stdout(sys.stderr) if as_json else nullcontext():
        outcome = work()
    if as_json:
        click.echo(outcome.to_json())
    return outcome


@click.group(cls=_Exdate, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(project.version(), prog_name="exdate")
def main() -> None:
    """Adjust NSE stock futures and options positions for corporate actions."""


@main.command("run")
@input_options
@out_option
@export_options
@strict_option
@json_option
@click.option("--profiles-dir", type=EXISTING_PATH, help="Build on Spark, through this profile.")
@click.option("--target", help="The profile's target.")
@click.option("--stage", metavar="PATH", help="Where to put the raw tables for Spark, as Parquet.")
@memory_option
@threads_option
@verbose_option
def run_command(inputs: tuple[Path, ...], strict: bool, as_json: bool, **options: Any) -> None:
    """Load, build, check and export. INPUT is files or folders."""
    result = _told(lambda: api.run(inputs, **options, as_command=True), as_json)
    click.get_current_context().exit(result.exit_status(strict=strict))


@main.command("preview")
@input_options
@out_option
@click.option(
    "--days",
    type=click.IntRange(0, 366),
    default=14,
    show_default=True,
    help="How many days past the positions' date to look.",
)
@memory_option
@threads_option
@verbose_option
def preview_command(out: Path, days: int, verbose: bool, **given: Any) -> None:
    """Show what the coming actions will do to today's positions."""
    preview.preview(_request(**given)._replace(preview_days=days), out, verbose)


@main.command("history")
@click.argument("inputs", nargs=-1, required=True, metavar="INPUT...", type=EXISTING_PATH)
@ignore_option
@out_option
@click.option(
    "--prices",
    is_flag=True,
    help="Also keep each day's prices of every stock contract, in today's terms too.",
)
@strict_option
@json_option
@memory_option
@threads_option
@verbose_option
def history_command(
    inputs: tuple[Path, ...],
    ignore: tuple[str, ...],
    out: Path,
    prices: bool,
    strict: bool,
    as_json: bool,
    verbose: bool,
) -> None:
    """Find every contract that changed, from bhavcopies and no positions."""
    request = load.Request(inputs, is_history=True, ignore=ignore, keeps_prices=prices)
    result = _told(lambda: history.history(request, out, verbose), as_json)
    click.get_current_context().exit(result.exit_status(strict=strict))


@main.command("notices")
@out_option
@click.option("--date", type=DATE, metavar="DATE", help="The last cum date.  [default: the latest]")
@click.option("--per-client", is_flag=True, help="Also write a page for each client, to send.")
@memory_option
@threads_option
@project_options
def notices_command(out: Path, date: datetime | None, **options: Any) -> None:
    """Write each trading member's notices to its clients."""
    notices.write(out, date.date() if date else None, **options)


@main.command("load")
@input_options
@out_option
@memory_option
@threads_option
def load_command(out: Path, **given: Any) -> None:
    """Only load INPUT, for `dbt build --target prod` to build."""
    loading.load_only(_request(**given), out)


@main.command("export")
@out_option
@export_options
@strict_option
@memory_option
@threads_option
@project_options
def export_command(
    out: Path, members: str, header: bool, strict: bool, dbt_flags: dict[str, str]
) -> None:
    """Only write the member files, from marts that are already built."""
    warnings = exporting.export_only(out, export.Options(members, header), dbt_flags)
    click.get_current_context().exit(3 if strict and warnings else 0)


@main.command("verify")
@out_option
@click.option(
    "--recompute",
    is_flag=True,
    help="Also run each date again, from its terms and its EXISTING files, in a scratch folder.",
)
@json_option
@memory_option
@threads_option
@project_options
def verify_command(out: Path, recompute: bool, as_json: bool, dbt_flags: dict[str, str]) -> None:
    """Check that the published files are what the warehouse says."""
    verdict = _told(lambda: verify.verify(out, dbt_flags, recompute=recompute), as_json)
    click.get_current_context().exit(0 if verdict.status == "verified" else 1)


@main.command("reconcile")
@click.argument("files", nargs=-1, required=True, metavar="FILE...", type=EXISTING_PATH)
@ignore_option
@out_option
@memory_option
@threads_option
@verbose_option
@project_options
def reconcile_command(files: tuple[Path, ...], **options: Any) -> None:
    """Compare with the clearing house's files or an ex-date bhavcopy."""
    reconcile.reconcile(files, **options)


@main.command("explain")
@click.argument("symbol")
@click.argument("client")
@out_option
@click.option("--member", help="Only under this trading or clearing member.")
@click.option("--date", type=DATE, metavar="DATE", help="Only this last cum date or ex-date.")
@project_options
def explain_command(date: datetime | None, **options: Any) -> None:
    """Show the arithmetic for one client's positions."""
    explain.explain(day=date.date() if date else None, **options)


@main.command("docs")
@out_option
@verbose_option
def docs_command(out: Path, verbose: bool) -> None:
    """Write the lineage for auditors, as pages that open offline."""
    docs.write(out, verbose)
