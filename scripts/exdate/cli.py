"""The command line. Exit status: 0 done, 1 the input or a check failed, 2 wrong usage."""

import os
import re
from collections.abc import Callable
from datetime import datetime
from pathlib import Path
from typing import Any

import click
import duckdb

from exdate import commands, docs, explain, export, load, project, reconcile, screen, warehouse
from exdate.errors import ExdateError

Command = Callable[..., None]
DATE = click.DateTime(["%Y-%m-%d", "%d-%b-%Y", "%d-%m-%Y", "%d/%m/%Y", "%Y%m%d"])
EXISTING_PATH = click.Path(exists=True, path_type=Path)


class _Exdate(click.Group):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if any(re.search("[\udc80-\udcff]", text) for text in (*args, str(Path.cwd()))):
            ctx.fail("An argument or this folder's name is not valid text. Set LC_ALL=C.UTF-8.")
        return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except ExdateError as error:
            message = str(error)
        except duckdb.OutOfMemoryException:
            message = "Out of memory. Give a higher --memory-limit."
        except (OSError, duckdb.OperationalError, duckdb.FatalException) as error:
            message = f"Could not read or write: {error}\nCheck the disk space and permissions."
        screen.say(message, style="bold red", stderr=True)
        ctx.exit(1)


def _set_memory_limit(ctx: click.Context, option: click.Parameter, limit: str | None) -> None:
    if limit is None:
        return
    if not re.fullmatch(r"(?=.*[1-9])\d+(\.\d+)? ?[MGT]i?B", limit, re.IGNORECASE):
        raise click.BadParameter("give a size such as 500MB or 4GB.")
    os.environ[warehouse.MEMORY_VARIABLE] = limit


out_option = click.option(
    "--out",
    required=True,
    metavar="DIR",
    type=click.Path(file_okay=False, path_type=Path),
    help="The folder that holds the warehouse and the member files.",
)
verbose_option = click.option("--verbose", is_flag=True, help="Show dbt's own log.")
memory_option = click.option(
    "--memory-limit",
    metavar="SIZE",
    callback=_set_memory_limit,
    expose_value=False,
    help="DuckDB spills to disk past this.  [default: 1GB]",
)


def input_options(command: Command) -> Command:
    inputs = click.argument("inputs", nargs=-1, metavar="INPUT...", type=EXISTING_PATH)
    sample = click.option("--sample", is_flag=True, help="Use the bundled sample as the input.")
    date = click.option(
        "--date", type=DATE, metavar="DATE", help="The position date, for files that carry none."
    )
    return inputs(sample(date(command)))


def export_options(command: Command) -> Command:
    members = click.option(
        "--members",
        type=click.Choice(["trading", "clearing", "both"]),
        default="both",
        show_default=True,
        help="Whose files to write.",
    )
    header = click.option("--header", is_flag=True, help="Start each file with the field names.")
    return members(header(command))


def _request(inputs: tuple[Path, ...], sample: bool, date: datetime | None) -> load.Request:
    if bool(inputs) == sample:
        raise click.UsageError("Give files or folders as INPUT, or --sample, but not both.")
    return load.Request(inputs or (project.SAMPLE,), date.date() if date else None, sample)


@click.group(cls=_Exdate, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(project.version(), prog_name="exdate")
def main() -> None:
    """Adjust NSE stock futures and options positions for corporate actions."""


@main.command("run")
@input_options
@out_option
@export_options
@memory_option
@verbose_option
def run_command(
    inputs: tuple[Path, ...],
    sample: bool,
    date: datetime | None,
    out: Path,
    members: str,
    header: bool,
    verbose: bool,
) -> None:
    """Load, build, check and export. INPUT is files or folders."""
    commands.run(_request(inputs, sample, date), out, export.Options(members, header), verbose)


@main.command("load")
@input_options
@out_option
@memory_option
def load_command(inputs: tuple[Path, ...], sample: bool, date: datetime | None, out: Path) -> None:
    """Only load INPUT, for `dbt build --target prod` to build."""
    commands.load_only(_request(inputs, sample, date), out)


@main.command("export")
@out_option
@export_options
@memory_option
@click.option("--project-dir", type=EXISTING_PATH, help="Read the marts of this dbt project.")
@click.option("--profiles-dir", type=EXISTING_PATH, help="Read the marts through this profile.")
@click.option("--target", help="Read the marts from this dbt target, such as Spark.")
def export_command(out: Path, members: str, header: bool, **dbt: object) -> None:
    """Only write the member files, from marts that are already built."""
    flags = {name: str(setting) for name, setting in dbt.items() if setting}
    commands.export_only(out, export.Options(members, header), flags)


@main.command("reconcile")
@click.argument("files", nargs=-1, required=True, metavar="FILE...", type=EXISTING_PATH)
@out_option
@memory_option
@verbose_option
def reconcile_command(files: tuple[Path, ...], out: Path, verbose: bool) -> None:
    """Compare with the clearing house's files or an ex-date bhavcopy."""
    reconcile.reconcile(files, out, verbose)


@main.command("explain")
@click.argument("symbol")
@click.argument("client")
@out_option
@click.option("--member", help="Only under this trading or clearing member.")
@click.option("--date", type=DATE, metavar="DATE", help="Only this last cum date or ex-date.")
def explain_command(
    symbol: str, client: str, out: Path, member: str | None, date: datetime | None
) -> None:
    """Show the arithmetic for one client's positions."""
    explain.explain(out, symbol, client, member, date.date() if date else None)


@main.command("docs")
@out_option
@verbose_option
def docs_command(out: Path, verbose: bool) -> None:
    """Write the lineage for auditors, as pages that open offline."""
    docs.write(out, verbose)
