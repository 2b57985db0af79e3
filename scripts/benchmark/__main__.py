"""make bench. It reports figures beside their targets, and fails only if the files differ."""

import os
import platform
from pathlib import Path
from tempfile import TemporaryDirectory

import click

from benchmark.parts import Bench

USUAL = ["polars", "quiet", "broker", "market_history"]
PARTS = [*USUAL, "rivals", "memory", "scale", "ps03", "startup", "history", "spark"]


@click.command()
@click.argument("parts", nargs=-1, type=click.Choice([*PARTS, "all"]))
@click.option(
    "--rows", default=10_000_000, show_default=True, help="The large day. Others scale with it."
)
@click.option("--rounds", default=3, show_default=True)
def main(parts: tuple[str, ...], rows: int, rounds: int) -> None:
    """Runs the named parts of the benchmark: by default, the first four."""
    print(f"{rows:,} positions; {os.cpu_count()} cores, {platform.machine()}", flush=True)
    with TemporaryDirectory(prefix="exdate-bench-") as work:
        for part in PARTS if "all" in parts else parts or USUAL:
            print(f"\n{part}", flush=True)
            getattr(Bench(Path(work), rows, rounds), part)()


if __name__ == "__main__":
    main()
